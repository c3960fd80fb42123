/**
 * Classes: the columns that divide a block of business, such as sex, plan or state. Any value may vary by class, as
 * `{ by: sex, values: { M: …, F: … } }`, and the form nests. A method runs for each class, and the classes add up.
 */
import * as z from "zod";
import type { Field } from "../data/types.js";
import { parseState } from "../data/values/state.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { nearest } from "../diagnostics/nearest.js";
import { either, type Given, keyedBy, list, mapping, type Schema, text, whereIs } from "../filing/index.js";
import { groupBy } from "../sheet/index.js";
import { inBand, overlap, parseBand } from "./classes-bands.js";

/** A row's value in each class. A number, such as an issue age, is also matched by a band: `18-39`, `70+`. */
export type ClassValues = Readonly<Record<string, string | number | undefined>>;

/** The words for a class's value, or else the value as it is typed. */
export type ClassWords = (name: string, value: string | number) => string;

export interface Split<Value> {
  readonly by: Given<string>;
  readonly values: Readonly<Record<string, ByClass<Value>>>;
}

export type ByClass<Value> = Value | Split<Value>;

/** The schema of one value, or of values by class to any depth. */
export function byClass<Value>(description: string, value: Schema<Value>): Schema<ByClass<Value>> {
  const shapes = value instanceof z.ZodUnion ? (value.options as Schema<Value>[]) : [value];
  const inner = z.lazy(() => nested).meta({ description: "The value for this class." });
  const split = mapping("By class.", {
    by: text("The class that the value varies by, such as sex or plan."),
    values: keyedBy("The value for each of the class's values. Issue ages may be bands, such as 18-39 or 70+.", inner),
  });
  const nested: Schema<ByClass<Value>> = either(description, ...shapes, split);
  // A copy of the recursive schema stands in place in the JSON Schema, where a state may then give only part of it.
  return either(description, ...shapes, split.meta({ description: "By class." }));
}

export function isSplit<Value>(given: ByClass<Value>): given is Split<Value> {
  return typeof given === "object" && given !== null && "by" in given && "values" in given;
}

/** One of the values of a nest, with the classes that lead to it: `{ sex: "M", tobacco: "T" }`, or `{}`. */
export interface Leaf<Value> {
  readonly value: Value;
  readonly classes: Readonly<Record<string, string>>;
}

export function leavesOf<Value>(given: ByClass<Value>, classes: Leaf<Value>["classes"] = {}): Leaf<Value>[] {
  if (!isSplit(given)) return [{ value: given, classes }];
  return Object.entries(given.values).flatMap(([key, inner]) => leavesOf(inner, { ...classes, [given.by.value]: key }));
}

export function splitsOf<Value>(given: ByClass<Value>): Split<Value>[] {
  return isSplit(given) ? [given, ...Object.values(given.values).flatMap(splitsOf)] : [];
}

/** The classes that a value varies by, outermost first. */
export function classesUsedBy<Value>(given: ByClass<Value>): string[] {
  return [...new Set(splitsOf(given).map(({ by }) => by.value))];
}

/** Which of `keys` is a row's value: the same text, the same but for case, the same state, or a band that holds it. */
export function matching(name: string, value: string | number, keys: readonly string[]): string | undefined {
  const typed = String(value);
  const alike = (key: string) =>
    key.toLowerCase() === typed.toLowerCase() || (name === "state" && parseState(key) === typed);
  const holds = (key: string) => typeof value === "number" && inBand(value, parseBand(key));
  return keys.includes(typed) ? typed : (keys.find(alike) ?? keys.find(holds));
}

/** The value for a row. Nothing if its class has none, which is reported if `diagnostics` is given. */
export function forClass<Value>(given: ByClass<Value>, row: ClassValues, diagnostics?: Diagnostics): Value | undefined {
  if (!isSplit(given)) return given;
  const [name, keys] = [given.by.value, Object.keys(given.values)];
  const value = row[name];
  const key = value === undefined ? undefined : matching(name, value, keys);
  if (key !== undefined) return forClass(given.values[key] as ByClass<Value>, row, diagnostics);
  const { path, place } = whereIs(given.values);
  diagnostics?.report("class-value-missing", { path, name, value: String(value ?? ""), keys }, place);
  return undefined;
}

/**
 * Whether every class that a value varies by is among `declared`, the classes listed under the key `listedIn`, and
 * every one of `rows` finds one value. Reports each fault.
 */
export function checkByClass<Value>(
  given: ByClass<Value>,
  { declared, listedIn, rows }: { declared: readonly string[]; listedIn: string; rows: Iterable<ClassValues> },
  diagnostics: Diagnostics,
): boolean {
  const before = diagnostics.errorCount;
  for (const { by, values } of splitsOf(given)) {
    if (!declared.includes(by.value)) {
      const near = nearest(by.value, declared);
      diagnostics.report("class-undeclared", { name: by.value, listedIn, declared, nearest: near }, by.place);
    }
    const clash = by.value === "issue_age" && overlap(Object.keys(values));
    if (clash) diagnostics.report("class-bands-overlap", { bands: clash }, whereIs(values).place);
  }
  if (diagnostics.errorCount === before) for (const row of rows) forClass(given, row, diagnostics);
  return diagnostics.errorCount === before;
}

/** The schema of a section's `by`. */
export const classList = (description: string) =>
  list(description, text("The name of a column that divides the business, such as sex or plan.")).optional();

/** The names in a `by`. `taken` are the columns that mean something else in the section, and so cannot be classes. */
export function classesOf(
  by: readonly Given<string>[] | undefined,
  taken: readonly string[],
  diagnostics: Diagnostics,
): string[] {
  const names: string[] = [];
  for (const { value: name, place } of by ?? []) {
    const fault = names.includes(name) ? "twice" : taken.includes(name) ? "taken" : /[.[\]]/.test(name) && "marks";
    if (fault) diagnostics.report("class-name", { name, fault }, place);
    else names.push(name);
  }
  return names;
}

/** The fields that read the classes from rows, to spread among a section's own. `state` is read as a postal code. */
export function classFields(names: readonly string[]): Record<string, Field> {
  return Object.fromEntries(names.map((name) => [name, { kind: name === "state" ? "state" : "text" }]));
}

/** The fields of columns that may be classes, though the filing does not name them. They may be absent or blank. */
export const asText = (names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, { kind: "text", optional: true, blank: true } as const]));

/** The classes among the values of a row that was read with `classFields`. */
export function classValuesOf(names: readonly string[], values: object): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, String((values as ClassValues)[name] ?? "")]));
}

/** A key made of several values, in the order given: `base / 25 / N`. */
export function classKey(names: readonly string[], row: ClassValues): string {
  return names.map((name) => row[name]).join(" / ");
}

export interface ClassGroup<Row> {
  readonly key: string;
  /** Its value in each of the classes that it was grouped by. */
  readonly classes: ClassValues;
  readonly rows: readonly Row[];
}

/** Rows by their values in `names`, in the order first seen. With no names there is one group, with the key "". */
export function groupByClass<Row>(
  rows: Iterable<Row>,
  names: readonly string[],
  valuesOf: (row: Row) => ClassValues,
): ClassGroup<Row>[] {
  return Array.from(
    groupBy(rows, (row) => classKey(names, valuesOf(row))),
    ([key, members]) => {
      const values = valuesOf(members[0] as Row);
      return { key, classes: Object.fromEntries(names.map((name) => [name, values[name]])), rows: members };
    },
  );
}
