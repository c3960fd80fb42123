/** Pricing cells: groups of policies issued at one age, for one term and premium. */
import { LIMITS } from "../../data/limits.js";
import { readRows } from "../../data/rows/rows.js";
import type { ReadContext } from "../../data/types.js";
import type { Place } from "../../diagnostics/place.js";
import { type Columns, type RowsConfig, sourceOf } from "../../filing/index.js";
import { type Book, type Column, type Decimal, number, ONE, span, type Table } from "../../sheet/index.js";
import type { LifeYear } from "../assumptions/schedule.js";

export const CELL_COLUMNS = {
  name: { kind: "text", optional: true, blank: true, description: "A caption for the cell." },
  issue_age: { kind: "integer", description: "The age at issue." },
  to_age: { kind: "integer", description: "The age at which cover ends." },
  policies: { kind: "number", description: "The number of policies issued." },
  premium: { kind: "amount", description: "The annual premium per policy, whatever its units." },
  units: { kind: "number", optional: true, description: "Units of benefit per policy. 1 by default." },
  premium_years: {
    kind: "integer",
    optional: true,
    blank: true,
    description: "The years that premiums are paid, if fewer than the years of cover.",
  },
} as const satisfies Columns;

export interface Cell {
  readonly key: number;
  readonly name: string | undefined;
  readonly issueAge: number;
  readonly term: number;
  readonly premiumYears: number;
  readonly policies: Decimal;
  readonly premium: Decimal;
  readonly units: Decimal;
  readonly place: Place;
}

export interface CellYear extends LifeYear {
  readonly key: string;
  readonly run: number;
  readonly cell: Cell;
}

export async function readCells(config: RowsConfig, context: ReadContext): Promise<Cell[] | undefined> {
  const { diagnostics } = context;
  const before = diagnostics.errorCount;
  const read = await readRows(sourceOf(config), CELL_COLUMNS, context);
  const cells = read?.rows.map(({ values, place }, i): Cell => {
    const { name, issue_age: issueAge, policies, premium, units = ONE } = values;
    const term = values.to_age - issueAge;
    const premiumYears = values.premium_years ?? term;
    if (issueAge < 0 || term < 1 || term > LIMITS.projectionYears) {
      diagnostics.report("cell-term", { issueAge, toAge: values.to_age, limit: LIMITS.projectionYears }, place);
    } else if (premiumYears < 1 || premiumYears > term)
      diagnostics.report("cell-premium-years", { premiumYears, term }, place);
    for (const [column, value] of Object.entries({ policies, premium, units })) {
      if (value.lt(0)) diagnostics.report("cell-negative", { column, value: value.toString() }, place);
    }
    return { key: i + 1, name, issueAge, term, premiumYears, policies, premium, units, place };
  });
  if (read && cells?.every(({ policies, premium }) => policies.isZero() || premium.isZero())) {
    diagnostics.report("cells-no-premium", {}, read.place);
  }
  return diagnostics.errorCount > before ? undefined : cells;
}

export function cellYearKey(cell: Cell, year: number): string {
  return `${cell.key}/${year}`;
}

export function yearsOf(cells: readonly Cell[]): CellYear[] {
  return cells.flatMap((cell) =>
    span(1, cell.term).map((year) => ({
      key: cellYearKey(cell, year),
      run: cell.key,
      cell,
      issueAge: cell.issueAge,
      year,
    })),
  );
}

export interface CellInputs {
  readonly table: Table<Cell>;
  readonly years: readonly CellYear[];
  readonly policies: Column;
  readonly units: Column;
  readonly premium: Column;
}

export function declareCells(book: Book, cells: readonly Cell[]): CellInputs {
  const table = book.table("pricing.cells", {
    title: "Pricing cells",
    key: ["cell", "Cell"],
    rows: cells,
    total: "Total",
  });
  const entry = (of: (cell: Cell) => Decimal) => (cell: Cell) => ({ value: of(cell), place: cell.place });
  if (cells.some(({ name }) => name)) table.label("name", "Description", ({ name }) => name);
  table.label("issue_age", "Issue age", ({ issueAge }) => issueAge);
  table.label("to_age", "Cover to age", ({ issueAge, term }) => issueAge + term);
  if (cells.some(({ premiumYears, term }) => premiumYears < term)) {
    table.label("premium_years", "Premium years", ({ premiumYears }) => premiumYears);
  }
  return {
    table,
    years: yearsOf(cells),
    policies: table.input(
      "policies",
      "Policies issued",
      entry((cell) => cell.policies),
      { format: number(0), total: "sum" },
    ),
    units: table.input(
      "units",
      "Units per policy",
      entry((cell) => cell.units),
      { format: number(0) },
    ),
    premium: table.input(
      "premium",
      "Annual premium",
      entry((cell) => cell.premium),
      { format: number(2) },
    ),
  };
}
