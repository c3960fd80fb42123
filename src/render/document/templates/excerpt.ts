/** The part of a table that a template asks for. */
import type { Column } from "../../../sheet/column.js";
import { type TableBlock, tableGrid } from "../../../sheet/print/grid.js";
import { isMarkNote } from "../../../sheet/print/marks.js";
import { columnNote, type Surroundings } from "../../../sheet/print/notes.js";
import type { PrintedTable } from "../elements.js";
import { wholeTable } from "../tables.js";
import { find } from "./call.js";

/** Some of a table's columns, named as addresses name them, in the order asked for. */
export function excerpt(block: TableBlock, ids: readonly string[], surroundings: Surroundings): PrintedTable {
  const { table, beside } = block;
  const whole = wholeTable(tableGrid(block, { ...surroundings, audience: "working" }));
  const { across } = table.options;
  const names = across ? table.index.specs.map(({ key }) => String(key)) : table.columns.map(({ id }) => id);
  const positions = new Map(names.map((name, i) => [name, i]));
  const chosen = ids.filter((id) => id !== table.key.id).map((id) => find(`column of ${table.id}`, id, positions));
  const each = across && beside ? [0, 1] : [0];
  const kept = [
    ...Array(whole.stubs).keys(),
    ...chosen.flatMap((i) => each.map((side) => whole.stubs + i * each.length + side)),
  ];
  const ownNotes = () => chosen.flatMap((i) => columnNote(table.columns[i] as Column, surroundings) ?? []);
  return {
    ...whole,
    columns: kept.flatMap((i) => whole.columns[i] ?? []).map((column) => ({ ...column, panel: undefined })),
    rows: whole.rows.map((row) => ({
      ...row,
      cells: kept.map((i) => row.cells[i] ?? ""),
      values: kept.map((i) => row.values?.[i]),
    })),
    notes: across ? whole.notes : [...ownNotes(), ...whole.notes.filter(isMarkNote), ...table.notes],
  };
}
