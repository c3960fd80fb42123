/**
 * Two measures that reviewers set beside a request. Neither is a standard. With L the original lifetime loss ratio:
 *
 *   make-up:  lifetime claims / (lifetime premium + change × future premium) = L
 *   if-knew:  lifetime claims / (lifetime premium at current rates × (1 + change)) = L
 *
 * The make-up increase is taken as the request is, with its steps and shock lapse. The if-knew increase is charged
 * from issue, and so has neither.
 */
import { type Book, type Formula, percent } from "../../sheet/index.js";
import { changeAt } from "../revision/measures.js";
import type { Revision } from "../revision/section.js";

export function declareIncreases(book: Book, { values, restatement, config }: Revision, original: Formula) {
  const makeUp = changeAt(values.measures.lifetime, original).worded(
    "the change at which the lifetime loss ratio is the original one",
  );
  // With no history, it is not known what the past premium would have been at current rates.
  const asEarned = values.claims.total().over(values.premium.total()).worded("lifetime loss ratio without the change");
  const atCurrentRates = restatement?.lifetime ?? (config.history && asEarned);
  return {
    makeUp: book.figure("revision.make_up_increase", "Make-up increase", percent(1), makeUp),
    ifKnew:
      atCurrentRates &&
      book.figure("revision.if_knew_increase", "If-knew increase", percent(1), atCurrentRates.over(original).minus(1)),
  };
}
