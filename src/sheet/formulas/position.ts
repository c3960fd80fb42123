/** Finding a place in a range, and the cell at a place. Each range is a run of adjacent cells with no blank. */
import { Decimal } from "../values/decimal.js";
import type { Formula, Operand, Range } from "./formula.js";
import { apply, numeric } from "./functions.js";

function lastPlace(operator: "<" | "<=", word: string) {
  const find = ([values = [], bounds = []]: Decimal[][]) =>
    new Decimal(values.findLastIndex((value) => value[operator === "<" ? "lt" : "lte"](bounds[0] as Decimal)) + 1);
  const fn = numeric("MAX", find, ([range, bound]) => `last place where ${range} is ${word} ${bound}`, {
    excel: ([range, bound]) => `SUMPRODUCT(MAX((${range}${operator}${bound})*(ROW(${range})-MIN(ROW(${range}))+1)))`,
  });
  return (range: Range, bound: Operand): Formula => apply(fn, range, bound);
}

/** Places count from 1. Zero when no cell qualifies. */
export const lastAtMost = lastPlace("<=", "at most");
export const lastBelow = lastPlace("<", "below");

const INDEX = numeric(
  "INDEX",
  ([values = [], places = []]) => values[(places[0] as Decimal).toNumber() - 1] ?? null,
  ([range, place]) => `${range} at place ${place}`,
  // At place 0, Excel's INDEX gives the whole range.
  { partial: true, excel: ([range, place]) => `IF(${place}<1,NA(),INDEX(${range},${place}))` },
);

/** Undefined at a place outside the range. */
export const atPlace = (range: Range, place: Operand): Formula => apply(INDEX, range, place);
