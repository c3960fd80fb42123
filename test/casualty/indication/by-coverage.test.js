/** A personal auto filing as its data is kept: a series, a column of rate changes and a triangle for each coverage. */

import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { compute, load, render } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, filingWith, refusal, warnings } from "../../support/filing.js";

const expenses = { variable: "25%", profit: "5%" };
const found = (results) => warnings(results).filter((code) => code !== "narrative-missing");
const year = (more) => ({ year: 2025, earned_premium: 1000, ultimate_losses: 700, ...more });
const coverages = ["BI", "PD"].map((coverage) => year({ coverage }));

describe("trend by class", () => {
  const series = (classes, growth) =>
    [0, 1, 2].map((i) => ({ ...classes, period: 2023 + i, value: 100 * growth ** i }));
  const data = [...series({ coverage: "PD" }, 1.5), ...series({ coverage: "BI" }, 2)];
  const filing = (cost, more) => ({
    trend: { cost },
    indication: {
      effective: "2026-07-01",
      by: "coverage",
      data: coverages,
      loss_trend: { fit: "cost" },
      expenses,
      ...more,
    },
  });

  it("gives each coverage the fit to its own series", async () => {
    const results = await computed(filing({ by: ["coverage"], data }));
    expectNear(results, "trend.cost.class.BI.annual", 1);
    expectNear(results, "indication.class.BI.loss_ratio", 0.7 * 2 ** 2);
    expectNear(results, "indication.class.PD.loss_ratio", 0.7 * 1.5 ** 2);
    expect(documentText(results, "memorandum")).toMatch(/PD 50\.00% 1\.00 BI 100\.00% 1\.00/);
  });

  it("compares each of the fits that are asked for", async () => {
    const bent = data.map((row, i) => (i === 0 ? { ...row, value: 225 } : row));
    const results = await computed({ trend: { cost: { by: ["coverage"], data: bent, points: [3, 2] } } });
    expectNear(results, "trend.cost[PD].annual_3", 0);
    expectNear(results, "trend.cost[PD].annual_2", 0.5);
  });

  it("prints only the state's own series, and uses the others' for the complement", async () => {
    const cost = { by: ["state"], data: [...series({ state: "IA" }, 2), ...series({ state: "NE" }, 1.5)] };
    const more = { by: "state", data: ["IA", "NE"].map((state) => year({ state })) };
    const credibility = { weight: "50%", complement: "other-states" };
    const results = await computed({ states: ["IA"], ...filing(cost, { ...more, credibility }) });
    expectNear(results, "indication.countrywide_loss_ratio", 0.7 * 1.5 ** 2);
    expect(documentText(results, "exhibits")).toContain("Cost, Iowa");
    expect(documentText(results, "exhibits")).not.toContain("Nebraska");
  });

  it.each([
    [{ by: ["coverage"], data: data.slice(0, 3) }, {}, "indication-class-missing"],
    [{ by: ["coverage"], data }, { by: "none", data: [year()] }, "trend-divided"],
    [{ by: ["coverage"], data: data.toSpliced(1, 1) }, {}, "class-year-missing"],
    [{ data: { file: "t.csv" } }, {}, "trend-several-series"],
  ])("refuses %j", async (cost, more, code) => {
    const files = { "t.csv": "Coverage,period,value\nBI,2024,5\nBI,2025,6\nPD,2024,7\nPD,2025,9\n" };
    expect(codes(await refusal(filing(cost, more), files))).toEqual([code]);
  });

  it("refuses a fit whose only series is another state's", async () => {
    const cost = { by: ["state"], data: series({ state: "NE" }, 2) };
    const sections = filing(cost, { by: undefined, data: [year()] });
    expect(codes(await refusal({ states: ["IA"], ...sections }))).toEqual(["trend-divided"]);
    expectNear(await computed({ states: ["NE"], ...sections }), "indication.loss_ratio", 0.7 * 2 ** 2);
  });

  it("does not take numbered quarters for years in silence", async () => {
    const fitted = (more) => ({ trend: { cost: { data: { file: "t.csv" }, ...more } } });
    const files = { "t.csv": "Quarter,Value\n1,100\n2,102\n" };
    expect(warnings(await computed(fitted(), files))).toEqual(["trend-numbered"]);
    expect(warnings(await computed(fitted({ per_year: 4 }), files))).toEqual([]);
    const apart = { "t.csv": "Year,Quarter,Value\n2024,1,5\n2024,2,6\n2025,1,7\n2025,2,8\n" };
    expect(codes(await refusal(fitted(), apart))).toEqual(["trend-year-apart"]);
  });

  it("prints a small frequency to four figures", async () => {
    const rows = [686, 689].map((value, i) => ({ period: 2024 + i, value, per: 96000 }));
    expect(documentText(await computed({ trend: { frequency: { data: rows } } }), "exhibits")).toContain("0.007146");
  });
});

