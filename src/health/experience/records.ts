/** The experience rows, summed exactly to one record for each period and group. */

import { gapsIn, type Months, monthsOfYear, yearOfMonth } from "../../actuarial/periods.js";
import { LIMITS } from "../../data/limits.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Fields, Rows } from "../../data/types.js";
import { parseState } from "../../data/values/state.js";
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Given, type Reading, type RowsConfig, sourceOf } from "../../filing/index.js";
import { type Decimal, span, ZERO } from "../../sheet/index.js";
import { endedAt, monthsOfRows, periodFields } from "./months.js";
import {
  AMOUNTS,
  type Amount,
  BALANCES,
  type Balance,
  type ExperienceConfig,
  ISSUE_YEAR,
  STATE,
  YEAR,
} from "./schema.js";

/** A value for each column that the rows are split by: those of `by`, `state` and `issue_year`. */
export type Group = Readonly<Record<string, string | number | undefined>>;

export interface ExperienceRecord {
  readonly key: number;
  /** 0 for an opening balance. */
  readonly year: number;
  /** The months that it covers. A policy year is counted as a calendar year would be. */
  readonly months: Months;
  readonly values: Group;
  readonly amounts: Readonly<Partial<Record<Amount, Decimal>>>;
  readonly place: Place;
  readonly count: number;
}

export interface Records {
  readonly rows: readonly ExperienceRecord[];
  readonly amounts: readonly Amount[];
  readonly dimensions: readonly string[];
  readonly description: string;
  readonly place: Place;
}

export type Opening =
  Records | { readonly scalars: Readonly<Partial<Record<Balance, Given<Decimal>>>>; readonly place: Place };

const FIRST_CALENDAR_YEAR = 1800;

export const groupKey = (group: Group, dimensions: readonly string[]): string =>
  JSON.stringify(dimensions.map((name) => group[name]));

/** The columns to drill down by, and the classes of other sections, which are read where the data has them. */
export interface Splits {
  readonly by: readonly string[];
  readonly classes: readonly string[];
}

/** A ledger is split by state only when something will use that. */
export function dimensionFields(rows: RowsConfig, { by, classes }: Splits, { header, has }: Reading): Fields {
  const named = by.map((name) => [name, { kind: name === "issue_year" ? "year" : "text" }]);
  return {
    ...Object.fromEntries(classes.map((name) => [name, { kind: "text", optional: true }])),
    issue_year: ISSUE_YEAR,
    ...(has("revision") && { state: { ...STATE, blank: true } }),
    ...((header?.states || Array.isArray(rows)) && { state: STATE }),
    ...Object.fromEntries(named),
  };
}

export function recordsOf(
  read: Rows<Fields>,
  dimensionNames: readonly string[],
  { diagnostics }: Reading,
  spans?: readonly Months[],
): Records {
  const dimensions = dimensionNames.filter((name) => read.present.has(name));
  const unknownStates = new Map<string, Place>();
  const rows = read.rows.map(({ values, place, count }, i): ExperienceRecord => {
    const group = Object.fromEntries(dimensions.map((name) => [name, values[name] as Group[string]]));
    if (typeof group.state === "string") {
      const code = parseState(group.state);
      if (!(code instanceof Problem)) group.state = code;
      else if (!unknownStates.has(group.state)) unknownStates.set(group.state, place);
    }
    const months = spans?.[i] ?? monthsOfYear(Number(values.year ?? 0));
    return {
      key: i + 1,
      year: yearOfMonth(months.start),
      months,
      values: group,
      amounts: values as ExperienceRecord["amounts"],
      place,
      count,
    };
  });
  const [firstUnknown] = unknownStates.values();
  if (firstUnknown) diagnostics.report("experience-state", { values: [...unknownStates.keys()] }, firstUnknown);
  const amounts = (Object.keys(AMOUNTS) as Amount[]).filter((name) => read.present.has(name));
  return { rows, amounts, dimensions, description: read.description, place: read.place };
}

