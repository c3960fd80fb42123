/** One declaration, as a column note and as an Excel formula. */
import { expect, test } from "vitest";
import * as sheet from "../../src/sheet/index.ts";
import { Layout } from "../../src/sheet/print/layout.ts";
import { columnNote, fullLabel } from "../../src/sheet/print/notes.ts";
import { Twins } from "../../src/sheet/twins.ts";
import { entry, excelAt, exhibit, input, years } from "./books.js";

const { allOf, anyOf, Book, constant, later, one, sum, when } = sheet;
const noteOf = (book, column) => columnNote(column, new Layout(book).surroundings(book.exhibits.size));
const guarded = (text) => `IFERROR(${text},"n/a")`;

/** The columns (1), (2) and (3) are B, C and D, and year 2 is on row 8. */
test.each([
  [({ a, b, c }) => a.minus(b.minus(c)), "(1) − [(2) − (3)]", "B8-(C8-D8)"],
  [({ a, b, c }) => a.minus(b).minus(c), "(1) − (2) − (3)", "B8-C8-D8"],
  [({ a, b, c }) => a.plus(b).times(c), "[(1) + (2)] × (3)", "(B8+C8)*D8"],
  [({ a, b, c }) => a.over(b.times(c)), "(1) / [(2) × (3)]", guarded("B8/(C8*D8)")],
  [({ a, b, c }) => a.toThe(b.toThe(c)), "(1)^[(2)^(3)]", guarded("B8^(C8^D8)")],
  [({ a }) => constant(-2).toThe(2).times(a), "[−2]^2 × (1)", "(-2)^2*B8"],
  [({ a }) => constant(0).minus(a.toThe(2)), "0 − (1)^2", "0-B8^2"],
  [({ a, rate }) => a.over(one.plus(rate).toThe(0.5)), "(1) / [1 + rate]^0.5", "B8/(1+rate)^0.5"],
  [({ a }) => a.minus(a.previous()), "(1) − prior (1)", "B8-B7"],
  [({ a, b }) => a.next(b), "next (1) (last row: (2))", "B9"],
  [({ a }) => sum(a.toDate()).times(2), "[sum of (1) to date] × 2", "SUM(B7:B8)*2"],
  [({ a, b }) => sum(a.plus(b)), "sum of [(1) + (2)]", "SUM(B8+C8)"],
  [({ a }) => a.over(a.total()), "(1) / total (1)", guarded("B8/B10")],
  [({ a }) => sheet.round(a, 2), "round((1), 2)", "ROUND(ROUND(B8,7),2)"],
  [
    ({ a, b, c }) => when(allOf(a.above(0), anyOf(b.below(0), c.atLeast(1))), 1, 0),
    "(1 if (1) > 0 and [(2) < 0 or (3) ≥ 1], else 0)",
    "IF(AND(B8>0,OR(C8<0,D8>=1)),1,0)",
  ],
])("%#: %s", (declare, note, excel) => {
  const book = new Book();
  const columns = years(book, { a: [1, 2, 3], b: [4, 5, 6], c: [1, 2, 2] });
  const column = columns.table.column("x", "X", declare({ ...columns, rate: input(book, "rate", 0.05) }));
  expect(noteOf(book, column)).toBe(`(4) = ${note}`);
  expect(excelAt(book, "years[2].x")).toBe(excel);
});

test("a note says which rows each of its formulas is for", () => {
  const book = new Book();
  const { table, a } = years(book, { a: [1, 2, 3, 4] });
  const column = table.column(
    "x",
    "X",
    table.byRow(({ key }) => (key === 1 ? a : a.times(2))),
  );
  expect(noteOf(book, column)).toBe("(2) = (1) for 1; (1) × 2 for 2 to 4");
});

test("a note does not pass off one row's formula as that of many that differ", () => {
  const book = new Book();
  const { table, a } = years(book, { a: [1, 2, 3, 4] });
  const column = table.column(
    "x",
    "X",
    table.byRow(({ key }) => (key === 1 ? sheet.sqrt(a) : a.times(key))),
  );
  expect(noteOf(book, column)).toBe("(2) = √(1) for 1; other rows differ, as the workbook shows");
});

test.each([
  ["one odd row of 1,500", 1500, (key) => key === 777, undefined],
  ["the odd row, for a package that repeats the table", 1500, (key) => key === 777, new Twins()],
  [
    "a class that has every third row of 9,030, past its first hundred",
    9030,
    (key) => key > 100 && key % 3 === 1,
    undefined,
  ],
])("a long table's note has the formula of %s", (_, length, isOdd, twins) => {
  const noted = (book) => {
    const { table, a } = years(book, { a: Array(length).fill(1) });
    const formulas = table.byRow(({ key }) => (isOdd(key) ? a.times(2) : a));
    return noteOf(book, table.column("x", "X", formulas));
  };
  const model = new Book(twins);
  expect(noted(model)).toBe("(2) = (1); or (1) × 2");
  if (twins) expect(noted(new Book(new Twins(model)))).toBe("(2) = (1); or (1) × 2");
});

