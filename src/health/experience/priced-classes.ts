/** Expected claims follow the classes: where the experience has a class of the pricing, it takes that class's loss ratios. */
import { classKey } from "../../actuarial/classes.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Formula, Table } from "../../sheet/index.js";
import type { Projection } from "../pricing/projection.js";
import type { GroupYear } from "./ledger.js";
import { accrualsOf } from "./sources.js";
import type { Study } from "./years.js";

export function pricedClasses({ ledger, sources }: Study, { classes }: Projection): string[] {
  return classes.filter((name) => ledger.splitsBy(name, accrualsOf(sources)));
}

/** The projected loss ratio for each row's class and duration. Nothing is expected outside the years of cover. */
export function projectedRatio(
  study: Study,
  table: Table<GroupYear>,
  projection: Projection,
  durationOf: (row: GroupYear) => number,
): Formula {
  const { years, lossRatio } = projection;
  const classes = pricedClasses(study, projection);
  if (classes.length) {
    const ratios = projection.ratiosBy(classes);
    const own = table.byRow((row) => ratios.for(row.values)?.(durationOf(row)) ?? 0);
    return own.worded(`the projected loss ratio for the ${classes.join(", ").replaceAll("_", " ")} and duration`);
  }
  const ratio = (row: GroupYear) =>
    years.index.find(durationOf(row)) === undefined ? 0 : lossRatio.at(durationOf(row));
  return table.byRow(ratio).worded((name) => `${name(lossRatio)} for the duration`);
}

/** Each class of the experience must have been priced, for each of its durations. */
export function checkPricedClasses(
  study: Study,
  projection: Projection,
  durationOf: (row: Pick<GroupYear, "year" | "values">) => number,
  diagnostics: Diagnostics,
): void {
  const classes = pricedClasses(study, projection);
  const ratios = classes.length ? projection.ratiosBy(classes) : undefined;
  const { rows } = study.ledger.records;
  const unknown = ratios && rows.find(({ values }) => !ratios.for(values));
  if (unknown) {
    const missing = { path: "The pricing", name: classes.join(" / "), value: classKey(classes, unknown.values) };
    return void diagnostics.report("class-value-missing", { ...missing, keys: ratios.keys }, unknown.place);
  }
  // A year beyond the whole projection is reported by itself.
  const priced = (duration: number) => projection.years.index.find(duration) !== undefined;
  const late = ratios && rows.find((row) => priced(durationOf(row)) && !ratios.for(row.values)?.(durationOf(row)));
  if (late) diagnostics.report("experience-unpriced", { duration: durationOf(late), paidUp: false }, late.place);
}
