/** One cell's text to the value of its field. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import type { Field, Period } from "../types.js";
import { parseDate, parsePeriod } from "./date.js";
import { parseKeyword } from "./keyword.js";
import { parseNumber, parseYear, wholeNumber } from "./number.js";
import { parseState } from "./state.js";

export type Value = Decimal | number | string | Period | undefined;

export function isSummed(field: Field): boolean {
  return field.kind === "amount" || field.kind === "number";
}

/** Nothing, or a word for nothing. Excel's `#N/A` is an error, not a blank. */
export function isBlank(text: string): boolean {
  return /^(|n\/a|n\.a\.?|na|null)$/i.test(text.trim());
}

/** What a worksheet gives for a formula that was saved without its value. */
export const UNCALCULATED = "#UNCALCULATED!";

export function isSpreadsheetError(text: string): boolean {
  return (
    text === UNCALCULATED || /^(#(N\/A|REF!|DIV\/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{3,})|Err:5\d\d)$/.test(text)
  );
}

export function parseField(
  text: string,
  name: string,
  field: Field,
  readNumber: (text: string) => Decimal | Problem = parseNumber,
): Value | Problem {
  const trimmed = text.trim();
  if (trimmed === UNCALCULATED) return Problem.of("cell-uncalculated", {});
  if (isSpreadsheetError(trimmed)) return Problem.of("cell-error", { text: trimmed });
  if (field.kind === "text" && trimmed !== "") return trimmed.normalize().replaceAll("\u00a0", " ");
  if (isBlank(trimmed))
    return field.blank ? undefined : Problem.of("cell-blank", { name, text: trimmed, summed: isSummed(field) });
  switch (field.kind) {
    case "integer":
      return wholeNumber(trimmed, readNumber(trimmed));
    case "year":
      return parseYear(trimmed);
    case "date":
      return parseDate(trimmed);
    case "period":
      return parsePeriod(trimmed);
    case "state":
      return parseState(trimmed);
    case "keyword":
      return parseKeyword(trimmed, field);
    default:
      return readNumber(trimmed);
  }
}
