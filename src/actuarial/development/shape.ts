/** A triangle, read and checked. A cell is a number (zero is one), blank, or past the latest diagonal. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Reading, sourceOf, whereIs } from "../../filing/index.js";
import { type Entry, groupBy, ZERO } from "../../sheet/index.js";
import { ascending, dayBefore, gapsIn, periodName } from "../periods.js";
import { type DatedCell, onCalendar } from "./calendar.js";
import { type Observation, readObservations } from "./observations.js";
import { type DevelopmentConfig, MEASURES, type TriangleMeasure } from "./schema.js";

export interface Origin {
  readonly key: string | number;
  /** Its first month. */
  readonly start: number;
  /** The last age at which it has a value. */
  readonly age: number;
}

export interface Shape {
  readonly origins: readonly Origin[];
  readonly ages: readonly number[];
  /** The months in an origin period. */
  readonly length: number;
  readonly yearEnd: number;
  /** The month that starts as the latest valuation ends. */
  readonly valuedAt: number;
  readonly incremental: boolean;
  readonly measures: ReadonlySet<TriangleMeasure>;
  sourceOf(measure: TriangleMeasure): string;
  entry(measure: TriangleMeasure, origin: Origin, age: number): Entry | undefined;
}

const MOST_CELLS = 60_000;

/** What the adjustments read besides `value`. Open counts may be had as reported less closed. */
function measuresNeeded({ adjust }: DevelopmentConfig, has: (measure: TriangleMeasure) => boolean): TriangleMeasure[] {
  const counts: TriangleMeasure[] = ["closed_claims", "reported_claims"];
  if (!adjust?.case_adequacy) return adjust?.settlement_rate ? counts : [];
  const derived = !has("open_claims") && counts.every(has);
  const open: TriangleMeasure[] = has("open_claims") || !(derived || adjust.settlement_rate) ? ["open_claims"] : [];
  return ["paid", ...open, ...(derived || adjust.settlement_rate ? counts : [])];
}

async function readMeasures(config: DevelopmentConfig, context: Reading) {
  const others = config.adjust ? MEASURES.filter((measure) => measure !== "value" && !config[measure]) : [];
  const errors = context.diagnostics.errorCount;
  const sources = new Map<TriangleMeasure, string>();
  let cells: Observation[] = [];
  for (const measure of MEASURES) {
    const rows = measure === "value" ? config.data : config[measure];
    const read = rows && (await readObservations(sourceOf(rows), measure, measure === "value" ? others : [], context));
    for (const cell of read?.cells ?? []) if (cell.value) sources.set(cell.measure, read?.description ?? "");
    cells = cells.concat(read?.cells ?? []);
  }
  if (context.diagnostics.errorCount > errors) return undefined;
  const needed: TriangleMeasure[] = ["value", ...measuresNeeded(config, (measure) => sources.has(measure))];
  const absent = needed.filter((measure) => !sources.has(measure));
  if (absent.length) return void context.diagnostics.report("measure-missing", { absent }, whereIs(config.data).place);
  for (const measure of MEASURES) {
    const unused = measure !== "value" && !needed.includes(measure) && config[measure];
    if (unused) context.diagnostics.report("measure-unused", { measure }, whereIs(unused).place);
  }
  return { cells: cells.filter(({ measure }) => needed.includes(measure)), sources, needed };
}

