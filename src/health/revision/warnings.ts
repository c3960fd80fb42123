/** Amounts that can be computed, but that disagree with one another. */
import { isFiledIn } from "../../actuarial/class-caption.js";
import { monthsIn, monthsText } from "../../actuarial/periods.js";
import { stateName } from "../../data/values/state.js";
import { type Declaring, type StateView, whereIs } from "../../filing/index.js";
import { evaluate } from "../../sheet/formulas/evaluate.js";
import { isNumber } from "../../sheet/formulas/term.js";
import { AMOUNT, added, Decimal, type Formula, formatValue, ONE, percent, ZERO } from "../../sheet/index.js";
import { coveredIn } from "../experience/part-years.js";
import { cutsCleanly, latestMonths, type Portions } from "../experience/portions.js";
import type { ExperienceYears } from "../experience/years.js";
import type { Cell } from "./cells.js";
import type { History } from "./history.js";
import { historyVariesByState, projectsByOneHistory } from "./history-input.js";
import type { RevisionData } from "./input.js";
import { type Period, projectedIn } from "./timeline.js";
import type { View } from "./view.js";

/** How many times the last actual year's amount the first projected year's may be, or the reverse. */
const LARGEST_JUMP = 2;
/** How many times the latest earned premium the premium in force may be, or the reverse. A young block grows fast. */
const IN_FORCE_MULTIPLE = 3;
/** With fewer months of experience than this, the rest of the year is too near a whole one to tell them apart. */
const MONTHS_TO_TELL = 3;
/** How far premium may be from what the rate history makes of it, as the mix of business drifts. */
const HISTORY_TOLERANCE = "0.03";
/** Rate levels that are nearer than this differ only by the rounding of dates in years. */
const SAME_LEVEL = "1e-9";
/** How far the two projections may differ in a year before the change. */
const SAME_YEAR_TOLERANCE = "0.005";

interface Declared extends View {
  readonly history: History | undefined;
  readonly cells: readonly Cell[];
  readonly portions: Portions;
  readonly totals: ExperienceYears;
}

function amountOf(value: Formula | undefined): Decimal {
  const result = value && evaluate(value.term({ row: 0 }));
  return isNumber(result) ? result : ZERO;
}

const text = (value: Decimal) => formatValue(value, AMOUNT, "minus");

export function warnOfAmounts(data: RevisionData, declared: Declared, context: Declaring): void {
  const { config, source } = data;
  const { study, request } = declared.lifetime;
  const { diagnostics } = context;
  const base = { months: monthsIn(latestMonths(study)), period: monthsText(latestMonths(study)) };
  if ("rows" in source) warnOfJump(data, declared, context);
  else if (base.months < 12) diagnostics.report("base-short", base, source.place);
  else if (!cutsCleanly(study)) diagnostics.report("base-prorated", base, source.place);
  warnOfHistory(data, declared, context);
  warnOfOneHistory(data, declared, context);
  warnOfEarlyDifference(data, declared, context);
  warnOfInForce(data, declared, context);
  warnOfSharedRates(data, declared, context);
  const { perChange } = declared.values.measures.future;
  if (request.byClass && config.increase && amountOf(perChange).lte(0)) {
    diagnostics.report("changes-offset", {}, whereIs(config.increase).place);
  }
}

function warnOfJump({ source }: RevisionData, { lifetime, totals }: Declared, { diagnostics }: Declaring): void {
  const { study, future, timeline } = lifetime;
  const [year = 0, next = 0] = [timeline.actualYears.at(-1), timeline.projectedYears[0]];
  const [behind, ahead] = [coveredIn(study, year), projectedIn(next, study.covered)];
  const yearly = (amount: Decimal | null | undefined, months: number) => amount?.times(12).div(months);
  if (year === next && "rows" in source && !source.rows.rows.some((row) => row.year === next)) return;
  for (const [column, actual] of [
    ["earned_premium", totals.earned],
    ["incurred_claims", totals.incurred],
  ] as const) {
    const given = future.columns.get(column)?.value(next);
    const [from, to] = [yearly(actual.value(year), monthsIn(behind)), yearly(given, monthsIn(ahead))];
    if (!from || !to || !given) continue;
    // It is nearer, as a ratio, to a whole year's premium than to that of the months that are left.
    const looksWhole = year === next && 12 - monthsIn(ahead) >= MONTHS_TO_TELL && given.times(to).gt(from.times(from));
    if (column === "earned_premium" && looksWhole) {
      diagnostics.report(
        "future-rest-whole",
        { year, rest: monthsText(ahead), given: text(given), yearly: text(from) },
        source.place,
      );
      return;
    }
    if (to.lte(from.times(LARGEST_JUMP)) && from.lte(to.times(LARGEST_JUMP))) continue;
    const periods = { before: monthsText(behind), after: monthsText(ahead), scaled: monthsIn(behind) < 12 };
    diagnostics.report("future-jump", { column, ...periods, from: text(from), to: text(to) }, source.place);
  }
}

/** The business that the history claims to describe: the filing's own states where they can be told from the rest. */
function cellsUnderHistory({ config, source }: RevisionData, cells: readonly Cell[], { states, inState }: Declaring) {
  const restated = config.restate?.value;
  const byState = states.length > 0 && cells.some(({ classes }) => classes.state !== undefined);
  if (!byState || !(restated || "rows" in source)) return restated ? [] : cells;
  const alike = states.filter((code) => states.length === 1 || !inState(code).changes("revision.history"));
  return cells.filter(({ classes }) => alike.includes(String(classes.state)));
}

