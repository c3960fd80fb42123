/** The whole of a development that is divided into classes: each of its results is the sum of theirs. */
import { captionOf } from "../../filing/index.js";
import { addedUp, type Column, type Formula, groupBy, keyed, later, percent } from "../../sheet/index.js";
import { METHODS } from "./data/schema.js";
import { isLagStudy } from "./data/shape.js";
import { columnIdOf, METHOD_NAMES } from "./methods.js";
import type { Estimate } from "./projection.js";
import type { ClassStudy } from "./study.js";
import type { Triangles } from "./triangle.js";
import { termsOf, type Ultimates, ultimatesTable } from "./ultimates.js";

export interface ClassEstimate extends Estimate {
  readonly part: ClassStudy;
  /** As the documents call it. */
  readonly name: string;
  /** Whether it is in a state that these documents are for. */
  readonly shown: boolean;
  /** Whether it has an exhibit of its own. */
  readonly apart: boolean;
  /** Whether its own tables are printed, there or in the whole's. */
  readonly printed: boolean;
}

const summed = (columns: readonly (Column | undefined)[]): Formula | undefined =>
  columns.every(Boolean) ? addedUp(columns as Column[]).worded("the sum of the classes") : undefined;

function totalsBy(
  name: string,
  label: string,
  keyOf: (part: ClassStudy) => string,
  estimates: readonly ClassEstimate[],
  triangles: Triangles,
) {
  const groups = groupBy(estimates, ({ part }) => keyOf(part));
  const terms = termsOf(triangles);
  const table = triangles.table(name, {
    title: `Totals by ${label}`,
    key: ["class", captionOf(label)],
    rows: keyed(groups.keys()),
    total: "Total",
  });
  for (const id of ["latest", "ultimate", "reserve"] as const) {
    const total = table.byRow(({ key }) =>
      addedUp((groups.get(key) ?? []).map(({ ultimates }) => ultimates[id].total())),
    );
    table.amount(id, captionOf(terms[id]), total, { format: estimates[0]?.ultimates.latest.format, note: false });
  }
}

export function sumOfClasses(
  classes: readonly string[],
  estimates: readonly ClassEstimate[],
  triangles: Triangles,
): Ultimates {
  const { format } = (estimates[0] as ClassEstimate).ultimates.latest;
  const lags = isLagStudy(triangles.shape);
  const exhibited = estimates.some(({ printed }) => printed);
  const words = classes.map((name) => name.replaceAll("_", " "));
  for (const [i, name] of classes.entries())
    totalsBy(`by.${name}`, words[i] as string, ({ values }) => values[name] as string, estimates, triangles);
  if (classes.length > 1) totalsBy("classes", words.join(" and "), ({ key }) => key, estimates, triangles);

  const all = (id: "latest" | "ultimate" | "exposure") => summed(estimates.map(({ ultimates }) => ultimates[id]));
  const ultimates: Ultimates = ultimatesTable(
    {
      format,
      factorFormat: (estimates[0] as ClassEstimate).ultimates.factor.format,
      latest: () => all("latest") as Formula,
      factor: () => later(() => ultimates.ultimate.over(ultimates.latest)),
      implied: true,
      ultimate: all("ultimate"),
      exposure: all("exposure"),
    },
    triangles,
  );

  const methods = METHODS.flatMap((method) => {
    const value = summed(estimates.map(({ projection }) => projection.methods?.by[method]));
    return value ? [{ method, value }] : [];
  });
  const compared = methods.length > 1 ? triangles.byOrigin("methods", "Ultimates by each method") : undefined;
  for (const { method, value } of methods)
    compared?.amount(columnIdOf(method), METHOD_NAMES[method], value, { format, note: false });

  const byOrigin = triangles.byOrigin(
    "class_ultimates",
    `${captionOf(termsOf(triangles).ultimate)} by ${words.join(" and ")}`,
  );
  const byAge = triangles.byStep(
    "class_factors",
    `${lags ? "Completion factors" : "Factors to ultimate"} by ${words.join(" and ")}`,
  );
  for (const { part, name, shown, ultimates: own, projection } of estimates) {
    const options = { note: false, printed: shown ? undefined : false } as const;
    const { toUltimate, developed } = projection.ladder.factors;
    byOrigin.amount(part.key, name, own.ultimate, { ...options, format });
    byAge.column(part.key, name, lags ? developed : toUltimate, {
      ...options,
      format: lags ? percent(2) : toUltimate.format,
    });
  }
  // One class whose own tables are printed needs no comparison.
  if (estimates.filter(({ shown }) => shown).length < (exhibited ? 2 : 1))
    for (const table of [byOrigin, byAge]) triangles.unprint(table);
  return ultimates;
}
