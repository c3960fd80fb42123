import { firstFew } from "./development.js";
import { error, listed, warning } from "./entry.js";

type Nothing = Record<string, never>;
type Years = readonly number[];

export const indication = {
  "indication-column": error(
    "The indication's data lacks a column that a key needs",
    (a: { column: string; why: string }) =>
      `The data has no "${a.column}", which ${a.why} needs. Add the column, or name the file's header for it under "columns".`,
  ),
  "experience-not-positive": error(
    "An experience year has no premium or exposure, or a negative count",
    (a: { column: string; year: number }) =>
      `The ${a.column} of ${a.year} is not above zero. Correct it, or leave the year out with "where".`,
  ),
  "indication-year-missing": error(
    "An experience year is absent from the development or the on-level factors",
    (a: { where: string; missing: Years }) =>
      `The indication's data has ${firstFew(a.missing)}, and ${a.where} does not. Add what is missing there, or leave it out of the indication's data.`,
  ),
  "indication-origins": error(
    "The indication's losses are not by year",
    (a: { name: string }) =>
      `The origins of development.${a.name} are not years. Add "origin_period: year" to it, with "fiscal_year_end" if its years do not start in January.`,
  ),
  "indication-basis": error(
    "Two sections of an indication are on different bases",
    (a: { key: string; other: string }) =>
      `The ${a.key} here differs from that of ${a.other}, so premium and losses would not match. Give both the same.`,
  ),
  "indication-undefined": error(
    "An experience year has no ultimate losses",
    (a: { years: Years }) =>
      `The ultimate losses of ${firstFew(a.years)} are undefined, so there is no indication. Select a factor for every age of the development.`,
  ),
  "indication-no-premium": error(
    "The indicated change leaves no premium",
    (a: { change: string }) => `The indicated change is ${a.change}, which leaves no premium. Check the losses.`,
  ),
  "effective-early": warning(
    "The new rates start before the experience ends",
    (a: { year: number }) =>
      `The new rates start before the end of ${a.year}, the last year of experience. Check the date.`,
  ),
  "effective-remote": warning(
    "The new rates start long after the experience ends",
    (a: { year: number; limit: number }) =>
      `The new rates start more than ${a.limit} years after ${a.year}, the last year of experience, and trend runs for all that time. Check the date.`,
  ),
  "as-of-early": warning(
    "The first step of a trend ends before the last year of experience",
    (a: { year: number }) =>
      `This date is before ${a.year}, the last year of experience, so the first step runs backward for that year. Give the date that the latest data stands for.`,
  ),
  "year-incomplete": warning(
    "An experience year is valued before its end",
    (a: { year: number; age: number }) =>
      `The losses of ${a.year} are ${a.age} months old, and are developed to those of a whole year. Give that year's premium for the whole year too, or leave the year out, or set "fiscal_year_end" so that the years end at the valuation.`,
  ),
  "policy-year-unearned": warning(
    "A policy year's premium is not yet fully earned",
    (a: { year: number; age: number; earnedAt: number }) =>
      `Policy year ${a.year} is ${a.age} months old, and is not fully earned until ${a.earnedAt} months. Its losses are developed to those of the whole policy year, so premium earned to date would overstate its loss ratio. Check that earned_premium is its ultimate premium, or leave the year out.`,
    (a) =>
      `Policy year ${a.year} is not fully earned at ${a.age} months. Its losses are developed to those of the whole policy year, and its premium is taken as that of the whole policy year.`,
  ),
  "loss-ratio-unlikely": warning(
    "A year's projected loss ratio is under 2% or over 1,000%",
    (a: { ratios: readonly string[] }) =>
      `The projected loss ratio is ${firstFew(a.ratios)}, and is used as it stands. Check that no losses are missing and that premium and losses are in the same units; a file in thousands needs "unit".`,
  ),
  "rate-change-late": warning(
    "The rate history has a change on or after the new rates' date",
    (a: { date: string }) =>
      `The change of ${a.date} is not before the effective date, and is counted in the current rate level. If it is the change now proposed, remove it from the history.`,
  ),
  "as-of-late": error(
    "The first step of a trend ends after the period of the new rates",
    (a: { what: string }) =>
      `This date is after the average ${a.what === "loss" ? "accident" : "written"} date of the new rates. Give the date that the latest ${a.what} data stands for.`,
  ),
  "fit-unknown": error(
    "A trend names a fit that is not made",
    (a: { name: string; fits: Years }) =>
      `trend.${a.name} is fitted to ${listed(a.fits)} points. Give "points" as one of those, or add the fit there.`,
  ),
  "weights-years": error(
    "The weights are not one for each experience year",
    (a: { years: Years }) => `Give one weight for each of ${firstFew(a.years)}, and no others. A weight may be 0%.`,
  ),
  "weights-sum": error(
    "The years' weights do not add up to 100%",
    (a: { total: string }) =>
      `The weights add up to ${a.total}%. Make them add up to 100%: they are not scaled to fit.`,
  ),
  "expense-item": error(
    "An expense ratio or fixed share is outside 0% to 100%",
    (a: { column: string; value: string }) =>
      `This ${a.column} is ${a.value}. Give a fraction from 0 to 1, or a percentage with its sign.`,
  ),
  "expenses-too-high": error(
    "Expenses and profit take all of the premium",
    (a: { left: string }) =>
      `Expenses and profit leave ${a.left} of premium for losses. They must add up to less than 100%. Correct them.`,
  ),
  "complement-untrended": error(
    "Trended present rates are asked for with a given loss ratio",
    (_: Nothing) =>
      "Trended present rates need the trends of an indication from data. With loss_ratio, give the complement as a rate change.",
  ),
  "complement-large": warning(
    "The complement of credibility looks like a loss ratio",
    (a: { text: string }) =>
      `The complement is read as a rate increase of ${a.text}. If it is a loss ratio, write { loss_ratio: ${a.text} }.`,
  ),
  "complement-date": error(
    "The last review is not before this one",
    (_: Nothing) => "The last review's rates must start before the new ones. Correct this date, or the effective date.",
  ),
  "commission-too-high": error(
    "Commission exceeds all expenses",
    (a: { expenses: string }) =>
      `Commission is a part of the expenses, which are ${a.expenses} in all. Lower it, or add it to the variable expenses.`,
  ),
  "yields-many": error(
    "Too many yields are compared",
    (a: { limit: number }) => `The exhibit has room for ${a.limit} yields. Give no more than that.`,
  ),
};
