/**
 * A row with an unquoted `1,234` and no last cell has the header's width, so only its figures can give it away: a part
 * that starts with a zero, or a first part that is far too small for its column while the two together are not.
 */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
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
  private readonly columns: Int32Array;
  private readonly profiles: (Profile | undefined)[] = [];
  /** By column, 1 once it has had a figure under 1,000 that cannot be the start of a larger one. */
  private readonly small: Int32Array;
  /** By column, the first figure that is too small for it. It is reported if the column proves to have no others. */
  private readonly outliers = new Map<number, { readonly problem: Problem; readonly place: Place }>();

  /** In a short file every column up to the last figure is watched, since a split moves all that follow it. */
  constructor(
    private readonly header: Header,
    figures: readonly number[],
    short: boolean,
    private readonly faults: Faults,
  ) {
    const { headings, page } = header;
    const watched = short ? [...headings.keys()].filter((at) => figures.some((figure) => at <= figure)) : figures;
    this.columns = Int32Array.from(page.separator === "," ? watched.filter((at) => at + 1 < headings.length) : []);
    this.small = new Int32Array(headings.length);
  }

  check(records: Records): void {
    const { starts, ends } = records;
    for (let index = 0; index < this.columns.length; index++) {
      const at = this.columns[index] as number;
      const end = ends[at] as number;
      const length = end - (starts[at] as number);
      if (length <= 3 || (length <= 5 && (records.bytes[end - length] as number) < ZERO)) this.examine(records, at);
    }
  }

  finish(): void {
    for (const [at, { problem, place }] of this.outliers)
      if (this.small[at] === 0) this.faults.warn(problem, () => place);
  }

  private examine(records: Records, at: number): void {
    const { bytes, starts, ends, width } = records;
    const end = ends[at] as number;
    if (at + 1 >= width || end === starts[at] || bytes[starts[at] as number] === ZERO) return;
    const length = starts[at + 1] === end + 1 ? (ends[at + 1] as number) - end - 1 : 0;
    const joins = length === 3 || (length > 3 && (bytes[end + 4] as number) < ZERO);
    const padded = joins && bytes[end + 1] === ZERO;
    if (!joins) this.small[at] = 1;
    if (!padded && this.small[at] !== 0) return;
    this.profiles[at] ??= this.profileOf(at);
    const { typical = 0, coded } = this.profiles[at] as Profile;
    const [left, right] = [records.text(at), records.text(at + 1)];
    const whole =
      THOUSANDS.test(left) && REMAINDER.test(right) ? Number(`${left.replace(/\D/g, "")}${right.slice(0, 3)}`) : 0;
    const headings = [at, at + 1].map((column) => this.header.headings[column]?.text ?? "");
    const problem = Problem.of("row-split-number", { left, right, headings });
    if (whole > 0 && padded && !coded) this.faults.warn(problem, () => records.place(at));
    else if (whole === 0 || whole > 5 * typical || 5 * whole < typical) this.small[at] = 1;
    else if (!this.outliers.has(at)) this.outliers.set(at, { problem, place: records.place(at) });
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
