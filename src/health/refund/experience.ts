/** Reads the experience since inception, and checks that it is whole. */
import { asText, classValuesOf } from "../../actuarial/classes.js";
import { absentFrom } from "../../actuarial/periods.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Fields, Row } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Reading, sourceOf } from "../../filing/index.js";
import { added, Decimal, groupBy, span, ZERO } from "../../sheet/index.js";
import { EXPERIENCE, type RefundConfig } from "./schema.js";

/** It has its year of issue, or else the part of its amounts that is from the year's own issues. */
export type ExperienceRow = Row<typeof EXPERIENCE>;

/** The rule asks for a form for each of these. */
const DIVISIONS = ["state", "type", "plan"];
const NEW_ISSUES = ["new_issue_premium", "new_issue_claims"] as const;

export const newIssuePremium = ({ values }: ExperienceRow): Decimal =>
  values.new_issue_premium ?? (values.issue_year === values.year ? values.earned_premium : ZERO);

/** The rows through the reporting year. */
export async function readExperience(config: RefundConfig, classes: Fields, context: Reading) {
  const { diagnostics } = context;
  const undivided = DIVISIONS.filter((name) => !(name in classes));
  const others: Fields = asText(undivided);
  const read = await sumRows(sourceOf(config.data), { ...others, ...classes, ...EXPERIENCE }, context);
  if (!read) return undefined;
  const parts = NEW_ISSUES.filter((name) => read.present.has(name)).length;
  const byIssueYear = read.present.has("issue_year");
  if (parts !== (byIssueYear ? 0 : NEW_ISSUES.length))
    return void diagnostics.report("refund-issues", { both: byIssueYear }, read.place);
  const year = config.year.value;
  for (const column of undivided) {
    const values = new Set(read.rows.map((row) => classValuesOf([column], row.values)[column]));
    if (values.size > 1) diagnostics.report("refund-pooled", { column }, read.place);
  }
  checkIssues(read.rows, byIssueYear, diagnostics);
  const later = read.rows.find(({ values }) => values.year > year);
  if (later) diagnostics.report("refund-later", { year }, later.place);
  if (!read.rows.some(({ values }) => values.year === year))
    return void diagnostics.report("refund-year", { year }, config.year.place);
  return read.rows.filter(({ values }) => values.year <= year);
}

function checkIssues(rows: readonly ExperienceRow[], byIssueYear: boolean, diagnostics: Diagnostics): void {
  const undated = byIssueYear && rows.find(({ values }) => values.issue_year === undefined);
  if (undated) diagnostics.report("row-key-missing", { name: "issue_year" }, undated.place);
  const early = rows.find(({ values }) => values.year < (values.issue_year ?? values.year));
  if (early) diagnostics.report("refund-before-issue", { year: early.values.year }, early.place);
  const over = rows.find(({ values }) => values.new_issue_premium?.gt(values.earned_premium));
  if (over) diagnostics.report("refund-issues-exceed", { year: over.values.year }, over.place);
  const costly = rows.find(({ values }) => values.new_issue_claims?.gt(Decimal.max(0, values.incurred_claims)));
  if (costly) diagnostics.report("refund-issue-claims-exceed", { year: costly.values.year }, costly.place);
}

/** The benchmark rests on each year's premium from its own issues, and the experience must run on until none is earned. */
export function gapsIn(rows: readonly ExperienceRow[], isInForce: boolean, year: number): string[] {
  const isReported = rows.some(({ values }) => values.year === year);
  const cohorts = [...groupBy(rows, ({ values }) => values.issue_year)].sort(([a = 0], [b = 0]) => a - b);
  const gaps = cohorts.flatMap(([issued, own]) => {
    const years = own.map(({ values }) => values.year);
    const [first, last] = [issued ?? Math.min(...years), Math.max(...years)];
    const isEarning = own.some(({ values }) => values.year === last && values.earned_premium.gt(0));
    const missing = absentFrom(span(first, isEarning && isReported ? year : last), years).join(", ");
    if (issued !== undefined) return missing ? `${missing} for policies issued in ${issued}` : [];
    return [...beforeFirstYear(own), ...(missing ? [missing] : [])];
  });
  return isInForce && !isReported ? [...gaps, `${year}`] : gaps;
}

/** At inception all of the premium is from the year's own issues. */
function beforeFirstYear(rows: readonly ExperienceRow[]): string[] {
  const first = Math.min(...rows.flatMap(({ values }) => (values.earned_premium.gt(0) ? values.year : [])));
  const opening = rows.filter(({ values }) => values.year === first);
  const renewal = added(opening.map((row) => row.values.earned_premium.minus(newIssuePremium(row))));
  return renewal.gt(0) ? [`the years before ${first}`] : [];
}
