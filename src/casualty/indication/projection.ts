/**
 * Each year's premium and losses, brought to the period of the new rates. Werner and Modlin, Appendices A and B.
 *   projected premium = earned premium × on-level factor × trend
 *   projected losses = (ultimate − catastrophes − excess) × excess factor × benefit level factor × trend × ULAE factor
 * A year's cost is its projected losses over its projected premium, or over its exposures.
 */

import type { ClassValues } from "../../actuarial/classes.js";
import { development, partsIn } from "../../actuarial/development/section.js";
import { inputOr } from "../../filing/index.js";
import {
  AMOUNT,
  addedUp,
  type Column,
  dollars,
  type Formula,
  formatValue,
  number,
  POINT_IN_YEARS,
  percent,
  RATIO,
  type Table,
  when,
} from "../../sheet/index.js";
import { agree, sheetApart, within } from "../class-rows.js";
import { startOfYear } from "../on-level/parallelogram.js";
import { onLevel } from "../on-level/section.js";
import { paysInFull } from "../profit/index.js";
import { declareUlae, type UlaeHistory } from "./adjustment-expense.js";
import { type BenefitChanges, declareBenefitLevels } from "./benefit-changes.js";
import { type Experience, isPerExposure, type Year } from "./experience.js";
import { located } from "./keys.js";
import { declareLargeLosses, type LargeLosses } from "./large-losses.js";
import type { IndicationConfig } from "./schema.js";
import type { Scope } from "./scope.js";
import { given } from "./support-rows.js";
import { dateInput, pointOf, trendColumns } from "./trending.js";

/** What a class's projection is made from. */
export interface Past {
  readonly classes: ClassValues;
  readonly config: IndicationConfig;
  readonly experience: Experience;
  readonly ulae: UlaeHistory;
  readonly large: LargeLosses | undefined;
  readonly benefits: BenefitChanges | undefined;
  /** Whether a catastrophe load takes the place of the catastrophes among its losses. */
  readonly loaded: boolean;
}

export const PER_EXPOSURE = dollars(2);

/** How a method measures the cost of losses. */
export const costOf = (config: IndicationConfig) =>
  isPerExposure(config)
    ? { id: "pure_premium", words: "pure premium", format: PER_EXPOSURE, inTable: number(2) }
    : { id: "loss_ratio", words: "loss ratio", format: RATIO, inTable: RATIO };

const termOf = (config: IndicationConfig, { book, resultOf }: Scope) =>
  resultOf(onLevel)?.months ??
  inputOr(book, "indication.policy_term_months", "Policy term in months", AMOUNT, config.policy_term_months, 12);

/** Policies are written evenly while the rates are in use, and each is earned evenly over its term. */
function futureDates(config: IndicationConfig, own: Scope) {
  const start = config.effective;
  if (!start) return undefined;
  return own.shared(start, {}, (scope) => {
    const { book } = scope;
    const effective = dateInput(start, "Effective date", scope);
    const label = "Months that the rates will be in use";
    const inUse = inputOr(book, "indication.rates_in_effect_months", label, AMOUNT, config.rates_in_effect_months, 12);
    const term = termOf(config, scope);
    const date = (name: string, caption: string, value: Formula) =>
      book.figure(`indication.${name}`, caption, POINT_IN_YEARS, value);
    const from = date("effective_in_years", "Start of the new rates", pointOf(effective));
    const written = date(
      "average_written_date",
      "Average written date of the new rates",
      from.worded((name) => name(effective)).plus(inUse.over(24)),
    );
    const accident = date(
      "average_accident_date",
      "Average accident date of the new rates",
      written.plus(term.over(24)),
    );
    return { from, term, written, accident, figures: [effective, inUse, term, written, accident] };
  });
}

type Dates = ReturnType<typeof futureDates>;

const midYearOf = (table: Table<Year>, { yearEnd }: Experience) => startOfYear(table.key, yearEnd).plus(0.5);

