/** Rows that may name a class, such as a state or a coverage. Rows with no column for a class serve all of its values. */
import { classCaption, isFiledIn } from "../actuarial/class-caption.js";
import { type ClassValues, classFields, classKey, matching } from "../actuarial/classes.js";
import { withoutKeys } from "../data/rows/inline-rows.js";
import { readRows, sumRows } from "../data/rows/rows.js";
import type { Fields, Row, Rows } from "../data/types.js";
import { type Reading, type RowsConfig, sourceOf } from "../filing/index.js";

export interface ClassRow<F extends Fields> extends Row<F> {
  readonly classes: ClassValues;
}

export interface ClassRows<F extends Fields> extends Rows<F> {
  readonly rows: readonly ClassRow<F>[];
  /** The classes that it has a column for. */
  readonly classes: readonly string[];
}

interface ClassRowOptions {
  readonly summed?: boolean;
  readonly required?: readonly string[];
  /** The filing says to take the states together, so a row may name one that nothing reads. */
  readonly pooled?: boolean;
}

export async function readClassRows<const F extends Fields>(
  config: RowsConfig,
  fields: F,
  names: readonly string[],
  context: Reading,
  { summed = false, required = [], pooled = false }: ClassRowOptions = {},
): Promise<ClassRows<F> | undefined> {
  const columns = Object.entries(classFields(names)).map(([name, field]) => [
    name,
    { ...field, optional: !required.includes(name) },
  ]);
  const all: F = { ...fields, ...Object.fromEntries(columns) };
  const source = withoutKeys(sourceOf(config), pooled && !("state" in all) ? ["state"] : []);
  const table = await (summed ? sumRows : readRows)(source, all, context);
  if (!table) return undefined;
  const classes = names.filter((name) => table.present.has(name));
  const rows = table.rows.map((row) => ({ ...row, classes: within(classes, row.values as ClassValues) }));
  for (const row of rows) {
    const name = classes.find((each) => row.classes[each] === undefined);
    if (name) return void context.diagnostics.report("row-key-missing", { name }, row.place);
  }
  return { ...table, rows, classes };
}

/** The values in the named classes alone. */
export const within = (names: readonly string[], values: ClassValues): ClassValues =>
  Object.fromEntries(names.flatMap((name) => (name in values ? [[name, values[name]]] : [])));

/** Whether two sets of values agree in every class that both have. */
export const agree = (a: ClassValues, b: ClassValues): boolean =>
  Object.entries(a).every(([name, value]) => !(name in b) || matching(name, value ?? "", [String(b[name])]));

/** The worksheet that the tables of a state share, where the documents are not for that state. */
export const sheetApart = (values: ClassValues, states: readonly string[]): string | undefined =>
  isFiledIn(values, states) ? undefined : `${classCaption(within(["state"], values))} experience`;

/** The address of a class's results under those of the whole: `on_level.class.IA / Collision`. */
export function classAddress(id: string, values: ClassValues): string {
  const key = classKey(Object.keys(values), values);
  return key ? `${id}.class.${key.replaceAll("[", "(").replaceAll("]", ")")}` : id;
}
