/** Rows of typed fields, from the filing itself or from files. Both readers give `undefined` after reporting errors. */
import type { Place } from "../../diagnostics/place.js";
import { Faults } from "../tables/faults.js";
import { lineOf } from "../tables/periods-across.js";
import type { Fields, ReadContext, RowSource, Rows } from "../types.js";
import { tallyFileRows } from "./file-rows.js";
import { tallyInlineRows } from "./inline-rows.js";
import { spanning, Tally } from "./tally.js";

async function read<F extends Fields>(
  source: RowSource,
  tally: Tally,
  context: ReadContext,
  classes: readonly string[] = [],
): Promise<Rows<F> | undefined> {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const faults = new Faults(diagnostics);
  let description = "the filing";
  if (source.kind === "inline") tallyInlineRows(source, tally, faults);
  else description = await tallyFileRows(source, tally, classes, context);
  const rows =
    tally.groups.length > 0 && diagnostics.errorCount === errors
      ? tally.rows<F>(source.kind === "file" ? source.unit : undefined, faults)
      : [];
  if (tally.summing) tally.warnOfSpellings(faults);
  faults.finish();
  if (diagnostics.errorCount > errors) return undefined;
  if (rows.length > 0)
    return {
      rows,
      present: tally.present,
      headings: tally.headings,
      unread: [...tally.unread],
      place: source.place,
      description,
    };
  return void diagnostics.report(
    "table-empty",
    { source: source.kind === "file" && description ? description : "this list" },
    source.place,
  );
}

/** Every row, in order. */
export function readRows<const F extends Fields>(
  source: RowSource,
  fields: F,
  context: ReadContext,
): Promise<Rows<F> | undefined> {
  return read(source, new Tally(fields, false), context);
}

/**
 * Combines, exactly, the `amount` and `number` fields of rows whose other fields are all equal, in the order first seen.
 * Each is combined as its nature requires, subtotals are left out, and the inputs exhibit is told what was done.
 * `classes` are columns that the filing gives a meaning to: adding over one that is not a field draws a warning.
 * With `year`, so does a figure that is dated outside it.
 * Files are streamed, so memory grows with the number of keys and not with the number of rows.
 */
export function sumRows<const F extends Fields>(
  source: RowSource,
  fields: F,
  context: ReadContext,
  { classes = [], year }: { readonly classes?: readonly string[]; readonly year?: number | undefined } = {},
): Promise<Rows<F> | undefined> {
  const meant = [
    ...classes,
    ...(context.classes ?? []).map(({ value }) => value),
    ...(context.header?.states ? ["state"] : []),
  ];
  return read(source, new Tally(fields, true, year), context, meant);
}

/** Where a sum of rows that were read apart stands: at the first, with the lines that they span. */
export function placeOfRows(rows: readonly { readonly place: Place }[]): Place {
  const parts = rows.map(({ place }) => ({ place, firstLine: lineOf(place), lastLine: lineOf(place) }));
  return parts.length === 1 && parts[0] ? parts[0].place : spanning(parts);
}
