/** A triangle in the book: a row for each origin and a column for each age. A blank cell makes its results blank. */
import {
  AMOUNT,
  addedUp,
  type Block,
  type Book,
  blank,
  type Column,
  type Format,
  type Formula,
  fitting,
  number,
  type Operand,
  type RowSpec,
  type Scalar,
  type Table,
} from "../../sheet/index.js";
import type { TableOptions } from "../../sheet/table.js";
import type { TriangleMeasure } from "./data/schema.js";
import { type Origin, originKey, type Shape, type Step, stepsOf } from "./data/shape.js";

export interface Triangle {
  readonly table: Table<Origin>;
  readonly format: Format;
  /** In another triangle's formula, the cell of the same origin. */
  at(age: number): Column;
  /** Whether a cell exists. It may still be undefined. */
  has(origin: Origin, age: number): boolean;
}

export const LINK_RATIO = number(3);
const AGE = { group: "Age in months", note: false, total: "none" } as const;
const SMALL = 10_000;

export const MEASURE_NAMES = {
  paid: "Paid losses",
  open_claims: "Open claim counts",
  closed_claims: "Closed claim counts",
  reported_claims: "Reported claim counts",
};

/** Declares the triangles of one development, under its address. */
export class Triangles {
  /** In the order of declaration, less those that an exhibit has taken. */
  private readonly unplaced: { table: Table; print: boolean }[] = [];
  private readonly names = new Map<Table, string>();
  private readonly data = new Map<TriangleMeasure, Triangle>();

  constructor(
    readonly book: Book,
    readonly id: string,
    readonly shape: Shape,
    /** `parts` are the classes that add up to it. `suffix` tells a class's tables from others in the same exhibit. */
    private readonly options: { readonly parts?: readonly Triangles[]; readonly suffix?: string | undefined } = {},
  ) {}

  /** The data as it was given, and added up if it is incremental. For a whole, the sum of its classes. */
  given(measure: TriangleMeasure, name: string, title: string): Triangle {
    const parts = this.options.parts?.map((part) => part.given(measure, name, title)) ?? [];
    const summed = () =>
      this.derived(name, title, this.formatOf(measure), "The sum of the classes' triangles.", (age) =>
        addedUp(parts.map((part) => part.at(age))),
      );
    const triangle = this.data.get(measure) ?? (parts.length ? summed() : this.entered(measure, name, title));
    this.data.set(measure, triangle);
    return triangle;
  }

  private formatOf(measure: TriangleMeasure): Format {
    const { shape } = this;
    const values = shape.origins.flatMap((origin) => shape.ages.map((age) => shape.entry(measure, origin, age)?.value));
    return values.some((value) => value?.abs().gte(SMALL)) ? AMOUNT : fitting(AMOUNT, values, 2);
  }

  private entered(measure: TriangleMeasure, name: string, title: string): Triangle {
    const { shape } = this;
    const adds = shape.incremental && measure !== "open_claims";
    const format = this.formatOf(measure);
    const note = `Source: ${shape.sourceOf(measure)}.`;
    const table = adds ? this.grid(`${name}_increments`, `${title}, incremental`, note) : this.grid(name, title, note);
    for (const age of shape.ages) {
      // An input column with a format shows each value in full, which suits small amounts only.
      const options = format.places ? { ...AGE, format } : AGE;
      table.input(String(age), String(age), (origin) => shape.entry(measure, origin, age), options);
    }
    const data = triangleOf(table, format);
    if (!adds) return data;
    return this.derived(name, title, format, "The increments, added up through each age.", (age, own) => {
      const before = shape.ages[shape.ages.indexOf(age) - 1];
      return before === undefined ? data.at(age) : own.at(before).plus(data.at(age));
    });
  }

  derived(
    name: string,
    title: string,
    format: Format,
    note: string,
    cells: (age: number, own: Triangle) => Formula,
  ): Triangle {
    const own = triangleOf(this.grid(name, title, note), format);
    for (const age of this.shape.ages) own.table.column(String(age), String(age), cells(age, own), { ...AGE, format });
    return own;
  }

