/** A table's rules, fills and padding. pdfmake asks functions for them, and the lists let two tables be compared. */
import type { CustomTableLayout } from "pdfmake/interfaces.js";

export interface TableLook {
  readonly ink: string;
  /** The weight of the rule above each row, and to the left of each column. */
  readonly across: readonly number[];
  readonly down: readonly number[];
  /** For each row. */
  readonly fills: readonly (string | null)[];
  readonly paddings: readonly (readonly [top: number, bottom: number])[];
  /** For each column. */
  readonly lefts: readonly number[];
  readonly rights: readonly number[];
}

export function tableLayout(look: TableLook): CustomTableLayout & { readonly look: TableLook } {
  return {
    look,
    hLineColor: look.ink,
    vLineColor: look.ink,
    hLineWidth: (row) => look.across[row] ?? 0,
    vLineWidth: (column) => look.down[column] ?? 0,
    fillColor: (row) => look.fills[row] ?? null,
    paddingLeft: (column) => look.lefts[column] ?? 0,
    paddingRight: (column) => look.rights[column] ?? 0,
    paddingTop: (row) => look.paddings[row]?.[0] ?? 0,
    paddingBottom: (row) => look.paddings[row]?.[1] ?? 0,
  };
}
