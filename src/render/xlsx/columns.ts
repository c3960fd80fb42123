/**
 * The columns of a sheet that several grids share. Tables set the widths, a column of the sheet for each of theirs.
 * The cells of a list, and all running text, then span as many columns as they need.
 */

import { type Cell, isNumber } from "../../sheet/formulas/term.js";
import type { Grid } from "../../sheet/print/grid.js";
import { formatValue } from "../../sheet/values/format.js";
import { Kept } from "./kept.js";
import { numberWidth, shownFormat } from "./number-format.js";
import { lineCount, textWidth } from "./text.js";

export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Widths are in digits. */
export const BOLD = 1.08;
export const SMALL = 0.9;
export const INDENT = 1.4;
const PADDING = 1.5;
const NARROWEST_NUMBER = 8;
const WIDEST_WORDS = 56;
const WIDEST_COLUMN = 250;
/** A table of many columns wraps its captions sooner, and gives its headings one more line. */
const MANY_COLUMNS = 10;
const WIDEST_CAPTION = 44;
const HEADING_LINES = 3;
/** Running text is never narrower than this, which about fills an upright page. */
const TEXT_WIDTH = 92;
const NARROWEST_NOTE = 44;
/** What a page on its side holds when the type is shrunk to seven points. A wider table continues on another. */
const WIDEST_PAGE = 178;
/** And at six points, which is better than a second page for a few columns. */
const WIDEST_SINGLE_PAGE = 212;
const NARROWEST_TITLE = 30;

/** A list of figures leads with a letter, which shares the label's cell. */
export const isLettered = (grid: Grid): boolean => grid.kind === "list" && grid.stubs === 2;

export function textOf(content: Cell | string | undefined): string {
  if (typeof content !== "object") return content ?? "";
  return formatValue(content.series.valueAt(content.row), content.series.format);
}

const widths = new Kept<number>("width");

function widestCell(grid: Grid, column: number): number {
  const holds = grid.columns[column]?.holds;
  let widest = 0;
  grid.rows.forEach(({ style, indent }, row) => {
    const content = style === "heading" ? undefined : grid.cell(row, column);
    if (content === undefined) return;
    const value = typeof content === "object" ? content.series.valueAt(content.row) : content;
    const width = isNumber(value) ? numberWidth(value, shownFormat(content as Cell)) : textWidth(textOf(content));
    const scale = style !== "body" ? BOLD : holds === "note" ? SMALL : 1;
    const inset = column === grid.stubs - 1 ? indent : column >= grid.stubs && holds !== "numbers" ? 1 : 0;
    widest = Math.max(widest, width * scale + inset * INDENT);
  });
  return widest;
}

function contentWidth(grid: Grid, column: number): number {
  const widest = widths.of(
    grid,
    column,
    () => [],
    () => widestCell(grid, column),
  );
  const most = grid.columns.length > MANY_COLUMNS ? WIDEST_CAPTION : WIDEST_WORDS;
  return Math.min(widest + PADDING, grid.columns[column]?.holds === "numbers" ? WIDEST_COLUMN : most);
}

function tableColumnWidth(grid: Grid, column: number): number {
  const { heading = "", holds } = grid.columns[column] ?? {};
  const longestWord = Math.max(...heading.split(" ").map((word) => textWidth(word, BOLD)));
  const inset = column >= grid.stubs && holds !== "numbers" ? INDENT : 0;
  const least = Math.max(holds === "numbers" ? NARROWEST_NUMBER : 0, Math.min(longestWord + PADDING + inset, 24));
  let width = Math.max(contentWidth(grid, column), least);
  const lines = HEADING_LINES + (grid.columns.length > MANY_COLUMNS ? 1 : 0);
  const captionAt = (at: number) => grid.columns[at]?.groups.at(-1) ?? "";
  const shared = captionAt(column) === captionAt(column - 1) || captionAt(column) === captionAt(column + 1);
  const texts = shared ? [heading] : [heading, captionAt(column)];
  while (width < 24 && texts.some((text) => lineCount(text, width - inset, BOLD) > lines)) width++;
  return Math.ceil(width);
}

export class Columns {
  readonly widths: number[] = [];
  /** The columns that stay in view, and that each page across repeats. */
  readonly stubs: number;
  /** The columns of each page across. */
  readonly bands: Span[] = [];
  /** Where titles, notes and charts run. */
  readonly text: Span;
  private readonly spans = new Map<Grid, Span[]>();