  /** For a formula that differs by origin. It is blank wherever `like` is. */
  byCell(
    name: string,
    title: string,
    format: Format,
    note: string,
    like: readonly Triangle[],
    cell: (origin: Origin, age: number) => Operand,
  ): Triangle {
    return this.derived(name, title, format, note, (age, { table }) =>
      table.byRow((origin) => (like.every((each) => each.has(origin, age)) ? cell(origin, age) : blank)),
    );
  }

  /** Each column is under the age that its ratios start from. */
  linkRatios(name: string, title: string, of: Triangle, excludes?: (origin: Origin, age: number) => boolean): Triangle {
    const steps = stepsOf(this.shape);
    const { origins } = this.shape;
    const linked = origins.filter((origin) => steps.some(({ key, next }) => next && key < origin.age));
    const note = "Each value over the one at the age before. A ratio over zero is n/a.";
    const table = this.grid(
      name,
      title,
      note,
      linked.length ? linked : origins,
      linked.some((origin) => steps.some(({ key, next }) => next && of.has(origin, key) && of.has(origin, next))),
    );
    for (const { key, next } of steps) {
      const isLeftOut = (row: string | number) =>
        origins.some((origin) => origin.key === row && excludes?.(origin, key));
      const options = {
        ...AGE,
        format: LINK_RATIO,
        mark: (row: string | number) => (isLeftOut(row) ? "Left out of the averages." : undefined),
      };
      if (next) table.column(String(key), `${key}–${next}`, of.at(next).over(of.at(key)), options);
    }
    return triangleOf(table, LINK_RATIO);
  }

  /** Declares a table under this address, and holds it for the exhibit that is being declared. */
  table<Row extends RowSpec>(name: string, options: TableOptions<Row>, print = true): Table<Row> {
    const table = this.book.table(`${this.id}.${name}`, { ...options, title: this.titled(options.title) });
    this.unplaced.push({ table, print });
    this.names.set(table, name);
    return table;
  }

  /** A table with a row for each origin, and a total. */
  byOrigin(name: string, title: string): Table<Origin> {
    return this.table(name, { title, key: originKey(this.shape), rows: this.shape.origins, total: "Total" });
  }

  /** A table with a row for each age. */
  byStep(name: string, title: string): Table<Step> {
    return this.table(name, { title, key: ["age", "Months"], rows: stepsOf(this.shape) });
  }

  figure(name: string, label: string, format: Format, value: Operand): Scalar {
    return this.book.figure(`${this.id}.${name}`, this.titled(label), format, value);
  }

  /** The name that one of its tables was declared under. */
  nameOf(table: Table): string | undefined {
    return this.names.get(table);
  }

  /** Leaves a table to the workbook. */
  unprint(table: Table): void {
    for (const block of this.unplaced) if (block.table === table) block.print = false;
  }

  /** The tables declared since the last call, as an exhibit's blocks. */
  blocks(): Block[] {
    return this.unplaced.splice(0);
  }

  private titled(title: string): string {
    const { suffix } = this.options;
    return suffix && !title.endsWith(`, ${suffix}`) ? `${title}, ${suffix}` : title;
  }

  private grid(name: string, title: string, note: string, rows = this.shape.origins, print = true): Table<Origin> {
    const table = this.table<Origin>(name, { title, key: originKey(this.shape), rows, numbered: false }, print);
    table.notes.push(note);
    return table;
  }
}

function triangleOf(table: Table<Origin>, format: Format): Triangle {
  const at = (age: number) => table.columns.find(({ id }) => id === String(age)) as Column;
  const has = ({ key }: Origin, age: number) => {
    const row = table.index.find(key);
    return row !== undefined && at(age)?.valueAt(row) !== undefined;
  };
  return { table, format, at, has };
}

/** The youngest origin that has an age: the cell on the latest diagonal. */
export function latestAt(shape: Shape, triangles: readonly Triangle[], age: number): Origin | undefined {
  return shape.origins.findLast((origin) => triangles.every((triangle) => triangle.has(origin, age)));
}
