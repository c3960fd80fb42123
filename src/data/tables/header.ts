/** Finds a table's header among titles and notes, and with it the separator or the sheet. */

import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";
import { isCalendarPeriod } from "../values/date.js";
import { folded } from "../values/keyword.js";
import { isNumeric } from "../values/number.js";
import { columnIndex } from "../workbooks/cells.js";
import type { Page, TableFile } from "./records.js";
import { isUnit, withoutUnit } from "./scale.js";
import { SEPARATORS } from "./table-file.js";

export interface Line {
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
  /** What the filing maps it to, which may be the letters of a column. */
  readonly mapped?: string | undefined;
}

/** `(2) Earned Premium ($)` gives `earnedpremium`. */
export function headingKey(text: string): string {
  return folded(withoutUnit(text.trim().replace(/^\(\d+\)(?=\s*\p{L})|[:*]+$/gu, ""))) || text.trim();
}

/** A ruled line, a row of units, or the column numbers of an exhibit. */
export function isDecoration(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.every((cell) => /^(?:[-=_+]{3,}|-)$/.test(cell) || isUnit(cell)) || isColumnNumbers(filled);
}

/** `(1)`, `[2]`, `Col 3`, `(4) = (2) / (3)`, `(a)`; and `-1`, which is what Excel stores when `(1)` is typed. */
function isColumnNumbers(cells: readonly string[]): boolean {
  const numbers = cells.map((cell) => {
    const [, ...marks] = /^(?:[([](\d\d?|[a-z])[)\]]|-(\d\d?)$|col(?:umn|\.)? ?\(?(\d\d?)\)?$)/i.exec(cell) ?? [];
    const mark = marks.find(Boolean) ?? "";
    if (/^[([].*\p{L}{2}/u.test(cell)) return Number.NaN;
    return /\d/.test(mark) ? Number(mark) : Number.parseInt(mark, 36) - 9;
  });
  const [first = 0] = numbers;
  // A formula may stand alone in place of its column's number.
  const isFormula = (at: number) => at > 1 && /^=? ?[([]\w\w?[)\]] ?[-+*/×x÷]/.test(cells[at] ?? "");
  return cells.length > 1 && first >= 1 && numbers.every((number, at) => number === first + at || isFormula(at));
}

/** The annual statement numbers its columns 1, 2, 3. That could be a row of data, unless calendar years follow it. */
function isBareNumbers({ cells }: Line, next: Line | undefined): boolean {
  const filled = cells.filter(Boolean);
  const under = (cell: string, at: number) => isCalendarPeriod(cell) && !isCalendarPeriod(cells[at] ?? "");
  return filled.length > 1 && filled.every((cell, at) => cell === String(at + 1)) && Boolean(next?.cells.some(under));
}

export function firstLines(page: Page): Line[] {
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

export function oneRow(cells: readonly string[]): Heading[] {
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
  const data = lines.findIndex(
    (next, index) =>
      index > at &&
      !isDecoration(next.cells) &&
      !(index === at + 1 && isWords(cells) && isBareNumbers(next, lines[index + 1])),
  );
  const around = lines.slice(0, data < 0 ? lines.length : data);
  const captions = around.flatMap(({ cells }, index) =>
    index === at ? [] : cells.filter(Boolean).join(page.separator ?? " "),
  );
  return { page, headings, cells, line, lastLine: around.at(-1)?.line ?? line, captions };
}

/** Schedule P numbers its columns on the line above their years. */
function numbersPeriods(cells: readonly string[], below: readonly string[]): boolean {
  const [corner = "", ...others] = below.filter(Boolean);
  const years = others.filter(isCalendarPeriod);
  return (
    cells.filter((cell) => /^\d\d?$/.test(cell)).length >= Math.max(2, cells.filter(Boolean).length - 1) &&
    !/\d/.test(corner) &&
    years.length > 1 &&
    years.every((year, at) => Number(year) === Number(years[0]) + at)
  );
}

/** Without names to go by: the first row that is as full as the next rows of figures, an empty corner aside. */
function headerByShape(lines: readonly Line[]): number {
  const filled = (at: number) => lines[at]?.cells.filter(Boolean).length ?? 0;
  const left = (at: number) => lines[at]?.cells.findIndex(Boolean) ?? 0;
  const withFigures = [...lines.keys()].filter((at) => !isWords(lines[at]?.cells ?? []));
  const fits = (at: number) =>
    filled(at) > 1 &&
    !isDecoration(lines[at]?.cells ?? []) &&
    !numbersPeriods(lines[at]?.cells ?? [], lines[at + 1]?.cells ?? []) &&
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

/** Two letters that are far more likely a heading than the place of a column. */
const TRADE_LETTERS = /^(?:[ACDFPRU]Y|[EW]P|LR|ST|ID|YR|MO)$/;

/** The column that `C` or `column C` stands for. In a worksheet the letters are the sheet's, wherever the table starts. */
export function letteredColumn(text: string | undefined, page: Page): number | undefined {
  const [, named, bare] = /^(?:[Cc]ol(?:umn|\.)? ([A-Za-z]{1,3})|\$?([A-Z]{1,2}))$/.exec(text?.trim() ?? "") ?? [];
  const letters = named ?? (bare && !TRADE_LETTERS.test(bare) ? bare : undefined);
  if (!letters) return undefined;
  const records = page.preview();
  records.next();
  const at = columnIndex(letters) - columnIndex(/!([A-Z]+)\d+$/.exec(records.place(0).cell ?? "")?.[1] ?? "A");
  return at >= 0 && firstLines(page).some(({ cells }) => at < cells.length) ? at : undefined;
}

/** Where columns are chosen by letter alone, the data starts at their first figure, and there may be no header. */
function headerOver(page: Page, lines: readonly Line[], columns: readonly number[]): Header | undefined {
  const isData = ({ cells }: Line, at: number) =>
    !isDecoration(cells) &&
    !isBareNumbers(lines[at] as Line, lines[at + 1]) &&
    !isWords(columns.map((column) => cells[column] ?? ""));
  const data = lines.findIndex(isData);
  if (data < 0) return undefined;
  const at = lines.findLastIndex(({ cells }, index) => index < data && !isDecoration(cells) && isWords(cells));
  const named = lines[at]?.cells ?? [];
  if (named.filter(Boolean).length > 1) return headerAt(page, lines, at, oneRow(named));
  const headings = (lines[data] as Line).cells.map((_, column) => ({ text: `column ${column + 1}`, keys: [] }));
  const captions = lines.slice(0, data).map(({ cells }) => cells.filter(Boolean).join(" "));
  return {
    page,
    headings,
    cells: [],
    line: (lines[data] as Line).line,
    lastLine: lines[data - 1]?.line ?? 0,
    captions,
  };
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
  const lettered = sought.flatMap((column) =>
    matched.includes(column) ? [] : (letteredColumn(column.mapped, page) ?? []),
  );
  const unnamed = best.matches === 0 && lettered.length > 0 && headerOver(page, lines, lettered);
  if (unnamed) return { header: unnamed, matches: 0, complete: false, clean: cleanRows(page, lines) };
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
