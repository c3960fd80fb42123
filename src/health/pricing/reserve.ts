/** A reserve held on the projected block, and the loss ratios that it gives. Pharr, Tables 2 to 7. */

import { increaseAtInterest } from "../../actuarial/interest.js";
import { captionOf } from "../../filing/index.js";
import { type Book, blank, dollars, type Figure, number, RATIO } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import { type CellInputs, cellYearKey } from "./cells.js";
import { restateAsLifetimePay } from "./limited-pay.js";
import { type Projection, policyYearTable } from "./projection.js";
import { declareValuation, type Method, type Valuation } from "./valuation.js";

export type Reserve = ReturnType<typeof declareReserve>;

export function methodText({ preliminaryYears, floor }: Method, basis: ValuationBasis): string {
  const method = preliminaryYears ? `${preliminaryYears}-year preliminary term` : "Net level";
  return `${method} reserves on the ${basis.set.name} basis${floor ? ", not less than zero" : ""}`;
}

export function declareReserve(
  book: Book,
  name: string,
  basis: ValuationBasis,
  method: Method,
  projection: Projection,
) {
  const [id, caption] = [`pricing.reserves.${name}`, captionOf(name)];
  const { cells, inForce } = projection;
  const { timing } = projection.basis.set;
  const valuation = declareValuation(book, id, caption, cells, basis, method);
  const held = valuation.table.amount(
    "reserve",
    "Reserve on projected policies",
    valuation.factor.times(inForce.closing),
    { format: number(2) },
  );

  const years = policyYearTable(book, id, `Loss ratios with reserves: ${caption}`, cells, "Total");
  const premium = years.amount("premium", "Gross premium", projection.premium);
  const claims = years.amount("claims", "Incurred claims", projection.claims);
  const allCells = held
    .sumWhere([valuation.year, years.key])
    .worded("reserve per policy × policies at end of year, summed over the cells (workbook)");
  const reserve = years.amount("reserve", "Reserve at end of year", allCells, { total: "none" });

  const asReported = { group: "Without interest" };
  const change = years.amount("change", "Reserve change", reserve.minus(reserve.previous()), asReported);
  years.ratio("change_ratio", "Change to premium", change, premium, asReported);
  const lossRatio = years.ratio("loss_ratio", "Loss ratio", claims.plus(change), premium, {
    ...asReported,
    name: "Loss ratio with reserves, without interest",
  });

  // Pharr, Appendix I. Level in every year when experience matches the reserve basis.
  const at = basis.factors(years, ({ key }) => key, timing);
  const withInterest = { group: "With interest", total: "none" } as const;
  const cost = claims.times(at.claims).plus(increaseAtInterest(reserve.previous(), reserve, at));
  const adjustedCost = years.amount("adjusted_claims", "Claims and change", cost, {
    ...withInterest,
    name: "Claims and reserve change, with interest",
  });
  years.amount(
    "interest_adjustment",
    "Interest adjustment",
    adjustedCost.minus(at.discount.times(claims.plus(change))),
    withInterest,
  );
  const adjusted = years.ratio("adjusted_loss_ratio", "Loss ratio", adjustedCost, premium.times(at.premiums), {
    ...withInterest,
    name: "Loss ratio with reserves and interest",
  });

  const limitedPay = cells.table.rows.some(({ premiumYears, term }) => premiumYears < term);
  const asHeld = { years, premium, claims, reserve, at };
  const restated = limitedPay ? restateAsLifetimePay(asHeld, valuation, method, inForce) : undefined;

  const figures = netToGross(book, id, caption, cells, valuation, method);
  const basisLine = `${methodText(method, basis)}. ${basis.describe(timing)}`;
  return {
    id,
    name,
    caption,
    basis,
    basisLine,
    method,
    valuation,
    years,
    reserve,
    lossRatio,
    adjusted,
    restated,
    figures,
  };
}

/** Each cell's net and gross premiums are weighted by its policies times its premium annuity at issue. */
function netToGross(
  book: Book,
  id: string,
  caption: string,
  cells: CellInputs,
  valuation: Valuation,
  method: Method,
): Figure[] {
  const { byCell, netPremium, annuity } = valuation;
  const renewing = byCell.byRow(({ term }) => (term > method.preliminaryYears ? cells.policies : blank));
  const policies = byCell.amount("policies", "Policies issued", renewing);
  const atIssue = byCell.column(
    "annuity",
    "Premium annuity at issue",
    byCell.lookup(annuity, (cell) => cellYearKey(cell, 1), "in policy year 1"),
  );
  const annual = byCell.amount("annual_net_premium", "Annual net premium", policies.times(netPremium));
  const net = byCell.amount("net_value", "Weighted net premium", annual.times(atIssue));
  const gross = byCell.amount("gross_value", "Weighted gross premium", policies.times(cells.premium).times(atIssue));
  if (byCell.rows.some(({ term }) => term <= method.preliminaryYears)) {
    byCell.notes.push(
      "A cell whose cover ends within the preliminary term has no renewal net premium, and is left out.",
    );
  }
  const kind = method.preliminaryYears ? "Renewal net premium" : "Net premium";
  return [
    book.figure(
      `${id}.net_premium`,
      `${kind} per policy (${caption})`,
      dollars(2),
      annual.total().over(policies.total()),
    ),
    book.figure(`${id}.net_to_gross`, `Net to gross premium (${caption})`, RATIO, net.total().over(gross.total())),
  ];
}
