/** Where the sections of a sheet stand, row by row. */
import type { Grid, GridColumn } from "../../sheet/print/grid.js";
import { Columns, type Span } from "./columns.js";
import type { Sheet, SheetSection } from "./contents.js";

/** The title, the basis, the company and form, and a link to the index. */
export const TITLE_ROWS = 4;
export const CHART_ROWS = 20;

/** Rows count from 0. */
export interface Placed {
  readonly section: SheetSection;
  /** Nothing where it would only repeat the sheet's. */
  readonly title: string | undefined;
  readonly top: number;
  readonly header: number;
  readonly body: number;
  readonly notes: readonly string[];
  /** The first row after it. */
  readonly end: number;
}

export function captionsOf({ panel, groups }: GridColumn): readonly string[] {
  return panel ? [panel, ...groups] : groups;
}

export function headerShape({ kind, columns }: Grid): { captions: number; numbered: boolean; rows: number } {
  const captions = Math.max(0, ...columns.map((column) => captionsOf(column).length));
  const numbered = columns.some(({ number }) => number);
  return { captions, numbered, rows: kind === "list" ? 0 : captions + (numbered ? 2 : 1) };
}

export class Arrangement {
  readonly placed: Placed[] = [];
  private fitted: Columns | undefined;

  constructor(readonly sheet: Sheet) {
    let top = TITLE_ROWS;
    for (const section of sheet.sections) {
      const placed = this.place(section, top);
      this.placed.push(placed);
      top = placed.end + 1;
    }
  }

  /** Measured only when asked for: it reads every cell. */
  get columns(): Columns {
    this.fitted ??= new Columns(this.grids);
    return this.fitted;
  }

  /** The column of the sheet where one of a grid's starts. */
  columnOf(grid: Grid, column: number): number {
    if (grid.kind === "list") return (this.columns.of(grid)[column] as Span).first;
    const stubs = Math.max(...this.grids.map((each) => (each.kind === "table" ? each.stubs : 0)));
    return column + stubs - grid.stubs;
  }

  private get grids(): Grid[] {
    return this.sheet.sections.flatMap((section) => ("grid" in section ? [section.grid] : []));
  }

  private place(section: SheetSection, top: number): Placed {
    if ("chart" in section) {
      return { section, title: undefined, top, header: top, body: top, notes: [], end: top + CHART_ROWS };
    }
    const { grid } = section;
    const title = top === TITLE_ROWS && grid.title && this.sheet.title.endsWith(grid.title) ? undefined : grid.title;
    const header = top + (title ? 1 : 0);
    const body = header + headerShape(grid).rows;
    const notes = grid.notes();
    return {
      section,
      title,
      top,
      header,
      body,
      notes,
      end: body + grid.rows.length + (notes.length && notes.length + 1),
    };
  }
}
