/** What `solve` asks for: its target, and the groups of cells that share a rate. */
import {
  type ClassGroup,
  type ClassValues,
  checkByClass,
  classesUsedBy,
  forClass,
  groupByClass,
  leavesOf,
  matching,
} from "../../actuarial/classes.js";
import { overlap, parseBand } from "../../actuarial/classes-bands.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { whereIs } from "../../filing/index.js";
import { formatValue, groupBy, RATIO } from "../../sheet/index.js";
import type { Cell } from "./cells.js";
import type { PremiumDollar } from "./expenses.js";
import type { SolveConfig } from "./schema.js";

export interface Target {
  readonly config: SolveConfig;
  readonly rateBy: readonly string[];
  readonly bands: readonly string[];
}

/** As many as a printed percentage shows. */
const MARGIN_PLACES = 3;
const OTHER_COLUMNS = ["issue_age", "to_age", "premium_years", "name"];

/** A cell's value in each column that a rate may vary by. Its issue age is its band, if there are bands. */
export function rateClassesOf(cell: Cell, bands: readonly string[] = []): ClassValues {
  const { classes, issueAge, term, premiumYears, name = "Other" } = cell;
  const age = matching("issue_age", issueAge, bands) ?? issueAge;
  return { ...classes, issue_age: age, to_age: issueAge + term, premium_years: premiumYears, name };
}

/** Where `rate_by` varies by class, those classes come first, and a group has no value in the columns that it lacks. */
export function rateGroups(cells: readonly Cell[], { config, rateBy, bands }: Target): ClassGroup<Cell>[] {
  const given = config.rate_by;
  const used = given ? classesUsedBy(given) : [];
  const columnsOf = (cell: Cell) => {
    const own = given && forClass(given, cell.classes)?.map(({ value }) => value);
    return own ? rateBy.filter((name) => own.includes(name) || used.includes(name)) : rateBy;
  };
  return [...groupBy(cells, (cell) => columnsOf(cell).join()).values()].flatMap((alike) =>
    groupByClass(alike, columnsOf(alike[0] as Cell), (cell) => rateClassesOf(cell, bands)),
  );
}

export function readTarget(
  config: SolveConfig,
  classes: readonly string[],
  cells: readonly Cell[],
  diagnostics: Diagnostics,
): Target {
  const { path, place } = whereIs(config);
  if (!config.loss_ratio && !config.profit_margin) {
    const why = "Give it, or profit_margin, as the target.";
    diagnostics.report("missing-key", { key: "loss_ratio", path, why }, place);
  }
  const given = config.rate_by;
  const known = [...classes, ...OTHER_COLUMNS];
  const named = given ? leavesOf(given).flatMap(({ value }) => value) : [];
  for (const { value: name, place } of named) {
    if (known.includes(name)) continue;
    diagnostics.report("rate-by-unknown", { name, known, nearest: nearest(name, known) }, place);
  }
  const rows = cells.map((cell) => cell.classes);
  if (given) checkByClass(given, { declared: classes, listedIn: "pricing.by", rows }, diagnostics);
  const listed = given ? [...classesUsedBy(given), ...named.map(({ value }) => value)] : ["issue_age", ...classes];
  const rateBy = [...new Set(listed)];
  if (config.age_bands) checkBands(config.age_bands, rateBy, cells, diagnostics);
  const understood = rateBy.every((name) => known.includes(name));
  if (given && understood && !rateBy.includes("benefit") && cells.some(({ rider }) => rider)) {
    diagnostics.report("rider-shares-rate", {}, whereIs(given).place);
  }
  if (classes.includes("state") && !rateBy.includes("state")) {
    const why = "Each state is priced on its own cells, so add state to rate_by.";
    diagnostics.report("keys-conflict", { keys: ["the class state", "a rate_by without it"], why }, place);
  }
  return { config, rateBy, bands: config.age_bands?.map(({ value }) => value) ?? [] };
}

function checkBands(
  given: NonNullable<SolveConfig["age_bands"]>,
  rateBy: readonly string[],
  cells: readonly Cell[],
  diagnostics: Diagnostics,
): void {
  const [bands, { place }] = [given.map(({ value }) => value), whereIs(given)];
  const wrong = given.find(({ value }) => !parseBand(value));
  const clash = overlap(bands);
  const ages = [...new Set(cells.map(({ issueAge }) => issueAge))];
  const outside = ages.filter((age) => !matching("issue_age", age, bands));
  const empty = bands.filter((band) => ages.length > 0 && !ages.some((age) => matching("issue_age", age, [band])));
  if (wrong) diagnostics.report("age-band-invalid", { text: wrong.text }, wrong.place);
  else if (clash) diagnostics.report("class-bands-overlap", { bands: clash }, place);
  else if (outside.length || empty.length) diagnostics.report("age-bands-cells", { outside, empty }, place);
  if (!rateBy.includes("issue_age")) {
    const why = "Add issue_age to rate_by, or remove the bands.";
    diagnostics.report("keys-conflict", { keys: ["age_bands", "a rate_by without issue_age"], why }, place);
  }
}

/** A loss ratio that must be met can leave less profit than was asked for, or a loss. */
export function checkMargin({ config }: Target, dollar: PremiumDollar | undefined, diagnostics: Diagnostics): void {
  const { profit_margin: wanted, loss_ratio: ratio, state_minimum: minimum } = config;
  const margin = dollar?.share.value("profit");
  if (!margin || !(ratio || minimum?.value) || margin.toDP(MARGIN_PLACES).gte(wanted?.value ?? 0)) return;
  const found = { margin: formatValue(margin, RATIO, "minus"), wanted: wanted?.text };
  diagnostics.report("margin-missed", found, (wanted ?? ratio)?.place);
}
