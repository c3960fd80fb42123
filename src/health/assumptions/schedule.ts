/** One assumption's values for one class, however the filing gave them, and which applies to a life in a policy year. */

import { type LifeRates, type LifeYear, pointIn, type TablePoint } from "../../data/rates/lookup.js";
import { readRateTables } from "../../data/rates/rate-table.js";
import type { Rate, RateSource, ReadContext } from "../../data/types.js";
import { parseInteger } from "../../data/values/number.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { fileOf, Given, tableOptionsOf, whereIs } from "../../filing/index.js";
import type { Located } from "../../filing/tree.js";
import type { Decimal } from "../../sheet/index.js";
import { rateColumns, type Wanted } from "./rate-columns.js";
import type { RatesConfig } from "./schema.js";

export interface Schedule extends Partial<LifeRates>, Located {
  /** The classes that it is for: `{ sex: "M" }`, or `{}` for all. */
  readonly classes: Readonly<Record<string, string>>;
  /** Those of its classes that are columns of its file. */
  readonly columns?: readonly string[];
  readonly level?: Given<Decimal>;
  readonly scale?: Given<Decimal> | undefined;
  /** It came from a file, which says nothing of the years after its last. */
  readonly fromFile?: boolean;
  /** Its file's figures were multiplied by a unit. */
  readonly converted?: boolean | undefined;
  /** For disclosure: `age 20: 5.12 in place of 512`. */
  readonly corrections?: readonly string[];
}

export type Point = TablePoint | { readonly axis: "level"; readonly rate: Rate };

export function pointOf(schedule: Schedule, life: LifeYear): Point {
  return schedule.level ? { axis: "level", rate: schedule.level } : pointIn(schedule, life);
}

/** Each point once that these issue ages use, over their years of cover. */
export function pointsUsed(schedule: Schedule, terms: ReadonlyMap<number, number>): Point[] {
  const points = new Map<number | string, Point>();
  for (const [issueAge, term] of terms) {
    for (let year = 1; year <= term; year++) {
      const point = pointOf(schedule, { issueAge, year });
      points.set("key" in point ? point.key : pointText(point), point);
    }
  }
  return [...points.values()];
}

export const AXES = {
  year: { label: "Policy year", phrase: "policy year", of: (schedule: Schedule) => schedule.byDuration },
  age: { label: "Attained age", phrase: "age", of: (schedule: Schedule) => schedule.byAge },
  "issue-age": { label: "Issue age", phrase: "issue age", of: (schedule: Schedule) => schedule.byIssueAge },
} as const;

export function everyPoint(schedule: Schedule): Point[] {
  const keyed = (Object.keys(AXES) as (keyof typeof AXES)[]).flatMap((axis) =>
    Array.from(AXES[axis].of(schedule) ?? [], ([key, rate]): Point => ({ axis, key, rate })),
  );
  const select = [...(schedule.select ?? [])].flatMap(([issueAge, rates]) =>
    Array.from(rates, ([year, rate]): Point => ({ axis: "select", issueAge, year, rate })),
  );
  return [...select, ...keyed];
}

export function pointText(point: Point): string {
  if (point.axis === "select") return `issue age ${point.issueAge}, policy year ${point.year}`;
  return point.axis === "level" ? "every year" : `${AXES[point.axis].phrase} ${point.key}`;
}

export function byNumber<Value>(
  values: Readonly<Record<string, Value>>,
  read: (key: string) => unknown,
): Map<number, Value> {
  const entries = Object.entries(values).map(([key, value]) => [Number(read(key)), value] as const);
  return new Map(entries.sort(([a], [b]) => a - b));
}

/** A scale this large with no percent sign is more likely a slip than a multiple. */
const UNLIKELY_SCALE = 25;
/** How a table's description begins when its column was named. */
const ONE_COLUMN = /^Column “.*?” of /;

