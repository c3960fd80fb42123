/**
 * A new form's premiums and claims if more or fewer policies stay. Mortality is unchanged, so no more can stay than live:
 *   p′(t) = min(p(t) × (1 + change), 1 − q(t))
 * and the flows follow from p′ as in `pricing/projection.ts`.
 */

import type { When } from "../../actuarial/interest.js";
import { Column } from "../../sheet/column.js";
import { type Book, type Formula, min, number, one, sumProduct, type Table } from "../../sheet/index.js";
import { once } from "../../sheet/once.js";
import { captioned, cohortCaptions } from "../pricing/captions.js";
import { type Cohort, cohortTable, type IssuedCohorts, yearKey } from "../pricing/cohorts.js";
import { averageShare, flowsOf, type Projected, type Projection } from "../pricing/projection.js";
import type { Years } from "../pricing/years.js";
import type { Scenario } from "./scenarios.js";

/** Each is the year's flow, for a table by policy year, or else the present value of all the years' flows. */
export type Changed = Record<"premium" | "claims", { readonly byYear: Formula } | { readonly value: Formula }>;
export type Persisting = (scenario: Scenario, by: Formula) => Changed;

interface Reprojected {
  /** The input that sizes the change. */
  readonly size: Formula | undefined;
  readonly year: Column;
  readonly premium: Column;
  readonly claims: Column;
}

const PAYING = ["Share paying premium", { format: number(6) }] as const;

/** Cells that share cohorts are projected for an annual premium of 1, so that nothing here rests on their rates. */
function projecting(book: Book, inForce: Projected): (scenario: Scenario, by: Formula) => Reprojected {
  const { footing, years: rows } = inForce.cohorts;
  const [id, title] =
    footing === "policy" ? ["cell_years", "Sensitivity by cell"] : ["cohort_years", "Sensitivity by cohort"];
  const key = [inForce.table.key.id, inForce.table.key.label] as const;
  const detail = once(() => {
    const table = book.table(`sensitivity.${id}`, { title, sheet: title, key, rows, detail: true });
    return { table, year: table.label("year", "Policy year", (row) => row.year) };
  });
  const { mortality, timing, whilePaying } = inForce;
  const living = one.minus(mortality ?? 0);
  const [captions, amounts] =
    footing === "policy"
      ? [cohortCaptions(footing), inForce]
      : [
          { ...cohortCaptions(footing), premium: PAYING },
          { ...inForce, annualPremium: 1 },
        ];
  return (scenario, by) => {
    const { table, year } = detail();
    const assumed = { column: captioned(table, captions, scenario), timing, whilePaying };
    const survival = assumed.column("survival", min(inForce.survival.times(one.plus(by)), living));
    const exposure = (when: When) => (when === "middle" ? averageShare(survival) : 1);
    const flows = flowsOf(assumed, { mortality, lapse: living.minus(survival), survival, exposure }, amounts);
    return { size: scenario.change?.size, year, premium: flows.premium, claims: flows.claims };
  };
}

/** By the shares that pay. A state that differs only in its rates takes the general ones. */
const annuities = new WeakMap<Column, Column>();

/** The present value of premiums, from the share of each cohort that pays in each year. */
function valuing(book: Book, inForce: Projected, discount: Column): (scenario: Scenario, paying: Column) => Formula {
  const { annualPremium } = inForce;
  const cohorts = inForce.cohorts as IssuedCohorts;
  const byCohort = once(() =>
    cohortTable(book, "sensitivity.cohorts", "Sensitivity of premiums, by cohort", "Sensitivity of premiums", cohorts),
  );
  return ({ key, label: group }, paying) => {
    const table: Table<Cohort> = byCohort();
    const discounted = (...amounts: Column[]) =>
      table
        .byRow((cohort) =>
          sumProduct(
            ...amounts.map((each) => each.rowsFrom(yearKey(cohort, 1), cohort.term)),
            discount.rowsFrom(1, cohort.term),
          ),
        )
        .worded((name) => `sum over the cohort's years of ${[...amounts, discount].map(name).join(" × ")}`);
    const total = (value: Formula) =>
      table.amount(`${key}_premium_value`, "Present value of premium", value, { group }).total();
    if (annualPremium instanceof Column) return total(discounted(paying, annualPremium));
    const annuity =
      annuities.get(paying) ??
      table.column(`${key}_annuity`, "Present value of 1 a year", discounted(paying), { group });
    annuities.set(paying, annuity);
    return total(annuity.times(table.byRow(cohorts.premium).worded("the cohort's annual premium")));
  };
}

/** By the number in force before any change. A state that differs only in its rates has the general one. */
const projected = new WeakMap<Column, Map<string, Reprojected>>();

function reprojecting(book: Book, years: Years, inForce: Projected, discount: Column): Persisting {
  const [project, valued] = [projecting(book, inForce), valuing(book, inForce, discount)];
  const isByCell = inForce.cohorts.footing === "policy";
  const known = projected.get(inForce.opening) ?? new Map<string, Reprojected>();
  projected.set(inForce.opening, known);
  return (scenario, by) => {
    const earlier = known.get(scenario.key);
    const own = earlier && earlier.size === scenario.change?.size ? earlier : project(scenario, by);
    if (!earlier) known.set(scenario.key, own);
    const summed = (flow: Column) => ({ byYear: flow.sumWhere([own.year, years.key]) });
    return {
      premium: isByCell ? summed(own.premium) : { value: valued(scenario, own.premium) },
      claims: summed(own.claims),
    };
  };
}

/** The company's own model gives no survival rates, so each year's flows grow with the extra number that stay. */
function scaling(years: Years, { premium, claims, basis }: Projection): Persisting {
  const { timing } = basis.set;
  return (_, by) => {
    const staying = one.plus(by);
    const scaled = (flow: Column, when: When) => ({
      byYear: flow.times(staying.toThe(years.key.minus(1))).times(when === "middle" ? averageShare(staying) : 1),
    });
    return { premium: scaled(premium, timing.premiums), claims: scaled(claims, timing.claims) };
  };
}

export function persisting(book: Book, years: Years, projection: Projection): Persisting {
  const { inForce, discounts } = projection;
  return inForce ? reprojecting(book, years, inForce, discounts.premium) : scaling(years, projection);
}
