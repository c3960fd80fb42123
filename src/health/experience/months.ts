/** Which months each row of the experience covers, from its year and any month or quarter. */
import {
  ascending,
  commonStep,
  gapsIn,
  lengthOf,
  longMonth,
  type Months,
  monthsIn,
  monthsOfYear,
  periodName,
  startOf,
  yearOfMonth,
} from "../../actuarial/periods.js";
import { CALENDAR_YEAR } from "../../data/tables/calendar-year.js";
import type { Fields, Period, Row } from "../../data/types.js";
import { parsePeriod } from "../../data/values/date.js";
import { isBlank } from "../../data/values/field.js";
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import type { RowsConfig } from "../../filing/index.js";
import { groupBy } from "../../sheet/index.js";
import { type ExperienceConfig, MONTH, QUARTER } from "./schema.js";

const PARTS = ["month", "quarter"] as const;

/** Data with no column of years takes them from its months or quarters. */
export function periodFields(data: RowsConfig): Fields {
  const inline = Array.isArray(data);
  const renamed = inline ? [] : PARTS.flatMap((name) => data.columns?.[name]?.value ?? []);
  const optional =
    inline && !data.some((row) => "year" in row) && data.some((row) => PARTS.some((name) => name in row));
  const headings = [...CALENDAR_YEAR.headings, ...renamed, "month", ...MONTH.headings, "quarter", ...QUARTER.headings];
  return { year: { kind: "period", optional, ...CALENDAR_YEAR, headings }, month: MONTH, quarter: QUARTER };
}

/** `2024-03` stands alone. `3`, `Mar` and `Q1` need the row's year. */
function partOf(name: (typeof PARTS)[number], text: string, year: number | undefined): Period | undefined {
  const count = /^\d\d?(?:\.0+)?$/.test(text) ? Number(text) : undefined;
  const inYear = count === undefined ? `${text} ${year}` : `${year}-${name === "quarter" ? "Q" : ""}${count}`;
  const spellings = count === undefined ? [text, inYear] : [inYear];
  return spellings.map(parsePeriod).find((period): period is Period => !(period instanceof Problem));
}

/** The row's finest period, or the text that is no period of its year. */
function periodOf({ values }: Row<Fields>): Period | { name: string; text: string } {
  const year = values.year as Period | undefined;
  const name = PARTS.find((each) => !isBlank(String(values[each] ?? "")));
  if (!name) return year ?? { name: "month", text: "" };
  const text = String(values[name]);
  const part = partOf(name, text, year?.year);
  return part && (!year || part.year === year.year) ? part : { name, text };
}

/**
 * A month or a date may stand for a longer period that it ends or begins: March, June and September for quarters, or
 * one date a year for the year. Where every year but the last is dated December, the last runs to its date.
 */
function monthsNamedBy(stamps: readonly number[]): (stamp: number) => Months {
  const step = commonStep(stamps);
  const oncePerYear = stamps.length > 1 && step > 1 && new Set(stamps.map(yearOfMonth)).size === stamps.length;
  if (oncePerYear && step % 12 === 0) return (stamp) => monthsOfYear(yearOfMonth(stamp));
  if (oncePerYear && stamps.slice(0, -1).every((stamp) => stamp % 12 === 11))
    return (stamp) => ({ start: yearOfMonth(stamp) * 12, end: stamp + 1 });
  const atAnEnd = stamps.every((stamp) => stamp % step === 0 || (stamp + 1) % step === 0);
  const length = (step === 3 || step === 6) && atAnEnd ? step : 1;
  return (stamp) => ({ start: stamp - (stamp % length), end: stamp - (stamp % length) + length });
}

/** A row for a whole year among rows for its months, such as an accrual, belongs to the last of those months. */
function withLooseRowsPlaced(spans: readonly Months[], rows: readonly Row<Fields>[], diagnostics: Diagnostics) {
  const parts = groupBy(
    spans.filter((months) => monthsIn(months) < 12),
    ({ start }) => yearOfMonth(start),
  );
  const lasts = new Map([...parts].map(([year, all]) => [year, all.reduce((a, b) => (b.end > a.end ? b : a))]));
  const placeFor = (months: Months) => (monthsIn(months) === 12 ? lasts.get(yearOfMonth(months.start)) : undefined);
  const loose = spans.findIndex(placeFor);
  const placed = spans.map((months) => placeFor(months) ?? months);
  const last = placed[loose];
  if (last) {
    const found = { year: yearOfMonth(last.start), period: String(periodName(last.start, monthsIn(last))) };
    diagnostics.report("month-absent", found, rows[loose]?.place);
  }
  return placed;
}

function warnOfGaps(spans: readonly Months[], rows: readonly Row<Fields>[], diagnostics: Diagnostics): void {
  const distinct = new Map(spans.map((months) => [`${months.start} ${months.end}`, months]));
  const covered = [...distinct.values()].flatMap((months) =>
    Array.from({ length: monthsIn(months) }, (_, i) => months.start + i),
  );
  const years = new Set(covered.map(yearOfMonth));
  // A year with no row at all is an error of its own.
  const missing = gapsIn(covered).filter((month) => years.has(yearOfMonth(month)));
  const months = missing.map((month) => periodName(month, 1));
  if (months.length) diagnostics.report("months-missing", { months }, rows[0]?.place);
}

/** The months of each row, in the rows' order. Nothing after an error. */
export function monthsOfRows(rows: readonly Row<Fields>[], diagnostics: Diagnostics): Months[] | undefined {
  const read = rows.map(periodOf);
  const odd = read.findIndex((period) => "text" in period);
  const fault = read[odd];
  if (fault && "text" in fault) {
    const place = rows[odd]?.place;
    if (rows.some(({ values }) => !values.year))
      return void diagnostics.report("period-invalid", { text: fault.text }, place);
    diagnostics.report("month-unread", fault, place);
    return rows.map(({ values }) => monthsOfYear((values.year as Period).year));
  }
  const periods = read as Period[];
  const isStamp = ({ grain }: Period) => grain === "month" || grain === "date";
  const named = monthsNamedBy(ascending(periods.filter(isStamp).map((period) => startOf(period))));
  const spans = periods.map((period) =>
    isStamp(period) ? named(startOf(period)) : { start: startOf(period), end: startOf(period) + lengthOf(period) },
  );
  const placed = withLooseRowsPlaced(spans, rows, diagnostics);
  warnOfGaps(placed, rows, diagnostics);
  return placed;
}

/** The rows' months, with a whole last year cut where the filing says that the data ends. Nothing after an error. */
export function endedAt(
  spans: readonly Months[],
  { through }: ExperienceConfig,
  diagnostics: Diagnostics,
): readonly Months[] | undefined {
  if (!through) return spans;
  const end = through.value;
  const cut = spans.map((months) =>
    monthsIn(months) === 12 && months.start < end && months.end > end ? { ...months, end } : months,
  );
  const last = cut.reduce((latest, months) => Math.max(latest, months.end), 0);
  if (last === end) return cut;
  const found = { through: longMonth(end - 1), last: longMonth(last - 1) };
  return void diagnostics.report("through-differs", found, through.place);
}
