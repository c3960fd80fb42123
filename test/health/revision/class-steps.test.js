import { describe, expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal } from "../../support/filing.js";
import { disagreements, hasLibreOffice, recalculate, withInputsOf } from "../../support/libreoffice.js";
import { byPlan, IN_FORCE, planRows, RATES } from "./blocks.js";
import { revised, statusOf } from "./filings.js";

const step = (date, F, G) => ({ date, increase: { by: "plan", values: { F, G } } });
const stepped = (phases, revision, more) => byPlan({ increase: undefined, phases, ...revision }, more);
const TWO = [step("2027-01-01", "10%", "20%"), step("2028-01-01", "30%", "0%")];

// Each year, plan F has premium of 400 and claims of 320, and plan G has 600 and 420.
describe("steps with a size for each class", () => {
  it("compound within the class, and reach its premium and rates on their own dates", async () => {
    const results = await computed(stepped(TWO, { in_force: IN_FORCE, rates: RATES }));
    expectNear(results, "revision.increases[F].change", 0.43);
    expectNear(results, "revision.increase", 0.8 * 0.43 + 0.2 * 0.2);
    expectNear(results, "revision.phases[1].increase", 0.8 * 0.1 + 0.2 * 0.2);
    expectNear(results, "revision.phases[2].share", (0.8 * 0.33) / 0.384);
    expectNear(results, "revision.years[2027].premium_after", 440 + 720);
    expectNear(results, "revision.years[2028].premium_after", 572 + 720);
    expectNear(results, "revision.by.plan[G].future_after", 840 / 1440);
    expectNear(results, "revision.rates[F / 65].step_1", 110.06);
    expectNear(results, "revision.rates[F / 65].proposed", 143.07);
    expectNear(results, "revision.rates[G / 65].step_1", 120.12);
    expectNear(results, "revision.rates[G / 65].proposed", 120.12);
  });

  it("give the margin and the largest increase that their premium does", async () => {
    const results = await computed(stepped(TWO));
    const [added, average] = [160 + 292, numberAt(results, "revision.increase")];
    expectNear(results, "standards.OH.margin", 1480 / (2000 + added) - 0.6);
    expectNear(results, "standards.OH.max_increase", (average * (1480 / 0.6 - 2000)) / added);
  });

  it("may be one state's alone", async () => {
    const by_state = { OH: { revision: { increase: null, phases: TWO } } };
    const form = { coverage: "accident", renewability: "GR", average_annual_premium: 900 };
    const results = await computed(byPlan({}, { states: ["OH", "IA"], form, by_state }));
    expectNear(results, "by_state.OH.revision.years[2028].premium_after", 572 + 720);
    expect(documentText(results, "memorandum")).toMatch(/In Ohio the change is [\d.]+%, on a schedule of its own\./);
  });

  it("may be mixed with a step for all, and come at anniversaries", async () => {
    const phases = [{ date: "2027-01-01", increase: "10%" }, step("2028-01-01", "20%", "0%")];
    const results = await computed(stepped(phases, { takes_effect: "on-anniversary" }));
    expectNear(results, "revision.years[2027].premium_after", 1050);
    expectNear(results, "revision.years[2028].premium_after", 1100 + 0.5 * 0.2 * 440);
  });

  it.each([
    ["phase-direction", [TWO[0], step("2028-01-01", "0%", "0%")]],
    ["phase-direction", [TWO[0], step("2028-01-01", "5%", "-1%")]],
    ["class-value-missing", [TWO[0], { date: "2028-01-01", increase: { by: "plan", values: { F: "5%" } } }]],
  ])("are refused with %s", async (code, phases) => {
    const errors = (await refusal(stepped(phases))).filter(({ severity }) => severity === "error");
    expect([...new Set(codes(errors))]).toEqual([code]);
  });
});

const layered = (rows) => rows.map((row) => ({ ...row, initial_premium: row.earned_premium }));
const care = (states, phases, revision) =>
  stepped(
    phases,
    { future: layered(planRows(2026, 2030)), history: "none", ...revision },
    {
      states,
      standards: undefined,
      past: layered(planRows(2024, 2025)),
      form: { coverage: "long-term-care", renewability: "GR", first_issued: "2005-01-01", last_issued: "2006-01-01" },
    },
  );

describe("a limit on the pace", () => {
  it("in Maryland holds for a class whose whole change is not the greatest", async () => {
    const results = await computed(care(["MD"], [step("2027-01-01", "15%", "16%"), step("2028-01-01", "15%", "0%")]));
    expectNear(results, "standards.MD.most_in_a_year", 0.16);
    expect(statusOf(results, "standards.MD.pace")).toBe("warn");
  });

  it.each([
    ["2028-01-01", ["19%", "0%", "0%"], "pass"],
    ["2028-01-01", ["20%", "0%", "0%"], "warn"],
    ["2028-01-01", ["10%", "0%", "10%"], "warn"],
    ["2028-01-01", ["7%", "7%", "7%"], "pass"],
    ["2027-12-31", ["7%", "7%", "7%"], "warn"],
    ["2028-01-02", ["7%", "7%", "7%"], "warn"],
  ])("in Connecticut, with the second step on %s and plan G at %j, is %s", async (second, G, status) => {
    const phases = ["2027-01-01", second, "2029-01-01"].map((date, i) => step(date, "15%", G[i]));
    expect(statusOf(await computed(care(["CT"], phases)), "standards.CT.pace")).toBe(status);
  });
});

it("classes that the change crosses have their loss ratios together", async () => {
  const rows = (first, last) =>
    planRows(first, last).map(({ state, ...row }) => ({ ...row, area: state === "IA" ? "North" : "South" }));
  const F = { by: "area", values: { North: "25%", South: "10%" } };
  const increase = { by: "plan", values: { F, G: "0%" } };
  const results = await computed(revised({ increase, future: rows(2026, 2028) }, { past: rows(2024, 2025) }));
  expectNear(results, "revision.by_class[F / North].future_after", 100 / 125);
  expectNear(results, "revision.by_class[F / South].lifetime_after", 1100 / (900 + 660));
  expectNear(results, "revision.by_class[G / South].future_after", 340 / 500);
});

it.skipIf(!hasLibreOffice)("the workbook follows each class's steps", { timeout: 200_000 }, async () => {
  const workbook = async (G) => {
    const phases = [step("2027-01-01", "15%", "9%"), step("2028-01-01", "15%", G), step("2029-01-01", "5%", "12%")];
    const in_force = IN_FORCE.map((row) => ({ ...row, state: row.state === "OH" ? "MD" : "CT", issue_age: 80 }));
    const results = await computed(care(["MD", "CT"], phases, { in_force, rates: RATES }));
    return (await render(results, { only: ["xlsx"] })).files.get("workbook.xlsx");
  };
  const [filed, other] = [await workbook("16%"), await workbook("0%")];
  const [changed] = await recalculate([withInputsOf(filed, other)]);
  expect(disagreements(changed, other)).toEqual([]);
});
