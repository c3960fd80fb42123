import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal, warnings } from "../../support/filing.js";

const expenses = { variable: "25%", profit: "5%" };
const year = { year: 2025, earned_premium: 1000, earned_exposure: 10, ultimate_losses: 600 };
const filing = (more, sections) => ({ indication: { data: [year], expenses, ...more }, ...sections });
const indicated = (more, sections) => computed(filing(more, sections));
const found = (results) => warnings(results).filter((code) => code !== "narrative-missing");
const decade = (of) => Array.from({ length: 10 }, (_, i) => ({ year: 2016 + i, ...of(i) }));
const perExposure = { method: "pure-premium" };

describe("Werner and Modlin, Basic Ratemaking, Appendix B", () => {
  const losses = [6236412, 5717511, 4802025, 5859265, 7727993];
  const data = [12760, 12766, 12805, 12834, 13411].map((earned_exposure, i) => ({
    year: 2011 + i,
    earned_exposure,
    ultimate_losses: losses[i],
  }));
  // The history behind their 29.11 is not at hand, so this one is made to give it.
  const history = decade(() => ({ amount_of_insurance: 1e6, catastrophe_losses: 291.1 }));
  const homeowners = (credibility) =>
    indicated({
      ...perExposure,
      data,
      credibility: { ...credibility, complement: { pure_premium: 585.75 } },
      loads: {
        catastrophe: { history, average_amount: 100000, modelled: 74.57 },
        reinsurance: { premium: 214575, recoveries: 0, growth: "1%", years: 2 },
      },
      expenses: {
        fixed_per_exposure: 72.79,
        fixed_trend: { annual: "3.4%", years: 2 },
        variable: "13.8%",
        profit: "5%",
      },
    });

  it("gives their figures, from the credibility as they round it", async () => {
    const results = await homeowners({ weight: "79.5%" });
    expectNear(results, "indication.pure_premium", 469.88, 0.005);
    expectNear(results, "indication.loads.catastrophe", 103.68, 0.005);
    expectNear(results, "indication.loads.reinsurance", 15.68, 0.005);
    // They add and multiply figures that are rounded to the cent.
    expectNear(results, "indication.weighted_pure_premium", 493.63, 0.01);
    expectNear(results, "indication.projected_fixed_expense", 77.83, 0.01);
    expectNear(results, "indication.rate", 850.76, 0.015);
    expect(documentText(results, "memorandum")).toMatch(/The indicated average rate is \$850\.7\d/);
    expect(documentText(results, "handout") + documentText(results, "exhibits")).not.toContain("loss ratio");
  });

  it("gives their credibility", async () => {
    expectNear(await homeowners({ claims: 683, full_standard: 1082 }), "indication.credibility", 0.795, 0.0005);
  });
});

it("the two methods agree on the same data", async () => {
  const common = { effective: "2027-01-01", loss_trend: "5%", premium_trend: "2%", ulae: 1.1 };
  const byRatio = await indicated({ ...common, loads: { catastrophe: "8%" }, expenses: { ...expenses, fixed: "6%" } });
  const average = numberAt(byRatio, "indication.years[2025].projected_premium") / 10;
  const byRate = await indicated({
    ...common,
    ...perExposure,
    loads: { catastrophe: 0.08 * average },
    expenses: { ...expenses, fixed_per_exposure: 0.06 * average },
  });
  expectNear(byRate, "indication.change", numberAt(byRatio, "indication.change"));
  expectNear(await indicated({ ...perExposure, current_rate: 80 }), "indication.change", 60 / 0.7 / 80 - 1);
});

