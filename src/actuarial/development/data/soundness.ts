/** Faults and doubts in the cells of a triangle. */
import type { Diagnostics } from "../../../diagnostics/diagnostics.js";
import type { Place } from "../../../diagnostics/place.js";
import { dayBefore } from "../../periods.js";
import type { DatedCell } from "./calendar.js";
import { cellName, cellsWhere, type Origin, type Shape, stepsOf } from "./shape.js";

/**
 * Zeros or dashes that pad a triangle out to a square would be taken for observations. They show as whole diagonals of
 * zeros, later than the newest origin's first value.
 */
export function checkPadding(
  values: readonly DatedCell[],
  valuedAt: number,
  incremental: boolean,
  diagnostics: Diagnostics,
) {
  const closeOf = ({ start, age }: DatedCell) => start + age;
  const newest = values.reduce((latest, { start }) => Math.max(latest, start), 0);
  const opened = Math.min(...values.filter(({ start }) => start === newest).map(closeOf));
  const moving = values.filter(({ value }) => !value.isZero());
  const last = moving.reduce((latest, cell) => Math.max(latest, closeOf(cell)), opened);
  if (!moving.length || last >= valuedAt) return;
  const padding = values.find((cell) => closeOf(cell) > last) as DatedCell;
  diagnostics.report(incremental ? "increments-padded" : "triangle-padded", { last: dayBefore(last) }, padding.place);
}

function checkBlanks(shape: Shape, place: Place, diagnostics: Diagnostics): void {
  for (const measure of shape.measures) {
    const blank = (origin: Origin, age: number) => !shape.entry(measure, origin, age);
    const blanks = cellsWhere(shape, blank);
    const latest = cellsWhere(shape, (origin, age) => age === origin.age && blank(origin, age));
    const beside = cellsWhere(shape, (origin, age) => blank(origin, age) && !!shape.entry("value", origin, age));
    if (shape.incremental && measure !== "open_claims" && blanks.length) {
      diagnostics.report("increment-blank", { measure, cells: blanks }, place);
    } else if (latest.length) diagnostics.report("measure-latest-blank", { measure, cells: latest }, place);
    else if (beside.length) diagnostics.report("measure-blank", { measure, cells: beside }, place);
  }
}

/** Fewer steps could all rise by chance, or in a slow line's early years. */
const FEWEST_STEPS = 10;
/** A cumulative value may fall a little, with recoveries, and now and then by more. */
const [SMALL_FALL, SHARE_HELD] = [0.95, 0.9];

/** Increments die away once an origin is complete. Values that keep their size are running totals. */
function checkIncrements(shape: Shape, place: Place, diagnostics: Diagnostics): void {
  const held = shape.origins.flatMap((origin) =>
    stepsOf(shape).flatMap(({ key: age, next }) => {
      const [before, after] = [age, next].map((at) => (at ? shape.entry("value", origin, at)?.value : undefined));
      return age >= shape.length && before?.gt(0) && after ? after.gte(before.times(SMALL_FALL)) : [];
    }),
  );
  const [steps, kept] = [held.length, held.filter(Boolean).length];
  if (steps >= FEWEST_STEPS && kept >= SHARE_HELD * steps)
    diagnostics.report("increments-cumulative", { kept, steps }, place);
}

export function checkCells(shape: Shape, zeroFilled: boolean, place: Place, diagnostics: Diagnostics): void {
  const { origins, ages, valuedAt } = shape;
  const stale = origins.filter(({ start, age }) => ages.some((later) => later > age && start + later <= valuedAt));
  if (stale.length) diagnostics.report("origin-stale", { cells: stale.map((o) => cellName(o, o.age)) }, place);
  const between = zeroFilled && origins.find(({ start, age }) => start + age < valuedAt && age !== ages.at(-1));
  if (between) diagnostics.report("ages-uneven", { ages }, place);
  checkBlanks(shape, place, diagnostics);
  if (shape.incremental) checkIncrements(shape, place, diagnostics);
  const isNegative = (origin: Origin, age: number) =>
    age < origin.age && !!shape.entry("value", origin, age)?.value.lt(0);
  const negative = shape.incremental ? [] : cellsWhere(shape, isNegative);
  if (negative.length) diagnostics.report("value-negative", { cells: negative }, place);
}
