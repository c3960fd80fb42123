/** A chart as vector marks: its title, legend, axes and data, and the line that says what is cut off. */
import type { Chart } from "../../sheet/exhibit.js";
import { abreast, type Block, between, type Spacing, spaced, stacked, textBlock } from "../pdf/blocks.js";
import { greatest, shortened, widthOf } from "../pdf/measure.js";
import { CAPTION, INK, NOTE, type } from "../pdf/style.js";
import type { PlacedChart, Span } from "../templates/elements.js";
import { AXIS, categoryLabels, scaleOf } from "./axes.js";
import { drawing, label, type Mark, rule } from "./marks.js";
import { axisFormat, textsOf, valuesOf } from "./plot.js";
import { DRAWINGS } from "./series.js";
import { bar, lineKey } from "./symbols.js";

const LEGEND = type(8);
const LEGEND_LINE = 12;
/** Above the top gridline, for a label over a bar or an arrow. */
const HEADROOM = 15;
/** Between charts that stand side by side. */
const APART = 20;

/** The title says what a lone series is. */
function legend(chart: Chart, width: number): Block[] {
  if (chart.series.length < 2) return [];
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
  return [{ node: () => drawing(marks, y + LEGEND_LINE), height: y + LEGEND_LINE, above: 1 }];
}

function plot(chart: Chart, measure: Spacing): Block[] {
  const data = DRAWINGS[chart.kind](chart);
  const { low, high, ticks } = scaleOf(data.extent, axisFormat(chart), data.fromZero, chart.ceiling);
  const categories = textsOf(chart.categories);
  const left = greatest(ticks.map(({ text }) => widthOf(text, AXIS))) + 6;
  const slot = (measure.width - left) / Math.max(1, categories.length);
  const bottom = HEADROOM + Math.min(between(measure, 160, 100), measure.width * 0.55);
  const y = (value: number) => bottom - ((value - low) / (high - low)) * (bottom - HEADROOM);
  const grid = ticks.flatMap(({ value, text }) => [
    rule(
      left,
      measure.width,
      y(value),
      value === 0 || value === low ? INK.rule : INK.hairline,
      value === 0 ? 0.7 : 0.4,
    ),
    label(text, left - 5, y(value) + 2.6, AXIS, "right"),
  ]);
  const marks = () => [...grid, ...data.draw({ slot, x: (category) => left + (category + 0.5) * slot, y, low, high })];
  const name = chart.kind === "waterfall" ? "" : shortened(chart.categories.label, AXIS, measure.width - left);
  return [
    { node: () => drawing(marks(), bottom + 2), height: bottom + 2 },
    categoryLabels(categories, left, slot),
    { ...textBlock(name, AXIS, measure.width, 1.2, { alignment: "center", marginLeft: left }), above: 1 },
  ];
}

const heading = (chart: Chart, { width }: Spacing) =>
  stacked([textBlock(chart.title, CAPTION, width, 1.3), ...legend(chart, width)]);

const body = (chart: Chart, note: readonly Span[], measure: Spacing) =>
  stacked([...plot(chart, measure), spaced(textBlock(note, NOTE, measure.width, 1.3), 2)]);

const undivided = (whole: Block, measure: Spacing): Block =>
  spaced({ ...whole, node: () => ({ stack: [whole.node()], unbreakable: true }) }, between(measure, 16, 9));

export const chartBlock = (chart: Chart, note: readonly Span[], measure: Spacing): Block =>
  undivided(stacked([heading(chart, measure), body(chart, note, measure)]), measure);

/** With their plots level, however many lines their titles and legends take. */
export function chartsAbreast(charts: readonly PlacedChart[], measure: Spacing): Block {
  const each = { ...measure, width: (measure.width + APART) / charts.length - APART };
  const row = (part: (placed: PlacedChart) => Block) =>
    abreast(
      charts.map((placed) => [each.width, part(placed)]),
      APART,
    );
  const rows = [row(({ chart }) => heading(chart, each)), row(({ chart, note }) => body(chart, note, each))];
  return undivided(stacked(rows), measure);
}
