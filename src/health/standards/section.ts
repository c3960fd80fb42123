/** `standards`: the filing's loss ratios against each state's minimum. It runs for any rate filing that names a state. */
import type { Place } from "../../diagnostics/place.js";
import { statesOf } from "../../filing/header.js";
import { type Declaring, type Reading, type StateView, section, whereIs } from "../../filing/index.js";
import type { Scalar } from "../../sheet/index.js";
import { credibility } from "../credibility/section.js";
import { experience } from "../experience/section.js";
import { pricing } from "../pricing/section.js";
import { averagePremiumOf, hasRates, requireRates } from "../rate-filing.js";
import { declareStateAverage, hasPoliciesIn, type Premiums } from "../revision/average-premium.js";
import { futureHas } from "../revision/future-input.js";
import { blendOf } from "../revision/measures.js";
import { isRateStability } from "../revision/rate-stability-input.js";
import { changesAsked, sizesOf } from "../revision/request-input.js";
import { type Revision, revision } from "../revision/section.js";
import { leastPassing } from "../shortfalls.js";
import { checkActual, checkBasis, checkPlans, checkThirdYear } from "./advisories.js";
import { careTestsOf, type MadeTest } from "./care-tests.js";
import { cautionsOf, warnIfLowered } from "./cautions.js";
import { standardsExhibit } from "./exhibit.js";
import { areReversed } from "./issue-dates.js";
import { declareMinimums, type Minimums, type Subject } from "./minimums.js";
import { checkPace } from "./pace.js";
import { type Experiences, newFormRequirements, revisionRequirements, type StateRow } from "./requirements.js";
import type { Caution } from "./rule.js";
import { type StandardsConfig, schema } from "./schema.js";
import { type Filed, readStandard, ruleOf, type Standard } from "./standard.js";
import { type Supplied, suppliedStandards } from "./supplied.js";
import { declareVerdicts } from "./verdicts.js";

/** How far the given average premium may be from that of the pricing cells, as a share of it. */
const PREMIUM_TOLERANCE = "0.02";

/** The filing's states, or else those that it supplies standards for. */
function statesToTest(supplied: Supplied | undefined, { header }: Reading) {
  const named = [header?.states ?? []].flat();
  const places = new Map<string, Place>(named.map(({ value, place }) => [value, place]));
  const others = [...(supplied?.byState ?? [])]
    .filter(([code]) => !places.has(code))
    .map(([code, choices]) => ({ code, place: whereIs(choices).place }));
  const states = [...places].map(([code, place]) => ({ code, place }));
  return named.length ? { states, unused: others } : { states: others, unused: [] };
}

function filedIn(context: Reading, code: string): Filed {
  const [form, revised] = [context.header?.form ?? {}, context.dataOf(revision)];
  if (!revised) return { form, change: undefined, revision: undefined };
  const { config, source, hasExpected } = revised;
  const past = context.dataOf(experience)?.records.amounts ?? [];
  const sizes = sizesOf(changesAsked(config));
  return {
    form,
    change: { effective: config.effective.value, rises: sizes.some((size) => size.value.gt(0)) },
    revision: {
      form,
      config,
      hasExpected,
      hasPolicies: hasPoliciesIn(revised.inForce, code),
      hasInitialPremium: past.includes("initial_premium") && futureHas(source, "initial_premium", past),
      hasPastExpected: past.includes("expected_claims"),
    },
  };
}

function checkAveragePremium(given: Scalar | undefined, priced: Scalar, { diagnostics }: Declaring): void {
  if (
    !given?.value ||
    !priced.value ||
    given.value.minus(priced.value).abs().lte(priced.value.times(PREMIUM_TOLERANCE))
  )
    return;
  diagnostics.report("average-premium-differs", { given: given.text, priced: priced.text }, given.placeAt());
}

/** The projection that is tested, where the filing is not a revision. */
const newFormIn = (context: Declaring) =>
  context.resultOf(revision) ? undefined : context.resultOf(pricing)?.projection;

function premiumsIn(context: Declaring): Premiums {
  const [given, priced] = [averagePremiumOf(context.book, context.header.form), newFormIn(context)?.averagePremium];
  if (priced) checkAveragePremium(given, priced, context);
  return context.resultOf(revision)?.average ?? { current: given ?? priced, revised: undefined };
}

