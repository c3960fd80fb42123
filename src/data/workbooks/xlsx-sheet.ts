/** One worksheet of an xlsx workbook, in a single pass that keeps only the cells with values. ECMA-376 Part 1, 18.3. */
import { LIMITS } from "../limits.js";
import { type Area, areaOf, columnIndex, LAST_ROW, type SavedCell, type SavedSheet, Unreadable } from "./cells.js";
import { type Attributes, isTrue, type Listener, unescaped } from "./parts.js";

/** What cells refer to by number. */
export interface Lookups {
  readonly strings: readonly string[];
  readonly formats: readonly string[];
}

/** Some programs save a number in their locale's way, and `900,75` must not be read as 900. */
const SAVED_NUMBER = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;
/** Each cell is held against every array formula that is followed, so no more than these are at one time. */
const MOST_ARRAYS = 50;
const REFERENCE = /^\$?([A-Z]+)\$?(\d*)$/i;

/** Gathers a text from its runs, less the phonetic guides among them. */
export class RichText {
  private text = "";
  private inGuide = false;

  open(element: string): void {
    if (element === "rPh") this.inGuide = true;
  }

  close(element: string, text: string): void {
    if (element === "rPh") this.inGuide = false;
    else if (element === "t" && !this.inGuide) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return unescaped(text);
  }
}

export class SheetListener implements Listener {
  private readonly rows = new Map<number, SavedCell[]>();
  private readonly hidden = new Set<number>();
  private readonly merges: Area[] = [];
  /** The array formulas that reach this far down. Only the first cell of each says that it has a formula. */
  private arrays: Area[] = [];
  private readonly inline = new RichText();
  private inData = false;
  private row = -1;
  private column = -1;
  private cell: Attributes = {};
  private formula = false;
  private saved: string | undefined;

  constructor(
    private readonly name: string,
    private readonly lookups: Lookups,
  ) {}

  open(element: string, attributes: Attributes): void {
    if (!this.inData) {
      const merge = element === "mergeCell" && areaOf(attributes.ref ?? "", LIMITS.columns);
      if (merge) this.merges.push(merge);
      this.inData = element === "sheetData";
    } else if (element === "c") this.startCell(attributes);
    else if (element === "row") {
      this.moveTo(attributes.r === undefined ? this.row + 1 : Number(attributes.r) - 1, 0);
      this.column = -1;
      if (isTrue(attributes.hidden)) this.hidden.add(this.row);
      if (this.arrays.length > 0) this.arrays = this.arrays.filter(({ bottom }) => bottom >= this.row);
    } else if (element === "f") {
      this.formula = true;
      const area = attributes.t === "array" && attributes.ref?.includes(":") && areaOf(attributes.ref, LIMITS.columns);
      if (area && this.arrays.length < MOST_ARRAYS) this.arrays.push(area);
    } else this.inline.open(element);
  }

  close(element: string, text: string): void {
    if (!this.inData) return;
    if (element === "v") this.saved = text;
    else if (element === "c") this.endCell();
    else if (element === "sheetData") this.inData = false;
    else this.inline.close(element, text);
  }

  get sheet(): SavedSheet {
    const rows = [...this.rows].map(([row, cells]) => {
      cells.sort((a, b) => a.column - b.column);
      if (cells.some(({ column }, at) => column === cells[at - 1]?.column))
        throw this.damaged(`has a cell twice in row ${row + 1}`);
      return { row, hidden: this.hidden.has(row), cells };
    });
    return { rows: rows.sort((a, b) => a.row - b.row), merges: this.merges };
  }

  private damaged(fault: string): Unreadable {
    return new Unreadable("damaged", `its sheet "${this.name}" ${fault}`);
  }

  private moveTo(row: number, column: number): void {
    if (!(Number.isInteger(row) && row >= 0 && row <= LAST_ROW && column < LIMITS.columns))
      throw this.damaged("has a cell outside A1:XFD1048576");
    [this.row, this.column] = [row, column];
  }

  private startCell(attributes: Attributes): void {
    const reference = attributes.r ? REFERENCE.exec(attributes.r) : undefined;
    if (reference === null) throw this.damaged("has a cell with no valid address");
    if (reference) this.moveTo(reference[2] ? Number(reference[2]) - 1 : this.row, columnIndex(reference[1] ?? ""));
    else this.moveTo(this.row, this.column + 1);
    this.cell = attributes;
    this.formula = false;
    this.saved = undefined;
  }

  private endCell(): void {
    const { row, column } = this;
    const value = this.value();
    if (value === "" || (value === undefined && !this.formula)) return;
    const formula = this.formula || this.arrays.some(({ left, right }) => column >= left && column <= right);
    const cell = { column, value, formula, format: this.lookups.formats[Number(this.cell.s ?? 0)] ?? "" };
    const cells = this.rows.get(row);
    if (cells) cells.push(cell);
    else this.rows.set(row, [cell]);
  }

  private value(): SavedCell["value"] {
    const { saved } = this;
    const [type, inline] = [this.cell.t, this.inline.take()];
    if (type === "inlineStr") return inline || unescaped(saved ?? "");
    if (type === "str") return saved && unescaped(saved);
    if (!saved?.trim()) return inline || undefined;
    if (type === "b") return isTrue(saved.trim()) ? "TRUE" : "FALSE";
    if (type === "d") return saved.trim().replace(/(?<=\d)T.*/, "");
    if (type === "e") return /^#(N\/A|REF!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)$/.test(saved) ? saved : "#VALUE!";
    if (type !== "s") return SAVED_NUMBER.test(saved) && Number.isFinite(Number(saved)) ? Number(saved) : saved;
    const text = this.lookups.strings[Number(saved)];
    if (text === undefined) throw this.damaged("refers to a text that is missing");
    return text;
  }
}
