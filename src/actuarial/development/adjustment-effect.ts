/**
 * What an adjustment does to the link ratios and to the ultimates. Rosenberg and Halpert, "Loss Development Factors":
 * an adjustment with good reasons behind it can still scatter the ratios, and its result should be held against the
 * unadjusted triangle's latest ratios, not only against their average.
 */
import { firstFew } from "../../diagnostics/wording/development.js";
import { standardDeviation } from "../../sheet/formulas/spread.js";
import {
  allOf,
  type Column,
  type Formula,
  highest,
  number,
  product,
  RATIO,
  type Scalar,
  sum,
} from "../../sheet/index.js";
import { averageOf, cellsOf, type History } from "./averages.js";
import { type Origin, stepsOf } from "./data/shape.js";
import { type Average, averageWords } from "./rule.js";
import type { Triangle, Triangles } from "./triangle.js";

/** Less than half a unit of the last place shown. */
const NOISE = 0.00005;
/** A rise in one age's standard deviation that a steadier age must not hide. */
const MATERIAL = 0.01;

export function testStability(before: History, after: History, caption: string, triangles: Triangles): void {
  const { book, id, shape } = triangles;
  const rows = stepsOf(shape).flatMap((step) => {
    const defined = ({ key }: Origin) => [before, after].every(({ ratios }) => ratios.at(step.key).value(key));
    const origins = step.next ? after.originsAt(step.key).filter(defined) : [];
    return origins.length > 1 ? [{ ...step, origins }] : [];
  });
  if (!rows.length) return;
  const title = "Standard deviation of the link ratios";
  const table = triangles.table("stability", { title, key: ["age", "Months"], rows, total: "Total" });
  const spread = (name: string, label: string, ratios: Triangle) => {
    const deviation = table.byRow(({ key, origins }) => standardDeviation(cellsOf(ratios.at(key), origins)));
    return table.amount(name, label, deviation, { format: number(4), note: false });
  };
  const was = spread("before", "Before adjustment", before.ratios);
  const is = spread("after", "After adjustment", after.ratios);
  const change = table.amount("change", "Change", is.minus(was), { format: number(4) });
  const least = change.value("total")?.gt(NOISE) ? 0 : MATERIAL;
  const wider = rows
    .filter(({ key }) => change.value(key)?.gt(least))
    .map(({ key, label }) => `${label} months (${was.text(key)} to ${is.text(key)})`);
  const totals = `Summed over the ages, the link ratios' standard deviation goes from ${was.text("total")} to ${is.text("total")}`;
  book.check({
    id: `${id}.stability`,
    title: `${caption}: the adjustment leaves the link ratios no less stable`,
    holds: allOf(sum(change.all()).atMost(NOISE), highest(change.all()).atMost(MATERIAL)),
    otherwise: "warn",
    message: (held) =>
      held
        ? `${totals}, and at no age does it rise by more than ${MATERIAL}.`
        : `${totals}. The ratios are less stable at ${firstFew(wider)}. The unadjusted ultimates are shown for comparison.`,
  });
}

interface Selected {
  readonly average: Average;
  readonly tail: Scalar;
  readonly ultimate: Formula;
}

/** The ultimates that the unadjusted triangle gives, by the chosen average and by its latest ratios. */
export function compareUltimates(before: History, selected: Selected, caption: string, triangles: Triangles): Scalar {
  const { book, id } = triangles;
  const steps = triangles.byStep("unadjusted_factors", "Factors without the adjustment");
  const chained = (name: string, group: string, average: Average) => {
    const mean = averageOf(before, average, triangles);
    const value = steps.byRow((step) => (step.next ? mean(step) : selected.tail));
    const factor = steps.column(name, "Factor", value.worded(`${averageWords(average)}; then the tail`), { group });
    return steps.column(`${name}_to_ultimate`, "To ultimate", product(factor.onward()), { group });
  };
  const byAverage = chained("average", "By the chosen average", selected.average);
  const byLatest = chained("latest", "By the latest ratios", { kind: "simple", latest: 1 });

  const table = triangles.byOrigin("comparison", "Ultimates with and without the adjustment");
  const { format } = before.values;
  const unadjusted = (name: string, label: string, toUltimate: Column) => {
    const developed = table.byRow(({ age }) => before.values.at(age).times(toUltimate.at(age)));
    const inWords = developed.worded((named) => `the latest value × ${named(toUltimate)}`);
    return table.amount(name, label, inWords, { format, group: "Unadjusted" });
  };
  const averaged = unadjusted("unadjusted", "Chosen average", byAverage);
  const latest = unadjusted("unadjusted_latest", "Latest ratios", byLatest);
  const adjusted = table.amount("adjusted", "Adjusted", selected.ultimate, { format });
  const effect = (name: string, base: Column) =>
    table.column(name, base.label, adjusted.over(base).minus(1), {
      format: RATIO,
      total: "same",
      group: "Change from",
    });
  effect("effect", averaged);
  effect("effect_on_latest", latest);
  return book.figure(
    `${id}.unadjusted_ultimate`,
    `${caption}: ultimate without the adjustment`,
    format,
    averaged.total(),
  );
}
