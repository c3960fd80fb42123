/** Whether the tables and charts of a state's exhibit only repeat those for all the states. Its page then links to them. */
import { isDeepStrictEqual } from "node:util";
import type { Book } from "../../sheet/book.js";
import type { Block, Exhibit } from "../../sheet/exhibit.js";
import { isNumber, type Series } from "../../sheet/formulas/term.js";
import { span } from "../../sheet/rows.js";
import type { Table } from "../../sheet/table.js";

function seriesIn(block: Block): readonly Series[] {
  if ("figures" in block) return block.figures;
  if ("chart" in block) return [block.chart.categories, ...block.chart.series.map(({ column }) => column)];
  if (!("table" in block)) return [];
  const tables = block.beside ? [block.table, block.beside.table] : [block.table];
  // The page does not print these, and they can be long.
  return block.print === false || block.table.options.detail
    ? []
    : tables.flatMap(({ key, columns }) => [key, ...columns]);
}

function isSameAt(row: number, a: Series, b: Series): boolean {
  const [own, other] = [a.valueAt(row), b.valueAt(row)];
  return own === other || (isNumber(own) && isNumber(other) && own.eq(other));
}

function isSameSeries(a: Series, b: Series | undefined): boolean {
  return a.label === b?.label && a.size === b.size && span(0, a.size - 1).every((row) => isSameAt(row, a, b));
}

function isFromElsewhere(own: Series, other: Series | undefined): boolean {
  if (own.role !== "input" || !other) return false;
  return span(0, Math.min(own.size, other.size) - 1).some(
    (row) => !isDeepStrictEqual(own.placeAt(row), other.placeAt(row)) && isSameAt(row, own, other),
  );
}

/** Whether a state takes an equal number from another file, line or source. A trace on the first page would miss that. */
export function hasOwnSources(own: Book, general: Book): boolean {
  const namesake = (table: string, id: string) => general.tables.get(table)?.columns.find((each) => each.id === id);
  return (
    [...own.inputs].some(([address, input]) => isFromElsewhere(input, general.inputs.get(address))) ||
    [...own.tables].some(([id, { columns }]) => columns.some((each) => isFromElsewhere(each, namesake(id, each.id))))
  );
}

const wordsOf = ({ title, blocks }: Exhibit) => [
  title,
  blocks.map((block) => ("statements" in block ? block.statements : "table" in block && block.table.notes)),
];

const areSame = (mine: readonly Series[], theirs: readonly Series[]): boolean =>
  mine.length > 0 && mine.length === theirs.length && mine.every((series, i) => isSameSeries(series, theirs[i]));

export function repeats(own: Exhibit, general: Exhibit | undefined): boolean {
  if (!general || !isDeepStrictEqual(wordsOf(own), wordsOf(general))) return false;
  return areSame(own.blocks.flatMap(seriesIn), general.blocks.flatMap(seriesIn));
}

/** For a table that is in no exhibit. */
export function tableRepeats(own: Table, general: Table | undefined): boolean {
  if (!general || !isDeepStrictEqual(own.notes, general.notes)) return false;
  return areSame(seriesIn({ table: own }), seriesIn({ table: general }));
}
