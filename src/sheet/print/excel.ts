/** A term as an Excel formula. An undefined result is the text `n/a`, never an error value. */
import { matchesPlainly } from "../formulas/criteria.js";
import { evaluate } from "../formulas/evaluate.js";
import { SUM } from "../formulas/functions.js";
import {
  type Argument,
  bare,
  type Cell,
  isComparison,
  isNumber,
  needsBrackets,
  operandsOf,
  type RangeTerm,
  type Series,
  type SheetFunction,
  type Term,
  type Value,
} from "../formulas/term.js";
import { isReference, mayBeUndefined, staysPositive } from "../formulas/undefinable.js";

/** How the workbook refers to cells, from the sheet that the formula is on. */
export interface References {
  /** A defined name or an A1 reference; nothing for a label that has no cell of its own. */
  cell(cell: Cell): string | undefined;
  /** The fewest A1 references that cover just these rows; none for labels that have no cells. */
  runs(series: Series, rows: readonly number[]): string[];
  /** One reference from the series' first data row to its last, if no other series has cells in it. */
  whole(series: Series): string | undefined;
  /** Whether the series runs along a row, as in a table laid out across. */
  isRow(series: Series): boolean;
}

type Call = Extract<Term, { kind: "call" }>;
type Operation = Extract<Term, { kind: "operation" }>;

const UNDEFINED = '"n/a"';
/** A sum over keys that SUMIFS cannot take lists its cells, unless they lie in more places than this. */
const MOST_RUNS = 30;
const MOST_ARGUMENTS = 255;
const FEWEST_PIECES_COUNTED = 3;
/** A text in a formula is at most 255 characters long, and spreadsheets differ on how they read `_x0041_` there. */
const TEXT_PIECES = /\p{Cc}|_(?=x[\da-f]{4}_)|(?:(?!_x[\da-f]{4}_)\P{Cc}){1,120}/giu;

export function excelFormula(term: Term, references: References): string {
  const text = new Printer(references).print(term);
  return bare(term).kind !== "cell" && mayBeUndefined(term) ? `IFERROR(${text},${UNDEFINED})` : text;
}

class Printer {
  constructor(private readonly references: References) {}

  print(worded: Term): string {
    return this.printed(simplified(worded));
  }

  private printed(term: Exclude<Term, { kind: "worded" }>): string {
    switch (term.kind) {
      case "constant":
        return literal(term.value);
      case "cell":
        return this.references.cell(term) ?? literal(term.series.valueAt(term.row));
      case "operation":
        return this.operation(term);
      case "call":
        return this.call(term);
    }
  }

  private operand(term: Operation, side: "left" | "right"): string {
    const operand = simplified(term[side]);
    const text = isComparison(term.operator) ? this.asNumber(operand) : this.printed(operand);
    return needsBrackets(operand, term.operator, side) ? `(${text})` : text;
  }

  private operation(term: Operation): string {
    const left = this.operand(term, "left");
    const right = this.operand(term, "right");
    const text = left + term.operator + right;
    if (term.operator !== "^" || staysPositive(term.left)) return text;
    // Excel refuses 0^0, which is 1 here, and finds an odd root of a negative number, which is undefined here.
    const [base, exponent] = [evaluate(term.left), evaluate(term.right)];
    if (!isNumber(base) || !isNumber(exponent)) return text;
    if (exponent.isZero()) return `IF(AND(${left}=0,${right}=0),1,${text})`;
    return base.isNegative() && !exponent.isInteger()
      ? `IF(AND(${left}<0,${right}<>INT(${right})),NA(),${text})`
      : text;
  }

  /** Excel compares `n/a` with a number, and passes over it in MAX or AND, without an error. Adding zero raises one. */
  private asNumber(worded: Term): string {
    const term = simplified(worded);
    const mayBeText = term.kind === "cell" || (term.kind === "call" && term.fn.takes === "raw");
    return this.printed(term) + (mayBeText && mayBeUndefined(term) ? "+0" : "");
  }

  private call(term: Call): string {
    const { fn, args } = term;
    const [only] = args;
    const keyed = fn === SUM && args.length === 1 && only?.kind === "range" && this.keyedSum(only);
    if (keyed) return keyed;
    const lists = args.map((argument) => this.argument(argument, fn));
    if (lists.every((list) => !list.length)) return literal(evaluate(term));
    const text = fn.pools ? pooled(term, lists.flat()) : this.paired(term, lists);
    if (fn.takes === "skip" || fn.takes === "raw") return text;
    const guards = args.map((each, i) =>
      each.kind === "range" && mayBeUndefined(each) ? guardOf(each, lists[i] ?? [], fn) : "",
    );
    return guarded(text, [...new Set(guards)].filter(Boolean).join("+"));
  }

  private argument(argument: Argument, fn: SheetFunction): string[] {
    if (argument.kind === "range") return this.ranges(argument.series, argument.rows);
    // Any other function of a blank is blank itself, and so is never printed.
    const dropsBlanks = fn.takes === "sum" || fn.takes === "skip";
    if (dropsBlanks && evaluate(argument) === undefined) return [];
    const passesOverText = fn.pools && !(fn.takes === "skip" && isReference(argument));
    return [passesOverText ? this.asNumber(argument) : this.print(argument)];
  }

