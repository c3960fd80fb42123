/** Reads a revision and its files, and checks them against the experience. */
import { type ClassValues, classesUsedBy } from "../../actuarial/classes.js";
import { type Reading, whereIs } from "../../filing/index.js";
import { checkInterest } from "../assumptions/soundness.js";
import { openingBalances } from "../experience/records.js";
import { experience } from "../experience/section.js";
import { accrualsOf } from "../experience/sources.js";
import { readRates } from "../rate-pages/rate-file.js";
import {
  cellsOf,
  checkClassValues,
  classesIn,
  classWords,
  namedClasses,
  readClasses,
  warnOfUnusedValues,
} from "./cells.js";
import { type FutureRows, type FutureSource, futureHas, readFuture, readWithChange } from "./future-input.js";
import { checkHistory, historyByClass } from "./history-input.js";
import { readInForce } from "./in-force.js";
import { checkRateStability, isRateStability } from "./rate-stability-input.js";
import { changesAsked, checkRequest } from "./request-input.js";
import type { RevisionConfig } from "./schema.js";
import { checkDates, signOfEarlierYears } from "./soundness.js";

type Past = NonNullable<Awaited<ReturnType<typeof experience.read>>>;

/** Whether the experience, with any opening balances that its amounts rest on, can be divided by a class. */
function divides({ records, opening, sources }: Past, name: string): boolean {
  const opened = openingBalances(opening).some((balance) => accrualsOf(sources).includes(balance));
  const split = opening && "rows" in opening && opening.dimensions.includes(name);
  return records.dimensions.includes(name) && (!opened || split === true);
}

/** The named classes, and `state` too where the future has it. */
function classesFor(
  named: readonly string[],
  past: Past,
  futures: readonly FutureRows[],
  { diagnostics }: Reading,
): readonly string[] {
  const [withStates] = futures.filter(({ hasStates }) => hasStates);
  if (!withStates || named.includes("state")) return named;
  const lacking = !divides(past, "state")
    ? "the experience"
    : futures.some(({ hasStates }) => !hasStates) && "the other projection";
  if (!lacking) return ["state", ...named];
  const several = new Set(withStates.rows.map(({ classes }) => classes.state)).size > 1;
  if (several) diagnostics.report("future-states-pooled", { lacking }, withStates.place);
  return named;
}

/** A class that is in one table and not in the next has a lifetime ratio made of only one part. */
function warnOfUnmatched(
  past: Past,
  futures: readonly FutureRows[],
  classes: readonly string[],
  { diagnostics }: Reading,
): void {
  const wordsOf = (rows: readonly ClassValues[]) => cellsOf(rows, classes).map((cell) => classWords(cell.classes));
  const ofRecords = (rows: Past["records"]["rows"]) => wordsOf(rows.map(({ values }) => classesIn(values, classes)));
  const known = ofRecords(past.records.rows);
  const paying = past.records.rows.filter(
    ({ months, amounts }) =>
      months.end === past.covered.end && (amounts.earned_premium ?? amounts.collected_premium)?.gt(0),
  );
  const wanted = new Set(ofRecords(paying));
  for (const { rows, place } of classes.length ? futures : []) {
    const given = wordsOf(rows.map((row) => row.classes));
    const [absent, unknown] = [
      [...wanted].filter((cell) => !given.includes(cell)),
      given.filter((cell) => !known.includes(cell)),
    ];
    if (absent.length + unknown.length) diagnostics.report("future-classes", { absent, unknown }, place);
    for (const cell of given) wanted.add(cell);
  }
}

function checkRestatement(
  { restate, history }: RevisionConfig,
  past: Past,
  source: FutureSource,
  { diagnostics }: Reading,
): void {
  if (!restate?.value) return;
  const { amounts } = past.records;
  const lacks = [
    !history && '"history", the rate changes in this state, or none',
    !amounts.includes("initial_premium") && "initial_premium in the experience",
    "rows" in source && !futureHas(source, "initial_premium", amounts) && "initial_premium in the future",
  ].filter((need) => need !== false);
  if (lacks.length) diagnostics.report("restate-needs", { lacks }, restate.place);
  if (amounts.includes("exceptional_premium") || futureHas(source, "exceptional_premium", amounts)) {
    const why = "A rate history does not say which changes were exceptional. Restate the premium in the data instead.";
    diagnostics.report("keys-conflict", { keys: ["restate", "exceptional_premium"], why }, restate.place);
  }
}

