/** How each of up to eight series is told apart without colour: by dashes and markers, or by shade and hatching. */
import type { ChartSeries } from "../../../sheet/exhibit.js";
import { INK } from "../../type/style.js";
import { type Box, circle, type Mark, type Pen, type Point, path, rectangle, segment } from "./marks.js";

const COLOURS = [INK.accent, "#c2571a", "#2a7f7a", "#6b4c9a", "#5a6572", "#9c1c1c", "#5f7f1f", "#2f74b5"];
const dash = (length: number, space: number) => ({ length, space });
const DASHES = [undefined, dash(5, 2.5), dash(1.2, 1.8), dash(10, 2), undefined, dash(3, 3), dash(9, 5), dash(1.2, 4)];
/** The corners of a marker and the angle of its first; none for a circle. */
const SHAPES = [
  [0, 0],
  [4, 45],
  [3, -90],
  [4, 0],
] as const;

const nth = <Item>(items: readonly Item[], series: number): Item => items[series % items.length] as Item;

export const linePen = (series: number): Pen => ({
  stroke: nth(COLOURS, series),
  width: series === 0 ? 1.4 : 1.15,
  dash: nth(DASHES, series),
});

/** Of the two series that share a shape, one is solid and one open. */
export function marker(series: number, [x, y]: Point, radius = 2.1): Mark {
  const colour = nth(COLOURS, series);
  const open = (series + Math.floor(series / SHAPES.length)) % 2 === 1;
  const pen = { stroke: colour, fill: open ? INK.paper : colour, width: 0.8 };
  const [corners, start] = nth(SHAPES, series);
  if (corners === 0) return circle([x, y], radius * 0.9, pen);
  const points = Array.from({ length: corners }, (_, i): Point => {
    const angle = ((start + (360 * i) / corners) * Math.PI) / 180;
    return [x + radius * 1.25 * Math.cos(angle), y + radius * 1.25 * Math.sin(angle)];
  });
  return path(points, pen, true);
}

export function lineKey(series: number, style: ChartSeries["style"], { x, y, width, height }: Box): Mark[] {
  const middle = y + height / 2;
  return [
    ...(style === "points" ? [] : [segment(x, middle, x + width, middle, linePen(series))]),
    ...(style === "plain" ? [] : [marker(series, [x + width / 2, middle])]),
  ];
}

type Hatch = "rising" | "falling" | "level";
const FILLS: readonly (readonly [string, ...Hatch[]])[] = [
  [INK.accent],
  ["#f0c9a8", "rising"],
  ["#8fb8d8"],
  [INK.paper],
  ["#cfe6e3", "falling"],
  ["#6f7b88"],
  ["#e4dcf0", "level"],
  [INK.paper, "rising", "falling"],
];
const HATCH_STEP = 4;

function hatching({ x, y, width, height }: Box, hatch: Hatch): Mark[] {
  const pen = { stroke: INK.text, width: 0.35 };
  const marks: Mark[] = [];
  const across = (offset: number) => (hatch === "falling" ? x + width - offset : x + offset);
  for (let at = HATCH_STEP / 2; at < height + (hatch === "level" ? 0 : width); at += HATCH_STEP) {
    const [from, to] = [Math.max(0, at - height), Math.min(at, width)];
    if (hatch === "level") marks.push(segment(x, y + at, x + width, y + at, pen));
    else marks.push(segment(across(from), y + at - from, across(to), y + at - to, pen));
  }
  return marks;
}

export function bar(series: number, box: Box): Mark[] {
  const [fill, ...hatches] = nth(FILLS, series);
  const outline = rectangle(box, { fill, stroke: INK.text, width: Math.min(box.width, box.height) < 3 ? 0.15 : 0.4 });
  return [outline, ...(box.width < 3 ? [] : hatches.flatMap((hatch) => hatching(box, hatch)))];
}
