/** Actual against expected: Barnhart's cumulative ratio, and claims by year and by duration. */
import { type Column, type Figure, type Formula, keyed, RATIO, span, sum, type Table } from "../../sheet/index.js";
import type { Projection } from "../pricing/projection.js";
import { pricedClasses } from "./priced-classes.js";
import { declareSlices, type Expectation, type Slices, summed } from "./slices.js";
import { accrualsOf } from "./sources.js";
import type { ExperienceYears, Study } from "./years.js";

export interface Comparison {
  readonly figures: readonly Figure[];
  /** Barnhart's curve, where the years are policy years and there is a pricing projection. */
  readonly curve: Column | undefined;
  /** Each year's expected claims, where the data or the durations give them. */
  readonly expected: Column | undefined;
  /** The expected loss ratio to date, from either of those. */
  readonly toDate: Column | undefined;
  readonly durations: Table | undefined;
}

const CUMULATIVE = "Cumulative, with interest";

export function declareComparison(
  study: Study,
  totals: ExperienceYears,
  expectation: Expectation | undefined,
  projection: Projection | undefined,
): Comparison {
  const { book, ledger, period, sources } = study;
  const { table, cumulative, incurred } = totals;
  table.panel("Actual to expected");
  const byDuration = period === "calendar-year" && ledger.splitsBy("issue_year", accrualsOf(sources));
  const byClass = expectation?.from === "pricing" && pricedClasses(study, expectation.projection).length > 0;
  const [name, by, over] = byDuration ? ["issue year", ["issue_year"], "issue years"] : ["priced class", [], "classes"];
  const slices = byDuration || byClass ? declareSlices(study, totals, name, by, expectation) : undefined;
  const durations = slices && byDuration ? durationTable(study, slices) : undefined;

  const claims = slices?.expected
    ? summed(slices.expected, over, [slices.year, table.key])
    : expectation?.from === "data" && totals.sums.of("expected_claims");
  const inYear = { group: "In the year" };
  const expected = claims ? table.amount("expected_claims", "Expected claims", claims, inYear) : undefined;
  if (expected) table.ratio("claims_to_expected", "Actual to expected", incurred, expected, inYear);

  // By class, the expectation follows the mix that was sold, and not the one that was priced.
  const priced = period === "policy-year" && !byClass && projection && pricedCurve(study, totals, projection);
  const ratio = priced || (expected && expectedCurve(totals, expected));
  if (!ratio) return { figures: [], curve: undefined, expected, toDate: undefined, durations };
  const toDate = table.column("expected_cumulative_loss_ratio", "Expected loss ratio", ratio, {
    format: RATIO,
    group: CUMULATIVE,
    name: "Expected cumulative loss ratio",
  });
  const measured = table.ratio("actual_to_expected", "Actual to expected", cumulative, toDate, {
    group: CUMULATIVE,
    total: "none",
    name: "Cumulative actual to expected",
  });
  const figures = [
    book.figure("experience.expected_loss_ratio", "Expected loss ratio to date, with interest", RATIO, toDate.last()),
    book.figure("experience.actual_to_expected", "Actual to expected, to date", RATIO, measured.last(), {
      headline: true,
    }),
  ];
  return { figures, curve: priced ? toDate : undefined, expected, toDate, durations };
}

/** Expected claims over the premium actually earned, both at interest and to date. */
function expectedCurve({ table, at, discount, premiumValue }: ExperienceYears, expected: Column): Formula {
  const valued = expected.times(at.claims).times(discount);
  const value = table.amount("expected_value", "Present value of expected claims", valued);
  return sum(value.toDate()).over(sum(premiumValue.toDate()));
}

/** The projection's cumulative loss ratio over the same years as the experience. */
function pricedCurve({ years }: Study, { table }: ExperienceYears, projection: Projection): Formula {
  const [first = 1, last = 1] = [years[0], projection.years.rows.at(-1)?.key];
  const toDate = (column: Column) =>
    sum(table.range(column, ({ key }) => span(first, Math.min(key, last)), `from year ${first} to date`));
  return first === 1
    ? table.lookup(projection.cumulative, ({ key }) => Math.min(key, last))
    : toDate(projection.claimValue).over(toDate(projection.premiumValue));
}

function durationTable(study: Study, slices: Slices): Table {
  const duration = slices.duration as Column;
  const durations = new Set(slices.table.rows.map(({ key }) => Number(duration.value(key))));
  const table = study.book.table("experience.durations", {
    title: slices.expected ? "Actual to expected by duration" : "Experience by duration",
    key: ["duration", "Duration"],
    rows: keyed([...durations].sort((a, b) => a - b)),
    total: "Total",
  });
  const amount = (column: Column) =>
    table.amount(column.id, column.label, summed(column, "issue years", [duration, table.key]));
  const [earned, incurred] = [amount(slices.earned), amount(slices.incurred)];
  if (!slices.expected) {
    table.ratio("loss_ratio", "Loss ratio", incurred, earned);
    return table;
  }
  const expected = amount(slices.expected);
  table.ratio("loss_ratio", "Actual", incurred, earned, { group: "Loss ratio" });
  table.ratio("expected_loss_ratio", "Expected", expected, earned, { group: "Loss ratio" });
  table.ratio("actual_to_expected", "Actual to expected", incurred, expected);
  return table;
}
