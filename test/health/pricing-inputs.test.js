import { describe, expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { documentText } from "../render/document-text.js";
import { codes, computed, expectNear, refusal, warnings } from "../support/filing.js";

const cell = (benefit, sex, tier, more) => ({
  benefit,
  sex,
  tier,
  issue_age: 7,
  to_age: 9,
  policies: 10,
  ...more,
});
const CELLS = [cell("base", "M", "007"), cell("base", "F", "007"), cell("base", "F", "a, b"), cell("icu", "F", "007")];

/** No interest and no decrements, so a rate is the mean claim cost over the target. */
const form = (set, pricing, more) => ({
  assumptions: { a: { interest: "0%", claim_cost: 4, ...set } },
  pricing: {
    assumptions: "a",
    cells: CELLS,
    by: ["benefit", "sex", "tier"],
    riders: ["icu"],
    solve: { loss_ratio: "50%" },
    rate_pages: { effective: "2027-01-01" },
    ...pricing,
  },
  ...more,
});
const standardsOf = (states) => ({
  states,
  standards: Object.fromEntries(states.map((code) => [code, { minimum_loss_ratio: "50%", citation: "A rule" }])),
  memorandum: false,
});
async function csvLines(results) {
  const { files } = await render(results, { only: ["csv"] });
  return new TextDecoder().decode(files.get("rates.csv")).trim().split("\r\n");
}

describe("a table with a column for each class", () => {
  const files = { "c.csv": 'Tier,Age,Cost M,Cost F\n007,7,1,2\n007,8,3,6\n"a, b",7-8,,5\n' };
  const cost = (rate, more) => ({
    claim_cost: { by: "benefit", values: { base: { file: "c.csv", columns: { rate }, ...more }, icu: 9 } },
  });

  test("gives each cell its own column, and its own rows", async () => {
    const results = await computed(form(cost("Cost {sex}", { scale: "200%" })), files);
    const rates = { "M / 007": 8, "F / 007": 16, "F / a, b": 20 };
    for (const [key, rate] of Object.entries(rates)) expectNear(results, `pricing.rates[7 / base / ${key}].rate`, rate);
    expect(documentText(results, "exhibits")).toContain("c.csv, times the scale below; by sex and tier");
    expect(documentText(results, "exhibits")).not.toContain("Cost M");
  });

  test("needs a column only for the cells that read it", async () => {
    const claim_cost = { by: "sex", values: { F: { file: "c.csv", columns: { rate: "{sex} {benefit}" } }, M: 1 } };
    const results = await computed(form({ claim_cost }), { "c.csv": "Age,F base,F icu\n7-8,2,3\n" });
    expectNear(results, "pricing.rates[7 / icu / F / 007].rate", 6);
  });

  test.each([
    ["Cost {gender}", {}, "class-undeclared"],
    ["Rate {sex}", {}, "column-missing"],
    ["Cost {sex}", { override: { 7: 1 }, where: { Tier: "007" } }, "override-classes"],
  ])("refuses %s with %j", async (heading, more, code) => {
    expect(codes(await refusal(form(cost(heading, more)), files))).toContain(code);
  });
});

test("a claim factor multiplies the claim cost beside selection and trend, in rates and reserves", async () => {
  const set = {
    selection: ["50%", "100%"],
    trend: { claims: "25%" },
    claim_factor: { by: "tier", values: { "007": 1, "a, b": 1.6 } },
  };
  const results = await computed(form(set, { reserves: { held: { assumptions: "a", method: "net-level" } } }));
  expectNear(results, "pricing.rates[7 / base / F / 007].rate", 2 + 5);
  expectNear(results, "pricing.rates[7 / base / F / a, b].rate", 11.2);
  expectNear(results, "pricing.reserves.held[1].reserve", 1.5 * (30 + 16));
});

describe("a form warns", () => {
  const spent = { expenses: { commission: "45%" } };
  const pages = (more) => ({ rate_pages: { effective: "2027-01-01", ...more } });
  const insured = { sex: "F", tier: "007", issue_age: 7 };
  test.each([
    ["rider-outlasts-base", {}, { cells: CELLS.with(3, cell("icu", "F", "007", { to_age: 10 })) }],
    ["rider-shares-rate", {}, { solve: { loss_ratio: "50%", rate_by: ["sex"] } }],
    ["margin-missed", spent, { solve: { loss_ratio: "50%", profit_margin: "6%" } }],
    ["margin-missed", spent, { solve: { loss_ratio: "56%" } }],
    ["rate-pages-class-unknown", {}, pages({ labels: { gender: { F: "Female" } } })],
    ["rate-pages-class-unknown", {}, pages({ example: { insured: { ...insured, tobacco: "N" } } })],
  ])("of %s", async (code, set, pricing) => {
    expect(warnings(await computed(form(set, pricing)))).toEqual([code]);
  });

  test.each([
    { solve: { loss_ratio: "50%", profit_margin: "5%" } },
    { solve: { profit_margin: "-5%" } },
    { solve: { loss_ratio: "50%", rate_by: ["benefit"] }, ...pages({ labels: { sex: { F: "Female" } } }) },
    { riders: ["ICU"], ...pages({ example: { insured } }) },
  ])("of nothing with %j", async (pricing) => {
    expect(warnings(await computed(form(spent, pricing)))).toEqual([]);
  });
});

test("rates.csv for several states has each state's own rows, with codes and bands as typed", async () => {
  const by_state = { WA: { pricing: { policy_fee: 1, solve: { loss_ratio: "80%" } } } };
  const solve = { loss_ratio: "50%", rate_by: ["benefit", "tier", "issue_age"], age_bands: ["5-9"] };
  expect(await csvLines(await computed(form({}, { solve }, { ...standardsOf(["IA", "WA"]), by_state })))).toEqual([
    "state,benefit,tier,issue_age,rate,effective,policy_fee",
    "IA,base,007,5-9,8.00,2027-01-01,",
    'IA,base,"a, b",5-9,8.00,2027-01-01,',
    "IA,icu,007,5-9,8.00,2027-01-01,",
    "WA,base,007,5-9,4.00,2027-01-01,1.00",
    'WA,base,"a, b",5-9,4.00,2027-01-01,1.00',
    "WA,icu,007,5-9,5.00,2027-01-01,",
  ]);
});

test("the rate pages call a rider one, and let a tier in words stand alone if they all can", async () => {
  const cells = [...CELLS, cell("base", "F", "Insured + 1")];
  const text = documentText(await computed(form({}, { cells })), "rates");
  expect(text).toContain("Icu rider: annual rates");
  expect(text).toMatch(/Tier 007.*Tier Insured \+ 1/);
  const inWords = cells.map((cell) => ({
    ...cell,
    tier: cell.tier.replace("007", "Single").replace("a, b", "Family"),
  }));
  expect(documentText(await computed(form({}, { cells: inWords })), "rates")).toContain("Single Family Insured + 1");
});

test("a grid of rates by issue age and year has the same places in every column", async () => {
  const files = { "l.csv": "Issue age,1,2+\n0-9,0.3,0.1275\n" };
  expect(documentText(await computed(form({ lapse: { file: "l.csv" } }), files), "exhibits")).toMatch(
    /30\.00% 12\.75%/,
  );
});

test("a rider that is sold needs base policies that are, and not only a base cell", async () => {
  const unsold = CELLS.with(1, cell("base", "F", "007", { policies: 0 }));
  expect(codes(await refusal(form({}, { cells: unsold })))).toEqual(["rider-no-base"]);
  const cells = unsold.with(3, cell("icu", "F", "007", { policies: 0 }));
  expectNear(await computed(form({}, { cells })), "pricing.rates[7 / icu / F / 007].rate", 8);
});

describe("a state's own target", () => {
  const filed = (states) => ({ states, form: { coverage: "cancer", renewability: "GR" }, memorandum: false });
  const solve = { loss_ratio: "40%", state_minimum: true };

  test("takes its premium band from a premium that includes the fee", async () => {
    const results = await computed(form({}, { solve, policy_fee: 2 }, filed(["VA"])));
    expectNear(results, "pricing.trial_premium", (40 * 4) / 0.5 / 30);
  });

  test.each(["3%", "4%", "4.5%", "7%"])("passes where the rate is exact to the cent, at %s", async (interest) => {
    const results = await computed(form({ interest, lapse: "13%", claim_cost: 12 }, { solve }, filed(["WA"])));
    expectNear(results, "pricing.rates[7 / base / F / 007].rate", 20);
    expect(results.value("check:standards.WA.anticipated")).toBe("pass");
  });

  test("may be a margin in place of the general loss ratio", async () => {
    const by_state = { WA: { pricing: { solve: { loss_ratio: null, profit_margin: "60%" } } } };
    const results = await computed(form({}, {}, { ...filed(["WA"]), by_state }));
    expectNear(results, "pricing.rates[7 / base / F / 007].rate", 10);
  });
});

describe("a projection from the company's own model", () => {
  const files = {
    "p.csv": "State,Policy Year,Earned Premium,Incurred Claims\nIA,1,100,80\nWA,1,100,40\n",
    "r.csv": "Benefit,Issue age,Rate\nbase,18-39,10\nicu,18-39,2\nicu,40-64,3\nbase,40-64,20.5\n",
  };
  const own = (pricing, states = ["IA", "WA"]) => ({
    assumptions: { a: { interest: "0%" } },
    pricing: { assumptions: "a", projection: { file: "p.csv" }, ...pricing },
    ...standardsOf(states),
  });

  test("tests each state on its own rows", async () => {
    const results = await computed(own(), files);
    expectNear(results, "standards.IA.margin", 0.3);
    expectNear(results, "standards.WA.margin", -0.1);
  });

  test("adds the states up if it is told to, or with a warning if a filed state has no rows", async () => {
    const added = await computed(own({ projection: { file: "p.csv", add_over: "State" } }), files);
    expectNear(added, "standards.WA.margin", 0.1);
    expect(warnings(await computed(own({}, ["IA", "TN"]), files))).toContain("rows-pooled");
  });

  test("files the rates that are given with it", async () => {
    const rate_pages = { effective: "2027-01-01", example: { insured: { issue_age: 45 }, units: 10 } };
    const results = await computed(
      own({ rates: { file: "r.csv" }, riders: ["icu"], policy_fee: 5, rate_pages }),
      files,
    );
    expectNear(results, "pricing.rate_pages.example[total].premium", 205 + 30 + 5);
    expect(documentText(results, "rates")).toContain("Iowa and Washington");
    expect(await csvLines(results)).toContain("WA,base,40-64,20.50,2027-01-01,5.00");
  });

  test("needs rates for a fee, and cells take theirs from premium", async () => {
    expect(codes(await refusal(own({ policy_fee: 5 }), files))).toEqual(["missing-key"]);
    expect(codes(await refusal(form({}, { rates: { file: "r.csv" } }), files))).toEqual(["keys-conflict"]);
  });
});
