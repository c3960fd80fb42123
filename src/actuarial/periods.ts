/** Periods as counts of months from year 0, so that January 2024 is 2024 × 12 and an age is a subtraction. */
import type { Period } from "../data/types.js";
import { integer } from "../filing/index.js";
import { longDate } from "../sheet/index.js";

export const MONTHS_IN = { year: 12, "half-year": 6, quarter: 3, month: 1 } as const;
export const DECEMBER = 12;

export const fiscalYearEnd = integer(
  "The month in which a fiscal year ends. With 6, the year 2024 runs from July 2023 to June 2024.",
  { min: 1, max: 12 },
);

export function startOf({ grain, year, month }: Period, yearEnd = DECEMBER): number {
  return grain === "year" ? year * 12 + yearEnd - 12 : year * 12 + month - 1;
}

/** A date stands for its month. */
export function lengthOf({ grain }: Period): number {
  return grain === "date" ? 1 : MONTHS_IN[grain];
}

export function isMonthEnd({ year, month, day = 1 }: Period): boolean {
  return new Date(Date.UTC(year, month - 1, day + 1)).getUTCDate() === 1;
}

/** `2024`, `2024 Q3` or `2024-07`: the name of the period of that length that starts in a month. */
export function periodName(start: number, length: number, yearEnd = DECEMBER): string | number {
  const [year, month] = [Math.floor(start / 12), start % 12];
  if (length === 12 && (start - yearEnd) % 12 === 0) return (start - yearEnd) / 12 + 1;
  if (length === 6 && month % 6 === 0) return `${year} H${month / 6 + 1}`;
  if (length === 3 && month % 3 === 0) return `${year} Q${month / 3 + 1}`;
  return `${year}-${String(month + 1).padStart(2, "0")}`;
}

/** The last day before a month starts: `December 31, 2024`. */
export function dayBefore(month: number): string {
  return longDate(new Date(Date.UTC(Math.floor(month / 12), month % 12, 0)).toISOString().slice(0, 10));
}

export const monthName = (month: number): string => dayBefore(2001 * 12 + month).split(" ")[0] as string;

/** `years end in June`, for a basis line; nothing for calendar years. */
export function yearEndWords(yearEnd: number): string[] {
  return yearEnd === DECEMBER ? [] : [`years end in ${monthName(yearEnd)}`];
}

/** The largest step that reaches every one of the points from the first. Zero for a single point. */
export function commonStep(points: readonly number[]): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  return points.reduce((step, point) => divisor(step, Math.abs(point - (points[0] as number))), 0);
}

export function ascending(points: Iterable<number>): number[] {
  return [...new Set(points)].sort((a, b) => a - b);
}

/** The points that are absent between the lowest and the highest. */
export function gapsIn(points: Iterable<number>, step = 1): number[] {
  const present = ascending(points);
  return present.flatMap((point, i) => {
    const absent = Math.ceil(((present[i + 1] ?? point) - point) / step) - 1;
    return Array.from({ length: Math.max(absent, 0) }, (_, k) => point + (k + 1) * step);
  });
}

/** Those of the wanted periods that are not given. */
export function absentFrom(wanted: readonly number[], given: Iterable<number>): number[] {
  const present = new Set(given);
  return wanted.filter((period) => !present.has(period));
}

/** The months from `start` up to, and not including, `end`. */
export interface Months {
  readonly start: number;
  readonly end: number;
}

export const monthsOfYear = (year: number): Months => ({ start: year * 12, end: year * 12 + 12 });
export const monthsIn = ({ start, end }: Months): number => Math.max(end - start, 0);
export const midpointOf = ({ start, end }: Months): number => (start + end) / 2;
export const yearOfMonth = (month: number): number => Math.floor(month / 12);

export function sharedMonths(a: Months, b: Months): Months {
  return { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
}

/** `June 2026`. */
export const longMonth = (month: number): string => `${monthName((month % 12) + 1)} ${yearOfMonth(month)}`;

/** For a sentence: `2025`, `2018 to 2025` or `July 2025 to June 2026`. */
export function monthsText({ start, end }: Months): string {
  const whole = start % 12 === 0 && end % 12 === 0;
  const ends = [start, end - 1].map((month) => (whole ? String(yearOfMonth(month)) : longMonth(month)));
  return [...new Set(ends)].join(" to ");
}

/** For a row of a table, where the months are of one year: `2025` or `2026 (Jan to Jun)`. */
export function partYearLabel(months: Months): string {
  const year = yearOfMonth(months.start);
  const ends = [months.start, months.end - 1].map((month) => longMonth(month).slice(0, 3));
  return monthsIn(months) === 12 ? String(year) : `${year} (${[...new Set(ends)].join(" to ")})`;
}
