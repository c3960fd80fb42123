/** `credibility`: each state's experience beside the nation's, and their blend. It runs where the data has a state column. */
import { longMonth } from "../../actuarial/periods.js";
import { stateName } from "../../data/values/state.js";
import { statesOf } from "../../filing/header.js";
import { type Declaring, section, whereIs } from "../../filing/index.js";
import { openingBalances } from "../experience/records.js";
import { experience } from "../experience/section.js";
import { accrualsOf } from "../experience/sources.js";
import { hasRates } from "../rate-filing.js";
import { revision } from "../revision/section.js";
import { type Blend, declareBlend, declareStateYears } from "./blend.js";
import { declareProjected, type StateBasis } from "./projected.js";
import { type CredibilityConfig, readScale, type Scale, schema } from "./scale.js";

/** The blends of the states whose changes reach the experience, the revision or the scale. */
function ownBlends({ states, inState }: Declaring, general: Scale | undefined): Map<string, Blend> {
  const blends = states.map(inState).flatMap((state) => {
    const [past, data] = [state.resultOf(experience), state.data<{ scale: Scale | undefined }>()];
    if (!past || !data || !(state.differsIn(experience, revision) || data.scale !== general)) return [];
    const blend = state.within(() => {
      const slices = past.slices("state", ["state"]);
      return declareBlend({ ...past, slices, states: [state.code] }, data.scale, state.resultOf(revision));
    });
    return [[state.code, blend] as const];
  });
  return new Map(blends);
}

export const credibility = section({
  key: "credibility",
  needs: [experience, revision],
  acrossStates: true,
  schema,
  implied: (context) => hasRates(context) && context.has("states") && context.has("experience"),

  async read(config: CredibilityConfig | undefined, context) {
    const { diagnostics, header } = context;
    const past = context.dataOf(experience);
    if (!header || (context.has("experience") && !past)) return undefined;
    const states = statesOf(header);
    const { records, opening, sources } = past ?? {};
    const opened = sources && openingBalances(opening).some((name) => accrualsOf(sources).includes(name));
    const unsplit = opened && !(opening && "rows" in opening && opening.dimensions.includes("state"));
    const byState = states.length > 0 && records?.dimensions.includes("state");
    if (!records || !byState || unsplit) {
      if (config) diagnostics.report("credibility-state", {}, whereIs(config).place);
      else if (byState) diagnostics.report("opening-not-split", { column: "state" }, opening?.place);
      return undefined;
    }
    const absent = states.filter((code) => !records.rows.some(({ values }) => values.state === code));
    return { absent, place: records.place, scale: readScale(config, records, diagnostics) };
  },

  declare({ absent, place, scale }, context) {
    const past = context.resultOf(experience);
    if (!past) return undefined;
    const { study, totals } = past;
    const { book, states } = context;
    const names = states.filter((code) => absent.includes(code)).map(stateName);
    if (names.length) context.diagnostics.report("credibility-empty", { names }, place);
    const slices = past.slices("state", ["state"]);
    const apart = new Map<string, Blend>();
    const scaleDiffers = (code: string) => states.length > 1 && context.inState(code).changes("credibility");
    const blend = declareBlend(
      { study, totals, slices, states },
      scale,
      context.resultOf(revision),
      apart,
      scaleDiffers,
    );
    // These come second, so that the general inputs exist for them to share.
    for (const [code, own] of states.length > 1 ? ownBlends(context, scale) : []) apart.set(code, own);
    const basisIn = (code: string): StateBasis => {
      const { credibility: weight, relativity } = apart.get(code) ?? blend;
      return {
        revision: context.inState(code).resultOf(revision),
        credibility: weight?.at(code),
        relativity: relativity?.at(code),
      };
    };
    const changed = declareProjected(blend.table, basisIn);
    const years = states
      .filter((code) => !absent.includes(code))
      .map((code) => declareStateYears({ study, totals, slices }, code, blend.count));
    const counted = scale && study.years.slice(-(scale.years ?? study.years.length)).map(String);
    const facts = {
      several: states.length > 1,
      scale:
        scale && counted
          ? {
              linear: scale.method === "linear",
              policies: scale.measure === "policies",
              usual: scale.usual,
              lastMonth: study.covered.end % 12 ? longMonth(study.covered.end - 1) : null,
              first: counted[0] ?? null,
              last: counted.at(-1) ?? null,
            }
          : null,
      ownFuture: states.some((code) => basisIn(code).revision?.states.has(code)),
      projected: blend.relativity !== undefined && context.resultOf(revision) !== undefined,
    };
    const figures = [...(context.resultOf(revision)?.lifetime.restated ? [] : [totals.actual]), ...blend.thresholds];
    book.exhibit({
      id: "credibility",
      title: "State and nationwide experience",
      sheet: "By state",
      basis: `${study.basis.describe()}; no active life reserves`,
      wording: { template: "exhibits/standards/credibility", facts },
      blocks: [{ table: blend.table }, ...(figures.length ? [{ figures }] : []), ...years.map((table) => ({ table }))],
    });
    return {
      relativityIn: (code: string) => basisIn(code).relativity,
      weightIn: (code: string) => basisIn(code).credibility,
      changed,
      facts,
    };
  },
});
