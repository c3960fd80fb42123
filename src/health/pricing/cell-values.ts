/**
 * What one policy of each cell is worth at issue. Each value is Σ weight(t) × rate(t), where the weight is its cohort's
 * chance of paying or receiving that rate in year t, discounted. None depends on the premium, so a rate can be solved.
 */
import {
  addedUp,
  type Book,
  type Column,
  type Formula,
  lift,
  number,
  type Operand,
  span,
  sum,
  type Table,
} from "../../sheet/index.js";
import type { ProjectionBasis } from "../assumptions/rate-inputs.js";
import { type RateLookup, weightedSum } from "../assumptions/rate-lookup.js";
import { BENEFITS, type Benefit } from "./captions.js";
import type { Cell, CellInputs } from "./cells.js";
import type { InForce } from "./cohort-years.js";
import { type Cohort, yearKey } from "./cohorts.js";
import { expenseRateOf } from "./expenses.js";
import { type Discounts, incidenceOf } from "./projection.js";

const RATES = {
  health_claims: "claim_cost",
  death_benefits: "death_benefit",
  surrender_benefits: "cash_value",
} as const satisfies Record<Benefit, string>;

const isLookup = (rate: RateLookup | Operand): rate is RateLookup => typeof rate !== "number" && "rates" in rate;

export interface CellValues {
  readonly table: Table<Cell>;
  readonly claims: Column;
  /** Premiums, and the expenses on them: for one unit where rates are given, and otherwise for 1 of first-year premium. */
  readonly annuity: Column;
  readonly premiumExpenses: Column | undefined;
  readonly fees: Column | undefined;
  /** Those per policy, and those on the fee. */
  readonly policyExpenses: Column | undefined;
}

export function declareCellValues(
  book: Book,
  cells: CellInputs,
  inForce: InForce,
  { rates }: ProjectionBasis,
  discounts: Omit<Discounts, "start"> & { readonly start: Column | undefined },
): CellValues {
  const { cohorts, opening, timing, whilePaying, premiumTrend } = inForce;
  const table = book.table("pricing.cell_values", {
    title: "Present values for one policy of each cell",
    sheet: "Values by cell",
    key: ["cell", "Cell"],
    rows: cells.table.rows,
    detail: true,
  });
  const weight = (id: string, label: string, share: Operand, discount: Column) => {
    const discounted = opening.times(share).times(inForce.table.lookup(discount, ({ year }) => year));
    return inForce.table.column(`${id}_weight`, label, discounted, { format: number(6), group: "Discounted weight" });
  };
  const sumOf = (weights: Column, rate: RateLookup | Operand, cell: Cell, last: number): Formula => {
    const cohort = cohorts.of(cell);
    const keyAt = (at: number) => yearKey(cohort, at + 1);
    if (!isLookup(rate)) return (last > 1 ? sum(weights.rowsFrom(keyAt(0), last)) : weights.at(keyAt(0))).times(rate);
    const schedule = rate.rates.scheduleFor(cell);
    const own = span(1, last).map((year) => rate.cellOf(schedule, { issueAge: cell.issueAge, year }));
    return weightedSum(weights, keyAt, own).times(rate.scaleOf(schedule));
  };
  /** Cells of one cohort that take the same schedule share the formula. */
  const valued = (weights: Column, rate: RateLookup | Operand, years: "term" | "premiumYears") => {
    const sums = new Map<Cohort, Map<unknown, Formula>>();
    return (cell: Cell): Formula => {
      const [cohort, schedule] = [cohorts.of(cell), isLookup(rate) && rate.rates.scheduleFor(cell)];
      const own = sums.get(cohort) ?? new Map<unknown, Formula>();
      const formula = own.get(schedule) ?? sumOf(weights, rate, cell, cohort[years]);
      sums.set(cohort, own.set(schedule, formula));
      return formula;
    };
  };
  const column = (id: string, label: string, words: string, of: (cell: Cell) => Operand) => {
    const formulas = new Map(table.rows.map((cell) => [cell, of(cell)]));
    const value = table.byRow((cell) => formulas.get(cell) as Operand);
    return table.column(id, label, value.worded(`sum over the years of the cohort's discounted weight × ${words}`));
  };

  const benefits = Array.from(incidenceOf(inForce, inForce, timing), ([kind, { share }]) => {
    const adjusted = lift(share).times(kind === "health_claims" ? inForce.adjustment : 1);
    return valued(
      weight(kind, BENEFITS[kind], adjusted, discounts.claims),
      rates.get(RATES[kind]) as RateLookup,
      "term",
    );
  });
  const claims = column("claims", "Claims", "the cost per unit, × units", (cell) =>
    addedUp(benefits.map((value) => value(cell))).times(cells.units),
  );

  /** Rates follow the premium trend, and the fee does not. */
  const onPremium = (id: string, label: string, share: Operand, discount: Column) => {
    const rated = weight(id, label, whilePaying(lift(share).times(premiumTrend ?? 1)), discount);
    const fee = cells.fee && premiumTrend ? weight(`${id}_fee`, `${label}, fee`, whilePaying(share), discount) : rated;
    return {
      rated: valued(rated, cells.schedule ?? 1, "premiumYears"),
      fee: cells.fee && valued(fee, cells.fee, "premiumYears"),
    };
  };
  const ofPolicies = (
    parts: readonly (((cell: Cell) => Formula) | undefined)[],
    id: string,
    label: string,
    words: string,
  ) => {
    const given = parts.filter((part) => part !== undefined);
    const value = (cell: Cell) => (cell.rider ? 0 : addedUp(given.map((part) => part(cell))));
    return given.length ? column(id, label, words, value) : undefined;
  };
  const [per, rate] = cells.schedule ? ["one unit", "the premium rate"] : ["1 of premium", "1"];
  const paying = inForce.exposure(timing.premiums);
  const paid = onPremium("premium", "Premium", paying, discounts.premium);
  const annuity = column("annuity", `Premiums, for ${per}`, rate, paid.rated);
  const fees = ofPolicies([paid.fee], "fees", "Policy fees", "the fee");

  const { start } = discounts;
  const [share, perPolicy] = [expenseRateOf(inForce), rates.get("per_policy")];
  const spent = start && share && onPremium("premium_expense", "Expenses on premium", share.times(paying), start);
  const premiumExpenses = spent && column("premium_expenses", `Expenses, for ${per}`, rate, spent.rated);
  const staying = start && perPolicy && weight("policy_expense", "Expenses per policy", 1, start);
  const fixed = staying && valued(staying, perPolicy, "term");
  const policyExpenses = ofPolicies([fixed, spent?.fee], "policy_expenses", "Expenses per policy", "the amount");
  return { table, claims, annuity, premiumExpenses, fees, policyExpenses };
}

/** The present values of all of each cell's policies, at its premium. */
export function totalsOf(cells: CellInputs, values: CellValues) {
  const size = cells.schedule ? cells.units : cells.premium;
  const { annuity, fees, premiumExpenses, policyExpenses } = values;
  const spent = [premiumExpenses?.times(size), policyExpenses].filter((part) => part !== undefined);
  return {
    premium: cells.policies.times(size.times(annuity).plus(fees ?? 0)),
    claims: cells.policies.times(values.claims),
    expenses: spent.length ? cells.policies.times(addedUp(spent)) : undefined,
  };
}
