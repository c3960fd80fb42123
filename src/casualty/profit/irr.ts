/**
 * Evans, "Can Long Tailed Lines of Business Really Afford Higher Loss Ratios?", Appendix I: one policy followed to its
 * last payment. Premium and expenses fall at year 0, and all else at year ends. The owners put in, or take out,
 * whatever brings invested assets to unearned premium plus loss reserves plus surplus.
 */
import { captionOf } from "../../filing/index.js";
import { rateSearch } from "../../sheet/formulas/rate-search.js";
import {
  type Book,
  type Column,
  type ColumnOptions,
  type Formula,
  irr,
  keyed,
  later,
  max,
  type Operand,
  one,
  round,
  span,
  undefinedValue,
  when,
} from "../../sheet/index.js";
import { describeCase, IRR_CASES, type IrrCase } from "./cases.js";
import { type Line, PREMIUM, RETURN } from "./line.js";
import { givenLossRatio, solve } from "./solution.js";

export type IrrModel = ReturnType<typeof declareIrr>;

export function declareIrr(book: Book, line: Line) {
  const { expense, interest, surplus, target, pattern } = line;
  const table = book.table(`${line.id}.irr`, {
    title: "Combined ratio for the target return",
    key: ["line", "Item"],
    rows: IRR_CASES,
    across: true,
  });
  table.label("surplus", "Surplus after the first year", ({ held }) => (held ? "Held" : "Released"));
  table.label("reserves", "Loss reserves", ({ discounted }) => (discounted ? "Discounted" : "Nominal"));
  const reserveValue = table.column(
    "reserve_value",
    "Present value of reserves, per unit of loss",
    table.byRow(({ discounted }) => (discounted ? pattern.discountedValue : pattern.unpaidValue).total()),
  );
  const surplusValue = table.column(
    "surplus_value",
    "Present value of surplus on them",
    table.byRow(({ held }) => (held ? surplus.times(pattern.unpaidValue.total()) : 0)),
  );
  // Assets held through a year earn the investment return where the owners want the target: the gap is a cost.
  const carrying = target.minus(interest).over(one.plus(target));
  const solution = solve(
    table,
    line,
    one.plus(surplus).times(one.plus(interest)).over(one.plus(target)).minus(expense).minus(surplus),
    pattern.paidValue.total().plus(reserveValue.plus(surplusValue).times(carrying)),
  );
  const atTarget = IRR_CASES.map((each) => {
    const flows = cashFlows(book, `${line.id}.irr.${each.key}`, line, each, solution.lossRatio.at(each.key));
    const discounted = flows.released.over(one.plus(target).toThe(flows.table.key));
    const value = flows.table.amount("present_value", "Present value", discounted, flows.explained("Owners"));
    return { ...flows, value };
  });
  const lossRatio = givenLossRatio(line);
  return { table, solution, atTarget, atGiven: lossRatio && returnsAt(book, line, lossRatio) };
}

/** In the discounted cases later releases cancel exactly, and the last digit's residue would give IRR a false root. */
const RESIDUE_PLACES = 10;

