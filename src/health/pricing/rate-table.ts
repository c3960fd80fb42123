/** `pricing.rates`: the annual rate per unit, a row for each combination of the columns that it varies by. */
import type { ClassWords } from "../../actuarial/classes.js";
import { captionOf } from "../../filing/index.js";
import type { Book, Column, Scalar, Table } from "../../sheet/index.js";
import { labelled, type RateRow } from "../rate-pages/rates.js";
import type { Cell } from "./cells.js";

export const RATES_TABLE = "pricing.rates";

export interface RateTable {
  readonly table: Table<RateRow>;
  readonly keys: readonly string[];
  readonly rate: Column;
  /** The row of a cell's first year. */
  rowOf(cell: Cell): RateRow;
  /** The single inputs that it rests on. */
  readonly inputs: readonly Scalar[];
}

export function rateTable<Row extends RateRow>(
  book: Book,
  title: string,
  keys: readonly string[],
  rows: readonly Row[],
  words: ClassWords,
) {
  const heading = captionOf(keys.join(" / ")) || "Insured";
  return book.table(RATES_TABLE, {
    title,
    sheet: "Rates",
    key: ["key", heading],
    rows: labelled(rows, keys, words),
  });
}
