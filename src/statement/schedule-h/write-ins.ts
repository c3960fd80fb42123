/** The details of write-ins for Schedule H, Part 1, line 11. */
import { addedUp, sum } from "../../sheet/index.js";
import type { DataSheet } from "../forms/data-sheet.js";
import { type ScheduleForm, SUBTOTAL } from "./schedule-form.js";

const WRITE_IN_LINES = 3;

/** The blank has three lines for write-ins. Any more go to an overflow page, whose sum is line 1198. */
export function declareWriteIns(part1: ScheduleForm, data: DataSheet, overflowPage: () => ScheduleForm) {
  const itemize = (form: ScheduleForm, position: number) => {
    // 1198 and 1199 are taken.
    const number = String(position < 97 ? 1101 + position : 11001 + position);
    const writeIn = data.writeIns[position];
    if (!writeIn) return form.summed(number, `unused_${number}`, "Not used", 0);
    return form.summed(number, `write_in_${writeIn.name}`, writeIn.caption, form.sum("net", writeIn.column));
  };
  part1.section("Details of write-ins");
  const listed = [0, 1, 2].map((position) => itemize(part1, position));
  const page = data.writeIns.length > WRITE_IN_LINES ? overflowPage() : undefined;
  const more = page ? data.writeIns.slice(WRITE_IN_LINES).map((_, i) => itemize(page, WRITE_IN_LINES + i)) : [];
  const remaining = part1.summed(
    "1198",
    "remaining_write_ins",
    "Summary of remaining write-ins for Line 11 from overflow page",
    page ? sum(...more) : 0,
  );
  const label = "Totals (Lines 1101 through 1103 plus 1198) (Line 11 above)";
  const total = part1.line("1199", "total_write_ins", label, addedUp([...listed, remaining]), {
    ...SUBTOTAL,
    note: false,
  });
  return { total, overflow: page?.table };
}
