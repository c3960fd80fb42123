/** One sheet, handed to exceljs a row at a time. */
import type { AddWorksheetOptions, DataValidation, Cell as ExcelCell, Workbook, Worksheet } from "exceljs";
import { isNumber, type Value } from "../../sheet/formulas/term.js";
import type { Arrangement } from "./arrangement.js";
import type { Sheet } from "./contents.js";
import { type Box, type Line, ROW_HEIGHT } from "./lines.js";
import { a1, a1Range, type Spot } from "./names.js";
import { formatCode } from "./number-format.js";
import { MARGINS, type Pages } from "./pages.js";
import type { Placement } from "./placement.js";
import { headerAndFooter, type Running } from "./running.js";
import { STATUS_RULES, type Styles } from "./styles.js";
import { excelText } from "./text.js";

/** What all the sheets of a workbook share. */
export interface Shared {
  readonly workbook: Workbook;
  readonly placement: Placement;
  readonly styles: Styles;
  readonly running: Running;
}

/** What exceljs's sheet has and its typings lack. */
interface StreamedSheet extends Worksheet {
  readonly dataValidations: { add(range: string, validation: DataValidation): void };
  _formulae: object;
}

const LONGEST_TEXT = 32_767;
/** Old versions of Excel show a longer text as #### if its cell is formatted as text. */
const LONGEST_FORMATTED_TEXT = 255;
const LETTER: number = 1;
const LAST_COLUMN = 16_384;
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

function stored(value: Value): number | string | boolean {
  if (typeof value === "string") return excelText(value.slice(0, LONGEST_TEXT));
  if (typeof value === "boolean") return value;
  const number = isNumber(value) ? value.toNumber() : Number.NaN;
  return Number.isFinite(number) ? number : "n/a";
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
  /** For each column, its runs of input cells. */
  private readonly inputs = new Map<number, [first: number, last: number][]>();
  private rows = 0;

  constructor(
    { sheet, columns }: Arrangement,
    private readonly pages: Pages,
    private readonly shared: Shared,
  ) {
    this.sheet = sheet;
    this.worksheet = shared.workbook.addWorksheet(sheet.name, setUp(sheet, pages, shared.running)) as StreamedSheet;
    // exceljs leaves out a width of just 9, which it takes for the default.
    this.worksheet.columns = columns.widths.map((width) => ({ width: width === 9 ? 9.01 : width }));
  }

  get id(): number {
    return this.worksheet.id;
  }

  add(line: Line): void {
    const row = this.rows++;
    const written = this.worksheet.getRow(row + 1);
    written.height = line.height;
    for (const box of line.boxes()) {
      const { first, last } = box.span;
      const spot = { row, column: first };
      this.fill(written.getCell(first + 1), box, spot);
      if (last > first) this.worksheet.mergeCells(row + 1, first + 1, row + 1, last + 1);
      if (box.link) this.links.push([a1(spot), box.link]);
    }
    if (this.pages.breaks.includes(row + 1)) written.addPageBreak(1, LAST_COLUMN);
    written.commit();
    // exceljs keeps every formula, in case a later cell shares it. None does, and a million take 250 MB.
    this.worksheet._formulae = {};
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

  private fill(target: ExcelCell, { content, look }: Box, spot: Spot): void {
    const { placement, styles } = this.shared;
    if (content === undefined) {
      target.style = styles.of(look);
      return;
    }
    const cell = typeof content === "object" ? content : undefined;
    const value = stored(cell ? cell.series.valueAt(cell.row) : (content as string));
    const formula = cell && placement.formulaAt(cell, this.sheet, spot);
    if (cell && formula !== undefined) {
      target.style = styles.of(look, formatCode(cell));
      target.value = { formula: excelText(formula), result: value };
      return;
    }
    const input = cell?.series.role === "input";
    const code = typeof value === "string" ? textCode(value, look) : cell && formatCode(cell);
    target.style = styles.of(look, code, input);
    target.value = value;
    if (input) this.noteInput(spot);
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
