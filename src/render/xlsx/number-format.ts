/** A cell's format as Excel's format code, and the room that its value takes. */

import { type Cell, isNumber } from "../../sheet/formulas/term.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { type Format, formatAt } from "../../sheet/values/format.js";
import type { Look } from "./styles.js";

const powerOf = ({ kind }: Format): number => (kind === "percent" ? 2 : 0);

/** Excel can only round to the nearest, so a value that the PDFs round down gets two more places. */
export function shownFormat(cell: Cell): Format {
  const format = formatAt(cell);
  return format.down ? { ...format, places: format.places + 2 } : format;
}

function digitsCode({ kind, places }: Format): string {
  const digits = (kind === "plain" ? "0" : "#,##0") + (places ? `.${"0".repeat(places)}` : "");
  return `${kind === "dollars" ? '"$"' : ""}${digits}${kind === "percent" ? "%" : ""}`;
}

/** For a chart, where nothing needs to line up. */
export function signedCode(format: Format): string {
  return `${digitsCode(format)};\\(${digitsCode(format)}\\)`;
}

/** Negatives are in parentheses, and everything else leaves room for one, so that digits line up. */
function formatCode(cell: Cell): string {
  const format = shownFormat(cell);
  if (format.kind === "text") return "General";
  if (format.kind === "date") return "yyyy\\-mm\\-dd_)";
  const value = cell.series.valueAt(cell.row);
  const small = isNumber(value) && (value.isZero() || value.e < -format.places - powerOf(format));
  return codesOf(format)[small && cell.series.role === "formula" ? "nearZero" : "usual"];
}

/** Old versions of Excel show a longer text as #### if its cell is formatted as text. */
const LONGEST_FORMATTED_TEXT = 255;

/** For a cell of the book, or for a fixed text. */
export function codeOf(content: Cell | string, { align }: Look, mark: string | undefined): string {
  if (typeof content !== "string") return marked(formatCode(content), mark);
  return marked(content.length > LONGEST_FORMATTED_TEXT ? "General" : align === "right" ? "@_)" : "@", mark);
}

/** With a mark, such as `*`, after the value in every section of the format. The cell stays a number. */
function marked(code: string, mark: string | undefined): string {
  if (!mark) return code;
  return (code === "General" ? ["General", "@"] : code.split(";"))
    .map((section) => `${section.replace(/_\)$/, "")}"${mark}"`)
    .join(";");
}

const codes = new WeakMap<Format, Record<"usual" | "nearZero", string>>();

/** A balance that runs off to nothing may be a hair below zero in binary, and would show as (0) in the usual format. */
function codesOf(format: Format): Record<"usual" | "nearZero", string> {
  let known = codes.get(format);
  if (!known) {
    const shown = digitsCode(format);
    const half = `0.${"0".repeat(format.places + powerOf(format))}5`;
    const rest = `\\(${shown}\\);${shown}_);@_)`;
    known = { usual: `${shown}_);${rest}`, nearZero: `[>=${half}]${shown}_);[<=-${half}]${rest}` };
    codes.set(format, known);
  }
  return known;
}

/** In digits, with room for parentheses and for the value to grow tenfold when an input is changed. */
export function numberWidth(value: Decimal, format: Format): number {
  if (format.kind === "date") return 11;
  if (format.kind === "text") return value.toFixed().length + 1;
  const whole = Math.max(1, value.e + 1 + powerOf(format)) + (format.kind === "plain" ? 0 : 1);
  const sign = { percent: 1.6, dollars: 1, number: 0, plain: 0 }[format.kind];
  return whole + Math.floor((whole - 1) / 3) / 2 + (format.places && format.places + 0.5) + sign + 1.2;
}
