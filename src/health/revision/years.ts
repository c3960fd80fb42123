/** Past and projected experience, with and without the change and with and without interest. 14VAC5-130-75. */
import { formula } from "../../sheet/formulas/formula.js";
import { blank, type Column, dollars, type Formula, one, percent, RATIO } from "../../sheet/index.js";
import type { ExperienceYears, Study } from "../experience/years.js";
import { Shortfalls } from "../shortfalls.js";
import type { Future } from "./future.js";
import type { Measures } from "./measures.js";
import type { Request } from "./request.js";
import type { Period, PeriodTable, Timeline } from "./timeline.js";
import { declareWeights, type Interest, type Side, TabulatedValuer, type Valuer } from "./valuation.js";

export const WITHOUT = "Without the change";
export const WITH = "With the change";

const VALUE_WITHOUT = "Value without the change";
const VALUE_WITH = "Value with the change";

export interface Lifetime {
  readonly study: Study;
  readonly totals: ExperienceYears;
  readonly timeline: Timeline;
  readonly future: Future;
  readonly request: Request;
}

const statusOf = ({ actual, run }: Period) => (actual ? "Actual" : run === "past" ? "Estimated" : "Projected");

export type Years = ReturnType<typeof declareYears>;

export function declareYears({ totals, timeline, future, request }: Lifetime) {
  const table = timeline.table("revision.years", "Past and projected experience, without interest");
  table.label("status", "Status", statusOf);
  const lengths = table.byRow((period) => timeline.lengthOf(period)).worded("the share of the year, by months");
  const length = timeline.isSplit ? table.column("share_of_year", "Share of year", lengths) : 1;
  /** Down any table of periods: the experience, then each period's share of its projected year. */
  const joined = (of: PeriodTable, actual: (year: number) => Formula, projected: Column | undefined) =>
    of.byRow((period) =>
      period.actual ? actual(period.year) : projected ? of.lookup(projected, ({ year }) => year).times(length) : 0,
    );
  const flow = (id: "earned_premium" | "incurred_claims", label: string, actual: Column) =>
    table.amount(
      id,
      label,
      joined(table, () => actual, future.columns.get(id)),
      { group: WITHOUT },
    );
  const premium = flow("earned_premium", "Earned premium", totals.earned);
  const claims = flow("incurred_claims", "Incurred claims", totals.incurred);
  const lossRatio = table.ratio("loss_ratio", "Loss ratio", claims, premium, { group: WITHOUT });

  const { increase, earnedIn, retained } = request;
  const group = WITH;
  const reached =
    earnedIn &&
    table.byRow((period) =>
      period.run === "past"
        ? 0
        : earnedIn(period).worded("each step's share times the part of the period that it reaches (workbook)"),
    );
  const earned =
    reached && table.column("share_earned", "Share of change earned", reached, { format: percent(1), group });
  const changed = (before: Column, after: Formula) => table.byRow(({ run }) => (run === "past" ? before : after));
  const revised = premium.times(retained.premiums).times(one.plus(increase.times(earned ?? 1)));
  const premiumAfter = table.amount("premium_after", "Earned premium", changed(premium, revised), { group });
  const claimsAfter =
    retained.claims === 1
      ? claims
      : table.amount("claims_after", "Incurred claims", changed(claims, claims.times(retained.claims)), { group });
  const ratioAfter = table.ratio("loss_ratio_after", "Loss ratio", claimsAfter, premiumAfter, { group });
  return { table, joined, premium, claims, lossRatio, earned, premiumAfter, claimsAfter, ratioAfter };
}

/** The amounts that the loss ratios value. `phased` is the premium times the share of the change that it earns. */
export interface Flows {
  readonly premium: Column;
  readonly claims: Column;
  readonly phased: Column | undefined;
}

export function lossRatioMeasures({ premium, claims, phased }: Flows, { retained }: Request, valuer: Valuer) {
  const value = (id: string, label: string, amounts: Column, side: Side, part: "past" | "future") =>
    valuer.keep(id, label, valuer.value(amounts, side, part));
  const pastPremium = value("past_premium", "Accumulated past premium", premium, "premiums", "past");
  const pastClaims = value("past_claims", "Accumulated past claims", claims, "claims", "past");
  const futurePremium = value("future_premium", "Present value of future premium", premium, "premiums", "future");
  const futureClaims = value("future_claims", "Present value of future claims", claims, "claims", "future");

  const afterShock = (id: string, label: string, before: Formula, side: Side) =>
    retained[side] === 1 ? before : valuer.keep(id, label, before.times(retained[side]));
  const base = afterShock("retained_premium", "Future premium retained, at current rates", futurePremium, "premiums");
  const keptClaims = afterShock("retained_claims", "Future claims retained", futureClaims, "claims");
  const perChange = phased
    ? valuer.keep(
        "phased_premium",
        "Future premium that earns the change",
        valuer.value(phased, "premiums", "future").times(retained.premiums),
      )
    : base;
  return {
    future: { claims: keptClaims, base, perChange },
    lifetime: { claims: pastClaims.plus(keptClaims), base: pastPremium.plus(base), perChange },
  } satisfies Measures;
}

