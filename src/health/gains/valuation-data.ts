/** Movements from a valuation system: a row of totals for each year. */
import { absentFrom } from "../../actuarial/periods.js";
import { LIMITS } from "../../data/limits.js";
import { sumRows } from "../../data/rows/rows.js";
import type { ReadContext, Row } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Columns, type RowsConfig, sourceOf } from "../../filing/index.js";
import { type Book, type Decimal, groupBy, span } from "../../sheet/index.js";
import type { AssumptionSet } from "../assumptions/set.js";
import { checkInterest } from "../assumptions/soundness.js";
import { declareMovements, ESSENTIAL, MOVEMENT_NAMES, MOVEMENTS, type MovementName } from "./movements.js";

const isEssential = (name: MovementName) => ESSENTIAL.some((essential) => essential === name);
const natureOf = (name: MovementName) =>
  MOVEMENTS[name].balance ? (name.endsWith("_start") ? "opening" : "closing") : "adds";
const amounts = MOVEMENT_NAMES.map((name) => [
  name,
  { kind: "amount", optional: !isEssential(name), nature: natureOf(name), description: MOVEMENTS[name].description },
]);

export const DATA_COLUMNS = {
  year: { kind: "year", description: "A calendar or policy year. Rows of one year add up." },
  ...(Object.fromEntries(amounts) as Record<MovementName, { kind: "amount"; optional: true; description: string }>),
} as const satisfies Columns;

type DataRow = Row<typeof DATA_COLUMNS>;

export interface ValuationData {
  /** In order of year. */
  readonly rows: readonly DataRow[];
  readonly present: ReadonlySet<string>;
  readonly period: "policy-year" | "calendar-year";
  readonly description: string;
  readonly place: Place;
}

export async function readValuationData(
  config: RowsConfig,
  set: AssumptionSet | undefined,
  context: ReadContext,
): Promise<ValuationData | undefined> {
  const { diagnostics } = context;
  const read = await sumRows(sourceOf(config), DATA_COLUMNS, context);
  if (!read) return undefined;
  checkColumns(read.present, read.place, diagnostics);

  const rows = read.rows.toSorted((a, b) => a.values.year - b.values.year);
  const [first, last] = [rows[0], rows.at(-1)] as [DataRow, DataRow];
  const period = last.values.year > LIMITS.projectionYears ? "calendar-year" : "policy-year";
  if (first.values.year <= (period === "policy-year" ? 0 : LIMITS.projectionYears)) {
    diagnostics.report("gains-year", { year: first.values.year, period }, first.place);
    return undefined;
  }
  const years = span(first.values.year, last.values.year);
  const missing = absentFrom(
    years,
    rows.map(({ values }) => values.year),
  );
  if (missing.length) diagnostics.report("years-missing", { years: missing }, read.place);
  else checkContinuity(rows, diagnostics);
  if (set) checkInterest(set, period, { years }, diagnostics);
  return { rows, place: read.place, present: read.present, period, description: read.description };
}

function checkColumns(present: ReadonlySet<string>, place: Place, diagnostics: Diagnostics): void {
  const needs = (names: readonly MovementName[], wanted: readonly MovementName[]) => {
    const [given, lacking] = [names.filter((name) => present.has(name)), wanted.filter((name) => !present.has(name))];
    if (given.length && lacking.length) diagnostics.report("gains-columns", { given, lacking }, place);
  };
  for (const names of groupBy(MOVEMENT_NAMES, (name) => MOVEMENTS[name].set).values()) needs(names, names);
  needs(["dac_end"], ["expenses"]);
  needs(["lapse_write_off", "death_write_off", "lapse_expense_half_year"], ["dac_end"]);
  const outgo = ["expected_claims", "new_claims", "expected_death_benefits", "death_benefits"];
  if (!outgo.some((name) => present.has(name))) diagnostics.report("gains-no-claims", {}, place);
}

const CARRIED = [
  ["reserve_start", "reserve_end"],
  ["dac_start", "dac_end"],
] as const;
/** Totals that were rounded separately may differ by this much. */
const ROUNDING = 1;

/** A balance that jumps between two years is a gain or loss that neither of them would show. */
function checkContinuity(rows: readonly DataRow[], diagnostics: Diagnostics): void {
  rows.forEach(({ values, place }, i) => {
    const prior = rows[i - 1]?.values;
    if (!prior) return;
    const { year } = values;
    for (const [start, end] of CARRIED) {
      const [opening, closing] = [values[start], prior[end]];
      if (!opening || !closing || opening.minus(closing).abs().lte(ROUNDING)) continue;
      const jump = { year, start, end, opening: opening.toFixed(), closing: closing.toFixed() };
      diagnostics.report("gains-balance-jump", jump, place);
    }
  });
}

export function declareValuationData(book: Book, { rows, present, period, description }: ValuationData) {
  const byYear = new Map(rows.map((row) => [row.values.year, row]));
  const table = book.table("gains.valuation", {
    title: "Valuation data",
    key: ["year", period === "policy-year" ? "Policy year" : "Year"],
    rows: [...byYear.keys()].map((key) => ({ key })),
    total: rows.length > 1 ? "Total" : undefined,
  });
  table.notes.push(`Source: ${description}.`);
  const movements = declareMovements(table, (name, label, options) => {
    const entry = ({ key }: { key: number }) => {
      const { values, place } = byYear.get(key) as DataRow;
      return { value: values[name] as Decimal, place };
    };
    return present.has(name) ? table.input(name, label, entry, options) : undefined;
  });
  return { table, movements };
}
