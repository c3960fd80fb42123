/** Reads the years after the experience: the user's own rows with and without the change, or a projection's keys. */
import type { ClassValues } from "../../actuarial/classes.js";
import { absentFrom, gapsIn, type Months, monthsText, yearOfMonth } from "../../actuarial/periods.js";
import { LIMITS } from "../../data/limits.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Fields } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Reading, type RowsConfig, sourceOf, whereIs } from "../../filing/index.js";
import { added, type Decimal, groupBy, span, ZERO } from "../../sheet/index.js";
import { classesIn, classWords } from "./cells.js";
import {
  CHANGED_COLUMNS,
  FUTURE_COLUMNS,
  type FutureAmount,
  type ProjectionConfig,
  type RevisionConfig,
} from "./schema.js";
import { projectedIn, yearOfDate } from "./timeline.js";

export interface FutureRow {
  readonly year: number;
  readonly classes: ClassValues;
  readonly amounts: Readonly<Partial<Record<FutureAmount, Decimal>>>;
  readonly place: Place;
}

export interface FutureRows {
  readonly rows: readonly FutureRow[];
  readonly amounts: readonly FutureAmount[];
  readonly hasStates: boolean;
  readonly description: string;
  readonly place: Place;
}

export type FutureSource = { readonly years: readonly number[]; readonly place: Place } & (
  | { readonly rows: FutureRows }
  | { readonly projection: ProjectionConfig }
);

async function readRows(
  config: RowsConfig,
  columns: Fields,
  classes: readonly string[],
  context: Reading,
): Promise<FutureRows | undefined> {
  const named = Object.fromEntries(classes.map((name) => [name, { kind: "text" }]));
  const fields = { ...columns, state: { kind: "text", optional: true, blank: true }, ...named } as Fields;
  const read = await sumRows(sourceOf(config), fields, context);
  if (!read) return undefined;
  const rows = read.rows.map(({ values, place }) => ({
    year: Number(values.year),
    classes: classesIn({ ...values, state: values.state ?? "No state" }, [...classes, "state"]),
    amounts: values as FutureRow["amounts"],
    place,
  }));
  const amounts = Object.keys(columns).filter((name) => name !== "year" && read.present.has(name)) as FutureAmount[];
  return { rows, amounts, hasStates: read.present.has("state"), description: read.description, place: read.place };
}

function checkAmounts({ rows, amounts }: FutureRows, diagnostics: Diagnostics): void {
  const byYear = [...groupBy(rows, ({ year }) => year)];
  for (const column of amounts) {
    const [year, members] = byYear.find(([, all]) => added(all.map((row) => row.amounts[column] ?? ZERO)).lt(0)) ?? [];
    if (year !== undefined) diagnostics.report("future-negative", { column, year }, members?.[0]?.place);
  }
}

/** A class may run off before the others, but it does not skip a year. */
function warnOfClassGaps({ rows, hasStates }: FutureRows, diagnostics: Diagnostics): void {
  const first = rows.reduce((year, row) => Math.min(year, row.year), Number.POSITIVE_INFINITY);
  const named = ({ classes: { state, ...others } }: FutureRow) => classWords(hasStates ? { state, ...others } : others);
  for (const [group, members] of groupBy(rows, named)) {
    const years = gapsIn([first - 1, ...members.map(({ year }) => year)]);
    if (!group || !years.length) continue;
    diagnostics.report("future-class-gap", { group, years }, members[0]?.place);
    return;
  }
}

function checkYears(source: FutureSource, covered: Months, diagnostics: Diagnostics): void {
  const { years, place } = source;
  const [first, lastActual] = [yearOfMonth(covered.end), yearOfMonth(covered.end - 1)];
  const overlap = (year: number, at: Place) => diagnostics.report("future-overlap", { year, lastActual, first }, at);
  if (years.length > LIMITS.projectionYears) {
    diagnostics.report("years-too-many", { years: years.length, limit: LIMITS.projectionYears }, place);
  } else if ("projection" in source) {
    if (!years.length) overlap(source.projection.through.value, place);
  } else {
    const { rows } = source.rows;
    const early = rows.find(({ year }) => year < first);
    if (early) overlap(early.year, early.place);
    const missing = absentFrom(
      years,
      rows.map(({ year }) => year),
    );
    const whole = missing.filter((year) => year > lastActual);
    if (whole.length) diagnostics.report("future-gap", { years: whole, lastActual }, place);
    else if (missing.length)
      diagnostics.report("future-rest-absent", { year: first, rest: monthsText(projectedIn(first, covered)) }, place);
    else warnOfClassGaps(source.rows, diagnostics);
    checkAmounts(source.rows, diagnostics);
  }
}

/** `covered` is unknown where the experience has a fault. The rows are still read, for faults of their own. */
export async function readFuture(
  config: RevisionConfig,
  { covered, classes }: { covered: Months | undefined; classes: readonly string[] },
  context: Reading,
): Promise<FutureSource | undefined> {
  const { future, projection } = config;
  const { diagnostics } = context;
  if (future && projection) {
    const why = "Give your own rows, or the assumptions to project with.";
    return void diagnostics.report("keys-conflict", { keys: ["future", "projection"], why }, whereIs(projection).place);
  }
  if (!future && !projection) return void diagnostics.report("future-absent", {}, whereIs(config).place);
  const rows = future && (await readRows(future, FUTURE_COLUMNS, classes, context));
  if (!covered) return undefined;
  const through = (last: number) => span(yearOfMonth(covered.end), last);
  const source: FutureSource | undefined = rows
    ? { rows, place: rows.place, years: through(rows.rows.reduce((last, { year }) => Math.max(last, year), 0)) }
    : projection && { projection, place: projection.through.place, years: through(projection.through.value) };
  const before = diagnostics.errorCount;
  if (source) checkYears(source, covered, diagnostics);
  return diagnostics.errorCount > before ? undefined : source;
}

/** It covers the same years as the projection without the change, though it may leave out those before the change. */
export async function readWithChange(
  config: RevisionConfig,
  { source, classes }: { source: FutureSource; classes: readonly string[] },
  context: Reading,
): Promise<FutureRows | undefined> {
  const { diagnostics } = context;
  if (!config.future_with_change) return undefined;
  for (const given of [config.shock_lapse, config.adverse_selection]) {
    const why = "Your own projection with the change already holds its lapses. Keep one.";
    if (given) diagnostics.report("keys-conflict", { keys: [given.path, "future_with_change"], why }, given.place);
  }
  const read = await readRows(config.future_with_change, CHANGED_COLUMNS, classes, context);
  if (!read) return undefined;
  const given = read.rows.map(({ year }) => year);
  const wanted = source.years.filter((year) => year >= yearOfDate(config.effective.value));
  const [missing, extra] = [absentFrom(wanted, given), absentFrom([...new Set(given)], source.years)];
  if (missing.length + extra.length) diagnostics.report("with-change-years", { missing, extra }, read.place);
  else warnOfClassGaps(read, diagnostics);
  checkAmounts(read, diagnostics);
  return read;
}

/** Whether the future will have an optional amount. A projection carries the two premiums on from the experience. */
export function futureHas(source: FutureSource, name: FutureAmount, inExperience: readonly string[]): boolean {
  if ("rows" in source) return source.rows.amounts.includes(name);
  if (name === "expected_claims") return source.projection.expected_loss_ratio !== undefined;
  return name === "exceptional_claims"
    ? source.projection.exceptional_claims !== undefined
    : inExperience.includes(name);
}
