/** A formula too long for one of Excel's cells, divided among several. Its value stays the same. */
import { evaluate } from "../formulas/evaluate.js";
import { type Argument, bare, type Term } from "../formulas/term.js";

/** In characters. */
export const LONGEST_FORMULA = 8192;
/** So that two parts and their guards always fit in a cell together. */
const LONGEST_PART = 3500;

export interface Divider {
  length(term: Term): number;
  /** Gives the term a cell of its own, and returns a reference to it. */
  setApart(term: Term): Term;
}

function halves(args: readonly Argument[]): (readonly Argument[])[] | undefined {
  const halved = <Item>(items: readonly Item[]) => [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
  const [only] = args;
  if (args.length > 1) return halved(args);
  if (only?.kind !== "range" || only.rows.length < 2) return undefined;
  return halved(only.rows).map((rows) => [{ kind: "range", series: only.series, rows, phrase: "" }]);
}

export function inParts(worded: Term, divider: Divider): Term {
  const term = bare(worded);
  const fits = (part: Term) => evaluate(part) === undefined || divider.length(part) <= LONGEST_PART;
  const shortened = (part: Term): Term => {
    const inner = inParts(part, divider);
    return fits(inner) ? inner : divider.setApart(inner);
  };
  if (term.kind === "operation") return { ...term, left: shortened(term.left), right: shortened(term.right) };
  if (term.kind !== "call" || fits(term)) return term;
  const split = term.fn.associative && halves(term.args);
  if (split) return { ...term, args: split.map((args) => divider.setApart(inParts({ ...term, args }, divider))) };
  return { ...term, args: term.args.map((argument) => (argument.kind === "range" ? argument : shortened(argument))) };
}
