import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compute, load, render } from "../../src/index.ts";
import { documentText } from "../render/document-text.js";
import { codes, computed, expectNear, filingWith, numberAt, refusal, warnings } from "../support/filing.js";
import { block, CELLS, FILES, reference } from "./classed-block.js";

const BY = ["benefit", "issue_age"];
const solved = (solve, pricing, more) =>
  computed(block({ solve: { rate_by: BY, ...solve }, ...pricing }, {}, more), FILES);
const refused = (solve, pricing) => refusal(block({ solve: { rate_by: BY, ...solve }, ...pricing }), FILES);
const rateOf = (results, key) => numberAt(results, `pricing.rates[${key}].rate`);
const GROUPS = [
  ["base", 40],
  ["base", 46],
  ["rider", 40],
  ["rider", 46],
];

describe("a solved rate", () => {
  test.each([
    ["loss_ratio", "lossRatio", 0.01, fc.integer({ min: 35, max: 80 })],
    ["profit_margin", "margin", -0.01, fc.integer({ min: -5, max: 30 })],
  ])("meets its %s, and the next cent would not", async (key, measure, cent, targets) => {
    const property = fc.asyncProperty(targets, fc.integer({ min: 0, max: 20 }), async (percent, fee) => {
      const results = await solved({ [key]: `${percent}%` }, { policy_fee: fee });
      for (const [benefit, age] of GROUPS) {
        const cells = CELLS.filter((cell) => cell.benefit === benefit && cell.issue_age === age);
        const rate = rateOf(results, `${benefit} / ${age}`);
        expect(Number(rate.toFixed(2))).toBe(rate);
        expect(reference(() => rate, { cells, fee })[measure]).toBeGreaterThanOrEqual(percent / 100 - 1e-12);
        expect(reference(() => rate + cent, { cells, fee })[measure]).toBeLessThan(percent / 100);
      }
      const whole = reference((cell) => rateOf(results, `${cell.benefit} / ${cell.issue_age}`), { fee });
      expectNear(results, "pricing.anticipated_loss_ratio", whole.lossRatio);
      expectNear(results, "pricing.profit_margin", whole.margin);
    });
    await fc.assert(property, { numRuns: 10 });
  });

  test("with both targets is the lower of the two", async () => {
    const [ratio, margin] = [{ loss_ratio: "60%" }, { profit_margin: "18.5%" }];
    const [both, ...each] = await Promise.all([solved({ ...ratio, ...margin }), solved(ratio), solved(margin)]);
    const lower = GROUPS.map((group) => {
      const rates = each.map((results) => rateOf(results, group.join(" / ")));
      expect(rateOf(both, group.join(" / "))).toBe(Math.min(...rates));
      return rates[0] < rates[1];
    });
    expect(new Set(lower).size).toBe(2);
  });

  test("varies by issue age and every class unless told otherwise", async () => {
    const { rows } = (await solved({ loss_ratio: "50%", rate_by: undefined })).toJSON().tables["pricing.rates"];
    expect(rows.map(({ key }) => key)).toContain("46 / rider / F");
    expect(rows).toHaveLength(6);
  });

  test("is shared within a band, and may vary by other columns for a rider", async () => {
    const rate_by = { by: "benefit", values: { base: ["issue_age"], rider: ["sex"] } };
    const results = await solved({ loss_ratio: "50%", age_bands: ["18-49"], rate_by });
    expect(results.toJSON().tables["pricing.rates"].rows.map(({ key }) => key)).toEqual([
      "base / 18-49",
      "rider / M",
      "rider / F",
    ]);
    const { claims, premium } = reference(() => 1, { cells: CELLS.slice(0, 4) });
    expect(rateOf(results, "base / 18-49")).toBe(Math.floor((100 * claims) / premium / 0.5) / 100);
  });

  test("is found for an age with no expected sales", async () => {
    const at = (policies) =>
      solved({ loss_ratio: "50%" }, { cells: [...CELLS, { ...CELLS[0], issue_age: 43, policies }] });
    expect(rateOf(await at(0), "base / 43")).toBe(rateOf(await at(500), "base / 43"));
  });

  test.each([
    [{ profit_margin: "85%" }, {}, "target-unreachable", "take all of the premium"],
    [{ loss_ratio: "50%" }, { policy_fee: 900 }, "target-unreachable", "The policy fee alone"],
    [{}, {}, "missing-key", "profit_margin"],
    [{ loss_ratio: "50%", rate_by: ["sx"] }, {}, "rate-by-unknown", '"sex"'],
    [{ loss_ratio: "50%", age_bands: ["18-44"] }, {}, "age-bands-cells", "issue age 46"],
    [{ loss_ratio: "50%", age_bands: ["18-49", "50+"] }, {}, "age-bands-cells", "50+"],
    [{ loss_ratio: "50%", age_bands: ["young"] }, {}, "age-band-invalid", "young"],
    [{ loss_ratio: "50%", state_minimum: true }, {}, "missing-key", "state_minimum"],
  ])("for %j with %j is refused", async (solve, pricing, code, words) => {
    const diagnostics = await refused(solve, pricing);
    expect(codes(diagnostics)).toEqual([code]);
    expect(diagnostics[0].message).toContain(words);
    expect(diagnostics[0].place.line).toBeGreaterThan(0);
  });
});

