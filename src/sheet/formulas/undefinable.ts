/**
 * Which formulas are undefined now, or could become so when an input is changed in the workbook. Only these need a
 * guard in Excel, and the rest stay short. A column is judged as a whole, so that its formula is the same all the way down.
 */
import { evaluate } from "./evaluate.js";
import { type Argument, bare, isNumber, type Series, type Term } from "./term.js";

export function mayBeUndefined(term: Argument): boolean {
  return risks(term, isUndefinable);
}

/** Whether a term can fail by itself, or reads a series that `through` holds against it. */
function risks(term: Argument, through: (series: Series) => boolean): boolean {
  switch (term.kind) {
    case "constant":
      return term.value === null;
    case "worded":
      return risks(term.term, through);
    case "cell":
    case "range":
      return through(term.series);
    case "operation":
      if (term.operator === "/" && !staysPositive(term.right)) return true;
      if (term.operator === "^" && !staysPositive(term.left) && !isWholePower(term.right)) return true;
      return risks(term.left, through) || risks(term.right, through);
    case "call": {
      const { absorbs, partial, takes } = term.fn;
      if (!absorbs && term.args.every(isEmpty) && evaluate(term) === null) return true;
      const read = takes === "skip" ? term.args.filter((argument) => !isReference(argument)) : term.args;
      return !absorbs && (partial === true || read.some((argument) => risks(argument, through)));
    }
  }
}

export const isReference = (argument: Argument): boolean => argument.kind === "range" || bare(argument).kind === "cell";

const isEmpty = (argument: Argument): boolean => argument.kind === "range" && !argument.rows.length;

function isWholePower(worded: Term): boolean {
  const term = bare(worded);
  return term.kind === "constant" && isNumber(term.value) && term.value.isInteger() && term.value.gt(0);
}

const isPositive = (term: Term): boolean => {
  const value = evaluate(term);
  return isNumber(value) && value.isPositive() && !value.isZero();
};

const positiveFigures = new WeakMap<Series, boolean>();

/** A positive constant, one plus a rate, or their products and powers. A rate is taken to stay above −100%. */
export function staysPositive(worded: Term): boolean {
  const term = bare(worded);
  if (term.kind === "constant") return isPositive(term);
  if (term.kind === "cell" && term.series.size === 1) {
    const { series } = term;
    const own = positiveFigures.has(series) ? undefined : series.termAt(0);
    if (own) positiveFigures.set(series, staysPositive(own));
    return positiveFigures.get(series) === true;
  }
  if (term.kind !== "operation") return false;
  const left = bare(term.left);
  if (term.operator === "+") return left.kind === "constant" && isPositive(left) && isPositive(term);
  if (term.operator === "^") return staysPositive(left);
  return (term.operator === "*" || term.operator === "/") && staysPositive(left) && staysPositive(term.right);
}

const verdicts = new WeakMap<Series, boolean>();
const readings = new WeakMap<Series, ReadonlySet<Series>>();

/** The series that one reads. Nothing if it is at risk by itself. */
function sourcesOf(series: Series): ReadonlySet<Series> | undefined {
  const known = readings.get(series);
  if (known) return known;
  const sources = new Set<Series>();
  const note = (source: Series) => {
    sources.add(source);
    return verdicts.get(source) === true;
  };
  for (let row = 0; row < series.size; row++) {
    const value = series.valueAt(row);
    const term = value === undefined ? undefined : series.termAt(row);
    if (value === null || (term && risks(term, note))) return undefined;
  }
  readings.set(series, sources);
  return sources;
}

/** Columns may read one another in a circle, so this is a search of all that a series reads, not a recursion. */
function isUndefinable(own: Series): boolean {
  const series = own.twin ?? own;
  const known = verdicts.get(series);
  if (known !== undefined) return known;
  const reached = new Set([series]);
  for (const each of reached) {
    const sources = verdicts.get(each) ? undefined : sourcesOf(each);
    if (!sources) {
      verdicts.set(each, true).set(series, true);
      return true;
    }
    for (const source of sources) if (verdicts.get(source.twin ?? source) !== false) reached.add(source.twin ?? source);
  }
  for (const each of reached) verdicts.set(each, false);
  return false;
}
