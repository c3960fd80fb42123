/** Each class beside the whole: its share of the business, and its ratios of present values. The classes add up. */
import { type ClassGroup, type ClassValues, classKey, groupByClass, matching } from "../../actuarial/classes.js";
import { captionOf } from "../../filing/index.js";
import {
  AMOUNT,
  type Book,
  type Column,
  type ColumnOptions,
  type Formula,
  later,
  one,
  RATIO,
  span,
  type Table,
} from "../../sheet/index.js";
import { classLabel } from "../rate-pages/rates.js";
import type { RatePagesConfig } from "../rate-pages/schema.js";
import { totalOf } from "./cohorts.js";
import type { ClassRatios } from "./projection.js";

export interface Classed {
  readonly key: number;
  readonly classes: ClassValues;
}

/** Columns of tables that have a row for each row of the groups. */
export interface ClassSource {
  readonly premiumValue: Column;
  readonly claimValue: Column;
  readonly expenseValue?: Column | undefined;
  /** At issue, where policies are counted. `sold` counts riders too, and `policies` does not. */
  readonly issued?: { readonly sold: Column; readonly policies: Column; readonly premium: Column };
  readonly limit: Formula;
  readonly settings?: RatePagesConfig | undefined;
}

function declareClass<Row extends Classed>(
  book: Book,
  name: string,
  groups: readonly ClassGroup<Row>[],
  { premiumValue, claimValue, expenseValue, issued, limit, settings }: ClassSource,
  noted: boolean,
): Table {
  const labelOf = (key: string) => (settings?.labels?.[name] ? classLabel(settings, name, key) : captionOf(key));
  const table = book.table(`pricing.by.${name}`, {
    title: `By ${name.replaceAll("_", " ")}`,
    key: ["value", captionOf(name)],
    rows: groups.map((group) => ({ ...group, label: labelOf(group.key) })),
    total: "All",
  });
  // The tables stand one under another with the same columns, so only the last has notes.
  const column = (id: string, label: string, value: Formula, options: ColumnOptions) =>
    table.column(id, label, value, { ...options, ...(!noted && { note: false }) });
  const added = (id: string, label: string, of: Column, words: string, options: ColumnOptions) => {
    const total = table
      .byRow(({ rows }) =>
        totalOf(
          of,
          rows.toSorted((a, b) => a.key - b.key),
        ),
      )
      .worded(`${words}, summed over the class (workbook)`);
    return column(id, label, total, { format: AMOUNT, total: "sum", ...options });
  };
  const ratio = (id: string, label: string, value: Formula, options?: ColumnOptions) =>
    column(id, label, value, { format: RATIO, total: "same", ...options });
  if (issued) {
    const [counted, annual] = [{ group: "Policies" }, { group: "First-year annual premium" }];
    const count = name === "benefit" ? issued.sold : issued.policies;
    const policies = added("policies", "Number", count, "policies", { ...counted, total: issued.policies.total() });
    ratio("policy_share", "Share", policies.over(policies.total()), counted);
    const premium = added("annual_premium", "Amount", issued.premium, "annual premium", annual);
    ratio("premium_share", "Share", premium.over(premium.total()), annual);
  }
  const value = { group: "Present value" };
  const premium = added("premium_value", "Premium", premiumValue, "present value of premium", value);
  const claims = added("claim_value", "Claims", claimValue, "present value of claims", value);
  const lossRatio = ratio("anticipated_loss_ratio", "Anticipated loss ratio", claims.over(premium), { limit });
  if (expenseValue) {
    const spent = later(() => expenses.over(premium)).worded("present value of expenses over that of premium");
    const share = ratio("expense_ratio", "Expense ratio", spent);
    ratio("profit_margin", "Profit margin", one.minus(lossRatio).minus(share));
    const words = "present value of expenses";
    const expenses: Column = added("expense_value", "Expenses", expenseValue, words, { ...value, printed: false });
  }
  return table;
}

export function declareClasses<Row extends Classed>(
  book: Book,
  groupings: readonly (readonly [name: string, groups: readonly ClassGroup<Row>[]])[],
  source: ClassSource,
): Map<string, Table> {
  const last = groupings.length - 1;
  return new Map(groupings.map(([name, groups], i) => [name, declareClass(book, name, groups, source, i === last)]));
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
