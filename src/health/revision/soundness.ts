/** A lifetime loss ratio means little if it leaves out part of the lifetime, or joins years that do not belong together. */
import { longMonth, type Months, periodName, yearOfMonth } from "../../actuarial/periods.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Form } from "../../filing/form.js";
import type { Figure } from "../../sheet/index.js";
import { type Opening, openingBalances, type Records } from "../experience/records.js";
import type { FutureSource } from "./future-input.js";
import { changesOf } from "./history-input.js";
import type { RateStability } from "./rate-stability.js";
import type { RevisionConfig } from "./schema.js";
import { monthOfDate, yearOfDate } from "./timeline.js";

/** The last year's share of all future claims, with interest, above which the years after it are likely to matter. */
const MATERIAL_LAST_YEAR = "0.05";

export function checkDates(
  { effective, phases }: RevisionConfig,
  covered: Months,
  { years }: FutureSource,
  diagnostics: Diagnostics,
): void {
  const last = years.at(-1) ?? 0;
  if (monthOfDate(effective.value) < covered.end) {
    diagnostics.report(
      "revision-early",
      { effective: effective.value, last: longMonth(covered.end - 1) },
      effective.place,
    );
  }
  const late = [effective, ...(phases ?? []).map(({ date }) => date)].find(({ value }) => yearOfDate(value) > last);
  if (late) diagnostics.report("revision-late", { date: late.value, last }, late.place);
}

/** What shows that the form is older than its experience, if anything does. */
export function signOfEarlierYears(
  config: RevisionConfig,
  form: Form | undefined,
  { records, opening, covered }: { records: Records; opening: Opening | undefined; covered: Months },
): { first: string; sign: string; place: Place } | undefined {
  const year = yearOfMonth(covered.start);
  const found = (sign: string, place: Place) => ({
    first: covered.start % 12 ? longMonth(covered.start) : String(year),
    sign,
    place,
  });
  const issued = form?.first_issued;
  if (issued && monthOfDate(issued.value) < covered.start)
    return found(`the form was first issued on ${issued.value}`, issued.place);
  const older = records.rows.find(({ values }) => Number(values.issue_year) < year);
  if (older) return found(`it has policies issued in ${older.values.issue_year}`, older.place);
  const date = changesOf(config)[0]?.date;
  if (date && date.value <= `${periodName(covered.start, 1)}-01`)
    return found(`rates changed on ${date.value}`, date.place);
  return opening && openingBalances(opening).length ? found("it has opening balances", opening.place) : undefined;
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
