/**
 * Future actual to expected, on present values. Florida rule 69O-149.005. Expected claims are premium times the filed
 * durational loss ratios, so they rise with the rates.
 */
import { type Column, type Formula, one, RATIO, undefinedValue } from "../../sheet/index.js";
import { Shortfalls } from "../shortfalls.js";
import type { RatioMeasure } from "./measures.js";
import { TabulatedValuer, type Valuer } from "./valuation.js";
import type { Lifetime, Values, Years } from "./years.js";

export type Expected = NonNullable<ReturnType<typeof declareExpected>>;

export function declareExpected({ study, timeline, future, request }: Lifetime, years: Years, values: Values) {
  const given = future.columns.get("expected_claims");
  if (!given) return undefined;
  const { book } = study;
  const { increase, retained } = request;
  const table = timeline.table("revision.expected", "Future actual to expected", { future: true });
  const valuer = new TabulatedValuer(book, table, values.weights, "revision");
  const expected = table.amount(
    "expected_claims",
    "Expected claims at current rates",
    years.joined(table, () => undefinedValue, given),
  );
  const phased: Column | undefined =
    years.earned && table.amount("phased_claims", "Part that earns the change", expected.times(years.earned));
  const revised = expected.times(retained.premiums).times(one.plus(increase.times(years.earned ?? 1)));
  const after = table.amount("expected_after", "Expected claims with the change", revised);

  const measure = (by: Valuer, claims: Formula): RatioMeasure => {
    const value = (id: string, label: string, amounts: Column) =>
      by.keep(id, label, by.value(amounts, "claims", "future").times(retained.premiums));
    const base = value("expected_claims", "Present value of expected claims, at current rates", expected);
    return {
      claims,
      base,
      perChange: phased ? value("phased_expected_claims", "Expected claims that earn the change", phased) : base,
    };
  };
  const filed = measure(valuer, values.measures.future.claims);
  const afterValue = valuer.column(after, "claims");
  const projected = table.amount("claims_value", "Projected claims", values.claimsAfter, {
    group: afterValue.options.group,
  });
  const shortfalls = new Shortfalls();
  const ratios = table.ratio("actual_to_expected", "Actual to expected", projected, afterValue, {
    limit: shortfalls.limit,
  });
  const label = "Future actual to expected with the change";
  const ratio = book.figure("revision.after.actual_to_expected", label, RATIO, ratios.at("future"), {
    limit: shortfalls.limit,
  });
  return { table, measure, tested: { ratio, measure: filed, required: one, shortfalls } };
}
