/** The closed block, projected year by year, and its anticipated loss ratio. Pharr, Table 1; Barnhart's discussion. */

import { DISCOUNT, discountToStart } from "../../actuarial/interest.js";
import {
  addedUp,
  type Book,
  type Column,
  dollars,
  type Formula,
  keyed,
  later,
  number,
  RATIO,
  span,
  sum,
  sumProduct,
  type Table,
} from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import { Shortfalls } from "../shortfalls.js";
import { type Cell, type CellInputs, cellYearKey } from "./cells.js";
import { BENEFITS, type Benefit, type PolicyYears, policyYears } from "./policy.js";

export interface InForce extends PolicyYears {
  readonly opening: Column;
  readonly closing: Column;
  readonly premium: Column;
  /** Every benefit together. */
  readonly claims: Column;
  readonly benefits: ReadonlyMap<Benefit, Column>;
}

const CENTS = { format: number(2) };

/** Each cell's policies, premiums and claims by policy year. */
export function projectCells(policy: PolicyYears, cells: CellInputs, { set: { timing } }: ValuationBasis): InForce {
  const { table, survival, outgo, exposure, ofCell } = policy;
  const premiumShare = exposure(timing.premiums);
  const carried = later(() => closing.previous(ofCell(cells.policies)));
  const opening = table.column("opening", "Policies at start", carried, CENTS);
  const closing: Column = table.column("closing", "Policies at end", opening.times(survival), CENTS);
  const due = opening.times(premiumShare).times(ofCell(cells.premium));
  const whilePaying = table.byRow(({ cell, year }) => (year <= cell.premiumYears ? due : 0));
  const premium = table.amount("premium", "Premium", whilePaying, CENTS);
  const benefits = new Map<Benefit, Column>();
  for (const [kind, perPolicy] of outgo) {
    const [id, label] = outgo.size > 1 ? [kind, BENEFITS[kind]] : ["claims", "Incurred claims"];
    benefits.set(kind, table.amount(id, label, opening.times(perPolicy), CENTS));
  }
  const [only, ...others] = benefits.values();
  const claims =
    only && !others.length ? only : table.amount("claims", "Incurred claims", addedUp(benefits.values()), CENTS);
  return { ...policy, opening, closing, premium, claims, benefits };
}

export type Years = Table<{ readonly key: number }>;

export function policyYearTable(book: Book, id: string, title: string, cells: CellInputs, total?: string): Years {
  const longest = cells.table.rows.reduce((most, { term }) => Math.max(most, term), 0);
  return book.table(id, { title, key: ["year", "Policy year"], rows: keyed(span(1, longest)), total });
}

/** A column of the detail by cell and year, added up for each row of a table by policy year. */
export function summedOverCells(column: Column, { year }: Pick<PolicyYears, "year">, years: Years): Formula {
  const name = column.label.replace(/^./, (letter) => letter.toLowerCase());
  return column.sumWhere([year, years.key]).worded(`${name}, summed over the cells (workbook)`);
}

export type Projection = ReturnType<typeof declareProjection>;

