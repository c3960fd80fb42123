/**
 * Subtotals that no word marks, found by their sums: rows of a key whose figures are the sum of its other rows.
 *
 * Round figures do that by chance (100 + 200 = 300), and so do fixed shares (50% = 30% + 20%). So rows are left out only
 * if their label says nothing else (blank, NULL, Statewide), or if enough digits agree to rule chance out. A weaker
 * pattern that holds for every key is counted as data, with a warning.
 */
import { NOTES } from "../../diagnostics/wording/data/combining.js";
import { groupBy } from "../../sheet/index.js";
import { isWholeLabel } from "../tables/totals-label.js";
import { type Combining, isAddedOver, labelsIn } from "./combining.js";
import { type Match, RowSums } from "./row-sums.js";
import { closingRuns, fromFirstRun, halfOf, isOwnPolicy } from "./runs.js";
import type { Axis } from "./sorting.js";
import { type Group, type Part, roughSum, rowCount, type Tally } from "./tally.js";
import { dividedYears, finestOf } from "./within-year.js";

interface Pattern {
  readonly matches: readonly Match[];
  /** It holds wherever it could. */
  readonly throughout: boolean;
  /** The labels themselves suggest a total. */
  readonly marked: boolean;
  /** How many sums were tried to find it. */
  readonly tried: number;
  readonly label?: { readonly heading: string; readonly text: string };
  /** Rows that are kept apart anyway, which only good evidence is held against. */
  readonly isClass?: boolean;
}

/** The digits that must agree, beyond those that the number of tries explains. */
const CONVINCING = 6;
const MOST_LEVELS = 8;
const MOST_AXES = 8;

/** The labels of one column whose rows are the sum of the other rows of their scope. */
function byLabel(
  scopes: readonly Part[][],
  heading: string,
  labelOf: (part: Part) => string | undefined,
  sums: RowSums,
) {
  const labels = new Map<string, { matches: Match[]; misses: number }>();
  for (const parts of scopes) {
    const split = groupBy(parts, labelOf);
    if (split.size < 2) continue;
    const whole: number[] = [];
    for (const [text, totals] of split) {
      if (text === undefined) continue;
      const seen = labels.get(text) ?? { matches: [], misses: 0 };
      labels.set(text, seen);
      const stated = (slot: number) => roughSum(totals, slot);
      const rest = (slot: number) => {
        whole[slot] ??= roughSum(parts, slot);
        return whole[slot] - stated(slot);
      };
      const near = !totals.every((part) => sums.isZero(part)) && sums.agree(stated, rest, Number.POSITIVE_INFINITY);
      const match = near && { totals, members: parts.filter((part) => labelOf(part) !== text) };
      if (match && sums.hold(match)) seen.matches.push(match);
      else if (!totals.every((part) => sums.isZero(part))) seen.misses++;
    }
  }
  const found = [...labels].filter(([, { matches }]) => matches.length > 0);
  return found.map(
    ([text, { matches, misses }]): Pattern => ({
      matches,
      throughout:
        misses === 0 && (isWholeLabel(text) || matches.length * 2 > scopes.filter((parts) => parts.length > 2).length),
      marked: isWholeLabel(text),
      tried: labels.size * (1 + misses),
      label: { heading, text },
    }),
  );
}

/** Subtotals whose labels differ from one to the next, or that have none, found by where they stand. */
function byPosition(scopes: readonly Part[][], axes: readonly Axis[], sums: RowSums): Pattern[] {
  const searches = [
    (parts: Part[]) => closingRuns(parts, sums),
    (parts: Part[]) => closingRuns(parts.toReversed(), sums),
    (parts: Part[]) => halfOf(parts, sums),
  ];
  const isMarked = ({ totals: [total], members }: Match) =>
    axes.some(
      ({ index }) =>
        isWholeLabel(total?.labels[index] ?? "x") && members.every(({ labels }) => !isWholeLabel(labels[index] ?? "x")),
    );
  return searches.map((search) => {
    const found = scopes.filter((parts) => parts.length > 1).map((parts) => ({ parts, ...search(parts) }));
    const large = found.filter(({ parts }) => rowCount(parts) > 2);
    const throughout = large.every(({ whole }) => whole);
    const matches = (throughout ? found : large).flatMap(({ matches }) => matches);
    const rows = large.reduce((count, { parts }) => count + parts.length, 0);
    // Where only some keys have one, each subtotal must stand on its own evidence.
    const kept = throughout
      ? matches
      : matches.filter(
          (match) =>
            sums.isSum(match) &&
            !isOwnPolicy(match, axes) &&
            (isMarked(match) || sums.evidence([match]) >= CONVINCING - 2 + Math.log10(rows)),
        );
    const marked = kept.filter((match) => sums.isSum(match)).every(isMarked);
    return { matches: kept, throughout, marked, tried: throughout ? 1 : rows / 100 };
  });
}

/** A quarter's row beside those of its months, or a year's beside its quarters. */
function* byLength(tally: Tally, sums: RowSums): Generator<Pattern> {
  const years = dividedYears(tally).map((groups) => groupBy(groups, (group) => finestOf(group).months));
  for (const months of [12, 6, 3]) {
    const candidates = years.flatMap((year) => {
      const [longer, least] = [year.get(months), Math.min(...year.keys())];
      const partsOf = (groups: readonly Group[] = []) => groups.flatMap(({ parts }) => parts);
      return longer && least < months ? [{ totals: partsOf(longer), members: partsOf(year.get(least)) }] : [];
    });
    const matches = candidates.filter((match) => sums.hold(match));
    yield { matches, throughout: matches.length === candidates.length, marked: true, tried: 1 };
  }
}

