import { describe, expect, it } from "vitest";
import { LIMITS } from "../../src/data/limits.js";
import { EXPERIENCE, read } from "./reading.js";

const HEAD = "year,earned_premium,incurred_claims\n";
const BODY = "2021,1234.5,600\n2022,2000,-75.25\n";
const CLEAN = HEAD + BODY;
const ROWS = ["2021 1234.5 600", "2022 2000 -75.25"];
const FORMS = { form: { kind: "text" }, premium: { kind: "amount" } };

describe("forms of one table", () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      "UTF-8 with a mark": `\ufeff${CLEAN}`,
      "UTF-16": Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le"),
      "UTF-16, big-endian, with no mark": Buffer.from(CLEAN, "utf16le").swap16(),
      "Windows-1252 in a title": Buffer.from(`Exp\xe9rience\n${CLEAN}`, "latin1"),
      "CR line ends": CLEAN.replaceAll("\n", "\r"),
      "mixed line ends, and none at the end": `${HEAD}2021,1234.5,600\r\n\r2022,2000,-75.25`,
      "an end-of-file character": `${CLEAN}\x1a`,
      semicolons: CLEAN.replaceAll(",", ";"),
      bars: CLEAN.replaceAll(",", "|"),
      "a sep= line": `sep=:\r\n${CLEAN.replaceAll(",", ":")}`,
      "decimal commas": "year;earned_premium;incurred_claims\n2021;1.234,50;600\n2022;2.000;-75,25\n",
      "quoted decimal commas": `${HEAD}2021,"1234,5",600\n2022,2000,"-75,25"\n`,
      "titles and blank rows": `Acme, Inc., "DI" block,,\n"Gold" plan\nYear,2024\n,,\n${HEAD}\n${BODY},,\n`,
      "trailing separators": CLEAN.replaceAll("\n", ",,\n"),
      "trailing separators under the header only": HEAD + BODY.replaceAll("\n", ",\n"),
      "a margin and an index column": `,,${HEAD},0,2021,1234.5,600\n,1,2022,2000,-75.25\n`,
      "headers as words": `YEAR, Earned Premium ($) ,"Incurred\nClaims"\n${BODY}`,
      "a header on two rows": `,Earned,Incurred\nYear,Premium,Claims\n${BODY}`,
      "numbered and ruled columns": `${HEAD}(1),(2),(3)\n----,----,----\n${BODY}`,
      "accountants' numbers": `${HEAD}CY2021,"$1,234.50", 6E2\n2022.0," 2,000 ",(75.25)\n`,
      "other columns, in another order":
        'note,incurred_claims,year,earned_premium\n"a ""b"",\nc",600,2021,1234.5\n12" pipe; x,-75.25,2022,2000\n',
      "comments and footnotes": `${HEAD}# audited\n${BODY}\nSource: ledger, as closed\nPrepared in March 2025\n(2 rows affected)\n`,
    }),
  )("%s", async (_, content) => {
    expect(await read(content)).toMatchObject({ rows: ROWS, found: [] });
  });
});