function premiumColumns(table: Table<Year>, past: Past, dates: Dates, exposure: () => Column, scope: Scope) {
  const { experience } = past;
  if (!experience.present.has("earned_premium")) return undefined;
  table.panel("Premium");
  const earned = given(table, "earned_premium", "Earned premium");
  const history = scope.resultOf(onLevel)?.histories.find(({ classes }) => agree(classes, past.classes));
  const levelled = history && earned.times(table.column("on_level_factor", "On-level factor", history.factor));
  const current = levelled ? table.amount("current_premium", "Premium at current rates", levelled) : earned;
  const averagePremium = () =>
    table.ratio("average_premium", "Average premium", current, exposure(), { format: number(2) });
  const midYear = midYearOf(table, experience);
  const steps =
    experience.premiumTrend &&
    dates &&
    trendColumns(
      table,
      experience.premiumTrend,
      {
        what: "premium",
        classes: past.classes,
        from: experience.period === "policy-year" ? midYear : midYear.minus(dates.term.over(24)),
        to: dates.written,
        averagePremium,
      },
      scope,
    );
  const projected = table.amount("projected_premium", "Projected premium", current.times(steps?.factor ?? 1));
  return { earned, current, projected, steps, history };
}

/** The class's losses in its development. */
function developedFor({ config, classes }: Past, scope: Scope) {
  const whole = config.losses && scope.resultOf(development)?.get(config.losses.value);
  if (!whole) return undefined;
  const values = within(whole.classes, classes);
  const parts = Object.keys(values).length ? partsIn(whole.parts, values) : [];
  const sumOf = (column: "latest" | "ultimate") =>
    addedUp((parts.length ? parts : [whole]).map(({ ultimates }) => ultimates[column]));
  return { whole, parts, latest: sumOf("latest"), ultimate: sumOf("ultimate") };
}

/** Catastrophes and excess come out as they stand at the valuation, and what is left develops as the whole does. */
function ordinaryLosses(table: Table<Year>, past: Past, scope: Scope) {
  const developed = developedFor(past, scope);
  const large = past.large && declareLargeLosses(past.large, scope);
  const catastrophes = past.loaded && past.experience.present.has("catastrophe_losses");
  const capping = past.large && past.large.removal !== "none" ? past.large.removal : undefined;
  const removes = catastrophes || capping !== undefined;
  table.panel(removes ? "Losses to project" : "Losses");
  const ultimate = developed
    ? table.amount("ultimate_losses", "Ultimate losses", developed.ultimate)
    : given(table, "ultimate_losses", "Ultimate losses");
  if (!removes) return { developed, large, ultimate, ordinary: ultimate, catastrophes };

  const latest = developed && table.amount("latest_losses", "Losses to date", developed.latest);
  const removed = [
    ...(catastrophes ? [given(table, "catastrophe_losses", "Catastrophe losses")] : []),
    ...(capping === "data" ? [given(table, "excess_losses", "Excess losses")] : []),
    ...(capping === "claims" && large
      ? [table.amount("excess_losses", "Excess losses", large.excessIn(table.key))]
      : []),
  ];
  const out = addedUp(removed);
  const left = latest
    ? ultimate.minus(
        when(out.equals(0), 0, out.times(ultimate).over(latest)).worded(
          (name) =>
            `${removed.length > 1 ? `[${removed.map(name).join(" + ")}]` : removed.map(name)} × ${name(ultimate)} / ${name(latest)}`,
        ),
      )
    : ultimate.minus(out);
  const without = [...(catastrophes ? ["catastrophes"] : []), ...(capping ? ["excess"] : [])].join(" or ");
  const ordinary = table.amount("ordinary_losses", `Ultimate without ${without}`, left);
  const years = table.rows
    .filter(({ key }) => ultimate.value(key) && !ordinary.value(key)?.gte(0))
    .map(({ key }) => key);
  if (years.length)
    scope.diagnostics.report(
      "removed-exceeds-losses",
      { years },
      large?.place ?? located(past.config.data ?? past.config).place,
    );
  table.panel("Projected losses");
  return { developed, large, ultimate, ordinary, catastrophes };
}

function lossColumns(table: Table<Year>, past: Past, dates: Dates, scope: Scope) {
  const { config, experience } = past;
  const found = ordinaryLosses(table, past, scope);
  const benefits = past.benefits && declareBenefitLevels(past.benefits, experience, termOf(config, scope), scope);
  const level = benefits && table.column("benefit_factor", "Benefit level factor", benefits.factor);
  const midYear = midYearOf(table, experience);
  const steps =
    experience.lossTrend &&
    dates &&
    trendColumns(
      table,
      experience.lossTrend,
      {
        what: "loss",
        classes: past.classes,
        from: experience.period === "policy-year" ? midYear.plus(dates.term.over(24)) : midYear,
        to: dates.accident,
      },
      scope,
    );
  const ulae = declareUlae(config.ulae, past.ulae, scope);
  const factors = [found.large?.factor, level, steps?.factor, ulae.factor].flatMap((factor) => factor ?? []);
  const value = factors.reduce<Formula>((product, factor) => product.times(factor), found.ordinary);
  return { ...found, benefits, steps, ulae, projected: table.amount("projected_losses", "Projected losses", value) };
}

