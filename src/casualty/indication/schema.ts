/** The keys of `indication`. */

import { CALENDAR_YEAR } from "../../data/tables/calendar-year.js";
import { parseKeyword } from "../../data/values/keyword.js";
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
  readRate,
  rows,
  scalar,
  text,
  within,
} from "../../filing/index.js";
import { EXPERIENCE_YEAR } from "../headings.js";
import { experiencePeriod, policyTerm } from "../on-level/history.js";
import { payout, profitReference } from "../profit/index.js";
import {
  annualRate,
  BENEFIT_COLUMNS,
  IN_FORCE_COLUMNS,
  largeLosses,
  loads,
  ulae,
  varying,
  varyingOrNone,
} from "./support-schema.js";

export const YEAR_COLUMNS = {
  year: { kind: "year", ...EXPERIENCE_YEAR, description: "The experience year." },
  earned_premium: {
    kind: "amount",
    optional: true,
    description: "Earned premium. Without on_level, it is at current rates.",
  },
  earned_exposure: { kind: "number", optional: true, description: "Earned exposures." },
  ultimate_losses: { kind: "amount", optional: true, description: "Ultimate losses, where no development gives them." },
  claim_count: { kind: "number", optional: true, description: "The number of claims, for credibility." },
  excess_losses: {
    kind: "amount",
    optional: true,
    description: "The part of the losses above the large-loss threshold.",
  },
  catastrophe_losses: {
    kind: "amount",
    optional: true,
    description: "The part of the losses that a catastrophe load replaces.",
  },
} as const satisfies Columns;

export const EXPENSE_COLUMNS = {
  category: { kind: "text", description: "The kind of expense." },
  ratio: {
    kind: "number",
    blank: true,
    optional: true,
    description: "Its ratio to premium. By default, its history's.",
  },
  fixed_share: { kind: "number", description: "The share of it that does not vary with premium." },
} as const satisfies Columns;

export const EXPENSE_HISTORY_COLUMNS = {
  category: EXPENSE_COLUMNS.category,
  year: { kind: "year", ...CALENDAR_YEAR, description: "The calendar year." },
  amount: { kind: "amount", headings: ["expense", "expenses"], description: "The expense." },
  premium: { kind: "amount", description: "The premium that it is measured against, written or earned." },
  exposure: { kind: "number", optional: true, description: "The exposures, for a fixed expense per exposure." },
} as const satisfies Columns;

export const MODELS = ["all_variable", "fixed_flat", "fixed_unloaded", "fixed_trended"] as const;
export type Model = (typeof MODELS)[number];

const share = (description: string) => rate(description, { what: "A ratio", min: 0, below: 1 });
const portion = (description: string) => rate(description, { what: "A share", min: 0, max: 1, slipFrom: 1.5 });
const change = (description: string) => rate(description, { what: "A rate change", above: -1 });
const lossRatio = (description: string) => rate(description, { what: "A loss ratio", min: 0, slipFrom: 5 });

const annual = annualRate("An annual trend.");
const fit = mapping("The annual trend of a fit in the trend section.", {
  fit: text("The name of the series."),
  points: integer("Which of its fits. It may be left out where there is only one.", { min: 2 }).optional(),
});
const component = (description: string) => varying(either(description, annual, fit));
const combined = mapping("Trends in frequency and in severity, which compound.", {
  frequency: component("The annual trend in claims per exposure."),
  severity: component("The annual trend in the cost of a claim."),
});
const trendRate = (description: string) => varying(either(description, annual, fit, combined));

const steps = {
  current: trendRate("The annual trend up to as_of.").optional(),
  as_of: date("The date at which the two steps meet.").optional(),
  projected: trendRate("The annual trend after as_of, or throughout if there is one step."),
};
const premiumSteps = mapping("Premium trend in one step or two.", {
  current: component("The annual trend up to as_of.").optional(),
  as_of: steps.as_of,
  projected: component("The annual trend after as_of, or throughout if there is one step."),
  current_average_premium: varying(
    decimal("The average written premium at current rates around as_of, in place of current.", {
      above: 0,
    }),
  ).optional(),
});

const lossSteps = mapping("Loss trend in one step or two.", steps);

const expenses = mapping("Expenses and profit, as ratios to premium.", {
  fixed: varying(share("Expenses that do not vary with premium.")).optional(),
  fixed_per_exposure: varying(
    decimal("The same for each exposure, under the pure premium method.", { min: 0 }),
  ).optional(),
  variable: varying(share("Expenses that vary with premium.")).optional(),
  items: rows("Expenses by category, in place of fixed and variable.", EXPENSE_COLUMNS).optional(),
  history: rows("Several years' amounts for the categories of items.", EXPENSE_HISTORY_COLUMNS).optional(),
  profit: varying(
    either(
      "The underwriting profit provision.",
      rate("The provision, which may be negative.", { what: "A profit provision", above: -1, below: 1 }),
      profitReference,
    ),
  ),
  fixed_trend: mapping("The growth of fixed expenses, in place of fixed_trend_factor.", {
    annual: annualRate("The annual rate."),
    years: decimal("The years from the latest expenses to the new rates.", { min: 0, max: 20 }),
  }).optional(),
  fixed_trend_factor: decimal(
    "The growth of fixed expenses against premium at current rates, such as 1.10. By default, 1.",
    {
      min: 0.5,
      max: 5,
    },
  ).optional(),
});

