/**
 * A limited-pay plan restated as lifetime pay. Margus, "The Lowly Loss Ratio", Lines of Business: the reserve of a
 * lifetime-pay policy stays with the claims, and the excess over it is treated as unearned premium.
 */

import { type Factors, increaseAtInterest } from "../../actuarial/interest.js";
import { type Column, number } from "../../sheet/index.js";
import { type InForce, summedOverCells, type Years } from "./projection.js";
import { fund, type Method, presentValue, type Valuation } from "./valuation.js";

interface AsHeld {
  readonly years: Years;
  readonly premium: Column;
  readonly claims: Column;
  readonly reserve: Column;
  readonly at: Factors;
}

export function restateAsLifetimePay(held: AsHeld, valuation: Valuation, method: Method, inForce: InForce): Column {
  const { years, premium, claims, reserve, at } = held;
  const { table, benefits, unitPremium } = valuation;
  const annuity = presentValue(table, valuation, "lifetime_annuity", "Premium annuity, lifetime pay", unitPremium);
  const { factor } = fund(valuation, benefits, annuity, method, ["lifetime", "lifetime pay"]);
  const byCell = table.amount("lifetime_reserve", "Lifetime-pay reserve", factor.times(inForce.closing), {
    format: number(2),
  });

  years.panel("Restated as lifetime pay");
  const balance = { group: "Reserve at end of year", total: "none" } as const;
  const lifetime = years.amount("lifetime_reserve", "Lifetime pay", summedOverCells(byCell, valuation, years), balance);
  const excess = years.amount("excess_reserve", "Excess", reserve.minus(lifetime), {
    ...balance,
    name: "Reserve in excess of lifetime pay",
  });

  const restated = { group: "Restated, with interest", total: "none" } as const;
  const increase = (column: Column) => increaseAtInterest(column.previous(), column, at);
  const cost = years.amount("restated_claims", "Claims and change", claims.times(at.claims).plus(increase(lifetime)), {
    ...restated,
    name: "Restated claims and reserve change",
  });
  const earned = years.amount("restated_premium", "Premium", premium.times(at.premiums).minus(increase(excess)), {
    ...restated,
    name: "Restated premium",
  });
  return years.ratio("restated_loss_ratio", "Loss ratio", cost, earned, { ...restated, name: "Restated loss ratio" });
}
