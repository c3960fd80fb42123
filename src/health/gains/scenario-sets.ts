/** The reserve and the assumption set that a scenario names, and whether the two can be compared. */

import { type Interest, interestRatesOf, interestText, timingText } from "../../actuarial/interest.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Given, type Reading, referenced } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { setNamed } from "../assumptions/section.js";
import { type AssumptionSet, RATE_NAMES } from "../assumptions/set.js";
import { checkAlike, checkProjection } from "../assumptions/soundness.js";
import { yearsOf } from "../pricing/cells.js";
import { pricing } from "../pricing/section.js";

export interface Scenario {
  readonly reserve: string;
  readonly actual: AssumptionSet;
}

/** Experience is usually given in full, with no selection factor of its own. */
const COMPARED = RATE_NAMES.filter((name) => name !== "selection");
const EXPENSES = ["per_policy", "of_premium"] as const;

export function readScenario(
  reserveName: Given<string> | undefined,
  actualName: Given<string> | undefined,
  context: Reading,
): Scenario | undefined {
  const { diagnostics } = context;
  const actual = actualName && setNamed(actualName, context);
  if (!reserveName) return undefined;
  if (!context.has("pricing")) diagnostics.report("gains-no-pricing", {}, reserveName.place);
  const priced = context.dataOf(pricing);
  if (!priced) return undefined;
  const reserves = new Map(priced.reserves.map((each) => [each.name, each]));
  const reserve = referenced(reserveName, reserves, "pricing.reserves", diagnostics);
  if (!actual) return undefined;
  checkProjection(actual, yearsOf(priced.cells), diagnostics);
  if (!reserve) return undefined;
  checkShared(actual, reserve.set, actualName, diagnostics);
  checkAlike(actual, reserve.set, COMPARED, diagnostics);
  checkAlike(reserve.set, actual, EXPENSES, diagnostics);
  return { reserve: reserve.name, actual };
}

/** The first policy year whose rates differ, counting from 1; 0 if there is none. */
function firstDifference(a: Interest, b: Interest): number {
  const [first, second] = [interestRatesOf(a), interestRatesOf(b)];
  const rateIn = (rates: typeof first, i: number) => rates[Math.min(i, rates.length - 1)]?.value as Decimal;
  const longer = first.length > second.length ? first : second;
  return longer.findIndex((_, i) => !rateIn(first, i).eq(rateIn(second, i))) + 1;
}

/** No gain measures a difference of interest or timing. */
function checkShared(
  actual: AssumptionSet,
  held: AssumptionSet,
  { place }: Given<string>,
  diagnostics: Diagnostics,
): void {
  const differ = (what: string, own: string, other: string) =>
    diagnostics.report("gains-sets-differ", { what, actual: actual.name, held: held.name, own, other }, place);
  const [timing, heldTiming] = [timingText(actual.timing), timingText(held.timing)];
  if (timing !== heldTiming) differ("timing", timing, heldTiming);
  if (!actual.interest || !held.interest) return;
  const year = firstDifference(actual.interest, held.interest);
  if (year)
    differ(
      year > 1 ? `interest in policy year ${year}` : "interest",
      interestText(actual.interest),
      interestText(held.interest),
    );
}
