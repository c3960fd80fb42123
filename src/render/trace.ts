/** One step of a trace: a cell's value, its formula or its source, and where the workbook has it. */
import { type Place, placeText } from "../diagnostics/place.js";
import { Input } from "../sheet/figure.js";
import type { Cell, Term } from "../sheet/formulas/term.js";
import type { Layout } from "../sheet/print/layout.js";
import { fullLabel } from "../sheet/print/notes.js";
import { formulaInNumbers, formulaInWords } from "../sheet/print/worked.js";
import { groupBy } from "../sheet/table.js";
import { formatCell } from "../sheet/values/format.js";
import { valueJson } from "./json.js";
import { Placement } from "./xlsx/placement.js";

export interface Step {
  readonly address: string;
  readonly label: string;
  /** Unrounded. */
  readonly value: string | null;
  /** As the documents print it. */
  readonly shown: string;
  /** The formula in words, and with its operands' values. Absent for an input. */
  readonly formula?: string;
  readonly numbers?: string;
  readonly workbook?: {
    readonly sheet: string;
    readonly cell: string;
    readonly name?: string;
    readonly formula?: string;
  };
  /** For an input: where it was written, or the citation or default that it stands for. */
  readonly source?: {
    readonly text: string;
    readonly file?: string;
    readonly line?: number;
    /** The source that the filing states, in words. */
    readonly stated?: string;
    /** For a sum of rows. */
    readonly spans?: Place["spans"];
  };
}

/** `rates.csv:2-26`, from the first line to the last in each file. */
export function spansText(spans: NonNullable<Place["spans"]>): string {
  const files = [...groupBy(spans, ({ file }) => file)].map(([file, inFile]) => {
    const first = inFile.reduce((least, span) => Math.min(least, span.first), Number.POSITIVE_INFINITY);
    const last = inFile.reduce((most, span) => Math.max(most, span.last), 0);
    return `${file}:${first}${last > first ? `-${last}` : ""}`;
  });
  return files.join(", ");
}

export function sourceOf({ series, row }: Cell): Step["source"] {
  const place = series.placeAt(row);
  const spans = place?.spans && spansText(place.spans);
  const written = spans || (place && placeText({ ...place, column: undefined }));
  const text = (series instanceof Input && series.source) || written;
  return text
    ? {
        text,
        file: place?.file,
        line: place?.line,
        ...(spans && { spans: place.spans }),
        ...(place?.source && { stated: place.source }),
      }
    : undefined;
}

/** Describes the cells of one book. */
export class Tracer {
  private readonly placement: Placement;

  /** The layout is the filed one, as the workbook has it. */
  constructor(layout: Layout) {
    this.placement = new Placement(layout);
  }

  /** `term` is the cell's formula, which an input lacks. */
  stepOf(cell: Cell, term: Term | undefined): Step {
    const { series, row } = cell;
    const location = this.placement.locate(cell);
    return {
      address: series.addressAt(row),
      label: fullLabel(series),
      value: valueJson(series, row) ?? null,
      shown: formatCell(cell, "minus"),
      workbook: location && { ...location, formula: term && this.placement.formulaOf(cell) },
      ...(term ? { formula: formulaInWords(term), numbers: formulaInNumbers(term) } : { source: sourceOf(cell) }),
    };
  }
}
