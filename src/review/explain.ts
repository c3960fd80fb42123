/** How one number came about: its formula in words and in numbers, and what it reads, down to file and line. */
import { InputError, Problem } from "../diagnostics/diagnostics.js";
import { type Step, sourceOf, spansText, Tracer } from "../render/trace.js";
import { homeOf } from "../sheet/address.js";
import type { Book } from "../sheet/book.js";
import { type Cell, operandsOf, type Series } from "../sheet/formulas/term.js";
import { Layout } from "../sheet/print/layout.js";
import { fullLabel } from "../sheet/print/notes.js";
import { filled, operands } from "../sheet/print/worked.js";
import { cellOrProblem } from "../sheet/suggestions.js";
import { groupBy } from "../sheet/table.js";

export interface Explanation extends Step {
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

/**
 * Without a depth, a column's formula is opened once and its other rows are marked as repeats, which keeps a
 * recursion of fifty years to a few lines. With one, every cell down to that depth is opened once.
 */
export function explainCell(book: Book, address: string, depth?: number): Explanation & { sources: Source[] } {
  const tracer = new Tracer(new Layout(homeOf(book, address).book));
  const opened = new Map<Series, Set<string | number | undefined>>();

  function describe(cell: Cell, level: number): Explanation {
    const { series, row } = cell;
    const term = series.termAt(row);
    const step = tracer.stepOf(cell, term);
    if (!term) return { ...step, dependsOn: [] };
    const seen = opened.get(series) ?? new Set();
    const identity = depth === undefined ? step.formula : row;
    const stops = seen.has(identity)
      ? "repeated"
      : level >= Math.min(depth ?? MOST_LEVELS, MOST_LEVELS)
        ? "depth"
        : undefined;
    if (stops) return { ...step, stops, dependsOn: [] };
    opened.set(series, seen.add(identity));
    return {
      ...step,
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

function whereText(sources: readonly NonNullable<Explanation["source"]>[]): string {
  const files = [...groupBy(sources, ({ file, text }) => file ?? text)].map(([file, inFile]) => {
    const texts = [...new Set(inFile.map(({ text }) => text))].sort((a, b) =>
      a.localeCompare(b, "en", { numeric: true }),
    );
    if (texts.length === 1) return texts[0];
    const spans = inFile.flatMap(({ line, spans }) => spans ?? (line ? [{ file, first: line, last: line }] : []));
    return spans.length ? spansText(spans) : `${texts[0]} to ${texts.at(-1)}`;
  });
  return files.join(", ");
}
