/** How a value is shown. Rounding is for display only. */

import { type Cell, isNumber, type Value } from "../formulas/term.js";
import { isoDateAt, isoDateOf } from "./date.js";
import { Decimal, settled } from "./decimal.js";

export interface Format {
  /** `plain` has no thousands separator: a year or an age. */
  readonly kind: "number" | "dollars" | "percent" | "plain" | "date" | "text";
  readonly places: number;
  /** Never shown higher than it is, as for the largest increase allowed. */
  readonly down?: boolean;
  /** A point in years, which the documents print as its date. A worksheet shows the number. */
  readonly asDate?: boolean;
}

export const number = (places: number): Format => ({ kind: "number", places });
export const dollars = (places = 0): Format => ({ kind: "dollars", places });
export const percent = (places = 1): Format => ({ kind: "percent", places });
export const AMOUNT = number(0);
export const FACTOR = number(4);
export const RATIO = percent(1);
export const PLAIN: Format = { kind: "plain", places: 0 };
export const POINT_IN_YEARS: Format = { kind: "plain", places: 3, asDate: true };
export const DATE: Format = { kind: "date", places: 0 };
export const TEXT: Format = { kind: "text", places: 0 };

const scaled = (value: Decimal, format: Format): Decimal => (format.kind === "percent" ? value.times(100) : value);

/** The format with as many more places, up to `most`, as it takes to show each of the values in full. */
export function fitting(format: Format, values: readonly (Decimal | undefined)[], most = 6): Format {
  const needed = values.reduce((places, value) => Math.max(places, value ? scaled(value, format).dp() : 0), 0);
  return { ...format, places: Math.max(format.places, Math.min(needed, most)) };
}

function shown(value: Decimal, format: Format): Decimal {
  return scaled(settled(value), format).toDP(format.places, format.down ? Decimal.ROUND_FLOOR : Decimal.ROUND_HALF_UP);
}

const MOST_PLACES = 12;

/** A cell's format, with the places that it takes for a value below its limit to print below it. */
export function formatAt({ series, row }: Cell): Format {
  const limit = series.limitAt(row);
  if (!isNumber(limit)) return series.format;
  const value = series.valueAt(row);
  let format = series.format;
  if (!isNumber(value) || settled(value).gte(settled(limit))) return format;
  while (shown(value, format).gte(scaled(limit, format)) && !(format.down && format.places >= MOST_PLACES)) {
    format = format.places < MOST_PLACES ? { ...format, places: format.places + 1 } : { ...format, down: true };
  }
  return format;
}

const WORD = 7;
/** Whole numbers of this many digits are exact in JavaScript. */
const EXACT_DIGITS = 15;

/**
 * What `shown` gives, without its sign, read from decimal.js's words of seven digits at a fifth of the cost. Nothing
 * where the next digits are 49…, as settling may then carry the value over a tie.
 */
function quickDigits({ d: words, e: exponent }: Decimal, { kind, places, down }: Format): string | undefined {
  const kept = exponent + 1 + places + (kind === "percent" ? 2 : 0);
  if (down || kept < 0 || kept > EXACT_DIGITS) return undefined;
  let digits = String(words[0]);
  for (let at = 1; digits.length < kept + 2; at++) digits += String(words[at] ?? 0).padStart(WORD, "0");
  const next = Number(digits.slice(kept, kept + 2));
  if (next === 49) return undefined;
  const text = String(Number(digits.slice(0, kept)) + (next >= 50 ? 1 : 0)).padStart(places + 1, "0");
  return places ? `${text.slice(0, -places)}.${text.slice(-places)}` : text;
}

/** Tables put negatives in parentheses; sentences use a minus sign. */
export function formatValue(value: Value, format: Format, negatives: "parentheses" | "minus" = "parentheses"): string {
  if (value === undefined) return "";
  if (value === null) return "n/a";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value;
  if (format.asDate) return isoDateAt(value);
  if (format.kind === "date") return isoDateOf(value);
  if (format.kind === "text") return value.toFixed();
  const digitsShown = quickDigits(value, format) ?? shown(value, format).abs().toFixed(format.places);
  const [whole = "", fraction] = digitsShown.split(".");
  const grouped = format.kind === "plain" || whole.length < 4 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ",");
  const digits = fraction ? `${grouped}.${fraction}` : grouped;
  const text = `${format.kind === "dollars" ? "$" : ""}${digits}${format.kind === "percent" ? "%" : ""}`;
  if (value.isPositive() || !/[1-9]/.test(digitsShown)) return text;
  return negatives === "parentheses" ? `(${text})` : `−${text}`;
}

export function formatCell(cell: Cell, negatives: "parentheses" | "minus" = "parentheses"): string {
  return formatValue(cell.series.valueAt(cell.row), formatAt(cell), negatives);
}
