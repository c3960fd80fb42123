/**
 * Cumulative values that are added up from parts: files, classes, or rows that differ in a column which is not read.
 * Where one part lacks a cell that the others have, the sum is too low.
 */
import type { Diagnostics } from "../../../diagnostics/diagnostics.js";
import { groupBy } from "../../../sheet/index.js";
import { classKeyOf, type Observation } from "./observation.js";

export interface FilePart {
  readonly name: string;
  readonly cells: readonly Observation[];
}

const originOf = (cell: Observation) => `${cell.measure} ${classKeyOf(cell)} ${cell.origin.label}`;
const idOf = (cell: Observation) => `${originOf(cell)} ${cell.age} ${cell.valuation?.label}`;
const nameOf = ({ origin, age, valuation }: Observation) => `${origin.label} at ${valuation?.label ?? `age ${age}`}`;
const timeOf = ({ age, valuation }: Observation) =>
  valuation ? valuation.year * 12 + valuation.month : (age as number);

/**
 * The cells, with those that a file lacks made blank. Files that share no cell are pieces of one triangle, such as a
 * file for each diagonal, and lack nothing. A file with no row at all for an origin may have had no claims in it, so
 * that cell stands. So does every cell unless `mayBlank`.
 */
export function withoutFileGaps(
  cells: readonly Observation[],
  files: readonly FilePart[],
  mayBlank: boolean,
  diagnostics: Diagnostics,
): readonly Observation[] {
  const parts = files.map(({ name, cells: own }) => {
    const given = own.filter(({ value }) => value);
    return { name, given, ids: new Set(given.map(idOf)) };
  });
  const blanked = new Set<string>();
  for (const part of parts) {
    const addedTo = parts.filter((other) => other !== part && other.given.some((cell) => part.ids.has(idOf(cell))));
    const lacked = new Map(
      addedTo
        .flatMap(({ given }) => given.filter((cell) => !part.ids.has(idOf(cell))))
        .map((cell) => [idOf(cell), cell]),
    );
    const whole = new Set(
      addedTo.flatMap(({ given }) => given.filter((cell) => part.ids.has(idOf(cell))).map(originOf)),
    );
    const isUnknown = (cell: Observation) => mayBlank && cell.measure === "value" && whole.has(originOf(cell));
    for (const [leftOut, gaps] of groupBy(lacked.values(), isUnknown)) {
      if (leftOut) for (const cell of gaps) blanked.add(idOf(cell));
      const names = [...new Set(gaps.map(nameOf))];
      diagnostics.report("part-gap", { part: part.name, cells: names, leftOut }, gaps[0]?.place);
    }
  }
  return cells.map((cell) => (blanked.has(idOf(cell)) ? { ...cell, value: undefined } : cell));
}

/** A cell that is the sum of fewer rows than the cell before it, or than most cells are. */
export function warnOfFewerRows(cells: readonly Observation[], diagnostics: Diagnostics): void {
  const counted = cells.filter(({ rows, value, measure }) => rows && value && measure === cells[0]?.measure);
  const most = counted.reduce((count, { rows = 0 }) => Math.max(count, rows), 0);
  const usual = counted.filter(({ rows }) => rows === most).length * 2 > counted.length ? most : 0;
  const short = [...groupBy(counted, originOf).values()].flatMap((own) => {
    let needed = own.some(({ rows }) => rows === usual) ? usual : 0;
    return own
      .sort((a, b) => timeOf(a) - timeOf(b))
      .filter(({ rows = 0 }) => {
        needed = Math.max(needed, rows);
        return rows < needed;
      });
  });
  if (short.length) diagnostics.report("rows-fewer", { cells: [...new Set(short.map(nameOf))] }, short[0]?.place);
}
