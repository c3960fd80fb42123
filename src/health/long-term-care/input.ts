/** Reads the counts and the options, and checks them. */
import { readRows, sumRows } from "../../data/rows/rows.js";
import { type Reading, type RowsConfig, sourceOf } from "../../filing/index.js";
import { added, ZERO } from "../../sheet/index.js";
import { COUNTS, OPTIONS } from "./schema.js";

export async function readCounts(config: RowsConfig, context: Reading) {
  const counts = await sumRows(sourceOf(config), COUNTS, context);
  const negative = counts?.rows.find(({ values }) => values.actual.lt(0) || values.expected.lt(0));
  if (negative) context.diagnostics.report("care-count-negative", {}, negative.place);
  return counts;
}

export async function readOptions(config: RowsConfig, context: Reading) {
  const options = await readRows(sourceOf(config), OPTIONS, context);
  for (const { values, place } of options?.rows ?? []) {
    for (const column of ["premium_change", "claims_change"] as const) {
      if (values[column].gt(0) || values[column].lt(-1))
        context.diagnostics.report("care-option-change", { column }, place);
    }
  }
  const shares = options?.rows.map(({ values }) => values.take_up ?? ZERO) ?? [];
  if (shares.some((share) => share.lt(0)) || added(shares).gt(1))
    context.diagnostics.report("care-take-up", {}, options?.place);
  return options;
}