describe("rates by state", () => {
  const form = { number: "CI-1", coverage: "critical-illness", renewability: "guaranteed-renewable" };
  const filed = (states, more) => ({ states, form, ...more });
  const IN_WASHINGTON = [
    "standards.WA.margin",
    "sensitivity.scenarios[persistency_up].anticipated",
    "pricing.average_premium",
  ];

  test.each([
    ["its minimum", { state_minimum: true }, {}, { policy_fee: 12 }],
    ["its own target", {}, { by_state: { WA: { pricing: { solve: { loss_ratio: "60%" } } } } }, { policy_fee: 12 }],
    ["its minimum, with no fee,", { state_minimum: true }, {}, {}],
  ])("a state at %s has, among the others, the results of a filing for it alone", async (_, solve, more, fee) => {
    const all = await solved({ loss_ratio: "55%", ...solve }, fee, filed(["IA", "WA"], more));
    const alone = await solved({ loss_ratio: "60%" }, fee, filed(["WA"]));
    for (const address of IN_WASHINGTON) {
      expectNear(all, address.startsWith("standards") ? address : `by_state.WA.${address}`, numberAt(alone, address));
    }
    expectNear(
      all,
      "standards.IA.margin",
      numberAt(await solved({ loss_ratio: "55%" }, fee, filed(["IA"])), "standards.IA.margin"),
    );
  });

  test("a state's own claim costs and size of sensitivity are not taken from the general ones", async () => {
    const target = { pricing: { solve: { loss_ratio: "60%" } } };
    for (const own of [{ assumptions: { priced: { selection: "130%" } } }, { sensitivity: { persistency: "7%" } }]) {
      const by_state = { WA: { ...target, ...own } };
      const [all, alone] = await Promise.all(
        [["IA", "WA"], ["WA"]].map((states) => solved({ loss_ratio: "55%" }, {}, filed(states, { by_state }))),
      );
      for (const address of IN_WASHINGTON.slice(1)) expectNear(all, `by_state.WA.${address}`, numberAt(alone, address));
    }
  });

  test("a minimum that rises with the average premium is met", async () => {
    const solvedFor = async (units) => {
      const cells = CELLS.map((cell) => ({ ...cell, units: cell.units * units }));
      const results = await solved({ loss_ratio: "40%", state_minimum: true }, { cells }, filed(["VA"]));
      expect(results.value("check:standards.VA.anticipated")).toBe("pass");
      return numberAt(results, "pricing.target_loss_ratio");
    };
    expect([await solvedFor(2), await solvedFor(20)]).toEqual([0.5, 0.55]);
  });

  test("where state is a class, each state is tested on its own cells", async () => {
    const cells = [
      ["IA", 100],
      ["WA", 200],
    ].map(([state, premium]) => ({ state, issue_age: 40, to_age: 41, policies: 1, premium }));
    const pricing = { assumptions: "a", by: ["state"], cells };
    const filing = (states) => ({ ...filed(states), assumptions: { a: { interest: 0, claim_cost: 95 } }, pricing });
    const results = await computed(filing(["IA", "WA"]));
    expect([results.value("check:standards.IA.anticipated"), results.value("check:standards.WA.anticipated")]).toEqual([
      "pass",
      "fail",
    ]);
    expect(codes(await refusal(filing(["IA", "VA"])))).toEqual(["pricing-state-missing"]);
  });
});

