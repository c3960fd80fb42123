/** `standards`: the filing's loss ratios against each state's minimum. It runs for any rate filing that names a state. */
import { parseState } from "../../data/values/state.js";
import type { Place } from "../../diagnostics/place.js";
import { statesOf } from "../../filing/header.js";
import { type Declaring, Given, type Reading, section, whereIs } from "../../filing/index.js";
import type { Scalar } from "../../sheet/index.js";
import { credibility } from "../credibility/section.js";
import { pricing } from "../pricing/section.js";
import { hasRates, requireRates } from "../rate-filing.js";
import { isRateStability } from "../revision/rate-stability-input.js";
import { averagePremiumOf, revision } from "../revision/section.js";
import { checkBlend, checkPace, checkThirdYear, THIRD_YEAR } from "./advisories.js";
import { standardsExhibit } from "./exhibit.js";
import { declareMinimums, type Minimums } from "./minimums.js";
import { type Choices, type StandardsConfig, schema } from "./schema.js";
import { inPoints, readStandard, type Standard } from "./standard.js";
import { declareVerdicts, type Ratios, stateRow } from "./verdicts.js";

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
function cautionsOf({ code, minimum, cautions }: Standard, minimums: Minimums, context: Declaring): string[] {
  const revised = context.resultOf(revision);
  const rises = (revised?.request.apart.get(code) ?? revised?.request.increase)?.value?.gt(0);
  const young = minimum?.match?.rule.thirdYear && revised && revised.timeline.actualYears.length < THIRD_YEAR;
  const uncompared =
    minimum?.match?.rule.actualToExpected && rises && !context.book.figures.has("experience.actual_to_expected");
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

export const standards = section({
  key: "standards",
  needs: [pricing, revision, credibility],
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
    const all = states.map(({ choices, ...state }) => {
      const standard = readStandard(state, choices, { form: header.form ?? {}, revision: revised }, diagnostics);
      const canBlend = revised && context.dataOf(credibility)?.scale;
      if (standard.blended && !canBlend) diagnostics.report("blend-absent", {}, choices.basis?.place);
      return standard;
    });
    return { all, unused };
  },

  // Warnings about a state are given here and not in `read`, so that they stay out of the other states' packages.
  declare({ all, unused }, context) {
    const { book, header, diagnostics } = context;
    const whole = context.states.length === statesOf(header).length;
    for (const { code, place } of whole ? unused : []) diagnostics.report("standard-unused", { code }, place);
    const chosen = all.filter(({ code }) => !context.states.length || context.states.includes(code));
    const [revised, projection] = [context.resultOf(revision), context.resultOf(pricing)?.projection];
    const priced = revised ? undefined : projection;
    const ratios: Ratios =
      revised?.tests ?? (priced ? { anticipated: { ratio: priced.anticipated, shortfalls: priced.shortfalls } } : {});
    const given = averagePremiumOf(book, header.form);
    if (priced) checkAveragePremium(given, priced.averagePremium, context);
    const apart = revised?.request.apart;
    const premiums = { current: given ?? priced?.averagePremium, revised: revised?.averageAfter, apart };
    const minimums = declareMinimums(book, chosen, premiums);
    const relativityIn = (code: string) => revised && context.resultOf(credibility)?.relativity?.at(code);
    const rows = chosen.map((each) =>
      stateRow(each, ratios, minimums, {
        relativity: (each.blended && relativityIn(each.code)) || 1,
        own: apart?.get(each.code),
      }),
    );
    const verdicts = declareVerdicts(book, rows, ratios, minimums, revised?.request);

    const states = verdicts.states.map((state) => {
      const { standard } = state;
      const { code, name, place } = standard;
      const [relativity, minimum] = [relativityIn(code), minimums?.figures.get(code)];
      if (minimum) context.resultOf(credibility)?.minimums?.set(code, minimum);
      if (relativity && !standard.blended) checkBlend(book, state, relativity);
      if (priced && minimum && standard.minimum?.match?.rule.thirdYear) checkThirdYear(book, standard, minimum, priced);
      if (revised && header.form?.coverage?.value === "long-term-care") checkPace(book, standard, revised);
      if (state.most?.value === null)
        diagnostics.report("no-premium-passes", { where: `the standard of ${name}` }, place);
      const cautions = cautionsOf(standard, minimums, context);
      for (const caution of cautions) diagnostics.report("standard-caution", { name, caution }, place);
      const advised = [...book.checks.values()].some(
        ({ id, status }) => status === "warn" && id.startsWith(`standards.${code}.`),
      );
      return { ...state, cautions, warned: warnIfLowered(standard, context) || advised || cautions.length > 0 };
    });
    return {
      states,
      ...standardsExhibit(book, { verdicts, states, minimums, premiums, revision: revised?.facts ?? null }),
    };
  },
});
