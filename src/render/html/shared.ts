/** Whether the tables and charts of a state's exhibit only repeat those for all the states. Its page then links to them. */
import { isDeepStrictEqual } from "node:util";
import type { Block, Exhibit } from "../../sheet/exhibit.js";
import { isNumber, type Series } from "../../sheet/formulas/term.js";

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

function isSameSeries(a: Series, b: Series | undefined): boolean {
  if (a.label !== b?.label || a.size !== b.size) return false;
  for (let row = 0; row < a.size; row++) {
    const [own, other] = [a.valueAt(row), b.valueAt(row)];
    if (isNumber(own) && isNumber(other) ? !own.eq(other) : own !== other) return false;
  }
  return true;
}

const wordsOf = ({ title, blocks }: Exhibit) => [
  title,
  blocks.map((block) => ("statements" in block ? block.statements : "table" in block && block.table.notes)),
];

export function repeats(own: Exhibit, general: Exhibit | undefined): boolean {
  if (!general || !isDeepStrictEqual(wordsOf(own), wordsOf(general))) return false;
  const [mine, theirs] = [own.blocks.flatMap(seriesIn), general.blocks.flatMap(seriesIn)];
  return mine.length > 0 && mine.length === theirs.length && mine.every((series, i) => isSameSeries(series, theirs[i]));
}
