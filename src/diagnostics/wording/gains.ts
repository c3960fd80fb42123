import { error, listed, warning } from "./entry.js";

type Nothing = Record<string, never>;

export const gains = {
  "gains-no-pricing": error(
    "A scenario has no pricing section to run",
    (_: Nothing) =>
      'A scenario runs the pricing cells against one of their reserves, and this filing has no "pricing". Add it, or give "assumptions" and "data" instead.',
  ),
  "gains-no-cells": error(
    "A scenario has no cells to run",
    (_: Nothing) =>
      'A scenario runs the pricing cells, and this pricing is a projection from your own model. Give "assumptions" and "data" instead.',
  ),
  "gains-sets-differ": error(
    "A scenario's two sets differ in interest or timing",
    (a: { what: string; actual: string; held: string; own: string; other: string }) =>
      `The ${a.what} of "${a.actual}" (${a.own}) is not that of the reserve's set, "${a.held}" (${a.other}). No gain measures the difference, so make them the same: "extends: ${a.held}" does it.`,
  ),
  "gains-columns": error(
    "Valuation data has a column without those that it is compared with",
    (a: { given: readonly string[]; lacking: readonly string[] }) =>
      `The data has ${listed(a.given)} but not ${listed(a.lacking)}. Add what is missing, with 0 where there is none.`,
  ),
  "gains-no-claims": error(
    "Valuation data has no claims",
    (_: Nothing) =>
      "The data has no claims. Add expected_claims and new_claims or, for life insurance, expected_death_benefits and death_benefits.",
  ),
  "gains-year": error(
    "Valuation data mixes policy and calendar years, or has a year 0",
    (a: { year: number; period: string }) =>
      a.period === "calendar-year"
        ? `Year ${a.year} stands among calendar years. Write it with its century, or use policy years throughout.`
        : `There is no policy year ${a.year}. Count policy years from 1.`,
  ),
  "gains-balance-jump": warning(
    "A year opens with a balance other than the one that the last closed with",
    (a: { year: number; start: string; end: string; opening: string; closing: string }) =>
      `${a.start} for ${a.year} is ${a.opening}, but ${a.end} for ${a.year - 1} is ${a.closing}. The difference is in neither year's ratios. Correct one of them, unless the basis or the block changed between the two.`,
    (a) =>
      `The ${a.start === "dac_start" ? "deferred cost asset" : "reserve"} opens ${a.year} at ${a.opening}, but closed ${a.year - 1} at ${a.closing}. The difference is in neither year's ratios.`,
  ),
};