/** The tables under the first of these headings that the file has. If it has none, the first is reported. */
async function readUnderAny(sources: readonly RateSource[], classes: readonly string[], context: ReadContext) {
  for (const source of sources.length > 1 ? sources : []) {
    const diagnostics = new Diagnostics();
    const read = await readRateTables(source, classes, { ...context, diagnostics });
    if (diagnostics.all.some(({ code }) => code === "column-missing")) continue;
    for (const diagnostic of diagnostics.all) context.diagnostics.add(diagnostic);
    return read;
  }
  return readRateTables(sources[0] as RateSource, classes, context);
}

/**
 * One schedule, or one for each combination of those `classes` that its file has a column for. Where its rates stand in
 * a column for each class, there is one for each heading that these `rows` lead to.
 */
export async function readSchedules(
  config: RatesConfig,
  wanted: Wanted,
  context: ReadContext,
): Promise<Schedule[] | undefined> {
  const { path, place } = whereIs(config);
  const all = { path, place, classes: {} };
  if (config instanceof Given) return [{ ...all, level: config }];
  if (Array.isArray(config)) return [{ ...all, byDuration: new Map(config.map((rate, i) => [i + 1, rate])) }];
  const { scale } = config;
  if (scale?.value.gte(UNLIKELY_SCALE) && !scale.text.includes("%")) {
    context.diagnostics.report("scale-large", { text: scale.text }, scale.place);
  }
  if ("by_age" in config) return [{ ...all, scale, byAge: byNumber(config.by_age, parseInteger) }];
  const chosen = config.table && { number: config.table.value, place: config.table.place };
  const source = { file: fileOf(config.file), table: chosen, scaledBy: scale?.value, ...tableOptionsOf(config) };
  if (scale?.value.lt(1) && source.unit?.eq(scale.value))
    context.diagnostics.report("scaled-twice", { text: scale.text }, scale.place);
  const columns = rateColumns(source.columns, wanted, context.diagnostics);
  if (!columns) return undefined;
  const schedules: Schedule[] = [];
  for (const { classes: across, spellings } of columns) {
    const down = wanted.classes.filter((name) => !(name in across));
    const read = await readUnderAny(
      spellings.map((headings) => ({ ...source, columns: headings })),
      down,
      context,
    );
    if (!read) return undefined;
    const by = [...Object.keys(across), ...read.by];
    if (read.tables.length * columns.length > 1 && config.override) {
      return void context.diagnostics.report("override-classes", { by }, whereIs(config.override).place);
    }
    for (const { values, table } of read.tables) {
      const rates = corrected(table, config.override ?? {}, context);
      const description = columns.length > 1 ? read.description.replace(ONE_COLUMN, "") : rates.description;
      const own = { classes: { ...across, ...values }, columns: by, scale, fromFile: true };
      const converted = source.unit && !source.unit.eq(1);
      schedules.push({ ...all, ...own, ...rates, description, converted });
    }
  }
  return schedules;
}

function corrected(table: LifeRates, overrides: Record<string, Given<Decimal>>, { diagnostics }: ReadContext) {
  const [byAge, byDuration, byIssueAge] = [table.byAge, table.byDuration, table.byIssueAge].map(
    (rates) => rates && new Map<number, Rate>(rates),
  );
  const select = table.select && new Map([...table.select].map(([age, rates]) => [age, new Map(rates)]));
  const corrections = Object.entries(overrides).flatMap(([key, rate]) => {
    const [, first, second] = key.match(/^(\d+)(?: *\/ *(\d+))?$/) ?? [];
    const rates = second ? select?.get(Number(first)) : (byDuration ?? byIssueAge ?? byAge);
    if (first === undefined || !rates) {
      diagnostics.report("override-key", { key, select: select !== undefined }, rate.place);
      return [];
    }
    const was = rates.get(Number(second ?? first))?.value ?? "no value";
    rates.set(Number(second ?? first), rate);
    const axis = AXES[byDuration ? "year" : byIssueAge ? "issue-age" : "age"];
    const where = second ? `issue age ${first}, policy year ${second}` : `${axis.phrase} ${first}`;
    return `${where}: ${rate.value} in place of ${was}`;
  });
  return { ...table, byAge, byDuration, byIssueAge, select, corrections };
}
