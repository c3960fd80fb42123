/** The experience of each group in each year, on the same formulas as the whole block's. */

import { increaseAtInterest } from "../../actuarial/interest.js";
import { captionOf } from "../../filing/index.js";
import type { Column, Formula } from "../../sheet/index.js";
import type { Projection } from "../pricing/projection.js";
import { accrue, activeLifeReserve } from "./accruals.js";
import type { GroupYear } from "./ledger.js";
import { factorsOf } from "./part-years.js";
import { pricedClasses, projectedRatio } from "./priced-classes.js";
import { accrualsOf } from "./sources.js";
import type { ExperienceYears, Study } from "./years.js";

/** Expected claims are in the data, or are the premium times the projected loss ratio for the duration. */
export type Expectation = { readonly from: "data" } | { readonly from: "pricing"; readonly projection: Projection };

export function durationOf(
  { period }: Pick<Study, "period">,
  { year, values }: Pick<GroupYear, "year" | "values">,
): number {
  return period === "policy-year" ? year : year - Number(values.issue_year) + 1;
}

export type Slices = ReturnType<typeof declareSlices>;

/** A table in the workbook, with a label column for each dimension, to be summed with `sumWhere`. */
export function declareSlices(
  study: Study,
  totals: ExperienceYears,
  name: string,
  by: readonly string[],
  expectation?: Expectation,
) {
  const { book, ledger, sources, period } = study;
  const byDuration = period === "calendar-year" && (expectation?.from === "pricing" || by.includes("issue_year"));
  const priced = expectation?.from === "pricing" ? pricedClasses(study, expectation.projection) : [];
  const dimensions = [...new Set([...by, ...priced, ...(byDuration ? ["issue_year"] : [])])];
  const table = book.table(`experience.slices.${name}`, {
    title: `Experience by ${name} and year`,
    sheet: `By ${name} and year`,
    key: ["group_year", "Group / year"],
    rows: ledger.groupYears(dimensions, study.years),
    detail: true,
  });
  const labels = new Map(
    dimensions.map((each) => [each, table.label(`by_${each}`, captionOf(each), ({ values }) => values[each])]),
  );
  const year = table.label("year", "Year", (row) => row.year);
  const duration = byDuration ? table.label("duration", "Duration", (row) => durationOf(study, row)) : undefined;
  const sums = ledger.byGroup(table, dimensions);
  const [premium, claims] = [accrue(table, sums, "premium", sources), accrue(table, sums, "claims", sources)];

  const at = factorsOf(study, table, (row) => row.year);
  const discount = table.lookup(totals.discount, (row) => row.year);
  const valued = (id: string, label: string, atStart: Formula) =>
    table.amount(id, label, atStart.times(discount), { group: "Present value" });
  const reserve =
    sources.reserve && dimensions.every((each) => ledger.splitsBy(each, ["active_life_reserve"]))
      ? activeLifeReserve(table, sums, study.reserveInputs)
      : undefined;
  const premiumAsPriced = () => (ledger.has("initial_premium") ? sums.of("initial_premium") : premium.reported);
  const expected =
    expectation &&
    table.amount(
      "expected_claims",
      "Expected claims",
      expectation.from === "data"
        ? sums.of("expected_claims")
        : premiumAsPriced().times(
            projectedRatio(study, table, expectation.projection, (row) => durationOf(study, row)),
          ),
    );
  return {
    table,
    labels,
    year,
    duration,
    sums,
    earned: premium.reported,
    incurred: claims.reported,
    expected,
    premiumValue: valued("premium_value", "Premium", premium.valued(at)),
    claimValue: valued("claim_value", "Claims", claims.valued(at)),
    reserveValue:
      reserve && valued("reserve_value", "Reserve increase", increaseAtInterest(reserve.opening, reserve.closing, at)),
    expectedValue: expected && valued("expected_value", "Expected claims", expected.times(at.claims)),
  };
}

/** The pricing gives expected claims only where each record's duration is known. */
export function expectationOf(
  { ledger, period, sources }: Study,
  projection: Projection | undefined,
): Expectation | undefined {
  if (ledger.has("expected_claims")) return { from: "data" };
  const hasDurations = period === "policy-year" || ledger.splitsBy("issue_year", accrualsOf(sources));
  return projection && hasDurations ? { from: "pricing", projection } : undefined;
}

/** A column of the slices summed over the rows that match, worded for a note. */
export function summed(
  column: Column,
  over: string,
  ...conditions: (readonly [Column, Formula | string | number])[]
): Formula {
  const label = column.options.group ? `${column.options.group} of ${column.label}` : column.label;
  return column.sumWhere(...conditions).worded(`${label.toLowerCase()}, summed over ${over} (workbook)`);
}
