/** The years after the experience, without the requested change: the user's own rows, or a projection of the last year. */
import { LIMITS } from "../../data/limits.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Rows } from "../../data/types.js";
import type { Place } from "../../diagnostics/place.js";
import { type Given, type Reading, sourceOf, whereIs } from "../../filing/index.js";
import { formula } from "../../sheet/formulas/formula.js";
import {
  type Book,
  type Column,
  type Decimal,
  dollars,
  type Formula,
  keyed,
  later,
  one,
  percent,
  type Scalar,
  span,
  type Table,
} from "../../sheet/index.js";
import type { Amount } from "../experience/schema.js";
import { LABELS } from "../experience/sources.js";
import type { ExperienceYears, Study, YearTable } from "../experience/years.js";
import type { History } from "./history.js";
import { FUTURE_COLUMNS, type FutureAmount, type ProjectionConfig, type RevisionConfig } from "./schema.js";

const CAPTIONS: Readonly<Record<FutureAmount, string>> = {
  ...LABELS,
  exceptional_claims: "Claims from the exceptional cause",
};
const AMOUNTS = Object.keys(FUTURE_COLUMNS).filter((name) => name !== "year") as FutureAmount[];

export type FutureSource = { readonly years: readonly number[]; readonly place: Place } & (
  | { readonly rows: Rows<typeof FUTURE_COLUMNS> }
  | { readonly projection: ProjectionConfig }
);

/** `lastActual` is unknown where the experience has a fault. The rows are still read, for faults of their own. */
export async function readFuture(
  config: RevisionConfig,
  lastActual: number | undefined,
  context: Reading,
): Promise<FutureSource | undefined> {
  const { future, projection } = config;
  const { diagnostics } = context;
  if (future && projection) {
    const why = "Give your own rows, or the assumptions to project with.";
    return void diagnostics.report("keys-conflict", { keys: ["future", "projection"], why }, whereIs(projection).place);
  }
  if (!future && !projection) return void diagnostics.report("future-absent", {}, whereIs(config).place);
  const rows = future && (await sumRows(sourceOf(future), FUTURE_COLUMNS, context));
  if (lastActual === undefined) return undefined;
  const before = diagnostics.errorCount;
  const place = rows?.place ?? projection?.through.place;
  const given = new Set(rows?.rows.map(({ values }) => values.year));
  const years = span(lastActual + 1, projection?.through.value ?? Math.max(lastActual, ...given));

  const early = projection ? !years.length && { year: projection.through.value, place } : undefined;
  const overlap = rows?.rows.find(({ values }) => values.year <= lastActual);
  const stray = early || (overlap && { year: overlap.values.year, place: overlap.place });
  if (stray) diagnostics.report("future-overlap", { year: stray.year, lastActual }, stray.place);
  const missing = rows ? years.filter((year) => !given.has(year)) : [];
  if (years.length > LIMITS.projectionYears) {
    diagnostics.report("years-too-many", { years: years.length, limit: LIMITS.projectionYears }, place);
  } else if (missing.length) diagnostics.report("future-gap", { years: missing, lastActual }, place);
  for (const column of AMOUNTS) {
    const negative = rows?.rows.find(({ values }) => values[column]?.lt(0));
    if (negative) diagnostics.report("future-negative", { column, year: negative.values.year }, negative.place);
  }
  if (!place || diagnostics.errorCount > before) return undefined;
  return rows ? { years, place, rows } : projection && { years, place, projection };
}

/** Whether the future will have an optional amount. A projection carries the two premiums on from the experience. */
export function futureHas(source: FutureSource, name: FutureAmount, inExperience: readonly string[]): boolean {
  if ("rows" in source) return source.rows.present.has(name);
  if (name === "expected_claims") return source.projection.expected_loss_ratio !== undefined;
  return name === "exceptional_claims"
    ? source.projection.exceptional_claims !== undefined
    : inExperience.includes(name);
}

export interface Future {
  readonly table: Table;
  readonly columns: ReadonlyMap<FutureAmount, Column>;
  readonly scalars: readonly Scalar[];
  readonly rates?: Table | undefined;
}

function futureTable(book: Book, title: string, years: readonly number[]): YearTable {
  return book.table("revision.future", { title, key: ["year", "Year"], rows: keyed(years), total: "Total" });
}

export function declareOwnFuture(book: Book, years: readonly number[], rows: Rows<typeof FUTURE_COLUMNS>): Future {
  const table = futureTable(book, "Projection supplied with the filing", years);
  const byYear = new Map(rows.rows.map((row) => [row.values.year, row]));
  const column = (name: FutureAmount) =>
    table.input(name, CAPTIONS[name], ({ key }) => {
      const row = byYear.get(key);
      const value = row?.values[name];
      return value && { value, place: row.place };
    });
  const columns = new Map(AMOUNTS.filter((name) => rows.present.has(name)).map((name) => [name, column(name)]));
  table.notes.push(`From ${rows.description}.`);
  return { table, columns, scalars: [] };
}

