/** Small books declared by hand, and their workbooks. */
import { Placement } from "../../src/render/xlsx/placement.ts";
import { renderWorkbook } from "../../src/render/xlsx/workbook.ts";
import { cellAt } from "../../src/sheet/address.ts";
import { Decimal, FACTOR, keyed, span } from "../../src/sheet/index.ts";
import { Layout } from "../../src/sheet/print/layout.ts";

export const entry = (value) => (value === undefined ? undefined : { value: new Decimal(value) });

export const input = (book, name, value) => book.input(name, name, FACTOR, entry(value));

/** A table with the years 1, 2, … and a total, and an input column for each list. */
export function years(book, lists, id = "years", options = {}) {
  const rows = keyed(span(1, Object.values(lists)[0].length));
  const table = book.table(id, { title: id, key: ["year", "Year"], rows, total: "Total", ...options });
  const columns = Object.entries(lists).map(([name, values]) => [
    name,
    table.input(name, name, ({ key }) => entry(values[key - 1])),
  ]);
  return { table, ...Object.fromEntries(columns) };
}

/** Every row of a column: numbers as text, and `null` and `undefined` as they are. */
export const valuesOf = (column) =>
  Array.from({ length: column.size }, (_, row) => column.valueAt(row)).map((value) =>
    value instanceof Decimal ? value.toString() : value,
  );

export const excelAt = (book, address) => new Placement(new Layout(book)).formulaOf(cellAt(book, address));

export function exhibit(book, blocks, { title = "Study", sheet = title, basis = "No interest" } = {}) {
  return book.exhibit({ id: `exhibit${book.exhibits.size}`, title, sheet, basis, wording: { template: "" }, blocks });
}

export function workbookOf(book, report = {}, options = {}) {
  const plain = { title: "Test", author: "Example Insurance Company", subject: "", illustrative: true };
  const empty = { particulars: [], overrides: [], inputs: [] };
  return renderWorkbook({ book, ...plain, ...empty, ...report }, new Layout(book), options);
}
