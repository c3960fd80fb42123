/** The anticipated loss ratio under each scenario: the pricing projection again, at the same rates, with one change. */

import { DISCOUNT, factorsAt, type When } from "../../actuarial/interest.js";
import { type Book, type Column, type Formula, min, number, one, sumProduct } from "../../sheet/index.js";
import { captioned, cohortCaptions, YEAR_CAPTIONS } from "../pricing/captions.js";
import {
  averageShare,
  type Decrements,
  discountsOf,
  type Flows,
  flowsOf,
  type Projected,
  type Projection,
  premiumOf,
} from "../pricing/projection.js";
import { policyYearTable, type Years } from "../pricing/years.js";
import type { Scenario, ScenarioTable } from "./scenarios.js";

interface Pair {
  readonly premium: Formula;
  readonly claims: Formula;
}

type Persisting = (scenario: Scenario, by: Formula) => Pair;

interface Reprojected extends Pick<Decrements, "exposure"> {
  /** The input that sizes the change. */
  readonly size: Formula | undefined;
  readonly flows: Flows;
  readonly year: Column;
}

/** A scenario's survival and claims do not depend on the rates, so a state that differs only in those takes them. */
const projected = new WeakMap<Column, Map<string, Reprojected>>();

/** Mortality is unchanged, so no more can stay than live. */
function reprojecting(book: Book, years: Years, inForce: Projected): Persisting {
  const { footing, years: rows } = inForce.cohorts;
  const [id, title] =
    footing === "policy" ? ["cell_years", "Sensitivity by cell"] : ["cohort_years", "Sensitivity by cohort"];
  const key = [inForce.table.key.id, inForce.table.key.label] as const;
  const table = book.table(`sensitivity.${id}`, { title, sheet: title, key, rows, detail: true });
  const year = table.label("year", "Policy year", (row) => row.year);
  const { mortality, timing, whilePaying } = inForce;
  const living = one.minus(mortality ?? 0);
  const known = projected.get(inForce.opening) ?? new Map<string, Reprojected>();
  projected.set(inForce.opening, known);
  return (scenario, by) => {
    const assumed = { column: captioned(table, cohortCaptions(footing), scenario), timing, whilePaying };
    const size = scenario.change?.size;
    const earlier = known.get(scenario.key);
    if (earlier && earlier.size === size) {
      const premium = premiumOf(assumed, { ...earlier.flows, exposure: earlier.exposure }, inForce.annualPremium);
      return {
        premium: premium.sumWhere([year, years.key]),
        claims: earlier.flows.claims.sumWhere([earlier.year, years.key]),
      };
    }
    const survival = assumed.column("survival", min(inForce.survival.times(one.plus(by)), living));
    const exposure = (when: When) => (when === "middle" ? averageShare(survival) : 1);
    const flows = flowsOf(assumed, { mortality, lapse: living.minus(survival), survival, exposure }, inForce);
    if (!earlier) known.set(scenario.key, { size, flows, exposure, year });
    return { premium: flows.premium.sumWhere([year, years.key]), claims: flows.claims.sumWhere([year, years.key]) };
  };
}

/** The company's own model gives no survival rates, so each year's flows grow with the extra number that stay. */
function scaling(years: Years, { premium, claims, basis }: Projection): Persisting {
  const { timing } = basis.set;
  return (_, by) => {
    const staying = one.plus(by);
    const scaled = (flow: Column, when: When) =>
      flow.times(staying.toThe(years.key.minus(1))).times(when === "middle" ? averageShare(staying) : 1);
    return { premium: scaled(premium, timing.premiums), claims: scaled(claims, timing.claims) };
  };
}

function rediscounted(years: Years, { basis }: Projection, scenario: Scenario, by: Formula) {
  const changed = basis.rate(years, (row) => row.key).plus(by);
  const rate = years.column(`${scenario.key}_interest`, "Interest rate", changed, {
    format: DISCOUNT,
    group: scenario.label,
  });
  return discountsOf(captioned(years, YEAR_CAPTIONS, scenario), factorsAt(rate, basis.set.timing));
}

export function anticipatedUnder(
  book: Book,
  table: ScenarioTable,
  scenarios: readonly Scenario[],
  projection: Projection,
): Formula {
  const years = policyYearTable(book, "sensitivity.years", "Sensitivity by year", projection.years.rows.length);
  const persisting = projection.inForce ? reprojecting(book, years, projection.inForce) : scaling(years, projection);

  const valuesOf = (scenario: Scenario): Pair => {
    const { change, key, label: group } = scenario;
    const again = change?.of === "persistency" && persisting(scenario, change.by);
    const flow = (side: keyof Pair, label: string) =>
      again ? years.amount(`${key}_${side}`, label, again[side], { group }) : projection[side];
    const discounts =
      change?.of === "interest" ? rediscounted(years, projection, scenario, change.by) : projection.discounts;
    const value = (side: keyof Pair, label: string) => sumProduct(flow(side, label).all(), discounts[side].all());
    return {
      premium: value("premium", "Premium"),
      claims: value("claims", "Claims").times(change?.of === "claims" ? one.plus(change.by) : 1),
    };
  };
  const values = new Map(scenarios.map((scenario) => [scenario.key, valuesOf(scenario)]));
  const present = (side: keyof Pair, label: string) => {
    const formulas = table
      .byRow(({ key }) => values.get(key)?.[side] as Formula)
      .worded("the pricing projection with the one change (workbook)");
    return table.column(`${side}_value`, label, formulas, { format: number(0), group: "Present value" });
  };
  const premium = present("premium", "Premium");
  return present("claims", "Claims").over(premium);
}
