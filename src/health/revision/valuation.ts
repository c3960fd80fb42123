/** Values at the effective date: the past is accumulated to it, and the future discounted. 14VAC5-130-75. */

import type { Timing } from "../../actuarial/interest.js";
import { DISCOUNT, discountAt, factorAt } from "../../actuarial/interest.js";
import {
  type Book,
  type Column,
  dollars,
  type Figure,
  type Formula,
  number,
  one,
  percent,
  product,
  sumProduct,
} from "../../sheet/index.js";
import { isWholeYear, type Part, type PeriodTable, type Timeline } from "./timeline.js";

export type Side = "premiums" | "claims";

/** What one dollar of each period's premiums, and of its claims, is worth at the effective date. */
export type Weights = Readonly<Record<Side, Column>>;

export interface Interest {
  /** The rate of each row's year. */
  rate(table: PeriodTable): Formula;
  readonly level: boolean;
  readonly timing: Timing;
}

export interface Naming {
  /** Sets the columns apart where a table has several bases. */
  readonly prefix?: string;
  readonly group?: string;
}

export function declareWeights(table: PeriodTable, timeline: Timeline, interest: Interest, naming: Naming = {}) {
  const { prefix = "", group = "To the effective date" } = naming;
  const { timing, level } = interest;
  const column = (id: string, label: string, value: Formula, format = DISCOUNT) =>
    table.column(`${prefix}${id}`, label, value, { format, group });
  const rate = level ? interest.rate(table) : column("interest", "Interest rate", interest.rate(table), percent(2));

  const chained = () => {
    const length = table.byRow((period) => timeline.lengthOf(period)).worded("the period's length");
    const growth = column(
      "growth",
      "Growth in period",
      timeline.hasPartYears ? one.plus(rate).toThe(length) : one.plus(rate),
    );
    return table.byRow(({ run }) =>
      run === "past" ? product(growth.onward()) : growth.over(product(growth.toDate())),
    );
  };
  const compounded = () =>
    one.plus(rate).toThe(column("time", "Years", timeline.toEffective(table), number(timeline.hasPartYears ? 3 : 0)));
  const fromStart = column("start_factor", "Factor from start", level ? compounded() : chained());

  const discount = discountAt(rate);
  const weight = (id: string, label: string, side: Side) => {
    const factor = table.byRow((period) =>
      !isWholeYear(period)
        ? fromStart.times(discount.toThe(timeline.lengthOf(period).over(2).worded("(half the part's length)")))
        : fromStart.times(factorAt(timing[side], rate, discount, timing)),
    );
    return column(id, label, factor);
  };
  const both = timing.premiums === timing.claims ? weight("factor", "Factor", "claims") : undefined;
  return {
    fromStart,
    premiums: both ?? weight("premium_factor", "Premium factor", "premiums"),
    claims: both ?? weight("claim_factor", "Claim factor", "claims"),
  };
}

/** Values a column of amounts. The tests are written once against this, for the filed basis and for each sensitivity. */
export interface Valuer {
  value(amounts: Column, side: Side, part: Part): Formula;
  /** Gives a result a name of its own. */
  keep(id: string, label: string, value: Formula): Formula;
}

/** Shows its work: each valued amount is a column of the table, and each result a figure. */
export class TabulatedValuer implements Valuer {
  /** The results that were kept, in order. */
  readonly figures: Figure[] = [];
  private readonly valued = new Map<Column, Column>();

  constructor(
    private readonly book: Book,
    private readonly table: PeriodTable,
    private readonly weights: Weights,
    private readonly address: string,
    private readonly caption: (label: string) => string = (label) => label,
  ) {}

  column(amounts: Column, side: Side, label = amounts.label, group = "Value at effective date"): Column {
    const column =
      this.valued.get(amounts) ??
      this.table.amount(`${amounts.id}_value`, label, amounts.times(this.weights[side]), { group });
    this.valued.set(amounts, column);
    return column;
  }

  /** Takes a column that the table already has as the value of some amounts. */
  adopt(amounts: Column, value: Column): void {
    this.valued.set(amounts, value);
  }

  value(amounts: Column, side: Side, part: Part): Formula {
    return this.column(amounts, side).at(part);
  }

  keep(id: string, label: string, value: Formula): Formula {
    const figure = this.book.figure(`${this.address}.${id}`, this.caption(label), dollars(), value);
    this.figures.push(figure);
    return figure;
  }
}

/** The same value in one cell. */
export function weightedSum(timeline: Timeline, amounts: Column, weights: Column, part: Part): Formula {
  const keys = timeline.of(part).map(({ key }) => key);
  return sumProduct(amounts.rows(keys, `in the ${part}`), weights.rows(keys, ""));
}
