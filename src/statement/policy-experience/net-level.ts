/**
 * Odell's proposed Policy Experience Exhibit (his discussion of Pharr, section VI, item 2): claims and the reserve
 * increase on the statement basis, then on the net level basis, an interest adjustment, and the adjusted loss ratio.
 * The adjustment is the amount that turns the net level ratio into
 *   (claims × f + v × closing reserve − opening reserve) / (premium × f).
 */

import type { Carrying, Timing, When } from "../../actuarial/interest.js";
import { adjustedClaims, atPremiumDate, DISCOUNT, discountAt, factorAt } from "../../actuarial/interest.js";
import { type Book, type Column, type Formula, type Input, lift, round, type Scalar } from "../../sheet/index.js";
import { type Detail, formTable } from "../form-lines.js";
import type { DataSheet } from "../forms/data-sheet.js";

export interface NetLevelBasis {
  readonly start: Column;
  readonly end: Column;
  /** They carry a flow or a balance to the date at which premiums are paid. */
  readonly factors: Carrying;
  readonly figures: readonly Scalar[];
}

const FACTORS = {
  claims: ["claim_factor", "Factor for claims"],
  opening: ["opening_factor", "Factor for the opening reserve"],
  closing: ["closing_factor", "Factor for the closing reserve"],
} as const satisfies Record<string, readonly [id: string, label: string]>;

export function netLevelBasis(book: Book, start: Column, end: Column, interest: Input, timing: Timing): NetLevelBasis {
  const figures: Scalar[] = [interest];
  const figure = (id: string, label: string, value: Formula) => {
    const declared = book.figure(`policy_experience.net_level.${id}`, label, DISCOUNT, value);
    figures.push(declared);
    return declared;
  };
  const discount = figure("discount_factor", "Discount factor", discountAt(interest));
  const at = (when: When) => lift(factorAt(when, interest, discount, timing));
  const premiums = figure("premium_factor", "Value of premiums at the start of the year", at(timing.premiums));
  const claims = timing.claims === timing.premiums ? premiums : at(timing.claims);
  const factors = atPremiumDate({ discount, premiums, claims }, (of, factor) =>
    figure(FACTORS[of][0], FACTORS[of][1], factor),
  );
  return { start, end, factors, figures };
}

export function declareNetLevel(book: Book, data: DataSheet, basis: NetLevelBasis, detail: Detail) {
  const id = detail === "forms" ? "policy_experience.net_level" : "policy_experience.net_level_classes";
  const title = `Net level experience by ${detail === "forms" ? "policy form" : "class of policy"}`;
  const { table, amountOf } = formTable(book, id, { title, sheet: "Net level forms" }, data, detail);
  const summed = (name: string, label: string, column: Column, group?: string) =>
    table.amount(name, label, amountOf(column), { note: false, group });

  const earned = summed("premiums_earned", "Premiums earned", data.premiumsEarned);
  const claims = summed("incurred_claims", "Incurred claims", data.incurredClaims);

  let group = "Statement basis";
  const increase = amountOf(data.contractReserveIncrease).worded("the increase in contract reserves");
  const statement = table.amount("statement_basis", "Claims and reserve increase", claims.plus(increase), { group });
  table.ratio("loss_ratio", "Loss ratio", statement, earned, { group });

  const opening = summed("net_level_reserve_start", "Jan. 1", basis.start, "Net level reserves");
  const closing = summed("net_level_reserve_end", "Dec. 31", basis.end, "Net level reserves");
  group = "Net level basis";
  const netLevel = table.amount("net_level_basis", "Claims and reserve increase", claims.plus(closing).minus(opening), {
    group,
  });
  table.ratio("net_level_loss_ratio", "Loss ratio", netLevel, earned, { group });

  const atInterest = adjustedClaims(claims, opening, closing, basis.factors);
  const interest = atInterest.minus(netLevel);
  const adjustment = table.amount(
    "interest_adjustment",
    "Interest adjustment",
    data.whole ? round(interest, 0) : interest,
  );
  table.ratio("adjusted_loss_ratio", "Adjusted loss ratio", netLevel.plus(adjustment), earned);
  return { table, adjustment };
}

export type NetLevel = ReturnType<typeof declareNetLevel>;
