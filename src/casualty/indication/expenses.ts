/** The expense and profit provisions, and the four ways of loading them. Rosenberg and Halpert, "Expenses". */
import { readRows } from "../../data/rows/rows.js";
import { type Declaring, Given, inputOr, type Reading, sourceOf, whereIs } from "../../filing/index.js";
import { abs, type Decimal, type Formula, number, one, percent, RATIO, type Scalar } from "../../sheet/index.js";
import { checkProfitReference, solvedProvision } from "../profit/index.js";
import { keysOf } from "./keys.js";
import { EXPENSE_COLUMNS, type ExpensesConfig, type Model } from "./schema.js";

export type ExpenseItems = Awaited<ReturnType<typeof readExpenses>>;

export async function readExpenses(config: ExpensesConfig, context: Reading) {
  const { diagnostics } = context;
  const keys = keysOf(config, diagnostics);
  if (!(config.profit instanceof Given)) checkProfitReference(config.profit, context);
  keys.exclude("items", ["fixed", "variable"], "The items give both ratios. Keep one or the other.");
  if (!config.items) return void keys.need("variable", "It is the ratio of the expenses that vary with premium.");
  const items = await readRows(sourceOf(config.items), EXPENSE_COLUMNS, context);
  const seen = new Set<string>();
  for (const { values, place } of items?.rows ?? []) {
    if (seen.has(values.category)) diagnostics.report("period-repeated", { period: values.category }, place);
    seen.add(values.category);
    for (const column of ["ratio", "fixed_share"] as const) {
      const value = values[column];
      if (value.lt(0) || value.gt(1)) diagnostics.report("expense-item", { column, value: value.toString() }, place);
    }
  }
  return items;
}

function itemised(items: NonNullable<ExpenseItems>, { book }: Declaring) {
  const table = book.table("indication.expense_items", {
    title: "Expenses by category",
    key: ["item", "Category"],
    rows: items.rows.map((row, i) => ({ ...row, key: i + 1, label: row.values.category })),
    total: "Total",
  });
  table.notes.push(`Source: ${items.description}.`);
  const summed = { format: RATIO, total: "sum" } as const;
  const ratio = table.input(
    "ratio",
    "Ratio to premium",
    ({ values, place }) => ({ value: values.ratio, place }),
    summed,
  );
  const share = table.input(
    "fixed_share",
    "Share that is fixed",
    ({ values, place }) => ({ value: values.fixed_share, place }),
    {
      format: percent(0),
    },
  );
  const fixed = table.column("fixed", "Fixed", ratio.times(share), summed);
  return { table, fixed, variable: table.column("variable", "Variable", ratio.minus(fixed), summed) };
}

/** The gap between the profit model's expense ratio and the indication's that draws a warning. */
const EXPENSE_GAP = 0.02;

export type Expenses = NonNullable<ReturnType<typeof declareExpenses>>;

export function declareExpenses(config: ExpensesConfig, items: ExpenseItems, context: Declaring) {
  const { book, diagnostics } = context;
  const detail = items && itemised(items, context);
  const provision = (name: "fixed" | "variable", label: string): Scalar => {
    const address = `indication.expenses.${name}`;
    if (detail) return book.figure(address, label, RATIO, detail[name].total());
    return inputOr(book, address, label, RATIO, config[name], 0);
  };
  const fixed = provision("fixed", "Fixed expenses");
  const variable = provision("variable", "Variable expenses");
  const fixedTrend = inputOr(
    book,
    "indication.expenses.fixed_trend_factor",
    "Trend factor for fixed expenses",
    number(3),
    config.fixed_trend_factor,
    1,
  );
  const [address, label] = ["indication.expenses.profit", "Underwriting profit provision"];
  let solved: ReturnType<typeof solvedProvision>;
  let profit: Scalar;
  if (config.profit instanceof Given) profit = book.input(address, label, RATIO, config.profit);
  else {
    solved = solvedProvision(config.profit, context);
    if (!solved) return undefined;
    profit = book.figure(address, label, RATIO, solved.provision);
  }
  const loading = book.figure(
    "indication.variable_and_profit",
    "Variable expenses and profit",
    RATIO,
    variable.plus(profit),
  );
  const permissible = book.figure(
    "indication.permissible_loss_ratio",
    "Permissible loss ratio, with all expenses variable",
    RATIO,
    one.minus(loading).minus(fixed),
  );
  if ((permissible.value as Decimal).lte(0)) {
    return void diagnostics.report("expenses-too-high", { left: permissible.text }, whereIs(config).place);
  }
  if (solved) {
    const total = book.figure("indication.expense_ratio", "All expenses", RATIO, fixed.plus(variable));
    const both = `The profit model assumes expenses of ${solved.expenseRatio.text}, and the indication has ${total.text}.`;
    book.check({
      id: "indication.profit_expenses",
      title: "The profit model and the indication have like expenses",
      holds: abs(total.minus(solved.expenseRatio)).atMost(EXPENSE_GAP),
      otherwise: "warn",
      message: (held) => (held ? both : `${both} The solved provision may not suit these rates.`),
    });
  }
  const figures = [fixed, fixedTrend, variable, profit, loading, permissible];
  return { fixed, fixedTrend, variable, profit, loading, permissible, solved, items: detail?.table, figures };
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
