/**
 * A table's rows, one at a time, as spans of bytes. Delimited files and worksheets both take this form, so one reader
 * serves both, and a ledger is summed without making a string of each cell.
 */
import { isUtf8 } from "node:buffer";
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";
import { fromWindows1252 } from "../text.js";

export type RowFault = "quote-unclosed" | "quote-stray" | "row-too-large";

export abstract class Records {
  bytes: Buffer = Buffer.alloc(0);
  /** Each cell's span in `bytes`, less its quotes and surrounding space. */
  readonly starts = new Int32Array(LIMITS.columns);
  readonly ends = new Int32Array(LIMITS.columns);
  /** How many cells the row has. */
  width = 0;
  /** The row's first line, or its number in a worksheet. */
  line = 0;
  /** A quoted cell of this row has line breaks in it. */
  spansLines = false;
  /** Why the row could not be split into cells. */
  fault: RowFault | undefined;
  /** The encoding that the file's mark or the filing states. */
  encoding: string | undefined;

  constructor(readonly file: string) {}

  /** Moves to the next row, blank or not. False at the end. */
  protected abstract advance(): boolean;
  /** Where the row stands or, with a column, where one cell does. */
  abstract place(column?: number): Place;

  /** In these columns a cell that is merged down several rows belongs to each of them. Amounts never do. */
  repeatMerged(_columns: readonly number[]): void {}

  /** What a cell's number format divides it by before it is shown. Nothing for a cell that holds no number. */
  divisor(_column: number): number | undefined {
    return undefined;
  }

  /** Moves to the next row that is not blank. False at the end. */
  next(): boolean {
    while (this.advance()) if (this.fault !== undefined || this.filledFrom(0)) return true;
    return false;
  }

  skipThrough(line: number): void {
    while (this.line < line && this.next());
  }

  filledFrom(first: number): boolean {
    for (let column = first; column < this.width; column++) if (this.starts[column] !== this.ends[column]) return true;
    return false;
  }

  text(column: number): string {
    return column < this.width ? this.decode(this.starts[column] as number, this.ends[column] as number).trim() : "";
  }

  texts(): string[] {
    return Array.from({ length: this.width }, (_, column) => this.text(column));
  }

  /** Whether a cell's characters are in doubt: not UTF-8, though the file was said to be or nothing was said. */
  doubt(column: number): "assumed" | "mismatch" | undefined {
    if (column >= this.width || this.encoding === "windows-1252") return undefined;
    if (isUtf8(this.bytes.subarray(this.starts[column], this.ends[column]))) return undefined;
    return this.encoding === undefined ? "assumed" : "mismatch";
  }

  protected decode(start: number, end: number): string {
    if (this.encoding !== "windows-1252") {
      const text = this.bytes.toString("utf8", start, end);
      if (!text.includes("\ufffd") || isUtf8(this.bytes.subarray(start, end))) return text;
    }
    return fromWindows1252(this.bytes.subarray(start, end));
  }
}

/** One way to read a file as a table: a worksheet, or a delimited file with one choice of separator. */
export interface Page {
  readonly sheet?: string;
  readonly separator?: string;
  /** The first rows. It may be called any number of times before `open`. */
  preview(): Records;
  /** Every row. */
  open(): Records;
}

export interface TableFile {
  readonly name: string;
  readonly pages: readonly Page[];
  readonly size: number;
  /** How many bytes have been read. */
  position(): number;
  close(): void;
}

/** 0 is `A`, and 26 is `AA`. */
export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}
