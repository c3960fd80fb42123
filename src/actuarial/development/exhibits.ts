/** The exhibits of a development: the adjustment with every intermediate triangle, then the way to the ultimates. */
import { stateName } from "../../data/values/state.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { captionOf, Given } from "../../filing/index.js";
import type { Block, Chart, Facts, Scalar, Table } from "../../sheet/index.js";
import { yearEndWords } from "../periods.js";
import { isLagStudy, originWords, periodWord, valuationWords } from "./data/shape.js";
import { METHOD_NAMES } from "./methods.js";
import type { Estimate, Ladder } from "./projection.js";
import { averageWords } from "./rule.js";
import { estimatorsOf, soleMethod } from "./selection.js";
import type { DevelopmentData, Study } from "./study.js";
import { termsOf, type Ultimates } from "./ultimates.js";

export { valuationWords } from "./data/shape.js";

const MOST_TRENDS_CHARTED = 3;
const MOST_STATES_NAMED = 6;

const isDetail = (block: Block) => "table" in block && block.table.options.detail;
const detailLast = (blocks: readonly Block[]) => [...blocks.filter((b) => !isDetail(b)), ...blocks.filter(isDetail)];
const isUnprinted = (block: Block) => "table" in block && block.print === false;
export const printedFirst = (blocks: readonly Block[]) => blocks.toSorted((a, b) => +isUnprinted(a) - +isUnprinted(b));
const unprinted = (block: Block): Block => ({ ...block, print: false });

export function adjustmentWords({ config }: Study): string[] {
  const { case_adequacy: adequacy, settlement_rate: settlement } = config.adjust ?? {};
  const curve = settlement?.interpolation?.value ?? "exponential";
  const source = adequacy?.observed_trend ? "each diagonal's own averages" : "the latest diagonal";
  const through = adequacy?.last_age ? `, through ${adequacy.last_age.value} months` : "";
  return [
    ...(settlement ? [`settlement rate (${curve} interpolation)`] : []),
    ...(adequacy ? [`case adequacy (from ${source}${through})`] : []),
  ];
}

/** How the ultimates are reached, to follow "by": `the Cape Cod method`. */
export function methodWords(study: Study): string {
  const method = soleMethod(study);
  if (method === "chain-ladder") return "the chain ladder";
  if (method === "expected") return "the expected loss method";
  return method
    ? `the ${METHOD_NAMES[method]} method`
    : `a selection among methods for each ${originWords(study.shape)}`;
}

export function adjustmentExhibit(
  { study, triangles }: Ladder,
  caption: string,
  sheet: string,
  { figures, blocks }: { figures: readonly Scalar[]; blocks: readonly Block[] },
): void {
  const { book, id } = triangles;
  const { case_adequacy: adequacy, settlement_rate: settlement } = study.config.adjust ?? {};
  book.exhibit({
    id: `${id}.adjustment`,
    title: `${caption}: Berquist-Sherman adjustment`,
    sheet: `${sheet} adjusted`,
    basis: `Adjusted for ${adjustmentWords(study).join(" and ")}`,
    wording: {
      template: "exhibits/casualty/adjustment",
      facts: {
        id,
        adequacy: !!adequacy,
        everyDiagonal: !!adequacy?.observed_trend,
        settlement: !!settlement,
        origin: originWords(study.shape),
      },
    },
    blocks: [{ figures }, ...detailLast(blocks)],
  });
}

interface Contents {
  readonly ladder: Ladder;
  readonly caption: string;
  readonly sheet: string;
  readonly ultimates: Ultimates;
  readonly totals: readonly Scalar[];
  readonly blocks: readonly Block[];
  readonly errors: { readonly figures: readonly Scalar[] } | undefined;
  /** Nothing for a whole that is the sum of its classes. */
  readonly estimate: Estimate | undefined;
  /** The rest is for the whole only. */
  readonly data?: DevelopmentData;
  /** The whole has states that the documents are not for, so only the classes that they are for are printed. */
  readonly narrowed?: boolean;
  readonly hindsight?: Table | undefined;
  /** The tables of the classes that have no exhibit of their own. */
  readonly others?: readonly Block[];
}

