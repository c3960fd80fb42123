import { describe, expect, it } from "vitest";
import { documentText } from "../render/document-text.js";
import { codes, computed, expectNear, refusal, warnings } from "../support/filing.js";

const cell = (sex, more) => ({ sex, issue_age: 40, to_age: 42, policies: 10, premium: 100, ...more });
const filing = (set, pricing, sets) => ({
  assumptions: { priced: { interest: "0%", claim_cost: 50, ...set }, ...sets },
  pricing: { assumptions: "priced", by: ["sex"], cells: [cell("F"), cell("M")], ...pricing },
});
const RATIO = "pricing.anticipated_loss_ratio";
const labelled = (labels) => ({ rate_pages: { effective: "2027-01-01", labels } });

describe("cells whose columns are mapped", () => {
  const columns = { sex: "Gender", policies: "Count" };
  const withColumn = (heading, values, more) =>
    computed(filing({}, { cells: { file: "cells.csv", columns: { ...columns, ...more } } }), {
      "cells.csv": `Gender,issue_age,to_age,Count,premium,${heading}\n${["F,30", "F,45", "M,30", "M,45"]
        .map((who, i) => `${who},50,10,200,${values[i]}\n`)
        .join("")}`,
    });

  it.each([
    ["Avg Units", [2, 2, 3, 3], ["column-unread"]],
    ["Face Amount", [2, 3, 4, 5], ["column-unread"]],
    ["Pay Years", [5, 5, 5, 5], ["column-unread"]],
    ["Area", ["A", "B", "B", "A"], ["cells-class-undeclared"]],
    ["Age Band", ["18-39", "40-49", "18-39", "40-49"], []],
    ["Description", ["Women", "Women", "Men", "Men"], []],
    ["% of sales", ["20%", "30%", "30%", "20%"], []],
  ])("beside %s", async (heading, values, expected) => {
    expect(warnings(await withColumn(heading, values))).toEqual(expected);
  });

  it("the remedy reads the units", async () => {
    const results = await withColumn("Avg Units", [2, 2, 2, 2], { units: "Avg Units" });
    expect(warnings(results)).toEqual([]);
    expectNear(results, RATIO, 0.5);
  });
});

it("a model's expenses under other headings are warned of, and its classes print in words", async () => {
  const pricing = { cells: undefined, projection: { file: "model.csv" }, rates: { file: "rates.csv" } };
  const sections = JSON.parse(
    JSON.stringify(filing({ claim_cost: undefined }, { ...pricing, ...labelled({ sex: { F: "Women" } }) })),
  );
  const results = await computed(sections, {
    "model.csv":
      "sex,year,earned_premium,incurred_claims,Commission,Admin,Prem Tax,Pre-tax profit\nF,1,100,60,9,8,2,21\n",
    "rates.csv": "sex,rate\nF,10\n",
  });
  const found = results.toJSON().diagnostics.filter(({ code }) => code === "column-unread");
  expect(found.map(({ message }) => /columns: \{ (.*?) \}/.exec(message)[1])).toEqual([
    "commissions: Commission",
    "premium_tax: Prem Tax",
    "other_expenses: Admin",
  ]);
  expect(documentText(results, "exhibits")).toMatch(/Women 100 60 60\.0%/);
});

describe("a rate file's own spelling of a class", () => {
  const across = { file: "costs.csv", columns: { rate: "{sex}" } };
  it.each([
    ["across", across, "age,Male,Female\n40+,20,60\n", {}],
    ["down", { file: "costs.csv" }, "sex,rate\nMale,20\nFemale,60\n", {}],
    ["in the labels' words", across, "age,Men,Women\n40+,20,60\n", labelled({ sex: { F: "Women", M: "Men" } })],
    ["not as a column's letter", across, "age,Male,Female,Old male,Old female,Unisex\n40+,20,60,1,2,40\n", {}],
    ["as typed, before any other", across, "age,Female,F,M\n40+,99,60,20\n", {}],
  ])("%s", async (_, claim_cost, text, pricing) => {
    const results = await computed(filing({ claim_cost }, pricing), { "costs.csv": text });
    expectNear(results, "pricing.by.sex[F].anticipated_loss_ratio", 0.6);
    expectNear(results, "pricing.by.sex[M].anticipated_loss_ratio", 0.2);
  });

  it.each(["age,Male,Other\n40+,20,60\n", "age,M,V,W,X,Y\n40+,20,1,2,3,4\n"])("is still needed", async (text) => {
    const found = await refusal(filing({ claim_cost: across }), { "costs.csv": text });
    expect(codes(found)).toEqual(["column-missing"]);
  });
});

