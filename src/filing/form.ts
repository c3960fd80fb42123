/** `form`: the policy form, as the standards and the documents need to know it. */
import { COVERAGE, MARKET, RENEWABILITY } from "./keywords.js";
import { type Config, date, decimal, either, flag, integer, keyword, list, mapping, rate, text } from "./schema.js";

/** Kinds of business that some state holds to a standard of their own. */
export const FORM_TYPES = [
  "short-term",
  "industrial",
  "trip",
  "franchise",
  "association",
  "annually-rated",
  "basic-benefit",
] as const;

const number = text("A form number.");
const age = (description: string) => integer(description, { min: 0, max: 120 });

export const form = mapping("The policy form.", {
  number: either("The form number, or a list of them.", list("The form numbers.", number), number).optional(),
  coverage: keyword("The kind of coverage.", COVERAGE).optional(),
  renewability: keyword("The renewal clause.", RENEWABILITY).optional(),
  market: keyword(
    "Individual, group or credit business. The standards take it as individual by default.",
    MARKET,
  ).optional(),
  type: keyword(
    "A kind of business that some states treat apart. short-term is limited duration medical.",
    FORM_TYPES,
  ).optional(),
  average_annual_premium: decimal(
    "The average annual premium per policy, without modal loadings, and before any revision.",
    { above: 0 },
  ).optional(),
  issue_ages: mapping("The ages at which the form is issued.", {
    from: age("The youngest issue age."),
    to: age("The oldest issue age."),
  }).optional(),
  group_size: integer("The number of certificates in a group.", { min: 1 }).optional(),
  large_group: flag("Whether it is sold to large employers, as the state defines them.").optional(),
  excepted_benefits: flag(
    "Whether its medical benefits are excepted ones. false is a comprehensive health benefit plan.",
  ).optional(),
  grandfathered: flag("Whether a comprehensive plan is grandfathered under the Affordable Care Act.").optional(),
  mass_marketed: flag("Whether group business is sold by mail or mass media.").optional(),
  covers_sickness: flag("Whether trip insurance covers sickness.").optional(),
  term_months: integer("The term of a short-term or nonrenewable policy, in months.", { min: 1 }).optional(),
  target_loss_ratio: rate("The lifetime loss ratio that was filed for the form, or the company's own target.", {
    what: "A loss ratio",
    above: 0,
  }).optional(),
  approved: date("When the form was first approved.").optional(),
  first_issued: date("When the first policy was issued.").optional(),
  last_issued: date("When the last policy was issued, if the form is closed.").optional(),
});

export type Form = Config<typeof form>;

export const formNumbers = (given: Form | undefined): string[] =>
  [given?.number ?? []].flat().map(({ value }) => value);
