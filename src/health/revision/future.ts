/** Projected amounts by year and cell, and the user's own rows as such. */
import { classKey } from "../../actuarial/classes.js";
import { monthsIn, partYearLabel } from "../../actuarial/periods.js";
import { captionOf } from "../../filing/index.js";
import { added, type Column, type Formula, groupBy, type Scalar, sum, type Table, ZERO } from "../../sheet/index.js";
import type { Pooling } from "../experience/other-states.js";
import { LABELS } from "../experience/sources.js";
import type { Cell } from "./cells.js";
import type { FutureRows } from "./future-input.js";
import type { FutureAmount } from "./schema.js";
import { projectedIn, type Timeline } from "./timeline.js";

export const CAPTIONS: Readonly<Record<FutureAmount, string>> = {
  ...LABELS,
  exceptional_claims: "Claims from the exceptional cause",
};

export interface Future {
  /** The whole block, by year. */
  readonly table: Table;
  readonly columns: ReadonlyMap<FutureAmount, Column>;
  /** Nothing for an amount that the future does not have. */
  inCell(name: FutureAmount, cell: Cell, year: number): Formula | undefined;
  readonly scalars: readonly Scalar[];
  /** Tables of assumptions and starting amounts. */
  readonly support: readonly Table[];
  readonly rates?: Table | undefined;
}

export interface CellYear {
  readonly key: string | number;
  readonly label?: string;
  readonly run?: string;
  readonly year: number;
  readonly cell: Cell;
}

export interface Division {
  readonly classes: readonly string[];
  readonly cells: readonly Cell[];
}

/** A table of years for the block, and one of cells and years that it adds up. With no classes they are one table. */
export class FutureTables {
  readonly whole: Table<CellYear>;
  readonly byCell: Table<CellYear>;
  readonly columns = new Map<FutureAmount, Column>();
  private readonly cellColumns = new Map<FutureAmount, Column>();

  constructor(
    { book, covered }: Timeline,
    private readonly division: Division,
    { id, title, sheet, years }: { id: string; title: string; sheet: string; years: readonly number[] },
  ) {
    const { classes, cells } = division;
    const yearRow = (year: number): CellYear => {
      const months = projectedIn(year, covered);
      return {
        key: year,
        year,
        cell: cells[0] as Cell,
        ...(monthsIn(months) < 12 && { label: partYearLabel(months) }),
      };
    };
    this.whole = book.table<CellYear>(id, { title, key: ["year", "Year"], rows: years.map(yearRow), total: "Total" });
    this.byCell = this.whole;
    if (!classes.length) return;
    const rows = cells.flatMap((cell) =>
      years.map((year) => ({ key: this.keyOf(cell, year), run: cell.key, year, cell })),
    );
    this.byCell = book.table<CellYear>(`${id}_by_class`, {
      title: `${title}, by class`,
      sheet,
      key: ["class_year", "Class / year"],
      rows,
      detail: true,
    });
    for (const name of classes) this.byCell.label(`by_${name}`, captionOf(name), ({ cell }) => cell.classes[name]);
  }

  /** Takes a column of `byCell`, and gives the block's. */
  add(name: FutureAmount, column: Column): Column {
    const keysOf = ({ year }: CellYear) => this.division.cells.map((cell) => this.keyOf(cell, year));
    const summed = () => sum(this.whole.range(column, keysOf, "")).worded("the sum over the classes (workbook)");
    const whole = this.byCell === this.whole ? column : this.whole.amount(name, column.label, summed());
    this.cellColumns.set(name, column);
    this.columns.set(name, whole);
    return whole;
  }

  readonly inCell: Future["inCell"] = (name, cell, year) => this.cellColumns.get(name)?.at(this.keyOf(cell, year));

  private keyOf(cell: Cell, year: number): string | number {
    return this.division.classes.length ? `${cell.key} / ${year}` : year;
  }
}

/** A cell that has no row for a year has nothing in it. */
export function declareOwnFuture(
  tables: FutureTables,
  given: FutureRows,
  classes: readonly string[],
  pooling: Pooling,
): Future {
  const rows = groupBy(given.rows, (row) => `${classKey(classes, pooling(row.classes))} ${row.year}`);
  for (const name of given.amounts) {
    const column = tables.byCell.input(name, CAPTIONS[name], ({ cell, year }) => {
      const members = rows.get(`${cell.key} ${year}`) ?? [];
      return {
        value: added(members.map(({ amounts }) => amounts[name] ?? ZERO)),
        place: members[0]?.place ?? given.place,
      };
    });
    tables.add(name, column);
  }
  const { whole, columns, inCell } = tables;
  whole.ratio(
    "loss_ratio",
    "Loss ratio",
    columns.get("incurred_claims") as Column,
    columns.get("earned_premium") as Column,
  );
  whole.notes.push(`From ${given.description}.`);
  return { table: whole, columns, inCell, scalars: [], support: [] };
}
