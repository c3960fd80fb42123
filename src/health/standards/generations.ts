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
import { coverAll, type Era, issuesOf, outside, policiesOf, possibleIssues, reaches } from "./issue-dates.js";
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
  /** The policies that it governs, where no rule names them. */
  readonly business?: string | undefined;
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
  /** The rule that also holds the lifetime ratio to the highest filed, whichever test is made. */
  readonly highestFiled: string | undefined;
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

const eraOfOwn = (test: OwnCareTest): Era => ({ from: test.issued_from?.value, before: test.issued_before?.value });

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
  return {
    key: `${code}.own_test_${i + 1}`,
    id,
    terms,
    business: policiesOf(eraOfOwn(own)),
    supplied: true,
    shared: false,
  };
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
  if ((test.rule || !test.shared) && !config.valuation_interest) {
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
function sidesOf(rules: CareRules, { form, config }: CareBlock, excepts: boolean) {
  const { stability_from: start, older_tests, stability_tests: [, later] = [] } = rules;
  const issues = issuesOf(form);
  if (start && issues) return { older: issues.first < start.date, newer: issues.last >= start.date, dated: true };
  if (start && possibleIssues(form).last < start.date) return { older: true, newer: false, dated: true };
  const newer = isRateStability(config);
  const taken = `The policies are taken to be ${newer ? "under" : "outside"} the rate stability rules`;
  const dated = !start && issues !== undefined;
  let caution: Caution | undefined;
  if (start) {
    const finding = `${taken}, which govern those issued from ${longDate(start.date)} (${start.citation}).`;
    const unmade = newer && later ? ` The test of ${later.citation}, for ${later.business}, is not made.` : "";
    caution = { finding: finding + unmade, advice: GIVE_DATES };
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

/** The state's tests that reach the block, each with the issue dates that it governs. */
function builtInTests(code: string, rules: CareRules, block: CareBlock, sides: ReturnType<typeof sidesOf>) {
  const { form, config } = block;
  const { older, newer, dated } = sides;
  const start = rules.stability_from?.date;
  const market = form.market?.value ?? "individual";
  const forOlder = older && dated ? (rules.older_tests ?? []).filter((rule) => rule.market === market) : [];
  const read = rules.stability_tests ?? [];
  const eraOf = (rule: CareRule): Era => ({ from: rule.issued_from ?? start, before: rule.issued_before });
  const reached = read.filter((rule) => reaches(eraOf(rule), possibleIssues(form)));
  const forNewer = !newer ? [] : dated ? reached : read.slice(0, 1);
  const model: CareTest = { key: "model", id: "rate_stability", terms: MODEL_TERMS, shared: isRateStability(config) };
  return [
    ...forOlder.map((rule) => ({ test: builtInTest(code, rule, "two_part", config), era: { before: start } })),
    ...forNewer.map((rule) => ({ test: builtInTest(code, rule, "rate_stability", config), era: eraOf(rule) })),
    ...(newer && !read.length
      ? [{ test: { ...model, business: policiesOf({ from: start }) }, era: { from: start } }]
      : []),
  ];
}

/** Whether a block that meets the first terms must meet the second. Earlier base rates leave more premium to increases. */
function isAsStrict(own: CareTerms, rule: CareTerms): boolean {
  const dateOf = ({ baseRates }: CareTerms) => ({ original: "0", current: "9" })[baseRates] ?? baseRates;
  const exceptionalOf = (terms: CareTerms) => (terms.exceptionalShare ?? terms.increaseShare).value;
  return (
    own.baseShare.value.gte(rule.baseShare.value) &&
    own.increaseShare.value.gte(rule.increaseShare.value) &&
    exceptionalOf(own).gte(exceptionalOf(rule)) &&
    dateOf(own) <= dateOf(rule) &&
    (own.orOriginal || !rule.orOriginal) &&
    (own.lesser || !rule.lesser)
  );
}

/** A state's test that the user's own replace, where none of them asks as much. */
function weakened({ rule, terms }: CareTest, supplied: readonly CareTest[]): Caution[] {
  if (!rule || supplied.some((own) => isAsStrict(own.terms, terms))) return [];
  const finding = `The test that is supplied in place of ${rule.citation} asks less in at least one of its terms, so compliance with that rule is not shown.`;
  return [{ finding, advice: "Compare the two, or remove yours." }];
}

const modelStandsIn = (code: string): Caution => ({
  finding:
    "The NAIC model's rate stability test is applied, and compliance with the state's own enactment is not shown.",
  advice: `That enactment is not built in. Supply its test in standards.${code}.long_term_care to clear this.`,
});

/**
 * The user's tests replace each built-in one whose policies they all reach.
 * `excepts`: the state's own minimum loss ratio leaves out policies under rate stability.
 */
export function generationsOf(
  code: string,
  rules: CareRules,
  block: CareBlock,
  { own, excepts }: { own: readonly OwnCareTest[]; excepts: boolean },
): Generations {
  const issues = possibleIssues(block.form);
  const start = rules.stability_from?.date;
  const supplied = own.flatMap((test, i) => (reaches(eraOfOwn(test), issues) ? [ownTest(code, test, i)] : []));
  const isSupplied = (era: Era) => supplied.length > 0 && coverAll([...own.map(eraOfOwn), ...outside(era)], issues);

  const sides = sidesOf(rules, block, excepts);
  const builtIn = builtInTests(code, rules, block, sides);
  const kept = builtIn.flatMap(({ test, era }) => (isSupplied(era) ? [] : test));
  const replaced = builtIn.flatMap(({ test, era }) => (isSupplied(era) ? test : []));
  const made = [...kept, ...supplied].map((test) => withData(test, block));

  const leftToMinimum = sides.older && !builtIn.some(({ test }) => test.id === "two_part");
  // A two-part test can pass where the state's minimum fails, so it does not displace one that may govern.
  const keepsMinimum = excepts && (start !== undefined || block.config.test !== undefined);
  const needsSides = !isSupplied({}) || (leftToMinimum && keepsMinimum);
  return {
    tests: made.flatMap(({ tests }) => tests),
    underMinimum:
      (leftToMinimum && (keepsMinimum || !isSupplied({ before: start }))) || made.some(({ tests }) => !tests.length),
    underStability: sides.newer,
    highestFiled: builtIn.find(({ test }) => test.rule?.highest_filed)?.test.terms.citation,
    cautions: [
      ...(sides.caution && needsSides ? [sides.caution] : []),
      ...(kept.some(({ rule }) => !rule) ? [modelStandsIn(code)] : []),
      ...replaced.flatMap((test) => weakened(test, supplied)),
      ...made.flatMap(({ cautions }) => cautions),
    ],
  };
}
