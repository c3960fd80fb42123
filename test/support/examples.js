/**
 * The examples as they are shipped, built once. Results are kept for the life of a worker, so a test must not change
 * them. Files are kept in the run's scratch folder, where every worker finds them.
 */
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { inject } from "vitest";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { compute, load, render } from "../../src/index.ts";
import { filesOf } from "../../src/render/files.ts";
import { example, folderWith } from "./filing.js";

const results = new Map();

export function exampleResults(name) {
  if (!results.has(name)) results.set(name, load(example(name)).then(compute));
  return results.get(name);
}

/** Files of one kind for all the states, without the states' packages, and what making them reported. */
export async function ownFiles({ report }, kind) {
  const diagnostics = new Diagnostics();
  return { files: await filesOf(report, { only: [kind] }, diagnostics), diagnostics: diagnostics.all };
}

async function onceInRun(key, make) {
  const path = join(inject("scratch"), key);
  if (existsSync(path)) return deserialize(readFileSync(path));
  const [made, draft] = [await make(), join(folderWith(), key)];
  writeFileSync(draft, serialize(made));
  renameSync(draft, path);
  return made;
}

export const exampleFiles = (name, kind) =>
  onceInRun(`${name}.${kind}`, async () => ownFiles(await exampleResults(name), kind));

/** The workbook for all the states. Those of the packages are made too, so that a fault in one is found. */
export const exampleWorkbook = (name) =>
  onceInRun(`${name}.workbook`, async () => {
    const { files } = await render(await exampleResults(name), { only: ["xlsx"] });
    return files.get("workbook.xlsx");
  });