function weightColumn(table: Table<Year>, { weights }: IndicationConfig, base: Column, scope: Scope): Column {
  if (!weights) return table.ratio("weight", "Weight", base, base.total());
  const weight = table.input("weight", "Weight", (year) => year.weight, { format: percent(0), total: "sum" });
  scope.check("weights", {
    title: "The years' weights add up to 100%",
    holds: paysInFull(weight.total()),
    otherwise: "fail",
    message: () => scope.caption(`The weights add up to ${weight.text("total")}.`),
  });
  return weight;
}

export type Projection = ReturnType<typeof projectExperience>;

export function projectExperience(past: Past, scope: Scope) {
  const { config, experience } = past;
  const table = scope.book.table<Year>(`${scope.id}.years`, {
    title: scope.caption("Projected experience"),
    key: ["year", experience.period === "policy-year" ? "Policy year" : "Year"],
    rows: experience.years,
    part: sheetApart(past.classes, scope.states),
    total: "Total",
  });
  table.notes.push(`Source: ${experience.source}.`);
  const dates = experience.premiumTrend || experience.lossTrend ? futureDates(config, scope) : undefined;
  const exposure = () =>
    table.columns.find(({ id }) => id === "earned_exposure") ?? given(table, "earned_exposure", "Earned exposure");
  const premium = premiumColumns(table, past, dates, exposure, scope);
  const losses = lossColumns(table, past, dates, scope);

  const measure = costOf(config);
  table.panel(isPerExposure(config) ? "Pure premiums" : "Loss ratios");
  const base = isPerExposure(config) ? exposure() : (premium?.projected as Column);
  const reported = experience.present.has("claim_count") ? given(table, "claim_count", "Claims") : undefined;
  const shown = { format: measure.inTable };
  const historical = isPerExposure(config)
    ? table.ratio("historical_pure_premium", "Ultimate losses per exposure", losses.ultimate, base, shown)
    : table.ratio(
        "historical_loss_ratio",
        "Ultimate losses to earned premium",
        losses.ultimate,
        premium?.earned as Column,
      );
  const cost = table.ratio(measure.id, `Projected ${measure.words}`, losses.projected, base, shown);
  const weight = weightColumn(table, config, base, scope);
  // With selected weights the ratio of the totals is not the one used, so the working is printed beside it.
  const inUse = config.weights
    ? table.column(`weighted_${measure.id}`, `Weighted ${measure.words}`, cost.times(weight), {
        ...shown,
        total: "sum",
      })
    : cost;
  const unweighted = reported && experience.years.some((year) => year.weight?.value.isZero());
  const claims = unweighted
    ? table.amount(
        "claims_counted",
        "Claims counted",
        when(weight.above(0), reported, 0).worded((name) => `${name(reported)}, where ${name(weight)} is above 0`),
      )
    : reported;
  return {
    past,
    table,
    dates,
    premium,
    losses,
    exposure,
    base,
    claims,
    historical,
    cost,
    weight,
    weighted: inUse.total(),
  };
}

export const latestOf = (column: Column): Formula => column.last().worded((name) => `the last year of ${name(column)}`);

const [LOWEST_LIKELY, HIGHEST_LIKELY] = [0.02, 10];

/**
 * Whether every year has losses. Premium in thousands beside losses in dollars, or a year whose losses are missing,
 * still gives a number, and so draws a warning.
 */
export function checkProjection({ past, table, premium, losses }: Projection, { diagnostics, name }: Scope): boolean {
  const { config } = past;
  const years = table.rows.filter(({ key }) => !losses.ultimate.value(key)).map(({ key }) => key);
  if (years.length) diagnostics.report("indication-undefined", { years }, located(config.losses ?? config).place);
  const ratios = table.rows.flatMap(({ key, weight }) => {
    const ratio = premium && losses.projected.value(key)?.div(premium.projected.value(key) ?? 1);
    const odd = ratio && !weight?.value.isZero() && (ratio.lt(LOWEST_LIKELY) || ratio.gt(HIGHEST_LIKELY));
    return odd ? `${formatValue(ratio, RATIO, "minus")} in ${key}${name && ` (${name})`}` : [];
  });
  const { place } = located(config.losses ?? config.data ?? config);
  if (ratios.length && !years.length) diagnostics.report("loss-ratio-unlikely", { ratios }, place);
  return !years.length;
}
