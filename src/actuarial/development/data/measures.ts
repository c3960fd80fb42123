/** Reads a development's triangle and those that its adjustments need, divided by the same classes. */
import type { Field } from "../../../data/types.js";
import { parseState } from "../../../data/values/state.js";
import { type Reading, type RowsConfig, sourceOf, whereIs } from "../../../filing/index.js";
import { groupBy } from "../../../sheet/index.js";
import { classCaption } from "../../class-caption.js";
import { type ByClass, classesOf, classFields, type Leaf, leavesOf, splitsOf } from "../../classes.js";
import { DECEMBER } from "../../periods.js";
import { basisIn } from "./headings.js";
import { namedColumn } from "./long-form.js";
import { classKeyOf, type Observation, type Wanted } from "./observation.js";
import { type Opened, opened, readObservations } from "./observations.js";
import { type DevelopmentConfig, MEASURES, TRIANGLE_COLUMNS, type TriangleMeasure } from "./schema.js";

const STATE_HEADINGS = ["st", "state code", "issue state", "risk state", "jurisdiction"];
const NO_STATE = "No state";

/** What the adjustments read besides `value`. Open counts may be had as reported less closed. */
function measuresNeeded({ adjust }: DevelopmentConfig, has: (measure: TriangleMeasure) => boolean): TriangleMeasure[] {
  const counts: TriangleMeasure[] = ["closed_claims", "reported_claims"];
  if (!adjust?.case_adequacy) return adjust?.settlement_rate ? counts : [];
  const derived = !has("open_claims") && counts.every(has);
  const open: TriangleMeasure[] = has("open_claims") || !(derived || adjust.settlement_rate) ? ["open_claims"] : [];
  return ["paid", ...open, ...(derived || adjust.settlement_rate ? counts : [])];
}

/** A column of states that the filing has not declared. It is read as text, so that no row is refused for it. */
export function stateField({ source, columns }: Opened): Field | undefined {
  const column = ["state", ...STATE_HEADINGS].map((name) => namedColumn(name, source, columns)).find(Boolean);
  const holdsStates = column?.sample.some((text) => typeof parseState(text) === "string");
  const mapped = source.kind === "file" && source.columns?.has("state");
  return column && (holdsStates || mapped || source.kind === "inline")
    ? { kind: "text", blank: true, headings: [column.text] }
    : undefined;
}

export function stateOf(text: string | undefined): string {
  const code = parseState(text ?? "");
  return typeof code === "string" ? code : text || NO_STATE;
}

const WHOLE = /^((grand )?totals?|all|all (states|coverages|lines)|combined|cw|(country|nation|company)[- ]?wide)$/i;

const valueIn = (name: string, classes: Observation["classes"]) =>
  name === "state" ? stateOf(classes.state) : (classes[name] ?? "");

/**
 * One source. The classes that lead to it in the filing need no column; where it has one, its rows must be of that class.
 */
async function readSource(
  { value: rows, classes: own }: Leaf<RowsConfig>,
  declared: readonly string[],
  wanted: Omit<Wanted, "classes">,
  cumulative: Parameters<typeof readObservations>[2],
  context: Reading,
) {
  const from = await opened(sourceOf(rows), context);
  if (!from) return undefined;
  const state = stateField(from);
  const classes = classFields(
    declared.filter((name) => !(name in own) || namedColumn(name, from.source, from.columns)),
  );
  if (state) classes.state = { ...state, ...(classes.state && { ...classes.state, blank: false }) } as Field;
  const read = await readObservations(from, { ...wanted, classes }, cumulative, context);
  if (!read) return undefined;
  for (const name of Object.keys(own).filter((each) => each in classes)) {
    const meant = valueIn(name, own);
    const stray = read.cells.find((cell) => valueIn(name, cell.classes).toLowerCase() !== meant.toLowerCase());
    if (stray)
      context.diagnostics.report(
        "triangle-other-class",
        { name, meant, found: valueIn(name, stray.classes) },
        stray.place,
      );
  }
  const source = classKeyOf({ classes: own });
  const cells = Object.keys(own).length
    ? read.cells.map((cell) => ({ ...cell, classes: { ...cell.classes, ...own }, source }))
    : read.cells;
  return { ...read, cells, own, place: from.source.place, hasStates: Boolean(state) || "state" in own };
}

type Source = NonNullable<Awaited<ReturnType<typeof readSource>>>;

/** A line that was copied for the next class, and still names the same sheet. */
function warnOfTwins(sources: readonly Source[], { diagnostics }: Reading): void {
  const figures = ({ cells }: Source) => cells.map(({ origin, value }) => `${origin.label} ${value}`).join();
  for (const [first, second] of sources.length > 1 ? groupBy(sources, figures).values() : []) {
    if (!first || !second) continue;
    const names = [first, second].map(({ own }) => classCaption(own));
    diagnostics.report("class-triangles-same", { names }, second.place);
  }
}

