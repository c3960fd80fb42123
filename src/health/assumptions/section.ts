/** `assumptions`: named sets. Only those that another section uses are declared and printed. */
import type { ClassWords } from "../../actuarial/classes.js";
import { type Declaring, type Given, type Reading, referenced, section } from "../../filing/index.js";
import type { Exhibit } from "../../sheet/index.js";
import { ValuationBasis } from "./basis.js";
import { withInheritance } from "./inheritance.js";
import { type ProjectionBasis, tabulate } from "./rate-inputs.js";
import type { Insured } from "./rates.js";
import { schema } from "./schema.js";
import { type AssumptionSet, type RatedSet, readSet } from "./set.js";

export const assumptions = section({
  key: "assumptions",
  schema,
  prepare: withInheritance,

  async read(config, context) {
    return new Map(Object.entries(config).map(([name, set]) => [name, readSet(name, set, context)]));
  },

  declare(_, { book }) {
    const bases = new Map<string, ValuationBasis>();
    const tabulated = new Map<string, ProjectionBasis>();
    let exhibit: Exhibit | undefined;
    const basisFor = (set: AssumptionSet): ValuationBasis => {
      exhibit ??= book.exhibit({
        id: "assumptions",
        title: "Assumptions",
        sheet: "Assumptions",
        basis: "Interest, timing and any annual rates, for the ages and years that the filing uses",
        wording: { template: "exhibits/assumptions" },
        blocks: [],
      });
      const basis = bases.get(set.name) ?? new ValuationBasis(book, set, exhibit.blocks);
      bases.set(set.name, basis);
      return basis;
    };
    const ratesFor = (rated: RatedSet, words: ClassWords): ProjectionBasis => {
      const basis =
        tabulated.get(rated.set.name) ?? tabulate(basisFor(rated.set), rated, words, [...tabulated.values()]);
      tabulated.set(rated.set.name, basis);
      return basis;
    };
    return { basisFor, ratesFor };
  },
});

/** The set that a section names. Nothing if there is none, or it has a fault; either is reported once. */
export function setNamed(name: Given<string>, context: Reading): AssumptionSet | undefined {
  const sets = context.has("assumptions") ? context.dataOf(assumptions) : new Map<string, AssumptionSet>();
  return sets && referenced(name, sets, "assumptions", context.diagnostics);
}

export function basisOf(set: AssumptionSet, context: Declaring): ValuationBasis {
  return context.resultOf(assumptions)?.basisFor(set) as ValuationBasis;
}

/** `insured` are among the lives that it was read for, and are the same for every projection on the set. */
export function projectionBasisOf(
  rated: RatedSet,
  insured: readonly Insured[],
  context: Declaring,
  words: ClassWords,
): ProjectionBasis {
  return context
    .resultOf(assumptions)
    ?.ratesFor({ ...rated, lives: { ...rated.lives, insured } }, words) as ProjectionBasis;
}
