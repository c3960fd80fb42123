/**
 * The form's lifetime as periods: calendar years, cut where the experience starts and ends, and at the effective date.
 */
import {
  type Months,
  monthsIn,
  monthsOfYear,
  partYearLabel,
  sharedMonths,
  yearOfMonth,
} from "../../actuarial/periods.js";
import {
  type Book,
  constant,
  dateConstant,
  type Figure,
  type Formula,
  inYears,
  longDate,
  POINT_IN_YEARS,
  type SummaryRow,
  span,
  type Table,
} from "../../sheet/index.js";
import { coveredIn } from "../experience/part-years.js";

export type Part = "past" | "future";

export interface Period {
  readonly key: string | number;
  readonly label?: string;
  readonly run: Part;
  readonly year: number;
  /** The months of its year that are experience, or else those that are projected. */
  readonly months: Months;
  /** It is one side of the effective date, and so only a share of those months. */
  readonly split: boolean;
  /** It is experience, and not an estimate or a projection. */
  readonly actual: boolean;
}

export type PeriodTable = Table<Period>;

export const yearOfDate = (isoDate: string): number => Number(isoDate.slice(0, 4));
export const monthOfDate = (isoDate: string): number => yearOfDate(isoDate) * 12 + Number(isoDate.slice(5, 7)) - 1;
export const startsYear = (isoDate: string): boolean => isoDate.endsWith("-01-01");
export const isWholeYear = ({ split, months }: Period): boolean => !split && monthsIn(months) === 12;

/** A number of months, in years. */
export const yearsIn = (months: number): Formula => (months % 12 ? constant(months).over(12) : constant(months / 12));

/** The start of a month as a point in years. */
export const pointOf = (month: number): Formula =>
  constant(yearOfMonth(month)).plus(month % 12 ? yearsIn(month % 12) : 0);

/** The months of a year that come after the experience. */
export const projectedIn = (year: number, covered: Months): Months =>
  sharedMonths(monthsOfYear(year), { start: covered.end, end: Number.POSITIVE_INFINITY });

function periodsOf(covered: Months, last: number, effective: string): Period[] {
  const turn = monthOfDate(effective);
  const day = longDate(effective).replace(/^(...)\w* (\d+),.*/, "$1 $2");
  const labelled = (months: Months) => ({ months, ...(monthsIn(months) < 12 && { label: partYearLabel(months) }) });
  const actual = span(yearOfMonth(covered.start), yearOfMonth(covered.end - 1)).map(
    (year): Period => ({
      key: year,
      year,
      run: "past",
      split: false,
      actual: true,
      ...labelled(coveredIn({ covered }, year)),
    }),
  );
  const projected = span(yearOfMonth(covered.end), last).flatMap((year): Period[] => {
    const months = projectedIn(year, covered);
    const whole = { year, split: false, actual: false, ...labelled(months) };
    const key = monthsIn(months) < 12 ? `${year}-rest` : year;
    if (months.end <= turn) return [{ ...whole, key, run: "past" }];
    if (months.start > turn || (months.start === turn && effective.endsWith("-01")))
      return [{ ...whole, key, run: "future" }];
    const before = monthsIn(months) < 12 ? `${year} (rest, before ${day})` : `${year} (before ${day})`;
    return [
      { ...whole, key: `${year}-before`, label: before, run: "past", split: true },
      { ...whole, key: `${year}-after`, label: `${year} (from ${day})`, run: "future", split: true },
    ];
  });
  return [...actual, ...projected];
}

export class Timeline {
  readonly periods: readonly Period[];
  readonly actualYears: readonly number[];
  /** The first is also the last actual year, where the experience ends within it. */
  readonly projectedYears: readonly number[];
  /** The effective date as a point in years. It shapes the tables, so the workbook cannot change it. */
  readonly point: Figure;

  constructor(
    readonly book: Book,
    readonly effective: string,
    /** The months of the experience. */
    readonly covered: Months,
    lastYear: number,
  ) {
    this.periods = periodsOf(covered, lastYear, effective);
    this.actualYears = this.periods.filter(({ actual }) => actual).map(({ year }) => year);
    this.projectedYears = span(yearOfMonth(covered.end), lastYear);
    const point = inYears(dateConstant(effective)).worded(`${longDate(effective)}, counted by months`);
    this.point = book.figure("revision.effective_point", "Effective date", POINT_IN_YEARS, point);
  }

  get isSplit(): boolean {
    return this.periods.some(({ split }) => split);
  }

  get hasPartYears(): boolean {
    return !this.periods.every(isWholeYear);
  }

  of(part: Part): Period[] {
    return this.periods.filter(({ run }) => run === part);
  }

  /** A row for each period, with subtotals `past` and `future` and a lifetime `total`. */
  table(id: string, title: string, options: { future?: boolean; detail?: boolean; sheet?: string } = {}): PeriodTable {
    const { future, ...rest } = options;
    const subtotal = (key: Part, label: string): SummaryRow => ({ key, label, summary: "subtotal" });
    const ahead = [...this.of("future"), subtotal("future", "Future")];
    const rows = future ? ahead : [...this.of("past"), subtotal("past", "Past"), ...ahead];
    return this.book.table<Period>(id, {
      title,
      key: ["year", "Year"],
      rows,
      total: future ? undefined : "Lifetime",
      ...rest,
    });
  }

  /** As a point in years. */
  startOf({ split, run, months }: Period): Formula {
    return split && run === "future" ? this.point : pointOf(months.start);
  }

  /** In years. */
  lengthOf({ split, run, months }: Period): Formula {
    if (!split) return yearsIn(monthsIn(months));
    return run === "past" ? this.point.minus(pointOf(months.start)) : pointOf(months.end).minus(this.point);
  }

  /** How much of its year's projected amounts a period takes: they are spread evenly over the months. */
  shareOf(period: Period): Formula | 1 {
    if (!period.split) return 1;
    return monthsIn(period.months) === 12
      ? this.lengthOf(period)
      : this.lengthOf(period).over(yearsIn(monthsIn(period.months)));
  }

  /** The years from the start of each period to the effective date: negative in the future. */
  toEffective(table: PeriodTable): Formula {
    return table
      .byRow((period) => this.point.minus(isWholeYear(period) ? table.key : this.startOf(period)))
      .worded("the years from the start of the period to the effective date");
  }
}
