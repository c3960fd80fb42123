/** An amount that a join has copied onto each row of a year or of a policy, and rows that two files both have. */
import { NOTES } from "../../diagnostics/wording/data/combining.js";
import { groupBy } from "../../sheet/index.js";
import { Addend } from "../values/exact-sum.js";
import { type Combining, type FigureColumn, labelsIn, same, significantDigits, varies } from "./combining.js";
import type { Axis } from "./sorting.js";
import { Part, rowCount } from "./tally.js";

const MOST_AXES = 12;

/** Counts each figure under `once_per` once for each value of the columns that it names. */
export function takeOnce({ tally, source, axes, figures, headings, diagnostics, note }: Combining): void {
  for (const [name, columns] of source.oncePer ?? []) {
    const figure = figures.find((each) => each.name === name);
    if (!figure) {
      diagnostics.report("once-per-unknown", { name, known: figures.map((each) => each.name) }, columns[0]?.place);
      continue;
    }
    const { slot, heading } = figure;
    const named = axes.filter(({ declared }) => declared.some((typed) => columns.includes(typed)));
    const per = columns.map(
      (typed) =>
        named.find(({ declared }) => declared.includes(typed))?.heading ?? headings.get(typed.text) ?? typed.text,
    );
    for (const group of tally.groups) {
      const scopes = [...groupBy(group.chosen[slot] ?? group.parts, labelsIn(named)).values()];
      const each = (part: Part) => part.roughly(slot) / part.count;
      const odd = scopes.map((parts) => parts.find((part) => !same(each(part), each(parts[0] as Part)))).find(Boolean);
      if (odd) return void diagnostics.report("once-per-differs", { heading, per }, odd.place);
      group.chosen[slot] = scopes.map(([part]) => oneRowOf(part as Part, slot));
    }
    note(NOTES.once({ column: heading, per }));
  }
}

/** The rows of a part have the same text in a column that is taken once. */
function oneRowOf(part: Part, slot: number): Part {
  if (part.count === 1) return part;
  const row = new Part(part.labels, part.place, part.sums.length);
  const addend = new Addend();
  addend.set(part.sums[slot]?.value.div(part.count));
  row.add([{ addend, slot }], { line: part.firstLine, place: () => part.place });
  return row;
}

/** Whether every set of several rows has one figure throughout, too often or too exactly for chance. */
function isCopied(scopes: readonly Part[][], { slot }: FigureColumn, { tally, figures, axes }: Combining): boolean {
  const several = scopes.filter((parts) => parts.length > 1 && parts.some((part) => part.roughly(slot) !== 0));
  const isLevel = (parts: readonly Part[], at: number) =>
    parts.every((part) => part.roughly(at) === parts[0]?.roughly(at));
  if (several.length === 0 || !several.every((parts) => isLevel(parts, slot))) return false;
  // Policies may well pay the same premium.
  if (axes.some((axis) => axis.role === "member" && several.some((parts) => varies(parts, axis)))) return false;
  const values = new Set(several.map(([part]) => part?.roughly(slot) ?? 0));
  const digits = [...values].reduce((sum, value) => sum + significantDigits(value), 0);
  const othersMove = several.some(
    (parts) =>
      figures.some((other) => !isLevel(parts, other.slot)) ||
      axes.some((axis) => axis.role === "figure" && varies(parts, axis)),
  );
  const copies = several.reduce((count, parts) => count + parts.length - 1, 0);
  // One copy is enough where another key has a single row, as the latest year of a triangle does.
  const ragged = tally.groups.some(({ parts }) => rowCount(parts) === 1);
  return digits >= 4 || (othersMove && (copies > 1 || ragged)) || (copies > 1 && values.size > 1);
}

/** `dates` are the columns over which an amount is known to add or has been dealt with. */
export function warnOfCopies(combining: Combining, dates: readonly Axis[]): void {
  const { tally, source, axes, figures, headings, diagnostics } = combining;
  if (source.addOver) return;
  const long = tally.groups.some(({ samples }) => samples.size > 0);
  const classes = axes.filter((axis) => axis.role !== "figure" && !dates.includes(axis)).slice(0, MOST_AXES);
  const keys = tally.groups
    .map(({ parts, samples }) => (long ? [...samples.values()].flat() : parts))
    .filter((parts) => parts.length > 1);
  const candidates = figures.filter(
    ({ name, nature, isMoney }) =>
      nature !== "repeats" && !source.oncePer?.has(name) && (isMoney || /expos|policies|member/.test(name)),
  );
  for (const per of [undefined, ...classes]) {
    const scopes = keys.flatMap((parts) => [...groupBy(parts, labelsIn(per ? [...dates, per] : dates)).values()]);
    const copied = candidates.filter((figure) => isCopied(scopes, figure, combining));
    if (copied.length === 0) continue;
    const [key = ""] = [...headings.keys()].filter((name) => !tally.summed.includes(name));
    const over = classes.find((axis) => scopes.some((parts) => varies(parts, axis)))?.heading;
    const facts = {
      names: copied.map(({ name }) => name),
      columns: copied.map(({ heading }) => heading),
      per: per?.heading ?? key,
      over: over || key,
    };
    diagnostics.report("amount-repeated", facts, scopes.find((parts) => parts.length > 1)?.[1]?.place);
    return;
  }
}

/** Last year's extract and this year's, say, which both have the years between. Gives whether it warned. */
export function warnOfOverlap({ tally, axes, figures, source, diagnostics }: Combining): boolean {
  if (source.files.length < 2 || source.addOver) return false;
  const labelOf = labelsIn(axes);
  for (const { parts } of tally.groups)
    for (const [first, ...twins] of groupBy(parts, (part) =>
      [labelOf(part), ...figures.map(({ slot }) => part.roughly(slot))].join(),
    ).values()) {
      const twin = twins.find(({ place }) => place.file !== first?.place.file);
      const digits = figures.reduce((sum, { slot }) => sum + significantDigits(twin?.roughly(slot) ?? 0), 0);
      if (!first || !twin || digits < 4) continue;
      diagnostics.report("files-overlap", { file: twin.place.file, other: first.place.file }, twin.place);
      return true;
    }
  return false;
}
