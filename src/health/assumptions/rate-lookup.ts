/** Where in the book an insured's rate for a year stands, and the formulas that read it. */
import type { LifeYear } from "../../data/rates/lookup.js";
import { addedUp, type Column, type Formula, type Operand, sum, sumProduct } from "../../sheet/index.js";
import type { Rates } from "./rates.js";
import type { Schedule } from "./schedule.js";

/** A row of a column of inputs, or one value for every year. */
export type RateCell = { readonly column: Column; readonly key: string | number } | { readonly level: Operand };

export interface RateLookup {
  /** For notes: `lapse rate (pricing)`. */
  readonly name: string;
  readonly rates: Rates;
  /** Before the scale. */
  cellOf(schedule: Schedule, life: LifeYear): RateCell;
  scaleOf(schedule: Schedule): Operand;
}

export const rateIn = (cell: RateCell): Operand => ("level" in cell ? cell.level : cell.column.at(cell.key));

/** How many rows below `a` the cell `b` is, if they are in one column. */
function apart(a: RateCell, b: RateCell | undefined): number | undefined {
  if (!b || "level" in a || "level" in b)
    return b && "level" in a && "level" in b && a.level === b.level ? 0 : undefined;
  const { index } = a.column.table;
  return a.column === b.column ? index.get(b.key) - index.get(a.key) : undefined;
}

/** Σ weight × rate. Rates that run down a column are one SUMPRODUCT, and a rate that repeats multiplies a SUM. */
export function weightedSum(weights: Column, keys: readonly string[], cells: readonly RateCell[]): Formula {
  const parts: Formula[] = [];
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    const first = cells[start] as RateCell;
    const step = apart(first, cells[end]);
    if (step === 0 || step === 1) while (apart(cells[end - 1] as RateCell, cells[end]) === step) end++;
    const own = weights.rows(keys.slice(start, end), "");
    if (step === 1 && "column" in first) {
      const rows = cells.slice(start, end).flatMap((cell) => ("key" in cell ? cell.key : []));
      parts.push(sumProduct(own, first.column.rows(rows, "")));
    } else parts.push((end - start > 1 ? sum(own) : weights.at(keys[start] as string)).times(rateIn(first)));
  }
  return addedUp(parts);
}
