/** Reads the data of each refund form, and checks that it is whole. */

import { isFiledIn } from "../../actuarial/class-caption.js";
import { classesOf, classFields, classKey, classValuesOf, groupByClass } from "../../actuarial/classes.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Fields, RowSource } from "../../data/types.js";
import { stateName } from "../../data/values/state.js";
import { statesOf } from "../../filing/header.js";
import { Given, type Reading, type RowsConfig, sourceOf, whereIs } from "../../filing/index.js";
import { added, type Decimal, type Entry, groupBy, ZERO } from "../../sheet/index.js";
import { type ExperienceRow, newIssuePremium, readExperience } from "./experience.js";
import { seemCumulative, totalOf, yearField } from "./life-years.js";
import {
  EXPERIENCE,
  IN_FORCE,
  LIFE_YEARS,
  type PolicyType,
  REFUNDS,
  type RefundConfig,
  TYPES,
  YEAR_IN_FORCE,
} from "./schema.js";

export interface RefundForm {
  /** `IA / F`, or `all` where there is one form. */
  readonly key: string;
  /** `Iowa, plan F`. */
  readonly label: string;
  readonly state: string | undefined;
  readonly plan: string | undefined;
  readonly type: PolicyType;
  readonly rows: readonly ExperienceRow[];
  readonly lifeYears: Entry;
  readonly inForce: Entry;
  readonly lastYear: Entry;
  readonly earlier: Entry;
}

export const TYPE_NAMES: Readonly<Record<PolicyType, string>> = {
  individual: "Individual",
  group: "Group",
  "individual-select": "Individual Medicare Select",
  "group-select": "Group Medicare Select",
};

const WHOLE = "all";

function fieldsOf(by: readonly string[]): Fields {
  return { ...classFields(by), ...(by.includes("type") && { type: { kind: "keyword", ...TYPES } }) };
}

function labelOf(classes: Record<string, string>): string {
  const named = (name: string, value: string) => {
    if (name === "state") return stateName(value);
    if (name === "type") return TYPE_NAMES[value as PolicyType];
    return value.toLowerCase().startsWith(`${name} `) ? value : `${name} ${value}`;
  };
  const label = Object.entries(classes).map(([name, value]) => named(name, value));
  return label.join(", ").replace(/^./, (letter) => letter.toUpperCase()) || "All policies";
}

type Amounts = Map<string, Record<string, Entry>>;

/** How rows by calendar year are taken. */
interface Years {
  readonly field: (source: RowSource) => Fields;
  readonly counts: (year: number) => boolean;
  /** For a balance: the year at whose end it stands. */
  readonly endOf?: number;
  /** For life years: what they are held against. */
  readonly experience?: readonly ExperienceRow[];
}

/** One value, or rows by form. */
async function amountsOf(
  given: Given<Decimal> | Record<string, Given<Decimal>> | RowsConfig,
  columns: Fields,
  by: readonly string[],
  context: Reading,
  years?: Years,
): Promise<Amounts | undefined> {
  const names = Object.keys(columns);
  if (!Array.isArray(given) && !("file" in given)) {
    const { path, place } = whereIs(given);
    if (by.length) return void context.diagnostics.report("refund-rows", { path, columns: [...by, ...names] }, place);
    return new Map([[WHOLE, given instanceof Given ? { [names[0] as string]: given } : given]]);
  }
  const source = sourceOf(given as RowsConfig);
  const fields: Fields = { ...columns, ...fieldsOf(by), ...years?.field(source) };
  const read = await sumRows(source, fields, context, { year: years?.endOf });
  if (!read) return undefined;
  const keyOf = ({ values }: { values: object }) => classKey(by, classValuesOf(by, values)) || WHOLE;
  const counted = read.rows.filter(({ values }) => values.year === undefined || years?.counts(Number(values.year)));
  const experience = groupBy(years?.experience ?? [], keyOf);
  const entries = Array.from(groupBy(counted, keyOf), ([key, rows]) => {
    const amounts = names.map((name) => [name, totalOf(rows, name)] as const);
    for (const [column, { value, place }] of amounts)
      if (value.lt(0)) context.diagnostics.report("refund-negative", { column }, place);
    const premiumIn = (year: number) =>
      added((experience.get(key) ?? []).flatMap(({ values }) => (values.year === year ? values.earned_premium : [])));
    if (years?.experience && seemCumulative(rows, premiumIn))
      context.diagnostics.report("refund-life-years-to-date", {}, rows[0]?.place);
    return [key, Object.fromEntries(amounts)] as const;
  });
  return new Map(entries);
}