export type RevisionData = NonNullable<Awaited<ReturnType<typeof readRevision>>>;

export async function readRevision(config: RevisionConfig, context: Reading) {
  const { diagnostics, header } = context;
  const before = diagnostics.errorCount;
  checkRequest(config, diagnostics);
  checkHistory(config, diagnostics);
  const named = readClasses(config, diagnostics);
  const read = context.dataOf(experience);
  const byPolicyYear = read?.config.period.value === "policy-year";
  if (!context.has("experience") || byPolicyYear) {
    diagnostics.report("revision-experience", {}, (read?.config.period ?? whereIs(config)).place);
  }
  const past = byPolicyYear ? undefined : read;
  const source = await readFuture(config, { covered: past?.covered, classes: named }, context);
  checkRateStability(config, header?.form, past && source && { records: past.records, source }, diagnostics);
  if (!past || !source) return undefined;
  for (const { value: name, place } of namedClasses(config)) {
    if (named.includes(name) && !divides(past, name))
      diagnostics.report("revision-class", { name, opening: past.records.dimensions.includes(name) }, place);
  }
  checkDates(config, past.covered, source, diagnostics);
  checkInterest(past.set, "calendar-year", { years: [], projected: source.years }, diagnostics);
  checkRestatement(config, past, source, context);
  const earlier = signOfEarlierYears(config, header?.form, past);
  if (earlier) diagnostics.report("past-short", earlier, earlier.place);
  if (diagnostics.errorCount > before) return undefined;

  const withChange = await readWithChange(config, { source, classes: named }, context);
  if (withChange && isRateStability(config) && !withChange.amounts.includes("initial_premium")) {
    diagnostics.report("with-change-layers", {}, withChange.place);
  }
  const futures = ["rows" in source ? source.rows : undefined, withChange].filter((rows) => rows !== undefined);
  const classes = classesFor(named, past, futures, context);
  warnOfUnmatched(past, futures, classes, context);

  const requested = changesAsked(config);
  const changes = [...requested, ...historyByClass(config)];
  const inForce =
    config.in_force &&
    (await readInForce(config.in_force, { classes: named, needed: changes.flatMap(classesUsedBy) }, context));
  const pastClasses = past.records.rows.map(({ values }) => classesIn(values, classes));
  const known = { needed: requested.flatMap(classesUsedBy), rows: pastClasses };
  const rates = config.rates && (await readRates(config.rates, known, context));
  if (config.rate_pages && !config.rates)
    diagnostics.report("missing-key", { key: "rates", path: "revision" }, whereIs(config.rate_pages).place);
  if (diagnostics.errorCount > before) return undefined;

  const population = [...pastClasses, ...futures.flatMap(({ rows }) => rows.map((row) => row.classes))];
  const cells = cellsOf(population, classes);
  const classesOf = (rows: readonly { classes: ClassValues }[] = []) => rows.map((row) => row.classes);
  checkClassValues(Object.values(config.projection ?? {}), classes, classesOf(cells), diagnostics);
  checkClassValues(changes, classes, [...classesOf(cells), ...classesOf(inForce?.rows)], diagnostics);
  if (diagnostics.errorCount === before) checkClassValues(requested, classes, classesOf(rates?.rows), diagnostics);
  if (diagnostics.errorCount > before) return undefined;
  warnOfUnusedValues(
    config,
    [...classesOf(cells), ...classesOf(inForce?.rows), ...classesOf(rates?.rows)],
    diagnostics,
  );
  return {
    config,
    source,
    withChange,
    classes,
    cells,
    inForce,
    rates,
    records: past.records,
    hasExpected: futureHas(source, "expected_claims", []),
    pastShort: earlier !== undefined,
  };
}
