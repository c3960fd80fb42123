/** Exposure, the reserving methods, tails and standard errors. */
import { error, warning } from "../entry.js";
import { firstFew, forPart, type Names } from "./phrases.js";

type Nothing = Record<string, never>;
type Origin = { origin: string | number };

export const reserving = {
  "exposure-needed": error(
    "A method needs exposure",
    (a: { what: string }) =>
      `${a.what} needs the premium, members or units of each origin. Add "exposure", with rows of origin and exposure.`,
  ),
  "exposure-missing": error(
    "An origin has no exposure",
    (a: { origins: Names }) =>
      `There is no exposure for ${firstFew(a.origins)}. Give a row for every origin of the triangle.`,
  ),
  "exposure-grain": error(
    "Exposure is for longer periods than the origins",
    (a: Origin) =>
      `This exposure is for ${a.origin}, which is longer than an origin. Give it for each origin, or group the origins with "origin_period".`,
  ),
  "exposure-part": warning(
    "Exposure covers only part of an origin",
    (a: Origin & { months: number }) =>
      `The exposure of ${a.origin} covers only ${a.months} months, and its losses are developed as those of a whole period. Add the other months, estimated if need be.`,
    (a) =>
      `The exposure of ${a.origin} covers only ${a.months} months, and its losses are developed as those of a whole period.`,
  ),
  "exposure-varies": error(
    "The rows of one origin disagree on a ratio",
    (a: Origin & { column: string }) =>
      `The rows of ${a.origin} have different values of "${a.column}". Give one for the origin, or add the column that divides them to "by".`,
  ),
  "exposure-not-positive": error(
    "An origin has claims and no exposure",
    (a: { origins: Names }) => `The exposure is zero or negative for ${firstFew(a.origins)}. Correct it.`,
  ),
  "exposure-states": warning(
    "Exposure is added over states that the triangle does not name",
    (a: { states: Names }) =>
      `The exposure of ${firstFew(a.states)} is added together, and the triangle does not name the same states. Keep those that it holds with "where", or confirm the sum with "add_over: state".`,
    (a) => `The exposure is that of ${firstFew(a.states)} together, and the claims data does not name the same states.`,
  ),
  "expected-ratio-needed": error(
    "A method needs expected losses",
    (a: { method: string; name: string }) =>
      `The method ${a.method} needs expected losses. Add "expected_ratio" to "${a.name}", or to every row of its exposure.`,
  ),
  "expected-far": warning(
    "Expected losses are far from the chain ladder's",
    (a: { expected: string; chained: string; part: string }) =>
      `Expected losses${forPart(a.part)} are ${a.expected}, and the chain ladder gives ${a.chained}. Check that the exposure is in the triangle's unit, and that a ratio of 65% is not written as 65.`,
    (a) =>
      `Expected losses${forPart(a.part)} are ${a.expected}, far from the ${a.chained} that the chain ladder gives.`,
  ),
  "origin-unknown": error(
    "A selection is for an origin that the triangle lacks",
    (a: Origin & { first: string | number; last: string | number }) =>
      `The triangle has no origin ${a.origin}. Its origins run from ${a.first} to ${a.last}.`,
  ),
  "method-weights": error(
    "The weights of methods do not add up to 100%",
    (a: { total: string }) => `These weights add up to ${a.total}%. Make them add up to 100%.`,
  ),
  "method-weights-place": error(
    "Weights of methods stand where origins belong",
    (a: { key: string }) =>
      `The keys here are origins and "default". Put weights under one of them, as in default: { ${a.key}: 50%, … }.`,
  ),
  "ultimate-by-class": error(
    "One ultimate is selected for several classes",
    (_: Nothing) =>
      'One amount cannot be the ultimate of every class. Select a method, or develop that class by itself with "where".',
  ),
  "development-differs": error(
    "A selection draws on a development with other origins or classes",
    (a: { name: string; differs: string }) =>
      `"${a.name}" does not have the same ${a.differs} as this development, so its ultimates cannot stand for these. Give both the same.`,
  ),
  "ages-misfit": error(
    "Factors to ultimate do not fit the triangle's ages",
    (a: { ages: Names }) =>
      `The triangle has ${a.ages.length} ages: ${firstFew(a.ages)} months. Give a factor for each, youngest first, or give some of them by age.`,
  ),
  "tail-points": error(
    "Too few factors are left to fit a tail to",
    (a: { ages: Names }) =>
      `A curve needs two factors, and the triangle ends at ${a.ages.at(-1)} months. Lower "from_age", or give the tail as a factor.`,
  ),
  "tail-undefined": warning(
    "No tail can be fitted",
    (a: { part: string }) =>
      `No tail can be fitted${forPart(a.part)}, so the ultimates are n/a: the curve needs two factors above 1 that fall with age. Change "from_age", or give the tail as a factor.`,
    (a) => `No tail can be fitted${forPart(a.part)}, so the ultimates are undefined.`,
  ),
  "standard-error-average": error(
    "Mack's standard error is asked of other factors than his",
    (_: Nothing) =>
      "Mack's standard error holds only for volume-weighted averages of all years. Remove the other selections, or give the standard error a development of its own on the same data.",
  ),
  "standard-error-undefined": warning(
    "A standard error cannot be estimated",
    (_: Nothing) =>
      "The standard error is n/a. It needs positive values, and at least two ages that have two or more link ratios. Add earlier origins, or remove it.",
    () => "The triangle has too few link ratios, or unfit values, for a standard error.",
  ),
  "immature-base-short": warning(
    "Too few origins are complete enough to be the base",
    (a: { found: number; wanted: number; part: string }) =>
      `The base${forPart(a.part)} is to have ${a.wanted} periods, and ${a.found ? `only ${a.found} are` : "none is"} complete enough. Lower "base" or "below", or add earlier data.`,
    (a) =>
      `The cost per unit of exposure${forPart(a.part)} rests on ${a.found} periods, since no more are complete enough.`,
  ),
  "hindsight-valuation": error(
    "An earlier estimate is not at a valuation of the triangle",
    (a: { valuation: string; latest: string | null }) =>
      `${a.valuation} is not one of the triangle's valuations before ${a.latest ?? "the latest"}. Name the period at whose end the amount was held.`,
  ),
};
