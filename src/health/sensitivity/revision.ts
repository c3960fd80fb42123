/** A revision's tests under each scenario. Every change is a new weight on each period's premium and claims. */

import { DISCOUNT } from "../../actuarial/interest.js";
import { midpointOf } from "../../actuarial/periods.js";
import { type Book, type Column, type Formula, later, one } from "../../sheet/index.js";
import { latestMonths } from "../experience/portions.js";
import type { TwoPart } from "../long-term-care/two-part-tables.js";
import type { Measures } from "../revision/measures.js";
import type { Revision } from "../revision/section.js";
import { type Period, type PeriodTable, type Timeline, yearsIn } from "../revision/timeline.js";
import {
  declareWeights,
  type Interest,
  type Side,
  type Valuer,
  type Weights,
  weightedSum,
} from "../revision/valuation.js";
import { lossRatioMeasures } from "../revision/values.js";
import type { View } from "../revision/view.js";
import type { Scenario } from "./scenarios.js";

interface ScenarioBasis {
  readonly interest: Interest;
  readonly weights: Weights;
}

/** Claims and persistency change only in the years after the experience. */
function weightsUnder(
  table: PeriodTable,
  timeline: Timeline,
  basis: ScenarioBasis,
  { key, label, change }: Scenario,
  name = "",
): Weights {
  if (!change) return basis.weights;
  const [prefix, group] = [`${key}_${name}`, name ? `${label}, at the valuation rate` : label];
  if (change.of === "interest") {
    const rate = (of: PeriodTable) => basis.interest.rate(of).plus(change.by);
    return declareWeights(table, timeline, { ...basis.interest, rate }, { prefix, group });
  }
  const base = midpointOf(latestMonths(timeline));
  const scaled = (side: Side, heading: string) => {
    const factor = ({ months }: Period) =>
      change.of === "claims" ? one.plus(change.by) : one.plus(change.by).toThe(yearsIn(midpointOf(months) - base));
    const weights = table.byRow((period) => basis.weights[side].times(period.actual ? 1 : factor(period)));
    // The power differs in every row, so no one row's formula would describe the column.
    const compounded = weights.worded(
      (name) => `${name(basis.weights[side])} × [1 + the change in persistency]^(years after the experience, if any)`,
    );
    return table.column(`${prefix}${side}`, heading, change.of === "claims" ? weights : compounded, {
      format: DISCOUNT,
      group,
    });
  };
  return {
    premiums: change.of === "claims" ? basis.weights.premiums : scaled("premiums", "Premium"),
    claims: scaled("claims", "Claims"),
  };
}

interface Kept {
  readonly label: string;
  readonly byScenario: Map<string, Formula>;
  column?: Column;
}

/** What has measures: the nation's or a state's loss ratios, or a long-term care test of either. */
export type Measured = Pick<View, "lifetime" | "values" | "expected"> | TwoPart;

/** Each value that the measures name becomes a column of one table, with a row for each scenario. */
export function measuresUnder(book: Book, scenarios: readonly Scenario[], { timeline, values, request }: Revision) {
  const factors = timeline.table("sensitivity.factors", "Factors to the effective date, by scenario", {
    detail: true,
    sheet: "Sensitivity factors",
  });
  const table = book.table<Scenario>("sensitivity.values", {
    title: "Values at the effective date, by scenario",
    sheet: "Sensitivity values",
    key: ["scenario", "Assumptions"],
    rows: scenarios,
    detail: true,
  });
  const weightsOn = (basis: ScenarioBasis, name?: string) =>
    new Map(scenarios.map((scenario) => [scenario, weightsUnder(factors, timeline, basis, scenario, name)]));
  const filed = weightsOn(values);
  let atValuationRate: typeof filed | undefined;

  const declare = (source: Measured, number: number): Map<string, Measures> => {
    const kept = new Map<string, Kept>();
    const valuer = ({ key }: Scenario, weights: Weights): Valuer => ({
      value: (amounts, side, part) => weightedSum(timeline, amounts, weights[side], part),
      keep(id, label, value) {
        const entry: Kept = kept.get(id) ?? { label, byScenario: new Map<string, Formula>() };
        kept.set(id, entry);
        entry.byScenario.set(key, value);
        return later(() => (entry.column as Column).at(key));
      },
    });
    const measuresOf = (scenario: Scenario): Measures => {
      const weights = filed.get(scenario) as Weights;
      if ("measuresBy" in source) {
        if (!source.rate) return source.measuresBy(valuer(scenario, weights));
        atValuationRate ??= weightsOn(source, "valuation_");
        return source.measuresBy(valuer(scenario, atValuationRate.get(scenario) as Weights));
      }
      const ratios = lossRatioMeasures(source.values.flows, request, valuer(scenario, weights));
      // What was expected does not change with what is now projected.
      const forExpected = valuer(scenario, scenario.change?.of === "claims" ? values.weights : weights);
      return { ...ratios, actual_to_expected: source.expected?.measure(forExpected, ratios.future.claims) };
    };
    const measures = new Map(scenarios.map((scenario) => [scenario.key, measuresOf(scenario)]));
    const group = "measuresBy" in source ? `Long-term care test ${number}` : source.lifetime.name;
    for (const [id, entry] of kept) {
      const value = table.byRow(({ key }) => entry.byScenario.get(key) as Formula);
      entry.column = table.amount(number ? `${id}_${number}` : id, entry.label, value, { group });
    }
    return measures;
  };

  const declared = new Map<Measured, Map<string, Measures>>();
  return (source: Measured): ReadonlyMap<string, Measures> => {
    const measures = declared.get(source) ?? declare(source, declared.size);
    declared.set(source, measures);
    return measures;
  };
}
