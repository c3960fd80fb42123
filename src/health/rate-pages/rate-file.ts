/** A plain list of rates: a column `rate`, and any others as its key. */
import { type ClassValues, classFields, classKey, classValuesOf } from "../../actuarial/classes.js";
import { readRows } from "../../data/rows/rows.js";
import type { Fields } from "../../data/types.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Columns, type Reading, type RowsConfig, sourceOf } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";

export const RATE_COLUMNS = {
  rate: { kind: "amount", description: "The rate. Every other column is part of its key." },
} as const satisfies Columns;

export interface ListedRate {
  readonly key: string;
  readonly classes: ClassValues;
  readonly rate: Decimal;
  readonly place: Place;
}

export type ListedRates = NonNullable<Awaited<ReturnType<typeof readRates>>>;

const asName = (heading: string) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "_")
    .replace(/^_|_$/g, "");

/** Every column but the rate, in the file's order, under our name for it where the filing gives one. */
async function keyColumns(config: RowsConfig, context: Reading): Promise<string[]> {
  if (Array.isArray(config)) return [...new Set(config.flatMap(Object.keys))].filter((name) => name !== "rate");
  const source = sourceOf(config);
  const renamed = Object.entries(config.columns ?? {});
  const columns = new Map(renamed.filter(([name]) => name === "rate" || config.where?.[name]));
  // The second reading reports whatever is wrong with the file.
  const read = await readRows({ ...source, columns } as typeof source, RATE_COLUMNS, {
    ...context,
    diagnostics: new Diagnostics(),
  });
  const nameOf = (heading: string) =>
    renamed.find(([, { value }]) => asName(value) === asName(heading))?.[0] ?? asName(heading);
  return read ? read.unread.map(nameOf) : renamed.map(([name]) => name).filter((name) => name !== "rate");
}

/** `needed` are the classes that it must have a column for. */
export async function readRates(config: RowsConfig, needed: readonly string[], context: Reading) {
  const { diagnostics } = context;
  const keys = [...new Set([...(await keyColumns(config, context)), ...needed])];
  const fields = {
    ...classFields(keys),
    ...RATE_COLUMNS,
  };
  const read = await readRows(sourceOf(config), fields as Fields, context);
  if (!read) return undefined;
  const rates = new Map<string, ListedRate>();
  for (const { values, place } of read.rows) {
    const classes = classValuesOf(keys, values);
    const [key, rate] = [classKey(keys, classes) || "rate", values.rate as Decimal];
    const fault = rates.has(key) ? "repeated" : rate.lt(0) && "negative";
    if (fault) return void diagnostics.report("current-rate", { key, fault }, place);
    rates.set(key, { key, classes, rate, place });
  }
  return { keys, rows: [...rates.values()], description: read.description, place: read.place };
}
