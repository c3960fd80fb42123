/**
 * The parallelogram method, integrated exactly. Werner and Modlin, Basic Ratemaking, chapter 5.
 * Policies of one term are written or renewed evenly through time, and a rate change applies to those from its date.
 * In the x years after that date, the exposure earned at the new rates is
 *   E(x) = [max(x, 0)² − max(x − term, 0)²] / (2 × term),
 * and a period has E(its end) − E(its start) of it. A change that reaches every policy on its date has E(x) = max(x, 0).
 */
import { type Formula, max, type Operand } from "../sheet/index.js";

/** The term of the policies in years, or `at-once` for a change that does not wait for a renewal. */
export type Renewal = Operand | "at-once";

function earnedSince(elapsed: Formula, term: Renewal): Formula {
  if (term === "at-once") return max(elapsed, 0);
  const square = (side: Formula) => max(side, 0).toThe(2);
  return square(elapsed)
    .minus(square(elapsed.minus(term)))
    .over(typeof term === "number" ? term * 2 : term.times(2));
}

/** The years of exposure at the new rates between two points, each counted in years from the date of the change. */
export const exposureAtNewRates = (start: Formula, end: Formula, term: Renewal): Formula =>
  earnedSince(end, term).minus(earnedSince(start, term));
