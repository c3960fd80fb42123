/** The keys of one named development. */
import { parsePeriod } from "../../data/values/date.js";
import { parseKeyword } from "../../data/values/keyword.js";
import { parseInteger, parseNumber } from "../../data/values/number.js";
import { Problem } from "../../diagnostics/diagnostics.js";
import {
  type Columns,
  type Config,
  decimal,
  either,
  flag,
  integer,
  keyedBy,
  keyword,
  list,
  mapping,
  rate,
  rows,
  scalar,
  text,
  within,
} from "../../filing/index.js";
import { fiscalYearEnd } from "../periods.js";

const COUNT = { kind: "number", optional: true, blank: true } as const;

export const TRIANGLE_COLUMNS = {
  origin: { kind: "period", description: "The accident, policy or report period: 2021, 2021 Q3, 2021-07 or a date." },
  age: { kind: "integer", optional: true, description: "Months from the start of the origin period." },
  valuation: { kind: "period", optional: true, description: "The period at whose end the value stands, or a date." },
  value: { kind: "amount", blank: true, description: "The losses, claim counts or other amounts to develop." },
  paid: { kind: "amount", optional: true, blank: true, description: "Paid losses, for the case adequacy adjustment." },
  open_claims: { ...COUNT, description: "Claims open at the valuation, for the case adequacy adjustment." },
  closed_claims: { ...COUNT, description: "Closed claims, for the settlement rate adjustment." },
  reported_claims: { ...COUNT, description: "Reported claims, for the settlement rate adjustment." },
} as const satisfies Columns;

export const MEASURES = ["value", "paid", "open_claims", "closed_claims", "reported_claims"] as const;
export type TriangleMeasure = (typeof MEASURES)[number];

const PERIODS = ["year", "half-year", "quarter", "month"] as const;

const choice = scalar("A factor, or one of the words average, latest and projected.", (typed) =>
  /\d/.test(typed)
    ? within(parseNumber(typed), typed, { above: 0 })
    : parseKeyword(typed, { choices: ["average", "latest", "projected"] as const }),
);

const factors = either(
  "The actuary's own selections.",
  list("One for each age but the last, youngest first.", choice),
  keyedBy("By the age in months that the factor starts from. Other ages take the average.", choice, parseInteger),
);

const period = (description: string) => scalar(description, parsePeriod);

const exclusion = mapping("The link ratios that match every key given.", {
  origin: period("An origin period.").optional(),
  age: integer("The age in months that the ratio starts from.", { min: 1 }).optional(),
  valuation: period("The valuation that the ratio ends at: a diagonal.").optional(),
  reason: text("Why they are left out. It is printed under the link ratios.").optional(),
}).superRefine(({ origin, age, valuation }, context) => {
  if (origin || age || valuation) return;
  context.addIssue({ code: "custom", message: "", params: { problem: Problem.of("exclusion-empty", {}) } });
});

const select = mapping("How the age-to-age factors are selected.", {
  average: keyword("The kind of average. By default, volume.", {
    choices: ["volume", "simple", "geometric"],
    aliases: { "volume-weighted": "volume", weighted: "volume", straight: "simple" },
  }).optional(),
  latest: integer("Averages only this many of the latest ratios at each age.", { min: 1 }).optional(),
  exclude_high_low: flag("Drops the highest and the lowest ratio, where there are three or more.").optional(),
  exclude: list("Link ratios to leave out of every average.", exclusion).optional(),
  factors: factors.optional(),
});

const trend = (description: string) => rate(description, { what: "A trend", above: -1 });
const apart = (what: string) => rows(`${what}, where they are not a column of data.`, TRIANGLE_COLUMNS).optional();

const adjust = mapping("Berquist and Sherman's adjustments for changes in claim practice.", {
  case_adequacy: mapping("Restates case reserves at the adequacy of the latest diagonal.", {
    trend: trend("The annual trend in claim severity."),
    observed_trend: trend("The annual trend seen in average case reserves. Keeps each diagonal's own.").optional(),
  }).optional(),
  settlement_rate: mapping("Restates paid losses at the disposal ratios of the latest diagonal.", {
    interpolation: keyword("The curve between two closed counts. By default, exponential.", [
      "exponential",
      "linear",
    ]).optional(),
  }).optional(),
}).superRefine(({ case_adequacy, settlement_rate }, context) => {
  if (case_adequacy || settlement_rate) return;
  context.addIssue({ code: "custom", message: "", params: { problem: Problem.of("no-value", {}) } });
});

export const developmentSchema = mapping("A triangle and its development to ultimate.", {
  title: text("What the triangle holds, for its exhibits. By default, its name.").optional(),
  data: rows(
    "The triangle: a row for each cell, or a row for each origin with a column for each age.",
    TRIANGLE_COLUMNS,
  ),
  paid: apart("Paid losses"),
  open_claims: apart("Open claim counts"),
  closed_claims: apart("Closed claim counts"),
  reported_claims: apart("Reported claim counts"),
  incremental: flag("Each value is the change since the previous age.").optional(),
  blank_is_zero: flag("In incremental data, a cell with no value had no movement.").optional(),
  age_unit: keyword("The unit of the ages in the data. By default, months.", [
    "months",
    "quarters",
    "years",
  ]).optional(),
  origin_period: keyword("Groups the origins into periods of this length.", PERIODS).optional(),
  development_period: keyword("Keeps valuations this far apart, counting back from the latest.", PERIODS).optional(),
  fiscal_year_end: fiscalYearEnd.optional(),
  valued_at: period("The latest valuation. Later cells are left out. By default, the latest in the data.").optional(),
  adjust: adjust.optional(),
  select: either("How the age-to-age factors are selected.", select, list("The factors.", choice)).optional(),
  tail: decimal("The factor from the last age to ultimate. By default, 1.", { min: 0.5, max: 50 }).optional(),
  round: integer("Rounds the selected factors and their products to this many places.", { min: 1, max: 8 }).optional(),
});

export type DevelopmentConfig = Config<typeof developmentSchema>;
export type SelectConfig = Config<typeof select>;
export type AdjustConfig = Config<typeof adjust>;
export type Choice = Config<typeof choice>;
