/**
 * The standard error of the chain ladder reserve: Mack, "Distribution-free Calculation of the Standard Error of Chain
 * Ladder Reserve Estimates" (1993). At age k, with values C, their sum S, n link ratios F and volume average f:
 *
 *   σ²(k)   = Σ C (F − f)² / (n − 1)
 *   se²(i)  = U(i) Σk σ²/f² × (factor to ultimate at k)  +  U(i)² Σk σ² / (f² S)     over the ages still ahead of i
 *
 * U is the ultimate. Origins share their factors, so the second term of the total takes, at each age, the square of
 * the summed ultimates of the origins that are still to pass it. The tail is taken as known.
 */
import {
  blank,
  type Column,
  count,
  exp,
  type Formula,
  later,
  ln,
  min,
  number,
  PLAIN,
  product,
  type Scalar,
  sqrt,
  sum,
  sumOfDefined,
  sumProduct,
  type Table,
  undefinedValue,
  unlessUndefined,
  when,
} from "../../sheet/index.js";
import { cellsOf, type History } from "./averages.js";
import { originWords, type Step, stepsOf } from "./data/shape.js";
import type { Factors } from "./factors.js";
import { fittedLine } from "./line-fit.js";
import type { Triangles } from "./triangle.js";

export type LastSigma = "mack" | "log-linear";

const SMALL = number(6);

/** σ² at an age with too few ratios to estimate it: min(σ⁴(k−1) / σ²(k−2), σ²(k−2), σ²(k−1)), or from a line through ln σ. */
function extrapolated(
  rule: LastSigma,
  table: Table<Step>,
  estimated: Column,
  varianceAt: (age: number) => Formula,
  triangles: Triangles,
) {
  if (rule === "mack") {
    const byMack = table.byRow((step) => {
      const i = table.rows.indexOf(step);
      if (i < 2) return undefinedValue;
      const [last, before] = [1, 2].map((back) => varianceAt((table.rows[i - back] as Step).key)) as [Formula, Formula];
      return when(before.equals(0), 0, min(last.times(last).over(before), before, last));
    });
    return {
      value: byMack,
      words: "the least of the two before it and the next in their geometric series",
      figures: [],
    };
  }
  const x = table.label("k", "Period", (step) => table.rows.indexOf(step) + 1);
  const used = table.column("used", "Used", when(unlessUndefined(estimated, 0).above(0), 1, 0), { format: PLAIN });
  const y = table.column("log_variance", "Log of σ²", when(used.equals(1), ln(estimated), 0));
  const { slope, intercept } = fittedLine(triangles, "variance", "the logarithms of σ²", { x, y, used });
  return {
    value: exp(intercept.plus(slope.times(x))),
    words: "from the line through their logarithms",
    figures: [slope, intercept],
  };
}

