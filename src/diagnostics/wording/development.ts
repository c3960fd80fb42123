import { firstFew, type Names } from "./development/phrases.js";
import { reserving } from "./development/reserving.js";
import { triangles } from "./development/triangles.js";
import { advice, error, listed, warning } from "./entry.js";

type Nothing = Record<string, never>;

export { firstFew };

export const development = {
  ...triangles,
  ...reserving,
  "triangle-undated": error(
    "A triangle's row has neither an age nor a valuation",
    (_: Nothing) =>
      'This row has no "age" and no "valuation". Add one, or name the file\'s header for it under "columns".',
  ),
  "triangle-heading": error(
    "A column of a triangle is headed by neither an age nor a valuation",
    (a: { text: string }) =>
      `"${a.text}" is neither an age in months nor a valuation. Head it with a number of months, a lag or a period. In a file, leave the column out with "range".`,
  ),
  "triangle-too-large": error(
    "A triangle has too many cells to show",
    (a: { origins: number; ages: number }) =>
      `This triangle has ${a.origins} origins and ${a.ages} ages. Group them with "origin_period" and "development_period".`,
  ),
  "origin-grain": error("Origin periods differ in length", (a: { origin: string; other: string | undefined }) =>
    a.other
      ? `The origin ${a.origin} does not lie within one ${a.other}. Give a longer "origin_period", or shorter origins.`
      : `The origin ${a.origin} is not the same kind of period as the first. Write them all alike, or group them with "origin_period".`,
  ),
  "origin-date": error(
    "An origin is a date that starts no period",
    (a: { origin: string }) =>
      `The origin ${a.origin} is not the first day of a period. To group dates into periods, add "origin_period: year" or another length.`,
  ),
  "origin-part-missing": error(
    "A grouped origin lacks one of its parts at a valuation",
    (a: { origin: string; part: string; age: number }) =>
      `At ${a.age} months, ${a.origin} has no value for its part that starts in ${a.part}, so the total would be too low. Add that value, or keep only the valuations that all parts share with "development_period".`,
  ),
  "origin-stale": warning(
    "An origin stops short of the latest diagonal",
    (a: { cells: Names }) =>
      `The last value is short of the latest diagonal for ${firstFew(a.cells)}. Each is developed from that age. Add the later values if there are any. If the ages are not in months, add "age_unit".`,
    (a) => `The last value is short of the latest diagonal for ${firstFew(a.cells)}. Each is developed from that age.`,
  ),
  "valuation-date": error(
    "A valuation date falls inside a month",
    (a: { valuation: string; rows: boolean }) =>
      `The valuation ${a.valuation} is not the end of a month, so it gives no age in whole months. ${
        a.rows
          ? 'If the rows are transactions, add "incremental: true" and "development_period".'
          : "Give a month's last day."
      }`,
  ),
  "triangle-empty": error(
    "No value of a triangle is left to develop",
    (_: Nothing) =>
      'No value falls after the start of its origin and on a valuation that is kept. Check the ages, "valued_at" and "development_period".',
  ),
  "triangle-padded": error(
    "A cumulative triangle has only zeros past some diagonal",
    (a: { last: string }) =>
      `Every value after ${a.last} is zero or a dash, which would be developed as a fall to nothing. If those cells are not yet observed, leave them blank or give that date as "valued_at". If they are real, give the latest valuation there.`,
  ),
  "increments-padded": warning(
    "An incremental triangle has only zeros past some diagonal",
    (a: { last: string }) =>
      `Every increment after ${a.last} is zero or a dash, and is counted as a period with no movement. If those cells are not yet observed, leave them blank or give that date as "valued_at". If they are real, give the latest valuation there.`,
    (a) => `Every increment after ${a.last} is zero, and is counted as a period with no movement.`,
  ),
  "increments-cumulative": warning(
    "A triangle that is read as incremental looks cumulative",
    (a: { kept: number; steps: number }) =>
      `These values are added up as increments, but they hold or grow from one age to the next in ${a.kept} of ${a.steps} steps, as running totals do. If they are running totals, the results are far too high: remove "incremental: true".`,
    (a) =>
      `The values of a triangle are added up as increments, though they hold or grow from one age to the next in ${a.kept} of ${a.steps} steps, as running totals do.`,
  ),
  "age-not-positive": error(
    "A value stands at or before the start of its origin",
    (a: { origin: string; months: number }) =>
      `This value of ${a.origin} is at ${a.months} months. An age counts months from the start of the origin, so a year is 12 months old at its end. Correct the age or the valuation.`,
  ),
  "age-disagrees": error(
    "A row's age and valuation disagree",
    (a: { age: number; months: number }) =>
      `This row's age is ${a.age}, and its valuation is ${a.months} months after its origin starts. Correct one, add "age_unit", or name only the one to use under "columns".`,
  ),
  "period-missing": error(
    "A run of years or periods has a gap",
    (a: { what: string; missing: Names }) =>
      `There is no value for the ${a.what}${a.missing.length > 1 ? "s" : ""} ${firstFew(a.missing)}. Add what is missing: a gap is not taken as zero.`,
  ),
  "period-repeated": error(
    "A period or date is given twice",
    (a: { period: string }) => `${a.period} is given twice. Keep one, or choose among a file's rows with "where".`,
  ),
  "increment-blank": error(
    "An incremental triangle has a blank before a later value",
    (a: { measure: string; cells: Names }) =>
      `"${a.measure}" has no increment for ${firstFew(a.cells)}, so the later totals are unknown. Give the increments, or add "blank_is_zero: true" if nothing moved.`,
  ),
  "blank-is-zero-cumulative": error(
    "blank_is_zero is set on a cumulative triangle",
    (_: Nothing) => 'A blank in a cumulative triangle is unknown, not zero. Remove this, or add "incremental: true".',
  ),
  "measure-missing": error(
    "A triangle lacks data that its development needs",
    (a: { absent: readonly string[] }) =>
      `The data has no ${listed(a.absent.map((name) => `"${name}"`))} to use. Add the figures, or name the file's header under "columns".${
        a.absent.includes("value") ? "" : ' A triangle of its own can stand beside "data", under that name.'
      }`,
  ),
  "measure-unused": advice(
    "A supporting triangle is given that no adjustment uses",
    (a: { measure: string }) => `"${a.measure}" is not used. Add the adjustment that needs it, or remove it.`,
  ),
  "measure-latest-blank": error(
    "An adjustment lacks data on the latest diagonal",
    (a: { measure: string; cells: Names }) =>
      `"${a.measure}" is blank for ${firstFew(a.cells)}. The adjustment starts from the latest diagonal, so give those values.`,
  ),
  "measure-blank": warning(
    "An adjustment lacks data for some cells",
    (a: { measure: string; cells: Names }) =>
      `"${a.measure}" is blank for ${firstFew(a.cells)}, so the adjusted triangle leaves out what depends on it. Give those values if they are known.`,
    (a) =>
      `The data for ${a.measure.replace("_", " ")} is blank for ${firstFew(a.cells)}, so the adjusted triangle leaves out what depends on it.`,
  ),
  "adjustment-undefined": warning(
    "An adjustment has no value for some cells",
    (a: { cells: Names }) =>
      `The adjustment is undefined for ${firstFew(a.cells)}. The usual causes are no open claims on the latest diagonal, closed counts that never change, and exponential interpolation from a paid loss of zero. Exclude those ratios under "select", or use "interpolation: linear".`,
    (a) => `The adjustment is undefined for ${firstFew(a.cells)}.`,
  ),
  "exclusion-empty": error(
    "An exclusion names no link ratio",
    (_: Nothing) => 'An exclusion needs an "origin", an "age" or a "valuation". Add one.',
  ),
  "exclusion-unmatched": error(
    "An exclusion matches no link ratio",
    (a: { what: string }) =>
      `The triangle has no link ratio ${a.what}. Name a ratio by its origin and the age that it starts from, or a diagonal by the valuation that its ratios end at.`,
  ),
  "factors-count": error(
    "A list of selected factors does not fit the triangle",
    (a: { given: number; ages: Names }) =>
      `The list has ${a.given} factors and the triangle needs ${a.ages.length}${
        a.ages.length ? `, from ${firstFew(a.ages)} months` : ""
      }. Give one for each, or give them by age. The factor after the last age is "tail".`,
  ),
  "factor-age": error(
    "A selected factor is for an age that the triangle lacks",
    (a: { age: number; ages: Names }) =>
      `No factor starts from ${a.age} months.${
        a.ages.length ? ` Use one of ${firstFew(a.ages)}.` : ""
      } The factor after the last age is "tail".`,
  ),
  "factor-undefined": warning(
    "No factor can be selected at some age",
    (a: { ages: Names; origins: Names }) =>
      `No factor can be selected from ${firstFew(a.ages)} months: the ratios there are absent, over zero, or unfit for the rule.${
        a.origins.length ? ` The ultimate is n/a for ${firstFew(a.origins)}, and so is the total.` : ""
      } Give your own under select.factors, such as { ${a.ages[0]}: 1.000 }.`,
    (a) =>
      `No factor can be selected from ${firstFew(a.ages)} months.${a.origins.length ? ` The ultimate is undefined for ${firstFew(a.origins)}, and so is the total.` : ""}`,
  ),
  "factor-not-positive": warning(
    "A selected factor is zero or negative",
    (a: { factors: Names }) =>
      `The selected factor is ${firstFew(a.factors)}, which wipes out or reverses the values that it is applied to. Check the data, exclude the ratios, or give your own under select.factors.`,
    (a) =>
      `The selected factor is ${firstFew(a.factors)}, which wipes out or reverses the values that it is applied to.`,
  ),
  "factor-low": warning(
    "The selected factors take away more than half of a value",
    (a: { age: number; factor: string }) =>
      `The factor from ${a.age} months to ultimate is ${a.factor}, so values fall by more than half. If each value is the change since the age before, add "incremental: true". Otherwise check the data and the selections.`,
    (a) => `The factor from ${a.age} months to ultimate is ${a.factor}, so values fall by more than half.`,
  ),
  "value-negative": warning(
    "A link ratio starts from a negative cumulative value",
    (a: { cells: Names }) =>
      `The cumulative value is negative for ${firstFew(a.cells)}. It counts in the averages as it stands, and can put them far outside the other ratios. Check the data, or exclude those ratios under "select".`,
    (a) => `The cumulative value is negative for ${firstFew(a.cells)}. It counts in the averages as it stands.`,
  ),
  "latest-not-positive": warning(
    "An origin stands below zero, or at zero while still developing",
    (a: { origins: Names }) =>
      `The latest value is zero or negative for ${firstFew(a.origins)}. The chain ladder multiplies it, so it allows for no claims still to come. If there was exposure, give "exposure", with "immature" or another "method".`,
    (a) =>
      `The latest value is zero or negative for ${firstFew(a.origins)}, so the chain ladder allows for no claims still to come there.`,
  ),
  "trend-periods": error(
    "The periods of a trend are not evenly spaced, or disagree with per_year",
    (a: { implied: number | undefined }) =>
      a.implied
        ? `The periods are ${a.implied} to a year. Correct per_year, or remove it.`
        : "The periods are not all of one kind, a month, a quarter, a half-year or a year apart. Write them alike, or number them from 1 and give per_year.",
  ),
  "trend-points": error(
    "A trend fit asks for more points than there are",
    (a: { points: number; available: number; name?: string }) =>
      `A fit to ${a.points} points is wanted, and ${a.name || "the data"} has ${a.available}. Ask for fewer, or add data.`,
  ),
  "trend-not-positive": error(
    "A value in a trend fit is zero or negative",
    (a: { period: string }) =>
      `An exponential fit needs values above zero, and ${a.period} has none. Correct it, or fit only later points.`,
  ),
  "severity-early": error(
    "Claims are closed before their origin",
    (a: { origin: number; valuation: number }) =>
      `This row's valuation, ${a.valuation}, is before its origin, ${a.origin}. Correct one.`,
  ),
  "severity-negative": error(
    "A count of closed claims is negative",
    (a: { origin: number; valuation: number }) =>
      `The claims of ${a.origin} closed in ${a.valuation} add up to less than zero, so they have no average. Count a reopened claim once, in the year of its last closing.`,
  ),
  "severity-no-claims": warning(
    "A year has no closed claims to average over",
    (a: { years: Names }) => `No claims were closed in ${firstFew(a.years)}, so the average is n/a. Check the counts.`,
    (a) => `No claims were closed in ${firstFew(a.years)}, so there is no average.`,
  ),
  "rate-change-impossible": error(
    "A rate change is −100% or less",
    (a: { percent: string }) =>
      `A rate change of ${a.percent}% leaves no rate. For a decrease of 5%, write -5% or -0.05.`,
  ),
  "rate-change-large": warning(
    "A rate change is 50% or more",
    (a: { percent: string }) =>
      `This rate change is read as +${a.percent}%, and is used as it stands. Give the change and not a factor: 5% for 1.05, and -5% for 0.95.`,
    (a) => `The rate history includes a change of +${a.percent}%.`,
  ),
};
