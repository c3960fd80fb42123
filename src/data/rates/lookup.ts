/** A rate file's tables, and which rate of a table applies to a life in a policy year. */
import type { Rate, RateTable } from "../types.js";

/** Every age or duration of a band has the same object, which carries the band as it was typed. */
export interface BandRate extends Rate {
  readonly band?: string;
}

export interface LifeRates extends RateTable {
  /** Its last duration is written as one that continues: `6+`, or `Ultimate`. */
  readonly openEnded?: boolean;
  /** One rate for life, set by the age at issue. */
  readonly byIssueAge?: ReadonlyMap<number, BandRate>;
}

export interface RateTables {
  readonly description: string;
  /** The classes that the file has a column for. */
  readonly by: readonly string[];
  readonly tables: readonly { readonly values: Readonly<Record<string, string>>; readonly table: LifeRates }[];
}

export interface LifeYear {
  readonly issueAge: number;
  readonly year: number;
}

export type TablePoint = { readonly rate: BandRate | undefined } & (
  | { readonly axis: "year" | "age" | "issue-age"; readonly key: number }
  | ({ readonly axis: "select" } & LifeYear)
);

/** Each is found once, since a large form looks up a rate 100,000 times. */
const lastKeys = new WeakMap<ReadonlyMap<number, Rate>, number>();

/** A gap before the last duration stays a gap. */
function continued(rates: ReadonlyMap<number, Rate> | undefined, year: number): number {
  if (!rates?.size || rates.has(year)) return year;
  if (!lastKeys.has(rates)) lastKeys.set(rates, Math.max(...rates.keys()));
  return Math.min(year, lastKeys.get(rates) as number);
}

/** Rates by duration continue their last one, and so do select rates that have no ultimate rates to follow them. */
export function pointIn(table: Omit<LifeRates, "description">, { issueAge, year }: LifeYear): TablePoint {
  const { byIssueAge, byDuration, select, selectPeriod = 0, byAge } = table;
  if (byIssueAge) return { axis: "issue-age", key: issueAge, rate: byIssueAge.get(issueAge) };
  if (byDuration) {
    const key = continued(byDuration, year);
    return { axis: "year", key, rate: byDuration.get(key) };
  }
  if (select && (year <= selectPeriod || !byAge)) {
    const rates = select.get(issueAge);
    const last = byAge ? year : continued(rates, year);
    return { axis: "select", issueAge, year: last, rate: rates?.get(last) };
  }
  return { axis: "age", key: issueAge + year - 1, rate: byAge?.get(issueAge + year - 1) };
}
