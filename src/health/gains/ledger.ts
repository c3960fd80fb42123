/**
 * The two tables that the analysis fills: amounts valued at the start of each year, and the same as shares of premium.
 * Each ends with all years together, discounted to the start of the first.
 */

import { DISCOUNT, discountToStart, type Factors } from "../../actuarial/interest.js";
import {
  type Book,
  type Column,
  type ColumnOptions,
  type Figure,
  type Formula,
  later,
  percent,
  RATIO,
  sumProduct,
} from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { Years } from "../pricing/years.js";

export const SHARE = percent(2);

export class Ledger {
  readonly amounts: Years;
  readonly shares: Years;
  readonly at: Factors;
  /** Each year's rate and factors, where they vary. */
  readonly rates: Years | undefined;
  /** The gross premium times its f, which every share is of. */
  readonly premium: Column;
  private readonly toStart: Column | undefined;

  constructor(
    private readonly book: Book,
    years: Years,
    earnedPremium: Column,
    basis: ValuationBasis,
  ) {
    const key = ["year", years.key.label] as const;
    const { rows } = years;
    const several = rows.length > 1;
    const table = (id: string, title: string, total: string) =>
      book.table(id, { title, key, rows, total: several ? total : undefined });
    this.amounts = table("gains.amounts", "Gains in amounts", "Present value");
    this.shares = table("gains.years", "Gains as shares of premium", "All years");

    const level = basis.set.interest?.by === "level";
    const interest =
      several || !level
        ? book.table("gains.interest", { title: "Discount factors", sheet: "Gains discount", key, rows })
        : this.amounts;
    this.rates = level ? undefined : interest;
    this.at = basis.factors(interest, (row) => row.key);
    for (const each of [this.amounts, this.shares]) each.panel("Benefits");
    if (several) {
      const yearStart = discountToStart(interest, "Discount from year end", this.at);
      const words = yearStart.worded("discount from the start of the year to the start of the first");
      this.toStart = this.amounts.column("discount_to_start", "Discount factor", words, { format: DISCOUNT });
      this.amounts.notes.push("The last row adds up each year's amount times its discount factor.");
      this.shares.notes.push("The last row is the ratio of present values.");
    }
    this.premium = this.amount("premium", "Gross premium", earnedPremium.times(this.at.premiums));
  }

  amount(id: string, label: string, value: Formula, options: ColumnOptions = {}): Column {
    const { toStart } = this;
    const total = toStart ? later(() => sumProduct(column.all(), toStart.all())) : "none";
    const column: Column = this.amounts.amount(id, label, value, { ...options, total });
    return column;
  }

  /** An amount over the premium. */
  share(id: string, label: string, amount: Formula, options: ColumnOptions = {}): Column {
    return this.shares.ratio(id, label, amount, this.premium, { format: SHARE, ...options });
  }

  /** A share that follows from others. */
  combination(id: string, label: string, value: Formula, options: ColumnOptions = {}): Column {
    return this.shares.column(id, label, value, { format: SHARE, total: "same", ...options });
  }

  /** A share for all years together, under the column's own name. */
  overall(column: Column, label: string, headline = false): Figure {
    const value = this.toStart ? column.total().worded((name) => `${name(column)} for all years`) : column.first();
    return this.book.figure(`gains.${column.id}`, label, RATIO, value, { headline });
  }
}
