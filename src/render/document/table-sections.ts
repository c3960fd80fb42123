/** A table as the sections that are printed one under another, each with its title, rows and notes. */
import { type PrintedRow, type PrintedTable, plainText } from "./elements.js";
import { fitted, type Part } from "./table-fit.js";

export interface TableSection {
  readonly part: Part;
  readonly title: string;
  readonly rows: readonly PrintedRow[];
  readonly notes: readonly string[];
}

/** A row whose figures are all in other parts, as in the corner of a triangle, is left out of this one. */
function rowsOf(table: PrintedTable, part: Part): PrintedRow[] {
  const body = part.columns.slice(part.stubs);
  const isFilled = (row: PrintedRow) => body.some(({ index }) => plainText(row.cells[index] ?? ""));
  const isEmpty = (row: PrintedRow) => row.cells.slice(table.stubs).every((cell) => !plainText(cell));
  const rows = table.rows.filter((row) => isEmpty(row) || isFilled(row));
  while (rows.at(-1)?.style === "heading") rows.pop();
  return rows;
}

function titleOf(table: PrintedTable, { panel, piece: [piece, pieces] }: Part): string {
  const title = [table.title, panel].filter(Boolean).join(": ");
  if (pieces === 1) return title;
  const which = `${piece} of ${pieces}`;
  if (piece === 1) return title ? `${title} (${which})` : `Columns, ${which}`;
  return title ? `${title}, continued (${which})` : `Columns, ${which}, continued`;
}

export function sectionsOf(
  table: PrintedTable,
  width: number,
  smaller = 0,
): { size: number; sections: TableSection[] } {
  const { size, parts } = fitted(table, width, smaller);
  const homeOf = (note: string) => {
    const number = /^\([^)]+\)/.exec(note)?.[0];
    const own = parts.find(({ columns }) => number && columns.some((column) => column.number === number));
    // A note on the whole table follows its first panel, where the reader first needs it.
    return own ?? parts.findLast(({ panel }) => panel === parts[0]?.panel);
  };
  const sections = parts.flatMap((part) => {
    const rows = parts.length > 1 ? rowsOf(table, part) : table.rows;
    if (part.columns.length === 0 || (table.list && rows.length === 0)) return [];
    return { part, title: titleOf(table, part), rows, notes: table.notes.filter((note) => homeOf(note) === part) };
  });
  return { size, sections };
}

/** What stands after the last digit of a number, and so is set beyond the edge that the digits share. */
export const hangingEnd = (text: string): string => /(?<=[\d%])\)?[*†‡§]?$/.exec(text)?.[0] ?? "";
