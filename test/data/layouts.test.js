import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { sumRows } from "../../src/data/rows/rows.js";
import { headingKey } from "../../src/data/tables/header.js";
import { EITHER, scaleIn } from "../../src/data/tables/scale.js";
import { EXPERIENCE, read } from "./reading.js";

const ROWS = ["2023 1500 700", "2024 1600 1100"];
const HEADER = "year,earned_premium,incurred_claims";
const DATA = "2023,1500,700|2024,1600,1100";
const sum = (text, options) => read(text.replaceAll("|", "\n"), { reader: sumRows, ...options });

async function workbook(rows, left = 1) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data");
  for (const [row, cells] of rows.entries())
    for (const [at, cell] of cells.entries()) sheet.getCell(row + 2, left + at).value = cell;
  return { "t.xlsx": new Uint8Array(await book.xlsx.writeBuffer()) };
}

describe("periods across the top", () => {
  it.each([
    "Item,2023,2024|Earned Premium,1500,1600|Incurred Claims,700,1100",
    "Year,2023,2024|Earned Premium,1500,1600|Incurred Claims,700,1100",
    "Experience by year||,CY 2023,CY 2024,Total|Earned Premium,1500,1600,3100|Incurred Claims,700,1100,1800|Loss ratio,47%,69%,58%|Source: ledger",
    "Line,Item,2023,2024,Average|1,Earned Premium,1500,1600,1550|2,Incurred Claims,700,1100,900",
    "Plan,Item,2023,2024|F,Earned Premium,1000,1200|,Incurred Claims,400,900|G,Earned Premium,500,400|,Incurred Claims,300,200|Total,Earned Premium,1500,1600|,Incurred Claims,700,1100",
    "Plan,Earned Premium 2023,Earned Premium 2024,2023 Incurred Claims,2024 Incurred Claims|F,1000,1200,400,900|G,500,400,300,200",
    ",2023,,2024,|Plan,Earned Premium,Incurred Claims,Earned Premium,Incurred Claims|F,1000,400,1200,900|G,500,300,400,200",
    ",Earned Premium,,Incurred Claims,|Plan,2023,2024,2023,2024|F,1000,1200,400,900|G,500,400,300,200",
  ])("are turned into rows: %s", async (text) => {
    expect(await sum(text)).toMatchObject({ rows: ROWS, codes: [] });
  });

  it("may be a pivot table of the only figure needed, whose totals are checked", async () => {
    const fields = { year: EXPERIENCE.year, earned_premium: EXPERIENCE.earned_premium };
    const text =
      "Sum of EP,Column Labels|Row Labels,2023,2024,Grand Total|N,1000,1200,2200|S,500,400,900|W,,30,30|Grand Total,1500,1630,3130";
    expect(await sum(text, { fields })).toMatchObject({ rows: ["2023 1500", "2024 1630"], codes: [] });
    expect((await sum(text, { fields, where: { "Row Labels": "S" } })).rows).toEqual(["2023 500", "2024 400"]);
    expect((await sum(text.replace("2200", "2300"), { fields })).codes).toContain("totals-differ");
  });

  it("are not added over lines that may be different figures", async () => {
    const fields = { year: EXPERIENCE.year, earned_premium: EXPERIENCE.earned_premium };
    const { rows, codes } = await sum("Item,2023,2024|Written,1700,1800|Earned,1500,1600|Losses,700,1100", { fields });
    expect([rows, codes]).toEqual([undefined, ["across-unnamed"]]);
  });

  it("keep each cell's place, its scale, and the file's digest", async () => {
    const text = "Item,2023,2024|Earned Premium,1500,1600|Incurred Claims,700,1100";
    expect((await sum(text.replace("1600", "16OO"))).found).toEqual(["number-invalid t.csv:2:21"]);
    expect((await sum(text.replace("Premium", "Premum"))).messages).toContain('Did you mean "Earned Premum"');
    expect((await sum(text.replace("1600", "1,600"))).codes).toEqual(["row-long"]);
    expect((await sum(text.replace("Premium", "Premium ($000)"))).codes).toEqual(["unit-undeclared"]);
    expect((await sum(text.replace("Item", "$000"))).codes).toEqual(["unit-in-title"]);
    const { inputs, table } = await sum(text);
    expect(inputs).toHaveLength(1);
    expect(table.rows[0].place.spans).toEqual([{ file: "t.csv", first: 2, last: 3 }]);
  });

  it("are read from a worksheet", async () => {
    const book = await workbook(
      [
        ["", 2023, 2024],
        ["Earned premium", 1500, 1600],
        ["Incurred claims", 700, 1100],
      ],
      2,
    );
    expect(await read(book)).toMatchObject({ rows: ROWS, codes: [] });
  });

  it("leave a table alone that has a column of years", async () => {
    expect((await sum(`Earned premium 2023,Incurred claims 2024|${HEADER}|${DATA}`)).rows).toEqual(ROWS);
  });
});

