import { describe, expect, test } from "vitest";
import { computed, expectNear } from "../support/filing.js";
import { added, valuesOf } from "./reference-model.js";

describe("the sensitivity of a new form", () => {
  test.each([
    ["middle", 6],
    ["start", 2],
    ["middle", 3],
  ])("follows premiums at the %s of the year, paid for %i years", async (premiums, payFor) => {
    const results = await computed({
      assumptions: { a: { interest: "10%", timing: { premiums, claims: "end" }, lapse: "30%", claim_cost: 40 } },
      pricing: {
        assumptions: "a",
        cells: [{ issue_age: 40, to_age: 46, policies: 100, premium: 150, premium_years: payFor }],
      },
      sensitivity: { persistency: "20%", interest: "5%" },
    });
    const filed = { interest: 0.1, premiums, claims: "end", lapse: () => 0.3, claim: () => 40, premium: () => 150 };
    for (const [key, change] of Object.entries({
      persistency_up: { persistency: 0.2 },
      interest_down: { interest: 0.05 },
    })) {
      const { premium, lossRatio } = added([valuesOf({ policies: 100, years: 6, payFor }, { ...filed, ...change })]);
      expectNear(results, `sensitivity.scenarios[${key}].premium_value`, premium, 1e-7);
      expectNear(results, `sensitivity.scenarios[${key}].anticipated`, lossRatio);
    }
  });
});

describe("simple and compound half-years", () => {
  test.each([
    ["middle", "warn"],
    ["end", "pass"],
  ])("with claims at the %s of the year give the check of the basis as %s", async (claims, status) => {
    const set = (half_year) => ({ interest: "5%", timing: { premiums: "start", claims, half_year }, claim_cost: 5 });
    const results = await computed({
      assumptions: { priced: set("compound"), actual: set("simple") },
      pricing: { assumptions: "priced", cells: [{ issue_age: 40, to_age: 42, policies: 10, premium: 10 }] },
      experience: {
        assumptions: "actual",
        period: "policy-year",
        data: [{ year: 1, earned_premium: 100, incurred_claims: 50 }],
      },
    });
    expect(results.value("check:experience.basis")).toBe(status);
  });
});
