/** The keys of `indication`. */
import { parseInteger, parseYear } from "../../data/values/number.js";
import {
  type Columns,
  type Config,
  date,
  decimal,
  either,
  integer,
  interestRate,
  keyedBy,
  keyword,
  list,
  mapping,
  rate,
  rows,
  text,
  within,
} from "../../filing/index.js";
import { experiencePeriod, policyTerm } from "../on-level/history.js";
import { payout, profitReference } from "../profit/index.js";

export const YEAR_COLUMNS = {
  year: { kind: "year", description: "The experience year." },
  earned_premium: { kind: "amount", description: "Earned premium. Without on_level, it is at current rates." },
  earned_exposure: { kind: "number", optional: true, description: "Earned exposures, for the average premium." },
  ultimate_losses: { kind: "amount", optional: true, description: "Ultimate losses, where no development gives them." },
  claim_count: { kind: "number", optional: true, description: "The number of claims, for credibility." },
} as const satisfies Columns;

export const EXPENSE_COLUMNS = {
  category: { kind: "text", description: "The kind of expense." },
  ratio: { kind: "number", description: "Its ratio to premium." },
  fixed_share: { kind: "number", description: "The share of it that does not vary with premium." },
} as const satisfies Columns;

export const MODELS = ["all_variable", "fixed_flat", "fixed_unloaded", "fixed_trended"] as const;
export type Model = (typeof MODELS)[number];

const share = (description: string) => rate(description, { what: "A ratio", min: 0, below: 1 });
const portion = (description: string) => rate(description, { what: "A share", min: 0, max: 1, slipFrom: 1.5 });
const change = (description: string) => rate(description, { what: "A rate change", above: -1 });
const lossRatio = (description: string) => rate(description, { what: "A loss ratio", min: 0, slipFrom: 5 });

const annual = rate("An annual trend.", { what: "A trend", above: -1 });
const fit = mapping("The annual trend of a fit in the trend section.", {
  fit: text("The name of the series."),
  points: integer("Which of its fits. It may be left out where there is only one.", { min: 2 }).optional(),
});
const trendRate = (description: string) => either(description, annual, fit);

const steps = {
  current: trendRate("The annual trend up to as_of.").optional(),
  as_of: date("The date at which the two steps meet.").optional(),
  projected: trendRate("The annual trend after as_of, or throughout if there is one step."),
};
const premiumSteps = mapping("Premium trend in one step or two.", {
  ...steps,
  current_average_premium: decimal("The average written premium at current rates around as_of, in place of current.", {
    above: 0,
  }).optional(),
});

const expenses = mapping("Expenses and profit, as ratios to premium.", {
  fixed: share("Expenses that do not vary with premium.").optional(),
  variable: share("Expenses that vary with premium.").optional(),
  items: rows("Expenses by category, in place of fixed and variable.", EXPENSE_COLUMNS).optional(),
  profit: either(
    "The underwriting profit provision.",
    rate("The provision, which may be negative.", { what: "A profit provision", above: -1, below: 1 }),
    profitReference,
  ),
  fixed_trend_factor: decimal(
    "The growth of fixed expenses against premium at current rates, such as 1.10. By default, 1.",
    {
      min: 0.5,
      max: 5,
    },
  ).optional(),
});

const credibility = mapping("The weight given to the experience, and what takes the rest.", {
  full_standard: decimal("The claims needed for full credibility, such as 1082.", { above: 0 }).optional(),
  claims: decimal("The number of claims. By default, the total of claim_count in the data.", { min: 0 }).optional(),
  weight: portion("The credibility itself, in place of the square-root rule.").optional(),
  complement: either(
    "The complement of credibility.",
    change("A rate change."),
    mapping("The change that another loss ratio indicates.", {
      loss_ratio: lossRatio("A projected loss ratio at current rates, such as that of a wider body of experience."),
    }),
    mapping("Trended present rates.", {
      last_indicated: change("The change that the last review indicated."),
      last_taken: change("The change that was then made."),
      last_effective: date("The date from which that review's rates were to apply."),
    }),
  ),
});

const MOST_MONTHS = 1200;
const pattern = (description: string) =>
  either(
    description,
    payout("A share for each year from the policy's start, at the middle of that year."),
    mapping("Shares at given times.", {
      by_month: keyedBy("By months from the policy's start, from 0.", portion("A share."), (month) =>
        within(parseInteger(month), month, { min: 0, max: MOST_MONTHS }),
      ),
    }),
  );

const interest = interestRate("An annual yield.");
const investmentIncome = mapping("A discounted cash flow of one policy's premium, expenses and losses.", {
  interest: either("The yield, or several to compare.", list("Several.", interest), interest),
  payout: pattern("When losses are paid."),
  collection: pattern("When premium is collected. By default, all at the start.").optional(),
  commission: share("The part of the expenses that is paid as premium is collected. By default, none.").optional(),
  loss_ratio: lossRatio("The expected loss ratio. By default, the one that the indicated rates allow.").optional(),
});

export const indicationSchema = mapping("A rate level indication by the loss ratio method.", {
  loss_ratio: lossRatio("The projected loss ratio at current rates, in place of data.").optional(),
  data: rows("A row for each experience year.", YEAR_COLUMNS).optional(),
  losses: text("The name of the development that gives the ultimate losses.").optional(),
  period: experiencePeriod.optional(),
  policy_term_months: policyTerm.optional(),
  effective: date("The date from which the new rates apply.").optional(),
  rates_in_effect_months: decimal("How long they will be in use. By default, 12.", { min: 1, max: 120 }).optional(),
  premium_trend: either("The trend in average premium at current rates.", annual, fit, premiumSteps).optional(),
  loss_trend: either("The trend in losses.", annual, fit, mapping("Loss trend in one step or two.", steps)).optional(),
  ulae: decimal("The factor for unallocated loss adjustment expense, such as 1.08. By default, 1.", {
    min: 1,
    below: 3,
  }).optional(),
  weights: either(
    "Weights for the years' loss ratios, adding up to 100%. By default, projected premium.",
    list("Oldest first.", portion("A weight.")),
    keyedBy("By year.", portion("A weight."), parseYear),
  ).optional(),
  expenses,
  model: keyword("The expense model that gives the indicated change. By default, fixed_trended.", MODELS).optional(),
  credibility: credibility.optional(),
  proposed: change("The rate change that is asked for.").optional(),
  investment_income: investmentIncome.optional(),
});

export type IndicationConfig = Config<typeof indicationSchema>;
export type TrendRate = Config<ReturnType<typeof trendRate>>;
export type TrendSteps = Config<typeof premiumSteps>;
export type ExpensesConfig = Config<typeof expenses>;
export type CredibilityConfig = Config<typeof credibility>;
export type InvestmentConfig = Config<typeof investmentIncome>;
export type Pattern = Config<ReturnType<typeof pattern>>;
