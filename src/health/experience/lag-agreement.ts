/**
 * A lag study's ultimates replace the claims of the data, so the two must be of the same business. Where a period is
 * nearly complete, the data's claims lie between the study's latest amount and its ultimate, whenever each was taken.
 */
import type { Development } from "../../actuarial/development/section.js";
import { monthsText, yearOfMonth } from "../../actuarial/periods.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { AMOUNT, added, Decimal, formatValue, groupBy, ZERO } from "../../sheet/index.js";
import { estimatesOf, lagBlocks } from "./lag-blocks.js";
import type { Pooling } from "./other-states.js";
import type { Records } from "./records.js";

const NEARLY_COMPLETE = "0.9";
const TOLERANCE = "0.05";

export function warnOfOtherBusiness(
  { records, study, pooling }: { records: Records; study: Development; pooling: Pooling },
  place: Place,
  diagnostics: Diagnostics,
): void {
  const column = records.amounts.includes("paid_claims") ? "paid_claims" : "incurred_claims";
  const periods = lagBlocks(records, study, pooling).flatMap((block) => {
    const total = (name: "latest" | "ultimate") =>
      added(
        estimatesOf(study, block).flatMap(({ ultimates }) =>
          block.origins.map((origin) => ultimates[name].value(origin) ?? ZERO),
        ),
      );
    const [latest, ultimate] = [total("latest"), total("ultimate")];
    const claims = block.rows.flatMap(({ amounts }) => amounts[column] ?? []);
    const comparable = claims.length === block.rows.length && latest.gte(ultimate.times(NEARLY_COMPLETE));
    return comparable ? [{ ...block.months, latest, ultimate, data: added(claims) }] : [];
  });
  const differing = [...groupBy(periods, ({ start }) => yearOfMonth(start)).values()].flatMap((year) => {
    const total = (name: "latest" | "ultimate" | "data") => added(year.map((period) => period[name]));
    const [latest, ultimate, data] = [total("latest"), total("ultimate"), total("data")];
    const slack = ultimate.abs().times(TOLERANCE);
    if (data.gte(Decimal.min(latest, ultimate).minus(slack)) && data.lte(Decimal.max(latest, ultimate).plus(slack)))
      return [];
    const months = { start: Math.min(...year.map(({ start }) => start)), end: Math.max(...year.map(({ end }) => end)) };
    const text = (amount: Decimal) => formatValue(amount, AMOUNT, "minus");
    const found = { name: study.name, column, period: monthsText(months), data: text(data), study: text(ultimate) };
    return [{ found, gap: data.minus(ultimate).abs() }];
  });
  const [widest] = differing.toSorted((a, b) => b.gap.comparedTo(a.gap));
  if (widest) diagnostics.report("lag-study-differs", widest.found, place);
}
