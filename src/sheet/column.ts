/** A column: one formula, or one kind of input, down the rows of a table. In a formula it means "this row". */
import type { Place } from "../diagnostics/place.js";
import { evaluate } from "./formulas/evaluate.js";
import { blank, constant, Formula, formula, lift, type Operand, type Position, Range } from "./formulas/formula.js";
import { SUM } from "./formulas/functions.js";
import { bare, isNumber, type Series, type Term, type Value } from "./formulas/term.js";
import { isSummary, type SummaryRow, span } from "./rows.js";
import type { Table } from "./table.js";
import type { Decimal } from "./values/decimal.js";
import { type Format, formatCell } from "./values/format.js";

export interface ColumnOptions {
  readonly format?: Format;
  /** In a total or subtotal row: the sum of its members, the same formula (a ratio of sums), another, or nothing. */
  readonly total?: "sum" | "same" | "none" | Formula;
  /** A caption above adjacent columns; in a table laid out `across`, a heading above adjacent lines. */
  readonly group?: string;
  /** What it is called away from its heading, in notes and traces: `Discount factor for premiums`. */
  readonly name?: string;
  /** The line or column number that a printed form gives it. By default columns count from 1. */
  readonly number?: string;
  /** Added to the column note: where an input came from, or what a formula means. `false` leaves the note out. */
  readonly note?: string | false;
  /** A minimum. A value below it prints with enough places to show that. */
  readonly limit?: Formula;
  /** `false` keeps it out of the PDFs. */
  readonly printed?: false;
  /** In a table laid out `across`: how the line is ruled and indented. */
  readonly line?: "subtotal" | "total";
  readonly indent?: number;
  /** For the author alone: left out of the filed documents. */
  readonly working?: boolean;
  /** The note for a row whose cell carries a mark. */
  readonly mark?: (key: string | number) => string | undefined;
}

export type Content =
  | { readonly role: "formula"; readonly formula: Formula }
  | {
      readonly role: "label" | "input";
      readonly values: Value[];
      readonly places?: (Place | undefined)[];
      /** For the rows whose input stands in another table. */
      readonly links?: (Term | undefined)[];
    };

const PENDING = Symbol("pending");
const BLANK = Symbol("blank");

export class Column extends Formula implements Series {
  readonly role: Series["role"];
  readonly size: number;
  /** By row, set through `Book.keepApart`. */
  readonly lateLimits = new Map<number, Formula>();
  private results: (Value | typeof PENDING | typeof BLANK)[] | undefined;
  private model: Series | undefined;
  private readonly formula: Formula | undefined;
  private readonly values: readonly Value[] | undefined;
  private readonly links: readonly (Term | undefined)[] | undefined;

  constructor(
    readonly table: Table,
    readonly id: string,
    readonly label: string,
    readonly format: Format,
    private readonly content: Content,
    readonly options: ColumnOptions,
    /** The part of the table that it is printed in. */
    readonly panel: string | undefined,
  ) {
    super();
    this.role = content.role;
    this.size = table.index.specs.length;
    this.formula = content.role === "formula" ? content.formula : undefined;
    this.values = content.role === "formula" ? undefined : content.values;
    this.links = content.role === "formula" ? undefined : content.links;
  }

  /** It is sought once, before any value is computed. */
  get twin(): Series | undefined {
    if (this.model || this.results) return this.model;
    this.results = [];
    const twin = this.role === "formula" ? this.table.twins?.of(this) : undefined;
    if (twin !== this) this.model = twin;
    if (!this.model) this.results.length = this.size;
    return this.model;
  }

  valueAt(row: number): Value {
    if (this.model) return this.model.valueAt(row);
    if (this.values && !this.links && this.table.index.holdsData(row)) return this.values[row];
    if (!this.results) return (this.twin ?? this).valueAt(row);
    const known = this.results[row];
    if (known === PENDING) throw new Error(`${this.addressAt(row)} depends on itself`);
    if (known !== undefined) return known === BLANK ? undefined : known;
    this.results[row] = PENDING;
    try {
      const term = this.termAt(row);
      const value = term ? evaluate(term) : this.values?.[row];
      this.results[row] = value === undefined ? BLANK : value;
      return value;
    } catch (error) {
      // The search for a twin may ask too early, and the cell is then asked for again.
      this.results[row] = undefined;
      throw error;
    }
  }

  termAt(row: number): Term | undefined {
    const { formula: own, table } = this;
    const at = { table, row };
    if (table.index.holdsData(row)) return own ? own.term(at) : this.links?.[row];
    const spec = table.index.spec(row) as SummaryRow;
    const { total = "none" } = this.options;
    if (spec.summary === "heading" || total === "none") return undefined;
    if (total === "same") return own?.term(at);
    if (total !== "sum") return total.term(at);
    const rows = this.table.index.members(row);
    return { kind: "call", fn: SUM, args: [{ kind: "range", series: this, rows, phrase: "" }] };
  }

  placeAt(row: number): Place | undefined {
    return "places" in this.content ? this.content.places?.[row] : undefined;
  }

  addressAt(row: number): string {
    const { key } = this.table.index.spec(row);
    return this.table.options.across ? `${this.table.id}[${this.id}].${key}` : `${this.table.id}[${key}].${this.id}`;
  }

