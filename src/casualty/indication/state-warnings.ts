/** A warning about one state's data names the state, and is left out of the other states' packages. */
import type { ClassValues } from "../../actuarial/classes.js";
import { stateName } from "../../data/values/state.js";
import { beyond, type Diagnostic, type Diagnostics } from "../../diagnostics/diagnostics.js";

/** What was found in reading one class. */
export interface Found {
  readonly classes: ClassValues;
  readonly diagnostics: readonly Diagnostic[];
}

/** An error, or a warning that every state draws, is the whole filing's. */
export function reportByState(found: readonly Found[], into: Diagnostics): void {
  const states = [...new Set(found.map(({ classes }) => classes.state))];
  const each = states.map((state) => found.flatMap((one) => (one.classes.state === state ? one.diagnostics : [])));
  for (const [i, own] of each.entries()) {
    const partial = new Set(each.flatMap((other) => beyond(other, own)));
    for (const diagnostic of own) {
      if (diagnostic.severity === "error" || !partial.has(diagnostic)) into.add(diagnostic);
      else into.addFrom(stateName(String(states[i])), [diagnostic]);
    }
  }
}
