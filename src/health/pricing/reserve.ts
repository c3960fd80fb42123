/** A reserve held on the projected block, and the loss ratios that it gives. Pharr, Tables 2 to 7. */

import { adjustedClaims } from "../../actuarial/interest.js";
import { captionOf } from "../../filing/index.js";
import { type Book, blank, type Column, dollars, type Figure, type Formula, number, RATIO } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { ProjectionBasis } from "../assumptions/rate-inputs.js";
import type { CellModel } from "./cell-model.js";
import type { Cell } from "./cells.js";
import { alikeIn, type Cohorts, eachCell, overCells, perUnit, yearKey } from "./cohorts.js";
import { restateAsLifetimePay } from "./limited-pay.js";
import type { Projection } from "./projection.js";
import { declareValuation, type Method, type Valuation } from "./valuation.js";
import { policyYearTable } from "./years.js";

export type Reserve = ReturnType<typeof declareReserve>;

export function methodText({ preliminaryYears, floor }: Method, basis: ValuationBasis): string {
  const method = preliminaryYears ? `${preliminaryYears}-year preliminary term` : "Net level";
  return `${method} reserves on the ${basis.set.name} basis${floor ? ", not less than zero" : ""}`;
}

/** Factors per unit depend on neither premium nor volume, so cells that are alike on the reserve's basis share them. */
function valuedTogether({ cells, inForce, volumes }: CellModel, on: ProjectionBasis, byCell: boolean): Cohorts {
  if (byCell || !volumes) return eachCell(cells);
  const projected = (cell: Cell) => inForce.cohorts.of(cell).key;
  return perUnit(cells, alikeIn([...on.rates.values(), cells.schedule], projected));
}

/** The policies or units that the pricing projection leaves at the end of each of the valuation's years. */
function remainingOf({ table, byCohort, cohorts }: Valuation, { cells, inForce, volumes }: CellModel) {
  if (!volumes) return { remaining: inForce.closing, issued: cells.policies };
  const issued =
    cohorts.footing === "unit"
      ? byCohort.amount("units", "Units issued", overCells(byCohort, volumes.units))
      : cells.policies;
  const share = table.lookup(inForce.closing, ({ cohort, year }) => yearKey(inForce.cohorts.of(cohort.cells[0]), year));
  return { remaining: share.times(table.lookup(issued, ({ cohort }) => cohort.key)), issued };
}

export interface Holding {
  readonly name: string;
  readonly on: ProjectionBasis;
  readonly method: Method;
  /** Values each cell by itself, as an analysis of gains needs. */
  readonly byCell: boolean;
}

export function declareReserve(
  book: Book,
  { name, on, method, byCell }: Holding,
  projection: Projection,
  model: CellModel,
) {
  const [id, caption] = [`pricing.reserves.${name}`, captionOf(name)];
  const [{ basis }, { cells }] = [on, model];
  const { timing } = projection.basis.set;
  const valuation = declareValuation(book, { id, caption }, cells, valuedTogether(model, on, byCell), on, method);
  const { remaining, issued } = remainingOf(valuation, model);
  const held = valuation.table.amount("reserve", "Reserve on projected policies", valuation.factor.times(remaining), {
    format: number(2),
  });

  const years = policyYearTable(
    book,
    id,
    `Loss ratios with reserves: ${caption}`,
    projection.years.rows.length,
    "Total",
  );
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
  const cost = adjustedClaims(claims, reserve.previous(), reserve, at);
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
  const restated = limitedPay ? restateAsLifetimePay(asHeld, valuation, method, remaining) : undefined;

  const figures = netToGross(book, { id, caption }, model, valuation, method, issued);
  const basisLine = `${methodText(method, basis)}. ${basis.describe(timing)}`;
  return {
    id,
    name,
    caption,
    on,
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
  { id, caption }: { readonly id: string; readonly caption: string },
  { cells, volumes }: CellModel,
  { byCohort: table, netPremium, annuity, pattern }: Valuation,
  method: Method,
  issued: Column,
): Figure[] {
  const renewing = (value: Formula) => table.byRow(({ term }) => (term > method.preliminaryYears ? value : blank));
  const policies = table.amount(
    "policies",
    "Policies issued",
    renewing(volumes ? overCells(table, volumes.policies) : issued),
  );
  const atIssue = table.column(
    "annuity",
    "Premium annuity at issue",
    table.lookup(annuity, (cohort) => yearKey(cohort, 1), "in policy year 1"),
  );
  const annual = table.amount("annual_net_premium", "Annual net premium", renewing(issued.times(netPremium)));
  const net = table.amount("net_value", "Weighted net premium", annual.times(atIssue));
  // A level fee does not follow a premium that changes, so that annuity cannot value it.
  const fee = pattern === 1 ? cells.fee : undefined;
  const premium = volumes
    ? renewing(overCells(table, fee ? volumes.gross : volumes.premium))
    : policies.times(cells.premium.plus(fee ?? 0));
  const gross = table.amount("gross_value", "Weighted gross premium", premium.times(atIssue));
  const label = `Net to gross premium${fee === cells.fee ? "" : ", before the policy fee"} (${caption})`;
  if (table.rows.some(({ term }) => term <= method.preliminaryYears)) {
    table.notes.push(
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
    book.figure(`${id}.net_to_gross`, label, RATIO, net.total().over(gross.total())),
  ];
}
