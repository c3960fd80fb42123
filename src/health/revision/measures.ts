/**
 * Every test of a rate change has one form: claims / (base + change × perChange) must reach a minimum. So the largest
 * change that passes is found by rearranging it, with no search.
 */

import { blended } from "../../actuarial/credibility.js";
import { operandsOf } from "../../sheet/formulas/term.js";
import {
  type Formula,
  type Operand,
  one,
  percent,
  Scalar,
  sqrt,
  undefinedValue,
  when,
  zero,
} from "../../sheet/index.js";
import type { Shortfalls } from "../shortfalls.js";

export type MeasureId = "future" | "lifetime" | "actual_to_expected" | "rate_stability" | "exceptional";

export interface RatioMeasure {
  readonly claims: Formula;
  /** The denominator with no change in rates. */
  readonly base: Formula;
  /** What a change of 100% would add to it. */
  readonly perChange: Formula;
  /** Where a state's own measure is blended with this one, the nation's. */
  readonly blend?: StateWeight | undefined;
}

export interface StateWeight {
  readonly credibility: Formula;
  readonly own: RatioMeasure;
}

export type Measures = { readonly [Id in MeasureId]?: RatioMeasure | undefined };

export const LARGEST = { ...percent(2), down: true };

export function ratioAt({ claims, base, perChange, blend }: RatioMeasure, change: Formula): Formula {
  const ratio = claims.over(base.plus(change.times(perChange)));
  return blend ? blended(blend.credibility, ratioAt(blend.own, change), ratio) : ratio;
}

/** `relativity` multiplies the claims, for a state whose blend rests on its past alone. */
export function changeAt(measure: RatioMeasure, minimum: Operand, relativity: Operand = 1): Formula {
  const { claims, base, perChange, blend } = measure;
  if (blend) return blendedChangeAt(measure, blend, minimum);
  const allowed = claims.times(relativity).over(minimum);
  return (base === zero ? allowed : allowed.minus(base)).over(perChange);
}

/**
 * A blend of two measures meets its minimum where a / (p + x) + b / (q + x) = 1, with a and b their weighted claims over
 * the minimum, p and q their bases, and all four per unit of change. The change x is the greater root of that quadratic.
 */
function blendedChangeAt(nation: RatioMeasure, { credibility, own }: StateWeight, minimum: Operand): Formula {
  const terms = ({ claims, base, perChange }: RatioMeasure, weight: Formula) =>
    [weight.times(claims).over(minimum).over(perChange), base.over(perChange)] as const;
  const [[a, p], [b, q]] = [terms(own, credibility), terms(nation, one.minus(credibility))];
  const root = sqrt(a.minus(p).minus(b).plus(q).toThe(2).plus(a.times(b).times(4)));
  return a.minus(p).plus(b).minus(q).plus(root).over(2).worded("the change at which the blend just meets the minimum");
}

/** Z × the state's own ratio + (1 − Z) × the nation's. */
export function blendOf(credibility: Formula, own: Tested, nation: Tested): Tested {
  return {
    ratio: blended(credibility, own.ratio, nation.ratio),
    measure: { ...nation.measure, blend: { credibility, own: own.measure } },
    ...(nation.required && { required: nation.required }),
  };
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
