import type { ChartSeries } from "../sheet/exhibit.js";
import type { Chart, Column } from "../sheet/index.js";

/** The last years of a closed block can run to thousands of percent, which would flatten all the others. */
const CEILINGS = [2.5, 5, 10];
const HIGHEST = 10;

/** Loss ratios by year, as lines, under the lowest ceiling that leaves most of them in view. */
export function ratioChart(id: string, title: string, categories: Column, series: readonly ChartSeries[]): Chart {
  const values = series.flatMap(({ column }) => column.table.rows.flatMap(({ key }) => column.value(key) ?? []));
  const above = (top: number) => values.filter((value) => value.gt(top)).length;
  const ceiling = CEILINGS.find((top) => above(top) < values.length / 2) ?? HIGHEST;
  const cutsOff = above(ceiling) > 0 && above(ceiling) < values.length;
  return { id, title, kind: "line", categories, series, ...(cutsOff && { ceiling }) };
}
