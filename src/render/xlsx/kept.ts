/** What was worked out for a column of one workbook, kept for its twins in the filing's other workbooks. */
import type { Series } from "../../sheet/formulas/term.js";
import type { Grid } from "../../sheet/print/grid.js";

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

export class Kept<Value> {
  /** By the model's series, so that a value lasts as long as its book. */
  private readonly values = new WeakMap<Series, Map<string, Value>>();

  /**
   * `circumstances` are all that the value rests on, besides the column's terms, values and format, and the styles of
   * its rows. A kept value that does not `fit` is made again.
   */
  of(grid: Grid, column: number, circumstances: () => unknown, make: () => Value, fits?: (kept: Value) => boolean) {
    const series = grid.series?.[column];
    const varies = !series || series.options.mark || series.options.limit || series.lateLimits.size;
    const model = varies ? undefined : modelOf(grid, column);
    if (!series || !model) return make();
    const kept = this.values.get(model) ?? new Map<string, Value>();
    const key = JSON.stringify([column, series.format, shapeOf(grid), circumstances()]);
    const known = kept.get(key);
    const value = known !== undefined && (fits?.(known) ?? true) ? known : make();
    this.values.set(model, kept.set(key, value));
    return value;
  }
}
