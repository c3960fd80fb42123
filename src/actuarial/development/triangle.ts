/** A triangle in the book: a row for each origin and a column for each age. A blank cell makes its results blank. */
import {
  AMOUNT,
  type Block,
  type Book,
  blank,
  type Column,
  type Format,
  type Formula,
  fitting,
  number,
  type Operand,
  type Table,
} from "../../sheet/index.js";
import type { TriangleMeasure } from "./schema.js";
import type { Origin, Shape } from "./shape.js";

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

  constructor(
    readonly book: Book,
    readonly id: string,
    readonly shape: Shape,
  ) {}

  /** The data as it was given, and added up if it is incremental. */
  given(measure: TriangleMeasure, name: string, title: string): Triangle {
    const { shape } = this;
    const adds = shape.incremental && measure !== "open_claims";
    const values = shape.origins.flatMap((origin) => shape.ages.map((age) => shape.entry(measure, origin, age)?.value));
    const format = values.some((value) => value?.abs().gte(SMALL)) ? AMOUNT : fitting(AMOUNT, values, 2);
    const note = `Source: ${shape.sourceOf(measure)}.`;
    const table = adds
      ? this.table(`${name}_increments`, `${title}, incremental`, note)
      : this.table(name, title, note);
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
    const own = triangleOf(this.table(name, title, note), format);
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
  linkRatios(name: string, title: string, of: Triangle): Triangle {
    const steps = stepsOf(this.shape);
    const { origins } = this.shape;
    const linked = origins.filter((origin) => steps.some(({ key, next }) => next && key < origin.age));
    const note = "Each value over the one at the age before. A ratio over zero is n/a.";
    const table = this.table(name, title, note, linked.length ? linked : origins, steps.length > 1);
    for (const { key, next } of steps) {
      const options = { ...AGE, format: LINK_RATIO };
      if (next) table.column(String(key), `${key}–${next}`, of.at(next).over(of.at(key)), options);
    }
    return triangleOf(table, LINK_RATIO);
  }

  /** Holds another table for the exhibit that is being declared. */
  add<T extends Table>(table: T, print = true): T {
    this.unplaced.push({ table, print });
    return table;
  }

  /** The tables declared since the last call, as an exhibit's blocks. */
  blocks(): Block[] {
    return this.unplaced.splice(0);
  }

  private table(name: string, title: string, note: string, rows = this.shape.origins, print = true): Table<Origin> {
    const table = this.book.table<Origin>(`${this.id}.${name}`, {
      title,
      key: ["origin", "Origin"],
      rows,
      numbered: false,
    });
    table.notes.push(note);
    return this.add(table, print);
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

/** From one age to the next; the last step is the tail. */
export interface Step {
  readonly key: number;
  readonly label: string;
  readonly next: number | undefined;
}

export function stepsOf({ ages }: Shape): Step[] {
  return ages.map((key, i) => ({ key, label: `${key}–${ages[i + 1] ?? "ult."}`, next: ages[i + 1] }));
}

/** The youngest origin that has an age: the cell on the latest diagonal. */
export function latestAt(shape: Shape, triangles: readonly Triangle[], age: number): Origin | undefined {
  return shape.origins.findLast((origin) => triangles.every((triangle) => triangle.has(origin, age)));
}
