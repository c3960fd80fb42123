/** A table's data rows as CSV, for loading into another system or opening in Excel. */
import type { Book } from "../sheet/book.js";
import type { Column } from "../sheet/column.js";
import type { CsvFile } from "../sheet/exhibit.js";
import { isNumber } from "../sheet/formulas/term.js";
import { columnsFor } from "../sheet/print/audience.js";
import type { Table } from "../sheet/table.js";
import { formatValue } from "../sheet/values/format.js";

/** Excel would run it, drop its zeros, or read it as a number with an exponent. */
const MISREAD = /^\s*[=+\-@]|^[\t\r]|^0\d+$|^\d+e\d+$/i;

/** Excel reads the band `5-9` as May 9, but leaves `18-39` alone. */
function readsAsDate(text: string): boolean {
  const month = /^(\d{1,2})[-/]\d{1,2}$/.exec(text)?.[1];
  return month !== undefined && Number(month) >= 1 && Number(month) <= 12;
}

function textField(text: string): string {
  const kept = MISREAD.test(text) || readsAsDate(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(kept) ? `"${kept.replaceAll('"', '""')}"` : kept;
}

/** A number is never rounded, and has at least the places that the exhibits show. A percentage is a fraction. */
function field(column: Column, row: number): string {
  const [value, { format }] = [column.valueAt(row), column];
  if (typeof value === "string") return textField(value);
  if (!isNumber(value) || format.kind === "date") return formatValue(value, format);
  return value.toFixed(Math.max(value.dp(), format.places));
}

function csvText(table: Table, { columns: ids }: CsvFile): string {
  const named = (id: string) => {
    const column = [table.key, ...table.columns].find((each) => each.id === id);
    if (!column) throw new Error(`${table.id} has no column "${id}"`);
    return column;
  };
  const columns = ids?.map(named) ?? [table.key, ...columnsFor("filed", table)];
  const rows = table.index.data.map((row) => columns.map((column) => field(column, row)));
  const text = [columns.map(({ id }) => textField(id)), ...rows].map((fields) => `${fields.join(",")}\r\n`).join("");
  // Excel needs the byte order mark to read UTF-8, and other programs are better without it.
  return /[^\p{ASCII}]/u.test(text) ? `\ufeff${text}` : text;
}

/** By file name. */
export function csvFiles(book: Book): [string, Uint8Array][] {
  return [...book.tables.values()].flatMap((table): [string, Uint8Array][] => {
    const { csv } = table.options;
    return csv ? [[csv.file, new TextEncoder().encode(csvText(table, csv))]] : [];
  });
}
