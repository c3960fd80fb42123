/**
 * A limited-pay plan restated as lifetime pay. Margus, "The Lowly Loss Ratio", Lines of Business: the reserve of a
 * lifetime-pay policy stays with the claims, and the excess over it is treated as unearned premium.
 */

import { adjustedClaims, type Factors, increaseAtInterest } from "../../actuarial/interest.js";
import { type Column, type Formula, number } from "../../sheet/index.js";
import { fund, type Method, presentValue, type Valuation } from "./valuation.js";
import { summedOverCells, type Years } from "./years.js";

interface AsHeld {
  readonly years: Years;
  readonly premium: Column;
  readonly claims: Column;
  readonly reserve: Column;
  readonly at: Factors;
}

/** `remaining` is what each row's reserve factor is held on. */
export function restateAsLifetimePay(held: AsHeld, valuation: Valuation, method: Method, remaining: Formula): Column {
  const { years, premium, claims, reserve, at } = held;
  const { table, benefits, unitPremium, pattern } = valuation;
  const annuity = presentValue(
    table,
    valuation,
    "lifetime_annuity",
    "Premium annuity, lifetime pay",
    unitPremium.times(pattern),
  );
  const { factor } = fund(valuation, benefits, annuity, method, ["lifetime", "lifetime pay"]);
  const byCell = table.amount("lifetime_reserve", "Lifetime-pay reserve", factor.times(remaining), {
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
  const cost = years.amount(
    "restated_claims",
    "Claims and change",
    adjustedClaims(claims, lifetime.previous(), lifetime, at),
    {
      ...restated,
      name: "Restated claims and reserve change",
    },
  );
  const earned = years.amount(
    "restated_premium",
    "Premium",
    premium.times(at.premiums).minus(increaseAtInterest(excess.previous(), excess, at)),
    {
      ...restated,
      name: "Restated premium",
    },
  );
  return years.ratio("restated_loss_ratio", "Loss ratio", cost, earned, { ...restated, name: "Restated loss ratio" });
}