describe("large losses", () => {
  it("are trended and then capped, as in Clark, Basics of Reinsurance Pricing", async () => {
    const printed = [
      [240946, 1.411, 339975, 239975],
      [821499, 1.408, 1156671, 400000],
      [78043, 1.3, 101456, 1456],
      [75476, 1.206, 91024, 0],
      [771249, 1.08, 832949, 400000],
    ];
    const claims = printed.map(([amount, trend_factor]) => ({ year: 2025, amount, trend_factor }));
    const above = (threshold) =>
      indicated({
        data: [{ ...year, earned_premium: 9e6, ultimate_losses: 5e6 }],
        large_losses: { threshold, claims, factor: 1.2 },
      });
    const [low, high] = [await above(100000), await above(500000)];
    for (const [i, [, , trended, inLayer]] of printed.entries()) {
      const at = `indication.large_losses.claims[${i + 1}]`;
      expectNear(low, `${at}.trended`, trended, 0.5);
      expectNear(low, `${at}.trended_excess`, inLayer + numberAt(high, `${at}.trended_excess`), 0.5);
    }
  });

  it("are replaced by the history's ratio of excess to capped losses", async () => {
    const results = await indicated({
      data: [{ year: 2025, earned_premium: 8e7, ultimate_losses: 52e6 }],
      large_losses: {
        threshold: 500000,
        claims: [2.4e6, 1.1e6, 4e5].map((amount) => ({ year: 2025, amount })),
        history: decade((i) => ({ losses: 6e7, excess_losses: i ? 1e6 : 3e6 })),
      },
    });
    expectNear(results, "indication.large_losses.excess_factor", 600 / 588);
    expectNear(results, "indication.years[2025].projected_losses", (49.5e6 * 600) / 588, 1e-6);
    expect(documentText(results, "memorandum")).toContain(
      "capped at $500,000, and capped losses are multiplied by an excess factor of 1.0204",
    );
  });

  it("meet a threshold that is lower in earlier years", async () => {
    const claims = [{ year: 2024, amount: 150 }];
    const history = [2024, 2025].map((each) => ({ year: each, losses: 550 }));
    const results = await indicated({ large_losses: { threshold: 100, trend: "100%", claims, history } });
    expectNear(results, "indication.large_losses.excess_factor", 1.1);
  });

  it("and catastrophes come out before development", async () => {
    const paid = {
      data: [
        { origin: 2024, 12: 100, 24: 150 },
        { origin: 2025, 12: 400 },
      ],
    };
    const data = [{ year: 2025, earned_premium: 1000, excess_losses: 60, catastrophe_losses: 40 }];
    const more = { data, losses: "paid", large_losses: { threshold: 50, factor: 1.1 }, loads: { catastrophe: "7%" } };
    const results = await indicated(more, { development: { paid } });
    expectNear(results, "indication.loss_ratio", (300 * 1.5 * 1.1) / 1000);
    expect(documentText(results, "exhibits")).toContain("Catastrophe losses are taken out");
  });

  it("draw a warning where the listing starts years after the history", async () => {
    const large_losses = {
      threshold: 100,
      claims: [{ year: 2025, amount: 150 }],
      history: decade(() => ({ losses: 550 })),
    };
    expect(found(await indicated({ large_losses }))).toEqual(["large-claims-late"]);
  });

  it("may be capped already", async () => {
    expectNear(
      await indicated({ large_losses: { threshold: 50, factor: 1.1, already_capped: true } }),
      "indication.loss_ratio",
      0.66,
    );
  });
});

describe("loads", () => {
  const loads = { catastrophe: "7%", reinsurance: { premium: 50, recoveries: 15 } };

  it("are added after credibility", async () => {
    const results = await indicated({ loads, credibility: { weight: "25%", complement: { loss_ratio: "80%" } } });
    expectNear(results, "indication.change", (0.75 + 0.105) / 0.7 - 1);
    const againstChange = await indicated({ loads, credibility: { weight: "25%", complement: "4%" } });
    expectNear(againstChange, "indication.change", 0.25 * (0.6 / 0.7 - 1) + 0.75 * 0.04 + 0.15);
    expect(found(againstChange)).toEqual(["complement-before-loads"]);
  });

  it("are added to present rates as far as the last review did not provide for them", async () => {
    const complement = { last_indicated: "4%", last_taken: "0%", last_effective: "2026-01-01" };
    const after = (last) =>
      indicated({
        loads: { catastrophe: "7%", reinsurance: "3.5%" },
        effective: "2027-01-01",
        loss_trend: 0,
        credibility: { weight: 0, complement: { ...complement, ...last } },
      });
    const [unsaid, none, some] = [await after(), await after({ last_loads: "0%" }), await after({ last_loads: "7%" })];
    expectNear(unsaid, "indication.change", 0.04);
    expect(found(unsaid)).toEqual(["complement-has-loads"]);
    expectNear(none, "indication.change", 0.04 + 0.105 / 0.7);
    expectNear(some, "indication.change", 0.04 + 0.035 / 0.7);
    expect(found(some)).toEqual([]);
    expect(documentText(some, "memorandum")).toContain("the change in the loads from the 7.0% that it provided for");
  });

  it("take the average of the history's years, on the credibility-weighted losses", async () => {
    const history = decade((i) => ({ other_losses: i ? 100 : 1000, catastrophe_losses: i ? 0 : 2000 }));
    const credibility = { weight: "50%", complement: { loss_ratio: "80%" } };
    expectNear(
      await indicated({ credibility, loads: { catastrophe: { history } } }),
      "indication.loads.catastrophe",
      0.2 * 0.7,
    );
    expectNear(
      await indicated({ loads: { catastrophe: { history, selected: "25%" } } }),
      "indication.loads.catastrophe",
      0.15,
    );
    expect(found(await indicated({ loads: { catastrophe: { history: history.slice(1) } } }))).toEqual([
      "catastrophe-history-short",
    ]);
  });

  it("by amount of insurance bear adjustment expense, and a model's is spread over its base", async () => {
    const history = decade(() => ({ amount_of_insurance: 1e6, catastrophe_losses: 210 }));
    const catastrophe = { history, average_amount: 400000, modelled: { annual_loss: 1.8e6, base: 20000 } };
    const results = await indicated({ ...perExposure, ulae: 1.1, loads: { catastrophe } });
    expectNear(results, "indication.loads.catastrophe", 84 * 1.1 + 90);
    const asRatio = await indicated({ loads: { catastrophe: { history, average_amount: 40000 } } });
    expectNear(asRatio, "indication.loads.catastrophe", 0.084);
  });

  it("warn of reinsurance at a gain", async () => {
    expect(found(await indicated({ loads: { reinsurance: { premium: 15, recoveries: 50 } } }))).toEqual([
      "reinsurance-gain",
    ]);
  });
});

