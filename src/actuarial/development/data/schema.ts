/** The keys of one named development. */
import { parsePeriod } from "../../../data/values/date.js";
import { parseKeyword } from "../../../data/values/keyword.js";
import { isNumeric, parseInteger, parseNumber } from "../../../data/values/number.js";
import { Problem } from "../../../diagnostics/diagnostics.js";
import {
  type Columns,
  type Config,
  decimal,
  either,
  flag,
  type Given,
  integer,
  keyedBy,
  keyword,
  list,
  mapping,
  rate,
  rows,
  type Schema,
  scalar,
  text,
  within,
} from "../../../filing/index.js";
import type { Decimal } from "../../../sheet/index.js";
import { byClass, classList } from "../../classes.js";
import { fiscalYearEnd } from "../../periods.js";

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

export const EXPOSURE_COLUMNS = {
  origin: { kind: "period", description: "The origin, or a month or quarter of it." },
  exposure: { kind: "amount", description: "Earned premium, member months or other units." },
  expected_ratio: {
    kind: "number",
    nature: "repeats",
    optional: true,
    description: "Expected losses for each unit of exposure.",
  },
  on_level_exposure: { kind: "amount", optional: true, description: "For Cape Cod: premium at the current rates." },
  loss_adjustment: {
    kind: "number",
    nature: "repeats",
    optional: true,
    description: "For Cape Cod: a factor that brings losses to the current law or benefits.",
  },
} as const satisfies Columns;

export const METHODS = ["chain-ladder", "expected", "bornhuetter-ferguson", "benktander", "cape-cod"] as const;
export type Method = (typeof METHODS)[number];

export const ORIGIN_BASES = ["accident", "policy", "report", "underwriting", "incurred"] as const;
export type OriginBasis = (typeof ORIGIN_BASES)[number];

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
/** Each class may have a source of its own, such as a sheet for each state. */
const triangle = (description: string) => byClass(description, rows(description, TRIANGLE_COLUMNS));
const apart = (what: string) => triangle(`${what}, where they are not a column of data.`).optional();

/** A period as a key. Two spellings of one period are a duplicate. */
function periodKey(key: string): string | Problem {
  const read = parsePeriod(key);
  return read instanceof Problem ? read : read.label;
}

const byAge = (description: string, item: Schema<Given<Decimal>>) =>
  either(
    description,
    list("One for each age, youngest first.", item),
    keyedBy("By age in months. Other ages are chained to these by the selected factors.", item, parseInteger),
  );
const factorToUltimate = decimal("A factor to ultimate.", { above: 0 });

const adjust = mapping("Berquist and Sherman's adjustments for changes in claim practice.", {
  case_adequacy: mapping("Restates case reserves at the adequacy of the latest diagonal.", {
    trend: trend("The annual trend in claim severity."),
    observed_trend: trend("The annual trend seen in average case reserves. Keeps each diagonal's own.").optional(),
    last_age: integer("The last age, in months, at which case reserves are restated.", { min: 1 }).optional(),
  }).optional(),
  settlement_rate: mapping("Restates paid losses at the disposal ratios of the latest diagonal.", {
    interpolation: keyword("The curve between two closed counts. By default, exponential.", [
      "exponential",
      "linear",
    ]).optional(),
    ultimate_counts: keyedBy(
      "Selected ultimate claim counts, by origin.",
      decimal("A count.", { above: 0 }),
      periodKey,
    ).optional(),
    count_factors: byAge("Selected factors that take reported counts to ultimate.", factorToUltimate).optional(),
    fill_blanks: flag("Also estimates the early cells that the data leaves blank.").optional(),
  }).optional(),
}).superRefine(({ case_adequacy, settlement_rate }, context) => {
  if (case_adequacy || settlement_rate) return;
  context.addIssue({ code: "custom", message: "", params: { problem: Problem.of("no-value", {}) } });
});

/** A method, and the development whose triangle it is applied to if that is another: `paid.chain-ladder`. */
export interface Estimator {
  readonly from: string | undefined;
  readonly method: Method;
}

export function parseEstimator(typed: string): Estimator | Problem {
  const dot = typed.indexOf(".");
  const method = parseKeyword(typed.slice(dot + 1), {
    choices: METHODS,
    aliases: { bf: "bornhuetter-ferguson", "expected-losses": "expected", "stanard-buhlmann": "cape-cod" },
  });
  return method instanceof Problem ? method : { from: dot > 0 ? typed.slice(0, dot) : undefined, method };
}

const ESTIMATOR = `One of ${METHODS.join(", ")}. Another development's is written after its name: paid.chain-ladder.`;
const estimator = scalar(ESTIMATOR, parseEstimator, { type: "string" });
const estimators = list("Methods that take equal weights.", estimator);

const pick = either(
  "How the ultimate of an origin is selected.",
  scalar(`${ESTIMATOR} Or the actuary's own ultimate.`, (typed) =>
    isNumeric(typed) ? parseNumber(typed) : parseEstimator(typed),
  ),
  estimators,
  keyedBy("Methods, with weights that add up to 100%.", decimal("A weight.", { min: 0, max: 1 }), parseEstimator),
);

