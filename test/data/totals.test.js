import { describe, expect, it } from "vitest";
import { sumRows } from "../../src/data/rows/rows.js";
import { read } from "./reading.js";

const HEAD = "state,year,earned_premium,incurred_claims\n";
const IOWA = "IA,2021,100,10\nIA,2022,200,20\n";
const OHIO = "OH,2021,400,40\nOH,2022,800,80\n";
const SUMS = ["2021 500 50", "2022 1000 100"];
const sum = (body, options) => read(HEAD + body, { reader: sumRows, ...options });

describe("a totals row is not data", () => {
  it.each(
    Object.entries({
      "at the foot": `${IOWA + OHIO}Total,,1500,150\n`,
      "labelled in the key": `${IOWA + OHIO},GRAND TOTAL:,"$1,500",\n`,
      "labelled with its span": `${IOWA + OHIO},Total 2021-2022,1500,150\n`,
      "labelled All years": `${IOWA + OHIO},All years,1500,150\n`,
      "with no label": `${IOWA + OHIO},,1500,150\n`,
      "cut short": `${IOWA + OHIO}Total,,1500\n`,
      "at the head": `Total,,1500,150\n${IOWA + OHIO}`,
      "with subtotals": `${IOWA}IA Total,,300,30\n${OHIO}OH Total,,1200,120\nGrand Total,,1500,150\n`,
      "with subtotals above their rows": `IA,Total,300,30\n${IOWA}OH,Total,1200,120\n${OHIO}`,
      "by year, in a column that is not read": `${IOWA + OHIO}Total,2021,500,50\nTotal,2022,1000,100\n`,
      "labelled All, after its rows":
        "IA,2021,100,10\nOH,2021,400,40\nAll,2021,500,50\nIA,2022,200,20\nOH,2022,800,80\nAll,2022,1000,100\n",
      "off by rounding": `${IOWA + OHIO}Total,,1502,149\n`,
    }),
  )("%s", async (_, body) => {
    expect(await sum(body)).toMatchObject({ rows: SUMS, found: [] });
  });

  it("covers the rows that where leaves out", async () => {
    const where = { state: "IA" };
    expect(await sum(`${IOWA + OHIO}Total,,1500,150\n`, { where })).toMatchObject({
      rows: ["2021 100 10", "2022 200 20"],
      found: [],
    });
    expect((await sum(`${IOWA + OHIO}Total,,1600,150\n`, { where })).codes).toEqual(["totals-differ"]);
  });
});

describe("a totals row is checked", () => {
  it("against the sum", async () => {
    const { rows, found, messages } = await sum(`${IOWA + OHIO}Total,,1500,170\n`);
    expect([rows, found]).toEqual([undefined, ["totals-differ t.csv:6:1"]]);
    expect(messages).toContain("gives 170 for incurred_claims, but the sum of 4 rows is 150");
  });

  it("to the cent, when the rows have cents", async () => {
    expect((await sum("IA,2021,1.25,1\nIA,2022,1.25,1\nTotal,,2.53,2\n")).codes).toEqual(["totals-differ"]);
  });

  it("against its own rows, if it is a subtotal", async () => {
    const { found, messages } = await sum(`${IOWA}IA,Total,300,30\n${OHIO}OH,Total,1300,120\n`);
    expect(found).toEqual(["totals-differ t.csv:7:4"]);
    expect(messages).toContain("the sum of 2 rows is 1200");
  });
});

describe("a value that reads like a total is data", () => {
  it("with a warning, when its figures are not the sums", async () => {
    expect(await sum(IOWA + OHIO.replaceAll("OH", "Total Disability"))).toMatchObject({
      rows: SUMS,
      found: ["total-as-data t.csv:4:1"],
    });
  });

  it("though its figures are within rounding of a small sum", async () => {
    expect((await sum("IA,2021,1,0\nPermanent Total,2021,2,0\n")).rows).toEqual(["2021 3 0"]);
  });

  it("when where names it, or every row has it", async () => {
    expect(await sum(IOWA + OHIO.replaceAll("OH", "Total"), { where: { state: ["IA", "Total"] } })).toMatchObject({
      rows: SUMS,
      found: [],
    });
    expect(await sum((IOWA + OHIO).replace(/IA|OH/g, "Total"))).toMatchObject({ rows: SUMS, found: [] });
  });

  it("and is an error like any other when its key is bad", async () => {
    expect((await sum(`${IOWA}Total Disability,20x1,5,5\n`)).codes).toEqual(["year-invalid"]);
  });
});
