/** Schedule H, Part 4: reinsurance assumed and ceded. */
import type { Book, Table } from "../../sheet/index.js";
import type { DataSheet } from "../forms/data-sheet.js";
import { HEADINGS } from "../forms/headings.js";
import { AS_PRINTED, ScheduleForm, TOTAL } from "./schedule-form.js";

export function declareReinsurance(book: Book, data: DataSheet): Table {
  const form = new ScheduleForm(
    book,
    AS_PRINTED,
    { id: "part4", title: "Part 4. Reinsurance" },
    [TOTAL, ...HEADINGS[data.layout]],
    data,
  );
  const columns = [data.given.premiums_written, data.premiumsEarned, data.incurredClaims, data.given.commissions];
  for (const [letter, business, caption] of [
    ["A", "assumed", "Reinsurance Assumed"],
    ["B", "ceded", "Reinsurance Ceded"],
  ] as const) {
    form.section(`${letter}. ${caption}`);
    for (const [i, column] of columns.entries()) {
      form.summed(`${letter}${i + 1}`, `${business}_${column.id}`, column.label, form.sum(business, column));
    }
  }
  return form.table;
}
