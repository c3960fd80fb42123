/** What a cell's number format says about its number: a date, a percentage, a code with leading zeros, or a scale. */
import { Decimal } from "../../sheet/values/decimal.js";

export interface NumberFormat {
  readonly date: boolean;
  /** `appended` where the sign is mere text after the number: 0.5 is then half of one percent. */
  readonly percent: "scaled" | "appended" | undefined;
  /** How many digits a code such as `0008` is padded to. */
  readonly padded: number;
  /** What the number is divided by before it is shown: 1000 for `#,##0,`. */
  readonly divisor: number;
  /** The scale that the format writes after a number that it does not divide: 1000 for `0"K"` or `0",000"`. */
  readonly suffix: number;
}

const DAY = 86_400_000;
const LITERALS = /"[^"]*"|\[[^\]]*\]|[\\_*]./g;
const SUFFIXES: readonly (readonly [RegExp, number])[] = [
  [/^(b|bn|billions?)$/i, 1e9],
  [/^(m|mm|mn|mil|millions?|,?000,?000)$/i, 1e6],
  [/^(k|thousands?|,?000'?s?)$/i, 1e3],
];

export function numberFormat(code: string): NumberFormat {
  const codes = code.replace(LITERALS, "");
  // With conditions, each section may have a scale of its own. The first is that of the largest amounts.
  const commas = /[0#?](,+)(?![,0#?])/.exec(codes.split(";")[0] ?? "")?.[1]?.length ?? 0;
  const after = /[0#?]((?:"[^"]*"|\\.|[ Kk])+)(?:_.)?(?:;|$)/.exec(code)?.[1]?.replace(/["\\ ]/g, "") ?? "";
  return {
    date: /[dy]|mmm/i.test(codes),
    percent: codes.includes("%") ? "scaled" : /"\s*%\s*"|\\%/.test(code) ? "appended" : undefined,
    padded: /^00+$/.test(code) ? code.length : 0,
    divisor: 1000 ** commas,
    suffix: commas > 0 ? 1 : (SUFFIXES.find(([words]) => words.test(after))?.[1] ?? 1),
  };
}

function dateText(serial: number, from1904: boolean): string | undefined {
  // The 1900 system counts a February 29, 1900 that never was, so its day 61 is the first that is sure.
  if (serial < (from1904 ? 0 : 61) || serial > 200_000) return undefined;
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(epoch + Math.round(serial * DAY)).toISOString().slice(0, 10);
}

/** With a decimal point. */
export function numberText(value: number, format: NumberFormat, from1904: boolean): string {
  const date = format.date ? dateText(value, from1904) : undefined;
  if (date) return date;
  if (Number.isSafeInteger(value) && value >= 0 && !format.percent) return String(value).padStart(format.padded, "0");
  // Excel keeps 15 digits; what lies past them is binary noise, unless the cents of a vast amount are there.
  const digits = String(Math.abs(value) < 1e12 ? Number(value.toPrecision(15)) : value);
  if (format.percent === "scaled") return `${new Decimal(digits).times(100)}%`;
  return format.percent ? `${digits}%` : digits;
}
