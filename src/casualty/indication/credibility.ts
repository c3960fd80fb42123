/**
 * Classical credibility by the square-root rule. Werner and Modlin, Basic Ratemaking, chapter 12. The complement is a
 * cost (a loss ratio or a pure premium, given or countrywide), or a rate change (given, or trended present rates).
 */

import { classCaption } from "../../actuarial/class-caption.js";
import { blended, squareRootCredibility } from "../../actuarial/credibility.js";
import { Given } from "../../filing/index.js";
import {
  AMOUNT,
  type Decimal,
  type Formula,
  inYears,
  number,
  one,
  RATIO,
  type Scalar,
  type Table,
} from "../../sheet/index.js";
import { declareWider } from "./countrywide.js";
import { isPerExposure } from "./experience.js";
import { keysOf, located } from "./keys.js";
import { costOf, PER_EXPOSURE, type Projection } from "./projection.js";
import type { CredibilityConfig, IndicationConfig, Wider } from "./schema.js";
import type { Scope } from "./scope.js";
import type { ClassReading } from "./support-rows.js";
import { dateInput } from "./trending.js";

/** More likely a loss ratio than a rate change. */
const LARGE_COMPLEMENT = 0.5;

/** Which states' experience is the complement, if any. */
export function widerOf({ credibility }: IndicationConfig): Wider | undefined {
  const complement = credibility?.complement;
  return complement instanceof Given && typeof complement.value === "string" ? complement.value : undefined;
}

export function checkCredibility(config: IndicationConfig, context: ClassReading): void {
  const { diagnostics } = context;
  const { credibility, effective } = config;
  if (!credibility) return;
  const keys = keysOf(credibility, diagnostics);
  keys.exclude("weight", ["full_standard", "claims"], "The weight takes the place of the square-root rule. Keep one.");
  if (!credibility.weight) {
    keys.need("full_standard", "It is the number of claims for full credibility, unless weight is given.");
    if (!config.data) keys.need("claims", "With no data, there is nothing to count them from.");
  }
  if (credibility.claims && context.claims(credibility.claims))
    diagnostics.report("class-value-shared", { what: "number of claims" }, credibility.claims.place);
  const { complement } = credibility;
  const { place } = located(complement);
  if (widerOf(config)) {
    if (!context.cell.state) diagnostics.report("complement-no-states", { name: classCaption(context.cell) }, place);
    return;
  }
  const perExposure = isPerExposure(config);
  if (perExposure !== "pure_premium" in complement)
    return void diagnostics.report("complement-method", { perExposure }, place);
  if (complement instanceof Given) {
    if ((complement.value as Decimal).gte(LARGE_COMPLEMENT))
      diagnostics.report("complement-large", { text: complement.text }, place);
    if (config.loads) diagnostics.report("complement-before-loads", { text: complement.text }, place);
  }
  if (!("last_effective" in complement)) return;
  const last = complement.last_effective;
  if (config.loads && !complement.last_loads) diagnostics.report("complement-has-loads", {}, place);
  if (!config.data) diagnostics.report("complement-untrended", {}, last.place);
  else keysOf(config, diagnostics).need("loss_trend", "Present rates are trended at it for the complement.");
  if (effective && last.value >= effective.value) diagnostics.report("complement-date", {}, last.place);
}

function weightOf(config: CredibilityConfig, projection: Projection | undefined, scope: Scope) {
  const { weight, full_standard: full, claims: given } = config;
  if (weight) {
    const selected = scope.input(weight, "Selected credibility", RATIO);
    return { formula: selected, figures: [selected], count: undefined };
  }
  const claims = given
    ? scope.input(given, "Number of claims", AMOUNT)
    : scope.figure("credibility.claims", "Number of claims", AMOUNT, projection?.claims?.total() as Formula);
  if (!full) throw new Error("Credibility is used without having been checked");
  const standard = scope.input(full, "Claims for full credibility", AMOUNT);
  return {
    formula: squareRootCredibility(claims, standard).worded(
      (name) => `√[${name(claims)} / ${name(standard)}], at most 1`,
    ),
    figures: [claims, standard],
    count: { claims, standard },
  };
}

