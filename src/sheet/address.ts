/** An address is a figure's name, an input's path, `table[row].column`, or `check:id`. */
import type { Book } from "./book.js";
import type { Cell } from "./formulas/term.js";

/** The book that an address leads to, and the address there. */
export function homeOf(book: Book, address: string): { readonly book: Book; readonly address: string } {
  const [prefix, other] = [...book.beside].find(([each]) => address.startsWith(`${each}.`)) ?? [];
  return other ? { book: other, address: address.slice(`${prefix}.`.length) } : { book, address };
}

export function cellAt(whole: Book, given: string): Cell | undefined {
  const { book, address } = homeOf(whole, given);
  const check = address.startsWith("check:") ? book.checks.get(address.slice("check:".length)) : undefined;
  const scalar = check?.verdict ?? book.figures.get(address) ?? book.inputs.get(address);
  if (scalar) return { series: scalar, row: 0 };
  const [, id = "", first = "", second = ""] = address.match(/^([^[]+)\[(.+)\]\.(.+)$/s) ?? [];
  const table = book.tables.get(id);
  if (!table) return undefined;
  const [key, name] = table.options.across ? [second, first] : [first, second];
  const series = [table.key, ...table.columns].find((column) => column.id === name);
  const row = table.index.find(key);
  return series && row !== undefined && series.valueAt(row) !== undefined ? { series, row } : undefined;
}

/** Addresses to suggest in place of a wrong one: every scalar, and each column at the row asked for, or its first. */
export function addressesLike(book: Book, address: string): string[] {
  const [, inner = "", last = ""] = address.match(/\[(.+)\]\.?(.*)$/s) ?? [];
  const cells = [...book.tables.values()].flatMap((table) => {
    const row = table.index.find(table.options.across ? last : inner) ?? table.index.data[0];
    return row === undefined ? [] : table.columns.map((column) => column.addressAt(row));
  });
  const checks = [...book.checks.keys()].map((id) => `check:${id}`);
  return [...new Set([...book.figures.keys(), ...book.inputs.keys(), ...checks, ...cells])];
}
