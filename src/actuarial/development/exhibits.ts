/** The exhibits of a development: the adjustment with every intermediate triangle, then the chain ladder. */
import { captionOf } from "../../filing/index.js";
import type { Block, Book, Chart, Scalar } from "../../sheet/index.js";
import { dayBefore, yearEndWords } from "../periods.js";
import type { Factors, Ultimates } from "./chain-ladder.js";
import { averageWords } from "./rule.js";
import type { DevelopmentData } from "./section.js";
import type { Shape } from "./shape.js";
import type { Triangle } from "./triangle.js";

const FIRST_CALENDAR_YEAR = 1800;
const MOST_TRENDS_CHARTED = 3;

const isDetail = (block: Block) => "table" in block && block.table.options.detail;
const detailLast = (blocks: readonly Block[]) => [...blocks.filter((b) => !isDetail(b)), ...blocks.filter(isDetail)];

/** Origins that are only numbered have no dates. */
export function valuationWords({ valuedAt }: Shape): string | null {
  return valuedAt > FIRST_CALENDAR_YEAR * 12 ? dayBefore(valuedAt) : null;
}

export function adjustmentWords({ config }: DevelopmentData): string[] {
  const { case_adequacy: adequacy, settlement_rate: settlement } = config.adjust ?? {};
  const curve = settlement?.interpolation?.value ?? "exponential";
  const source = adequacy?.observed_trend ? "each diagonal's own averages" : "the latest diagonal";
  return [
    ...(settlement ? [`settlement rate (${curve} interpolation)`] : []),
    ...(adequacy ? [`case adequacy (from ${source})`] : []),
  ];
}

export function adjustmentExhibit(
  book: Book,
  id: string,
  caption: string,
  data: DevelopmentData,
  figures: readonly Scalar[],
  blocks: readonly Block[],
): void {
  const { case_adequacy: adequacy, settlement_rate: settlement } = data.config.adjust ?? {};
  book.exhibit({
    id: `${id}.adjustment`,
    title: `${caption}: Berquist-Sherman adjustment`,
    sheet: `${captionOf(data.name)} adjusted`,
    basis: `Adjusted for ${adjustmentWords(data).join(" and ")}`,
    wording: {
      template: "exhibits/casualty/adjustment",
      facts: { id, adequacy: !!adequacy, everyDiagonal: !!adequacy?.observed_trend, settlement: !!settlement },
    },
    blocks: [{ figures }, ...detailLast(blocks)],
  });
}

interface Parts {
  readonly id: string;
  readonly caption: string;
  readonly ratios: Triangle;
  readonly factors: Factors;
  readonly ultimates: Ultimates;
  readonly figures: readonly Scalar[];
  readonly blocks: readonly Block[];
}

function basisOf({ config, rule, shape }: DevelopmentData, { factors }: Parts): string {
  const byDefault = rule.stated || rule.average.latest === 1 ? "$&" : "$& (the default)";
  const average = averageWords(rule.average).replace(/\baverage\b/, byDefault);
  const mixed = factors.averaged.length < shape.ages.length - 1 ? ", or the actuary's selection" : "";
  return captionOf(
    [
      factors.averaged.length ? `${average}${mixed}` : "the actuary's selections",
      `tail ${factors.tail.text}${config.tail ? "" : " (the default)"}`,
      ...(config.round ? [`factors rounded to ${config.round.value} places`] : []),
      ...(config.blank_is_zero?.value ? ["blank increments taken as zero"] : []),
      ...yearEndWords(shape.yearEnd),
      ...(valuationWords(shape) ? [`valued at ${valuationWords(shape)}`] : []),
    ].join("; "),
  );
}

export function developmentExhibit(book: Book, data: DevelopmentData, parts: Parts, adjusted: boolean): Chart {
  const { id, caption, ratios, factors, ultimates } = parts;
  const chart: Chart = {
    id: `${id}.ultimates`,
    title: `${caption}: latest and ultimate`,
    kind: "bar",
    categories: ultimates.table.key,
    series: [{ column: ultimates.latest }, { column: ultimates.ultimate }],
  };
  const trends: Chart = {
    id: `${id}.ratio_trend`,
    title: `${caption}: link ratios that trend`,
    kind: "line",
    categories: ratios.table.key,
    series: factors.trending
      .slice(0, MOST_TRENDS_CHARTED)
      .map(({ key, label }) => ({ column: ratios.at(key), label: `${label} months` })),
  };
  book.exhibit({
    id,
    title: `${caption}: development to ultimate`,
    sheet: captionOf(data.name),
    basis: basisOf(data, parts),
    wording: {
      template: "exhibits/casualty/development",
      facts: { id, adjusted, trends: factors.trending.length > 0 },
    },
    blocks: detailLast([
      { figures: [...parts.figures, factors.tail] },
      { chart },
      ...parts.blocks,
      ...(trends.series.length ? [{ chart: trends }] : []),
    ]),
  });
  return chart;
}
