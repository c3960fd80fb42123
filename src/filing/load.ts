/** From a path to a checked filing with all of its data read, in general and for each state that differs. */
import { basename, dirname, join, resolve } from "node:path";
import { DISK, type Disk, inMemory } from "../data/disk.js";
import { type InputFile, InputFiles } from "../data/files.js";
import type { Progress } from "../data/types.js";
import { stateName } from "../data/values/state.js";
import { type Diagnostic, Diagnostics, InputError } from "../diagnostics/diagnostics.js";
import { changesByState, generalPart } from "./by-state.js";
import { keptFromExample } from "./example.js";
import { format, type Header, statesOf } from "./header.js";
import { type Letter, readLetters } from "./objections/letters.js";
import { OBJECTIONS } from "./objections/schema.js";
import { type Override, withOverride } from "./overrides.js";
import type { FilingSection } from "./section.js";
import { withSources } from "./sourced.js";
import { type MapNode, scalarsOf, without } from "./tree.js";
import { validate } from "./validate.js";
import {
  allInputs,
  type ChangedVersion,
  type Reader,
  readChanged,
  readHeader,
  readVersion,
  type SoundVersion,
  type Version,
} from "./version.js";
import { withNarrativeFiles } from "./written/narrative-file.js";
import { readYaml } from "./yaml.js";

export interface LoadOptions {
  /** Values that take the place of the filing's, by path: `{ "revision.increase": "12%" }`. */
  readonly set?: Readonly<Record<string, string | number | boolean>>;
  /** The filing and every file that it names, by path. With these, nothing is read from the disk. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly onProgress?: (progress: Progress) => void;
  /** Called with the absolute path of every file asked for, found or not, even if loading fails. */
  readonly onFile?: (path: string) => void;
}

export interface LoadedFiling {
  /** Absolute. */
  readonly folder: string;
  /** With overrides applied and inherited values filled in, and every state's changes as they were written. */
  readonly root: MapNode;
  readonly header: Header;
  /** For the states that have no changes of their own. */
  readonly general: SoundVersion;
  readonly byState: ReadonlyMap<string, ChangedVersion>;
  /** Each state's objections. They are no part of `root`, since they change nothing that is filed. */
  readonly letters: ReadonlyMap<string, Letter>;
  /** The filing's own file and those of its narrative, and what was found in reading them. */
  readonly source: Pick<Version, "inputs" | "diagnostics">;
  readonly overrides: readonly Override[];
  readonly settings: Readonly<Record<string, string>>;
  readonly inputs: readonly InputFile[];
  readonly bytesRead: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** A filing is a YAML file, or a folder that holds `filing.yaml`. */
export function filingFile(path: string, disk: Disk = DISK): string {
  try {
    return disk.status(resolve(path)).kind === "folder" ? join(path, "filing.yaml") : path;
  } catch {
    return path;
  }
}

export async function loadFiling(
  path: string,
  sections: readonly FilingSection[],
  options: LoadOptions,
): Promise<LoadedFiling> {
  const disk = options.files ? inMemory(options.files) : DISK;
  const file = resolve(filingFile(path, disk));
  const diagnostics = new Diagnostics();
  const files = new InputFiles(dirname(file), diagnostics, disk);
  try {
    const overrides = Object.entries(options.set ?? {}).map(([at, value]) => ({ path: at, value: String(value) }));
    const root = await readRoot(basename(file), overrides, files, diagnostics);
    return { ...(await readFiling(root, { sections, files, onProgress: options.onProgress }, diagnostics)), overrides };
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
  return { ...(await readFiling(root, { sections, files }, diagnostics)), overrides: [] };
}

async function readRoot(name: string, overrides: readonly Override[], files: InputFiles, diagnostics: Diagnostics) {
  const written = readYaml({ text: name, place: { file: name } }, { files, diagnostics });
  if (written && written.kind !== "map") diagnostics.report("not-a-filing", {}, written.place);
  if (written?.kind !== "map") throw new InputError(diagnostics.all);
  const set = (tree: MapNode, override: Override) => withOverride(tree, override, diagnostics) as MapNode;
  const root = withSources(overrides.reduce(set, withSources(written, diagnostics)), diagnostics);
  // A later format may have any keys, so nothing else is worth reporting.
  const version = root.entries.get("format");
  if (version && !validate(format, version, diagnostics)) throw new InputError(diagnostics.all);
  return withNarrativeFiles(root, { files, diagnostics });
}

async function readVersions(root: MapNode, reader: Reader, diagnostics: Diagnostics) {
  const written = generalPart(root);
  const header = readHeader(written, new Diagnostics());
  const changed = header ? changesByState(root, statesOf(header), diagnostics) : new Map<string, MapNode>();
  const general = await readVersion(written, (code) => !changed.has(code), reader);
  const byState = new Map<string, ChangedVersion>();
  for (const [code, changes] of changed)
    byState.set(code, await readChanged(general, changes, code, reader, diagnostics));
  return { general, byState };
}

async function readFiling(written: MapNode, reader: Reader, diagnostics: Diagnostics) {
  const root = without(written, OBJECTIONS);
  const { files, sections } = reader;
  const source = { inputs: files.list, diagnostics: diagnostics.all };
  const { general, byState } = await readVersions(root, reader, diagnostics);
  for (const diagnostic of general.diagnostics) diagnostics.add(diagnostic);
  for (const [code, version] of byState) diagnostics.addFrom(stateName(code), version.diagnostics);
  const { header, data } = general;
  const filedIn = (code: string) =>
    header && statesOf(header).includes(code) ? (byState.get(code) ?? general) : undefined;
  const letters = await readLetters(header && written.entries.get(OBJECTIONS), filedIn, reader, diagnostics);
  if (diagnostics.errorCount === 0 && [...data.keys()].every(({ key }) => key === "assumptions")) {
    const keys = sections.map(({ key }) => key).filter((key) => key !== "assumptions");
    diagnostics.report("no-sections", { sections: keys }, root.place);
  }
  if (!header || diagnostics.errorCount > 0) throw new InputError(diagnostics.all);
  const inputs = allInputs(
    [source, general, ...byState.values(), ...letters.values()].map((version) => version.inputs),
  );
  if (header.from_example && !header.illustrative?.value) {
    const kept = keptFromExample(header.from_example.value, root, inputs);
    if (kept.files.length + kept.paths.length > 0) diagnostics.report("example-kept", kept, header.from_example.place);
  }
  const prepared = [...general.root.entries].filter(([key, node]) => node !== general.written.entries.get(key));
  const whole = { ...root, entries: new Map([...root.entries, ...prepared]) };
  return {
    folder: files.folder,
    root: whole,
    header,
    general: { ...general, header },
    byState,
    letters,
    source: {
      ...source,
      diagnostics: [...source.diagnostics, ...diagnostics.all.filter(({ code }) => code === "example-kept")],
    },
    settings: Object.fromEntries(scalarsOf(whole)),
    inputs,
    bytesRead: files.bytes,
    diagnostics: diagnostics.all,
  };
}
