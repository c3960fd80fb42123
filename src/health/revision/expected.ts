/**
 * Future actual to expected, on present values. Expected claims are premium times the filed durational loss ratios.
 *   plain:      projected claims / expected claims at current rates
 *   Florida's:  projected claims with the change / expected claims at the revised rates   (rule 69O-149.005)
 */
import { type Column, type Formula, one, RATIO, when } from "../../sheet/index.js";
import { Shortfalls } from "../shortfalls.js";
import type { Lifetime } from "./lifetime.js";
import type { RatioMeasure } from "./measures.js";
import type { PeriodTable } from "./timeline.js";
import { TabulatedValuer, type Valuer } from "./valuation.js";
import type { Values } from "./values.js";
import { flowIn, type Years } from "./years.js";

export type Expected = NonNullable<ReturnType<typeof declareExpected>>;

/** What a change of 100% would add to the expected claims that stay. Each class's rise with its own premium. */
function subjectOf(lifetime: Lifetime, table: PeriodTable, staying: Column, share: Column | undefined) {
  const { flows, withChange, request } = lifetime;
  const { byClass, increase } = request;
  const together = share && staying.times(share);
  if (withChange && flows.table) {
    const added = flowIn(lifetime, table, "expected_after").minus(staying);
    return when(increase.equals(0), together ?? staying, added.over(increase));
  }
  if (!byClass) return together;
  return flowIn(lifetime, table, "relative_expected").worded(
    "each class's expected claims × its change over the average change × the share of the change earned (workbook)",
  );
}

/** Florida's ratio is printed only where `inFlorida`. */
export function declareExpected(lifetime: Lifetime, years: Years, values: Values, inFlorida: boolean) {
  const { address, caption, detail, state, study, timeline, future, request } = lifetime;
  if (!future.columns.has("expected_claims")) return undefined;
  const { book } = study;
  const { increase, retained } = request;
  const { tested } = years;
  const options = { future: true, detail, ...(state && { sheet: `${state} to expected` }) };
  const table = timeline.table(`${address}.expected`, caption("Future actual to expected"), options);
  const valuer = new TabulatedValuer(book, table, values.weights, address, caption);
  const given = years.amountIn(table, "expected_claims") as Formula;
  const expected = table.amount("expected_claims", "Expected claims at current rates", given);
  const expectedValue = valuer.column(expected, "claims", "Expected claims");
  const claims = table.amount("current_claims_value", "Projected claims", values.claims, {
    group: expectedValue.options.group,
  });
  const plain = table.ratio("claims_to_expected", "Actual to expected", claims, expectedValue);
  const plainRatio = book.figure(
    `${address}.future_actual_to_expected`,
    caption("Future actual to expected"),
    RATIO,
    plain.at("future"),
  );

  table.panel("As Florida defines it");
  const shown = inFlorida ? {} : ({ printed: false } as const);
  const group = "Value at effective date";
  const valued = (amounts: Column) => {
    const column = table.amount(`${amounts.id}_value`, amounts.label, amounts.times(values.weights.claims), {
      group,
      ...shown,
    });
    valuer.adopt(amounts, column);
    return column;
  };
  const staying = lifetime.withChange
    ? table.amount(
        "expected_kept",
        "Expected claims that stay",
        tested.amountIn(table, "expected_claims") as Formula,
        shown,
      )
    : expected;
  const subject = subjectOf(lifetime, table, staying, tested.share);
  const phased = subject && table.amount("phased_claims", "Part that earns the change", subject, shown);
  const revised = staying.plus(increase.times(phased ?? staying)).times(retained.premiums);
  const after = table.amount("expected_after", "Expected claims with the change", revised, shown);
  for (const amounts of [staying, phased]) if (amounts && amounts !== expected) valued(amounts);

  const measure = (by: Valuer, projected: Formula): RatioMeasure => {
    const value = (id: string, label: string, amounts: Column) =>
      by.keep(id, label, by.value(amounts, "claims", "future").times(retained.premiums));
    const base = value("expected_claims", "Present value of expected claims, at current rates", staying);
    return {
      claims: projected,
      base,
      perChange: phased ? value("phased_expected_claims", "Expected claims that earn the change", phased) : base,
    };
  };
  const filed = measure(valuer, values.measures.future.claims);
  const afterValue = valued(after);
  const projected = table.amount("claims_value", "Projected claims", values.claimsAfter, { group, ...shown });
  const shortfalls = new Shortfalls();
  const { limit } = shortfalls;
  const ratios = table.ratio("actual_to_expected", "Florida's actual to expected", projected, afterValue, {
    limit,
    ...shown,
  });
  const label = caption("Florida's actual to expected, with the change");
  const ratio = book.figure(`${address}.after.actual_to_expected`, label, RATIO, ratios.at("future"), { limit });
  return {
    table,
    figures: [plainRatio, ...(inFlorida ? [...valuer.figures, ratio] : [])],
    measure,
    tested: { ratio, measure: filed, required: one, shortfalls },
  };
}
