/**
 * Schedule H, Part 1: underwriting operations, worked from Parts 2 and 3. Amounts are for the calendar year, net of
 * reinsurance, and without interest. The definitions are those of the 1979 blank in Odell's discussion of Pharr, with
 * the cost containment lines of later blanks.
 */
import { addedUp, type Block, type Book, type Column, later, RATIO, type Table } from "../../sheet/index.js";
import type { Amount } from "../forms/columns.js";
import type { DataSheet } from "../forms/data-sheet.js";
import { HEADINGS, type Heading } from "../forms/headings.js";
import { declareClaimTest, declareReserves } from "./reserves.js";
import { AS_PRINTED, type Edition, ScheduleForm, SUBTOTAL, TOTAL } from "./schedule-form.js";
import { declareWriteIns } from "./write-ins.js";

export type ScheduleH = ReturnType<typeof declareScheduleH>;

export function declareScheduleH(book: Book, data: DataSheet, edition: Edition = AS_PRINTED) {
  const headings = HEADINGS[data.layout];
  const part = (id: string, title: string) =>
    new ScheduleForm(book, edition, { id, title }, [TOTAL, ...headings], data);
  const part1 = part("part1", "Part 1. Analysis of Underwriting Operations");
  const part2 = part("part2", "Part 2. Reserves and Liabilities");
  const part3 = part("part3", "Part 3. Test of Prior Year's Claim Reserves and Liabilities");
  const reserves = declareReserves(part2);
  const test = declareClaimTest(part3, reserves.claim.start);

  const given = (number: string, name: Amount, label: string) => part1.summed(number, name, label, part1.net(name));
  const written = given("1", "premiums_written", "Premiums written");
  const earned = part1.line(
    "2",
    "premiums_earned",
    "Premiums earned",
    written.minus(reserves.premium.increase).worded("line 1 − Part 2, line A6"),
  );
  const claims = part1.line(
    "3",
    "incurred_claims",
    "Incurred claims",
    addedUp([...test.paid, reserves.claim.increase]).worded("Part 3, lines 1.1 and 1.2 + Part 2, line C3"),
  );
  const containment = given("4", "cost_containment", "Cost containment expenses");
  const benefits = part1.line(
    "5",
    "claims_and_cost_containment",
    "Incurred claims and cost containment expenses (Lines 3 and 4)",
    claims.plus(containment),
    SUBTOTAL,
  );
  const contractIncrease = part1.line(
    "6",
    "contract_reserve_increase",
    "Increase in contract reserves",
    reserves.inOperations?.worded("Part 2, line (d)") ?? reserves.contract.increase.worded("Part 2, line B5"),
  );
  const commissions = given("7", "commissions", "Commissions (a)");
  const expenseLines = [
    commissions,
    given("8", "general_expenses", "Other general insurance expenses"),
    given("9", "taxes", "Taxes, licenses and fees"),
  ];
  const expenses = part1.line("10", "other_expenses", "Total other expenses incurred", addedUp(expenseLines), SUBTOTAL);
  const writeIns = part1.line(
    "11",
    "write_ins",
    "Aggregate write-ins for deductions",
    later(() => details.total),
  );
  const gainBefore = part1.line(
    "12",
    "gain_before_dividends",
    "Gain from underwriting before dividends or refunds",
    earned.minus(benefits).minus(contractIncrease).minus(expenses).minus(writeIns),
    SUBTOTAL,
  );
  const dividends = given("13", "dividends", "Dividends or refunds");
  const gain = part1.line(
    "14",
    "gain_after_dividends",
    "Gain from underwriting after dividends or refunds",
    gainBefore.minus(dividends),
    { line: "total" },
  );
  const details: { total: Column; overflow: Table | undefined } = declareWriteIns(part1, data, () =>
    part("write_in_overflow", "Overflow of write-ins for Part 1, line 11"),
  );
  if (edition === AS_PRINTED) part1.table.notes.push("Each percentage is the amount over line 2 of the same heading.");
  const { fees_retained_by_agents: fees, premium_deficiency_reserve: deficiency } = data.given;
  const footnotes = [
    ...footnote(part1, "(a)", "contract, membership and other fees retained by agents", fees, commissions),
    ...footnote(part2, "(b)", "premium deficiency reserve", deficiency, reserves.additional),
  ];

  return {
    part1: part1.table,
    /** Part 1 and its overflow page, each with its percentages beside its amounts. */
    operations: [part1.table, details.overflow].flatMap((table) =>
      table ? (edition === AS_PRINTED ? withPercentages(book, table, headings, earned) : { table }) : [],
    ),
    part2: part2.table,
    part3: part3.table,
    written,
    earned,
    claims,
    contractIncrease,
    /** Lines 3, 4, 6 to 9, 11 and 13: all that line 14 takes from line 2. */
    deductions: [claims, containment, contractIncrease, ...expenseLines, writeIns, dividends],
    gain,
    reserves,
    /** Each reserve that is summed from the forms, at either end of the year. */
    balances: [...reserves.balances, ...test.balances],
    footnotes,
    development: test.development,
  };
}

/** An amount that the blank discloses as part of a line. */
function footnote(form: ScheduleForm, mark: string, what: string, column: Column | undefined, line: Column) {
  if (!column) {
    form.table.notes.push(`${mark} The data does not give the ${what} within this line.`);
    return [];
  }
  form.section("Footnote");
  return [{ what, line, part: form.summed(mark, column.id, `Includes ${what}`, form.sum("net", column)) }];
}

/** Lines 1 and 2 have no percentage. The total's is the ratio of the totals. */
function withPercentages(book: Book, amounts: Table, headings: readonly Heading[], earned: Column): Block {
  const table = book.table<Heading>(`${amounts.id}_ratios`, {
    title: `${amounts.options.title}: percentages of premiums earned`,
    key: ["line", "Line"],
    rows: [TOTAL, ...headings],
    across: true,
    blankText: "XXX",
  });
  for (const line of amounts.columns.slice(amounts.columns.indexOf(earned) + 1)) {
    table.ratio(line.id, line.label, line, earned, { ...line.options, format: RATIO, total: "same", note: false });
  }
  return { table: amounts, beside: { table, headings: ["Amount", "%"] } };
}
