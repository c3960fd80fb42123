/** The built-in standards in words: what `ratefile standards` prints, and what the manual's tables are made from. */
import { stateName } from "../../data/values/state.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { inWords } from "../../filing/keywords.js";
import { longDate } from "../../sheet/index.js";
import type { Band, CareRule, Conditions, Pace, Rule } from "./rule.js";
import { minimumsOf, NATIONAL, rulesOf } from "./rule-book.js";

export interface Entry {
  readonly business: string;
  readonly standard: string;
  readonly citation: string;
  /** The date of the copy that was read. */
  readonly copy: string | null;
  /** A result under it always comes with this warning. */
  readonly warning: string | null;
  readonly note: string | null;
}

export interface Listing {
  readonly code: string;
  readonly name: string;
  /** The minimums are in the order that they are tried. */
  readonly standards: readonly Entry[];
  readonly not_read: readonly string[];
}

const WITHOUT_RATIO = {
  filed: "The form's filed target",
  "no-number": "No number: your own target",
  unread: "Not built in: supply it",
  outside: "Outside the rule",
};

const TEST_NAMES = {
  future: "the future ratio",
  lifetime: "the lifetime ratio",
  actual_to_expected: "actual to expected",
};

function bandInWords({ from, below, points }: Band): string {
  const range = !from
    ? `under $${below}`
    : below
      ? `$${from} to under $${below}`
      : `$${from.toLocaleString("en-US")} or more`;
  return `${points > 0 ? "+" : "−"}${Math.abs(points)} for ${range}`;
}

function minimumInWords(rule: Rule): string {
  const { minimum, bands, revision_tests: tests } = rule;
  const ratio =
    typeof minimum === "string"
      ? WITHOUT_RATIO[minimum]
      : typeof minimum === "number"
        ? `${minimum}%`
        : Object.entries(minimum)
            .map(([clause, points]) => `${clause} ${points}%`)
            .join(", ");
  const parts = [
    `${ratio}${rule.less_premium_tax ? " less the premium tax rate" : ""}`,
    bands && `Average premium${rule.bands_on_request ? ", on request" : ""}: ${bands.map(bandInWords).join(", ")}`,
    tests && `A revision is tested on ${listed(tests.map((test) => TEST_NAMES[test]))}`,
    rule.one_period && "One ratio, over a period that you choose",
    rule.older_policies && "Not for policies under rate stability",
    rule.also_filed && "An increase must also meet the filed target and actual to expected",
    rule.third_year && "The third year must reach it too",
    rule.actual && "The ratio to date must reach it too",
    rule.actual_to_expected && "An increase needs actual to expected",
  ];
  return parts.filter(Boolean).join(". ");
}

function careTestInWords(test: CareRule): string {
  const { base_rates: rates = "original" } = test;
  const base = test.or_original
    ? `${test.base_share}% (or the original loss ratio, if greater)`
    : `${test.base_share}%`;
  const parts = [
    `${base} of premium at the ${/\d/.test(rates) ? `rates of ${longDate(rates)}` : `${rates} rates`}, plus ${test.increase_share}% of increases${test.exceptional_share ? ` (exceptional ones ${test.exceptional_share}%)` : ""}`,
    test.past_claims && "Past claims are the lesser of actual and expected",
    test.highest_filed && "The lifetime ratio must reach the highest filed",
  ];
  return parts.filter(Boolean).join(". ");
}

function paceInWords(pace: Pace): string {
  if ("most_in_a_year" in pace) return `At most ${pace.most_in_a_year}% in twelve months, without consent`;
  if ("new_business" in pace) return "No higher than new business rates";
  return `${pace.spread_from}% or more is spread over ${pace.years} years, with no other increase in that time`;
}

const marketsOf = ({ market = ["individual"] }: Conditions = {}) => listed(market);

/** With its market, where the rule's own words leave that out. */
function businessOf({ business, when }: Rule): string {
  return /individual|group|employer/.test(business) ? business : `${business} (${marketsOf(when)})`;
}

function conditionsInWords(when: Conditions): string {
  const parts = [
    when.filing && `${when.filing}s of`,
    marketsOf(when),
    when.renewability?.map(inWords).join(" or "),
    when.coverage?.map(inWords).join(" or ") ?? "forms",
    when.issue_ages_reach && `issued from age ${when.issue_ages_reach}`,
    when.term_months_over && `with a term of over ${when.term_months_over} months`,
  ];
  return parts.filter(Boolean).join(" ");
}

export function listingOf(code: string): Listing {
  const { sources, cautions = [], long_term_care: care = {} } = rulesOf(code);
  const entry = (
    business: string,
    standard: string,
    source: { citation: string; copy?: string; note?: string | undefined },
  ) => ({
    business: business.replace(/^./, (letter) => letter.toUpperCase()),
    standard,
    citation: source.citation,
    copy: source.copy ?? null,
    warning: null,
    note: source.note ?? null,
  });
  const { stability_from: start, pace, contents, contingent_benefit: benefit } = care;
  const standards: Entry[] = [
    ...minimumsOf(code).map((rule) => ({
      ...entry(businessOf(rule), minimumInWords(rule), rule),
      warning: rule.caution?.finding ?? null,
    })),
    ...(start
      ? [entry("long-term care", `Rate stability governs policies issued from ${longDate(start.date)}`, start)]
      : []),
    ...[...(care.older_tests ?? []), ...(care.stability_tests ?? [])].map((test) =>
      entry(`long-term care increases: ${test.business}`, careTestInWords(test), test),
    ),
    ...(pace ? [entry("long-term care increases", paceInWords(pace), pace)] : []),
    ...(contents
      ? [entry("long-term care increases", `${contents.items.length} more items in the memorandum`, contents)]
      : []),
    ...(benefit ? [entry("long-term care increases", "The contingent benefit upon lapse, by issue age", benefit)] : []),
  ];
  const stabilityUnread = start && !care.stability_tests;
  return {
    code,
    name: code === NATIONAL ? "Any state with no rule of its own for the coverage" : stateName(code),
    standards,
    not_read: [
      ...sources.flatMap(({ citation, not_read }) => (not_read ? [`${citation}: ${not_read}`] : [])),
      ...(stabilityUnread
        ? ["The terms of its rate stability test. The NAIC model's are applied, with a warning."]
        : []),
      ...cautions.map(({ when, finding }) => `For ${conditionsInWords(when)}, you get a warning: ${finding}`),
    ],
  };
}
