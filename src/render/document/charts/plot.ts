/** A chart's data as plain numbers. They only place ink: every figure that is printed is formatted from its cell. */
import type { Column } from "../../../sheet/column.js";
import type { Chart, Facts } from "../../../sheet/exhibit.js";
import { isNumber } from "../../../sheet/formulas/term.js";
import { Decimal } from "../../../sheet/values/decimal.js";
import { AMOUNT, type Format, fitting, formatCell, formatValue } from "../../../sheet/values/format.js";

/** One for each category; nothing where the cell is blank or undefined. */
export type Values = readonly (number | undefined)[];

export function valuesOf(column: Column): Values {
  return column.table.index.data.map((row) => {
    const value = column.valueAt(row);
    return isNumber(value) ? value.toNumber() : undefined;
  });
}

export const textsOf = (column: Column): string[] =>
  column.table.index.data.map((row) => formatCell({ series: column, row }, "minus"));

export const axisFormat = (chart: Chart): Format => chart.format ?? chart.series[0]?.column.format ?? AMOUNT;

/** What the line under a chart says of the values above its ceiling, if there are any. */
export function cutOff(chart: Chart): Facts | undefined {
  const { ceiling = Infinity } = chart;
  const categories = textsOf(chart.categories);
  const above = chart.series.flatMap(({ column, label = column.label }) =>
    valuesOf(column).flatMap((value = -Infinity, i) => (value > ceiling ? [{ value, i, column, label }] : [])),
  );
  const [highest] = above.toSorted((a, b) => b.value - a.value);
  if (!highest) return undefined;
  const top = new Decimal(ceiling);
  return {
    ceiling: formatValue(top, fitting({ ...axisFormat(chart), places: 0 }, [top]), "minus"),
    count: String(above.length),
    several: above.length > 1,
    highest: textsOf(highest.column)[highest.i] ?? "",
    series: highest.label,
    axis: chart.categories.label,
    category: categories[highest.i] ?? "",
  };
}
