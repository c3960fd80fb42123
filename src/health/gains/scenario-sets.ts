/** The reserve and the assumption set that a scenario names, and whether the two can be compared. */

import { type Interest, interestRatesOf, interestText, timingText } from "../../actuarial/interest.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Given, type Reading, referenced } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { setNamed } from "../assumptions/section.js";
import { type AssumptionSet, EXPENSE_RATES, RATE_NAMES, type RatedSet } from "../assumptions/set.js";
import { checkAlike, readForProjection } from "../assumptions/soundness.js";
import { pricing } from "../pricing/section.js";

export interface Scenario {
  readonly reserve: string;
  readonly actual: RatedSet;
}

/** Experience is usually given in full, with no selection factor of its own. */
const COMPARED = RATE_NAMES.filter((name) => name !== "selection");

export async function readScenario(
  reserveName: Given<string> | undefined,
  actualName: Given<string> | undefined,
  context: Reading,
): Promise<Scenario | undefined> {
  const { diagnostics } = context;
  const actual = actualName && setNamed(actualName, context);
  if (!reserveName) return undefined;
  if (!context.has("pricing")) diagnostics.report("gains-no-pricing", {}, reserveName.place);
  const priced = context.dataOf(pricing);
  if (!priced) return undefined;
  if ("own" in priced) return void diagnostics.report("gains-no-cells", {}, reserveName.place);
  const reserves = new Map(priced.reserves.map((each) => [each.name, each]));
  const reserve = referenced(reserveName, reserves, "pricing.reserves", diagnostics);
  if (!actual) return undefined;
  const rated = await readForProjection(actual, priced.priced.lives, context);
  if (!reserve) return undefined;
  const held = reserve.rated.set;
  checkShared(actual, held, actualName, diagnostics);
  checkAlike(actual, held, COMPARED, diagnostics);
  checkAlike(held, actual, EXPENSE_RATES, diagnostics);
  return rated && { reserve: reserve.name, actual: rated };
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
