/** A table's data rows as CSV, for loading into another system. Codes such as 007 and bands such as 5-9 stay as typed. */
import type { Book } from "../sheet/book.js";
import type { Column } from "../sheet/column.js";
import type { CsvFile } from "../sheet/exhibit.js";
import { isNumber } from "../sheet/formulas/term.js";
import { groupBy } from "../sheet/index.js";
import { columnsFor } from "../sheet/print/audience.js";
import type { Table } from "../sheet/table.js";
import { formatValue } from "../sheet/values/format.js";

/** A spreadsheet would run it. A lone sign and a signed number are only values. */
const FORMULA = /^(?![+-][\d.]*%?$)\s*[=+\-@]|^[\t\r]/;

function textField(text: string): string {
  const kept = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(kept) ? `"${kept.replaceAll('"', '""')}"` : kept;
}

/** A number is never rounded, and has at least the places that the exhibits show. A percentage is a fraction. */
function field(column: Column, row: number): string {
  const [value, { format }] = [column.valueAt(row), column];
  if (typeof value === "string") return textField(value);
  if (!isNumber(value) || format.kind === "date") return formatValue(value, format);
  return value.toFixed(Math.max(value.dp(), format.places));
}

function csvBytes(records: readonly (readonly string[])[]): Uint8Array {
  const text = records.map((fields) => `${fields.join(",")}\r\n`).join("");
  // Excel needs the byte order mark to read UTF-8, and other programs are better without it.
  return new TextEncoder().encode(/[^\p{ASCII}]/u.test(text) ? `\ufeff${text}` : text);
}

function tableRecords(table: Table, { columns: ids }: CsvFile): string[][] {
  const named = (id: string) => {
    const column = [table.key, ...table.columns].find((each) => each.id === id);
    if (!column) throw new Error(`${table.id} has no column "${id}"`);
    return column;
  };
  const columns = ids?.map(named) ?? [table.key, ...columnsFor("filed", table)];
  const rows = table.index.data.map((row) => columns.map((column) => field(column, row)));
  return [columns.map(({ id }) => textField(id)), ...rows];
}

/** By file name. */
export function csvFiles(book: Book): [string, Uint8Array][] {
  return [...book.tables.values()].flatMap((table): [string, Uint8Array][] => {
    const { csv } = table.options;
    return csv ? [[csv.file, csvBytes(tableRecords(table, csv))]] : [];
  });
}

/** The fields of a file that `csvBytes` wrote, with their quotes. */
function writtenRecords(bytes: Uint8Array): string[][] {
  const records: string[][] = [[]];
  for (const [, field = "", end] of new TextDecoder().decode(bytes).matchAll(/((?:"[^"]*")+|[^,\r]*)(,|\r\n)/g)) {
    records.at(-1)?.push(field);
    if (end !== ",") records.push([]);
  }
  return records.slice(0, -1);
}

/** Each CSV file of the states' packages, such as `IA/rates.csv`, as one file that has every state's own rows. */
export function joinedCsvFiles(files: ReadonlyMap<string, Uint8Array>): [string, Uint8Array][] {
  const inPackages = [...files].filter(([path]) => /\/.*\.csv$/.test(path));
  return Array.from(
    groupBy(inPackages, ([path]) => path.slice(path.indexOf("/") + 1)),
    ([name, parts]) => {
      const tables = parts.map(([, bytes]) => writtenRecords(bytes));
      const widestFirst = tables.map(([header = []]) => header).sort((a, b) => b.length - a.length);
      const columns = [...new Set(widestFirst.flat())];
      const rows = tables.flatMap(([header = [], ...own]) =>
        own.map((row) => columns.map((column) => row[header.indexOf(column)] ?? "")),
      );
      return [name, csvBytes([columns, ...rows])];
    },
  );
}
