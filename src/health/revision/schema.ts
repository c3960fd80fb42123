/** `revision`, as a filing writes it. */

import { byClass, classList } from "../../actuarial/classes.js";
import { CALENDAR_YEAR } from "../../data/tables/calendar-year.js";
import { parseNumber } from "../../data/values/number.js";
import { parseState } from "../../data/values/state.js";
import { Problem } from "../../diagnostics/diagnostics.js";
import {
  type Columns,
  type Config,
  date,
  either,
  flag,
  interestRate,
  keyedBy,
  keyword,
  list,
  mapping,
  type RateBounds,
  rate,
  readRate,
  rows,
  scalar,
  text,
  year,
} from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { RATE_COLUMNS } from "../rate-pages/rate-file.js";
import { ratePagesSchema } from "../rate-pages/schema.js";

/** A number with this many decimals was pasted from the results, and is a fraction however large it is. */
export const PASTED_PLACES = 6;

/** `15` and `7.5` lack their percent sign. `1.5` may well be 150%, and gets a warning. */
function readChange(typed: string): Decimal | Problem {
  const value = parseNumber(typed);
  if (value instanceof Problem) return value;
  const slipFrom = value.isInteger() ? 1 : value.dp() < PASTED_PLACES ? 3 : Number.POSITIVE_INFINITY;
  return readRate(typed, { what: "A rate change", above: -1, slipFrom });
}

const change = (description: string) => scalar(description, readChange);
const share = (description: string, bounds: RateBounds) => rate(description, { what: "A share", ...bounds });
const growth: RateBounds = { above: -1 };

function yearly(description: string, bounds: RateBounds) {
  const one = rate("A year's rate.", bounds);
  const words = `${description} One rate, or a list by projected year whose last value continues.`;
  return byClass(words, either(words, list("By projected year.", one), one));
}

const optional = (description: string) => ({ kind: "amount", optional: true, description }) as const;

export const FUTURE_COLUMNS = {
  year: { kind: "year", ...CALENDAR_YEAR, description: "The calendar year." },
  earned_premium: { kind: "amount", description: "Earned premium at current rates." },
  incurred_claims: { kind: "amount", description: "Incurred claims, without active life reserves." },
  initial_premium: optional("Earned premium at the original rates, for the long-term care test."),
  exceptional_premium: optional("Earned premium from earlier exceptional increases."),
  exceptional_claims: optional("The part of the claims that is due to the reason for an exceptional increase."),
  expected_claims: optional("Premium at current rates times the filed durational loss ratios, for Florida's test."),
} as const satisfies Columns;

export const CHANGED_COLUMNS = {
  year: FUTURE_COLUMNS.year,
  earned_premium: { kind: "amount", description: "Earned premium with the change." },
  incurred_claims: { kind: "amount", description: "Incurred claims, after any lapses and benefit reductions." },
  initial_premium: optional("Earned premium at the original rates, after any lapses and benefit reductions."),
} as const satisfies Columns;

export const IN_FORCE_COLUMNS = {
  state: {
    kind: "state",
    optional: true,
    description: "The state. Rows of states that are not filed in are left out.",
  },
  issue_age: { kind: "integer", optional: true, description: "The age at issue." },
  policies: { kind: "number", nature: "closing", description: "The number of policies." },
  annual_premium: {
    kind: "amount",
    nature: "closing",
    description: "A year's premium at current rates, for all of the row's policies.",
  },
} as const satisfies Columns;

export type FutureAmount = Exclude<keyof typeof FUTURE_COLUMNS, "year">;

const projection = mapping("Projects the future from the latest twelve months of experience.", {
  through: year("The last year to project."),
  persistency: yearly("The share of policies that stay from one year to the next.", { above: 0, max: 1, slipFrom: 2 }),
  trend: yearly("The yearly change in claim costs at a given age. None by default.", growth).optional(),
  ageing: yearly("The yearly change in claims per policy as the insureds age. None by default.", growth).optional(),
  premium_ageing: yearly("The yearly change in premium per policy under attained-age rates.", growth).optional(),
  expected_loss_ratio: yearly("The filed durational loss ratio, for Florida's test.", {
    above: 0,
    slipFrom: 5,
  }).optional(),
  exceptional_claims: yearly("The share of claims that is due to the reason for an exceptional increase.", {
    min: 0,
    max: 1,
  }).optional(),
});

