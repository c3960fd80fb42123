/** Schedule H, Parts 2 and 3: reserves and liabilities, and the test of last year's claim reserves. Both are net. */
import { addedUp, type Column } from "../../sheet/index.js";
import type { Amount } from "../forms/columns.js";
import { CLAIM_RESERVES, CONTRACT_RESERVES, PREMIUM_RESERVES } from "../forms/columns.js";
import { type ScheduleForm, SUBTOTAL } from "./schedule-form.js";

export function declareReserves(form: ScheduleForm) {
  const closing = (number: string, id: string, label: string, name: Amount) =>
    form.summed(number, id, label, form.net(name));

  form.section("A. Premium Reserves");
  const premiumParts = [
    closing("A1", "unearned_premium", "Unearned premiums", "unearned_premium_end"),
    closing("A2", "advance_premium", "Advance premiums", "advance_premium_end"),
    closing("A3", "rate_credits", "Reserve for rate credits", "rate_credits_end"),
  ];
  const premium = withIncrease(
    form.line("A4", "premium_reserve_end", "Total premium reserves, current year", addedUp(premiumParts), SUBTOTAL),
    form.summed(
      "A5",
      "premium_reserve_start",
      "Total premium reserves, prior year",
      form.net(...PREMIUM_RESERVES.start),
    ),
    ["A6", "premium_reserve_increase", "Increase in total premium reserves"],
  );

  form.section("B. Contract Reserves");
  const additional = closing("B1", "additional_reserve", "Additional reserves (b)", "additional_reserve_end");
  const contingent = closing(
    "B2",
    "contingent_benefit_reserve",
    "Reserve for future contingent benefits",
    "contingent_benefit_reserve_end",
  );
  const contract = withIncrease(
    form.line(
      "B3",
      "contract_reserve_end",
      "Total contract reserves, current year",
      additional.plus(contingent),
      SUBTOTAL,
    ),
    form.summed(
      "B4",
      "contract_reserve_start",
      "Total contract reserves, prior year",
      form.net(...CONTRACT_RESERVES.start),
    ),
    ["B5", "contract_reserve_increase", "Increase in contract reserves"],
  );
  const basisChange = form.data.given.valuation_basis_change;
  const inOperations =
    basisChange &&
    form.line(
      "(d)",
      "contract_reserve_increase_in_operations",
      "Increase charged to operations",
      contract.increase.minus(
        form.summed("(c)", "valuation_basis_change", "Less change in valuation basis", form.sum("net", basisChange)),
      ),
      SUBTOTAL,
    );

  form.section("C. Claim Reserves and Liabilities");
  const claim = withIncrease(
    form.summed("C1", "claim_reserve_end", "Total current year", form.net(...CLAIM_RESERVES.end)),
    form.summed("C2", "claim_reserve_start", "Total prior year", form.net(...CLAIM_RESERVES.start)),
    ["C3", "claim_reserve_increase", "Increase"],
  );
  const balances = [...premiumParts, premium.start, additional, contingent, contract.start, claim.start];
  return { premium, contract, claim, inOperations, additional, balances };

  function withIncrease(end: Column, start: Column, line: readonly [number: string, id: string, label: string]) {
    return { end, start, increase: form.line(...line, end.minus(start), SUBTOTAL) };
  }
}

export function declareClaimTest(form: ScheduleForm, openingReserve: Column) {
  const [PRIOR, CURRENT] = ["On claims incurred prior to current year", "On claims incurred during current year"];
  const given = (number: string, name: Amount, label: string) => form.summed(number, name, label, form.net(name));

  form.section("1. Claims paid during the year");
  const paidPrior = given("1.1", "paid_prior_years", PRIOR);
  const paidCurrent = given("1.2", "paid_current_year", CURRENT);
  form.section("2. Claim reserves and liabilities, December 31, current year");
  const reservePrior = given("2.1", "claim_reserve_end_prior_years", PRIOR);
  const reserveCurrent = given("2.2", "claim_reserve_end_current_year", CURRENT);
  form.section("3. Test");
  const hindsight = form.summed("3.1", "prior_year_claims", "Lines 1.1 and 2.1", paidPrior.plus(reservePrior));
  const held = form.line(
    "3.2",
    "claim_reserve_start",
    "Claim reserves and liabilities, December 31, prior year",
    openingReserve.worded("Part 2, line C2"),
  );
  const development = form.line("3.3", "prior_year_development", "Line 3.1 minus Line 3.2", hindsight.minus(held), {
    ...SUBTOTAL,
    note: "A positive amount means that last year's reserves fell short, before interest.",
  });
  return { paid: [paidPrior, paidCurrent], balances: [reservePrior, reserveCurrent], development };
}
