/** One sheet: its rows, and what exceljs writes around them. */
import type { AddWorksheetOptions, DataValidation } from "exceljs";
import type { Cell } from "../../sheet/formulas/term.js";
import type { Grid } from "../../sheet/print/grid.js";
import type { Archive, Part } from "../archive.js";
import type { Arrangement } from "./arrangement.js";
import { cellEnd, cellStart, ownFormulaXml, rowStart, stored, typeOf } from "./cell-xml.js";
import type { Columns, Span } from "./columns.js";
import type { Sheet } from "./contents.js";
import { modelOf } from "./kept.js";
import type { ArchivedWorkbook, StreamedSheet } from "./library.js";
import { type Box, type Line, ROW_HEIGHT } from "./lines.js";
import { a1, a1Range, type Spot } from "./names.js";
import { codeOf } from "./number-format.js";
import { MARGINS, type Pages } from "./pages.js";
import type { Placement } from "./placement.js";
import { headerAndFooter, type Running } from "./running.js";
import { STATUS_RULES, type Styles } from "./styles.js";
import { type WrittenColumn, writtenColumn } from "./table-column.js";
import { writeAllRows, writeRows } from "./table-rows.js";

/** What all the sheets of a workbook share. */
export interface Shared {
  readonly workbook: ArchivedWorkbook;
  readonly archive: Archive;
  readonly placement: Placement;
  readonly styles: Styles;
  readonly running: Running;
}

/** A sheet of this many rows is stored compactly: formulas filled down are shared, and values cached with fewer digits. */
const LONG_SHEET = 1000;
const LETTER: number = 1;
const LAST_COLUMN = 16_383;
const TABS: Partial<Record<Sheet["kind"], string>> = { inputs: "FF0000FF", exhibit: "FF1F3550", working: "FFA6A6A6" };

/** SUM would pass over a mistyped input in silence. */
const NUMBERS_ONLY: DataValidation = {
  type: "decimal",
  operator: "between",
  formulae: ["-1E+30", "1E+30"],
  showErrorMessage: true,
  errorTitle: "Not a number",
  error: "This cell is an input, and must hold a number or a date.",
};

function setUp(sheet: Sheet, pages: Pages, running: Running): Partial<AddWorksheetOptions> {
  const { frozen, scale, orientation } = pages;
  const pane = { state: "frozen", xSplit: frozen.column, ySplit: frozen.row } as const;
  const fit = scale === "fit" ? { fitToPage: true, fitToWidth: 1, fitToHeight: 0 } : { scale };
  const tab = TABS[sheet.kind];
  return {
    properties: { defaultRowHeight: ROW_HEIGHT, dyDescent: 0.25, ...(tab && { tabColor: { argb: tab } }) },
    views: [{ showGridLines: false, ...(sheet.kind !== "index" && pane) }],
    pageSetup: { paperSize: LETTER, orientation, margins: MARGINS, ...fit },
    headerFooter: headerAndFooter(running, sheet.title, pages.paperWidth * (scale === "fit" ? 1 : 100 / scale)),
  };
}

export class SheetWriter {
  /** Cells that link to a sheet. */
  readonly links: [cell: string, sheet: string][] = [];
  private readonly sheet: Sheet;
  private readonly worksheet: StreamedSheet;
  private readonly columns: Columns;
  /** For each column, its runs of input cells. */
  private readonly inputs = new Map<number, [first: number, last: number][]>();
  private readonly part: Part;
  private readonly length: number;
  private rows = 0;
  private sharedFormulas = 0;

  constructor(
    { sheet, columns, placed }: Arrangement,
    pages: Pages,
    private readonly shared: Shared,
  ) {
    this.sheet = sheet;
    this.columns = columns;
    this.length = placed.at(-1)?.end ?? 0;
    this.worksheet = shared.workbook.addWorksheet(sheet.name, setUp(sheet, pages, shared.running)) as StreamedSheet;
    // exceljs leaves out a width of just 9, which it takes for the default.
    this.worksheet.columns = columns.widths.map((width) => ({ width: width === 9 ? 9.01 : width }));
    this.worksheet.rowBreaks.push(...pages.breaks.map((id) => ({ id, max: LAST_COLUMN, man: 1 as const })));
    this.worksheet._writeColumns();
    this.worksheet._writeOpenSheetData();
    this.worksheet.startedData = true;
    this.part = shared.archive.open(this.worksheet.stream.path);
    this.part.write(this.worksheet.stream.take());
  }