function cashFlows(book: Book, id: string, line: Line, each: IrrCase, lossRatio: Formula) {
  const { pattern } = line;
  const table = book.table(id, {
    title: `${each.label}: ${describeCase(each).toLowerCase()}`,
    key: ["year", "Year"],
    rows: keyed(span(0, pattern.table.rows.length)),
    total: "Total",
  });
  const [first] = IRR_CASES;
  if (each !== first) table.notes.push(`The other columns are as for ${first.label}.`);
  const explained = (group: string, differs = false): ColumnOptions =>
    each === first || differs ? { group } : { group, note: false };
  const balance = (differs = false): ColumnOptions => ({ ...explained("Held at year end", differs), total: "none" });
  const byYear = (atInception: Operand, after: Operand) => table.byRow(({ key }) => (key ? after : atInception));
  const ofLosses = (share: Column) =>
    byYear(0, share.times(lossRatio).times(PREMIUM)).worded(
      (name) => `1,000 × the case's loss ratio × ${name(share)}, from year 1`,
    );

  const flow = explained("Cash flow");
  const premium = table.amount("premium", "Premium", byYear(PREMIUM, 0).worded("1,000, in year 0"), flow);
  const expenses = table.amount("expenses", "Expenses", premium.times(line.expense), flow);
  const paid = table.amount("paid_losses", "Losses paid", ofLosses(pattern.paid), flow);
  const earned = later(() => assets.previous().times(line.interest));
  const income = table.amount("investment_income", "Income on assets", earned, flow);

  const unearned = table.amount("unearned_premium", "Unearned premium", premium, balance());
  const nominal = table.amount("nominal_reserve", "Unpaid losses", ofLosses(pattern.unpaid), balance());
  const carried = each.discounted ? ofLosses(pattern.discounted) : nominal;
  const reserve = table.amount("loss_reserve", "Loss reserve", carried, balance(each.discounted));
  const supported = each.held ? unearned.plus(nominal) : unearned;
  const surplus = table.amount("surplus", "Surplus", supported.times(line.surplus), balance(each.held));
  const assets: Column = table.amount(
    "invested_assets",
    "Invested assets",
    unearned.plus(reserve).plus(surplus),
    balance(),
  );

  const owners = explained("Owners");
  table.amount("invested_capital", "Invested capital", surplus.plus(expenses), { ...owners, total: "none" });
  const left = premium.minus(expenses).minus(paid).plus(income).plus(assets.previous()).minus(assets);
  const leftInWords = (name: (column: Column) => string) =>
    `${name(premium)} − ${name(expenses)} − ${name(paid)} + ${name(income)} + prior ${name(assets)} − ${name(assets)}`;
  const released = table.amount("released", "Released", round(left, RESIDUE_PLACES).worded(leftInWords), owners);
  return { case: each, table, released, explained };
}

/** By Descartes's rule, flows that change sign once have one rate of return. Only negative interest does otherwise. */
export function changesSignTwice(released: Column): boolean {
  const signs = released.table.rows.map(({ key }) => released.value(key)?.cmp(0) ?? 0).filter((sign) => sign !== 0);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length > 1;
}

/** Evans's last appendix: the same flows at a given combined ratio, and the rate that they return. */
function returnsAt(book: Book, line: Line, lossRatio: Formula) {
  const flows = IRR_CASES.map((each) => cashFlows(book, `${line.id}.irr.${each.key}.at_ratio`, line, each, lossRatio));
  const releases = book.table(`${line.id}.irr_releases`, {
    title: "Released to the owners",
    key: ["year", "Year"],
    rows: keyed(span(0, line.pattern.table.rows.length)),
    total: "Total",
  });
  const search = rateSearch(
    book,
    `${line.id}.irr_search`,
    `First guess at each rate of return: ${line.caption}`,
    `Guess ${captionOf(line.name)}`,
  );
  const cases = flows.map(({ case: each, table, released }, i) => {
    const copied = released.worded("the amounts released in the case's cash flows, below; likewise the others");
    const column = releases.amount(each.key, each.label, copied, i ? { note: false } : {});
    const root = changesSignTwice(column) ? irr(column.all()) : search(column);
    const rate = when(max(column.all()).above(0), root, undefinedValue);
    const id = `${line.id}.irr.${each.key}`;
    const beforeTax = book.figure(
      `${id}.${line.tax ? "return_before_tax" : "return"}`,
      `${each.label}: return before tax`,
      RETURN,
      rate.worded((name) => `internal rate of return of the releases in ${name(column)}`),
    );
    const onTargetBasis = line.tax
      ? book.figure(`${id}.return`, `${each.label}: return after tax`, RETURN, line.afterTax(beforeTax))
      : beforeTax;
    return { case: each, table, released: column, beforeTax, return: onTargetBasis };
  });
  return { releases, cases };
}
