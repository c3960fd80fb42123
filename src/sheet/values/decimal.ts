import { Decimal as Base } from "decimal.js";

/** The one number type of results: 34 significant digits, ties rounded away from zero, never an exponent in print. */
export const Decimal = Base.clone({ precision: 34, rounding: Base.ROUND_HALF_UP, toExpNeg: -9e15, toExpPos: 9e15 });
export type Decimal = Base;

/**
 * Without the last digits, where the rounding of a long calculation gathers. A ratio that is exactly 55% may come out
 * as 0.5499…9, and must neither fail a test for 55% nor be rounded down.
 */
export const settled = (value: Decimal): Decimal => (value.d.length > 4 ? value.toSignificantDigits(28) : value);

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

const MOST_KEPT = 4096;
const wholes = new Array<Decimal | undefined>(MOST_KEPT + 1);

/** For a label or a constant. A small whole number is made once, since ages and years recur by the thousand. */
export function decimalOf(value: number): Decimal {
  if (!Number.isInteger(value) || value < 1 || value > MOST_KEPT) return value === 0 ? ZERO : new Decimal(value);
  wholes[value] ??= new Decimal(value);
  return wholes[value];
}