  private ranges(series: Series, rows: readonly number[]): string[] {
    const runs = this.references.runs(series, rows);
    return runs.length || !rows.length ? runs : [`{${rows.map((row) => literal(series.valueAt(row))).join(",")}}`];
  }

  /** A function that reads its ranges by position needs each in one piece, and all running the same way. */
  private paired(term: Call, lists: readonly string[][]): string {
    const { fn } = term;
    const ranges = term.args.filter((argument) => argument.kind === "range");
    const parallel = new Set(ranges.map(({ series }) => this.references.isRow(series))).size < 2;
    if (parallel && lists.every((list) => list.length === 1)) return fn.excel(lists.flat(), () => evaluate(term));
    if (!fn.addsUp) throw new Error(`${fn.words(ranges.map(({ series }) => series.label))} needs adjacent cells`);
    const piecesOf = (start: number, end: number) =>
      ranges.flatMap(({ series, rows }) => this.ranges(series, rows.slice(start, end)));
    const length = ranges[0]?.rows.length ?? 0;
    const sums: string[] = [];
    for (let start = 0, end = 1; start < length; end++) {
      if (parallel && end < length && piecesOf(end - 1, end + 1).length === ranges.length) continue;
      sums.push(fn.excel(piecesOf(start, end), () => undefined));
      start = end;
    }
    return pooled({ ...term, fn: SUM }, sums);
  }

  /** SUMIFS where Excel's loose matching cannot take one key for another; otherwise the cells, or an exact match. */
  private keyedSum(range: RangeTerm): string | false {
    const { series, rows, criteria = [] } = range;
    const { references } = this;
    const amounts = references.whole(series);
    if (!criteria.length || !amounts || !criteria.every((each) => references.whole(each.series))) return false;
    const tests = criteria.map(({ series: keys, term }) => `${references.whole(keys)},${this.print(term)}`);
    const atRisk = mayBeUndefined(range);
    if (criteria.every(({ series: keys, term }) => matchesPlainly(keys, evaluate(term)))) {
      const where = tests.join(",");
      return guarded(`SUMIFS(${amounts},${where})`, atRisk ? `COUNTIFS(${amounts},${UNDEFINED},${where})` : "");
    }
    const fixed = criteria.flatMap(({ term }) => operandsOf(term)).every((cell) => cell.series.role === "label");
    if (fixed && references.runs(series, rows).length <= MOST_RUNS) return false;
    const where = tests.map((test) => `--EXACT(${test})`).join(",");
    const spoiled = atRisk ? `SUMPRODUCT(${where},--(${amounts}=${UNDEFINED}))` : "";
    return guarded(`SUMPRODUCT(${where},${amounts})`, spoiled);
  }
}

/** How many of a range's cells are undefined. COUNTIF takes only one piece, so a sum of several counts its numbers. */
function guardOf({ series, rows }: RangeTerm, pieces: readonly string[], fn: SheetFunction): string {
  if (fn !== SUM || pieces.length < FEWEST_PIECES_COUNTED || pieces.length > MOST_ARGUMENTS)
    return pieces.map((piece) => `COUNTIF(${piece},${UNDEFINED})`).join("+");
  const amounts = rows.filter((row) => series.valueAt(row) === null || isNumber(series.valueAt(row)));
  return `${amounts.length}-COUNT(${pieces.join(",")})`;
}

/** Excel passes over text in a range, which would count an undefined amount as zero. */
function guarded(text: string, undefinedCells: string): string {
  return undefinedCells ? `IF(${undefinedCells},NA(),${text})` : text;
}

function pooled(term: Call, args: readonly string[]): string {
  const { fn } = term;
  if (args.length <= MOST_ARGUMENTS) return fn.excel(args, () => evaluate(term));
  if (!fn.associative) throw new Error(`${fn.words(["cells"])} has more arguments than Excel allows`);
  const groups = Array.from({ length: Math.ceil(args.length / MOST_ARGUMENTS) }, (_, i) =>
    pooled(term, args.slice(i * MOST_ARGUMENTS, (i + 1) * MOST_ARGUMENTS)),
  );
  return pooled(term, groups);
}

function literal(value: Value): string {
  if (isNumber(value)) return (value.sd() > 17 ? value.toSignificantDigits(17) : value).toString();
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "string") return "NA()";
  const quoted = (piece: string) =>
    piece && piece < " " ? `CHAR(${piece.charCodeAt(0)})` : `"${piece.replaceAll('"', '""')}"`;
  return (value.match(TEXT_PIECES) ?? [""]).map(quoted).join("&");
}

function isConstant(worded: Term, wanted: 0 | 1): boolean {
  const term = bare(worded);
  return term.kind === "constant" && isNumber(term.value) && (wanted ? term.value.eq(1) : term.value.isZero());
}

/** Leaves out the zero that stands for the row before the first, and factors of one. */
function simplified(worded: Term): Exclude<Term, { kind: "worded" }> {
  const term = bare(worded);
  if (term.kind !== "operation" || term.operator === "^" || isComparison(term.operator)) return term;
  const { operator, left, right } = term;
  const neutral = operator === "+" || operator === "-" ? 0 : 1;
  if (isConstant(right, neutral)) return simplified(left);
  return (operator === "+" || operator === "*") && isConstant(left, neutral) ? simplified(right) : term;
}
