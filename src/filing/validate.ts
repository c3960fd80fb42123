/** Holds a part of the tree against its schema, and gives every problem and every value its place. */
import type * as z from "zod";
import { type Diagnostics, Problem } from "../diagnostics/diagnostics.js";
import { nearest } from "../diagnostics/nearest.js";
import { Given } from "./schema.js";
import { childOf, type Located, type Node, plain } from "./tree.js";

type Issue = z.core.$ZodIssue;

const origins = new WeakMap<object, Node>();

/** What a map or list of a validated section was made from. */
export function nodeOf(part: object): Node {
  const node = origins.get(part);
  if (!node) throw new Error("This value is not part of a filing");
  return node;
}

/** Where a map or list of a validated section stands: at its key, if it has one. */
export function whereIs(part: object): Located {
  if (part instanceof Given) return part;
  const node = nodeOf(part);
  return { path: node.path, place: node.keyPlace ?? node.place };
}

export function validate<Output>(schema: z.ZodType<Output>, node: Node, diagnostics: Diagnostics): Output | undefined {
  const result = schema.safeParse(plain(node));
  if (result.success) locate(result.data, node);
  else for (const issue of result.error.issues) report(issue, node, diagnostics);
  return result.data;
}

function locate(value: unknown, node: Node | undefined): void {
  if (typeof value !== "object" || value === null || !node) return;
  if (value instanceof Given) {
    value.place = node.place;
    value.path = node.path;
    return;
  }
  origins.set(value, node);
  for (const [key, child] of Object.entries(value)) locate(child, childOf(node, key));
}

const isWrongShape = (issue: Issue): boolean =>
  issue.path.length === 0 &&
  (issue.code === "invalid_type" || (issue.code === "invalid_union" && issue.errors.flat().every(isWrongShape)));

function shapesOf(issue: Issue): string[] {
  if (issue.code === "invalid_union") return issue.errors.flat().flatMap(shapesOf);
  return issue.code === "invalid_type" ? [issue.expected] : [];
}

const distanceOf = (issues: readonly Issue[]): number =>
  issues.reduce((total, issue) => total + (issue.code === "unrecognized_keys" ? 10 * issue.keys.length : 1), 0);

function report(issue: Issue, base: Node, diagnostics: Diagnostics): void {
  const parent = issue.path.slice(0, -1).reduce(childOf, base) ?? base;
  const node = issue.path.reduce(childOf, base);
  if (!node) {
    const missing = { key: String(issue.path.at(-1)), path: parent.path };
    diagnostics.report("missing-key", missing, parent.keyPlace ?? parent.place);
  } else if (issue.code === "custom" && issue.params?.problem instanceof Problem) {
    diagnostics.add(issue.params.problem.at((issue.params.atKey && node.keyPlace) || node.place));
  } else if (issue.code === "unrecognized_keys") {
    for (const key of issue.keys) reportUnknownKey(key, issue.message.split(","), node, diagnostics);
  } else if (issue.code === "too_small" || (node.kind === "scalar" && node.text === null)) {
    diagnostics.report("no-value", {}, node.keyPlace ?? node.place);
  } else {
    const shapes = issue.code === "invalid_union" ? issue.errors.filter((issues) => !issues.some(isWrongShape)) : [];
    const [best] = shapes.sort((a, b) => distanceOf(a) - distanceOf(b));
    if (best) for (const inner of best) report(inner, node, diagnostics);
    else diagnostics.report("wrong-shape", { path: node.path, found: node.kind, wanted: shapesOf(issue) }, node.place);
  }
}

export function reportUnknownKey(key: string, known: readonly string[], map: Node, diagnostics: Diagnostics): void {
  const child = childOf(map, key);
  const unknown = { key, path: map.path, known, nearest: nearest(key, known) };
  diagnostics.report("unknown-key", unknown, child?.keyPlace ?? child?.place ?? map.place);
}