describe("the rate pages", () => {
  const premium = { by: "benefit", values: { base: { by: "sex", values: { M: 7.13, F: 6.5 } }, rider: 15 } };
  const settings = { effective: "2027-01-01", modal_factors: { monthly: 0.0875 }, labels: { sex: { F: "Female" } } };
  const pages = (rate_pages, more) =>
    block({ premium, policy_fee: 12, rate_pages: { ...settings, ...rate_pages } }, {}, { memorandum: false, ...more });

  test("work out the premium of the largest cell, or of the insured that is named", async () => {
    expectNear(await computed(pages(), FILES), "pricing.rate_pages.example[total].premium", 20 * 6.5 + 12);
    const example = { insured: { sex: "M" }, units: { by: "benefit", values: { base: 7.5, rider: 1 } } };
    const results = await computed(pages({ example }), FILES);
    expectNear(results, "pricing.rate_pages.example[total].premium", 53.48 + 15 + 12);
    expectNear(results, "pricing.rate_pages.modes[monthly].payment", 7.04);
    expect(documentText(results, "rates")).toMatch(/January 1, 2027.*\$12\.00.*Female 6\.50/);
  });

  test("give each state its own rates, and say which states the general ones are not for", async () => {
    const by_state = { WA: { pricing: { premium: { values: { rider: 14 } } } } };
    const standards = Object.fromEntries(
      ["IA", "WA"].map((code) => [code, { minimum_loss_ratio: "50%", citation: "A rule" }]),
    );
    const results = compute(await load(filingWith(pages({}, { states: ["IA", "WA"], standards, by_state }), FILES)));
    const { files } = await render(results, { only: ["csv"] });
    const text = (name) => new TextDecoder().decode(files.get(name)).trim().split("\r\n");
    expect(text("WA/rates.csv")).toEqual([
      "state,benefit,sex,rate,effective,policy_fee",
      "WA,base,M,7.13,2027-01-01,12.00",
      "WA,base,F,6.50,2027-01-01,12.00",
      "WA,rider,,14.00,2027-01-01,",
    ]);
    expect(text("IA/rates.csv").at(-1)).toBe("IA,rider,,15.00,2027-01-01,");
    expect(text("rates.csv")).toEqual([...text("IA/rates.csv"), ...text("WA/rates.csv").slice(1)]);
    expect(documentText(results, "rates")).toContain("do not apply to Washington");
  });

  test("warn of a modal factor for another mode, and of issue ages with no rate", async () => {
    expect(warnings(await computed(pages({ modal_factors: { monthly: 1.05 } }), FILES))).toEqual([
      "modal-factor-unlikely",
    ]);
    const more = { form: { issue_ages: { from: 40, to: 46 } }, memorandum: false };
    expect(warnings(await solved({ loss_ratio: "50%" }, { rate_pages: settings }, more))).toEqual(["rates-lack-ages"]);
    const banded = { loss_ratio: "50%", age_bands: ["40-44", "45+"] };
    expect(warnings(await solved(banded, { rate_pages: settings }, more))).toEqual([]);
  });

  test("refuse an insured with no rate, or with several", async () => {
    for (const insured of [{ sex: "U" }, { benefit: "base" }]) {
      expect(codes(await refusal(pages({ example: { insured } }), FILES))).toEqual(["rate-example"]);
    }
  });

  test("take the cells' own premiums as rates per unit, unless two cells are alike", async () => {
    const cell = { issue_age: 40, to_age: 42, policies: 1, units: 4, premium: 50 };
    const filing = (cells) => ({
      assumptions: { a: { interest: 0, claim_cost: 6 } },
      pricing: { assumptions: "a", cells, rate_pages: settings },
    });
    expectNear(await computed(filing([cell])), "pricing.rates[40].rate", 12.5);
    expect(codes(await refusal(filing([cell, cell])))).toEqual(["rate-pages-cells-alike"]);
  });
});
