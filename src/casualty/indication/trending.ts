/**
 * Trend from an experience year to the period of the new rates, in one step or in two that meet at `as_of`.
 * Werner and Modlin, Basic Ratemaking, chapters 5 and 6. Premium goes from average written date to average written
 * date, and losses from average accident date to average accident date.
 */

import { classCaption, isFiledIn } from "../../actuarial/class-caption.js";
import type { ClassValues } from "../../actuarial/classes.js";
import { statesOf } from "../../filing/header.js";
import { type Declaring, Given, type Reading, referenced, whereIs } from "../../filing/index.js";
import {
  type Column,
  DATE,
  type Decimal,
  dollars,
  type Formula,
  inYears,
  number,
  one,
  POINT_IN_YEARS,
  percent,
  type Scalar,
  serialOf,
  type Table,
} from "../../sheet/index.js";
import { agree } from "../class-rows.js";
import { trend } from "../trend/section.js";
import type { NamedSeries } from "../trend/series.js";
import { keysOf } from "./keys.js";
import type { Fit, TrendRate, TrendSteps } from "./schema.js";
import type { Scope } from "./scope.js";

/** A date in years, by whole months and the elapsed share of its month. */
export const pointOf = (date: Scalar): Formula => inYears(date).worded((name) => name(date));

/** The rates that make up an annual trend, each with what it measures, if that is not the whole. */
export function componentsOf(rate: TrendRate | undefined): { of: string | undefined; rate: Given<Decimal> | Fit }[] {
  if (!rate) return [];
  if (!("frequency" in rate)) return [{ of: undefined, rate }];
  return (["frequency", "severity"] as const).map((of) => ({ of, rate: rate[of] }));
}

export function readTrend(
  config: TrendRate | TrendSteps | undefined,
  classes: ClassValues,
  context: Reading,
): TrendSteps | undefined {
  if (!config) return undefined;
  const steps: TrendSteps = "projected" in config ? config : { projected: config };
  for (const { rate } of [steps.current, steps.projected].flatMap(componentsOf))
    if (!(rate instanceof Given)) checkFit(rate, classes, context);
  if (steps !== config) return steps;
  const keys = keysOf(steps, context.diagnostics);
  keys.exclude("current_average_premium", ["current"], "Each gives the first step. Keep one.");
  if (steps.current || steps.current_average_premium) keys.need("as_of", "It is the date at which the two steps meet.");
  else if (steps.as_of) keys.need("current", "It is the trend up to as_of. For one step, remove as_of.");
  return steps;
}

function checkFit(reference: Fit, classes: ClassValues, context: Reading): void {
  const { diagnostics } = context;
  const { value: name, place } = reference.fit;
  const all = context.has(trend.key) ? context.dataOf(trend) : new Map<string, NamedSeries>();
  const series = all && referenced(reference.fit, all, "trend", diagnostics);
  if (!series) return;
  const finer = series.names.find((each) => !(each in classes));
  const [own, another] = series.parts.filter((part) => agree(part.classes, classes));
  const isElsewhere = own && context.header && !isFiledIn(own.classes, statesOf(context.header));
  if (finer && (another || (isElsewhere && !("state" in classes))))
    diagnostics.report("trend-divided", { name, by: finer }, place);
  else if (!own)
    diagnostics.report("indication-class-missing", { name: classCaption(classes), where: `trend.${name}` }, place);
  else if (reference.points ? !own.fits.includes(reference.points.value) : own.fits.length > 1)
    diagnostics.report("fit-unknown", { name, fits: own.fits }, (reference.points ?? whereIs(reference)).place);
}

/** The series that a class takes a fit from, and the exhibit that shows it, if one does. */
export function fitFor({ fit, points }: Fit, classes: ClassValues, context: Declaring) {
  const whole = context.resultOf(trend)?.get(fit.value);
  const series = whole?.parts.find((part) => agree(part.series.classes, classes));
  if (!whole || !series) throw new Error("A fit is used without having been checked");
  return { series, exhibit: whole.shown.includes(series) ? whole.id : null, points: points?.value ?? series.widest };
}

