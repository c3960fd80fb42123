/**
 * Every test of a rate change has one form: claims / (base + change × perChange) must reach a minimum. So the largest
 * change that passes is found by rearranging it, with no search.
 */

import { operandsOf } from "../../sheet/formulas/term.js";
import { type Formula, type Operand, percent, Scalar, undefinedValue, when, zero } from "../../sheet/index.js";
import type { Shortfalls } from "../shortfalls.js";

export type MeasureId = "future" | "lifetime" | "actual_to_expected" | "rate_stability" | "exceptional";

export interface RatioMeasure {
  readonly claims: Formula;
  /** The denominator with no change in rates. */
  readonly base: Formula;
  /** What a change of 100% would add to it. */
  readonly perChange: Formula;
}

export type Measures = { readonly [Id in MeasureId]?: RatioMeasure | undefined };

export const LARGEST = { ...percent(2), down: true };

export const ratioAt = ({ claims, base, perChange }: RatioMeasure, change: Formula): Formula =>
  claims.over(base.plus(change.times(perChange)));

/** `relativity` multiplies the claims, for a state that is tested on its credibility blend. */
export function changeAt(
  { claims, base, perChange }: RatioMeasure,
  minimum: Operand,
  relativity: Operand = 1,
): Formula {
  const allowed = claims.times(relativity).over(minimum);
  return (base === zero ? allowed : allowed.minus(base)).over(perChange);
}

/** The least of the changes that several tests allow. Undefined where only a premium of zero or less would pass. */
export function largestOf(least: Formula): Formula {
  return when(least.above(-1), least, undefinedValue);
}

/** A ratio of the revision, as a standard tests it. */
export interface Tested {
  readonly ratio: Formula;
  readonly measure: RatioMeasure;
  /** Where the test sets its own minimum, in place of a state's loss ratio. */
  readonly required?: Formula;
  readonly shortfalls?: Shortfalls;
}

/** The figures that the measures are made of, for an exhibit to list so that its notes can be short. */
export function valuesIn(measures: readonly RatioMeasure[]): Scalar[] {
  const parts = measures.flatMap(({ claims, base, perChange }) => [claims, base, perChange]);
  const read = parts.flatMap((part) => operandsOf(part.term({ row: 0 })).map(({ series }) => series));
  return [...new Set(read)].filter((series) => series instanceof Scalar);
}
