/** `standards`, as a filing writes it. */
import { parseState } from "../../data/values/state.js";
import { type Config, flag, keyedBy, keyword, mapping, rate, text } from "../../filing/index.js";

const choices = mapping("A state's standard, and how it is applied.", {
  minimum_loss_ratio: rate("Takes the place of the built-in standard, or supplies one. No adjustment is made to it.", {
    what: "A loss ratio",
    above: 0,
    max: 1,
  }).optional(),
  citation: text("The rule that sets your own minimum.").optional(),
  premium_adjustment: flag(
    "Whether to take the state's lower standard for a small premium. By default yes, unless it needs justification.",
  ).optional(),
  basis: keyword("Whether a revision is tested on nationwide experience (the default) or on the credibility blend.", [
    "nationwide",
    "blended",
  ]).optional(),
});

export const schema = keyedBy("Your own standards and choices, by state code or name.", choices, parseState);

export type Choices = Config<typeof choices>;
export type StandardsConfig = Config<typeof schema>;
