/** Reads what each class's indication is made from, and reports every fault. */

import { classCaption } from "../../actuarial/class-caption.js";
import { type ClassValues, leavesOf } from "../../actuarial/classes.js";
import { development } from "../../actuarial/development/section.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Reading } from "../../filing/index.js";
import { agree, within } from "../class-rows.js";
import { onLevel } from "../on-level/section.js";
import { readUlae } from "./adjustment-expense.js";
import { readBenefitChanges } from "./benefit-changes.js";
import { checkInvestment } from "./cash-flow.js";
import { checkCredibility, widerOf } from "./credibility.js";
import { type Cell, isPooled, namedClasses, readDivision } from "./division.js";
import { readExpenses } from "./expenses.js";
import { isPerExposure, readExperience, removesCatastrophes } from "./experience.js";
import { keysOf, located, only, settledFor } from "./keys.js";
import { readLargeLosses } from "./large-losses.js";
import { readLoads } from "./loads.js";
import { readInForce } from "./policyholders.js";
import type { Past } from "./projection.js";
import type { IndicationConfig } from "./schema.js";
import { type Found, reportByState } from "./state-warnings.js";
import { type ClassReading, classReadings } from "./support-rows.js";

/** The keys that project the experience, and so have no use beside a given loss ratio. */
const NEED_DATA = [
  "data",
  "losses",
  "premium_trend",
  "loss_trend",
  "ulae",
  "large_losses",
  "benefit_changes",
  "weights",
  "period",
  "policy_term_months",
  "rates_in_effect_months",
] as const;

async function readPast(
  config: IndicationConfig,
  cell: Cell,
  years: readonly number[],
  context: ClassReading,
): Promise<Past> {
  const { diagnostics } = context;
  const { classes } = cell;
  const experience = readExperience(config, cell.table, classes, context);
  const losses = config.losses && context.dataOf(development)?.get(config.losses.value);
  const other = losses && context.claims(losses.config.data, within(losses.classes, classes));
  if (other)
    diagnostics.report(
      "class-losses-shared",
      { name: losses.name, names: [other, classCaption(classes)] },
      config.losses?.place,
    );
  const average = experience.premiumTrend?.current_average_premium ?? config.current_rate;
  if (average && context.claims(average))
    diagnostics.report("class-value-shared", { what: "average premium" }, average.place);
  return {
    classes,
    config,
    experience,
    ulae: await readUlae(config.ulae, context),
    large: config.large_losses && (await readLargeLosses(config.large_losses, experience, context)),
    benefits: await readBenefitChanges(config, years, context),
    loaded: removesCatastrophes(config),
  };
}

/** One class of the business, or the whole of it. */
export type Segment = Awaited<ReturnType<typeof readSegment>>;

async function readSegment(config: IndicationConfig, past: Past | undefined, context: ClassReading) {
  const keys = keysOf(config, context.diagnostics);
  if (isPerExposure(config)) keys.refuse(["loss_ratio", "model"], "pure premium", "Remove it.");
  else keys.refuse(["current_rate"], "loss ratio", 'Remove it, or add "method: pure-premium".');
  const items = await readExpenses(config, context);
  checkCredibility(config, context);
  if (config.investment_income) checkInvestment(config.investment_income, context);
  const catastrophes = await readLoads(config, past?.experience, context);
  if (config.in_force && isPerExposure(config) && !past?.experience.present.has("earned_premium"))
    keys.need("current_rate", "With no premium in the data, there is no rate change for the policies in force.");
  return { classes: context.cell, config, past, items, catastrophes, inForce: await readInForce(config, context) };
}

/** The states whose experience is the complement of a class: the same class in every state, or in every other. */
export function complementStates<Each extends { classes: ClassValues }>(
  segment: Pick<Segment, "classes" | "config">,
  all: readonly Each[],
): Each[] {
  const wider = widerOf(segment.config);
  const { state, ...others } = segment.classes;
  return wider
    ? all.filter(({ classes }) => agree(others, classes) && (wider === "countrywide" || classes.state !== state))
    : [];
}

