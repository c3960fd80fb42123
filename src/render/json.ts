/** results.json: every number as an unrounded decimal string. */
import type { InputFile } from "../data/files.js";
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { Column } from "../sheet/column.js";
import type { Status } from "../sheet/exhibit.js";
import { isNumber, type Series } from "../sheet/formulas/term.js";
import { fullLabel } from "../sheet/print/notes.js";
import { isSummary } from "../sheet/rows.js";
import type { Table } from "../sheet/table.js";
import { isoDateOf } from "../sheet/values/date.js";
import type { Decimal } from "../sheet/values/decimal.js";
import type { Format } from "../sheet/values/format.js";
import type { Report } from "./report.js";

/** A blank cell is left out, and an undefined one is `null`. */
export type RowJson = Record<string, string | null>;

export interface ColumnJson {
  readonly id: string;
  readonly label: string;
  readonly format?: Format;
  /** For a column of inputs, the files that they were read from. */
  readonly files?: readonly string[];
}

export interface TableJson {
  readonly title: string;
  /** The field of each row that holds its key. */
  readonly key: string;
  readonly columns: readonly ColumnJson[];
  readonly rows: readonly RowJson[];
  /** Subtotal and total rows. */
  readonly totals: readonly RowJson[];
  /** Left out of the filed documents. */
  readonly working?: boolean;
}

export interface DiagnosticJson {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly cell?: string;
}

export interface ResultsJson {
  readonly format: 1;
  readonly title: string;
  readonly company: string;
  readonly illustrative: boolean;
  readonly figures: Readonly<Record<string, string | null>>;
  /** How each figure is captioned and shown. */
  readonly labels: Readonly<
    Record<
      string,
      {
        readonly label: string;
        readonly format: Format;
        readonly headline: boolean;
        /** Left out of the filed documents. */
        readonly working?: boolean;
      }
    >
  >;
  readonly tables: Readonly<Record<string, TableJson>>;
  readonly checks: readonly {
    readonly id: string;
    readonly title: string;
    readonly status: Status;
    readonly message: string;
  }[];
  readonly diagnostics: readonly DiagnosticJson[];
  /** What the author should confirm. It does not change the status. */
  readonly advice?: readonly string[];
  readonly inputs: readonly InputFile[];
  /** Every scalar of the filing as it was typed, by its path. */
  readonly settings: Readonly<Record<string, string>>;
  readonly overrides: readonly { readonly path: string; readonly value: string }[];
}

/** By row. A column that has twins is written for each of them. */
const written = new WeakMap<Series, string[]>();

function digitsOf({ twin }: Series, row: number, value: Decimal): string {
  if (!twin) return value.toString();
  const texts = written.get(twin) ?? [];
  if (!texts.length) written.set(twin, texts);
  texts[row] ??= value.toString();
  return texts[row];
}

export function valueJson(series: Series, row: number): string | null | undefined {
  const value = series.valueAt(row);
  if (isNumber(value)) return series.format.kind === "date" ? isoDateOf(value) : digitsOf(series, row, value);
  return value === null || value === undefined ? value : String(value);
}

function rowJson(key: readonly [string, string], cells: readonly (readonly [string, Column, number])[]): RowJson {
  const filled: (readonly [string, string | null])[] = [key];
  for (const { 0: name, 1: column, 2: row } of cells) {
    const value = valueJson(column, row);
    if (value !== undefined) filled.push([name, value]);
  }
  return Object.fromEntries(filled);
}

function columnJson(column: Column): ColumnJson {
  const { id, format, role, table } = column;
  const files = role === "input" && [...new Set(table.index.data.flatMap((row) => column.placeAt(row)?.file ?? []))];
  return { id, label: fullLabel(column), format, ...(files && { files }) };
}

function tableJson(table: Table): TableJson {
  const { title, across } = table.options;
  const key = table.key.id;
  const positions = table.index.specs
    .map((spec, row) => ({ spec, row, key: String(spec.key) }))
    .filter(({ spec }) => !isSummary(spec) || spec.summary !== "heading");
  if (across) {
    const columns = positions.map(({ spec, key: id }) => ({ id, label: spec.label ?? id }));
    const line = (column: Column) =>
      rowJson(
        [key, column.id],
        positions.map((p) => [p.key, column, p.row]),
      );
    return {
      title,
      key,
      columns: [{ id: key, label: table.key.label }, ...columns],
      rows: table.columns.map(line),
      totals: [],
    };
  }
  const rows = (summaries: boolean) =>
    positions
      .filter(({ spec }) => isSummary(spec) === summaries)
      .map((p) =>
        rowJson(
          [key, p.key],
          table.columns.map((column) => [column.id, column, p.row]),
        ),
      );
  const columns = [table.key, ...table.columns].map(columnJson);
  return { title, key, columns, rows: rows(false), totals: rows(true) };
}

export function diagnosticJson({ code, severity, message, place }: Diagnostic): DiagnosticJson {
  const { excerpt: _excerpt, source: _source, spans: _spans, written: _written, ...where } = place ?? {};
  return { code, severity, message, ...where };
}

export function resultsJson(report: Report): ResultsJson {
  const { book, title, author, diagnostics, inputs, settings, overrides } = report;
  const figures = [...book.figures.values()];
  const tables = [...book.tables.values()].filter((table) => !table.options.detail);
  return {
    format: 1,
    title,
    company: author,
    illustrative: report.illustrative,
    figures: Object.fromEntries(figures.map((figure) => [figure.address, valueJson(figure, 0) ?? null])),
    labels: Object.fromEntries(
      figures.map(({ address, label, format, options }) => [
        address,
        { label, format, headline: !!options.headline, ...(options.working && { working: true }) },
      ]),
    ),
    tables: Object.fromEntries(
      tables.map((table) => [table.id, { ...tableJson(table), ...(table.options.working && { working: true }) }]),
    ),
    checks: [...book.checks.values()].map(({ id, title, status, message }) => ({ id, title, status, message })),
    diagnostics: diagnostics.map(diagnosticJson),
    advice: book.advice,
    inputs,
    settings,
    overrides,
  };
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
