/** States that ask for another change than `revision.increase`. All else about the revision is the same in each. */
import { parseState, stateName } from "../../data/values/state.js";
import { statesOf } from "../../filing/header.js";
import { type Given, type Reading, whereIs } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import type { RevisionConfig } from "./schema.js";

export function stateChanges({ increase_by_state: given = {} }: RevisionConfig): Map<string, Given<Decimal>> {
  return new Map(Object.entries(given).map(([key, change]) => [parseState(key) as string, change]));
}

export function checkStateChanges(config: RevisionConfig, { header, diagnostics }: Reading): void {
  if (!config.increase_by_state || !header) return;
  const [changes, states] = [stateChanges(config), statesOf(header)];
  for (const [code, { place }] of changes) {
    if (!states.includes(code)) diagnostics.report("state-not-filed", { name: stateName(code) }, place);
  }
  if (!config.increase || (states.length && states.every((code) => changes.has(code)))) {
    diagnostics.report("increase-general", {}, whereIs(config.increase_by_state).place);
  }
}

/** A state's package is calculated throughout at its own change, and knows of no other. */
export function changesFor(config: RevisionConfig, states: readonly string[]) {
  const changes = stateChanges(config);
  const [only] = states.length === 1 ? states : [];
  if (only) return { general: changes.get(only) ?? config.increase, apart: [] };
  return { general: config.increase, apart: [...changes] };
}
