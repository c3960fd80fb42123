/**
 * What rounding does to Part 1 of Schedule H. Where each amount is rounded by itself for print, printed amounts need not
 * add to a printed total. In whole-dollar mode they do, and a total may instead differ from its amount to the cent.
 */
import { AMOUNT, type Book, type Column, type Formula, round, sum, type Table } from "../../sheet/index.js";
import { CENTS } from "../forms/data-sheet.js";
import type { Heading } from "../forms/headings.js";
import { TOTAL } from "../schedule-h/schedule-form.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";

const printed = (amount: Formula) => round(amount, 0);

function linesOf({ part1: { columns }, gain }: ScheduleH) {
  const lines = columns.slice(0, columns.indexOf(gain) + 1);
  return lines.map((line) => ({ key: line.id, label: `${line.options.number} ${line.label}`, line }));
}

export function declareRounding(book: Book, whole: ScheduleH, exact: ScheduleH): Table {
  const toTheCent = linesOf(exact);
  const table = book.table("schedule_h.rounding", {
    title: "Rounding in the total column of Part 1",
    key: ["line", "Line"],
    rows: linesOf(whole).map((row, i) => ({ ...row, unrounded: toTheCent[i]?.line as Column })),
  });
  const carried = table.column(
    "carried",
    "To the cent",
    table.byRow(({ unrounded }) => unrounded.total()),
    { format: CENTS, note: false },
  );
  const shown = table.column(
    "printed",
    "As printed",
    table.byRow(({ line }) => line.total()),
    { format: AMOUNT, note: false },
  );
  table.column("difference", "Rounding", shown.minus(carried), { format: CENTS });
  return table;
}

export function declareFooting(book: Book, schedule: ScheduleH, headings: readonly Heading[]): Table[] {
  const across = book.table("schedule_h.footing_across", {
    title: "Rounding in Part 1, across the columns",
    key: ["line", "Line"],
    rows: linesOf(schedule),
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
