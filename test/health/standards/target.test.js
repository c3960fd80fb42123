/** A premium solved for a state's minimum lands on the minimum that the state is then tested against. */
import { expect, it } from "vitest";
import { computed, expectNear, numberAt } from "../../support/filing.js";

const PLAN = { coverage: "medical-expense", excepted_benefits: false };

it.each([
  ["WA", PLAN, { premium_tax: "2%" }, 300, 0.72],
  ["AL", {}, { minimum_loss_ratio: "57%", citation: "Own rule" }, 300, 0.57],
  ["IA", { average_annual_premium: 199 }, undefined, 90, 0.45],
  ["IA", { average_annual_premium: 200 }, undefined, 100, 0.5],
  ["VA", {}, undefined, 499, 0.5],
  ["VA", {}, undefined, 600, 0.55],
])("in %s with %j and %j, at a claim cost of %d, is %d", async (state, form, own, claim_cost, minimum) => {
  const results = await computed({
    states: [state],
    form: { coverage: "accident", renewability: "GR", ...form },
    ...(own && { standards: { [state]: own } }),
    assumptions: { base: { interest: "0%", claim_cost } },
    pricing: {
      assumptions: "base",
      cells: [{ issue_age: 40, to_age: 42, policies: 10 }],
      solve: { loss_ratio: "30%", state_minimum: true },
    },
    sensitivity: false,
    memorandum: false,
  });
  expectNear(results, `standards.${state}.minimum_loss_ratio`, minimum);
  expectNear(results, "pricing.anticipated_loss_ratio", minimum, 1e-4);
  expect(numberAt(results, `standards.${state}.margin`)).toBeGreaterThanOrEqual(0);
});
