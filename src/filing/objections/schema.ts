/** `objections`, as a filing writes it: for each state, its questions and the actuary's answers. */
import * as z from "zod";
import { parseState } from "../../data/values/state.js";
import { type Config, date, either, filePath, integer, keyedBy, keyword, list, mapping, text } from "../schema.js";

export const OBJECTIONS = "objections";

const addresses = (description: string) => list(description, text("An address, as in results.json."));

const shown = either(
  "Something of the filing to print under the answer.",
  mapping("A list of figures.", { figures: addresses("The figures.") }),
  mapping("A table.", {
    table: text("The table's name, as in results.json."),
    columns: list("Only these columns.", text("A column's name.")).optional(),
  }),
  mapping("A whole exhibit.", { exhibit: text("The exhibit's name.") }),
  mapping("A chart.", { chart: text("The chart's name.") }),
  mapping("How a number was calculated.", {
    derivation: text("The number's address."),
    depth: integer("How many levels to open. 1 by default.", { min: 1, max: 4 }).optional(),
  }),
);

const whatIf = mapping("The filing calculated again with some other values.", {
  title: text("What is supposed, in a few words."),
  increase: text("Short for changes: { revision: { increase } }.").optional(),
  changes: z
    .record(z.string(), z.unknown())
    .meta({ description: "The parts of the filing to replace, as under by_state." })
    .optional(),
  rates: keyword(
    "Whether solved rates stay as filed, or are solved again. By default they stay, unless pricing.solve is changed.",
    ["filed", "solved"],
  ).optional(),
  figures: addresses("The figures to compare. By default the headline figures that move.").optional(),
});

const item = mapping("A question and its answer.", {
  number: text("The state's number for it. By default its place in the list.").optional(),
  question: text("The state's words."),
  answer: text(
    "The answer, printed as typed. To quote figures in a sentence, write it in the answers file.",
  ).optional(),
  show: list("What to print under the answer, in order.", shown).optional(),
  what_if: either("A what-if, or several.", whatIf, list("The what-ifs.", whatIf)).optional(),
});

const letter = mapping("The response to one state.", {
  date: date("The date of the response. By default the filing's.").optional(),
  received: date("The date of the state's letter.").optional(),
  to: text("Whom it is addressed to, with a line for each line of the address.").optional(),
  reference: text("The tracking number of the filing.").optional(),
  opening: text("A paragraph before the first objection.").optional(),
  closing: text("A paragraph after the last.").optional(),
  enclosures: list("What else is sent with the letter.", text("An enclosure, in words.")).optional(),
  answers: filePath("A Markdown or Word file with a heading, such as Objection 2, for each answer.").optional(),
  items: list("The objections.", item),
});

export const objections = keyedBy("Each state's objections, with the answers.", letter, parseState);

export type LetterConfig = Config<typeof letter>;
export type ItemConfig = Config<typeof item>;
export type WhatIfConfig = Config<typeof whatIf>;
export type Shown = Config<typeof shown>;