/** The classes are added up, so none may be their total, and their origins must be years of one kind. */
function warnOfMisfits(sources: readonly Source[], { diagnostics }: Reading): void {
  for (const { own, place } of sources.length > 1 ? sources : []) {
    const name = Object.values(own).find((value) => WHOLE.test(value));
    if (name) diagnostics.report("class-triangle-total", { name }, place);
  }
  const [first, ...rest] = sources.filter(({ originHeading }) => basisIn(originHeading));
  const other = first && rest.find(({ originHeading }) => basisIn(originHeading) !== basisIn(first.originHeading));
  if (other)
    diagnostics.report("class-origins-differ", { headings: [first.originHeading, other.originHeading] }, other.place);
}

export async function readMeasures(config: DevelopmentConfig, context: Reading) {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const { place } = whereIs(config.data);
  const by = [config.by ?? []].flat();
  const pooled = by.length === 1 && by[0]?.value === "none";
  const rowsOf = (measure: TriangleMeasure): ByClass<RowsConfig> | undefined =>
    measure === "value" ? config.data : config[measure];
  const splits = MEASURES.flatMap((measure) => splitsOf(rowsOf(measure))).map((split) => split.by);
  const unlisted = splits.filter(
    ({ value }, i) => ![...by, ...splits.slice(0, i)].some((other) => other.value === value),
  );
  const declared = pooled ? [] : classesOf([...unlisted, ...by], Object.keys(TRIANGLE_COLUMNS), diagnostics);
  const others = config.adjust ? MEASURES.filter((measure) => measure !== "value" && !config[measure]) : [];
  const cumulative = config.incremental?.value ? undefined : { mayBlank: !config.origin_period };
  const yearEnd = config.fiscal_year_end?.value ?? DECEMBER;
  if (pooled && splits[0]) {
    const why = 'A source for each class keeps the classes apart. To add files together, list them under "file".';
    return void diagnostics.report("keys-conflict", { keys: ["by: none", "values"], why }, splits[0].place);
  }

  const sources = new Map<TriangleMeasure, Source[]>();
  const stateless: TriangleMeasure[] = [];
  let cells: Observation[] = [];
  let originHeading = "";
  for (const own of MEASURES) {
    const rows = rowsOf(own);
    const found: Source[] = [];
    for (const leaf of rows ? leavesOf(rows) : []) {
      const wanted = { own, others: own === "value" ? others : [], yearEnd };
      const read = await readSource(leaf, declared, wanted, cumulative, context);
      if (!read) continue;
      found.push(read);
      for (const measure of new Set(read.cells.flatMap((cell) => (cell.value ? cell.measure : []))))
        sources.set(measure, [...(sources.get(measure) ?? []), read]);
      cells = cells.concat(read.cells);
    }
    warnOfTwins(found, context);
    warnOfMisfits(found, context);
    if (found.some(({ hasStates }) => !hasStates)) stateless.push(own);
    if (own === "value") originHeading = found[0]?.originHeading ?? "";
  }
  if (diagnostics.errorCount > errors) return undefined;
  const needed: TriangleMeasure[] = ["value", ...measuresNeeded(config, (measure) => sources.has(measure))];
  const absent = needed.filter((measure) => !sources.has(measure));
  if (absent.length) return void diagnostics.report("measure-missing", { absent }, place);
  for (const measure of MEASURES) {
    const unused = measure !== "value" && !needed.includes(measure) && config[measure];
    if (unused) diagnostics.report("measure-unused", { measure }, whereIs(unused).place);
  }

  cells = cells.filter(({ measure }) => needed.includes(measure));
  const withStates = stateless.includes("value") ? [] : cells.filter(({ measure }) => measure === "value");
  const states = [...new Set([...new Set(withStates.map(({ classes }) => classes.state))].map(stateOf))].sort();
  const lacking = stateless.filter((measure) => needed.includes(measure));
  const addedOver = leavesOf(config.data)
    .map(({ value }) => sourceOf(value))
    .some(
      (source) =>
        source.kind === "file" &&
        source.addOver?.some(({ text }) => ["state", ...STATE_HEADINGS].includes(text.toLowerCase())),
    );
  const implied = states.length > 1 && !pooled && !addedOver && !declared.includes("state");
  if (implied && lacking.length) diagnostics.report("states-pooled", { states, measure: lacking[0] as string }, place);
  else if (implied) diagnostics.report("states-apart", { states, by: ["state", ...declared] }, place);
  const classes = implied && !lacking.length ? ["state", ...declared] : declared;
  const classed = cells.map((cell) => ({
    ...cell,
    classes: Object.fromEntries(classes.map((name) => [name, valueIn(name, cell.classes)])),
  }));
  /** Where a class's figures come from, or with no class, all of them. */
  const describe = (measure: TriangleMeasure, values: Observation["classes"] = {}) => {
    const serves = ({ own }: Source) =>
      Object.keys(own).every((name) => !(name in values) || values[name] === valueIn(name, own));
    return [...new Set((sources.get(measure) ?? []).filter(serves).map(({ description }) => description))].join("; ");
  };
  return { cells: classed, classes, states, describe, needed, originHeading };
}
