import { describe, expect, it } from "vitest";
import { codes, warnings } from "../../support/filing.js";
import { developed, refused, rowsOf } from "./triangles.js";

const data = { file: "t.csv" };
const triangle = async (csv, config = {}) =>
  rowsOf(await developed({ data, ...config }, { "t.csv": csv }), "development.t.triangle");
const ANNUAL = [
  { origin: "2021", 12: "100", 24: "150" },
  { origin: "2022", 12: "110" },
];

describe("one triangle, however it is written", () => {
  it.each([
    ["by age", "origin,age,value\n2022,12,110\n2021,24,150\n2021,12,100\n"],
    ["by valuation year", "origin,valuation,value\n2021,2021,100\n2021,2022,150\n2022,2022,110\n"],
    [
      "by date",
      "origin,valuation,value\n2021-01-01,2021-12-31,100\n2021-01-01,1/1/2023,150\n2022-01-01,12/31/2022,110\n",
    ],
    ["in parts that add up", "origin,age,value\n2021,12,60\n2021,12,40\n2021,24,150\n2022,12,110\n"],
    ["with a cell not yet observed", "origin,age,value\n2021,12,100\n2021,24,150\n2022,12,110\n2022,24,\n"],
    ["laid out by age", "Accident year,12,24\n2021,100,150\n2022,110\n"],
    ["laid out with units on the ages", "AY,12 months,24 months\n2021,100,150\n2022,110,\n"],
    ["laid out by valuation", "origin,2021,2022\n2021,100,150\n2022,,110\n"],
    ["with zeros before an origin begins", "origin,2021,2022\n2021,100,150\n2022,0,110\n"],
    ["as increments", "origin,12,24\n2021,100,50\n2022,110\n", { incremental: true }],
    ["with ages in years", "origin,1,2\n2021,100,150\n2022,110\n", { age_unit: "years" }],
    [
      "by fiscal year",
      "origin,valuation,value\n2021,2021-06-30,100\n2021,2022-06-30,150\n2022,2022,110\n",
      { fiscal_year_end: 6 },
    ],
    [
      "as transactions",
      "origin,valuation,value\n2021-03-09,2021-04-02,70\n2021-11-30,2021-12-31,30\n2021-03-09,2022-01-01,50\n2022-02-02,2022-12-15,110\n",
      { incremental: true, origin_period: "year", development_period: "year" },
    ],
    [
      "by quarter, grouped into years",
      "origin,valuation,value\n2021 Q1,2021 Q2,9\n2021 Q1,2021 Q4,60\n2021 Q3,2021 Q4,40\n2021 Q1,2022 Q4,90\n2021 Q3,2022 Q4,60\n2022 Q2,2022 Q4,110\n",
      { origin_period: "year", development_period: "year" },
    ],
  ])("%s", async (_, csv, config) => {
    expect(await triangle(csv, config)).toEqual(ANNUAL);
  });
});

it("takes any first age, and origins and ages of different lengths", async () => {
  expect(await triangle("origin,valuation,value\n2021,2022 Q1,5\n2021,2022 Q2,6\n")).toEqual([
    { origin: "2021", 15: "5", 18: "6" },
  ]);
  expect(await triangle("origin,valuation,value\n2021 Q3,2021,5\n2021 Q4,2021,4\n")).toEqual([
    { origin: "2021 Q3", 6: "5" },
    { origin: "2021 Q4", 3: "4" },
  ]);
});

it("takes an absent increment as zero only when told to", async () => {
  const csv = "origin,age,value\n2020,12,5\n2020,36,2\n2021,12,4\n2021,24,1\n2022,12,3\n";
  expect(codes(await refused({ data, incremental: true }, { "t.csv": csv }))).toEqual(["increment-blank"]);
  const [first] = await triangle(csv, { incremental: true, blank_is_zero: true });
  expect(first).toEqual({ origin: "2020", 12: "5", 24: "5", 36: "7" });
});

it("warns of an origin that stops short of the latest diagonal, but not of one past the last age", async () => {
  const warned = async (csv) => warnings(await developed({ data }, { "t.csv": csv }));
  expect(await warned("origin,12,24\n2020,1,2\n2021,1\n2022,1\n")).toEqual(["origin-stale"]);
  expect(await warned("origin,12,24\n2020,1,2\n2021,1,2\n2022,1\n")).toEqual([]);
});

