/** The classes that a revision is valued by. A cell is one value of each; with no classes the block is the one cell. */
import {
  type ByClass,
  type ClassValues,
  checkByClass,
  classesOf,
  classKey,
  groupByClass,
  matching,
  splitsOf,
} from "../../actuarial/classes.js";
import { parseState, stateName } from "../../data/values/state.js";
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import { captionOf, type Given, whereIs } from "../../filing/index.js";
import { AMOUNTS } from "../experience/schema.js";
import { historyByClass } from "./history-input.js";
import { changesAsked } from "./request-input.js";
import { FUTURE_COLUMNS, type RevisionConfig } from "./schema.js";

export interface Cell {
  readonly key: string;
  readonly classes: ClassValues;
}

export const WHOLE: Cell = { key: "", classes: {} };

const TAKEN = [...Object.keys({ ...AMOUNTS, ...FUTURE_COLUMNS }), "month", "quarter", "annual_premium", "rate"];
const natural = new Intl.Collator("en", { numeric: true });

/** Every value of the revision that may vary by class. */
function variesByClass(config: RevisionConfig): ByClass<unknown>[] {
  return [...changesAsked(config), ...historyByClass(config), ...Object.values(config.projection ?? {})].filter(
    (given) => given !== undefined,
  );
}

/** Those under `by`, then any other that a value varies by. */
export function namedClasses(config: RevisionConfig): Given<string>[] {
  const listed = config.by ?? [];
  const used = variesByClass(config)
    .flatMap(splitsOf)
    .map(({ by }) => by);
  const others = used.filter(
    ({ value }, i) => ![...listed, ...used.slice(0, i)].some((other) => other.value === value),
  );
  return [...listed, ...others];
}

export const readClasses = (config: RevisionConfig, diagnostics: Diagnostics): string[] =>
  classesOf(namedClasses(config), TAKEN, diagnostics);

/** Every one of the rows must find its value in each of `given`. */
export function checkClassValues(
  given: readonly ByClass<unknown>[],
  declared: readonly string[],
  rows: readonly ClassValues[],
  diagnostics: Diagnostics,
): void {
  const distinct = cellsOf(rows, declared).map(({ classes }) => classes);
  for (const each of given) checkByClass(each, { declared, listedIn: "revision.by", rows: distinct }, diagnostics);
}

/** A misspelt value in a state's changes would leave the class that was meant at the general value. */
export function warnOfUnusedValues(
  config: RevisionConfig,
  rows: readonly ClassValues[],
  diagnostics: Diagnostics,
): void {
  for (const { by, values } of variesByClass(config).flatMap(splitsOf)) {
    const [name, keys] = [by.value, Object.keys(values)];
    const known = [...new Set(rows.flatMap((row) => row[name] ?? []))];
    const used = known.map((value) => matching(name, value, keys));
    const unused = keys.filter((key) => !used.includes(key));
    const [first] = unused.map((key) => values[key] as object);
    if (first) diagnostics.report("class-value-unused", { name, unused, known }, whereIs(first).place);
  }
}

/** A row's classes as text. A state is its postal code, and anything else in that column stays as it was typed. */
export function classesIn(values: object, names: readonly string[]): ClassValues {
  const inClass = (name: string) => {
    const typed = (values as ClassValues)[name];
    const code = name === "state" && typed !== undefined ? parseState(String(typed)) : undefined;
    return typeof code === "string" ? code : typed === undefined ? undefined : String(typed);
  };
  return Object.fromEntries(names.map((name) => [name, inClass(name)]));
}

/** The distinct values that the rows have in the named classes, in order. */
export function cellsOf(rows: Iterable<ClassValues>, names: readonly string[]): Cell[] {
  return groupByClass(rows, names, (row) => row)
    .map(({ key, classes }) => ({ key, classes }))
    .sort((a, b) => natural.compare(a.key, b.key));
}

/** Whether a row has all of a cell's values. */
export function isIn(row: ClassValues, { classes }: Pick<Cell, "classes">): boolean {
  const names = Object.keys(classes);
  return classKey(names, row) === classKey(names, classes);
}

/** A class's value as a row of a table names it: `Iowa`, `F`. */
export function valueLabel(name: string, value: string | number | undefined): string {
  const code = name === "state" ? parseState(String(value)) : undefined;
  return code === undefined || code instanceof Problem ? String(value) : stateName(code);
}

/** The cells as rows of a table, each named by its values: `Iowa / F`. */
export const labelledCells = (cells: readonly Cell[], names: readonly string[]) =>
  cells.map((cell) => ({ ...cell, label: names.map((name) => valueLabel(name, cell.classes[name])).join(" / ") }));

/** In a sentence or a caption: `plan F, Iowa`. */
export function classWords(classes: ClassValues): string {
  const words = Object.entries(classes).map(([name, value]) =>
    name === "state" ? valueLabel(name, value) : `${name.replaceAll("_", " ")} ${value}`,
  );
  return words.join(", ");
}

/** The classes that name a Medicare supplement plan or its form, such as `plan` or `policy_form`. */
export const plansAmong = (names: readonly string[]): string[] =>
  names.filter((name) => /(^|[_ ])(plan|form)([_ ]|$)/i.test(name));

/** The key column of a table with a row for each cell. */
export const keyHeading = (names: readonly string[]) => ["class", captionOf(names.join(" / "))] as const;
