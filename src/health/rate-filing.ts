/** What makes a filing a rate filing, and not a bare study. */
import type { Form } from "../filing/form.js";
import { type Reading, whereIs } from "../filing/index.js";
import { type Book, dollars, type Input } from "../sheet/index.js";

export const hasRates = ({ has }: Reading): boolean => has("pricing") || has("revision");

/** A revision always is one. Pricing is one once it names a state or a standard, or has a narrative. */
export const isRateFiling = ({ has }: Reading): boolean =>
  has("revision") || (has("pricing") && ["states", "standards", "narrative"].some(has));

/** For a section that means nothing without rates to test. */
export function requireRates(config: object, context: Reading): boolean {
  const { path, place } = whereIs(config);
  if (!hasRates(context)) context.diagnostics.report("rates-absent", { key: path }, place);
  return hasRates(context);
}

export function averagePremiumOf(book: Book, form: Form | undefined): Input | undefined {
  const given = form?.average_annual_premium;
  return given && book.input(given.path, "Average annual premium", dollars(2), given);
}