  get id(): number {
    return this.worksheet.id;
  }

  add(line: Line): void {
    const row = this.rows++;
    let xml = rowStart(row, line.height);
    for (const box of line.boxes()) {
      const { first, last } = box.span;
      const spot = { row, column: first };
      const [style, content] = this.cellOf(box, spot);
      xml += cellStart(a1(spot), style) + content;
      for (let column = first + 1; column <= last; column++) xml += `${cellStart(a1({ row, column }), style)}/>`;
      if (last > first) this.worksheet._merges.push(a1Range(spot, { row, column: last }));
      if (box.link) this.links.push([a1(spot), box.link]);
    }
    this.part.write(`${xml}</row>`);
  }

  /** Rows of a table's body, which start at its row `from`. */
  addRows(grid: Grid, from: number, lines: readonly Line[]): void {
    const [top, to] = [this.rows, from + lines.length];
    const columns = grid.columns.map((_, column) => this.columnOf(grid, column, from, to));
    const rows = { columns, top, heights: lines.map(({ height }) => height) };
    const headings = lines.flatMap((_, row) => (grid.rows[from + row]?.style === "heading" ? row : []));
    if (!headings.length) {
      writeAllRows(
        this.part,
        rows,
        columns.every((_, column) => modelOf(grid, column)),
      );
      this.rows += lines.length;
      return;
    }
    for (const row of [...headings, lines.length]) {
      writeRows(this.part, rows, this.rows - top, row);
      this.rows = top + row;
      if (row < lines.length) this.add(lines[row] as Line);
    }
  }

  /** Lets compression catch up, and Ctrl-C be heard. */
  async pause(): Promise<void> {
    await this.part.drained();
    await new Promise(setImmediate);
  }

  commit(): void {
    for (const [column, runs] of this.inputs) {
      for (const [first, last] of runs) {
        this.worksheet.dataValidations.add(a1Range({ row: first, column }, { row: last, column }), NUMBERS_ONLY);
      }
    }
    if (this.sheet.kind === "checks") {
      this.worksheet.addConditionalFormatting({ ref: `B1:B${this.rows}`, rules: structuredClone(STATUS_RULES) });
    }
    this.worksheet.commit();
  }

  private columnOf(grid: Grid, column: number, from: number, to: number): WrittenColumn {
    const left = (this.columns.of(grid)[column] as Span).first;
    const compact = this.length >= LONG_SHEET;
    const stripe = { grid, column, from, to, top: this.rows - from, left, compact, shared: this.sharedFormulas };
    const written = writtenColumn(stripe, { ...this.shared, sheet: this.sheet });
    this.sharedFormulas += written.shared;
    for (const [first, last] of written.inputs) this.noteInputs(left, first, last);
    return written;
  }

  /** Its style, and the XML that follows its start. */
  private cellOf({ content, look, mark }: Box, spot: Spot): [number, string] {
    const { placement, workbook, styles } = this.shared;
    if (content === undefined) return [styles.of(look), "/>"];
    const cell = typeof content === "object" ? content : undefined;
    const value = stored(cell ? cell.series.valueAt(cell.row) : (content as string));
    const formula = cell && placement.formulaAt(cell, this.sheet, spot);
    if (cell && formula !== undefined)
      return [
        styles.of(look, codeOf(cell, look, mark)),
        typeOf(value) + ownFormulaXml(formula, a1(spot)) + cellEnd(value),
      ];
    const input = cell?.series.role === "input";
    if (input) this.noteInputs(spot.column, spot.row, spot.row);
    const style = styles.of(look, codeOf(typeof value === "string" ? value : (cell as Cell), look, mark), input);
    if (typeof value !== "string") return [style, typeOf(value) + cellEnd(value)];
    return [style, ` t="s"><v>${workbook.sharedStrings.add(value)}</v></c>`];
  }

  private noteInputs(column: number, first: number, last: number): void {
    const runs = this.inputs.get(column) ?? [];
    const above = runs.at(-1);
    if (above?.[1] === first - 1) above[1] = last;
    else runs.push([first, last]);
    this.inputs.set(column, runs);
  }
}
