/** The triangle to develop: as given, or after either or both of Berquist and Sherman's adjustments. */
import type { Scalar } from "../../sheet/index.js";
import { adjustCaseAdequacy } from "./case-adequacy.js";
import { adjustSettlementRate } from "./settlement-rate.js";
import type { Study } from "./study.js";
import { MEASURE_NAMES, type Triangle, type Triangles } from "./triangle.js";

export interface Adjusted {
  readonly before: Triangle;
  readonly after: Triangle;
  readonly inputs: readonly Scalar[];
}

export function adjustTriangle({ config, rule }: Study, caption: string, triangles: Triangles): Adjusted | undefined {
  const { case_adequacy: adequacy, settlement_rate: settlement } = config.adjust ?? {};
  if (!adequacy && !settlement) return undefined;
  const before = triangles.given("value", "unadjusted", adequacy ? "Reported losses" : "Paid losses");
  const given = (measure: keyof typeof MEASURE_NAMES) =>
    triangles.shape.measures.has(measure) ? triangles.given(measure, measure, MEASURE_NAMES[measure]) : undefined;
  const paid = given("paid") ?? before;
  // Reading has made sure that the counts which an adjustment needs are there.
  const [closed, reported] = [given("closed_claims"), given("reported_claims")] as [Triangle, Triangle];
  const stillOpen = (name: string, title: string, note: string, less: Triangle) =>
    triangles.derived(name, title, less.format, note, (age) => reported.at(age).minus(less.at(age)));
  const open =
    adequacy &&
    (given("open_claims") ??
      stillOpen("open_claims", MEASURE_NAMES.open_claims, "Reported less closed claims.", closed));

  const name = adequacy ? "adjusted_paid" : "triangle";
  const settled =
    settlement && adjustSettlementRate(settlement, rule.counts, { paid, closed, reported }, name, caption, triangles);
  if (!adequacy || !open) return settled && { before, after: settled.adjusted, inputs: [] };

  const actual = { paid, open };
  const note = "Reported claims less closed claims at the latest disposal ratios.";
  const restated = settled && {
    paid: settled.adjusted,
    open: stillOpen("adjusted_open_claims", "Adjusted open claim counts", note, settled.adjustedClosed),
  };
  const { adjusted, inputs } = adjustCaseAdequacy(adequacy, before, actual, restated ?? actual, triangles);
  return { before, after: adjusted, inputs };
}
