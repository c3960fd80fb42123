/** Earlier rate changes, and past premium restated to current rates. Tennessee rule 0780-01-92-.05 asks for both. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import {
  type Book,
  type Column,
  constant,
  DATE,
  FACTOR,
  type Formula,
  inYears,
  later,
  one,
  RATIO,
  span,
} from "../../sheet/index.js";
import { type ExperienceYears, type Study, yearTable } from "../experience/years.js";
import { CHANGE, dateEntry, type Request, type Step, warnOfLargeChange } from "./request.js";
import type { RevisionConfig } from "./schema.js";
import { declareReach } from "./steps.js";
import { IN_YEARS, type Timeline, yearOfDate } from "./timeline.js";
import type { Values } from "./years.js";

export function changesOf({ history }: RevisionConfig) {
  return Array.isArray(history) ? history.toSorted((a, b) => a.date.value.localeCompare(b.date.value)) : [];
}

export function checkHistory(config: RevisionConfig, diagnostics: Diagnostics): void {
  const changes = changesOf(config);
  for (const [i, { date, change }] of changes.entries()) {
    warnOfLargeChange(change, diagnostics);
    if (date.value >= config.effective.value) {
      diagnostics.report("history-late", { date: date.value, effective: config.effective.value }, date.place);
    } else if (date.value === changes[i - 1]?.date.value) {
      diagnostics.report("history-twice", { date: date.value }, date.place);
    }
  }
}

export type History = NonNullable<ReturnType<typeof declareHistory>>;

export function declareHistory(book: Book, config: RevisionConfig, timeline: Timeline, request: Request) {
  const rows = changesOf(config).map((change, i) => ({ ...change, key: i + 1 }));
  if (!rows.length) return undefined;
  const table = book.table("revision.history", { title: "Earlier rate changes", key: ["number", "No."], rows });
  const date = table.input("date", "Date", (row) => dateEntry(row.date), { format: DATE });
  const change = table.input("change", "Change", (row) => row.change, { format: CHANGE });
  const level: Column = table.column(
    "level",
    "Rate level",
    later(() => level.previous(1).times(one.plus(change))),
  );
  const size = table.column("added", "Added to the level", level.minus(level.previous(1)));
  const point = table.column("point", "Date in years", inYears(date).worded("the date, counted by months"), {
    format: IN_YEARS,
  });

  // A change made just before the effective date has reached every policy by the end of the next year.
  const settled = yearOfDate(timeline.effective) + 1;
  const stretches = span(timeline.actualYears[0] ?? settled, settled).map((key) => ({
    key,
    start: constant(key),
    length: one,
  }));
  const name = { id: "revision.history_by_year", title: "Rate levels by year" };
  const reach = declareReach(book, name, stretches, { table, point, size }, request.takesEffect);
  const current = book.figure("revision.current_level", "Current rate level", FACTOR, level.last());
  const figure = (id: string, label: string, value: Formula) => book.figure(`revision.${id}`, label, CHANGE, value);
  return {
    table,
    current,
    steps: rows.map((row): Step => ({ date: date.at(row.key), change: change.at(row.key) })),
    /** The average rate level of a year's earned premium, with the original rates as 1. */
    averageIn: (year: number): Formula =>
      (year > settled ? current : one.plus(reach(year))).worded("the year's average rate level (workbook)"),
    figures: [
      current,
      figure("earlier_changes", "All earlier changes together", current.minus(1)),
      figure(
        "cumulative_change",
        "All changes together, with the requested one",
        current.times(one.plus(request.increase)).minus(1),
      ),
    ],
  };
}

export function declareRestatement(study: Study, totals: ExperienceYears, history: History, values: Values) {
  const { book, years } = study;
  const table = yearTable(study, "revision.restated", "Experience at current rates", years);
  const earned = table.amount("earned_premium", "Earned premium", totals.earned);
  const average = table.column(
    "rate_level",
    "Average rate level",
    table.byRow(({ key }) => history.averageIn(key)),
  );
  const restated = table.amount("premium", "Premium at current rates", earned.times(history.current).over(average));
  const claims = table.amount("incurred_claims", "Incurred claims", totals.incurred);
  table.ratio("actual_loss_ratio", "As earned", claims, earned, { group: "Loss ratio" });
  const ratio = table.ratio("loss_ratio", "At current rates", claims, restated, { group: "Loss ratio" });
  const added = table.amount(
    "added_value",
    "Value of premium added",
    restated.minus(earned).times(values.weights.premiums),
  );
  const lifetime = values.claims.total().over(values.premium.total().plus(added.total()));
  const label = "Lifetime loss ratio with the experience at current rates";
  return { table, ratio, lifetime: book.figure("revision.restated.lifetime_loss_ratio", label, RATIO, lifetime) };
}
