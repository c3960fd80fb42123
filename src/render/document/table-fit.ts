/** Fits a table to the width of the page: the size of its type, its column widths, and where it must continue. */
import type { GridColumn } from "../../sheet/print/grid.js";
import { groupBy } from "../../sheet/table.js";
import { greatest, longestWord, naturalWidth, sum, widthForLines } from "../type/measure.js";
import { INK, type Type, type } from "../type/style.js";
import { type Element, type Phrase, type PrintedRow, type PrintedTable, plainText } from "./elements.js";

/** In ems: the least space between columns, one step of indent, and the room kept for a closing parenthesis. */
export const [GUTTER, INDENT, HANG] = [0.8, 1.1, 0.36];
/** In ems: the room kept after words, which unlike numbers can fill their column. */
export const RAG = 0.5;

/** In ems: kept clear before a heading that can wrap, beyond the gutter. */
export const HEADING_AIR = 0.3;

const SIZES = [8.5, 8, 7.5];
const LIST_SIZES = [9, 8.5, 8];
/** Smaller still, if that saves continuing a table that is already on a landscape page. */
const LAST_RESORT = 7;
const CONTINUED_SIZE = 7.5;
/** In ems. */
const WIDEST_UNBROKEN = 22;
const WIDEST_SQUEEZED = 19;
const MOST_AIR = 5;
/** Smaller type is better than wrapping more than this share of the rows. */
const SHARE_WRAPPED = 0.12;
const MANY_COLUMNS = 10;

export function cellType({ holds }: GridColumn, { style }: Pick<PrintedRow, "style">, size: number): Type {
  if (holds === "note") return type(size * 0.9, "normal", INK.quiet);
  return type(size, style === "body" ? "normal" : "bold");
}

/** A column with its widths in ems, gutter included: the least that it can take, and what it takes unwrapped. */
export interface Sized extends GridColumn {
  readonly index: number;
  least: number;
  wanted: number;
  /** What leaves nearly all of its cells unwrapped. */
  readonly usual: number;
}

/** The columns that are printed side by side, stubs first. */
export interface Part {
  readonly panel: string | undefined;
  /** For a panel that is too wide for the page: which piece this is, of how many. */
  readonly piece: readonly [number, number];
  readonly stubs: number;
  readonly columns: readonly Sized[];
  readonly widths: readonly number[];
}

/** Adjacent columns that share their captions down to a level. */
export function spansAt<Column extends GridColumn>(columns: readonly Column[], level: number): Column[][] {
  const key = (column: GridColumn | undefined) => column?.groups.slice(0, level + 1).join("\n");
  const spans: Column[][] = [];
  columns.forEach((column, i) => {
    if (column.groups.length > level && key(column) === key(columns[i - 1])) spans.at(-1)?.push(column);
    else spans.push([column]);
  });
  return spans;
}

const HEADING = type(1, "bold");
const captionWidth = (text: string, lines: number) => Math.min(WIDEST_UNBROKEN, widthForLines(text, HEADING, lines));

/** In ems: how far a heading that is set right may reach into the gutter on its left. */
export const overhangOf = ({ holds }: GridColumn): number => (holds === "numbers" ? 0.2 : 0);

function sized(table: PrintedTable, column: GridColumn, index: number): Sized {
  let [natural, unbroken] = [0, 0];
  const widths: number[] = [];
  for (const row of table.rows) {
    const cell = row.cells[index] ?? "";
    if (row.style === "heading" || cell === "") continue;
    const style = cellType(column, row, 1);
    const indent = index === table.stubs - 1 ? row.indent * INDENT : 0;
    const width = naturalWidth(cell, style) + indent;
    natural = Math.max(natural, width);
    widths.push(width);
    if (width <= unbroken) continue;
    const text = plainText(cell);
    const isNumber = column.holds === "numbers" && !/[\p{L} ]/u.test(text);
    unbroken = Math.max(unbroken, isNumber ? width : Math.min(WIDEST_UNBROKEN, longestWord(cell, style) + indent));
  }
  const squeezed = Math.max(unbroken, Math.min(natural, Math.max(9, natural * 0.6), WIDEST_SQUEEZED));
  const number = naturalWidth(column.number ?? "", HEADING);
  const extra = GUTTER + (column.holds === "numbers" ? HANG : RAG);
  const least = Math.max(squeezed, number, captionWidth(column.heading, 4) - overhangOf(column)) + extra;
  const wanted = Math.max(least, natural + extra, captionWidth(column.heading, 2) + extra + HEADING_AIR);
  const usual = (widths.sort((a, b) => b - a)[Math.floor(widths.length * SHARE_WRAPPED)] ?? 0) + extra;
  return { ...column, index, least, wanted, usual };
}

