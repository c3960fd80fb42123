/** The anticipated loss ratio under each scenario, with the cells projected again where persistency changes. */

import type { When } from "../../actuarial/interest.js";
import { DISCOUNT, discountAt, factorAt } from "../../actuarial/interest.js";
import {
  addedUp,
  type Book,
  type Column,
  type Formula,
  later,
  min,
  number,
  one,
  sumProduct,
  type Table,
} from "../../sheet/index.js";
import type { CellYear } from "../pricing/cells.js";
import { type Projection, policyYearTable, type Years } from "../pricing/projection.js";
import type { Scenario, ScenarioTable } from "./scenarios.js";

interface Pair {
  readonly premium: Column;
  readonly claims: Column;
}

/** Mortality is unchanged, so no more can stay than live. */
function reprojected(
  table: Table<CellYear>,
  { inForce, cells, basis }: Projection,
  { key, label: group }: Scenario,
  by: Formula,
): Pair {
  const { timing } = basis.set;
  const { mortality, claimCost, deathBenefit, cashValue } = inForce;
  const column = (id: string, label: string, value: Formula, places = 2) =>
    table.column(`${key}_${id}`, label, value, { format: number(places), group });
  const ofCell = (of: Column) => table.lookup(of, ({ cell }) => cell.key);
  const living = one.minus(mortality ?? 0);
  const survival = column("survival", "Survival rate", min(inForce.survival.times(one.plus(by)), living), 6);
  const opening = column(
    "opening",
    "Policies at start",
    later(() => closing.previous(ofCell(cells.policies))),
  );
  const closing: Column = column("closing", "Policies at end", opening.times(survival));
  const exposed = (when: When) => (when === "middle" ? opening.plus(closing).over(2) : opening);
  const due = exposed(timing.premiums).times(ofCell(cells.premium));
  const benefits = [
    claimCost?.times(exposed(timing.claims)),
    mortality && deathBenefit?.times(mortality).times(opening),
    cashValue?.times(living.minus(survival)).times(opening),
  ];
  return {
    premium: column(
      "premium",
      "Premium",
      table.byRow(({ cell, year }) => (year <= cell.premiumYears ? due : 0)),
    ),
    claims: column("claims", "Claims", addedUp(benefits.filter((benefit) => benefit !== undefined))),
  };
}

function rediscounted(years: Years, { basis }: Projection, { key, label: group }: Scenario, by: Formula): Pair {
  const { timing } = basis.set;
  const column = (id: string, label: string, value: Formula) =>
    years.column(`${key}_${id}`, label, value, { format: DISCOUNT, group });
  const rate = column("interest", "Interest rate", basis.rate(years, (row) => row.key).plus(by));
  const discount = discountAt(rate);
  const yearEnd: Column = column(
    "discount",
    "From year end",
    later(() => yearEnd.previous(1).times(discount)),
  );
  const toIssue = (when: When) => yearEnd.previous(1).times(factorAt(when, rate, discount, timing));
  return {
    premium: column("premium_discount", "Premium discount", toIssue(timing.premiums)),
    claims: column("claim_discount", "Claim discount", toIssue(timing.claims)),
  };
}

export function anticipatedUnder(
  book: Book,
  table: ScenarioTable,
  scenarios: readonly Scenario[],
  projection: Projection,
): Formula {
  const { cells } = projection;
  const title = "Sensitivity by cell";
  const detail = book.table("sensitivity.cell_years", {
    title,
    sheet: title,
    key: ["cell_year", "Cell / year"],
    rows: cells.years,
    detail: true,
  });
  const year = detail.label("year", "Policy year", (row) => row.year);
  const years = policyYearTable(book, "sensitivity.years", "Sensitivity by year", cells);

  const valuesOf = (scenario: Scenario) => {
    const { change, key, label: group } = scenario;
    const again = change?.of === "persistency" && reprojected(detail, projection, scenario, change.by);
    const flow = (side: keyof Pair) =>
      again
        ? years.amount(`${key}_${side}`, again[side].label, again[side].sumWhere([year, years.key]), { group })
        : projection[side];
    const discounts =
      change?.of === "interest" ? rediscounted(years, projection, scenario, change.by) : projection.discounts;
    const value = (side: keyof Pair) => sumProduct(flow(side).all(), discounts[side].all());
    return {
      premium: value("premium"),
      claims: value("claims").times(change?.of === "claims" ? one.plus(change.by) : 1),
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