const WIDER = ["countrywide", "other-states"] as const;
export type Wider = (typeof WIDER)[number];

const credibility = mapping("The weight given to the experience, and what takes the rest.", {
  full_standard: varying(decimal("The claims needed for full credibility, such as 1082.", { above: 0 })).optional(),
  claims: varying(
    decimal("The number of claims. By default, the total of claim_count in the data.", { min: 0 }),
  ).optional(),
  weight: varying(portion("The credibility itself, in place of the square-root rule.")).optional(),
  complement: varying(
    either(
      "The complement of credibility.",
      scalar("A rate change; or countrywide or other-states, for the experience of the states in the data.", (typed) =>
        /^\s*[a-z]/i.test(typed)
          ? parseKeyword(typed, { choices: WIDER })
          : readRate(typed, { what: "A rate change", above: -1 }),
      ),
      mapping("Another pure premium, under the pure premium method.", {
        pure_premium: varying(decimal("A projected pure premium, before the loads.", { min: 0 })),
      }),
      mapping("The change that another loss ratio indicates.", {
        loss_ratio: varying(
          lossRatio("A projected loss ratio at current rates, such as that of a wider body of experience."),
        ),
      }),
      mapping("Trended present rates.", {
        last_indicated: varying(change("The change that the last review indicated.")),
        last_taken: varying(change("The change that was then made.")),
        last_effective: date("The date from which that review's rates were to apply."),
        last_loads: varying(
          share("The loads that the last review provided for, as a ratio to premium. By default, the same as now."),
        ).optional(),
      }),
    ),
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

export const indicationSchema = mapping("A rate level indication, for the whole or for each state and coverage.", {
  method: keyword("The method. By default, loss-ratio.", ["loss-ratio", "pure-premium"]).optional(),
  by: either(
    "Columns of the data, such as coverage, whose values each have an indication. State needs no listing.",
    list("The columns.", text("The name of a column.")),
    text("The name of one column, or none for one indication of all the rows."),
  ).optional(),
  total_weights: keyword("What weighs the classes in the total. By default, all-years.", [
    "all-years",
    "latest-year",
  ]).optional(),
  loss_ratio: lossRatio("The projected loss ratio at current rates, in place of data.").optional(),
  data: rows("A row for each experience year.", YEAR_COLUMNS).optional(),
  losses: varying(text("The name of the development that gives the ultimate losses.")).optional(),
  period: experiencePeriod.optional(),
  policy_term_months: policyTerm.optional(),
  effective: date("The date from which the new rates apply.").optional(),
  rates_in_effect_months: decimal("How long they will be in use. By default, 12.", { min: 1, max: 120 }).optional(),
  premium_trend: varying(
    either("The trend in average premium at current rates.", annual, fit, premiumSteps),
  ).optional(),
  loss_trend: varying(either("The trend in losses.", annual, fit, combined, lossSteps)).optional(),
  ulae: varying(ulae).optional(),
  large_losses: varyingOrNone(largeLosses).optional(),
  benefit_changes: rows(
    "Changes in benefits or the law, to bring past losses to their level.",
    BENEFIT_COLUMNS,
  ).optional(),
  weights: varying(
    either(
      "Weights for the years' loss ratios, adding up to 100%. By default, projected premium.",
      list("Oldest first.", portion("A weight.")),
      keyedBy("By year.", portion("A weight."), parseYear),
    ),
  ).optional(),
  loads: varyingOrNone(loads).optional(),
  expenses: varying(expenses),
  current_rate: varying(
    decimal(
      "Under the pure premium method, the projected average premium at current rates. By default, the latest year's.",
      { above: 0 },
    ),
  ).optional(),
  model: keyword("The expense model that gives the indicated change. By default, fixed_trended.", MODELS).optional(),
  credibility: varyingOrNone(credibility).optional(),
  proposed: varying(change("The rate change that is asked for.")).optional(),
  in_force: rows("The policies in force, for the effect on policyholders.", IN_FORCE_COLUMNS).optional(),
  investment_income: varyingOrNone(investmentIncome).optional(),
});

export type IndicationConfig = Config<typeof indicationSchema>;
export type TrendRate = Config<ReturnType<typeof trendRate>>;
export type TrendSteps = Config<typeof lossSteps> & Pick<Config<typeof premiumSteps>, "current_average_premium">;
export type Fit = Config<typeof fit>;
export type ExpensesConfig = Config<typeof expenses>;
export type CredibilityConfig = Config<typeof credibility>;
export type InvestmentConfig = Config<typeof investmentIncome>;
export type Pattern = Config<ReturnType<typeof pattern>>;
