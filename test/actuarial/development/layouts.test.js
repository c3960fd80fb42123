import { describe, expect, it } from "vitest";
import { numberAt, warnings } from "../../support/filing.js";
import { developed, rowsOf } from "./triangles.js";

const read = (csv, config = {}) => developed({ data: { file: "t.csv" }, ...config }, { "t.csv": csv });
const cellsOf = (results) => rowsOf(results, "development.t.triangle");
const INCREMENTS = { incremental: true };

describe("one monthly lag table, however it is written", () => {
  const BODY = "2024-01,100,50,15\n2024-02,200,100,\n2024-03,40,,\n";
  const BY_MONTH = "2024-01-01,100,50,15\n2024-02-01,,200,100\n2024-03-01,,,40\n";
  const long = (head, times) =>
    `${head}\n${[
      [1, 0, 100],
      [1, 1, 50],
      [1, 2, 15],
      [2, 0, 200],
      [2, 1, 100],
      [3, 0, 40],
    ]
      .map(([month, lag, paid]) => `20240${month},${times(month, lag)},${paid}\n`)
      .join("")}`;
  it.each([
    ...[
      "0,1,2",
      "1,2,3",
      "Lag 0,Lag 1,Lag 2",
      "lag_00,lag_01,lag_02",
      "L0,L1,L2",
      "M0,M1,M2",
      "Month 1,Month 2,Month 3",
      "0 months,1 month,2 months",
      "1st month,2nd month,3rd month",
      "Paid_0,Paid_1,Paid_2",
      "X0,X1,X2",
      "Current,1 month prior,2 months prior",
      "0,1,2+",
      "0,1,>1",
      "0,1,Later",
    ].map((head) => [head, `Incurred,${head}\n${BODY}`]),
    ["paid months as first days", `Incurred,2024-01-01,2024-02-01,2024-03-01\n${BY_MONTH}`],
    ["paid months with a word", `Incurred,Paid Jan 2024,Paid Feb 2024,Paid Mar 2024\n${BY_MONTH}`],
    ["paid months down", "Paid Month,202401,202402,202403\n202401,100,,\n202402,50,200,\n202403,15,100,40\n"],
    [
      "paid months down, newest first, with zeros and totals",
      "Paid,2024-03-01,2024-02-01,2024-01-01,Total\n2024-03-01,40,100,15,155\n2024-02-01,0,200,50,250\n2024-01-01,0,0,100,100\nTotal,40,300,165,505\n",
    ],
    ["month-end origins", "Month,0,1,2\n2024-01-31,100,50,15\n2024-02-29,200,100,\n2024-03-31,40,,\n"],
    ["a total with no label", `Month,0,1,2\n${BODY},340,150,15\n`],
    ["lags down", "Lag,202401,202402,202403\n0,100,200,40\n1,50,100,\n2,15,,\n"],
    [
      "worded lags down, with members",
      "Age,202401,202402,202403\nLag 0,100,200,40\nLag 1,50,100,\nLag 2,15,,\nMembers,9,9,9\n",
    ],
    [
      "members and a total among the lags",
      "Month,Members,0,1,2,Total,% complete\n202401,9,100,50,15,165,100%\n202402,9,200,100,,300,91%\n202403,9,40,,,40,61%\nTotal,9,340,150,15,505,90%\n",
    ],
    ["column numbers under the header", `Month,0,1,2\n1,2,3,4\n${BODY}`],
    ["column numbers as Excel stores them", `Month,0,1,2\n-1,-2,-3,-4\n${BODY}`],
    ["rows by lag", long("origin,age,value", (_, lag) => lag)],
    ["rows under the trade's headings", long("Incurred Month,Lag,Paid Amount", (_, lag) => lag)],
    [
      "rows by the first day of the paid month",
      long("Incurred Month,Paid Month,Amount", (month, lag) => `2024-0${month + lag}-01`),
    ],
    ["lags under valuation", long("origin,valuation,value", (_, lag) => lag)],
    ["paid months under age", long("origin,age,value", (month, lag) => `20240${month + lag}`)],
  ])("%s", async (_, csv) => {
    const results = await read(csv, INCREMENTS);
    expect(cellsOf(results)).toEqual([
      { origin: "2024-01", 1: "100", 2: "150", 3: "165" },
      { origin: "2024-02", 1: "200", 2: "300" },
      { origin: "2024-03", 1: "40" },
    ]);
    expect(warnings(results)).toEqual([]);
  });

  it("keeps the newest month where nothing is paid at lag 0", async () => {
    const results = await read("Month,0,1\n202401,0,50\n202402,0,\n", INCREMENTS);
    expect(cellsOf(results).at(-1)).toEqual({ origin: "2024-02", 1: "0" });
  });

  it("reads cumulative values under first days as those months' ends", async () => {
    const results = await read("Month,2024-01-01,2024-02-01\n2024-01-01,,50\n2024-02-01,,7\n");
    expect(cellsOf(results)).toEqual([
      { origin: "2024-01", 2: "50" },
      { origin: "2024-02", 1: "7" },
    ]);
  });
});

