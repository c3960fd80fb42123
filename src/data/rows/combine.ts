/** Decides which rows of a key each figure is made from, and says what was combined over. */
import { NOTES } from "../../diagnostics/wording/data/combining.js";
import { headingKey } from "../tables/header.js";
import { type Combining, isAddedOver, varies } from "./combining.js";
import { combineDates } from "./dates.js";
import { warnOfOtherDates } from "./one-year.js";
import { takeOnce, warnOfCopies, warnOfOverlap } from "./repeats.js";
import type { Axis } from "./sorting.js";
import { removeSubtotals } from "./subtotals.js";
import { type Part, rowCount } from "./tally.js";
import { differenceToDate } from "./to-date.js";
import { warnOfViews } from "./views.js";

/** The sets of parts that some figure is the sum of. */
function addedSets({ tally, figures }: Combining): (readonly Part[])[] {
  const adding = figures.filter(({ nature }) => nature !== "repeats");
  return tally.groups
    .flatMap(({ parts, chosen }) => [...new Set(adding.map(({ slot }) => chosen[slot] ?? parts))])
    .filter((parts) => rowCount(parts) > 1);
}

function reportAdded(combining: Combining, classes: readonly string[]): void {
  const { tally, axes, source, headings, diagnostics, note } = combining;
  const sets = addedSets(combining);
  warnOfViews(combining, sets);
  if (sets.length === 0) return;
  const isUnknown = (parts: readonly Part[], { index }: Axis) =>
    parts.some(({ labels }) => labels[index] === undefined);
  const over = axes.filter(
    (axis) =>
      axis.role !== "figure" && axis.heading && sets.some((parts) => varies(parts, axis) || isUnknown(parts, axis)),
  );
  const valuesOf = ({ index }: Axis) => [
    ...new Set(sets.flatMap((parts) => parts.flatMap(({ labels }) => labels[index] ?? []))),
  ];
  note(
    NOTES.added({
      rows: rowCount([...new Set(sets.flat())]) + tally.groups.filter(({ parts }) => rowCount(parts) === 1).length,
      by: [...headings].flatMap(([name, heading]) => (tally.summed.includes(name) ? [] : [heading])),
      over: over.map((axis) => ({
        heading: axis.heading,
        values: sets.some((parts) => isUnknown(parts, axis)) ? [] : valuesOf(axis),
      })),
    }),
  );
  const chosen = [...(source.where?.keys() ?? [])].map((name) => headingKey(source.columns?.get(name)?.text ?? name));
  for (const axis of over) {
    const key = headingKey(axis.heading);
    const meant = classes.some((name) => headingKey(name) === key || (name === "state" && axis.role === "state"));
    const mixed =
      meant && !chosen.includes(key) && !isAddedOver(axis, source) && sets.find((parts) => varies(parts, axis));
    if (mixed) diagnostics.report("rows-pooled", { heading: axis.heading, values: valuesOf(axis) }, mixed[0]?.place);
  }
}

/** `classes` are the columns that the filing gives a meaning to. Gives the parts that proved to be subtotals. */
export function combine(combining: Combining, classes: readonly string[]): Part[] {
  const subtotals = removeSubtotals(combining);
  const dates = combineDates(combining);
  warnOfOtherDates(combining);
  takeOnce(combining);
  differenceToDate(combining);
  if (!warnOfOverlap(combining)) warnOfCopies(combining, dates);
  reportAdded(combining, classes);
  return subtotals;
}
