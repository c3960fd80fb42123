/** Paquin's composite loss ratio: the actual past and the expected future, all on the experience's basis. */

import { discountToStart } from "../../actuarial/interest.js";
import { type Column, dollars, FACTOR, type Figure, type Formula, RATIO, span } from "../../sheet/index.js";
import type { Projection } from "../pricing/projection.js";
import { type ExperienceYears, type Study, type YearTable, yearTable } from "./years.js";

export interface Composite {
  /** Nothing once the experience covers the whole projection. */
  readonly future: YearTable | undefined;
  readonly figures: readonly Figure[];
}

export function declareComposite(study: Study, totals: ExperienceYears, projection: Projection): Composite {
  const { book, basis } = study;
  const [latest = 0, end = 0] = [study.years.at(-1), projection.years.rows.at(-1)?.key];
  const composite = (value: Formula) =>
    book.figure("experience.composite_loss_ratio", "Composite loss ratio, past and future", RATIO, value, {
      headline: true,
    });
  if (latest >= end) return { future: undefined, figures: [composite(totals.actual)] };

  // A paid-up year says nothing of the block's size.
  const paying = study.years.findLast((year) => !projection.premium.value(year)?.isZero()) ?? latest;
  const ratio = totals.earned.at(paying).over(projection.premium.at(paying));
  const scale = book.figure("experience.future_scale", `Actual over expected premium in year ${paying}`, FACTOR, ratio);
  const future = yearTable(study, "experience.future", "Expected future", span(latest + 1, end));
  const premium = future.amount("premium", "Premium", projection.premium.times(scale));
  const claims = future.amount("claims", "Claims", projection.claims.times(scale));
  const at = basis.factors(future, ({ key }) => key);
  const toLatest = discountToStart(future, `Discount from year end to the end of year ${latest}`, at);
  const value = { group: `Valued at the end of year ${latest}` };
  const premiumValue = future.amount("premium_value", "Premium", premium.times(at.premiums).times(toLatest), {
    ...value,
    name: "Value of future premiums",
  });
  const claimValue = future.amount("claim_value", "Claims", claims.times(at.claims).times(toLatest), {
    ...value,
    name: "Value of future claims",
  });

  const withPast = (id: string, label: string, past: Figure, coming: Column) =>
    book.figure(`experience.lifetime_${id}`, label, dollars(), past.plus(coming.total().times(totals.endDiscount)));
  const allClaims = withPast("claim_value", "Past and future claims", totals.allClaims, claimValue);
  const allPremium = withPast("premium_value", "Past and future premiums", totals.allPremium, premiumValue);
  return { future, figures: [scale, allClaims, allPremium, composite(allClaims.over(allPremium))] };
}
