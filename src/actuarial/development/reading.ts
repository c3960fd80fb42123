/** Reads one development, and holds its choices against its data and against the other developments. */
import type { Period } from "../../data/types.js";
import { parsePeriod } from "../../data/values/date.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Reading, referenced, whereIs } from "../../filing/index.js";
import { type ByClass, checkByClass, forClass, isSplit } from "../classes.js";
import { commonStep } from "../periods.js";
import { exposureOf, readExposureRows } from "./data/exposure.js";
import { readPicks, type Weighted } from "./data/picks.js";
import type { DevelopmentConfig, Settings } from "./data/schema.js";
import { isLagStudy, type Origin, type Shape, valuationWords } from "./data/shape.js";
import { readShapes } from "./data/shapes.js";
import { readRule } from "./rule.js";
import type { DevelopmentData, EarlierValuation, Study } from "./study.js";

/** How many months back a lag study is tested, where the filing names no valuations. */
const HINDSIGHT_MONTHS = [3, 6, 12, 24, 36];
const MOST_HINDSIGHTS = 3;
/** Classes whose losses develop differently by their nature. */
const UNLIKE_CLASSES = /^(coverage|peril|line|lob|line[ _]of[ _]business)$/i;

/** The whole takes none of the values that vary by class. */
function settingsOf(config: DevelopmentConfig, values?: Readonly<Record<string, string>>): Settings {
  const own = <Value>(given: ByClass<Value> | undefined) =>
    given && (values || !isSplit(given) ? forClass(given, values ?? {}) : undefined);
  return { ...config, select: own(config.select), tail: own(config.tail), expected_ratio: own(config.expected_ratio) };
}

function earlierValuations(config: DevelopmentConfig, shape: Shape, diagnostics: Diagnostics): EarlierValuation[] {
  const { origins, ages, valuedAt } = shape;
  const step = commonStep(ages) || shape.length;
  const opened = (origins[0] as Origin).start + (ages[0] as number);
  const stated = Object.entries(config.earlier_estimates ?? {}).map(([key, held]) => {
    const close = shape.closeOf(parsePeriod(key) as Period);
    const fits = close >= opened && close < valuedAt && (valuedAt - close) % step === 0;
    if (!fits) diagnostics.report("hindsight-valuation", { valuation: key, latest: valuationWords(shape) }, held.place);
    return { valuedAt: close, held };
  });
  if (stated.length || !isLagStudy(shape)) return stated.sort((a, b) => a.valuedAt - b.valuedAt);
  const usual = HINDSIGHT_MONTHS.filter((back) => back % step === 0 && back * 2 <= valuedAt - opened);
  const backs = usual.length || valuedAt - opened < 2 * step ? usual.slice(0, MOST_HINDSIGHTS) : [step];
  return backs.reverse().map((back) => ({ valuedAt: valuedAt - back, held: undefined }));
}

function checkKeys(config: DevelopmentConfig, divided: boolean, diagnostics: Diagnostics): void {
  const conflict = (keys: string[], why: string, at: object) =>
    diagnostics.report("keys-conflict", { keys, why }, whereIs(at).place);
  for (const key of ["expected_ratio", "cape_cod", "immature"] as const) {
    const given = config[key];
    if (given && !config.exposure) diagnostics.report("exposure-needed", { what: `"${key}"` }, whereIs(given).place);
  }
  if (config.to_ultimate && config.completion)
    conflict(["to_ultimate", "completion"], "Each gives the factors to ultimate. Keep one.", config.completion);
  const split = (["select", "tail"] as const).find((key) => isSplit<unknown>(config[key]));
  if (split && config.class_factors?.value === "combined")
    conflict([split, "class_factors"], "Combined factors are the same for every class.", config.class_factors);
  const counts = config.adjust?.settlement_rate?.ultimate_counts;
  if (counts && divided)
    conflict(["ultimate_counts", "by"], 'One count cannot serve every class. Give "count_factors".', counts);
}

