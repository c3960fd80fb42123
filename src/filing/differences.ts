/** The exhibit of what differs by state, and of the headline figures that follow from it. */
import { placeText } from "../diagnostics/place.js";
import type { Book } from "../sheet/book.js";
import type { Block } from "../sheet/exhibit.js";
import { isRemoval } from "./merge.js";
import { pathInWords } from "./path-words.js";
import type { StatePart } from "./state-part.js";
import type { Node } from "./tree.js";

const MOST_OF_A_LIST = 8;
/** Such as the class `issue_age`. */
const JOINED_NAME = /^[a-z]+(?:_[a-z]+)+$/;

/** A value as it was typed, or `otherwise` where it is too long for a line. */
export function changeInWords(node: Node | undefined, otherwise: string): string {
  if (!node || isRemoval(node)) return "None";
  if (node.kind === "scalar") return (node.text ?? "").replace(JOINED_NAME, (name) => name.replaceAll("_", " "));
  const items = node.kind === "list" ? node.items : [];
  const isShort = items.length > 0 && items.length <= MOST_OF_A_LIST && items.every(({ kind }) => kind === "scalar");
  return isShort ? items.map((item) => changeInWords(item, otherwise)).join(", ") : otherwise;
}

function blocksOf(book: Book, { name, part, changed }: StatePart): Block[] {
  const inputs = [...part.contents.inputs.values()].filter((input) => input.label.startsWith(part.captionOf("")));
  const listed = new Set(inputs.flatMap((input) => input.placeAt() ?? []).map(placeText));
  const others = changed.filter(({ path, node }) => {
    // An increase that is removed for steps of the state's own is worked out from them, and listed below.
    const derived = isRemoval(node) && part.contents.figures.has(path);
    return !/^narrative\b/.test(path) && !listed.has(placeText(node.place)) && !derived;
  });
  const moved = book.headlines.flatMap((general) => {
    const own = part.contents.figures.get(general.address);
    const restatesInput = inputs.some((input) => input.label === own?.label);
    return own && own !== general && !own.options.working && !restatesInput ? [own] : [];
  });
  const statements = others.map(
    ({ path, node }) => [pathInWords(path), changeInWords(node, "The state's own, as its package shows")] as const,
  );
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
