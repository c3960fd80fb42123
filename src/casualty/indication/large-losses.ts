/**
 * Large losses. Werner and Modlin, Basic Ratemaking, chapter 6. Each claim is capped, and the excess that is taken out
 * of the experience is replaced by its long-run average:
 *   a claim's excess = max(claim × trend factor − threshold, 0) / trend factor,
 *   excess factor = 1 + Σ excess / Σ (losses − excess), over the history.
 * A claim is trended before it is capped, as in Clark, Basics of Reinsurance Pricing.
 */

import { classCaption } from "../../actuarial/class-caption.js";
import type { ClassValues } from "../../actuarial/classes.js";
import { captionOf } from "../../filing/index.js";
import { constant, dollars, type Formula, max, number, ONE, one, percent, type Scalar } from "../../sheet/index.js";
import { sheetApart } from "../class-rows.js";
import type { Experience } from "./experience.js";
import { keysOf, located } from "./keys.js";
import type { Scope } from "./scope.js";
import { byYear, type ClassReading, checkSigns, given } from "./support-rows.js";
import { CLAIM_COLUMNS, EXCESS_COLUMNS, type LargeLossConfig } from "./support-schema.js";

const MOST_CLAIMS_PRINTED = 40;
/** So many years with no large claim at the start of a history suggest that they were not listed. */
const QUIET_YEARS = 3;

export type LargeLosses = Awaited<ReturnType<typeof readLargeLosses>>;

export async function readLargeLosses(config: LargeLossConfig, experience: Experience, context: ClassReading) {
  const { diagnostics } = context;
  const keys = keysOf(config, diagnostics);
  if (!config.history) keys.need("factor", "It is the excess factor, unless a history gives it.");
  const claims = config.claims && (await context.support(config.claims, CLAIM_COLUMNS, { sparse: true }));
  const history = config.history && (await context.support(config.history, EXCESS_COLUMNS, { summed: true }));
  const inData = experience.present.has("excess_losses");
  const removal = config.already_capped?.value ? "none" : inData ? "data" : "claims";
  if (removal === "claims") {
    keys.need(
      "claims",
      'They give each year\'s excess, unless the data has excess_losses or "already_capped" is true.',
    );
    const other = claims && context.claims(config, claims.values);
    if (other) diagnostics.report("class-amounts-shared", { names: [other, classCaption(context.cell)] }, claims.place);
  }
  if (history && !history.present.has("excess_losses"))
    keys.need("claims", "They give the history's excess, unless it has excess_losses.");
  if (config.trend) keys.need("claims", "The trend applies to them.");
  if (config.trend && claims?.present.has("trend_factor")) {
    const why = "Each trends the claims. Keep one.";
    diagnostics.report("keys-conflict", { keys: ["trend", "trend_factor"], why }, config.trend.place);
  }
  const finer = history?.classes.find((name) => claims && !claims.classes.includes(name));
  if (finer && claims && !history?.present.has("excess_losses"))
    diagnostics.report("indication-column", { column: finer, why: `a history by ${finer}` }, claims.place);
  checkSigns(claims?.all ?? [], { amount: "amount", trend_factor: "divisor" }, context);
  checkSigns(history?.rows ?? [], { losses: "divisor", excess_losses: "amount" }, context);
  const years = history ? byYear(history, context) : [];
  const first = claims?.all.reduce((least, { values }) => Math.min(least, values.year), Number.POSITIVE_INFINITY);
  const from = years[0]?.key;
  if (claims && first && from && first - from >= QUIET_YEARS && !history?.present.has("excess_losses"))
    diagnostics.report("large-claims-late", { from, first }, claims.place);
  return { config, claims, history, years, removal, latest: experience.latest };
}

