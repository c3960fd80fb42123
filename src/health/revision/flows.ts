/**
 * Each cell's amounts in each period: its experience, then its share of a projected year. In the future,
 *   premium with the change = premium × share retained × (1 + the cell's change × share of the change earned)
 *   claims with the change  = claims × share retained,
 * unless the filing has its own projection with the change. Restated premium is premium at the original rates times
 * the rate level: the period's average in the past, and the current one in the future.
 */
import { captionOf } from "../../filing/index.js";
import { type Column, type Formula, one, sum, type Table, unlessUndefined, zero } from "../../sheet/index.js";
import type { Portions } from "../experience/portions.js";
import type { Study } from "../experience/study.js";
import { type Cell, WHOLE } from "./cells.js";
import { CAPTIONS, type Division, type Future } from "./future.js";
import type { History } from "./history.js";
import type { Request } from "./request.js";
import type { FutureAmount } from "./schema.js";
import type { Period, Timeline } from "./timeline.js";

const DERIVED = {
  premium_after: "Premium with the change",
  claims_after: "Claims with the change",
  initial_after: "Premium at original rates, with the change",
  expected_after: "Expected claims with the change",
  relative_premium: "Premium × relative change earned",
  relative_expected: "Expected claims × relative change earned",
  premium_at_start: "Premium valued at start of year",
  claims_at_start: "Claims valued at start of year",
} as const;

export type Flow = FutureAmount | keyof typeof DERIVED;

export interface FlowSources extends Division {
  readonly study: Study;
  readonly portions: Portions;
  readonly timeline: Timeline;
  readonly future: Future;
  readonly withChange: Future | undefined;
  readonly history: History | undefined;
  readonly restated: boolean;
  /** The request weights its average by these flows, and so is declared after them. */
  request(): Request;
}

export interface CellPeriod {
  readonly key: string;
  readonly cell: Cell;
  readonly period: Period;
}

/** `earned` is the share of the change that the period earns. */
export const revisedPremium = (premium: Formula, { retained }: Request, change: Formula, earned?: Formula): Formula =>
  premium.times(retained.premiums).times(one.plus(change.times(earned ?? 1)));

export class Flows {
  /** A row for each period and cell. Nothing where the block has no classes. */
  readonly table: Table<CellPeriod> | undefined;
  readonly labels = new Map<string, Column>();
  private readonly columns = new Map<Flow, Column>();

  constructor(private readonly sources: FlowSources) {
    const { timeline, classes, cells } = sources;
    if (!classes.length) return;
    const rows = timeline.periods.flatMap((period) =>
      cells.map((cell) => ({ key: keyOf(cell, period), cell, period })),
    );
    const title = "Past and projected experience, by class";
    this.table = timeline.book.table("revision.cells", {
      title,
      sheet: "Lifetime by class",
      key: ["period_class", "Period / class"],
      rows,
      detail: true,
    });
    for (const name of classes)
      this.labels.set(
        name,
        this.table.label(`by_${name}`, captionOf(name), ({ cell }) => cell.classes[name]),
      );
  }

  has(name: FutureAmount): boolean {
    return this.inExperience(name) || this.sources.future.columns.has(name);
  }

  /** The amount of all the cells, or of some, in one period. */
  inPeriod(name: Flow, period: Period, within: (cell: Cell) => boolean = () => true): Formula {
    if (!this.table) return this.of(name, WHOLE, period);
    const keys = this.sources.cells.filter(within).map((cell) => keyOf(cell, period));
    return sum(this.column(name).rows(keys, "over the classes"));
  }

  /** A column of `table`, which must be declared before the book is read. */
  column(name: Flow): Column {
    const table = this.table as Table<CellPeriod>;
    const label = { ...CAPTIONS, ...DERIVED }[name];
    const column =
      this.columns.get(name) ??
      table.amount(
        name,
        label,
        table.byRow(({ cell, period }) => this.of(name, cell, period)),
      );
    this.columns.set(name, column);
    return column;
  }

  private inExperience(name: FutureAmount): name is Exclude<FutureAmount, "exceptional_claims"> {
    if (name === "exceptional_claims") return false;
    return name === "earned_premium" || name === "incurred_claims" || this.sources.study.ledger.has(name);
  }

  /** Another amount of the same cell and period: its cell in the table where it has one. */
  private beside(name: Flow, cell: Cell, period: Period): Formula {
    return this.columns.get(name)?.at(keyOf(cell, period)) ?? this.of(name, cell, period);
  }

  private of(name: Flow, cell: Cell, period: Period): Formula {
    const { portions, history, restated, request } = this.sources;
    switch (name) {
      case "premium_after":
        return this.changed("earned_premium", cell, period, (premium) =>
          revisedPremium(
            premium,
            request(),
            request().changeFor(cell.classes),
            request().earnedIn?.(period, cell.classes),
          ),
        );
      case "claims_after":
        return this.changed("incurred_claims", cell, period, (claims) => claims.times(request().retained.claims));
      case "initial_after":
        return this.changed("initial_premium", cell, period, (premium) => premium.times(request().retained.premiums));
      case "expected_after": {
        const [before, after] = [
          this.beside("earned_premium", cell, period),
          this.beside("premium_after", cell, period),
        ];
        return this.beside("expected_claims", cell, period).times(unlessUndefined(after.over(before), 1));
      }
      case "relative_premium":
      case "relative_expected": {
        const amount = this.beside(name === "relative_premium" ? "earned_premium" : "expected_claims", cell, period);
        const { byClass, earnedIn } = request();
        if (period.run === "past") return zero;
        return amount.times(byClass?.relativityOf(cell.classes) ?? 1).times(earnedIn?.(period, cell.classes) ?? 1);
      }
      case "premium_at_start":
      case "claims_at_start":
        return period.actual
          ? portions.atStart(name === "premium_at_start" ? "premiums" : "claims", period.year, cell.classes)
          : zero;
      case "earned_premium": {
        if (!restated) return this.given(name, cell, period);
        const levels = history?.levelsOf(cell.classes);
        const level = period.run === "past" ? levels?.averageOver(period.months) : levels?.current;
        return this.beside("initial_premium", cell, period).times(level ?? 1);
      }
      default:
        return this.given(name, cell, period);
    }
  }

  private given(name: FutureAmount, cell: Cell, period: Period): Formula {
    const { portions, future, timeline } = this.sources;
    if (period.actual) return this.inExperience(name) ? portions.inYear(name, period.year, cell.classes) : zero;
    return future.inCell(name, cell, period.year)?.times(timeline.shareOf(period)) ?? zero;
  }

  /** A row of the filing's own projection is for its whole year, so the part before the effective date is taken off. */
  private changed(name: FutureAmount, cell: Cell, period: Period, otherwise: (before: Formula) => Formula): Formula {
    const { withChange, timeline } = this.sources;
    if (period.run === "past") return this.beside(name, cell, period);
    const own = withChange?.inCell(name, cell, period.year);
    if (!own) return otherwise(this.beside(name, cell, period));
    const before = period.split ? timeline.of("past").at(-1) : undefined;
    return own.minus(before ? this.beside(name, cell, before) : 0);
  }
}

const keyOf = (cell: Cell, period: Period): string => `${period.key} / ${cell.key}`;
