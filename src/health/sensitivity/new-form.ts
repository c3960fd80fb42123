/** The anticipated loss ratio under each scenario: the pricing projection again, at the same rates, with one change. */

import { DISCOUNT, factorsAt } from "../../actuarial/interest.js";
import { type Book, type Formula, number, one, sumProduct } from "../../sheet/index.js";
import { captioned, YEAR_CAPTIONS } from "../pricing/captions.js";
import { discountsOf, type Projection } from "../pricing/projection.js";
import { policyYearTable, type Years } from "../pricing/years.js";
import { persisting } from "./persistency.js";
import type { Scenario, ScenarioTable } from "./scenarios.js";

interface Pair {
  readonly premium: Formula;
  readonly claims: Formula;
}

function rediscounted(years: Years, { basis }: Projection, scenario: Scenario, by: Formula) {
  const changed = basis.rate(years, (row) => row.key).plus(by);
  const rate = years.column(`${scenario.key}_interest`, "Interest rate", changed, {
    format: DISCOUNT,
    group: scenario.label,
  });
  return discountsOf(captioned(years, YEAR_CAPTIONS, scenario), factorsAt(rate, basis.set.timing));
}

export function anticipatedUnder(
  book: Book,
  table: ScenarioTable,
  scenarios: readonly Scenario[],
  projection: Projection,
): Formula {
  const years = policyYearTable(book, "sensitivity.years", "Sensitivity by year", projection.years.rows.length);
  const changed = persisting(book, years, projection);

  const valuesOf = (scenario: Scenario): Pair => {
    const { change, key, label: group } = scenario;
    const again = change?.of === "persistency" ? changed(scenario, change.by) : undefined;
    const discounts =
      change?.of === "interest" ? rediscounted(years, projection, scenario, change.by) : projection.discounts;
    const value = (side: keyof Pair, label: string) => {
      const own = again?.[side];
      if (own && "value" in own) return own.value;
      const flow = own ? years.amount(`${key}_${side}`, label, own.byYear, { group }) : projection[side];
      return sumProduct(flow.all(), discounts[side].all());
    };
    return {
      premium: value("premium", "Premium"),
      claims: value("claims", "Claims").times(change?.of === "claims" ? one.plus(change.by) : 1),
    };
  };
  const values = new Map(scenarios.map((scenario) => [scenario.key, valuesOf(scenario)]));
  const present = (side: keyof Pair, label: string) => {
    const formulas = table
      .byRow(({ key }) => values.get(key)?.[side] as Formula)
      .worded("the pricing projection with the one change (workbook)");
    return table.column(`${side}_value`, label, formulas, { format: number(0), group: "Present value" });
  };
  const premium = present("premium", "Premium");
  return present("claims", "Claims").over(premium);
}