function declareClaims({ config, claims, latest }: LargeLosses, threshold: Formula, scope: Scope) {
  if (!claims) return undefined;
  const rows = claims.all.map((row, i) => ({ ...row, key: i + 1 }));
  const title = scope.caption("Large claims");
  const table = scope.book.table(scope.id, { title, key: ["claim", "Claim"], rows, total: "Total" });
  table.notes.push(`Source: ${claims.description}.`);
  // A spreadsheet matches labels whatever their case, so each class has one spelling.
  const spellings = new Map<string, string>();
  const spelt = (value: unknown) => {
    const [typed, key] = [String(value), String(value).toLowerCase()];
    return spellings.get(key) ?? (spellings.set(key, typed) && typed);
  };
  const labels = claims.classes.map((name) => table.label(name, captionOf(name), (row) => spelt(row.classes[name])));
  const year = table.label("year", "Year", ({ values }) => values.year);
  const amount = given(table, "amount", "Amount");
  const trend = config.trend && scope.input(config.trend, "Annual trend in claim size", percent(1));
  const factor = trend
    ? table.column("trend_factor", `Trend to ${latest}`, one.plus(trend).toThe(constant(latest).minus(year)))
    : claims.present.has("trend_factor") &&
      table.input(
        "trend_factor",
        "Trend factor",
        ({ values, place }) => ({ value: values.trend_factor ?? ONE, place }),
        { format: number(3) },
      );
  const above = (claim: Formula) => max(claim.minus(threshold), 0);
  const excess = table.amount(
    "excess",
    factor ? "Excess, at the year's own cost" : "Excess",
    factor
      ? table
          .amount("trended_excess", "Trended excess", above(table.amount("trended", "Trended", amount.times(factor))))
          .over(factor)
      : above(amount),
  );
  const excessIn = (values: ClassValues, years: Formula) => {
    const ofClass = labels.flatMap((label) => (label.id in values ? [[label, spelt(values[label.id])] as const] : []));
    return excess.sumWhere([year, years], ...ofClass).worded("the excess of the year's large claims");
  };
  const print = rows.length <= MOST_CLAIMS_PRINTED && !claims.classes.includes("state");
  return { table, trend, excessIn, print };
}

function declareHistory(large: LargeLosses, claims: ReturnType<typeof declareClaims>, scope: Scope) {
  const { history, years } = large;
  if (!history) return undefined;
  const options = {
    title: scope.caption("History of excess losses"),
    rows: years,
    total: "Total",
    part: sheetApart(history.values, scope.states),
  };
  const table = scope.book.table(`${scope.id}.history`, { ...options, key: ["year", "Year"] });
  table.notes.push(`Source: ${history.description}.`);
  const losses = given(table, "losses", "Losses");
  const excess =
    claims && !history.present.has("excess_losses")
      ? table.amount("excess_losses", "Excess losses", claims.excessIn(history.values, table.key))
      : given(table, "excess_losses", "Excess losses");
  const capped = table.amount("capped_losses", "Capped losses", losses.minus(excess));
  const ratio = table.ratio("excess_ratio", "Excess to capped", excess, capped, { format: percent(2) });
  const spent = years.filter(({ key }) => capped.value(key)?.lte(0)).map(({ key }) => key);
  if (spent.length) scope.diagnostics.report("removed-exceeds-losses", { years: spent }, history.place);
  const [name, label] = large.config.factor
    ? ["history_factor", "Excess factor of the history"]
    : ["excess_factor", "Excess factor"];
  return { table, factor: scope.figure(name, label, number(4), one.plus(ratio.total())) };
}

export function declareLargeLosses(large: LargeLosses, own: Scope) {
  const { config } = large;
  const threshold = own.input(config.threshold, "Large-loss threshold", dollars());
  const listing =
    config.claims &&
    own.shared(config.claims, {}, (scope) => ({ claims: declareClaims(large, threshold, scope), placed: false }));
  const claims = listing?.claims;
  const support = own.shared(config, large.history?.values ?? {}, (scope) => {
    const history = declareHistory(large, claims, scope);
    const selected = config.factor && scope.input(config.factor, "Selected excess factor", number(4));
    const factor = selected ?? (history?.factor as Scalar);
    // A table stands in one exhibit, though several histories may draw on the one listing.
    const listed = listing && !listing.placed ? claims : undefined;
    if (listing) listing.placed = true;
    const facts = {
      threshold: threshold.address,
      factor: factor.address,
      selected: Boolean(config.factor),
      trend: claims?.trend?.address ?? null,
      latest: String(large.latest),
      history: history
        ? { factor: history.factor.address, first: String(large.years[0]?.key), last: String(large.years.at(-1)?.key) }
        : null,
    };
    const exhibit =
      history || listed
        ? scope.exhibit({
            title: "Large losses",
            sheet: "Large losses",
            basis: "Each claim is capped, and the excess is replaced by its long-run ratio to capped losses",
            template: "large-losses",
            facts,
            blocks: [
              {
                figures: [threshold, claims?.trend, config.factor && history?.factor, factor].flatMap(
                  (each) => each ?? [],
                ),
              },
              ...(history ? [{ table: history.table }] : []),
              ...(listed ? [{ table: listed.table, print: listed.print }] : []),
            ],
          })
        : null;
    return { factor, facts: { ...facts, exhibit } };
  });
  return {
    ...support,
    threshold,
    place: located(config).place,
    excessIn: (years: Formula) => claims?.excessIn(large.claims?.values ?? {}, years) as Formula,
  };
}
