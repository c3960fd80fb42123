/** What keeps a state's result from being a plain pass, beyond what could be told before the ratios were known. */
import { monthsIn } from "../../actuarial/periods.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { Given } from "../../filing/index.js";
import type { Check } from "../../sheet/index.js";
import { experience } from "../experience/section.js";
import { inPoints } from "../long-term-care/terms.js";
import { revision } from "../revision/section.js";
import { THIRD_YEAR } from "./advisories.js";
import type { Minimums, Subject } from "./minimums.js";
import type { Caution } from "./rule.js";
import { ruleOf, type Standard } from "./standard.js";

export function cautionsOf({ state, standard }: Subject, minimums: Minimums, checks: readonly Check[]): Caution[] {
  const { code, choices } = standard;
  const rule = ruleOf(standard);
  const revised = state.resultOf(revision);
  const cautions = [...standard.cautions];
  const add = (finding: string, advice?: string) => cautions.push({ finding, advice });
  if (rule?.actual_to_expected && revised?.request.increase.value?.gt(0) && !state.resultOf(experience)?.shows.compared)
    add(
      "An increase needs a comparison of actual to expected, and the experience has no expected claims.",
      "Add expected_claims to it.",
    );
  if (rule?.third_year && revised && monthsIn(revised.timeline.covered) < THIRD_YEAR * 12)
    add("Policies in force under three years must also reach the minimum in their third year, which is not tested.");
  if (minimums?.risesIn(code))
    add(
      "The minimum is that for the current average premium. The revised premium is in a band with a higher one.",
      "Confirm which the state uses.",
    );
  if (revised?.history?.classes.length && standard.careTests.some(({ terms }) => /\d/.test(terms.baseRates)))
    add(
      "Earlier increases differ by class, and the base premium of the test takes the greatest for all, which may overstate it.",
      "Test each class in a filing of its own.",
    );
  const flat = standard.careTests.find(({ shared, terms }) => shared && !terms.orOriginal)?.terms;
  const isMissed = checks.some(({ id, status }) => id.endsWith(".rate_stability") && status === "fail");
  if (flat && isMissed && revised?.config.original_loss_ratio?.value.gt(flat.baseShare.value))
    add(
      `The test is made with the original loss ratio, where ${flat.citation} asks for ${flat.baseShare.value.times(100)}%. The rule itself may be met.`,
      "To test at that share, remove revision.test and give the issue dates.",
    );
  const isDivided = new Set(checks.map(({ status }) => status)).size > 1;
  if (rule?.one_period && !choices.period && isDivided)
    add(
      "The rule tests one ratio, over a period that the insurer chooses. None is chosen, so the future and the lifetime ratio are both tested.",
      `Give standards.${code}.period to settle it.`,
    );
  return cautions;
}

/** Whether the filing's own minimum is below the built-in one. */
export function warnIfLowered({ name, minimum }: Standard, diagnostics: Diagnostics): boolean {
  const { ratio, replaces } = minimum ?? {};
  if (!(ratio instanceof Given) || typeof replaces?.minimum !== "number" || replaces.rule.stands_in) return false;
  if (ratio.value.gte(inPoints(replaces.minimum))) return false;
  const own = `${ratio.value.times(100)}%`;
  const lowered = { name, own, builtIn: `${replaces.minimum}%`, citation: replaces.rule.citation };
  diagnostics.report("standard-lowered", lowered, ratio.place);
  return true;
}
