/**
 * A first or last year that the experience covers only in part. With m months, its premiums and claims fall at its own
 * midpoint, whatever the timing, so f = v^(m / 24), and its closing balances are discounted by v^(m / 12).
 */
import { DISCOUNT, type Factors } from "../../actuarial/interest.js";
import { type Months, monthsIn, monthsOfYear, partYearLabel, sharedMonths } from "../../actuarial/periods.js";
import { constant, type Formula, type Operand, type RowSpec, type Table } from "../../sheet/index.js";
import type { Study } from "./study.js";

type Covering = Pick<Study, "covered">;

export const hasPartYears = ({ covered }: Covering): boolean => covered.start % 12 !== 0 || covered.end % 12 !== 0;

/** The months of a year that the experience covers. */
export const coveredIn = ({ covered }: Covering, year: number): Months => sharedMonths(monthsOfYear(year), covered);

/** A row for a table of years, which names its months if it has only some. */
export function yearRow(study: Covering, year: number): { key: number; label?: string } {
  const months = coveredIn(study, year);
  return monthsIn(months) % 12 ? { key: year, label: partYearLabel(months) } : { key: year };
}

/** v and f for each row's year, from the first month that is covered. */
export function factorsOf<Row extends RowSpec>(study: Study, table: Table<Row>, yearOf: (row: Row) => number): Factors {
  const whole = study.basis.factors(table, yearOf);
  if (!hasPartYears(study)) return whole;
  const column = (id: string, label: string, inWholeYear: Operand, share: number, words: string): Formula => {
    const factor = table.byRow((row) => {
      const months = monthsIn(coveredIn(study, yearOf(row)));
      return months === 12 ? inWholeYear : whole.discount.toThe(constant(months).over(12 / share));
    });
    return table.column(id, label, factor.worded(words), { format: DISCOUNT, group: "Interest factor" });
  };
  const flow = (id: string, label: string, side: "premiums" | "claims") =>
    column(id, label, whole[side], 0.5, `the discount from when ${side} fall, which is the midpoint of a part year`);
  const premiums = flow("premium_factor", "Premium", "premiums");
  return {
    rate: whole.rate,
    premiums,
    claims: flow("claim_factor", "Claims", "claims"),
    discount: column("period_discount", "Period", whole.discount, 1, "the discount for the months that are covered"),
  };
}
