/**
 * A first or last year that the experience covers only in part. With m months, its premiums and claims fall at its own
 * midpoint, whatever the timing, so f = v^(m / 24), and its closing balances are discounted by v^(m / 12).
 */
import { DISCOUNT, type Factors } from "../../actuarial/interest.js";
import { type Months, monthsIn, monthsOfYear, partYearLabel, sharedMonths } from "../../actuarial/periods.js";
import {
  type ColumnOptions,
  constant,
  type Formula,
  type Operand,
  type RowSpec,
  type Table,
} from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";

interface Covering {
  readonly covered: Months;
}

export const hasPartYears = ({ covered }: Covering): boolean => covered.start % 12 !== 0 || covered.end % 12 !== 0;

/** The months of a year that the experience covers. */
export const coveredIn = ({ covered }: Covering, year: number): Months => sharedMonths(monthsOfYear(year), covered);

/** A row for a table of years, which names its months if it has only some. */
export function yearRow(study: Covering, year: number): { key: number; label?: string } {
  const months = coveredIn(study, year);
  return monthsIn(months) % 12 ? { key: year, label: partYearLabel(months) } : { key: year };
}

/** v and f for each row's year, from the first month that is covered. */
export function factorsOf<Row extends RowSpec>(
  study: Covering & { readonly basis: ValuationBasis },
  table: Table<Row>,
  yearOf: (row: Row) => number,
): Factors {
  const whole = study.basis.factors(table, yearOf);
  if (!hasPartYears(study)) return whole;
  const column = (
    id: string,
    label: string,
    inWholeYear: Operand,
    share: number,
    words: string,
    options?: ColumnOptions,
  ): Formula => {
    const factor = table.byRow((row) => {
      const months = monthsIn(coveredIn(study, yearOf(row)));
      return months === 12 ? inWholeYear : whole.discount.toThe(constant(months).over(12 / share));
    });
    return table.column(id, label, factor.worded(words), { format: DISCOUNT, ...options });
  };
  const flow = (id: string, label: string, side: "premiums" | "claims") =>
    column(
      id,
      label,
      whole[side],
      0.5,
      "the discount from when the amounts fall, which in a part year is its midpoint",
    );
  const both = whole.premiums === whole.claims ? flow("flow_factor", "Interest factor", "claims") : undefined;
  return {
    rate: whole.rate,
    premiums: both ?? flow("premium_factor", "Premium factor", "premiums"),
    claims: both ?? flow("claim_factor", "Claim factor", "claims"),
    discount: column(
      "period_discount",
      "Discount for the period",
      whole.discount,
      1,
      "the discount for the months that are covered",
      { printed: false },
    ),
  };
}
