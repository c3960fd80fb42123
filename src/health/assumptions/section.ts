/** `assumptions`: named sets. Only those that another section uses are declared and printed. */
import { type Declaring, type Given, type Reading, referenced, section } from "../../filing/index.js";
import type { Exhibit } from "../../sheet/index.js";
import { ValuationBasis } from "./basis.js";
import { withInheritance } from "./inheritance.js";
import { schema } from "./schema.js";
import { type AssumptionSet, readSet } from "./set.js";

export const assumptions = section({
  key: "assumptions",
  schema,
  prepare: withInheritance,

  async read(config, context) {
    const sets = new Map<string, AssumptionSet | undefined>();
    for (const [name, set] of Object.entries(config)) sets.set(name, await readSet(name, set, context));
    return sets;
  },

  declare(_, { book }) {
    const bases = new Map<AssumptionSet, ValuationBasis>();
    let exhibit: Exhibit | undefined;
    return (set: AssumptionSet): ValuationBasis => {
      exhibit ??= book.exhibit({
        id: "assumptions",
        title: "Assumptions",
        sheet: "Assumptions",
        basis: "Interest, timing and any annual rates, for the ages and years that the filing uses",
        wording: { template: "exhibits/assumptions" },
        blocks: [],
      });
      const basis = bases.get(set) ?? new ValuationBasis(book, set, exhibit.blocks);
      bases.set(set, basis);
      return basis;
    };
  },
});

/** The set that a section names. Nothing if there is none, or it has a fault; either is reported once. */
export function setNamed(name: Given<string>, context: Reading): AssumptionSet | undefined {
  const sets = context.has("assumptions") ? context.dataOf(assumptions) : new Map<string, AssumptionSet>();
  return sets && referenced(name, sets, "assumptions", context.diagnostics);
}

export function basisOf(set: AssumptionSet, context: Declaring): ValuationBasis {
  return (context.resultOf(assumptions) as (set: AssumptionSet) => ValuationBasis)(set);
}
