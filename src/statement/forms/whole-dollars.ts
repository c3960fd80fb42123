/**
 * The data in whole dollars, so that every sum of it foots as printed. With S the running total of a column,
 *   row in whole dollars = round(S through the row) − round(S before it).
 * S runs over each kind of business, column of Schedule H by column. So direct, assumed and ceded totals are the exact
 * ones rounded, each row and each column of Schedule H is within a dollar of its own amount, and zero stays zero.
 */
import { type Book, type Column, groupBy, later, round } from "../../sheet/index.js";
import { CENTS, type DataSheet, declareFormAmounts } from "./data-sheet.js";
import { headingOf } from "./headings.js";
import { describeRecord } from "./records.js";

/** Far below a cent. Rounding each step there keeps a spreadsheet's binary fractions from building up. */
const CARRIED_PLACES = 4;

export function declareWholeDollars(book: Book, exact: DataSheet): DataSheet {
  const inColumns = groupBy(exact.table.rows, (row) => `${row.business} ${headingOf(exact.layout, row)}`);
  const totals = book.table("statement.running_totals", {
    title: "Running totals of the policy forms, for rounding",
    key: ["row", "Row"],
    rows: [...inColumns.values()].flat().map((row) => ({ ...row, label: describeRecord(row), run: row.business })),
    detail: true,
    sheet: "Running totals",
  });

  const rounded = (given: Column) => {
    const step = later(() => round(running.previous().plus(given), CARRIED_PLACES));
    const running: Column = totals.column(given.id, given.label, step, { format: CENTS });
    // From the top down: asked for its last row first, a long column would recurse through every other.
    for (const { key } of totals.rows) running.value(key);
    return round(running, 0).minus(round(running.previous(), 0));
  };
  return declareFormAmounts(book, exact, rounded);
}
