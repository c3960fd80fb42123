/** A lifetime loss ratio means little if it leaves out part of the lifetime, or joins years that do not belong together. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Form } from "../../filing/form.js";
import type { Figure } from "../../sheet/index.js";
import { type Opening, openingBalances, type Records } from "../experience/records.js";
import type { Future, FutureSource } from "./future.js";
import { changesOf } from "./history.js";
import type { RateStability } from "./rate-stability.js";
import type { RevisionConfig } from "./schema.js";
import { startsYear, yearOfDate } from "./timeline.js";
import type { Lifetime } from "./years.js";

/** The last year's share of all future claims, with interest, above which the years after it are likely to matter. */
const MATERIAL_LAST_YEAR = "0.05";
/** How many times the last actual year's amount the first projected year's may be, or the reverse. */
const LARGEST_JUMP = 2;

export function checkDates(
  { effective, phases }: RevisionConfig,
  lastActual: number,
  { years }: FutureSource,
  diagnostics: Diagnostics,
): void {
  const last = years.at(-1) ?? lastActual;
  if (yearOfDate(effective.value) <= lastActual) {
    diagnostics.report("revision-early", { effective: effective.value, lastActual }, effective.place);
  }
  const late = [effective, ...(phases ?? []).map(({ date }) => date)].find(({ value }) => yearOfDate(value) > last);
  if (late) diagnostics.report("revision-late", { date: late.value, last }, late.place);
}

/** What shows that the form is older than its experience, if anything does. */
export function signOfEarlierYears(
  config: RevisionConfig,
  form: Form | undefined,
  {
    records,
    opening,
    years: [first = 0],
  }: { records: Records; opening: Opening | undefined; years: readonly number[] },
): { sign: string; place: Place } | undefined {
  const issued = form?.first_issued;
  if (issued && yearOfDate(issued.value) < first)
    return { sign: `the form was first issued on ${issued.value}`, place: issued.place };
  const older = records.rows.find(({ values }) => Number(values.issue_year) < first);
  if (older) return { sign: `it has policies issued in ${older.values.issue_year}`, place: older.place };
  const [{ date } = { date: undefined }] = changesOf(config);
  if (date && (yearOfDate(date.value) < first || (yearOfDate(date.value) === first && startsYear(date.value)))) {
    return { sign: `rates changed on ${date.value}`, place: date.place };
  }
  return opening && openingBalances(opening).length
    ? { sign: "it has opening balances", place: opening.place }
    : undefined;
}

export function warnOfJump(
  { totals, timeline }: Lifetime,
  future: Future,
  place: Place,
  diagnostics: Diagnostics,
): void {
  const year = timeline.actualYears.at(-1) ?? 0;
  for (const [name, actual] of [
    ["earned_premium", totals.earned],
    ["incurred_claims", totals.incurred],
  ] as const) {
    const projected = future.columns.get(name);
    const [from, to] = [actual.value(year), projected?.value(year + 1)];
    if (!projected || !from || !to || (to.lte(from.times(LARGEST_JUMP)) && from.lte(to.times(LARGEST_JUMP)))) continue;
    diagnostics.report(
      "future-jump",
      { column: name, year, from: actual.text(year), to: projected.text(year + 1) },
      place,
    );
  }
}

export function warnOfShortFuture(
  lastShare: Figure,
  { years, place }: FutureSource,
  diagnostics: Diagnostics,
): boolean {
  const short = lastShare.value?.gt(MATERIAL_LAST_YEAR) ?? false;
  if (short) diagnostics.report("future-short", { last: years.at(-1) ?? 0, share: lastShare.text }, place);
  return short;
}

/** Premium at original rates above the earned premium means a decrease, or columns that do not belong together. */
export function warnOfNegativeLayer(
  { table, ordinary }: RateStability,
  place: Place | undefined,
  diagnostics: Diagnostics,
): void {
  const years = table.rows.filter(({ key }) => ordinary.value(key)?.lt(-1)).map(({ year }) => year);
  if (years.length) diagnostics.report("initial-above-earned", { years: [...new Set(years)] }, place);
}
