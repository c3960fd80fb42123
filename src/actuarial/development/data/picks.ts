/** Which methods give each origin's ultimate, as the filing's `method` says. */

import type { Period } from "../../../data/types.js";
import { parsePeriod } from "../../../data/values/date.js";
import type { Diagnostics } from "../../../diagnostics/diagnostics.js";
import type { Place } from "../../../diagnostics/place.js";
import { Given, whereIs } from "../../../filing/index.js";
import { added, Decimal, type Entry, ONE } from "../../../sheet/index.js";
import { type Estimator, type PickConfig, parseEstimator, type Settings } from "./schema.js";
import { type Origin, originNamed, type Shape } from "./shape.js";

export interface Weighted extends Estimator, Entry {
  readonly place: Place | undefined;
}

/** Methods with their weights, or the actuary's own ultimate. */
export interface OriginPick {
  readonly weights: readonly Weighted[];
  readonly own?: Entry;
}

export type Picks = (origin: Origin) => OriginPick;

const CHAIN_LADDER: OriginPick = {
  weights: [{ from: undefined, method: "chain-ladder", value: ONE, place: undefined }],
};
/** Three weights of 33.3% are meant as thirds. */
const WEIGHT_ROUNDING = 0.0015;

/** Values under keys that the schema has checked to be periods, by the first month of the origin that each names. */
export function byOrigin<Value extends object>(
  given: Readonly<Record<string, Value>>,
  shape: Shape,
  diagnostics: Diagnostics,
): Map<number, Value> {
  const found = new Map<number, Value>();
  for (const [key, value] of Object.entries(given)) {
    const origin = originNamed(shape, parsePeriod(key) as Period);
    const range = { first: shape.origins[0]?.key ?? "", last: shape.origins.at(-1)?.key ?? "" };
    if (origin) found.set(origin.start, value);
    else diagnostics.report("origin-unknown", { origin: key, ...range }, whereIs(value).place);
  }
  return found;
}

function pickOf(config: PickConfig, name: string, diagnostics: Diagnostics): OriginPick {
  const weighted = ({ from, method }: Estimator, value: Decimal, place: Place) => ({
    from: from === name ? undefined : from,
    method,
    value,
    place,
  });
  if (config instanceof Given) {
    const { value, place } = config;
    return value instanceof Decimal
      ? { weights: [], own: { value, place } }
      : { weights: [weighted(value, ONE, place)] };
  }
  if (Array.isArray(config))
    return { weights: config.map(({ value, place }) => weighted(value, ONE.div(config.length), place)) };
  const weights = Object.entries(config).map(([key, { value, place }]) =>
    weighted(parseEstimator(key) as Estimator, value, place),
  );
  const total = added(weights.map(({ value }) => value));
  if (total.minus(1).abs().gt(WEIGHT_ROUNDING))
    diagnostics.report("method-weights", { total: total.times(100).toString() }, whereIs(config).place);
  return { weights };
}

export function readPicks(
  name: string,
  { method }: Pick<Settings, "method">,
  shape: Shape,
  diagnostics: Diagnostics,
): Picks {
  if (!method) return () => CHAIN_LADDER;
  if (method instanceof Given || Array.isArray(method)) {
    const pick = pickOf(method, name, diagnostics);
    return () => pick;
  }
  const { default: others, ...named } = method;
  const usual = others ? pickOf(others, name, diagnostics) : CHAIN_LADDER;
  const picks = new Map(
    [...byOrigin(named, shape, diagnostics)].map(([start, pick]) => [start, pickOf(pick, name, diagnostics)]),
  );
  return ({ start }) => picks.get(start) ?? usual;
}
