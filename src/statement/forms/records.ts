/** Reads the table of policy forms, and places each row in every exhibit or says why it cannot be placed. */
import type { ReadContext } from "../../data/types.js";
import { isAbroad } from "../../data/values/state.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { whereIs } from "../../filing/index.js";
import { ABROAD, linesFor, productLineOf } from "../policy-experience/product-lines.js";
import { readFormRows } from "../sources/join.js";
import type { SourcesConfig } from "../sources/keys.js";
import { BUSINESS, COLUMNS, COUNTS, namesOf } from "./columns.js";
import { HEADINGS, headingOf, type Layout, POLICY_TYPES, policyTypeOf } from "./headings.js";
import type { FormRecord, FormRow, FormRows, Unkeyed } from "./record.js";
import { checkCessions, checkClassifications, checkColumns, checkFormNumbers, checkUnread } from "./soundness.js";

export interface Records extends FormRows {
  /** Direct business first, in the order of the exhibit by form, so that each of its lines is one range of rows. */
  readonly rows: readonly FormRecord[];
  /** The forms that the rows classify in more than one way. */
  readonly divided: readonly string[];
}

/** The keys of the rows that the exhibit by form has besides the forms. */
const RESERVED = /^(direct|reinsurance|total)$|^(heading|subtotal|part):/;
const MOST_REPORTED = 10;
const ORDER = new Intl.Collator("en", { numeric: true });

export const inOrder = (a: string, b: string): number => ORDER.compare(a, b) || Number(a > b) - Number(a < b);

export function describeRecord({ form, business, state }: FormRecord): string {
  return [form, business, ...(state ? [state] : [])].join(", ");
}

export async function readRecords(
  config: SourcesConfig,
  layout: Layout,
  writeIns: Readonly<Record<string, string>>,
  context: ReadContext,
): Promise<Records | undefined> {
  const { diagnostics } = context;
  const before = diagnostics.errorCount;
  const report = firstFew(diagnostics);
  const read = await readFormRows(config, writeIns, context, report);
  if (!read) return void report.finish(whereIs(config).place);
  checkColumns(read.present, read.place, diagnostics);
  for (const { unread, place } of read.tables) checkUnread(unread, read.present, place, diagnostics);
  const records = read.rows.flatMap((row) => recordOf(row, layout, report) ?? []);
  const divided = checkClassifications(records, report).sort(inOrder);
  checkFormNumbers(records, report);
  checkCessions(records, diagnostics);
  report.finish(read.place);
  if (diagnostics.errorCount > before) return undefined;
  const rows = records.sort(byExhibitOrder).map((record, i) => ({ ...record, key: i + 1 }));
  return { ...read, rows, divided };
}

/** Reports the first few problems of each kind, and then how many more there are. */
function firstFew(diagnostics: Diagnostics) {
  const counts = new Map<string, number>();
  const report: Diagnostics["report"] = (code, args, place) => {
    counts.set(code, (counts.get(code) ?? 0) + 1);
    if ((counts.get(code) as number) <= MOST_REPORTED) diagnostics.report(code, args, place);
  };
  const finish = (place: Place) => {
    for (const [code, count] of counts) {
      if (count > MOST_REPORTED) diagnostics.report("statement-more", { code, more: count - MOST_REPORTED }, place);
    }
  };
  return Object.assign(report, { finish });
}

function recordOf(row: FormRow, layout: Layout, report: Diagnostics["report"]): Unkeyed | undefined {
  const { form, business, market, product, renewability, category, state, amounts, classifiedAt: place } = row;
  const line = productLineOf(row)?.key;
  const unplaced = market === "individual" && !renewability;
  // Only direct forms are lines of the exhibit, so a treaty may go by the name "reinsurance".
  if (business === "direct" ? RESERVED.test(form) : form === "total") report("form-reserved", { form }, place);
  if (unplaced) report("renewability-missing", { form, choices: COLUMNS.renewability.choices }, place);
  if (!line) {
    const choices = linesFor(market, product).flatMap((each) => each.category ?? []);
    report("category-mismatch", { form, category: category ?? "", market, product, choices }, place);
  }
  if (market === "credit" && product === "comprehensive" && layout === "product") {
    report("credit-comprehensive", { form }, place);
  } else if ((market === "credit") !== (product === "credit")) report("credit-mixed", { form, market, product }, place);
  for (const column of namesOf(COUNTS)) {
    const value = amounts[column];
    if (value ? value.lt(0) : business === "direct" && column in amounts) {
      report("count-invalid", { form, column, value: value?.toString() }, row.places[column]);
    }
  }
  if (unplaced || !line) return undefined;
  return {
    ...row,
    type: policyTypeOf(row),
    renewal: headingOf("renewability", row),
    line: state && isAbroad(state) ? ABROAD.key : line,
  };
}

const TYPES = namesOf(POLICY_TYPES);
const RENEWALS = HEADINGS.renewability.map(({ key }) => key);

function byExhibitOrder(a: Unkeyed, b: Unkeyed): number {
  const rest = (record: Unkeyed) => [record.product, record.renewability, record.line, record.state ?? "~"].join(" ");
  return (
    BUSINESS.indexOf(a.business) - BUSINESS.indexOf(b.business) ||
    TYPES.indexOf(a.type) - TYPES.indexOf(b.type) ||
    RENEWALS.indexOf(a.renewal) - RENEWALS.indexOf(b.renewal) ||
    inOrder(a.form, b.form) ||
    inOrder(rest(a), rest(b))
  );
}
