import { expect, test } from "vitest";
import { documentText } from "../render/document-text.js";
import { codes, computed, expectNear, refusal, warnings } from "../support/filing.js";

const row = (year, earned_premium, incurred_claims, more) => ({ year, earned_premium, incurred_claims, ...more });
const ROWS = [row(1, 1000, 300), row(2, 750, 500)];
const filing = (projection, pricing, more) => ({
  assumptions: { a: { interest: "25%", timing: { premiums: "start", claims: "end" } } },
  pricing: { assumptions: "a", projection, ...pricing },
  ...more,
});

test("it is discounted at the set's interest and timing", async () => {
  expectNear(await computed(filing(ROWS.toReversed())), "pricing.anticipated_loss_ratio", (240 + 320) / 1600);
});

test("its classes add up, and its expenses give the premium dollar", async () => {
  const rows = [
    ...ROWS.map((each) => ({ ...each, plan: "A", commissions: 100 })),
    row(1, 400, 250, { plan: "B", commissions: 20 }),
  ];
  const results = await computed(filing(rows, { by: ["plan"] }));
  expectNear(results, "pricing.by.plan[B].anticipated_loss_ratio", 0.5);
  expectNear(results, "pricing.anticipated_loss_ratio", 760 / 2000);
  expectNear(results, "pricing.by.plan[A].expense_ratio", 180 / 1600);
  expectNear(results, "pricing.profit_margin", 1 - 0.38 - 0.1);
});

test("higher persistency scales the later years, and the memorandum says whose model it is", async () => {
  const results = await computed(filing(ROWS, {}, { sensitivity: { persistency: "10%" }, memorandum: true }));
  expectNear(results, "sensitivity.scenarios[persistency_up].anticipated", (240 + 352) / 1660);
  expect(documentText(results, "memorandum")).toContain("projected by the company's own model");
});

test("its tail is grouped", async () => {
  const results = await computed(filing(Array.from({ length: 23 }, (_, i) => row(i + 1, 100, 50 + i))));
  expectNear(results, "pricing.durations[11-15].loss_ratio", 0.62);
  expectNear(results, "pricing.durations[21-23].premium", 300);
  expectNear(results, "pricing.durations[total].premium", 2300);
});

test("rates in its set are said to be unused", async () => {
  const assumptions = { a: { interest: 0, expenses: { of_premium: "20%" } } };
  expect(warnings(await computed(filing(ROWS, {}, { assumptions })))).toEqual(["projection-rates-unused"]);
});

test.each([
  [[row(1, 9, 5), row(3, 9, 5)], {}, "projection-years-missing"],
  [[row(2, 9, 5)], {}, "projection-years-missing"],
  [[row(2027, 9, 5)], {}, "projection-year"],
  [[row(1, 9, -5)], {}, "projection-negative"],
  [[row(1, 0, 5)], {}, "projection-no-premium"],
  [ROWS, { solve: { loss_ratio: "50%" } }, "keys-conflict"],
  [undefined, {}, "missing-key"],
])("%j with %j is refused", async (rows, pricing, code) => {
  expect(codes(await refusal(filing(rows, pricing)))).toEqual([code]);
});
