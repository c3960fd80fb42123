/** `revision`: a rate change on a form in force, with its future and lifetime loss ratios. */
import type { Form } from "../../filing/form.js";
import { type Declaring, section, whereIs } from "../../filing/index.js";
import { type Book, dollars, type Input, one, RATIO } from "../../sheet/index.js";
import { checkInterest } from "../assumptions/soundness.js";
import { experience } from "../experience/section.js";
import { revisionExhibits } from "./exhibits.js";
import { declareExpected } from "./expected.js";
import { declareOwnFuture, declareProjectedFuture, futureHas, readFuture } from "./future.js";
import { checkHistory, declareHistory, declareRestatement } from "./history.js";
import type { MeasureId, Tested } from "./measures.js";
import { declareRateStability, MODEL } from "./rate-stability.js";
import { checkRateStability, isRateStability } from "./rate-stability-input.js";
import { checkRequest, declareRequest } from "./request.js";
import { type RevisionConfig, schema } from "./schema.js";
import { checkDates, signOfEarlierYears, warnOfJump, warnOfNegativeLayer, warnOfShortFuture } from "./soundness.js";
import { Timeline } from "./timeline.js";
import { declareValues, declareYears, type Lifetime } from "./years.js";

export function averagePremiumOf(book: Book, form: Form | undefined): Input | undefined {
  const given = form?.average_annual_premium;
  return given && book.input(given.path, "Average annual premium", dollars(2), given);
}

/** For the wording alone: where to find the change of each state that asks for its own. */
function ownIncreases({ states, inState }: Declaring) {
  return states
    .map(inState)
    .filter((state) => state.changes("revision.increase") || state.changes("revision.phases"))
    .map(({ name, addressOf }) => ({ name, address: addressOf("revision.increase") }));
}

function factsOf(config: RevisionConfig, { timeline, request, study, future }: Lifetime) {
  const { actualYears, projectedYears, effective } = timeline;
  const change = request.increase.value;
  const estimated = timeline
    .of("past")
    .filter(({ actual, split }) => !actual && !split)
    .map(({ year }) => String(year));
  return {
    effective,
    disclose: false,
    direction: change?.isZero() ? "none" : change?.isNegative() ? "decrease" : "increase",
    first: String(actualYears[0]),
    lastActual: String(actualYears.at(-1)),
    last: String(projectedYears.at(-1)),
    estimated: estimated.length ? estimated : null,
    splitYear: timeline.isSplit ? effective.slice(0, 4) : null,
    phased: (config.phases?.length ?? 0) > 1,
    onAnniversary: request.takesEffect === "on-anniversary",
    projected: config.projection !== undefined,
    yearlyRates: future.rates !== undefined,
    shockLapse: config.shock_lapse?.value.isZero() === false,
    adverseSelection: config.adverse_selection?.value.isZero() === false,
    history: config.history ? (Array.isArray(config.history) ? "given" : "none") : null,
    atInterest: study.sources.atInterest,
    stability: isRateStability(config) && {
      citation: MODEL,
      ownRate: config.valuation_interest !== undefined,
      original: config.original_loss_ratio !== undefined,
      exceptional: config.exceptional?.value ?? false,
    },
  };
}

export const revision = section({
  key: "revision",
  needs: [experience],
  schema,

  async read(config, context) {
    const { diagnostics, header } = context;
    const before = diagnostics.errorCount;
    checkRequest(config, diagnostics);
    checkHistory(config, diagnostics);
    const read = context.dataOf(experience);
    const past = read?.config.period.value === "calendar-year" ? read : undefined;
    if (!context.has("experience") || read !== past) {
      diagnostics.report("revision-experience", {}, (read?.config.period ?? whereIs(config)).place);
    }
    const lastActual = past?.years.at(-1);
    const source = await readFuture(config, lastActual, context);
    checkRateStability(config, header?.form, past && source && { records: past.records, source }, diagnostics);
    if (!past || !source || lastActual === undefined) return undefined;
    checkDates(config, lastActual, source, diagnostics);
    checkInterest(past.set, "calendar-year", { years: [], projected: source.years }, diagnostics);
    const earlier = signOfEarlierYears(config, header?.form, past);
    if (earlier) diagnostics.report("past-short", { first: past.years[0] ?? 0, sign: earlier.sign }, earlier.place);
    if (diagnostics.errorCount > before) return undefined;
    const hasExpected = futureHas(source, "expected_claims", []);
    return { config, source, hasExpected, pastShort: earlier !== undefined };
  },

  declare({ config, source, pastShort }, context) {
    const { book, diagnostics, header } = context;
    const past = context.resultOf(experience);
    if (!past) return undefined;
    const { study, totals } = past;
    const timeline = new Timeline(book, config.effective.value, study.years, source.years);
    const request = declareRequest(book, config, timeline);
    const history = declareHistory(book, config, timeline, request);
    const future =
      "rows" in source
        ? declareOwnFuture(book, source.years, source.rows)
        : declareProjectedFuture(study, totals, history, source.years, source.projection);
    const lifetime: Lifetime = { study, totals, timeline, future, request };
    const years = declareYears(lifetime);
    const values = declareValues(lifetime, years);
    const expected = declareExpected(lifetime, years, values);
    const stability = isRateStability(config) ? declareRateStability(lifetime, config, years, values) : undefined;
    const restatement = history && declareRestatement(study, totals, history, values);

    const average = averagePremiumOf(book, header.form);
    const averageAfter =
      average &&
      book.figure(
        "revision.after.average_premium",
        "Average annual premium with the change",
        dollars(2),
        average.times(one.plus(request.increase)),
      );
    const last = timeline.periods.at(-1)?.key ?? "future";
    const lastShare = book.figure(
      "revision.last_year_share",
      "Final projected year's share of future claims",
      RATIO,
      values.claims.at(last).over(values.claims.at("future")),
    );
    const futureShort = warnOfShortFuture(lastShare, source, diagnostics);
    if ("rows" in source) warnOfJump(lifetime, future, source.place, diagnostics);
    if (stability) warnOfNegativeLayer(stability, config.test?.place, diagnostics);
    if (stability?.largest.value === null)
      diagnostics.report("no-premium-passes", { where: "the rate stability test" }, config.test?.place);

    const facts = { ...factsOf(config, lifetime), apart: ownIncreases(context), pastShort, futureShort };
    revisionExhibits(lifetime, { years, values, history, restatement, expected, stability, facts });
    const { ratios, measures, shortfalls } = values;
    const tests: Partial<Record<MeasureId, Tested>> = {
      future: { ratio: ratios.future, measure: measures.future, shortfalls: shortfalls.future },
      lifetime: { ratio: ratios.lifetime, measure: measures.lifetime, shortfalls: shortfalls.lifetime },
      ...(expected && { actual_to_expected: expected.tested }),
      ...stability?.tests,
    };
    return {
      config,
      lifetime,
      years,
      restatement,
      timeline,
      request,
      history,
      values,
      expected,
      stability,
      tests,
      averageAfter,
      facts,
    };
  },
});

export type Revision = NonNullable<ReturnType<typeof revision.declare>>;
