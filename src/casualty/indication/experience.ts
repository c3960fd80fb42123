/** The experience years of an indication, read and held against the sections that they draw on. */

import { development } from "../../actuarial/development/section.js";
import { DECEMBER, gapsIn } from "../../actuarial/periods.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Row } from "../../data/types.js";
import { type Given, type Reading, referenced, sourceOf, whereIs } from "../../filing/index.js";
import { added, type Decimal } from "../../sheet/index.js";
import { onLevel } from "../on-level/section.js";
import { isWhole } from "../profit/index.js";
import { keysOf } from "./keys.js";
import { type IndicationConfig, YEAR_COLUMNS } from "./schema.js";
import { readTrend } from "./trending.js";

export interface Year extends Row<typeof YEAR_COLUMNS> {
  readonly key: number;
  readonly weight: Given<Decimal> | undefined;
}

export type Experience = NonNullable<Awaited<ReturnType<typeof readExperience>>>;

/** Further than this from the experience, a date is more likely a slip than meant. */
const MOST_YEARS_AHEAD = 10;

export async function readExperience(config: IndicationConfig, context: Reading) {
  const { diagnostics } = context;
  const keys = keysOf(config, diagnostics);
  const premiumTrend = readTrend(config.premium_trend, context);
  const lossTrend = readTrend(config.loss_trend, context);
  if (premiumTrend || lossTrend) keys.need("effective", "Trend runs to the period of the new rates.");
  const table = config.data && (await sumRows(sourceOf(config.data), YEAR_COLUMNS, context));
  if (!table) return undefined;

  const rows = [...table.rows].sort((a, b) => a.values.year - b.values.year);
  const listed = rows.map(({ values }) => values.year);
  const missing = gapsIn(listed);
  if (missing.length) diagnostics.report("period-missing", { what: "year", missing }, table.place);
  const lacks = (column: string, why: string) => diagnostics.report("indication-column", { column, why }, table.place);
  const byExposure = Boolean(premiumTrend?.current_average_premium);
  if (byExposure && !table.present.has("earned_exposure")) lacks("earned_exposure", "current_average_premium");
  const { credibility } = config;
  if (credibility?.full_standard && !credibility.claims && !table.present.has("claim_count")) {
    lacks("claim_count", 'credibility with no "claims"');
  }
  if (!table.present.has("ultimate_losses")) {
    keys.need("losses", "It names the development that gives the losses, unless the data has ultimate_losses.");
  } else if (config.losses) {
    const why = "Each gives the ultimate losses. Keep one.";
    diagnostics.report("keys-conflict", { keys: ["losses", "ultimate_losses"], why }, config.losses.place);
  }
  for (const { values, place } of rows) {
    const low = (column: string) => diagnostics.report("experience-not-positive", { column, year: values.year }, place);
    if (values.year < 1800) diagnostics.report("year-invalid", { text: String(values.year) }, place);
    if (values.earned_premium.lte(0)) low("earned_premium");
    if (byExposure && values.earned_exposure?.lte(0)) low("earned_exposure");
    if (values.claim_count?.isNegative()) low("claim_count");
  }

  const basis = readBasis(config, listed, context);
  const weightOf = readWeights(config, listed, context);
  const years = rows.map((row): Year => ({ ...row, key: row.values.year, weight: weightOf(row.values.year) }));
  checkDates(
    config.effective,
    [premiumTrend?.as_of, lossTrend?.as_of],
    listed.at(-1) as number,
    basis.yearEnd,
    context,
  );
  return { years, premiumTrend, lossTrend, ...basis, source: table.description };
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
function readBasis(config: IndicationConfig, years: readonly number[], context: Reading) {
  const { diagnostics } = context;
  const absent = (where: string, has: (year: number) => boolean, at: object) => {
    const missing = years.filter((year) => !has(year));
    if (missing.length) diagnostics.report("indication-year-missing", { where, missing }, whereIs(at).place);
  };
  const differs = (key: string, other: string, at: object) =>
    diagnostics.report("indication-basis", { key, other }, whereIs(at).place);

  const all = context.has(development.key) ? context.dataOf(development) : new Map<string, never>();
  const losses = config.losses && all && referenced(config.losses, all, "development", diagnostics);
  if (losses && config.losses) {
    const { origins, length } = losses.shape;
    const annual = length === 12 && origins.every(({ key }) => typeof key === "number");
    if (!annual) diagnostics.report("indication-origins", { name: losses.name }, config.losses.place);
    else absent(`development.${losses.name}`, (year) => origins.some(({ key }) => key === year), config.losses);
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
    for (const { values, place } of effective ? levels.changes : []) {
      if (values.effective < (effective?.value as string)) continue;
      diagnostics.report("rate-change-late", { date: values.effective }, place);
    }
  }
  const period = config.period?.value ?? levels?.period ?? "calendar-year";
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
  const { place } = whereIs(weights);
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
