/** Where in the book an insured's rate for a year stands, and the formulas that read it. */
import type { LifeYear } from "../../data/rates/lookup.js";
import type { Position } from "../../sheet/formulas/formula.js";
import type { Term } from "../../sheet/formulas/term.js";
import { addedUp, type Column, type Formula, lift, type Operand, sum, sumProduct } from "../../sheet/index.js";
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

export const termOf = (cell: RateCell, at: Position): Term =>
  "level" in cell ? lift(cell.level).term(at) : cell.column.reference(cell.key);

/** A rate's row in its column, or 0 for a level one. */
const rowOf = (cell: RateCell): number => ("level" in cell ? 0 : cell.column.table.index.get(cell.key));
const homeOf = (cell: RateCell | undefined): unknown => cell && ("level" in cell ? cell.level : cell.column);

/**
 * Σ weight × rate, over adjacent rows of the weights. Rates that run down a column are one SUMPRODUCT, and a rate that
 * repeats multiplies a SUM.
 */
export function weightedSum(weights: Column, keyAt: (at: number) => string, cells: readonly RateCell[]): Formula {
  const [parts, rows]: [Formula[], number[]] = [[], cells.map(rowOf)];
  const stepTo = (at: number) =>
    homeOf(cells[at]) === homeOf(cells[at - 1]) ? (rows[at] as number) - (rows[at - 1] as number) : undefined;
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    const [first, step] = [cells[start] as RateCell, stepTo(end)];
    if (step === 0 || step === 1) while (stepTo(end) === step) end++;
    const own = weights.rowsFrom(keyAt(start), end - start);
    if (step === 1 && "column" in first) parts.push(sumProduct(own, first.column.rowsFrom(first.key, end - start)));
    else parts.push((end - start > 1 ? sum(own) : weights.at(keyAt(start))).times(rateIn(first)));
  }
  return addedUp(parts);
}
