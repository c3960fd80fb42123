/** The block's experience by year, under each definition of the loss ratio. Pharr; Margus, equations 8 to 11. */

import { DISCOUNT, discountToStart, type Factors, increaseAtInterest } from "../../actuarial/interest.js";
import {
  type Book,
  type Column,
  dollars,
  type Figure,
  type Formula,
  keyed,
  RATIO,
  sum,
  type Table,
} from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import { accrue, activeLifeReserve, type ReserveInputs } from "./accruals.js";
import type { Ledger } from "./ledger.js";
import type { Sources } from "./sources.js";

export interface Study {
  readonly book: Book;
  readonly basis: ValuationBasis;
  readonly ledger: Ledger;
  readonly sources: Sources;
  readonly reserveInputs: ReserveInputs;
  readonly period: "policy-year" | "calendar-year";
  readonly years: readonly number[];
}

export type YearTable = Table<{ readonly key: number }>;

export function yearTable({ book, period }: Study, id: string, title: string, years: readonly number[]): YearTable {
  const key = ["year", period === "policy-year" ? "Policy year" : "Calendar year"] as const;
  return book.table(id, { title, key, rows: keyed(years), total: "Total" });
}

export type ExperienceYears = ReturnType<typeof declareYears>;

export function declareYears(study: Study) {
  const { book, basis, ledger, sources, years } = study;
  const table = yearTable(study, "experience.years", "Actual loss ratios", years);
  const sums = ledger.byYear(table);
  const rollForwards: YearTable[] = [];

  /** An amount that comes from cash has a table of its own for the roll-forward. */
  const side = (name: "premium" | "claims", title: string) => {
    if (!sources[name].balances.length) return accrue(table, sums, name, sources);
    const roll = yearTable(study, `experience.${name}`, title, years);
    rollForwards.push(roll);
    const { reported, valued } = accrue(roll, ledger.byYear(roll), name, sources);
    const repeated = table.amount(reported.id, reported.label, reported);
    if (!sources.atInterest)
      return {
        reported: repeated,
        valued: (at: Factors) => repeated.times(name === "premium" ? at.premiums : at.claims),
      };
    const adjusted = roll.amount(
      "at_interest",
      "Valued at start of year",
      valued(basis.factors(roll, ({ key }) => key)),
      { total: "none", name: `${title}, valued at the start of the year` },
    );
    return { reported: repeated, valued: () => adjusted };
  };

  table.panel("Without interest");
  const premium = side("premium", "Earned premium");
  const claims = side("claims", "Incurred claims");
  const [earned, incurred] = [premium.reported, claims.reported];
  const lossRatio = table.ratio("loss_ratio", "Loss ratio", incurred, earned);
  const reserve = sources.reserve && activeLifeReserve(table, sums, study.reserveInputs);
  if (reserve) {
    const change = table.amount("reserve_change", "Reserve change", reserve.closing.minus(reserve.opening));
    const group = "Loss ratio with the change";
    table.ratio("loss_ratio_with_reserves", "Added to claims", incurred.plus(change), earned, {
      group,
      name: "Loss ratio, reserve change added to claims",
    });
    table.ratio("loss_ratio_reserves_in_premium", "Taken off premium", incurred, earned.minus(change), {
      group,
      name: "Loss ratio, reserve change taken off premium",
    });
  }

  table.panel("With interest");
  const at = basis.factors(table, ({ key }) => key);
  const inYear = { group: "Valued at start of year", total: "none" } as const;
  const premiumAtStart = table.amount("premium_at_start", "Premium", premium.valued(at), {
    ...inYear,
    name: "Premium valued at the start of its year",
  });
  const claimsAtStart = table.amount("claims_at_start", "Claims", claims.valued(at), {
    ...inYear,
    name: "Claims valued at the start of their year",
  });
  const increase =
    reserve &&
    table.amount(
      "reserve_increase",
      "Reserve increase",
      increaseAtInterest(reserve.opening, reserve.closing, at),
      inYear,
    );
  const adjusted = table.ratio(
    "adjusted_loss_ratio",
    "Adjusted loss ratio",
    claimsAtStart.plus(increase ?? 0),
    premiumAtStart,
  );
  const from = study.period === "policy-year" ? `year ${years[0]}` : `${years[0]}`;
  const group = `Discount to ${from}`;
  const toStart = discountToStart(table, "From year end", at, group);
  const discount = table.column("opening_discount", "From year start", toStart, {
    format: DISCOUNT,
    group,
    name: "Discount factor from the start of the year",
  });
  const premiumValue = table.amount("premium_value", "Premium", premiumAtStart.times(discount), {
    group: "Present value",
    name: "Present value of premiums",
  });
  const claimValue = table.amount("claim_value", "Claims", claimsAtStart.times(discount), {
    group: "Present value",
    name: "Present value of claims",
  });
  const cumulative = table.ratio(
    "cumulative_loss_ratio",
    "Cumulative loss ratio",
    sum(claimValue.toDate()),
    sum(premiumValue.toDate()),
    { total: "none" },
  );

  const endDiscount = (table.columns.find(({ id }) => id === "discount") as Column).last();
  const figure = (id: string, label: string, value: Formula) =>
    book.figure(`experience.${id}`, label, dollars(), value);
  const ratio = (id: string, label: string, value: Formula) =>
    book.figure(`experience.${id}`, label, RATIO, value, { headline: true });
  const allClaims = figure("claim_value", `Claims, valued at the start of ${from}`, claimValue.total());
  const allPremium = figure("premium_value", `Premiums, valued at the start of ${from}`, premiumValue.total());
  const actual = ratio("actual_loss_ratio", "Actual loss ratio, with interest", allClaims.over(allPremium));
  const figures: Figure[] = [allClaims, allPremium, actual];
  if (reserve) {
    // Margus, equation 11: only the reserves at the two ends matter.
    const ends = figure(
      "reserve_value",
      "Last reserve, discounted, less the first",
      endDiscount.times(reserve.closing.last()).minus(reserve.beforeFirst),
    );
    figures.push(
      ends,
      ratio(
        "adjusted_loss_ratio",
        "Actual loss ratio, with interest and reserves",
        allClaims.plus(ends).over(allPremium),
      ),
    );
  }
  figures.push(
    ratio("undiscounted_loss_ratio", "Actual loss ratio, without interest", incurred.total().over(earned.total())),
  );
  const columns = {
    earned,
    incurred,
    lossRatio,
    premiumAtStart,
    claimsAtStart,
    adjusted,
    discount,
    premiumValue,
    claimValue,
    cumulative,
  };
  return { table, sums, at, rollForwards, ...columns, endDiscount, allClaims, allPremium, actual, figures };
}

/** With no reserves these repeat other results. They keep their names for programs, after the columns that print. */
export function declareWithNoReserves({ book }: Study, { table, lossRatio, actual }: ExperienceYears): void {
  const unprinted = { format: RATIO, total: "same", printed: false } as const;
  table.panel("With no active life reserves");
  table.column("loss_ratio_with_reserves", "Reserve change added to claims", lossRatio, unprinted);
  table.column("loss_ratio_reserves_in_premium", "Reserve change taken off premium", lossRatio, unprinted);
  book.figure("experience.adjusted_loss_ratio", "Actual loss ratio, with interest and no reserves", RATIO, actual);
}
