/** Slips that show only in the table of policy forms as a whole: in its columns, or between its rows. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Place, placeText } from "../../diagnostics/place.js";
import { groupBy } from "../../sheet/index.js";
import { AMOUNTS, BALANCE_PAIRS, namesOf } from "./columns.js";
import type { Classification } from "./headings.js";
import type { Unkeyed } from "./record.js";

/** Any absent amount is zero, but a table without these has most likely given them other names. */
export const ESSENTIAL = {
  premiums: ["premiums_written"],
  "claim payments": ["paid_prior_years", "paid_current_year"],
};

export function checkColumns(present: ReadonlySet<string>, place: Place, diagnostics: Diagnostics): void {
  const amounts = namesOf(AMOUNTS);
  const lacks = (names: readonly string[]) => !names.some((name) => present.has(name));
  if (lacks(amounts)) return void diagnostics.report("statement-no-amounts", { amounts }, place);
  for (const [what, absent] of Object.entries(ESSENTIAL)) {
    if (lacks(absent)) diagnostics.report("statement-cash-absent", { what, absent }, place);
  }
  for (const { start, ends } of BALANCE_PAIRS) {
    const end = ends.find((name) => present.has(name));
    if (present.has(start) === (end !== undefined)) continue;
    const pair = end ? { given: end, absent: [start] } : { given: start, absent: ends };
    diagnostics.report(start in AMOUNTS ? "balance-one-sided" : "balance-unpaired", pair, place);
  }
}

const AMOUNT_WORDS =
  /premium|reserve|claim|paid|commission|expense|tax|dividend|unearned|upr(?![a-z])|ibnr|(?<![a-z])[ad]lr(?![a-z])/i;
const OTHER_WORDS = /count|number|ratio|mode|date|type|code|%/i;

/** An amount under a heading of the company's own would be ignored, and the statement's amount taken as zero. */
export function checkUnread(
  unread: readonly string[],
  present: ReadonlySet<string>,
  place: Place,
  diagnostics: Diagnostics,
): void {
  const headings = unread.filter((text) => AMOUNT_WORDS.test(text) && !OTHER_WORDS.test(text));
  const absent = namesOf(AMOUNTS).filter((name) => !present.has(name));
  if (headings.length > 0 && absent.length > 0) diagnostics.report("statement-unread", { headings, absent }, place);
}

/** A renewal clause places individual business only, so it is no conflict where group rows differ in it. */
function classOf({ market, product, renewability }: Classification): string {
  return [market, product, ...(market === "individual" ? [renewability] : [])].join(", ");
}

/** Gives the forms that the rows classify in more than one way. */
export function checkClassifications(records: readonly Unkeyed[], report: Diagnostics["report"]): string[] {
  const divided: string[] = [];
  for (const [form, rows] of groupBy(records, (record) => record.form)) {
    const [first] = rows as [Unkeyed];
    const other = rows.find((row) => classOf(row) !== classOf(first));
    if (!other) continue;
    divided.push(form);
    const classes = { here: classOf(other), there: classOf(first), where: placeText(first.classifiedAt) };
    report("form-classified-twice", { form, ...classes }, other.classifiedAt);
  }
  return divided;
}

/** Ledgers often carry cessions as credits, which would be added to direct business here. */
export function checkCessions(records: readonly Unkeyed[], diagnostics: Diagnostics): void {
  const ceded = records.filter(
    ({ business, amounts }) => business === "ceded" && amounts.premiums_written?.isZero() === false,
  );
  if (ceded[0] && ceded.every(({ amounts }) => amounts.premiums_written?.lt(0))) {
    diagnostics.report("ceded-negative", {}, ceded[0].place);
  }
}

/** A spreadsheet turns 0008 into 8, and the form's experience is then split between two lines. */
export function checkFormNumbers(records: readonly Unkeyed[], report: Diagnostics["report"]): void {
  const loosely = ({ form }: Unkeyed) => form.toLowerCase().replace(/^0+|\s/g, "");
  for (const rows of groupBy(records, loosely).values()) {
    const [first] = rows as [Unkeyed];
    const other = rows.find(({ form }) => form !== first.form);
    if (other)
      report("form-lookalike", { form: other.form, like: first.form, where: placeText(first.place) }, other.place);
  }
}
