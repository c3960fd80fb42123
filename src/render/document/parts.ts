/** Where a document may start a new page, and which way each of its parts is turned. */
import type { Manuscript } from "./assembly.js";
import type { Element } from "./elements.js";
import { isWiderThan } from "./table-fit.js";

/** US Letter, in points. */
export const LETTER = { short: 612, long: 792, uprightMargin: 54, sidewaysMargin: 45 } as const;

export interface DocumentPart {
  readonly elements: readonly Element[];
  readonly sideways: boolean;
}

/** Runs of prose, each exhibit by itself, and a new run at each page break. */
export function partsOf({ body, tabular }: Manuscript): DocumentPart[] {
  const parts: Element[][] = [[]];
  body.forEach((element, i) => {
    const before = body[i - 1]?.kind;
    const starts = element.kind === "page-break" || before === "exhibit" || element.kind === "exhibit";
    if (i > 0 && starts && before !== "page-break") parts.push([]);
    parts.at(-1)?.push(element);
  });
  return parts.map((elements) => {
    const measured = elements.find((element) => element.kind === "exhibit")?.body ?? (tabular ? elements : []);
    return { elements, sideways: isWiderThan(measured, LETTER.short - 2 * LETTER.uprightMargin) };
  });
}