interface Panel {
  readonly title: string | undefined;
  readonly stubs: readonly Sized[];
  readonly body: readonly Sized[];
}

const measured = new WeakMap<PrintedTable, Panel[]>();

export function panelsOf(table: PrintedTable): Panel[] {
  const known = measured.get(table);
  if (known) return known;
  const isUsed = ({ heading, index }: Sized) =>
    heading || table.rows.some((row) => plainText(row.cells[index] ?? "") !== "");
  const columns = table.columns.map((column, i) => sized(table, column, i)).filter(isUsed);
  const stubs = columns.filter(({ index }) => index < table.stubs);
  const groups = groupBy(columns.slice(stubs.length), ({ panel }) => panel ?? "");
  const panels = [...(groups.size ? groups : [["", []] as const])].map(([title, body]) => {
    for (let level = greatest(body.map((column) => column.groups.length)) - 1; level >= 0; level--) {
      for (const span of spansAt(body, level)) {
        const needed = captionWidth(span[0]?.groups[level] ?? "", 3) + GUTTER;
        const short = Math.max(0, needed - sum(span.map(({ least }) => least))) / span.length;
        for (const column of span) {
          column.least += short;
          column.wanted = Math.max(column.wanted, column.least);
        }
      }
    }
    return { title: title || undefined, stubs, body };
  });
  measured.set(table, panels);
  return panels;
}

/** A table's words alone, measured as it is. It keeps no book from being freed. */
export function detached(table: PrintedTable): PrintedTable {
  const words = (phrase: Phrase) => (typeof phrase === "string" ? phrase : phrase.map(({ cell: _, ...span }) => span));
  const rows = table.rows.map(({ style, indent, cells }) => ({ style, indent, cells: cells.map(words) }));
  const copy = { ...table, rows };
  measured.set(copy, panelsOf(table));
  return copy;
}

/** Tables with the same columns are measured as one, so that they have the same type and widths. */
function measureAlike(tables: readonly PrintedTable[]): void {
  for (const alike of groupBy(tables, ({ list, stubs, columns }) => JSON.stringify([list, stubs, columns])).values()) {
    const panels = panelsOf({ ...(alike[0] as PrintedTable), rows: alike.flatMap(({ rows }) => rows) });
    for (const table of alike) measured.set(table, panels);
  }
}

const leastOf = (columns: readonly Sized[]) => sum(columns.map(({ least }) => least));
const widest = (table: PrintedTable) => greatest(panelsOf(table).map((p) => leastOf(p.stubs) + leastOf(p.body)));

/** The largest type in which every panel stands whole in that width. */
function sizeToFit(table: PrintedTable, width: number): number | undefined {
  const ems = widest(table);
  return (table.list ? LIST_SIZES : SIZES).find((size) => ems * size <= width);
}

/** Whether one of the tables among the elements would have to be divided in that width. */
export function isWiderThan(elements: readonly Element[], width: number): boolean {
  const tables = elements.filter((element) => element.kind === "table");
  measureAlike(tables);
  return tables.some((table) => !table.list && !sizeToFit(table, width));
}

/** As few pieces as fit, as even as can be. Columns under one caption stay together if that takes no more pieces. */
function piecesOf(body: readonly Sized[], room: number): Sized[][] {
  const pack = (units: readonly Sized[][], limit: number) => {
    const pieces: Sized[][] = [];
    for (const unit of units) {
      const last = pieces.at(-1);
      if (last && leastOf(last) + leastOf(unit) <= limit) last.push(...unit);
      else pieces.push([...unit]);
    }
    return pieces;
  };
  const divisible = (spans: Sized[][], finer: (span: Sized[]) => Sized[][]) =>
    spans.flatMap((span) => (leastOf(span) > room ? finer(span) : [span]));
  const innermost = (columns: readonly Sized[]) =>
    divisible(
      spansAt(
        columns,
        greatest(
          body.map(({ groups }) => groups.length),
          1,
        ) - 1,
      ),
      (span) => span.map((column) => [column]),
    );
  const [fine, coarse] = [innermost(body), divisible(spansAt(body, 0), innermost)];
  const count = pack(fine, room).length;
  const units = pack(coarse, room).length === count ? coarse : fine;
  let limit = leastOf(body) / count;
  while (limit < room && pack(units, limit).length > count) limit *= 1.02;
  return pack(units, Math.min(limit, room));
}

