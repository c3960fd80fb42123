/** The table in which the rates are solved: each group's present values, its rate, and what that rate gives. */
import type { ClassWords } from "../../actuarial/classes.js";
import type { Declaring } from "../../filing/index.js";
import {
  type Column,
  dollars,
  type Formula,
  max,
  number,
  type Operand,
  one,
  percent,
  RATIO,
  sum,
  when,
} from "../../sheet/index.js";
import type { CellValues } from "./cell-values.js";
import type { Cell, CellInputs } from "./cells.js";
import { totalOf } from "./cohorts.js";
import { type RateTable, rateTable } from "./rate-table.js";
import { chargedRate, type GroupValues, rateForLossRatio, rateForMargin } from "./solve.js";
import { rateGroups, type Target } from "./target.js";

export interface SolvedRates extends RateTable {
  /** The addresses of the targets. The loss ratio is the one solved for, after any state's minimum. */
  readonly facts: {
    readonly lossRatio: string | null;
    readonly margin: string | null;
    readonly minimum: string | null;
  };
}

/** A state's minimum loss ratio, given the average premium that a loss ratio would lead to. */
export type MinimumFor = (
  premiumAt: (lossRatio: Formula) => Formula,
) => { minimum: Formula; citation: string } | undefined;

export function declareSolvedRates(
  { book, diagnostics }: Declaring,
  target: Target,
  cells: CellInputs,
  values: CellValues,
  minimumFor: MinimumFor | undefined,
  words: ClassWords,
): SolvedRates {
  const groups = rateGroups(cells.table.rows, target);
  const table = rateTable(book, "Rates solved for the target", target.rateBy, groups, words);
  const byCell = new Map(groups.flatMap((group) => group.rows.map((cell) => [cell, group] as const)));
  const rowOf = (cell: Cell) => byCell.get(cell) as (typeof groups)[number];

  // A rate is still wanted where no sales are expected, so there the group's cells count equally.
  const unsold = groups.some(({ rows }) => rows.every(({ policies }) => policies.isZero()));
  const sold = (cell: Cell) => totalOf(cells.policies, rowOf(cell).rows).above(0);
  const detail = book.table("pricing.rate_cells", {
    title: "Present values for all the policies of each cell",
    sheet: "Rates by cell",
    key: ["cell", "Cell"],
    rows: cells.table.rows,
    detail: true,
  });
  const weights = detail.byRow((cell) => when(sold(cell), cells.policies, one));
  const weight = unsold ? detail.column("weight", "Weight in its rate group", weights) : cells.policies;
  const summed = (id: string, label: string, perPolicy: Formula): Column => {
    const all = detail.amount(id, label, perPolicy.times(weight));
    const meaning = `${label.toLowerCase()}, summed over the cells that share the rate (workbook)`;
    const total = table.byRow(({ rows }) => totalOf(all, rows)).worded(meaning);
    return table.column(id, label, total, { format: number(0), group: "Present value" });
  };
  const { loss_ratio: givenRatio, profit_margin: givenMargin } = target.config;
  const spent = (id: string, label: string, perPolicy: Formula | undefined): Operand =>
    givenMargin && perPolicy ? summed(id, label, perPolicy) : 0;
  const group: GroupValues = {
    claims: summed("claim_value", "Claims", values.claims),
    annuity: summed("annuity", "Premium at a rate of 1", values.annuity.times(cells.units)),
    fees: values.fees && summed("fee_value", "Policy fees", values.fees),
    premiumExpenses: spent("premium_expenses", "Expenses at a rate of 1", values.premiumExpenses?.times(cells.units)),
    policyExpenses: spent("policy_expenses", "Expenses per policy", values.policyExpenses),
  };

  const ratio = givenRatio && book.input(givenRatio.path, "Target loss ratio", percent(1), givenRatio);
  const margin = givenMargin && book.input(givenMargin.path, "Target profit margin", percent(1), givenMargin);
  const required = minimumFor?.((lossRatio) => averagePremiumAt(lossRatio));
  const minimum =
    required &&
    book.figure(
      "pricing.state_minimum",
      "The state's minimum loss ratio",
      RATIO,
      required.minimum.worded(`the minimum under ${required.citation}`),
    );
  const higher =
    minimum && ratio && book.figure("pricing.target_loss_ratio", "Loss ratio solved for", RATIO, max(ratio, minimum));
  const least = higher ?? ratio ?? minimum;

  const exact = (id: string, label: string, value: Formula) =>
    table.column(id, least && margin ? label : "Rate before rounding", value);
  const forRatio = least && exact("loss_ratio_rate", "Rate for the loss ratio", rateForLossRatio(group, least));
  const forMargin = margin && exact("margin_rate", "Rate for the margin", rateForMargin(group, margin));
  const charged = chargedRate(forRatio, forMargin).worded((name) => {
    const ways = [forRatio && `${name(forRatio)} rounded down`, forMargin && `${name(forMargin)} rounded up`];
    return `${forRatio && forMargin ? "the lower of " : ""}${ways.filter(Boolean).join(" and ")} to the cent`;
  });
  const rate = table.column("rate", "Annual rate per unit", charged, { format: number(2) });
  const premium = rate.times(group.annuity).plus(group.fees ?? 0);
  table.column("loss_ratio", "Loss ratio", group.claims.over(premium), { format: RATIO });

  const unmet = groups.filter(({ key }) => rate.value(key) === null);
  const [first] = unmet;
  if (first) {
    const at = (column: Formula) => (column as Column).value(first.key);
    const cause = at(group.annuity)?.isZero() ? "units" : forMargin && !at(forMargin) ? "expenses" : "claims";
    const found = { keys: unmet.map(({ key }) => key), cause, fee: cells.fee !== undefined } as const;
    diagnostics.report(
      "target-unreachable",
      found,
      (cause === "expenses" ? givenMargin : (givenRatio ?? givenMargin))?.place,
    );
  }

  const inputs = [ratio, margin, minimum, higher].filter((each) => each !== undefined);
  const facts = {
    lossRatio: least?.address ?? null,
    margin: margin?.address ?? null,
    minimum: minimum?.address ?? null,
  };
  return { table, keys: target.rateBy, rate, rowOf, inputs, facts };

  /** Before rounding, which can only lower it. */
  function averagePremiumAt(lossRatio: Formula): Formula {
    const title = "Premium at the state's usual minimum loss ratio";
    const trial = book.table("pricing.trial_rates", {
      title,
      sheet: "Trial rates",
      key: ["key", "Rate"],
      rows: groups,
      detail: true,
    });
    const units = detail.amount("units_issued", "Units issued", cells.policies.times(cells.units));
    const issued = trial.byRow(({ rows }) => totalOf(units, rows));
    const premium = trial.amount("premium", "Annual premium", issued.times(rateForLossRatio(group, lossRatio)));
    const policies = totalOf(
      cells.policies,
      cells.table.rows.filter(({ rider }) => !rider),
    );
    const average = sum(premium.all())
      .over(policies)
      .plus(cells.fee ?? 0);
    return book.figure("pricing.trial_premium", "Average premium at the state's usual minimum", dollars(2), average);
  }
}
