/** Reads the data of each refund form, and checks that it is whole. */

import { classesOf, classFields, classKey, classValuesOf, groupByClass } from "../../actuarial/classes.js";
import { absentFrom } from "../../actuarial/periods.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Fields, Row } from "../../data/types.js";
import { stateName } from "../../data/values/state.js";
import type { Place } from "../../diagnostics/place.js";
import { statesOf } from "../../filing/header.js";
import { Given, type Reading, type RowsConfig, sourceOf, whereIs } from "../../filing/index.js";
import { added, type Decimal, type Entry, groupBy, span, ZERO } from "../../sheet/index.js";
import { seemCumulative, totalOf, yearField } from "./life-years.js";
import { EXPERIENCE, IN_FORCE, LIFE_YEARS, type PolicyType, REFUNDS, type RefundConfig, TYPES } from "./schema.js";

export type ExperienceRow = Row<typeof EXPERIENCE>;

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

/** The rule asks for a form for each of these. */
const DIVISIONS = ["state", "type", "plan"];
const WHOLE = "all";

function fieldsOf(by: readonly string[]): Fields {
  return { ...classFields(by), ...(by.includes("type") && { type: { kind: "keyword", ...TYPES } }) };
}

function labelOf(classes: Record<string, string>): string {
  const named = (name: string, value: string) =>
    name === "state" ? stateName(value) : name === "type" ? TYPE_NAMES[value as PolicyType] : `${name} ${value}`;
  const label = Object.entries(classes).map(([name, value]) => named(name, value));
  return label.join(", ").replace(/^./, (letter) => letter.toUpperCase()) || "All policies";
}

type Amounts = Map<string, Record<string, Entry>>;

/** One value, or rows by form. Life years may also be by year, and `reported` is then what they are held against. */
async function amountsOf(
  given: Given<Decimal> | Record<string, Given<Decimal>> | RowsConfig,
  columns: Fields,
  by: readonly string[],
  context: Reading,
  reported?: { readonly year: number; readonly experience: readonly ExperienceRow[] },
): Promise<Amounts | undefined> {
  const names = Object.keys(columns);
  if (!Array.isArray(given) && !("file" in given)) {
    const { path, place } = whereIs(given);
    if (by.length) return void context.diagnostics.report("refund-rows", { path, columns: [...by, ...names] }, place);
    return new Map([[WHOLE, given instanceof Given ? { [names[0] as string]: given } : given]]);
  }
  const source = sourceOf(given as RowsConfig);
  const fields: Fields = { ...columns, ...fieldsOf(by), ...(reported && yearField(source)) };
  const read = await sumRows(source, fields, context);
  if (!read) return undefined;
  const keyOf = ({ values }: { values: object }) => classKey(by, classValuesOf(by, values)) || WHOLE;
  const counted = read.rows.filter(({ values }) => !reported || Number(values.year ?? 0) <= reported.year);
  const experience = groupBy(reported?.experience ?? [], keyOf);
  const entries = Array.from(groupBy(counted, keyOf), ([key, rows]) => {
    const amounts = names.map((name) => [name, totalOf(rows, name)] as const);
    for (const [column, { value, place }] of amounts)
      if (value.lt(0)) context.diagnostics.report("refund-negative", { column }, place);
    const premiumIn = (year: number) =>
      added((experience.get(key) ?? []).flatMap(({ values }) => (values.year === year ? values.earned_premium : [])));
    if (reported && seemCumulative(rows, premiumIn))
      context.diagnostics.report("refund-life-years-to-date", {}, rows[0]?.place);
    return [key, Object.fromEntries(amounts)] as const;
  });
  return new Map(entries);
}

