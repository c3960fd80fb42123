/** Data that can be computed, but would distort a ratio unseen. */

import { longMonth, type Months, yearOfMonth } from "../../actuarial/periods.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { added, groupBy, ZERO } from "../../sheet/index.js";
import type { Projection } from "../pricing/projection.js";
import {
  type ExperienceRecord,
  groupKey,
  isOpened,
  type Opening,
  openingBalances,
  premiumOf,
  type Records,
} from "./records.js";
import { durationOf } from "./slices.js";
import { accrualsOf, balanceColumnsOf, balancesOf, type Sources } from "./sources.js";
import type { Study } from "./years.js";

export interface Books {
  readonly records: Records;
  readonly opening: Opening | undefined;
  readonly sources: Sources;
  readonly by: readonly string[];
  readonly period: Study["period"];
  readonly years: readonly number[];
}

const nameOf = ({ values }: ExperienceRecord, columns: readonly string[]) =>
  columns.map((name) => `${name} ${values[name]}`).join(", ");

const holdsBalance = ({ amounts }: ExperienceRecord, sources: Sources) =>
  balanceColumnsOf(sources).some((name) => amounts[name]?.isZero() === false);

/** On whole years, since one month's count may be a correction of another's. */
export function checkCounts({ records }: Books, diagnostics: Diagnostics): void {
  for (const column of ["policies", "claim_count"] as const) {
    const negative = records.rows.find(({ amounts }) => amounts[column]?.lt(0));
    if (negative) diagnostics.report("experience-count", { column }, negative.place);
  }
}

export function checkBalances(books: Books, diagnostics: Diagnostics): void {
  checkOpening(books, diagnostics);
  checkOpeningGroups(books, diagnostics);
  checkSigns(books, diagnostics);
  checkVanishing(books, diagnostics);
}

/** A balance that is not opened falls, whole, on the first year. */
function checkOpening({ records, opening, sources, period, years }: Books, diagnostics: Diagnostics): void {
  const used = balancesOf(sources);
  const unused = openingBalances(opening).filter((name) => !used.includes(name));
  if (unused.length) diagnostics.report("opening-unused", { balances: unused }, opening?.place);

  const [first = 1] = years;
  const seasoned = records.rows.some(
    (row) => row.year === first && durationOf({ period }, row) > 1 && holdsBalance(row, sources),
  );
  const absent = used.filter((name) => !isOpened(opening, name));
  if (seasoned && absent.length)
    diagnostics.report("opening-absent", { balances: absent, first }, opening?.place ?? records.place);
}

function checkOpeningGroups({ records, opening, sources, by, years }: Books, diagnostics: Diagnostics): void {
  if (!opening || !("rows" in opening)) return;
  const keysOf = ({ rows }: Records) => new Set(rows.map(({ values }) => groupKey(values, by)));
  const [closed, opened] = [keysOf(records), keysOf(opening)];
  const strays = opening.rows.filter(({ values }) => !closed.has(groupKey(values, by)));
  for (const row of strays) diagnostics.report("opening-group", { group: nameOf(row, by) }, row.place);
  const unopened = records.rows.filter(
    (row) => row.year === years[0] && !opened.has(groupKey(row.values, by)) && holdsBalance(row, sources),
  );
  const groups = [...new Set(unopened.map((row) => nameOf(row, by)))];
  if (groups.length && !strays.length) diagnostics.report("opening-group-absent", { groups }, opening.place);
}

/** A general ledger exports liabilities as negative credits. An active life reserve may truly be negative. */
function checkSigns({ records, sources }: Books, diagnostics: Diagnostics): void {
  const byYear = [...groupBy(records.rows, ({ year }) => year)];
  for (const balance of accrualsOf(sources)) {
    const total = (rows: readonly ExperienceRecord[]) =>
      rows.reduce((sum, { amounts }) => sum.plus(amounts[balance] ?? 0), ZERO);
    const [year, rows] = byYear.find(([, members]) => total(members).lt(0)) ?? [];
    if (year !== undefined) diagnostics.report("balance-negative", { balance, year }, rows?.[0]?.place);
  }
}

