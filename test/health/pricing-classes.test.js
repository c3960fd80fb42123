import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codes, computed, expectNear, numberAt, refusal, warnings } from "../support/filing.js";
import { block, CELLS, FILES, reference, SET } from "./classed-block.js";

const RATES = { by: "benefit", values: { base: 7, rider: 15 } };
const level = ({ benefit }) => (benefit === "base" ? 7 : 15);
const priced = (pricing, set, more, files) =>
  computed(block({ premium: RATES, ...pricing }, set, more), { ...FILES, ...files });
const refused = (pricing, set, files) => refusal(block({ premium: RATES, ...pricing }, set), { ...FILES, ...files });

describe("assumptions by class", () => {
  test("give each class and the whole the ratios of a projection cell by cell", async () => {
    const results = await priced({ policy_fee: 12 });
    const whole = reference(level, { fee: 12 });
    expectNear(results, "pricing.anticipated_loss_ratio", whole.lossRatio);
    expectNear(results, "pricing.expense_ratio", whole.expenses / whole.premium);
    expectNear(results, "pricing.profit_margin", whole.margin);
    for (const [name, value] of [
      ["sex", "M"],
      ["benefit", "rider"],
      ["issue_age", 46],
    ]) {
      const own = reference(level, { fee: 12, cells: CELLS.filter((cell) => cell[name] === value) });
      expectNear(results, `pricing.by.${name}[${value}].anticipated_loss_ratio`, own.lossRatio);
      expectNear(results, `pricing.by.${name}[${value}].profit_margin`, own.margin);
    }
  });

  test("count riders' premium, but not their policies", async () => {
    const results = await priced({ policy_fee: 12 });
    expectNear(results, "pricing.projection[1].policies", 650);
    expectNear(results, "pricing.average_premium", (10500 * 7 + 120 * 15) / 650 + 12);
    expectNear(results, "pricing.by.sex[M].policies", 300);
    expectNear(results, "pricing.by.benefit[rider].policy_share", 90 / 650);
  });

  test("divide the premium dollar by kind of expense", async () => {
    const results = await priced();
    const share = (rates) => {
      const { expenses, premium } = reference(level, {
        perPolicy: () => 0,
        share: (year) => rates[Math.min(year, 2) - 1],
      });
      return expenses / premium;
    };
    expectNear(results, "pricing.premium_dollar[commissions].share", share([0.4, 0.08]));
    expectNear(results, "pricing.premium_dollar[premium_tax].share", share([0.02, 0.02]));
  });

  test("add up to the whole, in any order of the cells", async () => {
    const volumes = fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 6, maxLength: 6 });
    const when = fc.constantFrom("start", "middle", "end");
    const property = fc.asyncProperty(
      volumes,
      fc.shuffledSubarray(CELLS, { minLength: 6 }),
      when,
      when,
      async (counts, order, premiums, claims) => {
        const cells = order.map((cell, i) => ({ ...cell, policies: counts[i] }));
        const results = await priced({ cells, policy_fee: 5 }, { timing: { premiums, claims } });
        const whole = reference(level, { cells, fee: 5, premiums, claims });
        expectNear(results, "pricing.premium_value", whole.premium, 1e-6);
        for (const name of ["benefit", "sex", "issue_age"]) {
          for (const [column, value] of [
            ["premium", whole.premium],
            ["claim", whole.claims],
            ["expense", whole.expenses],
          ]) {
            expectNear(results, `pricing.by.${name}[total].${column}_value`, value, 1e-6);
          }
        }
      },
    );
    await fc.assert(property, { numRuns: 12 });
  });

  test("print one row for each band of issue ages", async () => {
    const { rows } = (await priced()).toJSON().tables["assumptions.priced.select_lapse"];
    expect(rows).toEqual([
      { issue_age: "18-44", 1: "0.3", 2: "0.1" },
      { issue_age: "45+", 1: "0.2", 2: "0.05" },
    ]);
  });

  test.each([0, 12])("are followed by the sensitivity, with a fee of %i", async (fee) => {
    const results = await priced(fee ? { policy_fee: fee } : {}, {}, { sensitivity: { persistency: "8%" } });
    const under = (changes) => reference(level, { fee, ...changes }).lossRatio;
    expectNear(results, "sensitivity.scenarios[persistency_up].anticipated", under({ persistency: 0.08 }));
    expectNear(results, "sensitivity.scenarios[interest_down].anticipated", under({ interest: 0.04 }));
  });

  test("are followed by expected claims, on the mix that was sold", async () => {
    const data = [
      { year: 1, sex: "M", earned_premium: 1000, incurred_claims: 300 },
      { year: 1, sex: "F", earned_premium: 9000, incurred_claims: 4000 },
    ];
    const experience = (rows) => ({
      experience: { assumptions: "priced", period: "policy-year", by: "sex", data: rows },
    });
    const results = await priced({}, {}, experience(data));
    const firstYear = (sex) => {
      const cells = CELLS.filter((cell) => cell.sex === sex).map((cell) => ({ ...cell, to_age: cell.issue_age + 1 }));
      return reference(level, { cells }).lossRatio;
    };
    expectNear(results, "experience.actual_to_expected", 4300 / (1000 * firstYear("M") + 9000 * firstYear("F")));
    const unknown = block({ premium: RATES }, {}, experience([{ ...data[0], sex: "U" }]));
    expect(codes(await refusal(unknown, FILES))).toContain("class-value-missing");
  });
});

