/** One row of the statement's data, once it is read and placed. */
import type { Place } from "../../diagnostics/place.js";
import type { Decimal } from "../../sheet/index.js";
import type { Business } from "./columns.js";
import type { Classification, PolicyType } from "./headings.js";

/** The rows of the source that share a form, a kind of business, a classification and a state, added up. */
export interface FormRecord extends Classification {
  readonly key: number;
  readonly form: string;
  readonly business: Business;
  readonly state: string | undefined;
  readonly type: PolicyType;
  /** Its column in the layout by renewability, which also orders the exhibit by form. */
  readonly renewal: string;
  /** Its line in the exhibit by market and product. */
  readonly line: string;
  readonly amounts: Readonly<Record<string, Decimal | undefined>>;
  /** Where the first of its rows stands, and how many there are. */
  readonly place: Place;
  readonly count: number;
}

export type Unkeyed = Omit<FormRecord, "key">;
