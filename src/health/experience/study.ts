/** What every table of the experience is made from. */
import type { Months } from "../../actuarial/periods.js";
import type { Book } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { ReserveInputs } from "./accruals.js";
import type { Ledger } from "./ledger.js";
import type { Sources } from "./sources.js";

export interface Study {
  readonly book: Book;
  readonly basis: ValuationBasis;
  readonly ledger: Ledger;
  readonly sources: Sources;
  readonly reserveInputs: ReserveInputs;
  readonly period: "policy-year" | "calendar-year";
  readonly years: readonly number[];
  /** From the first month of the data through the last. */
  readonly covered: Months;
}
