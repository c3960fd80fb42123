/** A diagnostic as the terminal shows it: where, the line with a caret, then what is wrong and what to do. */
import type { Diagnostic } from "./diagnostics.js";
import { type Place, placeText } from "./place.js";

const WIDEST_EXCERPT = 110;

/** A control character from a file must not reach the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

function excerptLines({ line, column, excerpt, written }: Place): string[] {
  if (!excerpt?.trim()) return [];
  // A Word file has no lines, so a paragraph is known by its opening words.
  if (line === undefined) return written ? [`  | ${excerpt.slice(0, WIDEST_EXCERPT)}`] : [];
  const start = Math.max(0, Math.min((column ?? 1) - WIDEST_EXCERPT / 2, excerpt.length - WIDEST_EXCERPT));
  const shown = `  ${line} | ${excerpt.slice(start, start + WIDEST_EXCERPT).replaceAll("\n", " ")}`;
  if (column === undefined) return [shown];
  return [shown, `  ${" ".repeat(String(line).length)} | ${" ".repeat(Math.max(0, column - 1 - start))}^`];
}

export function diagnosticText({ severity, code, message, place }: Diagnostic): string {
  const heading = `${severity}[${code}]${place ? ` ${placeText(place)}` : ""}`;
  return printable([heading, ...(place ? excerptLines(place) : []), `  ${message}`].join("\n"));
}
