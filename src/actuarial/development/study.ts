/** A development as it was read: its triangle and the actuary's choices, for the whole and for each class. */
import type { Place } from "../../diagnostics/place.js";
import type { Given } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import type { Exposure } from "./data/exposure.js";
import type { Picks } from "./data/picks.js";
import type { Settings } from "./data/schema.js";
import type { Shape } from "./data/shape.js";
import type { Rule } from "./rule.js";

/** One triangle with the choices that apply to it. */
export interface Study {
  readonly name: string;
  readonly config: Settings;
  readonly shape: Shape;
  readonly rule: Rule;
  readonly picks: Picks;
  /** Where a development has classes, they have the exposure and the whole has none. */
  readonly exposure: Exposure | undefined;
}

/** One combination of the classes. It has every origin of the whole, with zeros where it had no claims. */
export interface ClassStudy extends Study {
  /** Its values in the order of `classes`: `IA / Collision`. */
  readonly key: string;
  /** Its value in each class. A state is a postal code. */
  readonly values: Readonly<Record<string, string>>;
}

/** An earlier valuation whose estimate is tested with hindsight. */
export interface EarlierValuation {
  /** The month that starts as it ends. */
  readonly valuedAt: number;
  readonly held: Given<Decimal> | undefined;
}

export interface DevelopmentData extends Study {
  /** The columns that divide it: those of `by`, after `state` if the data has several. Empty if it is undivided. */
  readonly classes: readonly string[];
  /** One for each combination of the classes that the data has. */
  readonly parts: readonly ClassStudy[];
  /** The states in the data, whether or not they are a class. Empty if the data does not say. */
  readonly states: readonly string[];
  /** Where the filing names it. */
  readonly place: Place;
  readonly earlier: readonly EarlierValuation[];
}
