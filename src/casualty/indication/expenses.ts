/** The expense and profit provisions, and the four ways of loading them. Rosenberg and Halpert, "Expenses". */
import { Given, inputOr } from "../../filing/index.js";
import {
  abs,
  type Decimal,
  type Format,
  type Formula,
  number,
  one,
  percent,
  RATIO,
  type Scalar,
} from "../../sheet/index.js";
import { checkProfitReference, solvedProvision } from "../profit/index.js";
import { declareExpenseItems, type ExpenseItems, readExpenseItems } from "./expense-items.js";
import { isPerExposure } from "./experience.js";
import { keysOf, located } from "./keys.js";
import { PER_EXPOSURE } from "./projection.js";
import type { ExpensesConfig, IndicationConfig, Model } from "./schema.js";
import type { Scope } from "./scope.js";
import type { ClassReading } from "./support-rows.js";

export function readExpenses(indication: IndicationConfig, context: ClassReading) {
  const config = indication.expenses;
  const keys = keysOf(config, context.diagnostics);
  if (!(config.profit instanceof Given)) checkProfitReference(config.profit, context);
  keys.exclude("items", ["fixed", "variable"], "The items give both ratios. Keep one or the other.");
  keys.exclude("fixed_trend", ["fixed_trend_factor"], "Each gives the growth of fixed expenses. Keep one.");
  if (isPerExposure(indication)) keys.refuse(["fixed"], "pure premium", 'Give "fixed_per_exposure".');
  else
    keys.refuse(
      ["fixed_per_exposure"],
      "loss ratio",
      'Give "fixed", as a ratio to premium, or add "method: pure-premium".',
    );
  if (config.history) keys.need("items", "They give each category's fixed share.");
  else if (!config.items) keys.need("variable", "It is the ratio of the expenses that vary with premium.");
  return readExpenseItems(config, isPerExposure(indication), context);
}

/** The items of a filing's one indication stand in its exhibit. A history, or items that classes share, have their own. */
function itemsOf(read: ExpenseItems, own: Scope) {
  if (!own.name && !read.history) return { ...declareExpenseItems(read, own), exhibit: null };
  return own.shared(read.config, { ...read.items.values, ...read.history?.values }, (scope) => {
    const items = declareExpenseItems(read, own.name ? scope : own);
    const exhibit = scope.exhibit({
      title: "Expense provisions",
      sheet: "Expenses",
      basis: read.perExposure
        ? "Variable expenses as ratios to premium, and fixed expenses per exposure"
        : "As ratios to premium",
      template: "expenses",
      facts: { history: Boolean(items.history), perExposure: read.perExposure },
      blocks: [{ table: items.table }, ...(items.history ? [{ table: items.history }] : [])],
    });
    return { ...items, exhibit };
  });
}

function fixedTrendOf(config: ExpensesConfig, scope: Scope): Scalar[] {
  const label = "Trend factor for fixed expenses";
  if (!config.fixed_trend) {
    const path = `${located(config).path}.fixed_trend_factor`;
    return [inputOr(scope.book, path, label, number(3), config.fixed_trend_factor, 1)];
  }
  const annual = scope.input(config.fixed_trend.annual, "Annual trend in fixed expenses", percent(1));
  const years = scope.input(config.fixed_trend.years, "Years of trend in fixed expenses", number(2));
  return [annual, years, scope.figure("expenses.fixed_trend_factor", label, number(3), one.plus(annual).toThe(years))];
}

function profitOf({ profit }: ExpensesConfig, scope: Scope) {
  const label = "Underwriting profit provision";
  if (profit instanceof Given)
    return { profit: scope.input(profit, label, RATIO), solved: undefined, cases: undefined };
  const solved = solvedProvision(profit, scope);
  if (!solved) return undefined;
  const title = scope.caption("The profit provision of each case");
  const cases = scope.book.table(`${scope.id}.profit_cases`, {
    title,
    key: ["case", "Case"],
    rows: solved.cases,
    numbered: false,
  });
  cases.label("description", "Capital and reserves", ({ description }) => description);
  const selected = solved.cases.find(({ provision }) => provision === solved.provision)?.key;
  cases.column(
    "provision",
    "Profit provision",
    cases.byRow(({ provision }) => provision),
    {
      format: solved.provision.format,
      note: false,
      mark: (key) => (key === selected ? "Selected for these rates." : undefined),
    },
  );
  return { profit: scope.figure("expenses.profit", label, RATIO, solved.provision), solved, cases };
}

export type Expenses = NonNullable<ReturnType<typeof declareExpenses>>;

