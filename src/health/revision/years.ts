/** Past and projected experience by period, without interest, with and without the change. 14VAC5-130-75. */
import {
  type Column,
  type ColumnOptions,
  type Formula,
  one,
  percent,
  unlessUndefined,
  when,
} from "../../sheet/index.js";
import type { Cell } from "./cells.js";
import { type Flow, revisedPremium } from "./flows.js";
import type { Lifetime } from "./lifetime.js";
import type { FutureAmount } from "./schema.js";
import type { Period, PeriodTable } from "./timeline.js";

export type { Lifetime };

export const WITHOUT = "Without the change";
export const WITH = "With the change";

const statusOf = ({ actual, run }: Period) => (actual ? "Actual" : run === "past" ? "Estimated" : "Projected");

/** Down any table of periods. */
export function flowIn({ flows, state }: Lifetime, table: PeriodTable, name: Flow): Formula {
  if (flows.table) flows.column(name);
  const within = (cell: Cell) => state === undefined || cell.classes.state === state;
  const words = flows.table
    ? "the sum over the classes (workbook)"
    : "the experience, then the period's share of its projected year";
  return table.byRow((period) => flows.inPeriod(name, period, within)).worded(words);
}

/**
 * What a test of the change values. In the future, with the shares that `request.retained` leaves,
 *   premium with the change = retained × (premium + change × subject),  claims with the change = retained × claims.
 */
export interface TestedAmounts {
  readonly premium: Column;
  readonly claims: Column;
  readonly subject: Column;
  /** Subject over premium. Nothing where it is always 1. */
  readonly share: Column | undefined;
  amountIn(table: PeriodTable, name: FutureAmount): Formula | undefined;
}

export type Years = ReturnType<typeof declareYears>;

export function declareYears(lifetime: Lifetime) {
  const { address, caption, detail, timeline, flows, request, withChange, restated, state } = lifetime;
  const title = caption("Past and projected experience, without interest");
  const table = timeline.table(`${address}.years`, title, { detail, ...(state && { sheet: `${state} lifetime` }) });
  table.label("status", "Status", statusOf);
  const lengths = table.byRow((period) => timeline.lengthOf(period)).worded("the share of the year, by months");
  if (timeline.hasPartYears) table.column("share_of_year", "Share of year", lengths);
  const flow = (name: Flow) => flowIn(lifetime, table, name);
  const amountIn = (of: PeriodTable, name: FutureAmount) => (flows.has(name) ? flowIn(lifetime, of, name) : undefined);

  const atLevel =
    "premium at original rates × this filing's rate level: the period's average in the past, and the current one in the future";
  const earnedPremium = restated ? flow("earned_premium").worded(atLevel) : flow("earned_premium");
  const premium = table.amount("earned_premium", restated ? "Restated premium" : "Earned premium", earnedPremium, {
    group: WITHOUT,
  });
  const claims = table.amount("incurred_claims", "Incurred claims", flow("incurred_claims"), { group: WITHOUT });
  const lossRatio = table.ratio("loss_ratio", "Loss ratio", claims, premium, { group: WITHOUT });

  const { increase, earnedIn, retained, byClass } = request;
  const group = WITH;
  const mix = byClass && when(premium.equals(0), 1, flow("relative_premium").over(premium));
  const reached = (period: Period) => mix ?? (earnedIn?.(period, {}) as Formula);
  const words = [
    earnedIn && "each step's share times the part of the period that it reaches",
    mix && "the period's change, weighted by its premium in each class, over the average change",
  ];
  const shares = table.byRow((period) =>
    period.run === "past" ? 0 : reached(period).worded(`${words.filter(Boolean).join(", times ")} (workbook)`),
  );
  const earned =
    earnedIn || mix
      ? table.column("share_earned", "Share of change earned", shares, {
          format: percent(1),
          group,
          ...(mix && { printed: false }),
        })
      : undefined;
  // Where the mix of classes drifts, that share passes 100%. The change itself is plainer to a reader.
  if (mix && earned) {
    const change = increase
      .times(earned)
      .worded("each class's change, so far as it has taken effect, weighted by its premium in the period (workbook)");
    table.column("change_earned", "Change earned", change, { format: percent(1), group });
  }

  const changed = (before: Column, after: Formula) => table.byRow(({ run }) => (run === "past" ? before : after));
  const supplied = (name: Flow) => flow(name).worded("the projection with the change");
  const revised = withChange
    ? supplied("premium_after")
    : byClass
      ? flow("premium_after")
      : revisedPremium(premium, request, increase, earned);
  const premiumAfter = table.amount("premium_after", premium.label, changed(premium, revised), { group });
  const keptClaims = withChange ? supplied("claims_after") : retained.claims !== 1 && claims.times(retained.claims);
  const claimsAfter = keptClaims
    ? table.amount("claims_after", "Incurred claims", changed(claims, keptClaims), { group })
    : claims;
  const ratioAfter = table.ratio("loss_ratio_after", "Loss ratio", claimsAfter, premiumAfter, { group });

  const columns = { table, premium, claims, earned, premiumAfter, claimsAfter, amountIn };
  const tested: TestedAmounts = withChange
    ? testedAsSupplied(lifetime, columns)
    : {
        premium,
        claims,
        subject: subjectOf(table, premium.times(earned ?? 1), { printed: false }),
        share: earned,
        amountIn,
      };
  return { ...columns, lossRatio, ratioAfter, tested };
}

function subjectOf(table: PeriodTable, ahead: Formula, options?: ColumnOptions): Column {
  const subject = table.byRow(({ run }) => (run === "past" ? 0 : ahead));
  return table.amount("subject_premium", "Premium that earns the change", subject, options);
}

type Declared = Record<"premium" | "claims" | "premiumAfter" | "claimsAfter", Column> &
  Pick<TestedAmounts, "amountIn"> & { table: PeriodTable; earned: Column | undefined };

/**
 * The filing's own projection with the change, taken apart into the business that stays and the change upon it. The
 * share that stays is that of the premium at original rates where it gives that, and otherwise what the change implies.
 */
function testedAsSupplied(lifetime: Lifetime, years: Declared): TestedAmounts {
  const { table, premium, claims, earned, premiumAfter, claimsAfter, amountIn } = years;
  const { increase } = lifetime.request;
  table.panel("The business that stays");
  const original = lifetime.withChange?.columns.has("initial_premium") ? amountIn(table, "initial_premium") : undefined;
  const staying = original
    ? premium.times(unlessUndefined(flowIn(lifetime, table, "initial_after").over(original), 1))
    : premiumAfter.over(one.plus(increase.times(earned ?? 1)));
  const kept = table.amount(
    "premium_kept",
    "Premium that stays, at current rates",
    table.byRow(({ run }) => (run === "past" ? premium : staying)),
  );
  const subject = subjectOf(
    table,
    when(increase.equals(0), kept.times(earned ?? 1), premiumAfter.minus(kept).over(increase)),
  );
  const share = table.column("subject_share", "Share that earns the change", unlessUndefined(subject.over(kept), 0));
  return {
    premium: kept,
    claims: claimsAfter,
    subject,
    share,
    amountIn: (of, name) =>
      amountIn(of, name)?.times(
        unlessUndefined(name === "exceptional_claims" ? claimsAfter.over(claims) : kept.over(premium), 1),
      ),
  };
}
