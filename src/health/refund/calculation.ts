/**
 * The Medicare supplement refund calculation form, line for line. COMAR 31.10.06.11 and .19.
 *
 *   P       = premium since inception, less this year's issues, less refunds
 *   Ratio 2 = claims on the same policies / P
 *   Ratio 3 = Ratio 2 + the tolerance for the life years exposed
 *   refund  = P − P × Ratio 3 / Ratio 1, where Ratio 3 is below the benchmark, Ratio 1
 *
 * Nothing is due in a plan's first year, under 500 life years, or where the refund is under 0.5% of the premium in force.
 * Line 9 asks for more than 500 and the table of tolerances starts at 500. The table is followed, so that no
 * refund is missed.
 */
import {
  abs,
  allOf,
  type Book,
  constant,
  Decimal,
  dollars,
  type Entry,
  type Formula,
  number,
  percent,
  undefinedValue,
  when,
} from "../../sheet/index.js";
import type { RefundForm } from "./forms.js";

const CITATION = "COMAR 31.10.06.19";
export const FORM_RATIO = percent(2);

const TOLERANCES = [
  { key: 1, lives: 500, tolerance: "0.15" },
  { key: 2, lives: 1000, tolerance: "0.10" },
  { key: 3, lives: 2500, tolerance: "0.075" },
  { key: 4, lives: 5000, tolerance: "0.05" },
  { key: 5, lives: 10000, tolerance: "0" },
];

export type Terms = ReturnType<typeof declareTerms>;

/** What every form shares. */
export function declareTerms(book: Book) {
  const table = book.table("refund.tolerances", {
    title: "Credibility table",
    key: ["band", "Band"],
    rows: TOLERANCES,
  });
  const from = table.input("life_years", "Life years, at least", ({ lives }) => ({ value: new Decimal(lives) }), {
    format: number(0),
  });
  const allowed = table.input("tolerance", "Tolerance", ({ tolerance }) => ({ value: new Decimal(tolerance) }), {
    format: percent(1),
  });
  const share = { value: new Decimal("0.005") };
  return {
    table,
    least: from.first(),
    deMinimis: book.input("refund.de_minimis", "De minimis, of premium in force", percent(1), share, CITATION),
    toleranceAt: (lives: Formula) =>
      TOLERANCES.reduce((below, { key }) => when(lives.atLeast(from.at(key)), allowed.at(key), below), undefinedValue),
  };
}

export type Side = "premium" | "claims";

/** One form's experience, in the three parts that the form asks for. */
export type Experience = (part: "current" | "issues" | "past", side: Side) => Formula;

function declareExperience(book: Book, id: string, experience: Experience) {
  const table = book.table<{ key: Side; label: string }>(`${id}.experience`, {
    title: "Experience since inception",
    key: ["line", "Line"],
    rows: [
      { key: "premium", label: "(a) Earned premium" },
      { key: "claims", label: "(b) Incurred claims" },
    ],
    across: true,
  });
  const summed = (line: string, part: Parameters<Experience>[0], label: string) =>
    table.amount(
      part,
      label,
      table.byRow(({ key }) => experience(part, key)),
      { number: line, note: false },
    );
  const current = summed("1a", "current", "Current year's experience, all policy years");
  const issues = summed("1b", "issues", "Current year's issues");
  const net = table.amount("net", "Current year's experience, net", current.minus(issues), { number: "1c" });
  const past = summed("2", "past", "Past years' experience, all policy years");
  const total = table.amount("total", "Total experience", net.plus(past), { number: "3", line: "total" });
  return {
    table,
    tested: total,
    premium: total.at("premium").worded("line 3(a)"),
    claims: total.at("claims").worded("line 3(b)"),
  };
}

export type Calculation = ReturnType<typeof declareCalculation>;

export function declareCalculation(
  book: Book,
  id: string,
  form: RefundForm,
  { experience, benchmark, terms }: { experience: Experience; benchmark: Formula; terms: Terms },
) {
  const since = declareExperience(book, id, experience);
  const table = book.table(`${id}.lines`, {
    title: "Refund calculation",
    key: ["line", "Line"],
    rows: [{ key: "value", label: "Amount" }],
    across: true,
  });
  const given = (line: string, name: string, label: string, entry: Entry, format = dollars()) =>
    table.input(name, label, () => entry, { number: line, format });
  const worked = (line: string, name: string, label: string, value: Formula, format = dollars()) =>
    table.column(name, label, value, { number: line, format });

  const lastYear = given("4", "refunds_last_year", "Refunds last year, excluding interest", form.lastYear);
  const earlier = given("5", "refunds_earlier", "Previous refunds since inception, excluding interest", form.earlier);
  const refunds = worked("6", "refunds", "Refunds since inception, excluding interest", lastYear.plus(earlier));
  const premium = since.premium.minus(refunds);
  const ratio1 = worked("7", "benchmark_ratio", "Benchmark ratio since inception (Ratio 1)", benchmark, FORM_RATIO);
  const experienced = since.claims.over(premium);
  const ratio2 = worked(
    "8",
    "experienced_ratio",
    "Experienced ratio since inception (Ratio 2)",
    experienced,
    FORM_RATIO,
  );
  const lives = given("9", "life_years", "Life years exposed since inception", form.lifeYears, number(0));
  const allowed = terms.toleranceAt(lives).worded((name) => `the credibility table's tolerance for ${name(lives)}`);
  const tolerance = worked("10", "tolerance", "Tolerance permitted", allowed, FORM_RATIO);
  const ratio3 = worked("11", "adjusted_ratio", "Adjusted ratio (Ratio 3)", ratio2.plus(tolerance), FORM_RATIO);

  const isShort = when(
    allOf(lives.atLeast(terms.least), abs(since.premium).above(0)),
    ratio3.below(ratio1),
    constant(false),
  );
  const ifShort = when(isShort, premium.times(ratio3), undefinedValue).worded(
    (name) => `[line 3(a) − ${name(refunds)}] × ${name(ratio3)}, where ${name(ratio3)} is below ${name(ratio1)}`,
  );
  const claims = worked("12", "adjusted_claims", "Adjusted incurred claims", ifShort);
  const refund = worked("13", "refund", "Refund", premium.minus(claims.over(ratio1)));

  const inForce = given("A", "premium_in_force", "Annualized premium in force at December 31", form.inForce);
  const least = worked("B", "de_minimis", "De minimis amount", inForce.times(terms.deMinimis));
  const due = when(isShort, when(refund.atLeast(least), refund, 0), 0).worded(
    (name) => `${name(refund)} where the form reaches it and it is at least ${name(least)}, else 0`,
  );
  const amount = table.column("amount", "Refund or credit due", due, { number: "C", format: dollars(), line: "total" });
  table.notes.push("The ratios are carried unrounded.");
  return {
    tables: [since.table, table],
    tested: since.tested,
    ratio1,
    ratio2,
    ratio3,
    lives,
    tolerance,
    refund,
    least,
    amount,
  };
}
