/**
 * Whether a file writes 1,234.5 or 1.234,5. Only a number that can be read one way counts as evidence; 1,234 and 1.234
 * can be read both ways.
 */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { type DecimalMark, parseNumber } from "../values/number.js";
import { type Header, sampleRows } from "./header.js";

const SAMPLE_ROWS = 2000;
const ENOUGH = 20;

function evidenceOf(text: string): DecimalMark | "either" | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [point, comma] = [parseNumber(text, "point"), parseNumber(text, "comma")];
  if (point instanceof Problem) return comma instanceof Problem ? undefined : "comma";
  return comma instanceof Problem ? "point" : point.eq(comma) ? undefined : "either";
}

export class NumberStyle {
  /** `undefined` while the file has given no evidence. */
  mark: DecimalMark | undefined;
  private readonly separator: string | undefined;

  constructor(header: Header, columns: readonly number[], declared: DecimalMark | undefined) {
    this.separator = header.page.separator;
    this.mark = declared ?? (this.separator === undefined ? "point" : this.fromSample(header, columns));
  }

  /** Reads a number. `assumed` hears of a number that a tab-separated file leaves open and that is read the US way. */
  read(text: string, assumed: (problem: Problem) => void): Decimal | Problem {
    const evidence = this.mark ?? evidenceOf(text);
    if (evidence === "either") {
      if (this.separator === ";") return Problem.of("decimal-ambiguous", { text });
      assumed(Problem.of("decimal-assumed", { text }));
      this.mark = "point";
    } else if (evidence) this.mark ??= this.separator === ";" ? evidence : "point";
    const value = parseNumber(text, this.mark);
    const fitsComma = value instanceof Problem && this.mark === "point" && evidenceOf(text) === "comma";
    return fitsComma ? Problem.of("number-invalid", { text, mark: "point", fitsComma }) : value;
  }

  private fromSample(header: Header, columns: readonly number[]): DecimalMark | undefined {
    const seen = { point: 0, comma: 0, either: 0 };
    for (const cells of sampleRows(header, SAMPLE_ROWS)) {
      for (const at of columns) {
        const evidence = evidenceOf(cells[at] ?? "");
        if (evidence && (evidence !== "either" || cells[at]?.includes(","))) seen[evidence]++;
      }
      if (seen.point + seen.comma >= ENOUGH) break;
    }
    // One `1,23` among figures like `1,234` is a slip, not a convention.
    const least = this.separator === ";" ? 1 : 2;
    if (seen.comma >= least && seen.comma > seen.point && seen.comma >= seen.either) return "comma";
    return seen.point > 0 || seen.comma > 0 || this.separator === "," ? "point" : undefined;
  }
}
