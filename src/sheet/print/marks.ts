/** The signs on a table's marked cells. Cells with the same note share a sign. */
import type { Column } from "../column.js";
import type { Cell, Series } from "../formulas/term.js";

const SIGNS = ["*", "†", "‡", "§"];

export const signAt = (position: number): string =>
  String(SIGNS[position % SIGNS.length]).repeat(1 + Math.floor(position / SIGNS.length));

export const isMarkNote = (note: string): boolean => /^[*†‡§]+ /.test(note);

export class CellMarks {
  private readonly signs = new Map<string, string>();
  private readonly marked = new Map<Series, Map<number, string>>();

  constructor(columns: readonly Column[]) {
    for (const column of columns) {
      const { mark } = column.options;
      if (!mark) continue;
      const rows = new Map<number, string>();
      column.table.index.specs.forEach(({ key }, row) => {
        const note = column.valueAt(row) === undefined ? undefined : mark(key);
        if (note) rows.set(row, this.signFor(note));
      });
      this.marked.set(column, rows);
    }
  }

  on(cell: Cell | string | undefined): string | undefined {
    return typeof cell === "object" ? this.marked.get(cell.series)?.get(cell.row) : undefined;
  }

  /** `* Left out of the averages.` */
  get notes(): string[] {
    return [...this.signs].map(([note, sign]) => `${sign} ${note}`);
  }

  private signFor(note: string): string {
    const sign = this.signs.get(note) ?? signAt(this.signs.size);
    this.signs.set(note, sign);
    return sign;
  }
}
