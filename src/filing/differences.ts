/** The exhibit of what differs by state, and of the headline figures that follow from it. */
import { placeText } from "../diagnostics/place.js";
import type { Book } from "../sheet/book.js";
import type { Block } from "../sheet/exhibit.js";
import { isRemoval } from "./merge.js";
import { pathInWords } from "./path-words.js";
import type { StatePart } from "./state-part.js";
import type { Node } from "./tree.js";

function inWords(node: Node): string {
  if (isRemoval(node)) return "Does not apply";
  return node.kind === "scalar" ? (node.text ?? "") : "The state's own, as its package shows";
}

function blocksOf(book: Book, { name, part, changed }: StatePart): Block[] {
  const inputs = [...part.contents.inputs.values()].filter((input) => input.label.startsWith(part.captionOf("")));
  const listed = new Set(inputs.flatMap((input) => input.placeAt() ?? []).map(placeText));
  const others = changed.filter(({ path, node }) => !/^narrative\b/.test(path) && !listed.has(placeText(node.place)));
  const moved = book.headlines.flatMap((general) => {
    const own = part.contents.figures.get(general.address);
    const restatesInput = inputs.some((input) => input.label === own?.label);
    return own && own !== general && !own.options.working && !restatesInput ? [own] : [];
  });
  const statements = others.map(({ path, node }) => [pathInWords(path), inWords(node)] as const);
  const figures = [...inputs, ...moved];
  return [
    ...(statements.length ? [{ statements, title: name }] : []),
    ...(figures.length ? [{ figures, title: statements.length ? undefined : name }] : []),
  ];
}

export function differencesExhibit(book: Book, states: readonly StatePart[]): void {
  const blocks = states.flatMap((state) => blocksOf(book, state));
  if (!blocks.length) return;
  book.exhibit({
    id: "by_state",
    title: "What differs by state",
    sheet: "Differences by state",
    basis: "All else is as in the other exhibits",
    wording: { template: "exhibits/by-state" },
    blocks,
  });
}
