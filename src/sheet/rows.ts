/** The rows of a table: their keys, which of them hold data, and which data each total adds up. */

export interface RowSpec {
  /** Unique in its table. A number, such as a year, can be used in formulas through `table.key`. */
  readonly key: string | number;
  /** Printed in place of the key. */
  readonly label?: string;
  /** `previous`, `next`, `toDate` and `onward` stay among the adjacent rows of one run. */
  readonly run?: string | number;
  readonly indent?: number;
  /** In a table laid out `across`, a caption above several headings. */
  readonly group?: string;
}

export interface SummaryRow extends RowSpec {
  readonly summary: "heading" | "subtotal" | "total";
  /**
   * The keys of the rows that it adds up. By default a total takes every data row, and a subtotal those since the
   * last summary row.
   */
  readonly members?: readonly (string | number)[];
}

export function isSummary(row: RowSpec): row is SummaryRow {
  return "summary" in row;
}

export function keyed<Key extends string | number>(keys: Iterable<Key>): { readonly key: Key }[] {
  return Array.from(keys, (key) => ({ key }));
}

/** The whole numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let count = 1; count <= last - first + 1; count++) numbers.push(first + (count - 1));
  return numbers;
}

export class RowIndex {
  /** The positions of the data rows. */
  readonly data: number[] = [];
  /** Of each row. */
  readonly keys: readonly (string | number)[];
  /** A number is found as itself and as text. */
  private readonly positions = new Map<string | number, number>();
  /** Of each data row, the run that it is in. A run's rows may have summary rows among them. */
  private readonly runs: (readonly number[] | undefined)[] = [];
  private readonly offsets: number[] = [];

  constructor(
    private readonly tableId: string,
    readonly specs: readonly RowSpec[],
  ) {
    let run: number[] = [];
    let last: RowSpec | undefined;
    this.keys = specs.map(({ key }) => key);
    for (const [row, spec] of specs.entries()) {
      const key = this.keys[row] as string | number;
      const before = this.positions.size;
      if (this.positions.set(String(key), row).size === before) throw new Error(`${tableId} has two rows "${key}"`);
      if (typeof key === "number") this.positions.set(key, row);
      const holdsData = !isSummary(spec);
      if (holdsData && last && last.run !== spec.run) run = [];
      this.runs.push(holdsData ? run : undefined);
      this.offsets.push(run.length);
      if (!holdsData) continue;
      last = spec;
      run.push(row);
      this.data.push(row);
    }
  }

  holdsData(row: number): boolean {
    return this.runs[row] !== undefined;
  }

  spec(row: number): RowSpec {
    const spec = this.specs[row];
    if (!spec) throw new Error(`${this.tableId} has no row at position ${row}`);
    return spec;
  }

  find(key: string | number): number | undefined {
    return this.positions.get(key) ?? (typeof key === "number" ? this.positions.get(String(key)) : undefined);
  }

  get(key: string | number): number {
    const row = this.find(key);
    if (row === undefined) throw new Error(`${this.tableId} has no row "${key}"`);
    return row;
  }

  /** Nothing for a summary row. */
  runOf(row: number): { rows: readonly number[]; offset: number } | undefined {
    const rows = this.runs[row];
    return rows && { rows, offset: this.offsets[row] as number };
  }

  members(row: number): readonly number[] {
    const spec = this.spec(row) as SummaryRow;
    if (spec.members) return spec.members.map((key) => this.get(key));
    if (spec.summary === "total") return this.data;
    let first = row;
    while (this.runs[first - 1]) first--;
    return span(first, row - 1);
  }
}
