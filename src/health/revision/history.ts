/**
 * Earlier rate changes, as rate levels with the original rates at 1. A period's average level is 1 plus, for each change,
 * what it added to the level times the share of the period's premium that it had reached.
 */
import { isFiledIn } from "../../actuarial/class-caption.js";
import { type ClassValues, classesUsedBy, classKey, forClass } from "../../actuarial/classes.js";
import { type Months, monthsIn, monthsOfYear, monthsText, yearOfMonth } from "../../actuarial/periods.js";
import { stateName } from "../../data/values/state.js";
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
import { type Cell, cellsOf, classWords, isIn } from "./cells.js";
import { historiesOf } from "./history-input.js";
import { CHANGE, dateEntry, type Step } from "./request.js";
import type { RevisionConfig } from "./schema.js";
import { declareReach } from "./steps.js";
import { pointOf, type Timeline, yearOfDate, yearsIn } from "./timeline.js";

/** The rate levels of the block, or of the classes that have had the same changes. */
export interface Levels extends Cell {
  readonly current: Formula;
  /** Over a calendar year, a period of the timeline or the latest twelve months. */
  averageOver(months: Months): Formula;
}

export type History = NonNullable<ReturnType<typeof declareHistory>>;

/** `population` has the classes of everything that will ask for its levels. `states` are those of the documents. */
export function declareHistory(
  config: RevisionConfig,
  timeline: Timeline,
  population: readonly ClassValues[],
  states: readonly string[],
) {
  const { book } = timeline;
  const rows = historiesOf(config)
    .flatMap(({ state, changes }) => changes.map((change) => ({ ...change, state, ...(state && { run: state }) })))
    .map((row, i) => ({ ...row, key: i + 1 }));
  if (!rows.length) return undefined;
  const table = book.table("revision.history", { title: "Earlier rate changes", key: ["number", "No."], rows });
  const perState = rows.some(({ state }) => state);
  if (perState) table.label("state", "State", ({ state }) => state && stateName(state));
  const date = table.input("date", "Date", (row) => dateEntry(row.date), { format: DATE });
  const sizedBy = [...new Set(rows.flatMap(({ change }) => classesUsedBy(change)))];
  const classes = [...new Set([...(perState ? ["state"] : []), ...sizedBy])];
  const working = classes.length ? ({ printed: false } as const) : {};

  const chains = cellsOf(population, sizedBy).map((cell) => {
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
  const all = chains.flatMap(({ cell: sized, level, size }) => {
    const reached = reach(size);
    const cells = cellsOf(population, classes).filter((cell) => isIn(cell.classes, sized));
    return cells.map((cell): Levels => {
      const steps = rows.filter(({ state }) => !state || state === cell.classes.state).map(({ key }) => key);
      const last = steps.at(-1);
      if (!last) return { ...cell, current: one, averageOver: () => one };
      const current = classes.length
        ? level.at(last)
        : book.figure("revision.current_level", "Current rate level", FACTOR, level.last());
      const averageOver = (months: Months) =>
        (yearOfMonth(months.start) > settled ? current : one.plus(reached(monthsText(months), steps))).worded(
          "the period's average rate level (workbook)",
        );
      return { ...cell, current, averageOver };
    });
  });
  const byKey = new Map(all.map((levels) => [levels.key, levels]));
  const filedChains = chains.filter(({ cell }) => isFiledIn(cell.classes, states));
  const greatest = (key: number) => {
    const changes = (filedChains.length ? filedChains : chains).map(({ change }) => change.at(key));
    return changes.length > 1 ? max(...changes) : (changes[0] as Formula);
  };
  return {
    table,
    classes,
    all,
    /** Those of the states that the documents are for. */
    filed: all.filter((levels) => isFiledIn(levels.classes, states)),
    levelsOf: (row: ClassValues) => byKey.get(classKey(classes, row)) as Levels,
    /** The changes in those states. Where they differ by class, the greatest at each date. */
    steps: rows
      .filter(({ state }) => isFiledIn({ state }, states))
      .map(({ key }): Step => ({ date: date.at(key), change: greatest(key) })),
  };
}
