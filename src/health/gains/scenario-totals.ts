/** A scenario's movements, summed over its cells into the rows that a valuation system would report. */
import { type Book, type Column, type Formula, later, number } from "../../sheet/index.js";
import { type InForce, policiesInForce } from "../pricing/cohort-years.js";
import { policyYearTable, summedOverCells } from "../pricing/years.js";
import { declareMovements, MOVEMENTS, type MovementName, type Movements } from "./movements.js";

/** Formulas for the detail by cell and policy year. */
export type ByCell = Partial<Movements<Formula>>;

const RESERVE = "closing reserve per policy";
const ASSET = "closing deferred costs per policy";
/** The notes say what each cell's amount is, since the cells themselves are not printed. */
const WORDS: Partial<Record<MovementName, string>> = {
  earned_premium: "policies paying × gross premium",
  net_premium: "policies paying × valuation net premium",
  reserve_end: `policies at end × ${RESERVE}`,
  expected_claims: "policies exposed × claim cost on the reserve basis",
  new_claims: "policies exposed × actual claim cost",
  expected_lapse_release: `expected lapses × ${RESERVE}`,
  lapse_release: `actual lapses × ${RESERVE}`,
  expected_death_release: `expected deaths × ${RESERVE}`,
  death_release: `actual deaths × ${RESERVE}`,
  lapse_half_year: "extra lapses × half the mid-year flows (expected claims less net premium), discounted",
  death_half_year: "extra deaths × half the mid-year flows (expected claims less net premium), discounted",
  expected_death_benefits: "expected deaths × death benefit",
  death_benefits: "actual deaths × death benefit",
  expected_surrender_benefits: "expected lapses × cash value",
  surrender_benefits: "actual lapses × cash value",
  expected_expenses: "policies at start × expense per policy on the reserve basis",
  expenses: "policies at start × actual expense per policy",
  expense_net_premium: "policies paying × net level premium for expenses",
  dac_end: `policies at end × ${ASSET}`,
  expected_lapse_write_off: `expected lapses × ${ASSET}`,
  lapse_write_off: `actual lapses × ${ASSET}`,
  expected_death_write_off: `expected deaths × ${ASSET}`,
  death_write_off: `actual deaths × ${ASSET}`,
  lapse_expense_half_year: "extra lapses × half the expense net premium, discounted",
  death_expense_half_year: "extra deaths × half the expense net premium, discounted",
};

const OPENINGS: Partial<Record<MovementName, MovementName>> = { reserve_start: "reserve_end", dac_start: "dac_end" };

export function sumScenario(book: Book, lastYear: number, actual: InForce, byCell: ByCell) {
  const table = policyYearTable(book, "gains.valuation", "Projection on the actual assumptions", lastYear, "Total");
  table.panel(MOVEMENTS.earned_premium.panel);
  table.column("policies", "Policies at start of year", summedOverCells(policiesInForce(actual), actual, table), {
    format: number(1),
  });
  const movements: Movements = declareMovements(table, (name, label, options) => {
    const end = OPENINGS[name];
    if (end)
      return (
        byCell[end] &&
        table.amount(
          name,
          label,
          later(() => (movements[end] as Column).previous()),
          options,
        )
      );
    const value = byCell[name];
    if (!value) return undefined;
    const detail =
      actual.table.columns.find((column) => column === value) ??
      actual.table.amount(`cell_${name}`, label, value, { format: number(2) });
    return table.amount(name, label, summedOverCells(detail, actual, table).worded(WORDS[name] ?? ""), options);
  });
  table.notes.push("Amounts are summed over the cells, which the workbook shows one by one.");
  return { table, movements };
}
