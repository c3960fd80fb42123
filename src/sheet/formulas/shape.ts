/** All that decides the values and the formulas of a series, row by row, in a form that is quick to compare. */
import type { Argument, Series, SheetFunction, Value } from "./term.js";

type Symbolic = string | SheetFunction;

export interface Shape {
  /** Each row's term in prefix order, or its value where it has no term. */
  readonly code: Int32Array;
  /** The texts, operators and functions that the code refers to by position. */
  readonly symbols: readonly Symbolic[];
  /** The series that it reads, likewise. */
  readonly sources: readonly Series[];
}

const TAG = { blank: 0, undefined: 1, flag: 2, text: 3, number: 4, cell: 5, operation: 6, call: 7, range: 8, given: 9 };

/** Spells a series out, word by word. */
abstract class Speller {
  /** It may stop early once this is set. */
  protected done = false;

  protected abstract word(word: number): void;
  protected abstract symbol(symbol: Symbolic): void;
  protected abstract source(series: Series): void;

  protected spell(series: Series): void {
    this.symbol(series.role);
    for (let row = 0; row < series.size && !this.done; row++) {
      const term = series.termAt(row);
      if (term) this.term(term);
      else {
        this.word(TAG.given);
        // A formula with no term is blank. To ask would start the series computing before its twin is known.
        this.value(series.role === "formula" ? undefined : series.valueAt(row));
      }
    }
  }

  private term(term: Argument): void {
    switch (term.kind) {
      case "cell":
        this.word(TAG.cell);
        this.source(term.series);
        this.word(term.row);
        break;
      case "operation":
        this.word(TAG.operation);
        this.symbol(term.operator);
        this.term(term.left);
        this.term(term.right);
        break;
      case "constant":
        this.value(term.value);
        break;
      case "worded":
        this.term(term.term);
        break;
      case "call":
        this.word(TAG.call);
        this.symbol(term.fn);
        this.word(term.args.length);
        for (const argument of term.args) this.term(argument);
        break;
      case "range":
        this.word(TAG.range);
        this.source(term.series);
        this.rows(term.rows);
        this.word(term.criteria?.length ?? 0);
        for (const { series, term: wanted } of term.criteria ?? []) {
          this.source(series);
          this.term(wanted);
        }
    }
  }

  /** Their number, then the first and last of each run. */
  private rows(rows: readonly number[]): void {
    this.word(rows.length);
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      if (at === 0 || rows[at - 1] !== row - 1) this.word(row);
      if (at === rows.length - 1 || rows[at + 1] !== row + 1) this.word(row);
    }
  }

  private value(value: Value): void {
    if (value === undefined) this.word(TAG.blank);
    else if (value === null) this.word(TAG.undefined);
    else if (typeof value === "boolean") {
      this.word(TAG.flag);
      this.word(Number(value));
    } else if (typeof value === "string") {
      this.word(TAG.text);
      this.symbol(value);
    } else {
      // decimal.js holds a sign, an exponent and words of seven digits.
      this.word(TAG.number);
      this.word(value.s);
      this.word(value.e);
      this.word(value.d.length);
      for (const word of value.d) this.word(word);
    }
  }
}

function positionIn<Item>(items: Map<Item, number>, item: Item): number {
  const position = items.get(item);
  if (position !== undefined) return position;
  items.set(item, items.size);
  return items.size - 1;
}

class Encoder extends Speller {
  private words = new Int32Array(16);
  private length = 0;
  private readonly symbols = new Map<Symbolic, number>();
  private readonly sources = new Map<Series, number>();

  encode(series: Series): Shape {
    this.spell(series);
    const code = this.words.slice(0, this.length);
    return { code, symbols: [...this.symbols.keys()], sources: [...this.sources.keys()] };
  }

  protected symbol(symbol: Symbolic): void {
    this.word(positionIn(this.symbols, symbol));
  }

  protected source(series: Series): void {
    this.word(positionIn(this.sources, series));
  }

  protected word(word: number): void {
    if (this.length === this.words.length) {
      const longer = new Int32Array(this.length * 4);
      longer.set(this.words);
      this.words = longer;
    }
    this.words[this.length++] = word;
  }
}

class Matcher extends Speller {
  private at = 0;
  private readonly sources: Series[] = [];

  constructor(private readonly shape: Shape) {
    super();
  }

  match(series: Series): Series[] | undefined {
    this.spell(series);
    return !this.done && this.at === this.shape.code.length ? this.sources : undefined;
  }

  protected word(word: number): void {
    if (this.shape.code[this.at++] !== word) this.done = true;
  }

  protected symbol(symbol: Symbolic): void {
    if (this.shape.symbols[this.shape.code[this.at++] as number] !== symbol) this.done = true;
  }

  protected source(series: Series): void {
    if (this.done) return;
    const position = this.shape.code[this.at++] as number;
    if (position === this.sources.length) this.sources.push(series);
    else if (this.sources[position] !== series) this.done = true;
  }
}

export const shapeOf = (series: Series): Shape => new Encoder().encode(series);

/** If a series has this shape in all but which series it reads: those, in the order of the shape's. */
export const sourcesIfShaped = (series: Series, shape: Shape): Series[] | undefined => new Matcher(shape).match(series);
