/** The value that a long sheet stores beside a formula. */
import type { Decimal } from "../../sheet/values/decimal.js";

/** Far more than any format shows. Excel computes every formula afresh on opening. */
const CACHED_DIGITS = 12;
const DIGITS_PER_WORD = 7;
/** JavaScript writes a smaller number with an exponent. */
const LEAST_PLAIN_EXPONENT = -6;
const POWERS = Array.from({ length: CACHED_DIGITS + 1 }, (_, power) => 10 ** power);
const TRIPLES = Array.from({ length: 1000 }, (_, n) => String(n).padStart(3, "0"));

const sixDigits = (n: number) => `${TRIPLES[Math.floor(n / 1000)]}${TRIPLES[n % 1000]}`;

/** Twelve digits with a point among them, as `String` would give them. It has to search for the digits of a fraction. */
function plainText(digits: number, exponent: number): string {
  const high = Math.floor(digits / 1e6);
  const text = sixDigits(high) + sixDigits(digits - high * 1e6);
  const point = exponent + 1;
  let end = CACHED_DIGITS;
  while (end > point && text[end - 1] === "0") end--;
  if (point <= 0) return `0.${"0".repeat(-point)}${text.slice(0, end)}`;
  return end > point ? `${text.slice(0, point)}.${text.slice(point, end)}` : text.slice(0, point);
}

/** Rounded, and read straight from decimal.js's words of seven digits, which is several times as fast as its own way. */
export function cachedText(value: Decimal): string {
  const { d: words, e: exponent } = value;
  const { 0: first = 0, 1: second = 0, 2: third = 0 } = words;
  const leading = (((exponent % DIGITS_PER_WORD) + DIGITS_PER_WORD) % DIGITS_PER_WORD) + 1;
  if (words.length === 1 && leading === exponent + 1) return String(first * value.s);
  if (exponent >= CACHED_DIGITS - 3) return String(value.toNumber());
  const digits = Math.round((first + second / 1e7 + third / 1e14) * (POWERS[CACHED_DIGITS - leading] as number));
  if (exponent >= LEAST_PLAIN_EXPONENT && digits < (POWERS[CACHED_DIGITS] as number))
    return (value.s < 0 ? "-" : "") + plainText(digits, exponent);
  const power = CACHED_DIGITS - 1 - exponent;
  return power > 22 ? `${digits * value.s}e-${power}` : String((digits * value.s) / 10 ** power);
}
