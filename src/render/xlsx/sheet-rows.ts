/** The rows of a sheet as XML. exceljs would make several objects of each cell. ECMA-376 Part 1, 18.3.1.73. */
import type { Decimal } from "../../sheet/values/decimal.js";
import type { Part } from "./archive.js";
import { cachedText } from "./cached-value.js";
import { columnLetters } from "./names.js";
import { firstFormula, type Run, runFor } from "./shared-formulas.js";
import { xmlText } from "./text.js";

export interface WrittenCell {
  readonly column: number;
  readonly style: number;
  /** A constant text is given by its number among the workbook's strings, or inline. */
  readonly value?: Decimal | string | boolean | { readonly shared: number } | { readonly inline: string };
  readonly formula?: string | undefined;
}

/** A sheet of this many rows is stored compactly: formulas filled down are shared, and values cached with fewer digits. */
const LONG_SHEET = 1000;
/** In a sheet of this many, a cell that follows another does not state its address, which saves a quarter of the file. */
const VAST_SHEET = 10_000;
/** A run's first cell states where the run ends, so rows are held back in blocks. */
const BLOCK = 1000;
/** Excel and LibreOffice work through a range inside these by themselves. Gnumeric does so only in an array formula. */
const NEEDS_ARRAY = /SUMPRODUCT\((?:MAX\(|--)/;

const formulaXml = (formula: string) => xmlText(formula).replaceAll("&quot;", '"');

/** V8 keeps a concatenation as a tree until it is read, and a block of such trees is slow to collect. */
function flat(text: string): string {
  Number(text);
  return text;
}

export class SheetRows {
  private readonly compact: boolean;
  private readonly vast: boolean;
  private readonly letters: string[] = [];
  /** The block so far, with a gap for the formula of each run's first cell. */
  private block: string[] = [];
  private heads: { run: Run; at: number; column: number; id?: number }[] = [];
  private latest: SheetRows["heads"] = [];
  private shared = 0;
  private row = 0;

  constructor(
    private readonly part: Part,
    rows: number,
  ) {
    this.compact = rows >= LONG_SHEET;
    this.vast = rows >= VAST_SHEET;
  }

  add(height: number, cells: readonly WrittenCell[]): void {
    const row = ++this.row;
    let xml = `<row r="${row}" ht="${height}" customHeight="1">`;
    let next = 0;
    for (const { column, style, value, formula } of cells) {
      xml += this.vast && column === next ? `<c s="${style}"` : `<c r="${this.lettersOf(column)}${row}" s="${style}"`;
      next = column + 1;
      if (value === undefined) {
        xml += "/>";
        continue;
      }
      if (typeof value === "object" && "inline" in value) {
        xml += ` t="inlineStr"><is><t${/^\s|\s$|\n/.test(value.inline) ? ' xml:space="preserve"' : ""}>${xmlText(value.inline)}</t></is></c>`;
        continue;
      }
      let text: string | number;
      if (typeof value === "string") [xml, text] = [`${xml} t="str">`, xmlText(value)];
      else if (typeof value === "boolean") [xml, text] = [`${xml} t="b">`, Number(value)];
      else if ("shared" in value) [xml, text] = [`${xml} t="s">`, value.shared];
      else {
        xml += ">";
        text = this.compact && formula !== undefined ? cachedText(value) : value.toNumber();
      }
      if (formula !== undefined) xml = this.withFormula(xml, formula, column);
      xml += `<v>${text}</v></c>`;
    }
    this.block.push(flat(`${xml}</row>`));
    if (row % BLOCK === 0) this.flush();
  }

  /** Passes over rows that were put in the part already compressed. */
  skip(rows: number): void {
    this.row += rows;
  }

  flush(): void {
    for (const { run, at, column, id } of this.heads) {
      const letters = this.lettersOf(column);
      const shared =
        id === undefined ? "" : ` t="shared" ref="${letters}${run.first}:${letters}${run.last}" si="${id}"`;
      this.block[at] = `<f${shared}>${formulaXml(firstFormula(run))}</f>`;
    }
    this.part.write(this.block.join(""));
    [this.block, this.heads, this.latest] = [[], [], []];
  }

  /** Gives what is still to be added to the block. */
  private withFormula(xml: string, formula: string, column: number): string {
    if (NEEDS_ARRAY.test(formula))
      return `${xml}<f t="array" ref="${this.lettersOf(column)}${this.row}">${formulaXml(formula)}</f>`;
    if (!this.compact) return `${xml}<f>${formulaXml(formula)}</f>`;
    const above = this.latest[column];
    const run = runFor(formula, this.row, above?.run);
    if (run === above?.run) {
      above.id ??= this.shared++;
      return `${xml}<f t="shared" si="${above.id}"/>`;
    }
    const head = { run, column, at: this.block.push(flat(xml), "") - 1 };
    this.heads.push(head);
    this.latest[column] = head;
    return "";
  }

  private lettersOf(column: number): string {
    this.letters[column] ??= columnLetters(column);
    return this.letters[column];
  }
}
