/** Each class beside the whole: its share of the business, and its ratios of present values. The classes add up. */
import { type ClassGroup, type ClassValues, classKey, groupByClass, matching } from "../../actuarial/classes.js";
import { captionOf } from "../../filing/index.js";
import { type Book, type Column, type Formula, one, RATIO, span, type Table } from "../../sheet/index.js";
import { classLabel } from "../rate-pages/rates.js";
import type { RatePagesConfig } from "../rate-pages/schema.js";
import { totalOf } from "./cohorts.js";
import type { ClassRatios } from "./projection.js";

export interface Classed {
  readonly key: number;
  readonly classes: ClassValues;
}

/** Columns of tables that have a row for each of `rows`. */
export interface ClassSource<Row extends Classed> {
  readonly rows: readonly Row[];
  readonly premiumValue: Column;
  readonly claimValue: Column;
  readonly expenseValue?: Column | undefined;
  /** At issue, where policies are counted. `sold` counts riders too, and `policies` does not. */
  readonly issued?: { readonly sold: Column; readonly policies: Column; readonly premium: Column };
  readonly limit: Formula;
  readonly settings?: RatePagesConfig | undefined;
}

export function declareClass<Row extends Classed>(
  book: Book,
  name: string,
  groups: readonly ClassGroup<Row>[],
  { premiumValue, claimValue, expenseValue, issued, limit, settings }: ClassSource<Row>,
): Table {
  const labelOf = (key: string) => (settings?.labels?.[name] ? classLabel(settings, name, key) : key);
  const table = book.table(`pricing.by.${name}`, {
    title: `By ${name.replaceAll("_", " ")}`,
    key: ["value", captionOf(name)],
    rows: groups.map((group) => ({ ...group, label: labelOf(group.key) })),
    total: "All",
  });
  const added = (column: Column) =>
    table.byRow(({ rows }) => totalOf(column, rows)).worded((named) => `${named(column)}, summed over the class`);
  if (issued) {
    const own = name === "benefit";
    const count = added(own ? issued.sold : issued.policies);
    const policies = table.amount("policies", "Number", count, { group: "Policies", total: issued.policies.total() });
    table.ratio("policy_share", "Share", policies, policies.total(), { group: "Policies" });
    const group = "First-year annual premium";
    const premium = table.amount("annual_premium", "Amount", added(issued.premium), { group });
    table.ratio("premium_share", "Share", premium, premium.total(), { group });
  }
  const value = { group: "Present value" };
  const premium = table.amount("premium_value", "Premium", added(premiumValue), value);
  const claims = table.amount("claim_value", "Claims", added(claimValue), value);
  const expenses =
    expenseValue && table.amount("expense_value", "Expenses", added(expenseValue), { ...value, printed: false });
  const lossRatio = table.ratio("anticipated_loss_ratio", "Anticipated loss ratio", claims, premium, { limit });
  if (expenses) {
    const spent = expenses.over(premium).worded("the present value of expenses over that of premium");
    const ratio = table.column("expense_ratio", "Expense ratio", spent, { format: RATIO, total: "same" });
    table.column("profit_margin", "Profit margin", one.minus(lossRatio).minus(ratio), { format: RATIO, total: "same" });
  }
  return table;
}

/** A projection's premiums and claims in detail, each row within one combination of the classes. */
export interface ClassFlows<Row extends { readonly key: string | number; readonly year: number }> {
  readonly table: Table<Row>;
  readonly year: Column;
  readonly premium: Column;
  readonly claims: Column;
  classesOf(row: Row): ClassValues;
}

export function declareClassRatios<Row extends { readonly key: string | number; readonly year: number }>(
  book: Book,
  names: readonly string[],
  flows: ClassFlows<Row>,
): ClassRatios {
  const groups = groupByClass(flows.table.rows, names, flows.classesOf);
  const numbers = new Map(groups.map(({ key }, i) => [key, i + 1]));
  const by = names.join(" and ").replaceAll("_", " ");
  const numberOf = (row: Row) => numbers.get(classKey(names, flows.classesOf(row)));
  const group = flows.table.label(`group_${names.join("_")}`, `Group by ${by}`, numberOf);
  const rows = groups.flatMap(({ key, rows: own }) => {
    const last = own.reduce((most, { year }) => Math.max(most, year), 0);
    return span(1, last).map((year) => ({ key: `${key} / ${year}`, number: numbers.get(key), year }));
  });
  const table = book.table(`pricing.years_by.${names.join(" / ")}`, {
    title: `Projected loss ratios by ${by}`,
    sheet: "Projection by class",
    key: ["class_year", "Class / year"],
    rows,
    detail: true,
  });
  const [number, year] = [
    table.label("group", "Group", (row) => row.number),
    table.label("year", "Policy year", (row) => row.year),
  ];
  const added = (of: Column) => table.amount(of.id, of.label, of.sumWhere([group, number], [flows.year, year]));
  const premium = added(flows.premium);
  const ratio = table.ratio("loss_ratio", "Projected loss ratio", added(flows.claims), premium);
  const holds = (classes: ClassValues, own: ClassValues) =>
    names.every((name) => matching(name, classes[name] ?? "", [String(own[name])]) !== undefined);
  return {
    keys: groups.map(({ key }) => key),
    for(classes) {
      const key = groups.find((each) => holds(classes, each.classes))?.key;
      if (key === undefined) return undefined;
      return (at) => (table.index.find(`${key} / ${at}`) === undefined ? undefined : ratio.at(`${key} / ${at}`));
    },
  };
}

/** Each combination is declared once, when it is first asked for. */
export function onDemand(
  declare: (names: readonly string[]) => ClassRatios,
): (names: readonly string[]) => ClassRatios {
  const declared = new Map<string, ClassRatios>();
  return (names) => {
    const ratios = declared.get(names.join(" / ")) ?? declare(names);
    declared.set(names.join(" / "), ratios);
    return ratios;
  };
}
