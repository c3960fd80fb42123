/** The part of a sheet that is read as a table, with each cell spelled as a careful CSV export would spell it. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { columnLetters } from "../tables/records.js";
import type { TableOptions } from "../types.js";
import { UNCALCULATED } from "../values/field.js";
import type { Area, SavedBook, SavedCell, SavedRow, SavedSheet } from "./cells.js";
import { type NumberFormat, numberFormat, numberText } from "./number-format.js";

/** Past this many columns, A to ZZ, empty ones are closed up, so that a stray value in XFD does not widen every row. */
const COLUMNS_IN_PLACE = 702;

export class SheetArea {
  /** Those with something in the area, and only their cells that are in it. */
  readonly rows: readonly SavedRow[];
  private readonly farColumns: readonly number[];
  private readonly farPositions: ReadonlyMap<number, number>;
  private readonly formats = new Map<string, NumberFormat>();
  /** Some libraries save 0 for every formula, and leave it to Excel to calculate them on opening. */
  private readonly placeholders: boolean;

  constructor(
    readonly file: string,
    private readonly book: SavedBook,
    private readonly name: string,
    readonly sheet: SavedSheet,
    readonly area: Area,
    private readonly options: TableOptions,
  ) {
    this.rows = sheet.rows
      .filter(({ row }) => row >= area.top && row <= area.bottom)
      .map((row) => this.narrowed(row))
      .filter(({ cells }) => cells.length > 0);
    const far = new Set<number>();
    for (const { cells } of this.rows)
      for (const { column } of cells) if (column >= area.left + COLUMNS_IN_PLACE) far.add(column);
    this.farColumns = [...far].sort((a, b) => a - b);
    this.farPositions = new Map(this.farColumns.map((column, at) => [column, COLUMNS_IN_PLACE + at]));
    this.placeholders =
      book.recalculates && !sheet.rows.some(({ cells }) => cells.some(({ formula, value }) => formula && value));
  }

  /** Where a column of the sheet stands in a record. */
  positionOf(column: number): number {
    return this.farPositions.get(column) ?? column - this.area.left;
  }

  columnAt(position: number): number {
    return this.farColumns[position - COLUMNS_IN_PLACE] ?? this.area.left + position;
  }

  placeOf(row: number, column: number): Place {
    const sheet = /^\w+$/.test(this.name) ? this.name : `'${this.name.replaceAll("'", "''")}'`;
    return { file: this.file, cell: `${sheet}!${columnLetters(column)}${row + 1}` };
  }

  spelled({ value, format, formula }: SavedCell): string {
    if (typeof value === "string") return value.trim();
    if (value === undefined || (formula && this.placeholders)) return UNCALCULATED;
    const text = numberText(value, this.formatOf(format), this.book.from1904);
    return this.options.decimal === "comma" ? text.replace(".", ",") : text;
  }

  /** Warns of what someone looking at the sheet would not expect. */
  reportOversights(diagnostics: Diagnostics): void {
    const { bottom, left } = this.area;
    const hidden = this.rows.filter((row) => row.hidden);
    if (hidden[0]) diagnostics.report("rows-hidden", { count: hidden.length }, this.placeOf(hidden[0].row, left));
    const kinds = (wanted: number) => {
      const row = this.sheet.rows.find(({ row }) => row === wanted);
      return row ? this.narrowed(row).cells.map(({ column, value }) => `${column} ${typeof value}`) : [];
    };
    const below = kinds(bottom + 1);
    if (below[0] === `${left} number` && below.join() === kinds(bottom).join())
      diagnostics.report("range-short", {}, this.placeOf(bottom + 1, left));
    this.reportScale(diagnostics);
  }

  /** A unit is declared from what the sheet shows, but multiplies what its cells hold. */
  private reportScale(diagnostics: Diagnostics): void {
    const { unit } = this.options;
    for (const { row, cells } of this.rows)
      for (const { column, value, format } of cells) {
        if (typeof value !== "number" || value === 0) continue;
        const { divisor, suffix } = this.formatOf(format);
        if (unit?.gt(1) && divisor > 1) {
          const facts = { value, divisor, unit: unit.toNumber() };
          return void diagnostics.report("format-divides", facts, this.placeOf(row, column));
        }
        if (!unit && suffix > 1)
          return void diagnostics.report("format-suffix", { value, format, suffix }, this.placeOf(row, column));
      }
  }

  private narrowed(row: SavedRow): SavedRow {
    const { left, right } = this.area;
    const isInside = ({ column }: SavedCell) => column >= left && column <= right;
    return row.cells.every(isInside) ? row : { ...row, cells: row.cells.filter(isInside) };
  }

  formatOf(code: string): NumberFormat {
    let format = this.formats.get(code);
    if (!format) {
      format = numberFormat(code);
      this.formats.set(code, format);
    }
    return format;
  }
}
