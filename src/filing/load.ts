/** From a path to a checked filing with all of its data read. */
import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type InputFile, InputFiles } from "../data/files.js";
import type { Progress } from "../data/types.js";
import { type Diagnostic, Diagnostics, InputError } from "../diagnostics/diagnostics.js";
import { keptFromExample } from "./example.js";
import { format, type Header, header as headerSchema } from "./header.js";
import { inOrderOfNeed, neededBy } from "./needs.js";
import { type Override, withOverride } from "./overrides.js";
import type { FilingSection, Reading } from "./section.js";
import { type MapNode, scalarsOf } from "./tree.js";
import { reportUnknownKey, validate } from "./validate.js";
import { readYaml } from "./yaml.js";

export interface LoadOptions {
  /** Values that take the place of the filing's, by path: `{ "revision.increase": "12%" }`. */
  readonly set?: Readonly<Record<string, string>>;
  readonly onProgress?: (progress: Progress) => void;
  /** Called with the absolute path of every file asked for, found or not, even if loading fails. */
  readonly onFile?: (path: string) => void;
}

export interface LoadedFiling {
  /** Absolute. */
  readonly folder: string;
  /** With overrides applied and inherited values filled in. */
  readonly root: MapNode;
  readonly header: Header;
  readonly keys: ReadonlySet<string>;
  readonly data: ReadonlyMap<FilingSection, unknown>;
  readonly overrides: readonly Override[];
  readonly settings: Readonly<Record<string, string>>;
  readonly inputs: readonly InputFile[];
  readonly bytesRead: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** A filing is a YAML file, or a folder that holds `filing.yaml`. */
export function filingFile(path: string): string {
  try {
    return statSync(path).isDirectory() ? join(path, "filing.yaml") : path;
  } catch {
    return path;
  }
}

interface Source {
  readonly root: MapNode;
  readonly files: InputFiles;
  readonly diagnostics: Diagnostics;
}

export async function loadFiling(
  path: string,
  sections: readonly FilingSection[],
  options: LoadOptions,
): Promise<LoadedFiling> {
  const file = resolve(filingFile(path));
  const diagnostics = new Diagnostics();
  const files = new InputFiles(dirname(file), diagnostics);
  try {
    const overrides = Object.entries(options.set ?? {}).map(([at, value]) => ({ path: at, value }));
    const root = readRoot(basename(file), overrides, files, diagnostics);
    return { ...(await readSections({ root, files, diagnostics }, sections, options)), overrides };
  } finally {
    for (const attempted of files.attempted) options.onFile?.(attempted);
  }
}

/** A filing that is in no file: one of two versions with some of the other's values. */
export async function loadTree(
  root: MapNode,
  folder: string,
  sections: readonly FilingSection[],
): Promise<LoadedFiling> {
  const diagnostics = new Diagnostics();
  const files = new InputFiles(folder, diagnostics);
  return { ...(await readSections({ root, files, diagnostics }, sections, {})), overrides: [] };
}

function readRoot(name: string, overrides: readonly Override[], files: InputFiles, diagnostics: Diagnostics): MapNode {
  const written = readYaml({ text: name, place: { file: name } }, { files, diagnostics });
  if (written && written.kind !== "map") diagnostics.report("not-a-filing", {}, written.place);
  const root = written && overrides.reduce((tree, override) => withOverride(tree, override, diagnostics), written);
  if (root?.kind !== "map") throw new InputError(diagnostics.all);
  // A later format may have any keys, so nothing else is worth reporting.
  const version = root.entries.get("format");
  if (version && !validate(format, version, diagnostics)) throw new InputError(diagnostics.all);
  return root;
}

async function readSections(
  { root, files, diagnostics }: Source,
  sections: readonly FilingSection[],
  options: LoadOptions,
) {
  const headerKeys = Object.keys(headerSchema.shape);
  const sectionKeys = sections.map(({ key }) => key);
  const known = [...headerKeys, ...sectionKeys];
  const keys = new Set(root.entries.keys());
  for (const key of keys) if (!known.includes(key)) reportUnknownKey(key, known, root, diagnostics);
  const headerNode = { ...root, entries: new Map([...root.entries].filter(([key]) => headerKeys.includes(key))) };
  const header = validate(headerSchema, headerNode, diagnostics);

  const data = new Map<FilingSection, unknown>();
  const shared = {
    files,
    diagnostics,
    header,
    onProgress: options.onProgress,
    has: (key: string) => keys.has(key),
  };
  const entries = new Map(root.entries);
  for (const section of inOrderOfNeed(sections)) {
    const context: Reading = { ...shared, dataOf: neededBy(section, data) };
    const written = root.entries.get(section.key);
    if (!written && !section.implied?.(context)) continue;
    const node = written && (section.prepare ? section.prepare(written, context) : written);
    const config = node && validate(section.schema, node, diagnostics);
    if (written && config === undefined) continue;
    if (node) entries.set(section.key, node);
    const read = await section.read(config, context);
    if (read !== undefined) data.set(section, read);
  }
  if (diagnostics.errorCount === 0 && [...data.keys()].every(({ key }) => key === "assumptions")) {
    diagnostics.report("no-sections", { sections: sectionKeys.filter((key) => key !== "assumptions") }, root.place);
  }
  if (!header || diagnostics.errorCount > 0) throw new InputError(diagnostics.all);
  if (header.from_example && !header.illustrative?.value) {
    const kept = keptFromExample(header.from_example.value, root, files.list);
    if (kept.files.length + kept.paths.length > 0) diagnostics.report("example-kept", kept, header.from_example.place);
  }
  const prepared = { ...root, entries };
  return {
    folder: files.folder,
    root: prepared,
    header,
    keys,
    data,
    settings: Object.fromEntries(scalarsOf(prepared)),
    inputs: files.list,
    bytesRead: files.bytes,
    diagnostics: diagnostics.all,
  };
}
