/** A version of a filing, checked and with its data read: the general one, a state's, or a what-if. */
import type { InputFile, InputFiles } from "../data/files.js";
import type { Progress, ReadContext } from "../data/types.js";
import { type Diagnostic, Diagnostics } from "../diagnostics/diagnostics.js";
import { Asked } from "./asked.js";
import { BY_STATE, withShortPaths } from "./by-state.js";
import { type Header, header as headerSchema } from "./header.js";
import { merged } from "./merge.js";
import { inOrderOfNeed, neededBy } from "./needs.js";
import { OBJECTIONS } from "./objections/schema.js";
import { referenced } from "./reference.js";
import type { Given } from "./schema.js";
import type { FilingSection, Reading } from "./section.js";
import { childOf, leavesOf, type MapNode, type Node } from "./tree.js";
import { reportUnknownKey, validate } from "./validate.js";

/** What a section can ask while it reads. */
interface Questioned {
  readonly written: MapNode;
  readonly header: Header | undefined;
  readonly data: ReadonlyMap<FilingSection, unknown>;
  readonly governs: (code: string) => boolean;
  readonly classes: readonly Given<string>[];
}

/** What was read, with all that the reading asked, opened and found. */
interface Read {
  readonly asked: Asked<Questioned>;
  readonly data: unknown;
  readonly inputs: readonly InputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

interface SectionRead extends Read {
  readonly prepared: Node | undefined;
  readonly steps: ReadonlyMap<string, Read & { readonly from: readonly unknown[] }>;
}

export interface Version extends Questioned {
  /** With inherited values filled in. */
  readonly root: MapNode;
  readonly reads: ReadonlyMap<FilingSection, SectionRead>;
  /** The files of its sections. */
  readonly inputs: readonly InputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

export type SoundVersion = Version & { readonly header: Header };

/** Another version with some changes merged in. It is sound once the filing has been read without error. */
export interface ChangedVersion extends SoundVersion {
  readonly base: Version;
  /** As they were written. */
  readonly changes: MapNode;
}

export interface Reader {
  readonly sections: readonly FilingSection[];
  readonly files: InputFiles;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

const HEADER_KEYS = Object.keys(headerSchema.shape);

/** A key that `like` has as the same node keeps the value that it has there. */
export function readHeader(written: MapNode, diagnostics: Diagnostics, like?: Version): Header | undefined {
  const entries = new Map([...written.entries].filter(([key]) => HEADER_KEYS.includes(key)));
  const header = validate(headerSchema, { ...written, entries }, diagnostics);
  if (!header || !like?.header) return header;
  const same = Object.entries(like.header).filter(([key]) => entries.get(key) === like.written.entries.get(key));
  return { ...header, ...Object.fromEntries(same) };
}

/** A fault in a section is reported when that section is read. */
function classesIn(written: MapNode, sections: readonly FilingSection[]): Given<string>[] {
  return sections.flatMap((section) => {
    const node = section.classes && written.entries.get(section.key);
    const config = node && validate(section.schema, node, new Diagnostics());
    return config === undefined ? [] : (section.classes?.(config) ?? []);
  });
}

function newReading(version: Questioned, reader: Reader) {
  const [asked, diagnostics] = [new Asked(version), new Diagnostics()];
  const context = {
    files: reader.files.reportingTo(diagnostics),
    diagnostics,
    onProgress: reader.onProgress,
    header: asked.header(({ header }) => header),
    get classes() {
      asked.ask(({ classes }) => classes.map(({ value }) => value).join("\n"));
      return version.classes;
    },
  };
  return { asked, context };
}

async function readStep(
  read: (context: ReadContext) => Promise<unknown>,
  version: Questioned,
  reader: Reader,
): Promise<Read> {
  const { asked, context } = newReading(version, reader);
  const data = await read(context);
  return { asked, data, inputs: context.files.list, diagnostics: context.diagnostics.all };
}

async function readSection(
  section: FilingSection,
  version: Questioned,
  reader: Reader,
  like?: SectionRead,
): Promise<SectionRead> {
  const { asked, context: own } = newReading(version, reader);
  const { files, diagnostics } = own;
  const steps = new Map<string, Read & { readonly from: readonly unknown[] }>();
  const opened: (readonly InputFile[])[] = [];
  const context: Reading = Object.assign(own, {
    has: (key: string) => asked.ask(({ written }) => written.entries.has(key)),
    governs: (code: string) => asked.ask(({ governs }) => governs(code)),
    dataOf: neededBy(section, (needed) => asked.ask(({ data }) => data.get(needed))),
    async step<Value>(name: string, from: readonly unknown[], read: (context: ReadContext) => Promise<Value>) {
      const earlier = like?.steps.get(name);
      const stands = earlier?.from.every((each, at) => each === from[at]) && earlier.asked.holdsFor(version);
      const step = earlier && stands ? earlier : { ...(await readStep(read, version, reader)), from };
      steps.set(name, step);
      asked.ask((other) => step.asked.holdsFor(other));
      opened.push(files.list, step.inputs);
      for (const diagnostic of step.diagnostics) diagnostics.add(diagnostic);
      return step.data as Value;
    },
  });
  const node = asked.ask(({ written }) => written.entries.get(section.key));
  const prepared = node && (section.prepare ? section.prepare(node, context) : node);
  const config = prepared && validate(section.schema, prepared, diagnostics);
  const runs = node ? config !== undefined : section.implied?.(context);
  const data = runs ? await section.read(config, context) : undefined;
  return { asked, prepared, steps, data, inputs: allInputs([...opened, files.list]), diagnostics: diagnostics.all };
}

/** Each file once, in the order first read, with the notes of all its readings. */
export function allInputs(lists: readonly (readonly InputFile[])[]): InputFile[] {
  const files = new Map<string, InputFile>();
  for (const file of lists.flat()) {
    const notes = [...new Set([...(files.get(file.path)?.notes ?? []), ...(file.notes ?? [])])];
    files.set(file.path, { ...file, ...(notes.length > 0 && { notes }) });
  }
  return [...files.values()];
}

/** A section that would be given the same answers as in `like` is not read again. */
export async function readVersion(
  written: MapNode,
  governs: (code: string) => boolean,
  reader: Reader,
  like?: Version,
): Promise<Version> {
  const diagnostics = new Diagnostics();
  const known = [...HEADER_KEYS, BY_STATE, OBJECTIONS, ...reader.sections.map(({ key }) => key)];
  for (const key of written.entries.keys())
    if (!known.includes(key)) reportUnknownKey(key, known, written, diagnostics);
  const data = new Map<FilingSection, unknown>();
  const version = {
    written,
    header: readHeader(written, diagnostics, like),
    data,
    governs,
    classes: classesIn(written, reader.sections),
  };
  const [reads, entries] = [new Map<FilingSection, SectionRead>(), new Map(written.entries)];
  for (const section of inOrderOfNeed(reader.sections)) {
    const earlier = like?.reads.get(section);
    const read = earlier?.asked.holdsFor(version) ? earlier : await readSection(section, version, reader, earlier);
    reads.set(section, read);
    if (read.prepared) entries.set(section.key, read.prepared);
    if (read.data !== undefined) data.set(section, read.data);
    for (const diagnostic of read.diagnostics) diagnostics.add(diagnostic);
  }
  const inputs = allInputs([...reads.values()].map((read) => read.inputs));
  return { ...version, root: { ...written, entries }, reads, inputs, diagnostics: diagnostics.all };
}

/** A change to a misspelt assumption set would otherwise make a new set, and change nothing. */
function checkSets(changes: MapNode, base: Version, version: Version, diagnostics: Diagnostics): void {
  const [changed, known] = [changes, base.root].map((tree) => childOf(tree, "assumptions"));
  if (changed?.kind !== "map" || known?.kind !== "map") return;
  const named = new Set([...leavesOf(version.written)].map(({ text }) => text));
  for (const [name, set] of changed.entries) {
    if (set.kind === "map" && !named.has(name))
      referenced({ text: name, place: set.keyPlace ?? set.place }, known.entries, known.path, diagnostics);
  }
}

/** The version for one state: `base` with `changes` merged in. Faults in the merging go to `diagnostics`. */
export async function readChanged(
  base: Version,
  changes: MapNode,
  code: string,
  reader: Reader,
  diagnostics: Diagnostics,
): Promise<ChangedVersion> {
  const written = withShortPaths(merged(base.written, changes, diagnostics), changes);
  const version = await readVersion(written, (other) => other === code, reader, base);
  checkSets(changes, base, version, diagnostics);
  return { ...(version as SoundVersion), base, changes };
}