  limitAt(row: number): Value {
    const limit = this.lateLimits.get(row) ?? this.options.limit;
    return limit && evaluate(limit.term({ table: this.table, row }));
  }

  /** For a decision while declaring, such as whether to warn. `null` when undefined or blank. */
  value(key: string | number): Decimal | null {
    const value = this.valueAt(this.table.index.get(key));
    return isNumber(value) ? value : null;
  }

  /** As a sentence quotes it. */
  text(key: string | number): string {
    return formatCell({ series: this, row: this.table.index.get(key) }, "minus");
  }

  /** In another table's formula, the row with the same key, which must exist. */
  term(at: Position): Term {
    const row = this.matching(at);
    if (row !== undefined) return this.cell(row);
    const spec = at.table?.index.spec(at.row);
    if (spec && isSummary(spec)) return blank.term(at);
    throw new Error(`${this.table.id}.${this.id} has no row for "${spec?.key}" of ${at.table?.id ?? "a figure"}`);
  }

  /** The row with the same key, or the fallback where that row is missing or blank. */
  or(fallback: Operand): Formula {
    return formula((at) => {
      const row = this.matching(at);
      return row === undefined || this.valueAt(row) === undefined ? lift(fallback).term(at) : this.cell(row);
    });
  }

  at(key: string | number): Formula {
    let cell: Term | undefined;
    return formula(() => {
      cell ??= this.reference(key);
      return cell;
    });
  }

  /** As `at`, for a formula that chooses its cell row by row. */
  reference(key: string | number): Term {
    return this.cell(this.table.index.get(key));
  }

  total(): Formula {
    return this.at("total");
  }

  first(): Formula {
    return formula(() => this.cell(this.table.index.data[0] as number));
  }

  last(): Formula {
    return formula(() => this.cell(this.table.index.data.at(-1) as number));
  }

  previous(beforeFirst: Operand = 0): Formula {
    return this.neighbour(-1, lift(beforeFirst), "prior", "first");
  }

  next(afterLast: Operand = 0): Formula {
    return this.neighbour(1, lift(afterLast), "next", "last");
  }

  /** Every data row. */
  all(): Range {
    return new Range(() => ({ kind: "range", series: this, rows: this.table.index.data, phrase: "" }));
  }

  rows(keys: readonly (string | number)[], phrase: string): Range {
    const range = { kind: "range", series: this, rows: keys.map((key) => this.table.index.get(key)), phrase } as const;
    return new Range(() => range);
  }

  /** So many adjacent rows, from the one with this key. */
  rowsFrom(key: string | number, count: number): Range {
    const first = this.table.index.get(key);
    const range = { kind: "range", series: this, rows: span(first, first + count - 1), phrase: "" } as const;
    return new Range(() => range);
  }

  /** From the start of the run through this row. */
  toDate(): Range {
    return this.withinRun("to date", (rows, offset) => rows.slice(0, offset + 1));
  }

  /** From this row to the end of the run. */
  onward(): Range {
    return this.withinRun("from here on", (rows, offset) => rows.slice(offset));
  }

  /** The sum over the rows whose label columns hold the given values: `premium.sumWhere([detail.year, years.key])`. */
  sumWhere(...conditions: (readonly [Column, Formula | string | number])[]): Formula {
    const groups = this.table.groupedBy(conditions.map(([column]) => column));
    const wanted = conditions.map(([series, is]) => ({ series, is: is instanceof Formula ? is : constant(is) }));
    return formula((at) => {
      const criteria = wanted.map(({ series, is }) => ({ series, term: is.term(at) }));
      const keys = criteria.map(({ term }) => evaluate(term));
      if (keys.includes(undefined)) return blank.term(at);
      const rows = groups(keys);
      return { kind: "call", fn: SUM, args: [{ kind: "range", series: this, rows, phrase: "", criteria }] };
    });
  }

  private cell(row: number): Term {
    return { kind: "cell", series: this, row };
  }

  private matching({ table, row }: Position): number | undefined {
    if (!table || table === this.table) return table && row;
    const key = table.index.keys[row] as string | number;
    return this.table.index.keys[row] === key ? row : this.table.index.find(key);
  }

  private runAt(at: Position) {
    const here = this.term(at);
    return here.kind === "cell" ? this.table.index.runOf(here.row) : undefined;
  }

  private withinRun(phrase: string, pick: (rows: readonly number[], offset: number) => number[]): Range {
    return new Range((at) => {
      const run = this.runAt(at);
      return run ? { kind: "range", series: this, rows: pick(run.rows, run.offset), phrase } : blank.term(at);
    });
  }

  private neighbour(step: number, fallback: Formula, word: string, edge: string): Formula {
    return formula((at) => {
      const run = this.runAt(at);
      if (!run) return blank.term(at);
      const row = run.rows[run.offset + step];
      return {
        kind: "worded",
        term: row === undefined ? fallback.term(at) : this.cell(row),
        words: (speaker) => {
          const other = fallback.term(at);
          const start = bare(other);
          const obvious = start.kind === "constant" && (!isNumber(start.value) || start.value.isZero());
          return `${word} ${speaker.name(this)}${obvious ? "" : ` {${edge} row: ${speaker.say(other)}}`}`;
        },
      };
    });
  }
}
