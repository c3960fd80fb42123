import { error, listed, warning } from "./entry.js";

/** `2012 to 2015 and 2019`. */
function inRuns(years: readonly number[]): string {
  const starts = years.filter((year) => !years.includes(year - 1));
  const ends = years.filter((year) => !years.includes(year + 1));
  return listed(starts.map((start, i) => (start === ends[i] ? start : `${start} to ${ends[i]}`)));
}

export const profit = {
  "policy-year-repeated": error(
    "A policy year has two on-level factors or variances",
    (a: { year: number; firstLine: number | undefined }) =>
      `Policy year ${a.year} is given twice${a.firstLine ? `, first on line ${a.firstLine}` : ""}. Its factor and variance cannot be added up: keep one row, or choose one with "where".`,
  ),
  "policy-year-part-premium": warning(
    "The latest policy year's premium looks like the part earned so far",
    (a: { year: number }) =>
      `The premium of policy year ${a.year} is far below the year before's, and the calendar year's earned premium suggests that it is only the part earned so far. Give the ultimate premium of the whole policy year.`,
    (a) =>
      `The premium of policy year ${a.year} is taken as that of the whole policy year, though it is about what would have been earned by the end of ${a.year}.`,
  ),
  "policy-year-uneven": error(
    "A policy year lacks an on-level factor or variance that others have",
    (a: { year: number; column: string }) =>
      `Policy year ${a.year} has no ${a.column}, though other years have. Give it for every year, or for none.`,
  ),
  "policy-year-sign": error(
    "A policy year's premium, on-level factor or variance is too low",
    (a: { year: number; column: string; value: string; orZero: boolean }) =>
      `The ${a.column} of policy year ${a.year} is ${a.value}. Give a value ${a.orZero ? "of zero or more" : "above zero"}.`,
  ),
  "policy-year-unborn": error(
    "Losses are valued before their policy year begins",
    (a: { origin: number; valuation: string }) =>
      `Policy year ${a.origin} has losses at ${a.valuation}, before it begins. Check that origin and valuation are not swapped.`,
  ),
  "policy-year-remote": error(
    "A policy year is implausibly far before the calendar year",
    (a: { first: number; year: number; limit: number }) =>
      `Policy year ${a.first} is ${a.limit} years or more before calendar year ${a.year}. Write each year with four digits.`,
  ),
  "policy-year-missing": error(
    "A policy year has no premium",
    (a: { years: readonly number[]; first: number; year: number }) =>
      `There is no premium for policy year ${inRuns(a.years)}. Give a row for every year from ${a.first} to ${a.year}, or correct calendar_year.year.`,
  ),
  "policy-year-unvalued": error(
    "A policy year lacks its losses at one end of the calendar year",
    (a: { origins: readonly number[]; valuation: number }) =>
      `There are no losses at the end of ${a.valuation} for policy year ${inRuns(a.origins)}. Give each policy year's cumulative losses at both ends of the calendar year, with 0 where there are none.`,
  ),
  "payout-sum": error(
    "A payout pattern does not add up to 100%",
    (a: { path: string; total: string; cumulative: boolean }) =>
      `The shares in ${a.path} add up to ${a.total}%. ${
        a.cumulative
          ? "They look cumulative: give the share paid in each year instead."
          : "Make them add up to 100%, with any tail in the years that it is paid."
      }`,
  ),
  "payout-long": error(
    "A payout pattern has too many years",
    (a: { path: string; years: number; limit: number }) =>
      `${a.path} has ${a.years} shares. Give one for each year, for at most ${a.limit} years.`,
  ),
  "combined-below-expenses": error(
    "A combined ratio is less than the expense ratio",
    (a: { combined: string; expense: string }) =>
      `A combined ratio of ${a.combined} is less than the expense ratio of ${a.expense}, so losses would be negative. Give the loss ratio plus the expense ratio.`,
  ),
  "profit-absent": error(
    "A profit provision is taken from a profit section that is not there",
    (_: Record<string, never>) =>
      'This takes the profit provision from the "profit" section, and the filing has none. Add it, or give the provision as a percentage.',
  ),
  "profit-case": error(
    "A case belongs to the other profit model",
    (a: { name: string; model: string; cases: readonly string[] }) =>
      `"${a.name}" is not a case of the ${a.model} model. Use ${listed(a.cases, "or")}, or change the model.`,
  ),
  "profit-unsolved": error(
    "The case that gives the profit provision has no solution",
    (a: { target: string; unbounded: boolean }) =>
      `This case gives no profit provision for a return of ${a.target}: ${
        a.unbounded
          ? "its reserves earn more than its losses cost, so the target sets no ceiling on losses"
          : "the return falls short even with no losses"
      }. Check the assumptions under "profit", or choose another case.`,
  ),
  "volatility-years": error(
    "Annual losses are listed for the wrong number of years",
    (a: { amounts: number; years: number }) =>
      `This list has ${a.amounts} amounts, and years is ${a.years}. Give one for each year, or a single amount for all.`,
  ),
  "correlation-impossible": error(
    "A correlation is too far below zero",
    (a: { text: string; amounts: number }) =>
      `No ${a.amounts} amounts can all have a correlation of ${a.text} with one another. Give −1/${a.amounts - 1} or more.`,
  ),
};
