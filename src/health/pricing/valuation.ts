/**
 * Active life reserve factors, net level or n-year preliminary term, on the reserve's own assumptions.
 * Pharr, Appendices I and II, solved prospectively: the factor is future benefits less future net premiums.
 */

import type { Factors } from "../../actuarial/interest.js";
import {
  addedUp,
  type Book,
  blank,
  type Column,
  type Formula,
  later,
  lift,
  max,
  number,
  type Table,
} from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import { type Cell, type CellInputs, type CellYear, cellYearKey } from "./cells.js";
import { type PolicyYears, policyYears } from "./policy.js";

export interface Method {
  /** The years of preliminary term, through which no reserve is held: 0 for net level. */
  readonly preliminaryYears: number;
  readonly floor: boolean;
}

export const NET_LEVEL: Method = { preliminaryYears: 0, floor: false };

export interface Funding {
  /** By cell. Blank where cover ends within the preliminary term. */
  readonly netPremium: Column;
  /** By cell and year: the closing reserve per policy in force. */
  readonly factor: Column;
}

/** Values are at the start of each cell's year, per policy then in force. */
export interface Valuation extends PolicyYears, Funding {
  /** A row for each cell. */
  readonly byCell: Table<Cell>;
  readonly at: Factors;
  /** The value of the year's claims, and of all future claims. */
  readonly yearsClaims: Formula;
  readonly benefits: Column;
  /** The value of 1 of annual premium in the year, and in all the years that premiums are paid. */
  readonly unitPremium: Formula;
  readonly annuity: Column;
}

/** This year's flow, and the next year's value for those who survive to it. */
export function presentValue(
  table: Table<CellYear>,
  { survival, at }: Pick<Valuation, "survival" | "at">,
  id: string,
  label: string,
  flow: Formula,
): Column {
  const value: Column = table.column(
    id,
    label,
    later(() => flow.plus(at.discount.times(survival).times(value.next()))),
  );
  return value;
}

/** The level net premium that meets an outgo, and its reserve. `kind` tells them from others in the same tables. */
export function fund(
  { table, byCell }: Pick<Valuation, "table" | "byCell">,
  outgo: Column,
  annuity: Column,
  method: Method,
  kind?: readonly [id: string, label: string],
): Funding {
  const [prefix, suffix] = kind ? [`${kind[0]}_`, `, ${kind[1]}`] : ["", ""];
  const renewal = method.preliminaryYears + 1;
  const level = (cell: Cell) => outgo.at(cellYearKey(cell, renewal)).over(annuity.at(cellYearKey(cell, renewal)));
  const perPolicy = byCell.byRow((cell) => (cell.term < renewal ? blank : level(cell)));
  const wording = perPolicy.worded((name) => `${name(outgo)} / ${name(annuity)}, in policy year ${renewal}`);
  const netPremium = byCell.column(`${prefix}net_premium`, `Net premium${suffix}`, wording, { format: number(5) });

  const prospective = outgo.next().minus(table.lookup(netPremium, ({ cell }) => cell.key).times(annuity.next()));
  const held = method.floor ? max(0, prospective) : prospective;
  const closing = table.byRow(({ cell, year }) => (year < renewal || year === cell.term ? 0 : held));
  return { netPremium, factor: table.column(`${prefix}factor`, `Reserve per policy at end${suffix}`, closing) };
}

export function declareValuation(
  book: Book,
  id: string,
  caption: string,
  cells: CellInputs,
  basis: ValuationBasis,
  method: Method,
): Valuation {
  const title = `${caption}: reserve factors by cell`;
  const policy = policyYears(book, `${id}.factors`, title, `${caption} factors`, cells, basis);
  const { table, survival, outgo, exposure } = policy;
  const at = basis.factors(table, ({ year }) => year);
  const unitPremium = lift(exposure(basis.set.timing.premiums)).times(at.premiums);

  const yearsClaims = addedUp(outgo.values()).times(at.claims);
  const benefits = presentValue(table, { survival, at }, "benefits", "Value of future claims", yearsClaims);
  const whilePaying = table.byRow(({ cell, year }) => (year <= cell.premiumYears ? unitPremium : 0));
  const annuity = presentValue(table, { survival, at }, "annuity", "Premium annuity", whilePaying);

  const byCell = book.table(`${id}.cells`, {
    title: `${caption}: net premiums by cell`,
    sheet: `${caption} premiums`,
    key: ["cell", "Cell"],
    rows: cells.table.rows,
    total: "Total",
  });
  const funding = fund({ table, byCell }, benefits, annuity, method);
  return { ...policy, ...funding, byCell, at, yearsClaims, benefits, unitPremium, annuity };
}
