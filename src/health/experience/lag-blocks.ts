/** Matches the records of the experience to the origins of a lag study, and checks that they fit. */

import { matching } from "../../actuarial/classes.js";
import type { Development, DevelopmentData } from "../../actuarial/development/section.js";
import { type Months, monthsIn, monthsText, periodName, sharedMonths } from "../../actuarial/periods.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { added, groupBy } from "../../sheet/index.js";
import type { Pooling } from "./other-states.js";
import type { ExperienceRecord, Records } from "./records.js";
import { premiumOf } from "./records.js";

/** The coarser of a record's period and an origin, with all of each that it holds. */
export interface LagBlock {
  readonly key: string;
  readonly months: Months;
  readonly origins: readonly (string | number)[];
  readonly rows: readonly ExperienceRecord[];
  /** Where both are divided by a class, the positions of the study's parts that the records are in. */
  readonly parts: readonly number[] | undefined;
}

export function monthsOfStudy({ shape: { origins, length, valuedAt } }: DevelopmentData): Months {
  return { start: origins[0]?.start ?? 0, end: Math.min((origins.at(-1)?.start ?? 0) + length, valuedAt) };
}

/** The parts of the study that a block's records are in, or else the whole. */
export const estimatesOf = (study: Development, { parts }: LagBlock) =>
  parts ? study.parts.filter((_, i) => parts.includes(i)) : [study];

const holds = (outer: Months, inner: Months) => monthsIn(sharedMonths(outer, inner)) === monthsIn(inner);

export function lagBlocks(records: Records, study: DevelopmentData, pooling: Pooling): LagBlock[] {
  const whole = monthsOfStudy(study);
  const origins = study.shape.origins.map(({ key, start }) => ({
    key,
    ...sharedMonths({ start, end: start + study.shape.length }, whole),
  }));
  const shared = study.classes.filter((name) => records.dimensions.includes(name));
  const blockOf = ({ months }: ExperienceRecord): Months => origins.find((origin) => holds(origin, months)) ?? months;
  const keyOf = (row: ExperienceRecord) => {
    const months = blockOf(row);
    return [periodName(months.start, monthsIn(months)), ...shared.map((name) => row.values[name])].join(" / ");
  };
  const partsOf = ({ values }: ExperienceRecord) =>
    study.parts.flatMap((part, i) => {
      const own = pooling(part.values);
      return shared.every((name) => matching(name, values[name] ?? "", [String(own[name])])) ? [i] : [];
    });
  const within = records.rows.filter(({ months }) => holds(whole, months));
  return [...groupBy(within, keyOf)].map(([key, rows]) => {
    const first = rows[0] as ExperienceRecord;
    const months = blockOf(first);
    const held = origins.filter((origin) => holds(months, origin)).map((origin) => origin.key);
    return { key, months, rows, origins: held, parts: shared.length ? partsOf(first) : undefined };
  });
}

export function checkLagStudy(
  { records, covered }: { records: Records; covered: Months },
  study: DevelopmentData,
  place: Place,
  diagnostics: Diagnostics,
): void {
  const whole = monthsOfStudy(study);
  const spans = { name: study.name, study: monthsText(whole), experience: monthsText(covered) };
  const blocks = lagBlocks(records, study, (values) => values);
  const cut = ({ months, origins }: LagBlock) =>
    !holds(covered, months) || origins.length !== Math.ceil(monthsIn(months) / study.shape.length);
  if (covered.end > whole.end || !blocks.length || blocks.some(cut)) {
    diagnostics.report("lag-study-periods", spans, place);
    return;
  }
  const unmatched = blocks.find(({ parts }) => parts?.length === 0);
  if (unmatched) {
    const found = { name: study.name, group: unmatched.key, parts: study.parts.map(({ key }) => key) };
    diagnostics.report("lag-study-class", found, unmatched.rows[0]?.place);
  }
  const unknown = records.rows.find(
    ({ months, amounts }) => !holds(whole, months) && !amounts.incurred_claims && !amounts.paid_claims,
  );
  if (unknown) diagnostics.report("lag-study-earlier", spans, unknown.place);
  const known = records.amounts.includes("paid_claims") ? "paid_claims" : "incurred_claims";
  const unshared = blocks.find(
    ({ rows }) =>
      rows.length > 1 && (rows.some(({ amounts }) => !amounts[known]) || added(rows.map(premiumOf)).isZero()),
  );
  if (unshared) diagnostics.report("lag-study-shares", { name: study.name, period: unshared.key }, place);
}
