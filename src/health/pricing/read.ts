/** Reads `pricing`, and reports every fault in how its keys fit together. */
import { classesOf, classKey, leavesOf } from "../../actuarial/classes.js";
import { stateName } from "../../data/values/state.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { statesOf } from "../../filing/header.js";
import { type Reading, type RowsConfig, whereIs } from "../../filing/index.js";
import { childOf } from "../../filing/tree.js";
import { nodeOf } from "../../filing/validate.js";
import { groupBy } from "../../sheet/index.js";
import { type Lives, Rates } from "../assumptions/rates.js";
import { setNamed } from "../assumptions/section.js";
import { type AssumptionSet, BENEFIT_RATES, type RatedSet } from "../assumptions/set.js";
import { checkTypedRates } from "../assumptions/slips.js";
import { checkAlike, checkInterest, checkMaturity, checkRates, readForProjection } from "../assumptions/soundness.js";
import { readRates } from "../rate-pages/rate-file.js";
import { wordsIn } from "../rate-pages/rates.js";
import type { Cell } from "./cells.js";
import { cellRateKeys, PREMIUM_RATE } from "./given-rates.js";
import { hasEachState, readOwnProjection } from "./own-projection.js";
import { readCells } from "./read-cells.js";
import { CELL_COLUMNS, PROJECTION_COLUMNS, type PricingConfig, type ReserveConfig } from "./schema.js";
import { rateClassesOf, readTarget } from "./target.js";
import type { Method } from "./valuation.js";

const NEEDING_CELLS = ["cells", "premium", "solve", "reserves"] as const;
/** The keys that decide what the cells are read as. */
const SHAPING_CELLS = ["cells", "by", "riders", "rate_pages"] as const;
const NEEDING_RATES = ["riders", "policy_fee", "rate_pages"] as const;

function methodOf(config: ReserveConfig, cells: readonly Cell[], diagnostics: Diagnostics): Method {
  const { method, years, floor } = config;
  const { path, place } = whereIs(config);
  if (method.value === "preliminary-term" && !years) {
    diagnostics.report("missing-key", { key: "years", path, why: "It is the length of the preliminary term." }, place);
  } else if (method.value === "net-level" && years) {
    const why = "Remove years, or make the method preliminary-term.";
    diagnostics.report("keys-conflict", { keys: ["net-level", "years"], why }, years.place);
  } else if (years) {
    const unfunded = cells.find(({ premiumYears, term }) => premiumYears <= years.value && years.value < term);
    if (unfunded) diagnostics.report("reserve-unfunded", { cell: unfunded.key, years: years.value }, years.place);
  }
  return { preliminaryYears: years?.value ?? 0, floor: floor?.value ?? false };
}

async function readPremiumRates({ premium, solve }: PricingConfig, lives: Lives, context: Reading) {
  const { diagnostics } = context;
  if (!premium) return undefined;
  if (solve) {
    const why = 'Keep one. A state that needs only the other removes it under by_state, as "solve: null".';
    diagnostics.report("keys-conflict", { keys: ["premium", "solve"], why }, whereIs(solve).place);
  }
  for (const { value } of leavesOf(premium)) checkTypedRates(PREMIUM_RATE, value, diagnostics);
  const rates = await Rates.read(premium, lives, context);
  const paying = (lives.insured as readonly Cell[]).map((cell) => ({ ...cell, term: cell.premiumYears }));
  if (rates) checkRates(PREMIUM_RATE, rates, paying, diagnostics);
  return rates;
}

/** Rate pages from the cells' own premiums need one rate for each insured. */
function checkOneRateEach(cells: readonly Cell[], classes: readonly string[], diagnostics: Diagnostics): void {
  const keys = cellRateKeys(cells, classes);
  for (const [key, [, second]] of groupBy(cells, (cell) => classKey(keys, rateClassesOf(cell)))) {
    if (second) diagnostics.report("rate-pages-cells-alike", { key }, second.place);
  }
}

/** Where `state` is a class, each state is tested on its own rows. */
function checkStates(rows: readonly Pick<Cell, "classes">[], given: RowsConfig, context: Reading): void {
  if (rows[0]?.classes.state === undefined || !context.header) return;
  const lacking = statesOf(context.header).filter(
    (code) => context.governs(code) && !rows.some(({ classes }) => classes.state === code),
  );
  const names = lacking.map(stateName);
  if (names.length) context.diagnostics.report("pricing-state-missing", { names }, whereIs(given).place);
}

