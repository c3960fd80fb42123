/** The exhibits of a rate revision. */

import { timingText } from "../../actuarial/interest.js";
import { type Block, type Book, type Column, type Facts, longDate, RATIO, type Scalar } from "../../sheet/index.js";
import { declareCharts } from "./charts.js";
import type { Expected } from "./expected.js";
import type { declareRestatement, History } from "./history.js";
import type { RateStability } from "./rate-stability.js";
import { declareWindow } from "./window.js";
import { type Lifetime, type Values, WITH, WITHOUT, type Years } from "./years.js";

export interface Parts {
  readonly years: Years;
  readonly values: Values;
  readonly history: History | undefined;
  readonly restatement: ReturnType<typeof declareRestatement> | undefined;
  readonly expected: Expected | undefined;
  readonly stability: RateStability | undefined;
  readonly facts: Facts;
}

function summaryTable(book: Book, { years, values }: Parts) {
  const rows = [
    { key: "past", label: "Past" },
    { key: "future", label: "Future" },
  ];
  const table = book.table("revision.summary", {
    title: "Values and loss ratios with interest, at the effective date",
    key: ["period", "Period"],
    rows,
    total: "Lifetime",
  });
  const side = (
    suffix: string,
    group: string,
    premiums: Column,
    claims: Column,
    plain: Column,
    limit?: Values["limit"],
  ) => {
    const premium = table.amount(`premium${suffix}`, "Premium", premiums, { group });
    const incurred = table.amount(`claims${suffix}`, "Claims", claims, { group });
    table.ratio(`loss_ratio${suffix}`, "Loss ratio", incurred, premium, { group, limit });
    table.column(`undiscounted_loss_ratio${suffix}`, "Ratio without interest", plain, {
      format: RATIO,
      total: "same",
      group,
    });
  };
  side("", WITHOUT, values.premium, values.claims, years.lossRatio);
  side("_after", WITH, values.premiumAfter, values.claimsAfter, years.ratioAfter, values.limit);
  return table;
}

export function revisionExhibits({ study, timeline, future, request }: Lifetime, parts: Parts): void {
  const { book, basis } = study;
  const { years, values, history, restatement, expected, stability, facts } = parts;
  const valued = `valued at ${longDate(timeline.effective)}; no active life reserves`;
  const withInterest = `${basis.describe()}; ${valued}`;
  const withoutInterest = "Without interest; no active life reserves";
  const exhibit = (id: string, title: string, sheet: string, line: string, blocks: Block[]) =>
    book.exhibit({
      id: `revision.${id}`,
      title,
      sheet,
      basis: line,
      wording: { template: `exhibits/revision/${id.replace("_", "-")}`, facts },
      blocks,
    });
  const listing = (scalars: readonly Scalar[]): Block[] => (scalars.length ? [{ figures: scalars }] : []);
  /** Those of the figures that this filing has. */
  const named = (prefix: string, ...ids: string[]) => ids.flatMap((id) => book.figures.get(`${prefix}.${id}`) ?? []);

  const { yearly, cumulative } = declareCharts(timeline, years, values);
  const premiums = [
    ...[book.inputs.get("form.average_annual_premium") ?? []].flat(),
    ...named("revision.after", "average_premium"),
  ];
  exhibit("summary", "The requested rate change", "Revision", withInterest, [
    ...listing([request.increase, ...premiums, ...request.shock]),
    ...(request.phasing ? [{ table: request.phasing.table }] : []),
    { table: summaryTable(book, parts) },
    { table: declareWindow(timeline, years) },
    { chart: yearly },
    { chart: cumulative },
  ]);
  if (history && restatement) {
    exhibit("history", "Rate history, and experience at current rates", "Rate history", withInterest, [
      { table: history.table },
      { table: restatement.table },
      ...listing([...history.figures, restatement.lifetime]),
    ]);
  }
  exhibit(
    "future",
    future.table.options.title,
    "Future",
    `Without the requested change; ${withoutInterest.toLowerCase()}`,
    [...listing(future.scalars), ...(future.rates ? [{ table: future.rates }] : []), { table: future.table }],
  );
  exhibit("years", years.table.options.title, "Lifetime", withoutInterest, [{ table: years.table }]);
  const results = [
    "past_premium",
    "past_claims",
    "past_loss_ratio",
    "future_premium",
    "future_claims",
    "before.future_loss_ratio",
    "before.lifetime_loss_ratio",
  ];
  const changed = [
    "retained_premium",
    "retained_claims",
    "phased_premium",
    "after.future_premium",
    "after.future_loss_ratio",
    "after.lifetime_loss_ratio",
  ];
  exhibit("values", values.table.options.title, "Lifetime with interest", withInterest, [
    ...listing(named("revision", ...results, ...changed, "last_year_share", "effective_point")),
    { table: values.table },
  ]);
  if (expected) {
    const figures = named("revision", "expected_claims", "phased_expected_claims", "after.actual_to_expected");
    exhibit("expected", expected.table.options.title, "Future to expected", withInterest, [
      { table: expected.table },
      ...listing(figures),
    ]);
  }
  if (stability) {
    const line = stability.rate
      ? `Valuation interest at ${stability.rate.text}; ${timingText(basis.set.timing)}; ${valued}`
      : withInterest;
    const figures = [...book.figures.values()].filter(({ address }) => address.startsWith("revision.rate_stability."));
    exhibit("rate_stability", "Rate stability test", "Rate stability", line, [
      { table: stability.test },
      ...listing([...stability.inputs, ...figures]),
      { table: stability.table },
    ]);
  }
  // A chart that is cut off needs more room and words than the handout has.
  const charts = yearly.ceiling ? [cumulative] : [cumulative, yearly];
  book.handout.push({ rank: 50, template: "handout/revision", facts, charts });
}
