/** The selected ultimate of each origin: one method's, the actuary's own, or Σ weight × ultimate / Σ weight. */
import { added, addedUp, blank, type Column, type Formula, RATIO } from "../../sheet/index.js";
import type { OriginPick } from "./data/picks.js";
import type { Estimator } from "./data/schema.js";
import type { Origin } from "./data/shape.js";
import { columnIdOf, METHOD_NAMES, type Methods } from "./methods.js";
import type { Study } from "./study.js";
import type { Triangles } from "./triangle.js";

/** The methods of this triangle, or of the same class in the development that is named. */
export type MethodsOf = (from: string | undefined) => { readonly methods: Methods; readonly title: string };

const idOf = ({ from, method }: Estimator) => (from ? `${from}_${columnIdOf(method)}` : columnIdOf(method));

export function estimatorsOf({ shape, picks }: Study): Estimator[] {
  return [
    ...new Map(shape.origins.flatMap((origin) => picks(origin).weights).map((each) => [idOf(each), each])).values(),
  ];
}

/** The one method of this triangle that gives every ultimate, if there is one. */
export function soleMethod(study: Study) {
  const [first, second] = estimatorsOf(study);
  return first && !second && !first.from && !study.shape.origins.some((origin) => study.picks(origin).own)
    ? first.method
    : undefined;
}

export function selectUltimates(study: Study, methodsOf: MethodsOf, triangles: Triangles): Column {
  const sole = soleMethod(study);
  const { by, latest } = methodsOf(undefined).methods;
  if (sole) return by[sole] as Column;

  const { picks } = study;
  const { format } = latest;
  const estimators = estimatorsOf(study);
  const table = triangles.byOrigin("selection", "Selection of ultimates");
  const nameOf = ({ from, method }: Estimator) => (from ? `${methodsOf(from).title}, ` : "") + METHOD_NAMES[method];
  const estimates = new Map(
    estimators.map((each) => {
      const column = methodsOf(each.from).methods.by[each.method] as Column;
      return [idOf(each), table.column(idOf(each), nameOf(each), column.or(blank), { format, group: "Ultimate" })];
    }),
  );
  const own =
    table.rows.some((origin) => picks(origin).own) &&
    table.input("own", "Actuary's ultimate", (origin) => picks(origin).own, { total: "none" });
  const estimateOf = (each: Estimator) => estimates.get(idOf(each)) as Column;

  const weighed = table.rows.some((origin) => picks(origin).weights.length > 1);
  const weightIn = (each: Estimator) => (origin: Origin) => {
    const same = picks(origin).weights.filter((weight) => idOf(weight) === idOf(each));
    return same[0] && { value: added(same.map(({ value }) => value)), place: same[0].place };
  };
  const weights = new Map(
    (weighed ? estimators : []).map((each) => [
      idOf(each),
      table.input(`${idOf(each)}_weight`, nameOf(each), weightIn(each), { format: RATIO, group: "Weight" }),
    ]),
  );
  if (!weighed)
    table.label("method", "Method", (origin) => picks(origin).weights.map(nameOf)[0] ?? "Actuary's ultimate");

  const chosen = ({ weights: picked }: OriginPick): Formula => {
    const used = estimators.filter((each) => picked.some((weight) => idOf(weight) === idOf(each)));
    const weightOf = (each: Estimator) => weights.get(idOf(each)) as Column;
    if (!used[0]) return own as Column;
    if (!weighed) return estimateOf(used[0]);
    return addedUp(used.map((each) => estimateOf(each).times(weightOf(each)))).over(addedUp(used.map(weightOf)));
  };
  const how = weighed ? "the average of the ultimates, by their weights" : "the ultimate by the method named";
  const selected = table
    .byRow((origin) => chosen(picks(origin)))
    .worded(own && weighed ? `${how}, or the actuary's where given` : how);
  return table.amount("selected", "Selected", selected, { format, name: "Selected ultimate" });
}
