/** Whether some rows are the sum of others, and how unlikely that is by chance. */
import { groupBy } from "../../sheet/index.js";
import { isWholeLabel } from "../tables/totals-label.js";
import { type FigureColumn, significantDigits } from "./combining.js";
import type { Axis } from "./sorting.js";
import { type Part, roughSum, rowCount } from "./tally.js";

/** Some rows, and the others that they are the sum of. */
export interface Match {
  readonly totals: readonly Part[];
  readonly members: readonly Part[];
}

export class RowSums {
  constructor(private readonly figures: readonly FigureColumn[]) {}

  /** Rounding is allowed for only where it is a negligible part of the total. */
  agree(total: (slot: number) => number, members: (slot: number) => number, rows: number): boolean {
    return this.figures.every(({ slot, digit }) => {
      const stated = total(slot);
      const rounding = Math.min(digit * (Math.min(rows / 2, 2 * Math.sqrt(rows)) + 0.5), Math.abs(stated) / 2000);
      return Math.abs(stated - members(slot)) <= rounding + 1e-11 * Math.abs(stated);
    });
  }

  hold({ totals, members }: Match): boolean {
    const rows = rowCount(members);
    return (
      rows >= rowCount(totals) &&
      this.agree(
        (slot) => roughSum(totals, slot),
        (slot) => roughSum(members, slot),
        rows,
      )
    );
  }

  /** The first of the figures that are compared. */
  leading(part: Part): number {
    return part.roughly(this.figures[0]?.slot ?? 0);
  }

  isZero(part: Part): boolean {
    return this.figures.every(({ slot }) => part.roughly(slot) === 0);
  }

  /** A level of subtotals under one label holds much of the table's sum in a minority of its rows. A quick test. */
  hasHeavyLabel(scopes: readonly Part[][], { index }: Axis): boolean {
    const size = (parts: readonly Part[]) => Math.abs(roughSum(parts, this.figures[0]?.slot ?? 0));
    const all = scopes.flat();
    const [whole, rows] = [size(all), rowCount(all)];
    return [...groupBy(all, ({ labels }) => labels[index])].some(([text, parts]) => {
      const share = size(parts) / whole;
      return text !== undefined && (isWholeLabel(text) || (share >= 0.45 && share > (1.3 * rowCount(parts)) / rows));
    });
  }

  /** A row that only equals another is no evidence of a sum, whatever entries and their reversals stand between. */
  isSum({ totals, members }: Match): boolean {
    const filled = (parts: readonly Part[]) => rowCount(parts.filter((part) => !this.isZero(part)));
    const [total] = totals;
    const equals = (part: Part) =>
      part.count === 1 && this.figures.every(({ slot }) => part.roughly(slot) === total?.roughly(slot));
    return filled(totals) > 0 && filled(members) > filled(totals) && !(rowCount(totals) === 1 && members.some(equals));
  }

  /** How many digits the totals have, each figure counted once. */
  digitsOf(matches: readonly Match[]): number {
    const stated = matches
      .slice(0, 200)
      .flatMap(({ totals }) => this.figures.map(({ slot }) => roughSum(totals, slot)));
    return [...new Set(stated)].reduce((sum, value) => sum + significantDigits(value), 0);
  }

  /** How many digits agree, less those that rounding blurs. A figure that comes again counts once. */
  evidence(matches: readonly Match[]): number {
    const digits = new Map<number, number>();
    for (const { totals, members } of matches.slice(0, 200))
      for (const { slot, digit } of this.figures) {
        const total = roughSum(totals, slot);
        const isShare = (part: Part) =>
          [100, 60].some((whole) => {
            const share = (part.roughly(slot) / total) * whole;
            return Math.abs(share - Math.round(share)) <= Math.min(0.02, Math.abs((digit / total) * whole));
          });
        if (total === 0 || (rowCount(members) <= 20 && members.every(isShare))) continue;
        const blurred = Math.log10(1 + (2 * Math.abs(total - roughSum(members, slot))) / digit);
        digits.set(total, Math.max(0, significantDigits(total) - blurred));
      }
    return [...digits.values()].reduce((sum, each) => sum + each, 0);
  }
}