describe("the support for a selection", () => {
  it("compounds frequency and severity, in either step", async () => {
    const trend = { cost: { data: [100, 110, 121].map((value, i) => ({ period: 2023 + i, value })) } };
    const current = { frequency: "-2%", severity: { fit: "cost" } };
    const oneStep = await indicated({ effective: "2026-07-01", loss_trend: current }, { trend });
    expectNear(oneStep, "indication.years[2025].loss_trend", (0.98 * 1.1) ** 2);
    const loss_trend = { current, as_of: "2026-07-01", projected: { frequency: "1%", severity: "4%" } };
    const twoSteps = await indicated({ effective: "2026-07-01", loss_trend }, { trend });
    expectNear(twoSteps, "indication.years[2025].loss_trend", 0.98 * 1.1 * 1.01 * 1.04);
    expect(documentText(twoSteps, "memorandum")).toContain("at 5.04% a year (frequency 1.0% and severity 4.0%)");
  });

  it("takes adjustment expense from all the years together, unless it is selected", async () => {
    const history = [
      { year: 2024, losses: 100, expense: 20 },
      { year: 2025, losses: 300, expense: 20 },
    ];
    expectNear(await indicated({ ulae: { history } }), "indication.loss_ratio", 0.66);
    expectNear(await indicated({ ulae: { history, selected: 1.2 } }), "indication.loss_ratio", 0.72);
  });

  const history = [
    { category: "General", year: 2024, amount: 20, premium: 100, exposure: 2 },
    { category: "General", year: 2025, amount: 20, premium: 300, exposure: 3 },
    { category: "Commission", year: 2025, amount: 45, premium: 300, exposure: 3 },
  ];
  const items = [
    { category: "General", fixed_share: "75%" },
    { category: "Commission", fixed_share: 0, ratio: "12%" },
    { category: "Tax", fixed_share: 0, ratio: "2%" },
  ];

  it("takes expenses from several years' amounts", async () => {
    const results = await indicated({ expenses: { history, items, profit: 0 } });
    expectNear(results, "indication.expenses.fixed", 0.075);
    expectNear(results, "indication.expenses.variable", 0.025 + 0.14);
    expect(documentText(results, "exhibits")).toContain("All years 40 400 10.00%");
  });

  it("states fixed expenses per exposure, at the cost of the new rates", async () => {
    const results = await indicated({
      ...perExposure,
      expenses: { history, items, profit: 0, fixed_trend: { annual: "10%", years: 2 } },
    });
    expectNear(results, "indication.projected_fixed_expense", 0.75 * (42 / 5) * 1.21);
    const lower = [{ ...items[0], ratio: "5%" }, ...items.slice(1)];
    const selected = await indicated({ ...perExposure, expenses: { history, items: lower, profit: 0 } });
    expectNear(selected, "indication.projected_fixed_expense", (0.75 * 8) / 2);
  });

  it.each([
    ["accidents", "calendar-year", 0.5],
    ["policies", "calendar-year", 0.125],
    ["accidents", "policy-year", 0.875],
    ["policies", "policy-year", 0.5],
  ])("brings losses to a benefit level that applies to %s, by %s", async (applies_to, period, share) => {
    const results = await indicated({
      period,
      benefit_changes: [{ effective: "2025-07-01", change: "10%", applies_to }],
    });
    expectNear(results, "indication.loss_ratio", (0.6 * 1.1) / (1 + 0.1 * share));
    expect(documentText(results, "exhibits")).toContain("Losses at the current benefit level");
  });

  it("warns of losses by policy year beside calendar-year premium", async () => {
    const paid = {
      basis: "policy",
      data: [
        { origin: 2024, 24: 500, 36: 550 },
        { origin: 2025, 24: 600 },
      ],
    };
    const more = { data: [{ year: 2025, earned_premium: 1000 }], losses: "paid" };
    expect(found(await indicated(more, { development: { paid } }))).toEqual(["indication-loss-basis"]);
    expect(found(await indicated({ ...more, period: "policy-year" }, { development: { paid } }))).toEqual([]);
  });

  it("marks the selected profit provision among the cases", async () => {
    const profit = {
      target_return: "12%",
      investment_return: "5%",
      expense_ratio: "25%",
      surplus_ratio: "50%",
      lines: { auto: { payout: ["60%", "40%"] } },
    };
    const results = await indicated(
      { expenses: { variable: "25%", profit: { line: "auto", model: "irr", case: "held_nominal" } } },
      { profit },
    );
    expect(documentText(results, "exhibits")).toMatch(
      /Surplus held, nominal reserves \S+ ?\*.*Selected for these rates/,
    );
  });

  it("names the method of development", async () => {
    const paid = {
      data: [
        { origin: 2024, 12: 500, 24: 550 },
        { origin: 2025, 12: 600 },
      ],
      exposure: [2024, 2025].map((origin) => ({ origin, exposure: 1000 })),
      method: "cape-cod",
    };
    const results = await indicated(
      { data: [{ year: 2025, earned_premium: 1000 }], losses: "paid" },
      { development: { paid } },
    );
    expect(documentText(results, "memorandum")).toContain("developed to ultimate by the Cape Cod method");
  });

  it.each([
    ["a load in dollars under the loss ratio method", { loads: { catastrophe: 103 } }, "load-units"],
    ["a load in percent under the pure premium method", { ...perExposure, loads: { catastrophe: "5%" } }, "load-units"],
    [
      "a fixed ratio under the pure premium method",
      { ...perExposure, expenses: { ...expenses, fixed: "5%" } },
      "indication-method-key",
    ],
    [
      "a fixed amount under the loss ratio method",
      { expenses: { ...expenses, fixed_per_exposure: 5 } },
      "indication-method-key",
    ],
    [
      "the other method's complement",
      { ...perExposure, credibility: { weight: 0.5, complement: "3%" } },
      "complement-method",
    ],
    ["large losses that are not taken out", { large_losses: { threshold: 5, factor: 1.1 } }, "missing-key"],
    [
      "more excess than losses",
      { large_losses: { threshold: 5, factor: 1.1, claims: [{ year: 2025, amount: 900 }] } },
      "removed-exceeds-losses",
    ],
    [
      "a catastrophe history that skips a year",
      {
        loads: {
          catastrophe: { history: decade((i) => ({ year: 2000 + 2 * i, other_losses: 1, catastrophe_losses: 1 })) },
        },
      },
      "period-missing",
    ],
    [
      "an expense with a history and no item",
      { expenses: { history, items: items.slice(1), profit: 0 } },
      "expense-unlisted",
    ],
    ["an expense with neither", { expenses: { items, profit: 0 } }, "expense-ratio-missing"],
    [
      "a fixed share with no exposures",
      { ...perExposure, expenses: { items: [{ ...items[0], ratio: "9%" }], profit: 0 } },
      "expense-exposure-missing",
    ],
    ["a history with no losses", { ulae: { history: [{ year: 2025, losses: 0, expense: 1 }] } }, "support-sign"],
  ])("refuses %s", async (_, more, code) => {
    expect(codes(await refusal(filing(more)))).toEqual([code]);
  });
});
