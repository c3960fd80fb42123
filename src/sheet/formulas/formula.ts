/** A formula is declared once and yields a term for each row of the column that it defines. */

import type { Table } from "../table.js";
import { decimalOf } from "../values/decimal.js";
import type { Operator, RangeTerm, Series, Speaker, Term, Value } from "./term.js";

/** The cell that a term is wanted for. A figure has no table. */
export interface Position {
  readonly table?: Table;
  readonly row: number;
}

/** A plain number is a constant of the method, such as 1 or 12. Whatever the user gave is an input instead. */
export type Operand = Formula | number;

export abstract class Formula {
  abstract term(at: Position): Term;

  plus(other: Operand): Formula {
    return other === 0 ? this : this.operation("+", other);
  }

  minus(other: Operand): Formula {
    return other === 0 ? this : this.operation("-", other);
  }

  times(other: Operand): Formula {
    return other === 1 ? this : this.operation("*", other);
  }

  over(other: Operand): Formula {
    return other === 1 ? this : this.operation("/", other);
  }

  toThe(exponent: Operand): Formula {
    return this.operation("^", exponent);
  }

  below(other: Operand): Formula {
    return this.operation("<", other);
  }

  atMost(other: Operand): Formula {
    return this.operation("<=", other);
  }

  above(other: Operand): Formula {
    return this.operation(">", other);
  }

  atLeast(other: Operand): Formula {
    return this.operation(">=", other);
  }

  equals(other: Operand): Formula {
    return this.operation("=", other);
  }

  /** The same formula with its own wording in the column note, for where the symbols would not read well. */
  worded(words: string | ((name: (series: Series) => string) => string)): Formula {
    const said = (speaker: Speaker) => (typeof words === "string" ? words : words((series) => speaker.name(series)));
    return formula((at) => ({ kind: "worded", term: this.term(at), words: said }));
  }

  private operation(operator: Operator, other: Operand): Formula {
    return new Operation(operator, this, lift(other));
  }
}

class Operation extends Formula {
  constructor(
    private readonly operator: Operator,
    private readonly left: Formula,
    private readonly right: Formula,
  ) {
    super();
  }

  term(at: Position): Term {
    return { kind: "operation", operator: this.operator, left: this.left.term(at), right: this.right.term(at) };
  }
}

/** The same term in every row. */
class Fixed extends Formula {
  constructor(private readonly fixed: Term) {
    super();
  }

  term(): Term {
    return this.fixed;
  }
}

class Composed extends Formula {
  constructor(private readonly build: (at: Position) => Term) {
    super();
  }

  term(at: Position): Term {
    return this.build(at);
  }
}

export function formula(build: (at: Position) => Term): Formula {
  return new Composed(build);
}

/** Several cells of one column, as an argument of `sum`, `average` and the like. */
export class Range {
  constructor(readonly term: (at: Position) => RangeTerm | Term) {}
}

export function constant(value: Value | number): Formula {
  return new Fixed({ kind: "constant", value: typeof value === "number" ? decimalOf(value) : value });
}

export function lift(operand: Operand): Formula {
  return typeof operand === "number" ? constant(operand) : operand;
}

export const one: Formula = constant(1);
export const zero: Formula = constant(0);
/** No cell at all. A formula with a blank operand is blank too. */
export const blank: Formula = constant(undefined);
/** `null` in JSON and `n/a` in print. */
export const undefinedValue: Formula = constant(null);

/** Refers to a column that is declared further down, which is how a recursion is written. */
export function later(declared: () => Formula): Formula {
  let found: Formula | undefined;
  return formula((at) => {
    found ??= declared();
    return found.term(at);
  });
}
