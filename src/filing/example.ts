/** The examples that `init` starts from, and what a filing still holds of its example. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type InputFile, InputFiles } from "../data/files.js";
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { childOf, type Node, plain } from "./tree.js";
import { readYaml } from "./yaml.js";

const FOLDERS = {
  "new-form": "critical-illness",
  "rate-revision": "medicare-supplement-increase",
  "long-term-care": "long-term-care-increase",
  refund: "medicare-supplement-refund",
  "annual-statement": "annual-statement",
  indication: "auto-liability",
  homeowners: "homeowners",
};

export type Kind = keyof typeof FOLDERS;
export const KINDS = Object.keys(FOLDERS) as Kind[];

/** Earlier versions started these kinds from other examples, and filings begun then still name the kind. */
const EARLIER: Partial<Record<Kind, string>> = { "new-form": "accident-new-form", "rate-revision": "medical-revision" };

export function exampleFolder(kind: Kind): string {
  return join(PACKAGE_ROOT, "filings", FOLDERS[kind]);
}

/** Keys that join the parts of a filing together, and state nothing about the business. */
const WIRING = /^(?:format|illustrative)$|\.(?:assumptions|file|columns|losses|fit|item|business)$/;

function sameValues(node: Node, example: Node | undefined): string[] {
  if (!example || WIRING.test(node.path)) return [];
  if (node.kind === "map") return [...node.entries].flatMap(([key, child]) => sameValues(child, childOf(example, key)));
  const same = (a: Node, b: Node) => JSON.stringify(plain(a)) === JSON.stringify(plain(b));
  // One of the example's rows counts wherever it stands in the list; one of its numbers may be chance.
  const keepsRow =
    node.kind === "list" &&
    example.kind === "list" &&
    node.items.some((item) => item.kind === "map" && example.items.some((row) => same(item, row)));
  return keepsRow || same(node, example) ? [node.path] : [];
}

function keptFrom(folder: string, root: Node, inputs: readonly InputFile[]) {
  const diagnostics = new Diagnostics();
  const files = new InputFiles(folder, diagnostics);
  const named = (name: string) => ({ text: name, place: { file: name } });
  const example = readYaml(named("filing.yaml"), { files, diagnostics });
  for (const name of readdirSync(files.folder)) files.read(named(name));
  const hashes = new Set(files.list.map(({ sha256 }) => sha256));
  return {
    files: inputs.filter(({ sha256 }) => hashes.has(sha256)).map(({ path }) => path),
    paths: sameValues(root, example),
  };
}

/** The data files, and the paths of the values, that are just as the example has them. */
export function keptFromExample(kind: Kind, root: Node, inputs: readonly InputFile[]) {
  const earlier = EARLIER[kind];
  const folders = [exampleFolder(kind), ...(earlier ? [join(PACKAGE_ROOT, "filings", earlier)] : [])];
  const kept = folders.map((folder) => keptFrom(folder, root, inputs));
  const count = ({ files, paths }: (typeof kept)[number]) => files.length + paths.length;
  return kept.reduce((most, each) => (count(each) > count(most) ? each : most));
}
