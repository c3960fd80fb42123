/** Tells from its term that a formula is the one above it filled down, at a fraction of the cost of printing it. */
import { type Argument, bare, isNumber, type Term, type Value } from "../formulas/term.js";
import type { References } from "./excel.js";

const isSame = (a: Value, b: Value): boolean => a === b || (isNumber(a) && isNumber(b) && a.eq(b));

/** How `excel.ts` prints a power, or a division by an expression, rests on their values. */
function printsAlike({ operator, right }: Extract<Term, { kind: "operation" }>): boolean {
  if (operator !== "/") return operator !== "^";
  const { kind } = bare(right);
  return kind === "cell" || kind === "constant";
}

/**
 * Of the terms of three rows: whether the third is to the second as the second is to the first, and has nothing that is
 * printed from its values. It may say no where the answer is yes.
 */
export function fillsDown(first: Argument, second: Argument, third: Argument, references: References): boolean {
  if (first.kind === "range" || second.kind === "range" || third.kind === "range") return false;
  const a = bare(first);
  const b = bare(second);
  const c = bare(third);
  switch (c.kind) {
    case "constant":
      return a.kind === "constant" && b.kind === "constant" && isSame(a.value, b.value) && isSame(b.value, c.value);
    case "cell": {
      if (a.kind !== "cell" || b.kind !== "cell" || a.series !== c.series || b.series !== c.series) return false;
      const step = c.row - b.row;
      return step === b.row - a.row && (step === 0 || (step === 1 && !references.isRow(c.series)));
    }
    case "operation":
      if (a.kind !== "operation" || b.kind !== "operation" || !printsAlike(c)) return false;
      if (a.operator !== c.operator || b.operator !== c.operator) return false;
      return fillsDown(a.left, b.left, c.left, references) && fillsDown(a.right, b.right, c.right, references);
    case "call": {
      const { fn, args } = c;
      if (a.kind !== "call" || b.kind !== "call" || a.fn !== fn || b.fn !== fn) return false;
      // A sum leaves out its blank operands, and a function that asks for its value may print it.
      if (fn.takes === "sum" || fn.takes === "skip" || fn.excel.length > 1) return false;
      if (a.args.length !== args.length || b.args.length !== args.length) return false;
      return args.every((each, at) => fillsDown(a.args[at] as Argument, b.args[at] as Argument, each, references));
    }
  }
}
