/** Adding records together. Amounts add up over time; a balance or a count is that at the end of the year's last period. */
import type { Months } from "../../actuarial/periods.js";
import { groupBy, ZERO } from "../../sheet/index.js";
import { coveredIn } from "./part-years.js";
import { type ExperienceRecord, groupKey, type Records } from "./records.js";
import { type Amount, isAtDate } from "./schema.js";

/** One record for all those of a group and period. */
export function combined(records: Records, rows: readonly ExperienceRecord[]): Records {
  const added = (a: ExperienceRecord, b: ExperienceRecord): ExperienceRecord => ({
    ...a,
    count: a.count + b.count,
    amounts: Object.fromEntries(
      records.amounts.map((name) => [name, a.amounts[name]?.plus(b.amounts[name] ?? 0) ?? b.amounts[name]]),
    ),
  });
  const keyOf = ({ values, months }: ExperienceRecord) =>
    `${groupKey(values, records.dimensions)}${months.start} ${months.end}`;
  return {
    ...records,
    rows: [...groupBy(rows, keyOf).values()].map((all, i) => ({ ...all.reduce(added), key: i + 1 })),
  };
}

/** Whether a record's balances and counts are those that close its year. */
export const closesYear = ({ year, months }: ExperienceRecord, covered: Months): boolean =>
  months.end >= coveredIn({ covered }, year).end;

/** With the months and quarters of the years before `keptFrom` made into years. */
export function inYears(records: Records, covered: Months, keptFrom = Number.POSITIVE_INFINITY): Records {
  const asYear = (row: ExperienceRecord): ExperienceRecord => {
    const amount = (name: Amount) => [name, isAtDate(name) ? ZERO : row.amounts[name]];
    const amounts = closesYear(row, covered) ? row.amounts : Object.fromEntries(records.amounts.map(amount));
    return { ...row, amounts, months: coveredIn({ covered }, row.year) };
  };
  return combined(
    records,
    records.rows.map((row) => (row.year < keptFrom ? asYear(row) : row)),
  );
}
