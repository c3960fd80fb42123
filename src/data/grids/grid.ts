/** A table by position rather than by field: for triangles that are laid out as triangles. */
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { describe, partName } from "../rows/file-rows.js";
import { columnOf, soughtColumns } from "../tables/columns.js";
import { NumberStyle } from "../tables/decimal-mark.js";
import { Faults } from "../tables/faults.js";
import { findHeader, type Header, headingKey, type Sought, sampleRows } from "../tables/header.js";
import type { TableFile } from "../tables/records.js";
import { openTableFile } from "../tables/table-file.js";
import { totalsLabel } from "../tables/totals-label.js";
import { checkFootnotes, checkUnits } from "../tables/units.js";
import { RowFilter, Sightings } from "../tables/where.js";
import type { Field, FileRows, ReadContext, Typed, ValueOf } from "../types.js";
import { isCalendarPeriod } from "../values/date.js";
import { isBlank, parseField } from "../values/field.js";
import { isNumeric } from "../values/number.js";
import { type GridRow, gridRows } from "./grid-rows.js";

/** What a caller knows of a grid's columns before its rows are read. */
export interface GridLayout {
  /** The columns that divide it into several triangles, each with the headings that it may go by. */
  readonly classes?: Readonly<Record<string, Field>>;
  /** Which of these headings stand over the triangle's own figures. Only those are held to a unit and to a total. */
  own?(headings: readonly string[]): readonly boolean[];
}

export interface Grid {
  /** The origins' column comes first. Margins, remarks and the columns that `where` names are left out. */
  readonly header: readonly Typed[];
  /** The rows under the header, less totals and footnotes. A short row is filled out with blank cells. */
  readonly rows: readonly (GridRow & { readonly classes: ReadonlyMap<string, Typed> })[];
  /** Where the filing names the source. */
  readonly place: Place;
  readonly description: string;
  /** Counts from 0. `undefined` for a blank, `n/a` or absent cell, and for a bad one, which is reported. */
  cell<const F extends Field>(row: number, column: number, field: F): ValueOf<F> | undefined;
  /** A header cell as a value, such as an age. A blank or bad one is reported. */
  heading<const F extends Field>(column: number, field: F): ValueOf<F> | undefined;
}

function headingsOf(header: Header): Typed[] {
  const records = header.page.preview();
  records.skipThrough(header.line);
  const named = header.headings.findLastIndex(({ text }) => text !== "") + 1;
  return header.headings.slice(0, named).map(({ text }, at) => ({ text, place: records.place(at) }));
}

async function withHeader<T>(
  source: FileRows,
  sought: readonly Sought[],
  context: ReadContext,
  use: (header: Header, file: TableFile) => T,
): Promise<T | undefined> {
  const [typed] = source.files;
  if (!typed) return void context.diagnostics.report("table-empty", { source: "this list" }, source.place);
  const file = await openTableFile(typed, source, context);
  try {
    const header = file && findHeader(file, sought, typed.place, context.diagnostics);
    return file && header && use(header, file);
  } finally {
    file?.close();
  }
}

/** The column of origins, wherever it stands, then the others, less margins, a row index and columns of remarks. */
function triangleColumns(
  columns: readonly number[],
  headings: readonly Typed[],
  rows: readonly GridRow[],
  named: number | undefined,
): number[] {
  const heading = (at: number) => headings[at]?.text ?? "";
  const texts = (at: number) => rows.map(({ cells }) => cells[at]?.text ?? "");
  const used = columns.filter((at) => heading(at) || texts(at).some(Boolean));
  const dated = (at: number) =>
    !/\d/.test(heading(at)) && !totalsLabel(heading(at)) && texts(at).every(isCalendarPeriod);
  const origin = named ?? used.find(dated) ?? used[0] ?? 0;
  const isAside = (at: number) =>
    (at < origin && heading(at) === "") || (!/\d/.test(heading(at)) && !texts(at).some(isNumeric));
  return [origin, ...used.filter((at) => at !== origin && !isAside(at))];
}

