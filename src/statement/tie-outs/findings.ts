/** How a check of the statement words what it found. */
import { type Column, type Decimal, dollars, formatValue } from "../../sheet/index.js";

const MOST_NAMED = 5;

export function firstFew(items: readonly string[]): string {
  const more = items.length - MOST_NAMED;
  return more > 0 ? `${items.slice(0, MOST_NAMED).join("; ")}; and ${more} more` : items.join("; ");
}

/** With cents, as an amount that decides a check must not print as zero. */
export const quoted = (amount: Decimal | null) => formatValue(amount, dollars(2), "minus");

/** The headings of a line of Schedule H whose amount has the given sign, each with its amount. */
export function headingsWhere(line: Column, sign: 1 | -1): string[] {
  const rows = line.table.rows.filter(({ key }) => line.value(key)?.toDP(2).cmp(0) === sign);
  return rows.map(({ key, label }) => `${quoted(line.value(key))} in ${label}`);
}
