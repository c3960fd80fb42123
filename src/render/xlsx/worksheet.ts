/** One sheet: its rows, and what exceljs writes around them. */
import type { AddWorksheetOptions, DataValidation } from "exceljs";
import { isNumber, type Value } from "../../sheet/formulas/term.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import type { Archive, Part } from "./archive.js";
import type { Arrangement } from "./arrangement.js";
import type { Sheet } from "./contents.js";
import type { ArchivedWorkbook, StreamedSheet } from "./library.js";
import { type Box, type Line, ROW_HEIGHT } from "./lines.js";
import type { InputRuns, WrittenRows } from "./long-tables.js";
import { a1, a1Range, type Spot } from "./names.js";
import { formatCode, marked } from "./number-format.js";
import { MARGINS, type Pages } from "./pages.js";
import type { Placement } from "./placement.js";
import { headerAndFooter, type Running } from "./running.js";
import { SheetRows, type WrittenCell } from "./sheet-rows.js";
import { STATUS_RULES, type Styles, type StyleUse } from "./styles.js";
import { excelText } from "./text.js";

/** What all the sheets of a workbook share. */
export interface Shared {
  readonly workbook: ArchivedWorkbook;
  readonly archive: Archive;
  readonly placement: Placement;
  readonly styles: Styles;
  readonly running: Running;
}

const LONGEST_TEXT = 32_767;
/** Old versions of Excel show a longer text as #### if its cell is formatted as text. */
const LONGEST_FORMATTED_TEXT = 255;
const LARGEST_EXPONENT = 308;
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

function stored(value: Value): Decimal | string | boolean {
  if (typeof value === "string") return excelText(value.slice(0, LONGEST_TEXT));
  if (typeof value === "boolean") return value;
  return isNumber(value) && (value.e < LARGEST_EXPONENT || Number.isFinite(value.toNumber())) ? value : "n/a";
}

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
  private inputs: InputRuns = new Map();
  /** While the rows of a long table are being written, the styles that they use. */
  private used: Map<number, StyleUse> | undefined;
  private readonly part: Part;
  private readonly written: SheetRows;
  private rows = 0;

  constructor(
    { sheet, columns, placed }: Arrangement,
    pages: Pages,
    private readonly shared: Shared,
  ) {
    this.sheet = sheet;
    this.worksheet = shared.workbook.addWorksheet(sheet.name, setUp(sheet, pages, shared.running)) as StreamedSheet;
    // exceljs leaves out a width of just 9, which it takes for the default.
    this.worksheet.columns = columns.widths.map((width) => ({ width: width === 9 ? 9.01 : width }));
    this.worksheet.rowBreaks.push(...pages.breaks.map((id) => ({ id, max: LAST_COLUMN, man: 1 as const })));
    this.worksheet._writeColumns();
    this.worksheet._writeOpenSheetData();
    this.worksheet.startedData = true;
    this.part = shared.archive.open(this.worksheet.stream.path);
    this.part.write(this.worksheet.stream.take());
    this.written = new SheetRows(this.part, placed.at(-1)?.end ?? 0);
  }

  get id(): number {
    return this.worksheet.id;
  }

  add(line: Line): void {
    const row = this.rows++;
    const cells: WrittenCell[] = [];
    for (const box of line.boxes()) {
      const { first, last } = box.span;
      const spot = { row, column: first };
      const cell = this.cellOf(box, spot);
      cells.push(cell);
      for (let column = first + 1; column <= last; column++) cells.push({ column, style: cell.style });
      if (last > first) this.worksheet._merges.push(a1Range(spot, { row, column: last }));
      if (box.link) this.links.push([a1(spot), box.link]);
    }
    this.written.add(line.height, cells);
  }

  /** Starts the rows of a long table, and gives the function that ends them. */
  openRows(): () => WrittenRows {
    this.written.flush();
    const [stretch, styles] = [this.part.mark(), new Map<number, StyleUse>()];
    this.used = styles;
    return () => {
      this.written.flush();
      this.used = undefined;
      return { stretch: stretch(), styles, inputs: this.inputs };
    };
  }

  /** Takes rows that were written for another workbook, unless their styles have other numbers in this one. */
  repeat({ stretch, styles, inputs }: WrittenRows, count: number): boolean {
    if ([...styles].some(([style, use]) => this.shared.styles.of(...use) !== style)) return false;
    this.written.flush();
    this.part.repeat(stretch);
    this.written.skip(count);
    this.rows += count;
    this.inputs = inputs;
    return true;
  }

  /** Lets compression catch up, and Ctrl-C be heard. */
  async pause(): Promise<void> {
    await this.part.drained();
    await new Promise(setImmediate);
  }

  commit(): void {
    this.written.flush();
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

  private cellOf({ content, look, mark }: Box, spot: Spot): WrittenCell {
    const { placement, workbook } = this.shared;
    const { column } = spot;
    if (content === undefined) return { column, style: this.styleOf(look) };
    const cell = typeof content === "object" ? content : undefined;
    const value = stored(cell ? cell.series.valueAt(cell.row) : (content as string));
    const formula = cell && placement.formulaAt(cell, this.sheet, spot);
    if (cell && formula !== undefined)
      return { column, style: this.styleOf(look, marked(formatCode(cell), mark)), value, formula: excelText(formula) };
    const input = cell?.series.role === "input";
    const code = typeof value === "string" ? textCode(value, look) : cell && formatCode(cell);
    if (input) this.noteInput(spot);
    const style = this.styleOf(look, code && marked(code, mark), input);
    if (typeof value !== "string") return { column, style, value };
    return { column, style, value: this.used ? { inline: value } : { shared: workbook.sharedStrings.add(value) } };
  }

  private styleOf(look: Box["look"], code?: string, input?: boolean): number {
    const style = this.shared.styles.of(look, code, input);
    if (this.used && !this.used.has(style)) this.used.set(style, [look, code, input]);
    return style;
  }

  private noteInput({ row, column }: Spot): void {
    const runs = this.inputs.get(column) ?? [];
    const last = runs.at(-1);
    if (last?.[1] === row - 1) last[1] = row;
    else runs.push([row, row]);
    this.inputs.set(column, runs);
  }
}

function textCode(text: string, { align }: Box["look"]): string {
  if (text.length > LONGEST_FORMATTED_TEXT) return "General";
  return align === "right" ? "@_)" : "@";
}
