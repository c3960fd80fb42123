/**
 * Rows of one key at several dates. Over the parts of a period, amounts add and a balance is that of the last date (or
 * the first). Over valuations, each date states the whole again, so adding them counts it many times.
 */
import { Problem } from "../../diagnostics/diagnostics.js";
import { NOTES } from "../../diagnostics/wording/data/combining.js";
import { groupBy } from "../../sheet/index.js";
import { headingKey } from "../tables/header.js";
import type { Period } from "../types.js";
import { MONTHS_OF_GRAIN, parsePartOfYear, parsePeriod } from "../values/date.js";
import { type Combining, type FigureColumn, isAddedOver, labelsIn, same, varies } from "./combining.js";
import type { Axis } from "./sorting.js";
import { type Group, type Part, roughSum } from "./tally.js";

/** A key's parts at each of its dates, earliest first. */
export interface Dated {
  readonly group: Group;
  readonly dates: readonly Part[][];
}

const TO_DATE = /\b(ytd|itd|cum|cumul|cumulative|to date)\b/i;
const INCREMENTAL = /\b(inc|incr|incremental|change|movement)\b/i;
const BALANCE = /\bbalance\b/i;
const ORIGIN = /accident|incurred|loss|origin|occurrence|service|^ay$/;

export const words = (heading: string) => heading.replace(/([a-z])([A-Z])/g, "$1 $2").replace(/_/g, " ");
export const isToDate = ({ heading }: Pick<FigureColumn, "heading">) => TO_DATE.test(words(heading));

const DAY_FIRST = /^(?:(?:1[3-9]|2\d|3[01])[-/]\d\d?[-/]|\d\d?\.\d\d?\.)\d\d/;

/** Only the order of these dates matters, so spellings that leave the century or the epoch in doubt will do. */
function respelled(label: string, dayFirst: boolean): string {
  if (/^\d{5}(\.0+)?$/.test(label)) return new Date(Date.UTC(1899, 11, 30 + Number(label))).toISOString();
  return label.replace(/^(\d\d?)[-/.](\d\d?)[-/.]((?:\d\d){1,2})\b/, dayFirst ? "$2/$1/$3" : "$1/$2/$3");
}

function calendarPeriodOf(label: string, dayFirst: boolean): Period | undefined {
  const period = parsePeriod(respelled(label, dayFirst));
  return period instanceof Problem || period.year < 1800 ? undefined : period;
}

/** A calendar period gives the month that it ends in, counted from year 0. Anything else gives its own number. */
export function timeOf(label: string | undefined, dayFirst: boolean): number {
  if (label === undefined) return Number.NaN;
  const period = calendarPeriodOf(label, dayFirst);
  if (!period) return parsePartOfYear(label) ?? Number.NaN;
  return period.year * 12 + period.month - 1 + MONTHS_OF_GRAIN[period.grain] + (period.day ?? 0) / 32;
}

const isCalendar = (time: number) => time >= 1800 * 12;

export class Timeline {
  private readonly times = new Map<string | undefined, number>();
  private readonly periods = new Map<string, Period | undefined>();
  private readonly dayFirst: boolean;

  constructor(
    readonly axis: Axis,
    groups: readonly Group[],
  ) {
    this.dayFirst = groups.some(({ parts }) => parts.some(({ labels }) => DAY_FIRST.test(labels[axis.index] ?? "")));
  }

  of({ labels }: Part): number {
    const label = labels[this.axis.index];
    if (!this.times.has(label)) this.times.set(label, timeOf(label, this.dayFirst));
    return this.times.get(label) as number;
  }

  periodOf({ labels }: Part): Period | undefined {
    const label = labels[this.axis.index] ?? "";
    if (!this.periods.has(label)) this.periods.set(label, calendarPeriodOf(label, this.dayFirst));
    return this.periods.get(label);
  }

  /** Months with no year that run July to June, say, are those of a fiscal year. */
  inOrder(parts: readonly Part[]): (part: Part) => number {
    const seen = [...new Set(parts.map((part) => this.of(part)))];
    const wraps = seen.every((month, at) => month <= 12 && (at === 0 || month === ((seen[at - 1] as number) % 12) + 1));
    return wraps ? (part) => seen.indexOf(this.of(part)) : (part) => this.of(part);
  }

  /** The most calendar months between two dates of one key. */
  reach(groups: readonly Group[]): number {
    return groups.reduce((most, { parts }) => {
      const times = [...new Set(parts.map((part) => this.of(part)))].filter(isCalendar).sort((a, b) => a - b);
      return Math.max(most, Math.floor(times.at(-1) ?? 0) - Math.floor(times[0] ?? 0));
    }, 0);
  }
}

