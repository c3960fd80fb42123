/** The indication of one class, or of the whole: its projection, provisions and method, and the change proposed. */

import { classCaption } from "../../actuarial/class-caption.js";
import type { Declaring, Given } from "../../filing/index.js";
import { type Decimal, dollars, type Formula, one, RATIO, type Scalar } from "../../sheet/index.js";
import { classAddress } from "../class-rows.js";
import { declareCashFlow } from "./cash-flow.js";
import { indicateChange } from "./change.js";
import { declareCredibility } from "./credibility.js";
import { checkProfitExpenses, declareExpenses } from "./expenses.js";
import { isPerExposure } from "./experience.js";
import { located } from "./keys.js";
import { declareLoads } from "./loads.js";
import { declareInForce } from "./policyholders.js";
import { checkProjection, costOf, latestOf, type Past, type Projection, projectExperience } from "./projection.js";
import { indicateRate } from "./pure-premium.js";
import { complementStates, type Plan, type Segment } from "./reading.js";
import { type Scope, scopesIn } from "./scope.js";

const HEADLINE = { headline: true };
/** A proposal that is the indication as printed does not exceed it. */
export const PROPOSAL_ROUNDING = 0.0005;

/** A number that the filing gives, as a result that is reported with the others. */
function asGiven(given: Given<Decimal>, name: string, label: string, scope: Scope) {
  const input = scope.input(given, label, RATIO);
  return scope.figure(name, label, input.format, input.worded("as given in the filing"), HEADLINE);
}

function propose(given: Given<Decimal>, change: Scalar, projection: Projection | undefined, scope: Scope) {
  const proposed = asGiven(given, "proposed", "Proposed rate change", scope);
  const left = one.plus(change).over(one.plus(proposed)).minus(1);
  const residual = scope.figure("residual", "Change still indicated after the proposed one", RATIO, left);
  const label = `Effect on the premium of ${projection?.past.experience.latest} at current rates`;
  const effect =
    projection?.premium &&
    scope.figure("premium_effect", label, dollars(), proposed.times(latestOf(projection.premium.current)));
  scope.book.check({
    id: `${scope.id}.proposed`,
    title: scope.caption("The proposed change does not exceed the indicated change"),
    holds: proposed.atMost(change.plus(PROPOSAL_ROUNDING)),
    otherwise: "warn",
    message: (held) =>
      scope.caption(
        `The proposed change of ${proposed.text} ${held ? "is not above" : "is above"} the indicated ${change.text}.`,
      ),
  });
  return { proposed, effect, figures: [proposed, residual, ...(effect ? [effect] : [])] };
}

export type Indicated = NonNullable<ReturnType<typeof indicate>>;

function indicate(segment: Segment, projection: Projection | undefined, states: readonly Projection[], scope: Scope) {
  const { config, classes } = segment;
  const expenses = declareExpenses(config, segment.items, scope);
  if (!expenses) return undefined;
  const measure = costOf(config);
  const label = isPerExposure(config) ? "Projected pure premium" : "Projected loss ratio at current rates";
  const cost = config.loss_ratio
    ? asGiven(config.loss_ratio, measure.id, label, scope)
    : scope.figure(measure.id, label, measure.format, projection?.weighted as Formula, HEADLINE);
  const credibility = declareCredibility(config, projection, cost, states, scope);
  const loads = declareLoads(segment, projection, credibility?.weighted ?? cost, scope);
  const provisions = { cost, credibility, loads, expenses };
  const result = isPerExposure(config)
    ? indicateRate(provisions, projection as Projection, scope)
    : indicateChange(config.model?.value ?? "fixed_trended", provisions, scope);
  const { change, fixedAfter } = result;
  checkProfitExpenses(expenses, result.method === "loss-ratio" ? expenses.fixed : fixedAfter, scope);
  const proposal = config.proposed && change && propose(config.proposed, change, projection, scope);
  // One small class may well have had no losses, and its loss ratio has drawn a warning.
  if (change?.value?.lte(-1) && !Object.keys(classes).length) {
    return void scope.diagnostics.report("indication-no-premium", { change: change.text }, located(config).place);
  }
  const paid = { expenses: expenses.variable.plus(fixedAfter), profit: expenses.profit };
  const cashFlow = config.investment_income && declareCashFlow(config.investment_income, paid, scope);
  const proposed = proposal?.proposed;
  const inForce = segment.inForce && declareInForce(segment.inForce, proposed ?? (change as Scalar), scope);
  return { ...provisions, scope, config, classes, projection, result, change, proposal, proposed, cashFlow, inForce };
}

/**
 * Indicates some of a plan's segments. `alone` says that there is to be one indication, which takes the plain
 * addresses. It gives nothing after an error.
 */
export function indicateAll(plan: Plan, segments: readonly Segment[], alone: boolean, context: Declaring) {
  const scopeAt = scopesIn(context);
  const scopes = segments.map(({ classes }) =>
    alone
      ? scopeAt("indication", "", true)
      : scopeAt(classAddress("indication", classes), classCaption(classes, context.states), true),
  );
  const projections = new Map<Past, Projection>();
  const project = (past: Past, scope: Scope) => {
    const errors = scope.diagnostics.errorCount;
    const projection = projectExperience(past, scope);
    projections.set(past, projection);
    return scope.diagnostics.errorCount === errors && checkProjection(projection, scope);
  };
  const sound = segments.map(({ past }, i) => !past || project(past, scopes[i] as Scope));
  for (const past of segments.flatMap((segment) => complementStates(segment, plan.pasts))) {
    const { classes } = past;
    if (!projections.has(past))
      sound.push(project(past, scopeAt(classAddress("indication", classes), classCaption(classes), false)));
  }
  if (!sound.every(Boolean)) return undefined;
  const all = segments.map((segment, i) => {
    const states = complementStates(segment, plan.pasts).map((past) => projections.get(past) as Projection);
    return indicate(segment, segment.past && projections.get(segment.past), states, scopes[i] as Scope);
  });
  return all.every((each) => each !== undefined) ? all : undefined;
}