/** Under the pure premium method, `fixed` is per exposure. */
export function declareExpenses(indication: IndicationConfig, read: ExpenseItems | undefined, scope: Scope) {
  const config = indication.expenses;
  const perExposure = isPerExposure(indication);
  const items = read && itemsOf(read, scope);
  const provision = (
    name: "fixed" | "variable" | "fixed_per_exposure",
    label: string,
    format: Format,
    derived?: Formula,
  ): Scalar => {
    if (derived) return scope.figure(`expenses.${name}`, label, format, derived);
    const given = config[name];
    return given
      ? scope.input(given, label, format)
      : inputOr(scope.book, `${located(config).path}.${name}`, label, format, given, 0);
  };
  const fixed = perExposure
    ? provision("fixed_per_exposure", "Fixed expense per exposure", PER_EXPOSURE, items?.perExposure)
    : provision("fixed", "Fixed expenses", RATIO, items?.fixed);
  const variable = provision("variable", "Variable expenses", RATIO, items?.variable);
  const growth = fixedTrendOf(config, scope);
  const selected = profitOf(config, scope);
  if (!selected) return undefined;
  const { profit } = selected;
  const loading = scope.figure("variable_and_profit", "Variable expenses and profit", RATIO, variable.plus(profit));
  const permissible = perExposure
    ? scope.figure(
        "variable_permissible",
        "Share of the rate left for losses and fixed expenses",
        RATIO,
        one.minus(loading),
      )
    : scope.figure(
        "permissible_loss_ratio",
        "Permissible loss ratio, with all expenses variable",
        RATIO,
        one.minus(loading).minus(fixed),
      );
  if ((permissible.value as Decimal).lte(0)) {
    return void scope.diagnostics.report("expenses-too-high", { left: permissible.text }, located(config).place);
  }
  const figures = [fixed, ...growth, variable, profit, loading, permissible];
  return {
    ...selected,
    fixed,
    growth,
    fixedTrend: growth.at(-1) as Scalar,
    variable,
    loading,
    permissible,
    items,
    figures,
  };
}

/** The gap between the profit model's expense ratio and the indication's that draws a warning. */
const EXPENSE_GAP = 0.02;

/** `fixed` is a ratio to premium. */
export function checkProfitExpenses({ solved, variable }: Expenses, fixed: Formula, scope: Scope): void {
  if (!solved) return;
  const total = scope.figure("expense_ratio", "All expenses", RATIO, fixed.plus(variable));
  const both = `The profit model assumes expenses of ${solved.expenseRatio.text}, and the indication has ${total.text}.`;
  scope.check("profit_expenses", {
    title: "The profit model and the indication have like expenses",
    holds: abs(total.minus(solved.expenseRatio)).atMost(EXPENSE_GAP),
    otherwise: "warn",
    message: (held) => scope.caption(held ? both : `${both} The solved provision may not suit these rates.`),
  });
}

interface ExpenseModel {
  readonly label: string;
  /** What it takes to become of fixed expense dollars. */
  readonly assumes: string;
  change(lossRatio: Formula, expenses: Expenses): Formula;
  /** Fixed expenses as a ratio to premium, once rates have changed. */
  fixedAfter(change: Formula, expenses: Expenses): Formula;
}

const trendedOverNewPremium: ExpenseModel["fixedAfter"] = (change, { fixed, fixedTrend }) =>
  fixed.times(fixedTrend).over(one.plus(change));

/** The loss ratio procedure, then the reviewers' models (a), (b) and (c). */
export const EXPENSE_MODELS: Readonly<Record<Model, ExpenseModel>> = {
  all_variable: {
    label: "All variable",
    assumes: "Move with the rates",
    change: (lossRatio, { permissible }) => lossRatio.over(permissible).minus(1),
    fixedAfter: (_, { fixed }) => fixed,
  },
  fixed_flat: {
    label: "Fixed, flat",
    assumes: "Stay as they were",
    change: (lossRatio, { fixed, loading }) => lossRatio.plus(fixed).over(one.minus(loading)).minus(1),
    fixedAfter: (change, { fixed }) => fixed.over(one.plus(change)),
  },
  fixed_unloaded: {
    label: "Fixed, unloaded",
    assumes: "Trend, and bear no variable expense",
    change: (lossRatio, { fixed, fixedTrend, loading }) =>
      lossRatio.over(one.minus(loading)).plus(fixed.times(fixedTrend)).minus(1),
    fixedAfter: trendedOverNewPremium,
  },
  fixed_trended: {
    label: "Fixed, trended",
    assumes: "Trend, and bear variable expense",
    change: (lossRatio, { fixed, fixedTrend, loading }) =>
      lossRatio.plus(fixed.times(fixedTrend)).over(one.minus(loading)).minus(1),
    fixedAfter: trendedOverNewPremium,
  },
};
