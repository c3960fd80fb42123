/** Rows from one file, or from several that are parts of one table. */
import { setImmediate as pause } from "node:timers/promises";
import { nearest } from "../../diagnostics/nearest.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { findColumns, soughtColumns } from "../tables/columns.js";
import { Faults } from "../tables/faults.js";
import { findHeader } from "../tables/header.js";
import type { Page, TableFile } from "../tables/records.js";
import { openTableFile } from "../tables/table-file.js";
import { TableScan } from "../tables/table-scan.js";
import { checkFootnotes, checkUnits } from "../tables/units.js";
import { RowFilter, Sightings } from "../tables/where.js";
import type { FileRows, ReadContext, TableOptions, Typed } from "../types.js";
import { isSummed } from "../values/field.js";
import type { Tally } from "./tally.js";

/** Between batches, progress is reported and Ctrl-C is heard. */
const BATCH = 50_000;
const UNITS: Readonly<Record<string, string>> = {
  "1000": "in thousands",
  "1000000": "in millions",
  "0.001": "per 1,000",
  "0.01": "in hundredths",
};

export function partName(file: TableFile, { sheet }: Page, { range }: TableOptions): string {
  return [file.name, sheet && `sheet ${sheet}`, range && `range ${range.text}`].filter(Boolean).join(", ");
}

/** `experience.csv, in thousands, where LOB is wkcomp`. */
export function describe(parts: readonly string[], { unit, where }: TableOptions): string {
  const scale = unit && !unit.eq(1) && (UNITS[unit.toString()] ?? `in units of ${unit}`);
  const conditions = [...(where ?? [])].map(
    ([name, values]) =>
      `${name} is ${listed(
        values.map(({ text }) => text),
        "or",
      )}`,
  );
  return [listed(parts), scale, conditions.length > 0 && `where ${listed(conditions)}`].filter(Boolean).join(", ");
}

/** The files to read, each once: a part that is named twice would be counted twice. */
export function distinctFiles(source: FileRows, { files, diagnostics }: ReadContext): Typed[] {
  const names = source.files.map(({ text }) => files.nameOf(text));
  return source.files.filter((file, at) => {
    const repeated = names.indexOf(files.nameOf(file.text)) < at;
    if (repeated) diagnostics.report("file-repeated", { file: file.text }, file.place);
    return !repeated;
  });
}

async function tallyFile(
  file: TableFile,
  typed: Typed,
  source: FileRows,
  tally: Tally,
  sightings: Sightings,
  { diagnostics, onProgress }: ReadContext,
) {
  const errors = diagnostics.errorCount;
  const header = findHeader(file, soughtColumns(tally.fields, source), typed.place, diagnostics);
  if (!header) return undefined;
  const columns = findColumns(tally.fields, header, source, diagnostics);
  for (const [at, { text }] of header.headings.entries())
    if (text && !columns.some((column) => column.at === at)) tally.unread.add(text);
  const filter = new RowFilter(header, columns, source, sightings, diagnostics);
  if (diagnostics.errorCount === errors) checkUnits(header, columns, source, diagnostics);
  if (diagnostics.errorCount > errors) return undefined;

  const faults = new Faults(diagnostics);
  const scan = new TableScan(header, columns, filter, source.decimal, tally, faults);
  const progress = (done: number) => onProgress?.({ task: `Reading ${file.name}`, done, total: file.size });
  let long = false;
  while (scan.read(BATCH)) {
    long = true;
    progress(Math.min(file.position(), file.size - 1));
    await pause();
  }
  if (long) progress(file.size);
  scan.finish();
  checkFootnotes(scan.notes.seen, columns, source, diagnostics);
  faults.finish();
  return { typed, file: file.name, name: partName(file, header.page, source), fields: columns.map(({ name }) => name) };
}

/** Gives the source's description. */
export async function tallyFileRows(source: FileRows, tally: Tally, context: ReadContext): Promise<string> {
  const { diagnostics, files } = context;
  const errors = diagnostics.errorCount;
  const known = Object.keys(tally.fields);
  for (const [name, { place }] of source.columns ?? [])
    if (!known.includes(name) && !source.where?.has(name))
      diagnostics.report("columns-key-unknown", { name, known, nearest: nearest(name, known) }, place);

  const sightings = new Sightings();
  const parts = [];
  for (const typed of distinctFiles(source, context)) {
    const file = await openTableFile(typed, source, context);
    try {
      const part = file && (await tallyFile(file, typed, source, tally, sightings, context));
      if (part) parts.push(part);
    } finally {
      file?.close();
    }
  }

  const hashes = new Map(files.list.map(({ path, sha256 }) => [path, sha256]));
  for (const part of parts) {
    for (const name of part.fields) tally.present.add(name);
    const twin = parts.find((other) => hashes.has(other.file) && hashes.get(other.file) === hashes.get(part.file));
    if (twin && twin !== part) diagnostics.report("file-twin", { file: part.file, other: twin.file }, part.typed.place);
    for (const [name, field] of Object.entries(tally.fields)) {
      const other = parts.find(({ fields }) => fields.includes(name));
      if (other && !part.fields.includes(name) && !(isSummed(field) && field.absentIsZero))
        diagnostics.report("column-uneven", { name, file: part.file, other: other.file }, part.typed.place);
    }
  }
  if (diagnostics.errorCount === errors) sightings.report(source, tally.groups.length > 0, diagnostics);
  return describe(
    parts.map(({ name }) => name),
    source,
  );
}
