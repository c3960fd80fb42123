/**
 * Year-to-date amounts in a table that keeps its months or quarters apart:
 *
 *   amount of a month = its figure − the figure of the year's month before
 */
import { NOTES } from "../../diagnostics/wording/data/combining.js";
import { groupBy } from "../../sheet/index.js";
import { headingKey } from "../tables/header.js";
import type { Typed } from "../types.js";
import type { Combining } from "./combining.js";
import { checkClassesReach, type Dated, headingsOf, isToDate, movement, timeOf, words } from "./dates.js";
import { Group } from "./tally.js";
import { dividedYears, finestOf } from "./within-year.js";

const YEAR_TO_DATE = /\b(ytd|year.to.date)\b/i;

/** A year's groups at each of its dates, earliest first. */
function inOrder(groups: readonly Group[]): Group[][] {
  const dates = groupBy(groups, (group) => timeOf(finestOf(group).label, false));
  return [...dates].sort(([a], [b]) => a - b).map(([, each]) => each);
}

export function differenceToDate(combining: Combining): void {
  const { tally, figures, source, headings, diagnostics, note } = combining;
  const years = dividedYears(tally)
    .map(inOrder)
    .filter(({ length }) => length > 1);
  const first = years[0]?.[0]?.[0];
  if (!first) return;
  const { name } = finestOf(first);
  const heading = headings.get(name) ?? name;
  const namesIt = (typed: Typed | undefined) =>
    typed !== undefined && [name, heading].some((each) => headingKey(each) === headingKey(typed.text));
  if (source.addOver?.some(namesIt)) return;

  const partsAt = (groups: readonly Group[], slot: number) =>
    groups.flatMap(({ parts, chosen }) => chosen[slot] ?? parts);
  const amounts = figures.filter(({ nature }) => nature === "adds");
  const running = amounts.filter((figure) => namesIt(source.latest) || YEAR_TO_DATE.test(words(figure.heading)));
  for (const dates of years)
    for (const [at, [group]] of dates.slice(1).entries())
      for (const { slot } of running) (group as Group).deducted[slot] = partsAt(dates[at] as Group[], slot);

  const dated = years.map((groups): Dated => {
    const [group, dates] = [new Group({}), groups.map((each) => each.flatMap(({ parts }) => parts))];
    group.chosen.push(dates.at(-1));
    return { group, dates };
  });
  if (running.length > 0) {
    note(NOTES.differenced({ columns: headingsOf(running), heading }));
    checkClassesReach(dated, heading, combining);
  }
  const growing = amounts.filter(
    (figure) => !running.includes(figure) && (isToDate(figure) || movement(dated, figure).accumulates),
  );
  if (growing.length > 0)
    diagnostics.report("amounts-to-date", { columns: headingsOf(growing), heading }, dated[0]?.dates[1]?.[0]?.place);
}
