/** A helper as a template calls it, and the checks on its arguments. */
import type { ArgumentsOf, Code } from "../../../diagnostics/catalogue.js";
import { Problem } from "../../../diagnostics/diagnostics.js";
import { nearestWords } from "../../../diagnostics/nearest.js";
import { type Fact, Markdown } from "../../../sheet/exhibit.js";
import { type Insert, Quotation } from "../elements.js";

export type Argument = Fact | number | Insert | { readonly [name: string]: Argument };

/** A fault inside one tag. The tag gives no text, the problem is reported at its place, and the filling goes on. */
export class Fault<C extends Code = Code> {
  readonly problem: Problem;

  constructor(code: C, args: ArgumentsOf<C>) {
    this.problem = Problem.of(code, args);
  }
}

export function fail<C extends Code>(code: C, args: ArgumentsOf<C>): never {
  throw new Fault(code, args);
}

export interface TemplateFunction {
  /** How it is written, for the message about a wrong call. */
  readonly usage: string;
  /** The fewest and the most arguments. */
  readonly takes: readonly [number, number];
  readonly options?: readonly string[];
  /** Whether an argument decides the result, so that faults in those after it do not count. */
  settledBy?(argument: Argument): boolean;
  run(call: Call): Argument;
}

export type Vocabulary = Readonly<Record<string, TemplateFunction>>;

export class Call {
  constructor(
    private readonly usage: string,
    readonly args: readonly Argument[],
    readonly options: Readonly<Record<string, Argument>>,
  ) {}

  misused(problem: string): never {
    return fail("template-usage", { problem, usage: this.usage });
  }

  /** An argument by its position, or an option by its name. Nothing if it is left out or null. */
  optional(which: number | string): string | undefined {
    const value = (typeof which === "number" ? this.args[which] : this.options[which]) ?? undefined;
    if (value instanceof Quotation) return value.text;
    if (value instanceof Markdown) return value.written.text;
    if (typeof value === "string" || typeof value === "number") return String(value);
    return value === undefined ? undefined : this.misused(`${this.nameOf(which)} is not text`);
  }

  text(which: number): string {
    return this.optional(which) ?? this.misused(`${this.nameOf(which)} is absent in this filing`);
  }

  /** Every argument as text, with lists opened. */
  texts(): string[] {
    const each = new Call(this.usage, this.args.flat(), {});
    return each.args.map((_, i) => each.text(i));
  }

  private nameOf(which: number | string): string {
    return typeof which === "number" ? `Argument ${which + 1}` : `The option "${which}"`;
  }
}

export function find<Item>(kind: string, id: string, items: ReadonlyMap<string, Item>): Item {
  const known = [...items.keys()];
  return items.get(id) ?? fail("template-id", { kind, id, near: nearestWords(id, known, 3), known });
}

export const isTrue = (value: Argument | undefined): boolean =>
  Array.isArray(value) ? value.length > 0 : Boolean(value);