function gridOf(
  header: Header,
  file: TableFile,
  source: FileRows,
  layout: GridLayout,
  diagnostics: Diagnostics,
): Grid | undefined {
  const errors = diagnostics.errorCount;
  const faults = new Faults(diagnostics);
  const sightings = new Sightings();
  const filter = new RowFilter(header, [], source, sightings, diagnostics);
  const headings = headingsOf(header);
  const classes = Object.entries(layout.classes ?? {}).flatMap(([name, field]) => {
    const at = columnOf(name, field, header, source, diagnostics);
    return at === undefined ? [] : [{ name, at }];
  });
  const dividing = { filter, classes: classes.map(({ at }) => at) };
  const columns = [...headings.keys()].filter((at) => !filter.columns.includes(at) && !dividing.classes.includes(at));
  const named = source.columns?.has("origin") ? columnOf("origin", undefined, header, source, diagnostics) : undefined;
  const own = layout.own?.(headings.map(({ text }) => text));
  const figures = columns.filter((at) => own?.[at] ?? true);
  // The corner often states the unit of the whole.
  const scaled = [...new Set([...columns.slice(0, 1), ...figures])];
  const amounts = scaled.map((at) => ({ at, field: { kind: "amount" } as const }));
  checkUnits(header, amounts, source, diagnostics);
  if (diagnostics.errorCount > errors) return undefined;

  const style = new NumberStyle(header, scaled.slice(1), source.decimal);
  const typedAs = <F extends Field>(cell: Typed, field: F) =>
    parseField(cell.text, "value", { ...field, blank: true }, (text) =>
      style.read(text, (problem) => faults.warn(problem, () => cell.place)),
    );
  const figureOf = (cell: Typed, at: number) => (figures.includes(at) ? typedAs(cell, { kind: "amount" }) : undefined);
  const { rows, notes } = gridRows(header, headings, dividing, figureOf, faults);
  checkFootnotes(notes, amounts, source, diagnostics);
  faults.finish();
  if (diagnostics.errorCount === errors) sightings.report(source, rows.length > 0, diagnostics);
  if (diagnostics.errorCount > errors) return undefined;
  const description = describe([partName(file, header.page, source)], source);
  if (rows.length === 0) return void diagnostics.report("table-empty", { source: description }, source.place);

  const shown = triangleColumns(columns, headings, rows, named);
  const pick = ({ cells, place }: GridRow) => shown.map((at) => cells[at] ?? { text: "", place });
  const table = {
    header: pick({ cells: headings, place: source.place }),
    rows: rows.map((row) => ({
      place: row.place,
      cells: pick(row),
      classes: new Map(classes.map(({ name, at }) => [name, row.cells[at] ?? { text: "", place: row.place }])),
    })),
  };
  const [corner] = table.header;
  if (corner && isCalendarPeriod(corner.text))
    return void diagnostics.report("grid-headless", { text: corner.text }, corner.place);
  const read = <F extends Field>(cell: Typed | undefined, field: F) => {
    const value = cell && !isBlank(cell.text) ? typedAs(cell, field) : undefined;
    if (value instanceof Problem) return void faults.add(value, cell?.place ?? source.place);
    return (value && source.unit && field.kind === "amount" ? (value as Decimal).times(source.unit) : value) as
      | ValueOf<F>
      | undefined;
  };
  return {
    ...table,
    place: source.place,
    description,
    cell: (row, column, field) => read(table.rows[row]?.cells[column], field),
    heading: (column, field) => {
      const cell = table.header[column];
      if (cell && isBlank(cell.text)) faults.add(Problem.of("grid-heading", {}), cell.place);
      return read(cell, field);
    },
  };
}

export async function readGrid(
  source: FileRows,
  context: ReadContext,
  layout: GridLayout = {},
): Promise<Grid | undefined> {
  const [, second] = source.files;
  if (second) return void context.diagnostics.report("grid-parts", {}, second.place);
  return withHeader(source, soughtColumns({}, source), context, (header, file) =>
    gridOf(header, file, source, layout, context.diagnostics),
  );
}

export interface SampledColumn extends Typed {
  readonly sample: readonly string[];
}

const SAMPLED_ROWS = 50;

/**
 * The first file's header, each heading with the first cells under it, so that a caller can tell rows of fields from a triangle's layout. Names that the
 * header may have help to find it among titles, and to choose among sheets.
 */
export function readHeader(
  source: FileRows,
  context: ReadContext,
  names: readonly string[] = [],
): Promise<readonly SampledColumn[] | undefined> {
  const mapped = [...(source.columns?.values() ?? [])].map(({ text }) => text);
  const sought = [...names, ...mapped].map((name) => ({ keys: [headingKey(name)], required: false }));
  return withHeader(source, [...sought, ...soughtColumns({}, source)], context, (header) => {
    const rows = [...sampleRows(header, SAMPLED_ROWS)];
    return headingsOf(header).map((heading, at) => ({ ...heading, sample: rows.flatMap((cells) => cells[at] || []) }));
  });
}
