/** Resolves `file` and `extends`, so that each set stands complete. An inherited value keeps its own place and path. */
import type { ReadContext, Typed } from "../../data/types.js";
import { fileOf, referenced } from "../../filing/index.js";
import { childOf, type MapNode, moved, type Node, pathTo } from "../../filing/tree.js";
import { readYaml } from "../../filing/yaml.js";

/** Maps whose keys are inherited one by one. Any other value is replaced whole. */
const MERGED_BY_KEY = new Set(["timing", "expenses", "trend"]);

function overlaid(base: Node, own: Node, depth = 0): Node {
  if (base.kind !== "map" || own.kind !== "map") return own;
  const entries = new Map(base.entries);
  for (const [key, value] of own.entries) {
    const inherited = entries.get(key);
    entries.set(key, inherited && depth === 0 && MERGED_BY_KEY.has(key) ? overlaid(inherited, value, 1) : value);
  }
  return { ...own, entries };
}

const typed = (node: Node | undefined): Typed | undefined =>
  node?.kind === "scalar" && node.text !== null ? { text: node.text, place: node.place } : undefined;

export function withInheritance(node: Node, context: ReadContext): Node | undefined {
  if (node.kind !== "map") return node;
  const before = context.diagnostics.errorCount;
  const entries = new Resolver(context).sets(node, []);
  return context.diagnostics.errorCount > before ? undefined : { ...node, entries };
}

class Resolver {
  constructor(private readonly context: ReadContext) {}

  /** `files` are those being read, outermost first. */
  sets(node: MapNode, files: readonly string[]): Map<string, Node> {
    const shared = typed(node.entries.get("file"));
    const written = new Map<string, Node>();
    for (const [name, set] of shared ? this.imported(shared, files) : []) {
      written.set(name, moved(set, pathTo(node.path, name)));
    }
    for (const [name, set] of node.entries) {
      const amended = written.get(name);
      // An override of a misspelt set would otherwise make a new one, and change nothing.
      const onlyOverridden = set.kind === "map" && set.place.line === undefined;
      if (onlyOverridden) referenced({ text: name, place: set.place }, written, node.path, this.context.diagnostics);
      if (name !== "file" || !shared) written.set(name, amended ? overlaid(amended, set) : set);
    }
    return new Map([...written].map(([name, set]) => [name, this.complete(set, [name], written, files)]));
  }

  private imported(path: Typed, files: readonly string[]): Map<string, Node> {
    const file = fileOf(path);
    const name = this.context.files.nameOf(file.text);
    if (files.includes(name)) {
      this.context.diagnostics.report("extends-cycle", { names: [...files, name] }, path.place);
      return new Map();
    }
    const root = readYaml(file, this.context);
    const sets = childOf(root, "assumptions") ?? root;
    if (sets?.kind === "map") return this.sets(sets, [...files, name]);
    if (sets)
      this.context.diagnostics.report("wrong-shape", { path: name, found: sets.kind, wanted: ["map"] }, sets.place);
    return new Map();
  }

  private complete(
    set: Node,
    chain: readonly string[],
    sets: ReadonlyMap<string, Node>,
    files: readonly string[],
  ): Node {
    const base = this.baseOf(set, chain, sets, files);
    if (!base || set.kind !== "map") return set;
    return overlaid(base, { ...set, entries: new Map([...set.entries].filter(([key]) => key !== "extends")) });
  }

  private baseOf(set: Node, chain: readonly string[], sets: ReadonlyMap<string, Node>, files: readonly string[]) {
    const { diagnostics } = this.context;
    const reference = childOf(set, "extends");
    const [name, file, member] = [reference, childOf(reference, "file"), childOf(reference, "set")].map(typed);
    if (file && member) {
      const before = diagnostics.errorCount;
      const shared = this.imported(file, files);
      const base = diagnostics.errorCount === before ? referenced(member, shared, file.text, diagnostics) : undefined;
      return base && moved(base, set.path);
    }
    if (name && chain.includes(name.text)) {
      diagnostics.report("extends-cycle", { names: chain.toSorted() }, name.place);
      return undefined;
    }
    const base = name && referenced(name, sets, "assumptions", diagnostics);
    return base && this.complete(base, [...chain, name.text], sets, files);
  }
}