function checkType({ type, data }: RefundConfig, by: readonly string[], { diagnostics, header }: Reading): void {
  const { market, mass_marketed: byMail } = header?.form ?? {};
  if (type && market && !type.value.startsWith(market.value) && !byMail?.value)
    diagnostics.report("refund-market", { market: market.value }, type.place);
  if (by.includes("type") === Boolean(type))
    diagnostics.report("refund-type", { both: Boolean(type) }, (type ?? whereIs(data)).place);
}

export async function readForms(config: RefundConfig, context: Reading): Promise<RefundForm[] | undefined> {
  const { diagnostics, header } = context;
  const before = diagnostics.errorCount;
  const taken = [EXPERIENCE, LIFE_YEARS, IN_FORCE, REFUNDS].flatMap(Object.keys);
  const by = classesOf(config.by, taken, diagnostics);
  const states = header ? statesOf(header) : [];
  checkType(config, by, context);
  if (states.length > 1 && !by.includes("state") && !context.has("by_state"))
    diagnostics.report("refund-states", {}, whereIs(config).place);
  const experience = await readExperience(config, fieldsOf(by), context);
  const reported = config.year.value;
  const toDate: Years = { field: yearField, counts: (year) => year <= reported, experience: experience ?? [] };
  const atYearEnd: Years = { field: () => YEAR_IN_FORCE, counts: (year) => year === reported, endOf: reported };
  const lives = await amountsOf(config.life_years, LIFE_YEARS, by, context, toDate);
  const inForce = await amountsOf(config.premium_in_force, IN_FORCE, by, context, atYearEnd);
  const refunds = config.refunds && (await amountsOf(config.refunds, REFUNDS, by, context));
  if (!experience || diagnostics.errorCount > before) return undefined;

  const groups = groupByClass(experience, by, ({ values }) => classValuesOf(by, values));
  for (const [key, amounts] of [lives, inForce, refunds].flatMap((each) => [...(each ?? [])])) {
    if (!groups.some((group) => (group.key || WHOLE) === key))
      diagnostics.report("refund-unmatched", { key }, Object.values(amounts)[0]?.place);
  }
  const forms = groups.flatMap(({ key: named, classes: values, rows }): RefundForm[] => {
    const [key, classes] = [named || WHOLE, classValuesOf(by, values)];
    if (!isFiledIn(classes, states)) return [];
    const needed = (amounts: Amounts | undefined, column: "life_years" | "premium_in_force") => {
      const entry = amounts?.get(key)?.[column];
      if (!entry) diagnostics.report("refund-missing", { key, column, year: reported }, whereIs(config[column]).place);
      return entry ?? { value: ZERO };
    };
    const form = {
      key,
      label: labelOf(classes),
      state: classes.state ?? (states.length === 1 ? states[0] : undefined),
      plan: classes.plan,
      type: (classes.type ?? config.type?.value) as PolicyType,
      rows,
      lifeYears: needed(lives, "life_years"),
      inForce: needed(inForce, "premium_in_force"),
      lastYear: refunds?.get(key)?.last_year ?? { value: ZERO },
      earlier: refunds?.get(key)?.earlier ?? { value: ZERO },
    };
    const paid = form.lastYear.value.plus(form.earlier.value);
    const issues = added(rows.filter(({ values }) => values.year === reported).map(newIssuePremium));
    if (paid.gt(0) && paid.gte(added(rows.map(({ values }) => values.earned_premium)).minus(issues)))
      diagnostics.report("refund-excess", { form: form.label }, form.lastYear.place);
    return [form];
  });
  for (const code of by.includes("state") ? states : []) {
    if (!forms.some(({ state }) => state === code))
      diagnostics.report("refund-state-empty", { name: stateName(code) }, whereIs(config.data).place);
  }
  return diagnostics.errorCount > before ? undefined : forms;
}