describe("one annual triangle, however it is written", () => {
  const BODY = "2022,100,150,165\n2023,200,300,\n2024,40,,\n";
  it.each([
    ...[
      "0,1,2",
      "0,12,24",
      "Year 1,Year 2,Year 3",
      "DY1,DY2,DY3",
      "Lag 1,Lag 2,Lag 3",
      "Dev 0,Dev 1,Dev 2",
      "12 mths,24 mths,36 mths",
      "Paid_12,Paid_24,Paid_36",
      "0-12,12-24,24-36",
    ].map((head) => [head, `AY,${head}\n${BODY}`]),
    [
      "as of dates",
      "AY,As of 12/31/2022,As of 12/31/2023,As of 12/31/2024\n2022,100,150,165\n2023,,200,300\n2024,,,40\n",
    ],
    ["a column of zeros to start from", "AY,0,12,24,36\n2022,0,100,150,165\n2023,0,200,300,\n2024,0,40,,\n"],
    [
      "premium before, and link ratios after",
      "AY,Earned Premium ($000),12,24,36,12-24,Ultimate\n2022,2000,100,150,165,1.5,165\n2023,2000,200,300,,1.5,330\n2024,2000,40,,,,66\n",
    ],
    [
      "Decembers as Excel stores them",
      "AY,2022-12-01,2023-12-01,2024-12-01\n2022,100,150,165\n2023,,200,300\n2024,,,40\n",
    ],
    ["year-end origins", "AY,12,24,36\n12/31/2022,100,150,165\n12/31/2023,200,300,\n12/31/2024,40,,\n"],
    ["ages down", "Months,2022,2023,2024\n12,100,200,40\n24,150,300,\n36,165,,\n"],
    ["valuations down", ",2022,2023,2024\n12/31/2022,100,,\n12/31/2023,150,200,\n12/31/2024,165,300,40\n"],
    [
      "a pivot table",
      "Sum of Paid,Column Labels,,,\nRow Labels,12,24,36,Grand Total\n2022,100,150,165,415\n2023,200,300,,500\n2024,40,,,40\n(blank),,,,\nGrand Total,340,450,165,955\n",
    ],
    [
      "ages under valuation",
      "origin,valuation,value\n2022,12,100\n2022,24,150\n2022,36,165\n2023,12,200\n2023,24,300\n2024,12,40\n",
    ],
    [
      "Schedule P's lags",
      "AccidentYear,DevelopmentLag,Amount\n2022,1,100\n2022,2,150\n2022,3,165\n2023,1,200\n2023,2,300\n2024,1,40\n",
    ],
  ])("%s", async (name, csv) => {
    const results = await read(csv);
    expect(cellsOf(results)).toEqual([
      { origin: "2022", 12: "100", 24: "150", 36: "165" },
      { origin: "2023", 12: "200", 24: "300" },
      { origin: "2024", 12: "40" },
    ]);
    if (!name.startsWith("premium")) expect(warnings(results)).toEqual([]);
  });

  it("sizes a lag by the diagonal", async () => {
    const results = await read("AY,0,1,2,3,4\n2023,1,2,3,4,5\n2024,1\n");
    expect(Object.keys(cellsOf(results)[0])).toEqual(["3", "6", "9", "12", "15", "origin"]);
  });

  it.each([
    ["AY,12,24,Adjustments\n2022,1,2,9\n2023,1,,9\n", "triangle-column-unused"],
    ["AY,12,24\nPrior,7,8\n2022,1,2\n2023,1,\n", "triangle-column-unused"],
    ["AY,12,24,Total\n2022,10,20,90\n2023,10,,10\n", "triangle-total-differs"],
    ["AY,12,24\n2022,1,2\n2023,1,\nAmounts are in thousands of dollars\n", "unit-in-title"],
    ["AY,12,24\n2022,1,2\n2023,1,\nNote: ($000 omitted)\n", "unit-in-title"],
    ["AY,12,24\n2022,1,2\n2023,1,\n($000s)\n", "unit-in-title"],
  ])("warns of %j", async (csv, code) => {
    expect(warnings(await read(csv))).toEqual([code]);
  });
});