it.each([
  [{ scale: "0.001" }, []],
  [{ unit: "0.001" }, []],
  [{ scale: "80%", unit: "0.001" }, []],
  [{ scale: "80%" }, ["unit-in-title"]],
  [{ scale: "0.001", unit: "0.001" }, ["scaled-twice"]],
])("a table per 1,000 with %o", async (options, expected) => {
  const files = { "q.csv": "Mortality rates per 1000\n\nage,rate\n40,0.5\n41,0.6\n" };
  expect(warnings(await computed(filing({ mortality: { file: "q.csv", ...options } }), files))).toEqual(expected);
});

it.each([
  ["1", ["rate-continued"]],
  ["1+", []],
])("a table that ends with policy year %s", async (last, expected) => {
  const files = { "w.csv": `duration,rate\n${last},10%\n` };
  expect(warnings(await computed(filing({ lapse: { file: "w.csv" } }), files))).toEqual(expected);
});

describe("the assumptions exhibit", () => {
  const files = {
    "base.csv": "age,rate\n40,31\n41,32\n",
    "rider.csv": "age,x F,x M,y F,y M\n40-44,7,8,9,10\n",
    "factors.csv": "sex,rate\nF,1.1\nM,1.2\n",
  };
  const rider = { file: "rider.csv", columns: { rate: "{benefit} {sex}" } };
  const set = {
    claim_cost: { by: "benefit", values: { base: { file: "base.csv" }, x: rider, y: rider } },
    claim_factor: { file: "factors.csv" },
    expenses: { premium_tax: "2%" },
  };
  const pricing = {
    by: ["benefit", "sex"],
    cells: ["base", "x", "y"].flatMap((benefit) => [cell("F", { benefit }), cell("M", { benefit })]),
    reserves: { held: { assumptions: "valued", method: "net-level" } },
    ...labelled({ benefit: { x: "Surgery" }, sex: { F: "Women" } }),
  };
  const sets = { valued: { extends: "priced", lapse: ["8%", "4%"] } };
  const text = async () => documentText(await computed(filing(set, pricing, sets), files), "exhibits");

  it("keeps single ages apart from bands, and says whose each source is", async () => {
    const printed = await text();
    expect(printed).toMatch(/40 31\.00 41 32\.00/);
    expect(printed).toContain("40-44 7.00 8.00 9.00 10.00");
    expect(printed).toMatch(/Claim cost per unit, Surgery rider\.csv; by sex/);
    expect(printed).toContain("Claim factor by sex (priced)");
  });

  it("does not print again what a set inherits", async () => {
    const printed = await text();
    expect(printed).toContain("As in the priced basis Claim cost per unit, claim factor and premium tax rate");
    expect(printed.match(/31\.00/g)).toHaveLength(1);
    expect(printed).toMatch(/1 8\.0% 2 4\.0%/);
  });

  it("lists the cells in the filing's words", async () => {
    expect(await text()).toContain("3 Surgery Women 40 42");
  });
});

it("a set's own table is printed, though an earlier set has one of that kind", async () => {
  const reserves = { held: { assumptions: "valued", method: "net-level" } };
  const sets = { valued: { extends: "priced", claim_cost: [61, 62] } };
  const printed = documentText(await computed(filing({}, { reserves }, sets)), "exhibits");
  expect(printed).toContain("1 61.00 2 62.00");
  expect(printed).not.toContain("As in the priced basis");
});

it("a scale answers a heading that says per 1,000", async () => {
  const mortality = { file: "q.csv", columns: { rate: "Rate per 1000" }, scale: "0.001" };
  const results = await computed(filing({ mortality }), { "q.csv": "age,Rate per 1000\n40,500\n41,600\n" });
  expect(warnings(results)).toEqual([]);
  expectNear(results, "pricing.projection[2].policies", 10);
});

it("a column that looks like units draws no warning once the units are read", async () => {
  const files = { "cells.csv": "sex,issue_age,to_age,policies,premium,units,Total Units\nF,40,42,10,200,2,20\n" };
  expect(warnings(await computed(filing({}, { cells: { file: "cells.csv" } }), files))).toEqual([]);
});
