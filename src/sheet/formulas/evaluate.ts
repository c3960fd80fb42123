/** The value of a term. Blank operands give blank, undefined ones undefined, and nothing gives NaN or infinity. */
import { type Decimal, settled } from "../values/decimal.js";
import { type Argument, bare, isNumber, type Operator, type SheetFunction, type Term, type Value } from "./term.js";

export function evaluate(term: Term): Value {
  switch (term.kind) {
    case "constant":
      return term.value;
    case "cell":
      return term.series.valueAt(term.row);
    case "worded":
      return evaluate(term.term);
    case "operation":
      return finite(operate(term.operator, evaluate(term.left), evaluate(term.right)));
    case "call":
      return finite(call(term.fn, term.args));
  }
}

function finite(value: Value): Value {
  if (!isNumber(value)) return value;
  if (!value.isFinite()) return null;
  return value.isZero() && value.isNegative() ? value.abs() : value;
}

function operate(operator: Operator, left: Value, right: Value): Value {
  if (left === undefined || right === undefined) return undefined;
  if (left === null || right === null) return null;
  if (!isNumber(left) || !isNumber(right)) throw new Error(`"${operator}" needs numbers, not ${left} and ${right}`);
  switch (operator) {
    case "+":
      return left.plus(right);
    case "-":
      return left.minus(right);
    case "*":
      return left.times(right);
    case "/":
      return left.div(right);
    case "^":
      return power(left, right);
    case "<":
      return order(left, right) < 0;
    case "<=":
      return order(left, right) <= 0;
    case ">":
      return order(left, right) > 0;
    case ">=":
      return order(left, right) >= 0;
    case "=":
      return order(left, right) === 0;
  }
}

const order = (left: Decimal, right: Decimal): number => settled(left).cmp(settled(right));

const MOST_POWERS = 10_000;
const powers = new Map<string, Decimal>();

/** A fractional power costs as much as 150 multiplications, and the same few recur down a column. */
function power(base: Decimal, exponent: Decimal): Decimal {
  if (exponent.isInteger()) return base.pow(exponent);
  const key = `${base}^${exponent}`;
  let value = powers.get(key);
  if (!value) {
    value = exponent.eq(0.5) ? base.sqrt() : base.pow(exponent);
    if (powers.size >= MOST_POWERS) powers.clear();
    powers.set(key, value);
  }
  return value;
}

function valuesOf(argument: Argument): Value[] {
  return argument.kind === "range" ? argument.rows.map((row) => argument.series.valueAt(row)) : [evaluate(argument)];
}

function call(fn: SheetFunction, args: readonly Argument[]): Value {
  const lists = args.map(valuesOf);
  if (fn.takes === "strict" || fn.takes === "raw") {
    if (lists.some((list) => list.includes(undefined))) return undefined;
    return fn.takes === "strict" && lists.some((list) => list.includes(null)) ? null : fn.evaluate(lists);
  }
  // Excel passes over a cell that holds text, but only COUNT passes over an expression that fails.
  const spoils = (argument: Argument) =>
    fn.takes === "sum" || (argument.kind !== "range" && bare(argument).kind !== "cell");
  if (!fn.absorbs && args.some((argument, i) => spoils(argument) && lists[i]?.includes(null))) return null;
  return fn.evaluate(lists.map((list) => list.filter(isNumber)));
}
