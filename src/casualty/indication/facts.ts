/** What the indication's templates may branch on: which methods were used, and where their figures and exhibits are. */

import { adjustmentWords, methodWords, valuationWords } from "../../actuarial/development/exhibits.js";
import { averageWords } from "../../actuarial/development/rule.js";
import { type DevelopedClass, type Development, development } from "../../actuarial/development/section.js";
import { DECEMBER, monthName } from "../../actuarial/periods.js";
import { stateName } from "../../data/values/state.js";

import { isFiled } from "../../diagnostics/filed.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { type Declaring, Given } from "../../filing/index.js";
import type { Facts, Scalar } from "../../sheet/index.js";
import { paidSeverity } from "../paid-severity/section.js";
import { trend } from "../trend/section.js";
import { widerOf } from "./credibility.js";
import { EXPENSE_MODELS } from "./expenses.js";
import { isPerExposure } from "./experience.js";
import { costOf, type Projection } from "./projection.js";
import type { TrendSteps } from "./schema.js";
import type { Indicated } from "./segment.js";
import type { Total } from "./total.js";
import { componentsOf, fitFor, type Trended } from "./trending.js";

const addressOf = (scalar: Scalar | undefined) => scalar?.address ?? null;

function stepFacts(steps: TrendSteps | undefined, trended: Trended | undefined): Facts | null {
  if (!steps || !trended) return null;
  const parts = ([frequency, severity]: readonly Scalar[] = []) =>
    frequency ? { frequency: frequency.address, severity: addressOf(severity) } : null;
  return {
    current: addressOf(trended.current?.rate),
    currentParts: parts(trended.current?.components),
    projected: trended.projected.rate.address,
    projectedParts: parts(trended.projected.components),
    averagePremium: addressOf(trended.average),
    asOf: steps.as_of?.value ?? null,
  };
}

/** The steps of trend that are taken from a fit. */
export function fitsUsed(what: "premium" | "loss", { projection, scope }: Indicated) {
  if (!projection) return [];
  const { experience, classes } = projection.past;
  const steps = what === "premium" ? experience.premiumTrend : experience.lossTrend;
  return (["current", "projected"] as const).flatMap((name) =>
    componentsOf(steps?.[name]).flatMap(({ of = what, rate }) => {
      if (rate instanceof Given) return [];
      const step = steps?.as_of ? `${name === "current" ? "first" : "second"} step of ${of} trend` : `${of} trend`;
      return { step, ...fitFor(rate, classes, scope) };
    }),
  );
}

/** The figures that lead to the indication, in order. */
export function summaryOf({ cost, loads, expenses, credibility, result, proposed }: Indicated): string[] {
  const fixed = !expenses.fixed.value?.isZero();
  const { variable, profit } = expenses;
  const steps =
    result.method === "pure-premium"
      ? [
          [
            cost,
            credibility?.weight,
            ...(credibility?.other.kind === "cost" ? [credibility.other.cost] : []),
            credibility?.weighted,
          ],
          [...(loads?.figures ?? []), result.fixed, variable, profit, result.rate, result.current],
        ]
      : [
          [cost, ...(loads?.figures ?? []), ...(fixed ? [expenses.fixed] : [])],
          fixed && (result.model === "fixed_trended" || result.model === "fixed_unloaded") ? [expenses.fixedTrend] : [],
          [variable, profit, result.weighing?.own, credibility?.weight, result.weighing?.complement],
        ];
  return [...steps.flat(), result.change, proposed].flatMap((each) => each?.address ?? []);
}

/** `part` is the one class of the development that the indication uses, if it uses one. */
function developmentFacts(whole: Development, part?: DevelopedClass, several = false): Facts {
  const each = part ?? whole;
  const { rule, shape } = each;
  const combined = whole.parts.length > 0 && whole.config.class_factors?.value === "combined";
  const averaged = shape.ages.slice(0, -1).some((age) => (rule.choices.get(age)?.value ?? "average") === "average");
  return {
    id: each.id,
    exhibit: part?.exhibit ?? whole.id,
    several,
    narrowed: whole.narrowed,
    combinedOver: combined ? listed(whole.classes).replaceAll("_", " ") : null,
    tail: `${combined ? whole.id : each.id}.tail`,
    printed: !several && (!part || part.exhibit === part.id),
    caption: whole.caption,
    method: methodWords(each),
    average: averaged ? averageWords(rule.average) : null,
    ownChoices: [...rule.choices.values()].some(({ value }) => value !== "average"),
    valuedAt: valuationWords(shape),
    exclusions: rule.exclusions.length > 0,
    adjustments: adjustmentWords(each),
  };
}

function experienceFacts({ past: { experience, classes } }: Projection): Facts {
  return {
    first: String(experience.years[0]?.key),
    last: String(experience.latest),
    yearEnd: experience.yearEnd === DECEMBER ? null : monthName(experience.yearEnd),
    policyYears: experience.period === "policy-year",
    state: classes.state ? stateName(String(classes.state)) : null,
  };
}

