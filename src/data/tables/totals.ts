/**
 * Totals rows. One is never data, and it must agree with the rows that it stands for: all of them, those since an
 * earlier totals row, those up to the next, or (with the other rows of its kind) the whole table.
 */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { LIMITS } from "../limits.js";
import { type Addend, Exact, ExactSum } from "../values/exact-sum.js";
import type { Faults } from "./faults.js";

/** The running sums at one point of the file. */
interface Mark {
  readonly rows: number;
  readonly sums: readonly Decimal[];
}

export interface TotalsRow {
  /** By column; `undefined` where the row gives no figure. */
  readonly stated: readonly (Decimal | undefined)[];
  /** Rows of one kind have their label, and their blanks, in the same columns. */
  readonly kind: string;
  readonly place: Place;
}

/** How far back the start of a subtotal's rows is looked for, in totals rows. */
const REACH = 200;
/** How many times over a table with subtotals may hold its own sum. */
const LEVELS = [2, 3, 4, 8];

export class Totals {
  private rows = 0;
  private readonly sums: ExactSum[];
  private readonly marks: Mark[];
  private readonly open: (TotalsRow & { readonly mark: number })[] = [];
  private readonly kinds = new Map<string, { count: number; stated: readonly (Decimal | undefined)[] }>();
  /** Rows with no key, by kind, each with the error that it is unless its kind adds up to the table. */
  private readonly suspects = new Map<string, (TotalsRow & { readonly otherwise: Problem })[]>();
  /** Columns with an unreadable cell in a row that `where` left out, whose sum is therefore unknown. */
  readonly unknown = new Set<number>();

  /** `addends` hold the current row's figures, one for each name. */
  constructor(
    private readonly names: readonly string[],
    private readonly addends: readonly Addend[],
  ) {
    this.sums = names.map(() => new ExactSum());
    this.marks = [this.now()];
  }

  addRow(): void {
    this.rows++;
    for (let at = 0; at < this.sums.length; at++) (this.sums[at] as ExactSum).add(this.addends[at] as Addend);
  }

  /** Whether these figures are the sum of a run of at least `least` rows that ends here, and not by the chance of being small. */
  explains(stated: TotalsRow["stated"], least: number): boolean {
    const now = this.now();
    const isClose = (start: Mark) =>
      stated.some((value, at) =>
        value
          ?.minus(now.sums[at] ?? 0)
          .plus(start.sums[at] ?? 0)
          .abs()
          .lt(value.abs().div(100)),
      );
    return this.starts().some(
      (start) => now.rows - start.rows >= least && isClose(start) && this.differing(stated, start, now) < 0,
    );
  }

  record(row: TotalsRow): void {
    const kind = this.kinds.get(row.kind);
    this.kinds.set(row.kind, {
      count: (kind?.count ?? 0) + 1,
      stated: row.stated.map((value, at) => (kind ? value && kind.stated[at]?.plus(value) : value && new Exact(value))),
    });
    const now = this.now();
    const agreed = this.starts().some((start) => start.rows < now.rows && this.differing(row.stated, start, now) < 0);
    if (this.marks.length > LIMITS.rows && agreed) this.marks.pop();
    this.marks.push(now);
    if (!agreed && this.open.length < LIMITS.rows) this.open.push({ ...row, mark: this.marks.length - 1 });
  }

  suspect(row: TotalsRow, otherwise: Problem): void {
    const rows = this.suspects.get(row.kind) ?? [];
    if (rows.length < LIMITS.rows) rows.push({ ...row, otherwise });
    this.suspects.set(row.kind, rows);
  }

  /**
   * Reports the totals rows that nothing explains. With bad rows about, the sums mean nothing and are not compared.
   * `subtotals` is the sum of the rows that were counted here and have since proved to be subtotals, and
   * `kept` that of the rows which `where` keeps.
   */
  check(faults: Faults, subtotals?: TotalsRow["stated"], kept?: () => TotalsRow["stated"]): void {
    const [start, end] = [this.marks[0] as Mark, this.now()];
    // Rows that `where` leaves out have their own subtotals, so each level of them repeats the sum once more.
    const spans = (stated: TotalsRow["stated"], from: Mark, to: Mark, count = 1) =>
      [
        stated,
        ...(subtotals ? [stated.map((value, at) => value?.plus(subtotals[at] ?? 0))] : []),
        ...(subtotals ? LEVELS.map((times) => stated.map((value) => value?.times(times))) : []),
      ].some((sum) => to.rows > from.rows && this.differing(sum, from, to, count) < 0);
    for (const rows of this.suspects.values()) {
      const sum = this.names.map((_, at) =>
        rows.reduce<Decimal | undefined>((total, { stated }) => stated[at] && total?.plus(stated[at]), new Exact(0)),
      );
      const table = kept ? { rows: this.rows, sums: kept().map((value) => new Exact(value ?? 0)) } : end;
      if (this.rows > rows.length && this.differing(sum, start, table, rows.length) < 0) continue;
      for (const { otherwise, place } of rows) if (!faults.hopeless) faults.add(otherwise, place);
    }
    if (faults.any || this.rows === 0) return;
    for (const { stated, kind, place, mark } of this.open) {
      const here = this.marks[mark] as Mark;
      const later = [...this.marks.slice(mark + 1, mark + REACH), end];
      const together = this.kinds.get(kind);
      if (later.some((next) => next.rows > here.rows && this.differing(stated, here, next) < 0)) continue;
      if (together && spans(together.stated, start, end, together.count)) continue;
      if (subtotals && this.marks.slice(Math.max(0, mark - REACH), mark).some((from) => spans(stated, from, here)))
        continue;
      const before = this.marks.slice(Math.max(0, mark - REACH), mark).findLast(({ rows }) => rows < here.rows);
      const [from, to] =
        before && together?.count !== 1 ? [before, here] : here.rows > 0 ? [start, here] : [start, end];
      const at = Math.max(0, this.differing(stated, from, to));
      const sum = to.sums[at]?.minus(from.sums[at] ?? 0);
      faults.add(
        Problem.of("totals-differ", {
          name: this.names[at] ?? "",
          stated: String(stated[at]),
          sum: String(sum),
          rows: to.rows - from.rows,
        }),
        place,
      );
    }
  }

  private now(): Mark {
    return { rows: this.rows, sums: this.sums.map(({ value }) => value) };
  }

  private starts(): Mark[] {
    return [...this.marks.slice(-REACH).reverse(), ...this.marks.slice(0, 1)];
  }

  /**
   * The first column that is further from its sum than rounding explains, or -1. Each of n rounded rows is off by up
   * to half its last digit, and their sum by more than 2√n such digits next to never; the total may be rounded too.
   */
  private differing(stated: TotalsRow["stated"], from: Mark, to: Mark, totalsRows = 1): number {
    const rows = to.rows - from.rows;
    return stated.findIndex((value, at) => {
      if (value === undefined || this.unknown.has(at)) return false;
      const half = (places: number) => new Exact(`5e-${places + 1}`);
      const ofRows = half(this.addends[at]?.places ?? 0).times(Math.min(rows, Math.ceil(4 * Math.sqrt(rows))));
      const sum = (to.sums[at] as Decimal).minus(from.sums[at] as Decimal);
      return sum
        .minus(value)
        .abs()
        .gt(ofRows.plus(half(value.decimalPlaces()).times(totalsRows)));
    });
  }
}
