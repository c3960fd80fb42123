/**
 * Which tests govern a long-term care increase in a state. Issue dates put each policy under the older rules or under
 * rate stability, and a block that spans a date is tested under both. Where the dates or the state's date are not
 * known, `revision.test` says which it is.
 */
import type { Form } from "../../filing/form.js";
import { longDate } from "../../sheet/index.js";
import { type CareTerms, inPoints, MODEL_TERMS } from "../long-term-care/terms.js";
import { isRateStability } from "../revision/rate-stability-input.js";
import type { RevisionConfig } from "../revision/schema.js";
import { coverAll, type Era, issuesOf, possibleIssues, reaches } from "./issue-dates.js";
import type { CareRule, CareRules, Caution } from "./rule.js";
import type { OwnCareTest } from "./schema.js";

export interface CareTest {
  /** Tests with the same key are the same calculation. */
  readonly key: string;
  readonly id: "rate_stability" | "two_part";
  readonly terms: CareTerms;
  /** Nothing for the model, or a test of the user's own. */
  readonly rule?: CareRule;
  readonly supplied?: true;
  /** It is the revision's own 58/85 test. */
  readonly shared: boolean;
}

export interface CareBlock {
  readonly form: Form;
  readonly config: RevisionConfig;
  readonly hasInitialPremium: boolean;
  readonly hasPastExpected: boolean;
}

export interface Generations {
  readonly tests: readonly CareTest[];
  /** Some policies are left to the minimum loss ratio for those outside rate stability. */
  readonly underMinimum: boolean;
  readonly underStability: boolean;
  readonly cautions: readonly Caution[];
}

const GIVE_DATES = "Give form.first_issued and form.last_issued to settle it.";

function builtInTest(code: string, rule: CareRule, id: CareTest["id"], config: RevisionConfig): CareTest {
  const share = (points: number) => ({ value: inPoints(points) });
  const isPlain = id === "rate_stability" && !rule.past_claims;
  const terms: CareTerms = {
    citation: rule.citation,
    baseShare: share(rule.base_share),
    increaseShare: share(rule.increase_share),
    exceptionalShare: rule.exceptional_share ? share(rule.exceptional_share) : undefined,
    orOriginal: rule.or_original ?? false,
    baseRates: rule.base_rates ?? "original",
    lesser: rule.past_claims === "lesser",
  };
  const key = `${code}.${id === "two_part" ? "older_policies" : isPlain ? "rate_stability" : "lesser_of"}`;
  return { key, id, terms, rule, shared: isPlain && isRateStability(config) };
}

function ownTest(code: string, own: OwnCareTest, i: number): CareTest {
  const terms: CareTerms = {
    citation: own.citation.value,
    baseShare: own.base_share,
    increaseShare: own.increase_share,
    exceptionalShare: own.exceptional_share,
    orOriginal: own.or_original?.value ?? false,
    baseRates: own.base_rates?.value ?? "original",
    lesser: own.past_claims?.value === "lesser",
  };
  const id = terms.baseRates === "original" ? "rate_stability" : "two_part";
  return { key: `${code}.own_test_${i + 1}`, id, terms, supplied: true, shared: false };
}

/** The test as far as the data allows it, and what it then leaves out. */
function withData(test: CareTest, { config, hasInitialPremium, hasPastExpected }: CareBlock) {
  const { citation, baseRates, lesser, orOriginal } = test.terms;
  const cautions: Caution[] = [];
  let { terms } = test;
  if (baseRates !== "current" && !hasInitialPremium) {
    const neverChanged = config.history !== undefined && "value" in config.history;
    if (!neverChanged) {
      const finding = `The test of ${citation} governs, and is not made: the data does not show premium at the original rates.`;
      return { tests: [], cautions: [{ finding, advice: "Add initial_premium to the experience and the future." }] };
    }
    terms = { ...terms, baseRates: "current" };
  }
  if (lesser && !hasPastExpected) {
    terms = { ...terms, lesser: false };
    const finding = `${citation} counts past claims only up to those expected. The data has no expected claims, so actual claims are counted in full.`;
    cautions.push({ finding, advice: "Add expected_claims to the experience." });
  }
  if (orOriginal && !config.original_loss_ratio && test.terms !== MODEL_TERMS) {
    const finding = `${citation} uses the original lifetime loss ratio where that is greater, and it is not stated.`;
    cautions.push({ finding, advice: "Give revision.original_loss_ratio." });
  }
  if (!test.shared && !config.valuation_interest) {
    const finding = `The test of ${citation} is made at the interest rate of the experience. No maximum valuation rate is stated.`;
    cautions.push({ finding, advice: "Give revision.valuation_interest." });
  }
  if (/\d/.test(terms.baseRates) && !config.history) {
    const finding = `No rate history is stated, so the rates of ${longDate(terms.baseRates)} are taken to be the original ones.`;
    cautions.push({ finding, advice: "Give revision.history." });
  }
  return { tests: [{ ...test, terms }], cautions };
}

