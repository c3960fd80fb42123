/** Grids and lists of figures as the text that is printed. */
import { Column } from "../../sheet/column.js";
import { evaluate } from "../../sheet/formulas/evaluate.js";
import { bare, type Cell, isNumber } from "../../sheet/formulas/term.js";
import { columnsFor } from "../../sheet/print/audience.js";
import { type Grid, statementsGrid } from "../../sheet/print/grid.js";
import { isMarkNote, signAt } from "../../sheet/print/marks.js";
import { fullLabel } from "../../sheet/print/notes.js";
import { formatCell } from "../../sheet/values/format.js";
import { type PrintedTable, plainText } from "./elements.js";

/** A note in which no line ends between "col.", "Exhibit" or a case's initials and its number, or after "prior". */
export const bound = (note: string): string =>
  note.replace(/\b(col\.|Exhibit|Table|[A-Z]{2,3}) (?=\d)|\b(prior) (?=\(\d)/g, "$1$2\u00a0");

const BOTH_NEGATIVE = "Both amounts are negative, so the ratio does not have its usual meaning.";

/** Such a percentage looks like any other. It follows the values, so the live workbook does not mark it. */
function isRatioOfNegatives({ series, row }: Cell): boolean {
  const written = series.format.kind === "percent" ? series.termAt(row) : undefined;
  const term = written && bare(written);
  if (term?.kind !== "operation" || term.operator !== "/") return false;
  return [term.right, term.left].every((operand) => {
    const value = evaluate(operand);
    return isNumber(value) && value.lt(0);
  });
}

export function wholeTable(grid: Grid): PrintedTable {
  const notes = [...grid.notes()];
  const sign = signAt(notes.filter(isMarkNote).length);
  const markOf = (cell: Cell, r: number, c: number) => {
    const own = grid.mark?.(r, c) ?? "";
    if (!isRatioOfNegatives(cell)) return own;
    if (notes.at(-1) !== `${sign} ${BOTH_NEGATIVE}`) notes.push(`${sign} ${BOTH_NEGATIVE}`);
    return own + sign;
  };
  const text = (cell: Cell | string | undefined, r: number, c: number) => {
    if (typeof cell === "object") return formatCell(cell) + markOf(cell, r, c);
    return grid.columns[c]?.holds === "note" ? bound(cell ?? "") : (cell ?? "");
  };
  return {
    kind: "table",
    list: grid.kind === "list",
    title: grid.title,
    stubs: grid.stubs,
    columns: grid.columns,
    rows: grid.rows.map((row, r) => {
      const held = grid.columns.map((_, c) => grid.cell(r, c));
      return {
        ...row,
        cells: held.map((cell, c) => text(cell, r, c)),
        values: held.map((cell) => (typeof cell === "object" ? cell : undefined)),
      };
    }),
    notes,
  };
}

/** Without the notes on marks that none of its cells carries. */
export function withMarksExplained(table: PrintedTable): PrintedTable {
  const marked = table.rows.flatMap(({ cells }) => cells.map((cell) => /[*†‡§]*$/.exec(plainText(cell))?.[0] ?? ""));
  const isNeeded = (note: string) => !isMarkNote(note) || marked.some((signs) => signs.includes(note.charAt(0)));
  return { ...table, notes: table.notes.filter(isNeeded) };
}

/** Without the columns that are declared `printed: false`, or their notes. */
export function printedTable(grid: Grid): PrintedTable {
  const [whole, [table]] = [wholeTable(grid), grid.tables];
  const columns = table && !table.options.across ? columnsFor(grid.audience ?? "filed", table) : [];
  const left = columns.flatMap(({ options }, i) => (options.printed === false ? [grid.stubs + i] : []));
  if (left.length === 0) return whole;
  const kept = <Item>(items: readonly Item[]) => items.filter((_, i) => !left.includes(i));
  const numbers = left.flatMap((i) => whole.columns[i]?.number ?? []);
  return {
    ...whole,
    columns: kept(whole.columns),
    rows: whole.rows.map((row) => ({ ...row, cells: kept(row.cells), values: kept(row.values ?? []) })),
    notes: whole.notes.filter((note) => !numbers.some((number) => note.startsWith(number))),
  };
}

function labelledLines(lines: readonly (readonly [string, string])[], title?: string): PrintedTable {
  return printedTable(statementsGrid(title, lines));
}

/** Labels in bold. `across` sets two to a line, to save room. */
export function particularsList(lines: readonly (readonly [string, string])[], across: boolean): PrintedTable {
  const list = labelledLines(lines);
  const pairs = lines.map(([label, text]) => [[{ text: label, bold: true }], text]);
  const count = across ? Math.ceil(pairs.length / 2) : pairs.length;
  return {
    ...list,
    columns: across ? [...list.columns, ...list.columns] : list.columns,
    rows: list.rows
      .slice(0, count)
      .map((row, i) => ({ ...row, cells: [...(pairs[i] ?? []), ...(pairs[i + count] ?? [])] })),
  };
}

export function labelOf({ series, row }: Cell): string {
  if (!(series instanceof Column)) return series.label;
  const { key, label } = series.table.index.spec(row);
  return `${fullLabel(series)}, ${label ?? key}`;
}

export function figureList(cells: readonly Cell[], title?: string): PrintedTable {
  const list = labelledLines(
    cells.map((cell) => [labelOf(cell), formatCell(cell)]),
    title,
  );
  const rows = list.rows.map((row, i) => ({ ...row, values: [undefined, cells[i]] }));
  return { ...list, rows, columns: list.columns.map((column, i) => (i ? { ...column, holds: "numbers" } : column)) };
}
