/**
 * Active life reserve factors, net level or n-year preliminary term, on the reserve's own assumptions.
 * Pharr, Appendices I and II, solved prospectively: the factor is future benefits less future net premiums.
 * Where the gross premium changes from year to year, the net premium is a level share of it.
 */

import type { Factors } from "../../actuarial/interest.js";
import {
  addedUp,
  type Book,
  blank,
  type Column,
  type Formula,
  later,
  lift,
  max,
  number,
  type Operand,
  type Table,
} from "../../sheet/index.js";
import type { ProjectionBasis } from "../assumptions/rate-inputs.js";
import { rateIn } from "../assumptions/rate-lookup.js";
import type { CellInputs } from "./cells.js";
import { type CohortYears, cohortYears } from "./cohort-years.js";
import { type Cohort, type Cohorts, type CohortYear, cohortTable, yearKey } from "./cohorts.js";
import { type Benefits, benefitsOf, type Decrements, decrementsOf, incidenceOf, trendOf } from "./projection.js";

export interface Method {
  /** The years of preliminary term, through which no reserve is held: 0 for net level. */
  readonly preliminaryYears: number;
  readonly floor: boolean;
}

export const NET_LEVEL: Method = { preliminaryYears: 0, floor: false };

export interface Funding {
  /** By cohort, at the first year's level of premium. Blank where cover ends within the preliminary term. */
  readonly netPremium: Column;
  /** By cohort and year: the closing reserve per policy in force, or per unit. */
  readonly factor: Column;
}

/** Values are at the start of each cohort's year, per policy or unit then in force. */
export interface Valuation extends CohortYears, Decrements, Benefits, Funding {
  readonly cohorts: Cohorts;
  /** A row for each cohort. */
  readonly byCohort: Table<Cohort>;
  readonly at: Factors;
  /** The value of the year's claims, and of all future claims. */
  readonly yearsClaims: Formula;
  readonly benefits: Column;
  /** The year's premium rate over the first year's. */
  readonly pattern: Operand;
  readonly premiumTrend: Column | undefined;
  /** The value of 1 of the year's annual premium; and of 1 of the first year's, in all the years that it is paid. */
  readonly unitPremium: Formula;
  readonly annuity: Column;
}

/** This year's flow, and the next year's value for those who survive to it. */
export function presentValue(
  table: Table<CohortYear>,
  { survival, at }: Pick<Valuation, "survival" | "at">,
  id: string,
  label: string,
  flow: Formula,
): Column {
  const value: Column = table.column(
    id,
    label,
    later(() => flow.plus(at.discount.times(survival).times(value.next()))),
  );
  return value;
}

/** The level net premium that meets an outgo, and its reserve. `kind` tells them from others in the same tables. */
export function fund(
  { table, byCohort, cohorts }: Pick<Valuation, "table" | "byCohort" | "cohorts">,
  outgo: Column,
  annuity: Column,
  method: Method,
  kind?: readonly [id: string, label: string],
): Funding {
  const [prefix, suffix] = kind ? [`${kind[0]}_`, `, ${kind[1]}`] : ["", ""];
  const renewal = method.preliminaryYears + 1;
  const level = (cohort: Cohort) => outgo.at(yearKey(cohort, renewal)).over(annuity.at(yearKey(cohort, renewal)));
  const perPolicy = byCohort.byRow((cohort) => (cohort.term < renewal ? blank : level(cohort)));
  const wording = perPolicy.worded((name) => `${name(outgo)} / ${name(annuity)}, in policy year ${renewal}`);
  const netPremium = byCohort.column(`${prefix}net_premium`, `Net premium${suffix}`, wording, { format: number(5) });

  const prospective = outgo.next().minus(table.lookup(netPremium, ({ cohort }) => cohort.key).times(annuity.next()));
  const held = method.floor ? max(0, prospective) : prospective;
  const closing = table.byRow(({ cohort, year }) => (year < renewal || year === cohort.term ? 0 : held));
  const label = `Reserve per ${cohorts.footing} at end${suffix}`;
  return { netPremium, factor: table.column(`${prefix}factor`, label, closing) };
}

function patternOf(rows: CohortYears, { schedule }: CellInputs, trend: Column | undefined): Operand {
  if (!schedule) return trend ?? 1;
  const rateOf = ({ cells: [cell], issueAge }: Cohort, year: number) =>
    rateIn(schedule.cellOf(schedule.rates.scheduleFor(cell), { issueAge, year }));
  const first = rows.ofCohort((cohort) => rateOf(cohort, 1));
  const relative = rows.table
    .byRow(({ cohort, year }) => rateOf(cohort, Math.min(year, cohort.premiumYears)))
    .over(first)
    .worded("the year's premium rate over the first year's");
  return rows.table.column("premium_pattern", "Premium relative to the first year", relative.times(trend ?? 1));
}

export function declareValuation(
  book: Book,
  { id, caption }: { readonly id: string; readonly caption: string },
  cells: CellInputs,
  cohorts: Cohorts,
  on: ProjectionBasis,
  method: Method,
): Valuation {
  const by = cohorts.footing === "policy" ? "cell" : "cohort";
  const names = { id: `${id}.factors`, title: `${caption}: reserve factors by ${by}`, sheet: `${caption} factors` };
  const rows = cohortYears(book, names, cohorts, on);
  const [decrements, amounts] = [decrementsOf(rows), benefitsOf(rows)];
  const { table, timing } = rows;
  const { survival, exposure } = decrements;
  const outgo = Array.from(incidenceOf(decrements, amounts, timing).values(), ({ amount, share }) =>
    amount.times(share),
  );
  const at = on.basis.factors(table, ({ year }) => year);
  const unitPremium = lift(exposure(timing.premiums)).times(at.premiums);
  const premiumTrend = trendOf(rows, "premium_trend");
  const pattern = patternOf(rows, cells, premiumTrend);

  const yearsClaims = addedUp(outgo).times(at.claims);
  const benefits = presentValue(table, { survival, at }, "benefits", "Value of future claims", yearsClaims);
  const due = rows.whilePaying(unitPremium.times(pattern));
  const annuity = presentValue(table, { survival, at }, "annuity", "Premium annuity", due);

  const [title, sheet] = [`${caption}: net premiums by ${by}`, `${caption} premiums`];
  const byCohort =
    by === "cell"
      ? book.table(`${id}.cells`, { title, sheet, key: ["cell", "Cell"], rows: cohorts.list, total: "Total" })
      : cohortTable(book, `${id}.cohorts`, title, sheet, cohorts);
  const funding = fund({ table, byCohort, cohorts }, benefits, annuity, method);
  const values = { at, yearsClaims, benefits, pattern, premiumTrend, unitPremium, annuity };
  return { ...rows, ...decrements, ...amounts, ...funding, ...values, cohorts, byCohort };
}
