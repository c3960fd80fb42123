/** Pricing cells: groups of policies of one class, issued at one age, for one term and premium. */
import type { Place } from "../../diagnostics/place.js";
import { captionOf } from "../../filing/index.js";
import {
  type Book,
  type Column,
  type Decimal,
  dollars,
  type Formula,
  number,
  type Scalar,
  type Table,
} from "../../sheet/index.js";
import type { RateLookup } from "../assumptions/rate-lookup.js";
import type { Insured } from "../assumptions/rates.js";
import type { PricingConfig } from "./schema.js";

export interface Cell extends Insured {
  readonly key: number;
  readonly name: string | undefined;
  /** The words to print for its classes. */
  readonly shown: Readonly<Record<string, string>>;
  /** It adds premium and claims to policies that another cell counts. */
  readonly rider: boolean;
  readonly premiumYears: number;
  readonly policies: Decimal;
  /** Nothing where rates are given or solved. */
  readonly premium: Decimal | undefined;
  readonly units: Decimal;
  readonly place: Place;
}

/** Where premiums come from, if not from the cells themselves. */
export interface Rating {
  readonly fee: Scalar | undefined;
  /** A cell's rate per unit in its first year. */
  readonly rateOf?: ((cell: Cell) => Formula) | undefined;
  /** Given rates, which may change from year to year. */
  readonly schedule?: RateLookup | undefined;
}

export interface CellInputs extends Rating {
  readonly table: Table<Cell>;
  readonly classes: readonly string[];
  readonly policies: Column;
  readonly units: Column;
  /** A policy's annual premium in its first year, before any fee. */
  readonly premium: Column;
}

export function declareFee(book: Book, { policy_fee: given }: PricingConfig): Scalar | undefined {
  return given && book.input(given.path, "Annual policy fee", dollars(2), given);
}

export function declareCells(
  book: Book,
  cells: readonly Cell[],
  classes: readonly string[],
  rating: Rating,
): CellInputs {
  const key = ["cell", "Cell"] as const;
  const table = book.table("pricing.cells", { title: "Pricing cells", key, rows: cells, total: "Total" });
  const entry = (of: "policies" | "units" | "premium") => (cell: Cell) => ({
    value: cell[of] as Decimal,
    place: cell.place,
  });
  if (cells.some(({ name }) => name)) table.label("name", "Description", ({ name }) => name);
  for (const name of classes) table.label(`by_${name}`, captionOf(name), (cell) => cell.shown[name]);
  table.label("issue_age", "Issue age", ({ issueAge }) => issueAge);
  table.label("to_age", "Cover to age", ({ issueAge, term }) => issueAge + term);
  if (cells.some(({ premiumYears, term }) => premiumYears < term)) {
    table.label("premium_years", "Premium years", ({ premiumYears }) => premiumYears);
  }
  const issued = cells.some(({ rider }) => rider) ? "Policies or riders issued" : "Policies issued";
  const policies = table.input("policies", issued, entry("policies"), { format: number(0), total: "sum" });
  const units = table.input("units", "Units per policy", entry("units"), { format: number(0) });
  const cents = { format: number(2) };
  const label = rating.fee ? "Annual premium before the fee" : "Annual premium";
  const rates = rating.rateOf && table.byRow(rating.rateOf).worded("the rate for the cell's class and age at issue");
  const premium = rates
    ? table.column("premium", label, units.times(table.column("rate", "Rate per unit", rates, cents)), cents)
    : table.input("premium", label, entry("premium"), cents);
  return { ...rating, table, classes, policies, units, premium };
}
