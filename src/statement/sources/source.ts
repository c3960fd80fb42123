/** One of the tables that the statement's amounts come from. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Business } from "../forms/columns.js";
import type { Classification } from "../forms/headings.js";
import type { FormRecord } from "../forms/record.js";

export interface SourceRow {
  readonly form: string;
  readonly business: Business;
  readonly state: string | undefined;
  /** The columns of class that its table has. */
  readonly stated: Partial<Classification>;
  /** The amounts that it gives. A blank count is there, and undefined. */
  readonly amounts: FormRecord["amounts"];
  readonly place: Place;
  readonly count: number;
}

export interface Source {
  readonly rows: readonly SourceRow[];
  /** The amounts that it gives, each with where in it they are found. */
  readonly gives: ReadonlyMap<string, string>;
  readonly hasBusiness: boolean;
  readonly hasState: boolean;
  readonly unread: readonly string[];
  readonly description: string;
  readonly place: Place;
}

/** A row's business is its own, or else that of its account or listing. Where no row says, it is direct. */
export function businessOf(
  row: { readonly form: string; readonly own: Business | undefined; readonly place: Place },
  declared: Business | undefined,
  hasColumn: boolean,
  report: Diagnostics["report"],
): Business {
  const { form, own, place } = row;
  if (own && declared && own !== declared) report("business-conflict", { form, own, declared }, place);
  if (!own && !declared && hasColumn) report("business-missing", { form }, place);
  return own ?? declared ?? "direct";
}

/** The statement is one company's, for one year. Rows of several companies, or of another date, draw a warning. */
export const ofOneStatement = (year: number) => ({
  year,
  classes: ["company", "company code", "entity", "legal entity"],
});
