/** `standards`: the filing's loss ratios against each state's minimum. It runs for any rate filing that names a state. */
import { parseState } from "../../data/values/state.js";
import type { Place } from "../../diagnostics/place.js";
import { statesOf } from "../../filing/header.js";
import { type Declaring, Given, type Reading, type StateView, section, whereIs } from "../../filing/index.js";
import type { Scalar } from "../../sheet/index.js";
import { credibility } from "../credibility/section.js";
import { experience } from "../experience/section.js";
import { pricing } from "../pricing/section.js";
import { hasRates, requireRates } from "../rate-filing.js";
import { isRateStability } from "../revision/rate-stability-input.js";
import { averagePremiumOf, revision } from "../revision/section.js";
import { leastPassing } from "../shortfalls.js";
import { checkBlend, checkPace, checkThirdYear, THIRD_YEAR } from "./advisories.js";
import { standardsExhibit } from "./exhibit.js";
import { declareMinimums, type Minimums, type Premiums, type Subject } from "./minimums.js";
import { type Choices, type StandardsConfig, schema } from "./schema.js";
import { inPoints, readStandard, type Standard } from "./standard.js";
import { declareVerdicts, type Ratios, type StateRow, stateRow } from "./verdicts.js";

/** How far the given average premium may be from that of the pricing cells, as a share of it. */
const PREMIUM_TOLERANCE = "0.02";

/** The filing's states, or else those that it supplies standards for. */
function statesToTest(config: StandardsConfig, { header }: Reading) {
  const supplied = new Map(Object.entries(config).map(([key, choices]) => [parseState(key) as string, choices]));
  const named = [header?.states ?? []].flat();
  const places = new Map<string, Place>(named.map(({ value, place }) => [value, place]));
  const others = [...supplied]
    .filter(([code]) => !places.has(code))
    .map(([code, choices]) => ({ code, place: whereIs(choices).place, choices }));
  const states = [...places].map(([code, place]) => ({
    code,
    place,
    choices: supplied.get(code) ?? ({} satisfies Choices),
  }));
  return named.length ? { states, unused: others } : { states: others, unused: [] };
}

