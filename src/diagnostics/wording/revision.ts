import { advice, error, firstFew, listed, warning } from "./entry.js";

type Years = readonly number[];

export interface Jump {
  column: string;
  before: string;
  after: string;
  from: string;
  to: string;
  scaled: boolean;
}

const jump = (a: Jump) =>
  `goes from ${a.from} in ${a.before} to ${a.to} in ${a.after}${a.scaled ? ", each scaled to a year" : ""}`;

export interface InForceGap {
  name: string | undefined;
  inForce: string;
  earned: string;
  period: string;
}

const inForceGap = (a: InForceGap) =>
  `The premium in force${a.name ? ` in ${a.name}` : ""} is ${a.inForce} a year, and the premium earned in ${a.period} is at a yearly rate of ${a.earned}.`;

export interface AverageGap {
  name: string | undefined;
  given: string;
  inForce: string;
}

const averageGap = (a: AverageGap) =>
  `The average annual premium is stated as ${a.given}, and the business in force${a.name ? ` in ${a.name}` : ""} averages ${a.inForce}.`;

export interface Unmatched {
  absent: readonly string[];
  unknown: readonly string[];
}

const unmatched = (a: Unmatched) =>
  [
    a.absent.length && `The projection has nothing for ${firstFew(a.absent)}, where premium is still being earned.`,
    a.unknown.length && `The experience has nothing for ${firstFew(a.unknown)}, where the projection has.`,
  ]
    .filter(Boolean)
    .join(" ");

export interface Disagreement {
  year: number;
  data: string;
  history: string;
  more: number;
}

const otherYears = ({ more }: Disagreement) =>
  more ? `; ${more} earlier year${more > 1 ? "s differ" : " differs"} too` : "";

