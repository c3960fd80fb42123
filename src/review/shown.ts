/** How each side of a difference is shown, so that the difference can be seen. */
import { Decimal, type Format, fitting, formatValue } from "../sheet/index.js";
import { type FigureChange, isDecimal } from "./compare.js";

const LONGEST_TEXT = 160;

/** A move too small for a figure's usual places would print as none. */
export function finer(format: Format): Format {
  return format.kind === "percent"
    ? { kind: "percent", places: format.places + 1 }
    : { kind: format.kind, places: format.places };
}

export const printsAsNone = (move: Decimal, format: Format) => !/[1-9]/.test(formatValue(move, format));

/** `Under 0.01%`, for a figure that moved by less than its last printed digit. */
export function slightMove({ old: before, new: after, format }: FigureChange): string | undefined {
  const shown = finer(format);
  if (!isDecimal(before) || !isDecimal(after) || !printsAsNone(new Decimal(after).minus(before), shown))
    return undefined;
  const digit = new Decimal(10).pow(-shown.places - (shown.kind === "percent" ? 2 : 0));
  return `Under ${formatValue(digit, shown)}`;
}

/** A long text is cut to the part where it first differs from the other. */
export function excerpt(written: string | undefined, other = ""): string {
  if (written === undefined) return "(none)";
  const [text, against] = [written.trim(), other.trim()];
  let same = 0;
  while (same < text.length && text[same] === against[same]) same++;
  const isLong = Math.max(text.length, against.length) > LONGEST_TEXT;
  const from = isLong && same > LONGEST_TEXT / 2 ? text.lastIndexOf(" ", same - LONGEST_TEXT / 4) + 1 : 0;
  return `${from ? "…" : ""}${text.slice(from, from + LONGEST_TEXT)}${text.length > from + LONGEST_TEXT ? "…" : ""}`;
}

/** As its exhibit prints it, but in full. */
export function dataText(value: string | null | undefined, format: Format | undefined): string | undefined {
  if (!isDecimal(value) || !format) return value ?? undefined;
  const exact = new Decimal(value);
  return formatValue(exact, fitting(format, [exact], Number.POSITIVE_INFINITY), "minus");
}
