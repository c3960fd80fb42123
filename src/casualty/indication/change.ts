/**
 * The loss ratio method, under each expense model. The loads take no part in credibility:
 *   change = Z × model(loss ratio + loads) + (1 − Z) × complement,
 * where the complement is model(its loss ratio + loads); or a given change plus what the loads add; or trended present
 * rates plus what the loads add beyond those of the last review, which present rates already provide for.
 */
import { blended } from "../../actuarial/credibility.js";
import { type Figure, type Formula, RATIO, type Scalar, zero } from "../../sheet/index.js";
import type { Credibility } from "./credibility.js";
import { EXPENSE_MODELS, type Expenses } from "./expenses.js";
import type { Loads } from "./loads.js";
import { MODELS, type Model } from "./schema.js";
import type { Scope } from "./scope.js";

/** What either method is computed from. */
export interface Provisions {
  /** The projected loss ratio or pure premium. */
  readonly cost: Scalar;
  readonly credibility: Credibility | undefined;
  readonly loads: Loads | undefined;
  readonly expenses: Expenses;
}

export type ByLossRatio = ReturnType<typeof indicateChange>;

export function indicateChange(model: Model, { cost, credibility, loads, expenses }: Provisions, scope: Scope) {
  const unloaded = (key: Model, ratio: Formula) => EXPENSE_MODELS[key].change(ratio, expenses);
  const under = (key: Model, ratio: Formula) => unloaded(key, loads ? ratio.plus(loads.total) : ratio);
  const changes = MODELS.map((key) =>
    scope.figure(`models.${key}`, EXPENSE_MODELS[key].label, RATIO, under(key, cost)),
  );
  const changeOf = (key: Model) => changes[MODELS.indexOf(key)] as Figure;
  const complementUnder = (key: Model, { other }: Credibility) => {
    if (other.kind === "cost") return under(key, other.cost);
    const addedTo = (provided: Formula, words: string) =>
      other.change.plus(under(key, zero).minus(unloaded(key, provided)).worded(words));
    if (other.kind === "change") return loads ? addedTo(zero, "what the loads add to the change") : other.change;
    return other.loads ? addedTo(other.loads, "what the loads add beyond those of the last review") : other.change;
  };
  const weighing = credibility && {
    own: scope.figure("experience_change", "Change indicated by the experience", RATIO, changeOf(model)),
    complement: scope.figure("complement", "Complement of credibility", RATIO, complementUnder(model, credibility)),
  };
  const weighted =
    credibility && weighing ? blended(credibility.weight, weighing.own, weighing.complement) : changeOf(model);
  const change = scope.figure("change", "Indicated rate change", RATIO, weighted, { headline: true });
  const fixedAfter = scope.figure(
    "fixed_ratio_after",
    "Fixed expenses, to premium at the indicated rates",
    RATIO,
    EXPENSE_MODELS[model].fixedAfter(change, expenses),
  );

  const comparison = scope.book.table(`${scope.id}.comparison`, {
    title: scope.caption("The expense models side by side"),
    key: ["model", "Model"],
    rows: MODELS.map((key) => ({ key, label: EXPENSE_MODELS[key].label })),
  });
  comparison.label("assumes", "Fixed expense dollars", ({ key }) => EXPENSE_MODELS[key].assumes);
  const shown = { format: RATIO, note: false } as const;
  const mark = (key: string | number) => (key === model ? "Selected." : undefined);
  const byModel = comparison.column(
    "change",
    "Change",
    comparison.byRow(({ key }) => changeOf(key)),
    { ...shown, mark },
  );
  comparison.column("difference", "Difference from selected", byModel.minus(changeOf(model)), shown);
  if (credibility) {
    const weighed = comparison.byRow(({ key }) =>
      blended(credibility.weight, byModel, complementUnder(key, credibility)),
    );
    comparison.column("weighted_change", "With credibility", weighed, shown);
  }
  return { method: "loss-ratio", model, changes, change, fixedAfter, comparison, byModel, weighing } as const;
}
