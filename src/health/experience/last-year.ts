/** A last year that is given in one piece, though it may be only the year to date. */

import { type Months, monthsIn, yearOfMonth } from "../../actuarial/periods.js";
import type { Reading } from "../../filing/index.js";
import { added, Decimal, formatValue, ONE, percent } from "../../sheet/index.js";
import type { Records } from "./records.js";
import { premiumOf } from "./records.js";
import type { ExperienceConfig } from "./schema.js";

/** A year's premium under this share of what the two years before it lead to looks like a part of a year. */
const LEAST_SHARE = "0.6";

/** A revision that takes a part year for a whole one leaves the rest of it out, and may project from too little. */
export function warnOfYearToDate({ rows }: Records, covered: Months, config: ExperienceConfig, context: Reading): void {
  const year = yearOfMonth(covered.end - 1);
  const whole = rows.find((row) => row.year === year && monthsIn(row.months) === 12);
  if (!whole || config.through || !context.has("revision")) return;
  const premiumIn = (wanted: number) => added(rows.filter((row) => row.year === wanted).map(premiumOf));
  const [last, prior, earlier] = [premiumIn(year), premiumIn(year - 1), premiumIn(year - 2)];
  const led = prior.times(earlier.gt(0) ? Decimal.min(ONE, prior.div(earlier)) : ONE);
  const dated = context.header?.date?.value;
  const sign =
    dated && dated < `${year}-12-31`
      ? "the filing is dated before that year ends"
      : prior.gt(0) &&
        last.lt(led.times(LEAST_SHARE)) &&
        `its premium is ${formatValue(last.div(prior), percent(0), "minus")} of the year before's`;
  if (sign) context.diagnostics.report("year-to-date", { year, sign }, whole.place);
}
