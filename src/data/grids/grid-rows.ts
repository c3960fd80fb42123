/** The rows of a table that is laid out as a triangle: ragged, with its totals checked and its notes set aside. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { Decimal } from "../../sheet/values/decimal.js";
import { LIMITS } from "../limits.js";
import type { Faults } from "../tables/faults.js";
import { type Header, isDecoration, sampleRows } from "../tables/header.js";
import { Notes, repeatsHeader } from "../tables/notes.js";
import { RowShape } from "../tables/row-shape.js";
import { Totals } from "../tables/totals.js";
import { totalsLabel } from "../tables/totals-label.js";
import type { RowFilter } from "../tables/where.js";
import type { Typed } from "../types.js";
import { isCalendarPeriod, parsePeriod } from "../values/date.js";
import { Addend } from "../values/exact-sum.js";
import type { Value } from "../values/field.js";
import { isNumeric, parseInteger } from "../values/number.js";

export interface GridRow {
  readonly place: Place;
  readonly cells: readonly Typed[];
}

/** An exhibit's column numbers, bare or as Excel stores `(1)`. Only origins that are dates tell them from data. */
function numbersColumns(header: Header, texts: readonly string[]): boolean {
  const numbers = texts.filter(Boolean).map(parseInteger);
  const counts = numbers.length > 2 && numbers.every((n, at) => n === at + 1 || n === -at - 1);
  const [, next = []] = counts ? [...sampleRows(header, 2)] : [];
  return next.some((text, at) => isCalendarPeriod(text) && at <= texts.findIndex(Boolean));
}

/** The title of the table that a worksheet has under its triangle. */
const LINK_RATIOS = /\b(?:link ratios?|age.to.age|report.to.report|development factors?|ldfs?)\b/i;
/** A figure this large under that title is an amount, and so belongs to a further table. */
const LEAST_AMOUNT = 100;

/** `classes` are the columns that divide the table, and `figureOf` gives nothing for a column with no total to check. */
export function gridRows(
  header: Header,
  headings: readonly Typed[],
  { filter, classes }: { filter: RowFilter; classes: readonly number[] },
  figureOf: (cell: Typed, column: number) => Value | Problem,
  faults: Faults,
): { rows: GridRow[]; notes: readonly Typed[] } {
  const shape = new RowShape(header, 0, faults);
  const notes = new Notes(faults);
  const addends = headings.map(() => new Addend());
  const totals = new Totals(
    headings.map(({ text }) => `column ${text}`),
    addends,
  );
  const rows: GridRow[] = [];
  let labelsAt = Number.POSITIVE_INFINITY;
  /** The title of the link ratios, once it is passed. Only origins of the triangle may follow it. */
  let ratios: Typed | undefined;
  const origins = new Set<string>();
  const records = header.page.open();
  records.skipThrough(header.lastLine);
  const dividing = [...filter.columns, ...classes];
  records.repeatMerged(dividing);
  while (!faults.hopeless && records.next()) {
    const texts = records.texts();
    const first = texts.findIndex((text, at) => text !== "" && !dividing.includes(at));
    const label = texts[first] ?? "";
    if (!records.fault && (isDecoration(texts) || (!rows.length && numbersColumns(header, texts)))) {
      // A unit alone on a line is decoration under the header, and a footnote under the rows.
      if (rows.length && label) notes.remember(texts, records.place(first));
      continue;
    }
    if (!ratios && rows.length > 0 && !dividing.length && LINK_RATIOS.test(label) && !texts.some(isNumeric))
      ratios = { text: label, place: records.place(first) };
    const origin = parsePeriod(label);
    if (ratios) {
      const isAmount = (text: string, at: number) => {
        const value = at > first && figureOf({ text, place: records.place(at) }, at);
        return value instanceof Decimal && value.abs().gte(LEAST_AMOUNT);
      };
      if (origin instanceof Problem) notes.accept(texts, records.place(), () => false);
      else if (!origins.has(origin.label)) faults.stop(Problem.of("row-not-data", { text: ratios.text }), ratios.place);
      else if (texts.some(isAmount)) faults.stop(Problem.of("grid-stacked", {}), records.place());
      continue;
    }
    // pandas names the origins on a line of their own, under the ages.
    if (!rows.length && texts.filter(Boolean).length === 1 && /^\w+$/.test(label) && !/\d/.test(label)) continue;
    if (origin instanceof Problem && notes.accept(texts, records.place(), () => false)) continue;
    const beyond = texts.slice(headings.length).some(isNumeric);
    const misfit =
      shape.problem(records, texts, true) ??
      (beyond ? Problem.of("row-long", { cells: texts.length, columns: headings.length, split: false }) : undefined);
    if (repeatsHeader(header, texts)) faults.stop(Problem.of("grid-stacked", {}), records.place());
    else if (misfit) faults.add(misfit, records.place(0));
    else if (filter.verdict(records) === "unknown")
      faults.add(Problem.of("cell-error", { text: filter.columns.map((at) => texts[at]).join(" ") }), records.place());
    else if (filter.verdict(records) === "blank" && !(origin instanceof Problem))
      faults.warn(Problem.of("where-blank", {}), () => records.place());
    else if ((rows.length + 1) * headings.length > LIMITS.gridCells)
      faults.stop(Problem.of("grid-too-large", { limit: LIMITS.gridCells }), records.place());
    else if (filter.verdict(records) === "keep") {
      const cells = texts.slice(0, headings.length).map((text, at) => ({ text, place: records.place(at) }));
      const total = classes.find((at) => !filter.columns.includes(at) && totalsLabel(texts[at] ?? ""));
      const figures = headings.map((_, at) => {
        const value = at > Math.min(total ?? first, labelsAt) && cells[at] && figureOf(cells[at], at);
        return value instanceof Decimal ? value : undefined;
      });
      const unlabelled = first > labelsAt && totals.explains(figures, 2);
      const isTotal = totalsLabel(label) || unlabelled || (total !== undefined && !isCalendarPeriod(label));
      if (isTotal) totals.record({ stated: figures, kind: "", place: records.place(total ?? first) });
      else {
        for (const [at, addend] of addends.entries()) addend.set(figures[at]);
        totals.addRow();
        labelsAt = Math.min(labelsAt, first);
        notes.dataFollows();
        if (!(origin instanceof Problem)) origins.add(origin.label);
        rows.push({ place: records.place(), cells });
      }
    }
  }
  totals.check(faults);
  return { rows, notes: notes.seen };
}
