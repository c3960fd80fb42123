/** Finds a table's header among titles and notes, and with it the separator or the sheet. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";
import { isCalendarPeriod } from "../values/date.js";
import { folded } from "../values/keyword.js";
import { isNumeric } from "../values/number.js";
import type { Page, TableFile } from "./records.js";
import { SEPARATORS } from "./table-file.js";

interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Heading {
  readonly text: string;
  /** What it answers to, each as `headingKey` gives it. */
  readonly keys: readonly string[];
}

export interface Header {
  readonly page: Page;
  readonly headings: readonly Heading[];
  /** The cells of its last row, by which it is known if it comes again. */
  readonly cells: readonly string[];
  readonly line: number;
  /** The last line before the data. */
  readonly lastLine: number;
  /** The text around it: titles above, units below. */
  readonly captions: readonly string[];
}

/** The columns that a reader looks for, each as the keys that it may go by. */
export interface Sought {
  readonly keys: readonly string[];
  readonly required: boolean;
}

const UNIT = String.raw`(?:in )?(?:\$|US\$|USD|dollars|\$? ?'?000'?s?(?: omitted)?|\$? ?(?:thousands|millions)|per \$?1,?000)`;
const UNIT_AFTER = new RegExp(String.raw`[(\[]${UNIT}[)\]]$|\$$`, "i");
const UNIT_ALONE = new RegExp(String.raw`^\(?(?:${UNIT}|%)\)?$`, "i");

/** `(2) Earned Premium ($)` gives `earnedpremium`. */
export function headingKey(text: string): string {
  return (
    folded(
      text
        .trim()
        .replace(/^\(\d+\)(?=\s*\p{L})|[:*]+$/gu, "")
        .replace(UNIT_AFTER, ""),
    ) || text.trim()
  );
}

/** A ruled line, a row of units, or the column numbers of an exhibit. */
export function isDecoration(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return (
    filled.every((cell) => /^(?:[-=_+]{3,}|-)$/.test(cell) || UNIT_ALONE.test(cell)) ||
    (filled.length > 1 && filled.every((cell, at) => cell.startsWith(`(${at + 1})`) && !/\p{L}{2}/u.test(cell)))
  );
}

function firstLines(page: Page): Line[] {
  const lines: Line[] = [];
  const records = page.preview();
  for (let rows = 0; rows < LIMITS.titleRows + 3 && records.next(); rows++)
    if (!records.fault) lines.push({ line: records.line, cells: records.texts() });
  return lines;
}

/** How many rows a separator splits without leaving a likelier separator inside a cell. */
function cleanRows({ separator }: Page, lines: readonly Line[]): number {
  const likelier = separator === undefined ? [] : SEPARATORS.slice(0, SEPARATORS.indexOf(separator));
  return lines.filter(
    ({ cells }) => cells.length > 1 && !cells.some((cell) => likelier.some((mark) => cell.includes(mark))),
  ).length;
}

function isWords(cells: readonly string[]): boolean {
  return !cells.some((cell) => /\d/.test(cell) && isNumeric(cell));
}

function oneRow(cells: readonly string[]): Heading[] {
  return cells.map((text) => ({ text, keys: text === "" ? [] : [headingKey(text)] }));
}

/** A header on two rows. A heading of the upper row that is merged or centred across columns reaches to its right. */
function twoRows(upper: readonly string[], lower: readonly string[]): Heading[] {
  let over = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = "", below = ""] = [upper[column], lower[column]];
    over = above && !below ? "" : above || over;
    const names = below ? [`${over} ${below}`, `${below} ${over}`, below] : above ? [above] : [];
    return { text: `${below ? over : above} ${below}`.trim(), keys: names.map(headingKey) };
  });
}

function headerAt(page: Page, lines: readonly Line[], at: number, headings: readonly Heading[]): Header {
  const { line, cells } = lines[at] ?? { line: 1, cells: [] };
  const data = lines.findIndex((next, index) => index > at && !isDecoration(next.cells));
  const around = lines.slice(0, data < 0 ? lines.length : data);
  const captions = around.flatMap(({ cells }, index) =>
    index === at ? [] : cells.filter(Boolean).join(page.separator ?? " "),
  );
  return { page, headings, cells, line, lastLine: around.at(-1)?.line ?? line, captions };
}

