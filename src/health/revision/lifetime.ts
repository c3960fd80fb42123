/** What the tables of a revision are made from, for all the business or for one state's own. */
import type { Formula } from "../../sheet/index.js";
import type { Study } from "../experience/study.js";
import type { Cell } from "./cells.js";
import type { Flows } from "./flows.js";
import type { Future } from "./future.js";
import type { Request } from "./request.js";
import type { Timeline } from "./timeline.js";

export interface Lifetime {
  /** Begins the addresses of its results: `revision`, or `revision.state.IA`. */
  readonly address: string;
  /** `Nationwide`, or the state's name. */
  readonly name: string;
  /** The code of the state, where it is one state's own business. */
  readonly state: string | undefined;
  /** A label or a title, which says whose it is wherever there is both a state's and the nation's. */
  caption(text: string): string;
  /** Its tables are in the workbook alone. */
  readonly detail: boolean;
  readonly study: Study;
  readonly timeline: Timeline;
  readonly flows: Flows;
  readonly future: Future;
  readonly withChange: Future | undefined;
  readonly request: Request;
  /** Premium is at this filing's rate history, and not as it was earned. */
  readonly restated: boolean;
  /** The premium by which a class counts in an average. */
  weightOf(cell: Cell): Formula;
}
