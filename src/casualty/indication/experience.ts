/** The experience years of one class, held against the sections that they draw on. */

import { classCaption, isFiledIn } from "../../actuarial/class-caption.js";
import type { ClassValues } from "../../actuarial/classes.js";
import { type DevelopmentData, development, partsIn } from "../../actuarial/development/section.js";
import { DECEMBER, gapsIn } from "../../actuarial/periods.js";
import { type Given, type Reading, referenced } from "../../filing/index.js";
import { added, type Decimal } from "../../sheet/index.js";
import { agree, type ClassRow, type ClassRows, within } from "../class-rows.js";
import { onLevel } from "../on-level/section.js";
import { isWhole } from "../profit/index.js";
import { keysOf, located } from "./keys.js";
import type { IndicationConfig, YEAR_COLUMNS } from "./schema.js";
import { readTrend } from "./trending.js";

export type YearRows = ClassRows<typeof YEAR_COLUMNS>;

export interface Year extends ClassRow<typeof YEAR_COLUMNS> {
  readonly key: number;
  readonly weight: Given<Decimal> | undefined;
}

export type Experience = ReturnType<typeof readExperience>;

/** Further than this from the experience, a date is more likely a slip than meant. */
const MOST_YEARS_AHEAD = 10;

/** Whether a column of catastrophes is taken out of the losses, because a load takes its place. */
export const removesCatastrophes = ({ loads }: IndicationConfig): boolean =>
  Boolean(loads?.catastrophe) && !loads?.already_excluded?.value;

export const isPerExposure = ({ method }: IndicationConfig): boolean => method?.value === "pure-premium";

/** Whether a development has losses for a class. */
export function develops(losses: DevelopmentData, classes: ClassValues): boolean {
  if (!isFiledIn(classes, losses.states)) return false;
  return !losses.parts.length || partsIn(losses.parts, within(losses.classes, classes)).length > 0;
}

/** `table` has the rows of the class alone. */
export function readExperience(config: IndicationConfig, table: YearRows, classes: ClassValues, context: Reading) {
  const { diagnostics } = context;
  const keys = keysOf(config, diagnostics);
  const premiumTrend = readTrend(config.premium_trend, classes, context);
  const lossTrend = readTrend(config.loss_trend, classes, context);
  if (premiumTrend || lossTrend) keys.need("effective", "Trend runs to the period of the new rates.");

  const rows = [...table.rows].sort((a, b) => a.values.year - b.values.year);
  const listed = rows.map(({ values }) => values.year);
  const missing = gapsIn(listed);
  const name = classCaption(classes);
  if (missing.length && name) diagnostics.report("class-year-missing", { name, missing }, table.place);
  else if (missing.length) diagnostics.report("period-missing", { what: "year", missing }, table.place);
  const needs = (column: keyof Year["values"], why: string) =>
    table.present.has(column) || diagnostics.report("indication-column", { column, why }, table.place);
  if (premiumTrend?.current_average_premium) needs("earned_exposure", "current_average_premium");
  if (premiumTrend) needs("earned_premium", "premium_trend");
  if (config.proposed && !config.current_rate) needs("earned_premium", 'a proposed change with no "current_rate"');
  const { credibility } = config;
  if (credibility?.full_standard && !credibility.claims) needs("claim_count", 'credibility with no "claims"');
  if (!table.present.has("ultimate_losses")) {
    keys.need("losses", "It names the development that gives the losses, unless the data has ultimate_losses.");
  } else if (config.losses) {
    const why = "Each gives the ultimate losses. Keep one.";
    diagnostics.report("keys-conflict", { keys: ["losses", "ultimate_losses"], why }, config.losses.place);
  }
  const byExposure = isPerExposure(config) || premiumTrend?.current_average_premium;
  for (const { values, place } of rows) {
    const low = (column: string) => diagnostics.report("experience-not-positive", { column, year: values.year }, place);
    if (values.year < 1800) diagnostics.report("year-invalid", { text: String(values.year) }, place);
    if (values.earned_premium?.lte(0)) low("earned_premium");
    if (byExposure && values.earned_exposure?.lte(0)) low("earned_exposure");
    for (const column of ["claim_count", "excess_losses", "catastrophe_losses"] as const)
      if (values[column]?.lt(0)) low(column);
  }

  const basis = readBasis(config, listed, classes, context);
  const weightOf = readWeights(config, listed, context);
  const years = rows.map((row): Year => ({ ...row, key: row.values.year, weight: weightOf(row.values.year) }));
  const latest = listed.at(-1) as number;
  checkDates(config.effective, [premiumTrend?.as_of, lossTrend?.as_of], latest, basis.yearEnd, context);
  return {
    years,
    latest,
    present: table.present,
    unread: table.unread,
    premiumTrend,
    lossTrend,
    ...basis,
    source: table.description,
  };
}

