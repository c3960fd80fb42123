/** What the wording of a revision branches on. */
import { monthsText, sharedMonths } from "../../actuarial/periods.js";
import type { Declaring } from "../../filing/index.js";
import { latestMonths } from "../experience/portions.js";
import { crossedIn } from "./by-class.js";
import type { History } from "./history.js";
import { historyVariesByState, projectsByOneHistory } from "./history-input.js";
import type { RevisionData } from "./input.js";
import type { Lifetime } from "./lifetime.js";
import { MODEL } from "./rate-stability.js";
import { isRateStability } from "./rate-stability-input.js";
import type { View } from "./view.js";

/** Where to find the change of each state that asks for its own. */
function ownIncreases({ states, inState }: Declaring) {
  return states
    .map(inState)
    .filter((state) => state.changes("revision.increase") || state.changes("revision.phases"))
    .map(({ name, addressOf, changes }) => ({
      name,
      address: addressOf("revision.increase"),
      ownSteps: changes("revision.phases"),
    }));
}

const COMPARED = ["increase", "phases", "effective", "history"];

const spoken = (name: string) => name.replaceAll("_", " ");

export function factsOf(
  { config, classes, records }: RevisionData,
  { timeline, request, study, future, withChange, restated }: Lifetime,
  { history, states }: { history: History | undefined; states: readonly View[] },
  context: Declaring,
) {
  const { actualYears, projectedYears, effective, covered } = timeline;
  const change = request.increase.value;
  const estimated = timeline
    .of("past")
    .filter(({ actual, split }) => !actual && !split)
    .map(({ months }) => monthsText(months));
  const lastMonths = sharedMonths(covered, { start: covered.end - (covered.end % 12), end: covered.end });
  const [own] = context.states.length === 1 ? states : [];
  const crossed = crossedIn(request) !== undefined;
  return {
    effective,
    direction: change?.isZero() ? "none" : change?.isNegative() ? "decrease" : "increase",
    apart: ownIncreases(context),
    statesDiffer:
      (context.states.length > 1 && historyVariesByState(config)) ||
      context.states.some((code) => COMPARED.some((key) => context.inState(code).changes(`revision.${key}`))),
    severalStates: context.states.length > 1,
    lastFiling: config.last_filing?.value ?? null,
    first: String(actualYears[0]),
    lastActual: String(actualYears.at(-1)),
    last: String(projectedYears.at(-1)),
    covered: monthsText(covered),
    base: monthsText(latestMonths(timeline)),
    partYear: covered.end % 12 ? monthsText(lastMonths) : null,
    estimated: estimated.length ? estimated : null,
    splitYear: timeline.isSplit ? effective.slice(0, 4) : null,
    phased: (config.phases?.length ?? 0) > 1,
    onAnniversary: request.takesEffect === "on-anniversary",
    projected: config.projection !== undefined,
    withChange: withChange !== undefined,
    restated,
    yearlyRates: future.rates !== undefined,
    shockLapse: config.shock_lapse?.value.isZero() === false,
    adverseSelection: config.adverse_selection?.value.isZero() === false,
    history: history ? "given" : config.history ? "none" : null,
    historyByClass: Boolean(history?.classes.length),
    historyByState: historyVariesByState(config),
    oneHistory: projectsByOneHistory({ config, records }),
    variesBy: request.byClass?.names.map(spoken) ?? null,
    classes: classes.map((name) => ({ name: spoken(name), id: `revision.by.${name}`, isState: name === "state" })),
    crossed,
    nationwide: classes.includes("state"),
    state: own ? { name: own.lifetime.name, ...addressesOf(own, classes, crossed) } : null,
    florida: context.states.includes("FL"),
    disclose: config.disclose_largest_increase?.value ?? false,
    atInterest: study.sources.atInterest,
    stability: isRateStability(config) && {
      citation: MODEL,
      ownRate: config.valuation_interest !== undefined,
      original: config.original_loss_ratio !== undefined,
      exceptional: config.exceptional?.value ?? false,
    },
  };
}

function addressesOf({ lifetime: { address } }: View, classes: readonly string[], crossed: boolean) {
  return {
    exhibit: address,
    summary: `${address}.summary`,
    byClass: crossed
      ? [`${address}.by_class`]
      : classes.filter((name) => name !== "state").map((name) => `${address}.by.${name}`),
    window: `${address}.window`,
    futureBefore: `${address}.before.future_loss_ratio`,
    futureAfter: `${address}.after.future_loss_ratio`,
    lifetimeBefore: `${address}.before.lifetime_loss_ratio`,
    lifetimeAfter: `${address}.after.lifetime_loss_ratio`,
  };
}
