/**
 * How a triangle counts time. An age is months from the start of the origin, so a first period ends at its own length.
 * Lags count from 0, and a valuation may be named by the month or the day on which its period starts.
 */
import type { Period } from "../../../data/types.js";
import type { Diagnostics } from "../../../diagnostics/diagnostics.js";
import { groupBy } from "../../../sheet/index.js";
import { ascending, commonStep, dayBefore, isMonthEnd, lengthOf, startOf } from "../../periods.js";
import type { Observation } from "./observation.js";
import type { DevelopmentConfig } from "./schema.js";

const AGE_UNITS = { months: 1, quarters: 3, years: 12 };
const LONGER_PERIODS = [3, 6, 12];

const moves = ({ value }: Observation) => Boolean(value && !value.isZero());

/** Origins named by their first month or day are as long as the step between them. */
export function ownLength(observed: readonly Observation[]): number {
  const length = lengthOf((observed[0] as Observation).origin);
  const step = length === 1 ? commonStep(observed.map(({ origin }) => startOf(origin))) : 0;
  return LONGER_PERIODS.includes(step) ? step : length;
}

/** Origins that are all written as the last day of their period, as the first month of each. */
export function withOriginsStarted(observed: readonly Observation[]): readonly Observation[] {
  if (!observed.every(({ origin }) => origin.grain === "date" && isMonthEnd(origin))) return observed;
  const step = commonStep(observed.map(({ origin }) => startOf(origin)));
  if (step !== 1 && !LONGER_PERIODS.includes(step)) return observed;
  return observed.map((cell) => {
    const start = startOf(cell.origin) + 1 - step;
    return {
      ...cell,
      origin: { label: cell.origin.label, grain: "month", year: Math.floor(start / 12), month: (start % 12) + 1 },
    };
  });
}

/** The months in a lag: the length that puts the most origins on one diagonal, and of equals the `usual` one. */
function lagLength(aged: readonly Observation[], length: number, usual: number): number {
  const lasts = [...groupBy(aged.filter(moves), ({ origin }) => startOf(origin))].map(([start, own]) => ({
    start,
    age: own.reduce((last, { age = 0 }) => Math.max(last, age), 0),
  }));
  const onDiagonal = (unit: number) =>
    Math.max(0, ...[...groupBy(lasts, ({ start, age }) => start + age * unit).values()].map((each) => each.length));
  const spacedInMonths = commonStep(aged.map(({ age = 0 }) => age)) > 1;
  const units = spacedInMonths ? [1] : [usual, ...[12, 6, 3, 1].filter((unit) => unit <= length)];
  return units.reduce((best, unit) => (onDiagonal(unit) > onDiagonal(best) ? unit : best));
}

/** Gives each observation's age in months, if it has one. Each measure or class may have a source of its own, headed in its own unit. */
export function agesInMonths(observed: readonly Observation[], config: DevelopmentConfig) {
  const length = ownLength(observed);
  const scaleOf = ({ measure, source, unit }: Observation) => `${measure} ${source} ${unit}`;
  const scales = new Map(
    [...groupBy(observed, scaleOf)].map(([scale, all]) => {
      const aged = all.filter(({ age }) => age !== undefined);
      const step = commonStep(aged.map(({ age = 0 }) => age));
      const atZero = aged.filter(({ age }) => age === 0);
      const worded = aged[0]?.unit;
      // A column of zeros at age 0 may be only the point that a cumulative triangle starts from.
      const fromZero = atZero.some(moves) || (atZero.length > 0 && step === 1 && (length === 1 || worded === "lag"));
      const stated = config.age_unit ? AGE_UNITS[config.age_unit.value] : worded;
      // Bare ages are months. Were they years, filling blanks with zeros would fill the unobserved corner too.
      const doubted = fromZero || stated || config.blank_is_zero?.value;
      const unit =
        typeof stated === "number" ? stated : doubted ? lagLength(aged, length, fromZero || stated ? length : 1) : 1;
      return [scale, { unit, first: fromZero ? step || 1 : 0 }];
    }),
  );
  return (cell: Observation): number | undefined => {
    const { age } = cell;
    const { unit = 1, first = 0 } = scales.get(scaleOf(cell)) ?? {};
    return age === undefined ? undefined : (age + first) * unit;
  };
}

/** The month that starts as a valuation ends. Taken alone, the first of a month is the close of the month before. */
export function closeOf(valuation: Period, yearEnd: number): number {
  return startOf(valuation, yearEnd) + (valuation.day === 1 ? 0 : lengthOf(valuation));
}

/**
 * The close of each of this triangle's valuations. A month, or its first day, names the period that starts then where
 * the first valuation of an origin is the origin's own start. Otherwise a month stands for its end. A first day is the
 * close of the day before only in a run of snapshots: a payment on that day belongs to its own month.
 */
export function valuationCloses(
  observed: readonly Observation[],
  config: DevelopmentConfig,
  yearEnd: number,
  diagnostics: Diagnostics,
): (valuation: Period) => number {
  const valued = observed.flatMap((cell) =>
    cell.valuation
      ? [{ cell, valuation: cell.valuation, at: startOf(cell.valuation, yearEnd), own: startOf(cell.origin, yearEnd) }]
      : [],
  );
  const plain = (valuation: Period) => closeOf(valuation, yearEnd);
  const [first] = valued;
  if (!first) return plain;
  const incremental = config.incremental?.value ?? false;
  const firstDays = valued.every(({ valuation }) => valuation.day === 1);
  const months = valued.every(({ valuation }) => valuation.grain === "month");
  const paidInItsMonth = (valuation: Period) => startOf(valuation, yearEnd) + lengthOf(valuation);
  if (!firstDays && !months) return incremental ? paidInItsMonth : plain;

  const length = ownLength(observed);
  const spacing = commonStep(valued.map(({ at }) => at)) || length;
  const aligned =
    LONGER_PERIODS.includes(spacing) && valued.every(({ at, own }) => (at - own) % Math.min(spacing, length) === 0);
  const step = aligned ? spacing : 1;
  const starting = (valuation: Period) =>
    valuation.grain === "month" || valuation.day === 1 ? startOf(valuation, yearEnd) + step : plain(valuation);
  if (config.valuation_month) return config.valuation_month.value === "first" ? starting : plain;

  const latest = ascending(valued.map(({ at }) => at)).at(-1) as number;
  const oldest = ascending(valued.map(({ own }) => own))[0];
  const namesItsPeriod = valued.some(
    ({ cell, at, own }) => at === own && (moves(cell) || (length === 1 && own === oldest)),
  );
  if (namesItsPeriod) {
    // Monthly origins that are valued each quarter have a first age of one month.
    if (step > length) return paidInItsMonth;
    if (step > 1)
      diagnostics.report(
        "valuation-first-month",
        { example: first.valuation.label, months: step, last: dayBefore(latest + step) },
        first.cell.place,
      );
    return starting;
  }
  if (months) return plain;
  // Excel stores Dec-24 as December 1, and no one values a year at 11 months.
  if (length > 1 && valued.every(({ at, own }) => (at + 1 - own) % 3 === 0)) return paidInItsMonth;
  const snapshots = [...groupBy(valued, ({ own }) => own)].every(([own, cells]) =>
    cells.some(({ at, cell }) => cell.value && at === own + step),
  );
  if (incremental && !(aligned && snapshots && !config.development_period)) return paidInItsMonth;
  if (incremental || length === 1)
    diagnostics.report("valuation-first-day", { last: dayBefore(latest) }, first.cell.place);
  return plain;
}
