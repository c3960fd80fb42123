/** Everything that one filing declares. */
import type { Chart, Check, Document, Exhibit, HandoutPart, Status } from "./exhibit.js";
import { type Entry, Figure, type FigureOptions, Input } from "./figure.js";
import { constant, type Formula, lift, type Operand } from "./formulas/formula.js";
import { apply } from "./formulas/functions.js";
import type { SheetFunction } from "./formulas/term.js";
import type { RowSpec } from "./rows.js";
import { Table, type TableOptions } from "./table.js";
import { type Format, fitting, TEXT } from "./values/format.js";

export interface CheckOptions {
  readonly id: string;
  readonly title: string;
  /** A comparison, or a plain flag where no number is tested. An undefined comparison does not hold. */
  readonly holds: Formula | boolean;
  readonly otherwise: "warn" | "fail";
  readonly message: (held: boolean) => string;
}

const VERDICT: SheetFunction = {
  takes: "raw",
  absorbs: true,
  evaluate: ([holds, otherwise]) => (holds?.[0] === true ? "pass" : otherwise?.[0]),
  excel: ([holds, otherwise]) => `IFERROR(IF(${holds},"pass",${otherwise}),${otherwise})`,
  words: ([holds]) => `pass if ${holds}`,
};

function enter<Item>(items: Map<string, Item>, name: string, item: Item): Item {
  if (items.has(name)) throw new Error(`"${name}" is declared twice`);
  items.set(name, item);
  return item;
}

export class Book {
  readonly inputs = new Map<string, Input>();
  readonly figures = new Map<string, Figure>();
  readonly tables = new Map<string, Table>();
  readonly exhibits = new Map<string, Exhibit>();
  readonly checks = new Map<string, Check>();
  readonly documents: Document[] = [];
  readonly handout: HandoutPart[] = [];
  /** What the author should confirm. It is never filed, and does not change the status. */
  readonly advice: string[] = [];

  /**
   * A scalar that the user can change, by its YAML path. Asking twice gives the same one. `source` is for a value
   * that the filing does not hold: a citation, or `default`.
   */
  input(path: string, label: string, format: Format, entry: Entry, source?: string): Input {
    const input = this.inputs.get(path) ?? new Input(path, label, fitting(format, [entry.value]), entry, source);
    this.inputs.set(path, input);
    return input;
  }

  figure(address: string, label: string, format: Format, value: Operand, options?: FigureOptions): Figure {
    return enter(this.figures, address, new Figure(address, label, format, lift(value), options));
  }

  table<Row extends RowSpec>(id: string, options: TableOptions<Row>): Table<Row> {
    const table = new Table(id, options);
    enter(this.tables, id, table);
    return table;
  }

  /** Exhibits are numbered in the order of declaration. */
  exhibit(exhibit: Exhibit): Exhibit {
    return enter(this.exhibits, exhibit.id, exhibit);
  }

  check({ id, title, holds, otherwise, message }: CheckOptions): Check {
    const test = typeof holds === "boolean" ? constant(holds) : holds;
    const verdict = new Figure(`check:${id}`, title, TEXT, apply(VERDICT, test, constant(otherwise)));
    const status = verdict.valueAt() as Status;
    return enter(this.checks, id, { id, title, verdict, status, message: message(status === "pass") });
  }

  get headlines(): Figure[] {
    return [...this.figures.values()].filter((figure) => figure.options.headline);
  }

  get charts(): Chart[] {
    return [...this.exhibits.values()].flatMap(({ blocks }) => blocks.flatMap((b) => ("chart" in b ? [b.chart] : [])));
  }
}
