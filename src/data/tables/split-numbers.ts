/**
 * A row with an unquoted `1,234` and no last cell has the header's width, so only its figures can give it away: a part
 * that starts with a zero, or a first part that is far too small for its column while the two together are not.
 */
import { Problem } from "../../diagnostics/diagnostics.js";
import { parseNumber } from "../values/number.js";
import type { Faults } from "./faults.js";
import { type Header, sampleRows } from "./header.js";
import type { Records } from "./records.js";

export const THOUSANDS = /^[-($ ]*[1-9]\d{0,2}$/;
export const REMAINDER = /^\d{3}(\.\d+)?[-)]?$/;
const ZERO = 48;

interface Profile {
  /** The middle size of the column's figures, if nearly all of them are 1,000 or more. */
  readonly typical: number | undefined;
  /** The next column has codes, such as `007`. */
  readonly coded: boolean;
}

export class SplitNumbers {
  private columns: readonly number[];
  private readonly profiles: (Profile | undefined)[] = [];

  /** In a short file every column up to the last figure is watched, since a split moves all that follow it. */
  constructor(
    private readonly header: Header,
    figures: readonly number[],
    short: boolean,
    private readonly faults: Faults,
  ) {
    const watched = short
      ? [...header.headings.keys()].filter((at) => figures.some((figure) => at <= figure))
      : figures;
    this.columns = header.page.separator === "," ? watched.filter((at) => at + 1 < header.headings.length) : [];
  }

  check(records: Records): void {
    const { bytes, starts, ends, width } = records;
    for (let index = 0; index < this.columns.length; index++) {
      const at = this.columns[index] as number;
      const end = ends[at] as number;
      if (end - (starts[at] as number) > 5 || at + 1 >= width || starts[at + 1] !== end + 1) continue;
      const length = (ends[at + 1] as number) - end - 1;
      if (length < 3 || (length > 3 && (bytes[end + 4] as number) >= ZERO)) continue;
      this.profiles[at] ??= this.profileOf(at);
      const { typical, coded } = this.profiles[at] as Profile;
      const padded = bytes[end + 1] === ZERO && !coded;
      if (padded || typical !== undefined) this.examine(records, at, padded ? undefined : typical);
    }
  }

  private examine(records: Records, at: number, typical: number | undefined): void {
    const [left, right] = [records.text(at), records.text(at + 1)];
    if (!THOUSANDS.test(left) || !REMAINDER.test(right)) return;
    const thousands = Number(left.replace(/\D/g, ""));
    if (typical !== undefined && (thousands * 100 > typical || thousands * 10_000 < typical)) return;
    const headings = [at, at + 1].map((column) => this.header.headings[column]?.text ?? "");
    this.faults.warn(Problem.of("row-split-number", { left, right, headings }), () => records.place(at));
    this.columns = [];
  }

  private profileOf(at: number): Profile {
    const rows = [...sampleRows(this.header, 200)];
    const sizes = rows
      .map((cells) => parseNumber(cells[at] ?? ""))
      .flatMap((value) => (value instanceof Problem || value.isZero() ? [] : [value.abs().toNumber()]))
      .sort((a, b) => a - b);
    const large = sizes.filter((size) => size >= 1000);
    const padded = rows.filter((cells) => /^0\d/.test(cells[at + 1] ?? ""));
    const isSplit = (cells: readonly string[]) => THOUSANDS.test(cells[at] ?? "");
    return {
      typical: sizes.length - large.length <= Math.max(1, sizes.length / 50) ? large[large.length >> 1] : undefined,
      coded:
        !padded.every(isSplit) ||
        /code|(?<!pa)id$|no\.?$|class|terr|area|region|agen|plan|form|zip/i.test(
          this.header.headings[at + 1]?.text ?? "",
        ),
    };
  }
}
