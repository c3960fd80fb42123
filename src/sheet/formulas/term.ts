/** A formula as it stands in one cell. Values, Excel formulas, column notes and traces are all read from it. */
import type { Place } from "../../diagnostics/place.js";
import type { Decimal } from "../values/decimal.js";
import type { Format } from "../values/format.js";

/** `null` is undefined, as after a division by zero. `undefined` is blank: the cell does not exist. */
export type Value = Decimal | string | boolean | null | undefined;

/** Cells that share a meaning: a column, or a figure, which has the one row 0. */
export interface Series {
  readonly label: string;
  readonly format: Format;
  /** A `label` shapes the calculation, as an age or a year does. An `input` can be changed in the workbook. */
  readonly role: "label" | "input" | "formula";
  readonly size: number;
  /** A series of another book that is known to have the same terms and values, as have all that the two read. */
  readonly twin?: Series | undefined;
  valueAt(row: number): Value;
  /** Nothing for a constant. */
  termAt(row: number): Term | undefined;
  placeAt(row: number): Place | undefined;
  addressAt(row: number): string;
  /** The value that this cell must not print as equal to, unless it is. */
  limitAt(row: number): Value;
}

export interface Cell {
  readonly series: Series;
  readonly row: number;
}

export type Operator = "+" | "-" | "*" | "/" | "^" | "<" | "<=" | ">" | ">=" | "=";

export interface Criterion {
  readonly series: Series;
  readonly term: Term;
}

export interface RangeTerm {
  readonly kind: "range";
  readonly series: Series;
  readonly rows: readonly number[];
  /** Follows the column's name in a note: `to date`. */
  readonly phrase: string;
  /** The keys that chose the rows. */
  readonly criteria?: readonly Criterion[];
}

export interface Speaker {
  name(series: Series): string;
  say(term: Term): string;
}

export type Term =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "cell"; readonly series: Series; readonly row: number }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Term; readonly right: Term }
  | { readonly kind: "call"; readonly fn: SheetFunction; readonly args: readonly Argument[] }
  | { readonly kind: "worded"; readonly term: Term; readonly words: (speaker: Speaker) => string };

export type Argument = Term | RangeTerm;

/** A function in its three renderings. */
export interface SheetFunction {
  /**
   * `strict`: an undefined argument makes the result undefined, and a blank one makes it blank.
   * `sum`: as strict, but blanks are passed over.
   * `skip`: blank and undefined cells are both passed over, as AVERAGE does.
   * `raw`: the function sees undefined arguments itself.
   */
  readonly takes: "strict" | "sum" | "skip" | "raw";
  /** It can be undefined for defined arguments. */
  readonly partial?: boolean;
  /** It is defined even for undefined arguments. */
  readonly absorbs?: boolean;
  /** Its arguments are one pool of numbers, as SUM's are. Otherwise each has its place, and ranges pair off by row. */
  readonly pools?: boolean;
  /** It can be taken over parts of the pool, and then over those results. */
  readonly associative?: boolean;
  /** Its result for paired ranges is the sum of its results for their pieces. */
  readonly addsUp?: boolean;
  /** One list for each argument: a range's values, or the one value of a scalar. */
  evaluate(args: readonly (readonly Value[])[]): Value;
  excel(args: readonly string[], value: () => Value): string;
  words(args: readonly string[]): string;
}

export function bare(term: Term): Exclude<Term, { kind: "worded" }> {
  return term.kind === "worded" ? bare(term.term) : term;
}

export function isNumber(value: Value): value is Decimal {
  return typeof value === "object" && value !== null;
}

const PRECEDENCE = { "<": 1, "<=": 1, ">": 1, ">=": 1, "=": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4 } as const;

export function isComparison(operator: Operator): boolean {
  return PRECEDENCE[operator] === 1;
}

/** Whether an operand needs brackets to keep its meaning when it is written out. */
export function needsBrackets(operand: Term, operator: Operator, side: "left" | "right"): boolean {
  if (operand.kind === "constant") return isNumber(operand.value) && operand.value.isNegative();
  if (operand.kind !== "operation") return false;
  const [inner, outer] = [PRECEDENCE[operand.operator], PRECEDENCE[operator]];
  if (inner !== outer) return inner < outer;
  return operator === "^" || isComparison(operator) || (side === "right" && (operator === "-" || operator === "/"));
}

/** What a term reads directly, in the order that it is written. */
export function operandsOf(term: Argument): (Cell | RangeTerm)[] {
  switch (term.kind) {
    case "constant":
      return [];
    case "cell":
    case "range":
      return [term];
    case "operation":
      return [...operandsOf(term.left), ...operandsOf(term.right)];
    case "call":
      return term.args.flatMap(operandsOf);
    case "worded":
      return operandsOf(term.term);
  }
}