/** Frequency and severity compound: (1 + frequency) × (1 + severity) − 1. */
function annualTrend(
  rate: TrendRate,
  name: string,
  label: (what?: string) => string,
  classes: ClassValues,
  scope: Scope,
) {
  const selected = (given: Given<Decimal> | Fit, address: string, caption: string): Scalar => {
    if (given instanceof Given) return scope.input(given, caption, percent(1));
    const {
      series: { annual },
      points,
    } = fitFor(given, classes, scope);
    const value = annual.at(points).worded((named) => `${named(annual)}, fitted to the latest ${points} points`);
    return scope.figure(address, caption, percent(2), value);
  };
  if (!("frequency" in rate)) return { rate: selected(rate, name, label()), components: [] };
  const frequency = selected(rate.frequency, `${name}.frequency`, label("frequency"));
  const severity = selected(rate.severity, `${name}.severity`, label("severity"));
  const both = one.plus(frequency).times(one.plus(severity)).minus(1);
  return { rate: scope.figure(name, label(), percent(2), both), components: [frequency, severity] };
}

export function dateInput(given: Given<string>, label: string, scope: Scope): Scalar {
  return scope.input({ ...given, value: serialOf(given.value) }, label, DATE);
}

export interface Journey {
  readonly what: "premium" | "loss";
  readonly classes: ClassValues;
  /** Each year's average date, and that of the new rates, in years. */
  readonly from: Formula;
  readonly to: Scalar;
  /** For a first step that is measured and not trended. */
  readonly averagePremium?: () => Column;
}

export type Trended = ReturnType<typeof trendColumns>;

/** Adds the columns that lead to each year's trend factor. */
export function trendColumns(table: Table, steps: TrendSteps, journey: Journey, scope: Scope) {
  const { what, to } = journey;
  const id = `${what}_trend`;
  const twoSteps = Boolean(steps.as_of);
  const annual = (rate: TrendRate, name: string, opening: string) =>
    annualTrend(rate, `${id}.${name}`, (of = what) => `${opening} ${of} trend`, journey.classes, scope);
  const projected = annual(steps.projected, "projected", twoSteps ? "Projected annual" : "Annual");
  const last = [...projected.components, projected.rate];
  const start = () => {
    const heading = what === "premium" ? "Average written date" : "Average accident date";
    return table.column(`${what}_date`, heading, journey.from, { format: POINT_IN_YEARS });
  };
  const years = (end: Formula) =>
    table.column(`${id}_years`, twoSteps ? "Years in first step" : "Years of trend", end.minus(start()), {
      format: number(3),
    });
  if (!steps.as_of) {
    const factor = table.column(id, "Trend factor", one.plus(projected.rate).toThe(years(to)));
    return { factor, projected, current: undefined, average: undefined, figures: last };
  }

  const date = dateInput(steps.as_of, `End of the first step of ${what} trend`, scope);
  const asOf = scope.figure(`${id}.meeting`, `End of the first step of ${what} trend`, POINT_IN_YEARS, pointOf(date));
  const ahead = scope.figure(
    `${id}.years`,
    `Years in the second step of ${what} trend`,
    number(3),
    to.minus(asOf.worded((name) => name(date))),
  );
  if (ahead.value?.isNegative()) scope.diagnostics.report("as-of-late", { what }, steps.as_of.place);
  const given = steps.current_average_premium;
  const average = given && scope.input(given, "Current average written premium", dollars(2));
  const current = steps.current && annual(steps.current, "current", "Current annual");
  const first = current
    ? one.plus(current.rate).toThe(years(asOf.worded((name) => name(date))))
    : (average as Scalar).over(journey.averagePremium?.() as Column);
  const toDate = table.column(`${id}_current`, "First step", first);
  const onward = table.column(`${id}_projected`, "Second step", one.plus(projected.rate).toThe(ahead));
  const factor = table.column(id, "Trend factor", toDate.times(onward));
  const opening = current ? [...current.components, current.rate] : [average as Scalar];
  return { factor, projected, current, average, figures: [...opening, date, ahead, ...last] };
}
