/**
 * Deferred acquisition costs per policy: the negative of a net level reserve for expenses, on the benefit reserve's
 * assumptions. Margus, "The Lowly Loss Ratio", equation 17.
 */
import { addedUp, type Book, type Column, type Formula, zero } from "../../sheet/index.js";
import { EXPENSE_RATES } from "../assumptions/set.js";
import type { CellInputs } from "../pricing/cells.js";
import { annualPremiumOf, type CohortYears, cohortYears } from "../pricing/cohort-years.js";
import { eachCell } from "../pricing/cohorts.js";
import { expensesOf } from "../pricing/expenses.js";
import type { Reserve } from "../pricing/reserve.js";
import { fund, NET_LEVEL, presentValue } from "../pricing/valuation.js";

/** For each policy in force at the start of the year, who is charged for a full year's premium. Nothing if the basis has none. */
export function expensesPerPolicy(
  rows: CohortYears & { policies: Formula; annualPremium: Formula },
): Column | undefined {
  const kinds = expensesOf(rows, 1);
  return kinds.size ? rows.table.column("expense_rate", "Expenses per policy", addedUp(kinds.values())) : undefined;
}

export function declareDeferral(book: Book, cells: CellInputs, { on, valuation }: Reserve) {
  if (!EXPENSE_RATES.some((name) => on.rates.has(name))) return undefined;
  const cohorts = eachCell(cells);
  const names = {
    id: "gains.expense_factors",
    title: "Deferred acquisition cost factors by cell",
    sheet: "Expense factors",
  };
  const rows = cohortYears(book, names, cohorts, on);
  const { table } = rows;
  const byCohort = book.table("gains.expense_cells", {
    title: "Expense net premiums by cell",
    sheet: "Expense premiums",
    key: ["cell", "Cell"],
    rows: cohorts.list,
  });
  const annualPremium = annualPremiumOf(rows, cohorts, cells, valuation.premiumTrend);
  const expenses = expensesPerPolicy({ ...rows, policies: rows.ofCohort(cohorts.policies), annualPremium }) as Column;
  const future = presentValue(table, valuation, "future_expenses", "Value of future expenses", expenses);
  const { netPremium, factor } = fund({ table, byCohort, cohorts }, future, valuation.annuity, NET_LEVEL);
  const asset = table.column("asset", "Deferred acquisition costs per policy at end", zero.minus(factor));
  return { expenses, netPremium, asset };
}
