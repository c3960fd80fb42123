/**
 * Expenses, and where each dollar of premium goes. Expenses are paid at the start of the year:
 *   E(t) = l(t) × expense per policy + expense rate × P(t)
 *   1 = loss ratio + expense ratio + profit margin, each a present value over that of premium.
 */
import { DISCOUNT } from "../../actuarial/interest.js";
import {
  addedUp,
  type Book,
  type Column,
  type Formula,
  number,
  type Operand,
  RATIO,
  sumProduct,
  zero,
} from "../../sheet/index.js";
import { PREMIUM_EXPENSES } from "../assumptions/set.js";
import type { CohortYears } from "./cohort-years.js";
import type { Totals } from "./totals.js";
import { policyYearTable, type Years } from "./years.js";

export const EXPENSE_KINDS = {
  commissions: "Commissions",
  other_expenses: "Other expenses",
  premium_tax: "Premium tax",
} as const;
export type ExpenseKind = keyof typeof EXPENSE_KINDS;

type Spending = Pick<CohortYears, "rate" | "whilePaying"> & {
  readonly policies: Formula;
  readonly annualPremium: Formula;
};

/** All the expenses that are a share of premium. */
export function expenseRateOf({ rate }: Pick<CohortYears, "rate">): Formula | undefined {
  const shares = PREMIUM_EXPENSES.flatMap((name) => rate(name) ?? []);
  return shares.length ? addedUp(shares) : undefined;
}

/** By kind, for each 1 in force at the start of the year, of whom the share `paying` pay the year's premium. */
export function expensesOf(
  { rate, whilePaying, policies, annualPremium }: Spending,
  paying: Operand,
): Map<ExpenseKind, Formula> {
  const share = (name: (typeof PREMIUM_EXPENSES)[number]) => {
    const of = rate(name);
    return of && whilePaying(of.times(paying).times(annualPremium));
  };
  const perPolicy = rate("per_policy")?.times(policies);
  const kinds = [
    ["commissions", share("commission")],
    ["other_expenses", perPolicy?.plus(share("of_premium") ?? 0) ?? share("of_premium")],
    ["premium_tax", share("premium_tax")],
  ] as const;
  return new Map(kinds.flatMap(([kind, amount]) => (amount ? [[kind, amount] as const] : [])));
}

/** `amountOf` declares one kind's column in the table by year. */
export function declarePremiumDollar(
  book: Book,
  totals: Totals,
  kinds: readonly ExpenseKind[],
  amountOf: (kind: ExpenseKind, label: string, years: Years) => Column,
) {
  const labelOf = (kind: ExpenseKind) =>
    kind === "other_expenses" && !kinds.includes("commissions") ? "Expenses" : EXPENSE_KINDS[kind];
  const years = policyYearTable(book, "pricing.expenses", "Projected expenses", totals.years.rows.length, "Total");
  const amounts = kinds.map((kind) => ({ kind, column: amountOf(kind, labelOf(kind), years) }));
  const start = totals.discounts.start.worded("discount to issue from the start of the year");
  const discount = years.column("discount", "Discount to issue", start, { format: DISCOUNT });

  const spent = amounts.map(({ kind, column }) => ({
    key: kind,
    label: labelOf(kind),
    value: sumProduct(column.all(), discount.all()),
  }));
  const premium = totals.premiumValue.total();
  const outgo = [{ key: "claims", label: "Claims", value: totals.claimValue.total() }, ...spent];
  const rows = [...outgo, { key: "profit", label: "Profit and contingencies", value: undefined }];
  const key = ["part", "Part of the premium"] as const;
  const table = book.table("pricing.premium_dollar", { title: "The premium dollar", key, rows, total: "Premium" });
  const rest = () => outgo.reduce((left, { key }) => left.minus(value.at(key)), premium);
  const values = table
    .byRow((row) => row.value ?? rest())
    .worded("each year's amount, discounted to issue and added up; profit is the premium less the rest");
  const value: Column = table.amount("value", "Present value", values, { format: number(0) });
  const share = table.ratio("share", "Share of premium", value, premium);

  const expenses = spent.length ? addedUp(spent.map(({ key }) => share.at(key))) : zero;
  const figures = [
    book.figure(
      "pricing.expense_ratio",
      "Expense ratio",
      RATIO,
      expenses.worded("the expenses' shares of premium, added up"),
    ),
    book.figure("pricing.profit_margin", "Profit margin, before income tax", RATIO, share.at("profit")),
  ];
  return { years, discount, table, share, figures, hasExpenses: kinds.length > 0 };
}

export type PremiumDollar = ReturnType<typeof declarePremiumDollar>;
