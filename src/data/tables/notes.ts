/** Lines under a header that are not data: comments, footnotes, and the header over again. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";
import type { Typed } from "../types.js";
import { isSpreadsheetError } from "../values/field.js";
import { isNumeric } from "../values/number.js";
import type { Faults } from "./faults.js";
import { type Header, headingKey } from "./header.js";

const MARKED = /^(?:[#*†]|\/\/|(?:notes?|sources?)\b\s*[:\d]|\(\d+ rows?\b)/i;

/** Words, and not a row of figures that has the wrong separator. */
function isProse(text: string): boolean {
  return /\p{L}{3}/u.test(text) && text.includes(" ") && !/\d ?[;|\t] ?\S|\d [\d,.]+ \d/.test(text.slice(0, 500));
}

export function repeatsHeader(header: Header, cells: readonly string[]): boolean {
  return (
    header.cells.length > 0 && header.cells.every((heading, at) => headingKey(heading) === headingKey(cells[at] ?? ""))
  );
}

export class Notes {
  /** Lines of prose since the last row of data: footnotes, unless more data follows. */
  private readonly waiting: { text: string; place: Place; couldBeKey: boolean }[] = [];

  /** The first of the lines that were taken as notes. */
  readonly seen: Typed[] = [];

  constructor(private readonly faults: Faults) {}

  /** Takes a row that has failed as data, if it looks like a note. `couldBeKey` is asked of its one cell. */
  accept(cells: readonly string[], place: Place, couldBeKey: (column: number) => boolean): boolean {
    const [text = "", ...others] = cells.filter(Boolean);
    if (others.some(isNumeric) || isSpreadsheetError(text)) return false;
    // `*2022` is a row that points to a footnote, and not the footnote.
    if (/^[*†]+\d+$/.test(text) && others.length > 0) return false;
    const marked = MARKED.test(text);
    if (!marked && (!isProse(text) || others.length > 0 || this.waiting.length >= LIMITS.titleRows)) return false;
    this.remember(cells, place);
    if (!marked) this.waiting.push({ text, place, couldBeKey: couldBeKey(cells.indexOf(text)) });
    return true;
  }

  remember(cells: readonly string[], place: Place): void {
    if (this.seen.length < LIMITS.titleRows) this.seen.push({ text: cells.filter(Boolean).join(" "), place });
  }

  /** Prose between rows may be the heading of another table, or a row that lost its figures. */
  dataFollows(): void {
    if (this.waiting.length === 0) return;
    for (const { text, place } of this.waiting.splice(0)) this.faults.add(Problem.of("row-not-data", { text }), place);
  }

  finish(): void {
    const doubtful = this.waiting.find(({ couldBeKey }) => couldBeKey);
    if (doubtful) this.faults.warn(Problem.of("row-footnote", { text: doubtful.text }), () => doubtful.place);
  }
}