export function declareProjection(book: Book, cells: CellInputs, basis: ValuationBasis) {
  const policy = policyYears(book, "pricing.cell_years", "Projection by cell", "Projection by cell", cells, basis);
  const inForce = projectCells(policy, cells, basis);
  const years = policyYearTable(
    book,
    "pricing.projection",
    "Projected premiums, claims and loss ratios",
    cells,
    "Total",
  );
  const allCells = (column: Column) => summedOverCells(column, inForce, years);

  const [issueAge, ...otherAges] = new Set(cells.table.rows.map((cell) => cell.issueAge));
  if (!otherAges.length) years.label("age", "Attained age", ({ key }) => (issueAge as number) + key - 1);
  years.column("policies", "Policies at start of year", allCells(inForce.opening), { format: number(1) });
  const premium = years.amount("premium", "Gross premium", allCells(inForce.premium));
  const kinds = inForce.benefits.size > 1 ? [...inForce.benefits.values()] : [];
  const parts = kinds.map((kind) => years.amount(kind.id, kind.label, allCells(kind)));
  const claims = years.amount("claims", "Incurred claims", parts.length ? addedUp(parts) : allCells(inForce.claims));
  const lossRatio = years.ratio("loss_ratio", "Loss ratio", claims, premium);

  if (parts.length) years.panel("With interest");
  const factors = basis.factors(years, ({ key }) => key);
  const toIssue = discountToStart(years, "From year end", factors, "Discount to issue");
  const discount = { format: DISCOUNT, group: "Discount to issue" };
  const premiumDiscount = years.column("premium_discount", "Premium", toIssue.times(factors.premiums), {
    ...discount,
    name: "Discount factor for premiums",
  });
  const claimDiscount = years.column("claim_discount", "Claims", toIssue.times(factors.claims), {
    ...discount,
    name: "Discount factor for claims",
  });
  const value = { group: "Present value" };
  const premiumValue = years.amount("premium_value", "Premium", premium.times(premiumDiscount), {
    ...value,
    name: "Present value of premiums",
  });
  const claimValue = years.amount("claim_value", "Claims", claims.times(claimDiscount), {
    ...value,
    name: "Present value of claims",
  });
  const shortfalls = new Shortfalls();
  const { limit } = shortfalls;
  const cumulative = years.ratio(
    "cumulative_loss_ratio",
    "Cumulative loss ratio",
    sum(claimValue.toDate()),
    sum(premiumValue.toDate()),
    { limit, total: "none" },
  );

  const cellValue = (id: string, label: string, flows: Column, discounts: Column) => {
    const ofCell = cells.table.range(flows, (cell) => yearsOfCover(cell).map((year) => cellYearKey(cell, year)), "");
    const discounted = sumProduct(ofCell, cells.table.range(discounts, yearsOfCover, ""));
    return cells.table.amount(
      id,
      label,
      discounted.worded((name) => `sum over the cell's years of ${name(flows)} × ${name(discounts)}`),
      value,
    );
  };
  const cellPremium = cellValue("premium_value", "Premium", inForce.premium, premiumDiscount);
  const cellClaims = cellValue("claim_value", "Claims", inForce.claims, claimDiscount);
  cells.table.ratio("anticipated_loss_ratio", "Anticipated loss ratio", cellClaims, cellPremium, { limit });

  const figure = (id: string, label: string, column: Column) =>
    book.figure(`pricing.${id}`, label, dollars(), column.total());
  const claimsAtIssue = figure("claim_value", "Present value of claims", claimValue);
  const premiumAtIssue = figure("premium_value", "Present value of premiums", premiumValue);
  const allClaims = figure("total_claims", "Claims, without interest", claims);
  const allPremium = figure("total_premium", "Premiums, without interest", premium);
  const headline = { headline: true };
  const anticipated = book.figure(
    "pricing.anticipated_loss_ratio",
    "Anticipated loss ratio",
    RATIO,
    claimsAtIssue.over(premiumAtIssue),
    { ...headline, limit },
  );
  const undiscounted = book.figure(
    "pricing.undiscounted_loss_ratio",
    "Lifetime loss ratio without interest",
    RATIO,
    allClaims.over(allPremium),
    headline,
  );
  const issued = sumProduct(cells.policies.all(), cells.premium.all()).over(cells.policies.total());
  const averagePremium = book.figure("pricing.average_premium", "Average annual premium at issue", dollars(2), issued);
  const figures = [claimsAtIssue, premiumAtIssue, anticipated, allClaims, allPremium, undiscounted, averagePremium];
  return {
    basis,
    cells,
    inForce,
    years,
    premium,
    claims,
    lossRatio,
    discounts: { premium: premiumDiscount, claims: claimDiscount },
    premiumValue,
    claimValue,
    cumulative,
    anticipated,
    shortfalls,
    averagePremium,
    figures,
  };
}

const yearsOfCover = (cell: Cell): number[] => span(1, cell.term);
