/** `by_state` and its short forms, taken out of a filing's tree and gathered into one set of changes for each state. */
import { parseState, stateName } from "../data/values/state.js";
import { type Diagnostics, Problem } from "../diagnostics/diagnostics.js";
import { changesIn, isRemoval } from "./merge.js";
import { OBJECTIONS } from "./objections/schema.js";
import { childOf, type MapNode, type Node, without } from "./tree.js";

export const BY_STATE = "by_state";

/** These say what the filing is, and so are the same in every state. */
export const FIXED_KEYS = ["format", "states", "illustrative", "from_example", BY_STATE, OBJECTIONS];

/** `section.key: { WA: value }` stands for `by_state: { WA: { section: value } }`, with `value` under `sets`, if any. */
const SHORT_FORMS = [
  { section: "revision", key: "increase_by_state", sets: "increase" },
  { section: "narrative", key: "by_state", sets: undefined },
] as const;

/** The filing as it stands for a state with no changes of its own. */
export function generalPart(root: MapNode): MapNode {
  const entries = new Map(without(root, BY_STATE).entries);
  for (const { section, key } of SHORT_FORMS) {
    const node = entries.get(section);
    if (node?.kind === "map" && node.entries.has(key)) entries.set(section, without(node, key));
  }
  return { ...root, entries };
}

export function under(key: string | undefined, node: Node): Node {
  const { path, place } = node;
  return key ? { kind: "map", entries: new Map([[key, node]]), path, place } : node;
}

function isMap(node: Node, diagnostics: Diagnostics): node is MapNode {
  if (node.kind === "scalar" && node.text === null) diagnostics.report("no-value", {}, node.keyPlace ?? node.place);
  else if (node.kind !== "map")
    diagnostics.report("wrong-shape", { path: node.path, found: node.kind, wanted: ["map"] }, node.place);
  return node.kind === "map";
}

/** The entries of a map keyed by state, by code. */
function keyedByState(map: Node | undefined, states: readonly string[], diagnostics: Diagnostics): Map<string, Node> {
  const found = new Map<string, Node>();
  for (const [key, node] of map && isMap(map, diagnostics) ? map.entries : []) {
    const [code, place] = [parseState(key), node.keyPlace ?? node.place];
    if (code instanceof Problem) diagnostics.add(code.at(place));
    else if (!states.includes(code)) diagnostics.report("state-not-filed", { name: stateName(code) }, place);
    else if (!found.has(code)) found.set(code, node);
    else diagnostics.report("duplicate-key", { key, firstLine: found.get(code)?.keyPlace?.line }, place);
  }
  return found;
}

export function joined(first: Node | undefined, second: Node, diagnostics: Diagnostics): Node {
  if (!first) return second;
  if (first.kind !== "map" || second.kind !== "map") {
    const paths = [first, second].map((node) => changesIn(node)[0]?.node.path ?? node.path);
    const why = "Both give the same value. Keep one.";
    diagnostics.report("keys-conflict", { keys: paths, why }, second.place);
    return first;
  }
  const entries = new Map(first.entries);
  for (const [key, node] of second.entries) entries.set(key, joined(entries.get(key), node, diagnostics));
  return { ...first, entries };
}

/** A state's version tests that state alone, so another's standard in it would be passed over. */
function refuseOtherStandards(changes: MapNode, code: string, diagnostics: Diagnostics): void {
  const standards = changes.entries.get("standards");
  for (const [key, node] of standards?.kind === "map" ? standards.entries : []) {
    const other = parseState(key);
    if (other instanceof Problem || other === code) continue;
    const names = { name: stateName(code), other: stateName(other) };
    diagnostics.report("standard-of-other-state", names, node.keyPlace ?? node.place);
  }
}

export function allowedChanges(changes: MapNode, code: string, diagnostics: Diagnostics): MapNode {
  refuseOtherStandards(changes, code, diagnostics);
  const refuse = (node: Node | undefined) =>
    node && diagnostics.report("same-in-every-state", { path: node.path }, node.keyPlace ?? node.place);
  let kept = generalPart(changes);
  for (const key of FIXED_KEYS) {
    refuse(changes.entries.get(key));
    kept = without(kept, key);
  }
  for (const { section, key } of SHORT_FORMS) refuse(childOf(changes.entries.get(section), key));
  return kept;
}

/** By code, in the order of `states`. Each change keeps the path and the place where it was written. */
export function changesByState(root: MapNode, states: readonly string[], diagnostics: Diagnostics) {
  const changes = new Map<string, Node>();
  for (const [code, node] of keyedByState(root.entries.get(BY_STATE), states, diagnostics)) {
    if (isMap(node, diagnostics)) changes.set(code, allowedChanges(node, code, diagnostics));
  }
  for (const { section, key, sets } of SHORT_FORMS) {
    const [general, written] = [root.entries.get(section), childOf(root.entries.get(section), key)];
    const own = keyedByState(written, states, diagnostics);
    if (sets && own.size && (!childOf(general, sets) || own.size === states.length)) {
      diagnostics.report("increase-general", {}, written?.keyPlace ?? written?.place);
      continue;
    }
    for (const [code, node] of own) {
      if (isRemoval(node)) diagnostics.report("no-value", {}, node.keyPlace ?? node.place);
      else changes.set(code, joined(changes.get(code), under(section, under(sets, node)), diagnostics));
    }
  }
  return new Map(states.flatMap((code) => (changes.has(code) ? [[code, changes.get(code) as MapNode] as const] : [])));
}

/** An increase given in the short form keeps that path as its address. */
export function withShortPaths(root: MapNode, changes: MapNode): MapNode {
  const entries = new Map(root.entries);
  for (const { section, key, sets } of SHORT_FORMS) {
    const [map, own] = [entries.get(section), sets && childOf(changes.entries.get(section), sets)];
    if (map?.kind === "map" && sets && own?.path.startsWith(`${section}.${key}.`))
      entries.set(section, { ...map, entries: new Map(map.entries).set(sets, own) });
  }
  return { ...root, entries };
}
