/** A worksheet's rows as records: each cell is spelled as a careful CSV export would spell it. */
import type { CellObject, Range, WorkBook, WorkSheet } from "@e965/xlsx";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { Decimal } from "../../sheet/values/decimal.js";
import { columnLetters, Records } from "../tables/records.js";
import { UNCALCULATED } from "../values/field.js";
import type { DecimalMark } from "../values/number.js";

/** Rows and columns from 0, both ends included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

const ERRORS: Readonly<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};
const DAY = 86_400_000;

function dateText(serial: number, from1904: boolean): string | undefined {
  // The 1900 system counts a February 29, 1900 that never was, so its day 61 is the first that is sure.
  if (serial < (from1904 ? 0 : 61) || serial > 200_000) return undefined;
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(epoch + Math.round(serial * DAY)).toISOString().slice(0, 10);
}

function numberText(value: number, format: string, from1904: boolean, mark: DecimalMark | undefined): string {
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  const date = /[dy]|mmm/i.test(codes) ? dateText(value, from1904) : undefined;
  if (date) return date;
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0) return String(value).padStart(format.length, "0");
  // Excel keeps 15 digits; what lies past them is binary noise, unless the cents of a vast amount are there.
  const digits = String(Math.abs(value) < 1e12 ? Number(value.toPrecision(15)) : value);
  // A quoted or escaped percent sign is shown after the number as it stands: 0.5 is then half of one percent.
  const sign = /"\s*%\s*"|\\%/.test(format) ? "%" : "";
  const text = codes.includes("%") ? `${new Decimal(digits).times(100)}%` : digits + sign;
  return mark === "comma" ? text.replace(".", ",") : text;
}

function isFormula(cell: CellObject | undefined): boolean {
  return cell?.f !== undefined || cell?.F !== undefined;
}

function asksForRecalculation(book: WorkBook): boolean {
  const { CalcPr } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } };
  return ["1", "true"].includes(String(CalcPr?.fullCalcOnLoad));
}

export class Worksheet extends Records {
  private readonly sheet: WorkSheet;
  private readonly rows: readonly (readonly (CellObject | undefined)[] | undefined)[];
  private readonly from1904: boolean;
  /** The merged areas that repeat, by each row under their first. */
  private readonly merged = new Map<number, Range[]>();
  /** Some libraries save 0 for every formula, and leave it to Excel to calculate them on opening. */
  private readonly placeholders: boolean;
  private row: number;

  constructor(
    file: string,
    book: WorkBook,
    private readonly name: string,
    private readonly area: Area,
    private readonly mark: DecimalMark | undefined,
  ) {
    super(file);
    this.encoding = "utf-8";
    this.sheet = book.Sheets[name] ?? {};
    this.rows = this.sheet["!data"] ?? [];
    this.from1904 = Boolean(book.Workbook?.WBProps?.date1904);
    this.placeholders =
      asksForRecalculation(book) && !this.rows.some((row) => row?.some((cell) => isFormula(cell) && cell?.v));
    this.row = area.top - 1;
  }

  place(column = 0): Place {
    return this.placeOf(this.row, this.area.left + column);
  }

  override repeatMerged(columns: readonly number[]): void {
    for (const merge of this.sheet["!merges"] ?? []) {
      if (merge.s.r <= this.row || !columns.includes(merge.s.c - this.area.left)) continue;
      for (let row = merge.s.r + 1; row <= Math.min(merge.e.r, this.rows.length); row++)
        this.merged.set(row, [...(this.merged.get(row) ?? []), merge]);
    }
  }

  /** Warns of what someone looking at the sheet would not expect: hidden rows read, and figures the range leaves out. */
  reportingOversights(diagnostics: Diagnostics): this {
    const { top, bottom, left } = this.area;
    const hidden = (this.sheet["!rows"] ?? []).flatMap((format, row) =>
      format?.hidden && row >= top && row <= bottom && this.cellsOf(row).some(Boolean) ? [row] : [],
    );
    if (hidden[0] !== undefined)
      diagnostics.report("rows-hidden", { count: hidden.length }, this.placeOf(hidden[0], left));
    const kinds = (row: number) =>
      this.cellsOf(row)
        .map((text, at) => text && this.rows[row]?.[left + at]?.t)
        .join();
    if (kinds(bottom + 1).startsWith("n") && kinds(bottom + 1) === kinds(bottom))
      diagnostics.report("range-short", {}, this.placeOf(bottom + 1, left));
    return this;
  }

  protected advance(): boolean {
    if (this.row >= Math.min(this.area.bottom, this.rows.length - 1)) return false;
    const cells = this.cellsOf(++this.row);
    this.line = this.row + 1;
    this.width = cells.length;
    if (cells.length === 0) return true;
    for (const { s: first } of this.merged.get(this.row) ?? [])
      cells[first.c - this.area.left] = this.spelled(this.rows[first.r]?.[first.c]);
    this.width = cells.length;
    this.bytes = Buffer.from(cells.join(""));
    for (let column = 0, at = 0; column < cells.length; column++) {
      this.starts[column] = at;
      at += Buffer.byteLength(cells[column] ?? "");
      this.ends[column] = at;
    }
    return true;
  }

  /** Up to the last cell that has something in it. */
  private cellsOf(row: number): string[] {
    const cells = Array.from(this.rows[row]?.slice(this.area.left, this.area.right + 1) ?? [], (cell) =>
      this.spelled(cell),
    );
    return cells.slice(0, cells.findLastIndex(Boolean) + 1);
  }

  private spelled(cell: CellObject | undefined): string {
    if (!cell) return "";
    const computed = isFormula(cell);
    if (computed && this.placeholders && cell.t === "n") return UNCALCULATED;
    if (cell.t === "e") return ERRORS[Number(cell.v)] ?? "#VALUE!";
    if (cell.t === "z" || cell.v === undefined || Number.isNaN(cell.v)) return computed ? UNCALCULATED : "";
    if (cell.t === "b") return cell.v ? "TRUE" : "FALSE";
    return typeof cell.v === "number"
      ? numberText(cell.v, String(cell.z ?? ""), this.from1904, this.mark)
      : String(cell.v).trim();
  }

  private placeOf(row: number, column: number): Place {
    const sheet = /^\w+$/.test(this.name) ? this.name : `'${this.name.replaceAll("'", "''")}'`;
    return { file: this.file, cell: `${sheet}!${columnLetters(column)}${row + 1}` };
  }
}