/** Raises the narrowest of the values first, each no higher than its cap, until `spare` is spent. */
function levelled(values: readonly number[], caps: readonly number[], spare: number): number[] {
  const at = (level: number) => values.map((value, i) => Math.max(value, Math.min(level, caps[i] as number)));
  let [low, high] = [0, greatest(caps)];
  const budget = sum(values) + spare;
  if (sum(at(high)) <= budget) return at(high);
  for (let step = 0; step < 30; step++) {
    if (sum(at((low + high) / 2)) > budget) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return at(low);
}

/** In ems. Spare room goes first to unwrap text, then as air between columns. A small table stays narrow. */
function widthsOf(columns: readonly Sized[], room: number, list: boolean): number[] {
  const least = columns.map((column) => column.least);
  if (sum(least) > room) return least.map((width) => (width * room) / sum(least));
  const grow = (widths: number[], cap: (column: Sized, width: number) => number) =>
    levelled(
      widths,
      columns.map((column, i) => cap(column, widths[i] as number)),
      room - sum(widths),
    );
  const readable = grow(least, ({ holds, wanted }, width) => (holds === "words" ? Math.min(wanted, room / 2) : width));
  const unwrapped = grow(readable, ({ wanted }) => wanted);
  if (list) {
    const airy = grow(unwrapped, (_, width) => width + (width < 3 ? 0.2 : 1.5));
    const last = airy.length - 1;
    return airy.map((width, i) => width + (i === last ? room - sum(airy) : 0));
  }
  const airy = grow(unwrapped, ({ holds }, width) => width + (holds === "numbers" ? MOST_AIR : width < 4 ? 0.4 : 2));
  return sum(airy) < room * 0.7 ? airy : airy.map((width) => (width * room) / sum(airy));
}

function sizeOf(table: PrintedTable, width: number): number {
  const fits = sizeToFit(table, width);
  if (fits === undefined) return widest(table) * LAST_RESORT <= width ? LAST_RESORT : CONTINUED_SIZE;
  const usualOf = ({ stubs, body }: Panel) =>
    sum([...stubs, ...body].map(({ least, usual }) => Math.max(least, usual)));
  const ems = greatest(panelsOf(table).map(usualOf));
  if (table.list) return fits;
  const unwrapped = SIZES.find((size) => ems * size <= width);
  // Among few columns it is running text, which wraps at any size.
  return unwrapped ?? (table.columns.length >= MANY_COLUMNS ? LAST_RESORT : fits);
}

/** `smaller` takes that many points off the type, down to the least that is legible. */
export function fitted(table: PrintedTable, width: number, smaller = 0): { size: number; parts: Part[] } {
  const size = Math.max(LAST_RESORT, sizeOf(table, width) - smaller);
  const room = width / size;
  const parts = panelsOf(table).flatMap(({ title, stubs, body }) => {
    const whole = table.list || leastOf(stubs) + leastOf(body) <= room;
    return (whole ? [body] : piecesOf(body, room - leastOf(stubs))).map((piece, i, pieces): Part => {
      const columns = [...stubs, ...piece];
      const widths = widthsOf(columns, room, table.list).map((ems) => ems * size);
      return { panel: title, piece: [i + 1, pieces.length], stubs: stubs.length, columns, widths };
    });
  });
  return { size, parts };
}

/** In points, between the pieces of a folded table. */
export const FOLD_GAP = 14;
const FEWEST_ROWS_FOLDED = 20;
const FEWEST_ROWS_IN_FOLD = 8;
const FEWEST_FIGURES_FOLDED = 6;

function mostFolds({ rows, list, columns }: PrintedTable): number {
  if (list)
    return columns.length === 2 && columns[1]?.holds === "numbers" && rows.length >= FEWEST_FIGURES_FOLDED ? 2 : 1;
  // A total under the last piece would read as that piece's own.
  const plain = rows.every(({ style }) => style === "body");
  return plain && rows.length >= FEWEST_ROWS_FOLDED ? rows.length / FEWEST_ROWS_IN_FOLD : 1;
}

/** How a long, narrow table or a list of figures is set in pieces side by side: how many, and the columns of each. */
export function folded(table: PrintedTable, part: Part, size: number, width: number) {
  const wanted = sum(part.columns.map((column) => column.wanted)) * size;
  const count = Math.floor(Math.min((width + FOLD_GAP) / (wanted + FOLD_GAP), mostFolds(table)));
  if (count < 2) return;
  const room = (width + FOLD_GAP) / count - FOLD_GAP;
  return { count, part: { ...part, widths: widthsOf(part.columns, room / size, table.list).map((ems) => ems * size) } };
}
