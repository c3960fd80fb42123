/** A long sheet tells most of its shared formulas from their terms. It must agree with printing every one. */
import { afterEach, expect, it, vi } from "vitest";
import { Placement } from "../../../src/render/xlsx/placement.ts";
import { Book, constant, keyed, max, min, one, span, sum } from "../../../src/sheet/index.ts";
import { entry, workbookOf } from "../../sheet/books.js";

afterEach(() => vi.restoreAllMocks());

const ODD = 700;

/** `formula` gives a column of 1,000 rows. In the row ODD, `x` is −2 and `gappy` is blank. */
function declared(formula) {
  const book = new Book();
  const rows = keyed(span(1, 1000));
  const form = book.table("form", { title: "Form", key: ["line", "Line"], rows: rows.slice(0, 9), across: true });
  const along = form.input("along", "Along", () => entry(1));
  const table = book.table("t", { title: "T", key: ["year", "Year"], rows });
  const x = table.input("x", "X", ({ key }) => entry(key === ODD ? -2 : 2));
  const y = table.input("y", "Y", () => entry(0.5));
  const gappy = table.input("gappy", "Gappy", ({ key }) => entry(key === ODD ? undefined : 1));
  const but = (usual, odd) => table.byRow(({ key }) => (key === ODD ? odd : usual));
  table.column("result", "Result", formula({ table, x, y, gappy, along, but }));
  return book;
}

it.each([
  ["a constant changes", ({ x, but }) => x.times(but(constant(2), constant(3)))],
  ["an operator changes", ({ x, y, but }) => but(x.plus(y), x.minus(y))],
  ["another column is read", ({ x, y, but }) => but(x, y).times(2)],
  ["a function changes", ({ x, y, but }) => but(min(x, y), max(x, y))],
  ["a function takes one more operand", ({ x, y, but }) => but(min(x, y), min(x, y, 1))],
  ["a reference stops moving", ({ table, x }) => table.lookup(x, ({ key }) => Math.min(key, ODD))],
  ["a reference moves by two", ({ table, x }) => table.lookup(x, ({ key }) => ((2 * key) % 1000) + 1)],
  ["a reference moves along a row", ({ table, along }) => table.lookup(along, ({ key }) => (key % 9) + 1)],
  ["a power needs a guard", ({ x, y }) => x.toThe(y)],
  ["a divisor is no longer positive", ({ x, y }) => y.over(one.plus(x))],
  ["a sum leaves out a blank", ({ x, gappy }) => sum(x, gappy)],
  ["a cell is blank", ({ x, gappy }) => x.times(gappy)],
])("the workbook is the same where %s", async (_, formula) => {
  const told = await workbookOf(declared(formula));
  vi.spyOn(Placement.prototype, "fillsDown").mockReturnValue(false);
  expect(Buffer.from(told).equals(await workbookOf(declared(formula)))).toBe(true);
});

it("a plain column has only its first two formulas printed", async () => {
  const printed = vi.spyOn(Placement.prototype, "formulaOf");
  await workbookOf(declared(({ x, y }) => min(x.times(y).over(2), 1)));
  expect(printed.mock.calls.flatMap(([{ series, row }]) => (series.id === "result" ? row : []))).toEqual([0, 1]);
});
