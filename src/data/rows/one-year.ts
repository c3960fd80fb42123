/** A table that is read for one year: its amounts must be dated in that year, and its balances at the year's ends. */
import { headingKey } from "../tables/header.js";
import type { Nature, Period } from "../types.js";
import { MONTHS_OF_GRAIN } from "../values/date.js";
import { type Combining, isAddedOver } from "./combining.js";
import { Timeline } from "./dates.js";

/** These date a claim, a policy or the file, and not the amount. */
const OTHER_DATES = /^(incurred|policy|dev|extract|snapshot)/;
/** December's entries may be posted in January, so these count only where nothing else dates the rows. */
export const POSTING_DATES = ["post", "posting", "posted", "gl", "journal", "transaction"].flatMap((word) => [
  `${word}date`,
  `${word}month`,
  `${word}period`,
]);

const endsYear = ({ year, month, grain, day }: Period, ended: number) =>
  (year === ended && month + Math.max(1, MONTHS_OF_GRAIN[grain]) > 12) ||
  (year === ended + 1 && month === 1 && day === 1);

/** An opening balance that stands beside other figures has their date. Alone, it has its own. */
function fits(period: Period, nature: Nature, year: number, onlyOpening: boolean): boolean {
  if (nature === "closing") return endsYear(period, year);
  if (nature !== "opening") return period.year === year;
  if (onlyOpening) return endsYear(period, year - 1) || (period.year === year && period.month === 1);
  return period.year === year || (period.grain === "date" && endsYear(period, year - 1));
}

export function warnOfOtherDates({ tally, axes, figures, source, diagnostics }: Combining): void {
  const { year } = tally;
  if (year === undefined) return;
  const groups = tally.groups.filter(({ key }) => (key.year ?? year) === year);
  const dating = axes.filter(
    ({ role, heading }) => ["period", "valuation", "year"].includes(role) && !OTHER_DATES.test(headingKey(heading)),
  );
  const areFlows = figures.every(({ nature }) => nature === "adds");
  const posting = axes.filter(({ heading }) => areFlows && POSTING_DATES.includes(headingKey(heading)));
  const onlyOpening = figures.every(({ nature }) => nature === "opening");
  for (const axis of (dating.length > 0 ? dating : posting).filter((each) => !isAddedOver(each, source))) {
    const timeline = new Timeline(axis, groups);
    for (const { slot, nature, heading: column } of figures) {
      const stray = groups
        .flatMap(({ parts, chosen }) => chosen[slot] ?? parts)
        .find((part) => {
          const period = part.roughly(slot) !== 0 && timeline.periodOf(part);
          return period && !fits(period, nature, year, onlyOpening);
        });
      if (!stray) continue;
      const found = { column, nature, year, heading: axis.heading, text: stray.labels[axis.index] ?? "" };
      return void diagnostics.report("row-other-date", found, stray.place);
    }
  }
}
