/**
 * Cape Cod's expected losses, generalised by Gluck, "Balancing Development and Trend in Loss Reserve Analysis". With T
 * the factor that brings an origin's losses to the latest origin's level and P its on-level exposure:
 *
 *   ratio(i) = Σj L(j) T(j) decay^|i−j|  /  Σj P(j) / C(j) decay^|i−j|
 *   E(i)     = ratio(i) P(i) / T(i)
 */
import { inputOr } from "../../filing/index.js";
import {
  AMOUNT,
  type Column,
  FACTOR,
  type Format,
  type Formula,
  later,
  number,
  one,
  percent,
} from "../../sheet/index.js";
import type { Exposure } from "./data/exposure.js";
import type { Origin } from "./data/shape.js";
import type { Study } from "./study.js";
import type { Triangles } from "./triangle.js";

export function capeCodExpected(
  { name, config, shape }: Study,
  given: Exposure,
  { latest, factor, exposure }: Record<"latest" | "factor" | "exposure", Column>,
  format: Format,
  triangles: Triangles,
) {
  const { book } = triangles;
  const trend = inputOr(
    book,
    `development.${name}.cape_cod.trend`,
    "Cape Cod: annual trend",
    percent(1),
    config.cape_cod?.trend,
    0,
  );
  const stated = config.cape_cod?.decay;
  const decay = stated && book.input(stated.path, "Cape Cod: decay", number(2), stated);
  const table = triangles.byOrigin("cape_cod", "Cape Cod expected losses");
  const input = (id: "on_level_exposure" | "loss_adjustment", label: string, options = {}) =>
    given.has(id) ? table.input(id, label, (origin) => given.entry(id, origin), options) : undefined;

  const newest = (shape.origins.at(-1) as Origin).start;
  const months = table.label("months", "Months to the latest", ({ start }) => newest - start);
  const adjustment = input("loss_adjustment", "Loss adjustment", { format: number(3) });
  const level = table.column(
    "level",
    "Factor to the latest level",
    one
      .plus(trend)
      .toThe(months.over(12))
      .times(adjustment ?? 1),
    { format: FACTOR },
  );
  const losses = table.amount("losses", "Losses at that level", latest.times(level), { format: latest.format });
  const onLevel = input("on_level_exposure", "On-level exposure") ?? exposure;
  const used = table.amount("used_exposure", "Exposure used up", onLevel.over(factor));

  /** Σj x(j) decay^|i−j|, as the sum through this origin and the sum from it on. */
  const weighted = (x: Column, what: string): Formula => {
    if (!decay) return x.total();
    const options = { format: AMOUNT, group: what };
    const through: Column = table.column(
      `${x.id}_through`,
      "Through here",
      x.plus(decay.times(later(() => through.previous()))),
      options,
    );
    const onward: Column = table.column(
      `${x.id}_onward`,
      "From here on",
      x.plus(decay.times(later(() => onward.next()))),
      options,
    );
    return through.plus(onward).minus(x);
  };
  if (decay) table.panel("Weighted by distance");
  const ratio = table.column(
    "ratio",
    "Ratio at the latest level",
    weighted(losses, "Losses, decayed").over(weighted(used, "Exposure, decayed")),
    { format },
  );
  const expected = table.amount("expected", "Expected losses", ratio.times(onLevel).over(level), {
    format: latest.format,
    name: "Cape Cod expected losses",
  });
  const newestRatio = triangles.figure(
    "cape_cod_ratio",
    "Cape Cod: expected ratio at the latest level",
    format,
    ratio.last(),
  );
  return { expected, figures: [newestRatio, trend, ...(decay ? [decay] : [])] };
}
