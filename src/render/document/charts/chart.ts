/** A chart as two pictures: its legend, and its axes with the data. */
import type { Chart } from "../../../sheet/exhibit.js";
import { greatest, shortened, widthOf } from "../../type/measure.js";
import { INK, type } from "../../type/style.js";
import { AXIS, categoryLabels, scaleOf } from "./axes.js";
import { label, type Mark, type Picture, piled, rule } from "./marks.js";
import { axisFormat, textsOf, valuesOf } from "./plot.js";
import { DRAWINGS } from "./series.js";
import { bar, lineKey } from "./symbols.js";

const LEGEND = type(8);
const LEGEND_LINE = 12;
/** Above the top gridline, for a label over a bar or an arrow. */
const HEADROOM = 15;
/** Of the room between the lowest gridline and the highest. */
export const PLOT_HEIGHT = 160;

/** The title says what a lone series is. */
export function legendOf(chart: Chart, width: number): Picture {
  if (chart.series.length < 2) return { width, height: 0, marks: [] };
  const marks: Mark[] = [];
  let [x, y] = [0, 0];
  const key = chart.kind === "line" ? 24 : 11;
  chart.series.forEach(({ column, label: name = column.label, style }, series) => {
    if (chart.kind === "waterfall" && !valuesOf(column).some(Boolean)) return;
    const text = shortened(name, LEGEND, width - key - 5);
    const length = key + 5 + widthOf(text, LEGEND);
    if (x > 0 && x + length > width) [x, y] = [0, y + LEGEND_LINE];
    const box = { x, y: y + 2, width: key, height: 8 };
    marks.push(...(chart.kind === "line" ? lineKey(series, style, box) : bar(series, box)));
    marks.push(label(text, x + key + 5, y + 8.8, LEGEND));
    x += length + 15;
  });
  return { width, height: y + LEGEND_LINE, marks };
}

export function plotOf(
  chart: Chart,
  width: number,
  height = PLOT_HEIGHT,
  categories = textsOf(chart.categories),
): Picture {
  const data = DRAWINGS[chart.kind](chart);
  const { low, high, ticks } = scaleOf(data.extent, axisFormat(chart), data.fromZero, chart.ceiling);
  const left = greatest(ticks.map(({ text }) => widthOf(text, AXIS))) + 6;
  const slot = (width - left) / Math.max(1, categories.length);
  const bottom = HEADROOM + Math.min(height, width * 0.55);
  const y = (value: number) => bottom - ((value - low) / (high - low)) * (bottom - HEADROOM);
  const grid = ticks.flatMap(({ value, text }) => [
    rule(left, width, y(value), value === 0 || value === low ? INK.rule : INK.hairline, value === 0 ? 0.7 : 0.4),
    label(text, left - 5, y(value) + 2.6, AXIS, "right"),
  ]);
  const marks = [...grid, ...data.draw({ slot, x: (category) => left + (category + 0.5) * slot, y, low, high })];
  const name = chart.kind === "waterfall" ? "" : shortened(chart.categories.label, AXIS, width - left);
  const named = { width, height: name ? 11 : 0, marks: [label(name, (left + width) / 2, 8, AXIS, "centre")] };
  return piled([{ width, height: bottom + 2, marks }, categoryLabels(categories, left, slot), named]);
}

/** Without its title and note, which are text. */
export const pictureOf = (chart: Chart, width: number): Picture =>
  piled([legendOf(chart, width), plotOf(chart, width)]);

/** For a format that cannot turn text. Names that would be turned are numbered, and `key` says which is which. */
export function uprightPictureOf(chart: Chart, width: number): { picture: Picture; key: string } {
  const picture = pictureOf(chart, width);
  if (!picture.marks.some((mark) => mark.kind === "label" && mark.turned)) return { picture, key: "" };
  const names = textsOf(chart.categories);
  const plot = plotOf(
    chart,
    width,
    PLOT_HEIGHT,
    names.map((_, i) => String(i + 1)),
  );
  return {
    picture: piled([legendOf(chart, width), plot]),
    key: names.map((name, i) => `${i + 1}\u00a0${name}`).join("; "),
  };
}
