/** Gives each observation its origin period and its age in months, and adds up those that share both. */
import type { Period } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { added, type Decimal, groupBy } from "../../sheet/index.js";
import { ascending, commonStep, DECEMBER, isMonthEnd, lengthOf, MONTHS_IN, periodName, startOf } from "../periods.js";
import type { Observation } from "./observations.js";
import type { DevelopmentConfig, TriangleMeasure } from "./schema.js";

export interface DatedCell {
  /** The first month of the origin period. */
  readonly start: number;
  readonly age: number;
  readonly measure: TriangleMeasure;
  readonly value: Decimal;
  readonly place: Place;
}

const AGE_UNITS = { months: 1, quarters: 3, years: 12 };

/** The month that starts as a valuation ends. The first of a month is the close of the month before. */
export function closeOf(valuation: Period, yearEnd: number): number {
  return startOf(valuation, yearEnd) + (valuation.day === 1 ? 0 : lengthOf(valuation));
}

const isMidMonth = (valuation: Period) => (valuation.day ?? 1) !== 1 && !isMonthEnd(valuation);

/** Origins named by their first month or day are as long as the step between them. */
function originLength(origins: readonly Period[], config: DevelopmentConfig): number {
  const [first] = origins as [Period];
  if (config.origin_period) return MONTHS_IN[config.origin_period.value];
  const step = lengthOf(first) === 1 ? commonStep(origins.map((origin) => startOf(origin))) : 0;
  return [3, 6, 12].includes(step) ? step : lengthOf(first);
}

export function onCalendar(observed: readonly Observation[], config: DevelopmentConfig, diagnostics: Diagnostics) {
  const errors = diagnostics.errorCount;
  const yearEnd = config.fiscal_year_end?.value ?? DECEMBER;
  const incremental = config.incremental?.value ?? false;
  const step = config.development_period && MONTHS_IN[config.development_period.value];
  const transactions = incremental && step !== undefined;
  const length = originLength(
    observed.map(({ origin }) => origin),
    config,
  );
  const [first] = observed as [Observation];

  const stated = config.valued_at;
  if (stated && isMidMonth(stated.value)) {
    diagnostics.report("valuation-date", { valuation: stated.value.label, rows: false }, stated.place);
  }
  const cutOff = stated && closeOf(stated.value, yearEnd);

  const reported = new Set<string>();
  const once = (code: string) => !reported.has(code) && Boolean(reported.add(code));
  const timed = observed.flatMap(({ origin, age, valuation, measure, value, place }) => {
    const own = startOf(origin, yearEnd);
    const start = config.origin_period ? own - ((((own - yearEnd) % length) + length) % length) : own;
    const straddles = config.origin_period && own + lengthOf(origin) > start + length;
    if ((straddles || (!config.origin_period && origin.grain !== first.origin.grain)) && once("grain")) {
      diagnostics.report("origin-grain", { origin: origin.label, other: config.origin_period?.value }, place);
    }
    if (!config.origin_period && (origin.day ?? 1) !== 1 && once("origin")) {
      diagnostics.report("origin-date", { origin: origin.label }, place);
    }
    if (valuation && isMidMonth(valuation) && !transactions && once("valuation")) {
      diagnostics.report("valuation-date", { valuation: valuation.label, rows: true }, place);
    }
    const byAge = age === undefined ? undefined : own + age * AGE_UNITS[config.age_unit?.value ?? "months"];
    const paidOnFirst = transactions && valuation?.day === 1;
    const close = valuation ? closeOf(valuation, yearEnd) + (paidOnFirst ? 1 : 0) : (byAge as number);
    // A spreadsheet laid out by valuation often has zeros before an origin begins.
    if (!value || (close <= own && value.isZero()) || close > (cutOff ?? close)) return [];
    if (byAge !== undefined && byAge !== close && once("disagree")) {
      diagnostics.report("age-disagrees", { age: age as number, months: close - own }, place);
    } else if (close <= own && once("early")) {
      diagnostics.report("age-not-positive", { origin: origin.label, months: close - own }, place);
    }
    return [{ own, start, close, measure, value, place }];
  });
  if (diagnostics.errorCount > errors) return undefined;

  const valuedAt = cutOff ?? timed.reduce((latest, { close }) => Math.max(latest, close), 0);
  const spaced = timed.flatMap((cell) => {
    const early = step ? (valuedAt - cell.close) % step : 0;
    const adds = incremental && cell.measure !== "open_claims";
    return early === 0 || adds ? [{ ...cell, close: cell.close + early, adds }] : [];
  });
  if (!spaced.some(({ measure }) => measure === "value")) {
    return void diagnostics.report("triangle-empty", {}, (stated ?? first).place);
  }
  const parts = new Map([...groupBy(timed, (c) => c.start)].map(([at, all]) => [at, ascending(all.map((c) => c.own))]));
  const cells = [...groupBy(spaced, ({ measure, start, close }) => `${measure} ${start} ${close}`).values()].map(
    (members): DatedCell => {
      const [{ start, close, measure, place, adds }] = members as [(typeof members)[number]];
      // A cumulative total that lacks one of its parts would be too low.
      const present = new Set(members.map(({ own }) => own));
      const absent = adds ? undefined : parts.get(start)?.find((own) => own < close && !present.has(own));
      if (absent !== undefined && once("part")) {
        const names = { origin: String(periodName(start, length, yearEnd)), part: String(periodName(absent, 1)) };
        diagnostics.report("origin-part-missing", { ...names, age: close - start }, place);
      }
      const value = added(members.map((member) => member.value));
      return { start, age: close - start, measure, value, place };
    },
  );
  return diagnostics.errorCount > errors ? undefined : { cells, length, yearEnd, valuedAt };
}
