import { advice, error, firstFew, listed, suggesting, warning } from "./entry.js";

type Nothing = Record<string, never>;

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
    (a) => `An interest rate of ${a.means}% is used, which is unusually high.`,
  ),
  "interest-low": warning(
    "An interest rate seems to be a fraction with a percent sign",
    (a: { text: string; fraction: string; means: string }) =>
      `An interest rate of ${a.text} is almost none. Write ${a.means}% if that was meant, or ${a.fraction} to confirm it.`,
    (a) => `An interest rate of ${a.text} is used, which is almost none.`,
  ),
  "rate-whole": warning(
    "A lapse rate or a share of premium seems to lack its percent sign",
    (a: { label: string; text: string; means: string }) =>
      `The ${a.label.toLowerCase()} of ${a.text} means ${a.means}%. Write ${a.text}% if that was meant, or ${a.means}% to confirm it.`,
    (a) => `The ${a.label.toLowerCase()} used is ${a.means}%, which is unusually high.`,
  ),
  "amount-percent": warning(
    "An amount of money is written as a percentage",
    (a: { label: string; text: string; value: string }) =>
      `The ${a.label.toLowerCase()} is an amount, not a share of premium, so ${a.text} is read as ${a.value}. Give the amount.`,
    (a) => `The ${a.label.toLowerCase()} is an amount of ${a.value}, though it was supplied as ${a.text}.`,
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
    (a) => `The interest rate for ${a.last} is used for all later years.`,
  ),
  "scale-large": warning(
    "A table's scale seems to lack its percent sign",
    (a: { text: string }) =>
      `This multiplies every rate by ${a.text}. Write ${a.text}% if that was meant, or give the multiple as a percentage to confirm it.`,
    (a) => `A table of rates is multiplied by ${a.text}, which is unusually large.`,
  ),
  "scaled-twice": warning(
    "A rate table has the same small unit and scale",
    (a: { text: string }) =>
      `"unit" and "scale" each multiply these rates by ${a.text}, so it is applied twice. Remove one.`,
    (a) => `A table of rates is multiplied by ${a.text} twice.`,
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
    (a: { path: string; label: string; last: number }) =>
      `The table of ${a.path} ends with policy year ${a.last}, so that rate is used for the later years. Write ${a.last}+ to confirm that, or extend the table.`,
    (a) =>
      `The table for the ${a.label.toLowerCase()} ends with policy year ${a.last}, and that rate is used for later years.`,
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
    (a) =>
      `The ${a.label.toLowerCase()} for ${a.where} is ${a.value}, beside ${listed(a.neighbours)}. It is used as it stands.`,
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
    (a: { set: string; model: string; lacking: readonly string[]; labels: readonly string[] }) =>
      `The set "${a.model}" gives ${listed(a.lacking)} and "${a.set}" does not, so it assumes none. Add what is missing, perhaps with "extends: ${a.model}", or write 0 to confirm it.`,
    (a) => `The ${a.set} basis assumes no ${listed(a.labels, "or")}, unlike the ${a.model} basis.`,
  ),
  "cash-value-at-expiry": warning(
    "Policies reach the end of cover with a cash value",
    (a: { issueAge: number; year: number }) =>
      `Issue age ${a.issueAge} has a cash value in policy year ${a.year}, its last. It is paid on lapses only: those who stay to the end receive nothing. Run the cash values off to 0, or cover to the end of the mortality table.`,
    (a) =>
      `Issue age ${a.issueAge} has a cash value in policy year ${a.year}, its last. Nothing is projected to be paid at maturity.`,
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
  "override-classes": error(
    "An override is given for a file that has a table for each class",
    (a: { by: readonly string[] }) =>
      `This file has a table for each ${listed(a.by)}, so an override does not say which. Correct the file, or give the rate by class, each with its own "where" and "override".`,
  ),
  "class-spellings": error(
    "A class value is spelled in two ways",
    (a: { name: string; spellings: readonly string[] }) =>
      `The cells give ${a.name} as both ${listed(a.spellings)}. Spell it one way.`,
  ),
  "cells-class-undeclared": warning(
    "The cells have a column that divides them, and is not listed as a class",
    (a: { names: readonly string[] }) =>
      `The cells differ by ${listed(a.names)}, which pricing.by does not list, so every cell takes the same assumptions and rates whatever it holds there. Add "by: [${a.names.join(", ")}]", or remove the column.`,
    (a) => `The pricing cells differ by ${listed(a.names)}, but no assumption or rate varies with that.`,
  ),
  "column-unread": warning(
    "A column that is not read looks like an optional one that is absent",
    (a: { heading: string; name: string; instead: string }) =>
      `The column "${a.heading}" is not read, so ${a.instead}. If it holds the ${a.name.replaceAll("_", " ")}, add "columns: { ${a.name}: ${a.heading} }". If not, rename it, or leave it out with "range".`,
    (a) => `The data's column "${a.heading}" is not used, and ${a.instead}.`,
  ),
  "riders-no-benefit": error(
    "Riders are listed, and benefit is not a class",
    (_: Nothing) =>
      'Riders are values of the class "benefit". Add benefit to pricing.by, and give the cells that column.',
  ),
  "rider-unknown": error(
    "A rider is no benefit of the cells",
    (a: { name: string; benefits: readonly string[]; nearest: string | undefined }) =>
      `No cell has the benefit "${a.name}".${suggesting(a.nearest)} The cells have ${firstFew(a.benefits)}.`,
  ),
  "rider-no-base": error(
    "A rider has no base policy",
    (a: { benefit: string; whose: readonly string[]; more: number }) =>
      `This ${a.benefit} rider has no base policy with ${listed(a.whose)}${
        a.more ? `, and ${a.more} more ${a.more > 1 ? "riders have" : "rider has"} none` : ""
      }. Add a cell of base policies, or list the rider under the issue age and classes of the policy that it is sold with.`,
  ),
  "rider-outlasts-base": warning(
    "A rider's cover ends after that of its base policy",
    (a: { benefit: string; toAge: number; baseAge: number }) =>
      `This ${a.benefit} rider runs to age ${a.toAge}, and its base policy ends at ${a.baseAge}. Its later premiums and claims are counted. If it ends with the policy, lower its to_age.`,
    (a) => `The ${a.benefit} rider is projected to age ${a.toAge}, though its base policy ends at ${a.baseAge}.`,
  ),
  "rider-shares-rate": advice(
    "A rider and its base policy are solved for one rate",
    (_: Nothing) =>
      "A unit of a rider is charged the same rate as a unit of the base policy. Add benefit to rate_by to give each its own.",
  ),
  "margin-missed": advice(
    "The loss ratio that the rates must meet leaves too little profit",
    (a: { margin: string; wanted: string | undefined }) =>
      `The rates meet the loss ratio, and leave a profit margin of ${a.margin}${
        a.wanted ? `, where the target is ${a.wanted}` : ""
      }. Lower the expenses, or the loss ratio if the state allows.`,
  ),
  "rate-pages-class-unknown": advice(
    "The rate pages' settings name a class that the pricing does not have",
    (a: { name: string; known: readonly string[]; nearest: string | undefined }) =>
      `"${a.name}" is no class here, so this has no effect.${suggesting(a.nearest)} Use ${listed(a.known, "or")}.`,
  ),
  "pricing-state-missing": error(
    "State is a class of the pricing, and a filed state has no rows",
    (a: { names: readonly string[] }) =>
      `Each state is tested on its own rows, and there are none for ${listed(a.names)}. Add them, or remove state from pricing.by.`,
  ),
  "rate-by-unknown": error(
    "Rates are to vary by a column that the cells do not have",
    (a: { name: string; known: readonly string[]; nearest: string | undefined }) =>
      `Rates cannot vary by "${a.name}".${suggesting(a.nearest)} Use ${listed(a.known, "or")}, or add it to pricing.by.`,
  ),
  "age-band-invalid": error(
    "A band of issue ages cannot be read",
    (a: { text: string }) => `"${a.text}" is no band of ages. Write one such as 18-29, 40 or 60+.`,
  ),
  "age-bands-cells": error(
    "The bands of issue ages and the cells do not match",
    (a: { outside: readonly number[]; empty: readonly string[] }) =>
      a.outside.length
        ? `No band holds issue age ${firstFew(a.outside)}. Widen a band, or add one.`
        : `No cell is in the band ${firstFew(a.empty)}, so it has no rate. Add cells for it, or remove it.`,
  ),
  "target-unreachable": error(
    "No premium can meet the target",
    (a: { keys: readonly string[]; cause: "units" | "expenses" | "claims"; fee: boolean }) =>
      `No rate meets this target for ${firstFew(a.keys)}. ${
        {
          units: "Its cells have no units to charge for. Give them some.",
          expenses:
            "The margin and the expenses that are a share of premium take all of the premium. Lower the margin or those expenses.",
          claims: a.fee
            ? "The policy fee alone is more premium than the target allows. Lower the fee or the target, or share the rate among more cells with rate_by."
            : "Its claims are too small for a rate of one cent. Check its claim cost, or use a larger unit.",
        }[a.cause]
      }`,
  ),
  "rates-lack-ages": warning(
    "The form is issued at ages that have no rate",
    (a: { ages: readonly number[] }) =>
      `Some classes have no rate for issue age ${firstFew(a.ages)}. Add rates or cells for those ages (0 policies will do), or give solve.age_bands.`,
    (a) => `The rate pages have no rate, in at least one class, for issue age ${firstFew(a.ages)}.`,
  ),
  "rate-pages-cells-alike": error(
    "Two cells would have the same line on the rate pages",
    (a: { key: string }) =>
      `An earlier cell is also ${a.key}, so the rate pages cannot tell the two apart. List what differs under pricing.by, or give each cell its own name.`,
  ),
  "rate-pages-gap": advice(
    "The rate pages lack their effective date",
    (a: { path: string }) => `The rate pages mark the effective date as a gap. Give it as ${a.path}.`,
  ),
  "projection-year": error(
    "A projection's year is no policy year",
    (a: { year: number }) =>
      `${a.year} is no policy year. A new form's projection follows one year's sales by duration, so count its years from 1.`,
  ),
  "projection-years-missing": error(
    "A projection lacks a policy year",
    (a: { years: readonly number[]; key: string }) =>
      `The projection${a.key ? ` for ${a.key}` : ""} lacks policy year ${firstFew(a.years)}. Give every year from 1, each on a row of its own.`,
  ),
  "projection-negative": error(
    "A projection has negative premium or claims",
    (a: { year: number }) => `Policy year ${a.year} has negative premium or claims. Give both as positive amounts.`,
  ),
  "projection-no-premium": error(
    "A projection has no premium",
    (_: Nothing) => "No year has any premium, so there is no loss ratio. Check which column is read as earned_premium.",
  ),
  "projection-rates-unused": advice(
    "A projection from your own model leaves the set's rates unused",
    (a: { set: string }) =>
      `Only the interest and timing of "${a.set}" apply to a projection from your own model. For the premium dollar, give the projection columns of commissions, other_expenses and premium_tax.`,
  ),
  "reserve-unfunded": error(
    "A preliminary term leaves no premium to fund the reserve",
    (a: { cell: number; years: number }) =>
      `Cell ${a.cell} pays no premium after year ${a.years}, so nothing would fund its later claims. Shorten the preliminary term, or use net-level.`,
  ),
};
