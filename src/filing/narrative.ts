/** Text that only the actuary can supply. A document that needs a missing item shows a marked gap. */
import { parseState } from "../data/values/state.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { type Config, date, filePath, type Given, keyedBy, mapping, text } from "./schema.js";
import { whereIs } from "./validate.js";

const item = (description: string) => text(description).optional();

const ITEMS = {
  scope: item("The scope and purpose of the filing."),
  benefits: item("The type of policy and its benefits."),
  marketing: item("How the form is or was sold, and to whom."),
  underwriting: item("How risks are selected."),
  rate_basis: item("How the rates were set, and the classes that they vary by."),
  reason: item("Why the rates are being revised."),
  applies_to: item("Whether a revision applies to new business, business in force or both, and why."),
  rate_schedule: item("Where the current and revised rates are shown, and the range of changes among insureds."),
  data: item("Where the data came from, how it was checked, and how it reconciles to the annual statement."),
  morbidity: item("The source of the claim costs, or of the projected claims."),
  mortality: item("The source of the mortality assumption."),
  persistency: item("The source of the lapse assumption, with any shock lapse."),
  trend: item("The support for the trend assumptions."),
  development: item("The support for the loss development selections."),
  expenses: item("The source of the expense assumptions."),
  loads: item("The support for the large-loss, catastrophe and reinsurance provisions."),
  profit: item("The support for the provision for profit and contingencies."),
  interest: item("The support for the interest rate, and how it compares with that of the original pricing."),
  reserves: item("The basis of the claim reserves and of any active life reserves."),
  credibility: item("The credibility of the experience, and the weight given to it."),
  below_standard: item("The support for a loss ratio that is below a standard."),
  premium_adjustment: item("The justification for a lower standard, where a state asks for one."),
  future_increases: item(
    "Long-term care: whether more increases are expected under moderately adverse experience, or else the full need.",
  ),
  design_considered: item("Long-term care: that policy design, underwriting and claims practice were considered."),
  new_business_rates: item("Long-term care: how the revised rates compare with those for new business."),
  pricing_margin: item("Long-term care: the demonstration that the margin in the original pricing is exhausted."),
  contingent_benefit: item(
    "Long-term care: how reserves are treated where the contingent benefit upon lapse is triggered.",
  ),
  administration_plan: item(
    "Long-term care: the plan for administration, where most policies can take the contingent benefit.",
  ),
  reduced_benefits: item("Long-term care: the options to reduce benefits in place of the increase."),
  provider_contracts: item("The effect of provider contracts, where there are any."),
  reinsurance: item("The effect of reinsurance, where there is any."),
  business_plan: item("Business plans, and any provision for capital and surplus, that bear on the rates."),
  applicable_law: item("Any interpretation of the law that the filing rests on."),
  opinion: item(
    "The actuary's opinion on the rates, in the state's words. A health filing that fails a test leaves it out.",
  ),
  version: item("What tells this memorandum from earlier ones, such as a version number."),
  intended_users: item("Who is meant to rely on the memorandum."),
  qualification: item("The actuary's acknowledgement of being qualified to give the opinion."),
  uncertainty: item("Cautions on risk and uncertainty."),
  limits: item("Limits on the use of the findings."),
  conflicts: item("Any conflict of interest, or that there is none."),
  reliance: item("Reliance on others for data or other information."),
  information_date: date("The date through which data and other information were considered.").optional(),
  subsequent_events: item("Material events since the information date, or that none is known."),
  prescribed_assumptions: item("Assumptions or methods that the law prescribes, or that there are none."),
  assumptions_of_others: item("Assumptions set by others for which the actuary disclaims responsibility, or none."),
  deviations: item("Any deviation from an actuarial standard of practice, or that there is none."),
  earlier_communications: item("Material differences from an earlier memorandum on the same subject."),
};

/** It is read, and its items put in its place, before the schema is applied. */
const file = filePath("A Markdown or Word file with a heading for each item.").optional();

export const narrative = mapping("The actuary's own text for the memorandum. What is typed here is printed as typed.", {
  file,
  ...ITEMS,
  by_state: keyedBy(
    "Text that takes the place of an item in one state's package alone.",
    mapping("The state's own items.", { file, ...ITEMS }),
    parseState,
  ).optional(),
});

export type NarrativeKey = keyof typeof ITEMS;

export const NARRATIVE_KEYS = Object.keys(ITEMS) as NarrativeKey[];

export const actuary = mapping("The responsible actuary. Nothing is ever signed for them.", {
  name: item("The actuary's name."),
  credentials: item("Such as FSA, MAAA."),
  title: item("The actuary's position."),
  firm: item("The firm, if it is not the company."),
});

/** What templates/memorandum/disclosures.md and certification.md need: ASOP No. 41, sections 4.1.3 to 4.4. */
export const DISCLOSURES: readonly NarrativeKey[] = [
  "intended_users",
  "qualification",
  "uncertainty",
  "limits",
  "conflicts",
  "reliance",
  "information_date",
  "subsequent_events",
  "prescribed_assumptions",
  "assumptions_of_others",
  "deviations",
];

/** What the gaps are read from, of a filing's header. */
interface Narrated {
  readonly title: Given<string>;
  readonly date?: Given<string> | undefined;
  readonly narrative?: Config<typeof narrative> | undefined;
}

/**
 * One warning for all that a memorandum shows as a gap: its own items, the disclosures and the date. `others` are
 * the paths of any more header values that it lacks. The actuary's name is left to the signature block.
 */
export function warnOfGaps(
  { header, diagnostics }: { readonly header: Narrated; readonly diagnostics: Diagnostics },
  items: readonly NarrativeKey[],
  others: readonly string[] = [],
): void {
  const given = header.narrative ?? {};
  const missing = [...new Set([...items, ...DISCLOSURES])].filter((key) => !given[key]);
  const lacking = [...(header.date ? [] : ["date"]), ...others];
  if (missing.length + lacking.length === 0) return;
  const { place } = whereIs(header.narrative ?? header.title);
  diagnostics.report("narrative-missing", { items: missing, others: lacking }, place);
}
