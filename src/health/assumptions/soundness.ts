/** Whether a set has a sound value for every age and year that it is used for. */
import { absentFrom } from "../../actuarial/periods.js";
import type { Rate, ReadContext } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { whereIs } from "../../filing/index.js";
import { type Decimal, span, ZERO } from "../../sheet/index.js";
import type { Insured, Lives, Rates } from "./rates.js";
import { AXES, everyPoint, type Point, pointOf, pointsUsed, pointText, type Schedule } from "./schedule.js";
import { type AssumptionSet, RATE_KINDS, type RatedSet, type RateKind, type RateName, withRates } from "./set.js";

/** How many times its neighbours a rate must be, or they it, to be out of line. A slipped decimal point gives 10. */
const OUT_OF_LINE = 5;
/** At the end of a table there is one neighbour, and infant mortality alone can be 15 times the next age's. */
const OUT_OF_LINE_AT_END = 30;

/** Whether the set's interest can be applied to these years. `projected` years may run past its last rate. */
export function checkInterest(
  set: AssumptionSet,
  period: "policy-year" | "calendar-year",
  { years, projected = [] }: { years: readonly number[]; projected?: readonly number[] },
  diagnostics: Diagnostics,
): void {
  const { interest } = set;
  if (!interest)
    diagnostics.report("missing-key", { key: "interest", path: set.path, why: "Write 0% for none." }, set.place);
  else if (interest.by !== "level" && interest.by !== period)
    diagnostics.report("interest-period", { period }, interest.place);
  else if (interest.by === "calendar-year") {
    const last = Math.max(...interest.rates.keys());
    const lacking = absentFrom([...years, ...projected.filter((year) => year < last)], interest.rates.keys());
    if (lacking.length) diagnostics.report("interest-year-missing", { years: [...new Set(lacking)] }, interest.place);
    else if (projected.some((year) => year > last)) diagnostics.report("interest-continued", { last }, interest.place);
  }
}

/** The set with its rates for these lives, once every fault that would spoil a projection is reported. */
export async function readForProjection(set: AssumptionSet, lives: Lives, context: ReadContext) {
  const { diagnostics } = context;
  checkInterest(set, "policy-year", { years: [] }, diagnostics);
  checkBenefits(set, diagnostics);
  const before = diagnostics.errorCount;
  const rated = await withRates(set, lives, context);
  for (const [name, rates] of rated?.rates ?? []) checkRates(RATE_KINDS[name], rates, lives.insured, diagnostics);
  if (rated && set.decrements === "additive" && diagnostics.errorCount === before) checkDecrements(rated, diagnostics);
  return rated;
}

function checkDecrements(rated: RatedSet, diagnostics: Diagnostics): void {
  for (const insured of rated.lives.insured) {
    const leaving = (year: number) =>
      scaledRate(rated, "lapse", insured, year).plus(scaledRate(rated, "mortality", insured, year));
    const year = span(1, insured.term).find((each) => leaving(each).gt(1));
    if (!year) continue;
    const over = { issueAge: insured.issueAge, year, sum: leaving(year).toString() };
    diagnostics.report("decrements-above-one", over, rated.set.place);
    return;
  }
}

function checkBenefits({ rates, path, place }: AssumptionSet, diagnostics: Diagnostics): void {
  const lacks = (key: RateName, why: string) => diagnostics.report("missing-key", { key, path, why }, place);
  if (rates.has("death_benefit") && !rates.has("mortality")) lacks("mortality", "A death benefit needs it.");
  if (rates.has("claim_cost")) return;
  const selection = rates.get("selection");
  if (!rates.has("death_benefit")) lacks("claim_cost", "A projection needs it, or a death_benefit.");
  else if (selection) diagnostics.report("selection-unused", {}, whereIs(selection).place);
  if (rates.has("claim_factor")) lacks("claim_cost", "A claim factor multiplies it.");
  if (rates.has("claim_trend")) lacks("claim_cost", "A trend in claims multiplies it.");
}

const keyOf = (name: RateName) =>
  ({ claim_trend: "trend.claims", premium_trend: "trend.premiums" })[name as string] ?? name;

/** Warns of each of these rates that `model` gives and `set`, which describes the same policies, does not. */
export function checkAlike(
  set: AssumptionSet,
  model: AssumptionSet,
  names: readonly RateName[],
  diagnostics: Diagnostics,
): void {
  const matters = (name: RateName) => name !== "cash_value" || set.rates.has("lapse");
  const lacking = names.filter((name) => model.rates.has(name) && !set.rates.has(name) && matters(name));
  if (lacking.length)
    diagnostics.report(
      "rate-absent",
      {
        set: set.name,
        model: model.name,
        lacking: lacking.map(keyOf),
        labels: lacking.map((name) => RATE_KINDS[name].label.toLowerCase()),
      },
      set.place,
    );
}

