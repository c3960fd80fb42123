/**
 * Berquist and Sherman's adjustment for a change in the rate of settlement (1977). Closed counts are restated at the
 * latest diagonal's disposal ratios, and paid losses are read off each origin's own curve of paid against closed:
 * between the two counts that bracket the new one, or along the nearest pair when it lies outside them.
 */
import { firstFew } from "../../diagnostics/wording/development.js";
import { atPlace, lastAtMost, lastBelow } from "../../sheet/formulas/position.js";
import {
  anyOf,
  blank,
  type Column,
  highest,
  lowest,
  min,
  number,
  PLAIN,
  product,
  RATIO,
  round,
  sum,
  undefinedValue,
  unlessUndefined,
  when,
} from "../../sheet/index.js";
import { averageOf, historyOf } from "./averages.js";
import { diagonalOf } from "./chain-ladder.js";
import type { AdjustConfig } from "./data/schema.js";
import { cellName, originKey, originWords } from "./data/shape.js";
import { impliedFactor } from "./factors.js";
import type { Rule } from "./rule.js";
import { latestAt, type Triangle, type Triangles } from "./triangle.js";

export interface Settlement {
  readonly paid: Triangle;
  readonly closed: Triangle;
  readonly reported: Triangle;
}

export type Interpolation = "exponential" | "linear";

const COUNT = number(1);
/** Counts that agree to this many places are the same count, in binary arithmetic too. */
const COUNT_PLACES = 6;

function ultimateCounts(reported: Triangle, counts: Rule["counts"], triangles: Triangles): Column {
  const history = historyOf(
    reported,
    triangles.linkRatios("count_link_ratios", "Reported claim link ratios", reported),
  );
  const table = triangles.byStep("count_factors", "Reported claim development");
  const volume = averageOf(history, { kind: "volume" }, triangles);
  const given = counts.factors.size
    ? table.input("given", "Selected to ultimate", ({ key }) => counts.factors.get(key), { format: number(3) })
    : undefined;
  const weighted = table.byRow((step) => {
    if (given && counts.factors.has(step.key)) return impliedFactor(given, () => factor, table.rows, step);
    return step.next ? volume(step) : 1;
  });
  const how = (name: (column: Column) => string) =>
    `${given ? `implied by ${name(given)} where that is given; otherwise the ` : ""}volume-weighted average of all ratios; no tail`;
  const factor: Column = table.column("selected", "Factor", weighted.worded(how));
  const toUltimate = table.column("to_ultimate", "To ultimate", product(factor.onward()));

  const origins = triangles.byOrigin("ultimate_counts", "Ultimate claim counts");
  const diagonal = diagonalOf(origins, reported, toUltimate);
  const developed = diagonal.latest.times(diagonal.factor);
  const own = counts.ultimates.size
    ? origins.input("own", "Selected count", ({ start }) => counts.ultimates.get(start), { total: "none" })
    : undefined;
  const ultimate = origins.amount("ultimate", "Ultimate", own ? own.or(developed) : developed, {
    format: reported.format,
  });
  origins.amount("reserve", "Still to emerge", ultimate.minus(diagonal.latest), { format: reported.format });
  return ultimate;
}

export function adjustSettlementRate(
  config: NonNullable<AdjustConfig["settlement_rate"]>,
  counts: Rule["counts"],
  { paid, closed, reported }: Settlement,
  name: string,
  caption: string,
  triangles: Triangles,
) {
  const { shape } = triangles;
  const ultimate = ultimateCounts(reported, counts, triangles);
  const fills = config.fill_blanks?.value ?? false;
  const origins = originWords(shape);
  const disposal = triangles.derived(
    "disposal_ratios",
    "Disposal ratios",
    RATIO,
    `Closed claims over the ${origins}'s ultimate claim count.`,
    (age) => closed.at(age).over(ultimate),
  );
  const adjustedClosed = triangles.byCell(
    "adjusted_closed_claims",
    "Closed claims at the latest disposal ratios",
    COUNT,
    `The ${origins}'s ultimate claim count × the latest diagonal's disposal ratio at the same age.`,
    fills ? [] : [closed],
    (origin, age) => {
      const latest = latestAt(shape, [closed], age);
      if (!latest || age > origin.age) return blank;
      return latest === origin ? closed.at(age) : ultimate.times(disposal.at(age).at(latest.key));
    },
  );
  const curve = interpolate(
    config.interpolation?.value ?? "exponential",
    paid,
    closed,
    adjustedClosed,
    fills,
    triangles,
  );
  const adjusted = triangles.byCell(
    name,
    "Adjusted paid losses",
    paid.format,
    "From the table of interpolations. The latest diagonal is unchanged.",
    fills ? [adjustedClosed] : [paid, closed],
    (origin, age) => curve.adjusted.at(cellName(origin, age)),
  );
  const outside = curve.table.rows.filter(({ key }) => curve.outside.value(key)?.eq(1)).map(({ key }) => key);
  triangles.book.check({
    id: `${triangles.id}.extrapolation`,
    title: `${caption}: adjusted closed counts lie among the observed ones`,
    holds: sum(curve.outside.all()).equals(0),
    otherwise: "warn",
    message: (held) =>
      held
        ? "Every adjusted paid loss is interpolated between two observed points."
        : `The adjusted closed count lies outside the observed counts for ${firstFew(outside)}, so the paid loss is extrapolated from the nearest pair.`,
  });
  return { adjusted, adjustedClosed };
}

