/**
 * Movements from a scenario: the pricing cells run on actual assumptions, against one reserve's factors.
 * Margus, "The Lowly Loss Ratio", equations 13, 14, 17 and 20, for each cell and policy year.
 */
import { type Book, type Column, type Formula, number, zero } from "../../sheet/index.js";
import type { ProjectionBasis } from "../assumptions/rate-inputs.js";
import type { CellInputs } from "../pricing/cells.js";
import { project } from "../pricing/cohort-years.js";
import { eachCell } from "../pricing/cohorts.js";
import type { Reserve } from "../pricing/reserve.js";
import { declareDeferral, expensesPerPolicy } from "./deferral.js";
import type { MovementName } from "./movements.js";
import { type ByCell, sumScenario } from "./scenario-totals.js";

const POLICIES = { format: number(2) };

/** The policies that leave in one way, as the reserve basis expects of those actually in force, and as they do. */
interface Exits {
  readonly expected: Column;
  readonly actual: Column;
  readonly extra: Formula;
}

export function declareScenario(book: Book, cells: CellInputs, reserve: Reserve, on: ProjectionBasis) {
  const names = { id: "gains.cell_years", title: "Actual experience by cell", sheet: "Actual by cell" };
  const actual = project(book, names, cells, eachCell(cells), on);
  const { table, opening, closing, exposure, timing } = actual;
  const { valuation, method } = reserve;
  const inYear = (first: Column) => table.lookup(first, ({ cohort }) => cohort.key).times(valuation.pattern);

  const exits = (id: string, expectedRate: Formula | undefined, actualRate: Formula | undefined): Exits | undefined => {
    if (!expectedRate && !actualRate) return undefined;
    const count = (kind: string, rate: Formula | undefined) =>
      table.column(`${kind.toLowerCase()}_${id}`, `${kind} ${id}`, rate ? opening.times(rate) : zero, POLICIES);
    const [expected, found] = [count("Expected", expectedRate), count("Actual", actualRate)];
    return { expected, actual: found, extra: found.minus(expected) };
  };
  const lapses = exits("lapses", valuation.lapse, actual.lapse);
  const deaths = exits("deaths", valuation.mortality, actual.mortality);

  // In a year of preliminary term, the net premium is that year's own cost.
  const termCost = valuation.yearsClaims.over(valuation.unitPremium);
  const level = inYear(valuation.netPremium);
  const whilePaying = (id: string, label: string, premiumIn: (year: number) => Formula) =>
    table.column(
      id,
      label,
      table.byRow(({ cohort, year }) => (year <= cohort.premiumYears ? premiumIn(year) : 0)),
    );
  const netPremium = whilePaying("net_premium_rate", "Net premium per policy", (year) =>
    year <= method.preliminaryYears ? termCost : level,
  );
  const paying = opening.times(exposure(timing.premiums));

  // A mid-year flow falls on the average number in force, so each extra exit takes half a year of it away.
  const halfYearOf = (flow: "premiums" | "claims", amount: Formula | undefined) =>
    timing[flow] === "middle" ? amount?.times(valuation.at[flow]).over(2) : undefined;
  const [claimsSaved, premiumLost] = [halfYearOf("claims", valuation.claimCost), halfYearOf("premiums", netPremium)];
  const saved = premiumLost ? (claimsSaved ?? zero).minus(premiumLost) : claimsSaved;

  const expectedClaims = valuation.claimCost && opening.times(exposure(timing.claims)).times(valuation.claimCost);
  const byCell: ByCell = {
    earned_premium: actual.premium,
    net_premium: paying.times(netPremium),
    reserve_end: closing.times(valuation.factor),
    ...compared("expected_claims", expectedClaims, "new_claims", actual.benefits.get("health_claims")),
    ...onExits(lapses, valuation.factor, "expected_lapse_release", "lapse_release"),
    ...onExits(deaths, valuation.factor, "expected_death_release", "death_release"),
    ...(saved && { lapse_half_year: lapses?.extra.times(saved), death_half_year: deaths?.extra.times(saved) }),
    ...compared(
      "expected_death_benefits",
      valuation.deathBenefit && deaths?.expected.times(valuation.deathBenefit),
      "death_benefits",
      actual.benefits.get("death_benefits"),
    ),
    ...compared(
      "expected_surrender_benefits",
      valuation.cashValue && lapses?.expected.times(valuation.cashValue),
      "surrender_benefits",
      actual.benefits.get("surrender_benefits"),
    ),
  };

  const deferral = declareDeferral(book, cells, reserve);
  const spent = expensesPerPolicy(actual);
  Object.assign(
    byCell,
    compared(
      "expected_expenses",
      deferral && opening.times(deferral.expenses),
      "expenses",
      spent && opening.times(spent),
    ),
  );
  if (deferral) {
    const { asset } = deferral;
    const amortization = whilePaying("expense_premium_rate", "Expense net premium per policy", () =>
      inYear(deferral.netPremium),
    );
    const lost = halfYearOf("premiums", amortization);
    Object.assign(byCell, {
      expense_net_premium: paying.times(amortization),
      dac_end: closing.times(asset),
      ...onExits(lapses, asset, "expected_lapse_write_off", "lapse_write_off"),
      ...onExits(deaths, asset, "expected_death_write_off", "death_write_off"),
      lapse_expense_half_year: lost && lapses?.extra.times(lost),
      death_expense_half_year: lost && deaths?.extra.times(lost),
    } satisfies ByCell);
  }
  return sumScenario(book, reserve.years.rows.length, actual, byCell);
}

/** Where only one of the two sets has an outgo, the other's is zero. */
function compared(
  expectedName: MovementName,
  expected: Formula | undefined,
  actualName: MovementName,
  actual: Formula | undefined,
): ByCell {
  return expected || actual ? { [expectedName]: expected ?? zero, [actualName]: actual ?? zero } : {};
}

function onExits(
  exits: Exits | undefined,
  balance: Column,
  expectedName: MovementName,
  actualName: MovementName,
): ByCell {
  return compared(expectedName, exits?.expected.times(balance), actualName, exits?.actual.times(balance));
}
