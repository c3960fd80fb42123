/** Each year's premium and losses, brought to the period of the new rates. Werner and Modlin, Appendix A. */

import { development } from "../../actuarial/development/section.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Declaring, inputOr } from "../../filing/index.js";
import {
  AMOUNT,
  type Column,
  type Formula,
  inYears,
  number,
  percent,
  RATIO,
  type Scalar,
  when,
} from "../../sheet/index.js";
import { onLevel, startOfYear } from "../on-level/section.js";
import { paysInFull } from "../profit/index.js";
import type { Experience, Year } from "./experience.js";
import type { IndicationConfig } from "./schema.js";
import { dateInput, IN_YEARS, type Journey, POINT_IN_YEARS, trendColumns } from "./trending.js";

/** Policies are written evenly while the rates are in use, and each is earned evenly over its term. */
function futureDates(config: IndicationConfig, effective: Scalar, context: Declaring) {
  const { book } = context;
  const months = (key: "rates_in_effect_months" | "policy_term_months", label: string) =>
    inputOr(book, `indication.${key}`, label, AMOUNT, config[key], 12);
  const inUse = months("rates_in_effect_months", "Months that the rates will be in use");
  const term = context.resultOf(onLevel)?.months ?? months("policy_term_months", "Policy term in months");
  const date = (name: string, label: string, value: Formula) =>
    book.figure(`indication.${name}`, label, POINT_IN_YEARS, value);
  const start = inYears(effective).worded((name) => `${name(effective)} ${IN_YEARS}`);
  const from = date("effective_in_years", "Effective date, in years", start);
  const written = date("average_written_date", "Average written date of the new rates", from.plus(inUse.over(24)));
  const accident = date("average_accident_date", "Average accident date of the new rates", written.plus(term.over(24)));
  return { from, term, written, accident, figures: [effective, from, inUse, term, written, accident] };
}

export type Projection = ReturnType<typeof projectExperience>;

export function projectExperience(config: IndicationConfig, experience: Experience, context: Declaring) {
  const { book } = context;
  const { premiumTrend, lossTrend } = experience;
  const byPolicyYear = experience.period === "policy-year";
  const table = book.table<Year>("indication.years", {
    title: "Projected experience",
    key: ["year", byPolicyYear ? "Policy year" : "Year"],
    rows: experience.years,
    total: "Total",
  });
  table.notes.push(`Source: ${experience.source}.`);
  const given = (name: Exclude<keyof Year["values"], "year">, label: string) =>
    table.input(name, label, ({ values, place }) => values[name] && { value: values[name], place });
  const effective =
    config.effective && (premiumTrend || lossTrend) && dateInput(config.effective, "Effective date", context);
  const dates = effective && futureDates(config, effective, context);
  const midYear = startOfYear(table.key, experience.yearEnd).plus(0.5);
  const trended = (steps: Experience["lossTrend"], journey: (future: NonNullable<typeof dates>) => Journey) =>
    steps && dates && trendColumns(table, steps, journey(dates), context);

  table.panel("Premium");
  const earned = given("earned_premium", "Earned premium");
  const factor = context.resultOf(onLevel)?.factor;
  const levelled = factor && earned.times(table.column("on_level_factor", "On-level factor", factor));
  const current = levelled ? table.amount("current_premium", "Premium at current rates", levelled) : earned;
  const averagePremium = () => {
    const exposure = given("earned_exposure", "Earned exposure");
    return table.column("average_premium", "Average premium", current.over(exposure), {
      format: number(2),
      total: "same",
    });
  };
  const premiumSteps = trended(premiumTrend, ({ written, term }) => ({
    what: "premium",
    from: byPolicyYear ? midYear : midYear.minus(term.over(24)),
    to: written,
    averagePremium,
  }));
  const premium = table.amount("projected_premium", "Projected premium", current.times(premiumSteps?.factor ?? 1));

  table.panel("Losses");
  const developed = config.losses && context.resultOf(development)?.get(config.losses.value);
  const ultimate: Column = developed
    ? table.amount("ultimate_losses", "Ultimate losses", developed.ultimates.ultimate)
    : given("ultimate_losses", "Ultimate losses");
  const lossSteps = trended(lossTrend, ({ accident, term }) => ({
    what: "loss",
    from: byPolicyYear ? midYear.plus(term.over(24)) : midYear,
    to: accident,
  }));
  const label = "Factor for unallocated adjustment expense";
  const ulae = inputOr(book, "indication.ulae", label, number(3), config.ulae, 1);
  const losses = table.amount(
    "projected_losses",
    "Projected losses",
    ultimate.times(lossSteps?.factor ?? 1).times(ulae),
  );

  table.panel("Loss ratios");
  const counted = experience.years.some(({ values }) => values.claim_count);
  const reported = counted ? given("claim_count", "Claims") : undefined;
  const historical = table.ratio("historical_loss_ratio", "Ultimate losses to earned premium", ultimate, earned);
  const lossRatio = table.ratio("loss_ratio", "Projected loss ratio", losses, premium);
  const weight = config.weights
    ? table.input("weight", "Weight", ({ weight }) => weight, { format: percent(0), total: "sum" })
    : table.ratio("weight", "Weight", premium, premium.total());
  if (config.weights) {
    book.check({
      id: "indication.weights",
      title: "The years' weights add up to 100%",
      holds: paysInFull(weight.total()),
      otherwise: "fail",
      message: () => `The weights add up to ${weight.text("total")}.`,
    });
  }
  // With selected weights the ratio of the totals is not the one used, so the working is printed beside it.
  const inUse = config.weights
    ? table.column("weighted_loss_ratio", "Weighted loss ratio", lossRatio.times(weight), {
        format: RATIO,
        total: "sum",
      })
    : lossRatio;
  const unweighted = reported && experience.years.some((year) => year.weight?.value.isZero());
  const claims = unweighted
    ? table.amount(
        "claims_counted",
        "Claims counted",
        when(weight.above(0), reported, 0).worded((name) => `${name(reported)}, where ${name(weight)} is above 0`),
      )
    : reported;
  const weighted = inUse.total();
  return { table, dates, premiumSteps, lossSteps, ulae, current, ultimate, claims, historical, lossRatio, weighted };
}

const [LOWEST_LIKELY, HIGHEST_LIKELY] = [0.02, 10];

/** Premium in thousands beside losses in dollars, or a year whose losses are missing, still gives a number. */
export function warnOfLossRatios({ table, lossRatio }: Projection, place: Place, diagnostics: Diagnostics): void {
  const odd = table.rows.filter(({ key, weight }) => {
    const ratio = lossRatio.value(key);
    return ratio && !weight?.value.isZero() && (ratio.lt(LOWEST_LIKELY) || ratio.gt(HIGHEST_LIKELY));
  });
  const ratios = odd.map(({ key }) => `${lossRatio.text(key)} in ${key}`);
  if (odd.length) diagnostics.report("loss-ratio-unlikely", { ratios }, place);
}
