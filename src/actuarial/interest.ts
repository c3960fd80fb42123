/**
 * Interest on a year's cash flows. Every interest-adjusted loss ratio in the papers is
 *   (claims × f + v × closing reserve − opening reserve) / (premium × f),
 * where f values a flow at the start of its year. Pharr's mid-year f is simple, Paquin's compound.
 */
import type { Given } from "../filing/index.js";
import type { Located } from "../filing/tree.js";
import {
  type Column,
  Decimal,
  type Formula,
  fitting,
  formatValue,
  later,
  lift,
  number,
  type Operand,
  one,
  percent,
  type RowSpec,
  type Table,
} from "../sheet/index.js";

export type When = "start" | "middle" | "end";

export interface Timing {
  readonly premiums: When;
  readonly claims: When;
  readonly halfYear: "compound" | "simple";
}

export type Interest = Located &
  (
    | { readonly by: "level"; readonly rate: Given<Decimal> }
    | { readonly by: "policy-year" | "calendar-year"; readonly rates: ReadonlyMap<number, Given<Decimal>> }
  );

export function interestRatesOf(interest: Interest): Given<Decimal>[] {
  return interest.by === "level" ? [interest.rate] : [...interest.rates.values()];
}

export interface Factors {
  /** i */
  readonly rate: Formula;
  /** v */
  readonly discount: Formula;
  /** f for premiums and for claims. */
  readonly premiums: Operand;
  readonly claims: Operand;
}

/** What carries a year's claims and balances to one date: the start of the year, unless `opening` is given. */
export interface Carrying extends Pick<Factors, "discount" | "claims"> {
  readonly opening?: Formula;
}

export const DISCOUNT = number(6);

export const discountAt = (rate: Formula): Formula => one.over(one.plus(rate));

function midYearAt(rate: Formula, discount: Formula, halfYear: Timing["halfYear"]): Formula {
  return halfYear === "simple" ? one.plus(rate.over(2)).times(discount) : discount.toThe(0.5);
}

/** f: the value at the start of a year of one dollar that falls then. */
export function factorAt(when: When, rate: Formula, discount: Formula, { halfYear }: Timing): Operand {
  return when === "start" ? 1 : when === "end" ? discount : midYearAt(rate, discount, halfYear);
}

/** `midYear` is called only if a flow falls there. */
function factorsOf(rate: Formula, discount: Formula, timing: Timing, midYear: () => Formula): Factors {
  const middle = timing.premiums === "middle" || timing.claims === "middle" ? midYear() : discount;
  const factor = (when: When): Operand => ({ start: 1, middle, end: discount })[when];
  return { rate, discount, premiums: factor(timing.premiums), claims: factor(timing.claims) };
}

/** Each factor written out in full, for a rate that has no columns or figures of its own. */
export function factorsAt(rate: Formula, timing: Timing): Factors {
  const discount = discountAt(rate);
  return factorsOf(rate, discount, timing, () => midYearAt(rate, discount, timing.halfYear));
}

/** For a level rate the factors are figures. `figure` declares each once, however often it is asked for. */
export function levelFactors(
  figure: (id: string, label: string, value: Formula) => Formula,
  rate: Formula,
  timing: Timing,
): Factors {
  const discount = figure("discount_factor", "Discount factor", discountAt(rate));
  const { halfYear } = timing;
  const label = halfYear === "simple" ? "Simple mid-year factor" : "Mid-year factor";
  return factorsOf(rate, discount, timing, () =>
    figure(`mid_year_${halfYear}`, label, midYearAt(rate, discount, halfYear)),
  );
}

/** For a rate that varies by year they are columns of the table that uses them. */
export function yearlyFactors<Row extends RowSpec>(table: Table<Row>, yearsRate: Formula, timing: Timing): Factors {
  const rate = table.column("interest", "Interest rate", yearsRate, { format: percent(2) });
  const discount = table.column("discount_factor", "Discount factor", discountAt(rate), { format: DISCOUNT });
  const midYear = midYearAt(rate, discount, timing.halfYear);
  return factorsOf(rate, discount, timing, () =>
    table.column("mid_year_factor", "Mid-year factor", midYear, { format: DISCOUNT }),
  );
}

/** From the start of each row's year back to the start of the first. */
export function discountToStart<Row extends RowSpec>(
  table: Table<Row>,
  label: string,
  at: Factors,
  group?: string,
): Formula {
  const options = { format: DISCOUNT, group, name: "Discount factor from the end of the year" };
  return discountedBack((yearEnd) => table.column("discount", label, yearEnd, options), at);
}

/** The same, where `declare` makes the column of the discount from the end of each year. */
export function discountedBack(declare: (yearEnd: Formula) => Column, { discount }: Factors): Formula {
  const yearEnd: Column = declare(later(() => yearEnd.previous(1).times(discount)));
  return yearEnd.previous(1);
}

/** The year's increase in a balance, valued at the start of the year. */
export function increaseAtInterest(opening: Operand, closing: Formula, at: Omit<Carrying, "claims">): Formula {
  return at.discount.times(closing).minus(at.opening?.times(opening) ?? opening);
}

/** The numerator of the adjusted loss ratio. */
export function adjustedClaims(claims: Formula, opening: Operand, closing: Formula, at: Carrying): Formula {
  return claims.times(at.claims).plus(increaseAtInterest(opening, closing, at));
}

/**
 * The factors over that of premiums, so that the adjusted claims stand against the premium as it was earned.
 * `named` declares each.
 */
export function atPremiumDate(
  { discount, premiums, claims }: Pick<Factors, "discount" | "premiums" | "claims">,
  named: (of: "claims" | "opening" | "closing", factor: Formula) => Formula,
): Carrying {
  return {
    claims: claims === premiums ? 1 : named("claims", lift(claims).over(premiums)),
    opening: named("opening", one.over(premiums)),
    discount: named("closing", discount.over(premiums)),
  };
}

/** The first and last rates, or the lowest and highest if one between them lies outside. */
export function interestText(interest: Interest): string {
  const values = interestRatesOf(interest).map(({ value }) => value);
  const text = (value: Decimal) => formatValue(value, fitting(percent(0), values), "minus");
  const [first, last] = [values[0], values.at(-1)] as [Decimal, Decimal];
  const [low, high] = [Decimal.min(...values), Decimal.max(...values)];
  if (interest.by === "level") return text(first);
  const within = low.eq(Decimal.min(first, last)) && high.eq(Decimal.max(first, last));
  const range = within ? `${text(first)} to ${text(last)}` : `between ${text(low)} and ${text(high)}`;
  return `${low.eq(high) ? text(first) : range} by ${interest.by.replace("-", " ")}`;
}

export function timingText({ premiums, claims, halfYear }: Timing): string {
  const at = (when: When) => (when === "middle" ? "at mid-year" : `at the ${when} of the year`);
  const flows =
    premiums === claims ? `premiums and claims ${at(claims)}` : `premiums ${at(premiums)}, claims ${at(claims)}`;
  return premiums === "middle" || claims === "middle" ? `${flows} (${halfYear} interest for the half year)` : flows;
}
