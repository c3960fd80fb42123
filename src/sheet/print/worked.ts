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

const filledRows = ({ series, rows }: RangeTerm): number[] => rows.filter((row) => series.valueAt(row) !== undefined);

export const filled = (range: RangeTerm): Cell[] => filledRows(range).map((row) => ({ series: range.series, row }));

function rangeInFull(range: RangeTerm): string {
  const [rows, text] = [
    filledRows(range),
    (row: number | undefined) => inFull({ series: range.series, row: row as number }),
  ];
  if (rows.length <= MOST_OF_A_RANGE) return `{${rows.map(text).join("; ")}}`;
  return `{${text(rows[0])}; ${text(rows[1])}; … ${rows.length - 3} more; ${text(rows.at(-1))}}`;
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
    const [rows, { series }] = [filledRows(operand), operand];
    if (rows.length <= mostOf(series)) return rows.map((row) => ({ series, row }));
    return [
      { series, row: rows[0] as number, folded: rows.length - 2 },
      { series, row: rows.at(-1) as number },
    ];
  });
  const seen = new Map<Series, Set<number>>();
  return cells.filter(({ series, row }) => {
    const rows = seen.get(series) ?? new Set();
    return !rows.has(row) && seen.set(series, rows.add(row));
  });
}
