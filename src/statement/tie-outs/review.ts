/** What a reviewer of the statement would ask about. Each is a warning: all can be true of sound data. */
import { placeText } from "../../diagnostics/place.js";
import {
  allOf,
  type Book,
  type Column,
  type Decimal,
  dollars,
  formatValue,
  highest,
  lowest,
  type Table,
  when,
} from "../../sheet/index.js";
import { CENTS, type DataSheet } from "../forms/data-sheet.js";
import { describeRecord } from "../forms/records.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";
import { cents, type Question } from "./questions.js";

const MOST_NAMED = 5;

function firstFew(items: readonly string[]): string {
  const more = items.length - MOST_NAMED;
  return more > 0 ? `${items.slice(0, MOST_NAMED).join("; ")}; and ${more} more` : items.join("; ");
}

/** With cents, as an amount that decides a check must not print as zero. */
const quoted = (amount: Decimal | null) => formatValue(amount, dollars(2), "minus");

/** The headings of a line of Schedule H whose amount has the given sign, each with its amount. */
function headingsWhere(line: Column, sign: 1 | -1): string[] {
  const rows = line.table.rows.filter(({ key }) => line.value(key)?.toDP(2).cmp(0) === sign);
  return rows.map(({ key, label }) => `${quoted(line.value(key))} in ${label}`);
}

export function checkDevelopment(book: Book, { development }: ScheduleH): void {
  const total = development.value("total");
  const direction = total?.gt(0) ? "adverse" : "favorable";
  const inTotal = total?.toDP(2).isZero() ? "nil" : `${direction} by ${quoted(total?.abs() ?? null)}`;
  book.check({
    id: "statement.claim_reserve_development",
    title: "Development of last year's claim reserves",
    holds: cents(highest(development.all())).atMost(0),
    otherwise: "warn",
    message: (held) => {
      const finding = held
        ? "Last year's claim reserves fell short in no column of Schedule H"
        : `Before interest, last year's claim reserves fell short by ${headingsWhere(development, 1).join("; ")}`;
      return `${finding} (Part 3, line 3.3). In total, development was ${inTotal}.`;
    },
  });
}

/** Adds a check for each question, and gives a table of the rows that were found, if there are any. */
export function reviewRows(book: Book, data: DataSheet, questions: readonly Question[]): Table | undefined {
  const found = questions.flatMap((question) => ask(book, data, question));
  if (found.length === 0) return undefined;
  const table = book.table("statement.questioned", {
    title: "Rows to review",
    key: ["item", "Form"],
    rows: found.map((each, i) => ({ ...each, key: i + 1, label: describeRecord(each.record) })),
  });
  table.label("question", "Finding", ({ finding }) => finding);
  table.label("source", "Source", ({ record }) => placeText(record.place));
  const amount = table.byRow(({ record, column }) => column.at(record.key));
  table.column("amount", "Amount", amount, { format: CENTS, note: false });
  return table;
}

function ask(book: Book, data: DataSheet, { id, title, finding, allClear, test, amount, net, remedy }: Question) {
  const column = data.table.column(id, finding, when(test, amount, 0), {
    format: CENTS,
    group: "To review, where not zero",
  });
  const records = data.table.rows.filter(({ key }) => !column.value(key)?.isZero());
  const found = [
    ...(net ? headingsWhere(net, -1) : []).map((heading) => `${heading}, net of reinsurance`),
    ...records.map(
      (record) => `${quoted(column.value(record.key))} on form ${describeRecord(record)} (${placeText(record.place)})`,
    ),
  ];
  const none = [lowest(column.all()).equals(0), highest(column.all()).equals(0)];
  book.check({
    id: `statement.${id}`,
    title,
    holds: allOf(...none, ...(net ? [cents(lowest(net.all())).atLeast(0)] : [])),
    otherwise: "warn",
    message: (held) => (held ? allClear : `${finding}: ${firstFew(found)}.${remedy ? ` ${remedy}` : ""}`),
  });
  return records.map((record) => ({ record, finding, column }));
}
