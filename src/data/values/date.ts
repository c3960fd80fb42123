/** Dates in ISO and US spellings, and periods: years, quarters and months. A year always has four digits. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Period } from "../types.js";
import { parseYear } from "./number.js";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const TIME = /(?:T|\s+)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?\s?(?:[AP]M)?\s?(?:Z|UTC|[+-]\d\d:?\d\d)?$/i;
const DATES = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)([-/])(?<day>\d\d?)\2(?<year>\d{4}|\d\d)$/,
  /^(?:[a-z]+day, )?(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i,
  /^(?<day>\d\d?)[- ]?(?<month>[a-z]{3,9})\.?,?[- ]?(?<year>\d{4}|\d\d)$/i,
];
const QUARTERS = [
  /^(?:[CAP]Y ?)?(?<year>\d{4})[-/ ]?Q(?<quarter>[1-4])$/i,
  /^Q(?<quarter>[1-4])[-/ ]?(?<year>\d{4})$/i,
  /^(?<quarter>[1-4])Q[-/ ]?(?<year>\d{4})$/i,
];
const MONTHS_OF_YEARS = [
  /^(?<year>\d{4})(?:[-/]|M)(?<month>\d\d?)$/i,
  /^(?<year>\d{4})(?<month>\d\d)$/,
  /^(?<month>\d\d?)[-/](?<year>\d{4})$/,
  /^(?<month>[a-z]{3,9})\.?,?[- ]?(?<year>\d{4})$/i,
  /^(?<year>\d{4})[- ](?<month>[a-z]{3,9})$/i,
];

function partsOf(text: string, spellings: readonly RegExp[]): Partial<Record<string, string>> | undefined {
  const plain = text.length > 60 ? "" : text.trim().replace(/\s+/g, " ").replace(TIME, "");
  return spellings.map((spelling) => spelling.exec(plain)?.groups).find(Boolean);
}

function monthOf(text = ""): number {
  return /^\d/.test(text) ? Number(text) : MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}

function isoOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const real = year >= 1800 && year <= 2400 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return real ? date.toISOString().slice(0, 10) : undefined;
}

/** Gives ISO text. In `1/2/2024` the month comes first. */
export function parseDate(text: string): string | Problem {
  const parts = partsOf(text, DATES);
  if (!parts) return Problem.of("date-invalid", { text });
  if (parts.year?.length === 2) return Problem.of("date-short-year", { text });
  const [year, month, day] = [Number(parts.year), monthOf(parts.month), Number(parts.day)];
  const dayFirst = /^\s*\d\d?[-/]\d/.test(text) && isoOf(year, day, month) !== undefined;
  return isoOf(year, month, day) ?? Problem.of(dayFirst ? "date-day-first" : "date-invalid", { text });
}

export function parsePeriod(text: string): Period | Problem {
  const year = parseYear(text);
  if (typeof year === "number") return { label: String(year), grain: "year", year, month: 1 };
  const parts = partsOf(text, QUARTERS) ?? partsOf(text, MONTHS_OF_YEARS);
  if (parts) {
    const [year, month] = [Number(parts.year), parts.quarter ? Number(parts.quarter) * 3 - 2 : monthOf(parts.month)];
    const iso = isoOf(year, month, 1);
    if (iso === undefined) return Problem.of("period-invalid", { text });
    return parts.quarter
      ? { label: `${year} Q${parts.quarter}`, grain: "quarter", year, month }
      : { label: iso.slice(0, 7), grain: "month", year, month };
  }
  const date = parseDate(text);
  if (date instanceof Problem) return date.code === "date-invalid" ? Problem.of("period-invalid", { text }) : date;
  return {
    label: date,
    grain: "date",
    year: Number(date.slice(0, 4)),
    month: Number(date.slice(5, 7)),
    day: Number(date.slice(8)),
  };
}

/** A period of the calendar, as opposed to a policy year, an age or a word. */
export function isCalendarPeriod(text: string): boolean {
  const period = parsePeriod(text);
  return !(period instanceof Problem) && period.year >= 1800;
}