export async function readRecords(config: ExperienceConfig, { by, classes }: Splits, context: Reading) {
  const { diagnostics } = context;
  const dimensions = dimensionFields(config.data, { by, classes }, context);
  const byCalendar = config.period.value === "calendar-year";
  const periods = byCalendar ? periodFields(config.data) : { year: YEAR };
  const completed = config.incurred_from && { incurred_claims: { ...AMOUNTS.incurred_claims, blank: true } };
  const fields = { ...periods, ...dimensions, ...AMOUNTS, ...completed } as Fields;
  const read = await sumRows(sourceOf(config.data), fields, context);
  if (config.through && !byCalendar) {
    const why = "Only a calendar year can end at a month. Use period: calendar-year.";
    diagnostics.report("keys-conflict", { keys: ["through", "policy-year"], why }, config.through.place);
  }
  const given = read && byCalendar ? monthsOfRows(read.rows, diagnostics) : undefined;
  const spans = given && endedAt(given, config, diagnostics);
  if (!read || (byCalendar && !spans)) return undefined;
  const before = diagnostics.errorCount;
  const records = withWholeMembers(recordsOf(read, Object.keys(dimensions), context, spans), diagnostics);
  const years = yearsOf(records, config.period.value, context);
  const groups = new Set(records.rows.map(({ values }) => groupKey(values, by))).size;
  if (groups > LIMITS.groups) diagnostics.report("experience-groups", { groups, limit: LIMITS.groups }, records.place);
  const total = records.rows.find(({ values }) => by.some((name) => values[name] === "total"));
  if (total) diagnostics.report("experience-group-total", {}, total.place);
  checkValues(records, diagnostics);
  const covered = records.rows
    .map(({ months }) => months)
    .reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
  return diagnostics.errorCount > before ? undefined : { records, years, covered };
}

/** A cost per member month would be overstated if only some of the business had its members counted. */
function withWholeMembers(records: Records, diagnostics: Diagnostics): Records {
  const lacking =
    records.amounts.includes("member_months") && records.rows.find(({ amounts }) => !amounts.member_months);
  if (!lacking) return records;
  diagnostics.report("member-months-partial", {}, lacking.place);
  return { ...records, amounts: records.amounts.filter((name) => name !== "member_months") };
}

function checkValues(records: Records, diagnostics: Diagnostics): void {
  const undated = records.rows.find(
    ({ year, values }) => year >= FIRST_CALENDAR_YEAR && Number(values.issue_year) < FIRST_CALENDAR_YEAR,
  );
  if (undated)
    diagnostics.report("experience-issue-year", { issueYear: Number(undated.values.issue_year) }, undated.place);
  const early = records.rows.find(
    ({ year, values }) => year >= FIRST_CALENDAR_YEAR && Number(values.issue_year) > year,
  );
  if (early)
    diagnostics.report(
      "experience-before-issue",
      { year: early.year, issueYear: Number(early.values.issue_year) },
      early.place,
    );
}

function yearsOf({ rows, place }: Records, period: string, { diagnostics }: Reading): number[] {
  const fits = (year: number) =>
    period === "policy-year" ? year >= 1 && year <= LIMITS.projectionYears : year >= FIRST_CALENDAR_YEAR;
  const stray = rows.find(({ year }) => !fits(year));
  if (stray) {
    diagnostics.report("experience-period", { year: stray.year, period }, stray.place);
    return [];
  }
  const given = new Set(rows.map(({ year }) => year));
  const years = span(Math.min(...given), Math.max(...given));
  const missing = gapsIn(given);
  if (missing.length) diagnostics.report("years-missing", { years: missing }, place);
  else if (years.length > LIMITS.projectionYears) {
    diagnostics.report("years-too-many", { years: years.length, limit: LIMITS.projectionYears }, place);
  }
  return years;
}

/** The balances that are not zero before the first year. */
export function openingBalances(opening: Opening | undefined): Balance[] {
  return (Object.keys(BALANCES) as Balance[]).filter((name) =>
    opening && "scalars" in opening
      ? opening.scalars[name]?.value.isZero() === false
      : opening?.rows.some(({ amounts }) => amounts[name]?.isZero() === false),
  );
}

/** Whether the filing gives the balance at all, if only as zero. */
export function isOpened(opening: Opening | undefined, name: Balance): boolean {
  return opening !== undefined && ("scalars" in opening ? name in opening.scalars : opening.amounts.includes(name));
}

/** Earned premium, or collected premium in a ledger of cash: for the checks and shares that need only its size. */
export const premiumOf = ({ amounts }: ExperienceRecord) => amounts.earned_premium ?? amounts.collected_premium ?? ZERO;
