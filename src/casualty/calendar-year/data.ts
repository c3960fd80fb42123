/** The policy years of a calendar-year study: each one's premium, and its losses at the two ends of the year. */
import { readRows, sumRows } from "../../data/rows/rows.js";
import type { Period, ReadContext, Row } from "../../data/types.js";
import type { Place } from "../../diagnostics/place.js";
import { type Columns, type RowsConfig, sourceOf } from "../../filing/index.js";
import { type Decimal, type Entry, span } from "../../sheet/index.js";

export const POLICY_YEAR_COLUMNS = {
  year: { kind: "year", headings: ["policy_year"], description: "The policy year." },
  premium: { kind: "amount", description: "The ultimate premium of the whole policy year." },
  on_level: {
    nature: "repeats",
    kind: "number",
    optional: true,
    description: "The factor that brings the year's loss ratio to current benefit and rate levels. 1 by default.",
  },
  variance: {
    nature: "repeats",
    kind: "number",
    optional: true,
    description: "The variance of the policy year's development in the calendar year.",
  },
  standard_deviation: {
    kind: "amount",
    nature: "repeats",
    optional: true,
    description: "In place of variance, its square root.",
  },
} as const satisfies Columns;

export const LOSS_COLUMNS = {
  origin: { kind: "year", headings: ["policy_year"], description: "The policy year." },
  valuation: { kind: "period", description: "The year at whose end the losses are valued, or the date." },
  value: { kind: "amount", blank: true, description: "Cumulative incurred losses, with the provision for IBNR." },
} as const satisfies Columns;

export interface PolicyYear {
  readonly key: number;
  readonly premium: Entry;
  readonly onLevel: Entry | undefined;
  readonly variance: Entry | undefined;
  readonly deviation: Entry | undefined;
  /** Nothing for the policy year that starts in the calendar year. */
  readonly opening: Entry | undefined;
  readonly closing: Entry | undefined;
}

type Premiums = Map<number, Omit<PolicyYear, "opening" | "closing"> & { readonly place: Place }>;
type Valuations = Map<number, { opening?: Entry; closing?: Entry; readonly place: Place }>;

const MOST_YEARS = 150;
/** Given for every policy year or for none. */
const RATES = ["on_level", "variance", "standard_deviation"] as const;

const plus = (earlier: Entry | undefined, value: Decimal, place: Place): Entry =>
  earlier ? { ...earlier, value: earlier.value.plus(value) } : { value, place };

async function readPremiums(config: RowsConfig, year: number, context: ReadContext) {
  const { diagnostics } = context;
  const source = sourceOf(config);
  const read = await (source.kind === "file" ? sumRows : readRows)(source, POLICY_YEAR_COLUMNS, context);
  if (!read) return undefined;
  const { present, place: named } = read;
  if (present.has("variance") && present.has("standard_deviation")) {
    diagnostics.report("keys-conflict", { keys: ["variance", "standard_deviation"], why: "Give one of them." }, named);
  } else if (present.has("variance") && source.kind === "file" && source.unit?.eq(1) === false) {
    const why = "A variance is in squared units. Give standard_deviation instead, which the unit applies to.";
    diagnostics.report("keys-conflict", { keys: ["unit", "variance"], why }, named);
  }
  const premiums: Premiums = new Map();
  for (const { values, place, count } of read.rows.filter((row) => row.values.year <= year)) {
    const earlier = premiums.get(values.year);
    const entry = (value: Decimal | undefined) => value && { value, place };
    const lacking = RATES.find((name) => present.has(name) && !values[name]);
    if (lacking) diagnostics.report("policy-year-uneven", { year: values.year, column: lacking }, place);
    // Classes may share a factor, but the variance of their sum is not that of each.
    const varying = values.variance ?? values.standard_deviation;
    if ((earlier && (values.on_level || varying)) || (count > 1 && varying)) {
      diagnostics.report("policy-year-repeated", { year: values.year, firstLine: earlier?.place.line }, place);
      continue;
    }
    premiums.set(values.year, {
      key: values.year,
      premium: plus(earlier?.premium, values.premium, place),
      onLevel: entry(values.on_level),
      variance: entry(values.variance),
      deviation: entry(values.standard_deviation),
      place: earlier?.place ?? place,
    });
  }
  for (const { key, premium, onLevel, variance, deviation, place } of premiums.values()) {
    const least = [
      ["premium", premium, false],
      ["on_level", onLevel, false],
      ["variance", variance, true],
      ["standard_deviation", deviation, true],
    ] as const;
    for (const [column, entry, orZero] of least) {
      if (orZero ? entry?.value.lt(0) : entry?.value.lte(0)) {
        diagnostics.report("policy-year-sign", { year: key, column, value: String(entry?.value), orZero }, place);
      }
    }
  }
  return { premiums, place: named };
}

