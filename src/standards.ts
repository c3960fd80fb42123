/** The built-in state standards, in words. */
import { type Listing, listingOf } from "./health/standards/catalogue.js";
import { NATIONAL, statesWithRules } from "./health/standards/rule-book.js";

export type { Listing };

/** One state's, or every state's, followed by those for a state with no rule of its own. */
export function builtInStandards(code?: string): Listing[] {
  return [...(code ? [code] : statesWithRules()), NATIONAL].map(listingOf);
}
