/** When a ratio meets a minimum, and how one that does not is kept from printing as if it did. */
import { formula } from "../sheet/formulas/formula.js";
import { constant, Decimal, type Formula, lift, min, type Operand, undefinedValue } from "../sheet/index.js";

/** Far below any printed digit, and just above the rounding of Excel's 15 digits, so that the largest change passes. */
const ROUNDING = constant(new Decimal("1e-13"));

export const leastPassing = (minimum: Operand): Formula => lift(minimum).minus(ROUNDING);
export const meets = (ratio: Formula, minimum: Operand): Formula => ratio.atLeast(leastPassing(minimum));

/**
 * The minimums that a ratio is later found to miss. As its `limit`, the nearest of them decides its printed places.
 * It changes as later sections run, so no value may be computed from it.
 */
export class Shortfalls {
  private readonly missed: Formula[] = [];
  readonly limit: Formula = formula((at) => (this.missed.length ? min(...this.missed) : undefinedValue).term(at));

  add(minimum: Formula): void {
    this.missed.push(minimum);
  }
}
