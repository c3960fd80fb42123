/** One assumption's values, however the filing gave them, and which of them applies to a life in a policy year. */

import { readRateTable } from "../../data/rates/rate-table.js";
import type { Rate, RateTable, ReadContext } from "../../data/types.js";
import { parseInteger } from "../../data/values/number.js";
import { fileOf, Given, tableOptionsOf, whereIs } from "../../filing/index.js";
import type { Located } from "../../filing/tree.js";
import type { Decimal } from "../../sheet/index.js";
import type { RatesConfig } from "./schema.js";

export interface Schedule extends Partial<RateTable>, Located {
  readonly level?: Given<Decimal>;
  readonly scale?: Given<Decimal> | undefined;
  /** It came from a file, which says nothing of the years after its last. */
  readonly fromFile?: boolean;
  /** For disclosure: `age 20: 5.12 in place of 512`. */
  readonly corrections?: readonly string[];
}

export interface LifeYear {
  readonly issueAge: number;
  readonly year: number;
}

export type Point = { readonly rate: Rate | undefined } & (
  | { readonly axis: "level" }
  | { readonly axis: "year" | "age"; readonly key: number }
  | ({ readonly axis: "select" } & LifeYear)
);

export function pointOf(schedule: Schedule, { issueAge, year }: LifeYear): Point {
  const { level, byDuration, select, selectPeriod = 0, byAge } = schedule;
  if (level) return { axis: "level", rate: level };
  if (byDuration) {
    const key = byDuration.has(year) ? year : Math.min(year, Math.max(...byDuration.keys()));
    return { axis: "year", key, rate: byDuration.get(key) };
  }
  if (select && year <= selectPeriod) return { axis: "select", issueAge, year, rate: select.get(issueAge)?.get(year) };
  return { axis: "age", key: issueAge + year - 1, rate: byAge?.get(issueAge + year - 1) };
}

export function pointText(point: Point): string {
  if (point.axis === "select") return `issue age ${point.issueAge}, policy year ${point.year}`;
  return point.axis === "level" ? "every year" : `${point.axis === "age" ? "age" : "policy year"} ${point.key}`;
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

export async function readSchedule(config: RatesConfig, context: ReadContext): Promise<Schedule | undefined> {
  const { path, place } = whereIs(config);
  if (config instanceof Given) return { path, place, level: config };
  if (Array.isArray(config)) return { path, place, byDuration: new Map(config.map((rate, i) => [i + 1, rate])) };
  const { scale } = config;
  if (scale?.value.gte(UNLIKELY_SCALE) && !scale.text.includes("%")) {
    context.diagnostics.report("scale-large", { text: scale.text }, scale.place);
  }
  if ("by_age" in config) return { path, place, scale, byAge: byNumber(config.by_age, parseInteger) };
  const chosen = config.table && { number: config.table.value, place: config.table.place };
  const table = await readRateTable({ file: fileOf(config.file), table: chosen, ...tableOptionsOf(config) }, context);
  return table && { path, place, scale, fromFile: true, ...corrected(table, config.override ?? {}, context) };
}

function corrected(table: RateTable, overrides: Record<string, Given<Decimal>>, { diagnostics }: ReadContext) {
  const byAge = table.byAge && new Map(table.byAge);
  const byDuration = table.byDuration && new Map(table.byDuration);
  const select = table.select && new Map([...table.select].map(([age, rates]) => [age, new Map(rates)]));
  const corrections = Object.entries(overrides).flatMap(([key, rate]) => {
    const [, first, second] = key.match(/^(\d+)(?: *\/ *(\d+))?$/) ?? [];
    const rates = second ? select?.get(Number(first)) : (byDuration ?? byAge);
    if (first === undefined || !rates) {
      diagnostics.report("override-key", { key, select: select !== undefined }, rate.place);
      return [];
    }
    const was = rates.get(Number(second ?? first))?.value ?? "no value";
    rates.set(Number(second ?? first), rate);
    const where = second
      ? `issue age ${first}, policy year ${second}`
      : `${byDuration ? "policy year" : "age"} ${first}`;
    return `${where}: ${rate.value} in place of ${was}`;
  });
  return { ...table, byAge, byDuration, select, corrections };
}