/** Warns where policies reach the end of cover with a cash value, since nothing is paid at maturity. */
export function checkMaturity(rated: RatedSet, diagnostics: Diagnostics): void {
  const atEnd = (name: RateName, insured: Insured) => scaledRate(rated, name, insured, insured.term);
  const life = rated.lives.insured.find((each) => atEnd("cash_value", each).gt(0) && atEnd("mortality", each).lt(1));
  const place = life && rated.rates.get("cash_value")?.scheduleFor(life).place;
  if (life) diagnostics.report("cash-value-at-expiry", { issueAge: life.issueAge, year: life.term }, place);
}

function scaledRate({ rates }: RatedSet, name: RateName, insured: Insured, year: number): Decimal {
  const schedule = rates.get(name)?.scheduleFor(insured);
  const rate = schedule && pointOf(schedule, { issueAge: insured.issueAge, year }).rate;
  return rate?.value.times(schedule?.scale?.value ?? 1) ?? ZERO;
}

export function checkRates(kind: RateKind, rates: Rates, insured: readonly Insured[], diagnostics: Diagnostics): void {
  for (const [schedule, terms] of rates.usesBy(insured)) checkSchedule(kind, schedule, terms, diagnostics);
}

/** `terms` has the years of cover for each issue age. */
function checkSchedule(
  kind: RateKind,
  schedule: Schedule,
  terms: ReadonlyMap<number, number>,
  diagnostics: Diagnostics,
) {
  const { label, probability, signed } = kind;
  const { path, place, byDuration, scale, columns = [] } = schedule;
  const ofClass = columns.map((name) => `${name} ${schedule.classes[name]}, `).join("");
  const points = pointsUsed(schedule, terms).map((point) => [ofClass + pointText(point), point] as const);
  const lacking = points.filter(([, point]) => !point.rate).map(([where]) => where);
  if (lacking.length) diagnostics.report("rate-missing", { path, lacking }, place);
  const last = byDuration && Math.max(...byDuration.keys());
  if (schedule.fromFile && !schedule.openEnded && last && Math.max(...terms.values()) > last) {
    diagnostics.report("rate-continued", { path, label, last }, place);
  }
  const inUse = points.flatMap(([where, point]) => (point.rate ? [{ where, point, rate: point.rate }] : []));
  const dashes = (kind.filed ? everyPoint(schedule) : inUse.map(({ point }) => point)).filter(({ rate }) => rate?.dash);
  const [dash] = dashes;
  if (dash) {
    const more = new Set(dashes.map(({ rate }) => rate)).size - 1;
    diagnostics.report("rate-dash", { label, where: ofClass + pointText(dash), more }, dash.rate?.place);
  }
  const scaled = (rate: Rate) => rate.value.times(scale?.value ?? 1);
  const [impossible, ...more] = inUse.filter(
    ({ rate }) => scaled(rate).lt(signed ? -1 : 0) || (probability && scaled(rate).gt(1)),
  );
  if (impossible) {
    const { where, rate } = impossible;
    diagnostics.report(
      "rate-impossible",
      { label, where, value: scaled(rate).toString(), more: more.length },
      rate.place,
    );
    return;
  }
  for (const { where, point, rate } of inUse) {
    const neighbours = neighboursOf(schedule, point);
    if (rate.dash || !outOfLine(rate.value, neighbours)) continue;
    const key = point.axis === "select" ? `${point.issueAge}/${point.year}` : "key" in point ? String(point.key) : "";
    const found = { label, where, value: rate.value.toString(), neighbours: neighbours.map(String) };
    diagnostics.report(
      "rate-outlier",
      { ...found, override: schedule.fromFile && !columns.length ? { path, key } : undefined },
      rate.place,
    );
  }
}

/** A list typed by policy year has none: a first-year expense or a shock lapse is meant to stand out. */
function neighboursOf(schedule: Schedule, point: Point): Decimal[] {
  if (point.axis === "level" || (point.axis === "year" && !schedule.fromFile)) return [];
  const rates = point.axis === "select" ? schedule.select?.get(point.issueAge) : AXES[point.axis].of(schedule);
  const key = point.axis === "select" ? point.year : point.key;
  return [key - 1, key + 1].flatMap((beside) => rates?.get(beside)?.value ?? []);
}

function outOfLine(value: Decimal, neighbours: readonly Decimal[]): boolean {
  if (!neighbours.length || neighbours.some((neighbour) => neighbour.isZero())) return false;
  if (neighbours.length === 1) return neighbours.every((neighbour) => value.gt(neighbour.times(OUT_OF_LINE_AT_END)));
  return (
    neighbours.every((neighbour) => value.gt(neighbour.times(OUT_OF_LINE))) ||
    neighbours.every((neighbour) => neighbour.gt(value.times(OUT_OF_LINE)))
  );
}
