/**
 * Origins that are too incomplete to develop. One whose completion factor 1/C is under the threshold takes
 *
 *   max(L, exposure × base cost × (1 + trend)^(years from the base's mean date))
 *
 * where the base is the latest of the other origins, and its cost is their ultimates over their exposure.
 */
import { inputOr } from "../../filing/index.js";
import {
  allOf,
  type Book,
  type Column,
  type Formula,
  max,
  number,
  one,
  PLAIN,
  percent,
  type Scalar,
  sum,
  sumProduct,
  type Table,
  when,
} from "../../sheet/index.js";
import { type Origin, originWords, periodWord, type Shape } from "./data/shape.js";
import type { Study } from "./study.js";

export interface ImmatureRule {
  readonly below: Scalar;
  readonly base: Scalar;
  readonly trend: Scalar;
}

export function immatureRule({ name, config, shape }: Study, book: Book): ImmatureRule | undefined {
  const { immature } = config;
  if (!immature) return undefined;
  const path = `development.${name}.immature`;
  return {
    below: book.input(`${path}.below`, "Least completion factor that is relied on", percent(0), immature.below),
    base: inputOr(
      book,
      `${path}.base`,
      `Number of ${originWords(shape)}s in the base`,
      PLAIN,
      immature.base,
      12 / shape.length,
    ),
    trend: inputOr(
      book,
      `${path}.trend`,
      "Annual trend in the cost per unit of exposure",
      percent(1),
      immature.trend,
      0,
    ),
  };
}

/** Adds the rule's columns to a table of origins. `developed` is the ultimate that an origin would otherwise have. */
export function applyImmature(
  table: Table<Origin>,
  given: Record<"factor" | "developed" | "exposure", Formula> & { readonly latest: Column },
  { below, base, trend }: ImmatureRule,
  shape: Shape,
) {
  const [flag, amount] = [{ format: PLAIN }, { format: given.latest.format }];
  const first = (table.rows[0] as Origin).start;
  const month = table.label("month", "Months from the first", ({ start }) => start - first);
  const exposure = table.amount("exposure", "Exposure", given.exposure);
  const developed = table.amount("developed", "Developed", given.developed, amount);
  const mature = table.column("mature", "Relied on", when(one.over(given.factor).below(below), 0, 1), flag);
  const inBase = table.column(
    "in_base",
    "In the base",
    when(allOf(mature.equals(1), sum(mature.onward()).atMost(base)), 1, 0),
    { ...flag, total: "sum" },
  );
  const baseCost = sumProduct(inBase.all(), developed.all()).over(sumProduct(inBase.all(), exposure.all()));
  const baseDate = sumProduct(inBase.all(), month.all()).over(sum(inBase.all()));
  const years = table.column(
    "years",
    `Years from the base's mean ${periodWord(shape)}`,
    month.minus(baseDate).over(12),
    { format: number(3) },
  );
  const cost = table.column("cost", "Trended cost", baseCost.times(one.plus(trend).toThe(years)), {
    format: number(4),
  });
  const ultimate = table.amount(
    "ultimate",
    "Ultimate",
    when(mature.equals(1), developed, max(given.latest, exposure.times(cost))),
    amount,
  );
  return { ultimate, mature, inBase, baseCost };
}
