/** The cells of a triangle as they were written: a row for each cell, or laid out, in the filing or in files. */
import { readHeader } from "../../../data/grids/grid.js";
import { distinctFiles } from "../../../data/rows/file-rows.js";
import type { FileRows, ReadContext, RowSource, Typed } from "../../../data/types.js";
import { Diagnostics } from "../../../diagnostics/diagnostics.js";
import { listed } from "../../../diagnostics/wording/entry.js";
import { timingsOf } from "./headings.js";
import { fileTriangle, inlineTriangle } from "./laid-out.js";
import { type KeyColumn, longForm, namedColumn, type SourceColumn, usualColumn } from "./long-form.js";
import type { Observations, Wanted } from "./observation.js";
import { type FilePart, warnOfFewerRows, withoutFileGaps } from "./parts.js";

/** A source, with enough of it read to tell its layout and its columns. */
export interface Opened {
  readonly source: RowSource;
  readonly columns: readonly SourceColumn[];
}

export async function opened(
  source: RowSource,
  context: ReadContext,
  names = ["origin", "value"],
): Promise<Opened | undefined> {
  if (source.kind === "file") {
    const columns = await readHeader(source, context, names);
    return columns && { source, columns };
  }
  const keys = new Set(source.rows.flatMap(({ cells }) => [...cells.keys()]));
  const sampleOf = (key: string) => source.rows.flatMap(({ cells }) => cells.get(key)?.text || []);
  return { source, columns: [...keys].map((text) => ({ text, sample: sampleOf(text) })) };
}

function isLaidOut({ source, columns }: Opened): boolean {
  const mapped = source.kind === "file" && ["age", "valuation", "value"].some((name) => source.columns?.has(name));
  if (mapped || !timingsOf(columns.map(({ text }) => text)).some(Boolean)) return false;
  const has = (name: KeyColumn) => Boolean(namedColumn(name, source, columns) ?? usualColumn(name, source, columns));
  // One of these alone may be the corner of a triangle, as `Age` is where the origins run across.
  return !(has("value") && (has("age") || has("valuation")));
}

const alone = (source: FileRows, file: Typed): FileRows => ({ ...source, files: [file] });

async function laidOutFiles(source: FileRows, wanted: Wanted, context: ReadContext) {
  const parts: (FilePart & Observations)[] = [];
  for (const file of distinctFiles(source, context)) {
    const read = await fileTriangle(alone(source, file), wanted, context);
    const figures = (part: Observations) => part.cells.map(({ origin, value }) => `${origin.label} ${value}`).join();
    const twin = read && parts.find((part) => figures(part) === figures(read));
    if (twin) context.diagnostics.report("file-twin", { file: file.text, other: twin.name }, file.place);
    if (read) parts.push({ ...read, name: file.text });
  }
  const description = listed(parts.map((part) => part.description));
  return { parts, read: parts[0] && { ...parts[0], description, cells: parts.flatMap(({ cells }) => cells) } };
}

/** The files have been read together, and their faults reported, so each is read again in silence. */
async function longFormParts(source: FileRows, columns: readonly SourceColumn[], wanted: Wanted, context: ReadContext) {
  const parts: FilePart[] = [];
  for (const file of source.files) {
    const read = await longForm(alone(source, file), columns, wanted, { ...context, diagnostics: new Diagnostics() });
    if (read) parts.push({ name: file.text, cells: read.cells });
  }
  return parts;
}

/** `cumulative` says how to treat a part that lacks a cell: leave the cell out, or only warn. */
export async function readObservations(
  from: Opened,
  wanted: Wanted,
  cumulative: { readonly mayBlank: boolean } | undefined,
  context: ReadContext,
): Promise<Observations | undefined> {
  const { source, columns } = from;
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const laidOut = isLaidOut(from);
  const files = laidOut && source.kind === "file" ? await laidOutFiles(source, wanted, context) : undefined;
  let read: Observations | undefined = files?.read;
  if (!laidOut) read = await longForm(source, columns, wanted, context);
  else if (source.kind === "inline") read = inlineTriangle(source, wanted, context);
  if (!read || diagnostics.errorCount > errors) return undefined;
  if (!cumulative) return read;
  if (source.kind === "inline" || source.files.length === 1) {
    warnOfFewerRows(read.cells, diagnostics);
    return read;
  }
  const parts = files?.parts ?? (await longFormParts(source, columns, wanted, context));
  for (const part of parts) warnOfFewerRows(part.cells, diagnostics);
  return { ...read, cells: withoutFileGaps(read.cells, parts, cumulative.mayBlank, diagnostics) };
}
