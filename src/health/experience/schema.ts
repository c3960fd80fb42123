/** `experience`, as a filing writes it. */
import { lengthOf, startOf } from "../../actuarial/periods.js";
import { parsePeriod } from "../../data/values/date.js";
import { Problem } from "../../diagnostics/diagnostics.js";
import {
  type Columns,
  type Config,
  decimal,
  either,
  keyword,
  list,
  mapping,
  rate,
  rows,
  scalar,
  text,
} from "../../filing/index.js";

const amount = (description: string) => ({ kind: "amount", optional: true, description }) as const;
const count = (description: string) => ({ kind: "number", optional: true, description }) as const;
const balance = (description: string) => ({ ...amount(description), nature: "closing" }) as const;

export const BALANCES = {
  due_premium: balance("Premiums due and unpaid."),
  advance_premium: balance("Premiums paid in advance."),
  unearned_premium: balance("Unearned premium reserve."),
  claim_reserve: balance("Claim reserves and liabilities."),
  active_life_reserve: balance("Active life reserve."),
} as const satisfies Columns;

export const AMOUNTS = {
  earned_premium: amount("Earned premium."),
  collected_premium: amount("Premiums collected, to be earned through the closing premium balances."),
  incurred_claims: amount("Incurred claims."),
  paid_claims: amount("Claims paid, to be incurred through the closing claim reserve."),
  initial_claim_reserve: amount("The reserves set up at the start of the year's new claims."),
  ...BALANCES,
  prior_terminal_reserve: balance("The terminal reserve at the anniversary before the year's end."),
  next_terminal_reserve: balance("The terminal reserve at the anniversary after the year's end."),
  expected_claims: amount("Expected claims."),
  initial_premium: amount("Earned premium at the original rates."),
  exceptional_premium: amount("Earned premium from exceptional increases, for the long-term care test."),
  policies: { ...count("Policies in force at the end of the period."), nature: "closing" },
  member_months: { ...count("Member months, which add up over time."), blank: true },
  claim_count: count("The number of claims."),
} as const satisfies Columns;

export type Amount = keyof typeof AMOUNTS;
export type Balance = keyof typeof BALANCES;

/** Whether a column is a balance or a count at a date, which does not add up over time. */
export const isAtDate = (name: Amount): boolean => "nature" in AMOUNTS[name];

const partOfYear = (name: string, description: string, ...headings: string[]) =>
  ({
    kind: "text",
    optional: true,
    blank: true,
    headings: [
      ...["incurred", "calendar", "service", "accounting", "reporting"].map((kind) => `${kind} ${name}`),
      ...headings,
    ],
    description,
  }) as const;

export const MONTH = partOfYear(
  "month",
  "The calendar month: 2026-06, or 6 or Jun beside a year.",
  "month end",
  "year month",
);
export const QUARTER = partOfYear(
  "quarter",
  "The calendar quarter: 2026 Q2, or 2 beside a year.",
  "quarter end",
  "qtr",
);
export const YEAR = { kind: "year", description: "The policy year or calendar year." } as const;
export const ISSUE_YEAR = { kind: "year", optional: true, description: "The calendar year of issue." } as const;
export const STATE = { kind: "text", optional: true, description: "The state, by code or name." } as const;

const opening = (name: Balance) => decimal(BALANCES[name].description).optional();
const column = text("A column of the data.");

/** The month after the period, as `Months` counts an end. */
function readEnd(typed: string): number | Problem {
  const period = parsePeriod(typed);
  return period instanceof Problem ? period : startOf(period) + lengthOf(period);
}

export const schema = mapping("Actual premiums and claims by year.", {
  assumptions: text("The name of the assumption set that gives interest and timing."),
  period: keyword("What the years count.", ["policy-year", "calendar-year"]),
  data: rows("Rows by year, quarter or month, as fine as you like. Balances and policies are closing ones.", {
    year: YEAR,
    month: MONTH,
    quarter: QUARTER,
    ...AMOUNTS,
    issue_year: ISSUE_YEAR,
    state: STATE,
  }),
  through: scalar(
    "The last month of the data, such as 2026-06, where its last year is the year to date.",
    readEnd,
  ).optional(),
  by: either("Columns to drill down by.", list("The columns, outermost first.", column), column).optional(),
  opening: either(
    "Balances before the first year. Zero by default.",
    mapping("For the whole block.", {
      due_premium: opening("due_premium"),
      advance_premium: opening("advance_premium"),
      unearned_premium: opening("unearned_premium"),
      claim_reserve: opening("claim_reserve"),
      active_life_reserve: opening("active_life_reserve"),
    }),
    rows("A row for each group.", BALANCES),
  ).optional(),
  accruals: keyword("Whether the ratios at interest adjust each balance for interest. By default as-reported.", [
    "as-reported",
    "interest-adjusted",
  ]).optional(),
  premium_from: keyword("Which premium column to use, where the data has both.", [
    "earned_premium",
    "collected_premium",
  ]).optional(),
  claims_from: keyword("Which claims column to use, where the data has several.", {
    choices: ["incurred_claims", "paid_claims", "initial_claim_reserve"],
    aliases: { "method 1": "initial_claim_reserve", "method 2": "paid_claims" },
  }).optional(),
  incurred_from: text("The name of the development whose ultimates are the incurred claims.").optional(),
  mid_terminal: rate("The share of the policy year elapsed at the year's end, for terminal reserves. 50% by default.", {
    min: 0,
    max: 1,
    slipFrom: 2,
  }).optional(),
  reserve_multiple: rate("Multiplies the active life reserves, to take out their margin.", {
    what: "A multiple",
    min: 0,
    slipFrom: 5,
  }).optional(),
  full_credibility: either(
    "The size at which a group is no longer marked as thin.",
    mapping("By claims.", { claims: decimal("A number of claims. 1,082 by default.", { above: 0 }) }),
    mapping("By policies.", { policies: decimal("A number of policy-years. 2,000 by default.", { above: 0 }) }),
  ).optional(),
});

export type ExperienceConfig = Config<typeof schema>;
