/** Dates are ISO text (`2027-01-01`) in a filing, and Excel's serial day numbers in formulas. */
import { Decimal } from "./decimal.js";

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);

export function serialOf(isoDate: string): Decimal {
  return new Decimal((Date.parse(`${isoDate}T00:00:00Z`) - EPOCH) / DAY);
}

export function dateOf(serial: Decimal): Date {
  return new Date(EPOCH + serial.floor().toNumber() * DAY);
}

export function isoDateOf(serial: Decimal): string {
  return dateOf(serial).toISOString().slice(0, 10);
}

/** A point in years as its nearest day, each month being a twelfth: 2027.75 is `2027-10-01`. */
export function isoDateAt(years: Decimal): string {
  const months = years.times(12).toDP(9);
  const whole = months.floor().toNumber();
  const [start, next] = [whole, whole + 1].map((month) => new Date(0).setUTCFullYear(0, month, 1)) as [number, number];
  const days = months
    .minus(whole)
    .times((next - start) / DAY)
    .round()
    .toNumber();
  return Number.isFinite(start + days) ? new Date(start + days * DAY).toISOString().slice(0, 10) : years.toFixed(3);
}

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** `2027-01-01` as `January 1, 2027`. */
export function longDate(isoDate: string): string {
  const [year, month, day] = isoDate.split("-").map(Number);
  return `${MONTHS[(month ?? 1) - 1]} ${day}, ${year}`;
}
