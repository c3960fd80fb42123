/** One row of the statement's data, once it is read and placed. */
import type { Place } from "../../diagnostics/place.js";
import type { Decimal } from "../../sheet/index.js";
import type { Business } from "./columns.js";
import type { Classification, PolicyType } from "./headings.js";

/** The rows of the sources that share a form, a kind of business, a classification and a state, added up. */
export interface FormRow extends Classification {
  readonly form: string;
  readonly business: Business;
  readonly state: string | undefined;
  /** An amount that none of its rows gives is absent, and a blank count is undefined. */
  readonly amounts: Readonly<Record<string, Decimal | undefined>>;
  /** Where each amount was read, and where the form's class was. */
  readonly places: Readonly<Record<string, Place>>;
  readonly classifiedAt: Place;
  /** Where the first of its rows stands, and how many there are. */
  readonly place: Place;
  readonly count: number;
}

export interface FormRows {
  readonly rows: readonly FormRow[];
  readonly present: ReadonlySet<string>;
  readonly tables: readonly { readonly unread: readonly string[]; readonly place: Place }[];
  /** Where each amount comes from, unless all are columns of one table. */
  readonly origins: readonly { readonly caption: string; readonly from: string }[];
  readonly description: string;
  readonly place: Place;
}

export interface FormRecord extends FormRow {
  readonly key: number;
  readonly type: PolicyType;
  /** Its column in the layout by renewability, which also orders the exhibit by form. */
  readonly renewal: string;
  /** Its line in the exhibit by market and product. */
  readonly line: string;
}

export type Unkeyed = Omit<FormRecord, "key">;