/** By policy year, an issue year's rows stop because the study does: `checkCohorts` speaks of that. */
function checkVanishing({ records, sources, by, period, years }: Books, diagnostics: Diagnostics): void {
  const others = by.filter((name) => name !== "issue_year");
  const cohorts = period === "calendar-year" && records.dimensions.includes("issue_year");
  const columns = cohorts ? [...others, "issue_year"] : others;
  const last = years.at(-1) ?? 0;
  const groups = groupBy(records.rows, ({ values }) => groupKey(values, columns));
  const [vanishing, ...more] = [...groups.values()].flatMap((rows) => {
    const given = new Set(rows.map(({ year }) => year));
    return rows.find((row) => row.year < last && !given.has(row.year + 1) && holdsBalance(row, sources)) ?? [];
  });
  if (!vanishing) return;
  const found = { group: nameOf(vanishing, columns), year: vanishing.year, more: more.length };
  diagnostics.report("balance-vanishes", found, vanishing.place);
}

/** A group whose rows stop before the others' has a shorter last year than theirs, and no policies at its end. */
export function checkLastPeriod({ rows, dimensions }: Records, covered: Months, diagnostics: Diagnostics): void {
  const ends = [...groupBy(rows, ({ values }) => groupKey(values, dimensions)).values()].map((all) =>
    all.reduce((latest, row) => (row.months.end > latest.months.end ? row : latest)),
  );
  const [short, ...more] = ends.filter(
    ({ year, months, amounts }) =>
      year === yearOfMonth(covered.end - 1) &&
      months.end < covered.end &&
      (amounts.policies ?? amounts.earned_premium ?? amounts.collected_premium)?.gt(0),
  );
  if (!short) return;
  const [last, end] = [longMonth(short.months.end - 1), longMonth(covered.end - 1)];
  diagnostics.report("months-uneven", { group: nameOf(short, dimensions), last, end, more: more.length }, short.place);
}

/** Policy years add up across issue years only as far as the youngest has run. */
export function checkCohorts({ records, sources, period, years }: Books, priced: boolean, diagnostics: Diagnostics) {
  const balances = balancesOf(sources).length > 0;
  if (period !== "policy-year" || !(balances || priced)) return;
  const ends = [...groupBy(records.rows, ({ values }) => values.issue_year).values()].map((rows) =>
    rows.reduce((latest, row) => (row.year > latest.year ? row : latest)),
  );
  const young = ends.find(({ year }) => year !== years.at(-1));
  if (!young) return;
  const found = { issueYear: Number(young.values.issue_year), year: young.year, balances, priced };
  diagnostics.report("experience-cohorts", found, young.place);
}

/** The projection has no loss ratio after cover ends, or once no premium is paid. `byPremium` if one is applied to premium. */
export function checkPriced(
  study: Study,
  { lossRatio, years }: Projection,
  byPremium: boolean,
  diagnostics: Diagnostics,
) {
  if (study.period === "calendar-year" && !byPremium) return;
  const outside = (duration: number) => years.index.find(duration) === undefined;
  const row = study.ledger.records.rows.find((each) => {
    const duration = durationOf(study, each);
    return outside(duration) || (byPremium && lossRatio.value(duration) === null);
  });
  if (!row) return;
  const duration = durationOf(study, row);
  diagnostics.report("experience-unpriced", { duration, paidUp: !outside(duration) }, row.place);
}

/** A refund can make a row negative. A whole year that is negative takes from the premium of every ratio. */
export function checkPremium({ rows }: Records, diagnostics: Diagnostics): void {
  for (const [year, members] of groupBy(rows, (row) => row.year)) {
    if (!added(members.map(premiumOf)).lt(0)) continue;
    diagnostics.report("premium-year-negative", { year }, members.find((row) => premiumOf(row).lt(0))?.place);
  }
}