describe("column numbers", () => {
  it.each([
    "(1),(2),(3)",
    "-1,-2,-3",
    "1,2,3",
    "[1],[2],[3]",
    "(a),(b),(c)",
    "Col 1,Col 2,Col 3",
    ",(1),(2)",
    "(7),(8),(9) = (7) x (8)",
  ])("%s are passed over, above the header or under it", async (numbers) => {
    for (const text of [`${HEADER}|${numbers}|${DATA}`, `${numbers}|${HEADER}|${DATA}`])
      expect(await sum(text)).toMatchObject({ rows: ROWS, codes: [] });
  });

  it("are not a first policy year, nor a row of negative figures", async () => {
    expect((await sum(`${HEADER}|1,2,3|2,5,7`)).rows).toEqual(["1 2 3", "2 5 7"]);
    const fields = { earned_premium: EXPERIENCE.earned_premium, incurred_claims: EXPERIENCE.incurred_claims };
    expect((await sum("earned_premium,incurred_claims|10,20|-5,-6", { fields })).rows).toEqual(["5 14"]);
  });
});

describe("columns by letter", () => {
  const columns = { year: "A", earned_premium: "B", incurred_claims: "column c" };

  it.each([`CY,Amount,Amount|${DATA}`, `A title||CY,EP,IC|(1),(2),(3)|${DATA}`, DATA, `A title||${DATA}`])(
    "read %s",
    async (text) => {
      expect(await sum(text, { columns })).toMatchObject({ rows: ROWS, codes: [] });
    },
  );

  it("are the worksheet's own letters", async () => {
    const book = await workbook(
      [
        ["Year", "Net", "Net"],
        [2023, 1500, 700],
        [2024, 1600, 1100],
      ],
      3,
    );
    for (const range of [undefined, "C2:E4"])
      expect((await read(book, { range, columns: { earned_premium: "D", incurred_claims: "E" } })).rows).toEqual(ROWS);
  });

  it("yield to a heading, and do not reach past the table", async () => {
    const swapped = { earned_premium: "C", incurred_claims: "B" };
    expect((await sum(`year,C,B|${DATA}`, { columns: swapped })).rows).toEqual(ROWS);
    expect((await sum(`${HEADER}|${DATA}`, { columns: { year: "F" } })).codes).toEqual(["column-missing"]);
  });
});

