/** The keys of `on_level`, and its history of rate changes in order. */

import { ascending, DECEMBER, fiscalYearEnd } from "../../actuarial/periods.js";
import { readRows } from "../../data/rows/rows.js";
import {
  type Columns,
  type Config,
  decimal,
  keyword,
  list,
  mapping,
  type Reading,
  rows,
  sourceOf,
  year,
} from "../../filing/index.js";
import { serialOf } from "../../sheet/index.js";

const COLUMNS = {
  effective: { kind: "date", description: "The date from which policies are written at the new rates." },
  change: { kind: "number", description: "The overall rate change: 5% or 0.05." },
} as const satisfies Columns;

export const policyTerm = decimal("The policy term in months.", { min: 1, max: 120 });
export const experiencePeriod = keyword("How premium is grouped into years. By default, calendar-year.", {
  choices: ["calendar-year", "policy-year"],
  aliases: { calendar: "calendar-year", policy: "policy-year", "accident-year": "calendar-year" },
});

export const schema = mapping("Factors that bring past premium to the current rate level.", {
  policy_term_months: policyTerm.optional(),
  period: experiencePeriod.optional(),
  fiscal_year_end: fiscalYearEnd.optional(),
  years: list("The years to bring to the current level.", year("A year.")),
  changes: rows("The history of rate changes.", COLUMNS),
});

/** More likely a factor, such as 0.95, than a change. */
const LARGE_CHANGE = 0.5;

export async function readHistory(config: Config<typeof schema>, context: Reading) {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const years = config.years.map(({ value }) => value);
  for (const [i, { value, place }] of config.years.entries()) {
    if (years.indexOf(value) < i) diagnostics.report("period-repeated", { period: String(value) }, place);
    if (value < 1800) diagnostics.report("year-invalid", { text: String(value) }, place);
  }
  const table = await readRows(sourceOf(config.changes), COLUMNS, context);
  const changes = [...(table?.rows ?? [])].sort((a, b) =>
    serialOf(a.values.effective).cmp(serialOf(b.values.effective)),
  );
  for (const [i, { values, place }] of changes.entries()) {
    const percent = values.change.times(100).toString();
    if (values.change.lte(-1)) diagnostics.report("rate-change-impossible", { percent }, place);
    if (values.change.gte(LARGE_CHANGE)) diagnostics.report("rate-change-large", { percent }, place);
    if (values.effective === changes[i - 1]?.values.effective) {
      diagnostics.report("period-repeated", { period: values.effective }, place);
    }
  }
  if (!table || diagnostics.errorCount > errors) return undefined;
  return {
    config,
    changes,
    years: ascending(years),
    period: config.period?.value ?? "calendar-year",
    yearEnd: config.fiscal_year_end?.value ?? DECEMBER,
    source: table.description,
  };
}
