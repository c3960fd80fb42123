import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";
import { FUTURE, longTermCare, revised, rows } from "./filings.js";

const WITH_CHANGE = rows(2027, [840, 650], [630, 550], [30, 20]);

describe("the filing's own projection with the change", () => {
  it("is used as it stands", async () => {
    const results = await computed(revised({ future_with_change: WITH_CHANGE }));
    expectNear(results, "revision.after.future_loss_ratio", 1220 / 1500);
    expectNear(results, "revision.after.lifetime_loss_ratio", 3020 / 4500);
    expectNear(results, "revision.before.future_loss_ratio", 1320 / 1420);
    expectNear(results, "sensitivity.scenarios[claims_up].future", (1.1 * 1220) / 1500);
    // The business that stays is held as it is, while the rates move.
    expectNear(results, "standards.OH.max_increase", (3020 / 0.6 - 3000) / (1500 / 1.1) - 1);
  });

  it("has the part of a split year that is before the change taken off", async () => {
    const results = await computed(revised({ effective: "2027-07-01", future_with_change: WITH_CHANGE }));
    expectNear(results, "revision.years[2027-after].premium_after", 840 - 400);
    expectNear(results, "revision.years[2027-after].claims_after", 650 - 350);
  });

  it("gives the rate stability test its own layers of premium", async () => {
    const layered = WITH_CHANGE.map((row) => ({ ...row, initial_premium: row.earned_premium * 0.7 }));
    const results = await computed(longTermCare({ future_with_change: layered }));
    expectNear(results, "revision.rate_stability.required_claims", 0.58 * (2400 + 1050) + 0.85 * (600 + 450));
    expectNear(results, "revision.rate_stability.claims", 3020);
    expect(warnings(await computed(longTermCare({ future_with_change: WITH_CHANGE })))).toContain("with-change-layers");
  });

  it("warns where it differs before the change", async () => {
    const warned = async (premium) =>
      warnings(await computed(revised({ future_with_change: [...rows(2026, [premium, 700]), ...WITH_CHANGE] })));
    expect(await warned(1100)).toContain("with-change-early");
    expect(await warned(1000)).not.toContain("with-change-early");
  });

  it.each([
    ["with-change-years", { future_with_change: WITH_CHANGE.slice(0, 2) }],
    ["with-change-years", { future_with_change: [...WITH_CHANGE, ...rows(2030, [1, 1])] }],
    ["keys-conflict", { future_with_change: WITH_CHANGE, shock_lapse: "2%" }],
  ])("refuses with %s", async (code, revision) => {
    expect(codes(await refusal(revised(revision)))).toEqual([code]);
  });
});

describe("a rate history beside premium at the original rates", () => {
  const history = (change, date = "2024-01-01") => [{ date, change }];

  it("restates premium to the average level in the past, and the current one in the future", async () => {
    const results = await computed(longTermCare({ restate: true, history: history("10%", "2025-07-01") }));
    expectNear(results, "revision.past_premium", 800 + 840 + 880);
    expectNear(results, "revision.future_premium", 1420 * 0.88);
    expect(warnings(results)).not.toContain("history-disagrees");
  });

  it("needs the history and the original premium to restate", async () => {
    const [problem] = await refusal(revised({ restate: true }));
    expect(problem.message).toMatch(/"history".*initial_premium in the experience.*initial_premium in the future/);
  });

  it.each([
    [history("25%"), false],
    [history("23%"), false],
    [history("20%"), true],
    [history("32%"), true],
    ["none", true],
  ])("%j against premium that is 25%% above the original: warns, %s", async (given, warns) => {
    expect(warnings(await computed(longTermCare({ history: given }))).includes("history-disagrees")).toBe(warns);
  });
});

describe("future actual to expected", () => {
  const future = FUTURE.map((row) => ({ ...row, expected_claims: row.incurred_claims / 2 }));

  it("as Florida defines it, follows the premium of the filing's own projection with the change", async () => {
    const results = await computed(revised({ future, future_with_change: WITH_CHANGE }));
    expectNear(results, "revision.after.actual_to_expected", 1220 / (350 * 1.05 + 300 * 1.05 + 10 * 1.5));
    expectNear(results, "sensitivity.scenarios[filed].actual_to_expected", 1220 / 697.5);
  });

  it("is the plain ratio, and Florida's only in Florida and under that name", async () => {
    const elsewhere = await computed(revised({ future, increase: "100%" }));
    expectNear(elsewhere, "revision.future_actual_to_expected", 2);
    expectNear(elsewhere, "revision.after.actual_to_expected", 1);
    expect(documentText(elsewhere, "memorandum")).toContain("future claims are 200.0% of those expected");
    expect(documentText(elsewhere, "exhibits")).not.toContain("Florida");

    const form = { coverage: "medical-expense", renewability: "GR", target_loss_ratio: "58%" };
    const florida = await computed(
      revised({ future, increase: "100%" }, { states: ["FL"], standards: undefined, form }),
    );
    expect(documentText(florida, "memorandum")).toMatch(/As Florida defines it, [^.]* is 100\.0%/);
  });
});
