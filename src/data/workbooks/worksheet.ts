/** A worksheet's rows as records. Rows with nothing in them cost nothing. */
import type { Place } from "../../diagnostics/place.js";
import { Records } from "../tables/records.js";
import type { Area, SavedCell } from "./cells.js";
import type { SheetArea } from "./sheet-area.js";

export class Worksheet extends Records {
  private index = -1;
  /** The merged areas that repeat and have yet to start, the next one last. */
  private waiting: Area[] = [];
  /** By column, the merged cell that reaches down to the current row or beyond. */
  private readonly merged = new Map<number, { cell: SavedCell; bottom: number }>();

  constructor(private readonly source: SheetArea) {
    super(source.file);
    this.encoding = "utf-8";
    this.line = source.area.top;
  }

  place(column = 0): Place {
    return this.source.placeOf(this.line - 1, this.source.columnAt(column));
  }

  override repeatMerged(columns: readonly number[]): void {
    const repeating = new Set(columns.map((at) => this.source.columnAt(at)));
    this.waiting = this.source.sheet.merges
      .filter(({ top, bottom, left }) => top >= this.line && bottom > top && repeating.has(left))
      .sort((a, b) => b.top - a.top);
  }

  override divisor(at: number): number | undefined {
    const column = this.source.columnAt(at);
    const cell = this.source.rows[this.index]?.cells.find((each) => each.column === column);
    return typeof cell?.value === "number" && cell.value !== 0 ? this.source.formatOf(cell.format).divisor : undefined;
  }

  protected advance(): boolean {
    const { source } = this;
    const next = source.rows[++this.index];
    if (!next) return false;
    this.line = next.row + 1;
    const cells = this.withMerged(next.row, next.cells);
    const texts = cells.map((cell) => source.spelled(cell));
    this.bytes = Buffer.from(texts.join(""));
    this.width = 0;
    let at = 0;
    for (const [index, text] of texts.entries()) {
      if (text === "") continue;
      const position = source.positionOf((cells[index] as SavedCell).column);
      for (; this.width <= position; this.width++) this.starts[this.width] = this.ends[this.width] = at;
      at += Buffer.byteLength(text);
      this.ends[position] = at;
    }
    return true;
  }

  private withMerged(row: number, own: readonly SavedCell[]): readonly SavedCell[] {
    const { waiting, merged } = this;
    for (const [column, { bottom }] of merged) if (bottom < row) merged.delete(column);
    const repeated = [...merged.values()].map(({ cell }) => cell);
    const cells = repeated.length
      ? [...repeated, ...own.filter(({ column }) => !merged.has(column))].sort((a, b) => a.column - b.column)
      : own;
    for (let merge = waiting.at(-1); merge && merge.top <= row; merge = waiting.at(-1)) {
      const { top, left, bottom } = waiting.pop() as Area;
      const cell = top === row && own.find(({ column }) => column === left);
      if (cell) merged.set(left, { cell, bottom });
    }
    return cells;
  }
}