/** An amount of the experience that has no column of its own, in one year. */
export function inActualYear({ table, sums }: ExperienceYears, name: Amount, year: number): Formula {
  return formula(() => sums.of(name).term({ table, row: table.index.get(year) }));
}

/** For the rates that are given as lists. Its last row stands for every later year. */
function yearlyRatesTable(book: Book, years: readonly number[], config: ProjectionConfig): YearTable | undefined {
  const longest = Math.max(...Object.values(config).map((given) => (Array.isArray(given) ? given.length : 0)));
  const rows = years
    .slice(0, longest)
    .map((key, i) => ({ key, label: i === longest - 1 && longest < years.length ? `${key} and later` : `${key}` }));
  if (!rows.length) return undefined;
  return book.table("revision.yearly_rates", { title: "Assumptions by projected year", key: ["year", "Year"], rows });
}

export function declareProjectedFuture(
  { book, ledger, years: actualYears }: Study,
  totals: ExperienceYears,
  history: History | undefined,
  years: readonly number[],
  config: ProjectionConfig,
): Future {
  const table = futureTable(book, "Projection from the last year of experience", years);
  const [base = 0, first = 0] = [actualYears.at(-1), years[0]];
  const scalars: Scalar[] = [];
  const listed = (scalar: Scalar) => {
    scalars.push(scalar);
    return scalar;
  };
  const rates = yearlyRatesTable(book, years, config);
  const yearly = (id: string, label: string, given: Given<Decimal> | Given<Decimal>[]): Formula => {
    if (!Array.isArray(given)) return listed(book.input(given.path, label, percent(1), given));
    const byYear = rates as YearTable;
    const column = byYear.input(id, label, ({ key }) => given[key - first] ?? given.at(-1), { format: percent(1) });
    return table.lookup(column, ({ key }) => Math.min(key, first + byYear.rows.length - 1));
  };
  const rise = (id: "trend" | "ageing" | "premium_ageing", label: string) => {
    const given = config[id];
    return given ? one.plus(yearly(id, label, given)) : 1;
  };
  const index = (id: string, label: string, step: (before: Formula) => Formula): Column => {
    const column: Column = table.column(
      id,
      label,
      later(() => step(column.previous(1))),
      { group: `Relative to ${base}` },
    );
    return column;
  };
  const starting = (id: string, label: string, value: Formula) =>
    listed(book.figure(`revision.base.${id}`, `${label}, ${base}`, dollars(), value));

  const persistency = yearly("persistency", "Persistency", config.persistency);
  const [trend, ageing] = [rise("trend", "Claim trend"), rise("ageing", "Ageing of claims")];
  const premiumAgeing = rise("premium_ageing", "Ageing of premium");
  const policies = index("policies", "Policies", (before) => before.times(persistency));
  const cost = index("claim_cost", "Claims per policy", (before) => before.times(trend).times(ageing));
  const price =
    premiumAgeing === 1 ? 1 : index("average_premium", "Premium per policy", (before) => before.times(premiumAgeing));

  const earned = totals.earned.at(base);
  const basePremium = history
    ? starting(
        "premium",
        "Earned premium at current rates",
        earned.times(history.current).over(history.averageIn(base)),
      )
    : starting("premium", "Earned premium", earned);
  const baseClaims = starting("claims", "Incurred claims", totals.incurred.at(base));
  // An earlier change that is later than the experience, or still reaching policies, is only partly earned.
  const catchingUp = history?.table.rows.some(({ date }) => date.value > `${base}-01-01`);
  const levels = history && table.byRow(({ key }) => history.averageIn(key).over(history.current));
  const charged = levels && catchingUp ? table.column("rate_level", "Share of current rates earned", levels) : 1;

  const columns = new Map<FutureAmount, Column>();
  const amount = (name: FutureAmount, value: Formula) => {
    columns.set(name, table.amount(name, CAPTIONS[name], value));
    return columns.get(name) as Column;
  };
  const premium = amount("earned_premium", basePremium.times(policies).times(price).times(charged));
  const claims = amount("incurred_claims", baseClaims.times(policies).times(cost));
  table.ratio("loss_ratio", "Loss ratio", claims, premium);
  for (const name of ["initial_premium", "exceptional_premium"] as const) {
    if (!ledger.has(name)) continue;
    amount(
      name,
      starting(name, CAPTIONS[name], inActualYear(totals, name, base))
        .times(policies)
        .times(price),
    );
  }
  const { expected_loss_ratio: expected, exceptional_claims: exceptional } = config;
  if (expected) amount("expected_claims", premium.times(yearly("expected_loss_ratio", "Filed loss ratio", expected)));
  if (exceptional)
    amount("exceptional_claims", claims.times(yearly("exceptional_share", "Exceptional share of claims", exceptional)));
  return { table, columns, scalars, rates };
}
