/** A block of an exhibit as rows and columns, which is all that the PDF and the workbook need to know of it. */
import type { Column } from "../column.js";
import type { Audience, Block } from "../exhibit.js";
import type { Scalar } from "../figure.js";
import type { Cell } from "../formulas/term.js";
import { isSummary, type RowSpec } from "../rows.js";
import type { Table } from "../table.js";
import { columnsFor } from "./audience.js";
import { CellMarks } from "./marks.js";
import { columnNote, columnNumber, type Surroundings, scalarNote } from "./notes.js";

export interface GridColumn {
  readonly heading: string;
  /** Captions above the heading, outermost first. Adjacent columns share a caption that is the same. */
  readonly groups: readonly string[];
  /** `(3)`, printed under the heading. */
  readonly number?: string | undefined;
  /** The part of the table that it belongs to. Each part is printed by itself, with the stubs repeated. */
  readonly panel?: string | undefined;
  /** `words` are set left and may wrap; `note` is words in small print; `numbers` are set right and never wrap. */
  readonly holds: "words" | "note" | "numbers";
}

export interface GridRow {
  /** A heading has text in the last stub only, and runs across the table. */
  readonly style: "body" | "heading" | "subtotal" | "total";
  readonly indent: number;
}

export interface Grid {
  /** A `list` has no header rows. */
  readonly kind: "table" | "list";
  readonly title: string | undefined;
  /** The tables that it shows. */
  readonly tables: readonly Table[];
  readonly print: boolean;
  /** Whose columns it shows, if it is a table. */
  readonly audience?: Audience;
  /** How many of the first columns say what a row is. They are repeated when a table continues. */
  readonly stubs: number;
  readonly columns: readonly GridColumn[];
  readonly rows: readonly GridRow[];
  /** For a table that runs down the page, what each column shows. Its rows are then the table's own. */
  readonly series?: readonly Column[];
  /** A cell that is not blank, fixed text, or nothing. */
  cell(row: number, column: number): Cell | string | undefined;
  /** The sign that follows a marked cell. One of the notes explains it. */
  mark?(row: number, column: number): string | undefined;
  notes(): string[];
}

export type TableBlock = Extract<Block, { table: Table }>;

function filled(series: Column | undefined, row: number, table: Table): Cell | string | undefined {
  if (series && series.valueAt(row) !== undefined) return { series, row };
  const spec = table.index.spec(row);
  return isSummary(spec) && spec.summary === "heading" ? undefined : table.options.blankText;
}

export function tableGrid({ table, beside, print = true }: TableBlock, surroundings: Surroundings): Grid {
  const tables = beside ? [table, beside.table] : [table];
  const columns = columnsFor(surroundings.audience, table);
  const marks = new CellMarks([table.key, ...columns, ...(beside?.table.columns ?? [])]);
  let worded: string[] | undefined;
  const notes = () => {
    worded ??= columns.flatMap((column) => columnNote(column, surroundings) ?? []);
    return [...worded, ...marks.notes, ...tables.flatMap((each) => each.notes)];
  };
  const shape = table.options.across ? across(table, columns, beside) : down(table, columns);
  const mark = (row: number, column: number) => marks.on(shape.cell(row, column));
  return {
    kind: "table",
    title: table.options.title,
    tables,
    print: print && !table.options.detail,
    audience: surroundings.audience,
    notes,
    mark,
    ...shape,
  };
}

type Shape = Pick<Grid, "stubs" | "columns" | "rows" | "series" | "cell">;

const PLAIN_ROW: GridRow = { style: "body", indent: 0 };

function rowOf(row: RowSpec): GridRow {
  if (!isSummary(row) && !row.indent) return PLAIN_ROW;
  return { style: isSummary(row) ? row.summary : "body", indent: row.indent ?? 0 };
}

function down(table: Table, shown: readonly Column[]): Shape {
  const columns = [table.key, ...shown];
  return {
    stubs: 1,
    columns: columns.map((column) => ({
      heading: column.label,
      groups: column.options.group ? [column.options.group] : [],
      number: columnNumber(column) && `(${columnNumber(column)})`,
      panel: column.panel,
      holds: column === table.key || column.format.kind === "text" ? "words" : "numbers",
    })),
    rows: table.index.specs.map(rowOf),
    series: columns,
    cell: (row, column) => filled(columns[column], row, table),
  };
}

function across(table: Table, shown: readonly Column[], beside: TableBlock["beside"]): Shape {
  const sides = beside ? [table, beside.table] : [table];
  const lines = shown.flatMap((line, i) => {
    const { group } = line.options;
    return group && group !== shown[i - 1]?.options.group ? [group, line] : [line];
  });
  const headings = table.index.specs.flatMap(({ key, label = String(key), group }, row) =>
    sides.map((side, i) => ({
      side,
      row: side.index.get(key),
      column: {
        heading: beside?.headings[i] ?? label,
        groups: [...(group ? [group] : []), ...(beside ? [label] : [])],
        number: table.options.numbered === false ? undefined : `(${row * sides.length + i + 1})`,
        holds: "numbers" as const,
      },
    })),
  );
  const stub = (heading: string): GridColumn => ({ heading, groups: [], holds: "words" });
  return {
    stubs: 2,
    columns: [stub(""), stub(table.key.label), ...headings.map(({ column }) => column)],
    rows: lines.map((line) =>
      typeof line === "string"
        ? { style: "heading", indent: 0 }
        : { style: line.options.line ?? "body", indent: line.options.indent ?? 0 },
    ),
    cell: (row, column) => {
      const [line, heading] = [lines[row], headings[column - 2]];
      if (typeof line !== "object") return column === 1 ? line : undefined;
      if (!heading) return column === 0 ? columnNumber(line) : line.label;
      const series = heading.side.columns.find(({ id }) => id === line.id);
      return filled(series, heading.row, heading.side);
    },
  };
}

function list(title: string | undefined, holds: GridColumn["holds"][], rows: (Cell | string | undefined)[][]): Grid {
  return {
    kind: "list",
    title,
    tables: [],
    print: true,
    stubs: holds.length / 2,
    columns: holds.map((each) => ({ heading: "", groups: [], holds: each })),
    rows: rows.map(() => ({ style: "body", indent: 0 })),
    cell: (row, column) => rows[row]?.[column],
    notes: () => [],
  };
}

function without(prefix: string | undefined, label: string): string {
  if (!prefix || !label.startsWith(prefix)) return label;
  return label.slice(prefix.length).replace(/^./, (letter) => letter.toUpperCase());
}

/** Letter, label, value, and the formula or source. A label goes without the `prefix` that the exhibit's title has too. */
export function figuresGrid(
  title: string | undefined,
  figures: readonly Scalar[],
  surroundings: Surroundings,
  prefix?: string,
): Grid {
  const row = (series: Scalar) => [
    surroundings.letterOf(series),
    without(prefix, series.label),
    { series, row: 0 },
    scalarNote(series, surroundings),
  ];
  return list(title, ["words", "words", "numbers", "note"], figures.map(row));
}

export function statementsGrid(title: string | undefined, statements: readonly (readonly [string, string])[]): Grid {
  return list(
    title,
    ["words", "words"],
    statements.map((statement) => [...statement]),
  );
}
