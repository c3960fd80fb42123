/**
 * Cohorts: the cells that are projected together. Survival depends on neither claim costs, premium nor volume, so cells
 * of one issue age and term that have the same decrements share one row for each year, and their amounts are added.
 */
import type { LifeYear } from "../../data/rates/lookup.js";
import {
  type Book,
  type Column,
  type Formula,
  groupBy,
  number,
  type Operand,
  span,
  sum,
  type Table,
  zero,
} from "../../sheet/index.js";
import type { RateLookup } from "../assumptions/rate-lookup.js";
import type { Cell, CellInputs } from "./cells.js";

export interface Cohort extends Pick<Cell, "issueAge" | "term" | "premiumYears"> {
  readonly key: number;
  readonly cells: readonly [Cell, ...Cell[]];
}

export interface CohortYear extends LifeYear {
  readonly key: string;
  readonly run: number;
  readonly cohort: Cohort;
}

export interface Cohorts {
  /** What a row's amounts are for: one policy of a cell, all the policies issued to a cohort, or one unit. */
  readonly footing: "policy" | "issued" | "unit";
  readonly list: readonly Cohort[];
  readonly years: readonly CohortYear[];
  /** The cohort that a cell is in. */
  of(cell: Cell): Cohort;
  /** The units that these cells of one cohort have, on that footing. */
  units(cells: readonly Cell[]): Operand;
}

/** Cohorts that are projected from the numbers issued. */
export interface IssuedCohorts extends Cohorts {
  /** What is in force at issue: a cell's policies, or 1 for the whole of a cohort. */
  start(cohort: Cohort): Operand;
  /** For each of that, the policies that are not riders, and the first year's annual premium before any fee. */
  policies(cohort: Cohort): Operand;
  premium(cohort: Cohort): Formula;
}

const yearKeys = new WeakMap<Cohort, string[]>();

/** Each is made once, since a new string would have to be hashed again for every cell that looks it up. */
export function yearKey(cohort: Cohort, year: number): string {
  let keys = yearKeys.get(cohort);
  if (!keys) {
    keys = [];
    yearKeys.set(cohort, keys);
  }
  keys[year] ??= `${cohort.key}/${year}`;
  return keys[year];
}

/** The sum of a column by cell over some of the cells. */
export function totalOf(column: Column, cells: readonly Pick<Cell, "key">[]): Formula {
  const [first, ...others] = cells.map(({ key }) => key);
  if (first === undefined) return zero;
  return others.length ? sum(column.rows([first, ...others], "")) : column.at(first);
}

function grouped(cells: readonly Cell[], keyOf: (cell: Cell) => unknown): Pick<Cohorts, "list" | "years" | "of"> {
  const list = Array.from(groupBy(cells, keyOf).values(), (members, i): Cohort => {
    const { issueAge, term, premiumYears } = members[0] as Cell;
    return { key: i + 1, issueAge, term, premiumYears, cells: members as [Cell, ...Cell[]] };
  });
  const years = list.flatMap((cohort) =>
    span(1, cohort.term).map((year) => ({
      key: yearKey(cohort, year),
      run: cohort.key,
      cohort,
      issueAge: cohort.issueAge,
      year,
    })),
  );
  const byCell = new Map(list.flatMap((cohort) => cohort.cells.map((cell) => [cell, cohort] as const)));
  return { list, years, of: (cell) => byCell.get(cell) as Cohort };
}

/** Cells are alike if they have the same ages, take the same schedule of each of these rates, and agree in `also`. */
export function alikeIn(lookups: readonly (RateLookup | undefined)[], also: (cell: Cell) => unknown = () => 0) {
  const all = lookups.flatMap((lookup) => (lookup ? { rates: lookup.rates, schedules: lookup.rates.schedules } : []));
  return (cell: Cell): string => {
    const taken = all.map(({ rates, schedules }) => schedules.indexOf(rates.scheduleFor(cell)));
    return JSON.stringify([cell.issueAge, cell.term, cell.premiumYears, taken, also(cell)]);
  };
}

export function eachCell({ table, policies, units, premium }: CellInputs): IssuedCohorts {
  const cohorts = grouped(table.rows, (cell) => cell);
  return {
    ...cohorts,
    footing: "policy",
    units: (cells) => totalOf(units, cells),
    start: ({ cells }) => totalOf(policies, cells),
    policies: ({ cells: [cell] }) => (cell.rider ? 0 : 1),
    premium: ({ cells }) => totalOf(premium, cells),
  };
}

export function perUnit({ table }: CellInputs, alike: (cell: Cell) => string): Cohorts {
  return { ...grouped(table.rows, alike), footing: "unit", units: () => 1 };
}

/** What each cell issues in all. */
export interface Volumes {
  readonly table: Table<Cell>;
  /** Zero for a rider. */
  readonly policies: Column;
  readonly units: Column;
  /** The first year's annual premium, before any fee and with it. */
  readonly premium: Column;
  readonly gross: Column;
}

export function declareVolumes(book: Book, cells: CellInputs): Volumes {
  const table = book.table("pricing.issued", {
    title: "Business issued, by cell",
    sheet: "Issued by cell",
    key: ["cell", "Cell"],
    rows: cells.table.rows,
    total: "Total",
    detail: true,
  });
  const counted = table.byRow(({ rider }) => (rider ? 0 : cells.policies));
  const policies = table.amount("policies", "Policies, without riders", counted);
  const units = table.amount("units", "Units", cells.policies.times(cells.units));
  return { table, policies, units, ...premiumsIssued(table, cells, policies) };
}

/** `policies` are those that pay the fee. */
export function premiumsIssued(
  table: Table<Cell>,
  cells: CellInputs,
  policies: Column,
): Pick<Volumes, "premium" | "gross"> {
  const label = `Annual premium${cells.fee ? " before fees" : ""}`;
  const premium = table.amount("premium", label, cells.policies.times(cells.premium));
  const gross = cells.fee ? table.amount("gross", "Annual premium", premium.plus(policies.times(cells.fee))) : premium;
  return { premium, gross };
}

/** A row for each cohort, which says what it is made of. */
export function cohortTable(book: Book, id: string, title: string, sheet: string, { list }: Pick<Cohorts, "list">) {
  const table = book.table(id, { title, sheet, key: ["cohort", "Cohort"], rows: list, total: "Total", detail: true });
  table.label("issue_age", "Issue age", ({ issueAge }) => issueAge);
  table.label("to_age", "Cover to age", ({ issueAge, term }) => issueAge + term);
  table.label("cells", "Cells", ({ cells }) => cells.map(({ key }) => `#${key}`).join(" "));
  return table;
}

export const overCells = (table: Table<Cohort>, column: Column): Formula =>
  table
    .byRow(({ cells }) => totalOf(column, cells))
    .worded((name) => `${name(column)}, summed over the cohort's cells`);

export function pooled(book: Book, id: string, volumes: Volumes, alike: (cell: Cell) => string): IssuedCohorts {
  const cohorts = grouped(volumes.table.rows, alike);
  const table = cohortTable(book, id, "Cohorts: cells with the same ages and decrements", "Cohorts", cohorts);
  const policies = table.amount("policies", "Policies issued", overCells(table, volumes.policies));
  const premium = table.amount("premium", volumes.premium.label, overCells(table, volumes.premium), {
    format: number(2),
  });
  return {
    ...cohorts,
    footing: "issued",
    units: (cells) => totalOf(volumes.units, cells),
    start: () => 1,
    policies: ({ key }) => policies.at(key),
    premium: ({ key }) => premium.at(key),
  };
}
