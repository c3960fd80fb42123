import { advice, error, firstFew, listed, warning } from "./entry.js";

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
    (a) => `The new rates start before the end of ${a.year}, the last year of experience.`,
  ),
  "effective-remote": warning(
    "The new rates start long after the experience ends",
    (a: { year: number; limit: number }) =>
      `The new rates start more than ${a.limit} years after ${a.year}, the last year of experience, and trend runs for all that time. Check the date.`,
    (a) =>
      `The new rates start more than ${a.limit} years after ${a.year}, the last year of experience, and trend runs for all that time.`,
  ),
  "as-of-early": warning(
    "The first step of a trend ends before the last year of experience",
    (a: { year: number }) =>
      `This date is before ${a.year}, the last year of experience, so the first step runs backward for that year. Give the date that the latest data stands for.`,
    (a) =>
      `The first step of a trend ends before ${a.year}, the last year of experience, and so runs backward for that year.`,
  ),
  "year-incomplete": warning(
    "An experience year is valued before its end",
    (a: { year: number; age: number }) =>
      `The losses of ${a.year} are ${a.age} months old, and are developed to those of a whole year. Give that year's premium for the whole year too, or leave the year out, or set "fiscal_year_end" so that the years end at the valuation.`,
    (a) =>
      `The losses of ${a.year} are ${a.age} months old, and are developed to those of a whole year. Its premium is taken as that of the whole year.`,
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
    (a) => `The projected loss ratio is ${firstFew(a.ratios)}, and is used as it stands.`,
  ),
  "rate-change-late": warning(
    "The rate history has a change on or after the new rates' date",
    (a: { date: string }) =>
      `The change of ${a.date} is not before the effective date, and is counted in the current rate level. If it is the change now proposed, remove it from the history.`,
    (a) => `The rate change of ${a.date} is not before the effective date, and is counted in the current rate level.`,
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
  "trend-divided": error(
    "A trend series is divided more finely than the indication",
    (a: { name: string; by: string }) =>
      `trend.${a.name} is by ${a.by}, and the indication is not. Give its data that column and list it under "by", or keep the one series that applies with "where".`,
  ),
  "trend-several-series": error(
    "A trend's file has several rows for each period",
    (a: { period: string; headings: readonly string[] }) =>
      `${a.period} has several rows, so this file may hold several series. Fit each one with "by: [${(a.headings[0] ?? "").toLowerCase()}]", or keep one with "where". The columns that are not read are ${listed(a.headings.map((each) => `"${each}"`))}.`,
  ),
  "trend-year-apart": error(
    "A trend's years and quarters or months are in separate columns",
    (a: { heading: string }) =>
      `The periods start again in each "${a.heading}". Put the year and its part in one column, like 2024 Q3 or 2024-07.`,
  ),
  "trend-numbered": warning(
    "Numbered quarters or months are fitted as years",
    (a: { heading: string }) =>
      `The periods under "${a.heading}" are only numbered, and each is taken as a year. Say how many make a year: "per_year: 4" for quarters, or 12 for months.`,
    (a) => `The annual trend takes each "${a.heading}" of the data as a year.`,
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
  "complement-large": advice(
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
  "indication-method-key": error(
    "A key belongs to the other method of indication",
    (a: { key: string; method: string; instead: string }) =>
      `The ${a.method} method has no use for "${a.key}". ${a.instead}`,
  ),
  "indication-methods-differ": error(
    "The states of one indication use different methods",
    (_: Nothing) =>
      "The states' indications are added up, so all must be from data and by one method. Use the same in each, or make this state a filing of its own.",
  ),
  "indication-loss-basis": warning(
    "The losses and the premium are grouped into years differently",
    (a: { name: string; basis: string; period: string }) =>
      `development.${a.name} is by ${a.basis} year, and the premium is by ${a.period.replace("-", " ")}, so they do not match and trend runs from the wrong date. Correct "basis" there, or "period" here.`,
    (a) => `The losses are by ${a.basis} year, and are compared with premium by ${a.period.replace("-", " ")}.`,
  ),
  "indication-states-pooled": warning(
    "The states cannot each have an indication, and are taken together",
    (a: { why: string }) =>
      `One indication is made from all the rows, because ${a.why}. For one in each state, give every state's premium and losses for every year. To keep them together, add "by: none".`,
    (a) => `The indication is made from the experience of all the states in the data, because ${a.why}.`,
  ),
  "indication-class-missing": error(
    "A state or class is absent from a table that its indication needs",
    (a: { name: string; where: string }) =>
      `There is nothing for ${a.name} in ${a.where}. Add its rows there, spelled as elsewhere, or leave it out of the filing.`,
  ),
  "class-year-missing": error(
    "A class lacks a period of its data",
    (a: { name: string; missing: readonly (string | number)[] }) =>
      `${a.name} has no row for ${firstFew(a.missing)}. Add what is missing, or leave out the rows before the gap.`,
  ),
  "class-row-unused": warning(
    "A row is for a class that has no indication",
    (_: Nothing) =>
      'This row names a class that the experience or the rate history does not have, so it is not used. Correct its spelling, or leave it out with "where".',
    () => "A supporting table has rows for a class that is not in this filing, and they are not used.",
  ),
  "class-losses-shared": error(
    "Two classes would each take all the losses of one triangle",
    (a: { name: string; names: readonly string[] }) =>
      `development.${a.name} does not tell ${a.names.join(" from ")}, so each would take the losses of both. Divide it with "by", or name a development for each class under "losses".`,
  ),
  "class-amounts-shared": error(
    "Two classes would each take all the rows of one table",
    (a: { names: readonly string[] }) =>
      `These rows do not tell ${a.names.join(" from ")}, so each would count them all. Give them a column for every class of the indication.`,
  ),
  "class-load-shared": error(
    "Two classes would each bear the whole of one cost",
    (a: { names: readonly string[] }) =>
      `Both ${a.names.join(" and ")} would bear this whole amount. Give it by class, or give the "base" that it is spread over.`,
  ),
  "class-value-shared": warning(
    "One count or average premium serves several classes",
    (a: { what: string }) =>
      `This ${a.what} is used for each state or class alike. Give each its own, as { by: state, values: { … } }.`,
    (a) => `The same ${a.what} is used for each state or class.`,
  ),
  "rate-history-states": warning(
    "A rate history has a column of states and is not divided by it",
    (_: Nothing) =>
      'The file has a column of states, and its changes are all compounded as one history. Add "by: [state]" to on_level, or keep one state with "where".',
    () => "The rate changes are compounded as one history, whichever state each is listed for.",
  ),
  "rate-history-divided": error(
    "The rate history is divided more finely than the indication",
    (a: { name: string }) =>
      `The rate history is by ${a.name}, and the indication is not. Give its data that column and list it under "by", or keep one history with "where".`,
  ),
  "benefit-change-late": warning(
    "A benefit change starts after the new rates",
    (a: { date: string }) =>
      `The benefit change of ${a.date} is after the effective date, and is counted in full. If it reaches only part of the new policies' losses, give that part of its effect.`,
    (a) => `The benefit change of ${a.date} is after the effective date, and is counted in full.`,
  ),
  "support-sign": error(
    "An amount in a supporting table is too low",
    (a: { column: string; value: string; orZero: boolean }) =>
      `This ${a.column} is ${a.value}. Give a value ${a.orZero ? "of zero or more" : "above zero"}.`,
  ),
  "removed-exceeds-losses": error(
    "Excess or catastrophe losses exceed the losses that they are part of",
    (a: { years: Years }) =>
      `In ${firstFew(a.years)}, what is taken out as excess or catastrophe leaves no losses. Give the year's losses with it included, in the same units and at the same valuation.`,
  ),
  "load-units": error("A load is in the units of the other method", (a: { text: string; perExposure: boolean }) =>
    a.perExposure
      ? `Under the pure premium method a load is an amount per exposure, not ${a.text}. Give it in dollars.`
      : `Under the loss ratio method a load is a ratio to premium, and ${a.text} is all of it or more. Write a percentage with its sign, or add "method: pure-premium".`,
  ),
  "catastrophe-history-short": warning(
    "A catastrophe history has fewer than ten years",
    (a: { years: number }) =>
      `The catastrophe load rests on a ${a.years}-year history, which may miss a rare event or overweigh one. Give more years, those with no catastrophe too.`,
    (a) => `The catastrophe history covers only ${a.years} ${a.years === 1 ? "year" : "years"}.`,
  ),
  "catastrophes-unread": warning(
    "The experience has a column that may be catastrophes, which are not taken out",
    (a: { heading: string }) =>
      `The column "${a.heading}" is not read. If the losses include these catastrophes, the load counts them again: add "catastrophe_losses: ${a.heading}" under "columns". If not, add "already_excluded: true" under "loads".`,
    (a) =>
      `The experience has a column "${a.heading}", which is not taken out of the losses before the catastrophe load is added.`,
  ),
  "reinsurance-gain": warning(
    "Expected recoveries exceed the reinsurance premium",
    (a: { net: string }) =>
      `The net cost of reinsurance is ${a.net}, which lowers the rates. Check that the premium and the recoveries are not swapped.`,
    (a) =>
      `Expected reinsurance recoveries exceed the reinsurance premium, and the net cost of ${a.net} lowers the rates.`,
  ),
  "expense-ratio-missing": error(
    "An expense has neither a ratio nor a history",
    (a: { category: string }) =>
      `"${a.category}" has no ratio. Give one, or give its amounts under "history" with the same spelling.`,
  ),
  "expense-unlisted": error(
    "An expense has a history and is not among the items",
    (a: { category: string }) =>
      `"${a.category}" is not among the items, so the rates would not provide for it. Add it there with its fixed_share, or leave it out with "where".`,
  ),
  "expense-exposure-missing": error(
    "A fixed expense cannot be stated per exposure",
    (a: { category: string }) =>
      `The pure premium method needs the fixed part of "${a.category}" per exposure. Give its history with an exposure column, or list only its variable part and give "fixed_per_exposure".`,
  ),
  "complement-method": error("The complement is that of the other method", (a: { perExposure: boolean }) =>
    a.perExposure
      ? "Under the pure premium method the complement is { pure_premium }, countrywide or other-states."
      : 'A pure premium is no complement for a loss ratio. Give { loss_ratio } or a rate change, or add "method: pure-premium".',
  ),
  "complement-no-states": error(
    "A countrywide complement has no other states",
    (a: { name: string }) =>
      `The data has no other state's experience for the years of ${a.name || "this indication"}. Give it a state column and the other states' rows, or give the complement as a figure.`,
  ),
  "complement-one-history": warning(
    "A countrywide complement uses one rate history for every state",
    (_: Nothing) =>
      "Every state's premium is brought to current rates by the same rate history. Give each state's changes, with \"by: [state]\" under on_level.",
    () => "In the complement, every state's premium is brought to current rates by the same rate history.",
  ),
  "complement-before-loads": warning(
    "Loads are added to a complement that is a rate change",
    (a: { text: string }) =>
      `The complement of ${a.text} is taken as a change before the loads, which are added to it. If it already provides for them, they count twice: give it as { loss_ratio } without them, or as trended present rates.`,
    (a) => `The complement of ${a.text} is a change before the loads, which are added to it.`,
  ),
  "complement-has-loads": warning(
    "Trended present rates are taken to provide for the loads",
    (_: Nothing) =>
      'Trended present rates are taken to provide for the loads already, so a load that is new or larger counts only as far as the experience is credible. Give "last_loads", the loads that the last review provided for, or 0% if it had none.',
    () => "The complement takes the last review to have provided for the same loads as this one.",
  ),
  "indication-states-apart": advice(
    "Each state in the data has an indication, though the filing names no states",
    (_: Nothing) =>
      'The data has several states, and each has an indication of its own, with a total. Add "by: [state]" if that is right, or "by: none" for one indication of them all.',
  ),
  "large-claims-late": warning(
    "The listing of large claims starts years after the history",
    (a: { from: number; first: number }) =>
      `The history starts in ${a.from} and the first large claim is of ${a.first}, so the years between count as having no excess, which lowers the factor. List their claims, or start the history later.`,
    (a) => `The history of excess losses starts in ${a.from}, and has no large claim before ${a.first}.`,
  ),
};
