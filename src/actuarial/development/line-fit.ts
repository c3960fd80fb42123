/**
 * A least-squares line through those rows of a table that a formula admits, so that the workbook refits when a point
 * comes in or drops out. With w the flag: slope = (Σw Σwxy − Σwx Σwy) / (Σw Σwx² − (Σwx)²).
 */
import { type Column, number, type Scalar, sum, sumProduct } from "../../sheet/index.js";
import type { Triangles } from "./triangle.js";

/** `y` must be zero where `used` is. */
export function fittedLine(
  triangles: Triangles,
  name: string,
  what: string,
  { x, y, used }: Record<"x" | "y" | "used", Column>,
): Record<"slope" | "intercept", Scalar> {
  const [points, sumX, sumY] = [sum(used.all()), sumProduct(used.all(), x.all()), sum(y.all())];
  const covariation = points.times(sumProduct(x.all(), y.all())).minus(sumX.times(sumY));
  const variation = points.times(sumProduct(used.all(), x.all(), x.all())).minus(sumX.times(sumX));
  const fitted = covariation
    .over(variation)
    .worded((named) => `least-squares slope of ${named(y)} on ${named(x)}, over the points used`);
  const slope = triangles.figure(`${name}_slope`, `Slope of the line through ${what}`, number(4), fitted);
  const level = sumY.minus(slope.times(sumX)).over(points).worded("least-squares intercept of the same line");
  return {
    slope,
    intercept: triangles.figure(`${name}_intercept`, `Intercept of the line through ${what}`, number(4), level),
  };
}
