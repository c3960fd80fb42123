/** One column of a table's body as XML. Its cells rest on nothing else in the workbook but the numbers of their styles. */
import type { Cell, Term } from "../../sheet/formulas/term.js";
import type { Grid, GridRow } from "../../sheet/print/grid.js";
import { cachedText } from "./cached-value.js";
import { cellEnd, cellStart, inlineText, ownFormulaXml, stored, typeOf } from "./cell-xml.js";
import type { Sheet } from "./contents.js";
import { Kept } from "./kept.js";
import { lookOf } from "./lines.js";
import { columnLetters } from "./names.js";
import { codeOf } from "./number-format.js";
import type { Placement } from "./placement.js";
import { FilledDown } from "./shared-formulas.js";
import type { Look, Styles, StyleUse } from "./styles.js";

/** Rows and columns count from 0. */
export interface Stripe {
  readonly grid: Grid;
  readonly column: number;
  /** The rows of the grid, from one up to the other. */
  readonly from: number;
  readonly to: number;
  /** Where the column's first cell is in the sheet. */
  readonly top: number;
  readonly left: number;
  /** Formulas filled down are shared, and values are cached with fewer digits. */
  readonly compact: boolean;
  /** The first number that is free for a shared formula. */
  readonly shared: number;
}

export interface WrittenColumn {
  /** The cells, one after another. A heading row has none. */
  readonly xml: string;
  /** Where each row's cell starts, and then where the last ends. */
  readonly starts: Int32Array;
  /** Each style by its number, in the order of first use. */
  readonly styles: ReadonlyMap<number, StyleUse>;
  /** The rows of the sheet that hold inputs. */
  readonly inputs: readonly (readonly [first: number, last: number])[];
  /** How many shared formulas it has. */
  readonly shared: number;
  /** A long formula's parts are entered as it is written, so it must be written for each workbook. */
  readonly inParts: boolean;
}

export interface OnSheet {
  readonly sheet: Sheet;
  readonly placement: Placement;
  readonly styles: Styles;
}

class ColumnWriter {
  private readonly cells: string[] = [];
  private readonly used = new Map<number, StyleUse>();
  private readonly inputs: [number, number][] = [];
  private readonly looks = new Map<string, Look>();
  private readonly letters: string;
  private readonly runs: FilledDown;
  /** The series whose home the column is. */
  private readonly own: Cell["series"] | undefined;
  /** The terms of the last two cells. */
  private terms: [Term?, Term?] = [];
  private last: { shape: GridRow; code: string | undefined; input: boolean; style: number } | undefined;

  constructor(
    private readonly stripe: Stripe,
    private readonly at: OnSheet,
  ) {
    const { grid, column, top, left, shared } = stripe;
    const series = grid.series?.[column];
    this.letters = columnLetters(left);
    this.runs = new FilledDown(this.letters, shared);
    this.own =
      series && at.placement.isHome({ series, row: 0 }, at.sheet, { row: top, column: left }) ? series : undefined;
  }

  write(): WrittenColumn {
    const { from, to } = this.stripe;
    const { cells, runs } = this;
    const parts = this.at.placement.partCount;
    for (let row = from; row < to; row++) cells.push(this.cellAt(row));
    for (const [at, xml] of runs.firstCells()) cells[at] = xml;
    const starts = new Int32Array(cells.length + 1);
    for (let at = 0; at < cells.length; at++) starts[at + 1] = (starts[at] as number) + (cells[at] as string).length;
    const inParts = this.at.placement.partCount > parts;
    return { xml: cells.join(""), starts, styles: this.used, inputs: this.inputs, shared: runs.count, inParts };
  }

  private cellAt(row: number): string {
    const { grid, column, top, left, compact } = this.stripe;
    const shape = grid.rows[row] as GridRow;
    if (shape.style === "heading") return "";
    const [content, number] = [grid.cell(row, column), top + row + 1];
    const address = this.letters + number;
    if (content === undefined) return `${cellStart(address, this.styleOf(shape))}/>`;
    const cell = typeof content === "object" ? content : undefined;
    const value = stored(cell ? cell.series.valueAt(cell.row) : (content as string));
    const follows = cell !== undefined && compact && this.follows(cell, number);
    const formula =
      follows || (cell && this.at.placement.formulaAt(cell, this.at.sheet, { row: top + row, column: left }));
    const input = !formula && cell?.series.role === "input";
    const code = codeOf(
      formula || typeof value !== "string" ? (cell as Cell) : value,
      this.lookOf(shape),
      grid.mark?.(row, column),
    );
    const start = cellStart(address, this.styleOf(shape, code, input));
    if (input) this.noteInput(top + row);
    if (!formula) return start + (typeof value === "string" ? inlineText(value) : typeOf(value) + cellEnd(value));
    if (!compact) return start + typeOf(value) + ownFormulaXml(formula as string, address) + cellEnd(value);
    const end = typeof value === "object" ? `<v>${cachedText(value)}</v></c>` : cellEnd(value);
    return this.runs.cell(this.cells.length, number, start + typeOf(value), formula, end);
  }

  /** Whether the cell's term shows that its formula is the one above it filled down, so that it need not be printed. */
  private follows({ series, row }: Cell, number: number): boolean {
    if (series !== this.own) return false;
    const [first, second] = this.terms;
    const third = series.termAt(row);
    this.terms[0] = second;
    this.terms[1] = third;
    return (
      Boolean(first && second && third) &&
      this.runs.reaches(number) &&
      this.at.placement.fillsDown(first as Term, second as Term, third as Term)
    );
  }

  private lookOf(shape: GridRow): Look {
    const key = shape.indent ? shape.style + shape.indent : shape.style;
    const look = this.looks.get(key) ?? lookOf(this.stripe.grid, this.stripe.column, shape, false);
    this.looks.set(key, look);
    return look;
  }

  private styleOf(shape: GridRow, code?: string, input = false): number {
    const { last } = this;
    const isAlike = last?.shape.style === shape.style && last.shape.indent === shape.indent;
    if (isAlike && last.code === code && last.input === input) return last.style;
    const use: StyleUse = [this.lookOf(shape), code, input];
    const style = this.at.styles.of(...use);
    if (!this.used.has(style)) this.used.set(style, use);
    this.last = { shape, code, input, style };
    return style;
  }

  private noteInput(row: number): void {
    const last = this.inputs.at(-1);
    if (last?.[1] === row - 1) last[1] = row;
    else this.inputs.push([row, row]);
  }
}

const written = new Kept<WrittenColumn>("cells");

export function writtenColumn(stripe: Stripe, at: OnSheet): WrittenColumn {
  const { grid, ...where } = stripe;
  const circumstances = () => {
    const series = grid.series?.[stripe.column];
    const named = series ? [series, ...(series.table.twins?.sourcesOf(series) ?? [])] : [];
    return [where, at.sheet.name, named.map((each) => at.placement.whereIs(each))];
  };
  const fits = ({ styles, inParts }: WrittenColumn) =>
    !inParts && [...styles].every(([style, use]) => at.styles.of(...use) === style);
  return written.of(grid, stripe.column, circumstances, () => new ColumnWriter(stripe, at).write(), fits);
}
