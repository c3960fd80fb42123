/** Rates as they come from a spreadsheet: with dashes, in grids, and under codes that have labels. */
import { describe, expect, it } from "vitest";
import { documentText } from "../render/document-text.js";
import { codes, computed, expectNear, refusal, warnings } from "../support/filing.js";
import { block, FILES } from "./classed-block.js";
import { FUTURE, newForm, PAST, revised } from "./revision/filings.js";

const dashesIn = (results) => results.toJSON().diagnostics.filter(({ code }) => code === "rate-dash");

describe("a dash among rates", () => {
  const priced = (csv) => computed(newForm({}, { cost: { file: "c.csv" } }), { "c.csv": csv });

  it.each([
    ["a list", "age,rate\n40,60\n41,-\n", "age 41"],
    ["a band", "age,rate\n40,60\n41+,$ –\n", "age 41"],
    ["a grid", "Issue age,1,2\n40,60,—\n", "issue age 40, policy year 2"],
    ["the ultimate rates", "Issue age,1,Ultimate,Attained age\n40,60,-,41\n", "age 41"],
  ])("is zero, with a warning where it is used: %s", async (_, csv, where) => {
    const results = await priced(csv);
    expectNear(results, "pricing.anticipated_loss_ratio", 0.3);
    expect(dashesIn(results).map(({ message }) => message)).toEqual([
      expect.stringContaining(`for ${where} is a dash`),
    ]);
  });

  it.each(["age,rate\n40,60\n41,60\n42,-\n", "age,rate\n40,60\n41,0\n"])(
    "draws none if unused, nor does a zero",
    async (csv) => {
      expect(dashesIn(await priced(csv))).toEqual([]);
    },
  );

  it("draws one in any premium rate, since all are filed", async () => {
    const files = { ...FILES, "r.csv": "issue_age,rate\n40-49,9\n50-59,-\n" };
    expect(dashesIn(await computed(block({ premium: { file: "r.csv" } }), files))).toHaveLength(1);
  });
});

describe("a revision's rates in a grid", () => {
  const byPlan = (rows) => ["F", "G"].flatMap((plan) => rows.map((row) => ({ ...row, plan })));
  const increase = { by: "plan", values: { F: "10%", G: "20%" } };
  const filing = (rates, more = { increase }) =>
    revised({ future: byPlan(FUTURE), rates: { file: "r.csv", ...rates }, ...more }, { past: byPlan(PAST) });

  it.each([
    ["F,G", {}],
    ["Plan F,Plan G", {}],
    ["F (annual),G (annual)", { columns: { rate: "{plan} (annual)" } }],
  ])("are read under %s, and a blank is no rate", async (headings, rates) => {
    const results = await computed(filing(rates), {
      "r.csv": `Age,Sex,Area,${headings}\n65,M,1,100,200\n66,M,1,,210\n`,
    });
    expectNear(results, "revision.rates[F / 65 / M / 1].proposed", 110);
    expectNear(results, "revision.rates[G / 66 / M / 1].proposed", 252);
    expect(results.value("revision.rates[F / 66 / M / 1].proposed")).toBeUndefined();
  });

  it("may have several classes in a heading, and warn of a dash", async () => {
    const files = { "r.csv": "Issue Age,Male Non Tobacco,Female Tobacco\n65,100,-\n" };
    const results = await computed(filing({ columns: { rate: "{sex} {tobacco}" } }, { by: ["plan"] }), files);
    expectNear(results, "revision.rates[Male / Non Tobacco / 65].proposed", 110);
    expect(warnings(results)).toContain("rate-dash");
  });

  it("take a class of the revision's data, though the increase is level", async () => {
    const results = await computed(filing({}, { by: ["plan"] }), { "r.csv": "Age,F,G\n65,100,200\n" });
    expectNear(results, "revision.rates[G / 65].proposed", 220);
  });

  it("are refused where the class cannot be told, or no heading fits", async () => {
    const files = { "r.csv": "Age,Annual,Monthly\n65,1200,100\n" };
    expect(codes(await refusal(filing({}, { by: ["plan"] }), files))).toEqual(["rate-grid-unnamed"]);
    expect(codes(await refusal(filing({ columns: { rate: "Plan {plan}" } }), files))).toEqual(["rate-grid-unmatched"]);
  });
});

it("labels are printed in the assumptions and the solved rates, whose addresses keep the codes", async () => {
  const rate_pages = { labels: { sex: { M: "Men", F: "Women" } } };
  const lapse = { by: "sex", values: { M: { file: "lapses.csv" }, F: { file: "lapses.csv" } } };
  const results = await computed(block({ solve: { loss_ratio: "60%" }, rate_pages }, { lapse }), FILES);
  const text = documentText(results, "exhibits");
  for (const words of ["40 / base / Women", "Women / 18-44", "Mortality rate, Men", "Attained age Men Women"])
    expect(text).toContain(words);
  expect(text).not.toMatch(/\b[MF] \/ |\/ [MF]\b/);
  expectNear(results, "pricing.rates[40 / base / F].loss_ratio", 0.6, 0.005);
});

it("a class's headings are worded alike, and several forms are called so", async () => {
  const classes = [
    ["Lifetime", "None"],
    ["3 Year", "Compound"],
  ];
  const cells = classes.map(([period, inflation]) => ({ period, inflation, issue_age: 40, to_age: 42, policies: 1 }));
  const results = await computed({
    form: { number: ["A-1", "A-2"] },
    assumptions: { priced: { interest: "0%", claim_cost: 5 } },
    pricing: { assumptions: "priced", by: ["period", "inflation"], cells, solve: { loss_ratio: "50%" } },
  });
  expect(documentText(results, "rates")).toMatch(
    /Policy forms A-1 and A-2.*Period Lifetime.*Period 3 Year.*Inflation None/,
  );
  expect(documentText(results, "handout")).toContain("of forms A-1 and A-2");
});
