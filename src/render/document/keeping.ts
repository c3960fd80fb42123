/** What stays on a page with the element after it, in a PDF and in Word alike. */
import { type Element, plainText } from "./elements.js";

/**
 * A line that ends in a colon, a paragraph that is all the title its table has, and a notice under a heading, such as
 * an objection before its answer.
 */
export function introducesNext(elements: readonly Element[], i: number): boolean {
  const [before, element, next] = [elements[i - 1], elements[i], elements[i + 1]];
  if (element?.kind === "notice") return before?.kind === "heading" && next !== undefined;
  if (element?.kind !== "paragraph") return false;
  return plainText(element.spans).trimEnd().endsWith(":") || (next?.kind === "table" && !next.title);
}
