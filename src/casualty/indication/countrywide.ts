/** The experience of several states together, as a complement: their projected losses over their premium or exposures. */
import { addedUp, type Column } from "../../sheet/index.js";
import { isPerExposure } from "./experience.js";
import { costOf, type Projection } from "./projection.js";
import type { Wider } from "./schema.js";
import type { Scope } from "./scope.js";

export const WIDER_WORDS: Readonly<Record<Wider, string>> = {
  countrywide: "Countrywide",
  "other-states": "Other states'",
};

/** It covers the years of `own`, and weighs them as `own` does where the weights are selected. */
export function declareWider(kind: Wider, own: Projection, states: readonly Projection[], scope: Scope) {
  const { config, experience } = own.past;
  const measure = costOf(config);
  const table = scope.book.table(`${scope.id}.countrywide`, {
    title: scope.caption(`${WIDER_WORDS[kind]} experience`),
    key: ["year", own.table.key.label],
    rows: experience.years.map(({ key }) => ({ key })),
    total: "Total",
  });
  const whose = states.length === 1 ? "that of the one other state" : `the sum over ${states.length} states`;
  const added = (id: string, label: string, of: (state: Projection) => Column) =>
    table.amount(
      id,
      label,
      addedUp(states.map((state) => of(state).or(0))).worded(`${whose}, projected in the same way (workbook)`),
    );
  const base = isPerExposure(config)
    ? added("earned_exposure", "Earned exposure", (state) => state.base)
    : added("projected_premium", "Projected premium", (state) => state.base);
  const losses = added("projected_losses", "Projected losses", (state) => state.losses.projected);
  const shown = { format: measure.inTable };
  const cost = table.ratio(measure.id, `Projected ${measure.words}`, losses, base, shown);
  const weight =
    config.weights && table.column("weight", "Weight", own.weight, { format: own.weight.format, total: "sum" });
  const inUse = weight
    ? table.column(`weighted_${measure.id}`, `Weighted ${measure.words}`, cost.times(weight), {
        ...shown,
        total: "sum",
      })
    : cost;
  const label = `${WIDER_WORDS[kind]} ${measure.words}`;
  return { table, cost: scope.figure(`countrywide_${measure.id}`, label, measure.format, inUse.total()) };
}
