/**
 * Amounts are carried unrounded and each is rounded by itself for print, so printed amounts need not add to a printed
 * total. Nothing is forced to foot. These tables show each such difference in Part 1 of Schedule H.
 */
import { type Book, type Formula, round, sum, type Table } from "../../sheet/index.js";
import { CENTS } from "../forms/data-sheet.js";
import type { Heading } from "../forms/headings.js";
import { TOTAL } from "../schedule-h/schedule-form.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";

const printed = (amount: Formula) => round(amount, 0);

export function declareFooting(book: Book, schedule: ScheduleH, headings: readonly Heading[]): Table[] {
  const { columns } = schedule.part1;
  const lines = columns.slice(0, columns.indexOf(schedule.gain) + 1);
  const across = book.table("schedule_h.footing_across", {
    title: "Rounding in Part 1, across the columns",
    key: ["line", "Line"],
    rows: lines.map((line) => ({ key: line.id, label: `${line.options.number} ${line.label}`, line })),
  });
  compare(
    across,
    across.byRow(({ line }) => line.total()),
    across.byRow(({ line }) => sum(...headings.map(({ key }) => printed(line.at(key))))),
    ["Total", "Sum of the printed columns"],
  );

  const down = book.table("schedule_h.footing_down", {
    title: "Rounding in Part 1, down the lines",
    key: ["heading", "Column"],
    rows: [TOTAL, ...headings].map(({ key, label }) => ({ key, label })),
  });
  const fromPrinted = schedule.deductions.reduce((rest, line) => rest.minus(printed(line)), printed(schedule.earned));
  compare(down, schedule.gain, fromPrinted, ["Line 14", "From printed lines 2 to 4, 6 to 9, 11 and 13"]);
  return [across, down];
}

function compare(table: Table, exact: Formula, footed: Formula, [total, parts]: readonly [string, string]): void {
  const carried = table.column("carried", `${total}, to the cent`, exact, { format: CENTS, note: false });
  const shown = table.amount("printed", `${total}, as printed`, printed(carried), { note: false });
  const added = table.amount("footed", parts, footed, { note: false });
  table.amount("difference", "Rounding difference", shown.minus(added));
}