/** Without names to go by: the first row that is as full as the next rows of figures, an empty corner aside. */
function headerByShape(lines: readonly Line[]): number {
  const filled = (at: number) => lines[at]?.cells.filter(Boolean).length ?? 0;
  const left = (at: number) => lines[at]?.cells.findIndex(Boolean) ?? 0;
  const withFigures = [...lines.keys()].filter((at) => !isWords(lines[at]?.cells ?? []));
  const fits = (at: number) =>
    filled(at) > 1 &&
    !isDecoration(lines[at]?.cells ?? []) &&
    withFigures
      .filter((under) => under > at)
      .slice(0, 2)
      .every((under) => filled(at) + (left(at) > left(under) ? 1 : 0) >= filled(under));
  let at = Math.max(
    0,
    lines.findIndex((_, index) => fits(index)),
  );
  while (fits(at + 1) && isWords(lines[at + 1]?.cells ?? []) && withFigures.some((under) => under > at)) at++;
  // A header with a gap in it is less full than the first origin's row, which must not be taken in its place.
  return at > 0 && left(at) <= left(at + 1) && isCalendarPeriod(lines[at]?.cells.find(Boolean) ?? "") ? at - 1 : at;
}

function bestHeader(page: Page, sought: readonly Sought[]) {
  const lines = firstLines(page);
  const found = (headings: readonly Heading[]) => {
    const known = new Set(headings.flatMap(({ keys }) => keys));
    return sought.filter(({ keys }) => keys.some((key) => known.has(key)));
  };
  const at = headerByShape(lines);
  let best = { at, headings: oneRow(lines[at]?.cells ?? []), matches: 0 };
  // Where every name is a guess, one alone may be a word in a title.
  const least = sought.some(({ required }) => required) ? 1 : 2;
  const consider = (at: number, headings: Heading[]) => {
    const matches = found(headings).length;
    if (matches >= least && matches > best.matches) best = { at, headings, matches };
  };
  if (sought.length > 0) {
    const candidates = lines.slice(0, LIMITS.titleRows + 1);
    for (const [at, { cells }] of candidates.entries()) consider(at, oneRow(cells));
    for (const [at, { cells }] of candidates.entries())
      if (at > 0 && isWords(cells)) consider(at, twoRows(lines[at - 1]?.cells ?? [], cells));
  }
  const matched = found(best.headings);
  return {
    header: headerAt(page, lines, best.at, best.headings),
    matches: best.matches,
    complete: best.matches > 0 && sought.every((column) => !column.required || matched.includes(column)),
    clean: cleanRows(page, lines),
  };
}

/** The row that names most of the sought columns. Of several sheets, only one may have all that are required. */
export function findHeader(
  file: TableFile,
  sought: readonly Sought[],
  place: Place,
  diagnostics: Diagnostics,
): Header | undefined {
  const options = file.pages.map((page) => bestHeader(page, sought));
  const sheets = file.pages.flatMap(({ sheet }) => sheet ?? []);
  const complete = options.filter((option) => option.complete);
  if (sheets.length > 1 && complete.length !== 1)
    return void diagnostics.report("sheet-needed", { file: file.name, sheets }, place);
  const [best] = (complete.length > 0 ? complete : options).sort((a, b) => b.matches - a.matches || b.clean - a.clean);
  if (best && best.header.headings.length > 0) return best.header;
  const first = best?.header.page.preview();
  if (first?.next() && first.fault) diagnostics.report(first.fault, {}, first.place());
  else diagnostics.report("table-empty", { source: file.name }, place);
  return undefined;
}

/** Where the header, or one heading, stands. */
export function headerPlace({ page, line }: Header, column?: number): Place {
  const records = page.preview();
  records.skipThrough(line);
  return records.place(column);
}

/** The cells of the first rows of data. */
export function* sampleRows({ page, lastLine }: Header, most: number): Generator<string[]> {
  const records = page.preview();
  records.skipThrough(lastLine);
  for (let rows = 0; rows < most && records.next(); rows++) yield records.texts();
}