describe("a rate history with a column for each coverage", () => {
  const files = {
    "r.csv": "State,Effective Date,BI,PD,All\nIA,1/1/2026,10%,,4%\nIA,2/1/2026,10%,-5%,1%\nNE,1/1/2026,3%,2%,2.5%\n",
  };
  const history = (columns) => ({
    on_level: { years: [2025], by: ["state"], changes: { file: "r.csv" }, across: { columns } },
  });

  it("takes each column as a history, and a blank as no change", async () => {
    const results = await computed(history(["BI", "PD"]), files);
    expectNear(results, "on_level.class.IA / BI.years[2025].factor", 1.21);
    expectNear(results, "on_level.class.IA / PD.years[2025].factor", 0.95);
    expectNear(results, "on_level.class.NE / PD.years[2025].factor", 1.02);
  });

  it("keeps a coverage whose rates never changed", async () => {
    const blank = { "r.csv": files["r.csv"].replace("-5%", "") };
    expectNear(await computed(history(["BI", "PD"]), blank), "on_level.class.IA / PD.years[2025].factor", 1);
  });

  it.each(["effective", "state"])("refuses %s as a coverage", async (name) => {
    expect(codes(await refusal(history([name, "BI"]), files))).toEqual(["class-name"]);
  });

  it("refuses a column that the file lacks", async () => {
    expect(codes(await refusal(history(["BI", "UM"]), files))).toEqual(["column-missing"]);
  });
});

describe("the trade's headings", () => {
  const reading = { indication: { data: { file: "p.csv" }, expenses } };

  it.each(["Accident Year", "Calendar Year", "AY"])("take %s as the experience year", async (heading) => {
    const results = await computed(reading, { "p.csv": `${heading},Earned Premium,Ultimate Losses\n2025,1000,560\n` });
    expectNear(results, "indication.years[2025].loss_ratio", 0.56);
  });

  it("do not choose between two kinds of year", async () => {
    const files = { "p.csv": "Accident Year,Calendar Year,Earned Premium,Ultimate Losses\n2024,2025,1000,560\n" };
    expect(codes(await refusal(reading, files))).toEqual(["column-repeated"]);
  });
});

describe("catastrophes beside their load", () => {
  const loaded = (heading, more) =>
    computed(
      { indication: { data: { file: "p.csv" }, loads: { catastrophe: "7%", ...more }, expenses } },
      { "p.csv": `year,earned_premium,ultimate_losses,${heading}\n2025,1000,700,140\n` },
    );

  it.each([
    ["Cat Losses", {}, 0.7, ["catastrophes-unread"]],
    ["Cat Losses", { already_excluded: true }, 0.7, []],
    ["Net Cat Losses", {}, 0.7, ["catastrophes-unread"]],
    ["CatLosses", {}, 0.7, ["catastrophes-unread"]],
    ["Paid net of cats", {}, 0.7, []],
    ["Non-Cat Paid", {}, 0.7, []],
    ["Allocated", {}, 0.7, []],
    ["Catastrophe Losses", {}, 0.56, []],
    ["Catastrophe Losses", { already_excluded: true }, 0.7, []],
  ])("under the heading %s, with %j", async (heading, more, ratio, warned) => {
    const results = await loaded(heading, more);
    expectNear(results, "indication.loss_ratio", ratio);
    expect(found(results)).toEqual(warned);
    expect(documentText(results, "memorandum").includes("taken to be without catastrophes")).toBe(ratio === 0.7);
  });
});

