/**
 * A hindsight test. At an earlier valuation the unpaid claims are estimated again from the cells then known, by the
 * same average and the same rule for immature origins. With hindsight they were
 *
 *   paid since + still unpaid on those origins
 *
 * Factors that the actuary gave, the tail, and factors at ages that no origin had then reached are today's.
 */
import { addedUp, type Column, type Formula, max, product, RATIO, unlessUndefined } from "../../sheet/index.js";
import { periodName } from "../periods.js";
import { averageOf, historyOf } from "./averages.js";
import { diagonalOf } from "./chain-ladder.js";
import { originKey, stepsOf, valuationWords } from "./data/shape.js";
import { applyImmature, immatureRule } from "./immature.js";
import type { Ladder, Projection } from "./projection.js";
import type { EarlierValuation } from "./study.js";
import type { Triangles } from "./triangle.js";

export interface Tested {
  readonly projection: Projection;
  readonly ultimates: Record<"latest" | "reserve", Column>;
}

const keyOf = (valuedAt: number) => String(periodName(valuedAt - 1, 1));
const nameOf = (valuedAt: number) => valuationWords({ valuedAt }) ?? `Month ${valuedAt}`;

function factorsThen({ history, factors, study, triangles }: Ladder, valuedAt: number): Column {
  const { rule, shape } = study;
  const nextOf = new Map(stepsOf(shape).map(({ key, next }) => [key, next ?? 0]));
  const known = historyOf(
    history.values,
    history.ratios,
    (origin, age) => rule.excludes(origin, age) || origin.start + (nextOf.get(age) ?? 0) > valuedAt,
  );
  const name = `hindsight.${keyOf(valuedAt)}`;
  const average = averageOf({ ...known, name }, rule.average, triangles);
  const latest = averageOf(known, { kind: "simple", latest: 1 }, triangles);
  const table = triangles.table(`${name}.factors`, {
    title: `Factors at ${nameOf(valuedAt)}`,
    key: ["age", "Months"],
    rows: stepsOf(shape),
    detail: true,
  });
  const then = table.byRow((step) => {
    const word = rule.choices.get(step.key)?.value ?? "average";
    if (!step.next || typeof word !== "string" || rule.given.has(step.key) || !known.originsAt(step.key).length)
      return factors.selected;
    return unlessUndefined((word === "latest" ? latest : average)(step), factors.selected);
  });
  const factor = table.column(
    "factor",
    "Factor",
    then.worded("the chosen average of the ratios then known, or else today's factor"),
  );
  const chained = product(factor.onward());
  return table.column("to_ultimate", "To ultimate", factors.least ? max(chained, factors.least) : chained);
}

function estimateThen({ projection, ultimates }: Tested, toUltimate: Column, valuedAt: number) {
  const { study, triangles, values, methods } = projection;
  const { shape } = study;
  const rows = shape.origins.flatMap((origin) => {
    const age = shape.ages.findLast((each) => origin.start + each <= valuedAt && values.has(origin, each));
    return age === undefined ? [] : [{ ...origin, age }];
  });
  const options = {
    title: `Estimate at ${nameOf(valuedAt)}`,
    key: originKey(shape),
    rows,
    total: "Total",
    detail: true,
  };
  const table = triangles.table(`hindsight.${keyOf(valuedAt)}.origins`, options);
  const { latest, factor } = diagonalOf(table, values, toUltimate);
  const rule = immatureRule(study, triangles.book);
  const developed = latest.times(factor);
  const ultimate =
    rule && methods?.exposure
      ? applyImmature(table, { latest, factor, developed, exposure: methods.exposure }, rule, shape).ultimate
      : developed;
  const total = (id: string, label: string, value: Formula) =>
    table.amount(id, label, value, { format: values.format }).total();
  return {
    estimate: total("unpaid", "Unpaid, as then estimated", ultimate.minus(latest)),
    since: total("since", "Paid since", ultimates.latest.minus(latest)),
    unpaid: total("unpaid_now", "Still unpaid", ultimates.reserve),
  };
}

/** `tested` is the whole, or each of its classes. */
export function hindsightOf(earlier: readonly EarlierValuation[], tested: readonly Tested[], triangles: Triangles) {
  const rows = earlier.map(({ valuedAt, held }) => {
    const ladders = new Set(tested.map(({ projection }) => projection.ladder));
    const factors = new Map([...ladders].map((ladder) => [ladder, factorsThen(ladder, valuedAt)]));
    const parts = tested.map((each) => estimateThen(each, factors.get(each.projection.ladder) as Column, valuedAt));
    return { key: keyOf(valuedAt), label: nameOf(valuedAt), held, parts };
  });
  const table = triangles.table("hindsight", {
    title: "Hindsight test of the unpaid claims",
    key: ["valuation", "Valuation"],
    rows,
  });
  const format = tested[0]?.projection.values.format;
  const summed = (id: "estimate" | "since" | "unpaid", label: string, words: string, group?: string) =>
    table.column(id, label, table.byRow(({ parts }) => addedUp(parts.map((part) => part[id]))).worded(words), {
      format,
      group,
    });
  const estimate = summed(
    "estimate",
    "Estimated then",
    "the unpaid claims as the completion method gives them from the payments known at that date",
  );
  const since = summed(
    "since",
    "Paid since",
    "payments since then on the claims incurred by that date",
    "With hindsight",
  );
  const unpaid = summed("unpaid", "Still unpaid", "today's estimate of what remains on those claims", "With hindsight");
  const actual = table.column("hindsight", "Total", since.plus(unpaid), { format, group: "With hindsight" });
  table.column("margin", "Estimate over or (under)", estimate.over(actual).minus(1), { format: RATIO });
  if (rows.some(({ held }) => held)) {
    const held = table.input("held", "Amount held", (row) => row.held, { total: "none" });
    table.column("held_margin", "Held over or (under)", held.over(actual).minus(1), { format: RATIO });
  }
  return table;
}
