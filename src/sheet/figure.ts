/** Single values: an input from the filing, or a figure derived from others. */
import { type Place, placeText } from "../diagnostics/place.js";
import { evaluate } from "./formulas/evaluate.js";
import { Formula } from "./formulas/formula.js";
import { isNumber, type Series, type Term, type Value } from "./formulas/term.js";
import type { Decimal } from "./values/decimal.js";
import { type Format, formatCell } from "./values/format.js";

/** A number that the user gave, and where. */
export interface Entry {
  readonly value: Decimal;
  readonly place?: Place | undefined;
}

/** The same number, written in the same place. */
export function isSameEntry(a: { readonly value: Value; readonly place?: Place | undefined }, b: Entry): boolean {
  return (
    isNumber(a.value) && a.value.eq(b.value) && (a.place && placeText(a.place)) === (b.place && placeText(b.place))
  );
}

export abstract class Scalar extends Formula implements Series {
  abstract readonly role: "input" | "formula";
  readonly size = 1;

  constructor(
    readonly address: string,
    readonly label: string,
    readonly format: Format,
  ) {
    super();
  }

  abstract valueAt(): Value;
  abstract termAt(): Term | undefined;
  abstract placeAt(): Place | undefined;
  abstract limitAt(): Value;

  term(): Term {
    return { kind: "cell", series: this, row: 0 };
  }

  addressAt(): string {
    return this.address;
  }

  /** `null` when it is undefined. */
  get value(): Decimal | null {
    const value = this.valueAt();
    return isNumber(value) ? value : null;
  }

  /** As a sentence quotes it. */
  get text(): string {
    return formatCell({ series: this, row: 0 }, "minus");
  }
}

export class Input extends Scalar {
  readonly role = "input";

  constructor(
    path: string,
    label: string,
    format: Format,
    private readonly entry: Entry,
    /** For a value that the filing does not hold: a citation, or `default`. */
    readonly source?: string,
  ) {
    super(path, label, format);
  }

  valueAt(): Value {
    return this.entry.value;
  }

  termAt(): undefined {}

  placeAt(): Place | undefined {
    return this.entry.place;
  }

  limitAt(): undefined {}
}

export interface FigureOptions {
  /** Printed by `check` and in the handout. */
  readonly headline?: boolean;
  /** A minimum. When the figure is below it, it prints with enough places to show that. */
  readonly limit?: Formula;
  /** For the author alone: left out of the filed documents. */
  readonly working?: boolean;
}

export class Figure extends Scalar {
  readonly role = "formula";
  private result: { value: Value } | "pending" | undefined;

  constructor(
    address: string,
    label: string,
    format: Format,
    private readonly formula: Formula,
    readonly options: FigureOptions = {},
  ) {
    super(address, label, format);
  }

  valueAt(): Value {
    if (this.result === "pending") throw new Error(`${this.address} depends on itself`);
    if (!this.result) {
      this.result = "pending";
      try {
        this.result = { value: evaluate(this.termAt()) };
      } catch (error) {
        this.result = undefined;
        throw error;
      }
    }
    if (this.result.value === undefined) throw new Error(`${this.address} reads a blank cell`);
    return this.result.value;
  }

  termAt(): Term {
    return this.formula.term({ row: 0 });
  }

  placeAt(): undefined {}

  limitAt(): Value {
    return this.options.limit && evaluate(this.options.limit.term({ row: 0 }));
  }
}