/** A change may reach policies up to a year late, so a year's premium may be at any level between its own and the last's. */
function warnOfHistory(
  data: RevisionData,
  { lifetime: { study }, history, cells, portions }: Declared,
  context: Declaring,
): void {
  const { config } = data;
  if (!config.history || !study.ledger.has("initial_premium")) return;
  const described = cellsUnderHistory(data, cells, context);
  const found = study.years.flatMap((year, i) => {
    const total = (name: "earned_premium" | "initial_premium", weight: (cell: Cell) => Decimal = () => ONE) =>
      added(described.map((cell) => amountOf(portions.inYear(name, year, cell.classes)).times(weight(cell))));
    const atLevelOf = (when: number | undefined) =>
      total("initial_premium", ({ classes }) =>
        history && when ? amountOf(history.levelsOf(classes).averageOver(coveredIn(study, when))) : ONE,
      );
    const [earned, initial, stated, prior] = [
      total("earned_premium"),
      total("initial_premium"),
      atLevelOf(year),
      atLevelOf(study.years[i - 1]),
    ];
    const slack = stated.times(HISTORY_TOLERANCE);
    const agrees =
      earned.gte(Decimal.min(stated, prior).minus(slack)) && earned.lte(Decimal.max(stated, prior).plus(slack));
    const rise = (premium: Decimal) => formatValue(premium.div(initial).minus(1), percent(1), "minus");
    return agrees || initial.lte(0) ? [] : [{ year, data: rise(earned), history: rise(stated) }];
  });
  const latest = found.at(-1);
  if (latest)
    context.diagnostics.report(
      "history-disagrees",
      { ...latest, more: found.length - 1, byState: historyVariesByState(config) },
      whereIs(config.history).place,
    );
}

/** One history is unsound for every state's premium where the filing says that the states' histories differ. */
function warnOfOneHistory(data: RevisionData, { lifetime, history }: Declared, context: Declaring): void {
  const { config } = data;
  if (!history || !config.history || !projectsByOneHistory(data)) return;
  const differ = context.states.some((code) => context.inState(code).changes("revision.history"));
  const base = latestMonths(lifetime.study);
  const raised = history.all.some(({ current, averageOver }) =>
    amountOf(current.minus(averageOver(base)))
      .abs()
      .gt(SAME_LEVEL),
  );
  if (differ && raised)
    context.diagnostics.report("history-one-state", { period: monthsText(base) }, whereIs(config.history).place);
}

/** Where the experience is not by state, the states filed in may be any part of it, but no more than all. */
function warnOfInForce({ inForce }: RevisionData, { lifetime, cells }: Declared, context: Declaring): void {
  if (!inForce) return;
  const { flows, timeline } = lifetime;
  const last = timeline.periods.findLast(({ actual }) => actual) as Period;
  const hasStates = inForce.classes.includes("state");
  const apart = hasStates ? context.states.filter((code) => cells.some(({ classes }) => classes.state === code)) : [];
  const isWhole = !hasStates && !context.states.length;
  for (const code of apart.length ? apart : [undefined]) {
    const rows = inForce.rows.filter(({ state }) => isFiledIn({ state }, code ? [code] : context.states));
    const given = added(rows.map(({ premium }) => premium));
    const earned = amountOf(flows.inPeriod("earned_premium", last, ({ classes }) => !code || classes.state === code))
      .times(12)
      .div(monthsIn(last.months));
    const isLow = (code !== undefined || isWhole) && given.times(IN_FORCE_MULTIPLE).lt(earned);
    if (!rows.length || !(isLow || given.gt(earned.times(IN_FORCE_MULTIPLE)))) continue;
    const gap = { name: code && stateName(code), inForce: text(given), earned: text(earned) };
    context.diagnostics.report("in-force-differs", { ...gap, period: monthsText(last.months) }, inForce.place);
  }
}

/** States that have had different changes cannot all be at the same current rates. */
function warnOfSharedRates({ rates }: RevisionData, { history }: Declared, context: Declaring): void {
  if (!rates || rates.keys.includes("state") || context.states.length < 2) return;
  const sharing = context.states.map(context.inState).filter((state) => !state.changes("revision.rates"));
  const levelsIn = ({ code, changes }: StateView) =>
    changes("revision.history")
      ? code
      : history?.all
          .flatMap(({ classes, current }) => (classes.state === code ? amountOf(current).toFixed(6) : []))
          .join();
  if (new Set(sharing.map(levelsIn)).size > 1)
    context.diagnostics.report("rates-shared", { names: sharing.map(({ name }) => name) }, rates.place);
}

/** Before the change the two projections are of the same thing. */
function warnOfEarlyDifference(
  { withChange }: RevisionData,
  { lifetime, years }: Declared,
  { diagnostics }: Declaring,
): void {
  for (const { key, year, actual, split } of withChange ? lifetime.timeline.of("past") : []) {
    const rows = withChange?.rows.filter((row) => row.year === year) ?? [];
    const [given, without] = [
      added(rows.map(({ amounts }) => amounts.earned_premium ?? ZERO)),
      years.premium.value(key),
    ];
    if (
      actual ||
      split ||
      !rows.length ||
      !without ||
      given.minus(without).abs().lte(without.times(SAME_YEAR_TOLERANCE))
    )
      continue;
    diagnostics.report("with-change-early", { year, given: text(given), without: text(without) }, rows[0]?.place);
    return;
  }
}
