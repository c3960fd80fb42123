/** The compressed rows of a long table, kept for the next workbook that has its twin in the same place. */
import type { Series } from "../../sheet/formulas/term.js";
import { columnsFor } from "../../sheet/print/audience.js";
import type { Grid } from "../../sheet/print/grid.js";
import type { Twins } from "../../sheet/twins.js";
import type { Stretch } from "./archive.js";
import type { Arrangement } from "./arrangement.js";
import type { Placement } from "./placement.js";
import type { StyleUse } from "./styles.js";

const FEWEST_ROWS = 400;

/** A table that has a sheet to itself. Its rows are written so that they rest on nothing else in the workbook. */
export interface LongTable {
  readonly grid: Grid;
  /** The rows of the sheet that it takes, from one up to the other. */
  readonly from: number;
  readonly to: number;
}

/** For each column, its runs of input cells. */
export type InputRuns = Map<number, [first: number, last: number][]>;

export interface WrittenRows {
  readonly stretch: Stretch;
  /** Each style by its number, in the order of first use. */
  readonly styles: ReadonlyMap<number, StyleUse>;
  readonly inputs: InputRuns;
}

/** Where one table's rows are kept. */
export interface Shelf {
  rows?: WrittenRows;
}

export function longTableOf({ placed: [only, another] }: Arrangement): LongTable | undefined {
  if (!only || another || !("grid" in only.section)) return undefined;
  const { grid } = only.section;
  const [table] = grid.tables;
  if (!table || table.options.across || grid.rows.length < FEWEST_ROWS) return undefined;
  if (grid.rows.some(({ style }) => style === "heading")) return undefined;
  return { grid, from: only.body, to: only.body + grid.rows.length };
}

/** By the model's key column, so that they last as long as its book. Then by all else that decides their bytes. */
const shelves = new WeakMap<Series, Map<string, Shelf>>();

/** Nothing unless each column is a twin, with one format all the way down. `heights` are those of its rows. */
export function shelfFor(
  { grid }: LongTable,
  heights: readonly number[],
  { twins, placement, arrangement }: { twins: Twins; placement: Placement; arrangement: Arrangement },
): Shelf | undefined {
  const [table] = grid.tables;
  const model = table && twins.of(table.key);
  if (!model) return undefined;
  const columns = [table.key, ...columnsFor(grid.audience ?? "filed", table)];
  if (columns.some(({ options, lateLimits }) => options.mark || options.limit || lateLimits.size)) return undefined;
  if (!columns.every((column) => twins.of(column))) return undefined;
  const named = new Set(columns.flatMap((column) => [column, ...twins.sourcesOf(column)]));
  const circumstances = JSON.stringify([
    arrangement.sheet.name,
    arrangement.placed.map(({ body, end }) => [body, end]),
    table.options.blankText,
    columns.map(({ id, format }) => [id, format]),
    grid.rows.map(({ style, indent }, row) => `${style}${indent} ${heights[row]}`),
    [...named].map((series) => placement.whereIs(series)),
  ]);
  const own = shelves.get(model) ?? new Map<string, Shelf>();
  const shelf = own.get(circumstances) ?? {};
  shelves.set(model, own.set(circumstances, shelf));
  return shelf;
}