/** The period that the rows are keyed by: how long it is, and whether it is a duration, which many cohorts reach. */
function keyPeriod({ tally, headings }: Combining) {
  const key = tally.groups[0]?.key ?? {};
  const names = Object.keys(tally.fields).filter(
    (name) => ["year", "period"].includes(tally.fields[name]?.kind ?? "") && key[name] !== undefined,
  );
  const lengths = names
    .map((name) => key[name])
    .map((value) => (typeof value === "object" && "grain" in value ? MONTHS_OF_GRAIN[value.grain] : 12));
  const [first] = names;
  const year = first && key[first];
  return {
    exists: first !== undefined,
    months: Math.min(12, ...lengths),
    isDuration: typeof year === "number" && year < 1800 && names.length === 1,
    heading: headingKey(headings.get(first ?? "") ?? ""),
  };
}

function datedBy(groups: readonly Group[], timelines: readonly Timeline[]): Dated[] {
  return groups.flatMap((group) => {
    const orders = timelines.map((timeline) => timeline.inOrder(group.parts));
    const dates = [...groupBy(group.parts, (part) => orders.map((order) => order(part)).join()).values()];
    dates.sort(([a], [b]) => orders.map((order) => order(a as Part) - order(b as Part)).find(Boolean) ?? 0);
    return dates.length > 1 ? [{ group, dates }] : [];
  });
}

function take(dated: readonly Dated[], figures: readonly FigureColumn[]): void {
  for (const { group, dates } of dated)
    for (const { slot, nature } of figures) group.chosen[slot] = dates.at(nature === "opening" ? 0 : -1);
}

/** How an amount moves from date to date, over all the keys. */
export function movement(dated: readonly Dated[], { slot }: FigureColumn) {
  const series = dated
    .map(({ dates }) => dates.map((parts) => roughSum(parts, slot)))
    .filter((values) => values.some(Boolean));
  const all = (test: (value: number, first: number, at: number) => boolean) =>
    series.length > 0 && series.every((values) => values.every((value, at) => test(value, values[0] as number, at)));
  const total = (pick: (values: number[]) => number) => series.reduce((sum, values) => sum + Math.abs(pick(values)), 0);
  return {
    /** It stands at one date of each key, so adding does no harm. */
    single: series.every((values) => values.filter(Boolean).length === 1),
    repeats: all(same),
    steady: all((value, first) => Math.abs(value - first) <= Math.abs(first) / 20),
    /** Payments by valuation die away, and their running total does not. */
    lasts:
      total((values) => values.at(-1) as number) >= 0.6 * total((values) => values.reduce((a, b) => Math.max(a, b))),
    accumulates:
      series.some(({ length }) => length >= 4) &&
      all((value, first, at) => Math.abs(value / (at + 1) - first) < Math.abs(first) / 4),
  };
}

export const headingsOf = (figures: readonly FigureColumn[]) => figures.map(({ heading }) => heading);

function acrossValuations(
  dated: readonly Dated[],
  amounts: readonly FigureColumn[],
  axis: Axis,
  certain: boolean,
  combining: Combining,
) {
  const { diagnostics, note } = combining;
  const { heading } = axis;
  const place = dated[0]?.dates[1]?.[0]?.place;
  const moving = amounts
    .map((figure) => ({ ...figure, ...movement(dated, figure) }))
    .filter((figure) => !figure.single && !INCREMENTAL.test(words(figure.heading)));
  const thrice = dated.some(({ dates }) => dates.length > 2);
  const restated = moving.some(
    ({ repeats, steady }) => (repeats && (certain || thrice)) || (steady && certain && thrice),
  );
  const repeated = restated ? moving.filter(({ repeats }) => repeats) : [];
  const inferred = restated ? moving.filter(({ repeats, lasts }) => !repeats && lasts) : [];
  const added = moving.filter((figure) => !repeated.includes(figure) && !inferred.includes(figure));
  take(dated, [...repeated, ...inferred]);
  if (repeated.length > 0) note(NOTES.repeated({ columns: headingsOf(repeated), heading }));
  if (inferred.length > 0) {
    note(NOTES.atDate({ columns: headingsOf(inferred), heading, end: "latest" }));
    diagnostics.report("valuations-latest", { columns: headingsOf(inferred), heading }, place);
  }
  if (added.length > 0 && (certain || restated || added.some(({ repeats }) => repeats)))
    diagnostics.report("valuations-added", { columns: headingsOf(added), heading }, place);
}

/** A class that the latest date lacks is lost when only that date is taken. */
export function checkClassesReach(dated: readonly Dated[], heading: string, { axes, diagnostics }: Combining): void {
  for (const axis of axes.filter(({ role }) => role === "class" || role === "state"))
    for (const { group, dates } of dated) {
      const labelOf = labelsIn([axis]);
      const latest = new Set(dates.at(-1)?.map(labelOf));
      const lost = latest.size > 0 && dates.at(-2)?.find((part) => !latest.has(labelOf(part)));
      // A column that only spells the date another way has nothing in common between dates.
      if (!lost || !group.chosen.includes(dates.at(-1)) || !dates.at(-2)?.some((part) => latest.has(labelOf(part))))
        continue;
      diagnostics.report("valuation-lacks-class", { heading, column: axis.heading, text: labelOf(lost) }, lost.place);
      return;
    }
}