export type Values = ReturnType<typeof declareValues>;

export function declareValues({ study, totals, timeline, request }: Lifetime, years: Years) {
  const { book, basis, sources } = study;
  const table = timeline.table("revision.values", "Past and projected experience, with interest");
  const interest: Interest = {
    rate: (of) => basis.rate(of, ({ year }) => year),
    level: basis.isLevel,
    timing: basis.set.timing,
  };
  const weights = declareWeights(table, timeline, interest);
  const valuer = new TabulatedValuer(book, table, weights, "revision");

  /** Where the experience adjusts its balances for interest, the amount whose value is the adjusted one. */
  const adjusted = (amounts: Column, atStart: Column, side: Side): Column => {
    if (!sources.atInterest) return amounts;
    const equivalent = table.byRow(({ actual }) =>
      actual ? atStart.times(weights.fromStart).over(weights[side]) : amounts,
    );
    return table.amount(amounts.id, amounts.label, equivalent, { group: "Balances adjusted for interest" });
  };
  const paid = adjusted(years.premium, totals.premiumAtStart, "premiums");
  const incurred = adjusted(years.claims, totals.claimsAtStart, "claims");
  const before = (amounts: Column, side: Side) => valuer.column(amounts, side, amounts.label, VALUE_WITHOUT);
  const [premium, claims] = [before(paid, "premiums"), before(incurred, "claims")];
  const lossRatio = table.ratio("loss_ratio", "Loss ratio", claims, premium, { group: VALUE_WITHOUT });

  const shortfalls = { future: new Shortfalls(), lifetime: new Shortfalls() };
  const limit = formula((at) => {
    const key = at.table?.index.spec(at.row).key;
    return (key === "future" ? shortfalls.future.limit : key === "total" ? shortfalls.lifetime.limit : blank).term(at);
  });
  const after = (id: string, before: Column, amounts: Column, side: Side) =>
    table.amount(
      id,
      before.label,
      table.byRow(({ run }) => (run === "past" ? before : amounts.times(weights[side]))),
      { group: VALUE_WITH },
    );
  const premiumAfter = after("premium_after_value", premium, years.premiumAfter, "premiums");
  const claimsAfter =
    years.claimsAfter === years.claims ? claims : after("claims_after_value", claims, years.claimsAfter, "claims");
  const ratioAfter = table.ratio("loss_ratio_after", "Loss ratio", claimsAfter, premiumAfter, {
    limit,
    group: VALUE_WITH,
  });
  const phased =
    years.earned &&
    table.amount("phased_premium", "Amount", years.premium.times(years.earned), {
      group: "Premium that earns the change",
    });
  if (phased) valuer.column(phased, "premiums", "Value", phased.options.group);

  const flows: Flows = { premium: paid, claims: incurred, phased };
  const measures = lossRatioMeasures(flows, request, valuer);
  const ratio = (id: string, label: string, value: Formula, shortfall?: Shortfalls) =>
    book.figure(`revision.${id}`, label, RATIO, value, { headline: true, limit: shortfall?.limit });
  book.figure("revision.past_loss_ratio", "Past loss ratio", RATIO, lossRatio.at("past"));
  ratio("before.future_loss_ratio", "Future loss ratio without the change", lossRatio.at("future"), shortfalls.future);
  ratio("before.lifetime_loss_ratio", "Lifetime loss ratio without the change", lossRatio.total(), shortfalls.lifetime);
  book.figure(
    "revision.after.future_premium",
    "Present value of future premium with the change",
    dollars(),
    premiumAfter.at("future"),
  );
  const ratios = {
    future: ratio(
      "after.future_loss_ratio",
      "Future loss ratio with the change",
      ratioAfter.at("future"),
      shortfalls.future,
    ),
    lifetime: ratio(
      "after.lifetime_loss_ratio",
      "Lifetime loss ratio with the change",
      ratioAfter.total(),
      shortfalls.lifetime,
    ),
  };
  return {
    table,
    interest,
    weights,
    flows,
    measures,
    ratios,
    shortfalls,
    limit,
    premium,
    claims,
    premiumAfter,
    claimsAfter,
  };
}
