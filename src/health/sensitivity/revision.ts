/** A revision's tests under each scenario. Every change is a new weight on each period's premium and claims. */

import { DISCOUNT } from "../../actuarial/interest.js";
import { type Book, type Column, type Formula, later, one } from "../../sheet/index.js";
import type { TwoPart } from "../long-term-care/two-part-tables.js";
import type { Measures } from "../revision/measures.js";
import type { Revision } from "../revision/section.js";
import type { PeriodTable, Timeline } from "../revision/timeline.js";
import {
  declareWeights,
  type Interest,
  type Side,
  type Valuer,
  type Weights,
  weightedSum,
} from "../revision/valuation.js";
import { lossRatioMeasures } from "../revision/years.js";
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
  const lastActual = timeline.actualYears.at(-1) ?? 0;
  const scaled = (side: Side, heading: string) => {
    const factor = (year: number) =>
      change.of === "claims" ? one.plus(change.by) : one.plus(change.by).toThe(year - lastActual);
    const weights = table.byRow(({ actual, year }) => basis.weights[side].times(actual ? 1 : factor(year)));
    // The power differs in every row, so no one row's formula would describe the column.
    const compounded = weights.worded(
      (name) => `${name(basis.weights[side])} × [1 + the change in persistency]^(years after ${lastActual}, if any)`,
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

/** `care` has the states' own long-term care tests, by key. */
export type ScenarioMeasures = Measures & { readonly care: ReadonlyMap<string, Measures> };

/** Each value that the tests name becomes a column of one table, with a row for each scenario. */
export function measuresUnder(
  book: Book,
  scenarios: readonly Scenario[],
  revision: Revision,
  careTests: ReadonlyMap<string, TwoPart>,
): Map<string, ScenarioMeasures> {
  const { timeline, values, request, expected, stability } = revision;
  const factors = timeline.table("sensitivity.factors", "Factors to the effective date, by scenario", {
    detail: true,
    sheet: "Sensitivity factors",
  });
  const kept = new Map<string, { label: string; byScenario: Map<string, Formula> }>();
  const columns = new Map<string, Column>();

  const measuresOf = (scenario: Scenario): ScenarioMeasures => {
    const valuer = (weights: Weights, prefix = ""): Valuer => ({
      value: (amounts, side, part) => weightedSum(timeline, amounts, weights[side], part),
      keep(id, label, value) {
        const entry = kept.get(prefix + id) ?? {
          label: prefix ? `Rate stability: ${label.toLowerCase()}` : label,
          byScenario: new Map(),
        };
        kept.set(prefix + id, entry);
        entry.byScenario.set(scenario.key, value);
        return later(() => (columns.get(prefix + id) as Column).at(scenario.key));
      },
    });
    const weights = weightsUnder(factors, timeline, values, scenario);
    const measures = lossRatioMeasures(values.flows, request, valuer(weights));
    // What was expected does not change with what is now projected.
    const forExpected = scenario.change?.of === "claims" ? values.weights : weights;
    const valued = [stability, ...careTests.values()].find((test) => test?.rate);
    const forStability = valued ? weightsUnder(factors, timeline, valued, scenario, "valuation_") : weights;
    const care = [...careTests].map(
      ([key, test], i) => [key, test.measuresBy(valuer(forStability, `test_${i + 1}_`))] as const,
    );
    return {
      ...measures,
      actual_to_expected: expected?.measure(valuer(forExpected), measures.future.claims),
      ...stability?.measuresBy(valuer(forStability, "stability_")),
      care: new Map(care),
    };
  };
  const measures = new Map(scenarios.map((scenario) => [scenario.key, measuresOf(scenario)]));

  const title = "Values at the effective date, by scenario";
  const table = book.table("sensitivity.values", {
    title,
    sheet: "Sensitivity values",
    key: ["scenario", "Assumptions"],
    rows: scenarios,
    detail: true,
  });
  for (const [id, { label, byScenario }] of kept) {
    columns.set(
      id,
      table.amount(
        id,
        label,
        table.byRow(({ key }) => byScenario.get(key) as Formula),
      ),
    );
  }
  return measures;
}
