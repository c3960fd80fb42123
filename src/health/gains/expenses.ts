/**
 * The expense ratio with deferred acquisition costs, the combined ratio and the profit margin. Margus, "The Lowly Loss
 * Ratio": equation 18 takes the ratio from expenses and balances, and equation 19 from amortization less gains.
 */

import { increaseAtInterest } from "../../actuarial/interest.js";
import { addedUp, type Column, type Formula, one, type Scalar, zero } from "../../sheet/index.js";
import type { Ledger } from "./ledger.js";
import { excess, type Movements } from "./movements.js";
import { type Sources, sumOfAny } from "./sources.js";

/** Nothing where there are no deferrable expenses. */
export function declareExpenses(ledger: Ledger, year: Movements) {
  const { expenses, dac_start: opening, dac_end: closing } = year;
  if (!expenses) return undefined;
  const { at } = ledger;
  ledger.amounts.panel("Deferrable expenses");
  ledger.shares.panel("Expenses and profit");
  const amortization = ledger.amount(
    "expense_net_premium",
    "Expense net premium",
    year.expense_net_premium?.times(at.premiums) ?? zero,
  );

  // The asset is a negative reserve, so fewer exits than expected are a gain.
  const kept = (expected?: Formula, actual?: Formula, halfYear?: Formula) => {
    const notWrittenOff = excess(expected, actual)?.times(at.discount);
    return halfYear ? (notWrittenOff ?? zero).minus(halfYear) : notWrittenOff;
  };
  const sources = [
    ["spending", "Spending gain", excess(year.expected_expenses, expenses)],
    ["lapse", "Lapse gain", kept(year.expected_lapse_write_off, year.lapse_write_off, year.lapse_expense_half_year)],
    [
      "mortality",
      "Mortality gain",
      kept(year.expected_death_write_off, year.death_write_off, year.death_expense_half_year),
    ],
  ] as const;
  const amounts = sources.flatMap(([id, label, value]) =>
    value ? ledger.amount(`expense_${id}_gain`, label, value) : [],
  );
  const deferred = opening && closing ? increaseAtInterest(opening, closing, at) : 0;
  const cost = ledger.amount(
    "expenses_less_deferral",
    "Expenses less increase in deferred costs",
    expenses.minus(deferred),
  );
  const rest = ledger.amount("expense_unexplained", "Unexplained", cost.minus(amortization).plus(addedUp(amounts)));

  const amortizationRatio = ledger.share("amortization_ratio", "Amortization", amortization);
  const gains = amounts.map((amount) =>
    ledger.share(amount.id, amount.label, amount, { name: `${amount.label} on expenses` }),
  );
  const total = ledger.combination("expense_gain", "Expense gain", addedUp(gains));
  ledger.combination("expense_ratio_by_source", "Expense ratio by source", amortizationRatio.minus(total), {
    note: "Margus, equation 19.",
  });
  const expenseRatio = ledger.share("expense_ratio", "Expense ratio", cost, { note: "Margus, equation 18." });
  ledger.share("expense_unexplained", "Unexplained", rest);
  return { amortizationRatio, total, expenseRatio, rest };
}

export type Expenses = NonNullable<ReturnType<typeof declareExpenses>>;

export function declareMargin(ledger: Ledger, sources: Sources, expenses: Expenses | undefined, otherExpenses: Scalar) {
  const combined = (benefits: Column, deferrable: Column | undefined) =>
    sumOfAny(benefits, deferrable, otherExpenses) as Formula;
  const combinedRatio = ledger.combination(
    "combined_ratio",
    "Combined ratio",
    combined(sources.lossRatio, expenses?.expenseRatio),
  );
  const profitMargin = ledger.combination("profit_margin", "Profit margin", one.minus(combinedRatio));
  const expected = one.minus(combined(sources.netToGross, expenses?.amortizationRatio));
  const expectedMargin = ledger.combination("expected_profit_margin", "Margin with no gains", expected);
  return { combinedRatio, profitMargin, expectedMargin };
}
