/** A workbook as the readers see it, whatever format it was saved in. Only cells with something in them are kept. */

/** Rows and columns from 0, both ends included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface SavedCell {
  readonly column: number;
  /** An error or a truth value is its text. `undefined` for a formula that was saved without its value. */
  readonly value: number | string | undefined;
  readonly format: string;
  readonly formula: boolean;
}

export interface SavedRow {
  readonly row: number;
  readonly hidden: boolean;
  /** From left to right. */
  readonly cells: readonly SavedCell[];
}

export interface SavedSheet {
  /** From top to bottom. */
  readonly rows: readonly SavedRow[];
  readonly merges: readonly Area[];
}

export interface SheetEntry {
  readonly name: string;
  readonly hidden: boolean;
  /** Absent for a chart, a dialog or a macro module. */
  readonly read?: (() => SavedSheet) | undefined;
}

export interface DefinedName {
  readonly name: string;
  /** The sheet that it belongs to, unless it is the whole workbook's. */
  readonly scope?: string | undefined;
  readonly formula: string;
}

/** What Excel's Format as Table makes. */
export interface NamedTable {
  readonly name: string;
  readonly sheet: string;
  /** With its header, and without its totals row. */
  readonly area: Area;
  readonly columns: readonly string[];
}

export interface SavedBook {
  readonly sheets: readonly SheetEntry[];
  readonly names: readonly DefinedName[];
  tables(): NamedTable[];
  readonly from1904: boolean;
  /** It asks Excel to calculate every formula on opening. */
  readonly recalculates: boolean;
}

/** Ends the reading of a workbook. For a damaged one, the message says what is wrong. */
export class Unreadable extends Error {
  constructor(
    readonly kind: "damaged" | "too-large" | "other-format",
    message = "",
  ) {
    super(message);
  }
}

export const LAST_ROW = 1_048_575;

/** `A` is 0. */
export function columnIndex(letters: string): number {
  let sum = 0;
  for (let at = 0; at < letters.length; at++) sum = sum * 26 + (letters.charCodeAt(at) & 31);
  return sum - 1;
}

/** `B4:H40`, `B4`, the columns `B:H` or the rows `4:40`, with or without dollar signs. */
export function areaOf(text: string, columns: number): Area | undefined {
  const [first = "", second = first, third] = text.replaceAll("$", "").split(":");
  const [from, to] = [first, second].map((corner) => /^([A-Z]{0,3})(\d{0,7})$/i.exec(corner.trim()));
  if (!from?.[0] || !to?.[0] || third !== undefined || !from[1] !== !to[1]) return undefined;
  if (!text.includes(":") && !(from[1] && from[2])) return undefined;
  const area = {
    top: Number(from[2] || 1) - 1,
    left: from[1] ? columnIndex(from[1]) : 0,
    bottom: to[2] ? Number(to[2]) - 1 : LAST_ROW,
    right: to[1] ? columnIndex(to[1]) : columns - 1,
  };
  return area.top >= 0 && area.top <= area.bottom && area.left <= area.right && area.right < columns ? area : undefined;
}