describe("rows that are refused", () => {
  it.each([
    ["2023,1,234,5", "row-long t.csv:4:1"],
    ["2023,5", "row-short t.csv:4:1"],
    ["*2023,n/a", "row-short t.csv:4:1"],
    ["2023", "row-short t.csv:4:1"],
    ["2023;5;6", "row-short t.csv:4:1"],
    ["2023,,5", "cell-blank t.csv:4:6"],
    ["2023,n/a,5", "cell-blank t.csv:4:6"],
    ["2023,5,#DIV/0!", "cell-error t.csv:4:8"],
    ["#REF!,,", "cell-error t.csv:4:1"],
    ['2023,"1,23",5', "number-invalid t.csv:4:7"],
    ["2O23,5,5", "year-invalid t.csv:4:1"],
    [",5,5", "cell-blank t.csv:4:1"],
    ['2023,"5,5', "quote-unclosed t.csv:4:1"],
    ['2023,"5"0,5', "quote-stray t.csv:4:1"],
    ["Ceded business", "row-not-data t.csv:4"],
  ])("%s", async (row, first) => {
    const { rows, found } = await read(`${CLEAN}${row}\n2024,1,1\n`);
    expect([rows, found[0]]).toEqual([undefined, first]);
  });

  it("counts true lines past blank rows, quoted line breaks and a sep= line", async () => {
    const { diagnostics } = await read('sep=,\r\nform,premium\r\n\r\n"A\r\nB",1\r"C\nD",oops\n', { fields: FORMS });
    expect(diagnostics.map(({ place }) => place)).toEqual([{ file: "t.csv", line: 7, column: 4, excerpt: 'D",oops' }]);
  });

  it("sees a split number that pushes only a blank cell off the end", async () => {
    const { found } = await read("year,earned_premium,incurred_claims,note\n2021,1,234,600,\n");
    expect(found).toEqual(["row-long t.csv:2:1"]);
  });

  it("sees rows swallowed between two stray quotes", async () => {
    const { found } = await read('year,earned_premium,incurred_claims,note\n2021,1,1,"a\n2022,2,2,b"\n');
    expect(found).toEqual(["quote-unclosed t.csv:2:1"]);
  });

  it("allows short rows only where the last column is often blank", async () => {
    const head = "year,earned_premium,incurred_claims,note\n";
    expect(await read(head + BODY)).toMatchObject({ rows: ROWS, codes: ["row-padded"] });
    expect((await read(`${head}2020,1,1,x\n2021,1,7\n2022,1,1,y\n`)).found).toEqual(["row-short t.csv:3:1"]);
  });

  it("warns when a last row that could be a key is taken as a footnote", async () => {
    expect(await read("form,premium\nA,1\nGold Plan,\n", { fields: FORMS })).toMatchObject({
      rows: ["A 1"],
      found: ["row-footnote t.csv:3"],
    });
  });

  it("warns of a second header, and reads on", async () => {
    expect(await read(`${CLEAN}\ufeff${CLEAN}`)).toMatchObject({
      rows: [...ROWS, ...ROWS],
      found: ["header-repeated t.csv:4"],
    });
  });

  it("lists ten errors of a kind and counts the rest", async () => {
    const { codes, messages } = await read(`${HEAD}${"2021,x,1\n".repeat(25)}2021,,1\n`);
    expect(codes).toEqual([...Array(10).fill("number-invalid"), "cell-blank", "more-errors"]);
    expect(messages).toContain("15 more errors");
  });

  it("gives up on a file that is all errors", async () => {
    const { found } = await read(HEAD + "2021,x,1\n".repeat(LIMITS.errorsPerFile + 50));
    expect(found.at(-1)).toBe(`reading-stopped t.csv:${LIMITS.errorsPerFile + 1}:6`);
  });
});

describe("files that are refused", () => {
  it.each([
    ["nothing", "", "table-empty"],
    ["a header alone", HEAD, "table-empty"],
    ["an old workbook cut short", Buffer.from("d0cf11e0a1b11ae1", "hex"), "workbook-damaged"],
    ["a web page", "<html><table>", "table-format"],
    ["an endless row", CLEAN + "9".repeat(3 * LIMITS.rowBytes), "row-too-large"],
    ["endless columns", ",".repeat(LIMITS.columns + 1), "row-too-large"],
  ])("%s", async (_, content, code) => {
    expect(await read(content)).toMatchObject({ rows: undefined, codes: [code] });
  });

  it("has no sheets", async () => expect((await read(CLEAN, { sheet: "Data" })).codes).toEqual(["table-not-workbook"]));
});

