/**
 * The table library's CSV and Excel downloads: each sub-table is a few lines of description, then a grid whose corner
 * reads `Row\Column`.
 */
import { LIMITS } from "../limits.js";
import type { Page } from "../tables/records.js";
import type { LibraryFile, SubTable } from "./library.js";

const AXIS_NAMES = /->\s*AxisName:?$/i;
const CORNER = /^Row\s*\\\s*Column$/i;

export function isLibrarySheet(page: Page): boolean {
  const records = page.preview();
  for (let rows = 0; rows < LIMITS.titleRows && records.next(); rows++)
    if (!records.fault && AXIS_NAMES.test(records.text(0))) return true;
  return false;
}

export function readLibrarySheet(page: Page): LibraryFile {
  const records = page.open();
  const tables: SubTable[] = [];
  let name = "";
  let columns: readonly string[] | undefined;
  for (let rows = 0; rows < LIMITS.rows && records.next(); rows++) {
    const [label = "", ...cells] = records.texts();
    const [table, value = ""] = [tables.at(-1), cells[0]];
    if (/^Table Name:?$/i.test(label)) name = value;
    else if (/^Table ?#/i.test(label)) {
      tables.push({ place: records.place(), description: "", scaling: "0", axes: [], cells: [] });
      columns = undefined;
    } else if (!table) continue;
    else if (columns) {
      const isGrid = columns.length > 1;
      for (const [at, text] of cells.entries()) {
        const keys = isGrid || at > 0 ? [label, columns[at] ?? ""] : [label];
        if (text !== "") table.cells.push({ keys, text, place: records.place(at + 1) });
      }
    } else if (CORNER.test(label)) columns = cells.filter(Boolean);
    else if (/^Table Description:?$/i.test(label)) table.description = value;
    else if (/^Scaling Factor:?$/i.test(label)) table.scaling = value;
    else if (AXIS_NAMES.test(label)) table.axes.push(...cells.filter(Boolean).map((axis) => ({ name: axis })));
    else if (/->\s*M(in|ax)ScaleValue:?$/i.test(label))
      for (const [at, axis] of table.axes.entries()) axis[/Min/i.test(label) ? "least" : "most"] = cells[at];
  }
  return { name, tables };
}
