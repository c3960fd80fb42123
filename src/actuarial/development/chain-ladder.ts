/** The chain ladder: an origin's ultimate is its latest value × the product of the selected factors from its age on. */
import type { Column, Table } from "../../sheet/index.js";
import type { Origin } from "./data/shape.js";
import type { Triangle, Triangles } from "./triangle.js";

/** Adds each origin's age, latest value and factor to ultimate to a table. */
export function diagonalOf(table: Table<Origin>, values: Triangle, toUltimate: Column) {
  table.label("age", "Age in months", ({ age }) => age);
  const latest = table.amount("latest", "Latest", latestOf(table, values), { format: values.format });
  const factor = table.column("to_ultimate", "Factor to ultimate", factorOf(table, toUltimate), {
    format: toUltimate.format,
  });
  return { latest, factor };
}

export const latestOf = (table: Table<Origin>, values: Triangle) =>
  table.byRow(({ age }) => values.at(age)).worded("the latest diagonal of the triangle");

export const factorOf = (table: Table<Origin>, toUltimate: Column) =>
  table.lookup(toUltimate, ({ age }) => age).worded("the product of the selected factors from that age on");

export function chainLadder(values: Triangle, toUltimate: Column, name: string, title: string, triangles: Triangles) {
  const table = triangles.byOrigin(name, title);
  const { format } = values;
  const { latest, factor } = diagonalOf(table, values, toUltimate);
  const ultimate = table.amount("ultimate", "Ultimate", latest.times(factor), { format });
  const reserve = table.amount("reserve", "Still to emerge", ultimate.minus(latest), { format });
  return { table, latest, factor, ultimate, reserve };
}
