import { advice, error, listed, suggesting } from "./entry.js";

type Numbered = { number: string | number };

export const objections = {
  "objection-twice": error(
    "Two objections have one number",
    (a: Numbered) => `There is already an objection ${a.number}. Give this one another "number".`,
  ),
  "answer-twice": error(
    "An objection is answered twice",
    (a: Numbered) => `Objection ${a.number} is already answered in the answers file. Keep one answer.`,
  ),
  "answer-heading": error(
    "Text in the answers file is under no objection's heading",
    (a: { heading: string; numbers: readonly string[] }) =>
      `${a.heading ? `"${a.heading}" names no objection` : "This text stands before the first heading"}, so it would not be printed. Head each answer with its number, as in "Objection ${a.numbers[0]}". The numbers are ${listed(a.numbers)}.`,
  ),
  "answer-missing": advice(
    "An objection has no answer",
    (a: Numbered) => `Objection ${a.number} has no answer, and the response shows a marked gap. Add one.`,
  ),
  "answer-tags": advice(
    "An answer in the YAML holds a tag",
    (_: object) =>
      'Text in the YAML is printed as typed, braces and all. To quote a figure in a sentence, move this answer to a Markdown or Word file, and name that as "answers".',
  ),
  "shown-unknown": error(
    "An answer shows a table, an exhibit or a chart that the state's package does not have",
    (a: { kind: string; name: string; known: readonly string[]; nearest: string | undefined }) =>
      `The state's package has no ${a.kind} "${a.name}".${suggesting(a.nearest) || ` It has ${listed(a.known) || "none"}.`}`,
  ),
  "what-if-rates": error("A what-if says which rates to use, where there is no choice", (a: { solves: boolean }) =>
    a.solves
      ? 'This what-if changes pricing.solve, which decides its rates. Remove "rates", or that change.'
      : '"rates" is for a new form whose rates are solved, and these are not. Remove it.',
  ),
  "held-rate-missing": error(
    "A what-if at the filed rates has a cell with no filed rate",
    (a: { keys: readonly string[] }) =>
      `No rate was filed for ${a.keys[0]}${a.keys.length > 1 ? `, or for ${a.keys.length - 1} more` : ""}. Give the what-if "rates: solved", or keep to the classes and ages that were filed.`,
  ),
  "what-if-idle": advice(
    "A what-if changes no result",
    (a: Numbered) =>
      `What-if ${a.number} gives the filed results exactly. Check that it changes a value that the filing uses.`,
  ),
};
