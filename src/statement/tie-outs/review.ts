/** What a reviewer of the statement would ask about. Each is a warning: all can be true of sound data. */
import { placeText } from "../../diagnostics/place.js";
import { allOf, type Book, highest, lowest, type Table, when } from "../../sheet/index.js";
import { CENTS, type DataSheet } from "../forms/data-sheet.js";
import { describeRecord } from "../forms/records.js";
import { firstFew, headingsWhere, quoted } from "./findings.js";
import { cents, type Question } from "./questions.js";

/** Adds a check for each question, and gives a table of the rows that were found, if there are any. */
export function reviewRows(book: Book, data: DataSheet, questions: readonly Question[]): Table | undefined {
  const found = questions.flatMap((question) => ask(book, data, question));
  if (found.length === 0) return undefined;
  const table = book.table("statement.questioned", {
    title: "Unusual amounts in the data",
    key: ["item", "Form"],
    rows: found.map((each, i) => ({ ...each, key: i + 1, label: describeRecord(each.record) })),
  });
  table.label("question", "Finding", ({ finding }) => finding);
  table.label("source", "Source", ({ record }) => placeText(record.place), { working: true });
  const amount = table.byRow(({ record, column }) => column.at(record.key));
  table.column("amount", "Amount", amount, { format: CENTS, note: false });
  return table;
}

function ask(book: Book, data: DataSheet, { id, title, finding, allClear, test, amount, net, remedy }: Question) {
  const column = data.table.column(id, finding, when(test, amount, 0), {
    format: CENTS,
    group: "Unusual, where not zero",
  });
  const records = data.table.rows.filter(({ key }) => !column.value(key)?.isZero());
  const found = [
    ...(net ? headingsWhere(net, -1) : []).map((heading) => `${heading}, net of reinsurance`),
    ...records.map((record) => `${quoted(column.value(record.key))} on form ${describeRecord(record)}`),
  ];
  if (records.length > 0) {
    const places = firstFew(records.map(({ place }) => placeText(place)));
    book.advice.push(`${finding}: see ${places}.${remedy ? ` ${remedy}` : ""}`);
  }
  const none = [lowest(column.all()).equals(0), highest(column.all()).equals(0)];
  book.check({
    id: `statement.${id}`,
    title,
    holds: allOf(...none, ...(net ? [cents(lowest(net.all())).atLeast(0)] : [])),
    otherwise: "warn",
    message: (held) => (held ? allClear : `${finding}: ${firstFew(found)}.`),
  });
  return records.map((record) => ({ record, finding, column }));
}
