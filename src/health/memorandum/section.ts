/** `memorandum`: the actuarial memorandum of a new form or a rate revision, and the gaps that it has. */

import { isFiled } from "../../diagnostics/filed.js";
import { type Declaring, flag, type Given, section } from "../../filing/index.js";
import { type NarrativeKey, warnOfGaps } from "../../filing/narrative.js";
import { holds } from "../../sheet/formulas/holds.js";
import { RATIO } from "../../sheet/index.js";
import { credibility } from "../credibility/section.js";
import { experience } from "../experience/section.js";
import { longTermCare } from "../long-term-care/section.js";
import { pricing } from "../pricing/section.js";
import { averagePremiumOf, isRateFiling, requireRates } from "../rate-filing.js";
import { revision } from "../revision/section.js";
import { sensitivity } from "../sensitivity/section.js";
import { meets } from "../shortfalls.js";
import { rulesOf } from "../standards/rule-book.js";
import { standards } from "../standards/section.js";

function experienceFacts(context: Declaring) {
  const past = context.resultOf(experience);
  if (!past) return null;
  const { basis, years, period } = past.study;
  return {
    basis: basis.describe(),
    source: basis.set.source ?? null,
    first: String(years[0]),
    last: String(years.at(-1)),
    policyYears: period === "policy-year",
    ...past.shows,
  };
}

/** The rate stability test applies even where no state is named. */
function failsOwnTests(context: Declaring): boolean {
  const tests = Object.values(context.resultOf(revision)?.stability?.tests ?? {});
  return tests.some(({ ratio, required }) => !holds(meets(ratio, required)));
}

const statesOf = (context: Declaring) => context.resultOf(standards)?.states ?? [];

/** The items that a state's rule requires in the memorandum of a long-term care increase. */
function contentsOf(context: Declaring) {
  const asked = statesOf(context).flatMap(({ standard: { code, underStability } }) =>
    underStability ? (rulesOf(code).long_term_care?.contents ?? []) : [],
  );
  return { citations: asked.map(({ citation }) => citation), items: [...new Set(asked.flatMap(({ items }) => items))] };
}

function factsOf(context: Declaring) {
  const { book, header } = context;
  const checks = [...book.checks.values()];
  const tested = context.resultOf(standards)?.facts ?? null;
  const revised = context.resultOf(revision)?.facts ?? null;
  const target = header.form?.target_loss_ratio;
  if (target) book.input(target.path, "Filed target loss ratio", RATIO, target);
  const failed = checks.some(({ status }) => status === "fail");
  const premium =
    averagePremiumOf(book, header.form) ??
    (revised ? context.resultOf(revision)?.average.current : context.resultOf(pricing)?.projection.averagePremium);
  const untested = context.resultOf(standards)?.untested ?? [];
  const qualified = [...(tested?.cautioned ?? []), ...untested.map(({ name }) => name)];
  const anyTested = tested !== null || Boolean(revised?.stability);
  return {
    title: header.title.value,
    checked: checks.length > 0,
    revision: revised,
    pricing: context.resultOf(pricing)?.facts ?? null,
    experience: experienceFacts(context),
    standards: tested,
    credibility: context.resultOf(credibility)?.facts ?? null,
    sensitivity: context.resultOf(sensitivity)?.facts ?? null,
    averagePremium: premium?.address ?? null,
    failed,
    belowStandard: Boolean(tested?.failing.length) || failsOwnTests(context),
    needsJustification: tested?.states.some(({ minimum }) => minimum?.justified) ?? false,
    unsettled: context.diagnostics.all.length > 0 || checks.some(({ status }) => status === "warn"),
    untested,
    /** The states that fail no test, but whose result is not a plain pass. */
    qualified,
    care: context.resultOf(longTermCare)?.facts ?? null,
    contents: contentsOf(context),
    underStability: Boolean(revised?.stability) || statesOf(context).some(({ standard }) => standard.underStability),
    warned: context.diagnostics.all.some(isFiled) || checks.some(({ status }) => status === "warn"),
    incomplete: Boolean(revised?.pastShort || revised?.futureShort),
    anyTested,
    /** A company's own template may ask nothing else before it drafts a certificate. */
    certifiable: !failed && anyTested && (!qualified.length || Boolean(header.narrative?.opinion)),
  };
}

/** The items that templates/memorandum shows as gaps when they are missing. */
function reportGaps(facts: ReturnType<typeof factsOf>, context: Declaring): void {
  const { revision: revised, pricing: priced } = facts;
  const { form } = context.header;
  const wanted = <Item>(items: readonly (readonly [Item, unknown])[]) =>
    items.flatMap(([item, needed]) => (needed ? [item] : []));
  const items = wanted<NarrativeKey>([
    ["scope", true],
    ["reason", revised],
    ["applies_to", revised],
    ["benefits", true],
    ["marketing", true],
    ["underwriting", true],
    ["rate_basis", !revised],
    ["rate_schedule", revised],
    ["data", facts.experience],
    ["credibility", revised],
    ["morbidity", true],
    ["trend", revised],
    ["mortality", !revised && priced?.deaths],
    ["persistency", true],
    ["interest", true],
    ["expenses", true],
    ["reserves", true],
    ["premium_adjustment", facts.needsJustification],
    ["below_standard", facts.belowStandard],
    ["future_increases", facts.underStability],
    ["administration_plan", facts.care?.benefit?.majority],
    ...facts.contents.items.map((item) => [item, true] as const),
  ]);
  const others = wanted([
    ...(["number", "coverage", "renewability", "issue_ages"] as const).map(
      (key) => [`form.${key}`, !form?.[key]] as const,
    ),
    ["form.average_annual_premium", !facts.averagePremium],
    ["revision.history", revised && !revised.history],
  ]);
  warnOfGaps(context, items, others);
}

export const memorandum = section({
  key: "memorandum",
  needs: [pricing, experience, revision, credibility, standards, longTermCare, sensitivity],
  acrossStates: true,
  concludes: true,
  schema: flag(
    "Whether to write memorandum.pdf. By default yes for a revision, and for pricing with states, standards or a narrative.",
  ),
  implied: isRateFiling,

  async read(config: Given<boolean> | undefined, context) {
    const { from, to } = context.header?.form?.issue_ages ?? {};
    if (from && to && from.value > to.value)
      context.diagnostics.report("issue-ages-order", { from: from.value, to: to.value }, from.place);
    return !config || (config.value && requireRates(config, context)) ? true : undefined;
  },

  declare(_, context) {
    const facts = factsOf(context);
    const template = facts.revision ? "memorandum/revision" : "memorandum/new-form";
    context.book.documents.push({ file: "memorandum.pdf", title: "Actuarial memorandum", template, facts, word: true });
    reportGaps(facts, context);
  },
});
