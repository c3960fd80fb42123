/** A table of formulas: rows are fixed when it is made, and columns are declared one by one. */
import { Column, type ColumnOptions, type Content } from "./column.js";
import type { CsvFile } from "./exhibit.js";
import { type Entry, isSameEntry } from "./figure.js";
import { blank, type Formula, formula, lift, type Operand, Range } from "./formulas/formula.js";
import type { Term, Value } from "./formulas/term.js";
import { RowIndex, type RowSpec, type SummaryRow } from "./rows.js";
import type { Twins } from "./twins.js";
import { decimalOf } from "./values/decimal.js";
import { AMOUNT, FACTOR, type Format, fitting, PLAIN, RATIO, TEXT } from "./values/format.js";

export interface TableOptions<Row extends RowSpec> {
  readonly title: string;
  /** The name and heading of the key column: `["year", "Policy year"]`. */
  readonly key: readonly [id: string, label: string];
  readonly rows: readonly (Row | SummaryRow)[];
  /** Adds a last row with the key `total`, under this label. */
  readonly total?: string;
  /**
   * A form: each declared column is a line, and each row a column. Addresses turn with it, to `table[line].row`,
   * and `key` names the lines.
   */
  readonly across?: boolean;
  /** Working detail, too long for a page: it is in the workbook and `explain`, but not in the PDF or JSON. */
  readonly detail?: boolean;
  /** `false` for a triangle, whose columns need no numbers. */
  readonly numbered?: boolean;
  /** Printed in a blank cell: `XXX`. */
  readonly blankText?: string;
  /** A short name for its worksheet, if it is in no exhibit. */
  readonly sheet?: string;
  /** The name of the part of the book that it is in, such as a state's. The book sets it. */
  readonly part?: string;
  /** For the author alone: left out of the filed documents. */
  readonly working?: boolean;
  /** Its data rows are also written as a CSV file. */
  readonly csv?: CsvFile;
}

type Key = string | number;

export class Table<Row extends RowSpec = RowSpec> {
  readonly index: RowIndex;
  /** Without the key column. */
  readonly columns: Column[] = [];
  readonly key: Column;
  /** Printed after the column notes. */
  readonly notes: string[] = [];
  readonly options: Omit<TableOptions<RowSpec>, "rows">;
  private currentPanel: string | undefined;
  private readonly groupings = new Map<string, Map<string, number[]>>();

  constructor(
    readonly id: string,
    { rows, ...options }: TableOptions<Row>,
    /** For a table in a part of the book, the general one. An input that both have is changed there alone. */
    private readonly general?: Table,
    readonly twins?: Twins,
  ) {
    this.options = options;
    const total: SummaryRow[] = options.total ? [{ key: "total", label: options.total, summary: "total" }] : [];
    this.index = new RowIndex(id, [...rows, ...total]);
    const content = { role: "label", values: this.index.specs.map((row) => labelValue(row.label ?? row.key)) } as const;
    const format = content.values.some((value) => typeof value === "object") ? PLAIN : TEXT;
    this.key = new Column(this, options.key[0], options.key[1], format, content, {}, undefined);
  }

  /** The data rows, as they were given. */
  get rows(): Row[] {
    return this.index.data.map((row) => this.index.spec(row) as Row);
  }

  /** Columns declared from here on are printed as a part of their own, with the key column repeated. */
  panel(title: string): void {
    this.currentPanel = title;
  }

  /** Text or a whole number that shapes the calculation: an age, a state, a form number. */
  label(id: string, label: string, of: (row: Row) => Key | undefined, options: ColumnOptions = {}): Column {
    const values = this.perDataRow((row) => labelValue(of(row)));
    const format = values.some((value) => typeof value === "string") ? TEXT : PLAIN;
    return this.add(id, label, { role: "label", values }, format, options);
  }

  /** Amounts by default, with a total. Given another format, it has no total and shows each value in full. */
  input(id: string, label: string, of: (row: Row) => Entry | undefined, options: ColumnOptions = {}): Column {
    const entries = this.perDataRow(of);
    const values = entries.map((entry) => entry?.value);
    const links = this.general && entries.map((entry, row) => entry && this.generalCell(id, row, entry));
    const isOwn = !links?.some(Boolean) || entries.some((entry, row) => entry && !links[row]);
    const content: Content = isOwn
      ? { role: "input", values, places: entries.map((entry, row) => (links?.[row] ? undefined : entry?.place)), links }
      : { role: "formula", formula: formula((at) => links?.[at.row] ?? blank.term(at)) };
    const shown = options.format ? { format: fitting(options.format, values) } : { total: "sum" as const };
    return this.add(id, label, content, AMOUNT, { ...shown, ...options, ...(options.format && shown) });
  }

