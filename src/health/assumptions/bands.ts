/** Adjacent ages or years that share one rate, as a band of a file does. Each band is one input. */
import { LIMITS } from "../../data/limits.js";
import type { Rate } from "../../data/types.js";
import { span } from "../../sheet/index.js";
import type { Schedule } from "./schedule.js";

export interface Run {
  readonly from: number;
  readonly to: number;
  /** `40`, `18-39`, `70+` or `All`. */
  readonly key: string | number;
}

/** The run that each of these keys is in. */
export function runsOf(keys: Iterable<number>, alike: (a: number, b: number) => boolean): Map<number, Run> {
  const runs = new Map<number, Run>();
  const sorted = [...keys].sort((a, b) => a - b);
  for (const [i, from] of sorted.entries()) {
    if (runs.has(from)) continue;
    let to = from;
    while (sorted[i + to - from + 1] === to + 1 && alike(from, to + 1)) to++;
    const band = to < LIMITS.projectionYears ? `${from}-${to}` : from === 0 ? "All" : `${from}+`;
    const run = { from, to, key: from === to ? from : band };
    for (const key of span(from, to)) runs.set(key, run);
  }
  return runs;
}

export function bandsOf(rates: ReadonlyMap<number, Rate>): Map<number, Run> {
  return runsOf(rates.keys(), (a, b) => rates.get(a) === rates.get(b));
}

/** The bands of issue ages in a select table. */
export function selectBandsOf({ select = new Map() }: Pick<Schedule, "select">): Map<number, Run> {
  const ratesAt = (age: number): ReadonlyMap<number, Rate> => select.get(age) ?? new Map();
  return runsOf(
    select.keys(),
    (a, b) =>
      ratesAt(a).size === ratesAt(b).size && [...ratesAt(a)].every(([year, rate]) => ratesAt(b).get(year) === rate),
  );
}

/** Each run once, in order. */
export function inOrder(runs: Iterable<Run>): Run[] {
  return [...new Map(Array.from(runs, (run) => [run.key, run])).values()].sort(
    (a, b) => a.from - b.from || a.to - b.to,
  );
}
