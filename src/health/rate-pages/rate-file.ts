/** Rates as a plain list, with a column `rate` and any others as its key, or as a grid. */
import { type ClassValues, classFields, classKey, classValuesOf } from "../../actuarial/classes.js";
import { readRows } from "../../data/rows/rows.js";
import type { Fields } from "../../data/types.js";
import { parseState } from "../../data/values/state.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Columns, type Reading, type RowsConfig, sourceOf } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { gridOf, type KnownClasses } from "./rate-grid.js";

export const RATE_COLUMNS = {
  rate: {
    kind: "amount",
    description: "The rate. Every other column is part of its key. A grid has a column of rates for each class.",
  },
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

function nameOf(heading: string, config: RowsConfig): string {
  const renamed = Array.isArray(config) ? [] : Object.entries(config.columns ?? {});
  return renamed.find(([, { value }]) => asName(value) === asName(heading))?.[0] ?? asName(heading);
}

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
  return read
    ? read.unread.map((heading) => nameOf(heading, config))
    : renamed.map(([name]) => name).filter((name) => name !== "rate");
}

/** A list is a grid with one column of rates, whose heading gives no class. */
async function layoutOf(config: RowsConfig, known: KnownClasses, context: Reading) {
  const source = sourceOf(config);
  const grid = source.kind === "file" ? await gridOf(source, known, context) : "list";
  if (!grid) return undefined;
  if (grid === "list" || source.kind === "inline")
    return { source, down: await keyColumns(config, context), names: [], across: [{ field: "rate", classes: {} }] };
  const across = grid.across.map((column) => ({ ...column, field: `rate under ${column.heading}` }));
  const columns = new Map([...(source.columns ?? [])].filter(([name]) => name !== "rate"));
  const down = grid.down.map((heading) => nameOf(heading, config));
  for (const { field, heading } of across) columns.set(field, { text: heading, place: source.place });
  return { source: { ...source, columns }, down, names: grid.names, across };
}

export async function readRates(config: RowsConfig, known: KnownClasses, context: Reading) {
  const { diagnostics } = context;
  const layout = await layoutOf(config, known, context);
  if (!layout) return undefined;
  const { source, names, across } = layout;
  const down = [...new Set([...layout.down, ...known.needed])].filter((name) => !names.some((each) => each === name));
  const keys = [...names, ...down];
  const figure = { kind: "amount", marksDash: true, blank: names.length > 0 };
  const fields = { ...classFields(down), ...Object.fromEntries(across.map(({ field }) => [field, figure])) };
  const read = await readRows(source, fields as Fields, context);
  if (!read) return undefined;
  const rates = new Map<string, ListedRate>();
  const dashes: ListedRate[] = [];
  for (const { field, classes: own } of across) {
    for (const { values, place, dashes: dashed } of read.rows) {
      const rate = values[field] as Decimal | undefined;
      if (!rate) continue;
      const classes = classValuesOf(keys, { ...values, ...withStateCode(own) });
      const key = classKey(keys, classes) || "rate";
      const fault = rates.has(key) ? "repeated" : rate.lt(0) && "negative";
      if (fault) return void diagnostics.report("current-rate", { key, fault }, place);
      rates.set(key, { key, classes, rate, place });
      if (dashed?.includes(field)) dashes.push({ key, classes, rate, place });
    }
  }
  if (!rates.size) return void diagnostics.report("rates-blank", { source: read.description }, read.place);
  const [dash, ...more] = dashes;
  if (dash) diagnostics.report("rate-dash", { label: "Rate", where: dash.key, more: more.length }, dash.place);
  return { keys, rows: [...rates.values()], description: read.description, place: read.place };
}

function withStateCode(classes: ClassValues): ClassValues {
  const state = parseState(String(classes.state ?? ""));
  return typeof state === "string" ? { ...classes, state } : classes;
}
