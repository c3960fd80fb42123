/** The checks on the requested change and its steps. */
import { leavesOf } from "../../actuarial/classes.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Given, whereIs } from "../../filing/index.js";
import { added, type Decimal, ZERO } from "../../sheet/index.js";
import { PASTED_PLACES, type Phase, type RevisionConfig } from "./schema.js";

export function warnOfLargeChange(change: Given<Decimal> | undefined, diagnostics: Diagnostics): void {
  if (!change || change.text.includes("%") || change.value.lt(1) || change.value.dp() >= PASTED_PLACES) return;
  diagnostics.report("change-large", { text: change.text, means: change.value.times(100).toString() }, change.place);
}

export function checkRequest(config: RevisionConfig, diagnostics: Diagnostics): void {
  const { increase, phases = [], effective, shock_lapse, adverse_selection } = config;
  const { path, place } = whereIs(config);
  const changes = increase
    ? leavesOf(increase).map(({ value }) => value)
    : phases.flatMap((phase) => phase.increase ?? []);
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
  const sizes = phases.map((phase) => phase[wanted]?.value ?? ZERO);
  const total = added(sizes);
  const { place } = whereIs(odd ?? phases);
  if (odd) diagnostics.report("phase-size", {}, place);
  else if (increase && !total.eq(1)) diagnostics.report("phase-shares", { total: total.times(100).toString() }, place);
  else if (!sizes.every((size) => size.gt(0)) && !sizes.every((size) => size.lt(0))) {
    diagnostics.report("phase-direction", {}, place);
  }
}