export interface Plan {
  /** The classes that divide the experience. */
  readonly names: readonly string[];
  readonly segments: readonly Segment[];
  /** Those of the segments, and of the other states that a complement takes in. */
  readonly pasts: readonly Past[];
  readonly latestWeights: boolean;
  /** The names under `losses`, for any class. */
  readonly developments: readonly string[];
}

export async function readIndication(written: IndicationConfig, context: Reading): Promise<Plan | undefined> {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const sound = () => diagnostics.errorCount === errors;
  const latestWeights = written.total_weights?.value === "latest-year";
  const developments = written.losses ? leavesOf(written.losses).map(({ value }) => value.value) : [];
  const keys = keysOf(written, diagnostics);
  keys.exclude("loss_ratio", NEED_DATA, "A given loss ratio is already projected. Remove one.");
  const divided = namedClasses(written).length > 0;
  if (divided) keys.need("data", "Its columns give the classes.");
  else if (!written.loss_ratio) keys.need("data", "It holds each year's premium, unless loss_ratio is given.");
  const division = written.data && !written.loss_ratio ? await readDivision(written, written.data, context) : undefined;
  if (!division) {
    const segment = divided
      ? undefined
      : await readSegment(
          settledFor(written, {}, diagnostics),
          undefined,
          classReadings(context, [], [{}], isPooled(written))({}),
        );
    return segment && sound() ? { names: [], segments: [segment], pasts: [], latestWeights, developments } : undefined;
  }

  const { names, cells, years } = division;
  const readingFor = classReadings(
    context,
    names,
    cells.map(({ classes }) => classes),
    isPooled(written),
  );
  const settled = (config: IndicationConfig, { classes }: Cell) => {
    const before = diagnostics.errorCount;
    const own = settledFor(config, classes, diagnostics);
    return diagnostics.errorCount === before ? own : undefined;
  };
  const isGoverned = ({ filed, classes: { state } }: Cell) =>
    filed && (!state || !context.header?.states || context.governs(String(state)));
  const pasts = new Map<Cell, Past>();
  const segments: Segment[] = [];
  const governed = cells.filter(isGoverned).map((cell) => ({ cell, config: settled(written, cell) }));
  // Where the states' experience is pooled for a complement, a warning about one's concerns them all.
  const pooled = governed.some(({ config }) => config && widerOf(config));
  const found: Found[] = [];
  for (const { cell, config } of governed) {
    if (!config) return undefined;
    const [shared, own] = [readingFor(cell.classes), new Diagnostics()];
    const apart = { ...shared, diagnostics: own };
    pasts.set(cell, await readPast(config, cell, years, pooled ? shared : apart));
    segments.push(await readSegment(config, pasts.get(cell), apart));
    found.push({ classes: cell.classes, diagnostics: own.all });
  }
  reportByState(found, diagnostics);
  for (const segment of segments.filter(({ config, classes }) => classes.state && widerOf(config))) {
    const states = complementStates(segment, cells);
    const { place } = located(segment.config.credibility?.complement as object);
    if (!states.some(({ classes }) => classes.state !== segment.classes.state))
      diagnostics.report("complement-no-states", { name: classCaption(segment.classes) }, place);
    if (context.dataOf(onLevel)?.classes.includes("state") === false)
      diagnostics.report("complement-one-history", {}, place);
    for (const cell of states.filter((each) => !pasts.has(each))) {
      const config = settled(
        only(written, ["method", "effective", ...NEED_DATA.filter((key) => key !== "weights")]),
        cell,
      );
      if (!config) return undefined;
      const past = await readPast(config, cell, years, readingFor(cell.classes));
      pasts.set(cell, { ...past, loaded: removesCatastrophes(segment.config) });
    }
  }
  return sound() ? { names, segments, pasts: [...pasts.values()], latestWeights, developments } : undefined;
}