describe("decimal marks", () => {
  const OPEN = "form;premium\nA;1.234\n";

  it("refuses to guess in a semicolon file", async () => {
    expect((await read(OPEN, { fields: FORMS })).found).toEqual(["decimal-ambiguous t.csv:2:3"]);
  });

  it("takes the declared mark, or the evidence of another row", async () => {
    expect((await read(OPEN, { fields: FORMS, decimal: "comma" })).rows).toEqual(["A 1234"]);
    expect((await read(`${OPEN}B;0.5\n`, { fields: FORMS })).rows).toEqual(["A 1.234", "B 0.5"]);
  });

  it("refuses a mixture", async () => {
    expect((await read("form;premium\nA;1,5\nB;2,5\nC;3.5\n", { fields: FORMS })).found).toEqual([
      "number-invalid t.csv:4:3",
    ]);
  });

  it("reads an open tab-separated file the US way, and says so", async () => {
    expect(await read("form\tpremium\nA\t1,234\n", { fields: FORMS })).toMatchObject({
      rows: ["A 1234"],
      codes: ["decimal-assumed"],
    });
  });
});

describe("text", () => {
  it("stays as typed", async () => {
    const { rows } = await read('form,premium\n0008,1\n=1+1,1\n"{{x}} ""A""",1\nNA,1\n#5,1\n="007",1\n', {
      fields: FORMS,
    });
    expect(rows).toEqual(["0008 1", "=1+1 1", '{{x}} "A" 1', "NA 1", "#5 1", "007 1"]);
  });

  it("is read as Windows-1252 with a warning, unless another encoding is stated", async () => {
    const content = Buffer.from("form,premium\nS\xf8n\x92s,1\n", "latin1");
    expect(await read(content, { fields: FORMS })).toMatchObject({
      rows: ["Søn’s 1"],
      found: ["encoding-assumed t.csv:2:1"],
    });
    expect(await read(content, { fields: FORMS, encoding: "windows-1250" })).toMatchObject({
      rows: ["Sřn’s 1"],
      found: [],
    });
    expect((await read(content, { fields: FORMS, encoding: "utf-8" })).codes).toEqual(["encoding-mismatch"]);
  });
});

describe("columns", () => {
  it("are mapped, and scaled by the unit if they are money", async () => {
    const fields = { ...EXPERIENCE, policies: { kind: "number" } };
    const { rows, table } = await read("AY,EP,Losses,policies\n2021,1.5,1,7\n", {
      fields,
      unit: 1000,
      columns: { year: "ay", earned_premium: "EP", incurred_claims: "Losses" },
    });
    expect([rows, table.description]).toEqual([["2021 1500 1000 7"], "t.csv, in thousands"]);
  });

  it("are all reported when missing", async () => {
    const { found, messages } = await read("Title\nyear,earned_premum,losses\n2021,1,1\n");
    expect(found).toEqual(["column-missing t.csv:2", "column-missing t.csv:2"]);
    expect(messages).toContain('Did you mean "earned_premum"?');
  });

  it("may not be repeated, or mapped from an unknown name", async () => {
    expect((await read("year,earned_premium,incurred_claims,Earned Premium\n2021,1,1,2\n")).codes).toEqual([
      "column-repeated",
    ]);
    expect((await read(CLEAN, { columns: { premium: "earned_premium" } })).codes).toEqual(["columns-key-unknown"]);
  });

  it.each(["claim_reserv", "Claim Reserves", "Reserve Claim"])("warn that %s is ignored", async (heading) => {
    const fields = { year: { kind: "year" }, claim_reserve: { kind: "amount", optional: true } };
    const { rows, codes, table } = await read(`year,${heading},region\n2021,5,x\n`, { fields });
    expect([rows, codes, [...table.present]]).toEqual([["2021 undefined"], ["column-ignored"], ["year"]]);
  });

  it.each([
    ["form,premium (in millions)\nA,5\n", 1000, "amount", "unit-differs"],
    ["form,premium\nA,5%\n", "0.01", "amount", "unit-twice"],
    ["form,premium\nA,5\n", 1000, "number", "unit-unused"],
    ["form,premium (000s)\nA,5\n", undefined, "number", "unit-not-applied"],
  ])("question %j with the unit %s", async (content, unit, kind, code) => {
    expect((await read(content, { fields: { ...FORMS, premium: { kind } }, unit })).codes).toEqual([code]);
  });

  it("need the unit that the file states", async () => {
    const content = "form,Premium ($000)\nA,5\n";
    expect((await read(content, { fields: FORMS })).codes).toEqual(["unit-undeclared"]);
    expect(await read(content, { fields: FORMS, unit: 1000 })).toMatchObject({ rows: ["A 5000"], codes: [] });
    expect(await read(`Amounts in thousands\n${CLEAN}`)).toMatchObject({ rows: ROWS, codes: ["unit-in-title"] });
    expect((await read(`$5,000 deductible, 2000 series\n${CLEAN}`)).codes).toEqual([]);
  });
});

