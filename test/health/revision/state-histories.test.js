import { describe, expect, it } from "vitest";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";
import { byPlan, HISTORIES, IN_FORCE, planRows } from "./blocks.js";
import { own } from "./filings.js";

const projected = (revision, more) =>
  byPlan({ future: undefined, projection: { through: 2028, persistency: "100%" }, ...revision }, more);
const BOTH = { states: ["OH", "IA"], standards: { ...own("60%").standards, IA: own("60%").standards.OH } };

describe("a history for each state", () => {
  // Ohio earns 800 a year and Iowa 200. Half of 2025 was at Ohio's last 10%, and a quarter at Iowa's 40%.
  const [ohio, iowa] = [(800 * 1.1) / 1.05, (200 * 1.4) / 1.1];

  it("brings each state to its own current rates", async () => {
    const results = await computed(projected({ history: HISTORIES }));
    expectNear(results, "revision.future[2027].earned_premium", ohio + iowa);
    expectNear(results, "revision.by.state[IA].future_before", 180 / iowa);
    expectNear(results, "revision.restated[2024].premium", (800 * 1.32) / 1.1 + 280);
    expectNear(results, "revision.earlier_changes", 0.32);
  });

  it("leaves a state with none as it is", async () => {
    const results = await computed(
      projected({ history: { by: "state", values: { ...HISTORIES.values, IA: "none" } } }),
    );
    expectNear(results, "revision.future[2027].earned_premium", ohio + 200);
  });

  it("sets the states side by side", async () => {
    const results = await computed(projected({ history: HISTORIES, in_force: IN_FORCE }, BOTH));
    expectNear(results, "revision.state_changes[OH].earlier_changes", 0.32);
    expectNear(results, "revision.state_changes[IA].cumulative_change", 1.4 * 1.125 - 1);
    expect(warnings(results)).not.toContain("history-one-state");
  });

  it.each([
    ["in its own list", { by: "state", values: { OH: "none", IA: [{ date: "2026-07-01", change: "40%" }] } }],
    ["on a shared date", [{ date: "2026-07-01", change: { by: "state", values: { OH: "0%", IA: "40%" } } }]],
  ])("does not count another state's change, %s, toward a limit on the pace", async (_, history) => {
    const chart = own("60%").standards.OH;
    const inMaryland = JSON.parse(
      JSON.stringify(
        projected({ history }, { standards: { OH: chart }, form: { coverage: "long-term-care", renewability: "GR" } }),
      ).replaceAll('"OH"', '"MD"'),
    );
    expectNear(await computed(inMaryland), "standards.MD.most_in_a_year", 0.2);
  });

  it.each([
    ["class-value-missing", { history: { by: "state", values: { OH: "none" } } }],
    ["keys-conflict", { history: HISTORIES, restate: true }],
    ["history-late", { history: { by: "state", values: { OH: "none", IA: [{ date: "2027-01-01", change: "5%" }] } } }],
  ])("refuses with %s", async (code, revision) => {
    expect(codes(await refusal(projected(revision)))).toContain(code);
  });
});

describe("a state's own history, applied to the nation's projection", () => {
  const warned = async (general, IA) => {
    const sections = projected({ history: general }, { ...BOTH, by_state: { IA: { revision: { history: IA } } } });
    return warnings(await computed(sections)).includes("history-one-state");
  };
  const [recent, old] = [HISTORIES.values.IA, [{ date: "2025-01-01", change: "9%" }]];

  it("is warned of where a change is not wholly in the latest twelve months' premium", async () => {
    expect([await warned(old, recent), await warned(recent, old)]).toEqual([true, true]);
  });

  it("is not warned of where it changes nothing", async () => {
    expect(await warned(old, "none")).toBe(false);
  });

  it("is not warned of where the experience is one state's", async () => {
    const past = planRows(2024, 2025).filter(({ state }) => state === "IA");
    const by_state = { IA: { revision: { history: recent } } };
    const results = await computed(projected({ history: old }, { ...BOTH, past, by_state }));
    expect(warnings(results)).not.toContain("history-one-state");
  });
});

it("restates the future at the current level, even where the last change is still reaching policies", async () => {
  const layered = (given) => given.map((row) => ({ ...row, initial_premium: row.earned_premium }));
  const request = {
    restate: true,
    takes_effect: "on-anniversary",
    history: [{ date: "2026-07-01", change: "20%" }],
    future: layered(planRows(2026, 2028)),
  };
  const results = await computed(byPlan(request, { past: layered(planRows(2024, 2025)) }));
  expectNear(results, "revision.years[2026].earned_premium", 1000 * (1 + 0.2 / 8));
  expectNear(results, "revision.years[2027].earned_premium", 1200);
});
