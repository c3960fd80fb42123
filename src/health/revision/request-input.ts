/** The checks on the requested change and its steps. */
import { type ByClass, leavesOf } from "../../actuarial/classes.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Given, whereIs } from "../../filing/index.js";
import { added, type Decimal } from "../../sheet/index.js";
import { PASTED_PLACES, type Phase, type RevisionConfig } from "./schema.js";

export function warnOfLargeChange(change: Given<Decimal> | undefined, diagnostics: Diagnostics): void {
  if (!change || change.text.includes("%") || change.value.lt(1) || change.value.dp() >= PASTED_PLACES) return;
  diagnostics.report("change-large", { text: change.text, means: change.value.times(100).toString() }, change.place);
}

/** The whole change, or else that of each step. */
export const changesAsked = ({ increase, phases = [] }: RevisionConfig): ByClass<Given<Decimal>>[] =>
  increase ? [increase] : phases.flatMap((phase) => phase.increase ?? []);

/** Every size among some changes, whatever its class. */
export const sizesOf = (changes: readonly ByClass<Given<Decimal>>[]): Given<Decimal>[] =>
  changes.flatMap((change) => leavesOf(change).map(({ value }) => value));

export function checkRequest(config: RevisionConfig, diagnostics: Diagnostics): void {
  const { increase, phases = [], effective, shock_lapse, adverse_selection } = config;
  const { path, place } = whereIs(config);
  const changes = sizesOf(changesAsked(config));
  for (const change of changes) warnOfLargeChange(change, diagnostics);
  if (!increase && !changes.length) diagnostics.report("missing-key", { key: "increase", path }, place);
  else if (config.phases) checkPhases(phases, config, diagnostics);
  for (const [i, { date }] of phases.entries()) {
    const before = phases[i - 1]?.date.value;
    if (before ? date.value <= before : date.value !== effective.value) {
      diagnostics.report("phase-date", { date: date.value, before, effective: effective.value }, date.place);
    }
  }
  if (changes.some(({ value }) => value.gt(0)) && changes.every(({ value }) => value.gte(0))) return;
  const shocks = [shock_lapse, adverse_selection].filter((given) => given?.value.isZero() === false);
  for (const given of [...shocks, config.exceptional?.value ? config.exceptional : undefined]) {
    if (given) diagnostics.report("increase-only", { path: given.path }, given.place);
  }
}

function checkPhases(phases: readonly Phase[], { increase }: RevisionConfig, diagnostics: Diagnostics): void {
  const [wanted, unwanted] = increase ? (["share", "increase"] as const) : (["increase", "share"] as const);
  const odd = phases.find((phase) => !phase[wanted] || phase[unwanted]);
  const sizes = phases.map((phase) => sizesOf([phase[wanted] ?? []].flat()).map(({ value }) => value));
  const total = added(sizes.flat());
  // A class may sit a step out, but some class must move at each.
  const allGo = (sign: number) =>
    sizes.every((step) => step.some((size) => size.times(sign).gt(0)) && step.every((size) => size.times(sign).gte(0)));
  const { place } = whereIs(odd ?? phases);
  if (odd) diagnostics.report("phase-size", {}, place);
  else if (increase && !total.eq(1)) diagnostics.report("phase-shares", { total: total.times(100).toString() }, place);
  else if (!allGo(1) && !allGo(-1)) {
    diagnostics.report("phase-direction", {}, place);
  }
}
