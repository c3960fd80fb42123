/** Sets a chart: its title, legend and plot, and the line that says what is cut off. */
import { legendOf, PLOT_HEIGHT, plotOf } from "../document/charts/chart.js";
import type { Picture } from "../document/charts/marks.js";
import type { PlacedChart } from "../document/elements.js";
import { CAPTION, NOTE } from "../type/style.js";
import { abreast, type Block, between, type Spacing, spaced, stacked, textBlock } from "./blocks.js";
import { drawing } from "./drawing.js";

/** Between charts that stand side by side. */
const APART = 20;

const pictureBlock = ({ marks, height }: Picture): Block => ({ node: () => drawing(marks, height), height });

const heading = ({ chart }: PlacedChart, { width }: Spacing) =>
  stacked([textBlock(chart.title, CAPTION, width, 1.3), spaced(pictureBlock(legendOf(chart, width)), 1, 0)]);

const body = ({ chart, note }: PlacedChart, measure: Spacing) =>
  stacked([
    pictureBlock(plotOf(chart, measure.width, between(measure, PLOT_HEIGHT, 100))),
    spaced(textBlock(note, NOTE, measure.width, 1.3), 2),
  ]);

const undivided = (whole: Block, measure: Spacing): Block =>
  spaced({ ...whole, node: () => ({ stack: [whole.node()], unbreakable: true }) }, between(measure, 16, 9));

export const chartBlock = (chart: PlacedChart, measure: Spacing): Block =>
  undivided(stacked([heading(chart, measure), body(chart, measure)]), measure);

/** With their plots level, however many lines their titles and legends take. */
export function chartsAbreast(charts: readonly PlacedChart[], measure: Spacing): Block {
  const each = { ...measure, width: (measure.width + APART) / charts.length - APART };
  const row = (part: typeof body) =>
    abreast(
      charts.map((chart) => [each.width, part(chart, each)]),
      APART,
    );
  return undivided(stacked([row(heading), row(body)]), measure);
}
