/** The keys of a filing that belong to no section. */

import { parseInteger } from "../data/values/number.js";
import { Problem } from "../diagnostics/diagnostics.js";
import { KINDS } from "./example.js";
import { form } from "./form.js";
import { actuary, narrative } from "./narrative.js";
import { type Config, date, either, flag, keyword, list, mapping, scalar, state, text } from "./schema.js";

/** The version of the filing format, and of results.json. */
export const FORMAT = 1;

export const format = scalar(
  "The version of the filing format.",
  (typed) => {
    const version = parseInteger(typed);
    return version === FORMAT ? version : Problem.of("format-unknown", { text: typed, known: FORMAT });
  },
  { type: "integer", const: FORMAT },
);

const oneState = state("A state, by code or name.");

export const header = mapping("A ratefile filing.", {
  format,
  title: text("The title of the documents."),
  company: mapping("The insurer.", {
    name: text("The company's name."),
    naic: text("Its NAIC company code. Leading zeros are kept.").optional(),
  }),
  date: date("The date of the documents. The clock is never used.").optional(),
  illustrative: flag("Labels every page and sheet as made from illustrative data.").optional(),
  from_example: keyword(
    "The example that init copied. Unless the filing is illustrative, a warning lists all that is still the example's.",
    KINDS,
  ).optional(),
  states: either("The states that the filing is for.", list("The states.", oneState), oneState).optional(),
  form: form.optional(),
  actuary: actuary.optional(),
  narrative: narrative.optional(),
});

export type Header = Config<typeof header>;

export function statesOf({ states = [] }: Header): string[] {
  return [...new Set([states].flat().map(({ value }) => value))];
}
