/** The shape of a file in rules/. Ratios and adjustments are in percentage points, as the rules print them. */
import * as z from "zod";
import { FORM_TYPES } from "../../filing/form.js";
import { COVERAGE, MARKET, RENEWABILITY, type Renewability } from "../../filing/keywords.js";
import type { MeasureId } from "../revision/measures.js";

/** `two_part` is a long-term care test other than rate stability. The last two hold the lifetime ratio to a floor. */
export type TestId = "anticipated" | MeasureId | "two_part" | "filed_target" | "highest_filed";

/** The columns of a state's table. */
export const CLAUSE_NAMES = ["OR", "CR", "GR", "NC", "NR"] as const;

export const CLAUSES: Partial<Record<Renewability, (typeof CLAUSE_NAMES)[number]>> = {
  "optionally-renewable": "OR",
  "conditionally-renewable": "CR",
  "stated-reasons": "CR",
  "guaranteed-renewable": "GR",
  noncancellable: "NC",
  nonrenewable: "NR",
  "all-other": "NR",
};

/** Made on first use, so that a filing with no standards does not pay for it. */
export function rulesSchema() {
  const words = z.string().min(1);
  const date = z.iso.date();
  const points = z.number().positive();
  const yes = z.literal(true).optional();
  const cited = { citation: words, copy: words };

  /** All that are given must hold. */
  const conditions = z
    .strictObject({
      /** By default, every coverage but long-term care, short-term care and Medicare supplement. */
      coverage: z.array(z.enum(COVERAGE.choices)),
      /** By default, individual. */
      market: z.array(z.enum(MARKET.choices)),
      type: z.enum(FORM_TYPES),
      filing: z.enum(["new-form", "revision", "increase"]),
      renewability: z.array(z.enum(RENEWABILITY.choices)),
      group_size_below: points,
      /** The youngest issue age is at least this. */
      issue_ages_from: points,
      /** The oldest issue age is at least this. */
      issue_ages_reach: points,
      approved_before: date,
      last_issued_before: date,
      /** A revision takes effect on or after this. A new form is taken to be sold after it. */
      effective_from: date,
      term_months_up_to: points,
      term_months_over: points,
      excepted_benefits: z.boolean(),
      large_group: z.boolean(),
      grandfathered: z.boolean(),
      covers_sickness: z.boolean(),
      mass_marketed: z.literal(true),
    })
    .partial();

  /** The regulator reads the finding. The advice is for the author alone. */
  const caution = { finding: words, advice: words.optional() };

  const rule = z.strictObject({
    /** The business that it covers, as the exhibit names it. */
    business: words,
    when: conditions.optional(),
    /**
     * `filed`: the rule holds a form to its own target. `no-number`: the provision sets no ratio. `unread`: it has
     * one that is not built in. `outside`: it does not reach this business.
     */
    minimum: z.union([
      points,
      z.partialRecord(z.enum(CLAUSE_NAMES), points),
      z.enum(["filed", "no-number", "unread", "outside"]),
    ]),
    /** An average annual premium of `from` dollars or more, and under `below`, moves the minimum by `points`. */
    bands: z
      .array(z.strictObject({ from: points.optional(), below: points.optional(), points: z.number() }))
      .optional(),
    /** The bands need the insurer's justification, so they apply only on request. */
    bands_on_request: yes,
    less_premium_tax: yes,
    /** By default a revision is tested on its future and its lifetime loss ratio. */
    revision_tests: z.array(z.enum(["future", "lifetime", "actual_to_expected"])).optional(),
    /** There is one ratio, over a period that the insurer chooses. */
    one_period: yes,
    /** The citation under which a revision is also held to its filed target, and to its expected claims. */
    also_filed: words.optional(),
    /** It leaves out long-term care policies under rate stability. */
    older_policies: yes,
    /** The third policy year's ratio should reach the minimum too. */
    third_year: yes,
    /** So should the ratio to date. */
    actual: yes,
    /** An increase must come with a comparison of actual to expected. */
    actual_to_expected: yes,
    /** It applies, with a warning, where the filing does not give a fact that it turns on. */
    presumed: yes,
    /** It may not be the rule that governs, so a lower standard of the user's own draws no warning. */
    stands_in: yes,
    /** Printed with the standard. */
    note: words.optional(),
    caution: z.strictObject(caution).optional(),
  });

  /** The terms of the test in long-term-care/two-part-test.ts. */
  const careTest = z.strictObject({
    ...cited,
    business: words,
    market: z.enum(MARKET.choices).optional(),
    issued_from: date.optional(),
    issued_before: date.optional(),
    base_share: points,
    /** The original lifetime loss ratio takes its place where that is greater. */
    or_original: yes,
    /** The rates that the base premium is at. By default the original ones. */
    base_rates: z.union([z.literal("current"), date]).optional(),
    increase_share: points,
    exceptional_share: points.optional(),
    past_claims: z.literal("lesser").optional(),
    /** The lifetime ratio may not be below the highest that was filed for the form. */
    highest_filed: yes,
    note: words.optional(),
  });

  const triggers = z.record(z.string().regex(/^\d+$/), points);
  const longTermCare = z
    .strictObject({
      /** Policies issued from this date are under rate stability. */
      stability_from: z.strictObject({ date, citation: words }),
      older_tests: z.array(careTest),
      stability_tests: z.array(careTest),
      pace: z.union([
        z.strictObject({ ...cited, most_in_a_year: points }),
        z.strictObject({ ...cited, spread_from: points, years: points }),
        z.strictObject({ ...cited, new_business: z.literal(true) }),
      ]),
      /** What the memorandum of an increase under rate stability must hold. */
      contents: z.strictObject({
        citation: words,
        items: z.array(z.enum(["design_considered", "new_business_rates", "pricing_margin", "contingent_benefit"])),
      }),
      contingent_benefit: z.strictObject({
        ...cited,
        triggers,
        newer: z.strictObject({ issued_from: date, cap: points, limited_pay_zero_after_years: points }),
        limited_pay: z.strictObject({ issued_from: date, triggers, least_paid: points, benefit: points }),
      }),
    })
    .partial();

  return z.strictObject({
    sources: z.array(z.strictObject({ ...cited, not_read: words.optional(), rules: z.array(rule) })),
    /** Text that may govern some business and is not built in, whichever rule is applied. */
    cautions: z.array(z.strictObject({ when: conditions, ...caution })).optional(),
    long_term_care: longTermCare.optional(),
  });
}

export type StateRules = z.output<ReturnType<typeof rulesSchema>>;
type Source = StateRules["sources"][number];
export type Rule = Source["rules"][number] & Omit<Source, "rules">;
export type Conditions = NonNullable<Rule["when"]>;
export type Band = NonNullable<Rule["bands"]>[number];
export type CareRules = NonNullable<StateRules["long_term_care"]>;
export type CareRule = NonNullable<CareRules["older_tests"]>[number];
export type Pace = NonNullable<CareRules["pace"]>;

/** Why a result is not a plain pass. */
export type Caution = NonNullable<Rule["caution"]>;
