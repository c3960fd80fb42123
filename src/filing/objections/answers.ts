/** The answers in a Markdown or Word file, each under a heading that holds its objection's number. */
import type { ReadContext, Typed } from "../../data/types.js";
import { isBlank, type Passage, readPassages } from "../written/passages.js";

/** `Objection 2a: trend` is `2a`. */
function numberIn(heading: string): string | undefined {
  const lead = /^(?:(?:response|answer)(?: to)?\s+)?(?:(?:objection|question|item)\s+)?(?:no\.?\s*|#)?/i;
  return heading
    .replace(lead, "")
    .match(/^[^\s:,]+/)?.[0]
    .replace(/\.$/, "")
    .toLowerCase();
}

/** By number. A lower heading inside an answer is part of it. */
export async function readAnswers(file: Typed, numbers: readonly string[], context: ReadContext) {
  const answers = new Map<string, Passage>();
  let open: { -readonly [Key in keyof Passage]: Passage[Key] } | undefined;
  for (const passage of (await readPassages(file, context)) ?? []) {
    const { heading, headingPlace, level, text } = passage;
    if (open && level > open.level) {
      open.text += passage.headingLines + text;
      continue;
    }
    const number = numbers.find((each) => each.toLowerCase() === numberIn(heading));
    open = number === undefined ? undefined : { ...passage };
    if (number !== undefined && open) {
      if (answers.has(number)) context.diagnostics.report("answer-twice", { number }, headingPlace);
      answers.set(number, open);
    } else if (!isBlank(text)) context.diagnostics.report("answer-heading", { heading, numbers }, headingPlace);
  }
  return new Map([...answers].filter(([, { text }]) => !isBlank(text)));
}
