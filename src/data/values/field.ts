/** One cell's text to the value of its field. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import type { Field, Period } from "../types.js";
import { parsePeriod, parseSavedDate, yearOfDate } from "./date.js";
import { parseKeyword } from "./keyword.js";
import { parseNumber, parseYear, wholeNumber } from "./number.js";
import { parseState, parseStateOrAbroad } from "./state.js";

export type Value = Decimal | number | string | Period | undefined;

export function isSummed(field: Field): boolean {
  return field.kind === "amount" || field.kind === "number";
}

/** The marks of SQL (`NULL`, `\N`), SAS (`.`, `.A`), R and pandas (`NA`, `<NA>`) and Schedule P (`XXX`). */
const MISSING = /^(?:|n\/a|n\.a\.?|na|null|[(<[](?:null|na|blank)[)>\]]|\\N|\.+|\.[a-z_]|\.*x ?x ?x[x.]*)$/i;

/** Nothing, or a mark for nothing. Excel's `#N/A` is an error, not a blank. */
export function isBlank(text: string): boolean {
  return MISSING.test(text.trim());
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
      return yearOfDate(trimmed) ?? parseYear(trimmed);
    case "date":
      return parseSavedDate(trimmed);
    case "period":
      return parsePeriod(trimmed);
    case "state":
      return field.abroad ? parseStateOrAbroad(trimmed) : parseState(trimmed);
    case "keyword":
      return parseKeyword(trimmed, field);
    default:
      return readNumber(trimmed);
  }
}
