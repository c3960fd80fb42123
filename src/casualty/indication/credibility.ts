/**
 * Classical credibility by the square-root rule, against a given change, another loss ratio or trended present rates.
 * Werner and Modlin, Basic Ratemaking, chapter 12.
 */
import { blended, squareRootCredibility } from "../../actuarial/credibility.js";
import { type Declaring, Given, type Reading } from "../../filing/index.js";
import { AMOUNT, type Decimal, type Formula, inYears, number, one, RATIO, type Scalar } from "../../sheet/index.js";
import { keysOf } from "./keys.js";
import type { Projection } from "./projection.js";
import type { CredibilityConfig, IndicationConfig } from "./schema.js";
import { dateInput } from "./trending.js";

/** More likely a loss ratio than a rate change. */
const LARGE_COMPLEMENT = 0.5;

export function checkCredibility(config: IndicationConfig, { diagnostics }: Reading): void {
  const { credibility, effective } = config;
  if (!credibility) return;
  const keys = keysOf(credibility, diagnostics);
  keys.exclude("weight", ["full_standard", "claims"], "The weight takes the place of the square-root rule. Keep one.");
  if (!credibility.weight) {
    keys.need("full_standard", "It is the number of claims for full credibility, unless weight is given.");
    if (!config.data) keys.need("claims", "With no data, there is nothing to count them from.");
  }
  const { complement } = credibility;
  if (complement instanceof Given && complement.value.gte(LARGE_COMPLEMENT)) {
    diagnostics.report("complement-large", { text: complement.text }, complement.place);
  }
  if (!("last_effective" in complement)) return;
  const last = complement.last_effective;
  if (!config.data) diagnostics.report("complement-untrended", {}, last.place);
  else keysOf(config, diagnostics).need("loss_trend", "Present rates are trended at it for the complement.");
  if (effective && last.value >= effective.value) diagnostics.report("complement-date", {}, last.place);
}

function weightOf(config: CredibilityConfig, projection: Projection | undefined, { book }: Declaring) {
  const { weight, full_standard: full, claims: given } = config;
  if (weight) {
    const selected = book.input(weight.path, "Selected credibility", RATIO, weight);
    return { formula: selected, figures: [selected] };
  }
  const counted = projection?.claims?.total() as Formula;
  const claims = given
    ? book.input(given.path, "Number of claims", AMOUNT, given)
    : book.figure("indication.credibility.claims", "Number of claims", AMOUNT, counted);
  if (!full) throw new Error("Credibility is used without having been checked");
  const standard = book.input(full.path, "Claims for full credibility", AMOUNT, full);
  return {
    formula: squareRootCredibility(claims, standard).worded(
      (name) => `√[${name(claims)} / ${name(standard)}], at most 1`,
    ),
    figures: [claims, standard],
  };
}

/** A model's change at a loss ratio. */
type ChangeAt = (lossRatio: Formula) => Formula;

/** `under` is there if the complement differs with the expense model. */
type Complement = { figures: Scalar[] } & ({ formula: Formula } | { under(model: ChangeAt): Formula });

function complementOf(
  { complement }: CredibilityConfig,
  projection: Projection | undefined,
  context: Declaring,
): Complement {
  const { book } = context;
  const change = (given: Given<Decimal>, label: string) => book.input(given.path, label, RATIO, given);
  if (complement instanceof Given) {
    const selected = change(complement, "Selected complement");
    return { formula: selected, figures: [selected] };
  }
  if ("loss_ratio" in complement) {
    const lossRatio = change(complement.loss_ratio, "Loss ratio of the complement");
    return { under: (model) => model(lossRatio), figures: [lossRatio] };
  }
  const { dates, lossSteps, premiumSteps } = projection ?? {};
  if (!dates || !lossSteps) throw new Error("Present rates are trended without a loss trend");
  const indicated = change(complement.last_indicated, "Change indicated by the last review");
  const taken = change(complement.last_taken, "Change made after the last review");
  const last = dateInput(complement.last_effective, "Effective date of the last review", context);
  const since = dates.from.minus(inYears(last)).worded((name) => `years from ${name(last)} to the effective date`);
  const years = book.figure("indication.credibility.years", "Years since the last review", number(3), since);
  const growth = one.plus(lossSteps.projected).over(premiumSteps ? one.plus(premiumSteps.projected) : 1);
  const net = book.figure("indication.credibility.net_trend", "Net annual trend", RATIO, growth.minus(1));
  const formula = one.plus(indicated).over(one.plus(taken)).times(one.plus(net).toThe(years)).minus(1);
  return { formula, figures: [indicated, taken, last, years, net] };
}

export function declareCredibility(
  config: CredibilityConfig,
  projection: Projection | undefined,
  selected: ChangeAt,
  context: Declaring,
) {
  const { book } = context;
  const [own, other] = [weightOf(config, projection, context), complementOf(config, projection, context)];
  const weight = book.figure("indication.credibility", "Credibility", RATIO, own.formula);
  const value = "under" in other ? other.under(selected) : other.formula;
  const complement = book.figure("indication.complement", "Complement of credibility", RATIO, value);
  return {
    /** `model` is given for a change under another model than the selected one. */
    weigh: (change: Formula, model?: ChangeAt) =>
      blended(weight, change, model && "under" in other ? other.under(model) : complement),
    figures: [...own.figures, weight, ...other.figures, complement],
  };
}
