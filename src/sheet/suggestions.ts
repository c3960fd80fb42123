/** An address or a name that a user gave, with what to suggest where it names nothing. */
import { Problem } from "../diagnostics/diagnostics.js";
import { nearest, nearestWords } from "../diagnostics/nearest.js";
import { addressesLike, cellAt, homeOf } from "./address.js";
import type { Book } from "./book.js";
import type { Cell } from "./formulas/term.js";

const MOST_SUGGESTIONS = 5;

export function cellOrProblem(whole: Book, given: string): Cell | Problem {
  const cell = cellAt(whole, given);
  if (cell) return cell;
  const { book, address } = homeOf(whole, given);
  const [, id = "", row] = address.match(/^([^[]+)\[(.+)\]\.?/s) ?? [];
  const table = book.tables.get(id);
  const keys = table?.options.across
    ? table.columns.map((line) => line.id)
    : table?.index.specs.map(({ key }) => String(key));
  if (row !== undefined && keys && !keys.includes(row))
    return Problem.of("unknown-row", { table: id, row, near: nearest(row, keys), keys });
  const near = nearestWords(address, addressesLike(book, address), MOST_SUGGESTIONS);
  return Problem.of("unknown-address", {
    address: given,
    near: near.map((each) => given.slice(0, -address.length) + each),
  });
}
