/** The block's experience by year, under each definition of the loss ratio. Pharr; Margus, equations 8 to 11. */

import { DISCOUNT, discountToStart, type Factors, increaseAtInterest } from "../../actuarial/interest.js";
import { longMonth, monthsIn } from "../../actuarial/periods.js";
import { formula } from "../../sheet/formulas/formula.js";
import { type ColumnOptions, dollars, type Figure, type Formula, RATIO, sum } from "../../sheet/index.js";
import { accrue, activeLifeReserve } from "./accruals.js";
import type { YearTable } from "./ledger.js";
import { coveredIn, factorsOf, hasPartYears, yearRow } from "./part-years.js";
import { perMemberMonth } from "./recent.js";
import { LABELS } from "./sources.js";
import type { Study } from "./study.js";

export type { Study, YearTable };

export function yearTable(study: Study, id: string, title: string, years: readonly number[]): YearTable {
  const key = ["year", study.period === "policy-year" ? "Policy year" : "Calendar year"] as const;
  return study.book.table(id, { title, key, rows: years.map((year) => yearRow(study, year)), total: "Total" });
}

function declareMonths(study: Study, table: YearTable, options?: ColumnOptions): void {
  table.label("months", "Months", ({ key }) => monthsIn(coveredIn(study, key)), options);
}

export type ExperienceYears = ReturnType<typeof declareYears>;

export function declareYears(study: Study) {
  const { book, ledger, sources, years, covered } = study;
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
      valued(factorsOf(study, roll, ({ key }) => key)),
      { total: "none", name: `${title}, valued at the start of the year` },
    );
    return { reported: repeated, valued: () => adjusted };
  };

  table.panel("Without interest");
  const partYears = hasPartYears(study);
  if (partYears) declareMonths(study, table);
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

  if (ledger.has("member_months")) {
    perMemberMonth(
      table,
      table.amount("member_months", LABELS.member_months, sums.of("member_months")),
      earned,
      incurred,
    );
  }

  table.panel("With interest");
  const at = factorsOf(study, table, ({ key }) => key);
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
  const from =
    study.period === "policy-year" ? `year ${years[0]}` : covered.start % 12 ? longMonth(covered.start) : `${years[0]}`;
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

  if (!partYears) declareMonths(study, table, { printed: false });
  const endDiscount = discount
    .last()
    .times(formula(() => at.discount.term({ table, row: table.index.get(years.at(-1) ?? 0) })));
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
