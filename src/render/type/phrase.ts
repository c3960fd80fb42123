/** Words with their emphasis. */
import type { Cell } from "../../sheet/formulas/term.js";

export interface Span {
  /** A line feed in it starts a new line. */
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Marks text that the actuary has still to supply. */
  readonly gap?: boolean;
  /** The value that the text quotes. */
  readonly cell?: Cell;
}

export type Phrase = string | readonly Span[];

export const plainText = (phrase: Phrase): string =>
  typeof phrase === "string" ? phrase : phrase.map(({ text }) => text).join("");

/** Where spans meet, or a value came to nothing, spaces would otherwise double. */
export function tidied(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    const last = kept.at(-1);
    const single = span.text.replace(/ {2,}/g, " ");
    const text = !last || /[ \n]$/.test(last.text) ? single.replace(last ? /^ / : /^[ \n]+/, "") : single;
    const alike = last && !last.bold === !span.bold && !last.italic === !span.italic && !last.gap === !span.gap;
    if (alike) kept.splice(-1, 1, { ...last, text: last.text + text });
    else if (text) kept.push({ ...span, text });
  }
  return kept;
}