/** Whether the filing's own minimum is below the built-in one. */
function warnIfLowered({ name, minimum }: Standard, { diagnostics }: Declaring): boolean {
  const { ratio, replaces } = minimum ?? {};
  if (!(ratio instanceof Given) || typeof replaces?.minimum !== "number" || ratio.value.gte(inPoints(replaces.minimum)))
    return false;
  const lowered = { name, own: ratio.text, builtIn: `${replaces.minimum}%`, citation: replaces.rule.citation };
  diagnostics.report("standard-lowered", lowered, ratio.place);
  return true;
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

/** With those that only the results can show. */
function cautionsOf({ state, standard }: Subject, minimums: Minimums): string[] {
  const { code, minimum, cautions } = standard;
  const revised = state.resultOf(revision);
  const rises = revised?.request.increase.value?.gt(0);
  const young = minimum?.match?.rule.thirdYear && revised && revised.timeline.actualYears.length < THIRD_YEAR;
  const uncompared = minimum?.match?.rule.actualToExpected && rises && !state.resultOf(experience)?.shows.compared;
  return [
    ...cautions,
    ...(uncompared
      ? ["An increase needs a comparison of actual to expected, and the experience has no expected claims."]
      : []),
    ...(young
      ? ["Policies in force under three years must also reach the minimum in their third year, which is not tested."]
      : []),
    ...(minimums?.risesIn(code)
      ? [
          "The standard is that for the current average premium. The revised premium is in a band with a higher one; confirm which the state uses.",
        ]
      : []),
  ];
}

/** The projection that is tested, where the filing is not a revision. */
const newFormIn = (context: Declaring) =>
  context.resultOf(revision) ? undefined : context.resultOf(pricing)?.projection;

function premiumsIn(context: Declaring): Premiums {
  const [given, priced] = [averagePremiumOf(context.book, context.header.form), newFormIn(context)?.averagePremium];
  if (priced) checkAveragePremium(given, priced, context);
  return { current: given ?? priced, revised: context.resultOf(revision)?.averageAfter };
}

function subjectIn(state: StateView): Subject[] {
  const standard = state.data<{ all: readonly Standard[] }>()?.all.find(({ code }) => code === state.code);
  return standard ? [{ state, standard, premiums: state.within(() => premiumsIn(state)) }] : [];
}

function rowOf({ state, standard }: Subject, minimums: Minimums): StateRow {
  const [revised, priced] = [state.resultOf(revision), newFormIn(state)];
  const ratios: Ratios =
    revised?.tests ?? (priced ? { anticipated: { ratio: priced.anticipated, shortfalls: priced.shortfalls } } : {});
  const relativity = (standard.blended && state.resultOf(credibility)?.relativityIn(state.code)) || 1;
  return stateRow(standard, ratios, minimums, { relativity, increase: revised?.request.increase });
}

/** What the state asks besides its loss ratios. */
function advise({ state, standard }: Subject, row: StateRow, minimum: Scalar | undefined) {
  const { book, header, code } = state;
  const [revised, priced] = [state.resultOf(revision), newFormIn(state)];
  const relativity = revised && !standard.blended && state.resultOf(credibility)?.relativityIn(code);
  const blend = relativity ? checkBlend(book, row, relativity) : undefined;
  const young = priced && minimum && standard.minimum?.match?.rule.thirdYear;
  const thirdYear = young ? checkThirdYear(book, standard, minimum, priced) : undefined;
  const pace =
    revised && header.form?.coverage?.value === "long-term-care" ? checkPace(book, standard, revised) : undefined;
  return { paced: pace !== undefined, advised: [blend, thirdYear, pace].some((check) => check?.status === "warn") };
}

export const standards = section({
  key: "standards",
  needs: [pricing, experience, revision, credibility],
  acrossStates: true,
  schema,
  implied: (context) => context.has("revision") || (hasRates(context) && context.has("states")),

  async read(config: StandardsConfig | undefined, context) {
    const { header, diagnostics } = context;
    if (config && !requireRates(config, context)) return undefined;
    const revised = context.dataOf(revision);
    if (!header || (context.has("revision") && !revised)) return undefined;
    const { states, unused } = statesToTest(config ?? {}, context);
    if (!states.length) {
      if (revised && !isRateStability(revised.config))
        diagnostics.report("standard-untested", {}, whereIs(revised.config).place);
      return undefined;
    }
    const all = states
      .filter(({ code }) => context.governs(code))
      .map(({ choices, ...state }) => {
        const standard = readStandard(state, choices, { form: header.form ?? {}, revision: revised }, diagnostics);
        const canBlend = revised && context.dataOf(credibility)?.scale;
        if (standard.blended && !canBlend) diagnostics.report("blend-absent", {}, choices.basis?.place);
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
    const subjects = chosen.map(context.inState).flatMap(subjectIn);
    const odd = chosen
      .map(context.inState)
      .find((state) => state.has("revision") !== context.has("revision") || !state.data());
    if (odd)
      return void diagnostics.report(
        "state-other-kind",
        { name: odd.name },
        whereIs(header.states ?? header.title).place,
      );
    const minimums = declareMinimums(book, subjects);
    const rows = subjects.map((subject) => rowOf(subject, minimums));
    const verdicts = declareVerdicts(book, rows, minimums, revised?.request);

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
      const cautions = cautionsOf(subject, minimums);
      for (const caution of cautions) diagnostics.report("standard-caution", { name, caution }, place);
      return {
        ...row,
        cautions,
        paced,
        warned: warnIfLowered(row.standard, context) || advised || cautions.length > 0,
      };
    });
    return {
      states,
      ...standardsExhibit(book, { verdicts, states, minimums, premiums, revision: revised?.facts ?? null }),
    };
  },
});
