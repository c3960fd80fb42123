/** What the page carries for its script. The writer and the browser both read this file, so it imports nothing. */

/** A column, a figure or an input. */
export interface SeriesData {
  readonly label: string;
  /** The title of its table, after the exhibit's number if it is in one. */
  readonly table?: string;
  /** The file that holds its cells. Absent for a working value, which is in no workbook. */
  readonly workbook?: string;
  readonly role: "label" | "input" | "formula";
}

/** A cell is known by its position among the page's cells. */
export interface CellData {
  readonly series: number;
  /** `Policy year 3`, for a cell of a table. */
  readonly row?: string | undefined;
  readonly address: string;
  readonly shown: string;
  readonly value: string | null;
  readonly formula?: string | undefined;
  readonly numbers?: string | undefined;
  /** `Inputs!B7`, and the formula there. */
  readonly cell?: string | undefined;
  readonly excel?: string | undefined;
  /** A file and line, or a citation. Then the text of that line, and the source that the filing states in words. */
  readonly source?: string | undefined;
  readonly excerpt?: string | undefined;
  readonly stated?: string | undefined;
  /** The cells that its formula reads. −n stands for n cells of a long range that are left out. */
  readonly reads?: readonly number[] | undefined;
  /** It has a formula, which the page leaves to `explain`. */
  readonly closed?: true | undefined;
}

export interface PageData {
  /** What follows the address in an `explain` command that gives the page's own values. */
  readonly options: readonly string[];
  readonly series: readonly SeriesData[];
  readonly cells: readonly CellData[];
}
