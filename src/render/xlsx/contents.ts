/** The sheets of the workbook, and what stands on each. */
import type { Chart } from "../../sheet/exhibit.js";
import type { Figure } from "../../sheet/figure.js";
import type { Cell } from "../../sheet/formulas/term.js";
import { columnsFor } from "../../sheet/print/audience.js";
import { figuresGrid, type Grid, type GridColumn, tableGrid } from "../../sheet/print/grid.js";
import type { Layout, NumberedExhibit } from "../../sheet/print/layout.js";
import { scalarNote } from "../../sheet/print/notes.js";
import type { Table } from "../../sheet/table.js";
import { sheetNamer } from "./names.js";

export interface GridSection {
  readonly grid: Grid;
  /** For each row, the sheet that its first cell links to. */
  readonly links?: readonly string[];
}

export type SheetSection = GridSection | { readonly chart: Chart };

export interface Sheet {
  readonly name: string;
  readonly title: string;
  /** The line under the title. */
  readonly basis: string;
  readonly kind: "index" | "inputs" | "exhibit" | "working" | "checks";
  readonly sections: readonly SheetSection[];
}

export const INDEX = "Index";
const [INPUTS, FIGURES, CHECKS, PARTS] = ["Inputs", "Other figures", "Checks", "Long formulas"];

/** A sheet can freeze and repeat one header only, so a longer table does not share its sheet with another. */
const MOST_ROWS_SHARING = 60;

type Heading = readonly [heading: string, holds: GridColumn["holds"]];

/** A grid of the workbook's own. With no headings it is a list. */
export function plainGrid(title: string | undefined, headings: Heading[], rows: (Cell | string)[][]): Grid {
  return {
    kind: headings.some(([heading]) => heading) ? "table" : "list",
    title,
    tables: [],
    print: true,
    stubs: 1,
    columns: headings.map(([heading, holds]) => ({ heading, groups: [], holds })),
    rows: rows.map(() => ({ style: "body", indent: 0 })),
    cell: (row, column) => rows[row]?.[column],
    notes: () => [],
  };
}

/** A table set beside another shows only the lines and columns that they share. */
export function isShownInFull(table: Table, { tables: [first = table], audience = "filed" }: Grid): boolean {
  const hasLine = (id: string) => columnsFor(audience, first).some((line) => line.id === id);
  return table.key.size === first.key.size && columnsFor(audience, table).every(({ id }) => hasLine(id));
}

function inputsSheet(layout: Layout): Sheet {
  const surroundings = layout.surroundings();
  const rows = [...layout.book.inputs.values()].map((series) => [
    series.label,
    { series, row: 0 },
    scalarNote(series, surroundings),
  ]);
  const headings: Heading[] = [
    ["Input", "words"],
    ["Value", "numbers"],
    ["Source", "note"],
  ];
  const basis = rows.length
    ? "Change a blue value and the workbook follows. Tables of inputs are blue too, on the sheets where they stand."
    : "Every input of this filing is in a table. They are blue, on the sheets where they stand.";
  const sections = rows.length ? [{ grid: plainGrid(undefined, headings, rows) }] : [];
  return { name: INPUTS, title: INPUTS, basis, kind: "inputs", sections };
}

function checksSheet({ book }: Layout): Sheet {
  const rows = [...book.checks.values()].map(({ title, verdict, message }) => [
    title,
    { series: verdict, row: 0 },
    message,
  ]);
  const headings: Heading[] = [
    ["Check", "words"],
    ["Status now", "words"],
    ["Finding when the workbook was built", "words"],
  ];
  const basis = rows.length
    ? "A status follows the inputs. A finding is text, as of the build, and does not."
    : "This filing has no checks.";
  const sections = rows.length ? [{ grid: plainGrid(undefined, headings, rows) }] : [];
  return { name: CHECKS, title: CHECKS, basis, kind: "checks", sections };
}

export function partsSheet(parts: readonly Figure[]): Sheet {
  const rows = parts.map((series) => [series.address, { series, row: 0 }, series.label]);
  const headings: Heading[] = [
    ["Name", "words"],
    ["Value", "numbers"],
    ["Sheet and cell that it serves", "words"],
  ];
  const basis = "Parts of formulas that are too long for one cell";
  return {
    name: PARTS,
    title: PARTS,
    basis,
    kind: "working",
    sections: [{ grid: plainGrid(undefined, headings, rows) }],
  };
}

function exhibitSheets({ exhibit, number, parts }: NumberedExhibit, name: (wanted: string) => string): Sheet[] {
  const grids = parts.flatMap((part) => ("grid" in part && part.grid.kind === "table" ? [part.grid] : []));
  const [first] = parts;
  const alone = grids.length === 1 && first && "grid" in first && first.grid === grids[0];
  const common = { basis: exhibit.basis, kind: "exhibit" } as const;
  const own = name(`${number} ${exhibit.sheet}`);
  const continued: Sheet[] = [];
  const sections = parts.map((part): SheetSection => {
    if ("chart" in part || alone || !grids.includes(part.grid) || part.grid.rows.length <= MOST_ROWS_SHARING)
      return part;
    const { title = exhibit.title, tables } = part.grid;
    const sheet = name(`${number}.${continued.length + 1} ${tables[0]?.options.sheet ?? title}`);
    continued.push({ ...common, name: sheet, title: `Exhibit ${number}, continued. ${title}`, sections: [part] });
    return { grid: plainGrid(title, [["", "words"]], [[`See the sheet “${sheet}”.`]]), links: [sheet] };
  });
  return [{ ...common, name: own, title: `Exhibit ${number}. ${exhibit.title}`, sections }, ...continued];
}

/** Every sheet but the index, in order. */
export function sheetsOf(layout: Layout): Sheet[] {
  const name = sheetNamer([INDEX, INPUTS, FIGURES, CHECKS, PARTS]);
  const exhibits = layout.exhibits.flatMap((exhibit) => exhibitSheets(exhibit, name));
  const shownInPart = layout.exhibits
    .flatMap(({ parts }) => parts.flatMap((part) => ("grid" in part ? [part.grid] : [])))
    .flatMap((grid) => grid.tables.filter((table) => !isShownInFull(table, grid)))
    .map((table) => tableGrid({ table }, layout.surroundings()));
  const common = { basis: "Working detail, in no exhibit", kind: "working" } as const;
  const grids = [...layout.working, ...shownInPart];
  const partOf = ({ tables, rows }: Grid) => (rows.length <= MOST_ROWS_SHARING ? tables[0]?.options.part : undefined);
  const working = grids.flatMap((grid) => {
    const part = partOf(grid);
    const sharing = part === undefined ? [grid] : grids.filter((other) => partOf(other) === part);
    if (sharing[0] !== grid) return [];
    const title = part ?? grid.title ?? "Working";
    const sections = sharing.map((each) => ({ grid: each }));
    return { ...common, name: name(part ?? grid.tables[0]?.options.sheet ?? title), title, sections };
  });
  const others = figuresGrid(undefined, layout.otherFigures, layout.surroundings(undefined, layout.otherFigures));
  const figures = others.rows.length
    ? [{ ...common, name: FIGURES, title: FIGURES, sections: [{ grid: others }] }]
    : [];
  return [inputsSheet(layout), ...exhibits, ...working, ...figures, checksSheet(layout)];
}
