/** A term in the notation of a column note: `(5) = (4) / (3)`. */
import { evaluate } from "../formulas/evaluate.js";
import {
  type Argument,
  type Cell,
  isComparison,
  isNumber,
  needsBrackets,
  type Operator,
  type RangeTerm,
  type Series,
  type Speaker,
  type Term,
} from "../formulas/term.js";

/** What to call the things that a formula reads. */
export interface Naming {
  series(series: Series): string;
  cell(cell: Cell): string;
  /** By default, the series' name with the range's phrase. */
  range?(range: RangeTerm): string;
  /** Look through a formula's own wording to the arithmetic under it. */
  readonly literal?: boolean;
}

const SIGNS: Partial<Record<Operator, string>> = { "-": " − ", "*": " × ", "^": "^", "<=": " ≤ ", ">=": " ≥ " };

/** A function said as a phrase, whose end would be unclear beside an operator. */
const RUNS_ON = /^[^(]+ of | at place |^last place /;

export function inWords(term: Term, naming: Naming): string {
  const speaker: Speaker = { name: (series) => naming.series(series), say };
  const seen = (part: Term): Term => (naming.literal && part.kind === "worded" ? seen(part.term) : part);

  function say(argument: Argument): string {
    const part = argument.kind === "range" ? argument : seen(argument);
    switch (part.kind) {
      case "constant":
        if (isNumber(part.value)) return part.value.toSignificantDigits(10).toString().replace("-", "−");
        return typeof part.value === "string" ? `“${part.value}”` : String(part.value ?? "n/a");
      case "cell":
        return naming.cell(part);
      case "worded":
        return part.words(speaker);
      case "range":
        return naming.range?.(part) ?? [naming.series(part.series), part.phrase, keys(part)].filter(Boolean).join(" ");
      case "call":
        return part.fn.words(part.args.map(part.fn.pools && part.args.length === 1 ? sayAsOne : say));
      case "operation": {
        const [left, right] = (["left", "right"] as const).map((side) => {
          const operand = seen(part[side]);
          const text = say(operand);
          const runsOn = operand.kind === "call" && RUNS_ON.test(text);
          return runsOn || needsBrackets(operand, part.operator, side) ? `[${text}]` : text;
        });
        return `${left}${SIGNS[part.operator] ?? ` ${part.operator} `}${right}`;
      }
    }
  }

  /** `sum of (1) + (2)` would read as a sum plus (2). */
  function sayAsOne(argument: Argument): string {
    const part = argument.kind === "range" ? argument : seen(argument);
    return part.kind === "operation" && !isComparison(part.operator) ? `[${say(part)}]` : say(part);
  }

  function keys({ criteria = [] }: RangeTerm): string {
    const tests = criteria.map(({ series, term: wanted }) => {
      const name = series.label.toLowerCase();
      return wanted.kind === "constant" ? `${name} ${evaluate(wanted)}` : `this ${name}`;
    });
    return tests.length ? `for ${tests.join(" and ")}` : "";
  }

  return say(term);
}