it.each([
  ["origin,12,24\n2019,1,2\n2021,1\n", {}, "period-missing filing.yaml"],
  ["origin,12,24\n2021,1,2\n2021,1\n", {}, "period-repeated t.csv:3"],
  ["origin,12,2y4,36\n2021,1,2,9\n", {}, "triangle-heading t.csv:1"],
  ["origin,Paid 12,Paid 24,Case 12,Case 24\n2021,1,2,3,\n", {}, "triangle-heading-repeated t.csv:1", 2],
  ["origin,valuation,value\n2021,21,1\n2021,22,2\n2022,22,1\n", {}, "valuation-short-year t.csv:2"],
  ["origin,value\n2021,1\n", {}, "triangle-undated t.csv:2"],
  ["origin,age,value\n2021,12,\n", {}, "measure-missing filing.yaml"],
  ["origin,age,value\n2021,12,1\n", { valued_at: 2020 }, "triangle-empty filing.yaml"],
  ["origin,age,value\n2021,12,1\n", { valued_at: "2021-12-15" }, "valuation-date filing.yaml"],
  ["origin,age,value\n2021,12,1\n", { adjust: {} }, "no-value filing.yaml"],
  ["origin,age,value\n2021,12,1\n", { tail: "5%" }, "out-of-range filing.yaml"],
  ["origin,age,value\n2021,-12,1\n", {}, "age-not-positive t.csv:2"],
  ["origin,valuation,value\n2021,2021,1\n2021,2020,1\n", {}, "age-not-positive t.csv:3"],
  ["origin,age,valuation,value\n2021,1,2021,1\n", {}, "age-disagrees t.csv:2"],
  ["origin,valuation,value\n2021,2021-12-15,1\n", {}, "valuation-date t.csv:2"],
  ["origin,age,value\n2021-03-09,12,1\n", {}, "origin-date t.csv:2"],
  ["origin,age,value\n2021,12,1\n2022 Q1,3,1\n", {}, "origin-grain t.csv:3"],
  ["origin,age,value\n2021,12,1\n", { origin_period: "quarter" }, "origin-grain t.csv:2"],
  ["origin,age,value\n2021,12,1\n", { blank_is_zero: true }, "blank-is-zero-cumulative filing.yaml"],
  [
    "origin,valuation,value\n2021 Q1,2021,1\n2021 Q2,2021,1\n2021 Q1,2022,2\n",
    { origin_period: "year" },
    "origin-part-missing t.csv:4",
  ],
])("refuses %j %j", async (csv, config, fault, times = 1) => {
  const found = await refused({ data, ...config }, { "t.csv": csv });
  expect(
    found.map(({ code, place }) => `${code} ${place.file}${place.file === "t.csv" ? `:${place.line}` : ""}`),
  ).toEqual(Array(times).fill(fault));
});

describe("a triangle padded out to a square", () => {
  it.each(["0", "-"])("with %s is refused, until its valuation is given", async (filler) => {
    const csv = `origin,12,24\n2021,100,150\n2022,110,${filler}\n`;
    const [fault] = await refused({ data }, { "t.csv": csv });
    expect([fault.code, fault.place.line]).toEqual(["triangle-padded", 3]);
    expect(fault.message).toContain("after December 31, 2022");
    expect(await triangle(csv, { valued_at: 2022 })).toEqual(ANNUAL);
    expect((await triangle(csv, { valued_at: 2023 }))[1]).toEqual({ origin: "2022", 12: "110", 24: "0" });
  });

  it("draws a warning where the zeros are increments, which may be real", async () => {
    const results = await developed(
      { data, incremental: true },
      { "t.csv": "origin,12,24\n2021,100,50\n2022,110,0\n" },
    );
    expect(warnings(results)).toEqual(["increments-padded"]);
  });

  it("is not a triangle whose own latest diagonal is zero", async () => {
    expect(await triangle("origin,12,24\n2021,5,0\n2022,0\n")).toHaveLength(2);
  });
});

describe("values that are read as increments", () => {
  const warned = async (row, incremental = true) => {
    const lines = row.map((_, origin) => [2020 + origin, ...row.slice(0, row.length - origin)].join());
    const csv = `origin,${row.map((_, at) => 12 * (at + 1))}\n${lines.join("\n")}\n`;
    return warnings(await developed({ data, incremental }, { "t.csv": csv })).includes("increments-cumulative");
  };

  it.each([
    ["rise to a level", [100, 150, 170, 175, 175]],
    ["fall a little, with recoveries", [100, 150, 148, 146, 145]],
    ["fall once in ten steps", [100, 150, 170, 175, 120]],
  ])("draw a warning if they %s, as running totals do", async (_, row) => {
    expect([await warned(row), await warned(row, false)]).toEqual([true, false]);
  });

  it.each([
    ["peak late and then die away", [10, 40, 60, 50, 20]],
    ["rise over too few steps to tell", [10, 40, 60, 70]],
    ["end in zeros", [100, 0, 0, 0, 0]],
  ])("draw none if they %s", async (_, row) => {
    expect(await warned(row)).toBe(false);
  });
});

describe("valued_at", () => {
  it("leaves out later diagonals and origins", async () => {
    const csv = "origin,12,24,36\n2021,100,150,160\n2022,110,170\n2023,120\n";
    expect(await triangle(csv, { valued_at: "2022-12-31" })).toEqual(ANNUAL);
  });

  it("dates a ledger whose last transaction falls before the valuation", async () => {
    const csv =
      "origin,valuation,value\n2021-03-09,2021-12-02,100\n2021-03-09,2022-01-01,50\n2022-02-02,2022-10-15,110\n";
    const ledger = { incremental: true, origin_period: "year", development_period: "year" };
    expect(await triangle(csv, { ...ledger, valued_at: 2022 })).toEqual(ANNUAL);
  });
});
