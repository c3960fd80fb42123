/**
 * Splits delimited text into rows and cells (RFC 4180), with any mix of line ends, and counts true lines.
 * It works on bytes, which serves UTF-8 and Windows-1252 alike, and holds one buffer whatever the file's size.
 */
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";
import { Records, type RowFault } from "./records.js";

/** Fills a buffer from an offset and gives the number of bytes added: 0 at the end. */
export type ByteSource = (buffer: Uint8Array, offset: number) => number;

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

export class Tokenizer extends Records {
  private readonly separator: number;
  /** The bytes in hand end here, where a line feed stands guard so that no loop needs to test for the end. */
  private filled: number;
  private rowStart = 0;
  private cursor = 0;
  private nextLine = 1;
  private readonly quoted = new Uint8Array(LIMITS.columns);

  /** `head` is the start of the text, and `rest` gives what follows it, if anything. */
  constructor(
    file: string,
    separator: string,
    encoding: string | undefined,
    head: Uint8Array,
    private rest?: ByteSource,
  ) {
    super(file);
    this.separator = separator.charCodeAt(0);
    this.encoding = encoding;
    this.bytes = Buffer.allocUnsafe(head.length + (rest ? 2 * LIMITS.rowBytes : 0) + 1);
    this.bytes.set(head);
    this.filled = head.length;
    this.bytes[this.filled] = LF;
  }

  override text(column: number): string {
    const text = super.text(column);
    if (!text.includes('"')) return text;
    // Exports write ="0008" to stop Excel from dropping the zeros.
    return (this.quoted[column] ? text.replaceAll('""', '"') : text).replace(/^="(\d+)"$/, "$1");
  }

  place(column?: number): Place {
    const { file, line, rowStart } = this;
    if (column === undefined) return { file, line };
    const start = column < this.width ? (this.starts[column] as number) : rowStart;
    const before = this.decode(rowStart, start).split(/\r\n?|\n/);
    const lead = before.at(-1) ?? "";
    const excerpt = lead + this.decode(start, Math.min(this.cursor, this.filled)).split(/[\r\n]/, 1)[0];
    const printable = excerpt.length <= 400 && { excerpt: excerpt.replace(/\p{Cc}/gu, " ") };
    return { file, line: line + before.length - 1, column: lead.length + 1, ...printable };
  }

  protected advance(): boolean {
    // With the longest allowed row in hand, no row is ever cut by the end of the buffer.
    if (this.rest && this.filled - this.cursor <= LIMITS.rowBytes) this.refill();
    if (this.cursor >= this.filled) return false;
    const { bytes, starts, ends, separator, quoted } = this;
    let at = this.cursor;
    let width = 0;
    this.rowStart = at;
    this.line = this.nextLine++;
    this.spansLines = false;
    this.fault = undefined;
    for (;;) {
      let byte = bytes[at] as number;
      while (byte <= SPACE && byte !== separator && byte !== LF && byte !== CR) byte = bytes[++at] as number;
      let start = at;
      let end: number;
      if (byte === QUOTE) {
        start++;
        end = this.closingQuote(start);
        if (end < 0) return this.abandon("quote-unclosed");
        at = end;
        do byte = bytes[++at] as number;
        while (byte === SPACE);
        if (byte !== separator && byte !== LF && byte !== CR)
          return this.abandon(this.spansLines ? "quote-unclosed" : "quote-stray");
        while (start < end && (bytes[start] as number) <= SPACE) start++;
        quoted[width] = 1;
      } else {
        while (byte !== separator && (byte > CR || (byte !== LF && byte !== CR))) byte = bytes[++at] as number;
        end = at;
        quoted[width] = 0;
      }
      while (end > start && (bytes[end - 1] as number) <= SPACE) end--;
      starts[width] = start;
      ends[width++] = end;
      if (byte !== separator) break;
      if (width === LIMITS.columns) return this.abandon("row-too-large");
      at++;
    }
    if (at - this.rowStart >= LIMITS.rowBytes) return this.abandon("row-too-large");
    this.width = width;
    this.cursor = this.pastLineEnd(at);
    return true;
  }

  private closingQuote(start: number): number {
    const { bytes, filled } = this;
    for (let at = start; at < filled; at++) {
      const byte = bytes[at] as number;
      if (byte > QUOTE) continue;
      if (byte === QUOTE && bytes[++at] !== QUOTE) return at - 1;
      if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) {
        this.nextLine++;
        this.spansLines = true;
      }
    }
    return -1;
  }

  private pastLineEnd(at: number): number {
    return this.bytes[at] === CR && this.bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  /** Gives up the row's first line, so that one bad quote does not hide the rows after it. */
  private abandon(fault: RowFault): true {
    let at = this.rowStart;
    while (this.bytes[at] !== LF && this.bytes[at] !== CR) at++;
    this.fault = at - this.rowStart >= LIMITS.rowBytes ? "row-too-large" : fault;
    this.width = 0;
    this.cursor = this.pastLineEnd(at);
    this.nextLine = this.line + 1;
    return true;
  }

  private refill(): void {
    const room = this.bytes.subarray(0, -1);
    this.filled = this.cursor < this.filled ? this.bytes.copy(this.bytes, 0, this.cursor, this.filled) : 0;
    this.cursor = 0;
    while (this.rest && this.filled <= LIMITS.rowBytes) {
      const count = this.rest(room, this.filled);
      if (count === 0) this.rest = undefined;
      this.filled += count;
    }
    this.bytes[this.filled] = LF;
  }
}
