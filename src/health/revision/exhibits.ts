/** The exhibits of a rate revision. */

import { timingText } from "../../actuarial/interest.js";
import { type Block, type Column, type Facts, longDate, RATIO, type Scalar, type Table } from "../../sheet/index.js";
import type { ClassRatios } from "./by-class.js";
import { declareCharts } from "./charts.js";
import type { History } from "./history.js";
import type { RateStability } from "./rate-stability.js";
import type { Restatement } from "./restatement.js";
import type { Values } from "./values.js";
import type { View } from "./view.js";
import { declareWindow } from "./window.js";
import { WITH, WITHOUT } from "./years.js";

export interface Parts {
  readonly states: readonly View[];
  readonly byClass: ReadonlyMap<View, readonly ClassRatios[]>;
  readonly byYear: readonly Table[];
  readonly history: History | undefined;
  readonly restatement: Restatement | undefined;
  readonly levels: Table | undefined;
  readonly stability: RateStability | undefined;
  /** The average annual premium, before and after. */
  readonly premiums: readonly Scalar[];
  readonly lastShare: Scalar;
  readonly facts: Facts;
}

const listing = (scalars: readonly Scalar[]): Block[] => (scalars.length ? [{ figures: scalars }] : []);
const tables = (...all: readonly (Table | undefined)[]): Block[] => all.flatMap((table) => (table ? { table } : []));

function summaryTable({ lifetime: { study, address, caption }, years, values }: View) {
  const rows = [
    { key: "past", label: "Past" },
    { key: "future", label: "Future" },
  ];
  const table = study.book.table(`${address}.summary`, {
    title: caption("Values and loss ratios with interest, at the effective date"),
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

export function revisionExhibits(nation: View, parts: Parts): void {
  const { lifetime, years, values, expected } = nation;
  const { study, timeline, future, withChange, request } = lifetime;
  const { book, basis } = study;
  const { history, restatement, levels, stability, facts } = parts;
  const valued = `valued at ${longDate(timeline.effective)}; no active life reserves`;
  const withInterest = `${basis.describe()}; ${valued}`;
  const withoutInterest = "Without interest; no active life reserves";
  const exhibit = (
    name: string,
    title: string,
    sheet: string,
    line: string,
    blocks: Block[],
    id = `revision.${name}`,
  ) =>
    book.exhibit({
      id,
      title,
      sheet,
      basis: line,
      wording: { template: `exhibits/revision/${name.replace("_", "-")}`, facts },
      blocks,
    });

  const { yearly, cumulative } = declareCharts(timeline, years, values);
  exhibit("summary", "The requested rate change", "Revision", withInterest, [
    ...listing([request.increase, ...parts.premiums, ...request.shock]),
    ...tables(request.byClass?.table, request.phasing?.table, summaryTable(nation), declareWindow(lifetime, years)),
    { chart: yearly },
    { chart: cumulative },
  ]);
  const byClass = (view: View) => parts.byClass.get(view)?.map(({ table }) => table) ?? [];
  if (byClass(nation).length)
    exhibit("classes", "Loss ratios by class", "By class", withInterest, tables(...byClass(nation)));
  if (parts.byYear.length)
    exhibit(
      "plans",
      "Past and projected experience by plan",
      "Plans by year",
      withoutInterest,
      tables(...parts.byYear),
    );
  for (const state of parts.states.filter((each) => !each.lifetime.detail)) {
    const { name, address } = state.lifetime;
    const own = [summaryTable(state), ...byClass(state), declareWindow(state.lifetime, state.years), state.years.table];
    const working = [state.values.table, ...(state.expected ? [state.expected.table] : [])];
    const blocks = [...tables(...own), ...working.map((table) => ({ table, print: false }))];
    exhibit("state", `${name}'s own experience and projection`, name, withInterest, blocks, address);
  }
  if (restatement || levels) {
    exhibit("history", "Rate history, and experience at current rates", "Rate history", withInterest, [
      ...tables(history?.table, levels, restatement?.table),
      ...listing(
        restatement ? [restatement.current, restatement.earlier, restatement.cumulative, restatement.lifetime] : [],
      ),
    ]);
  }
  exhibit(
    "future",
    future.table.options.title,
    "Future",
    `Without the requested change; ${withoutInterest.toLowerCase()}`,
    [...listing(future.scalars), ...tables(...future.support, future.table)],
  );
  if (withChange)
    exhibit(
      "with_change",
      withChange.table.options.title,
      "Future with change",
      withoutInterest,
      tables(withChange.table),
    );
  exhibit("years", years.table.options.title, "Lifetime", withoutInterest, tables(years.table));
  exhibit("values", values.table.options.title, "Lifetime with interest", withInterest, [
    ...listing([...values.figures, parts.lastShare, timeline.point]),
    ...tables(values.table),
  ]);
  if (expected) {
    exhibit("expected", expected.table.options.title, "Future to expected", withInterest, [
      ...tables(expected.table),
      ...listing(expected.figures),
    ]);
  }
  if (stability) {
    const line = stability.rate
      ? `Valuation interest at ${stability.rate.text}; ${timingText(basis.set.timing)}; ${valued}`
      : withInterest;
    exhibit("rate_stability", lifetime.caption("Rate stability test"), "Rate stability", line, [
      ...tables(stability.test),
      ...listing([...stability.inputs, ...stability.figures]),
      ...tables(stability.table),
    ]);
  }
  book.handout.push({ rank: 50, template: "handout/revision", facts, charts: [cumulative, yearly] });
}
