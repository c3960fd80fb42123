/**
 * A change that varies by class. Its size is the average, weighted by premium, and each class keeps its relativity to
 * that when another size is tried. Where each step has its own sizes, a class's change is Π (1 + its step) − 1.
 */
import { isFiledIn } from "../../actuarial/class-caption.js";
import {
  type ByClass,
  type ClassValues,
  classesUsedBy,
  classKey,
  forClass,
  leavesOf,
} from "../../actuarial/classes.js";
import type { Given } from "../../filing/index.js";
import {
  allOf,
  type Book,
  type Column,
  type Decimal,
  type Formula,
  later,
  max,
  min,
  one,
  percent,
  product,
  type Table,
  when,
} from "../../sheet/index.js";
import { type Cell, cellsOf, classWords, keyHeading, labelledCells } from "./cells.js";

type Sizes = ByClass<Given<Decimal>>;

export const AT_A_STEP = { format: percent(2), group: "Change at each step" };

function inputsOf(book: Book, table: Table<Cell>, given: Sizes, label: string): Formula {
  const leaves = leavesOf(given);
  const inputs = new Map(
    table.rows.map(({ key, classes }) => {
      const own = forClass(given, classes) as Given<Decimal>;
      const words = classWords(leaves.find(({ value }) => value === own)?.classes ?? {});
      return [key, book.input(own.path, words ? `${label}, ${words}` : label, percent(1), own)];
    }),
  );
  return table.byRow(({ key }) => inputs.get(key) as Formula).worded("the change requested for the class");
}

/** A step that has a size for each class: that size, the rate level after it, and the premium that it adds. */
export interface ClassStep {
  readonly change: Column;
  readonly level: Column;
  readonly added: Column;
}

function declareSteps(book: Book, table: Table<Cell>, given: readonly Sizes[], weight: Column): ClassStep[] {
  const sizes = given.map((each, i) =>
    table.column(`step_${i + 1}`, `Step ${i + 1}`, inputsOf(book, table, each, `Change at step ${i + 1}`), AT_A_STEP),
  );
  const levels = sizes.map((_, i) => {
    const level = product(...sizes.slice(0, i + 1).map((size) => one.plus(size)));
    return table.column(`level_${i + 1}`, `Rate level after step ${i + 1}`, level, { printed: false });
  });
  return levels.map((level, i) => {
    const added = weight.times(level.minus(levels[i - 1] ?? 1));
    return {
      change: sizes[i] as Column,
      level,
      added: table.amount(`added_${i + 1}`, `Premium added by step ${i + 1}`, added, { printed: false }),
    };
  });
}

/** The classes of everything that will ask for its change, and the premium that weights each in the average. */
export interface Mix {
  readonly population: readonly ClassValues[];
  /** Those of the documents. A change in any other state is no part of what they request. */
  readonly states: readonly string[];
  readonly weightLabel: string;
  weightOf(cell: Cell): Formula;
}

export type ByClassChange = ReturnType<typeof declareClassChanges>;

/** `given` is the whole change, or that of each of several steps. */
export function declareClassChanges(
  book: Book,
  given: readonly Sizes[],
  { population, states, weightLabel, weightOf }: Mix,
) {
  const names = [...new Set(given.flatMap(classesUsedBy))];
  const rows = labelledCells(cellsOf(population, names), names);
  const table = book.table("revision.increases", {
    title: "The requested change by class",
    key: keyHeading(names),
    rows,
    total: "Total",
  });
  const filed = rows.filter(({ classes }) => isFiledIn(classes, states));
  const asked = filed.length ? filed : rows;
  const weight = table.amount(
    "premium",
    weightLabel,
    table
      .byRow((row) => (asked.includes(row) ? weightOf(row) : 0))
      .worded(`the class's premium at current rates${asked.length < rows.length ? ", in the states filed in" : ""}`),
  );
  const average = later(() => added.total().over(weight.total()));
  const steps = given.length > 1 ? declareSteps(book, table, given, weight) : undefined;
  const requested =
    steps?.at(-1)?.level.minus(1).worded("the steps, compounded") ??
    inputsOf(book, table, given[0] as Sizes, "Requested rate change");
  const change = table.column("change", "Requested change", requested, { format: percent(2), total: average });
  const added: Column = table.amount("premium_change", "Premium change", weight.times(change));
  const keys = asked.map(({ key }) => key);
  const changes = asked.length < rows.length ? change.rows(keys, "in the states filed in") : change.all();
  const [least, greatest] = [min(changes), max(changes)];
  const relative = when(allOf(least.equals(0), greatest.equals(0)), 1, change.over(change.total()));
  const relativity = table.column(
    "relativity",
    "Relative to the average",
    relative.worded((name) => `${name(change)} / its total`),
    { printed: false },
  );
  const cellOf = (column: Column) => (row: ClassValues) => column.at(classKey(names, row));
  return {
    table,
    names,
    change,
    steps,
    added,
    /** The classes in the states filed in. */
    asked: keys,
    cellOf,
    average: change.total(),
    least,
    greatest,
    changeFor: cellOf(change),
    relativityOf: cellOf(relativity),
  };
}
