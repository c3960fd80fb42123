/** `indication`: the rates that projected losses and expenses indicate, for the whole or for each state and coverage. */

import { classCaption, isFiledIn } from "../../actuarial/class-caption.js";
import { development } from "../../actuarial/development/section.js";
import { type Declaring, section } from "../../filing/index.js";
import type { FilingSection, StateView } from "../../filing/section.js";
import { blank, type Chart, type Facts, RATIO, type Scalar } from "../../sheet/index.js";
import { onLevel } from "../on-level/section.js";
import { paidSeverity } from "../paid-severity/section.js";
import { profit } from "../profit/section.js";
import { trend } from "../trend/section.js";
import { namedClasses } from "./division.js";
import { segmentExhibits, totalExhibit } from "./exhibits.js";
import { isPerExposure } from "./experience.js";
import { commonFacts, factsOf, fitsUsed, summaryOf, totalFacts } from "./facts.js";
import { located } from "./keys.js";
import { declareMemorandum } from "./memorandum.js";
import { declareEffect } from "./policyholders.js";
import { PER_EXPOSURE } from "./projection.js";
import { type Plan, readIndication } from "./reading.js";
import { type IndicationConfig, indicationSchema } from "./schema.js";
import { type Indicated, indicateAll } from "./segment.js";
import { declareTogether } from "./together.js";
import { declareTotal } from "./total.js";

/** The segments of some states, or all of them where the experience is not divided by state. */
const segmentsIn = ({ segments }: Plan, states: readonly string[]) =>
  segments.filter(({ classes }) => isFiledIn(classes, states));

/** A state's own indications and their total, in its part of the workbook. Its package has the exhibits. */
function indicateApart(view: StateView) {
  const plan = view.data<Plan>();
  if (!plan) return { parts: [], result: undefined };
  const segments = segmentsIn(plan, [view.code]);
  return view.within(() => {
    const parts = indicateAll(plan, segments, segments.length === 1, view);
    return (
      parts && {
        parts,
        result: resultOf(parts, parts.length > 1 ? declareTotal(parts, plan.latestWeights, view) : undefined),
      }
    );
  });
}

type Result = Readonly<Record<"change" | "rate" | "proposed", Scalar | undefined>>;

function resultOf([first]: readonly Indicated[], total: Result | undefined): Result {
  const rate = first?.result.method === "pure-premium" ? first.result.rate : undefined;
  return total ?? { change: first?.change, rate, proposed: first?.proposed };
}

/** Where the states share their experience and differ in other ways, each has a row, and there is no total. */
function compareStates(results: ReadonlyMap<string, Result | undefined>, general: Result, context: Declaring): void {
  const rows = context.states.map((key) => ({
    key,
    label: context.inState(key).name,
    result: results.has(key) ? results.get(key) : general,
  }));
  const table = context.book.table("indication.by.state", {
    title: "Indications by state",
    key: ["class", "State"],
    rows,
  });
  const columns = [
    ["rate", "Indicated rate", PER_EXPOSURE],
    ["change", "Indicated change", RATIO],
    ["proposed", "Proposed change", RATIO],
  ] as const;
  for (const [id, label, format] of columns.filter(([name]) => rows.some(({ result }) => result?.[name])))
    table.column(
      id,
      label,
      table.byRow(({ result }) => result?.[id] ?? blank),
      { format, note: false },
    );
  context.book.exhibit({
    id: "indication.states",
    title: "Indications by state",
    sheet: "Indications by state",
    basis: "Each state with its own data and selections, where it has any",
    wording: { template: "exhibits/casualty/states" },
    blocks: [{ table }],
  });
}

function declareIndication(plan: Plan, context: Declaring): Result | undefined {
  const { book, diagnostics, states } = context;
  const byState = plan.names.includes("state");
  const views = (states.length > 1 ? states.map(context.inState) : []).filter(
    (view) => view.differsIn(indication) || (byState && !segmentsIn(plan, [view.code]).length),
  );
  const apart = new Map(views.map((view) => [view.code, indicateApart(view)]));
  const segments = segmentsIn(plan, states).filter(({ classes }) => !apart.has(String(classes.state)));
  const alone = segments.length === 1 && !(byState && states.length > 1);
  const printed = indicateAll(plan, segments, alone, context);
  if (!printed || diagnostics.errorCount > 0) return undefined;

  const elsewhere = [...(byState ? apart : [])].flatMap(([state, own]) =>
    (own?.parts ?? []).map((part) => ({ ...part, classes: { state, ...part.classes } })),
  );
  const place = ({ classes }: Indicated) => states.indexOf(String(classes.state));
  const parts = [...printed, ...elsewhere].sort((a, b) => place(a) - place(b));
  const [first] = parts;
  if (!first) return undefined;
  const odd = parts.find(
    ({ config, projection }) =>
      parts.length > 1 && (!projection || isPerExposure(config) !== isPerExposure(first.config)),
  );
  if (odd)
    return void diagnostics.report("indication-methods-differ", {}, located(odd.config.method ?? odd.config).place);

  const each = parts.filter((part) => printed.includes(part)).map((part) => ({ part, facts: factsOf(part) }));
  const charts = each.map(({ part, facts }) => segmentExhibits(part, facts));
  const total = plan.names.length ? declareTotal(parts, plan.latestWeights, context) : undefined;
  if (total) declareTogether(total.shares, context);
  const inPackages = byState ? views.map(({ name }) => name) : [];
  const whole: Facts = total ? { ...totalFacts(total), inPackages } : (each[0]?.facts ?? {});
  const overall = total && totalExhibit(total, whole, context);
  const result = resultOf(parts, total);
  const statesDiffer = !byState && apart.size > 0;
  if (statesDiffer) compareStates(new Map([...apart].map(([code, own]) => [code, own?.result])), result, context);
  if (!total && !alone) return result;

  const facts: Facts = {
    ...whole,
    ...commonFacts(parts, plan.developments, context),
    parts: total ? each.map((one) => one.facts) : [],
    partsElsewhere: elsewhere.map((part) => ({ name: classCaption(part.classes), summary: summaryOf(part) })),
    policyholders: declareEffect(parts, context),
    statesDiffer,
  };
  const [fitted] = fitsUsed("loss", first);
  const shown: (Chart | undefined)[] = total
    ? [overall]
    : [charts[0]?.experience, fitted?.series.chart, charts[0]?.models];
  const template = total ? "indication-by-class" : isPerExposure(first.config) ? "pure-premium" : "indication";
  book.handout.push({
    rank: 50,
    template: `handout/${template}`,
    facts,
    charts: shown.flatMap((chart) => chart ?? []),
  });
  declareMemorandum(
    template,
    facts,
    each.map((one) => one.facts),
    context,
  );
  return result;
}

export const indication: FilingSection<IndicationConfig, Plan, Result> = section({
  key: "indication",
  needs: [development, trend, paidSeverity, onLevel, profit],
  acrossStates: true,
  concludes: true,
  schema: indicationSchema,
  classes: namedClasses,
  read: readIndication,
  declare: declareIndication,
});
