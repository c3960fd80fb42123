/** Dates in ISO and US spellings, and periods: years, half-years, quarters and months. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Period } from "../types.js";
import { inFull, parseYear } from "./number.js";

const MONTHS = "january february march april may june july august september october november december".split(" ");
/** As SQL, SAS (`:00:00:00`), Oracle (`12.00.00 AM`), Db2 (`-00.00.00`) and ISO (`T000000`) write it, with any zone. */
const TIME =
  /(?:[T: ]\d\d?:\d\d(?::\d\d(?:[.:,]\d+)?)?|[- ]\d\d\.\d\d\.\d\d(?:\.\d+)?|T\d{6}(?:\.\d+)?|(?<=[a-z]\d{4}):\d\d)(?: ?[AP]M)?(?: ?(?:Z|UTC|GMT|[ECMP][SD]T))?(?: ?[+-]\d\d(?::?\d\d)?)?$/i;
/** `AY 2021 Q3`, `Accident year 2021`. */
const KIND =
  /^(?:[ACFPRU]Y|(?:accident|calendar|fiscal|policy|report|incurred|underwriting) (?:year|half-year|quarter|month)) ?(?=.*\d{4})/i;

export const MONTHS_OF_GRAIN = { year: 12, "half-year": 6, quarter: 3, month: 1, date: 1 } as const;
const DATES = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)([-/])(?<day>\d\d?)\2(?<year>\d{4}|\d\d)$/,
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i,
  /^(?<day>\d\d?)[- ]?(?<month>[a-z]{3,9})\.?,?[- ]?(?<year>\d{4}|\d\d)$/i,
  /^(?<day>\d\d?)\/(?<month>[a-z]{3,9})\/(?<year>\d{4}|\d\d)$/i,
  /^(?<month>[a-z]{3,9})-(?<day>\d\d?)-(?<year>\d{4})$/i,
  /^(?<year>\d{4})[- ]?(?<month>[a-z]{3,9})[- ]?(?<day>\d\d?)$/i,
];
const PARTS_OF_YEARS = [
  /^(?<year>\d{4})[-/_ ]?(?<unit>[QH]|Qtr|Quarter) ?(?<part>[1-4])$/i,
  /^(?<year>\d{4})[-/_ ](?<part>[1-4])(?<unit>[QH])$/i,
  /^(?<unit>[QH]|Qtr|Quarter) ?(?<part>[1-4]),?[-/_ ]?(?<year>\d{4})$/i,
  /^(?<part>[1-4])(?:st|nd|rd|th)? ?(?<unit>[QH]|Qtr|Quarter|Half),?[-/_ ]?(?<year>\d{4})$/i,
  /^(?<part>[1-4])(?<unit>[QH])[-' ]?(?<year>\d\d)$/i,
  /^(?<unit>[QH])(?<part>[1-4])(?:[-/_ ]| ?['’])(?<year>\d\d)$/i,
  /^(?<year>\d\d)(?<unit>Q)(?<part>[1-4])$/i,
];
const MONTHS_OF_YEARS = [
  // Excel saves a month as `Jul-21`, and SAS as `JUL21`.
  /^(?<month>[a-z]{3})(?:-| ?['’])?(?<year>\d\d)$/i,
  /^(?<year>\d{4})(?:[-/_]|[- ]?M)(?<month>\d\d?)$/i,
  /^(?<year>\d{4})(?<month>\d\d)$/,
  /^(?<month>\d\d?)[-/M](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.?,?[- ]?(?<year>\d{4})$/i,
  /^(?<year>\d{4})[- ]?(?<month>[a-z]{3,9})$/i,
];

function partsOf(text: string, spellings: readonly RegExp[]): Partial<Record<string, string>> | undefined {
  const plain = text.length > 60 ? "" : text.trim().replace(/\s+/g, " ").replace(TIME, "").replace(KIND, "");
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

/** A date that was typed in the filing, where the century can be asked for. */
export function parseDate(text: string): string | Problem {
  return partsOf(text, DATES)?.year?.length === 2 ? Problem.of("date-short-year", { text }) : parseSavedDate(text);
}

/** Gives ISO text. In `1/2/2024` the month comes first. Excel, SAS and Oracle all save years in two digits by default. */
export function parseSavedDate(text: string): string | Problem {
  const parts = partsOf(text, DATES);
  if (!parts) return Problem.of("date-invalid", { text });
  // `05-01-02` may as well start with its year, and `24/01/31` does.
  if (parts.year?.length === 2 && (/^\s*\d+-\d/.test(text) || Number(parts.month) > 12))
    return Problem.of("date-short-year", { text });
  const [year, month, day] = [inFull(Number(parts.year)), monthOf(parts.month), Number(parts.day)];
  const dayFirst = /^\s*\d\d?[-/]\d/.test(text) && isoOf(year, day, month) !== undefined;
  return isoOf(year, month, day) ?? Problem.of(dayFirst ? "date-day-first" : "date-invalid", { text });
}

export function parsePeriod(text: string): Period | Problem {
  const year = parseYear(text);
  if (typeof year === "number") return { label: String(year), grain: "year", year, month: 1 };
  const parts = partsOf(text, PARTS_OF_YEARS) ?? partsOf(text, MONTHS_OF_YEARS);
  if (parts) {
    const letter = parts.unit?.[0]?.toUpperCase();
    const grain = letter === "H" ? "half-year" : letter ? "quarter" : "month";
    const year = inFull(Number(parts.year));
    const month = letter ? (Number(parts.part) - 1) * MONTHS_OF_GRAIN[grain] + 1 : monthOf(parts.month);
    const iso = isoOf(year, month, 1);
    if (iso === undefined) return Problem.of("period-invalid", { text });
    return { label: letter ? `${year} ${letter}${parts.part}` : iso.slice(0, 7), grain, year, month };
  }
  const date = parseSavedDate(text);
  if (date instanceof Problem) return date.code === "date-invalid" ? Problem.of("period-invalid", { text }) : date;
  return {
    label: date,
    grain: "date",
    year: Number(date.slice(0, 4)),
    month: Number(date.slice(5, 7)),
    day: Number(date.slice(8)),
  };
}

/** A year as a database gives it when it has only dates: its first day or its last. */
export function yearOfDate(text: string): number | undefined {
  const date = parseSavedDate(text);
  return typeof date === "string" && /-(01-01|12-31)$/.test(date) ? Number(date.slice(0, 4)) : undefined;
}

/** The number of a month, a quarter or an age that has no year: `Mar`, `Q3`, `24 months`, `7`. */
export function parsePartOfYear(text: string): number | undefined {
  const [, number] = /^(?:[a-z]{1,11}[-_ ]?)?(\d{1,3})(?:\.0+)?(?:st|nd|rd|th)?(?: ?[a-z]{1,7})?$/i.exec(text) ?? [];
  return number ? Number(number) : (/^[a-z]{3,9}\.?$/i.test(text) && monthOf(text.replace(".", ""))) || undefined;
}

/** A period of the calendar, as opposed to a policy year, an age or a word. */
export function isCalendarPeriod(text: string): boolean {
  const period = parsePeriod(text);
  return !(period instanceof Problem) && period.year >= 1800;
}
