/** Walks from one filing to another an input at a time, and records where some figures stand after each. */

import type { Progress } from "../data/types.js";
import { InputError } from "../diagnostics/diagnostics.js";
import { loadTree } from "../filing/load.js";
import { changesIn } from "../filing/merge.js";
import { stateOfPath } from "../filing/path-words.js";
import { nodeAt } from "../filing/tree.js";
import { Results } from "../results.js";
import { SECTIONS } from "../sections.js";
import { groupBy } from "../sheet/table.js";
import { ownOrGeneral } from "./by-state.js";
import { isDecimal, sameResult } from "./compare.js";
import { edited, editsBetween } from "./edits.js";

export interface Step {
  /** The paths or files that changed together. */
  readonly inputs: readonly string[];
  /** The figures after this step, in the order asked for. */
  readonly values: readonly string[];
}

/** Each step is a whole calculation, so beyond this many, inputs are taken together by the map that holds them. */
const MOST_STEPS = 40;
const DEEPEST = 8;

function groupedEdits(older: Results, newer: Results) {
  for (let depth = DEEPEST; ; depth--) {
    const groups = groupBy(editsBetween(older.filing, newer.filing, depth), ({ name }) => name);
    if (groups.size <= MOST_STEPS || depth === 1) return [...groups];
  }
}

/** A state's changes are named one by one. In one state's comparison, those of the others are not named at all. */
function namesOf(name: string, older: Results, newer: Results): string[] {
  const isByState = /^(by_state|revision\.increase_by_state)\b/.test(name);
  const node = [newer, older].map(({ filing }) => nodeAt(filing.root, name)).find(Boolean);
  const names = isByState && node ? changesIn(node).map((change) => change.node.path) : [name];
  return names.filter((each) => !newer.state || (stateOfPath(each) ?? newer.state) === newer.state);
}

/**
 * In the order of the new filing. A change that gives no valid filing by itself, such as a reserve method without
 * its years, is taken together with the next. Steps that move nothing are left out.
 */
export async function attribute(
  older: Results,
  newer: Results,
  addresses: readonly string[],
  onProgress?: (progress: Progress) => void,
): Promise<Step[]> {
  const valuesOf = (results: Results) =>
    addresses.map((address) => ownOrGeneral((each) => results.value(each), address));
  const groups = groupedEdits(older, newer);
  const steps: Step[] = [];
  let { root } = older.filing;
  let [values, pending] = [valuesOf(older), [] as string[]];
  for (const [done, [name, edits]] of groups.entries()) {
    onProgress?.({ task: "Attributing the changes", done, total: groups.length });
    root = edits.reduce(edited, root);
    pending.push(...namesOf(name, older, newer));
    const results =
      done === groups.length - 1
        ? newer
        : await unlessRefused(
            async () => new Results(await loadTree(root, older.filing.folder, SECTIONS), newer.state),
          );
    const after = results && valuesOf(results);
    if (!after?.every(isDecimal)) continue;
    if (after.some((value, i) => !sameResult(value, values[i] ?? null))) steps.push({ inputs: pending, values: after });
    [values, pending] = [after, []];
  }
  return steps;
}

function unlessRefused<Value>(attempt: () => Promise<Value>): Promise<Value | undefined> {
  return attempt().catch((error) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}
