/** Draws the data of each kind of chart inside its axes. */
import type { Chart } from "../../../sheet/exhibit.js";
import { greatest, widthOf } from "../../type/measure.js";
import { INK, type } from "../../type/style.js";
import { label, type Mark, type Point, path, rule, segment } from "./marks.js";
import { textsOf, valuesOf } from "./plot.js";
import { bar, linePen, marker } from "./symbols.js";

/** From data to the page. */
export interface Frame {
  /** The width given to each category, and the middle of each. */
  readonly slot: number;
  x(category: number): number;
  y(value: number): number;
  /** The lowest and highest values that are shown. */
  readonly low: number;
  readonly high: number;
}

export interface Drawing {
  /** Every value that the axis must reach. */
  readonly extent: readonly number[];
  readonly fromZero: boolean;
  draw(frame: Frame): Mark[];
}

/** Stands at the top of the axis where a value runs off it. It has a shaft, so as not to pass for a marker. */
const arrow = (x: number, y: number): Mark =>
  path(
    [
      [x, y - 1],
      [x, y - 9],
      [x - 2, y - 6],
      [x, y - 9],
      [x + 2, y - 6],
    ],
    { stroke: INK.text, width: 0.6 },
  );

const present = (values: readonly (number | undefined)[]) => values.filter((value) => value !== undefined);

function lines(chart: Chart): Drawing {
  const data = chart.series.map(({ column }) => valuesOf(column));
  const draw = ({ x, y, high, slot }: Frame) =>
    data.flatMap((values, series) => {
      const style = chart.series[series]?.style;
      const strokes: Point[][] = [[]];
      const marks: Mark[] = [];
      // Where markers would touch, only some are drawn, and those of different series take turns.
      const stride = style === "points" ? 1 : Math.ceil((data.length > 3 ? 24 : 9) / slot);
      for (const [i, value] of values.entries()) {
        const before = values[i - 1];
        if (value === undefined) {
          strokes.push([]);
          continue;
        }
        if (before !== undefined && before > high !== value > high) {
          strokes.at(-1)?.push([x(i - 1 + (high - before) / (value - before)), y(high)]);
        }
        if (value > high) {
          strokes.push([]);
          if (i % Math.ceil(6 / slot) === 0 || !(before && before > high)) marks.push(arrow(x(i), y(high)));
          continue;
        }
        strokes.at(-1)?.push([x(i), y(value)]);
        const alone = before === undefined && values[i + 1] === undefined;
        if (alone || (style !== "plain" && i % stride === series % stride))
          marks.push(marker(series, [x(i), y(value)]));
      }
      const joined = style === "points" ? [] : strokes.filter((points) => points.length > 1);
      return [...joined.map((points) => path(points, linePen(series))), ...marks];
    });
  return { extent: present(data.flat()), fromZero: false, draw };
}

function column({ y, high }: Frame, series: number, x: number, width: number, from: number, to: number): Mark[] {
  const [top, bottom] = [Math.max(from, to), Math.min(from, to)].map((value) => y(Math.min(value, high))) as [
    number,
    number,
  ];
  const cut = Math.max(from, to) > high ? [arrow(x + width / 2, top)] : [];
  return [...bar(series, { x, y: top, width, height: bottom - top }), ...cut];
}

const WIDEST_BAR = 44;

const VALUE = type(7.5, "bold");

/** A lone series has its values over its bars, where all have room. */
function valueLabels(chart: Chart, frame: Frame): Mark[] {
  const [only, second] = chart.series;
  if (!only || second) return [];
  const [texts, values] = [textsOf(only.column), valuesOf(only.column)];
  if (texts.some((text, i) => widthOf(text, VALUE) > frame.slot - 4 || (values[i] ?? 0) > frame.high)) return [];
  return texts.map((text, i) => label(text, frame.x(i), frame.y(Math.max(0, values[i] ?? 0)) - 3.5, VALUE, "centre"));
}

function bars(chart: Chart): Drawing {
  const data = chart.series.map((series) => valuesOf(series.column));
  const draw = (frame: Frame) => {
    const width = Math.min(WIDEST_BAR, (frame.slot * 0.72) / data.length);
    const left = (i: number, series: number) => frame.x(i) + (series - data.length / 2) * width;
    const marks = data.flatMap((values, series) =>
      values.flatMap((value, i) =>
        value === undefined ? [] : column(frame, series, left(i, series), width, 0, value),
      ),
    );
    return [...marks, ...valueLabels(chart, frame)];
  };
  // A bar too short to be seen under the axis is not worth a whole step of it.
  const values = present(data.flat());
  const unseen = -greatest(values) / 1000;
  return { extent: values.filter((value) => value >= 0 || value < unseen), fromZero: true, draw };
}

/** A slanted gap near the foot of a bar, to show that the axis does not start at zero. */
function barBreak(left: number, width: number, foot: number): Mark {
  return segment(left - 1, foot - 3.5, left + width + 1, foot - 8, { stroke: INK.paper, width: 2.2 });
}

/** The range of a waterfall's steps, with some of the first and last bars under them, if it lies far above zero. */
function closeRange(stacks: readonly (readonly number[])[]): number[] | undefined {
  const levels = stacks.flatMap((stack, i) => (i === 0 || i === stacks.length - 1 ? stack.slice(-1) : stack));
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  return low > high * 0.6 ? [low - Math.max((high - low) / 2, high / 25), high] : undefined;
}

/** Each bar stands on its base. A thread joins it to the next at the level that they share. */
function waterfall(chart: Chart): Drawing {
  const data = chart.series.map((series) => valuesOf(series.column));
  const bases = chart.base ? valuesOf(chart.base) : [];
  const labels = chart.labels ? textsOf(chart.labels) : [];
  const stacks = textsOf(chart.categories).map((_, i) => {
    const levels = [bases[i] ?? 0];
    for (const values of data) levels.push((levels.at(-1) as number) + (values[i] ?? 0));
    return levels;
  });
  const draw = (frame: Frame) => {
    const width = Math.min(WIDEST_BAR * 1.2, frame.slot * 0.62);
    const ends = (i: number) => [stacks[i]?.at(-1), stacks[i]?.[0]].filter((level) => level !== undefined);
    return stacks.flatMap((levels, i) => {
      const left = frame.x(i) - width / 2;
      const shown = (level: number) => Math.max(frame.low, levels[level] as number);
      const marks = data.flatMap((values, series) =>
        values[i] ? column(frame, series, left, width, shown(series), shown(series + 1)) : [],
      );
      if (frame.low > 0 && (levels[0] as number) < frame.low) marks.push(barBreak(left, width, frame.y(frame.low)));
      const top = frame.y(Math.min(Math.max(...levels), frame.high));
      if (marks.length === 0) marks.push(rule(left, left + width, top, INK.text, 0.8));
      const shared = ends(i).find((level) =>
        ends(i + 1).some((next) => Math.abs(frame.y(next) - frame.y(level)) < 0.05),
      );
      if (shared !== undefined && shared <= frame.high) {
        marks.push(rule(left + width, left + frame.slot, frame.y(shared), INK.quiet));
      }
      return [
        ...marks,
        label(labels[i] ?? "", frame.x(i), top - 3.5, type(frame.slot < 30 ? 6.5 : 8, "bold"), "centre"),
      ];
    });
  };
  const close = chart.base && closeRange(stacks);
  return { extent: close ?? stacks.flat(), fromZero: !close, draw };
}

export const DRAWINGS: Record<Chart["kind"], (chart: Chart) => Drawing> = { line: lines, bar: bars, waterfall };
