/** A table's rows, put together from its columns. Many rows are compressed once, for every workbook that has them. */
import type { Part, Stretch } from "../archive.js";
import { rowStart } from "./cell-xml.js";
import type { WrittenColumn } from "./table-column.js";

const FEWEST_ROWS_KEPT = 400;
const ROWS_AT_ONCE = 200;

export interface TableRows {
  readonly columns: readonly WrittenColumn[];
  /** The row of the sheet where they start, and the height of each. */
  readonly top: number;
  readonly heights: readonly number[];
}

/** From one row up to the other. */
export function writeRows(part: Part, { columns, top, heights }: TableRows, from: number, to: number): void {
  for (let first = from; first < to; first += ROWS_AT_ONCE) {
    const pieces: string[] = [];
    for (let row = first; row < Math.min(to, first + ROWS_AT_ONCE); row++) {
      pieces.push(rowStart(top + row, heights[row] as number));
      for (const { xml, starts } of columns) pieces.push(xml.slice(starts[row], starts[row + 1]));
      pieces.push("</row>");
    }
    part.write(pieces.join(""));
  }
}

const isSame = (a: TableRows, b: TableRows): boolean =>
  a.top === b.top &&
  a.columns.length === b.columns.length &&
  a.columns.every(({ xml }, at) => xml === b.columns[at]?.xml) &&
  a.heights.every((height, row) => height === b.heights[row]);

/** By the first column, which lasts only if it was kept. */
const compressed = new WeakMap<WrittenColumn, TableRows & { readonly stretch: Stretch }>();

/** `recurs` says that other workbooks are likely to have the same rows. */
export function writeAllRows(part: Part, rows: TableRows, recurs: boolean): void {
  const [[first], { length }] = [rows.columns, rows.heights];
  const known = first && compressed.get(first);
  if (length < FEWEST_ROWS_KEPT) writeRows(part, rows, 0, length);
  else if (known && isSame(known, rows)) part.repeat(known.stretch);
  else {
    const stretch = part.mark();
    writeRows(part, rows, 0, length);
    const whole = { ...rows, stretch: stretch() };
    if (first && recurs) compressed.set(first, whole);
  }
}
