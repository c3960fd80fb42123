import type { Decimal } from "../values/decimal.js";
import type { Formula, Range } from "./formula.js";
import { added, apply, numeric } from "./functions.js";

function sampleDeviation([values = []]: Decimal[][]): Decimal | null {
  if (values.length < 2) return null;
  const mean = added(values).div(values.length);
  const squares = added(values.map((value) => value.minus(mean).pow(2)));
  return squares.div(values.length - 1).sqrt();
}

const STDEV = numeric("STDEV", sampleDeviation, ([values]) => `standard deviation of ${values}`, {
  takes: "skip",
  partial: true,
  pools: true,
});

/** Of a sample. It passes over blank and undefined cells. */
export const standardDeviation = (values: Range): Formula => apply(STDEV, values);
