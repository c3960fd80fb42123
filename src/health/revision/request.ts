/**
 * The requested change: its size, its steps, and the lapses that it brings.
 */
import { type ClassValues, classKey, isSplit } from "../../actuarial/classes.js";
import type { Given } from "../../filing/index.js";
import { inYearsWhileInOrder } from "../../sheet/formulas/date-order.js";
import {
  type Book,
  type Column,
  DATE,
  type Decimal,
  dateConstant,
  FACTOR,
  type Formula,
  later,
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
import { AT_A_STEP, type ByClassChange, type ClassStep, declareClassChanges, type Mix } from "./class-changes.js";
import { changesAsked } from "./request-input.js";
import type { Phase, RevisionConfig } from "./schema.js";
import { declareReach, type Reached, type TakesEffect } from "./steps.js";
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

export interface Path {
  readonly label: string;
  readonly whole: Formula;
  readonly steps: readonly Step[];
}

export interface Request {
  /** The whole change, or the average of the classes' changes. */
  readonly increase: Scalar;
  /** The greatest change of any class. */
  readonly greatest: Formula;
  /** The date of each step. */
  readonly dates: readonly Formula[];
  /** The way to the greatest change, or every class's where each has steps of its own. */
  readonly paths: readonly Path[];
  readonly byClass: ByClassChange | undefined;
  changeFor(row: ClassValues): Formula;
  /** The rate level after a step, for a whole change of some size. */
  levelAfter(step: number, whole: Formula): Formula;
  readonly takesEffect: TakesEffect;
  readonly phasing: Phasing | undefined;
  /** The share of its whole increase that a class earns in a future period. Nothing where every period earns all of it. */
  readonly earnedIn: ((period: Period, row: ClassValues) => Formula) | undefined;
  /** What the shock lapse leaves of future premiums and of future claims. */
  readonly retained: { readonly premiums: Operand; readonly claims: Operand };
  readonly shock: readonly Scalar[];
}

export const dateEntry = ({ value, place }: Given<string>) => ({ value: serialOf(value), place });

function declarePhasing(
  book: Book,
  phases: readonly Partial<Phase>[],
  total: Scalar | undefined,
  byClass: ByClassChange | undefined,
): Phasing {
  const of = byClass ? "average" : "requested";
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
    const steps = byClass?.steps;
    const ofClasses =
      steps &&
      table
        .byRow(({ key }) => (steps[key - 1] as ClassStep).added.total().over(byClass.added.total()))
        .worded("the premium that the step adds, over all that is added");
    const share =
      rows.length > 1 && !ofClasses
        ? table.input("share", "Share of the whole", (phase) => phase.share, SHARE)
        : table.column("share", "Share of the whole", ofClasses ?? 1, SHARE);
    const level = table.column("level", "Rate level", one.plus(total.times(sum(share.toDate()))));
    const step = table.column("increase", "Change at the step", level.over(level.previous(1)).minus(1), {
      format: CHANGE,
    });
    return { table, date, point, level, share, step };
  }
  const step = table.input("increase", "Change at the step", (phase) => phase.increase as Given<Decimal>, {
    format: CHANGE,
  });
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

/** Where each class has steps of its own: the path of each, and the share of its change that a period earns. */
function ownSteps(
  byClass: ByClassChange,
  steps: readonly ClassStep[],
  { table, date }: Phasing,
  reach: (size: Column) => Reached,
) {
  const reached = new Map(
    byClass.table.rows.map(({ key, label }) => {
      const whole = byClass.change.at(key);
      const levelAfter = (step: number) => steps[step - 1]?.level.at(key) ?? one;
      const shares = table.byRow(({ key: step }) =>
        when(
          whole.equals(0),
          0,
          levelAfter(step)
            .minus(levelAfter(step - 1))
            .over(whole),
        ),
      );
      const options = { format: percent(1), group: label, printed: false } as const;
      return [key, reach(table.column(`share_${key}`, "Share of the class's change", shares, options))];
    }),
  );
  return {
    earnedIn: ({ key }: Period, row: ClassValues) => (reached.get(classKey(byClass.names, row)) as Reached)(key),
    paths: byClass.table.rows
      .filter(({ key }) => byClass.asked.includes(key))
      .map(
        ({ key, label }): Path => ({
          label,
          whole: byClass.change.at(key),
          steps: steps.map(({ change }, i) => ({ date: date.at(i + 1), change: change.at(key) })),
        }),
      ),
  };
}

export function declareRequest(config: RevisionConfig, timeline: Timeline, mix: Mix): Request {
  const { book } = timeline;
  const takesEffect = config.takes_effect?.value ?? "on-date";
  const label = "Requested rate change";
  const { increase } = config;
  const asked = changesAsked(config);
  const byClass = asked.some(isSplit) ? declareClassChanges(book, asked, mix) : undefined;
  const given = increase && !isSplit(increase) ? book.input(increase.path, label, CHANGE, increase) : undefined;
  const headline = (caption: string, value: Formula) =>
    book.figure("revision.increase", caption, given?.format ?? percent(2), value, { headline: true });
  const average = byClass && headline("Average rate change requested", byClass.average);
  const phases = config.phases ?? (takesEffect === "on-anniversary" ? [{ date: config.effective }] : undefined);
  const phasing = phases && declarePhasing(book, phases, given ?? average, byClass);
  const figure = average ?? headline(label, given ?? (phasing as Phasing).level.last().minus(1));
  const whole = given ?? figure;
  const bound = (id: string, caption: string, value: Formula) =>
    book.figure(`revision.${id}_increase`, caption, byClass?.steps ? percent(2) : CHANGE, value);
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
  for (const { key } of byClass && !byClass.steps && steps.length > 1 ? steps : []) {
    const atStep = stepOf(key, byClass?.change as Column).worded(
      `the rate level after step ${key} over that before it, less 1`,
    );
    byClass?.table.column(`step_${key}`, `Step ${key}`, atStep, AT_A_STEP);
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
  const reach = phasing && declareReach(book, name, stretches, phasing, takesEffect);
  const own = phasing && reach && byClass?.steps && ownSteps(byClass, byClass.steps, phasing, reach);
  const reached = own ? undefined : phasing && reach?.(phasing.share);
  const common = phasing ? stepsOf(phasing) : [{ date: dateConstant(timeline.effective), change: greatest }];
  return {
    increase: whole,
    greatest,
    dates: common.map(({ date }) => date),
    paths: own?.paths ?? [{ label: byClass ? "The greatest change" : "All policies", whole: greatest, steps: common }],
    byClass,
    changeFor: (row) => byClass?.changeFor(row) ?? whole,
    levelAfter,
    takesEffect,
    phasing,
    earnedIn: own?.earnedIn ?? (reached && (({ key }) => reached(key))),
    ...declareShock(book, config),
  };
}
