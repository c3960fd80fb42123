/** `standards`, as a filing writes it. */
import { parseDate } from "../../data/values/date.js";
import { parseKeyword } from "../../data/values/keyword.js";
import { parseState } from "../../data/values/state.js";
import type { Problem } from "../../diagnostics/diagnostics.js";
import {
  type Config,
  date,
  either,
  flag,
  keyedBy,
  keyword,
  list,
  mapping,
  rate,
  scalar,
  text,
} from "../../filing/index.js";

const ratio = (description: string) => rate(description, { what: "A loss ratio", above: 0, max: 1 });

/** `original`, `current` or an ISO date. */
function readBaseRates(typed: string): string | Problem {
  return /\d/.test(typed) ? parseDate(typed) : parseKeyword(typed, { choices: ["original", "current"] });
}

export const careTest = mapping("A test of a long-term care increase: claims must reach these shares of premium.", {
  citation: text("The rule that sets the test."),
  base_share: ratio("The share of the base premium, such as 58%."),
  increase_share: ratio("The share of premium from increases, such as 85%."),
  exceptional_share: ratio("The share of premium from exceptional increases, such as 70%.").optional(),
  or_original: flag("Whether revision.original_loss_ratio replaces the base share where it is greater.").optional(),
  base_rates: scalar(
    "The rates that the base premium is at: original (the default), current, or those in force on a date.",
    readBaseRates,
    { type: "string" },
  ).optional(),
  past_claims: keyword("Whether past claims are actual (the default), or the lesser of actual and expected.", [
    "actual",
    "lesser",
  ]).optional(),
  issued_from: date("The test is for policies issued on or after this date.").optional(),
  issued_before: date("The test is for policies issued before this date.").optional(),
});

export const choices = mapping("A state's standard, and how it is applied.", {
  minimum_loss_ratio: ratio(
    "Takes the place of the built-in standard, or supplies one. No adjustment is made to it.",
  ).optional(),
  citation: text("The rule that sets your own minimum.").optional(),
  long_term_care: either(
    "Your own test of a long-term care increase, or one for each span of issue dates.",
    careTest,
    list("The tests.", careTest),
  ).optional(),
  premium_adjustment: flag(
    "Whether to take the state's lower standard for a small premium. By default yes, unless it needs justification.",
  ).optional(),
  premium_tax: rate("The premium tax rate, where the state takes it off the minimum.", { min: 0, max: 0.2 }).optional(),
  period: keyword("The period of the one loss ratio that is tested, where the insurer may choose it.", [
    "lifetime",
    "future",
  ]).optional(),
  highest_filed_loss_ratio: rate("California long-term care: the highest lifetime loss ratio filed for the form.", {
    what: "A loss ratio",
    above: 0,
    slipFrom: 5,
  }).optional(),
  new_business_limit: rate(
    "Florida long-term care: the largest increase that keeps every rate within new business rates.",
    {
      above: -1,
      slipFrom: 5,
    },
  ).optional(),
  basis: keyword(
    "The experience that a revision is tested on: nationwide (the default), the state's own, or their blend.",
    ["nationwide", "state", "blended"],
  ).optional(),
});

export const schema = keyedBy("Your own standards and choices, by state code or name.", choices, parseState);

export type Choices = Config<typeof choices>;
export type OwnCareTest = Config<typeof careTest>;
export type StandardsConfig = Config<typeof schema>;
