import { error, firstFew, listed, suggesting, warning } from "./entry.js";

export const pricing = {
  "class-value-missing": error(
    "A value by class has none for a class that is in use",
    (a: { path: string; name: string; value: string; keys: readonly string[] }) =>
      a.value
        ? `${a.path} has nothing for ${a.name} ${a.value}. It has ${firstFew(a.keys)}. Add ${a.value}, or correct the rows that hold it.`
        : `${a.path} varies by ${a.name}, and some rows have no ${a.name}. Give each row its ${a.name}.`,
  ),
  "class-undeclared": error(
    "A value varies by a class that its section does not list",
    (a: { name: string; listedIn: string; declared: readonly string[]; nearest: string | undefined }) =>
      `This varies by "${a.name}", which is not a class here.${suggesting(a.nearest)} Add it to ${a.listedIn}, and give the rows a column of that name.`,
  ),
  "class-bands-overlap": error(
    "Two bands of issue ages share an age",
    (a: { bands: readonly string[] }) => `The bands ${listed(a.bands)} overlap. Give each age one band.`,
  ),
  "class-name": error(
    "A class is listed twice, or its name cannot be a class",
    (a: { name: string; fault: "twice" | "taken" | "marks" }) =>
      ({
        twice: `The class "${a.name}" is listed twice. List it once.`,
        taken: `"${a.name}" has a meaning of its own here, so it cannot be a class. Remove it from the list.`,
        marks: `A class becomes part of the names of results, so "${a.name}" cannot hold a period or a bracket. Give it another name, and map that to the file's header under "columns".`,
      })[a.fault],
  ),
  "modal-factor-unlikely": warning(
    "A modal factor is far from its share of the premium",
    (a: { mode: string; text: string; percent: string }) =>
      `With a factor of ${a.text}, a year of ${a.mode} payments comes to ${a.percent}% of a year's premium. Give the share of the premium that is due at each payment, such as 0.09 for monthly.`,
    (a) => `With a factor of ${a.text}, a year of ${a.mode} payments comes to ${a.percent}% of a year's premium.`,
  ),
  "rate-example": error(
    "The insured of the worked premium has no rate, or several",
    (a: { keys: readonly string[]; unsettled: readonly string[] }) =>
      a.unsettled.length
        ? `Several rates fit this insured. Add ${listed(a.unsettled)}.`
        : `No rate fits this insured. Give values that the rates have for ${listed(a.keys)}.`,
  ),
  "interest-high": warning(
    "An interest rate above 20% has no percent sign",
    (a: { text: string; means: string }) =>
      `An interest rate of ${a.text} means ${a.means}%. Write ${a.text}% if that was meant, or ${a.means}% to confirm it.`,
  ),
  "interest-low": warning(
    "An interest rate seems to be a fraction with a percent sign",
    (a: { text: string; fraction: string; means: string }) =>
      `An interest rate of ${a.text} is almost none. Write ${a.means}% if that was meant, or ${a.fraction} to confirm it.`,
  ),
  "rate-whole": warning(
    "A lapse rate or a share of premium seems to lack its percent sign",
    (a: { label: string; text: string; means: string }) =>
      `The ${a.label.toLowerCase()} of ${a.text} means ${a.means}%. Write ${a.text}% if that was meant, or ${a.means}% to confirm it.`,
  ),
  "amount-percent": warning(
    "An amount of money is written as a percentage",
    (a: { label: string; text: string; value: string }) =>
      `The ${a.label.toLowerCase()} is an amount, not a share of premium, so ${a.text} is read as ${a.value}. Give the amount.`,
  ),
  "interest-period": error(
    "Interest is by policy year where calendar years are used, or the reverse",
    (a: { period: string }) =>
      a.period === "calendar-year"
        ? "A list of rates is by policy year, and this set is used for calendar years. Give one rate, or { by_year: { 2024: 4% } }."
        : "by_year is by calendar year, and this set is used for policy years. Give one rate, or a list by policy year.",
  ),
  "interest-year-missing": error(
    "Interest by calendar year lacks a year",
    (a: { years: readonly number[] }) => `There is no interest rate for ${firstFew(a.years)}. Add each to by_year.`,
  ),
  "interest-continued": warning(
    "The last calendar year's interest rate is used for later years",
    (a: { last: number }) =>
      `The rates end with ${a.last}, so its rate is used for the later years. List them to confirm it.`,
  ),
  "scale-large": warning(
    "A table's scale seems to lack its percent sign",
    (a: { text: string }) =>
      `This multiplies every rate by ${a.text}. Write ${a.text}% if that was meant, or give the multiple as a percentage to confirm it.`,
  ),
  "override-key": error(
    "An override names no cell of its table",
    (a: { key: string; select: boolean }) =>
      `"${a.key}" names no rate of this table. Use an attained age or a policy year${
        a.select ? ", or an issue age and policy year such as 45/3" : ""
      }.`,
  ),
  "rate-missing": error(
    "A table lacks an age or year that a projection needs",
    (a: { path: string; lacking: readonly string[] }) =>
      `${a.path} has no rate for ${firstFew(a.lacking)}. Use a table that covers the cells, or supply the rates (for a file, under "override").`,
  ),
  "rate-continued": warning(
    "A table by policy year ends before the projection does",
    (a: { path: string; last: number }) =>
      `The table of ${a.path} ends with policy year ${a.last}, so that rate is used for the later years. To use others, extend the table or give the rates as a list.`,
  ),
  "rate-impossible": error(
    "A rate in use is negative, or a probability is above 1",
    (a: { label: string; where: string; value: string; more: number }) =>
      `The ${a.label.toLowerCase()} for ${a.where} is ${a.value} after any scale, which is impossible${
        a.more ? `; so are ${a.more} more` : ""
      }. Correct or override it. For rates per 1,000, add "scale: 0.001".`,
  ),
  "rate-outlier": warning(
    "A rate in use is far out of line with its neighbours",
    (a: {
      label: string;
      where: string;
      value: string;
      neighbours: readonly string[];
      override: { path: string; key: string } | undefined;
    }) =>
      `The ${a.label.toLowerCase()} for ${a.where} is ${a.value}, beside ${listed(a.neighbours)}. It is used as it stands. If it is a misprint, ${
        a.override ? `add "override: { ${a.override.key}: … }" to ${a.override.path}` : "correct it"
      }.`,
  ),
  "decrements-above-one": error(
    "Additive lapse and mortality rates exceed 100%",
    (a: { issueAge: number; year: number; sum: string }) =>
      `Lapse and mortality add up to ${a.sum} for issue age ${a.issueAge} in policy year ${a.year}. Lower one, or use "decrements: independent".`,
  ),
  "selection-unused": error(
    "A set has selection factors and no claim cost",
    (_: Record<string, never>) =>
      "Selection factors multiply claim_cost, and this set has none. Remove them. For select mortality, use a select-and-ultimate table.",
  ),
  "rate-absent": warning(
    "Of two sets for the same policies, one lacks a rate that the other has",
    (a: { set: string; model: string; lacking: readonly string[] }) =>
      `The set "${a.model}" gives ${listed(a.lacking)} and "${a.set}" does not, so it assumes none. Add what is missing, perhaps with "extends: ${a.model}", or write 0 to confirm it.`,
  ),
  "cash-value-at-expiry": warning(
    "Policies reach the end of cover with a cash value",
    (a: { issueAge: number; year: number }) =>
      `Issue age ${a.issueAge} has a cash value in policy year ${a.year}, its last. It is paid on lapses only: those who stay to the end receive nothing. Run the cash values off to 0, or cover to the end of the mortality table.`,
  ),
  "cell-term": error(
    "A pricing cell's ages give no term, or too long a one",
    (a: { issueAge: number; toAge: number; limit: number }) =>
      `This cell runs from age ${a.issueAge} to ${a.toAge}. Give an issue age of 0 or more, and a to_age from 1 to ${a.limit} years after it.`,
  ),
  "cell-premium-years": error(
    "A pricing cell pays premiums for longer than its cover",
    (a: { premiumYears: number; term: number }) =>
      `This cell has ${a.premiumYears} premium years and ${a.term} years of cover. Give premium_years from 1 to ${a.term}, or leave it out.`,
  ),
  "cell-negative": error(
    "A pricing cell has a negative number",
    (a: { column: string; value: string }) => `This cell's ${a.column} is ${a.value}. Give zero or more.`,
  ),
  "cells-no-premium": error(
    "The pricing cells have no premium",
    (_: Record<string, never>) =>
      "No cell has both policies and a premium, so there is no loss ratio. Give each cell's policies and annual premium.",
  ),
  "reserve-unfunded": error(
    "A preliminary term leaves no premium to fund the reserve",
    (a: { cell: number; years: number }) =>
      `Cell ${a.cell} pays no premium after year ${a.years}, so nothing would fund its later claims. Shorten the preliminary term, or use net-level.`,
  ),
};