describe("a valuation named by the start of its period", () => {
  const HALVES =
    "origin,valuation,value\n2023-01,2023-01,1\n2023-01,2023-07,2\n2023-01,2024-01,3\n2023-07,2023-07,1\n2023-07,2024-01,2\n2024-01,2024-01,1\n";
  it.each([HALVES, HALVES.replace(/-\d\d/g, "$&-01")])("gives half-years ages of 6, 12 and 18", async (csv) => {
    const results = await read(csv);
    expect(cellsOf(results)[0]).toEqual({ origin: "2023 H1", 6: "1", 12: "2", 18: "3" });
    expect(warnings(results)).toEqual(["valuation-first-month"]);
    expect(warnings(await read(csv, { valuation_month: "first" }))).toEqual([]);
  });

  it("can be said to be the month's own end", async () => {
    expect(cellsOf(await read(HALVES, { valuation_month: "last" }))[0]).toMatchObject({ 1: "1", 7: "2", 13: "3" });
  });

  it("names the same period in valued_at and in an exclusion", async () => {
    expect(cellsOf(await read(HALVES, { valued_at: "2023-07" }))[0]).toEqual({ origin: "2023 H1", 6: "1", 12: "2" });
    const results = await read(HALVES.replace("2023-07,2\n", "2023-07,9\n"), {
      select: { exclude: [{ valuation: "2023-07" }] },
    });
    expect(numberAt(results, "development.t.factors[6].selected")).toBe(2);
  });

  it("never moves a payment into the month before", async () => {
    const csv =
      "origin,valuation,value\n2023,2023-03-01,100\n2023,2024-01-01,30\n2023,2024-12-01,20\n2024,2024-06-01,200\n2024,2025-01-01,70\n";
    const results = await read(csv, { ...INCREMENTS, blank_is_zero: true, valued_at: "2024-12-31" });
    expect(numberAt(results, "development.t.latest")).toBe(350);
    expect(warnings(results)).toContain("ages-uneven");
    const mixed = await read(csv.replace("2023-03-01", "2023-03-31"), {
      ...INCREMENTS,
      blank_is_zero: true,
      valued_at: 2024,
    });
    expect(numberAt(mixed, "development.t.latest")).toBe(350);
  });

  it("says so where increments stand between snapshots on January 1", async () => {
    const results = await read(
      "origin,valuation,value\n2022,2023-01-01,5\n2022,2024-01-01,1\n2023,2024-01-01,6\n",
      INCREMENTS,
    );
    expect(cellsOf(results)[0]).toEqual({ origin: "2022", 12: "5", 24: "6" });
    expect(warnings(results)).toEqual(["valuation-first-day"]);
  });
});

