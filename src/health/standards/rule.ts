/** The shape of a built-in standard. Ratios and adjustments are in percentage points, as the rules print them. */
import type { FORM_TYPES } from "../../filing/form.js";
import type { Coverage, Market, Renewability } from "../../filing/keywords.js";
import type { MeasureId } from "../revision/measures.js";

export type FilingKind = "new-form" | "revision";
export type TestId = "anticipated" | MeasureId;

/** The columns of a state's table. */
export type Clause = "OR" | "CR" | "GR" | "NC" | "NR";

export const CLAUSES: Partial<Record<Renewability, Clause>> = {
  "optionally-renewable": "OR",
  "conditionally-renewable": "CR",
  "stated-reasons": "CR",
  "guaranteed-renewable": "GR",
  noncancellable: "NC",
  nonrenewable: "NR",
  "all-other": "NR",
};

/** An average annual premium of `from` dollars or more, and under `below`, moves the minimum by `points`. */
export interface Band {
  readonly from?: number;
  readonly below?: number;
  readonly points: number;
}

/** All that are given must hold. */
export interface Conditions {
  /** By default, every coverage but long-term care and Medicare supplement. */
  readonly coverage?: readonly Coverage[];
  /** By default, individual. */
  readonly market?: readonly Market[];
  readonly type?: (typeof FORM_TYPES)[number];
  readonly filing?: FilingKind;
  readonly renewability?: readonly Renewability[];
  readonly groupSizeBelow?: number;
  /** The youngest issue age is at least this. */
  readonly issueAgesFrom?: number;
  /** The form was approved, and its last policy issued, before these dates. */
  readonly closedBefore?: { readonly approved: string; readonly issued: string };
}

export interface Rule {
  readonly citation: string;
  /** The business that it covers, as the exhibit names it. */
  readonly business: string;
  readonly when?: Conditions;
  /** `filed` is the form's own target. `unread` keeps business with a standard of its own from reaching a later rule. */
  readonly minimum: number | Partial<Record<Clause, number>> | "filed" | "unread";
  readonly bands?: readonly Band[];
  /** The bands need the insurer's justification, so they apply only on request. */
  readonly bandsOnRequest?: true;
  /** By default a revision is tested on its future and its lifetime loss ratio. */
  readonly revisionTests?: readonly MeasureId[];
  /** The long-term care rate stability test takes its place. */
  readonly outsideRateStability?: true;
  /** The third policy year's ratio should reach the minimum too. */
  readonly thirdYear?: true;
  /** An increase must come with a comparison of actual to expected. */
  readonly actualToExpected?: true;
  /** Printed with the standard. */
  readonly note?: string;
  /** What was not read or is not applied. It is printed, and is a warning. */
  readonly caution?: string;
}
