/** The projection's totals: each year's loss ratio and present values, and the figures for the whole term. */
import { type Book, type Column, dollars, RATIO, span, sum } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import { Shortfalls } from "../shortfalls.js";
import { captioned, YEAR_CAPTIONS } from "./captions.js";
import { discountsOf, type Projection, presentValuesOf } from "./projection.js";
import { policyYearTable, type Years } from "./years.js";

export type Totals = Omit<Projection, "inForce" | "averagePremium" | "classes" | "ratiosBy">;

export function projectionTable(book: Book, last: number): Years {
  return policyYearTable(book, "pricing.projection", "Projected premiums, claims and loss ratios", last, "Total");
}

/** `wide` prints the columns with interest as a part of their own. */
export function declareTotals(
  book: Book,
  basis: ValuationBasis,
  { years, premium, claims, wide }: Pick<Totals, "years" | "premium" | "claims"> & { readonly wide?: boolean },
): Totals {
  const column = captioned(years, YEAR_CAPTIONS);
  const lossRatio = column("loss_ratio", claims.over(premium));
  if (wide) years.panel("With interest");
  const discounts = discountsOf(
    column,
    basis.factors(years, ({ key }) => key),
  );
  const shortfalls = new Shortfalls();
  const values = presentValuesOf(column, { premium, claims }, discounts, shortfalls.limit);

  const total = (id: string, label: string, of: Column) => book.figure(`pricing.${id}`, label, dollars(), of.total());
  const claimsAtIssue = total("claim_value", "Present value of claims", values.claimValue);
  const premiumAtIssue = total("premium_value", "Present value of premiums", values.premiumValue);
  const allClaims = total("total_claims", "Claims, without interest", claims);
  const allPremium = total("total_premium", "Premiums, without interest", premium);
  const anticipated = book.figure(
    "pricing.anticipated_loss_ratio",
    "Anticipated loss ratio",
    RATIO,
    claimsAtIssue.over(premiumAtIssue),
    { headline: true, limit: shortfalls.limit },
  );
  const undiscounted = book.figure(
    "pricing.undiscounted_loss_ratio",
    "Lifetime loss ratio without interest",
    RATIO,
    allClaims.over(allPremium),
    { headline: true },
  );
  const figures = [claimsAtIssue, premiumAtIssue, anticipated, allClaims, allPremium, undiscounted];
  return { basis, years, premium, claims, lossRatio, discounts, ...values, anticipated, shortfalls, figures };
}

const SINGLE_YEARS = 10;
const GROUPS_FROM = [11, 16, 21, 31];

/** The first years one by one, and the tail in groups. */
export function declareDurations(book: Book, { years, premium, claims, cumulative }: Totals) {
  const last = years.rows.length;
  const starts = [...span(1, SINGLE_YEARS), ...GROUPS_FROM].filter((year) => year <= last);
  const rows = starts.map((from, i) => {
    const to = (starts[i + 1] ?? last + 1) - 1;
    return { key: from === to ? from : `${from}-${to}`, years: span(from, to), to };
  });
  const key = ["years", "Policy years"] as const;
  const table = book.table("pricing.durations", { title: "Loss ratios by duration", key, rows, total: "Lifetime" });
  const added = (of: Column) =>
    table.amount(of.id, of.label, sum(table.range(of, (row) => row.years, "for these years")));
  const [earned, incurred] = [added(premium), added(claims)];
  table.ratio("loss_ratio", "Loss ratio", incurred, earned);
  const toDate = table.lookup(cumulative, ({ to }) => to, "at the last of these years");
  table.column("cumulative_loss_ratio", "Cumulative, with interest", toDate, {
    format: RATIO,
    limit: cumulative.options.limit,
    total: cumulative.last(),
  });
  return table;
}