export const revision = {
  "revision-experience": error(
    "A revision has no calendar-year experience",
    (_: object) =>
      'A revision is valued on the form\'s past. Give an "experience" section with "period: calendar-year".',
  ),
  "revision-early": error(
    "The effective date is within the experience",
    (a: { effective: string; last: string }) =>
      `The revision takes effect on ${a.effective}, and the experience runs through ${a.last}. Correct the date, or give a part year's experience with its month or quarter.`,
  ),
  "revision-late": error(
    "A date of the revision is after the last projected year",
    (a: { date: string; last: number }) =>
      `${a.date} is after ${a.last}, the last projected year. Correct the date, or project further.`,
  ),
  "change-large": advice(
    "A rate change of 100% or more has no percent sign",
    (a: { text: string; means: string }) =>
      `A change of ${a.text} means ${a.means}%. Write ${a.means}% to confirm that, or ${a.text}% if that was meant.`,
  ),
  "phase-date": error(
    "The steps of an increase are out of order",
    (a: { date: string; before: string | undefined; effective: string }) =>
      a.before
        ? `The step on ${a.date} is not later than the one before it, on ${a.before}. List the steps in order.`
        : `The first step is on ${a.date}, and the revision takes effect on ${a.effective}. Make them the same.`,
  ),
  "phase-size": error(
    "A step's size is missing, or is given in the wrong way",
    (_: object) =>
      'Either give revision.increase and a "share" for every step, or leave it out and give an "increase" for every step. Under by_state or in a what-if, "increase: null" or "phases: null" takes away the one that is not wanted.',
  ),
  "phase-shares": error(
    "The steps' shares do not add up",
    (a: { total: string }) => `The shares add up to ${a.total}%. Make them add up to 100%.`,
  ),
  "phase-direction": error(
    "The steps do not all go one way",
    (_: object) =>
      "The steps must all be increases or all be decreases. Remove a step of zero, and file a reversal on its own.",
  ),
  "increase-only": error(
    "A key that describes an increase is given for a change that is none",
    (a: { path: string }) =>
      `${a.path} describes an increase, and not every change that is requested is one. Remove it, or file the others apart.`,
  ),
  "state-not-filed": error(
    "An increase or a narrative is given for a state that the filing is not for",
    (a: { name: string }) => `${a.name} is not among the filing's "states". Add it there, or remove this.`,
  ),
  "increase-general": error(
    "Increases by state have no general increase to differ from",
    (_: object) =>
      'Give the increase of at least one state as revision.increase, and list only the others here. Any steps then need a "share".',
  ),
  "history-late": error(
    "An earlier rate change is not before the revision",
    (a: { date: string; effective: string }) =>
      `${a.date} is not before the effective date, ${a.effective}. Correct it, or make it one of the "phases".`,
  ),
  "history-twice": error(
    "Two earlier rate changes have one date",
    (a: { date: string }) => `There are two changes on ${a.date}. Give one, for their combined effect.`,
  ),
  "future-absent": error(
    "A revision has no future",
    (_: object) =>
      'Give "future", your own rows of year, earned_premium and incurred_claims, or "projection", the assumptions to project with.',
  ),
  "future-overlap": error(
    "The future does not come after the experience",
    (a: { year: number; lastActual: number; first: number }) =>
      `${a.year} is not after the experience, which runs ${a.first > a.lastActual ? "through" : "into"} ${a.lastActual}. The future starts with ${a.first}; correct or remove this.`,
  ),
  "future-gap": error(
    "There is a gap between the experience and the future, or within the future",
    (a: { years: Years; lastActual: number }) =>
      `There is no row for ${firstFew(a.years)}. Give every year after ${a.lastActual}, with an estimate for any before the effective date.`,
  ),
  "future-negative": error(
    "A projected amount is negative",
    (a: { column: string; year: number }) => `The projected ${a.column} for ${a.year} is negative. Correct it.`,
  ),
  "future-jump": warning(
    "The future does not follow on from the experience",
    (a: Jump) => `${a.column} ${jump(a)}. Check that both are in the same unit and cover the same policies.`,
    (a) => `${a.column === "earned_premium" ? "Earned premium" : "The amount of incurred claims"} ${jump(a)}.`,
  ),
  "future-rest-absent": warning(
    "The future has no row for the rest of a part year",
    (a: { year: number; rest: string }) =>
      `There is no row for ${a.year}, so nothing is counted for ${a.rest}. Add a row for ${a.year} with the amounts of those months alone.`,
    (a) => `No premium or claims are counted for ${a.rest}, between the experience and the projection.`,
  ),
  "future-rest-whole": warning(
    "The row for the rest of a part year looks like a whole year",
    (a: { year: number; rest: string; given: string; yearly: string }) =>
      `The row for ${a.year} stands for ${a.rest} alone, but its premium of ${a.given} is near a whole year's, ${a.yearly}. Take off the months that are in the experience.`,
    (a) => `The projected premium of ${a.given} for ${a.rest} is near a whole year's, ${a.yearly}.`,
  ),
  "future-class-gap": warning(
    "A class of the future skips a year",
    (a: { group: string; years: Years }) =>
      `There is no row for ${a.group} in ${firstFew(a.years)}, so nothing is counted there. Add it, with zeros if that is right.`,
    (a) => `Nothing is projected for ${a.group} in ${firstFew(a.years)}.`,
  ),
  "future-classes": warning(
    "The future's classes are not those of the experience",
    (a: Unmatched) => `${unmatched(a)} Spell each class the same way in every file, and give each its rows.`,
    unmatched,
  ),
  "future-states-pooled": warning(
    "The future has states, and they cannot be valued apart",
    (a: { lacking: string }) =>
      `These rows have states, but ${a.lacking} is not divided by state, so they are added together. Give it a state column, with any opening balances, to see each state's own ratios.`,
    () =>
      "The projection is by state, but not all of the other data is, so no state's own future or lifetime loss ratio is shown.",
  ),
  "revision-class": error(
    "The experience is not divided by a class of the revision",
    (a: { name: string; opening: boolean }) =>
      a.opening
        ? `The opening balances are not split by ${a.name}, so the experience cannot be. Give them as rows with that column.`
        : `The experience has no ${a.name} column, and each class is valued on its own past. Add one, or name the file's header for it under "columns".`,
  ),
  "changes-offset": warning(
    "Increases and decreases by class cancel out",
    (_: object) =>
      "The classes' changes cancel out, or move future premium against their average, so they cannot be scaled together. Do not rely on the largest increase or on the sensitivity.",
    () =>
      "The classes' changes cancel out, or move future premium against their average, so no result that scales them together is meaningful.",
  ),
  "base-short": warning(
    "A projection starts from less than a year",
    (a: { months: number; period: string }) =>
      `The projection starts from ${a.period} alone, scaled to a year with no allowance for the seasons. Give twelve months of experience, or your own "future".`,
    (a) => `The projection starts from ${a.period} alone, scaled to a year with no allowance for the seasons.`,
  ),
  "base-prorated": warning(
    "The latest twelve months cannot be cut from the data",
    (a: { period: string }) =>
      `The projection starts from ${a.period}, and takes a share of the earlier year for its months in that year. Give that year by month or quarter, each with its balances.`,
    (a) =>
      `The projection starts from ${a.period}, and takes an even share of the earlier year for its months in that year.`,
  ),
  "with-change-years": error(
    "The projections with and without the change cover different years",
    (a: { missing: Years; extra: Years }) =>
      `The projection with the change ${[a.missing.length && `has no row for ${firstFew(a.missing)}`, a.extra.length && `has ${firstFew(a.extra)}, which the one without it does not`].filter(Boolean).join(", and ")}. Give both the same years from the effective date on.`,
  ),
  "with-change-early": warning(
    "The projections differ before the change takes effect",
    (a: { year: number; given: string; without: string }) =>
      `Premium in ${a.year}, before the change, is ${a.given} here and ${a.without} without the change, which is what is used. Check that both are of the same business, at the same rate level.`,
    (a) =>
      `Premium in ${a.year}, before the change, is ${a.given} in the projection with the change and ${a.without} in the one without it, which is used.`,
  ),
  "with-change-layers": warning(
    "The projection with the change has no premium at original rates",
    (_: object) =>
      "These rows have no initial_premium, so the rate stability test takes what the requested change implies. Add the column.",
    () =>
      "The projection with the change does not divide its premium, so the part at original rates is what the requested change implies.",
  ),
  "restate-needs": error(
    "Premium cannot be restated",
    (a: { lacks: readonly string[] }) =>
      `Restated premium is premium at the original rates times this filing's rate level. Give ${a.lacks.join("; and ")}.`,
  ),
  "history-disagrees": warning(
    "The rate history disagrees with earned over initial premium",
    (a: Disagreement & { byState: boolean }) =>
      `In ${a.year}, earned_premium is ${a.data} above initial_premium, and the history makes it ${a.history}${otherYears(a)}. Correct one, or check "takes_effect".${a.byState ? "" : ` If the data is nationwide and the history is one state's, add "restate: true".`}`,
    (a) =>
      `In ${a.year}, earned premium is ${a.data} above premium at the original rates, and the rate history makes it ${a.history}${otherYears(a)}.`,
  ),
  "history-one-state": warning(
    "One state's rate history brings every state's premium to current rates",
    (a: { period: string }) =>
      `The states' histories differ, but this one brings every state's premium of ${a.period} to current rates. Give them together, as "history: { by: state, values: { OH: [...], TX: [...] } }", or add "restate: true".`,
    (a) =>
      `The states' rate histories differ, but the projection brings every state's premium of ${a.period} to current rates by the same one.`,
  ),
  "in-force-negative": error(
    "The business in force is negative",
    (_: object) => "This row's policies or annual_premium is negative. Give zero or more.",
  ),
  "in-force-pooled": warning(
    "The business in force has no states, and the filing has several",
    (_: object) => "These rows have no state column, so every state's rate summary shows all of them. Add one.",
    () => "The business in force is not divided by state, so the rate summary is that of all the states together.",
  ),
  "in-force-empty": warning(
    "A state has no business in force",
    (a: { names: readonly string[] }) =>
      `No row is for ${listed(a.names, "or")}, so the rate summary has nothing there. Add its rows.`,
    (a) => `The rate summary has no business in force in ${listed(a.names, "or")}.`,
  ),
  "in-force-differs": warning(
    "The premium in force is far from the premium that is earned",
    (a: InForceGap) =>
      `${inForceGap(a)} annual_premium is a year's premium for all the policies of the row. Check it, and its unit.`,
    inForceGap,
  ),
  "in-force-average": warning(
    "The form's average premium is not that of the business in force",
    (a: AverageGap) =>
      `${averageGap(a)} Remove form.average_annual_premium, and each state takes that of its own business in force.`,
    averageGap,
  ),
  "class-value-unused": advice(
    "A value is given for a class that the data does not have",
    (a: { name: string; unused: readonly string[]; known: readonly (string | number)[] }) =>
      `No row has ${a.name} ${listed(a.unused, "or")}, so what is given for it is not used. The data has ${firstFew(a.known)}. Correct it, or remove it.`,
  ),
  "rates-shared": advice(
    "States with different rate histories share one set of current rates",
    (a: { names: readonly string[] }) =>
      `${listed(a.names)} have not all had the same rate changes, but their pages all show these current rates. Add a state column, or give each state its own "revision.rates" under "by_state".`,
  ),
  "current-rate": error(
    "A current rate is repeated or negative",
    (a: { key: string; fault: "repeated" | "negative" }) =>
      a.fault === "repeated"
        ? `There is already a rate for "${a.key}". Keep one, or add the column that tells them apart.`
        : `The rate for "${a.key}" is negative. Correct it.`,
  ),
  "rates-empty": warning(
    "A state has no current rates",
    (a: { names: readonly string[] }) =>
      `No rate is for ${listed(a.names, "or")}, so it has no rate pages. Add its rows.`,
    (a) => `There are no rate pages for ${listed(a.names, "or")}.`,
  ),
  "summary-no-revision": error(
    "A rate summary is asked for with no revision",
    (_: object) => '"rate_summary" describes a "revision". Add one, or remove this.',
  ),
  "future-short": warning(
    "The projection stops while much business is still in force",
    (a: { last: number; share: string }) =>
      `The last projected year, ${a.last}, holds ${a.share} of future claims, so later years could move the loss ratios. Project further, unless cover ends then.`,
    (a) =>
      `The projection stops in ${a.last}, a year that holds ${a.share} of future claims, so later years could move the loss ratios.`,
  ),
  "past-short": warning(
    "The experience starts after the form did",
    (a: { first: string; sign: string }) =>
      `The experience starts in ${a.first}, but ${a.sign}. A lifetime loss ratio runs from first issue: add the earlier years.`,
    (a) => `The experience starts in ${a.first}, but ${a.sign}. The lifetime loss ratio leaves out the earlier years.`,
  ),
  "stability-only": error(
    "A key of the long-term care test is given without that test",
    (a: { path: string }) => `${a.path} belongs to the long-term care test. Add "test: rate-stability", or remove it.`,
  ),
  "stability-coverage": error(
    "The rate stability test is asked for on other coverage",
    (a: { coverage: string }) =>
      `The rate stability test is for long-term care, and the coverage is ${a.coverage}. Correct one of the two.`,
  ),
  "stability-column": error(
    "The data lacks a column of the rate stability test",
    (a: { column: string; where: string }) =>
      `The rate stability test needs ${a.column} in ${a.where}. Add the column.`,
  ),
  "exceptional-claims": error(
    "An exceptional increase has no claims to support it",
    (_: object) =>
      'An exceptional increase must return 70% of its premium as benefits. Give "exceptional_claims", as a column of the future or as a share under "projection".',
  ),
  "initial-above-earned": warning(
    "Premium at original rates is above the earned premium",
    (a: { years: Years }) =>
      `In ${firstFew(a.years)}, initial_premium with any exceptional_premium is more than earned_premium. Unless rates were cut, correct the columns.`,
    (a) =>
      `In ${firstFew(a.years)}, premium at the original rates, with any from exceptional increases, is more than the earned premium.`,
  ),
  "no-premium-passes": warning(
    "No positive premium would meet a standard",
    (a: { where: string }) =>
      `No positive future premium would meet ${a.where}, so there is no largest increase. Check the past experience, and ask the department what remedy it accepts.`,
    (a) => `No positive future premium would meet ${a.where}.`,
  ),
  "rates-absent": error(
    "Standards, a sensitivity or a memorandum are asked for with no rates to test",
    (a: { key: string }) => `"${a.key}" needs a "pricing" or a "revision" section. Add one, or remove this.`,
  ),
  "narrative-missing": advice(
    "The memorandum has gaps that only the actuary can fill",
    (a: { items: readonly string[]; others: readonly string[] }) => {
      const gaps = a.items.length + a.others.length;
      const wanted = [a.others.length && listed(a.others), a.items.length && `under "narrative", ${listed(a.items)}`];
      return `The memorandum has ${gaps > 1 ? `${gaps} marked gaps` : "a marked gap"}. Supply ${wanted.filter(Boolean).join("; and, ")}.`;
    },
  ),
};
