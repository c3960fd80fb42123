/** The table that the projection's equations fill: a row for each cohort and policy year, with its rates looked up. */
import { formula, type Position } from "../../sheet/formulas/formula.js";
import {
  addedUp,
  type Book,
  type Column,
  type Formula,
  groupBy,
  lift,
  number,
  type Operand,
  type Table,
} from "../../sheet/index.js";
import type { ProjectionBasis } from "../assumptions/rate-inputs.js";
import { type RateLookup, termOf } from "../assumptions/rate-lookup.js";
import type { RateName } from "../assumptions/set.js";
import { captioned, cohortCaptions } from "./captions.js";
import type { Cell, CellInputs } from "./cells.js";
import type { Cohort, Cohorts, CohortYear, IssuedCohorts } from "./cohorts.js";
import { type Assumed, benefitsOf, decrementsOf, flowsOf, type Projected, trendOf } from "./projection.js";

/** The rates that are amounts per unit. Cells of one cohort may differ in these, and in no others. */
export const PER_UNIT: readonly RateName[] = ["claim_cost", "death_benefit", "cash_value"];

export interface Names {
  readonly id: string;
  readonly title: string;
  readonly sheet: string;
}

export interface CohortYears extends Assumed {
  readonly table: Table<CohortYear>;
  readonly year: Column;
  /** Each row's value for its cohort. */
  ofCohort(of: (cohort: Cohort) => Operand): Formula;
  /** Σ units × rate, over the schedules that the cohort's cells take. */
  lookUp(lookup: RateLookup, units: (cells: readonly Cell[]) => Operand): Formula;
}

const lifeAt = (at: Position) => at.table?.index.spec(at.row) as CohortYear;

/** A formula by row that holds in every table of cohort years, so that a scenario can use it in its own. */
const byYear = (choose: (row: CohortYear) => Operand): Formula => formula((at) => lift(choose(lifeAt(at))).term(at));

export function cohortYears(
  book: Book,
  { id, title, sheet }: Names,
  cohorts: Cohorts,
  on: ProjectionBasis,
): CohortYears {
  const key =
    cohorts.footing === "policy"
      ? (["cell_year", "Cell / year"] as const)
      : (["cohort_year", "Cohort / year"] as const);
  const table = book.table(id, { title, sheet, key, rows: cohorts.years, detail: true });
  const year = table.label("year", "Policy year", (row) => row.year);
  table.label("age", "Attained age", (row) => row.issueAge + row.year - 1);

  const byCohort = <Value>(of: (cohort: Cohort) => Value) => {
    const known = new Map<Cohort, Value>();
    return (cohort: Cohort) => known.get(cohort) ?? (known.set(cohort, of(cohort)).get(cohort) as Value);
  };
  const lookUp: CohortYears["lookUp"] = (lookup, units) => {
    const sumOf = byCohort(({ cells }) =>
      addedUp(
        Array.from(
          groupBy(cells, (cell) => lookup.rates.scheduleFor(cell)),
          ([schedule, members]) => {
            const rate = formula((at) => termOf(lookup.cellOf(schedule, lifeAt(at)), at));
            return rate.times(lookup.scaleOf(schedule)).times(units(members));
          },
        ),
      ),
    );
    return byYear(({ cohort }) => sumOf(cohort));
  };
  const assumed = (name: RateName, units: Cohorts["units"], words: string) => {
    const lookup = on.rates.get(name);
    const scaled = lookup?.rates.schedules.some(({ scale }) => scale) ? " × its scale" : "";
    return lookup && lookUp(lookup, units).worded(`${lookup.name}${scaled}${words}`);
  };
  const times = { policy: " × units per policy", issued: " × units issued, summed over the cohort's cells", unit: "" };
  return {
    table,
    year,
    column: captioned(table, cohortCaptions(cohorts.footing)),
    timing: on.basis.set.timing,
    decrements: on.basis.set.decrements,
    rate: (name) => assumed(name, () => 1, ""),
    amount: (name) => assumed(name, cohorts.units, times[cohorts.footing]),
    whilePaying: (flow) => byYear(({ cohort, year }) => (year <= cohort.premiumYears ? flow : 0)),
    ofCohort: (of) => {
      const value = byCohort(of);
      return byYear(({ cohort }) => value(cohort));
    },
    lookUp,
  };
}

export interface InForce extends CohortYears, Projected {
  readonly cohorts: IssuedCohorts;
  /** For each 1 of `opening`, the policies that are not riders. */
  readonly policies: Formula;
  readonly premiumTrend: Column | undefined;
}

/** A full year's premium for each 1 in force at the start of the year. */
export function annualPremiumOf(
  rows: CohortYears,
  cohorts: IssuedCohorts,
  { fee, schedule }: CellInputs,
  trend: Column | undefined,
) {
  const level = rows.ofCohort(cohorts.premium).worded("annual premium");
  if (!schedule && !trend && !fee) return level;
  const rated = schedule ? rows.lookUp(schedule, cohorts.units).worded("the year's premium rate × units") : level;
  const fees = fee?.times(rows.ofCohort(cohorts.policies)).worded("policy fees") ?? 0;
  return rows.column("annual_premium", rows.whilePaying(rated.times(trend ?? 1).plus(fees)));
}

/** The cohorts' policies, premiums and claims by policy year, on one basis. */
export function project(
  book: Book,
  names: Names,
  cells: CellInputs,
  cohorts: IssuedCohorts,
  on: ProjectionBasis,
): InForce {
  const rows = cohortYears(book, names, cohorts, on);
  const [decrements, benefits] = [decrementsOf(rows), benefitsOf(rows)];
  const premiumTrend = trendOf(rows, "premium_trend");
  const amounts = {
    ...benefits,
    issued: rows.ofCohort(cohorts.start),
    annualPremium: annualPremiumOf(rows, cohorts, cells, premiumTrend),
  };
  const policies = rows.ofCohort(cohorts.policies);
  return { ...rows, ...decrements, ...amounts, ...flowsOf(rows, decrements, amounts), cohorts, policies, premiumTrend };
}

/** The policies in force at the start of each row's year, without riders. */
export function policiesInForce({ table, cohorts, opening, policies }: InForce): Column {
  const counted = cohorts.footing === "policy" && cohorts.list.every(({ cells }) => !cells[0].rider);
  return counted
    ? opening
    : table.column("policies", "Policies at start", opening.times(policies), { format: number(2) });
}