describe("two states by coverage", () => {
  const cells = ["IA", "NE"].flatMap((state) => ["BI", "PD"].map((coverage) => ({ state, coverage })));
  const triangle = (size) => [
    { origin: 2024, 12: size, 24: size * 1.5 },
    { origin: 2025, 12: size * 2 },
  ];
  const byState = (IA, NE) => ({ by: "state", values: { IA, NE } });
  const byCoverage = (BI, PD) => ({ by: "coverage", values: { BI, PD } });
  const filing = (more, sections) => ({
    states: ["IA", "NE"],
    development: {
      reported: { data: byState(byCoverage(triangle(200), triangle(100)), byCoverage(triangle(274), triangle(158))) },
    },
    indication: {
      by: ["state", "coverage"],
      data: cells.map((classes) => ({ ...classes, year: 2025, earned_premium: 1000 })),
      losses: "reported",
      weights: ["100%"],
      credibility: { weight: "100%", complement: "countrywide" },
      expenses,
      ...more,
    },
    ...sections,
  });
  const inIowa = async (sections) => compute(await load(filingWith(sections)), { state: "IA" });

  it("keeps the other state's losses and checks out of a state's documents", async () => {
    const results = await inIowa(filing());
    const text = ["exhibits", "memorandum", "handout"].map((kind) => documentText(results, kind)).join();
    expect(text).toContain("Reported, BI: ultimate 900");
    expect(text).not.toMatch(/Nebraska|\bNE\b|1,233|3,294/);
  });

  it("gathers the other state's working on one worksheet", async () => {
    const changes = cells.map((classes) => ({ ...classes, effective: "2025-01-01", change: "5%" }));
    const results = await inIowa(filing({}, { on_level: { years: [2025], by: ["state", "coverage"], changes } }));
    const workbook = (await render(results, { only: ["xlsx"] })).files.get("workbook.xlsx");
    const names = (await new ExcelJS.Workbook().xlsx.load(workbook)).worksheets.map(({ name }) => name);
    expect(names.filter((name) => name.includes("Nebraska"))).toEqual(["Nebraska experience"]);
  });

  it("reports each state's change with the total, and in a state each coverage's", async () => {
    expectNear(await computed(filing()), "indication.change.class.IA", 0.45 / 0.7 - 1);
    expect(documentText(await inIowa(filing()), "handout")).toContain("Indicated rate change, PD (57.1%)");
  });

  it("shows the loads and the complement beside each class's change", async () => {
    const results = await inIowa(filing({ loads: byCoverage("none", { catastrophe: "8%" }) }));
    expectNear(results, "indication.by.coverage[total].loads", 0.04);
    expectNear(results, "indication.by.coverage[BI].complement", 0.711 / 0.7 - 1);
    expectNear(results, "indication.by.coverage[PD].experience_change", 0.38 / 0.7 - 1);
  });

  it("repeats in the memorandum only the checks that do not pass, and no class's name on each line", async () => {
    const text = documentText(await inIowa(filing({ proposed: "-20%" })), "memorandum");
    expect(text).toContain("PD: The proposed change of −20.0% is above");
    expect(text).not.toMatch(/weights add up|BI: Credibility/);
  });

  it("does not call the sum over coverages a number of policyholders", async () => {
    const in_force = cells.map((classes) => ({ ...classes, policies: 10, annual_premium: 1000 }));
    expect(documentText(await inIowa(filing({ in_force })), "exhibits")).toContain(
      "Policies, counted once in each class 20",
    );
  });

  it("gives no one effective date where the states' differ", async () => {
    const dated = (effective) =>
      filing({ effective: "2027-01-01" }, { by_state: { NE: { indication: { effective } } } });
    const summary = async (date) => documentText(await computed(dated(date)), "memorandum");
    expect(await summary("2027-03-01")).not.toContain("January 1, 2027");
    expect(await summary("2027-01-01")).toContain("January 1, 2027");
  });

  it("prints a state's own losses where it takes the countrywide factors", async () => {
    const combined = (a, b) => ({ data: byState(triangle(a), triangle(b)), class_factors: "combined", tail: 1.1 });
    const development = { bi: combined(200, 274), pd: combined(100, 158) };
    const results = await inIowa(filing({ losses: byCoverage("bi", "pd") }, { development }));
    expect(documentText(results, "exhibits")).toMatch(/Ultimates, Iowa.* 2025 12 400 1\.6500 660/);
    expect(documentText(results, "memorandum")).toMatch(/losses of every state together.*tail factor is 1\.100/);
  });

  it("does not offer another state's development as a comparison", async () => {
    const development = Object.fromEntries(
      ["a", "b", "c", "d"].map((name, i) => [name, { data: triangle(100 + 20 * i) }]),
    );
    const losses = byState(byCoverage("a", "b"), byCoverage("c", "d"));
    expect(documentText(await inIowa(filing({ losses }, { development })), "memorandum")).not.toContain(
      "For comparison",
    );
  });
});
