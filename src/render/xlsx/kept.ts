/** What was worked out for a column of one workbook, kept for its twins in the filing's other workbooks. */
import type { Book } from "../../sheet/book.js";
import type { Series } from "../../sheet/formulas/term.js";
import type { Grid } from "../../sheet/print/grid.js";
import type { Twins } from "../../sheet/twins.js";

const shapes = new WeakMap<Grid, string>();

/** The rows that are not plain, and what stands in a blank cell. */
function shapeOf(grid: Grid): string {
  let shape = shapes.get(grid);
  if (shape === undefined) {
    shape = `${grid.tables[0]?.options.blankText}`;
    grid.rows.forEach(({ style, indent }, row) => {
      if (style !== "body" || indent) shape += `\n${row} ${style} ${indent}`;
    });
    shapes.set(grid, shape);
  }
  return shape;
}

/** The series of another book that a column repeats. A state's part of the book for all the states has no twins. */
export function modelOf(grid: Grid, column: number): Series | undefined {
  const series = grid.series?.[column];
  return series && !series.table.options.part ? series.table.twins?.of(series) : undefined;
}

/** By the filing's first book, so that they last as long as it does. */
const shelves = new WeakMap<Twins, Map<string, unknown>>();

/** All that is kept for a book's filing. It is plain data, which another thread with the same filing can use. */
export function shelfOf({ twins }: Pick<Book, "twins">): Map<string, unknown> {
  const shelf = (twins && shelves.get(twins.first)) ?? new Map<string, unknown>();
  if (twins) shelves.set(twins.first, shelf);
  return shelf;
}

export class Kept<Value> {
  constructor(private readonly name: string) {}

  /**
   * `circumstances` are all that the value rests on, besides the column's terms, values and format, and the styles of
   * its rows. A kept value that does not `fit` is made again.
   */
  of(grid: Grid, column: number, circumstances: () => unknown, make: () => Value, fits?: (kept: Value) => boolean) {
    const series = grid.series?.[column];
    const varies = !series || series.options.mark || series.options.limit || series.lateLimits.size;
    if (varies || !modelOf(grid, column)) return make();
    const { table, id, format } = series;
    const shelf = shelfOf(table) as Map<string, Value>;
    const key = JSON.stringify([this.name, table.id, id, column, format, shapeOf(grid), circumstances()]);
    const known = shelf.get(key);
    const value = known !== undefined && (fits?.(known) ?? true) ? known : make();
    shelf.set(key, value);
    return value;
  }
}
