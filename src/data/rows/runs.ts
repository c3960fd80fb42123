/** Rows that are the sum of their neighbours, found by where they stand. */
import { isWholeLabel } from "../tables/totals-label.js";
import type { Match, RowSums } from "./row-sums.js";
import type { Axis } from "./sorting.js";
import { type Part, roughSum, rowCount } from "./tally.js";

const FEW_POLICIES = 4;

/** Rows that each close a run of rows above them, or a run of such runs. A reversed list finds those that head one. */
export function closingRuns(parts: readonly Part[], sums: RowSums): { matches: Match[]; whole: boolean } {
  const matches: Match[] = [];
  const data: Part[] = [];
  const running: number[] = [];
  /** Where a run may start: the top, and after each subtotal that no later one has taken in. */
  const starts = [{ at: 0, sums: [] as number[] }];
  for (const part of parts) {
    const closes = (start: (typeof starts)[number]) =>
      data.length - start.at >= (starts.length > 1 ? 1 : 2) &&
      sums.agree(
        (slot) => part.roughly(slot),
        (slot) => (running[slot] ?? 0) - (start.sums[slot] ?? 0),
        data.length - start.at,
      );
    const start =
      part.count === 1 && !sums.isZero(part) && [...starts.slice(-50).reverse(), ...starts.slice(0, 1)].find(closes);
    if (start) {
      matches.push({ totals: [part], members: data.slice(start.at) });
      starts.splice(starts.indexOf(start) + 1, starts.length, { at: data.length, sums: [...running] });
    } else {
      data.push(part);
      for (const slot of part.sums.keys()) running[slot] = (running[slot] ?? 0) + part.roughly(slot);
    }
  }
  return { matches, whole: starts.at(-1)?.at === data.length };
}

/** One row, wherever it stands, that is the sum of all the others. */
export function halfOf(parts: readonly Part[], sums: RowSums): { matches: Match[]; whole: boolean } {
  const whole = (parts[0] as Part).sums.map((_, slot) => roughSum(parts, slot));
  const rows = rowCount(parts) - 1;
  const total = parts.find(
    (part) =>
      part.count === 1 &&
      !sums.isZero(part) &&
      sums.agree(
        (slot) => part.roughly(slot),
        (slot) => (whole[slot] ?? 0) - part.roughly(slot),
        rows,
      ),
  );
  return {
    matches: total ? [{ totals: [total], members: parts.filter((part) => part !== total) }] : [],
    whole: Boolean(total),
  };
}

/** One policy's premium is often that of two others together. Its own number, like theirs, shows it to be a policy. */
export function isOwnPolicy({ totals: [total], members }: Match, axes: readonly Axis[]): boolean {
  const shape = (label = "") => label.replace(/\d+/g, "0");
  const isLike = (own: string | undefined, other: string | undefined) =>
    own !== other && shape(own) === shape(other) && !isWholeLabel(own ?? "");
  return (
    rowCount(members) <= FEW_POLICIES &&
    axes.some(
      ({ role, index }) =>
        role === "member" && members.every(({ labels }) => isLike(total?.labels[index], labels[index])),
    )
  );
}

/** A stretch may start within a run, so its rows are taken from the start of the first run that it has whole. */
export function fromFirstRun(parts: readonly Part[], sums: RowSums): readonly Part[] {
  const above = [0];
  for (let at = 0; at < parts.length; at++) {
    const own = sums.leading(parts[at] as Part);
    for (let from = at - 2; own !== 0 && from >= 0; from--) {
      const near = Math.abs((above[at] as number) - (above[from] as number) - own) <= Math.abs(own) / 2000;
      if (near && sums.hold({ totals: parts.slice(at, at + 1), members: parts.slice(from, at) }))
        return parts.slice(from);
    }
    above.push((above[at] as number) + own);
  }
  return [];
}