const earlierChanges = [
  list(
    "The changes.",
    mapping("A change.", {
      date: date("The date that it took effect."),
      change: byClass("Its size, or one for each class.", change("Its size.")),
    }),
  ),
  keyword("There has been no earlier change.", ["none"]),
] as const;

export const schema = mapping("A change in the rates of a form in force.", {
  effective: date("The date that the revision takes effect. Everything is valued at this date."),
  by: classList("The classes to value apart, such as plan. They are columns of the experience and of the future."),
  increase: byClass(
    "The whole increase, or one for each class.",
    change("An increase, or a negative number for a decrease."),
  ).optional(),
  increase_by_state: keyedBy(
    "The whole increase in each state that asks for another than revision.increase.",
    change("The state's increase."),
    parseState,
  ).optional(),
  phases: list(
    "The steps of an increase that is spread over several dates. The first is on the effective date.",
    mapping("A step.", {
      date: date("The date of the step."),
      share: share("Its share of revision.increase. The shares add up to 100%.", {
        above: 0,
        max: 1,
        slipFrom: 2,
      }).optional(),
      increase: byClass(
        "Its own increase, or one for each class. These compound, and revision.increase is left out.",
        change("An increase."),
      ).optional(),
    }),
  ).optional(),
  takes_effect: keyword(
    "Whether a rate change, earlier or requested, reaches every policy on its date (the default) or at the next anniversary.",
    ["on-date", "on-anniversary"],
  ).optional(),
  future: rows(
    "Your own projection, without the increase, from where the experience ends. A state column gives each state its own ratios.",
    FUTURE_COLUMNS,
  ).optional(),
  future_with_change: rows("Your own projection with the increase, used as it stands.", CHANGED_COLUMNS).optional(),
  projection: projection.optional(),
  in_force: rows("The business in force, by class and state, for the rate summary.", IN_FORCE_COLUMNS).optional(),
  last_filing: text("The SERFF tracking number of the last rate filing for this form.").optional(),
  rates: rows("The current rates, for the pages of current and proposed rates.", RATE_COLUMNS).optional(),
  rate_pages: ratePagesSchema,
  restate: flag("Restates nationwide premium to this filing's rate history, from initial_premium.").optional(),
  disclose_largest_increase: flag(
    "Prints the largest increase that the tests allow in the filed documents.",
  ).optional(),
  shock_lapse: share("The share of policies that lapse on the effective date because of the increase.", {
    min: 0,
    below: 1,
  }).optional(),
  adverse_selection: rate("The rise in claims per remaining policy that the shock lapse brings.", growth).optional(),
  history: either(
    "Earlier rate changes, or none.",
    ...earlierChanges,
    mapping("A history for each state.", {
      by: keyword("The class that the history varies by.", ["state"]),
      values: keyedBy("Each state of the experience.", either("Its changes, or none.", ...earlierChanges), parseState),
    }),
  ).optional(),
  test: keyword("loss-ratio (the default), or rate-stability for the long-term care 58/85 test.", {
    choices: ["loss-ratio", "rate-stability"],
    aliases: { "58/85": "rate-stability" },
  }).optional(),
  valuation_interest: interestRate(
    "The maximum valuation interest rate for contract reserves. By default the experience's rate.",
  ).optional(),
  original_loss_ratio: rate("The original pricing's lifetime loss ratio, used in place of 58% where it is greater.", {
    what: "A loss ratio",
    above: 0,
  }).optional(),
  exceptional: flag("The requested increase is an exceptional one, so its premium counts at 70%.").optional(),
});

export type RevisionConfig = Config<typeof schema>;
export type Phase = NonNullable<RevisionConfig["phases"]>[number];
export type ProjectionConfig = Config<typeof projection>;
