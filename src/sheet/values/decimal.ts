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
