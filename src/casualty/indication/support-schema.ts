/** The keys that support a selection of `indication`: large losses, loads, adjustment expense and benefit changes. */
import { byClass } from "../../actuarial/classes.js";
import { CALENDAR_YEAR } from "../../data/tables/calendar-year.js";
import { parseKeyword } from "../../data/values/keyword.js";
import { Problem } from "../../diagnostics/diagnostics.js";
import {
  type Columns,
  type Config,
  decimal,
  either,
  flag,
  mapping,
  rate,
  rows,
  type Schema,
  scalar,
} from "../../filing/index.js";
import { EFFECTIVE_DATE, EXPERIENCE_YEAR, LOSS_YEAR } from "../headings.js";
import { NONE } from "./keys.js";

/** A value that may vary by class. It is typed as one class has it, and is read only after `settledFor`. */
export const varying = <Value>(value: Schema<Value>) => byClass(value.description ?? "", value) as Schema<Value>;

const none = scalar("None, for a class that goes without.", (typed) => {
  const word = parseKeyword(typed, { choices: ["none"] });
  return word instanceof Problem ? word : NONE;
});

/** The same, for a mapping that some classes go without. */
export const varyingOrNone = <Value>(value: Schema<Value>) =>
  varying(either(value.description ?? "", value, none) as Schema<Value>);

export const annualRate = (description: string) => rate(description, { what: "A trend", above: -1 });
const amount = (description: string) => decimal(description, { min: 0 });
const year = { kind: "year", ...EXPERIENCE_YEAR, description: "The year." } as const;

export const CLAIM_COLUMNS = {
  year: { kind: "year", ...LOSS_YEAR, description: "The claim's accident or policy year." },
  amount: { kind: "amount", description: "The whole claim, valued as the year's losses are." },
  trend_factor: { kind: "number", optional: true, description: "Its factor to the cost level of the threshold." },
} as const satisfies Columns;

export const EXCESS_COLUMNS = {
  year,
  losses: { kind: "amount", description: "All of the year's losses, large ones in full." },
  excess_losses: { kind: "amount", optional: true, description: "The part above the threshold, in place of claims." },
} as const satisfies Columns;

export const largeLosses = mapping("Large losses, capped, and a factor for their expected excess.", {
  threshold: decimal("The amount at which each claim is capped.", { above: 0 }),
  trend: annualRate("The annual trend in claim size. The threshold is then that of the latest year.").optional(),
  claims: rows("Each large claim, of the history and of the experience years.", CLAIM_COLUMNS).optional(),
  history: rows("Each year's losses, over a long period.", EXCESS_COLUMNS).optional(),
  factor: decimal("The selected excess factor. By default, that of the history.", { min: 1, below: 10 }).optional(),
  already_capped: flag("Whether the experience's losses are already capped at the threshold.").optional(),
});

export const CATASTROPHE_COLUMNS = {
  year,
  catastrophe_losses: {
    kind: "amount",
    headings: ["cat losses"],
    description: "The year's catastrophe losses: 0 where there were none.",
  },
  other_losses: { kind: "amount", optional: true, description: "The year's other losses." },
  amount_of_insurance: { kind: "amount", optional: true, description: "Amount of insurance years, in place of those." },
} as const satisfies Columns;

const load = (what: string) => amount(`${what}: per exposure, or under the loss ratio method a ratio to premium.`);
const spread = {
  base: decimal("The exposures, or the premium, that it is spread over. By default, the latest year's.", {
    above: 0,
  }).optional(),
  growth: annualRate("The annual growth of that base.").optional(),
  years: decimal("The years for which it grows.", { min: 0, max: 20 }).optional(),
};
const modelled = mapping("A catastrophe model's result.", {
  annual_loss: amount("The average annual loss, with its adjustment expense."),
  ...spread,
});
const catastrophe = mapping("A load from history, from a model, or both for different perils.", {
  history: rows("Catastrophe losses over a long period.", CATASTROPHE_COLUMNS).optional(),
  selected: amount("The selected ratio, in the history's terms. By default, the average of its years.").optional(),
  average_amount: decimal("The projected amount of insurance per exposure.", { above: 0 }).optional(),
  modelled: either("The load from a model.", load("The load"), modelled).optional(),
});
const reinsurance = mapping("Reinsurance premium less expected recoveries.", {
  premium: amount("The premium to be ceded, net of any ceding commission."),
  recoveries: amount("The expected recoveries."),
  ...spread,
});

export const loads = mapping("Costs that are added after credibility.", {
  catastrophe: varying(either("The catastrophe load.", load("The load"), catastrophe)).optional(),
  reinsurance: varying(either("The net cost of reinsurance.", load("The cost"), reinsurance)).optional(),
  already_excluded: flag(
    "Whether the experience's losses are already without catastrophes, though its data has a column of them.",
  ).optional(),
});

export const ULAE_COLUMNS = {
  year: { kind: "year", ...CALENDAR_YEAR, description: "The calendar year." },
  losses: { kind: "amount", description: "Paid losses and allocated adjustment expense." },
  expense: { kind: "amount", description: "Paid unallocated adjustment expense." },
} as const satisfies Columns;

const ulaeFactor = (description: string) => decimal(description, { min: 1, below: 3 });
export const ulae = either(
  "The factor for unallocated loss adjustment expense, such as 1.08. By default, 1.",
  ulaeFactor("The factor."),
  mapping("The factor from several years' amounts.", {
    history: rows("A row for each year.", ULAE_COLUMNS),
    selected: ulaeFactor("The selected factor. By default, that of all the years together.").optional(),
  }),
);

export const BENEFIT_COLUMNS = {
  effective: { kind: "date", ...EFFECTIVE_DATE, description: "The date from which the change applies." },
  change: { kind: "number", description: "Its effect on losses: 5% or 0.05." },
  applies_to: {
    kind: "keyword",
    choices: ["accidents", "policies"],
    optional: true,
    description: "Accidents from that date, as by default, or policies written from it.",
  },
} as const satisfies Columns;

export const IN_FORCE_COLUMNS = {
  group: { kind: "text", optional: true, description: "A name for these policies, such as their territory." },
  policies: { kind: "number", description: "The number of policies." },
  annual_premium: { kind: "amount", description: "Their total premium for a year at current rates." },
  change: { kind: "number", optional: true, description: "Their rate change. By default, their class's." },
} as const satisfies Columns;

export type LargeLossConfig = Config<typeof largeLosses>;
export type CatastropheConfig = Config<typeof catastrophe>;
export type SpreadConfig = Omit<Config<typeof modelled>, "annual_loss">;
export type UlaeConfig = Config<typeof ulae>;
