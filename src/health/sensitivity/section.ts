/** `sensitivity`: the tested ratios under changes in interest, claims and persistency. Every rate filing has it. */
import { type Config, Given, type StateView, section } from "../../filing/index.js";
import { holds } from "../../sheet/formulas/holds.js";
import { pricing } from "../pricing/section.js";
import { isRateFiling, requireRates } from "../rate-filing.js";
import { type Revision, revision } from "../revision/section.js";
import { meets } from "../shortfalls.js";
import type { Requirement } from "../standards/requirements.js";
import type { TestId } from "../standards/rule.js";
import { standards } from "../standards/section.js";
import { type Sizes, schema } from "./scenarios.js";
import { declareSensitivity } from "./table.js";

/** The rate stability test applies even where no state is named. */
function ownRequirements(revised: Revision | undefined): Requirement[] {
  return Object.entries(revised?.stability?.tests ?? {}).map(([id, { ratio, required }]) => ({
    id: id as TestId,
    of: id as Requirement["of"],
    ratio,
    minimum: required,
    relativity: 1,
  }));
}

export const sensitivity = section({
  key: "sensitivity",
  needs: [pricing, revision, standards],
  acrossStates: true,
  schema,
  implied: isRateFiling,

  async read(config: Config<typeof schema> | undefined, context): Promise<Sizes | undefined> {
    if (config instanceof Given && !config.value) return undefined;
    if (config && !requireRates(config, context)) return undefined;
    return !config || config instanceof Given ? {} : config;
  },

  declare(sizes, context) {
    const { book } = context;
    const revised = context.resultOf(revision);
    const tested = context
      .resultOf(standards)
      ?.states.filter(({ key }) => !context.states.length || context.states.includes(key));
    const requirementsOf = (states: NonNullable<typeof tested>) =>
      states.flatMap(({ key, requirements }) => requirements.map((test) => ({ ...test, state: key })));
    const apart = (tested ?? [])
      .map(({ key }) => context.inState(key))
      .filter(
        (state) => context.states.length > 1 && (state.differsIn(pricing, revision) || state.changes("sensitivity")),
      );
    const general = tested?.filter(({ key }) => !apart.some(({ code }) => code === key));
    const ownTable = (state: StateView) => {
      const own = requirementsOf(tested?.filter(({ key }) => key === state.code) ?? []);
      return state.within(() => declareSensitivity(state, state.data<Sizes>() ?? sizes, own));
    };
    const requirements = general ? requirementsOf(general) : ownRequirements(revised);
    const { table, inputs, scenarios, margin, largest } = declareSensitivity(context, sizes, requirements, () =>
      apart.map(ownTable),
    );
    const isMet = (key: string) => margin !== undefined && holds(meets(margin.at(key), 0));
    const missed = scenarios.filter(({ key, change }) => change && !isMet(key));
    const facts = {
      revised: revised !== undefined,
      tested: margin !== undefined,
      apart: revised !== undefined && apart.length > 0,
      blended: requirementsOf(tested ?? []).some(({ basis = "nationwide" }) => basis !== "nationwide"),
      filedMet: isMet("filed"),
      unreachable: revised?.disclose === true && scenarios.some(({ key }) => largest?.value(key) === null),
      missed: missed.map(({ label }) => label.toLowerCase()),
    };
    book.exhibit({
      id: "sensitivity",
      title: table.options.title,
      sheet: "Sensitivity",
      basis: "One assumption changed at a time; with interest; no active life reserves",
      wording: { template: "exhibits/standards/sensitivity", facts },
      blocks: [{ table }, { figures: inputs }],
    });
    return { facts };
  },
});
