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

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** `2027-01-01` as `January 1, 2027`. */
export function longDate(isoDate: string): string {
  const [year, month, day] = isoDate.split("-").map(Number);
  return `${MONTHS[(month ?? 1) - 1]} ${day}, ${year}`;
}
