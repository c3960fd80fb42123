/**
 * The closed block, projected year by year. Pharr, Table 1 and Appendix II; Barnhart's discussion.
 *
 *   p(t) = 1 − q(t) − w(t)                 survival, from mortality and the effective lapse rate
 *   l(t + 1) = l(t) × p(t)                 the number in force
 *   e(t) = (1 + p(t)) / 2, or 1            the share of l(t) that a flow falls on, at mid-year or otherwise
 *   P(t) = l(t) × e(t) × annual premium, while premiums are due
 *   C(t) = l(t) × [e(t) × claim cost + q(t) × death benefit + w(t) × cash value]
 *
 *   anticipated loss ratio = Σ C(t) × f × v^(t − 1) / Σ P(t) × f × v^(t − 1)
 */

import type { ClassValues } from "../../actuarial/classes.js";
import { discountedBack, type Factors, type Timing, type When } from "../../actuarial/interest.js";
import {
  addedUp,
  type Column,
  type Figure,
  type Formula,
  later,
  type Operand,
  one,
  sum,
  type Table,
} from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { RateName } from "../assumptions/set.js";
import type { Shortfalls } from "../shortfalls.js";
import type { Benefit, CohortColumn, Declare, YearColumn } from "./captions.js";
import type { Cohorts, CohortYear } from "./cohorts.js";
import type { Years } from "./years.js";

/** What the equations read. Each is a formula for the row's cohort and year, or nothing if it is not assumed. */
export interface Assumed {
  readonly column: Declare<CohortColumn>;
  readonly timing: Timing;
  readonly decrements: "independent" | "additive";
  /** A rate or a factor. */
  rate(name: RateName): Formula | undefined;
  /** A rate per unit, times the cohort's units. */
  amount(name: RateName): Formula | undefined;
  /** The flow, or zero once premiums are no longer due. */
  whilePaying(flow: Operand): Formula;
}

export interface Decrements {
  readonly mortality: Formula | undefined;
  /** The effective rate: the share of those in force at the start who lapse. */
  readonly lapse: Formula | undefined;
  readonly survival: Formula;
  /** e */
  exposure(when: When): Operand;
}

/** For a full year in force, on a death, and on a lapse. The last two are Margus's F and CV. */
export interface Benefits {
  readonly claimCost: Column | undefined;
  readonly deathBenefit: Column | undefined;
  readonly cashValue: Column | undefined;
  /** Selection and trend, which are in the claim cost. */
  readonly adjustment: Operand;
}

export interface Flows {
  readonly opening: Column;
  readonly closing: Column;
  readonly premium: Column;
  /** Every benefit together. */
  readonly claims: Column;
  readonly benefits: ReadonlyMap<Benefit, Column>;
}

export const averageShare = (survival: Formula): Formula => one.plus(survival).over(2);

export function decrementsOf({ column, rate, decrements }: Assumed): Decrements {
  const [deaths, lapses] = [rate("mortality"), rate("lapse")];
  const mortality = deaths && column("mortality", deaths);
  const notDying = mortality && decrements === "independent" ? one.minus(mortality) : 1;
  const lapse = lapses && column("lapse", lapses.times(notDying));
  const survival = column("survival", one.minus(mortality ?? 0).minus(lapse ?? 0));
  let average: Column | undefined;
  const exposure = (when: When) => {
    if (when === "middle") average ??= column("average_share", averageShare(survival));
    return when === "middle" ? (average as Column) : 1;
  };
  return { mortality, lapse, survival, exposure };
}

/** 1 in the first year. Each year's rate is the rise into the next. */
export function trendOf({ column, rate }: Assumed, name: "claim_trend" | "premium_trend"): Column | undefined {
  const growth = rate(name);
  if (!growth) return undefined;
  const rise = column(`${name}_rate`, growth);
  const factor: Column = column(
    name,
    later(() => factor.previous(1).times(one.plus(rise.previous()))),
  );
  return factor;
}

export function benefitsOf(assumed: Assumed): Benefits {
  const { column, rate, amount } = assumed;
  const factors = [rate("selection"), rate("claim_factor"), trendOf(assumed, "claim_trend")];
  const adjustment = factors.reduceRight<Operand>((product, factor) => factor?.times(product) ?? product, 1);
  const [cost, death, cash] = [amount("claim_cost"), amount("death_benefit"), amount("cash_value")];
  return {
    claimCost: cost && column("claim_cost", cost.times(adjustment)),
    deathBenefit: death && column("death_benefit", death),
    cashValue: cash && column("cash_value", cash),
    adjustment,
  };
}