  constructor(grids: readonly Grid[]) {
    const tables = grids.filter(({ kind }) => kind === "table");
    const lists = grids.filter(({ kind }) => kind === "list");
    this.stubs = Math.max(0, ...tables.map(({ stubs }) => stubs));
    for (const grid of tables) this.fitTable(grid);
    this.fitLists(lists);
    this.reach(0, TEXT_WIDTH);
    const listed = lists.map((grid) => this.of(grid).at(-1)?.last ?? 0);
    this.divide(tables, Math.max(this.reach(0, TEXT_WIDTH).last, ...listed));
    this.text = this.bands[0] as Span;
    for (const grid of lists) {
      const spans = this.of(grid);
      spans.push({ first: (spans.pop() as Span).first, last: this.text.last });
    }
  }

  /** The columns of the sheet that each of the grid's takes. */
  of(grid: Grid): Span[] {
    return this.spans.get(grid) ?? [];
  }

  width({ first, last }: Span): number {
    let total = 0;
    for (let column = first; column <= last; column++) total += this.widths[column] ?? 0;
    return total;
  }

  /** The width of a page across, with the stubs that it repeats. */
  pageWidth(band: Span): number {
    return this.width(band) + (band.first ? this.width({ first: 0, last: this.stubs - 1 }) : 0);
  }

  /** A table that continues on a page across, and whose stubs are wide enough to carry its title and headings there. */
  isRepeatable(grid: Grid): boolean {
    const continues = grid.kind === "table" && (this.of(grid).at(-1)?.last ?? 0) > this.text.last;
    return continues && this.width({ first: 0, last: this.stubs - 1 }) >= NARROWEST_TITLE;
  }

  private widen(column: number, width: number): Span {
    while (this.widths.length < column) this.widths.push(PADDING);
    this.widths[column] = Math.max(this.widths[column] ?? 0, Math.ceil(width));
    return { first: column, last: column };
  }

  /** The fewest columns from `first` that are so wide together. A new column makes up what is lacking. */
  private reach(first: number, width: number): Span {
    let last = first;
    while (last < this.widths.length && this.width({ first, last }) < width) last++;
    if (last >= this.widths.length) this.widen(last, width - this.width({ first, last }));
    return { first, last };
  }

  private fitTable(grid: Grid): void {
    const shift = this.stubs - grid.stubs;
    const spans = grid.columns.map((_, column) => this.widen(column + shift, tableColumnWidth(grid, column)));
    this.spans.set(grid, spans);
  }

  /** All the lists of a sheet start their values in one column. */
  private fitLists(lists: readonly Grid[]): void {
    if (!lists.length) return;
    const labelWidth = (grid: Grid) =>
      grid.columns.length === 1 ? 0 : contentWidth(grid, grid.stubs - 1) + (isLettered(grid) ? 4 : 0);
    const labels = this.reach(0, Math.max(PADDING, ...lists.map(labelWidth)));
    // Figures first, so that their values do not inherit a column made for a sentence.
    for (const grid of [...lists.filter(isLettered), ...lists.filter((each) => !isLettered(each))]) {
      const spans = Array.from({ length: grid.stubs }, () => labels);
      for (const [column, { holds }] of grid.columns.entries()) {
        if (column < grid.stubs) continue;
        const first = (spans.at(-1) as Span).last + 1;
        if (holds === "numbers") spans.push(this.widen(first, contentWidth(grid, column)));
        else spans.push(this.reach(first, isLettered(grid) ? NARROWEST_NOTE : 64));
      }
      this.spans.set(grid, spans);
    }
  }

  /** Pages across break where a caption ends, if one does in the latter half of the page. */
  private divide(tables: readonly Grid[], lastOfText: number): void {
    const end = this.widths.length - 1;
    const splitsCaption = (after: number, depth: number) =>
      tables.some((grid) => {
        const [left, right] = [0, 1].map((step) => grid.columns[after + step - this.stubs + grid.stubs]);
        const caption = (column = left) => [column?.panel, ...(column?.groups ?? [])].filter(Boolean).at(depth);
        return right !== undefined && caption(left) !== undefined && caption(left) === caption(right);
      });
    const widest = this.width({ first: 0, last: end }) <= WIDEST_SINGLE_PAGE ? WIDEST_SINGLE_PAGE : WIDEST_PAGE;
    for (let first = 0; first <= end; ) {
      const least = first ? first : lastOfText;
      let most = least;
      while (most < end && this.pageWidth({ first, last: most + 1 }) <= widest) most++;
      const choices = Array.from({ length: most - least + 1 }, (_, i) => most - i);
      const whole = choices.filter((last) => 2 * (last - first + 1) > most - first);
      const last = whole.find((at) => !splitsCaption(at, 0)) ?? whole.find((at) => !splitsCaption(at, -1)) ?? most;
      this.bands.push({ first, last });
      first = last + 1;
    }
  }
}