/** The rows through the reporting year. */
async function readExperience(config: RefundConfig, by: readonly string[], context: Reading) {
  const { diagnostics } = context;
  const undivided = DIVISIONS.filter((name) => !by.includes(name));
  const others: Fields = Object.fromEntries(
    undivided.map((name) => [name, { kind: "text", optional: true, blank: true }]),
  );
  const read = await sumRows(sourceOf(config.data), { ...others, ...fieldsOf(by), ...EXPERIENCE }, context);
  if (!read) return undefined;
  const year = config.year.value;
  for (const column of undivided) {
    const values = new Set(read.rows.map((row) => classValuesOf([column], row.values)[column]));
    if (values.size > 1) diagnostics.report("refund-pooled", { column }, read.place);
  }
  const early = read.rows.find(({ values }) => values.year < values.issue_year);
  if (early) diagnostics.report("refund-before-issue", { year: early.values.year }, early.place);
  const later = read.rows.find(({ values }) => values.year > year);
  if (later) diagnostics.report("refund-later", { year }, later.place);
  if (!read.rows.some(({ values }) => values.year === year))
    return void diagnostics.report("refund-year", { year }, config.year.place);
  return read.rows.filter(({ values }) => values.year <= year);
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
  const experience = await readExperience(config, by, context);
  const reported = { year: config.year.value, experience: experience ?? [] };
  const lives = await amountsOf(config.life_years, LIFE_YEARS, by, context, reported);
  const inForce = await amountsOf(config.premium_in_force, IN_FORCE, by, context);
  const refunds = config.refunds && (await amountsOf(config.refunds, REFUNDS, by, context));
  if (!experience || diagnostics.errorCount > before) return undefined;

  const groups = groupByClass(experience, by, ({ values }) => classValuesOf(by, values));
  for (const [key, amounts] of [lives, inForce, refunds].flatMap((each) => [...(each ?? [])])) {
    if (!groups.some((group) => (group.key || WHOLE) === key))
      diagnostics.report("refund-unmatched", { key }, Object.values(amounts)[0]?.place);
  }
  const forms = groups.flatMap(({ key: named, classes: values, rows }): RefundForm[] => {
    const [key, classes] = [named || WHOLE, classValuesOf(by, values)];
    if (states.length && classes.state && !states.includes(classes.state)) return [];
    const needed = (amounts: Amounts | undefined, column: "life_years" | "premium_in_force") => {
      const entry = amounts?.get(key)?.[column];
      if (!entry) diagnostics.report("refund-missing", { key, column }, whereIs(config[column]).place);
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
    const tested = rows.filter(({ values }) => values.issue_year < config.year.value);
    if (paid.gt(0) && paid.gte(added(tested.map(({ values }) => values.earned_premium))))
      diagnostics.report("refund-excess", { form: form.label }, form.lastYear.place);
    return [form];
  });
  for (const code of by.includes("state") ? states : []) {
    if (!forms.some(({ state }) => state === code))
      diagnostics.report("refund-state-empty", { name: stateName(code) }, whereIs(config.data).place);
  }
  return diagnostics.errorCount > before ? undefined : forms;
}

/** The benchmark rests on each year's premium from its own issues, and the experience must run on until none is earned. */
export function gapsIn({ rows, inForce }: RefundForm, year: number): { gaps: string[]; place: Place | undefined } {
  const isReported = rows.some(({ values }) => values.year === year);
  const cohorts = [...groupBy(rows, ({ values }) => values.issue_year)].sort(([a], [b]) => a - b);
  const gaps = cohorts.flatMap(([issued, own]) => {
    const years = own.map(({ values }) => values.year);
    const last = Math.max(...years);
    const isEarning = own.some(({ values }) => values.year === last && values.earned_premium.gt(0));
    const missing = absentFrom(span(issued, isEarning && isReported ? year : last), years);
    return missing.length ? [`${missing.join(", ")} for policies issued in ${issued}`] : [];
  });
  const stopsEarly = inForce.value.gt(0) && !isReported;
  return { gaps: stopsEarly ? [...gaps, `${year}`] : gaps, place: rows[0]?.place };
}
