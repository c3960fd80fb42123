/** A tie-out: two amounts that should agree, set side by side to the cent, with a check on their difference. */
import {
  abs,
  type Book,
  type Column,
  type Entry,
  type Formula,
  formatValue,
  number,
  round,
  type Table,
} from "../../sheet/index.js";
import { CENTS } from "../forms/data-sheet.js";
import { quoted } from "./findings.js";

export interface TieOut {
  readonly key: string;
  readonly label: string;
  /** Where the other amount comes from. */
  readonly source: string;
  readonly ours: Formula;
  readonly theirs: Entry;
  readonly tolerance: Formula;
  /** It is of policies or lives, and not of dollars. */
  readonly isCount?: boolean;
}

export interface TieOutTable {
  readonly id: string;
  readonly title: string;
  /** The headings of our amount and of theirs. */
  readonly headings: readonly [ours: string, theirs: string];
  readonly showsSource: boolean;
  readonly otherwise: "warn" | "fail";
  /** What to do about a difference. */
  readonly remedy: string;
}

export function declareTieOuts(book: Book, options: TieOutTable, rows: readonly TieOut[]): Table {
  const { id, title, headings, otherwise, remedy } = options;
  const table = book.table(id, { title, key: ["item", "Item"], rows });
  if (options.showsSource) table.label("source", "Source", ({ source }) => source);
  const perRow = (name: string, label: string, of: (row: TieOut) => Formula) =>
    table.column(name, label, table.byRow(of), { format: CENTS, note: false });
  const ours = perRow("statement", headings[0], (row) => row.ours);
  const theirs = table.input("control", headings[1], (row) => row.theirs, { format: CENTS });
  const difference = table.column("difference", "Difference", ours.minus(theirs), { format: CENTS });
  const tolerance = perRow("tolerance", "Tolerance", (row) => row.tolerance);

  for (const { key, label, source, isCount } of rows) {
    const text = (column: Column) => {
      const value = column.value(key);
      return isCount && value ? formatValue(value, number(Math.min(2, value.decimalPlaces())), "minus") : quoted(value);
    };
    const amounts = `${text(ours)} against ${text(theirs)} (${source}), a difference of ${text(difference)}`;
    const { status } = book.check({
      id: `${id}.${key}`,
      title: `${label}: tie-out (${source})`,
      holds: round(abs(difference.at(key)), 2).atMost(tolerance.at(key)),
      otherwise,
      message: (held) => {
        if (!held) return `${label}: ${amounts}, beyond the tolerance of ${text(tolerance)}.`;
        return `${label}: ${amounts}${difference.value(key)?.isZero() ? "" : `, within the tolerance of ${text(tolerance)}`}.`;
      },
    });
    if (status !== "pass") book.advice.push(`${label} does not tie out. ${remedy}`);
  }
  return table;
}
