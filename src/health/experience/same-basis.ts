/** Barnhart's point: experience must be measured on the basis of the anticipated loss ratio. */

import type { Timing } from "../../actuarial/interest.js";
import { allOf, type Book, type Check, type Formula, span } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { Study } from "./years.js";

function sameTiming(a: Timing, b: Timing): boolean {
  const midYear = a.premiums === "middle" || a.claims === "middle";
  return a.premiums === b.premiums && a.claims === b.claims && (!midYear || a.halfYear === b.halfYear);
}

/** A calendar year mixes policy years, so there every rate of both must be the same one. */
function sameInterest({ basis, period, years }: Study, pricing: ValuationBasis): Formula {
  const distinct = (of: ValuationBasis, among: readonly number[]) => (of.isLevel ? among.slice(0, 1) : among);
  if (period === "policy-year") {
    const compared = basis.isLevel ? distinct(pricing, years) : years;
    return allOf(...compared.map((year) => basis.rateIn(year).equals(pricing.rateIn(year))));
  }
  const priced = distinct(pricing, span(1, pricing.lastInterestYear)).map((year) => pricing.rateIn(year));
  const [first, ...others] = [...distinct(basis, years).map((year) => basis.rateIn(year)), ...priced];
  return allOf(...others.map((rate) => rate.equals(first as Formula)));
}

export function checkSameBasis(book: Book, study: Study, pricing: ValuationBasis): Check {
  const { basis } = study;
  return book.check({
    id: "experience.basis",
    title: "Experience is measured on the pricing's interest and timing",
    holds: sameTiming(basis.set.timing, pricing.set.timing) && sameInterest(study, pricing),
    otherwise: "warn",
    message: (held) =>
      held
        ? "The actual and anticipated loss ratios are on the same interest and timing."
        : `The actual and anticipated loss ratios are on different bases, and do not compare. Experience: ${basis.describe()}. Pricing: ${pricing.describe()}.`,
  });
}
