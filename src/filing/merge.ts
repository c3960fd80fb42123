/** One tree laid over another: maps are merged key by key, and anything else is replaced whole. */
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { type MapNode, moved, type Node, pathTo } from "./tree.js";

/** `null` or `~`, typed out. A key that was only left empty is a slip, and the schema reports it. */
export function isRemoval(node: Node): boolean {
  if (node.kind !== "scalar") return false;
  const { excerpt = "", column = 1, line } = node.place;
  if (node.text !== null) return line === undefined && /^(null|~)$/.test(node.text);
  return /^(null|~)/i.test(excerpt.slice(column - 1));
}

/** Whatever `changes` does not reach stays the same object, which is how untouched work is recognised. */
export function merged(base: MapNode, changes: MapNode, diagnostics: Diagnostics): MapNode {
  const entries = new Map(base.entries);
  for (const [key, change] of changes.entries) {
    const [path, general] = [pathTo(base.path, key), entries.get(key)];
    if (isRemoval(change)) {
      if (!entries.delete(key)) diagnostics.report("nothing-to-remove", { path }, change.keyPlace ?? change.place);
    } else if (general?.kind === "map" && change.kind === "map") {
      entries.set(key, change.entries.size ? merged(general, change, diagnostics) : general);
    } else entries.set(key, moved(change, path));
  }
  return { ...base, entries };
}

/** The values that `changes` gives, a list counting as one, each with the path that it takes in the merged tree. */
export function changesIn(changes: Node, path = ""): { readonly path: string; readonly node: Node }[] {
  if (changes.kind !== "map") return [{ path, node: changes }];
  return [...changes.entries].flatMap(([key, child]) => changesIn(child, pathTo(path, key)));
}