describe("given rates", () => {
  const rateAt = (age) => 4 + (age - 40) * 0.6;
  const ages = Array.from({ length: 14 }, (_, i) => 40 + i);
  const file = { "rates.csv": `age,rate\n${ages.map((age) => `${age},${rateAt(age).toFixed(2)}\n`).join("")}` };
  const premium = { by: "benefit", values: { base: { file: "rates.csv" }, rider: 15 } };
  const trend = { claims: "6%", premiums: "4%" };

  test("rise with attained age and trend, and the fee does not", async () => {
    const results = await priced({ premium, policy_fee: 12 }, { trend }, {}, file);
    const rate = (cell, year) =>
      (cell.benefit === "base" ? rateAt(cell.issue_age + year - 1) : 15) * 1.04 ** (year - 1);
    const whole = reference(rate, { fee: 12, claimTrend: 0.06 });
    expectNear(results, "pricing.anticipated_loss_ratio", whole.lossRatio);
    expectNear(results, "pricing.by.sex[total].anticipated_loss_ratio", whole.lossRatio);
    expectNear(results, "pricing.by.sex[total].profit_margin", whole.margin);
    expectNear(results, "pricing.profit_margin", whole.margin);
    expectNear(results, "pricing.rates[base / 53].rate", 11.8);
  });

  test("give a net level reserve the anticipated ratio in every year", async () => {
    const reserves = { held: { assumptions: "priced", method: "net-level" } };
    const results = await priced({ premium, cells: [CELLS[0]], riders: undefined, reserves }, { trend }, {}, file);
    const anticipated = numberAt(results, "pricing.anticipated_loss_ratio");
    for (const year of [1, 5, 12])
      expectNear(results, `pricing.reserves.held[${year}].adjusted_loss_ratio`, anticipated);
    expectNear(results, "pricing.reserves.held.net_to_gross", anticipated);
  });

  test("of different shapes give cells that are otherwise alike their own reserves", async () => {
    const reserves = { held: { assumptions: "priced", method: "net-level" } };
    const byPlan = { by: "plan", values: { rising: { file: "rates.csv" }, level: 7 } };
    const reserveOf = async (...plans) => {
      const cells = plans.map((plan) => ({ ...CELLS[0], plan }));
      const pricing = { premium: byPlan, cells, by: ["benefit", "sex", "plan"], riders: undefined, reserves };
      return numberAt(await priced(pricing, {}, {}, file), "pricing.reserves.held[4].reserve");
    };
    expect(await reserveOf("rising", "level")).toBeCloseTo((await reserveOf("rising")) + (await reserveOf("level")), 8);
  });

  test("under a band of issue ages are filed only for that band", async () => {
    const scaled = (scale) => ({ file: "bands.csv", scale });
    const premium = { by: "issue_age", values: { "18-42": scaled("100%"), "43+": scaled("200%") } };
    const results = await priced({ premium }, {}, {}, { "bands.csv": "issue_age,rate\n18-49,6\n50-60,8\n" });
    const { rows } = results.toJSON().tables["pricing.rates"];
    expect(rows.map(({ key, rate }) => `${key}: ${rate}`)).toEqual(["18-42: 6", "43-49: 12", "50-60: 16"]);
    expectNear(results, "pricing.cells[3].rate", 12);
  });

  test("may be level by band of issue ages", async () => {
    const files = { "bands.csv": "sex,issue_age,rate\nM,18-44,6\nM,45+,8\nF,18-44,5\nF,45+,7\n" };
    const results = await priced({ premium: { file: "bands.csv" } }, {}, {}, files);
    const rate = ({ sex, issue_age }) => (sex === "M" ? 6 : 5) + (issue_age > 44 ? 2 : 0);
    expectNear(results, "pricing.anticipated_loss_ratio", reference(rate).lossRatio);
    expectNear(results, "pricing.rates[F / 45+].rate", 7);
  });
});

