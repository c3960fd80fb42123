/** `timing`, as any section that works at interest takes it. */
import { keyword, mapping } from "../filing/index.js";

const when = (description: string) =>
  keyword(description, {
    choices: ["start", "middle", "end"],
    aliases: { beginning: "start", mid: "middle" },
  }).optional();

export const timing = mapping("When in the year cash flows fall.", {
  premiums: when("When premiums are paid. By default the middle."),
  claims: when("When claims are incurred. By default the middle."),
  half_year: keyword("Interest for half a year. By default compound.", ["compound", "simple"]).optional(),
}).optional();
