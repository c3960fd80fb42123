/** How one number came about: its formula in words and in numbers, and what it reads, down to file and line. */
import { InputError, Problem } from "../diagnostics/diagnostics.js";
import { type Place, placeText } from "../diagnostics/place.js";
import { valueJson } from "../render/json.js";
import { Placement } from "../render/xlsx/placement.js";
import { homeOf } from "../sheet/address.js";
import type { Book } from "../sheet/book.js";
import { Input } from "../sheet/figure.js";
import { type Cell, operandsOf, type Series } from "../sheet/formulas/term.js";
import { Layout } from "../sheet/print/layout.js";
import { fullLabel } from "../sheet/print/notes.js";
import { filled, formulaInNumbers, formulaInWords, operands } from "../sheet/print/worked.js";
import { cellOrProblem } from "../sheet/suggestions.js";
import { groupBy } from "../sheet/table.js";
import { formatCell } from "../sheet/values/format.js";

export interface Explanation {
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
  /** Why the tree stops here, though the number is derived. */
  readonly stops?: "repeated" | "depth";
  /** How many like cells of the same range follow this one and are left out. */
  readonly folded?: number;
  readonly dependsOn: readonly Explanation[];
}

/** All the inputs of one kind that a number rests on, however deep. */
export interface Source {
  readonly label: string;
  readonly count: number;
  readonly where: string;
}

const MOST_LEVELS = 200;

export function cellOrSuggestions(book: Book, address: string): Cell {
  const found = cellOrProblem(book, address);
  if (found instanceof Problem) throw new InputError([found.at()]);
  return found;
}

function sourceOf({ series, row }: Cell): Explanation["source"] {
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

/**
 * Without a depth, a column's formula is opened once and its other rows are marked as repeats, which keeps a
 * recursion of fifty years to a few lines. With one, every cell down to that depth is opened once.
 */
export function explainCell(book: Book, address: string, depth?: number): Explanation & { sources: Source[] } {
  const placement = new Placement(new Layout(homeOf(book, address).book));
  const opened = new Map<Series, Set<string | number>>();

  function describe(cell: Cell, level: number): Explanation {
    const { series, row } = cell;
    const location = placement.locate(cell);
    const common = {
      address: series.addressAt(row),
      label: fullLabel(series),
      value: valueJson(series, row) ?? null,
      shown: formatCell(cell, "minus"),
      workbook: location && { ...location, formula: placement.formulaOf(cell) },
    };
    const term = series.termAt(row);
    if (!term) return { ...common, source: sourceOf(cell), dependsOn: [] };
    const [formula, numbers] = [formulaInWords(term), formulaInNumbers(term)];
    const seen = opened.get(series) ?? new Set();
    const identity = depth === undefined ? formula : row;
    const stops = seen.has(identity)
      ? "repeated"
      : level >= Math.min(depth ?? MOST_LEVELS, MOST_LEVELS)
        ? "depth"
        : undefined;
    if (stops) return { ...common, formula, numbers, stops, dependsOn: [] };
    opened.set(series, seen.add(identity));
    return {
      ...common,
      formula,
      numbers,
      dependsOn: operands(term).map(({ folded, ...operand }) => ({ ...describe(operand, level + 1), folded })),
    };
  }

  const cell = cellOrSuggestions(book, address);
  return { ...describe(cell, 0), sources: sourcesOf(cell) };
}

function sourcesOf(start: Cell): Source[] {
  const reached = new Map<Series, Set<number>>();
  const pending = [start];
  for (let cell = pending.pop(); cell; cell = pending.pop()) {
    const rows = reached.get(cell.series) ?? new Set();
    if (rows.has(cell.row)) continue;
    reached.set(cell.series, rows.add(cell.row));
    const term = cell.series.termAt(cell.row);
    for (const operand of term ? operandsOf(term) : []) {
      for (const each of "rows" in operand ? filled(operand) : [operand]) pending.push(each);
    }
  }
  return [...reached]
    .flatMap(([series, rows]) => {
      const sources = [...rows].sort((a, b) => a - b).flatMap((row) => sourceOf({ series, row }) ?? []);
      return sources.length ? [{ label: fullLabel(series), count: sources.length, where: whereText(sources) }] : [];
    })
    .sort((a, b) => a.where.localeCompare(b.where, "en", { numeric: true }));
}

type Span = NonNullable<Place["spans"]>[number];

/** `rates.csv:2-26`, from the first line to the last in each file. */
function spansText(spans: readonly Span[]): string {
  const files = [...groupBy(spans, ({ file }) => file)].map(([file, inFile]) => {
    const first = inFile.reduce((least, span) => Math.min(least, span.first), Number.POSITIVE_INFINITY);
    const last = inFile.reduce((most, span) => Math.max(most, span.last), 0);
    return `${file}:${first}${last > first ? `-${last}` : ""}`;
  });
  return files.join(", ");
}

function whereText(sources: readonly NonNullable<Explanation["source"]>[]): string {
  const files = [...groupBy(sources, ({ file, text }) => file ?? text)].map(([file, inFile]) => {
    const texts = [...new Set(inFile.map(({ text }) => text))];
    if (texts.length === 1) return texts[0];
    const spans = inFile.flatMap(({ line, spans }) => spans ?? (line ? [{ file, first: line, last: line }] : []));
    return spans.length ? spansText(spans) : `${texts[0]} to ${texts.at(-1)}`;
  });
  return files.join(", ");
}
