/**
 * The requested change: its size, its steps, and the lapses that it brings. Where it varies by class, its size is the
 * average, weighted by premium, and each class keeps its relativity to that when another size is tried.
 */
import { type ClassValues, classesUsedBy, classKey, forClass, isSplit, type Split } from "../../actuarial/classes.js";
import type { Given } from "../../filing/index.js";
import { inYearsWhileInOrder } from "../../sheet/formulas/date-order.js";
import {
  allOf,
  type Book,
  type Column,
  DATE,
  type Decimal,
  dateConstant,
  FACTOR,
  type Formula,
  later,
  max,
  min,
  type Operand,
  one,
  POINT_IN_YEARS,
  percent,
  type Scalar,
  serialOf,
  sum,
  type Table,
  undefinedValue,
  when,
} from "../../sheet/index.js";
import { type Cell, cellsOf, classWords, isFiledIn, keyHeading, valueLabel } from "./cells.js";
import type { Phase, RevisionConfig } from "./schema.js";
import { declareReach, type TakesEffect } from "./steps.js";
import type { Period, Timeline } from "./timeline.js";

export const CHANGE = percent(1);

export interface Phasing {
  readonly table: Table<{ readonly key: number; readonly date: Given<string> }>;
  readonly date: Column;
  readonly point: Column;
  /** The rate level after each step, with today's as 1. */
  readonly level: Column;
  readonly share: Column;
  readonly step: Column;
}

/** A dated change over the rates just before it. */
export interface Step {
  /** Live in the workbook, unless it is the effective date of a change in one step. */
  readonly date: Formula;
  readonly change: Formula;
}

export interface Request {
  /** The whole change, or the average of the classes' changes. */
  readonly increase: Scalar;
  /** The greatest change of any class. */
  readonly greatest: Formula;
  /** Those of the class with the greatest change. */
  readonly steps: readonly Step[];
  readonly byClass: ByClassChange | undefined;
  changeFor(row: ClassValues): Formula;
  /** The rate level after a step, for a whole change of some size. */
  levelAfter(step: number, whole: Formula): Formula;
  readonly takesEffect: TakesEffect;
  readonly phasing: Phasing | undefined;
  /** The share of the whole increase that a future period earns. Nothing where every period earns all of it. */
  readonly earnedIn: ((period: Period) => Formula) | undefined;
  /** What the shock lapse leaves of future premiums and of future claims. */
  readonly retained: { readonly premiums: Operand; readonly claims: Operand };
  readonly shock: readonly Scalar[];
}

export const dateEntry = ({ value, place }: Given<string>) => ({ value: serialOf(value), place });

function declarePhasing(book: Book, phases: readonly Partial<Phase>[], total: Scalar | undefined, of: string): Phasing {
  const rows = phases.map((phase, i) => ({ ...phase, date: phase.date as Given<string>, key: i + 1 }));
  const table = book.table("revision.phases", { title: `Steps of the ${of} change`, key: ["step", "Step"], rows });
  const date = table.input("date", "Date", (phase) => dateEntry(phase.date), { format: DATE });
  // The first step is on the effective date, which shapes the tables and so cannot move.
  const onTime = date.first().equals(dateConstant(rows[0]?.date.value ?? ""));
  const point = table.column(
    "point",
    "Date in years",
    when(onTime, inYearsWhileInOrder(date), undefinedValue).worded("the date, counted by months"),
    {
      format: POINT_IN_YEARS,
      printed: false,
    },
  );
  const SHARE = { format: percent(1) };
  if (total) {
    const share =
      rows.length > 1
        ? table.input("share", "Share of the whole", (phase) => phase.share, SHARE)
        : table.column("share", "Share of the whole", 1, SHARE);
    const level = table.column("level", "Rate level", one.plus(total.times(sum(share.toDate()))));
    const step = table.column("increase", "Change at the step", level.over(level.previous(1)).minus(1), {
      format: CHANGE,
    });
    return { table, date, point, level, share, step };
  }
  const step = table.input("increase", "Change at the step", (phase) => phase.increase, { format: CHANGE });
  const level: Column = table.column(
    "level",
    "Rate level",
    later(() => level.previous(1).times(one.plus(step))),
  );
  const share = table.column(
    "share",
    "Share of the whole",
    level.minus(level.previous(1)).over(level.last().minus(1)),
    SHARE,
  );
  return { table, date, point, level, share, step };
}

function declareShock(book: Book, { shock_lapse, adverse_selection }: RevisionConfig) {
  const input = (given: Given<Decimal> | undefined, label: string) =>
    given && book.input(given.path, label, CHANGE, given);
  const [lapse, selection] = [input(shock_lapse, "Shock lapse"), input(adverse_selection, "Adverse selection")];
  const premiums =
    lapse && book.figure("revision.policies_retained", "Share of policies retained", FACTOR, one.minus(lapse));
  const claims =
    selection &&
    book.figure(
      "revision.claims_retained",
      "Share of claims retained",
      FACTOR,
      one.plus(selection).times(premiums ?? 1),
    );
  return {
    retained: { premiums: premiums ?? 1, claims: claims ?? premiums ?? 1 },
    shock: [lapse, selection, premiums, claims].filter((scalar) => scalar !== undefined),
  };
}

/** The classes of everything that will ask for its change, and the premium that weights each in the average. */
export interface Mix {
  readonly population: readonly ClassValues[];
  /** Those of the documents. A change in any other state is no part of what they request. */
  readonly states: readonly string[];
  readonly weightLabel: string;
  weightOf(cell: Cell): Formula;
}

