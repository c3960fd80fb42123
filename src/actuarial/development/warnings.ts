/** Results of the chain ladder that are missing, or that the data or the selection makes doubtful. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Factors, Ultimates } from "./chain-ladder.js";

/** Losses net of recoveries may fall, but seldom by half. */
const LOWEST_LIKELY = 0.5;

export function warnOfResults(factors: Factors, ultimates: Ultimates, place: Place, diagnostics: Diagnostics): void {
  const { selected, toUltimate } = factors;
  const steps = factors.table.rows.map(({ key }) => key);
  const origins = ultimates.table.rows.map(({ key }) => key);

  const ages = steps.filter((age) => !selected.value(age));
  const lost = origins.filter((origin) => !ultimates.ultimate.value(origin));
  if (ages.length) diagnostics.report("factor-undefined", { ages, origins: lost }, place);

  const unsound = steps.filter((age) => selected.value(age)?.lte(0));
  const shrinking = steps.find((age) => toUltimate.value(age)?.lt(LOWEST_LIKELY));
  if (unsound.length) {
    const found = unsound.map((age) => `${selected.text(age)} from ${age} months`);
    diagnostics.report("factor-not-positive", { factors: found }, place);
  } else if (shrinking) diagnostics.report("factor-low", { age: shrinking, factor: toUltimate.text(shrinking) }, place);

  const barren = origins.filter((key) => {
    const latest = ultimates.latest.value(key);
    return latest?.lt(0) || (latest?.isZero() && ultimates.factor.value(key)?.gt(1));
  });
  if (barren.length) diagnostics.report("latest-not-positive", { origins: barren }, place);
}
