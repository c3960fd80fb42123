/**
 * One level rate per unit for each group of cells, in closed form. Over the group, at issue: C is the value of claims,
 * a that of premiums at a rate of 1, e that of the expenses on them, F that of fees, and E that of the other expenses.
 *
 *   for a loss ratio L       rate = (C / L − F) / a                            rounded down to the cent
 *   for a profit margin m    rate = (C + E − F × (1 − m)) / (a × (1 − m) − e)  rounded up to the cent
 *
 * With both, the rate is the lower of the two, so the loss ratio is never missed.
 */
import {
  type Formula,
  floor,
  ifPositive,
  min,
  type Operand,
  one,
  undefinedValue,
  when,
  zero,
} from "../../sheet/index.js";

export interface GroupValues {
  readonly claims: Formula;
  readonly annuity: Formula;
  readonly premiumExpenses: Operand;
  readonly fees: Formula | undefined;
  readonly policyExpenses: Operand;
}

export function rateForLossRatio({ claims, annuity, fees }: GroupValues, target: Formula): Formula {
  return claims
    .over(target)
    .minus(fees ?? 0)
    .over(annuity);
}

/** Undefined where the margin and the expenses on premium leave nothing for claims. */
export function rateForMargin(values: GroupValues, margin: Formula): Formula {
  const { claims, annuity, premiumExpenses, fees, policyExpenses } = values;
  const kept = one.minus(margin);
  const available = annuity.times(kept).minus(premiumExpenses);
  const needed = claims.plus(policyExpenses).minus(fees?.times(kept) ?? 0);
  return when(available.above(0), needed.over(available), undefinedValue);
}

const downToCent = (rate: Formula): Formula => floor(rate.times(100)).over(100);
const upToCent = (rate: Formula): Formula => zero.minus(downToCent(zero.minus(rate)));

/** Undefined where no rate of a cent or more meets the target. */
export function chargedRate(forLossRatio: Formula | undefined, forMargin: Formula | undefined): Formula {
  const [down, up] = [forLossRatio && downToCent(forLossRatio), forMargin && upToCent(forMargin)];
  const rate = down && up ? min(down, up) : ((down ?? up) as Formula);
  return ifPositive(rate);
}
