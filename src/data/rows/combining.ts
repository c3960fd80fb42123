/** What the steps that combine a table's rows have in common. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { FileRows, Nature } from "../types.js";
import type { Axis } from "./sorting.js";
import type { Part, Tally } from "./tally.js";

/** A field with figures that the files have a column for. */
export interface FigureColumn {
  readonly name: string;
  readonly heading: string;
  readonly slot: number;
  readonly nature: Nature;
  readonly isMoney: boolean;
  /** The worth of its last digit. */
  readonly digit: number;
}

export interface Combining {
  readonly tally: Tally;
  readonly source: FileRows;
  readonly axes: readonly Axis[];
  readonly figures: readonly FigureColumn[];
  /** The files' heading for each field. */
  readonly headings: ReadonlyMap<string, string>;
  readonly diagnostics: Diagnostics;
  /** Adds a sentence to what the inputs exhibit says of the files. */
  note(sentence: string): void;
}

/** Whether the filing says that the rows are parts to add, whatever their figures suggest. */
export function isAddedOver({ declared }: Axis, { addOver = [] }: FileRows): boolean {
  return declared.some((typed) => addOver.includes(typed));
}

export function labelsIn(axes: readonly Axis[]): (part: Part) => string {
  return ({ labels }) => axes.map(({ index }) => labels[index]).join("\0");
}

/** Whether the parts are known to differ in this column. */
export function varies(parts: readonly Part[], { index }: Axis): boolean {
  const first = parts.find(({ labels }) => labels[index] !== undefined)?.labels[index];
  return parts.some(({ labels }) => labels[index] !== undefined && labels[index] !== first);
}

/** Equal, but for the error of adding in binary. */
export function same(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
}

/** 2 for 1,500, and 6 for 1,234.56. */
export function significantDigits(value: number): number {
  return value === 0
    ? 0
    : Math.abs(value)
        .toExponential(11)
        .replace(/0*e.*|\./g, "").length;
}
