/** The requested change: its size, its steps, and the lapses that it brings. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Given, whereIs } from "../../filing/index.js";
import {
  added,
  type Book,
  type Column,
  constant,
  DATE,
  type Decimal,
  dateConstant,
  FACTOR,
  type Formula,
  inYears,
  later,
  type Operand,
  one,
  percent,
  type Scalar,
  serialOf,
  sum,
  type Table,
  ZERO,
} from "../../sheet/index.js";
import { PASTED_PLACES, type RevisionConfig } from "./schema.js";
import { declareReach, type TakesEffect } from "./steps.js";
import { IN_YEARS, type Period, type Timeline } from "./timeline.js";

export const CHANGE = percent(1);

type Phase = NonNullable<RevisionConfig["phases"]>[number];

export function warnOfLargeChange(change: Given<Decimal> | undefined, diagnostics: Diagnostics): void {
  if (!change || change.text.includes("%") || change.value.lt(1) || change.value.dp() >= PASTED_PLACES) return;
  diagnostics.report("change-large", { text: change.text, means: change.value.times(100).toString() }, change.place);
}

export function checkRequest(config: RevisionConfig, diagnostics: Diagnostics): void {
  const { increase, phases = [], effective, shock_lapse, adverse_selection } = config;
  const { path, place } = whereIs(config);
  const changes = increase ? [increase] : phases.flatMap((phase) => phase.increase ?? []);
  for (const change of changes) warnOfLargeChange(change, diagnostics);
  if (!increase && !changes.length) diagnostics.report("missing-key", { key: "increase", path }, place);
  else if (config.phases) checkPhases(phases, config, diagnostics);
  for (const [i, { date }] of phases.entries()) {
    const before = phases[i - 1]?.date.value;
    if (before ? date.value <= before : date.value !== effective.value) {
      diagnostics.report("phase-date", { date: date.value, before, effective: effective.value }, date.place);
    }
  }
  if (changes.every(({ value }) => value.gt(0))) return;
  const shocks = [shock_lapse, adverse_selection].filter((given) => given?.value.isZero() === false);
  for (const given of [...shocks, config.exceptional?.value ? config.exceptional : undefined]) {
    if (given) diagnostics.report("increase-only", { path: given.path }, given.place);
  }
}

function checkPhases(phases: readonly Phase[], { increase }: RevisionConfig, diagnostics: Diagnostics): void {
  const [wanted, unwanted] = increase ? (["share", "increase"] as const) : (["increase", "share"] as const);
  const odd = phases.find((phase) => !phase[wanted] || phase[unwanted]);
  const sizes = phases.map((phase) => phase[wanted]?.value ?? ZERO);
  const total = added(sizes);
  const { place } = whereIs(odd ?? phases);
  if (odd) diagnostics.report("phase-size", {}, place);
  else if (increase && !total.eq(1)) diagnostics.report("phase-shares", { total: total.times(100).toString() }, place);
  else if (!sizes.every((size) => size.gt(0)) && !sizes.every((size) => size.lt(0))) {
    diagnostics.report("phase-direction", {}, place);
  }
}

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
  readonly increase: Scalar;
  readonly steps: readonly Step[];
  readonly takesEffect: TakesEffect;
  readonly phasing: Phasing | undefined;
  /** The share of the whole increase that a future period earns. Nothing where every period earns all of it. */
  readonly earnedIn: ((period: Period) => Formula) | undefined;
  /** What the shock lapse leaves of future premiums and of future claims. */
  readonly retained: { readonly premiums: Operand; readonly claims: Operand };
  readonly shock: readonly Scalar[];
}

export const dateEntry = ({ value, place }: Given<string>) => ({ value: serialOf(value), place });

function declarePhasing(book: Book, phases: readonly Partial<Phase>[], total: Scalar | undefined): Phasing {
  const rows = phases.map((phase, i) => ({ ...phase, date: phase.date as Given<string>, key: i + 1 }));
  const table = book.table("revision.phases", { title: "Steps of the requested change", key: ["step", "Step"], rows });
  const date = table.input("date", "Date", (phase) => dateEntry(phase.date), { format: DATE });
  const point = table.column("point", "Date in years", inYears(date).worded("the date, counted by months"), {
    format: IN_YEARS,
  });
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

export function declareRequest(book: Book, config: RevisionConfig, timeline: Timeline): Request {
  const takesEffect = config.takes_effect?.value ?? "on-date";
  const label = "Requested rate change";
  const given = config.increase && book.input(config.increase.path, label, CHANGE, config.increase);
  const phases = config.phases ?? (takesEffect === "on-anniversary" ? [{ date: config.effective }] : undefined);
  const phasing = phases && declarePhasing(book, phases, given);
  const whole = given ?? (phasing as Phasing).level.last().minus(1);
  const figure = book.figure("revision.increase", label, given?.format ?? percent(2), whole, { headline: true });

  const stretches = timeline.of("future").map((period) => ({
    key: period.key,
    start: period.split ? timeline.point : constant(period.year),
    length: timeline.lengthOf(period),
  }));
  const name = { id: "revision.phase_in", title: "Phasing by year" };
  const reach = phasing && declareReach(book, name, stretches, { ...phasing, size: phasing.share }, takesEffect);
  return {
    increase: given ?? figure,
    steps: phasing
      ? phasing.table.rows.map(({ key }) => ({ date: phasing.date.at(key), change: phasing.step.at(key) }))
      : [{ date: dateConstant(timeline.effective), change: whole }],
    takesEffect,
    phasing,
    earnedIn: reach && (({ key }) => reach(key)),
    ...declareShock(book, config),
  };
}
