/** Rows that do not fit the header: too long, too short, or run together by a quote. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { isNumeric } from "../values/number.js";
import type { Faults } from "./faults.js";
import { type Header, sampleRows } from "./header.js";
import type { Records } from "./records.js";
import { REMAINDER, THOUSANDS } from "./split-numbers.js";

/** `1` and `234.50` side by side: what a comma-separated file makes of an unquoted `1,234.50`. */
function hasSplitNumber(cells: readonly string[]): boolean {
  return cells.some((cell, at) => THOUSANDS.test(cell) && REMAINDER.test(cells[at + 1] ?? ""));
}

export class RowShape {
  /** The columns up to the last that has a heading. */
  private readonly named: number;
  private readonly separator: string | undefined;
  private sparse: boolean | undefined;

  /** `needed` is the number of columns up to the last that may not be blank. */
  constructor(
    private readonly header: Header,
    private readonly needed: number,
    private readonly faults: Faults,
  ) {
    this.named = header.headings.findLastIndex(({ text }) => text !== "") + 1;
    this.separator = header.page.separator;
  }

  /** The quick test, which nearly every row passes. */
  isPlain(records: Records): boolean {
    const { width } = records;
    if (records.fault !== undefined || records.spansLines) return false;
    if (width === this.named || this.separator === undefined) return true;
    return (
      width > this.named &&
      !records.filledFrom(this.named) &&
      (width <= this.header.headings.length || this.needed === this.named)
    );
  }

  /** What is wrong with a row that is not plain, if anything. A triangle's rows are `ragged` by design. */
  problem(records: Records, cells: readonly string[], ragged = false): Problem | undefined {
    const { separator, named } = this;
    if (records.fault) return Problem.of(records.fault, {});
    if (separator === undefined) return undefined;
    const swallowed = (cell: string) => /[\r\n]/.test(cell) && cell.split(separator).length >= named && /\d/.test(cell);
    if (records.spansLines && named > 1 && cells.some(swallowed)) return Problem.of("quote-unclosed", {});

    const counts = { cells: cells.length, columns: named };
    const split = separator === "," && cells.length > named && hasSplitNumber(cells);
    const padded = cells.length > this.header.headings.length;
    if (
      records.filledFrom(this.header.headings.length) ||
      (split && (isNumeric(cells[named] ?? "") || (padded && this.needed < named)))
    )
      return Problem.of("row-long", { ...counts, split });
    if (ragged || cells.length >= named) return undefined;
    // Some programs, and most typists, leave off the separators of blank cells at the end of a row.
    this.sparse ??= this.lastIsOftenBlank();
    if (cells.length < this.needed || !this.sparse) return Problem.of("row-short", counts);
    this.faults.warn(Problem.of("row-padded", counts), () => records.place());
    return undefined;
  }

  private lastIsOftenBlank(): boolean {
    const rows = [...sampleRows(this.header, 200)];
    return rows.filter((cells) => !cells[this.named - 1]).length >= Math.max(2, rows.length / 5);
  }
}
