/** Where a value was written. */
export interface Place {
  /** Relative to the filing's folder, with forward slashes. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** In a workbook, the sheet and cell: `Data!B7`. */
  readonly cell?: string;
  /** The text of the line, to draw a caret under. */
  readonly excerpt?: string;
  /** It is a tag in a narrative or a file of answers. Other tags are in templates, which are not in the filing's folder. */
  readonly written?: true;
  /** Where the actuary says that the value came from, in words. */
  readonly source?: string;
  /** For a sum of several rows: the first and last of its lines in each file. */
  readonly spans?: readonly { readonly file: string; readonly first: number; readonly last: number }[];
}

/** `filing.yaml:12:15`, or `book.xlsx:Data!B7`. */
export function placeText({ file, line, column, cell }: Place): string {
  return (cell ? [file, cell] : [file, line, column]).filter((part) => part !== undefined).join(":");
}