function* patternsOf({ tally, axes: all, source, headings }: Combining, sums: RowSums): Generator<Pattern> {
  const keys = tally.groups.map(({ parts }) => parts).filter((parts) => parts.length > 1);
  const axes = all.filter(({ role }) => role !== "figure").slice(0, 4 * MOST_AXES);
  const free = axes.filter((axis) => !isAddedOver(axis, source));
  const within = (others: readonly Axis[]) => keys.flatMap((parts) => [...groupBy(parts, labelsIn(others)).values()]);
  // Among rows that differ in this column alone first, so that the lowest of several levels is the first to go.
  for (const axis of axes.length > 1 && axes.length <= MOST_AXES
    ? free.filter((axis) => sums.hasHeavyLabel(keys, axis))
    : [])
    yield* byLabel(
      within(axes.filter((other) => other !== axis)),
      axis.heading,
      ({ labels }) => labels[axis.index],
      sums,
    );
  for (const axis of free) yield* byLabel(keys, axis.heading, ({ labels }) => labels[axis.index], sums);
  if (source.addOver) return;
  yield* byLength(tally, sums);
  yield* byPosition(keys, axes, sums);
  for (const name of Object.keys(tally.fields).filter(
    (name) => tally.fields[name]?.kind === "text" && headings.has(name),
  )) {
    const classOf = new Map(tally.groups.flatMap(({ key, parts }) => parts.map((part) => [part, key[name]] as const)));
    const scopes = groupBy(tally.groups, ({ key }) => JSON.stringify({ ...key, [name]: undefined }));
    const parts = [...scopes.values()].map((groups) => groups.flatMap((group) => group.parts));
    for (const pattern of byLabel(parts, headings.get(name) ?? name, (part) => classOf.get(part)?.toString(), sums))
      yield { ...pattern, isClass: true };
  }
}

function describe({ matches, label }: Pattern) {
  const totals = matches.flatMap((match) => match.totals);
  return { totals, facts: { rows: rowCount(totals), label } };
}

/** A long file's rows are not held one by one, so subtotals that only their position shows cannot be taken out. */
function warnOfSampled({ tally, axes, diagnostics }: Combining, sums: RowSums): void {
  const stretches = tally.groups.flatMap(({ samples }) => [...samples.values()]);
  for (const ordered of [stretches, stretches.map((parts) => parts.toReversed())]) {
    const matches = ordered
      .map((parts) => closingRuns(fromFirstRun(parts, sums), sums).matches)
      // Among so many rows, one sum alone may be chance.
      .flatMap((runs) => (runs.length > 1 ? runs : []))
      .filter((match) => sums.isSum(match) && !isOwnPolicy(match, axes));
    if (matches.length > 2 && sums.evidence(matches) >= 2 * CONVINCING)
      return void diagnostics.report("subtotals-in-long-file", {}, matches[0]?.totals[0]?.place);
  }
}

/** Takes the subtotals out of the tally, and gives them. */
export function removeSubtotals(combining: Combining): Part[] {
  const { tally, figures, diagnostics, note } = combining;
  const adding = figures.filter(({ nature }) => nature !== "repeats");
  const ranked = [
    adding.filter(({ isMoney, nature }) => isMoney && nature === "adds"),
    adding.filter(({ isMoney }) => isMoney),
    adding,
  ];
  const compared = ranked.find((columns) => columns.length > 0);
  if (!compared) return [];
  const sums = new RowSums(compared);
  const removed: Part[] = [];
  for (let level = 0; level < MOST_LEVELS; level++) {
    let [certain, possible]: (Pattern | undefined)[] = [];
    for (const pattern of patternsOf(combining, sums)) {
      const real = pattern.matches.filter((match) => sums.isSum(match));
      // With one class, a query's ROLLUP gives each row again under a blank label.
      const echoes = real.length === 0 && pattern.label && pattern.marked && pattern.throughout && !pattern.isClass;
      if (echoes && sums.digitsOf(pattern.matches) >= CONVINCING) {
        certain = { ...pattern, marked: false };
        break;
      }
      if (echoes) possible ??= pattern;
      if (real.length === 0) continue;
      const convincing = sums.evidence(real) - Math.log10(Math.max(1, pattern.tried)) >= CONVINCING;
      if (convincing || (pattern.marked && pattern.throughout)) {
        // Where the pattern has exceptions, a row that only equals one other may be data.
        certain = pattern.throughout ? pattern : { ...pattern, matches: real };
        break;
      }
      if (pattern.marked || (pattern.throughout && !pattern.isClass)) possible ??= pattern;
    }
    if (!certain) {
      const doubt = possible && describe(possible);
      if (doubt) diagnostics.report("subtotals-possible", doubt.facts, doubt.totals[0]?.place);
      break;
    }
    const { totals, facts } = describe(certain);
    const out = new Set(totals);
    for (const group of tally.groups) group.parts = group.parts.filter((part) => !out.has(part));
    tally.groups = tally.groups.filter(({ parts }) => parts.length > 0);
    for (const total of totals) removed.push(total);
    note(NOTES.subtotals(facts));
    if (!certain.marked) diagnostics.report("subtotals-found", facts, totals[0]?.place);
  }
  if (removed.length === 0 && !combining.source.addOver) warnOfSampled(combining, sums);
  return removed;
}
