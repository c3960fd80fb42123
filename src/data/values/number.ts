/** Numbers as accountants and spreadsheets write them, read exactly or refused. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { Decimal, ZERO } from "../../sheet/values/decimal.js";
import { LIMITS } from "../limits.js";

export type DecimalMark = "point" | "comma";

/** Digits in groups of three, set off by the other mark, a space or an apostrophe; then a fraction and an exponent. */
const DIGITS = {
  point: /^(\d*|[1-9]\d{0,2}([, '’])\d{3}(?:\2\d{3})*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i,
  comma: /^(\d*|[1-9]\d{0,2}([. '’])\d{3}(?:\2\d{3})*)(?:,(\d*))?(?:e([+-]?\d+))?$/i,
};
const DECORATED = /^((?:[-+($ ]|US\$|USD)*)([\d.,](?:.*[\d.,])?)((?:[-)%$ ]|USD)*)$/i;
const YEAR =
  /^(?:(CY|AY|PY|UY|UWY|FY|RY|Yr|Year|(?:accident|calendar|fiscal|policy|report|incurred|underwriting) year)[\s._-]?)?(\d(?:[,\s]|\.(?!000))\d{3}|\d{1,4})(?:[.,]0+)?$/i;
const DASH = /^(?:\$ ?)?--?(?: ?\$)?$/;
const SIGN_OF: Readonly<Record<string, string>> = { "|": "", "+|": "", "-|": "-", "|-": "-", "(|)": "-" };

export function parseNumber(text: string, mark: DecimalMark = "point"): Decimal | Problem {
  const plain = text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[−‐‑‒–—]/g, "-");
  if (plain.length > LIMITS.numberLength) return Problem.of("number-range", { text });
  if (DASH.test(plain)) return ZERO;
  const [, before = "", digits = "", after = ""] = DECORATED.exec(plain) ?? [];
  const [, whole = "", , fraction = "", exponent = "0"] = DIGITS[mark].exec(digits) ?? [];
  const sign = SIGN_OF[`${before}|${after}`.replace(/[^-+()|]/g, "")];
  const units = (before + after).match(/US\$|USD|[$%]/gi) ?? [];
  if (whole + fraction === "" || sign === undefined || units.length > 1)
    return Problem.of("number-invalid", { text, mark });
  if (Math.abs(Number(exponent)) > 1000) return Problem.of("number-range", { text });
  const power = Number(exponent) - (units[0] === "%" ? 2 : 0);
  const value = new Decimal(`${sign}${whole.replace(/\D/g, "") || "0"}.${fraction || "0"}e${power}`);
  if (value.isZero()) return ZERO;
  return value.e >= LIMITS.exponent || value.e < -LIMITS.exponent ? Problem.of("number-range", { text }) : value;
}

export function isDash(text: string): boolean {
  return !/\d/.test(text) && isNumeric(text);
}

/** A number with either decimal mark. */
export function isNumeric(text: string): boolean {
  return !(parseNumber(text) instanceof Problem && parseNumber(text, "comma") instanceof Problem);
}

export function parseInteger(text: string): number | Problem {
  return wholeNumber(text, parseNumber(text));
}

/** `value` is what `text` was read as. */
export function wholeNumber(text: string, value: Decimal | Problem): number | Problem {
  const whole = !(value instanceof Problem) && value.isInteger() && /\d/.test(text) && !/[%$]/.test(text);
  return whole && Number.isSafeInteger(value.toNumber()) ? value.toNumber() : Problem.of("integer-invalid", { text });
}

/** Two digits are a year from 1950 to 2049. */
export function inFull(year: number): number {
  return year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
}

/** A calendar year (`2021`, `2021.0`, `2,021`, `CY2021`, `AY 2021`) or a policy year (`3`, `Year 3`). */
export function parseYear(text: string): number | Problem {
  // Schedule P numbers its lines and fills them with dots: `2. 2015.....`.
  const [, label, digits] = YEAR.exec(text.trim().replace(/^(?:\d\d?\. +)?(\d{4})[. ]*$/, "$1")) ?? [];
  const year = Number(digits?.replace(/\D/g, ""));
  // `CY21` is a calendar year without its century, not the twenty-first policy year.
  if (digits?.length === 2 && /^(?:[CAFR]|UW?)Y$/i.test(label ?? "")) return inFull(year);
  const policyYear = year <= LIMITS.projectionYears && !/^(?:[CAUFR]|incurred)/i.test(label ?? "");
  return policyYear || (year >= 1800 && year <= 2400) ? year : Problem.of("year-invalid", { text });
}