export async function readDevelopment(
  name: string,
  config: DevelopmentConfig,
  context: Reading,
): Promise<DevelopmentData | undefined> {
  const { diagnostics } = context;
  const read = await readShapes(config, context);
  if (!read) return undefined;
  const { shape, classes, states } = read;
  checkKeys(config, classes.length > 0, diagnostics);
  const unlike = classes.find(
    (each) => UNLIKE_CLASSES.test(each) && new Set(read.parts.map(({ values }) => values[each])).size > 1,
  );
  if (unlike && config.class_factors?.value === "combined" && !isLagStudy(shape))
    diagnostics.report("factors-across-coverages", { name: unlike.replaceAll("_", " ") }, config.class_factors.place);
  const declared = {
    declared: classes,
    listedIn: `development.${name}.by`,
    rows: read.parts.map(({ values }) => values),
  };
  const fit = [config.select, config.tail, config.expected_ratio].map(
    (given) => !given || checkByClass<unknown>(given, declared, diagnostics),
  );
  const rows = config.exposure && (await readExposureRows(config.exposure, classes, context));
  if (fit.includes(false) || (config.exposure && !rows)) return undefined;
  if (
    rows &&
    !rows.pooled &&
    !classes.includes("state") &&
    rows.states.length > 1 &&
    rows.states.join() !== states.join()
  ) {
    diagnostics.report("exposure-states", { states: rows.states }, rows.place);
  }

  const picks = readPicks(name, config, shape, diagnostics);
  const studyOf = (own: Shape, values?: Readonly<Record<string, string>>): Study => {
    const settings = settingsOf(config, values);
    const exposure = rows && (values || !classes.length) ? exposureOf(rows, own, values ?? {}, context) : undefined;
    return { name, config: settings, shape: own, rule: readRule(settings, shape, diagnostics), picks, exposure };
  };
  const parts = read.parts.map((part) => ({ ...part, ...studyOf(part.shape, part.values) }));
  return {
    ...studyOf(shape),
    classes,
    parts,
    states,
    place: whereIs(config).place,
    earlier: earlierValuations(config, shape, diagnostics),
  };
}

function checkInputs({ method, place }: Weighted, origin: Origin, study: Study, diagnostics: Diagnostics): void {
  if (method === "chain-ladder") return;
  const { name, exposure, config } = study;
  if (!exposure) diagnostics.report("exposure-needed", { what: `The method ${method} for "${name}"` }, place);
  else if (method !== "cape-cod" && !config.expected_ratio && !exposure.entry("expected_ratio", origin)) {
    diagnostics.report("expected-ratio-needed", { method, name }, place);
  }
}

/** Every method that is selected must have its inputs, in its own development or in the one that it names. */
export function checkPicks(
  data: DevelopmentData,
  all: ReadonlyMap<string, DevelopmentData>,
  diagnostics: Diagnostics,
): void {
  const keysOf = ({ classes, parts }: DevelopmentData) => JSON.stringify([classes, parts.map(({ key }) => key)]);
  for (const origin of data.shape.origins) {
    const { weights, own } = data.picks(origin);
    if (own && data.parts.length) diagnostics.report("ultimate-by-class", {}, own.place);
    for (const weight of weights) {
      const place = weight.place ?? data.place;
      const other =
        weight.from === undefined ? data : referenced({ text: weight.from, place }, all, "development", diagnostics);
      if (!other) continue;
      const { origins, length } = other.shape;
      const lacks = length !== data.shape.length || !origins.some(({ start }) => start === origin.start);
      const differs = lacks ? "origins" : keysOf(other) !== keysOf(data) && "classes";
      if (differs) diagnostics.report("development-differs", { name: other.name, differs }, place);
      else
        for (const study of other.parts.length ? other.parts : [other]) checkInputs(weight, origin, study, diagnostics);
    }
  }
}
