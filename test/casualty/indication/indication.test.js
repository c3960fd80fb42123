import { describe, expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { codes, computed, example, expectNear, numberAt, refusal, warnings } from "../../support/filing.js";

const expenses = { fixed: "6.5%", variable: "33.5%", profit: "0%", fixed_trend_factor: 1.1 };
const given = (more, sections) => computed({ indication: { loss_ratio: "70%", expenses, ...more }, ...sections });

describe("Rosenberg and Halpert's expense models", () => {
  it("give their figures", async () => {
    const results = await given();
    expectNear(results, "indication.models.all_variable", 0.167, 0.0005);
    expectNear(results, "indication.models.fixed_flat", 0.15, 0.0005);
    expectNear(results, "indication.models.fixed_trended", 0.16, 0.0005);
    expectNear(results, "indication.fixed_ratio_after", 0.062, 0.0005);
    expectNear(results, "indication.models.fixed_unloaded", 0.7 / 0.665 + 0.0715 - 1);
    expect(results.value("indication.change")).toBe(results.value("indication.models.fixed_trended"));
  });

  it("bear out that the loss ratio procedure trends fixed expenses at the rate change", async () => {
    const results = await given({ model: "all_variable", expenses: { ...expenses, fixed_trend_factor: 7 / 6 } });
    expectNear(results, "indication.change", 1 / 6);
    expectNear(results, "indication.models.fixed_trended", 1 / 6);
  });

  it.each([
    ["all_variable", 0.065],
    ["fixed_flat", 0.065 / (0.765 / 0.665)],
  ])("leave fixed expenses where %s assumes, so that the new premium is all accounted for", async (model, after) => {
    const results = await given({ model });
    expectNear(results, "indication.fixed_ratio_after", after);
    expect(0.7 / (1 + numberAt(results, "indication.change")) + after + 0.335).toBeCloseTo(1, 12);
  });

  it("take their ratios from items", async () => {
    const items = [
      { category: "General", ratio: "10%", fixed_share: "65%" },
      { category: "Commission", ratio: "30%", fixed_share: 0 },
    ];
    const results = await given({ expenses: { items, profit: 0, fixed_trend_factor: 1.1 } });
    expectNear(results, "indication.change", 0.7715 / 0.665 - 1);
  });
});

describe("Werner and Modlin, Basic Ratemaking, Appendix A", () => {
  const ages = (origin, ...values) => ({
    origin,
    ...Object.fromEntries(values.map((value, i) => [15 + 12 * i, value])),
  });
  const changes = {
    "2011-04-01": -0.05,
    "2012-07-01": 0.1,
    "2013-10-01": 0.05,
    "2014-07-01": -0.02,
    "2015-10-01": 0.05,
    "2016-01-01": 0.05,
  };
  const years = [2011, 2012, 2013, 2014, 2015];
  const premium = [1122372, 1154508, 1280545, 1369976, 1397750];
  const exposure = [12900, 13020, 13130, 13258, 13380];
  const filing = {
    development: {
      reported: {
        data: [
          ages(2009, 705088, 725592, 738686, 753027, 732239),
          ages(2010, 712475, 753295, 782248, 800258, 813949),
          ages(2011, 714196, 763913, 855150, 874106, 856495),
          ages(2012, 764101, 861114, 884498, 867184),
          ages(2013, 774384, 846167, 835120),
          ages(2014, 785068, 821509),
          ages(2015, 797866),
        ],
        select: { average: "simple", exclude_high_low: true },
      },
    },
    on_level: {
      policy_term_months: 6,
      years,
      changes: Object.entries(changes).map(([effective, change]) => ({ effective, change })),
    },
    indication: {
      effective: "2017-01-01",
      data: years.map((year, i) => ({ year, earned_premium: premium[i], earned_exposure: exposure[i] })),
      losses: "reported",
      premium_trend: { current_average_premium: 115.35, as_of: "2015-07-01", projected: "2%" },
      loss_trend: { current: "-0.5%", as_of: "2015-07-01", projected: "0.5%" },
      ulae: 1.143,
      expenses: { fixed: "11.3%", variable: "17%", profit: "5%" },
      credibility: {
        claims: 3612,
        full_standard: 1082,
        complement: { last_indicated: "13.2%", last_taken: "5%", last_effective: "2016-01-01" },
      },
    },
  };

  it("gives the indication", async () => {
    const results = await computed(filing);
    expectNear(results, "indication.loss_ratio", 0.619, 0.0005);
    expectNear(results, "indication.complement", 0.062, 0.0005);
    expectNear(results, "indication.change", -0.062, 0.0005);
    expect(results.value("indication.credibility")).toBe("1");
    // The book rounds each factor to four places, which moves these amounts by up to one part in 10,000.
    for (const [i, amount] of [1548088, 1562608, 1575741, 1591109, 1605706].entries()) {
      expectNear(results, `indication.years[${years[i]}].projected_premium`, amount, 150);
    }
    for (const [i, amount] of [970359, 967578, 955974, 971450, 1011357].entries()) {
      expectNear(results, `indication.years[${years[i]}].projected_losses`, amount, 150);
    }
  });

  it.each([
    [
      "a year that the other sections lack",
      { data: [...filing.indication.data, { year: 2016, earned_premium: 1, earned_exposure: 1 }] },
      ["indication-year-missing", "indication-year-missing", "as-of-early", "as-of-early"],
    ],
    ["another policy term", { policy_term_months: 12 }, ["indication-basis"]],
    ["policy years against calendar-year factors", { period: "policy-year" }, ["indication-basis"]],
    ["an unknown development", { losses: "paid" }, ["unknown-name"]],
  ])("refuses %s", async (_, more, expected) => {
    expect(codes(await refusal({ ...filing, indication: { ...filing.indication, ...more } }))).toEqual(expected);
  });

  it("warns when the history holds the change that is proposed", async () => {
    const on_level = { ...filing.on_level, changes: [{ effective: "2017-01-01", change: "3%" }] };
    expect(warnings(await computed({ ...filing, on_level }))).toContain("rate-change-late");
  });
});

it("gives the credibility-weighted change of Werner and Modlin's Appendix C", async () => {
  const results = await given({
    loss_ratio: 103860568 / 95726878,
    expenses: { variable: "34.7%", profit: "-5%" },
    credibility: { claims: 283, full_standard: 683, complement: "18.5%" },
  });
  expectNear(results, "indication.experience_change", 0.543, 0.0005);
  expectNear(results, "indication.credibility", 0.644, 0.0005);
  expectNear(results, "indication.change", 0.416, 0.0005);
});

it("takes a loss ratio as the complement, under each expense model", async () => {
  const results = await given({ credibility: { weight: "25%", complement: { loss_ratio: "62%" } } });
  expectNear(results, "indication.change", (0.64 + 0.0715) / 0.665 - 1);
  expectNear(results, "indication.comparison[all_variable].weighted_change", 0.64 / 0.6 - 1);
});

describe("from data", () => {
  const data = [
    { year: 2023, earned_premium: 1000, ultimate_losses: 500, claim_count: 9 },
    { year: 2024, earned_premium: 3000, ultimate_losses: 2100, claim_count: 16 },
  ];
  const base = { data, effective: "2026-01-01", expenses };
  const from = (more, sections) => computed({ indication: { ...base, ...more }, ...sections });

  it.each([
    [{}, 2.5, 2.5],
    [{ policy_term_months: 6, rates_in_effect_months: 24 }, 2.75, 2.75],
    [{ period: "policy-year" }, 2, 2],
  ])("trends in one step with %j", async (more, premiumYears, lossYears) => {
    const results = await from({ premium_trend: "2%", loss_trend: { projected: "5%" }, ...more });
    expectNear(results, "indication.years[2024].projected_premium", 3000 * 1.02 ** premiumYears);
    expectNear(results, "indication.years[2024].projected_losses", 2100 * 1.05 ** lossYears);
  });

  it("trends in two steps, the first at a fitted rate", async () => {
    const trend = { cost: { data: [100, 110, 121].map((value, i) => ({ period: 2022 + i, value })) } };
    const results = await from(
      { loss_trend: { current: { fit: "cost" }, as_of: "2025-01-01", projected: "5%" } },
      { trend },
    );
    expectNear(results, "indication.years[2023].loss_trend", 1.1 ** 1.5 * 1.05 ** 2);
  });

  it("weights the years by premium, or as told", async () => {
    expectNear(await from(), "indication.loss_ratio", 0.65);
    expectNear(await from({ weights: ["40%", "60%"] }), "indication.loss_ratio", 0.62);
    expectNear(await from({ weights: { 2024: "100%", 2023: 0 } }), "indication.loss_ratio", 0.7);
  });

  it("counts the claims for credibility", async () => {
    expectNear(await from({ credibility: { full_standard: 100, complement: "1%" } }), "indication.credibility", 0.5);
  });

  it("counts no claims from a year that has no weight", async () => {
    const results = await from({ weights: [0, 1], credibility: { full_standard: 100, complement: "1%" } });
    expectNear(results, "indication.credibility", 0.4);
  });

  it("gives the proposed change in money, on the latest year", async () => {
    expectNear(await from({ proposed: "-2%" }), "indication.premium_effect", -60);
  });

  it.each([
    [{ data: [{ ...data[0], ultimate_losses: 500000 }] }, "loss-ratio-unlikely"],
    [{ data: [{ ...data[0], ultimate_losses: 0 }, data[1]] }, "loss-ratio-unlikely"],
    [{ effective: "2062-01-01" }, "effective-remote"],
    [{ effective: "2024-07-01" }, "effective-early"],
    [{ loss_trend: { current: "1%", as_of: "2015-07-01", projected: "5%" } }, "as-of-early"],
    [{ credibility: { weight: "50%", complement: "68%" } }, "complement-large"],
  ])("warns of %j", async (more, code) => {
    expect(warnings(await from(more)).filter((each) => each !== "narrative-missing")).toEqual([code]);
  });

  it("warns of a year whose losses are valued before its end", async () => {
    const development = {
      t: {
        data: [
          { origin: 2023, 6: 200, 18: 500 },
          { origin: 2024, 6: 700 },
        ],
      },
    };
    const premium = data.map(({ year, earned_premium }) => ({ year, earned_premium }));
    expect(warnings(await from({ data: premium, losses: "t" }, { development }))).toContain("year-incomplete");
  });

  it.each([
    ["policy-year", 12, 12, true],
    ["policy-year", 18, 12, true],
    ["policy-year", 18, 6, false],
    ["policy-year", 24, 12, false],
    ["calendar-year", 12, 12, false],
  ])("says whether a %s at %i months, of %i-month policies, is not fully earned", async (period, age, term, warned) => {
    const rows = [
      { origin: 2023, [age]: 200, [age + 12]: 500 },
      { origin: 2024, [age]: 700 },
    ];
    const premium = data.map(({ year, earned_premium }) => ({ year, earned_premium }));
    const results = await from(
      { data: premium, losses: "t", period, policy_term_months: term },
      { development: { t: { data: rows } } },
    );
    expect(warnings(results).includes("policy-year-unearned")).toBe(warned);
  });

  it.each([
    [{ data: [data[0], { ...data[1], year: 2025 }] }, "period-missing"],
    [{ data: [{ ...data[0], earned_premium: 0 }] }, "experience-not-positive"],
    [{ data: [{ year: 2023, earned_premium: 1 }] }, "missing-key"],
    [{ weights: ["40%", "50%"] }, "weights-sum"],
    [{ weights: ["100%"] }, "weights-years"],
    [{ weights: { 2022: "40%", 2024: "60%" } }, "weights-years"],
    [{ loss_ratio: "70%" }, "keys-conflict"],
    [{ effective: undefined, loss_trend: "5%" }, "missing-key"],
    [{ loss_trend: 5 }, "rate-too-large"],
    [{ loss_trend: { current: "1%", projected: "5%" } }, "missing-key"],
    [{ loss_trend: { current: "1%", as_of: "2030-01-01", projected: "5%" } }, "as-of-late"],
    [{ loss_trend: { fit: "cost" } }, "unknown-name"],
    [{ premium_trend: { current_average_premium: 9, as_of: "2025-01-01", projected: 0 } }, "indication-column"],
    [{ ulae: "14%" }, "out-of-range"],
    [{ expenses: { fixed: "30%", variable: "65%", profit: "5%" } }, "expenses-too-high"],
    [{ credibility: { complement: "1%" } }, "missing-key"],
  ])("refuses %j", async (more, code) => {
    expect(codes(await refusal({ indication: { ...base, ...more } }))).toEqual([code]);
  });

  it("refuses losses that have no ultimate", async () => {
    const development = {
      t: {
        data: [
          { origin: 2023, 12: 0, 24: 0 },
          { origin: 2024, 12: 5 },
        ],
      },
    };
    const premium = data.map(({ year, earned_premium }) => ({ year, earned_premium }));
    const found = await refusal({ development, indication: { ...base, data: premium, losses: "t" } });
    expect(codes(found)).toEqual(["factor-undefined", "indication-undefined"]);
  });
});

describe("investment income", () => {
  const at = (name, row = 1) => `indication.investment_income[${row}].${name}`;

  it("discounts premium, commission and losses, and leaves the indication alone", async () => {
    const collection = { by_month: { 0: "50%", 6: "50%" } };
    const investment_income = {
      interest: ["21%", 0],
      commission: "20%",
      collection,
      payout: ["60%", "40%"],
      loss_ratio: "66%",
    };
    const results = await given({ expenses: { variable: "30%", profit: "4%" }, investment_income });
    const collected = 0.5 + 0.5 / 1.1;
    const margin = 0.8 * collected - 0.1 - 0.66 * (0.6 / 1.1 + 0.4 / 1.331);
    expectNear(results, at("income_less_outgo"), margin);
    expectNear(results, at("investment_income"), margin - 0.04);
    expectNear(results, at("investment_income", 2), 0);
    expectNear(results, "indication.change", 0.7 / 0.66 - 1);
  });

  it("takes the loss ratio that the indicated rates would give", async () => {
    const results = await given({ investment_income: { interest: "5%", payout: ["100%"] } });
    expectNear(results, "indication.investment_income.loss_ratio", 0.7 / (1 + numberAt(results, "indication.change")));
  });

  it.each([
    [{ payout: ["60%", "30%"] }, "payout-sum"],
    [{ collection: { by_month: { 0: "90%" } } }, "payout-sum"],
    [{ commission: "45%" }, "commission-too-high"],
  ])("refuses %j", async (more, code) => {
    const investment_income = { interest: "5%", payout: ["100%"], ...more };
    expect(codes(await refusal({ indication: { loss_ratio: "70%", expenses, investment_income } }))).toEqual([code]);
  });
});

it("takes a solved profit provision, and warns if its model has other expenses", async () => {
  const lines = { auto: { payout: ["50%", "50%"] } };
  const profit = { expense_ratio: "30%", investment_return: "5%", surplus_ratio: "50%", target_return: "15%", lines };
  const solved = (variable) =>
    given({ expenses: { variable, profit: { line: "auto", model: "calendar", case: "premium" } } }, { profit });
  const results = await solved("30%");
  const provision = numberAt(results, "indication.expenses.profit");
  // Earnings are the provision plus 5% on half the premium, the surplus and 1.5 years' losses; capital is 65%.
  expect(provision + 0.05 * (1 + 1.5 * (0.7 - provision))).toBeCloseTo(0.15 * 0.65, 12);
  expectNear(results, "indication.change", 0.7 / (0.7 - provision) - 1);
  expect(results.value("check:indication.profit_expenses")).toBe("pass");
  expect((await solved("20%")).value("check:indication.profit_expenses")).toBe("warn");
});

it("warns when the proposed change exceeds the indicated one as printed", async () => {
  expect((await given({ proposed: "16%" })).value("check:indication.proposed")).toBe("pass");
  expect((await given({ proposed: "16.1%" })).value("check:indication.proposed")).toBe("warn");
});

it("warns of missing narrative, which the example has in full", async () => {
  expect(warnings(await given())).toEqual(["narrative-missing"]);
  expect(compute(await load(example("auto-liability"))).status).toBe("pass");
});