export type ByClassChange = ReturnType<typeof declareByClass>;

function declareByClass(book: Book, given: Split<Given<Decimal>>, { population, states, weightLabel, weightOf }: Mix) {
  const names = classesUsedBy(given);
  const rows = cellsOf(population, names).map((cell) => ({
    ...cell,
    label: names.map((name) => valueLabel(name, cell.classes[name])).join(" / "),
  }));
  const table = book.table("revision.increases", {
    title: "The requested change by class",
    key: keyHeading(names),
    rows,
    total: "Total",
  });
  const inputs = new Map(
    rows.map(({ key, classes }) => {
      const own = forClass(given, classes) as Given<Decimal>;
      return [key, book.input(own.path, `Requested rate change, ${classWords(classes)}`, CHANGE, own)];
    }),
  );
  const filed = rows.filter(({ classes }) => isFiledIn(states, classes.state));
  const asked = filed.length ? filed : rows;
  const weight = table.amount(
    "premium",
    weightLabel,
    table
      .byRow((row) => (asked.includes(row) ? weightOf(row) : 0))
      .worded(`the class's premium at current rates${asked.length < rows.length ? ", in the states filed in" : ""}`),
  );
  const average = later(() => added.total().over(weight.total()));
  const requested = table.byRow(({ key }) => inputs.get(key) as Formula).worded("the change requested for the class");
  const change = table.column("change", "Requested change", requested, { format: percent(2), total: average });
  const added: Column = table.amount("premium_change", "Premium change", weight.times(change));
  const keys = asked.map(({ key }) => key);
  const changes = asked.length < rows.length ? change.rows(keys, "in the states filed in") : change.all();
  const [least, greatest] = [min(changes), max(changes)];
  const relative = when(allOf(least.equals(0), greatest.equals(0)), 1, change.over(change.total()));
  const relativity = table.column(
    "relativity",
    "Relative to the average",
    relative.worded((name) => `${name(change)} / its total`),
    { printed: false },
  );
  const cellOf = (column: Column) => (row: ClassValues) => column.at(classKey(names, row));
  return {
    table,
    names,
    change,
    average: change.total(),
    least,
    greatest,
    changeFor: cellOf(change),
    relativityOf: cellOf(relativity),
  };
}

export function declareRequest(config: RevisionConfig, timeline: Timeline, mix: Mix): Request {
  const { book } = timeline;
  const takesEffect = config.takes_effect?.value ?? "on-date";
  const label = "Requested rate change";
  const { increase } = config;
  const byClass = increase && isSplit(increase) ? declareByClass(book, increase, mix) : undefined;
  const given = increase && !isSplit(increase) ? book.input(increase.path, label, CHANGE, increase) : undefined;
  const headline = (caption: string, value: Formula) =>
    book.figure("revision.increase", caption, given?.format ?? percent(2), value, { headline: true });
  const average = byClass && headline("Average rate change requested", byClass.average);
  const phases = config.phases ?? (takesEffect === "on-anniversary" ? [{ date: config.effective }] : undefined);
  const phasing = phases && declarePhasing(book, phases, given ?? average, byClass ? "average" : "requested");
  const figure = average ?? headline(label, given ?? (phasing as Phasing).level.last().minus(1));
  const whole = given ?? figure;
  const bound = (id: string, caption: string, value: Formula) =>
    book.figure(`revision.${id}_increase`, caption, CHANGE, value);
  if (byClass) bound("least", "Least change of any class", byClass.least);
  const greatest = byClass ? bound("greatest", "Greatest change of any class", byClass.greatest) : whole;

  const levelAfter = (step: number, size: Formula): Formula => {
    if (!step) return one;
    const taken = phasing?.table.rows.slice(0, step).map(({ key }) => key) ?? [];
    const all = !phasing || taken.length === phasing.table.rows.length;
    return one.plus(all ? size : size.times(sum(phasing.share.rows(taken, "to date"))));
  };
  const stepOf = (step: number, size: Formula) =>
    levelAfter(step, size)
      .over(levelAfter(step - 1, size))
      .minus(1);
  const steps = phasing?.table.rows ?? [];
  for (const { key } of byClass && steps.length > 1 ? steps : []) {
    const atStep = stepOf(key, byClass?.change as Column).worded(
      `the rate level after step ${key} over that before it, less 1`,
    );
    byClass?.table.column(`step_${key}`, `Step ${key}`, atStep, { format: percent(2), group: "Change at each step" });
  }
  const stepsOf = ({ table, date, step }: Phasing) =>
    table.rows.map(({ key }) => ({
      date: date.at(key),
      change: byClass ? stepOf(key, greatest) : step.at(key),
    }));
  const stretches = timeline
    .of("future")
    .map((period) => ({ key: period.key, start: timeline.startOf(period), length: timeline.lengthOf(period) }));
  const name = { id: "revision.phase_in", title: "Phasing by year" };
  const reached = phasing && declareReach(book, name, stretches, phasing, takesEffect)(phasing.share);
  return {
    increase: whole,
    greatest,
    steps: phasing ? stepsOf(phasing) : [{ date: dateConstant(timeline.effective), change: greatest }],
    byClass,
    changeFor: (row) => byClass?.changeFor(row) ?? whole,
    levelAfter,
    takesEffect,
    phasing,
    earnedIn: reached && (({ key }) => reached(key)),
    ...declareShock(book, config),
  };
}
