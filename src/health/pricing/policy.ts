/** One year of one policy that is in force at its start, on one basis. Pharr, Appendix II. */

import type { When } from "../../actuarial/interest.js";
import { type Book, type Column, type Formula, number, type Operand, one, type Table } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { CellInputs, CellYear } from "./cells.js";

export const BENEFITS = {
  health_claims: "Health claims",
  death_benefits: "Death benefits",
  surrender_benefits: "Cash values paid",
} as const;
export type Benefit = keyof typeof BENEFITS;

export interface PolicyYears {
  /** A row for each cell and policy year. */
  readonly table: Table<CellYear>;
  readonly year: Column;
  readonly mortality: Column | undefined;
  /** The effective rate: the share of those in force at the start who lapse. */
  readonly lapse: Column | undefined;
  readonly survival: Column;
  /** For a full year in force, with the cell's units. */
  readonly claimCost: Column | undefined;
  /** Paid on a death and on a lapse, with the cell's units. Margus's F and CV. */
  readonly deathBenefit: Column | undefined;
  readonly cashValue: Column | undefined;
  /** The year's outgo for each policy in force at its start, by kind of benefit. */
  readonly outgo: ReadonlyMap<Benefit, Formula>;
  /** The share of the opening number that a flow falls on: the average at mid-year, otherwise all. */
  exposure(when: When): Operand;
  /** The cell's own value in a column of the cells' table. */
  ofCell(column: Column): Formula;
}

const RATE = { format: number(6) };

export function policyYears(
  book: Book,
  id: string,
  title: string,
  sheet: string,
  cells: CellInputs,
  basis: ValuationBasis,
): PolicyYears {
  const table = book.table(id, { title, sheet, key: ["cell_year", "Cell / year"], rows: cells.years, detail: true });
  const ofCell = (column: Column) => table.lookup(column, ({ cell }) => cell.key);
  const year = table.label("year", "Policy year", (row) => row.year);
  table.label("age", "Attained age", (row) => row.issueAge + row.year - 1);

  const [deaths, lapses] = [basis.rates("mortality", table), basis.rates("lapse", table)];
  const mortality = deaths && table.column("mortality", "Mortality rate", deaths, RATE);
  const notDying = mortality && basis.set.decrements === "independent" ? one.minus(mortality) : 1;
  const lapse = lapses && table.column("lapse", "Effective lapse rate", lapses.times(notDying), RATE);
  const survival = table.column("survival", "Survival rate", one.minus(mortality ?? 0).minus(lapse ?? 0), RATE);

  const perPolicy = (columnId: string, label: string, perUnit: Formula | undefined) =>
    perUnit && table.column(columnId, `${label} per policy`, perUnit.times(ofCell(cells.units)));
  const selected = basis.rates("claim_cost", table)?.times(basis.rates("selection", table) ?? 1);
  const claimCost = perPolicy("claim_cost", "Claim cost", selected);
  const deathBenefit = perPolicy("death_benefit", "Death benefit", basis.rates("death_benefit", table));
  const cashValue = perPolicy("cash_value", "Cash value", basis.rates("cash_value", table));

  let average: Column | undefined;
  const exposure = (when: When) => {
    if (when !== "middle") return 1;
    average ??= table.column("average_share", "Average share in force", one.plus(survival).over(2), RATE);
    return average;
  };

  const outgo = new Map<Benefit, Formula>();
  if (claimCost) outgo.set("health_claims", claimCost.times(exposure(basis.set.timing.claims)));
  if (deathBenefit && mortality) outgo.set("death_benefits", mortality.times(deathBenefit));
  if (cashValue && lapse) outgo.set("surrender_benefits", lapse.times(cashValue));
  return { table, year, mortality, lapse, survival, claimCost, deathBenefit, cashValue, outgo, exposure, ofCell };
}