  /** Whole units, with a total. */
  amount(id: string, label: string, value: Operand, options: ColumnOptions = {}): Column {
    return this.add(id, label, { role: "formula", formula: lift(value) }, AMOUNT, { total: "sum", ...options });
  }

  /** Four places unless `format` says otherwise, and no total. */
  column(id: string, label: string, value: Operand, options: ColumnOptions = {}): Column {
    return this.add(id, label, { role: "formula", formula: lift(value) }, FACTOR, options);
  }

  /** A percentage whose total is the ratio of the totals. */
  ratio(id: string, label: string, numerator: Formula, denominator: Formula, options: ColumnOptions = {}): Column {
    return this.column(id, label, numerator.over(denominator), { format: RATIO, total: "same", ...options });
  }

  /** A formula that differs with the row, as where a year is in the past or the future. Blank in summary rows. */
  byRow(choose: (row: Row) => Operand): Formula {
    return formula((at) => {
      const row = this.rowAt(at.table, at.row);
      return (row ? lift(choose(row)) : blank).term(at);
    });
  }

  /** The cell of another table that each row points to. The phrase follows its name in the note: `for the age`. */
  lookup(column: Column, keyOf: (row: Row) => Key, phrase = ""): Formula {
    const cell = formula((at) => {
      const row = this.rowAt(at.table, at.row);
      return row ? column.reference(keyOf(row)) : blank.term(at);
    });
    return cell.worded((name) => `${name(column)} ${phrase}`.trim());
  }

  /** The cells of a column that each row points to. */
  range(column: Column, keysOf: (row: Row) => readonly Key[], phrase: string): Range {
    return new Range((at) => {
      const row = this.rowAt(at.table, at.row);
      return (row ? column.rows(keysOf(row), phrase) : blank).term(at);
    });
  }

  /** Finds the data rows that hold given values in the columns. */
  groupedBy(columns: readonly Column[]): (values: readonly Value[]) => readonly number[] {
    if (columns.some((column) => column.table !== this || column.role !== "label")) {
      throw new Error(`Rows of ${this.id} are chosen by its own label columns`);
    }
    const texts = new Map<Value, string>();
    const textOf = (value: Value) => texts.get(value) ?? (texts.set(value, String(value)).get(value) as string);
    const keyOf = (values: readonly Value[]) => values.map(textOf).join("\u0000");
    const name = keyOf(columns.map((column) => column.id));
    const groups =
      this.groupings.get(name) ?? groupBy(this.index.data, (row) => keyOf(columns.map((c) => c.valueAt(row))));
    this.groupings.set(name, groups);
    return (values) => groups.get(keyOf(values)) ?? [];
  }

  private generalCell(id: string, position: number, entry: Entry): Term | undefined {
    const series = this.general?.columns.find((column) => column.id === id && column.role === "input");
    const row = this.general?.index.find(this.index.spec(position).key);
    if (!series || row === undefined) return undefined;
    const same = isSameEntry({ value: series.valueAt(row), place: series.placeAt(row) }, entry);
    return same ? { kind: "cell", series, row } : undefined;
  }

  private rowAt(table: Table | undefined, position: number): Row | undefined {
    if (table?.index !== this.index) throw new Error(`A formula by row of ${this.id} is used in ${table?.id}`);
    return this.index.holdsData(position) ? (this.index.spec(position) as Row) : undefined;
  }

  private perDataRow<T>(of: (row: Row) => T): (T | undefined)[] {
    return this.index.specs.map((spec, row) => (this.index.holdsData(row) ? of(spec as Row) : undefined));
  }

  private add(id: string, label: string, content: Content, format: Format, options: ColumnOptions): Column {
    if ([this.key, ...this.columns].some((column) => column.id === id)) {
      throw new Error(`${this.id} has two columns "${id}"`);
    }
    const column = new Column(this, id, label, options.format ?? format, content, options, this.currentPanel);
    this.columns.push(column);
    return column;
  }
}

function labelValue(label: Key | undefined): Value {
  return typeof label === "number" ? decimalOf(label) : label;
}

/** Items by key, in the order that the keys first occur. */
export function groupBy<Item, K>(items: Iterable<Item>, keyOf: (item: Item) => K): Map<K, Item[]> {
  const groups = new Map<K, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