function checkDates(
  effective: Given<string> | undefined,
  meetings: readonly (Given<string> | undefined)[],
  year: number,
  yearEnd: number,
  { diagnostics }: Reading,
): void {
  const endOf = (each: number) => `${each}-${String(yearEnd).padStart(2, "0")}-28`;
  if (effective && effective.value <= endOf(year)) diagnostics.report("effective-early", { year }, effective.place);
  if (effective && effective.value > endOf(year + MOST_YEARS_AHEAD)) {
    diagnostics.report("effective-remote", { year, limit: MOST_YEARS_AHEAD }, effective.place);
  }
  for (const asOf of meetings) {
    if (asOf && asOf.value <= endOf(year - 1)) diagnostics.report("as-of-early", { year }, asOf.place);
  }
}

/** Premium and losses must be for the same years, grouped in the same way. */
function readBasis(config: IndicationConfig, years: readonly number[], classes: ClassValues, context: Reading) {
  const { diagnostics } = context;
  const absent = (where: string, has: (year: number) => boolean, at: object) => {
    const missing = years.filter((year) => !has(year));
    if (missing.length) diagnostics.report("indication-year-missing", { where, missing }, located(at).place);
  };
  const differs = (key: string, other: string, at: object) =>
    diagnostics.report("indication-basis", { key, other }, located(at).place);

  const lacksClass = (where: string, at: object) =>
    diagnostics.report("indication-class-missing", { name: classCaption(classes), where }, located(at).place);

  const all = context.has(development.key) ? context.dataOf(development) : new Map<string, never>();
  const losses = config.losses && all && referenced(config.losses, all, "development", diagnostics);
  if (losses && config.losses) {
    const { origins, length } = losses.shape;
    const annual = length === 12 && origins.every(({ key }) => typeof key === "number");
    if (!annual) diagnostics.report("indication-origins", { name: losses.name }, config.losses.place);
    else absent(`development.${losses.name}`, (year) => origins.some(({ key }) => key === year), config.losses);
    if (!develops(losses, classes)) lacksClass(`development.${losses.name}`, config.losses);
  }
  const levels = context.dataOf(onLevel);
  if (levels) {
    absent("on_level.years", (year) => levels.years.includes(year), levels.config.years);
    const { period, policy_term_months: term, effective } = config;
    if (period && period.value !== levels.period) differs("period", "on_level", period);
    if (term && !term.value.eq(levels.config.policy_term_months?.value ?? 12))
      differs("policy_term_months", "on_level", term);
    if (losses && losses.shape.yearEnd !== levels.yearEnd)
      differs("fiscal_year_end", `development.${losses.name}`, levels.config);
    const [history, another] = levels.parts.filter((part) => agree(part.classes, classes));
    if (!history) lacksClass("on_level", levels.config);
    if (another) {
      const name = levels.classes.find((each) => !(each in classes)) as string;
      diagnostics.report("rate-history-divided", { name }, located(levels.config).place);
    }
    for (const { values, place } of effective && history ? [...history.atRenewal, ...history.inForce] : []) {
      if (values.effective < (effective?.value as string)) continue;
      diagnostics.report("rate-change-late", { date: values.effective }, place);
    }
  }
  const period = config.period?.value ?? levels?.period ?? "calendar-year";
  if (
    losses &&
    (levels?.period ?? period) === period &&
    (losses.shape.basis === "policy") !== (period === "policy-year")
  ) {
    const args = { name: losses.name, basis: losses.shape.basis, period };
    diagnostics.report("indication-loss-basis", args, config.losses?.place);
  }
  // Development takes a part year to the losses of a whole one, and its premium is still that of the part.
  const partial = losses?.shape.origins.find(({ key, age }) => age < 12 && years.includes(key as number));
  if (partial)
    diagnostics.report("year-incomplete", { year: partial.key as number, age: partial.age }, config.losses?.place);
  // A policy year is fully earned only when the policies written on its last day have run out.
  const term = (config.policy_term_months ?? levels?.config.policy_term_months)?.value.toNumber() ?? 12;
  const byPolicy = period === "policy-year" && (levels?.period ?? period) === period;
  for (const { key, age } of byPolicy ? (losses?.shape.origins ?? []) : []) {
    if (age < 12 || age >= 12 + term || !years.includes(key as number)) continue;
    diagnostics.report("policy-year-unearned", { year: key as number, age, earnedAt: 12 + term }, config.losses?.place);
  }
  return { period, yearEnd: levels?.yearEnd ?? losses?.shape.yearEnd ?? DECEMBER };
}

function readWeights({ weights }: IndicationConfig, years: readonly number[], { diagnostics }: Reading) {
  if (!weights) return () => undefined;
  const { place } = located(weights);
  const entries = Object.entries(weights) as [string, Given<Decimal>][];
  const yearOf = (key: string) => (Array.isArray(weights) ? years[Number(key)] : Number(key.replace(/\D/g, "")));
  const byYear = new Map(entries.map(([key, weight]) => [yearOf(key), weight]));
  const total = added(entries.map(([, { value }]) => value));
  if (entries.length !== years.length || !years.every((year) => byYear.has(year))) {
    diagnostics.report("weights-years", { years }, place);
  } else if (!isWhole(total)) {
    diagnostics.report("weights-sum", { total: total.times(100).toString() }, place);
  }
  return (year: number) => byYear.get(year);
}
