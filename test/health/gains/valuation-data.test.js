import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { codes, computed, example, expectNear, refusal, warnings } from "../../support/filing.js";
import { checkOf, tableOf } from "./blocks.js";

const HELD = { interest: "10%", timing: { premiums: "start", claims: "end" } };
/** It reconciles: (2,000 + 550) × 1.1 − 400 is the expected closing reserve, and 88 less was freed than expected. */
const YEAR = {
  year: 2025,
  earned_premium: 1000,
  net_premium: 550,
  reserve_start: 2000,
  reserve_end: 2493,
  expected_claims: 400,
  new_claims: 378,
  expected_lapse_release: 181,
  lapse_release: 104,
  expected_death_release: 22,
  death_release: 11,
};
const filing = (rows, { held = HELD, ...gains } = {}) => ({
  assumptions: { held },
  gains: { assumptions: "held", data: rows, ...gains },
});
const without = (row, ...names) => Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name)));

test("Margus's closing example: 55% − (2% − 7% + 1%) = 59%", async () => {
  const results = compute(await load(join(example("long-term-care-gains"), "valuation.yaml")));
  const printed = {
    net_to_gross: 0.55,
    incidence_gain: 0.02,
    lapse_gain: -0.07,
    termination_gain: 0.01,
    loss_ratio: 0.59,
  };
  for (const [name, value] of Object.entries(printed)) expectNear(results, `gains.years[2025].${name}`, value, 0.00005);
  expect(results.status).toBe("pass");
});

test("each gain is its own difference, discounted, over the premium", async () => {
  const open = { prior_claim_reserve_start: 800, prior_claims_paid: 250, prior_claim_reserve_end: 619 };
  const results = await computed(filing([{ ...YEAR, ...open }]));
  const shares = {
    incidence_gain: 0.02,
    lapse_gain: -0.07,
    mortality_gain: -0.01,
    termination_gain: 0.01,
    total_gain: -0.05,
    unexplained: 0,
    loss_ratio: 0.6,
  };
  for (const [name, value] of Object.entries(shares)) expectNear(results, `gains.years[2025].${name}`, value);
  const steps = tableOf(results, "gains.waterfall").rows.map(({ step, loss_ratio }) => [
    step,
    Number(loss_ratio).toFixed(4),
  ]);
  expect(steps).toEqual([
    ["priced", "0.5500"],
    ["incidence", "0.5300"],
    ["lapse", "0.6000"],
    ["mortality", "0.6100"],
    ["termination", "0.6000"],
    ["unexplained", "0.6000"],
    ["actual", "0.6000"],
  ]);
});

test("mid-year payments and premiums carry half a year's interest, and closing reserves a whole year's", async () => {
  const open = { prior_claim_reserve_start: 800, prior_claims_paid: 220, prior_claim_reserve_end: 605 };
  const results = await computed(filing([{ ...YEAR, ...open }], { held: { interest: "21%" } }));
  const premium = 1000 / 1.1;
  expectNear(results, "gains.termination_gain", (800 - 220 / 1.1 - 605 / 1.21) / premium);
  expectNear(results, "gains.incidence_gain", 22 / 1.1 / premium);
  expectNear(results, "gains.lapse_gain", -77 / 1.21 / premium);
});

describe("what the gains do not explain", () => {
  const strengthened = [{ ...YEAR, reserve_end: YEAR.reserve_end + 33 }];

  test("is shown, and warned about with its year and size", async () => {
    const results = await computed(filing(strengthened));
    expectNear(results, "gains.years[2025].unexplained", 0.03);
    expectNear(results, "gains.waterfall[unexplained].effect", 0.03);
    expect(checkOf(results, "gains.explained")).toMatchObject({
      status: "warn",
      message: expect.stringContaining("by 30 (3.00% of premium) in year 2025"),
    });
  });

  test("passes within a tolerance that the filing sets", async () => {
    const status = async (tolerance) =>
      checkOf(await computed(filing(strengthened, { tolerance })), "gains.explained").status;
    expect([await status("3.1%"), await status("2.9%")]).toEqual(["pass", "warn"]);
  });

  test("is warned about in a year with no premium, which has no ratio", async () => {
    const results = await computed(filing([{ ...YEAR, earned_premium: 0, net_premium: 0 }]));
    expect(results.value("gains.loss_ratio")).toBeNull();
    expectNear(results, "gains.amounts[2025].unexplained", 550);
    expect(checkOf(results, "gains.explained").status).toBe("warn");
  });
});

