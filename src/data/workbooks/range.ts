/** The block of cells that a `range` means: an address, a defined name, or a table. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { LIMITS } from "../limits.js";
import { type Area, areaOf, type DefinedName, type SavedBook } from "./cells.js";

export interface Block {
  readonly sheet: string | undefined;
  readonly area: Area;
}

/** Names that refer to names, at most. */
const MOST_STEPS = 10;
const ON_SHEET = /^(?:\[0\])?(?:'((?:[^']|'')+)'|([^'!(]*))!(.+)$/s;

export function sameName(a: string | undefined, b: string | undefined): boolean {
  const plain = (name: string | undefined) => name?.normalize().trim().toLowerCase();
  return plain(a) === plain(b);
}

/** Excel saves `Print_Area` as `_xlnm.Print_Area`. */
const shown = ({ name }: DefinedName) => name.replace(/^_xlnm\./i, "");

/** `Claims`, `Claims[#All]` or `Claims[[Year]:[Paid]]`, always with the header. */
function tableBlock(text: string, book: SavedBook): Block | undefined {
  const [, name, inner = ""] = /^([^[]+)(?:\[(.*)\])?$/s.exec(text) ?? [];
  const table = book.tables().find((each) => sameName(each.name, name));
  if (!table) return undefined;
  const items = [...(inner.startsWith("[") ? inner : `[${inner}]`).matchAll(/\[([^\]]+)\]/g)].map(
    ([, item = ""]) => item,
  );
  const columns = items
    .filter((item) => !/^#(all|data|headers)$/i.test(item))
    .map((item) => table.columns.findIndex((column) => sameName(column, item.replace(/'(.)/g, "$1"))));
  if (columns.includes(-1)) return undefined;
  const { sheet, area } = table;
  const narrowed = { ...area, left: area.left + Math.min(...columns), right: area.left + Math.max(...columns) };
  return { sheet, area: columns.length > 0 ? narrowed : area };
}

function resolve(
  typed: string,
  book: SavedBook,
  within: string | undefined,
  steps: number,
): Block | Problem | undefined {
  const text = typed.trim().replace(/^=/, "");
  const [, quoted, bare, rest = text] = ON_SHEET.exec(text) ?? [];
  const sheet = quoted?.replaceAll("''", "'") ?? (bare || undefined);
  // `Data!A1:Data!C9` names its sheet twice.
  const address = sheet === undefined ? rest : rest.replace(`:${text.slice(0, -rest.length)}`, ":");
  const area = address.includes(":") && !sheet?.startsWith("[") ? areaOf(address, LIMITS.columns) : undefined;
  if (area) return { sheet, area };

  const named = book.names.filter((each) => sameName(shown(each), rest) || sameName(each.name, rest));
  const scope = sheet ?? within;
  const defined =
    named.find((each) => each.scope !== undefined && sameName(each.scope, scope)) ??
    named.find((each) => each.scope === undefined) ??
    (named.length === 1 && sheet === undefined ? named[0] : undefined);
  if (defined) {
    const block = steps < MOST_STEPS ? resolve(defined.formula, book, defined.scope ?? scope, steps + 1) : undefined;
    if (!block || block instanceof Problem)
      return Problem.of("range-not-block", { text: rest, formula: defined.formula });
    return { area: block.area, sheet: block.sheet ?? defined.scope };
  }
  if (named.length > 0)
    return Problem.of("range-ambiguous", { text: rest, sheets: named.map((each) => each.scope ?? "") });
  return tableBlock(rest, book);
}

/** `sheet` is the one that the filing names, if it names one. */
export function blockOf(text: string, book: SavedBook, sheet: string | undefined): Block | Problem {
  const block = resolve(text, book, sheet, 0);
  if (block instanceof Problem) return block;
  if (block?.sheet !== undefined && sheet !== undefined && !sameName(block.sheet, sheet))
    return Problem.of("range-elsewhere", { text, sheet: block.sheet });
  if (block) return block;
  const names = [...book.names.map(shown), ...book.tables().map(({ name }) => name)];
  return Problem.of("range-invalid", { text, nearest: nearest(text, names) });
}