/** Each policy has one row, so the dates say when, and do not show the same policies again. */
function isOneRowEach(dated: readonly Dated[], axes: readonly Axis[]): boolean {
  return axes.some(
    ({ role, index }) =>
      role === "member" &&
      dated.every(
        ({ group: { parts } }) =>
          new Set(parts.map(({ labels }) => labels[index] ?? "")).size === parts.length &&
          parts.every(({ count }) => count === 1),
      ),
  );
}

/** Chooses the parts that each figure is taken from. Gives the columns that were read as dates. */
export function combineDates(combining: Combining): Axis[] {
  const { tally, axes, figures, source, diagnostics, note } = combining;
  const groups = tally.groups.filter(({ parts }) => parts.length > 1);
  const period = keyPeriod(combining);
  const named = axes.find(({ declared }) => source.latest && declared.includes(source.latest));
  // A table that reads the valuation itself has only origins left among its other dates.
  const valued = tally.present.has("valuation") || (tally.present.has("origin") && tally.present.has("age"));
  const balances = figures.filter(({ nature }) => nature === "closing" || nature === "opening");
  // One year's reserves by month incurred are parts of one balance. Counts show that the months are dates after all.
  const dividesClaims = ({ heading }: Axis) =>
    tally.year !== undefined && ORIGIN.test(headingKey(heading)) && balances.every(({ isMoney }) => isMoney);
  const timelines = (
    named ? [named] : valued ? [] : axes.filter(({ role }) => ["period", "valuation", "lag", "year"].includes(role))
  )
    .filter((axis) => (named || !dividesClaims(axis)) && groups.some(({ parts }) => varies(parts, axis)))
    .map((axis) => new Timeline(axis, groups))
    .filter((timeline) => named || !period.isDuration || timeline.reach(groups) < 12)
    .sort((a, b) => b.reach(groups) - a.reach(groups));
  const ordered = timelines.filter((timeline) =>
    groups.every(({ parts }) => parts.every((part) => !Number.isNaN(timeline.of(part)))),
  );
  const [first] = ordered;
  if (!first) {
    const [unordered] = timelines;
    const stray = unordered && groups.flatMap(({ parts }) => parts).find((part) => Number.isNaN(unordered.of(part)));
    if (!stray) return [];
    const facts = { heading: unordered.axis.heading, text: stray.labels[unordered.axis.index] ?? "" };
    if (named) diagnostics.report("latest-undated", facts, stray.place);
    else if ((balances.length > 0 || unordered.axis.role !== "period") && !isAddedOver(unordered.axis, source))
      diagnostics.report("dates-unordered", facts, stray.place);
    return [unordered.axis];
  }

  const dated = datedBy(groups, ordered);
  const { heading } = (ordered.at(-1) as Timeline).axis;
  const atDate = (columns: readonly FigureColumn[]) => {
    take(dated, columns);
    for (const [end, each] of groupBy(columns, ({ nature }) => (nature === "opening" ? "earliest" : "latest")))
      note(NOTES.atDate({ columns: headingsOf(each), heading, end }));
  };
  if (named) {
    atDate(figures.map((figure) => ({ ...figure, nature: "closing" })));
    checkClassesReach(dated, heading, combining);
    return [named];
  }
  if (isOneRowEach(dated, axes) || ordered.every(({ axis }) => axis.role === "year" && isAddedOver(axis, source)))
    return [];
  const amounts = ordered.some(({ axis }) => isAddedOver(axis, source))
    ? []
    : figures.filter(({ nature }) => nature === "adds");
  const toDate = amounts.filter(isToDate);
  const others = amounts.filter((figure) => !toDate.includes(figure));
  atDate([...balances, ...toDate]);

  const isValuation = (timeline: Timeline) => {
    const { role } = timeline.axis;
    const reach = timeline.reach(groups);
    if (role === "year") return period.exists;
    return (
      role === "lag" ||
      (role === "valuation" &&
        (reach === 0 ? !isCalendar(timeline.of(dated[0]?.dates[0]?.[0] as Part)) : reach >= period.months))
    );
  };
  const valuation = ordered.find(isValuation)?.axis;
  const place = dated[0]?.dates[1]?.[0]?.place;
  if (valuation) {
    acrossValuations(dated, others, valuation, valuation.role !== "year" || ORIGIN.test(period.heading), combining);
    checkClassesReach(dated, valuation.heading, combining);
  } else if (!period.exists && tally.year === undefined && others.length > 0 && first.reach(groups) >= 12) {
    diagnostics.report(
      "rows-pooled",
      {
        heading: first.axis.heading,
        values: [...new Set(dated[0]?.dates.map(([part]) => part?.labels[first.axis.index] ?? ""))],
      },
      place,
    );
  } else {
    const growing = others.filter((figure) => {
      const { accumulates, single } = movement(dated, figure);
      return accumulates || (!single && BALANCE.test(words(figure.heading)));
    });
    if (growing.length > 0) diagnostics.report("amounts-to-date", { columns: headingsOf(growing), heading }, place);
    // Dates that run past the key's period may yet be valuations, so what repeats over them is still looked for.
    if (first.reach(groups) >= period.months) return [];
  }
  return ordered.map(({ axis }) => axis);
}