describe("reserves and gains by class", () => {
  const cells = [...CELLS, { ...CELLS[0], policies: 70, units: 3 }];
  const reserves = { held: { assumptions: "priced", method: "preliminary-term", years: 1, floor: true } };
  const actual = { extends: "priced", mortality: { by: "sex", values: { M: 0.05, F: 0.01 } } };
  const withGains = (held) => ({
    ...block({ premium: RATES, cells, policy_fee: 12, reserves: held }),
    assumptions: { priced: { ...SET, trend: { premiums: "3%" } }, actual },
    gains: { reserve: "held", actual: "actual" },
  });

  test("factors shared per unit give the reserves of each cell valued alone", async () => {
    const { gains: _, ...shared } = withGains(reserves);
    const [together, alone] = [await computed(shared, FILES), await computed(withGains(reserves), FILES)];
    expect(together.value("pricing.reserves.held.cohorts[1].cells")).toBe("#1 #7");
    for (const name of ["[3].reserve", "[5].restated_loss_ratio", ".net_premium", ".net_to_gross"]) {
      expectNear(together, `pricing.reserves.held${name}`, numberAt(alone, `pricing.reserves.held${name}`), 1e-8);
    }
    expect(numberAt(together, "pricing.reserves.held[3].reserve")).toBeGreaterThan(1000);
  });

  test("gains explain the whole difference, and count no riders as policies", async () => {
    const results = await computed(withGains({ held: { assumptions: "priced", method: "net-level" } }), FILES);
    expect(numberAt(results, "gains.mortality_gain")).toBeGreaterThan(0.0001);
    expectNear(results, "gains.unexplained", 0);
    expectNear(results, "gains.years[total].expense_unexplained", 0);
    expectNear(results, "gains.valuation[1].policies", 720);
  });
});

describe("faults", () => {
  const withoutFemaleBase = CELLS.filter((_, i) => i !== 3);
  test.each([
    ["a class value with no rate", {}, { mortality: { by: "sex", values: { M: 0.02 } } }, "class-value-missing"],
    ["a class that is not listed", {}, { mortality: { by: "tier", values: { A: 0.02 } } }, "class-undeclared"],
    ["a rider with no base policy", { cells: withoutFemaleBase }, {}, "rider-no-base"],
    ["a rider that no cell has", { riders: ["ridr"] }, {}, "rider-unknown"],
    ["a class spelled in two ways", { cells: [...CELLS, { ...CELLS[0], sex: "m" }] }, {}, "class-spellings"],
    ["rates both given and solved", { solve: { loss_ratio: "50%" } }, {}, "keys-conflict"],
    [
      "an override of a file by class",
      {},
      { claim_cost: { file: "costs.csv", override: { 40: 1 } } },
      "override-classes",
    ],
  ])("%s is refused with its place", async (_, pricing, set, code) => {
    const diagnostics = await refused(pricing, set);
    expect(codes(diagnostics)).toEqual([code]);
    expect(diagnostics[0].place.line).toBeGreaterThan(0);
  });

  test("a file that lacks a class, or one class's age, names it", async () => {
    const without = (pattern) => ({ "costs.csv": FILES["costs.csv"].replace(pattern, "") });
    expect((await refused({}, {}, without(/^F.*\n/gm)))[0].message).toContain("nothing for sex F");
    expect((await refused({}, {}, without(/^F,51.*\n/gm)))[0].message).toContain("sex F, age 51");
  });

  test.each([
    ["typed", ["M", "F"].map((sex) => ({ sex, issue_age: 40, to_age: 42, policies: 1, premium: 9 }))],
    ["in a file", { file: "cells.csv" }],
  ])("a class column %s that is not listed draws a warning", async (_, cells) => {
    const files = { "cells.csv": "sex,remark,issue_age,to_age,policies,premium\nM,a,40,42,1,9\nF,b,40,42,1,9\n" };
    const filing = { assumptions: { a: { interest: 0, claim_cost: 5 } }, pricing: { assumptions: "a", cells } };
    const results = await computed(filing, files);
    expect(warnings(results)).toEqual(["cells-class-undeclared"]);
    expect(results.toJSON().diagnostics[0].message).toContain("differ by sex, which");
  });
});