describe("an origin with no claims", () => {
  const ZEROS = { ...INCREMENTS, blank_is_zero: true };
  it.each([
    ["is listed", "origin,12,24,36,48\n2021,100,50,15,\n2022,,,,\n2023,200,100,,\n2024,40,,,\n", ZEROS, []],
    ["is among ages in years", "origin,1,2,3\n2021,100,50,15\n2022,,,\n2023,200,100,\n2024,40,,\n", ZEROS, []],
    ["is not listed", "origin,12,24,36\n2021,100,50,15\n2023,200,100,\n2024,40,,\n", ZEROS, ["origin-empty"]],
    [
      "is a blank row of cumulative values",
      "origin,12,24,36\n2021,100,150,165\n2022,,,\n2023,200,300,\n2024,40,,\n",
      {},
      ["origin-empty"],
    ],
  ])("%s", async (_, csv, config, said) => {
    const results = await read(csv, config);
    expect(numberAt(results, "development.t.ultimate")).toBeCloseTo(561, 9);
    expect(numberAt(results, "development.t.ultimates[2022].ultimate")).toBe(0);
    expect(warnings(results)).toEqual(said);
  });

  it("is not a blank row before the data starts", async () => {
    expect(cellsOf(await read("origin,12\n2022,\n2023,5\n"))).toEqual([{ origin: "2023", 12: "5" }]);
  });

  it("may be the newest, but not one that has yet to start", async () => {
    const results = await read("origin,12,24\n2022,100,50\n2023,,\n2024,,\n", ZEROS);
    expect(cellsOf(results).map(({ origin }) => origin)).toEqual(["2022", "2023"]);
  });
});

describe("cumulative parts", () => {
  const PAID = "origin,age,value\n2022,12,50\n2022,24,100\n2022,36,160\n2023,12,60\n2023,24,120\n2024,12,90\n";
  const CASE = "origin,age,value\n2022,12,50\n2022,36,5\n2023,12,60\n2023,24,60\n2024,12,110\n";
  const added = (a, b, config) =>
    developed({ data: { file: ["a.csv", "b.csv"] }, ...config }, { "a.csv": a, "b.csv": b });
  const gapIn = (results) => results.toJSON().diagnostics.find(({ code }) => code === "part-gap")?.message;

  it.each([
    [PAID, CASE],
    ["AY,12,24,36\n2022,50,100,160\n2023,60,120\n2024,90\n", "AY,12,24,36\n2022,50,,5\n2023,60,60\n2024,110\n"],
  ])("leave out a cell that one file lacks", async (paid, reserves) => {
    const results = await added(paid, reserves);
    expect(cellsOf(results)[0]).toEqual({ origin: "2022", 12: "100", 36: "165" });
    expect(gapIn(results)).toMatch(/^b\.csv has no value for 2022 at age 24.*left out/);
  });

  it("keep an origin that one file has no row for, and say so", async () => {
    const results = await added(PAID, PAID.replace("2024,12,90\n", ""));
    expect(numberAt(results, "development.t.ultimates[2024].latest")).toBe(90);
    expect(gapIn(results)).toMatch(/2024 at age 12.*too low/);
  });

  it("only warn of a gap where origins are grouped, since a blank part would be refused", async () => {
    const halves = "origin,valuation,value\n2023 H1,2023,1\n2023 H2,2023,2\n2023 H1,2024,4\n";
    const results = await added(`${halves}2023 H2,2024,8\n`, halves, { origin_period: "year" });
    expect(cellsOf(results)).toEqual([{ origin: "2023", 12: "6", 24: "16" }]);
    expect(gapIn(results)).toContain("may be too low");
  });

  it("have no gap where each file holds other cells, or increments", async () => {
    const diagonals = await added("origin,age,value\n2022,12,5\n", "origin,age,value\n2022,24,8\n2023,12,6\n");
    expect(warnings(diagonals)).toEqual([]);
    expect(gapIn(await added(PAID, CASE, INCREMENTS))).toBeUndefined();
  });

  it("draw a warning where rows of one file differ in a column that is not read", async () => {
    const kinds = (csv, kind) => csv.replace(/^.*\n/, "").replaceAll("\n", `,${kind}\n`);
    const results = await read(`origin,age,value,kind\n${kinds(PAID, "paid")}${kinds(CASE, "case")}`);
    expect(results.toJSON().diagnostics.find(({ code }) => code === "rows-fewer").message).toContain("2022 at age 24");
  });

  it("draw a warning where a laid-out file is there twice", async () => {
    const same = "AY,12\n2022,5\n";
    expect(warnings(await added(same, same))).toEqual(["file-twin"]);
  });
});
