/** Gives each observation its origin period and its age in months, and adds up those that share both. */
import type { Period } from "../../../data/types.js";
import type { Diagnostics } from "../../../diagnostics/diagnostics.js";
import type { Place } from "../../../diagnostics/place.js";
import { added, type Decimal, groupBy } from "../../../sheet/index.js";
import { ascending, DECEMBER, isMonthEnd, lengthOf, MONTHS_IN, periodName, startOf } from "../../periods.js";
import { classKeyOf, type Observation } from "./observation.js";
import type { DevelopmentConfig, TriangleMeasure } from "./schema.js";
import { agesInMonths, closeOf, ownLength, valuationCloses, withOriginsStarted } from "./timing.js";

export interface DatedCell {
  /** The first month of the origin period. */
  readonly start: number;
  readonly age: number;
  readonly classes: Observation["classes"];
  readonly measure: TriangleMeasure;
  readonly value: Decimal;
  readonly place: Place;
}

const isMidMonth = (valuation: Period) => (valuation.day ?? 1) !== 1 && !isMonthEnd(valuation);

export function onCalendar(written: readonly Observation[], config: DevelopmentConfig, diagnostics: Diagnostics) {
  const errors = diagnostics.errorCount;
  const observed = config.origin_period ? written : withOriginsStarted(written);
  const yearEnd = config.fiscal_year_end?.value ?? DECEMBER;
  const incremental = config.incremental?.value ?? false;
  const step = config.development_period && MONTHS_IN[config.development_period.value];
  const transactions = incremental && step !== undefined;
  const length = config.origin_period ? MONTHS_IN[config.origin_period.value] : ownLength(observed);
  const monthsOf = agesInMonths(observed, config);
  const closes = valuationCloses(observed, config, yearEnd, diagnostics);
  const [first] = observed as [Observation];

  const stated = config.valued_at;
  if (stated && isMidMonth(stated.value)) {
    diagnostics.report("valuation-date", { valuation: stated.value.label, rows: false }, stated.place);
  }
  const named =
    stated && observed.some(({ valuation }) => valuation?.grain === "month" && valuation.label === stated.value.label);
  const cutOff = stated && (named ? closes(stated.value) : closeOf(stated.value, yearEnd));

  const reported = new Set<string>();
  const once = (code: string) => !reported.has(code) && Boolean(reported.add(code));
  const listed = new Set<number>();
  const timed = observed.flatMap((cell) => {
    const { origin, age, valuation, classes, measure, value, place } = cell;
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
    const months = monthsOf(cell);
    const byAge = months === undefined ? undefined : own + months;
    const close = valuation ? closes(valuation) : (byAge as number);
    if (measure === "value") listed.add(start);
    // A spreadsheet laid out by valuation often has zeros before an origin begins.
    if (!value || (close <= own && value.isZero()) || close > (cutOff ?? close)) return [];
    if (byAge !== undefined && byAge !== close && once("disagree")) {
      diagnostics.report("age-disagrees", { age: age as number, months: close - own }, place);
    } else if (close <= own && once("early")) {
      diagnostics.report("age-not-positive", { origin: origin.label, months: close - own }, place);
    }
    return [{ own, start, close, classes, measure, value, place }];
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
  const byClass = groupBy(
    config.origin_period ? timed : [],
    (cell) => `${cell.measure} ${cell.start} ${classKeyOf(cell)}`,
  );
  const cells = [...groupBy(spaced, ({ measure, start, close }) => `${measure} ${start} ${close}`).values()].flatMap(
    (members): DatedCell[] => {
      const [{ start, close, measure, place, adds }] = members as [(typeof members)[number]];
      // A cumulative total that lacks one of its parts would be too low.
      const present = new Set(members.map(({ own }) => own));
      const absent = adds ? undefined : parts.get(start)?.find((own) => own < close && !present.has(own));
      if (absent !== undefined && once("part")) {
        const names = { origin: String(periodName(start, length, yearEnd)), part: String(periodName(absent, 1)) };
        diagnostics.report("origin-part-missing", { ...names, age: close - start }, place);
      }
      return [...groupBy(members, classKeyOf).values()].map((own) => {
        const [{ classes, place: first }] = own as [(typeof own)[number]];
        const begun = adds ? [] : (byClass.get(`${measure} ${start} ${classKeyOf({ classes })}`) ?? []);
        if (
          absent === undefined &&
          begun.some((part) => part.close < close && !own.some((each) => each.own === part.own))
        ) {
          const cell = `${periodName(start, length, yearEnd)} of ${classKeyOf({ classes })} at ${close - start} months`;
          diagnostics.report("rows-fewer", { cells: [cell] }, first);
        }
        return {
          start,
          age: close - start,
          classes,
          measure,
          value: added(own.map(({ value }) => value)),
          place: first,
        };
      });
    },
  );
  return diagnostics.errorCount > errors ? undefined : { cells, listed, length, yearEnd, valuedAt, closes };
}
