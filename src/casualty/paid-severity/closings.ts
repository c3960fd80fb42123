/** The keys of `paid_severity`, and its closed claims by calendar year and age at closing. */

import { gapsIn } from "../../actuarial/periods.js";
import { sumRows } from "../../data/rows/rows.js";
import { type Columns, type Config, mapping, type Reading, rate, rows, sourceOf } from "../../filing/index.js";
import { added, type Entry, groupBy } from "../../sheet/index.js";

const COLUMNS = {
  origin: { kind: "period", description: "The accident year, or a period or date in it." },
  valuation: { kind: "period", description: "The year in which the claims closed, or a period or date in it." },
  closed_claims: { kind: "number", description: "Claims closed in that period alone." },
  paid: { kind: "amount", description: "The amount paid on them." },
} as const satisfies Columns;

export const schema = mapping("Calendar-year paid severity, and the effect of claim mix on it.", {
  data: rows("Incremental closed claims and payments.", COLUMNS),
  tolerance: rate("The effect of mix on a year's change that draws a warning. By default, 2%.", { min: 0 }).optional(),
});

export interface Closings {
  readonly year: number;
  /** Years from the origin to the closing. */
  readonly lag: number;
  readonly closed_claims: Entry;
  readonly paid: Entry;
}

export async function readClosings(config: Config<typeof schema>, context: Reading) {
  const { diagnostics } = context;
  const table = await sumRows(sourceOf(config.data), COLUMNS, context);
  if (!table) return undefined;
  const groups = groupBy(table.rows, ({ values }) => `${values.origin.year} ${values.valuation.year}`);
  const cells = [...groups.values()].map((members): Closings => {
    const [{ values, place }] = members as [(typeof members)[number]];
    const [origin, valuation] = [values.origin.year, values.valuation.year];
    if (valuation < origin) diagnostics.report("severity-early", { origin, valuation }, place);
    const total = (name: "closed_claims" | "paid") => ({
      value: added(members.map((member) => member.values[name])),
      place,
    });
    if (total("closed_claims").value.lt(0)) diagnostics.report("severity-negative", { origin, valuation }, place);
    return { year: valuation, lag: valuation - origin, closed_claims: total("closed_claims"), paid: total("paid") };
  });
  const missing = gapsIn(cells.map(({ year }) => year));
  if (missing.length) diagnostics.report("period-missing", { what: "valuation year", missing }, table.place);
  return { cells, tolerance: config.tolerance, source: table.description, place: table.place };
}
