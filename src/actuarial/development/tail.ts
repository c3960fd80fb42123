/**
 * A tail from a curve through the age-to-age factors f, with k = 1 for the first of them:
 *
 *   exponential     ln(f − 1) = a + b k
 *   inverse power   ln(f − 1) = a + b ln k    (Sherman, "Extrapolating, Smoothing and Interpolating Development Factors")
 *
 * The tail is the product of the fitted factors for the next periods. Bondy's tail is the last factor once more.
 */
import { Given, inputOr } from "../../filing/index.js";
import {
  type Column,
  exp,
  keyed,
  ln,
  number,
  one,
  PLAIN,
  product,
  type Scalar,
  span,
  undefinedValue,
  unlessUndefined,
  when,
} from "../../sheet/index.js";
import type { Settings, TailCurve } from "./data/schema.js";
import { stepsOf } from "./data/shape.js";
import { fittedLine } from "./line-fit.js";
import { LINK_RATIO, type Triangles } from "./triangle.js";

/** A factor no higher than this has no logarithm worth fitting. */
const LEAST_FITTED = 1.00001;
export const TAIL_PERIODS = 100;

export interface Tail {
  readonly factor: Scalar;
  /** The line's slope and intercept, if it is fitted. */
  readonly figures: readonly Scalar[];
}

function fittedTail({ curve, from_age, periods }: TailCurve, selected: Column, triangles: Triangles) {
  const steps = stepsOf(triangles.shape).flatMap((step, i) => (step.next ? [{ ...step, k: i + 1 }] : []));
  const rows = steps.filter(({ key }) => key >= (from_age?.value ?? 0));
  if (curve.value === "bondy") return { value: selected.at(rows.at(-1)?.key as number), figures: [] };
  const position = (k: Column) => (curve.value === "exponential" ? k : ln(k));

  const points = triangles.table("tail_fit", { title: "Fit of the tail curve", key: ["age", "Months"], rows });
  const k = points.label("k", "Period", (step) => step.k);
  const x = curve.value === "exponential" ? k : points.column("x", "Log of the period", position(k));
  const factor = points.column("factor", "Selected factor", selected);
  const used = points.column(
    "used",
    "Used",
    when(unlessUndefined(factor, 1).above(LEAST_FITTED), 1, 0).worded(
      (name) => `1 if ${name(factor)} is above ${LEAST_FITTED}`,
    ),
    {
      format: PLAIN,
    },
  );
  const y = points.column("y", "Log of the excess over 1", when(used.equals(1), ln(factor.minus(1)), 0));
  const { slope, intercept } = fittedLine(triangles, "tail", "the tail's logarithms", { x, y, used });
  const onCurve = (at: Column) => one.plus(exp(intercept.plus(slope.times(position(at)))));
  points.column("fitted", "Fitted factor", onCurve(k));

  const ahead = keyed(span(steps.length + 1, steps.length + (periods?.value ?? TAIL_PERIODS)));
  const beyond = triangles.table("tail_curve", {
    title: "Tail curve past the last age",
    key: ["k", "Period"],
    rows: ahead,
    detail: true,
  });
  const fitted = beyond.column("fitted", "Fitted factor", when(slope.below(0), onCurve(beyond.key), undefinedValue), {
    format: number(6),
  });
  const value = product(fitted.all()).worded(`product of the fitted factors for the next ${ahead.length} periods`);
  return { value, figures: [slope, intercept] };
}

export function tailOf({ tail }: Settings, selected: Column, caption: string, triangles: Triangles): Tail {
  const { book, id } = triangles;
  const label = `${caption}: tail factor`;
  if (!tail || tail instanceof Given)
    return { factor: inputOr(book, `${id}.tail`, label, LINK_RATIO, tail, 1), figures: [] };
  const { value, figures } = fittedTail(tail, selected, triangles);
  return { factor: book.figure(`${id}.tail`, label, number(4), value), figures };
}