export async function readShape(config: DevelopmentConfig, context: Reading): Promise<Shape | undefined> {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const { place } = whereIs(config.data);
  const incremental = config.incremental?.value ?? false;
  const zeroFilled = config.blank_is_zero?.value ?? false;
  if (zeroFilled && !incremental) diagnostics.report("blank-is-zero-cumulative", {}, config.blank_is_zero?.place);
  const read = await readMeasures(config, context);
  const dated = read && onCalendar(read.cells, config, diagnostics);
  if (!read || !dated) return undefined;

  const { length, yearEnd, valuedAt } = dated;
  const nameOf = (start: number) => periodName(start, length, yearEnd);
  const values = dated.cells.filter(({ measure }) => measure === "value");
  const [starts, ages] = [ascending(values.map((c) => c.start)), ascending(values.map((c) => c.age))];
  if (starts.length * ages.length > MOST_CELLS) {
    return void diagnostics.report("triangle-too-large", { origins: starts.length, ages: ages.length }, place);
  }
  const missing = gapsIn(starts, length).map(nameOf);
  if (missing.length) diagnostics.report("period-missing", { what: "origin", missing }, place);

  if (!config.valued_at) checkPadding(values, valuedAt, incremental, diagnostics);

  const cells = new Map<string, Entry>(dated.cells.map((c) => [`${c.measure} ${c.start} ${c.age}`, c]));
  const observable = (start: number) => ages.filter((age) => start + age <= valuedAt);
  const byOrigin = groupBy(values, ({ start }) => start);
  const lastAge = (start: number) => Math.max(...(byOrigin.get(start) as DatedCell[]).map(({ age }) => age));
  const shape: Shape = {
    origins: starts.map((start) => ({
      key: nameOf(start),
      start,
      age: zeroFilled ? (observable(start).at(-1) as number) : lastAge(start),
    })),
    ages,
    length,
    yearEnd,
    valuedAt,
    incremental,
    measures: new Set(read.needed),
    sourceOf: (measure) => read.sources.get(measure) ?? "",
    entry: (measure, origin, age) =>
      age > origin.age
        ? undefined
        : (cells.get(`${measure} ${origin.start} ${age}`) ?? (zeroFilled ? { value: ZERO, place } : undefined)),
  };
  const stale = shape.origins.filter(({ start, age }) => age < (observable(start).at(-1) as number));
  if (stale.length) diagnostics.report("origin-stale", { cells: stale.map((o) => cellName(o, o.age)) }, place);
  checkBlanks(shape, place, diagnostics);
  const isNegative = (origin: Origin, age: number) =>
    age < origin.age && !!shape.entry("value", origin, age)?.value.lt(0);
  const negative = incremental ? [] : cellsWhere(shape, isNegative);
  if (negative.length) diagnostics.report("value-negative", { cells: negative }, place);
  return diagnostics.errorCount > errors ? undefined : shape;
}

/**
 * Zeros or dashes that pad a triangle out to a square would be taken for observations. They show as whole diagonals of
 * zeros, later than the newest origin's first value.
 */
function checkPadding(values: readonly DatedCell[], valuedAt: number, incremental: boolean, diagnostics: Diagnostics) {
  const closeOf = ({ start, age }: DatedCell) => start + age;
  const newest = values.reduce((latest, { start }) => Math.max(latest, start), 0);
  const opened = Math.min(...values.filter(({ start }) => start === newest).map(closeOf));
  const moving = values.filter(({ value }) => !value.isZero());
  const last = moving.reduce((latest, cell) => Math.max(latest, closeOf(cell)), opened);
  if (!moving.length || last >= valuedAt) return;
  const padding = values.find((cell) => closeOf(cell) > last) as DatedCell;
  diagnostics.report(incremental ? "increments-padded" : "triangle-padded", { last: dayBefore(last) }, padding.place);
}

export const cellName = ({ key }: Origin, age: number): string => `${key} at ${age} months`;

/** The cells up to each origin's latest that meet a test, by name. */
export function cellsWhere(shape: Shape, test: (origin: Origin, age: number) => boolean): string[] {
  return shape.origins.flatMap((origin) =>
    shape.ages.filter((age) => age <= origin.age && test(origin, age)).map((age) => cellName(origin, age)),
  );
}

function checkBlanks(shape: Shape, place: Place, diagnostics: Diagnostics): void {
  for (const measure of shape.measures) {
    const blank = (origin: Origin, age: number) => !shape.entry(measure, origin, age);
    const blanks = cellsWhere(shape, blank);
    const latest = cellsWhere(shape, (origin, age) => age === origin.age && blank(origin, age));
    const beside = cellsWhere(shape, (origin, age) => blank(origin, age) && !!shape.entry("value", origin, age));
    if (shape.incremental && measure !== "open_claims" && blanks.length) {
      diagnostics.report("increment-blank", { measure, cells: blanks }, place);
    } else if (latest.length) diagnostics.report("measure-latest-blank", { measure, cells: latest }, place);
    else if (beside.length) diagnostics.report("measure-blank", { measure, cells: beside }, place);
  }
}