test.each([
  ["Florida's ratio", "Florida's ratio"],
  ["New York: Future loss ratio", "New York: Future loss ratio"],
  ["New business", "new business"],
])("a note keeps the capital of a state's name, and no other: %s", (label, said) => {
  const book = new Book();
  const { table } = years(book, { a: [1] });
  expect(noteOf(book, table.column("x", "X", input(book, label, 1)))).toBe(`(2) = ${said}`);
});

test("a note names another exhibit's column by its own name, and a row by its key's", () => {
  const book = new Book();
  const rates = years(book, { a: [1, 2] }, "rates");
  const factor = rates.table.column("v", "Premium", rates.a, { group: "Discount", name: "Discount factor" });
  const { table } = years(book, { a: [1] });
  exhibit(book, [{ table: rates.table }]);
  exhibit(book, [{ table }]);
  expect(noteOf(book, table.column("x", "X", factor.at(2)))).toBe(
    "(2) = discount factor (Exhibit 1, col. 2) at year 2",
  );
  expect(fullLabel(factor)).toBe("Discount factor");
});

test("a sum is guarded when one of its cells could become undefined, and only then", () => {
  const book = new Book();
  const { table, a, b } = years(book, { a: [1, 2], b: [3, 4] });
  table.amount("share", "Share", a.over(b));
  expect(excelAt(book, "years[total].a")).toBe("SUM(B7:B8)");
  expect(excelAt(book, "years[total].share")).toBe(guarded('IF(COUNTIF(D7:D8,"n/a"),NA(),SUM(D7:D8))'));
});

test.each([
  ["opening", "closing"],
  ["closing", "opening"],
])("a risk is seen through a circle of columns, asking for %s first", (...order) => {
  const book = new Book();
  const { table, a } = years(book, { a: Array(100).fill(2) });
  const opening = table.column(
    "opening",
    "Opening",
    later(() => closing.previous(1)),
  );
  const closing = table.column(
    "closing",
    "Closing",
    table.byRow(({ key }) => (key < 99 ? opening : opening.over(a))),
  );
  for (const [id, column] of Object.entries({ opening, closing })) table.column(`twice_${id}`, id, column.times(2));
  for (const id of order) expect(excelAt(book, `years[100].twice_${id}`)).toMatch(/^IFERROR/);
});

test.each([
  [["dental", "vision"], "dental", "SUMIFS"],
  [[2020, 2021], 2021, "SUMIFS"],
  [["dental", "Dental"], "dental", "SUM"],
  [["Dental", "vision"], "dental", "0"],
  [["0008", "8"], "0008", "SUM"],
  [["1E3", 1000], 1000, "SUM"],
  [["A*", "AB"], "A*", "SUM"],
  [["strasse", "straße"], "strasse", "SUM"],
])("a sum over %j for %j is written with %s", (keys, wanted, start) => {
  const book = new Book();
  const table = book.table("t", { title: "T", key: ["row", "Row"], rows: sheet.keyed(keys.keys()) });
  const form = table.label("form", "Form", ({ key }) => keys[key]);
  book.figure("x", "X", sheet.AMOUNT, table.input("a", "A", () => entry(1)).sumWhere([form, wanted]));
  expect(excelAt(book, "x").split("(")[0]).toBe(start);
});

test("a function that pairs its cells by position refuses a range with a gap", () => {
  const book = new Book();
  const { table, y } = years(book, { y: [1, 2, 4, 8] });
  book.figure("x", "X", sheet.FACTOR, sheet.slope(y.rows([1, 2, 4], ""), table.key.rows([1, 2, 4], "")));
  expect(() => excelAt(book, "x")).toThrow("least-squares slope of y on Year needs adjacent cells");
});

test("a sum of scattered cells is guarded by how many of them are numbers, blanks apart", () => {
  const book = new Book();
  const { table, a, b } = years(book, { a: [1, 1, undefined, 1, 1, 1, 1], b: [2, 2, 2, 2, 0, 2, 2] });
  const share = table.column("share", "Share", a.over(b));
  book.figure("odd", "Odd years", sheet.FACTOR, sum(share.rows([1, 3, 5, 7], "")));
  const cells = "years!D7,years!D9,years!D11,years!D13";
  expect(excelAt(book, "odd")).toBe(guarded(`IF(3-COUNT(${cells}),NA(),SUM(${cells}))`));
});

test("a figure is listed without the class that its exhibit's title starts with", () => {
  const book = new Book();
  const figures = ["BI: trend", "PD: Trend", "Expenses"].map((label) => book.figure(label, label, sheet.FACTOR, 1));
  exhibit(book, [{ figures }], { title: "BI: Indicated change" });
  const [{ grid }] = new Layout(book).exhibits[0].parts;
  expect([0, 1, 2].map((row) => grid.cell(row, 1))).toEqual(["Trend", "PD: Trend", "Expenses"]);
});
