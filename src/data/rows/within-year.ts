/** Tables that keep the months or quarters of a year apart, under `month`, `quarter` or `year` itself. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { groupBy } from "../../sheet/index.js";
import type { Period } from "../types.js";
import { MONTHS_OF_GRAIN, parsePeriod } from "../values/date.js";
import { isBlank } from "../values/field.js";
import type { Group, Tally } from "./tally.js";

const PARTS = { month: 1, quarter: 3 } as const;

/** The field that gives a key its finest period, what it says, and how many months that is. */
export function finestOf({ key }: Group): { name: string; label: string; months: number } {
  for (const [name, usual] of Object.entries(PARTS)) {
    const label = key[name];
    if (typeof label !== "string" || isBlank(label)) continue;
    const period = parsePeriod(/\d{4}/.test(label) ? label : `${label} 2000`);
    const stated = period instanceof Problem || period.grain === "date" ? usual : MONTHS_OF_GRAIN[period.grain];
    return { name, label, months: Math.max(usual, stated) };
  }
  const { label = "", grain = "year" } = (key.year ?? {}) as Partial<Period>;
  return { name: "year", label, months: MONTHS_OF_GRAIN[grain] };
}

/** The groups of each year of each class, where it has several. */
export function dividedYears({ fields, groups }: Tally): Group[][] {
  if (fields.year?.kind !== "period") return [];
  const years = groupBy(groups, ({ key }) =>
    JSON.stringify({ ...key, year: (key.year as Period | undefined)?.year, month: 0, quarter: 0 }),
  );
  return [...years.values()].filter(({ length }) => length > 1);
}
