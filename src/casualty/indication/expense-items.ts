/**
 * Expenses by category, from several years' amounts. Werner and Modlin, Basic Ratemaking, chapter 7.
 *   ratio = Σ expense / Σ premium, unless one is selected;  variable = ratio × (1 − fixed share)
 *   fixed = ratio × fixed share, or per exposure: fixed share × Σ expense at the latest year's cost / Σ exposures
 */
import {
  blank,
  type Column,
  constant,
  type Formula,
  groupBy,
  number,
  one,
  percent,
  RATIO,
  type SummaryRow,
  when,
} from "../../sheet/index.js";
import { keysOf } from "./keys.js";
import { EXPENSE_COLUMNS, EXPENSE_HISTORY_COLUMNS, type ExpensesConfig } from "./schema.js";
import type { Scope } from "./scope.js";
import { byYear, type ClassReading, checkSigns, given } from "./support-rows.js";

export type ExpenseItems = NonNullable<Awaited<ReturnType<typeof readExpenseItems>>>;

export async function readExpenseItems(config: ExpensesConfig, perExposure: boolean, context: ClassReading) {
  const { diagnostics } = context;
  const items = config.items && (await context.support(config.items, EXPENSE_COLUMNS));
  const history = config.history && (await context.support(config.history, EXPENSE_HISTORY_COLUMNS, { summed: true }));
  if (!items || (config.history && !history)) return undefined;
  const categories = groupBy(history?.rows ?? [], ({ values }) => values.category);
  const years = new Map(
    [...categories].map(([category, rows]) => [category, byYear({ rows, place: items.place }, context)]),
  );
  checkSigns(history?.rows ?? [], { premium: "divisor", exposure: "divisor", amount: "amount" }, context);
  const seen = new Set<string>();
  for (const { values, place } of items.rows) {
    const { category } = values;
    if (seen.has(category)) diagnostics.report("period-repeated", { period: category }, place);
    seen.add(category);
    for (const column of ["ratio", "fixed_share"] as const) {
      const value = values[column];
      if (value?.lt(0) || value?.gt(1)) diagnostics.report("expense-item", { column, value: value.toString() }, place);
    }
    if (!values.ratio && !years.has(category)) diagnostics.report("expense-ratio-missing", { category }, place);
    if (perExposure && values.fixed_share.gt(0) && !(years.has(category) && history?.present.has("exposure")))
      diagnostics.report("expense-exposure-missing", { category }, place);
  }
  for (const [category, [first]] of years)
    if (!seen.has(category)) diagnostics.report("expense-unlisted", { category }, first?.place);
  const anyFixed = items.rows.some(({ values }) => values.fixed_share.gt(0));
  if (anyFixed)
    keysOf(config, diagnostics).exclude("items", ["fixed_per_exposure"], "The items give it. Keep one or the other.");
  return { config, items, history, years, perExposure: perExposure && anyFixed };
}

function declareHistory({ config, history, years, perExposure }: ExpenseItems, scope: Scope) {
  if (!history) return undefined;
  const all = (category: string) => `${category} / all`;
  const dated = (category: string) =>
    (years.get(category) ?? []).map((row) => ({
      ...row,
      key: `${category} / ${row.key}`,
      label: String(row.key),
      indent: 1,
    }));
  const rows = [...years.keys()].flatMap((category) => [
    { key: category, summary: "heading" } satisfies SummaryRow,
    ...dated(category),
    { key: all(category), label: "All years", summary: "subtotal", indent: 1 } satisfies SummaryRow,
  ]);
  const title = scope.caption("Expenses by year");
  const table = scope.book.table<ReturnType<typeof dated>[number]>(`${scope.id}.expense_history`, {
    title,
    key: ["row", "Category and year"],
    rows,
  });
  table.notes.push(`Source: ${history.description}.`);
  const amount = given(table, "amount", "Expense");
  const ratio = table.ratio("ratio", "Ratio", amount, given(table, "premium", "Premium"), { format: percent(2) });
  let each: Column | undefined;
  if (perExposure) {
    const latest = Math.max(...history.rows.map(({ values }) => values.year));
    const annual =
      config.fixed_trend && scope.input(config.fixed_trend.annual, "Annual trend in fixed expenses", percent(1));
    const trended =
      annual &&
      table
        .byRow(({ values }) => amount.times(one.plus(annual).toThe(constant(latest).minus(values.year))))
        .worded((name) => `${name(amount)} × [1 + ${name(annual)}]^[${latest} − year]`);
    const cost = trended ? table.amount("trended", `At the cost of ${latest}`, trended) : amount;
    each = table.ratio("per_exposure", "Per exposure", cost, given(table, "exposure", "Exposures"), {
      format: number(2),
    });
  }
  const of = (column: Column | undefined, category: string) =>
    years.has(category) ? column?.at(all(category)) : undefined;
  return {
    table,
    ratioOf: (category: string) => of(ratio, category),
    eachOf: (category: string) => of(each, category),
  };
}

export function declareExpenseItems(read: ExpenseItems, scope: Scope) {
  const { items, perExposure } = read;
  const history = declareHistory(read, scope);
  const table = scope.book.table(`${scope.id}.expense_items`, {
    title: scope.caption("Expenses by category"),
    key: ["item", "Category"],
    rows: items.rows.map((row, i) => ({ ...row, key: i + 1, label: row.values.category })),
    total: "Total",
  });
  table.notes.push(`Source: ${items.description}.`);
  const summed = { format: RATIO, total: "sum" } as const;
  const fromHistory = (of: (category: string) => Formula | undefined) =>
    table.byRow(({ values }) => of(values.category) ?? blank).worded("all years of the category's history");
  const past =
    history && table.column("average", "Ratio of all years", fromHistory(history.ratioOf), { format: percent(2) });
  const selected =
    past &&
    items.rows.some(({ values }) => values.ratio) &&
    table.input("selected", "Selected", ({ values, place }) => values.ratio && { value: values.ratio, place }, {
      format: RATIO,
    });
  const chosen = selected
    ? selected.or(past).worded((name) => `${name(selected)} where there is one, otherwise ${name(past)}`)
    : past;
  const ratio = chosen
    ? table.column("ratio", "Ratio to premium", chosen, summed)
    : given(table, "ratio", "Ratio to premium", summed);
  const share = given(table, "fixed_share", "Share that is fixed", { format: percent(0) });
  const fixed = table.column("fixed", "Fixed", ratio.times(share), summed);
  const variable = table.column("variable", "Variable", ratio.minus(fixed), summed);
  let each: Column | undefined;
  if (perExposure && history && past) {
    const cost = table.column("per_exposure", "Expense per exposure", fromHistory(history.eachOf), {
      format: number(2),
    });
    // A selected ratio moves the expense per exposure in proportion.
    const value = table
      .byRow(({ values }) =>
        history.eachOf(values.category) ? when(past.above(0), cost.times(fixed).over(past), 0) : 0,
      )
      .worded((name) => `${name(cost)} × ${name(fixed)} / ${name(past)}`);
    each = table.column("fixed_per_exposure", "Fixed, per exposure", value, { format: number(2), total: "sum" });
  }
  return {
    table,
    history: history?.table,
    fixed: fixed.total(),
    variable: variable.total(),
    perExposure: each?.total(),
  };
}
