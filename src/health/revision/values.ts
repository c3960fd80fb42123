/**
 * The two loss ratios of 14VAC5-130-75, with every amount valued at the effective date:
 *   future   = future claims / future premium
 *   lifetime = (past claims + future claims) / (past premium + future premium)
 */
import { formula } from "../../sheet/formulas/formula.js";
import { blank, type Column, dollars, type Formula, RATIO } from "../../sheet/index.js";
import { Shortfalls } from "../shortfalls.js";
import type { Lifetime } from "./lifetime.js";
import type { Measures } from "./measures.js";
import type { Request } from "./request.js";
import { declareWeights, type Interest, type Side, TabulatedValuer, type Valuer } from "./valuation.js";
import { flowIn, type Years } from "./years.js";

const VALUE_WITHOUT = "Value without the change";
const VALUE_WITH = "Value with the change";

/** The amounts that the loss ratios value. `phased` is the premium times the share of the change that it earns. */
export interface ValuedAmounts {
  readonly premium: Column;
  readonly claims: Column;
  readonly phased: Column | undefined;
  /** What stays after the change, at current rates, where the filing projects that itself. */
  readonly kept: Readonly<Record<Side, Column>> | undefined;
}

export function lossRatioMeasures(
  { premium, claims, phased, kept }: ValuedAmounts,
  { retained }: Request,
  valuer: Valuer,
) {
  const value = (id: string, label: string, amounts: Column, side: Side, part: "past" | "future") =>
    valuer.keep(id, label, valuer.value(amounts, side, part));
  const pastPremium = value("past_premium", "Accumulated past premium", premium, "premiums", "past");
  const pastClaims = value("past_claims", "Accumulated past claims", claims, "claims", "past");
  const futurePremium = value("future_premium", "Present value of future premium", premium, "premiums", "future");
  const futureClaims = value("future_claims", "Present value of future claims", claims, "claims", "future");

  const afterShock = (id: string, label: string, before: Formula, side: Side) => {
    if (kept) return value(id, label, kept[side], side, "future");
    return retained[side] === 1 ? before : valuer.keep(id, label, before.times(retained[side]));
  };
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

/** Whether the experience's balances are adjusted for interest. Restated premium has none. */
export const isAdjusted = ({ study, restated }: Lifetime, side: Side): boolean =>
  study.sources.atInterest && !(restated && side === "premiums");

export type Values = ReturnType<typeof declareValues>;

export function declareValues(lifetime: Lifetime, years: Years) {
  const { address, caption, detail, state, study, timeline, request } = lifetime;
  const { book, basis } = study;
  const table = timeline.table(`${address}.values`, caption("Past and projected experience, with interest"), {
    detail,
    ...(state && { sheet: `${state} with interest` }),
  });
  const interest: Interest = {
    rate: (of) => basis.rate(of, ({ year }) => year),
    level: basis.isLevel,
    timing: basis.set.timing,
  };
  const weights = declareWeights(table, timeline, interest);
  const valuer = new TabulatedValuer(book, table, weights, address, caption);

  /** Where the experience adjusts its balances for interest, the amount whose value is the adjusted one. */
  const adjusted = (amounts: Column, side: Side): Column => {
    if (!isAdjusted(lifetime, side)) return amounts;
    const atStart = flowIn(lifetime, table, side === "premiums" ? "premium_at_start" : "claims_at_start");
    const equivalent = table.byRow(({ actual }) =>
      actual ? atStart.times(weights.fromStart).over(weights[side]) : amounts,
    );
    return table.amount(amounts.id, amounts.label, equivalent, { group: "Balances adjusted for interest" });
  };
  const paid = adjusted(years.premium, "premiums");
  const incurred = adjusted(years.claims, "claims");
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
    years.tested.share &&
    table.amount("phased_premium", "Amount", years.tested.premium.times(years.tested.share), {
      group: "Premium that earns the change",
    });
  if (phased) valuer.column(phased, "premiums", "Value", phased.options.group);

  const kept = lifetime.withChange && { premiums: years.tested.premium, claims: years.tested.claims };
  if (kept) {
    valuer.column(kept.premiums, "premiums", "Premium at current rates", "Value of the business that stays");
    valuer.adopt(kept.claims, claimsAfter);
  }
  const flows: ValuedAmounts = { premium: paid, claims: incurred, phased, kept };
  const measures = lossRatioMeasures(flows, request, valuer);
  const ratio = (id: string, label: string, value: Formula, shortfall?: Shortfalls) =>
    book.figure(`${address}.${id}`, caption(label), RATIO, value, { headline: !detail, limit: shortfall?.limit });
  const pastRatio = book.figure(`${address}.past_loss_ratio`, caption("Past loss ratio"), RATIO, lossRatio.at("past"));
  const without = {
    future: ratio(
      "before.future_loss_ratio",
      "Future loss ratio without the change",
      lossRatio.at("future"),
      shortfalls.future,
    ),
    lifetime: ratio(
      "before.lifetime_loss_ratio",
      "Lifetime loss ratio without the change",
      lossRatio.total(),
      shortfalls.lifetime,
    ),
  };
  const futurePremium = book.figure(
    `${address}.after.future_premium`,
    caption("Present value of future premium with the change"),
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
    without,
    pastRatio,
    figures: [
      ...valuer.figures,
      futurePremium,
      pastRatio,
      without.future,
      without.lifetime,
      ratios.future,
      ratios.lifetime,
    ],
    shortfalls,
    limit,
    premium,
    claims,
    premiumAfter,
    claimsAfter,
  };
}
