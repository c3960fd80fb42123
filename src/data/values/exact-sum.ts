/**
 * Exact sums at the speed of machine arithmetic. A number is held as two whole numbers, its units and its
 * quadrillionths, and each running total is moved into a decimal before it could pass 2^53 and lose a digit.
 */
import { Decimal } from "../../sheet/values/decimal.js";
import type { DecimalMark } from "./number.js";

/** Wide enough that no sum of numbers within the limits is ever rounded. */
export const Exact: typeof Decimal = Decimal.clone({ precision: 200 });

const DIGITS = 15;
const ONE = 1e15;
const ROOM = 7e15;
const PADDING = Array.from({ length: DIGITS + 1 }, (_, places) => Number(`1e${DIGITS - places}`));
const [SPACE, DOLLAR, OPEN, CLOSE, COMMA, MINUS, POINT, ZERO] = [32, 36, 40, 41, 44, 45, 46, 48];

/** One cell's number. It is filled again for each row, so that a ledger allocates nothing. */
export class Addend {
  blank = false;
  units = 0;
  fraction = 0;
  /** The value, when it came by way of `set`. */
  decimal: Decimal | undefined;
  /** The most decimal places that any value has had. */
  places = 0;

  /**
   * Reads the commonest spellings (`-1234.5`, `$ (1,234.50)`, `$ -`) straight from bytes. False leaves the cell to
   * `parseNumber`, which decides what is a number: whatever is read here, it reads alike.
   */
  scan(bytes: Uint8Array, start: number, end: number, mark: DecimalMark | undefined): boolean {
    let at = start;
    let stop = end;
    const dollars = at < stop && bytes[at] === DOLLAR;
    if (dollars)
      do at++;
      while (at < stop && bytes[at] === SPACE);
    if (at === stop) return false;
    if (at + 1 === stop && bytes[at] === MINUS) return this.hold(0, 0);
    const bracketed = bytes[at] === OPEN && bytes[stop - 1] === CLOSE;
    const leading = bracketed || bytes[at] === MINUS;
    const trailing = !leading && bytes[stop - 1] === MINUS;
    if (leading) at++;
    if (bracketed || trailing) stop--;
    if (!dollars && bytes[at] === DOLLAR) at++;
    const first = at;
    let units = 0;
    for (; at < stop; at++) {
      const digit = (bytes[at] as number) - ZERO;
      if (digit >>> 0 > 9) break;
      units = units * 10 + digit;
    }
    if (at === first || (at < stop && mark === undefined)) return false;
    const [point, grouping] = mark === "comma" ? [COMMA, POINT] : [POINT, COMMA];
    if (at < stop && bytes[at] === grouping && (at - first > 3 || bytes[first] === ZERO)) return false;
    while (at + 3 < stop && bytes[at] === grouping)
      for (const last = ++at + 2; at <= last; at++) {
        const digit = (bytes[at] as number) - ZERO;
        if (digit >>> 0 > 9) return false;
        units = units * 10 + digit;
      }
    if (units >= ONE || at - first > 2 * DIGITS) return false;
    let fraction = 0;
    if (at < stop) {
      const places = stop - at - 1;
      if (bytes[at] !== point || places > DIGITS) return false;
      while (++at < stop) {
        const digit = (bytes[at] as number) - ZERO;
        if (digit >>> 0 > 9) return false;
        fraction = fraction * 10 + digit;
      }
      if (places > this.places) this.places = places;
      fraction *= PADDING[places] as number;
    }
    return leading || trailing ? this.hold(-units, -fraction) : this.hold(units, fraction);
  }

  private hold(units: number, fraction: number): true {
    this.units = units;
    this.fraction = fraction;
    this.decimal = undefined;
    this.blank = false;
    return true;
  }

  set(value: Decimal | undefined): void {
    this.units = 0;
    this.fraction = 0;
    this.decimal = value;
    this.blank = value === undefined;
    this.places = Math.max(this.places, value?.decimalPlaces() ?? 0);
  }
}

export class ExactSum {
  private units = 0;
  private fraction = 0;
  private rest: Decimal | undefined;

  absorb({ units, fraction, rest }: ExactSum): void {
    // `add` leaves room for no more than one cell can hold.
    if (Math.abs(units) < ONE && Math.abs(fraction) < ONE) this.add({ units, fraction, decimal: rest });
    else this.add({ units: 0, fraction: 0, decimal: new Exact(`${fraction}e-${DIGITS}`).plus(units).plus(rest ?? 0) });
  }

  add(addend: Pick<Addend, "units" | "fraction" | "decimal">): void {
    this.units += addend.units;
    this.fraction += addend.fraction;
    if (addend.decimal !== undefined) this.rest = this.rest?.plus(addend.decimal) ?? new Exact(addend.decimal);
    if (Math.abs(this.fraction) > ROOM) {
      const carry = Math.sign(this.fraction) * (ROOM / ONE);
      this.units += carry;
      this.fraction -= carry * ONE;
    }
    if (Math.abs(this.units) > ROOM) {
      this.rest = new Exact(this.units).plus(this.rest ?? 0);
      this.units = 0;
    }
  }

  get roughly(): number {
    return this.units + this.fraction / ONE + (this.rest?.toNumber() ?? 0);
  }

  /** At the precision of `Exact`. */
  get value(): Decimal {
    const sum = new Exact(`${this.fraction}e-${DIGITS}`).plus(this.units);
    return this.rest ? sum.plus(this.rest) : sum;
  }
}