export type Complement = { readonly figures: readonly Scalar[]; readonly table?: Table } & (
  | { readonly kind: "cost"; readonly cost: Scalar }
  | { readonly kind: "change"; readonly change: Formula }
  /** `loads` are those that the last review provided for, where the filing gives them. */
  | { readonly kind: "present-rates"; readonly change: Formula; readonly loads: Scalar | undefined }
);

function complementOf(
  config: IndicationConfig,
  projection: Projection | undefined,
  states: readonly Projection[],
  scope: Scope,
): Complement {
  const { complement } = config.credibility as CredibilityConfig;
  const change = (given: Given<Decimal>, label: string) => scope.input(given, label, RATIO);
  const ofCost = (cost: Scalar) => ({ kind: "cost", cost, figures: [cost] }) as const;
  const wider = widerOf(config);
  if (wider) {
    const { cost, table } = declareWider(wider, projection as Projection, states, scope);
    if (!cost.value) scope.diagnostics.report("complement-no-states", { name: scope.name }, located(complement).place);
    return { ...ofCost(cost), table };
  }
  if (complement instanceof Given) {
    const selected = change(complement as Given<Decimal>, "Selected complement");
    return { kind: "change", change: selected, figures: [selected] };
  }
  if ("loss_ratio" in complement) return ofCost(change(complement.loss_ratio, "Loss ratio of the complement"));
  if ("pure_premium" in complement)
    return ofCost(scope.input(complement.pure_premium, "Pure premium of the complement", PER_EXPOSURE));

  const [dates, lossSteps, premiumSteps] = [projection?.dates, projection?.losses.steps, projection?.premium?.steps];
  if (!dates || !lossSteps) throw new Error("Present rates are trended without a loss trend");
  const indicated = change(complement.last_indicated, "Change indicated by the last review");
  const taken = change(complement.last_taken, "Change made after the last review");
  const last = dateInput(complement.last_effective, "Effective date of the last review", scope);
  const since = dates.from.minus(inYears(last)).worded((name) => `years from ${name(last)} to the effective date`);
  const years = scope.figure("credibility.years", "Years since the last review", number(3), since);
  const growth = one.plus(lossSteps.projected.rate).over(premiumSteps ? one.plus(premiumSteps.projected.rate) : 1);
  const net = scope.figure("credibility.net_trend", "Net annual trend", RATIO, growth.minus(1));
  const formula = one.plus(indicated).over(one.plus(taken)).times(one.plus(net).toThe(years)).minus(1);
  const loads = complement.last_loads && change(complement.last_loads, "Loads that the last review provided for");
  const figures = [indicated, taken, last, years, net, ...(loads ? [loads] : [])];
  return { kind: "present-rates", change: formula, loads, figures };
}

export type Credibility = NonNullable<ReturnType<typeof declareCredibility>>;

/** `states` are the projections that make up a countrywide complement. */
export function declareCredibility(
  config: IndicationConfig,
  projection: Projection | undefined,
  cost: Scalar,
  states: readonly Projection[],
  scope: Scope,
) {
  if (!config.credibility) return undefined;
  const own = weightOf(config.credibility, projection, scope);
  const other = complementOf(config, projection, states, scope);
  const weight = scope.figure("credibility", "Credibility", RATIO, own.formula);
  const { id, words, format } = costOf(config);
  const weighted =
    other.kind === "cost"
      ? scope.figure(`weighted_${id}`, `Credibility-weighted ${words}`, format, blended(weight, cost, other.cost))
      : undefined;
  const figures = [...own.figures, weight, ...other.figures, ...(weighted ? [weighted] : [])];
  return { weight, count: own.count, other, weighted, figures };
}
