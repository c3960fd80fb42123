/** All that decides the values and the formulas of a series, row by row, in a form that is quick to compare. */
import type { Argument, Series, SheetFunction, Value } from "./term.js";

export interface Shape {
  /** Each row's term in prefix order, or its value where it has no term. */
  readonly code: Buffer;
  /** The texts, operators and functions that the code refers to by position. */
  readonly symbols: readonly (string | SheetFunction)[];
  /** The series that it reads, likewise. */
  readonly sources: readonly Series[];
}

const TAG = { blank: 0, undefined: 1, flag: 2, text: 3, number: 4, cell: 5, operation: 6, call: 7, range: 8, given: 9 };

function positionIn<Item>(items: Map<Item, number>, item: Item): number {
  const position = items.get(item);
  if (position !== undefined) return position;
  items.set(item, items.size);
  return items.size - 1;
}

class Encoder {
  private words = new Int32Array(64);
  private length = 0;
  private readonly symbols = new Map<string | SheetFunction, number>();
  private readonly sources = new Map<Series, number>();

  encode(series: Series): Shape {
    this.put(positionIn(this.symbols, series.role));
    for (let row = 0; row < series.size; row++) {
      const term = series.termAt(row);
      if (term) this.term(term);
      else {
        this.put(TAG.given);
        // A formula with no term is blank. To ask would start the series computing before its twin is known.
        this.value(series.role === "formula" ? undefined : series.valueAt(row));
      }
    }
    const code = Buffer.from(this.words.slice(0, this.length).buffer);
    return { code, symbols: [...this.symbols.keys()], sources: [...this.sources.keys()] };
  }

  private term(term: Argument): void {
    switch (term.kind) {
      case "constant":
        this.value(term.value);
        break;
      case "worded":
        this.term(term.term);
        break;
      case "cell":
        this.put(TAG.cell).put(positionIn(this.sources, term.series)).put(term.row);
        break;
      case "operation":
        this.put(TAG.operation).put(positionIn(this.symbols, term.operator));
        this.term(term.left);
        this.term(term.right);
        break;
      case "call":
        this.put(TAG.call).put(positionIn(this.symbols, term.fn)).put(term.args.length);
        for (const argument of term.args) this.term(argument);
        break;
      case "range":
        this.put(TAG.range).put(positionIn(this.sources, term.series));
        this.rows(term.rows);
        this.put(term.criteria?.length ?? 0);
        for (const { series, term: wanted } of term.criteria ?? []) {
          this.put(positionIn(this.sources, series));
          this.term(wanted);
        }
    }
  }

  /** Their number, then the first and last of each run. */
  private rows(rows: readonly number[]): void {
    this.put(rows.length);
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      if (at === 0 || rows[at - 1] !== row - 1) this.put(row);
      if (at === rows.length - 1 || rows[at + 1] !== row + 1) this.put(row);
    }
  }

  private value(value: Value): void {
    if (value === undefined) this.put(TAG.blank);
    else if (value === null) this.put(TAG.undefined);
    else if (typeof value === "boolean") this.put(TAG.flag).put(Number(value));
    else if (typeof value === "string") this.put(TAG.text).put(positionIn(this.symbols, value));
    else {
      // decimal.js holds a sign, an exponent and words of seven digits.
      this.put(TAG.number).put(value.s).put(value.e).put(value.d.length);
      for (const word of value.d) this.put(word);
    }
  }

  private put(word: number): this {
    if (this.length === this.words.length) {
      const longer = new Int32Array(this.length * 4);
      longer.set(this.words);
      this.words = longer;
    }
    this.words[this.length++] = word;
    return this;
  }
}

export const shapeOf = (series: Series): Shape => new Encoder().encode(series);

/** The same in all but which series they read. */
export const isSameShape = (a: Shape, b: Shape): boolean =>
  a.code.equals(b.code) && a.symbols.every((symbol, at) => symbol === b.symbols[at]);
