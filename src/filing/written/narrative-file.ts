/** A narrative in a Markdown or Word file, with a heading for each item. Its items join those typed in the filing. */
import type { ReadContext } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { NARRATIVE_KEYS, type NarrativeKey } from "../narrative.js";
import { captionOf, fileOf } from "../schema.js";
import { type MapNode, type Node, pathTo } from "../tree.js";
import { isBlank, isWritten, type Passage, readPassages, unescaped } from "./passages.js";

/** Besides its key, an item answers to the heading that the memorandum gives it. */
const OTHER_HEADINGS: Readonly<Record<string, NarrativeKey>> = {
  "scope and purpose": "scope",
  "description of benefits": "benefits",
  "marketing method": "marketing",
  "reason for the revision": "reason",
  "how the rates were set": "rate_basis",
  "loss development": "development",
  "profit and investment income": "profit",
  "limits on use": "limits",
  "risk and uncertainty": "uncertainty",
  "reliance on others": "reliance",
  "assumptions prescribed by law": "prescribed_assumptions",
  "assumptions set by others": "assumptions_of_others",
  "conflicts of interest": "conflicts",
  "deviations from standards of practice": "deviations",
};

const ITEM_OF = new Map([
  ...NARRATIVE_KEYS.map((key) => [key.replaceAll("_", " "), key] as const),
  ...Object.entries(OTHER_HEADINGS),
]);

/** Without its number, capitals or punctuation: `3. Rate basis:` is `rate basis`. */
const bare = (heading: string) =>
  heading
    .replace(/^(\d[\d.]*|[A-Z]\.|[IVX]+\.)\)?\s+/, "")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();

/** A lower heading inside an item is part of it. Outside the items a heading may only be a title, or group others. */
function itemsOf(passages: readonly Passage[], diagnostics: Diagnostics): Map<NarrativeKey, Passage> {
  const items = new Map<NarrativeKey, Passage>();
  let open: { -readonly [Key in keyof Passage]: Passage[Key] } | undefined;
  for (const [i, passage] of passages.entries()) {
    const { heading, level, headingLines, headingPlace, text } = passage;
    if (open && level > open.level) {
      open.text += headingLines + text;
      continue;
    }
    const key = ITEM_OF.get(bare(heading));
    open = key && { ...passage };
    if (key && open) {
      if (items.has(key))
        diagnostics.report("narrative-twice", { heading, where: "under an earlier heading" }, headingPlace);
      items.set(key, open);
    } else if (level === 0 || (i === 1 && (passages[2]?.level ?? 0) > level)) {
      if (!isBlank(text) && passages.length > 1) diagnostics.report("narrative-preamble", {}, headingPlace);
    } else if (!isBlank(text)) {
      const near = nearest(bare(heading), [...ITEM_OF.keys()]);
      diagnostics.report("narrative-heading", { heading, near: near && captionOf(near) }, headingPlace);
    }
  }
  return items;
}

async function withItems(narrative: Node, context: ReadContext): Promise<Node> {
  const { diagnostics } = context;
  const named = narrative.kind === "map" ? narrative.entries.get("file") : narrative;
  if (named?.kind !== "scalar" || !named.text) return narrative;
  const entries = new Map(narrative.kind === "map" ? narrative.entries : []);
  entries.delete("file");
  const errors = diagnostics.errorCount;
  const passages = await readPassages(fileOf({ text: named.text, place: named.place }), context);
  const items = itemsOf(passages ?? [], diagnostics);
  if (items.size === 0 && diagnostics.errorCount === errors)
    diagnostics.report("narrative-no-items", { file: named.text }, named.place);
  for (const [key, { heading, headingPlace, text, place }] of items) {
    const typed = entries.get(key);
    if (isBlank(text) || typed?.place.file.startsWith("--set ")) continue;
    if (typed && !isWritten(typed.place)) {
      diagnostics.report("narrative-twice", { heading, where: `in the filing, as ${typed.path}` }, headingPlace);
    }
    const value = key === "information_date" ? unescaped(text).trim().replace(/\.$/, "") : text;
    entries.set(key, { kind: "scalar", text: value, path: pathTo(narrative.path, key), place, keyPlace: headingPlace });
  }
  return { ...narrative, kind: "map", entries };
}

/** Reads the file of the filing's narrative, and of any state's, and puts its items in its place. */
export async function withNarrativeFiles(root: MapNode, context: ReadContext): Promise<MapNode> {
  const changed = async (node: Node, [step, ...rest]: readonly string[]): Promise<Node> => {
    if (step === undefined) return withItems(node, context);
    if (node.kind !== "map") return node;
    const entries = new Map(node.entries);
    for (const [key, child] of node.entries)
      if (step === key || step === "*") entries.set(key, await changed(child, rest));
    return { ...node, entries };
  };
  let tree: Node = root;
  for (const path of ["narrative", "narrative.by_state.*", "by_state.*.narrative"])
    tree = await changed(tree, path.split("."));
  return tree as MapNode;
}
