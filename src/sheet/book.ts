/** Everything that one filing declares. */
import type { Column } from "./column.js";
import { type BookPart, Contents } from "./contents.js";
import type { Chart, Check, Document, Exhibit, HandoutPart, Status } from "./exhibit.js";
import { type Entry, Figure, type FigureOptions, Input, isSameEntry } from "./figure.js";
import { constant, type Formula, lift, type Operand } from "./formulas/formula.js";
import { apply } from "./formulas/functions.js";
import type { SheetFunction } from "./formulas/term.js";
import type { RowSpec } from "./rows.js";
import { Table, type TableOptions } from "./table.js";
import type { Twins } from "./twins.js";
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
  private readonly marks = new Map<Figure, string>();
  /** Other books whose cells can be quoted, each by the prefix of their addresses. No formula may read them. */
  readonly beside = new Map<string, Book>();
  private readonly whole = new Contents();
  private part: BookPart | undefined;

  /** `twins` is for the books of a filing that has several. */
  constructor(readonly twins?: Twins) {}

  get inputs(): ReadonlyMap<string, Input> {
    return this.open.inputs;
  }

  get figures(): ReadonlyMap<string, Figure> {
    return this.open.figures;
  }

  get tables(): ReadonlyMap<string, Table> {
    return this.open.tables;
  }

  get exhibits(): ReadonlyMap<string, Exhibit> {
    return this.open.exhibits;
  }

  get checks(): ReadonlyMap<string, Check> {
    return this.open.checks;
  }

  get documents(): Document[] {
    return this.open.documents;
  }

  get handout(): HandoutPart[] {
    return this.open.handout;
  }

  /** What the author should confirm. It is never filed, and does not change the status. */
  get advice(): string[] {
    return this.open.advice;
  }

  /** While `declare` runs, the book is that part of it. */
  within<Value>(part: BookPart, declare: () => Value): Value {
    const outer = this.part;
    this.part = part;
    try {
      return declare();
    } finally {
      this.part = outer;
      for (const text of part.contents.advice.splice(0))
        if (!this.whole.advice.includes(text)) this.whole.advice.push(part.captionOf(text));
    }
  }

  /** Gives a function that returns what has been declared since this call. */
  mark(): () => Contents {
    return this.open.mark();
  }

  /**
   * A scalar that the user can change, by its YAML path. Asking twice gives the same one. `source` is for a value
   * that the filing does not hold: a citation, or `default`.
   */
  input(path: string, label: string, format: Format, entry: Entry, source?: string): Input {
    const { part, whole } = this;
    const common = whole.inputs.get(path);
    const differs = common && !isSameEntry({ value: common.value, place: common.placeAt() }, entry);
    const own = part && (part.ownInput(path) ?? (differs ? part.addressOf(path) : undefined));
    const [address, caption] = own ? [own, part.captionOf(label)] : [path, label];
    const input =
      whole.inputs.get(address) ?? new Input(address, caption, fitting(format, [entry.value]), entry, source);
    whole.inputs.set(address, input);
    part?.contents.inputs.set(path, input);
    return input;
  }

  figure(name: string, label: string, format: Format, value: Operand, options?: FigureOptions): Figure {
    const own = this.part ? { ...options, headline: false } : options;
    const figure = new Figure(this.addressOf(name), this.captionOf(label), format, lift(value), own);
    this.part?.contents.figures.set(name, figure);
    return enter(this.whole.figures, figure.address, figure);
  }

  table<Row extends RowSpec>(id: string, options: TableOptions<Row>): Table<Row> {
    const { part, whole } = this;
    const sheet = `${part?.shortName} ${options.sheet ?? options.title}`;
    const inPart = part && {
      title: part.captionOf(options.title),
      sheet,
      part: part.name,
      detail: true,
      csv: undefined,
    };
    const table = new Table(this.addressOf(id), { ...options, ...inPart }, part && whole.tables.get(id), this.twins);
    part?.contents.tables.set(id, table);
    enter(whole.tables, table.id, table);
    return table;
  }

  /** Exhibits are numbered in the order of declaration. */
  exhibit(exhibit: Exhibit): Exhibit {
    return enter(this.open.exhibits, exhibit.id, exhibit);
  }

  check({ id: name, title: caption, holds, otherwise, message }: CheckOptions): Check {
    const [id, title] = [this.addressOf(name), this.captionOf(caption)];
    const test = typeof holds === "boolean" ? constant(holds) : holds;
    const verdict = new Figure(`check:${id}`, title, TEXT, apply(VERDICT, test, constant(otherwise)));
    const status = verdict.valueAt() as Status;
    const check = { id, title, verdict, status, message: this.captionOf(message(status === "pass")) };
    this.part?.contents.checks.set(name, check);
    return enter(this.whole.checks, id, check);
  }

  /** A cell that an earlier section declared is never printed as equal to a limit that it is below. */
  keepApart(column: Column, key: string | number, limit: Formula): void {
    column.lateLimits.set(column.table.index.get(key), limit);
  }

  /** A note for wherever a figure is printed among its alternatives, such as that it is the one selected. */
  markFigure(figure: Figure, note: string): void {
    this.marks.set(figure, note);
  }

  markOn(figure: Figure | undefined): string | undefined {
    return figure && this.marks.get(figure);
  }

  get headlines(): Figure[] {
    return [...this.figures.values()].filter((figure) => figure.options.headline);
  }

  get charts(): Chart[] {
    return [...this.exhibits.values()].flatMap(({ blocks }) => blocks.flatMap((b) => ("chart" in b ? [b.chart] : [])));
  }

  private get open(): Contents {
    return this.part?.contents ?? this.whole;
  }

  private addressOf(name: string): string {
    return this.part?.addressOf(name) ?? name;
  }

  private captionOf(caption: string): string {
    return this.part?.captionOf(caption) ?? caption;
  }
}

/** The cells of all its tables: a measure of how much work a book is to write. */
export const cellsIn = ({ tables }: Book): number =>
  [...tables.values()].reduce((all, { columns, key }) => all + columns.length * key.size, 0);