describe("scale", () => {
  const SPELLINGS = {
    1000: [
      "($000)",
      "$000s",
      "(000's)",
      "(’000)",
      "(in $1,000s)",
      "in 1000s",
      "(1,000s)",
      "x 1,000",
      "(×$1000)",
      "$K",
      "K$",
      "(k)",
      "kUSD",
      "USD 000",
      "(Thousands)",
      "in thousands of dollars",
      "Dollars in Thousands",
      "thousands",
      "($ thou)",
      "(000 omitted)",
      "$000 OMITTED",
      "_000s",
      "in units of $1,000",
      "rounded to the nearest thousand",
      "($1,000)",
      "(in thousands, except rates per 1,000)",
    ],
    1000000: [
      "($MM)",
      "$mm",
      "(in millions)",
      "$ Millions",
      "USD mn",
      "($ mil)",
      "(000,000)",
      "($000,000s)",
      "in $1,000,000s",
      "(MM)",
      "million dollars",
    ],
    1000000000: ["($bn)", "in billions"],
    [EITHER]: ["($M)", "M$", "in $m"],
    0.001: ["per 1,000", "(per thousand)", "/1000"],
    undefined: [
      "per $1,000 of face",
      "per $1000",
      "per 1,000 of benefit",
      "$1,000 deductible",
      "over $1 million",
      "$2M limit",
      "$100K limit",
      "$25,000",
      "2000s",
      "Plan K",
      "Form LTC-1000",
      "Form 2-000",
      "Thousand Oaks",
      "(mm/dd/yyyy)",
      "thousands of policies lapsed",
      "$ Medical",
      "max $1,000",
    ],
  };

  it.each(Object.entries(SPELLINGS))("%s is known in its usual spellings", (scale, texts) => {
    expect(texts.filter((text) => String(scaleIn(`Paid ${text}`)) !== scale)).toEqual([]);
  });

  it.each(["($000)", "(in $1,000s)", "in thousands", "$K", "[USD millions]", "000s", "($)"])(
    "%s does not hide a heading",
    (unit) => {
      expect(headingKey(`Earned Premium ${unit}`)).toBe("earnedpremium");
    },
  );

  it("is asked for by its own value, and held against a title or a footnote", async () => {
    expect((await sum(`year,earned_premium ($MM),incurred_claims ($MM)|${DATA}`)).messages).toContain(
      '"unit: 1000000"',
    );
    for (const text of [
      `$ in millions|${HEADER}|${DATA}`,
      `${HEADER}|,$MM,$MM|${DATA}`,
      `${HEADER}|${DATA}|Note: amounts in $1,000,000s`.replace(/Note.*/, '"$&"'),
    ]) {
      expect((await sum(text)).codes).toEqual(["unit-in-title"]);
      expect((await sum(text, { unit: 1000 })).codes).toEqual(["unit-in-title"]);
      expect((await sum(text, { unit: 1000000 })).codes).toEqual([]);
    }
  });

  it("draws only a warning where the spelling could be part of a name", async () => {
    const loose = `year,"earned_premium (in $1,000s)",incurred_claims|${DATA}`;
    expect(await sum(loose)).toMatchObject({ rows: ROWS, codes: ["unit-in-title"] });
    expect((await sum(loose, { unit: 1000 })).codes).toEqual([]);
  });

  it("is not asked for by a rate per $1,000 of face", async () => {
    const { codes } = await sum(`year,earned_premium,Claims per $1000 of face|${DATA}`, {
      columns: { incurred_claims: "Claims per $1000 of face" },
    });
    expect(codes).toEqual([]);
  });
});

describe("a number split at its comma in a row that lacks its last cell", () => {
  it.each(["2025,1,000", "2025,1,050", "2025,1,650"])("draws a warning: %s", async (row) => {
    expect((await sum(`${HEADER}|${DATA}|${row}`)).found).toEqual(["row-split-number t.csv:4:6"]);
  });

  it("is not seen in a column that proves to have other small figures", async () => {
    const large = Array.from({ length: 250 }, (_, at) => `2023,${400_000 + at},${7000 + at}`).join("|");
    expect((await sum(`${HEADER}|${large}|2024,656,339`)).codes).toEqual(["row-split-number"]);
    expect((await sum(`${HEADER}|${large}|2024,656,339|2024,71,20`)).codes).toEqual([]);
  });

  it("is not seen in small figures, or in codes", async () => {
    expect((await sum(`${HEADER}|2023,90,700|2024,12,650|2025,1,650`)).codes).toEqual([]);
    expect((await sum(`${HEADER},area|2023,1500,700,001|2024,1600,90,002`)).codes).toEqual([]);
  });
});

describe("marks of a missing value", () => {
  it.each([".", ".A", "\\N", "(null)", "<NA>", "XXX", "....XXX...."])("%s is blank, and never zero", async (mark) => {
    const text = `${HEADER}|2023,1500,${mark}`;
    expect((await sum(text)).codes).toEqual(["cell-blank"]);
    const fields = { ...EXPERIENCE, incurred_claims: { kind: "amount", blank: true } };
    expect((await sum(text, { fields })).rows).toEqual(["2023 1500 undefined"]);
  });
});

it("reads a year that is given as its first or last day, and no other date", async () => {
  expect((await sum(`${HEADER}|2023-01-01 00:00:00,1500,700|31DEC2024,1600,1100`)).rows).toEqual(ROWS);
  expect((await sum(`${HEADER}|2023-06-30,1500,700`)).codes).toEqual(["year-invalid"]);
});