describe("where", () => {
  const BOOK =
    "LOB,State,year,earned_premium,incurred_claims\nauto,IA,2021,1,1\nWKCOMP,Iowa,2021.0,2,2\nwkcomp,NE,2022,3,3\nhome,IA,2021,?,\n";

  it("compares values, and does not judge the rows that it leaves out", async () => {
    const { rows, table, codes } = await read(BOOK, {
      where: { LOB: "wkcomp", State: "IA", year: ["CY2021", "2022"] },
    });
    expect([rows, codes]).toEqual([["2021 2 2"], []]);
    expect(table.description).toBe("t.csv, where LOB is wkcomp, State is IA and year is CY2021 or 2022");
  });

  it("says what a column has when nothing is left, and warns of one value that nothing has", async () => {
    expect(await read(BOOK, { where: { LOB: "wcomp" } })).toMatchObject({
      codes: ["where-empty"],
      messages: expect.stringContaining('"auto", "WKCOMP"'),
    });
    expect((await read(BOOK, { where: { LOB: "auto", State: "NE" } })).codes).toEqual(["table-empty"]);
    expect(await read(BOOK, { where: { LOB: ["auto", "boat"] } })).toMatchObject({
      rows: ["2021 1 1"],
      codes: ["where-unmatched"],
    });
    expect((await read(BOOK, { where: { line: "auto" } })).codes).toEqual(["column-missing"]);
  });

  it("does not drop a row whose cell cannot be read", async () => {
    expect((await read(`${BOOK}#N/A,IA,2021,1,1\n`, { where: { LOB: "auto" } })).found).toEqual([
      "cell-error t.csv:6:1",
    ]);
    expect((await read(`${CLEAN}20x1,1,1\n`, { where: { year: "2021" } })).found).toEqual(["year-invalid t.csv:4:1"]);
  });
});

describe("what would be passed over", () => {
  const where = { State: "IA" };

  it("a row that where drops for a blank cell is warned of, once", async () => {
    const { rows, found } = await read(`State,${HEAD}IA,2021,10,6\n,2022,20,9\n,2023,20,9\n`, { where });
    expect([rows, found]).toEqual([["2021 10 6"], ["where-blank t.csv:3:1"]]);
  });

  it("but not an unlabelled total, or a row that is left out anyway", async () => {
    expect((await read(`State,${HEAD}IA,2021,10,6\nNE,2021,1,1\n,,11,7\n`, { where })).found).toEqual([]);
    const both = { where: { ...where, year: "2021" } };
    expect((await read(`State,${HEAD}IA,2021,10,6\n,2022,20,9\n`, both)).found).toEqual([]);
  });

  it.each([
    `${HEAD}2021,10,6\nNote: amounts in thousands\n`,
    `${HEAD}2021,10,6\nAll amounts are in thousands of dollars\n`,
    `Amounts in $K\n${HEAD}2021,10,6\n`,
    `Experience ($MM)\n${HEAD}2021,10,6\n`,
  ])("a scale in a footnote or in shorthand is warned of: %j", async (text) => {
    expect((await read(text)).codes).toEqual(["unit-in-title"]);
    expect((await read(text, { unit: "1" })).codes).toEqual([]);
  });
});
