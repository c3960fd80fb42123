/** Tables by policy year. */
import { type Book, type Column, type Formula, keyed, span, type Table } from "../../sheet/index.js";

export type Years = Table<{ readonly key: number }>;

export function policyYearTable(book: Book, id: string, title: string, last: number, total?: string): Years {
  return book.table(id, { title, key: ["year", "Policy year"], rows: keyed(span(1, last)), total });
}

/** A column of the detail by cell and year, added up for each row of a table by policy year. */
export function summedOverCells(column: Column, { year }: { readonly year: Column }, years: Years): Formula {
  const name = column.label.replace(/^./, (letter) => letter.toLowerCase());
  return column.sumWhere([year, years.key]).worded(`${name}, summed over the cells (workbook)`);
}