export function standardErrors(
  rule: LastSigma,
  history: History,
  factors: Factors,
  caption: string,
  triangles: Triangles,
) {
  const { shape } = triangles;
  const { values, ratios } = history;
  const steps = stepsOf(shape).filter(({ next }) => next);
  const deviations = triangles.byCell(
    "deviations",
    "Weighted squared deviations of the link ratios",
    number(2),
    "Each value × (its link ratio − the volume-weighted average)².",
    [ratios],
    (origin, age) =>
      history.originsAt(age).includes(origin)
        ? values.at(age).times(ratios.at(age).minus(factors.average.at(age)).toThe(2))
        : blank,
  );
  triangles.unprint(deviations.table);

  const table = triangles.table("variances", { title: "Mack's variances", key: ["age", "Months"], rows: steps });
  const atAge = (of: (cells: ReturnType<typeof cellsOf>) => Formula, triangle: typeof values) =>
    table.byRow(({ key }) =>
      history.originsAt(key).length ? of(cellsOf(triangle.at(key), history.originsAt(key))) : undefinedValue,
    );
  const f = table.column("factor", "Factor", factors.average);
  const n = table.column("ratios", "Ratios", atAge(count, ratios).worded("the number of link ratios"), {
    format: PLAIN,
  });
  const volume = table.column(
    "volume",
    "Volume",
    atAge(sum, values).worded("the sum of the values that they start from"),
    { format: values.format },
  );
  const squares = atAge(sumOfDefined, deviations).over(n.minus(1));
  const estimated = table.column(
    "estimated",
    "Estimated σ²",
    when(n.above(1), squares, undefinedValue).worded(
      (name) => `sum of value × (link ratio − ${name(f)})² / [${name(n)} − 1]`,
    ),
    { format: number(3) },
  );
  const last = extrapolated(rule, table, estimated, (age) => later(() => variance.at(age)), triangles);
  const variance: Column = table.column(
    "sigma_squared",
    "σ²",
    unlessUndefined(estimated, last.value).worded(
      (name) => `${name(estimated)}; where there is one ratio only, ${last.words}`,
    ),
    { format: number(3) },
  );
  table.panel("Terms of the error");
  const toUltimate = table.column("to_ultimate", "To ultimate", product(f.onward()).times(factors.tail.factor));
  const relative = variance.over(f.toThe(2));
  const process = table.column("process", "Process term", relative.times(toUltimate), { format: number(3) });
  const parameter = table.column("parameter", "Parameter term", relative.over(volume), { format: SMALL });

  const errors = triangles.byOrigin("errors", "Standard errors of the chain ladder");
  const { format } = values;
  const ahead = (column: Column) =>
    errors
      .byRow(({ age }) => {
        const keys = steps.flatMap(({ key }) => (key >= age ? [key] : []));
        return keys.length ? sum(column.rows(keys, "")) : 0;
      })
      .worded((name) => `sum of ${name(column)} over the ages ahead`);
  const latest = errors.byRow(({ age }) => values.at(age));
  const developed = errors.byRow(({ age }) =>
    values.at(age).times(age === shape.ages.at(-1) ? factors.tail.factor : toUltimate.at(age)),
  );
  const ultimate = errors.amount(
    "ultimate",
    "Ultimate",
    developed.worded("the latest value, developed by the volume-weighted averages"),
    { format },
  );
  const reserve = errors.amount("reserve", "Still to emerge", ultimate.minus(latest.worded("the latest value")), {
    format,
  });

  const passing = table.byRow(({ key }) => {
    const young = shape.origins.filter(({ age }) => age <= key);
    return young.length ? sum(cellsOf(ultimate, young)) : 0;
  });
  const exposed = table.column(
    "ultimates_ahead",
    "Ultimates still to pass",
    passing.worded(`sum of the ultimates of the ${originWords(shape)}s at this age or younger`),
    { format },
  );
  const shared = table.column(
    "parameter_variance",
    "Parameter variance",
    when(exposed.equals(0), 0, exposed.toThe(2).times(parameter)),
    { format: number(0) },
  );

  const inTotal = (variances: Formula) => ({ format, total: sqrt(variances), group: "Standard error" });
  const processError: Column = errors.column(
    "process_error",
    "Process",
    sqrt(ultimate.times(ahead(process))),
    inTotal(later(() => sumProduct(processError.all(), processError.all()))),
  );
  const parameterError = errors.column(
    "parameter_error",
    "Parameter",
    ultimate.times(sqrt(ahead(parameter))),
    inTotal(sum(shared.all())),
  );
  const error = errors.column("standard_error", "Both", sqrt(processError.toThe(2).plus(parameterError.toThe(2))), {
    format,
    total: "same",
    name: "Standard error",
    group: "Standard error",
  });
  errors.ratio("share", "Share of the reserve", error, reserve);
  errors.notes.push(
    `The total allows for the correlation between ${originWords(shape)}s, which share their factors. No error is counted in the tail factor.`,
  );
  const total: Scalar = triangles.book.figure(
    `${triangles.id}.standard_error`,
    `${caption}: standard error of the chain ladder`,
    format,
    error.total(),
  );
  return { total, figures: [total, ...last.figures] };
}
