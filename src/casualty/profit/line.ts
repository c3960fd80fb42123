/** A line of business as both models see it: its assumptions, and its payout per unit of loss. */
import { captionOf, type Given } from "../../filing/index.js";
import {
  type Book,
  type Column,
  type Decimal,
  type Formula,
  later,
  number,
  one,
  percent,
  RATIO,
  type Scalar,
  sumProduct,
} from "../../sheet/index.js";
import type { Payout } from "./payout.js";
import type { LineConfig, ProfitConfig } from "./schema.js";

/** Every amount is per this much premium. */
export const PREMIUM = 1000;
export const RETURN = percent(2);

const LABELS = {
  expense_ratio: "Expense ratio",
  investment_return: "Investment return",
  surplus_ratio: "Surplus ratio",
  target_return: "Target return",
  at_combined_ratio: "Given combined ratio",
};

export type Line = ReturnType<typeof declareLine>;

/** `targets` holds each target before tax by the one after it, since lines may share a target. */
export function declareLine(
  book: Book,
  name: string,
  own: LineConfig,
  shared: ProfitConfig,
  targets: Map<Scalar, Scalar>,
) {
  const [id, caption] = [`profit.${name}`, own.title?.value ?? captionOf(name)];
  const input = (given: Given<Decimal>, label: string) => book.input(given.path, label, RATIO, given);
  const tax = shared.tax_rate && input(shared.tax_rate, "Income tax rate");
  const labelOf = (key: keyof typeof LABELS, label = LABELS[key]) => (own[key] ? `${label}, ${caption}` : label);
  const term = (key: Exclude<keyof typeof LABELS, "at_combined_ratio">, label?: string) =>
    input(own[key] ?? shared[key], labelOf(key, label));

  const expense = term("expense_ratio");
  const interest = term("investment_return");
  const surplus = term("surplus_ratio");
  const wanted = term("target_return", `Target return ${tax ? "after" : "before"} tax`);
  const givenRatio = own.at_combined_ratio ?? shared.at_combined_ratio;
  const given = givenRatio && input(givenRatio, labelOf("at_combined_ratio"));

  // Evans, Appendix I: income tax is a factor on the return, so 15% before a 30% tax is 10.5% after it.
  const grossedUp = `${own.target_return ? id : "profit"}.target_before_tax`;
  const target: Scalar = tax
    ? (targets.get(wanted) ??
      book.figure(grossedUp, labelOf("target_return", "Target return before tax"), RETURN, wanted.over(one.minus(tax))))
    : wanted;
  targets.set(wanted, target);
  const afterTax = (beforeTax: Formula) => (tax ? beforeTax.times(one.minus(tax)) : beforeTax);

  const pattern = declarePattern(book, id, caption, own.payout, interest, target);
  const assumptions = [...new Set([expense, interest, surplus, wanted, ...(tax ? [tax] : []), target])];
  return { name, id, caption, expense, interest, surplus, wanted, target, tax, afterTax, given, assumptions, pattern };
}

function declarePattern(book: Book, id: string, caption: string, shares: Payout, interest: Scalar, target: Scalar) {
  const table = book.table(`${id}.payout`, {
    title: "Payout per unit of loss",
    key: ["year", "Year"],
    rows: shares.map((share, i) => ({ key: i + 1, share })),
    total: "Total",
  });
  const paid = table.input("paid", "Share paid", ({ share }) => share, { format: RATIO, total: "sum" });
  const stillToPay = later(() => paid.next().plus(unpaid.next()));
  const unpaid: Column = table.column(
    "unpaid",
    "Share unpaid",
    stillToPay.worded((name) => `sum of ${name(paid)} over the later years`),
  );
  const valueToPay = later(() => paid.next().plus(discounted.next()).over(one.plus(interest)));
  const discounted: Column = table.column("discounted_unpaid", "Discounted unpaid", valueToPay);
  const discount = table.column("discount", "Discount at target return", one.over(one.plus(target).toThe(table.key)));
  const valued = (column: Column, label: string) =>
    table.column(`${column.id}_value`, label, column.times(discount), {
      total: "sum",
      group: "Present value at target return",
    });
  const [paidValue, unpaidValue] = [valued(paid, "Paid"), valued(unpaid, "Unpaid")];
  const discountedValue = valued(discounted, "Discounted unpaid");
  const meanTerm = sumProduct(table.key.all(), paid.all()).worded((name) => `sum of year × ${name(paid)}`);
  const duration = book.figure(`${id}.duration`, `Payout duration in years, ${caption}`, number(2), meanTerm);
  return { table, paid, unpaid, discounted, paidValue, unpaidValue, discountedValue, duration };
}
