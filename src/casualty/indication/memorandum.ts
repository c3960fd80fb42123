/** The actuarial memorandum of a property-casualty rate filing. */
import type { Declaring } from "../../filing/index.js";
import { type NarrativeKey, warnOfGaps } from "../../filing/narrative.js";
import type { Facts } from "../../sheet/index.js";

const USUAL_FILE = "memorandum.pdf";

/** `parts` are the facts of each class, or of the one indication. */
export function declareMemorandum(template: string, facts: Facts, parts: readonly Facts[], context: Declaring): void {
  const { documents } = context.book;
  const taken = documents.some(({ file }) => file === USUAL_FILE);
  documents.push({
    file: taken ? "indication-memorandum.pdf" : USUAL_FILE,
    title: taken ? "Actuarial memorandum: rate level indication" : "Actuarial memorandum",
    template: `memorandum/${template}`,
    facts,
    word: true,
  });
  const wanted: [NarrativeKey, unknown][] = [
    ["scope", true],
    ["data", true],
    ["development", parts.some(({ losses }) => losses)],
    ["trend", parts.some(({ experience }) => experience)],
    ["expenses", true],
    ["profit", true],
    ["credibility", true],
    ["opinion", true],
  ];
  warnOfGaps(
    context,
    wanted.flatMap(([key, shown]) => (shown ? [key] : [])),
  );
}