function isYearEnd({ grain, month, day }: Period): boolean {
  return grain === "year" || (grain === "quarter" ? month === 10 : month === 12 && (day ?? 31) === 31);
}

/** A whole triangle may be given: only the diagonals at the two ends of the year are used. */
function valuationsOf(rows: readonly Row<typeof LOSS_COLUMNS>[], year: number, { diagnostics }: ReadContext) {
  const valuations: Valuations = new Map();
  for (const { values, place } of rows) {
    const { origin, valuation, value } = values;
    const end = valuation.year === year ? "closing" : valuation.year === year - 1 ? "opening" : undefined;
    if (!value || !end || !isYearEnd(valuation)) continue;
    if (valuation.year >= origin) {
      const found = valuations.get(origin) ?? { place };
      valuations.set(origin, { ...found, [end]: plus(found[end], value, place) });
    } else if (!value.isZero()) diagnostics.report("policy-year-unborn", { origin, valuation: valuation.label }, place);
  }
  return valuations;
}

/**
 * A calendar year earns about half of its own policy year and half of the one before. Where its earned premium is
 * nearer all of the one and half of the other, the latest premium is probably the part earned so far.
 */
export function checkLatestPremium(years: readonly PolicyYear[], earned: Decimal, { diagnostics }: ReadContext): void {
  const [prior, latest] = years.slice(-2);
  if (!prior || !latest) return;
  const [before, given] = [prior.premium.value, latest.premium.value];
  const fromThisYear = earned.minus(before.div(2));
  if (given.lt(before.times("0.75")) && fromThisYear.gt(given.times("0.85")))
    diagnostics.report("policy-year-part-premium", { year: latest.key }, latest.premium.place);
}

/** Oldest first, ending with the calendar year itself. None may be left out: its development would be lost. */
export async function readPolicyYears(
  config: { readonly policy_years: RowsConfig; readonly losses: RowsConfig },
  year: number,
  context: ReadContext,
): Promise<PolicyYear[] | undefined> {
  const { diagnostics } = context;
  const before = diagnostics.errorCount;
  const written = await readPremiums(config.policy_years, year, context);
  const losses = await sumRows(sourceOf(config.losses), LOSS_COLUMNS, context);
  const valuations = losses && valuationsOf(losses.rows, year, context);
  if (!written || !losses || !valuations) return undefined;

  const first = [...written.premiums.keys(), ...valuations.keys()].reduce((a, b) => Math.min(a, b), year);
  if (year - first >= MOST_YEARS) {
    const { place } = written.premiums.get(first) ?? valuations.get(first) ?? written;
    return void diagnostics.report("policy-year-remote", { first, year, limit: MOST_YEARS }, place);
  }
  const years = span(first, year);
  const unpriced = years.filter((key) => !written.premiums.has(key));
  if (unpriced.length) diagnostics.report("policy-year-missing", { years: unpriced, first, year }, written.place);
  for (const [end, at] of [
    ["opening", year - 1],
    ["closing", year],
  ] as const) {
    const origins = years.filter((key) => key <= at && !valuations.get(key)?.[end]);
    if (origins.length) diagnostics.report("policy-year-unvalued", { origins, valuation: at }, losses.place);
  }
  if (diagnostics.errorCount > before) return undefined;
  return years.flatMap((key) => {
    const [premium, valued] = [written.premiums.get(key), valuations.get(key)];
    return premium ? { ...premium, opening: valued?.opening, closing: valued?.closing } : [];
  });
}