/** A premium band is chosen by the state's own business in force, as it is in the state's package. */
function premiumsOf(state: StateView, { minimum }: Standard): Premiums {
  const inForce = state.resultOf(revision)?.inForce;
  const isShared = inForce?.rows.some((row) => row.state !== undefined && row.state !== state.code);
  const isOwn = inForce && isShared && minimum?.bands.length && !state.header.form?.average_annual_premium;
  return state.within(() => (isOwn ? declareStateAverage(state, inForce, state) : premiumsIn(state)));
}

function subjectIn(state: StateView): Subject[] {
  const standard = state.data<{ all: readonly Standard[] }>()?.all.find(({ code }) => code === state.code);
  return standard ? [{ state, standard, premiums: premiumsOf(state, standard) }] : [];
}

function experiencesIn(state: StateView, revised: Revision): Experiences {
  const blends = state.resultOf(credibility);
  const [relativity, weight] = [blends?.relativityIn(state.code), blends?.weightIn(state.code)];
  return {
    nationwide: revised.tests,
    state: revised.states.get(state.code)?.tests,
    blend: (nation, own) =>
      own && weight
        ? { ...blendOf(weight, own, nation), relativity: 1 }
        : relativity && { ratio: nation.ratio, measure: nation.measure, relativity },
  };
}

function rowOf(subject: Subject, minimums: Minimums, careTests: readonly MadeTest[]): StateRow {
  const { state, standard } = subject;
  const [revised, priced] = [state.resultOf(revision), newFormIn(state)];
  const minimum = minimums?.figures.get(standard.code);
  const anticipated = priced && { ratio: priced.anticipated, shortfalls: priced.shortfalls, relativity: 1 };
  const requirements = revised
    ? revisionRequirements(subject, experiencesIn(state, revised), careTests, minimum)
    : anticipated && newFormRequirements(standard, anticipated, minimum);
  const increase = revised?.request.increase;
  return { key: standard.code, label: standard.name, standard, requirements: requirements ?? [], increase };
}

/** What the state asks besides its loss ratios. */
function advise({ state, standard }: Subject, row: StateRow, minimum: Scalar | undefined) {
  const { book, header } = state;
  const [revised, priced] = [state.resultOf(revision), newFormIn(state)];
  const rule = ruleOf(standard);
  const others = standard.basis === "nationwide" ? (["state", "blended"] as const) : [];
  const checks = [
    ...others.map((basis) => checkBasis(book, row, basis)),
    revised && minimum && checkPlans(book, standard, minimum, planRatiosOf(revised, standard)),
    priced && minimum && rule?.third_year && checkThirdYear(book, standard, minimum, priced),
    revised && minimum && rule?.actual && checkActual(book, standard, minimum, pastRatioOf(revised)),
  ];
  const isCare = revised && header.form?.coverage?.value === "long-term-care";
  const pace = isCare ? checkPace(state, standard, revised) : undefined;
  return { paced: pace !== undefined, advised: [...checks, pace].some((check) => check?.status === "warn") };
}

/** Each plan's ratios, on the state's own experience if that is what is tested. */
function planRatiosOf({ byClass, plans, states, lifetime }: Revision, { code, name, basis }: Standard) {
  const own = basis === "state" ? states.get(code) : undefined;
  const tables = [...byClass].find(([view]) => (own ? view === own : !view.lifetime.state))?.[1] ?? [];
  const whose = own
    ? `On ${name}'s own experience, with`
    : lifetime.flows.labels.has("state")
      ? "Nationwide, with"
      : "With";
  return { whose, plans: tables.filter(({ names }) => names.length === 1 && plans.includes(names[0] as string)) };
}

const pastRatioOf = ({ values }: Revision) => values.claims.at("past").over(values.premium.at("past"));

/** The copies that the rules were read in, for the author to confirm. */
function adviseOnSources({ book }: Declaring, standards: readonly Standard[]): void {
  const sources = standards.flatMap(({ minimum, careTests }) =>
    [(minimum?.match ?? minimum?.provision)?.rule, ...careTests.map(({ rule }) => rule)].flatMap((rule) =>
      rule ? [`${rule.citation} (copy: ${rule.copy})`] : [],
    ),
  );
  if (sources.length) book.advice.push(`Confirm that each rule is current: ${[...new Set(sources)].join("; ")}.`);
}