async function readBlock(config: PricingConfig, given: RowsConfig, set: AssumptionSet | undefined, context: Reading) {
  const { diagnostics } = context;
  const taken = [
    ...Object.keys(CELL_COLUMNS).filter((name) => name !== "issue_age"),
    "age",
    "attained_age",
    "policy_year",
  ];
  const classes = classesOf(config.by, taken, diagnostics).filter((name) => name !== "issue_age");
  if (config.rates) {
    const why = 'Give the rates that the cells pay under "premium".';
    diagnostics.report("keys-conflict", { keys: ["cells", "rates"], why }, whereIs(config.rates).place);
  }
  const rated = config.premium !== undefined || config.solve !== undefined;
  const words = wordsIn(config.rate_pages);
  const shaping = [rated, ...SHAPING_CELLS.map((key) => childOf(nodeOf(config), key))];
  const options = { classes, riders: config.riders ?? [], rated, words };
  const cells = (await context.step("cells", shaping, (own) => readCells(given, options, own))) ?? [];
  const lives = { insured: cells, classes, words };
  // Filed rates keep the spelling of their file, so they must have that of the cells.
  const premium = await readPremiumRates(config, { insured: cells, classes }, context);
  const target = config.solve && readTarget(config.solve, classes, cells, diagnostics);
  const minimum = config.solve?.state_minimum;
  if (minimum?.value && context.header && !statesOf(context.header).length) {
    diagnostics.report("missing-key", { key: "states", path: "", why: "state_minimum needs them." }, minimum.place);
  }
  if (config.rate_pages && !rated) checkOneRateEach(cells, classes, diagnostics);
  checkStates(cells, given, context);

  const held = Object.entries(config.reserves ?? {}).map(([name, reserve]) => ({
    name,
    set: setNamed(reserve.assumptions, context),
    method: methodOf(reserve, cells, diagnostics),
  }));
  const sets = new Map<AssumptionSet | undefined, RatedSet | undefined>();
  for (const used of new Set([set, ...held.map((reserve) => reserve.set)])) {
    const read =
      used && context.step(`rates of ${used.name}`, [used, cells], (own) => readForProjection(used, lives, own));
    sets.set(used, await read);
  }
  const priced = sets.get(set);
  if (!priced || !cells.length || [...sets.values()].includes(undefined)) return undefined;
  checkMaturity(priced, diagnostics);
  const reserves = held.map((reserve) => ({ ...reserve, rated: sets.get(reserve.set) as RatedSet }));
  for (const { rated } of reserves)
    checkAlike(rated.set, priced.set, [...BENEFIT_RATES, "claim_factor", "claim_trend", "premium_trend"], diagnostics);
  return { config, classes, cells, premium, target, priced, reserves, place: whereIs(given).place };
}

async function readModel(config: PricingConfig, given: RowsConfig, set: AssumptionSet | undefined, context: Reading) {
  const { diagnostics } = context;
  const others = NEEDING_CELLS.filter((key) => config[key]);
  const { place } = whereIs(given);
  if (others.length) {
    const why =
      'A projection from your own model takes the place of cells, and of all that is computed from them. Give the rates to file with it under "rates".';
    diagnostics.report("keys-conflict", { keys: ["projection", ...others], why }, place);
  }
  const unrated = config.rates ? [] : NEEDING_RATES.filter((key) => config[key]);
  if (unrated.length) {
    const { path, place } = whereIs(config);
    const why = `With a projection from your own model, only the rate pages use ${listed(unrated)}.`;
    diagnostics.report("missing-key", { key: "rates", path, why }, place);
  }
  const rates = config.rates && (await readRates(config.rates, { needed: [] }, context));
  if (rates) checkStates(rates.rows, config.rates as RowsConfig, context);
  const declared = classesOf(config.by, Object.keys(PROJECTION_COLUMNS), diagnostics);
  const implied = !declared.includes("state") && (await hasEachState(given, context));
  const classes = implied ? ["state", ...declared] : declared;
  const own = await readOwnProjection(given, classes, context);
  checkStates(own?.rows ?? [], given, context);
  if (set) checkInterest(set, "policy-year", { years: [] }, diagnostics);
  if (set?.rates.size) diagnostics.report("projection-rates-unused", { set: set.name }, set.place);
  return own && set && { config, classes, own, rates, set, place };
}

export async function readPricing(config: PricingConfig, context: Reading) {
  const { diagnostics } = context;
  const before = diagnostics.errorCount;
  const set = setNamed(config.assumptions, context);
  const { cells, projection } = config;
  if (!cells && !projection) {
    const { path, place } = whereIs(config);
    const why = 'Give them, or a "projection" from your own model.';
    return void diagnostics.report("missing-key", { key: "cells", path, why }, place);
  }
  const read = projection
    ? await readModel(config, projection, set, context)
    : await readBlock(config, cells as RowsConfig, set, context);
  return diagnostics.errorCount > before ? undefined : read;
}

export type BlockData = NonNullable<Awaited<ReturnType<typeof readBlock>>>;
export type ModelData = NonNullable<Awaited<ReturnType<typeof readModel>>>;
