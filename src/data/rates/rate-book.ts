/** Gathers rates under their keys, whatever kind of file they come from. One key has one rate. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Faults } from "../tables/faults.js";
import type { Rate } from "../types.js";
import { type Band, keysIn, lastDuration } from "./band.js";
import type { BandRate, LifeRates } from "./lookup.js";

/** A rate by attained age, by issue age, by duration, or by issue age and duration. */
export interface KeyedRate extends Rate {
  readonly age?: Band | undefined;
  readonly issueAge?: Band | undefined;
  readonly duration?: Band | undefined;
}

type Rates = Map<number, BandRate>;

/** The number that a file gives its first policy year: 0, with a warning, if it has a duration 0. */
export function firstDuration(rates: readonly KeyedRate[], faults: Faults): number {
  const zero = rates.find(({ duration }) => duration?.from === 0 && !/^\D/.test(duration.label ?? ""));
  if (zero) faults.warn(Problem.of("duration-from-zero", {}), () => zero.place);
  return zero ? 0 : 1;
}

export function tableOf(rates: readonly KeyedRate[], first: number, description: string, faults: Faults): LifeRates {
  const [byAge, byIssueAge, byDuration]: [Rates, Rates, Rates] = [new Map(), new Map(), new Map()];
  const select = new Map<number, Rates>();
  const last = lastDuration(rates);

  /** False if a key is taken. */
  const put = (into: Rates, keys: readonly number[], shift: number, name: string, rate: BandRate) =>
    keys.every((key) => {
      const earlier = into.get(key + shift)?.place;
      if (earlier) faults.add(Problem.of("rate-repeated", { key: `${name} ${key}`, earlier }), rate.place);
      else into.set(key + shift, rate);
      return !earlier;
    });

  for (const { age, issueAge, duration, value, place, dash } of rates) {
    const band = (issueAge ?? duration ?? age)?.label;
    const rate = { value, place, ...(band && { band }), ...(dash && { dash }) };
    const durations = duration && keysIn(duration, last).filter((key) => key >= first);
    if (issueAge && durations)
      keysIn(issueAge).every((key) => {
        const years = select.get(key) ?? new Map<number, BandRate>();
        select.set(key, years);
        return put(years, durations, 1 - first, `issue age ${key}, duration`, rate);
      });
    else if (issueAge) put(byIssueAge, keysIn(issueAge), 0, "issue age", rate);
    else if (durations) put(byDuration, durations, 1 - first, "duration", rate);
    else if (age) put(byAge, keysIn(age), 0, "age", rate);
  }
  return {
    description,
    ...(byAge.size > 0 && { byAge: inOrder(byAge) }),
    ...(byIssueAge.size > 0 && { byIssueAge: inOrder(byIssueAge) }),
    ...(byDuration.size > 0 && { byDuration: inOrder(byDuration) }),
    ...(rates.some(({ duration }) => duration && duration.to === undefined) && { openEnded: true }),
    ...(select.size > 0 && {
      select: inOrder([...select].map(([age, years]) => [age, inOrder(years)])),
      selectPeriod: last - first + 1,
    }),
  };
}

function inOrder<T>(entries: Iterable<[number, T]>): Map<number, T> {
  return new Map([...entries].sort(([a], [b]) => a - b));
}
