/** The increases that each state has had, from the data: its latest earned premium over the same at the original rates. */
import { monthsText } from "../../actuarial/periods.js";
import { addedUp, percent, type Table } from "../../sheet/index.js";
import { latestMonths, type Portions } from "../experience/portions.js";
import type { Study } from "../experience/study.js";
import { type Cell, cellsOf, isIn, valueLabel } from "./cells.js";

/** Nothing unless the revision is by state, has several, and has premium at the original rates. */
export function declareStateLevels(study: Study, portions: Portions, cells: readonly Cell[]): Table | undefined {
  const states = cellsOf(
    cells.map(({ classes }) => classes),
    ["state"],
  );
  if (states.length < 2 || !study.ledger.has("initial_premium")) return undefined;
  const period = monthsText(latestMonths(study));
  const table = study.book.table("revision.state_levels", {
    title: `Increases in effect by state, ${period}`,
    key: ["state", "State"],
    rows: states.map((state) => ({ ...state, label: valueLabel("state", state.key) })),
    total: "Nationwide",
  });
  const amount = (name: "earned_premium" | "initial_premium", label: string) => {
    const ofState = (state: Cell) =>
      addedUp(cells.filter(({ classes }) => isIn(classes, state)).map(({ classes }) => portions.latest(name, classes)));
    return table.amount(name, label, table.byRow(ofState).worded(`the state's experience of ${period}`));
  };
  const [earned, initial] = [
    amount("earned_premium", "Earned premium"),
    amount("initial_premium", "Premium at original rates"),
  ];
  table.ratio("share", "Share of premium", earned, earned.total());
  table.column("cumulative_change", "Cumulative increase", earned.over(initial).minus(1), {
    format: percent(1),
    total: "same",
  });
  return table;
}
