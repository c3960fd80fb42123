/** A formula worked out for a reader: in words, with the numbers put in, and the cells that it reads. */
import { type Cell, isNumber, operandsOf, type RangeTerm, type Series, type Term } from "../formulas/term.js";
import { fitting, formatValue } from "../values/format.js";
import { fullLabel, inSentence } from "./notes.js";
import { inWords } from "./words.js";

const MOST_OF_A_RANGE = 4;
const SIGNIFICANT_DIGITS = 8;

/** By row. A page of traces meets the same operands many times. */
const written = new WeakMap<Series, string[]>();

function inFull(cell: Cell): string {
  const texts = written.get(cell.series) ?? [];
  written.set(cell.series, texts);
  texts[cell.row] ??= withDigits(cell);
  return texts[cell.row] as string;
}

/** With enough digits to redo the arithmetic. */
function withDigits({ series, row }: Cell): string {
  const value = series.valueAt(row);
  if (!isNumber(value)) return formatValue(value, series.format);
  const short = value.toSignificantDigits(Math.max(SIGNIFICANT_DIGITS, value.e + 3));
  const text = formatValue(short, fitting({ kind: series.format.kind, places: 0 }, [short], 14), "minus");
  return short.isNegative() ? `(${text})` : text;
}

export const filled = ({ series, rows }: RangeTerm): Cell[] =>
  rows.filter((row) => series.valueAt(row) !== undefined).map((row) => ({ series, row }));

function rangeInFull(range: RangeTerm): string {
  const cells = filled(range);
  if (cells.length <= MOST_OF_A_RANGE) return `{${cells.map(inFull).join("; ")}}`;
  return `{${cells.slice(0, 2).map(inFull).join("; ")}; … ${cells.length - 3} more; ${inFull(cells.at(-1) as Cell)}}`;
}

const nameOf = (series: Series): string => {
  const label = inSentence(fullLabel(series));
  return label.includes(": ") ? `“${label}”` : label;
};

export const formulaInWords = (term: Term): string =>
  inWords(term, { series: nameOf, cell: (operand) => nameOf(operand.series) })
    .replace(/\{(first|last) row: [^}]*\}/g, "")
    .replace(/ +([,\]]|$| )/g, "$1");

export const formulaInNumbers = (term: Term): string =>
  inWords(term, { series: nameOf, cell: inFull, range: rangeInFull, literal: true });

/** Each cell once, and of a long range only the first and the last. */
export function operands(term: Term, mostOf = (_: Series) => MOST_OF_A_RANGE): (Cell & { folded?: number })[] {
  const cells = operandsOf(term).flatMap((operand) => {
    if (!("rows" in operand))
      return operand.series.valueAt(operand.row) === undefined ? [] : [{ series: operand.series, row: operand.row }];
    const all = filled(operand);
    return all.length <= mostOf(operand.series)
      ? all
      : [{ ...(all[0] as Cell), folded: all.length - 2 }, all.at(-1) as Cell];
  });
  const seen = new Map<Series, Set<number>>();
  return cells.filter(({ series, row }) => {
    const rows = seen.get(series) ?? new Set();
    return !rows.has(row) && seen.set(series, rows.add(row));
  });
}