function credibilityFacts({ credibility, config }: Indicated): Facts | null {
  if (!credibility) return null;
  const { count, other } = credibility;
  const wider = widerOf(config);
  return {
    squareRoot: Boolean(count),
    claims: addressOf(count?.claims),
    standard: addressOf(count?.standard),
    presentRates: other.kind === "present-rates",
    lastLoads: other.kind === "present-rates" ? addressOf(other.loads) : null,
    lossRatio: other.kind === "cost" && !wider && !isPerExposure(config),
    cost: other.kind === "cost" ? other.cost.address : null,
    wider: wider ? (wider === "countrywide" ? "all the states together" : "the other states") : null,
  };
}

/** What a memorandum says once, however many classes it has. `named` are the developments that any class draws on. */
export function commonFacts(parts: readonly Indicated[], named: readonly string[], context: Declaring): Facts {
  const dates = new Set(parts.map(({ config }) => config.effective?.value));
  const trends = [...(context.resultOf(trend)?.values() ?? [])];
  const developments = [...(context.resultOf(development)?.values() ?? [])];
  return {
    effective: dates.size === 1 ? ([...dates][0] ?? null) : null,
    developed: parts.some(({ projection }) => projection?.losses.developed),
    otherDevelopments: developments
      .filter(({ name }) => !named.includes(name) && !parts.some(({ config }) => config.losses?.value === name))
      .map((each) => developmentFacts(each)),
    fits: trends.filter(({ divided }) => !divided).map(({ id, caption }) => ({ id, caption })),
    classFits: trends.filter(({ divided, shown }) => divided && shown.length).map(({ id }) => id),
    paidSeverity: context.resultOf(paidSeverity) ?? null,
    checked: context.book.checks.size > 0,
    warned: context.diagnostics.all.some(isFiled),
  };
}

export function factsOf(part: Indicated): Facts {
  const { scope, config, projection, expenses, result, loads } = part;
  const { solved, items } = expenses;
  const { premium, losses } = projection ?? {};
  const experience = projection?.past.experience;
  const developed = losses?.developed;
  const anyFixed = !expenses.fixed.value?.isZero();
  const measure = costOf(config);
  const shown = [
    isPerExposure(config) ? "earned_exposure" : "projected_premium",
    "projected_losses",
    measure.id,
    "weight",
  ];
  return {
    id: scope.id,
    name: scope.name || null,
    perExposure: isPerExposure(config),
    measure: measure.words,
    cost: part.cost.address,
    change: addressOf(part.change),
    effective: config.effective?.value ?? null,
    proposed: Boolean(part.proposed),
    effect: addressOf(part.proposal?.effect),
    currentRate: result.method === "pure-premium" ? addressOf(result.current) : null,
    experience: projection ? experienceFacts(projection) : null,
    yearColumns: [...shown, ...(config.weights ? [`weighted_${measure.id}`] : [])].join(),
    premium: Boolean(premium),
    onLevel: premium?.history ? { id: premium.history.id, inForce: premium.history.inForce } : null,
    losses: developed
      ? developmentFacts(
          developed.whole,
          developed.parts.length === 1 ? developed.parts[0] : undefined,
          developed.parts.length > 1,
        )
      : null,
    large: losses?.large?.facts ?? null,
    catastrophesRemoved: losses?.catastrophes ?? false,
    benefits: losses?.benefits?.exhibit ?? null,
    premiumTrend: stepFacts(experience?.premiumTrend, premium?.steps),
    lossTrend: stepFacts(experience?.lossTrend, losses?.steps),
    fitsUsed: [...fitsUsed("premium", part), ...fitsUsed("loss", part)].map(({ step, series, exhibit, points }) => ({
      step,
      id: exhibit,
      caption: series.caption,
      points: String(points),
    })),
    ulae: config.ulae && losses ? { factor: losses.ulae.factor.address, exhibit: losses.ulae.exhibit } : null,
    weights: Boolean(config.weights),
    loads: loads?.facts ?? null,
    model:
      result.method === "loss-ratio"
        ? { key: result.model, label: EXPENSE_MODELS[result.model].label.toLowerCase() }
        : null,
    fixed: anyFixed,
    provisions: {
      fixed: expenses.fixed.address,
      fixedTrend: expenses.fixedTrend.address,
      variable: expenses.variable.address,
      profit: expenses.profit.address,
    },
    items: items ? { table: items.table.id, exhibit: items.exhibit, history: Boolean(items.history) } : null,
    summary: summaryOf(part),
    solved: solved
      ? { description: solved.description, exhibit: solved.exhibit, target: solved.targetReturn.address }
      : null,
    credibility: credibilityFacts(part),
    investmentIncome: Boolean(config.investment_income),
  };
}

export function totalFacts(total: Total): Facts {
  return {
    id: "indication",
    by: total.by,
    perExposure: total.perExposure,
    change: addressOf(total.change),
    proposed: Boolean(total.proposed),
    effect: addressOf(total.effect),
    tables: total.tables.map(({ id }) => id),
  };
}
