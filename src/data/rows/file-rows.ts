/** Rows from one file, or from several that are parts of one table. */
import { setImmediate as pause } from "node:timers/promises";
import { nearest } from "../../diagnostics/nearest.js";
import { listed } from "../../diagnostics/wording/entry.js";
import type { Column } from "../tables/columns.js";
import { findColumns, soughtColumns } from "../tables/columns.js";
import { Faults } from "../tables/faults.js";
import { findHeader } from "../tables/header.js";
import { declaredColumns, otherColumns } from "../tables/other-columns.js";
import { turnedHeader } from "../tables/periods-across.js";
import type { Page, TableFile } from "../tables/records.js";
import { openTableFile } from "../tables/table-file.js";
import { checkFootnotes, checkUnits } from "../tables/units.js";
import { RowFilter, Sightings } from "../tables/where.js";
import type { FileRows, ReadContext, TableOptions, Typed } from "../types.js";
import { isSummed } from "../values/field.js";
import { combine } from "./combine.js";
import { POSTING_DATES } from "./one-year.js";
import { type Axis, SHORT_FILE, Sorting } from "./sorting.js";
import { TableScan } from "./table-scan.js";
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

/** One table, as its files are read in turn. */
interface Table {
  readonly source: FileRows;
  readonly tally: Tally;
  readonly sightings: Sightings;
  readonly axes: Axis[];
  readonly classes: readonly string[];
  readonly headings: Map<string, string>;
}

async function tallyFile(
  file: TableFile,
  typed: Typed,
  { source, tally, sightings, axes, classes, headings }: Table,
  { diagnostics, onProgress }: ReadContext,
) {
  const errors = diagnostics.errorCount;
  const header =
    turnedHeader(file, tally.fields, source, diagnostics) ??
    findHeader(file, soughtColumns(tally.fields, source), typed.place, diagnostics);
  if (!header || diagnostics.errorCount > errors) return undefined;
  const columns = findColumns(tally.fields, header, source, diagnostics);
  for (const [at, { text }] of header.headings.entries())
    if (text && !columns.some((column) => column.at === at)) tally.unread.add(text);
  const filter = new RowFilter(header, columns, source, sightings, diagnostics);
  if (diagnostics.errorCount === errors) checkUnits(header, columns, source, diagnostics);
  const followed = tally.year === undefined ? classes : [...classes, ...POSTING_DATES];
  const others = tally.summing ? otherColumns(header, columns, source, followed, diagnostics) : [];
  if (diagnostics.errorCount > errors) return undefined;

  for (const { name, at } of columns) if (!headings.has(name)) headings.set(name, header.headings[at]?.text || name);
  const isTakenOnce = ({ name, field }: Column) => field.nature === "repeats" || source.oncePer?.has(name);
  const sorting = new Sorting(
    tally,
    axes,
    others,
    columns.filter(isTakenOnce).map(({ at }) => at),
    file.size <= SHORT_FILE,
  );
  const faults = new Faults(diagnostics);
  const scan = new TableScan(header, columns, filter, source.decimal, tally, sorting, faults);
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
  return {
    typed,
    scan,
    faults,
    file: file.name,
    name: partName(file, header.page, source),
    fields: columns.map(({ name }) => name),
  };
}

function combineFiles(table: Table, names: readonly string[], { files, diagnostics }: ReadContext) {
  const { tally, headings } = table;
  const figures = tally.summed.flatMap((name, slot) => {
    const [field, heading] = [tally.fields[name], headings.get(name)];
    const digit = Number(`1e-${tally.places[slot]}`);
    return heading
      ? [{ name, heading, slot, nature: field?.nature ?? "adds", isMoney: field?.kind === "amount", digit }]
      : [];
  });
  const note = (sentence: string) => {
    for (const name of names) files.note(name, sentence);
  };
  return combine({ ...table, figures, diagnostics, note }, table.classes);
}

/** Gives the source's description. */
export async function tallyFileRows(
  source: FileRows,
  tally: Tally,
  classes: readonly string[],
  context: ReadContext,
): Promise<string> {
  const { diagnostics, files } = context;
  const errors = diagnostics.errorCount;
  const known = Object.keys(tally.fields);
  for (const [name, { place }] of source.columns ?? [])
    if (!known.includes(name) && !source.where?.has(name))
      diagnostics.report("columns-key-unknown", { name, known, nearest: nearest(name, known) }, place);

  const [declared] = declaredColumns(source);
  if (declared && !tally.summing) diagnostics.report("rows-not-combined", {}, declared.place);

  const sightings = new Sightings();
  const table: Table = { source, tally, sightings, axes: [], classes, headings: tally.headings };
  const parts = [];
  for (const typed of distinctFiles(source, context)) {
    const file = await openTableFile(typed, source, context);
    try {
      const part = file && (await tallyFile(file, typed, table, context));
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
  const sound = tally.summing && diagnostics.errorCount === errors;
  const subtotals = sound
    ? combineFiles(
        table,
        parts.map(({ file }) => file),
        context,
      )
    : [];
  for (const { scan, faults } of parts) {
    scan.checkTotals(subtotals);
    faults.finish();
  }
  if (diagnostics.errorCount === errors) sightings.report(source, tally.groups.length > 0, diagnostics);
  return describe(
    parts.map(({ name }) => name),
    source,
  );
}
