/** `revision`: a rate change on a form in force, with its future and lifetime loss ratios. */
import { classesUsedBy } from "../../actuarial/classes.js";
import { type Declaring, section } from "../../filing/index.js";
import { RATIO } from "../../sheet/index.js";
import { experience } from "../experience/section.js";
import { declareAveragePremium } from "./average-premium.js";
import { declareByClass } from "./by-class.js";
import { type Cell, cellsOf, isIn, namedClasses, plansAmong, WHOLE } from "./cells.js";
import { declareClassYears } from "./class-years.js";
import { revisionExhibits } from "./exhibits.js";
import { factsOf } from "./facts.js";
import { Flows } from "./flows.js";
import { declareOwnFuture, FutureTables } from "./future.js";
import { declareHistory } from "./history.js";
import { historyVariesByState } from "./history-input.js";
import { declareInForce, withChanges } from "./in-force.js";
import { type RevisionData, readRevision } from "./input.js";
import type { Lifetime } from "./lifetime.js";
import { declareProjectedFuture } from "./projection.js";
import { declareRateStability } from "./rate-stability.js";
import { isRateStability } from "./rate-stability-input.js";
import { declareRates } from "./rates.js";
import { declareRequest } from "./request.js";
import { changesAsked } from "./request-input.js";
import { declareRestatement } from "./restatement.js";
import { schema } from "./schema.js";
import { warnOfNegativeLayer, warnOfShortFuture } from "./soundness.js";
import { declareStateLevels } from "./state-levels.js";
import { type Period, Timeline } from "./timeline.js";
import { captionFor, declareView, stateLifetime } from "./view.js";
import { warnOfAmounts } from "./warnings.js";

type Past = NonNullable<ReturnType<typeof experience.declare>>;

/** From the inputs to each cell's amounts in each period, with the request that changes them. */
function declareLifetime(data: RevisionData, { study, pooling, ...past }: Past, context: Declaring) {
  const { config, source, classes } = data;
  const cells = classes.length
    ? cellsOf(
        data.cells.map((cell) => pooling(cell.classes)),
        classes,
      )
    : [WHOLE];
  const division = { classes, cells };
  const timeline = new Timeline(context.book, config.effective.value, study.covered, source.years.at(-1) ?? 0);
  const inForce = data.inForce && declareInForce(data.inForce, context);
  const population = [...cells, ...(inForce?.rows ?? [])].map((row) => row.classes);
  const history = declareHistory(config, timeline, population, context.states);
  const portions = past.portions(classes);

  const tables = (id: string, title: string, sheet: string, years = source.years) =>
    new FutureTables(timeline, division, { id: `revision.${id}`, title, sheet, years });
  const from = study.covered.end % 12 ? "the latest twelve months" : "the last year";
  const future =
    "rows" in source
      ? declareOwnFuture(
          tables("future", "Projection supplied with the filing", "Future by class"),
          source.rows,
          classes,
          pooling,
        )
      : declareProjectedFuture(
          { ...division, study, portions, history },
          tables("future", `Projection from ${from} of experience`, "Future by class"),
          source.projection,
        );
  const ahead = [...new Set(timeline.of("future").map(({ year }) => year))];
  const withChange =
    data.withChange &&
    declareOwnFuture(
      tables(
        "future_with_change",
        "Projection with the change, supplied with the filing",
        "With change by class",
        ahead,
      ),
      data.withChange,
      classes,
      pooling,
    );

  const restated = config.restate?.value ?? false;
  const flows: Flows = new Flows({
    ...division,
    study,
    portions,
    timeline,
    future,
    withChange,
    history,
    restated,
    request: () => request,
  });
  if (restated && flows.table) flows.column("initial_premium");
  const firstFuture = timeline.of("future")[0] as Period;
  const weightOf =
    inForce?.premiumOf ??
    ((group: Cell) => flows.inPeriod("earned_premium", firstFuture, (cell) => isIn(cell.classes, group)));
  const request = declareRequest(config, timeline, {
    population: [...population, ...(data.rates?.rows ?? []).map((row) => row.classes)],
    states: context.states,
    weightLabel: inForce ? "Premium in force" : `Premium, ${firstFuture.label ?? firstFuture.year}`,
    weightOf,
  });
  const caption = classes.includes("state") ? captionFor("Nationwide") : (text: string) => text;
  const scope = { address: "revision", name: "Nationwide", state: undefined, caption, detail: false };
  const lifetime: Lifetime = { ...scope, study, timeline, flows, future, withChange, request, restated, weightOf };
  return { lifetime, history, cells, portions, inForce: inForce && withChanges(inForce, request, history) };
}

export const revision = section({
  key: "revision",
  needs: [experience],
  schema,
  classes: namedClasses,
  differsFor: ({ config }) =>
    historyVariesByState(config) || changesAsked(config).flatMap(classesUsedBy).includes("state"),
  read: readRevision,

  declare(data, context) {
    const { config, source } = data;
    const { book, diagnostics, header } = context;
    const past = context.resultOf(experience);
    if (!past) return undefined;
    const { lifetime, history, cells, portions, inForce } = declareLifetime(data, past, context);
    const { timeline, request } = lifetime;
    const inFlorida = context.states.includes("FL");
    const nation = declareView(lifetime, inFlorida);
    const { years, values, expected } = nation;
    const states = new Map(
      context.states
        .filter((code) => cells.some(({ classes }) => classes.state === code))
        .map((code) => [code, declareView(stateLifetime(lifetime, code, context.states.length === 1), inFlorida)]),
    );
    const byClass = declareByClass(nation, [...states.values()]);
    const plans = header.form?.coverage?.value === "medicare-supplement" ? plansAmong(data.classes) : [];
    const byYear = declareClassYears([nation, ...states.values()], cells, plans);
    const stability = isRateStability(config) ? declareRateStability(lifetime, config, years, values) : undefined;
    const restatement = history && declareRestatement(nation, history);
    const levels = declareStateLevels(lifetime.study, portions, cells);

    const average = declareAveragePremium(context, inForce, request);
    const last = timeline.periods.at(-1)?.key ?? "future";
    const lastShare = book.figure(
      "revision.last_year_share",
      "Final projected year's share of future claims",
      RATIO,
      values.claims.at(last).over(values.claims.at("future")),
    );
    const futureShort = warnOfShortFuture(lastShare, source, diagnostics);
    warnOfAmounts(data, { ...nation, history, cells, portions, totals: past.totals }, context);
    if (stability) warnOfNegativeLayer(stability, config.test?.place, diagnostics);
    if (stability?.largest.value === null)
      diagnostics.report("no-premium-passes", { where: "the rate stability test" }, config.test?.place);

    const facts = {
      ...factsOf(data, lifetime, { history, states: [...states.values()] }, context),
      pastShort: data.pastShort,
      futureShort,
      stateLevels: levels !== undefined,
      planYears: plans.length > 0,
    };
    const premiums = [average.current, average.revised].filter((figure) => figure !== undefined);
    revisionExhibits(nation, {
      states: [...states.values()],
      byClass,
      byYear,
      history,
      restatement,
      levels,
      stability,
      premiums,
      lastShare,
      facts,
    });
    if (data.rates) declareRates(data.rates, config, request, context);
    return {
      config,
      timeline,
      request,
      history,
      restatement,
      lifetime,
      years,
      values,
      expected,
      stability,
      tests: { ...nation.tests, ...stability?.tests },
      states,
      inForce,
      average,
      byClass,
      plans,
      disclose: facts.disclose,
      facts,
    };
  },
});

export type Revision = NonNullable<ReturnType<typeof revision.declare>>;