const method = either(
  "How ultimates are selected. By default, the chain ladder.",
  estimator,
  estimators,
  keyedBy("By origin, with a default for the others.", pick, (key) => {
    if (key === "default") return key;
    return parseEstimator(key) instanceof Problem ? periodKey(key) : Problem.of("method-weights-place", { key });
  }),
);

const tailCurve = mapping("A curve fitted to the selected factors, and carried on past the last age.", {
  curve: keyword("The curve. Bondy's repeats the last factor once.", ["exponential", "inverse-power", "bondy"]),
  from_age: integer("The first age, in months, whose factor is fitted. By default, the first.", { min: 1 }).optional(),
  periods: integer("How many periods the curve is carried on. By default, 100.", { min: 1, max: 1000 }).optional(),
});

const immature = mapping("Estimates the origins that are too incomplete to develop from their exposure.", {
  below: rate("An origin is immature while its completion factor is under this.", { above: 0, max: 1, slipFrom: 1.01 }),
  base: integer("How many of the latest other origins give the cost per exposure. By default, a year's.", {
    min: 1,
  }).optional(),
  trend: trend("The annual trend in the cost per exposure. By default, none.").optional(),
});

export const developmentSchema = mapping("A triangle and its development to ultimate.", {
  title: text("What the triangle holds, for its exhibits. By default, its name.").optional(),
  data: triangle("The triangle: a row for each cell, or a row for each origin with a column for each age."),
  basis: keyword("What dates a claim. Incurred origins print as a claim lag study.", ORIGIN_BASES).optional(),
  by: either(
    "The columns that divide the data into triangles. State is one whenever the data has several.",
    classList("The classes.").unwrap(),
    text("One class, or none to add all rows together."),
  ).optional(),
  class_factors: keyword("Whose factors develop a class. By default, its own.", ["own", "combined"]).optional(),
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
  valuation_month: keyword("Which month of its period a valuation names, where the data leaves doubt.", [
    "first",
    "last",
  ]).optional(),
  origin_period: keyword("Groups the origins into periods of this length.", PERIODS).optional(),
  development_period: keyword("Keeps valuations this far apart, counting back from the latest.", PERIODS).optional(),
  fiscal_year_end: fiscalYearEnd.optional(),
  valued_at: period("The latest valuation. Later cells are left out. By default, the latest in the data.").optional(),
  adjust: adjust.optional(),
  select: byClass(
    "How the age-to-age factors are selected.",
    either("", select, list("The factors.", choice)),
  ).optional(),
  to_ultimate: byAge("Factors to ultimate, given directly.", factorToUltimate).optional(),
  completion: byAge(
    "Completion factors, given directly.",
    decimal("A completion factor.", { above: 0, max: 2 }),
  ).optional(),
  least_to_ultimate: decimal("No factor to ultimate is taken as less than this, such as 1.", { above: 0 }).optional(),
  tail: byClass(
    "The factor from the last age to ultimate. By default, 1.",
    either("", decimal("A factor.", { min: 0.5, max: 50 }), tailCurve),
  ).optional(),
  round: integer("Rounds the selected factors and their products to this many places.", { min: 1, max: 8 }).optional(),
  exposure: rows("Premium, members or other exposure, by origin.", EXPOSURE_COLUMNS).optional(),
  expected_ratio: byClass(
    "Expected losses for each unit of exposure, in every origin.",
    decimal("A loss ratio, or a cost per unit.", { min: 0 }),
  ).optional(),
  method: method.optional(),
  cape_cod: mapping("How Cape Cod weighs the origins.", {
    trend: trend("The annual trend in losses per exposure. By default, none.").optional(),
    decay: decimal("The weight of an origin one period away. By default, 1.", { above: 0, max: 1 }).optional(),
  }).optional(),
  immature: immature.optional(),
  earlier_estimates: keyedBy(
    "The unpaid amounts that were held at earlier valuations, to test with hindsight.",
    decimal("The amount held."),
    periodKey,
  ).optional(),
  standard_error: mapping("Mack's standard errors of the chain ladder.", {
    last_sigma: keyword("The variance at an age with one ratio. By default, Mack's rule.", [
      "mack",
      "log-linear",
    ]).optional(),
  }).optional(),
});

export type DevelopmentConfig = Config<typeof developmentSchema>;
/** The keys as they stand for one class. */
export type Settings = Omit<DevelopmentConfig, "select" | "tail" | "expected_ratio"> & {
  readonly select: SelectConfig | Choice[] | undefined;
  readonly tail: Given<Decimal> | TailCurve | undefined;
  readonly expected_ratio: Given<Decimal> | undefined;
};
export type TailCurve = Config<typeof tailCurve>;
export type ByAge = Config<ReturnType<typeof byAge>>;
export type PickConfig = Config<typeof pick>;
export type SelectConfig = Config<typeof select>;
export type AdjustConfig = Config<typeof adjust>;
export type Choice = Config<typeof choice>;
