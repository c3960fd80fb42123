/** The future and lifetime loss ratios of each class, on the block's own interest factors, so that the classes add up. */
import { listed } from "../../diagnostics/wording/entry.js";
import { captionOf } from "../../filing/index.js";
import { type Column, constant, type Formula, type Table } from "../../sheet/index.js";
import { type Cell, cellsOf, labelledCells } from "./cells.js";
import type { Lifetime } from "./lifetime.js";
import type { Request } from "./request.js";
import type { Side } from "./valuation.js";
import { isAdjusted } from "./values.js";
import type { View } from "./view.js";
import { WITH, WITHOUT } from "./years.js";

const FLOWS = {
  premiums: { before: "earned_premium", after: "premium_after", atStart: "premium_at_start", label: "Premium" },
  claims: { before: "incurred_claims", after: "claims_after", atStart: "claims_at_start", label: "Claims" },
} as const;

export interface ClassRatios {
  readonly names: readonly string[];
  readonly table: Table<Cell>;
  /** With the change. */
  readonly after: Readonly<Record<"future" | "lifetime", Column>>;
}

/** The classes that the change varies by together, where there are several. */
export function crossedIn({ byClass }: Request): string[] | undefined {
  const names = byClass?.names.filter((name) => name !== "state") ?? [];
  return names.length > 1 ? names : undefined;
}

/** For the nation and for each of `states`, a table for each class, after one for those that the change crosses. */
export function declareByClass(nation: View, states: readonly View[]): ReadonlyMap<View, ClassRatios[]> {
  const { lifetime } = nation;
  const { weights } = nation.values;
  const { flows, study } = lifetime;
  const cells = flows.table;
  if (!cells) return new Map();
  const part = cells.label("part", "Part", ({ period }) => period.run);
  const inPeriod = (factor: Column) => cells.lookup(factor, ({ period }) => period.key);
  const valued = (side: Side) => {
    const { before, after, atStart, label } = FLOWS[side];
    const plain = flows.column(before).times(inPeriod(weights[side]));
    const adjusted = isAdjusted(lifetime, side) && flows.column(atStart).times(inPeriod(weights.fromStart));
    const without = cells.byRow(({ period }) => (adjusted && period.actual ? adjusted : plain));
    return {
      before: cells.amount(`${before}_value`, label, without, { group: "Value without the change" }),
      after: cells.amount(`${after}_value`, label, flows.column(after).times(inPeriod(weights[side])), {
        group: "Value with the change",
      }),
    };
  };
  const [premium, claims] = [valued("premiums"), valued("claims")];
  const population = cells.rows.map(({ cell }) => cell.classes);

  const tableOf = ({ address, caption, detail, state }: Lifetime, names: readonly string[]): ClassRatios => {
    const [name = ""] = names;
    const inState = state ? [[flows.labels.get("state") as Column, state] as const] : [];
    const own = population.filter((classes) => !state || classes.state === state);
    const rows = labelledCells(cellsOf(own, names), names);
    const title = `Loss ratios by ${listed(names).replaceAll("_", " ")}, with interest`;
    const table = study.book.table(names.length > 1 ? `${address}.by_class` : `${address}.by.${name}`, {
      title: name === "state" ? title : caption(title),
      detail,
      ...(state && { sheet: `${state} by class` }),
      key: ["group", captionOf(names.join(" / ").replaceAll("_", " "))],
      rows,
      total: "Total",
    });
    const ofClass = names.map(
      (each) =>
        [flows.labels.get(each) as Column, table.byRow(({ classes }) => constant(String(classes[each])))] as const,
    );
    const total = (id: string, label: string, column: Column, run: string, group: string) =>
      table.amount(
        id,
        label,
        column
          .sumWhere([part, run], ...ofClass, ...inState)
          .worded(`the class's ${run} amounts, valued at the effective date (workbook)`),
        { group },
      );
    table.panel("Values at the effective date");
    const pair = (prefix: string, run: string, when: "before" | "after", group: string) => ({
      premium: total(`${prefix}_premium`, "Premium", premium[when], run, group),
      claims: total(`${prefix}_claims`, "Claims", claims[when], run, group),
    });
    const past = pair("past", "past", "before", "Past");
    const ahead = {
      before: pair("future", "future", "before", `Future, ${WITHOUT.toLowerCase()}`),
      after: pair("after", "future", "after", `Future, ${WITH.toLowerCase()}`),
    };
    table.panel("Loss ratios");
    table.ratio("past_loss_ratio", "Past", past.claims, past.premium);
    const both = (id: string, group: string, ratio: (future: typeof past) => [Formula, Formula]) => {
      table.ratio(`${id}_before`, "Without", ...ratio(ahead.before), { group, name: `${group} without the change` });
      return table.ratio(`${id}_after`, "With", ...ratio(ahead.after), { group, name: `${group} with the change` });
    };
    const future = both("future", "Future loss ratio", (future) => [future.claims, future.premium]);
    const whole = both("lifetime", "Lifetime loss ratio", (future) => [
      past.claims.plus(future.claims),
      past.premium.plus(future.premium),
    ]);
    return { names, table, after: { future, lifetime: whole } };
  };
  const crossed = crossedIn(lifetime.request);
  const tablesOf = ({ lifetime: whose }: View) =>
    [...(crossed ? [crossed] : []), ...[...flows.labels.keys()].map((name) => [name])]
      .filter(([name]) => !whose.state || name !== "state")
      .map((names) => tableOf(whose, names));
  return new Map([nation, ...states].map((view) => [view, tablesOf(view)]));
}
