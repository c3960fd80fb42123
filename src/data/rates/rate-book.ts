/** Gathers rates under their keys, whatever kind of file they come from. One key has one rate. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Faults } from "../tables/faults.js";
import type { Rate, RateTable } from "../types.js";

export class RateBook {
  private readonly byAge = new Map<number, Rate>();
  private readonly byDuration = new Map<number, Rate>();
  private readonly select = new Map<number, Map<number, Rate>>();
  private selectPeriod = 0;

  constructor(private readonly faults: Faults) {}

  /** The number that a table gives its first policy year: 0, with a warning, if it has a duration 0 at `zero`. */
  firstDuration(zero: Place | undefined): number {
    if (zero) this.faults.warn(Problem.of("duration-from-zero", {}), () => zero);
    return zero ? 0 : 1;
  }

  addByAge(age: number, rate: Rate): void {
    this.add(this.byAge, age, `age ${age}`, rate);
  }

  addByDuration(duration: number, first: number, rate: Rate): void {
    this.add(this.byDuration, duration - first + 1, `duration ${duration}`, rate);
  }

  addSelect(issueAge: number, duration: number, first: number, rate: Rate): void {
    const rates = this.select.get(issueAge) ?? new Map<number, Rate>();
    const year = duration - first + 1;
    this.select.set(issueAge, rates);
    this.selectPeriod = Math.max(this.selectPeriod, year);
    this.add(rates, year, `issue age ${issueAge}, duration ${duration}`, rate);
  }

  /** `undefined` if the file had faults. */
  table(description: string): RateTable | undefined {
    const { byAge, byDuration, select, selectPeriod, faults } = this;
    faults.finish();
    if (faults.any) return undefined;
    return {
      description,
      ...(byAge.size > 0 && { byAge: inOrder(byAge) }),
      ...(byDuration.size > 0 && { byDuration: inOrder(byDuration) }),
      ...(select.size > 0 && {
        select: inOrder([...select].map(([age, rates]) => [age, inOrder(rates)])),
        selectPeriod,
      }),
    };
  }

  private add(rates: Map<number, Rate>, at: number, key: string, rate: Rate): void {
    const earlier = rates.get(at)?.place;
    if (earlier) this.faults.add(Problem.of("rate-repeated", { key, earlier }), rate.place);
    else rates.set(at, rate);
  }
}

function inOrder<T>(entries: Iterable<[number, T]>): Map<number, T> {
  return new Map([...entries].sort(([a], [b]) => a - b));
}
