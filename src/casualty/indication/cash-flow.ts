/**
 * Investment income on one policy: the present value of its premium less that of its commission, other expenses and
 * losses. Rosenberg and Halpert, "Investment Income". As they warn, the result is one input to the choice of a profit
 * provision, and is not an offset to the rate.
 */

import { ascending } from "../../actuarial/periods.js";
import { type Given, inputOr, type Reading, whereIs } from "../../filing/index.js";
import {
  added,
  allOf,
  type Column,
  type Decimal,
  type Formula,
  keyed,
  number,
  ONE,
  one,
  percent,
  type Scalar,
  sumProduct,
  ZERO,
} from "../../sheet/index.js";
import { checkPayout, isWhole, paysInFull } from "../profit/index.js";
import { located } from "./keys.js";
import type { InvestmentConfig, Pattern } from "./schema.js";
import type { Scope } from "./scope.js";

const SHARE = percent(2);
const MOST_YIELDS = 6;

/** Shares by months from the start of the policy. */
function byMonth(pattern: Pattern): Map<number, Given<Decimal>> {
  if (Array.isArray(pattern)) return new Map(pattern.map((share, year) => [12 * year + 6, share]));
  return new Map(Object.entries(pattern.by_month).map(([month, share]) => [Number(month.replace(",", "")), share]));
}

export function checkInvestment(config: InvestmentConfig, { diagnostics }: Reading): void {
  for (const pattern of config.collection ? [config.payout, config.collection] : [config.payout]) {
    const { path, place } = whereIs(pattern);
    const total = added([...byMonth(pattern).values()].map(({ value }) => value));
    if (Array.isArray(pattern)) checkPayout(pattern, diagnostics);
    else if (!isWhole(total)) {
      diagnostics.report("payout-sum", { path, total: total.times(100).toString(), cumulative: false }, place);
    }
  }
  if ([config.interest].flat().length > MOST_YIELDS) {
    diagnostics.report("yields-many", { limit: MOST_YIELDS }, whereIs(config.interest).place);
  }
}

/** Each as a ratio to premium at the indicated rates. */
export interface Provisions {
  readonly expenses: Formula;
  readonly profit: Formula;
}

export function declareCashFlow(config: InvestmentConfig, provisions: Provisions, scope: Scope) {
  const { book, diagnostics, caption } = scope;
  const id = `${scope.id}.investment_income`;
  const figure = (name: string, label: string, value: Formula) =>
    scope.figure(`investment_income.${name}`, label, SHARE, value);
  const expenses = figure(
    "expenses",
    "Expenses at the indicated rates",
    provisions.expenses.worded("variable and fixed expenses, as ratios to the indicated premium"),
  );
  const { commission: rate, loss_ratio: expected } = config;
  const commission = inputOr(book, `${located(config).path}.commission`, "Commission", SHARE, rate, 0);
  const other = figure("other_expenses", "Other expenses", expenses.minus(commission));
  if (other.value?.isNegative()) diagnostics.report("commission-too-high", { expenses: expenses.text }, rate?.place);
  const lossRatio: Scalar = expected
    ? scope.input(expected, "Expected loss ratio", SHARE)
    : figure("loss_ratio", "Expected loss ratio", one.minus(expenses).minus(provisions.profit));

  const paidAt = byMonth(config.payout);
  const collectedAt = config.collection ? byMonth(config.collection) : new Map([[0, { value: ONE }]]);
  const flows = book.table(`${id}.flows`, {
    title: caption("Cash flows, as ratios to premium"),
    key: ["month", "Month"],
    rows: keyed(ascending([0, ...paidAt.keys(), ...collectedAt.keys()])),
    total: "Total",
  });
  const summed = { format: SHARE, total: "sum" } as const;
  const none = { value: ZERO };
  const premium = flows.input("premium", "Premium collected", ({ key }) => collectedAt.get(key) ?? none, {
    ...summed,
    note: config.collection ? undefined : "all at the start.",
  });
  const payout = flows.input("payout", "Share of losses paid", ({ key }) => paidAt.get(key) ?? none, summed);
  const outgo = { ...summed, group: "Outgo" };
  const commissions = flows.column("commission", "Commission", premium.times(commission), outgo);
  const atStart = flows.byRow(({ key }) => (key === 0 ? other : 0)).worded((name) => `${name(other)}, at the start`);
  const others = flows.column("other_expenses", "Other expenses", atStart, outgo);
  const losses = flows.column("losses", "Losses", payout.times(lossRatio), outgo);
  const net = flows.column("net", "Net flow", premium.minus(commissions).minus(others).minus(losses), summed);
  scope.check("investment_income.patterns", {
    title: "The patterns of premium and of losses each add up to 100%",
    holds: allOf(paysInFull(premium.total()), paysInFull(payout.total())),
    otherwise: "fail",
    message: () => `Premium collected adds up to ${premium.text("total")}, and losses paid to ${payout.text("total")}.`,
  });

  const rows = [config.interest].flat().map((given, i) => ({ key: i + 1, given }));
  const values = book.table(id, {
    title: caption("Present values at the start of the policy"),
    key: ["case", "Case"],
    rows,
  });
  const interest = values.input("interest", "Yield", ({ given }) => given, { format: percent(1) });
  const discounts = rows.map(({ key }) => {
    const factor = one.over(one.plus(interest.at(key)).toThe(flows.key.over(12)));
    const words = `1 / (1 + yield of case ${key})^(month / 12)`;
    return flows.column(`discount_${key}`, `Case ${key}`, factor.worded(words), {
      format: number(4),
      group: "Discount",
    });
  });
  const presentValue = (flow: Column, label: string) => {
    const discounted = values.byRow(({ key }) => sumProduct(flow.all(), (discounts[key - 1] as Column).all()));
    const words = `the sum over the months of ${label.toLowerCase()} × the case's discount`;
    return values.column(flow.id, label, discounted.worded(words), { format: SHARE });
  };
  const margin = presentValue(premium, "Premium")
    .minus(presentValue(commissions, "Commission"))
    .minus(presentValue(others, "Other expenses"))
    .minus(presentValue(losses, "Losses"));
  const surplus = values.column("income_less_outgo", "Income less outgo", margin, { format: SHARE });
  const underwriting = figure("underwriting_profit", "Underwriting profit, without interest", net.total());
  values.column("investment_income", "Investment income", surplus.minus(underwriting), { format: SHARE });
  return { id, flows, values, figures: [expenses, commission, other, lossRatio, underwriting] };
}