function scopeWords({ classes, states, config }: DevelopmentData): string[] {
  const names = states.length > MOST_STATES_NAMED ? `${states.length} states` : listed(states.map(stateName));
  const factors =
    config.class_factors?.value === "combined" ? "with the factors of all combined" : "each on its own triangle";
  return [
    ...(classes.length ? [`by ${listed(classes).replaceAll("_", " ")}, ${factors}`] : []),
    ...(states.length && !classes.includes("state")
      ? [states.length > 1 ? `${names} combined` : `data for ${names}`]
      : []),
  ];
}

function tailWords({ study: { config }, factors }: Ladder): string {
  const curve = config.tail && !(config.tail instanceof Given) ? config.tail.curve.value : undefined;
  const source = curve === "bondy" ? " (the last factor repeated)" : curve ? ` (${curve.replace("-", " ")} curve)` : "";
  return `tail ${factors.tail.factor.text}${source}`;
}

/** Whether the factors of this exhibit's triangle give its ultimates, as they do not where each class has its own. */
const governs = ({ estimate, ladder }: Contents) =>
  Boolean(estimate) || ladder.study.config.class_factors?.value === "combined";

function basisOf(contents: Contents): string {
  const { ladder, data } = contents;
  const { study, factors } = ladder;
  const { config, rule, shape } = study;
  const mixed = factors.averaged.length < shape.ages.length - 1 ? ", or the actuary's selection" : "";
  const alike = (key: "select" | "tail") => data?.parts.every((part) => part.config[key] === config[key]) ?? true;
  return captionOf(
    [
      ...(data ? scopeWords(data) : []),
      ...(alike("select")
        ? [factors.averaged.length ? `${averageWords(rule.average)}${mixed}` : "the actuary's selections"]
        : []),
      ...(governs(contents) || (alike("tail") && (!config.tail || config.tail instanceof Given))
        ? [tailWords(ladder)]
        : []),
      ...(config.round ? [`factors rounded to ${config.round.value} places`] : []),
      ...(config.blank_is_zero?.value ? ["blank increments taken as zero"] : []),
      ...yearEndWords(shape.yearEnd),
      ...(valuationWords(shape)
        ? [`${isLagStudy(shape) ? "paid through" : "valued at"} ${valuationWords(shape)}`]
        : []),
    ].join("; "),
  );
}

function factsOf({ ladder, estimate, data, hindsight, errors, narrowed = false }: Contents): Facts {
  const { study, triangles, adjusted, factors } = ladder;
  const { shape, config } = study;
  const flagged = (flag: "mature" | "inBase", is: number) =>
    shape.origins.filter(({ key }) => estimate?.recent?.[flag].value(key)?.eq(is)).map(({ key }) => String(key));
  const [recent, base] = [flagged("mature", 0), flagged("inBase", 1)];
  return {
    id: triangles.id,
    narrowed,
    combined: Boolean(data?.classes.length) && config.class_factors?.value === "combined",
    adjusted: Boolean(adjusted),
    trends: factors.trending.length > 0,
    origin: originWords(shape),
    period: periodWord(shape),
    method: soleMethod(study) === "chain-ladder" ? null : methodWords(study),
    classes: data?.classes.length ? listed(data.classes).replaceAll("_", " ") : null,
    immature: config.immature
      ? {
          path: `development.${study.name}.immature`,
          first: recent[0] ?? null,
          last: recent.length > 1 ? (recent.at(-1) as string) : null,
          baseFirst: base[0] ?? null,
          baseLast: base.at(-1) ?? null,
        }
      : null,
    hindsight: Boolean(hindsight),
    errors: Boolean(errors),
  };
}

