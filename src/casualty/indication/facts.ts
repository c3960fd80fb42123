/** What the indication's templates may branch on: which methods were used, and where their exhibits are. */

import { adjustmentWords, valuationWords } from "../../actuarial/development/exhibits.js";
import { averageWords } from "../../actuarial/development/rule.js";
import { type Development, development } from "../../actuarial/development/section.js";
import { DECEMBER, monthName } from "../../actuarial/periods.js";
import { type Declaring, Given } from "../../filing/index.js";
import type { Facts } from "../../sheet/index.js";
import { paidSeverity } from "../paid-severity/section.js";
import { trend } from "../trend/section.js";
import { EXPENSE_MODELS, type Expenses } from "./expenses.js";
import type { Experience } from "./experience.js";
import type { IndicationConfig, Model, TrendRate, TrendSteps } from "./schema.js";

function stepFacts(what: string, steps: TrendSteps | undefined): Facts | null {
  if (!steps) return null;
  const address = (rate: TrendRate | undefined, name: string) =>
    rate ? (rate instanceof Given ? rate.path : `indication.${what}_trend.${name}`) : null;
  return {
    current: address(steps.current, "current"),
    projected: address(steps.projected, "projected"),
    averagePremium: steps.current_average_premium?.path ?? null,
    asOf: steps.as_of?.value ?? null,
  };
}

/** The steps of trend that are taken from a fit. */
function fitsUsed(what: string, steps: TrendSteps | undefined, context: Declaring): Facts[] {
  return (["current", "projected"] as const).flatMap((name) => {
    const rate = steps?.[name];
    const series = rate && !(rate instanceof Given) && context.resultOf(trend)?.get(rate.fit.value);
    if (!series) return [];
    const step = steps?.as_of ? `${name === "current" ? "first" : "second"} step of ${what} trend` : `${what} trend`;
    return { step, id: series.id, caption: series.caption, points: String(rate.points?.value ?? series.widest) };
  });
}

/** The figures that lead to the indicated change, in order. */
function summaryOf({ credibility, proposed }: IndicationConfig, fixed: boolean, model: Model): string[] {
  const trended = fixed && (model === "fixed_trended" || model === "fixed_unloaded");
  return [
    "loss_ratio",
    ...(fixed ? ["expenses.fixed"] : []),
    ...(trended ? ["expenses.fixed_trend_factor"] : []),
    "expenses.variable",
    "expenses.profit",
    ...(credibility ? ["experience_change", "credibility", "complement"] : []),
    "change",
    ...(proposed ? ["proposed"] : []),
  ].map((name) => `indication.${name}`);
}

function developmentFacts(each: Development): Facts {
  const { id, caption, rule, shape } = each;
  const averaged = shape.ages.slice(0, -1).some((age) => (rule.choices.get(age)?.value ?? "average") === "average");
  return {
    id,
    caption,
    average: averaged ? averageWords(rule.average) : null,
    ownChoices: [...rule.choices.values()].some(({ value }) => value !== "average"),
    valuedAt: valuationWords(shape),
    exclusions: rule.exclusions.length > 0,
    adjustments: adjustmentWords(each),
  };
}

export function factsOf(
  config: IndicationConfig,
  experience: Experience | undefined,
  { solved, fixed }: Expenses,
  model: Model,
  context: Declaring,
): Facts {
  const developments = [...(context.resultOf(development)?.values() ?? [])];
  const used = developments.find(({ name }) => name === config.losses?.value);
  const { credibility } = config;
  const anyFixed = !fixed.value?.isZero();
  return {
    effective: config.effective?.value ?? null,
    proposed: Boolean(config.proposed),
    experience: experience
      ? {
          first: String(experience.years[0]?.key),
          last: String(experience.years.at(-1)?.key),
          yearEnd: experience.yearEnd === DECEMBER ? null : monthName(experience.yearEnd),
          policyYears: experience.period === "policy-year",
        }
      : null,
    onLevel: context.has("on_level"),
    losses: used ? developmentFacts(used) : null,
    otherDevelopments: developments.filter((each) => each !== used).map(developmentFacts),
    premiumTrend: stepFacts("premium", experience?.premiumTrend),
    lossTrend: stepFacts("loss", experience?.lossTrend),
    fits: [...(context.resultOf(trend)?.values() ?? [])].map(({ id, caption }) => ({ id, caption })),
    fitsUsed: [
      ...fitsUsed("premium", experience?.premiumTrend, context),
      ...fitsUsed("loss", experience?.lossTrend, context),
    ],
    paidSeverity: context.resultOf(paidSeverity) ?? null,
    ulae: Boolean(config.ulae),
    weights: Boolean(config.weights),
    model: { key: model, label: EXPENSE_MODELS[model].label.toLowerCase() },
    fixed: anyFixed,
    items: Boolean(config.expenses.items),
    summary: summaryOf(config, anyFixed, model),
    solved: solved
      ? { description: solved.description, exhibit: solved.exhibit, target: solved.targetReturn.address }
      : null,
    credibility: credibility
      ? {
          squareRoot: !credibility.weight,
          presentRates: "last_effective" in credibility.complement,
          lossRatio: "loss_ratio" in credibility.complement,
        }
      : null,
    checked: context.book.checks.size > 0 || Boolean(config.investment_income),
    investmentIncome: Boolean(config.investment_income),
  };
}
