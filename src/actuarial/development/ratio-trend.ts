/**
 * A trend down a column of link ratios. Rosenberg and Halpert, "Loss Development Factors": an average suits only
 * ratios that are samples of one value. Where they trend, the latest ratio or a projected one is the better choice.
 */
import { firstFew } from "../../diagnostics/wording/development.js";
import {
  abs,
  allOf,
  anyOf,
  blank,
  type Column,
  constant,
  intercept,
  number,
  PLAIN,
  percent,
  rSquared,
  slope,
  sum,
  unlessUndefined,
  when,
} from "../../sheet/index.js";
import type { History } from "./averages.js";
import { originKey, periodWord, type Step, stepsOf } from "./data/shape.js";
import { LINK_RATIO, type Triangles } from "./triangle.js";

const FEWEST_FITTED = 3;
const FEWEST_TESTED = 4;
/** The square of the t statistic that a slope must reach. */
const T_SQUARED = 9;
/** A smaller gap between the projected and the selected ratio is not worth a warning. */
const MATERIAL = 0.01;

export type RatioLines = ReturnType<typeof ratioLines>;

/** A least-squares line through each column's ratios, against the origin's place in the triangle. */
export function ratioLines(history: History, triangles: Triangles) {
  const { shape } = triangles;
  const rows = stepsOf(shape).flatMap(({ key: age, next }) => {
    const origins = next ? history.originsAt(age).filter(({ key }) => history.ratios.at(age).value(key)) : [];
    if (origins.length < FEWEST_FITTED) return [];
    return origins.map((origin, i) => ({ key: `${origin.key} from ${age}`, run: age, origin, first: i === 0 }));
  });
  if (!rows.length) return undefined;
  const table = triangles.table("ratio_points", {
    title: "Link ratios that the trend lines are fitted to",
    key: ["cell", `${originKey(shape)[1]} and age`],
    rows,
    detail: true,
  });
  const place = table.label("place", "Position", ({ origin }) => shape.origins.indexOf(origin) + 1);
  const cell = table.byRow(({ origin, run }) => history.ratios.at(run).at(origin.key));
  const ratio = table.column("ratio", "Link ratio", cell.worded("from the link ratios"), { format: LINK_RATIO });
  const direction = when(ratio.above(ratio.previous()), 1, when(ratio.below(ratio.previous()), -1, 0));
  const moved = table.byRow(({ first }) => (first ? blank : direction));
  const move = table.column("move", "Up or down", moved, { format: PLAIN });
  const keysAt = (age: number) => rows.filter(({ run }) => run === age).map(({ key }) => key);
  return (age: number) => {
    const keys = keysAt(age);
    if (!keys.length) return undefined;
    const line = [ratio.rows(keys, ""), place.rows(keys, "")] as const;
    const next = shape.origins.findLastIndex((origin) => history.ratios.has(origin, age)) + 2;
    return {
      points: keys.length,
      slope: slope(...line),
      rSquared: rSquared(...line),
      netMoves: sum(move.rows(keys.slice(1), "")),
      projected: intercept(...line).plus(slope(...line).times(next)),
    };
  };
}

/** Tests the steps at which an average is selected. Gives those that trend. */
export function testRatioTrend(
  lines: RatioLines,
  averaged: readonly Step[],
  factors: { readonly selected: Column; readonly latest: Column; readonly projected: Column },
  caption: string,
  triangles: Triangles,
): Step[] {
  const { book, id } = triangles;
  const rows = averaged.flatMap((step) => {
    const line = lines?.(step.key);
    return line && line.points >= FEWEST_TESTED && factors.selected.value(step.key) ? [{ ...step, line }] : [];
  });
  if (!rows.length) return [];
  const table = triangles.table("ratio_trend", {
    title: "Test for a trend in the link ratios",
    key: ["age", "Months"],
    rows,
  });
  const points = table.label("points", "Ratios", ({ line }) => line.points);
  const fitted = (pick: "slope" | "rSquared" | "netMoves", words: string) =>
    table.byRow(({ line }) => line[pick]).worded(words);
  table.column(
    "slope",
    "Slope",
    fitted("slope", `least-squares change in the ratio from one ${periodWord(triangles.shape)} to the next`),
  );
  const fit = table.column("r_squared", "R²", fitted("rSquared", "R² of that line"), { format: number(2) });
  const needed = table.column("r_squared_needed", "R² needed", constant(T_SQUARED).over(points.plus(T_SQUARED - 2)), {
    format: number(2),
    note: "At this R² the slope is three times its standard error.",
  });
  const moves = table.column("net_moves", "Rises less falls", fitted("netMoves", "counted down the column of ratios"), {
    format: PLAIN,
  });
  const gap = table.column("gap", "Projected over selected", factors.projected.over(factors.selected).minus(1), {
    format: percent(1),
  });
  const steady = anyOf(unlessUndefined(fit, 0).atLeast(needed), abs(moves).equals(points.minus(1)));
  const flagged = when(allOf(steady, abs(unlessUndefined(gap, 0)).above(MATERIAL)), 1, 0).worded(
    (name) =>
      `1 if ${name(fit)} reaches ${name(needed)} or every move is one way, and ${name(gap)} is beyond ±${MATERIAL * 100}%`,
  );
  const trends = table.column("trends", "Trends", flagged, { format: PLAIN });
  const trending = rows.filter(({ key }) => trends.value(key)?.eq(1));
  const offer = ({ key, label }: Step) =>
    `${label} months (selected ${factors.selected.text(key)}, latest ${factors.latest.text(key)}, projected ${factors.projected.text(key)})`;
  book.check({
    id: `${id}.ratio_trend`,
    title: `${caption}: no average is selected from link ratios that trend`,
    holds: sum(trends.all()).equals(0),
    otherwise: "warn",
    message: (held) =>
      held
        ? "No column of link ratios that is averaged shows a material trend."
        : `The link ratios trend at ${firstFew(trending.map(offer))}, and an average lags a trend.`,
  });
  return trending;
}
