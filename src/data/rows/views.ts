/** Rows that are two views of one business, and not two parts of it: paid beside incurred, a state beside the nation. */
import { groupBy } from "../../sheet/index.js";
import { type Combining, isAddedOver } from "./combining.js";
import type { Part } from "./tally.js";

const NATION = /^(?:(?:country|nation|company)[- ]?wide|all states)$/i;
const AMOUNT = "(?:[ _](?:loss(?:es)?|claims?|premiums?))?$";
const word = (words: string) => new RegExp(`^(?:${words})${AMOUNT}`, "i");
/** Each of the first holds, or stands in for, the second. */
const OVERLAPS: readonly (readonly [RegExp, RegExp])[] = [
  [word("incurred|reported|case[ _]incurred|ultimate"), word("paid")],
  [word("gross|direct"), word("net")],
  [word("gross|direct"), word("ceded")],
  [word("stat|statutory|sap"), word("gaap|ifrs|tax")],
  [word("written"), word("earned")],
  [word("budget|forecast|expected"), word("actuals?")],
  [NATION, /./],
];

/** Two labels among the rows that overlap, and the first row of the former. */
function overlapIn(parts: readonly Part[], labelOf: (part: Part) => string | undefined) {
  const labels = groupBy(parts, (part) => labelOf(part) ?? "");
  const texts = [...labels.keys()];
  for (const [one, other] of texts.length > 1 ? OVERLAPS : []) {
    const first = texts.find((text) => one.test(text));
    const second = first && texts.find((text) => text !== first && other.test(text));
    if (second) return { values: [first, second], place: labels.get(first)?.[0]?.place };
  }
  return undefined;
}

/** `sets` are the sets of parts that are added up. */
export function warnOfViews(combining: Combining, sets: readonly (readonly Part[])[]): void {
  const { tally, axes, source, headings, diagnostics } = combining;
  for (const axis of axes.filter((each) => ["class", "state"].includes(each.role) && !isAddedOver(each, source)))
    for (const parts of sets) {
      const found = overlapIn(parts, ({ labels }) => labels[axis.index]);
      if (found)
        return void diagnostics.report("rows-overlap", { heading: axis.heading, values: found.values }, found.place);
    }
  // A section that reads the states adds them up itself.
  const heading = headings.get("state");
  const nation = tally.groups.find(({ key }) => NATION.test(String(key.state)));
  const state = nation && tally.groups.find(({ key }) => key.state !== nation.key.state);
  if (!heading || !state || source.addOver) return;
  const values = [nation, state].map(({ key }) => String(key.state));
  diagnostics.report("rows-overlap", { heading, values }, nation.parts[0]?.place);
}
