/** `{ value: 5%, source: words }` may stand for any value. The documents print the words as its source. */
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { type MapNode, moved, type Node } from "./tree.js";

export interface StatedSource {
  readonly path: string;
  readonly source: string;
}

function withChildren<Each extends Node>(node: Each, change: (child: Node) => Node): Each {
  if (node.kind === "scalar") return node;
  if (node.kind === "list") return { ...node, items: node.items.map(change) };
  return { ...node, entries: new Map([...node.entries].map(([key, child]) => [key, change(child)])) };
}

/** A value inside it that has a source of its own keeps that. */
function citing(node: Node, source: string): Node {
  const cited = { ...node, place: { source, ...node.place } };
  return withChildren(cited, (child) => citing(child, source));
}

/** Each such pair becomes its value, whose places hold the words. */
export function withSources(root: MapNode, diagnostics: Diagnostics): MapNode {
  const read = (written: Node): Node => {
    const node = withChildren(written, read);
    if (node.kind !== "map" || node.entries.size !== 2) return node;
    const [value, source] = [node.entries.get("value"), node.entries.get("source")];
    if (!value || !source) return node;
    const bare = { ...moved(value, node.path), keyPlace: node.keyPlace };
    const words = source.kind === "scalar" && source.text?.trim().replace(/\s+/g, " ");
    if (words) return citing(bare, words);
    diagnostics.report("source-not-words", {}, source.keyPlace ?? source.place);
    return bare;
  };
  return withChildren(root, read);
}

/** Every source that the filing states, once for a list or map that has one. */
export function sourcesIn(node: Node, outer?: string): StatedSource[] {
  const { source } = node.place;
  const children = node.kind === "scalar" ? [] : node.kind === "list" ? node.items : [...node.entries.values()];
  const own = source !== undefined && source !== outer ? [{ path: node.path, source }] : [];
  return [...own, ...children.flatMap((child) => sourcesIn(child, source))];
}
