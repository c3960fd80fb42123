/** How one number came about, as a table: each step's value and formula, over the values that it reads. */
import { Column } from "../../sheet/column.js";
import { bare, type Cell, type Term } from "../../sheet/formulas/term.js";
import type { Layout } from "../../sheet/print/layout.js";
import { columnNumber, sourceNote } from "../../sheet/print/notes.js";
import { formulaInNumbers, formulaInWords, operands } from "../../sheet/print/worked.js";
import { formatCell } from "../../sheet/values/format.js";
import type { PrintedRow, PrintedTable } from "./elements.js";
import { bound, labelOf } from "./tables.js";

export const DEEPEST = 4;

/** `Exhibit 3, col. 5`. */
function homeOf({ series }: Cell, layout: Layout): string | undefined {
  if (!(series instanceof Column)) {
    const lists = layout.exhibits.find(({ exhibit }) =>
      exhibit.blocks.some((block) => "figures" in block && block.figures.some((figure) => figure === series)),
    );
    return lists && `Exhibit ${lists.number}`;
  }
  const { nameOf, whereIs } = layout.surroundings();
  const [where, number] = [nameOf(series.table) ?? whereIs(series.table), columnNumber(series)];
  if (where === "workbook" || series.options.printed === false) return "In the workbook";
  return number ? `${where}, ${series.table.options.across ? "line" : "col."} ${number}` : where;
}

/** A figure that only names a cell of a table is shown with that cell's formula. */
function workingOf({ series, row }: Cell): Term | undefined {
  const term = series.termAt(row);
  const named = term && bare(term);
  return (!(series instanceof Column) && named?.kind === "cell" && workingOf(named)) || term;
}

/** A step that is met again is not opened again. */
export function derivation(start: Cell, depth: number, layout: Layout): PrintedTable {
  const opened = new Set<string>();
  const rowsOf = (cell: Cell, indent: number): PrintedRow[] => {
    const { series, row } = cell;
    const step = (basis: string): PrintedRow => ({
      style: "body",
      indent,
      cells: [[{ text: labelOf(cell), bold: indent === 0 }], formatCell(cell), bound(basis)],
      values: [undefined, cell],
    });
    const term = workingOf(cell);
    if (!term)
      return [
        step(
          series.placeAt(row)?.source ??
            (series instanceof Column ? homeOf(cell, layout) : undefined) ??
            sourceNote(cell, layout.audience),
        ),
      ];
    if (opened.has(series.addressAt(row))) return [step("As above")];
    if (indent >= depth) return [step(homeOf(cell, layout) ?? `= ${formulaInWords(term)}`)];
    opened.add(series.addressAt(row));
    const read = operands(term).flatMap(({ folded, ...operand }): PrintedRow[] => {
      const rest: PrintedRow = { style: "body", indent: indent + 1, cells: [`… ${folded} more`, "", ""] };
      return [...rowsOf(operand, indent + 1), ...(folded ? [rest] : [])];
    });
    return [step(`= ${formulaInWords(term)}\n= ${formulaInNumbers(term)}`), ...read];
  };
  return {
    kind: "table",
    list: false,
    title: undefined,
    stubs: 1,
    columns: [
      { heading: "Step", groups: [], holds: "words" },
      { heading: "Value", groups: [], holds: "numbers" },
      { heading: "Formula or source", groups: [], holds: "note" },
    ],
    rows: rowsOf(start, 0),
    notes: [],
  };
}