export const standards = section({
  key: "standards",
  needs: [suppliedStandards, pricing, experience, revision, credibility],
  acrossStates: true,
  schema,
  implied: (context) => context.has("revision") || (hasRates(context) && context.has("states")),

  async read(config: StandardsConfig | undefined, context) {
    const { header, diagnostics } = context;
    if (config && !requireRates(config, context)) return undefined;
    const revised = context.dataOf(revision);
    if (!header || (context.has("revision") && !revised)) return undefined;
    if (areReversed(header.form ?? {})) diagnostics.report("issue-dates-order", {}, header.form?.first_issued?.place);
    const supplied = context.dataOf(suppliedStandards);
    // A chart with a fault is already reported, and its states would seem to have no standard.
    if (context.has("standards_chart") && !supplied?.chart.length) return undefined;
    const { states, unused } = statesToTest(supplied, context);
    if (!states.length) {
      if (revised && !isRateStability(revised.config))
        diagnostics.report("standard-untested", {}, whereIs(revised.config).place);
      return undefined;
    }
    const all = states
      .filter(({ code }) => context.governs(code))
      .map((state) => {
        const standard = readStandard(state, supplied, filedIn(context, state.code), diagnostics);
        const canBlend = revised && context.dataOf(credibility)?.scale;
        if (standard.basis === "blended" && !canBlend)
          diagnostics.report("blend-absent", {}, standard.choices.basis?.place);
        if (standard.basis === "state" && !revised?.cells.some(({ classes }) => classes.state === state.code))
          diagnostics.report("basis-absent", { name: standard.name }, standard.choices.basis?.place);
        return standard;
      });
    return { all, unused, codes: states.map(({ code }) => code) };
  },

  // Warnings about a state are given here and not in `read`, so that they stay out of the other states' packages.
  declare({ codes, unused }, context) {
    const { book, header, diagnostics } = context;
    const whole = context.states.length === statesOf(header).length;
    for (const { code, place } of whole ? unused : []) diagnostics.report("standard-unused", { code }, place);
    const [revised, premiums] = [context.resultOf(revision), premiumsIn(context)];
    const chosen = codes.filter((code) => !context.states.length || context.states.includes(code));
    const all = chosen.map(context.inState).flatMap(subjectIn);
    const isTested = ({ standard }: Subject) => standard.minimum !== undefined || standard.careTests.length > 0;
    const subjects = all.filter(isTested);
    const odd = chosen
      .map(context.inState)
      .find((state) => state.has("revision") !== context.has("revision") || !state.data());
    if (odd)
      return void diagnostics.report(
        "state-other-kind",
        { name: odd.name },
        whereIs(header.states ?? header.title).place,
      );
    const warnOf = ({ name, place }: Standard, cautions: readonly Caution[]) => {
      for (const caution of cautions) diagnostics.report("standard-caution", { name, ...caution }, place);
    };
    const outside = all.filter((subject) => !isTested(subject)).map(({ standard }) => standard);
    for (const standard of outside) warnOf(standard, standard.cautions);
    const untested = outside.map(({ name, cautions }) => ({ name, cautions: cautions.map(({ finding }) => finding) }));
    if (!subjects.length) return { states: [], facts: null, untested };

    const minimums = declareMinimums(book, subjects);
    const careTests = subjects.map(careTestsOf(context));
    const rows = subjects.map((subject, i) => rowOf(subject, minimums, careTests[i] ?? []));
    const disclose = revised?.disclose ?? false;
    const verdicts = declareVerdicts(book, rows, minimums, { request: revised?.request, disclose });
    adviseOnSources(
      context,
      subjects.map(({ standard }) => standard),
    );

    const states = verdicts.states.map((row, i) => {
      const subject = subjects[i] as Subject;
      const { code, name, place } = row.standard;
      const minimum = minimums?.figures.get(code);
      for (const blend of context.resultOf(credibility)?.changed ?? []) {
        if (minimum) book.keepApart(blend, code, leastPassing(minimum));
      }
      const { paced, advised } = advise(subject, row, minimum);
      if (row.most?.value === null)
        diagnostics.report("no-premium-passes", { where: `the standard of ${name}` }, place);
      const cautions = cautionsOf(subject, minimums, row.checks);
      warnOf(row.standard, cautions);
      const warned = warnIfLowered(row.standard, diagnostics) || advised || cautions.length > 0;
      return { ...row, careTests: careTests[i] ?? [], cautions, paced, warned, premium: subject.premiums.current };
    });
    const parts = { verdicts, states, untested, minimums, premiums, disclose, revision: revised?.facts ?? null };
    return { states, untested, facts: standardsExhibit(book, parts) };
  },
});
