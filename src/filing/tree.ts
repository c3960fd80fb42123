/** A filing as a tree in which every value knows where it was written. Numbers are still text. */
import type { Place } from "../diagnostics/place.js";

export interface Located {
  readonly place: Place;
  /** `assumptions.pricing.interest`; list items count from 1. */
  readonly path: string;
}

interface NodeBase extends Located {
  /** Where its key stands, if it is in a map. */
  readonly keyPlace?: Place;
}

export interface MapNode extends NodeBase {
  readonly kind: "map";
  readonly entries: ReadonlyMap<string, Node>;
}

export type Node =
  | (NodeBase & { readonly kind: "scalar"; readonly text: string | null })
  | (NodeBase & { readonly kind: "list"; readonly items: readonly Node[] })
  | MapNode;

export function pathTo(parent: string, step: string | number): string {
  return parent ? `${parent}.${step}` : String(step);
}

export function childOf(node: Node | undefined, step: PropertyKey): Node | undefined {
  if (node?.kind === "map") return node.entries.get(String(step));
  return node?.kind === "list" ? node.items[Number(step)] : undefined;
}

export function without(map: MapNode, key: string): MapNode {
  return { ...map, entries: new Map([...map.entries].filter(([name]) => name !== key)) };
}

export function plain(node: Node): unknown {
  if (node.kind === "scalar") return node.text;
  if (node.kind === "list") return node.items.map(plain);
  return Object.fromEntries([...node.entries].map(([key, child]) => [key, plain(child)]));
}

/** The same values under another path. */
export function moved(node: Node, path: string): Node {
  if (node.kind === "scalar") return { ...node, path };
  if (node.kind === "list")
    return { ...node, path, items: node.items.map((item, i) => moved(item, pathTo(path, i + 1))) };
  const entries = new Map([...node.entries].map(([key, child]) => [key, moved(child, pathTo(path, key))]));
  return { ...node, path, entries };
}

export function leavesOf(node: Node): Extract<Node, { kind: "scalar" }>[] {
  if (node.kind === "scalar") return [node];
  return (node.kind === "list" ? node.items : [...node.entries.values()]).flatMap(leavesOf);
}

/** Every scalar by its path. */
export function scalarsOf(node: Node): [path: string, text: string][] {
  return leavesOf(node).map(({ path, text }) => [path, text ?? ""]);
}

/** `cells[1].premium` as `cells.1.premium`. */
export const dotted = (path: string): string => path.replace(/\[(\d+)\]/g, ".$1");

export const nodeAt = (root: Node, path: string): Node | undefined =>
  path.split(".").reduce<Node | undefined>(childOf, root);
