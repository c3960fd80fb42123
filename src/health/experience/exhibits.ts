/** The experience exhibits. */

import { monthsText } from "../../actuarial/periods.js";
import type { Block, Chart, Check, Scalar } from "../../sheet/index.js";
import { ratioChart } from "../ratio-chart.js";
import type { Composite } from "./composite.js";
import type { DrillDown } from "./drill-down.js";
import type { Comparison } from "./expected.js";
import { hasPartYears } from "./part-years.js";
import type { Recent } from "./recent.js";
import type { Expectation } from "./slices.js";
import { balancesOf } from "./sources.js";
import type { ExperienceYears, Study } from "./years.js";

const MOST_GROUPS_PRINTED = 300;
const MOST_GROUPS_CHARTED = 20;

export interface Parts {
  readonly totals: ExperienceYears;
  readonly expectation: Expectation | undefined;
  readonly comparison: Comparison;
  readonly composite: Composite | undefined;
  readonly drillDown: DrillDown | undefined;
  readonly sameBasis: Check | undefined;
  readonly recent: Recent | undefined;
  /** The exhibit that the incurred claims come from. */
  readonly lagStudy: string | undefined;
}

const listing = (figures: readonly (Scalar | undefined)[]): Block[] => {
  const given = figures.filter((figure) => figure !== undefined);
  return given.length ? [{ figures: given }] : [];
};

/** Gives the facts about its periods, which the memorandum states too. */
export function experienceExhibits(study: Study, parts: Parts) {
  const { book, basis, ledger, sources, years } = study;
  const { totals, expectation, comparison, composite, drillDown, recent } = parts;
  const accruals = totals.rollForwards.length
    ? `; balances ${sources.atInterest ? "adjusted for interest" : "as reported"}`
    : "";
  const facts = {
    first: String(years[0]),
    last: String(years.at(-1)),
    partYears: hasPartYears(study) ? monthsText(study.covered) : null,
    lagStudy: parts.lagStudy ?? null,
    recent: recent?.unit ?? null,
    oneYear: years.length === 1,
    policyYears: study.period === "policy-year",
    reserve: sources.reserve ?? null,
    unopened:
      balancesOf(sources).some((name) => !ledger.opens(name)) && !(study.period === "policy-year" && years[0] === 1),
    claimReserve: sources.claims.balances.length > 0,
    multiple: study.reserveInputs.multiple !== undefined,
    claimsFrom: sources.claims.flow,
    atInterest: sources.atInterest,
    expectedFrom: expectation?.from ?? null,
    originalRates: ledger.has("initial_premium"),
    curve: comparison.curve !== undefined,
    otherBasis: parts.sameBasis?.status === "warn",
    credibility: drillDown?.standard !== undefined,
  };
  const exhibit = (id: string, title: string, sheet: string, template: string, blocks: Block[]) =>
    book.exhibit({
      id,
      title,
      sheet,
      basis: ["durations", "periods"].includes(template) ? "Without interest" : `${basis.describe()}${accruals}`,
      wording: { template: `exhibits/experience/${template}`, facts },
      blocks,
    });

  if (totals.rollForwards.length) {
    const tables = totals.rollForwards.map((table) => ({ table }));
    exhibit("experience.accruals", "From cash and balances to earned and incurred", "Accruals", "accruals", tables);
  }
  const chart = yearChart(totals, comparison, sources.reserve !== undefined);
  const { elapsed, multiple } = study.reserveInputs;
  exhibit("experience.years", totals.table.options.title, "Experience", "years", [
    ...listing([...totals.figures, ...comparison.figures, ...ledger.openingInputs, elapsed, multiple]),
    { chart },
    { table: totals.table },
  ]);
  if (recent) {
    const { table, ratio, rolling, unit } = recent;
    exhibit(table.id, table.options.title, `By ${unit}`, "periods", [
      { table },
      { chart: ratioChart(table.id, `Loss ratio by ${unit}`, table.key, [{ column: ratio }, { column: rolling }]) },
    ]);
  }
  if (comparison.durations) {
    exhibit("experience.durations", comparison.durations.options.title, "By duration", "durations", [
      { table: comparison.durations },
    ]);
  }
  if (composite) {
    const future = composite.future ? [{ table: composite.future }] : [];
    exhibit("experience.composite", "Composite loss ratio", "Composite", "composite", [
      ...listing(composite.figures),
      ...future,
    ]);
  }
  for (const { table, ratio } of drillDown?.tables ?? []) {
    const { length } = table.index.specs;
    const charted = table.rows.length === length - 1 && length > 2 && length <= MOST_GROUPS_CHARTED;
    const bars: Chart = {
      id: table.id,
      title: "Loss ratio with interest",
      kind: "bar",
      categories: table.key,
      series: [{ column: ratio }],
    };
    exhibit(table.id, table.options.title, `By ${table.key.label.toLowerCase()}`, "groups", [
      { table, print: length <= MOST_GROUPS_PRINTED },
      ...listing([drillDown?.standard]),
      ...(charted ? [{ chart: bars }] : []),
    ]);
  }
  book.handout.push({ rank: 20, template: "handout/experience", facts, charts: [chart] });
  return { partYears: facts.partYears, lagStudy: facts.lagStudy, recent: facts.recent };
}

function yearChart(
  { table, lossRatio, adjusted, cumulative }: ExperienceYears,
  { toDate }: Comparison,
  reserves: boolean,
): Chart {
  return ratioChart("experience.years", "Actual loss ratio by year", table.key, [
    { column: lossRatio, label: "In the year" },
    ...(reserves ? [{ column: adjusted, label: "In the year, with reserves and interest" }] : []),
    { column: cumulative, label: "Cumulative, with interest" },
    ...(toDate ? [{ column: toDate, label: "Expected cumulative" }] : []),
  ]);
}
