/** What a reader can turn to in a document. */
import { type Element, type Heading, type PlacedExhibit, plainText } from "./elements.js";

export type Target = Heading | PlacedExhibit;

export const titleOf = (target: Target) => (target.kind === "exhibit" ? target.title : plainText(target.spans).trim());
export const nameOf = ({ label, title }: PlacedExhibit): string => `${label}. ${title}`;

export const targetsIn = (elements: readonly Element[]) =>
  elements.filter((each) => each.kind === "heading" || each.kind === "exhibit").filter(titleOf);

/** The exhibits and the highest headings that follow `{{contents}}`. */
export function contentsOf(body: readonly Element[]): Target[] {
  const entries = targetsIn(body.slice(body.findIndex(({ kind }) => kind === "contents") + 1));
  const top = Math.min(...entries.map((entry) => (entry.kind === "heading" ? entry.level : 1)));
  return entries.filter((entry) => entry.kind === "exhibit" || entry.level === top);
}
