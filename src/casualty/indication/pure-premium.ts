/**
 * The pure premium method. Werner and Modlin, Basic Ratemaking, chapter 8 and Appendix B.
 *   rate = (Z × pure premium + (1 − Z) × complement + loads + fixed expense) / (1 − variable expenses − profit)
 *   change = rate / projected average premium at current rates − 1
 */
import { RATIO } from "../../sheet/index.js";
import type { Provisions } from "./change.js";
import { latestOf, PER_EXPOSURE, type Projection } from "./projection.js";
import type { Scope } from "./scope.js";

const HEADLINE = { headline: true };
const CURRENT = "Projected average premium at current rates";

export type ByPurePremium = ReturnType<typeof indicateRate>;

export function indicateRate({ cost, credibility, loads, expenses }: Provisions, projection: Projection, scope: Scope) {
  const ordinary = credibility?.weighted ?? cost;
  const total =
    loads &&
    scope.figure("total_pure_premium", "Pure premium with the loads", PER_EXPOSURE, ordinary.plus(loads.total));
  const fixed = scope.figure(
    "projected_fixed_expense",
    "Projected fixed expense per exposure",
    PER_EXPOSURE,
    expenses.fixed.times(expenses.fixedTrend),
  );
  const needed = (total ?? ordinary).plus(fixed).over(expenses.permissible);
  const rate = scope.figure("rate", "Indicated average rate", PER_EXPOSURE, needed, HEADLINE);
  const fixedAfter = scope.figure(
    "fixed_ratio_after",
    "Fixed expenses, to premium at the indicated rates",
    RATIO,
    fixed.over(rate),
  );

  const { premium, base, past } = projection;
  const given = past.config.current_rate;
  const current = given
    ? scope.input(given, CURRENT, PER_EXPOSURE)
    : premium && scope.figure("current_rate", CURRENT, PER_EXPOSURE, latestOf(premium.projected).over(latestOf(base)));
  const change =
    current && scope.figure("change", "Indicated rate change", RATIO, rate.over(current).minus(1), HEADLINE);
  return { method: "pure-premium", total, fixed, rate, current, change, fixedAfter } as const;
}
