/** `--set path=value`: a value from the command line takes the place of the filing's. */

import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { dotted, moved, type Node, pathTo } from "./tree.js";
import { parseYaml } from "./yaml.js";

export interface Override {
  /** `revision.increase`, or `pricing.cells.1.premium` for the first item of a list. */
  readonly path: string;
  /** A scalar as it stands, or YAML if it starts with a bracket or a brace. */
  readonly value: string;
}

export function withOverride(root: Node, { path, value }: Override, diagnostics: Diagnostics): Node {
  const place = { file: `--set ${path}` };
  const steps = dotted(path).split(".");
  const parsed = /^\s*[[{]/.test(value)
    ? parseYaml(value, place.file, diagnostics)
    : ({ kind: "scalar", text: value, path, place } as const);
  if (!parsed) return root;

  const replaced = (node: Node | undefined, depth: number, at: string): Node => {
    const step = steps[depth];
    if (step === undefined) return moved(parsed, at);
    const inner = (child: Node | undefined) => replaced(child, depth + 1, pathTo(at, step));
    if (node === undefined) return { kind: "map", entries: new Map([[step, inner(undefined)]]), path: at, place };
    if (node.kind === "map")
      return { ...node, entries: new Map(node.entries).set(step, inner(node.entries.get(step))) };
    const position = /^\d+$/.test(step) ? Number(step) - 1 : -1;
    if (node.kind === "list" && node.items[position]) {
      return { ...node, items: node.items.with(position, inner(node.items[position])) };
    }
    diagnostics.report("set-path", { path, at, items: node.kind === "list" ? node.items.length : undefined }, place);
    return node;
  };
  return replaced(root, 0, "");
}