/** Each benefit's amount, and the share of those in force at the start who receive it. */
export function incidenceOf(year: Decrements, { claimCost, deathBenefit, cashValue }: Benefits, timing: Timing) {
  const incidence = new Map<Benefit, { readonly amount: Column; readonly share: Operand }>();
  if (claimCost) incidence.set("health_claims", { amount: claimCost, share: year.exposure(timing.claims) });
  if (deathBenefit && year.mortality) incidence.set("death_benefits", { amount: deathBenefit, share: year.mortality });
  if (cashValue && year.lapse) incidence.set("surrender_benefits", { amount: cashValue, share: year.lapse });
  return incidence;
}

/** What is in force at issue, and a full year's premium, with any fee, for each 1 of that. */
interface Issued {
  readonly issued: Formula;
  readonly annualPremium: Formula;
}

/** The equations, filled in for each cohort and year. */
export interface Projected extends Assumed, Decrements, Benefits, Issued, Flows {
  readonly table: Table<CohortYear>;
  readonly cohorts: Cohorts;
}

/** P */
export function premiumOf(
  { column, timing, whilePaying }: Pick<Assumed, "column" | "timing" | "whilePaying">,
  { opening, exposure }: Pick<Projected, "opening" | "exposure">,
  annualPremium: Operand,
): Column {
  return column("premium", whilePaying(opening.times(exposure(timing.premiums)).times(annualPremium)));
}

/** l, P and C, from the number issued. */
export function flowsOf(
  assumed: Pick<Assumed, "column" | "timing" | "whilePaying">,
  year: Decrements,
  amounts: Benefits & { readonly issued: Formula; readonly annualPremium: Operand },
): Flows {
  const { column, timing } = assumed;
  const incidence = incidenceOf(year, amounts, timing);
  const opening = column(
    "opening",
    later(() => closing.previous(amounts.issued)),
  );
  const closing: Column = column("closing", opening.times(year.survival));
  const premium = premiumOf(assumed, { opening, exposure: year.exposure }, amounts.annualPremium);
  const benefits = new Map<Benefit, Column>();
  for (const [kind, { amount, share }] of incidence) {
    benefits.set(kind, column(incidence.size > 1 ? kind : "claims", opening.times(share).times(amount)));
  }
  const [only, ...others] = benefits.values();
  const claims = only && !others.length ? only : column("claims", addedUp(benefits.values()));
  return { opening, closing, premium, claims, benefits };
}

/** To issue, from the start of each year and from where its premiums and claims fall. */
export interface Discounts {
  readonly start: Formula;
  readonly premium: Column;
  readonly claims: Column;
}

export function discountsOf(column: Declare<YearColumn>, at: Factors): Discounts {
  const start = discountedBack((yearEnd) => column("discount", yearEnd), at);
  const premium = column("premium_discount", start.times(at.premiums));
  return { start, premium, claims: column("claim_discount", start.times(at.claims)) };
}

/** Barnhart's cumulative ratio needs no reserves, and ends at the anticipated one. */
export function presentValuesOf(
  column: Declare<YearColumn>,
  { premium, claims }: Pick<Flows, "premium" | "claims">,
  discounts: Discounts,
  limit: Formula,
) {
  const premiumValue = column("premium_value", premium.times(discounts.premium));
  const claimValue = column("claim_value", claims.times(discounts.claims));
  const toDate = sum(claimValue.toDate()).over(sum(premiumValue.toDate()));
  return { premiumValue, claimValue, cumulative: column("cumulative_loss_ratio", toDate, { limit }) };
}

/** Projected loss ratios by policy year, for each combination of some classes. */
export interface ClassRatios {
  /** Nothing if the projection has no such class. */
  for(classes: ClassValues): ((year: number) => Formula | undefined) | undefined;
  /** The combinations that it has. */
  readonly keys: readonly string[];
}

/** What other sections read of a projection, whether it is of cells or from the company's own model. */
export interface Projection {
  readonly basis: ValuationBasis;
  readonly years: Years;
  readonly premium: Column;
  readonly claims: Column;
  readonly lossRatio: Column;
  readonly discounts: Discounts;
  readonly premiumValue: Column;
  readonly claimValue: Column;
  readonly cumulative: Column;
  readonly anticipated: Figure;
  readonly shortfalls: Shortfalls;
  /** Both are nothing without cells. */
  readonly inForce: Projected | undefined;
  readonly averagePremium: Figure | undefined;
  readonly figures: readonly Figure[];
  readonly classes: readonly string[];
  ratiosBy(classes: readonly string[]): ClassRatios;
}
