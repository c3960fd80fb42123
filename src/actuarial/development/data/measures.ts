/** Reads a development's triangle and those that its adjustments need, divided by the same classes. */
import type { Field } from "../../../data/types.js";
import { parseState } from "../../../data/values/state.js";
import { type Reading, sourceOf, whereIs } from "../../../filing/index.js";
import { classesOf, classFields } from "../../classes.js";
import { DECEMBER } from "../../periods.js";
import { namedColumn } from "./long-form.js";
import type { Observation } from "./observation.js";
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

export async function readMeasures(config: DevelopmentConfig, context: Reading) {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const { place } = whereIs(config.data);
  const by = [config.by ?? []].flat();
  const pooled = by.length === 1 && by[0]?.value === "none";
  const declared = pooled ? [] : classesOf(by, Object.keys(TRIANGLE_COLUMNS), diagnostics);
  const others = config.adjust ? MEASURES.filter((measure) => measure !== "value" && !config[measure]) : [];
  const cumulative = config.incremental?.value ? undefined : { mayBlank: !config.origin_period };
  const yearEnd = config.fiscal_year_end?.value ?? DECEMBER;

  const sources = new Map<TriangleMeasure, string>();
  const stateless: TriangleMeasure[] = [];
  let cells: Observation[] = [];
  let originHeading = "";
  for (const own of MEASURES) {
    const rows = own === "value" ? config.data : config[own];
    const from = rows && (await opened(sourceOf(rows), context));
    if (!from) continue;
    const state = stateField(from);
    if (!state) stateless.push(own);
    const classes = classFields(declared);
    if (state) classes.state = { ...state, ...(classes.state && { ...classes.state, blank: false }) } as Field;
    const wanted = { own, others: own === "value" ? others : [], classes, yearEnd };
    const read = await readObservations(from, wanted, cumulative, context);
    for (const cell of read?.cells ?? []) if (cell.value) sources.set(cell.measure, read?.description ?? "");
    cells = cells.concat(read?.cells ?? []);
    if (own === "value") originHeading = read?.originHeading ?? "";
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
  const source = sourceOf(config.data);
  const addedOver =
    source.kind === "file" &&
    source.addOver?.some(({ text }) => ["state", ...STATE_HEADINGS].includes(text.toLowerCase()));
  const implied = states.length > 1 && !pooled && !addedOver && !declared.includes("state");
  if (implied && lacking.length) diagnostics.report("states-pooled", { states, measure: lacking[0] as string }, place);
  else if (implied) diagnostics.report("states-apart", { states, by: ["state", ...declared] }, place);
  const classes = implied && !lacking.length ? ["state", ...declared] : declared;
  const valueIn = (name: string, cell: Observation) =>
    name === "state" ? stateOf(cell.classes.state) : (cell.classes[name] ?? "");
  const classed = cells.map((cell) => ({
    ...cell,
    classes: Object.fromEntries(classes.map((name) => [name, valueIn(name, cell)])),
  }));
  return { cells: classed, classes, states, sources, needed, originHeading };
}