const MOST_POINTS_PRINTED = 80;

function interpolate(
  curve: Interpolation,
  paid: Triangle,
  closed: Triangle,
  wanted: Triangle,
  fills: boolean,
  triangles: Triangles,
) {
  const { shape } = triangles;
  const rows = shape.origins.flatMap((origin) => {
    const ages = shape.ages.filter((age) => paid.has(origin, age) && closed.has(origin, age));
    const keys = ages.map((age) => cellName(origin, age));
    // The observed points of an origin stay together, as a range must.
    const filled = fills ? shape.ages.filter((age) => wanted.has(origin, age) && !ages.includes(age)) : [];
    return [...filled, ...ages].map((age) => ({
      key: cellName(origin, age),
      label: `${origin.key}, ${age}`,
      origin,
      age,
      keys,
      observed: ages.includes(age),
    }));
  });
  const table = triangles.table(
    "interpolation",
    { title: "Interpolation of paid losses", key: ["cell", `${originKey(shape)[1]}, age`], rows },
    rows.length <= MOST_POINTS_PRINTED,
  );
  const copy = (name: string, label: string, from: Triangle, group?: string) => {
    const cell = table.byRow(({ origin, age }) => from.at(age).at(origin.key));
    return table.column(name, label, cell, { format: from.format, note: false, group });
  };
  const count = copy("closed_claims", "Closed", closed, "Observed");
  const amount = copy("paid", "Paid", paid, "Observed");
  const target = copy("adjusted_closed_claims", "Adjusted closed", wanted);
  const ofOrigin = (column: Column) => table.range(column, ({ keys }) => keys, `of the ${originWords(shape)}`);
  const unlessAlone = (value: Parameters<typeof round>[0]) =>
    table.byRow(({ keys }) => (keys.length > 1 ? value : blank));

  const counts = ofOrigin(count);
  const ends = (end: 0 | -1) => table.byRow(({ keys }) => count.at(keys.at(end) as string));
  const settled = round(target, COUNT_PLACES);
  const bracket = lastAtMost(counts, settled);
  const nearest = min(when(bracket.equals(0), lastAtMost(counts, ends(0)), bracket), lastBelow(counts, ends(-1)));
  const place = table.column(
    "place",
    "Lower point",
    unlessAlone(nearest).worded(
      (name) => `which of the ages starts the pair of ${name(count)} that brackets ${name(target)}, or is nearest`,
    ),
    { format: PLAIN },
  );
  const point = (name: string, group: string, at: Parameters<typeof atPlace>[1]) =>
    [count, amount].map((column) =>
      table.column(`${name}_${column.id}`, column.label, atPlace(ofOrigin(column), at), {
        format: column.format,
        group,
        note: false,
      }),
    ) as [Column, Column];
  const [lowCount, lowPaid] = point("lower", "At the lower point", place);
  const [highCount, highPaid] = point("upper", "At the next point", place.plus(1));
  const share = table.column("share", "Share of the way", target.minus(lowCount).over(highCount.minus(lowCount)), {
    format: number(3),
  });
  const along =
    curve === "linear"
      ? lowPaid.plus(highPaid.minus(lowPaid).times(share))
      : lowPaid.times(highPaid.over(lowPaid).toThe(share));
  const unmoved = settled.equals(round(count, COUNT_PLACES));
  const restated = table.byRow(({ keys, observed }) => {
    const read = keys.length > 1 ? along : undefinedValue;
    return observed ? when(unmoved, amount, read) : read;
  });
  const inWords = restated.worded((name) => {
    const [low, high, part] = [lowPaid, highPaid, share].map(name);
    const between =
      curve === "linear" ? `${low} + [${high} − ${low}] × ${part}` : `${low} × [${high} / ${low}]^${part}`;
    return `${between}, or ${name(amount)} where ${name(target)} = ${name(count)}`;
  });
  const adjusted = table.column("adjusted_paid", "Adjusted paid", inWords, { format: paid.format });
  const beyond = when(anyOf(settled.below(lowest(counts)), settled.above(highest(counts))), 1, 0);
  const flagged = table
    .byRow(({ keys }) => (keys.length ? unlessUndefined(beyond, 0) : 1))
    .worded((name) => `1 if ${name(target)} is outside the observed counts`);
  const outside = table.column("extrapolated", "Outside", flagged, { format: PLAIN });
  return { table, adjusted, outside };
}
