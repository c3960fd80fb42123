/** The amounts of the whole block or of one of its classes, in a year and in the latest twelve months. */
import { classKey } from "../../actuarial/classes.js";
import { type Months, monthsIn, monthsText } from "../../actuarial/periods.js";
import { formula } from "../../sheet/formulas/formula.js";
import { type Column, constant, type Formula, groupBy, lift, sum, zero } from "../../sheet/index.js";
import { coveredIn } from "./part-years.js";
import type { Group } from "./records.js";
import type { Amount } from "./schema.js";
import { declareSlices } from "./slices.js";
import { accrualsOf, LABELS } from "./sources.js";
import type { Study } from "./study.js";
import type { ExperienceYears } from "./years.js";

export interface Portions {
  inYear(name: Amount, year: number, group: Group): Formula;
  /** With its balances adjusted for interest, valued at the start of the year. */
  atStart(side: "premiums" | "claims", year: number, group: Group): Formula;
  /** A year's worth, from the latest twelve months or as many as there are. */
  latest(name: Amount, group: Group): Formula;
}

export const latestMonths = ({ covered }: Pick<Study, "covered">): Months => ({
  start: Math.max(covered.end - 12, covered.start),
  end: covered.end,
});

/** Whether the records of the year before a last part year can be cut where the latest twelve months begin. */
export function cutsCleanly({ covered, ledger, sources }: Study): boolean {
  const { start } = latestMonths({ covered });
  if (start % 12 === 0 || start === covered.start) return true;
  const { rows } = ledger.records;
  const held = (name: Amount, at?: number) =>
    rows.some(({ months, amounts }) => (at ?? months.end) === months.end && amounts[name]?.isZero() === false);
  const straddles = rows.some(({ months }) => months.start < start && months.end > start);
  return !straddles && accrualsOf(sources).every((name) => held(name, start) || !held(name));
}

function ofWhole(totals: ExperienceYears): Omit<Portions, "latest"> {
  const { table, sums } = totals;
  const columns: Partial<Record<Amount, Column>> = { earned_premium: totals.earned, incurred_claims: totals.incurred };
  return {
    inYear: (name, year) =>
      columns[name]?.at(year) ?? formula(() => sums.of(name).term({ table, row: table.index.get(year) })),
    atStart: (side, year) => (side === "premiums" ? totals.premiumAtStart : totals.claimsAtStart).at(year),
  };
}

function ofClasses(study: Study, totals: ExperienceYears, classes: readonly string[]): Omit<Portions, "latest"> {
  const slices = declareSlices(study, totals, "class", classes);
  const { table } = slices;
  const keys = groupBy(table.rows, ({ values, year }) => `${classKey(classes, values)} ${year}`);
  const columns = new Map<Amount, Column>([
    ["earned_premium", slices.earned],
    ["incurred_claims", slices.incurred],
  ]);
  for (const name of ["initial_premium", "exceptional_premium", "expected_claims"] as const) {
    if (study.ledger.has(name)) columns.set(name, table.amount(name, LABELS[name], slices.sums.of(name)));
  }
  const cell = (column: Column | undefined, year: number, group: Group) => {
    const [row] = keys.get(`${classKey(classes, group)} ${year}`) ?? [];
    return row && column ? column.at(row.key) : zero;
  };
  return {
    inYear: (name, year, group) => cell(columns.get(name), year, group),
    atStart: (side, year, group) =>
      cell(side === "premiums" ? slices.premiumValue : slices.claimValue, year, group).over(totals.discount.at(year)),
  };
}

export function declarePortions(study: Study, totals: ExperienceYears, classes: readonly string[]): Portions {
  const { ledger, sources, covered, years } = study;
  const yearly = classes.length ? ofClasses(study, totals, classes) : ofWhole(totals);
  const last = years.at(-1) ?? 0;
  const latest = latestMonths(study);
  const [inLast, inPrior] = [coveredIn(study, last), coveredIn(study, last - 1)];
  const clean = cutsCleanly(study);
  const byGroup = groupBy(ledger.records.rows, ({ values }) => classKey(classes, values));

  /** The months of the year before that complete the twelve, with the movement of their balances. */
  const completing = (name: Amount, group: Group): Formula => {
    const whole = yearly.inYear(name, last - 1, group);
    if (latest.start === covered.start) return whole;
    if (!clean) return whole.times(constant(12 - monthsIn(inLast)).over(monthsIn(inPrior)));
    const rows = byGroup.get(classKey(classes, group)) ?? [];
    const total = (amount: Amount, wanted: (months: Months) => boolean) => {
      const keys = rows.filter(({ months }) => wanted(months)).map(({ key }) => key);
      return sum(ledger.column(amount).rows(keys, `in ${monthsText({ start: latest.start, end: inPrior.end })}`));
    };
    const side = name === "earned_premium" ? sources.premium : name === "incurred_claims" ? sources.claims : undefined;
    return (side?.balances ?? []).reduce(
      (amount, { name: balance, adds }) => {
        const at = (month: number) => total(balance, ({ end }) => end === month);
        const rise = at(inPrior.end).minus(at(latest.start));
        return adds ? amount.plus(rise) : amount.minus(rise);
      },
      total(side?.flow ?? name, ({ start, end }) => start >= latest.start && end <= inPrior.end),
    );
  };
  return {
    ...yearly,
    latest(name, group) {
      const own = yearly.inYear(name, last, group);
      if (monthsIn(inLast) === 12) return own;
      const total = latest.start < inLast.start ? own.plus(completing(name, group)) : own;
      const year = monthsIn(latest) < 12 ? total.times(lift(12).over(monthsIn(latest))) : total;
      return year.worded(`the experience of ${monthsText(latest)}${monthsIn(latest) < 12 ? ", scaled to a year" : ""}`);
    },
  };
}