/** Whether the block has policies on each side of the state's rate stability date. */
function sidesOf({ stability_from: start, older_tests }: CareRules, { form, config }: CareBlock, excepts: boolean) {
  const issues = issuesOf(form);
  if (start && issues) return { older: issues.first < start.date, newer: issues.last >= start.date, dated: true };
  if (start && possibleIssues(form).last < start.date) return { older: true, newer: false, dated: true };
  const newer = isRateStability(config);
  const taken = `The policies are taken to be ${newer ? "under" : "outside"} the rate stability rules`;
  const dated = !start && issues !== undefined;
  let caution: Caution | undefined;
  if (start) {
    const finding = `${taken}, which govern those issued from ${longDate(start.date)} (${start.citation}).`;
    caution = { finding, advice: GIVE_DATES };
  } else if (older_tests && !newer && !issues) {
    caution = {
      finding: `The test of ${older_tests[0]?.citation} for older policies is not made.`,
      advice: GIVE_DATES,
    };
  } else if ((excepts || older_tests) && !config.test) {
    const advice =
      "The date on which they began in this state is not built in. Set revision.test to loss-ratio or rate-stability.";
    caution = { finding: `${taken}.`, advice };
  }
  return { older: !newer, newer, dated, caution };
}

function builtInTests(code: string, rules: CareRules, block: CareBlock, excepts: boolean) {
  const { form, config } = block;
  const { older, newer, dated, caution } = sidesOf(rules, block, excepts);
  const cautions = caution ? [caution] : [];
  const market = form.market?.value ?? "individual";
  const forOlder = older && dated ? (rules.older_tests ?? []).filter((rule) => rule.market === market) : [];
  const read = rules.stability_tests ?? [];
  const reached = (rule: CareRule) =>
    reaches({ from: rule.issued_from, before: rule.issued_before }, possibleIssues(form));
  const forNewer = !newer ? [] : dated ? read.filter(reached) : read.slice(0, 1);
  const tests = [
    ...forOlder.map((rule) => builtInTest(code, rule, "two_part", config)),
    ...forNewer.map((rule) => builtInTest(code, rule, "rate_stability", config)),
  ];
  if (newer && !read.length) {
    tests.push({ key: "model", id: "rate_stability", terms: MODEL_TERMS, shared: isRateStability(config) });
    cautions.push({
      finding:
        "The NAIC model's rate stability test is applied, and compliance with the state's own enactment is not shown.",
      advice: `That enactment was not read. Supply its test in standards.${code}.long_term_care to clear this.`,
    });
  }
  return { tests, cautions, newer, underMinimum: older && !forOlder.length };
}

/** `excepts`: the state's own minimum loss ratio leaves out policies under rate stability. */
export function generationsOf(
  code: string,
  rules: CareRules,
  block: CareBlock,
  { own, excepts }: { own: readonly OwnCareTest[]; excepts: boolean },
): Generations {
  const issues = possibleIssues(block.form);
  const eraOf = (test: OwnCareTest): Era => ({ from: test.issued_from?.value, before: test.issued_before?.value });
  const supplied = own.flatMap((test, i) => (reaches(eraOf(test), issues) ? [ownTest(code, test, i)] : []));
  const builtIn = builtInTests(code, rules, block, excepts);
  const replaced = coverAll(own.map(eraOf), issues);
  const made = [...(replaced ? [] : builtIn.tests), ...supplied].map((test) => withData(test, block));
  const knownOlder = excepts && rules.stability_from !== undefined && issuesOf(block.form) !== undefined;
  return {
    tests: made.flatMap(({ tests }) => tests),
    underMinimum: (builtIn.underMinimum && (!replaced || knownOlder)) || made.some(({ tests }) => !tests.length),
    underStability: builtIn.newer,
    cautions: [...(replaced ? [] : builtIn.cautions), ...made.flatMap(({ cautions }) => cautions)],
  };
}