function chartOf({ ladder, caption, ultimates }: Contents): Chart {
  const { shape, id } = ladder.triangles;
  const { table, latest, ultimate, perExposure } = ultimates;
  const terms = termsOf({ shape });
  const common = { id: `${id}.ultimates`, categories: table.key };
  if (perExposure && isLagStudy(shape)) {
    return {
      ...common,
      title: `${caption}: incurred claims per unit of exposure`,
      kind: "line",
      series: [{ column: perExposure }],
    };
  }
  const kind = shape.origins.length > 18 ? "line" : "bar";
  return {
    ...common,
    title: `${caption}: ${terms.latest} and ${terms.ultimate}`,
    kind,
    series: [{ column: latest }, { column: ultimate }],
  };
}

/** In a lag study the triangles stay in the workbook. Where there are classes, their totals come first. */
function arranged(contents: Contents): Block[] {
  const { ladder, blocks, data } = contents;
  const { study, triangles } = ladder;
  const named =
    (...names: string[]) =>
    (block: Block) =>
      "table" in block && names.includes(triangles.nameOf(block.table)?.replace(/^by\..*/, "by") ?? "");
  const lags = isLagStudy(study.shape);
  const chosen = study.config.method ? ["methods", "selection"] : [];
  const capeCod = estimatorsOf(study).some(({ from, method }) => !from && method === "cape-cod") ? ["cape_cod"] : [];
  const leading = lags
    ? [
        "by",
        "classes",
        "hindsight",
        "ultimates",
        governs(contents) ? "factors" : "class_factors",
        ...capeCod,
        ...chosen,
        "tail_fit",
        "errors",
      ]
    : data?.parts.length
      ? ["by", "classes", "class_ultimates", "ultimates", ...(governs(contents) ? [] : ["class_factors"]), "methods"]
      : [];
  const ofAllStates = (block: Block) => contents.narrowed && named("by", "classes", "ultimates", "methods")(block);
  const first = leading.flatMap((name) => blocks.filter(named(name))).filter((block) => !ofAllStates(block));
  const rest = blocks.filter((block) => !first.includes(block));
  const isWorking = (block: Block) =>
    lags ||
    ofAllStates(block) ||
    named("class_factors", "combined")(block) ||
    (!governs(contents) && !named("hindsight", "errors")(block));
  const all = [
    ...first,
    ...rest.map((block) => (isWorking(block) ? unprinted(block) : block)),
    ...(contents.others ?? []),
  ];
  return contents.narrowed ? printedFirst(all) : all;
}

export function developmentExhibit(contents: Contents): Chart {
  const { ladder, caption, estimate, errors } = contents;
  const { study, triangles, factors, history } = ladder;
  const { book, id } = triangles;
  const lags = isLagStudy(study.shape);
  const chart = chartOf(contents);
  const trends: Chart = {
    id: `${id}.ratio_trend`,
    title: `${caption}: link ratios that trend`,
    kind: "line",
    categories: history.ratios.table.key,
    series: factors.trending
      .slice(0, MOST_TRENDS_CHARTED)
      .map(({ key, label }) => ({ column: history.ratios.at(key), label: `${label} months` })),
  };
  const ofMethods = !lags || study.config.method ? (estimate?.projection.methods?.figures ?? []) : [];
  const figures = [
    ...contents.totals,
    ...(governs(contents) ? factors.figures : []),
    ...ofMethods,
    ...(estimate?.figures ?? []),
    ...(errors?.figures ?? []),
  ];
  book.exhibit({
    id,
    title: `${caption}: ${lags ? "claim lags and unpaid claims" : "development to ultimate"}`,
    sheet: contents.sheet,
    basis: basisOf(contents),
    wording: { template: lags ? "exhibits/claim-lags" : "exhibits/casualty/development", facts: factsOf(contents) },
    blocks: detailLast([
      { figures },
      ...(contents.narrowed ? [] : [{ chart }]),
      ...arranged(contents),
      ...(trends.series.length && !lags ? [{ chart: trends }] : []),
    ]),
  });
  return chart;
}
