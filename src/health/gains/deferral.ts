/**
 * Deferred acquisition costs per policy: the negative of a net level reserve for expenses, on the benefit reserve's
 * assumptions. Margus, "The Lowly Loss Ratio", equation 17.
 */
import { addedUp, type Book, type Column, type Table, zero } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { CellInputs, CellYear } from "../pricing/cells.js";
import type { Reserve } from "../pricing/reserve.js";
import { fund, NET_LEVEL, presentValue } from "../pricing/valuation.js";

const hasExpenses = ({ set }: ValuationBasis): boolean => set.rates.has("per_policy") || set.rates.has("of_premium");

/** For each policy in force at the start of the year, when expenses are paid. Nothing if the basis has none. */
export function expensesPerPolicy(
  table: Table<CellYear>,
  cells: CellInputs,
  basis: ValuationBasis,
): Column | undefined {
  if (!hasExpenses(basis)) return undefined;
  const perPolicy = basis.rates("per_policy", table);
  const ofPremium = basis.rates("of_premium", table)?.times(table.lookup(cells.premium, ({ cell }) => cell.key));
  const whilePaying = addedUp([perPolicy, ofPremium].flatMap((part) => part ?? []));
  const expenses = table.byRow(({ cell, year }) => (year <= cell.premiumYears ? whilePaying : (perPolicy ?? 0)));
  return table.column("expense_rate", "Expenses per policy", expenses);
}

export function declareDeferral(book: Book, cells: CellInputs, { basis, valuation }: Reserve) {
  if (!hasExpenses(basis)) return undefined;
  const table = book.table("gains.expense_factors", {
    title: "Deferred acquisition cost factors by cell",
    sheet: "Expense factors",
    key: ["cell_year", "Cell / year"],
    rows: cells.years,
    detail: true,
  });
  const byCell = book.table("gains.expense_cells", {
    title: "Expense net premiums by cell",
    sheet: "Expense premiums",
    key: ["cell", "Cell"],
    rows: cells.table.rows,
  });
  const expenses = expensesPerPolicy(table, cells, basis) as Column;
  const future = presentValue(table, valuation, "future_expenses", "Value of future expenses", expenses);
  const { netPremium, factor } = fund({ table, byCell }, future, valuation.annuity, NET_LEVEL);
  const asset = table.column("asset", "Deferred acquisition costs per policy at end", zero.minus(factor));
  return { expenses, netPremium, asset };
}
