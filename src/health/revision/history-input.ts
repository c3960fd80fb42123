/** The earlier changes as the filing lists them: once for the block, or once for each state. */
import { type ByClass, classesUsedBy, isSplit, leavesOf } from "../../actuarial/classes.js";
import { parseState } from "../../data/values/state.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Records } from "../experience/records.js";
import { warnOfLargeChange } from "./request-input.js";
import type { RevisionConfig } from "./schema.js";

type Listed = Extract<RevisionConfig["history"], unknown[]>;

const inOrder = (changes: Listed): Listed => changes.toSorted((a, b) => a.date.value.localeCompare(b.date.value));

/** `state` is nothing where one history serves the whole block. */
export function historiesOf({ history }: RevisionConfig): { state: string | undefined; changes: Listed }[] {
  const lists = history && "by" in history ? Object.entries(history.values) : [[undefined, history] as const];
  return lists.map(([key, given]) => ({
    state: key && String(parseState(key)),
    changes: Array.isArray(given) ? inOrder(given) : [],
  }));
}

export const changesOf = (config: RevisionConfig): Listed =>
  inOrder(historiesOf(config).flatMap(({ changes }) => changes));

/** Everything in the history that may vary by class: itself, and the size of each change. */
export const historyByClass = (config: RevisionConfig): ByClass<unknown>[] => [
  ...(config.history ? [config.history] : []),
  ...changesOf(config).map(({ change }) => change),
];

export const historyVariesByState = (config: RevisionConfig): boolean =>
  historyByClass(config).flatMap(classesUsedBy).includes("state");

/** Whether a projection brings the premium of several states to current rates by the same changes. */
export function projectsByOneHistory({ config, records }: { config: RevisionConfig; records: Records }): boolean {
  if (!config.projection || config.restate?.value || !changesOf(config).length || historyVariesByState(config))
    return false;
  return new Set(records.rows.map(({ values }) => values.state)).size > 1;
}

export function checkHistory(config: RevisionConfig, diagnostics: Diagnostics): void {
  const { effective, history, restate } = config;
  for (const { changes } of historiesOf(config)) {
    for (const [i, { date, change }] of changes.entries()) {
      for (const { value } of leavesOf(change)) warnOfLargeChange(value, diagnostics);
      if (date.value >= effective.value) {
        diagnostics.report("history-late", { date: date.value, effective: effective.value }, date.place);
      } else if (date.value === changes[i - 1]?.date.value) {
        diagnostics.report("history-twice", { date: date.value }, date.place);
      }
    }
  }
  if (restate?.value && isSplit<unknown>(history)) {
    const why = 'Restating puts every state at one history. Give each filed state its own under "by_state" instead.';
    diagnostics.report("keys-conflict", { keys: ["restate", "history.by"], why }, restate.place);
  }
}
