/** Each plan's premium, claims and loss ratio by year, with the change and without interest. */
import { captionOf } from "../../filing/index.js";
import type { Table } from "../../sheet/index.js";
import { type Cell, cellsOf, classWords, isIn } from "./cells.js";
import type { Flow } from "./flows.js";
import type { View } from "./view.js";

/** As many as fit across a page. */
const IN_A_PANEL = 3;

function tableOf(
  { lifetime: { address, caption, timeline, flows, state } }: View,
  cells: readonly Cell[],
  name: string,
): Table {
  const own = cells.filter(({ classes }) => !state || classes.state === state);
  const plans = cellsOf(
    own.map(({ classes }) => classes),
    [name],
  );
  const title = caption(`Years by ${name.replaceAll("_", " ")}, with the change and without interest`);
  const table = timeline.table(`${address}.years_by.${name}`, title);
  for (const [i, plan] of plans.entries()) {
    const panel = plans.slice(i, i + IN_A_PANEL).map(({ key }) => key);
    if (plans.length > IN_A_PANEL && i % IN_A_PANEL === 0) table.panel(panel.join(", "));
    const group = captionOf(classWords(plan.classes));
    const amount = (id: string, label: string, flow: Flow) => {
      const within = (cell: Cell) => own.includes(cell) && isIn(cell.classes, plan);
      const amounts = table.byRow((period) => flows.inPeriod(flow, period, within));
      return table.amount(`${id}_${plan.key}`, label, amounts, { group, note: false });
    };
    const [premium, claims] = [
      amount("premium", "Premium", "premium_after"),
      amount("claims", "Claims", "claims_after"),
    ];
    table.ratio(`loss_ratio_${plan.key}`, "Loss ratio", claims, premium, { group });
  }
  return table;
}

/** For the views that the documents have room for. */
export const declareClassYears = (views: readonly View[], cells: readonly Cell[], names: readonly string[]): Table[] =>
  views.filter(({ lifetime }) => !lifetime.detail).flatMap((view) => names.map((name) => tableOf(view, cells, name)));