describe("several years", () => {
  const next = { ...YEAR, year: 2026, earned_premium: 1100, reserve_start: 2493, reserve_end: 3035.3 };

  test("are taken together at interest, with only the end reserves", async () => {
    const results = await computed(filing([next, YEAR]));
    expectNear(results, "gains.loss_ratio", (378 / 1.1 + (378 + 3035.3) / 1.21 - 2000) / 2000);
    expect(results.status).toBe("pass");
  });

  test("use each calendar year's own rate", async () => {
    const held = { ...HELD, interest: { by_year: { 2025: "10%", 2026: "5%" } } };
    const results = await computed(filing([YEAR, next], { held }));
    expectNear(results, "gains.loss_ratio", (378 / 1.1 + (378 + 3035.3) / 1.1 / 1.05 - 2000) / 2000);
  });

  test("are refused with a gap", async () => {
    expect(codes(await refusal(filing([YEAR, { ...YEAR, year: 2027 }])))).toEqual(["years-missing"]);
  });

  test("are warned about where premium is in another unit than claims", async () => {
    expect(warnings(await computed(filing([{ ...YEAR, earned_premium: 1 }])))).toEqual(["loss-ratio-units"]);
  });

  test("take their reserves from the first and last quarters", async () => {
    const rows = [1, 2].map((quarter) => `${quarter},${Object.values(YEAR)}\n`);
    const files = { "v.csv": `Quarter,${Object.keys(YEAR)}\n${rows.join("")}` };
    const results = await computed(filing({ file: "v.csv" }), files);
    expectNear(results, "gains.valuation[2025].reserve_end", YEAR.reserve_end);
    expectNear(results, "gains.valuation[2025].earned_premium", 2 * YEAR.earned_premium);
  });

  test("are warned about where a reserve jumps between them", async () => {
    expect(warnings(await computed(filing([YEAR, { ...YEAR, year: 2026 }])))).toEqual(["gains-balance-jump"]);
  });

  test("add up rows of the same year", async () => {
    const results = await computed(filing([YEAR, YEAR]));
    expectNear(results, "gains.amounts[2025].lapse_gain", -140);
  });
});

describe("expenses", () => {
  // (500 + 120 of expected expenses − 200) × 1.1 = 462 is the expected asset, and 33 less was written off.
  const dac = {
    expected_expenses: 120,
    expenses: 130,
    expense_net_premium: 200,
    dac_start: 500,
    dac_end: 495,
    expected_lapse_write_off: 44,
    lapse_write_off: 11,
  };

  test("give the same ratio from balances (equation 18) and by source (equation 19)", async () => {
    const results = await computed(filing([{ ...YEAR, ...dac }], { other_expenses: "5%" }));
    const shares = {
      amortization_ratio: 0.2,
      expense_spending_gain: -0.01,
      expense_lapse_gain: 0.03,
      expense_ratio: 0.18,
      expense_ratio_by_source: 0.18,
      combined_ratio: 0.84,
      profit_margin: 0.16,
      expected_profit_margin: 0.2,
    };
    for (const [name, value] of Object.entries(shares)) expectNear(results, `gains.years[2025].${name}`, value);
    expect(results.status).toBe("pass");
  });

  test("are warned about if the asset has the wrong sign", async () => {
    const results = await computed(filing([{ ...YEAR, ...dac, dac_start: -500, dac_end: -495 }]));
    expect(checkOf(results, "gains.expenses_explained").status).toBe("warn");
    expect(checkOf(results, "gains.explained").status).toBe("pass");
  });

  test("give no profit margin if the filing has none", async () => {
    expect((await computed(filing([YEAR]))).value("gains.profit_margin")).toBeUndefined();
    expectNear(await computed(filing([YEAR], { other_expenses: "30%" })), "gains.profit_margin", 0.09);
  });
});

test.each([
  ["half of a pair", [without(YEAR, "lapse_release")], ["gains-columns"]],
  ["no claims", [without(YEAR, "expected_claims", "new_claims")], ["gains-no-claims"]],
  ["write-offs with no asset", [{ ...YEAR, expected_lapse_write_off: 1, lapse_write_off: 1 }], ["gains-columns"]],
  ["a two-digit year among calendar years", [YEAR, { ...YEAR, year: 26 }], ["gains-year"]],
  ["policy year 0", [{ ...YEAR, year: 0 }], ["gains-year"]],
])("data with %s is refused, at its line", async (_, rows, expected) => {
  const diagnostics = await refusal(filing(rows));
  expect(codes(diagnostics)).toEqual(expected);
  expect(diagnostics[0].place.line).toBe(5);
});

test("interest by policy year is refused for calendar years", async () => {
  expect(codes(await refusal(filing([YEAR], { held: { interest: ["4%", "5%"] } })))).toEqual(["interest-period"]);
});
