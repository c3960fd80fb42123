/**
 * Past premium at current rates: earned premium × current level / the year's average level. Tennessee rule
 * 0780-01-92-.05 asks for it, with each earlier change.
 */
import { addedUp, FACTOR, type Figure, type Formula, one, RATIO, Scalar } from "../../sheet/index.js";
import { coveredIn } from "../experience/part-years.js";
import { yearTable } from "../experience/years.js";
import { isIn } from "./cells.js";
import type { History, Levels } from "./history.js";
import { CHANGE } from "./request.js";
import type { View } from "./view.js";

/** The level of all classes together, in the states filed in: their premium at current rates over the same at the original rates. */
function levelTogether({ lifetime }: View, history: History): Formula {
  const premiumOf = (levels: Levels) => lifetime.weightOf(levels);
  const original = addedUp(history.filed.map((levels) => premiumOf(levels).over(levels.current)));
  return addedUp(history.filed.map(premiumOf))
    .over(original)
    .worded("premium at current rates over premium at the original rates");
}

export type Restatement = ReturnType<typeof declareRestatement>;

export function declareRestatement(view: View, history: History) {
  const { lifetime, years, values } = view;
  const { study, flows, request } = lifetime;
  const { book } = study;
  const [only] = history.classes.length ? [] : history.all;
  const current =
    only?.current instanceof Scalar
      ? only.current
      : book.figure("revision.current_level", "Current rate level", FACTOR, levelTogether(view, history));
  const figure = (id: string, label: string, value: Formula): Figure =>
    book.figure(`revision.${id}`, label, CHANGE, value);
  const earlier = figure("earlier_changes", "All earlier changes together", current.minus(1));
  const cumulative = figure(
    "cumulative_change",
    "All changes together, with the requested one",
    current.times(one.plus(request.increase)).minus(1),
  );

  const table = yearTable(study, "revision.restated", "Experience at current rates", study.years);
  const periodOf = (year: number) =>
    lifetime.timeline.periods.find(({ key }) => key === year) as (typeof lifetime.timeline.periods)[number];
  const averageIn = (levels: Levels, year: number) => levels.averageOver(coveredIn(study, year));
  const earned = table.amount(
    "earned_premium",
    lifetime.restated ? "Premium at this filing's past rates" : "Earned premium",
    years.premium,
  );
  const average =
    only &&
    table.column(
      "rate_level",
      "Average rate level",
      table.byRow(({ key }) => averageIn(only, key)),
    );
  const byClass = table.byRow(({ key }) =>
    addedUp(
      history.all.map((levels) =>
        (flows.inPeriod("earned_premium", periodOf(key), (cell) => isIn(cell.classes, levels)) as Formula)
          .times(levels.current)
          .over(averageIn(levels, key)),
      ),
    ),
  );
  const restated = table.amount(
    "premium",
    "Premium at current rates",
    average
      ? earned.times(current).over(average)
      : byClass.worded("each class's premium × its current rate level / its average level in the year, added up"),
  );
  const claims = table.amount("incurred_claims", "Incurred claims", years.claims);
  table.ratio("actual_loss_ratio", lifetime.restated ? "At past rates" : "As earned", claims, earned, {
    group: "Loss ratio",
  });
  const ratio = table.ratio("loss_ratio", "At current rates", claims, restated, { group: "Loss ratio" });
  const added = table.amount(
    "added_value",
    "Value of premium added",
    restated.minus(earned).times(values.weights.premiums),
  );
  const atCurrent = values.claims.total().over(values.premium.total().plus(added.total()));
  const label = "Lifetime loss ratio with the experience at current rates";
  const lifetimeRatio = book.figure("revision.restated.lifetime_loss_ratio", label, RATIO, atCurrent);
  return { table, ratio, current, earlier, cumulative, lifetime: lifetimeRatio };
}
