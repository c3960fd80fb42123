/**
 * Earlier rate changes, as rate levels with the original rates at 1. A period's average level is 1 plus, for each change,
 * what it added to the level times the share of the period's premium that it had reached.
 */
import { type ClassValues, classesUsedBy, classKey, forClass, leavesOf } from "../../actuarial/classes.js";
import { type Months, monthsIn, monthsOfYear, monthsText, yearOfMonth } from "../../actuarial/periods.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { captionOf } from "../../filing/index.js";
import { inYearsWhileInOrder } from "../../sheet/formulas/date-order.js";
import {
  type Column,
  DATE,
  dateConstant,
  FACTOR,
  type Formula,
  later,
  max,
  one,
  POINT_IN_YEARS,
  span,
} from "../../sheet/index.js";
import { latestMonths } from "../experience/portions.js";
import { type Cell, cellsOf, classWords } from "./cells.js";
import { CHANGE, dateEntry, type Step } from "./request.js";
import { warnOfLargeChange } from "./request-input.js";
import type { RevisionConfig } from "./schema.js";
import { declareReach } from "./steps.js";
import { pointOf, type Timeline, yearOfDate, yearsIn } from "./timeline.js";

export function changesOf({ history }: RevisionConfig) {
  return Array.isArray(history) ? history.toSorted((a, b) => a.date.value.localeCompare(b.date.value)) : [];
}

export function checkHistory(config: RevisionConfig, diagnostics: Diagnostics): void {
  const changes = changesOf(config);
  for (const [i, { date, change }] of changes.entries()) {
    for (const { value } of leavesOf(change)) warnOfLargeChange(value, diagnostics);
    if (date.value >= config.effective.value) {
      diagnostics.report("history-late", { date: date.value, effective: config.effective.value }, date.place);
    } else if (date.value === changes[i - 1]?.date.value) {
      diagnostics.report("history-twice", { date: date.value }, date.place);
    }
  }
}

/** The rate levels of the block, or of the classes that have had the same changes. */
export interface Levels extends Cell {
  readonly current: Formula;
  /** Over a calendar year, a period of the timeline or the latest twelve months. */
  averageOver(months: Months): Formula;
}

export type History = NonNullable<ReturnType<typeof declareHistory>>;

/** `population` has the classes of everything that will ask for its levels. */
export function declareHistory(config: RevisionConfig, timeline: Timeline, population: readonly ClassValues[]) {
  const { book } = timeline;
  const rows = changesOf(config).map((change, i) => ({ ...change, key: i + 1 }));
  if (!rows.length) return undefined;
  const table = book.table("revision.history", { title: "Earlier rate changes", key: ["number", "No."], rows });
  const date = table.input("date", "Date", (row) => dateEntry(row.date), { format: DATE });
  const classes = [...new Set(rows.flatMap(({ change }) => classesUsedBy(change)))];
  const working = classes.length ? ({ printed: false } as const) : {};

  const chains = cellsOf(population, classes).map((cell) => {
    const group = captionOf(classWords(cell.classes)) || undefined;
    const id = (name: string) => [name, ...Object.values(cell.classes)].join("_");
    const change = table.input(id("change"), "Change", (row) => forClass(row.change, cell.classes), {
      format: CHANGE,
      group,
    });
    const level: Column = table.column(
      id("level"),
      "Rate level",
      later(() => level.previous(1).times(one.plus(change))),
      { group },
    );
    const size = table.column(id("added"), "Added to the level", level.minus(level.previous(1)), { group, ...working });
    return { cell, change, level, size };
  });
  const point = table.column(
    "point",
    "Date in years",
    inYearsWhileInOrder(date, dateConstant(timeline.effective)).worded("the date, counted by months"),
    {
      format: POINT_IN_YEARS,
      printed: false,
    },
  );

  // A change made just before the effective date has reached every policy by the end of the next year.
  const settled = yearOfDate(timeline.effective) + 1;
  const wanted = [
    ...span(timeline.actualYears[0] ?? settled, settled).map(monthsOfYear),
    ...timeline.periods.filter(({ year }) => year <= settled).map(({ months }) => months),
    latestMonths(timeline),
  ];
  const stretches = [...new Map(wanted.map((months) => [monthsText(months), months]))].map(([key, months]) => ({
    key,
    start: pointOf(months.start),
    length: yearsIn(monthsIn(months)),
  }));
  const name = { id: "revision.history_by_year", title: "Rate levels by year" };
  const reach = declareReach(book, name, stretches, { table, point }, config.takes_effect?.value ?? "on-date");
  const all = chains.map(({ cell, level, size }): Levels => {
    const reached = reach(size);
    const current = classes.length
      ? level.last()
      : book.figure("revision.current_level", "Current rate level", FACTOR, level.last());
    const averageOver = (months: Months) =>
      (yearOfMonth(months.start) > settled ? current : one.plus(reached(monthsText(months)))).worded(
        "the period's average rate level (workbook)",
      );
    return { ...cell, current, averageOver };
  });
  const byKey = new Map(all.map((levels) => [levels.key, levels]));
  const greatest = (key: number) =>
    chains.length > 1 ? max(...chains.map(({ change }) => change.at(key))) : (chains[0]?.change.at(key) as Formula);
  return {
    table,
    classes,
    all,
    levelsOf: (row: ClassValues) => byKey.get(classKey(classes, row)) as Levels,
    /** Where the changes differ by class, the greatest at each date. */
    steps: rows.map(({ key }): Step => ({ date: date.at(key), change: greatest(key) })),
  };
}
