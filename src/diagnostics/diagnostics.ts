import { type ArgumentsOf, CATALOGUE, type Code } from "./catalogue.js";
import { type Place, placeText } from "./place.js";
import { listed, type Severity, type Wording } from "./wording/entry.js";

export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly arguments: unknown;
  readonly place?: Place;
  /** In the results for all the states, the names of those that it is about, if it is not about them all. */
  readonly states?: readonly string[];
}

/** `In Iowa and Ohio: …`, unless the text names them already. */
export function inStates(states: readonly string[] | undefined, text: string): string {
  return states?.some((name) => !text.includes(name)) ? `In ${listed(states)}: ${text}` : text;
}

/** A problem that is known but not yet placed: what a parser of one value returns to its caller. */
export class Problem {
  private constructor(
    readonly code: Code,
    readonly args: unknown,
  ) {}

  static of<C extends Code>(code: C, args: ArgumentsOf<C>): Problem {
    return new Problem(code, args);
  }

  at(place?: Place): Diagnostic {
    const { severity, message } = CATALOGUE[this.code] as Wording<unknown>;
    return { code: this.code, severity, message: message(this.args), arguments: this.args, ...(place && { place }) };
  }
}

/** Thrown for bad input or usage. It holds every problem that the run found, warnings included. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((d) => `${d.place ? `${placeText(d.place)}: ` : ""}${d.message}`).join("\n"));
  }

  /** @internal */
  static of<C extends Code>(code: C, args: ArgumentsOf<C>, place?: Place): InputError {
    return new InputError([Problem.of(code, args).at(place)]);
  }
}

function identityOf({ place, message, states }: Diagnostic): string {
  const lead = inStates(states, "");
  return `${place && placeText(place)} ${message.startsWith(lead) ? message.slice(lead.length) : message}`;
}

/** Those of `found` that are not among `known`. */
export function beyond(known: readonly Diagnostic[], found: readonly Diagnostic[]): Diagnostic[] {
  const identities = new Set(known.map(identityOf));
  return found.filter((diagnostic) => !identities.has(identityOf(diagnostic)));
}

/** Collects the problems of a run, so that all are reported together and none twice. */
export class Diagnostics {
  private readonly found = new Map<string, Diagnostic>();
  private errors = 0;

  report<C extends Code>(code: C, args: ArgumentsOf<C>, place?: Place): void {
    this.add(Problem.of(code, args).at(place));
  }

  add(diagnostic: Diagnostic): void {
    if (diagnostic.severity === "error") this.errors++;
    this.found.set(identityOf(diagnostic), diagnostic);
  }

  /** What was found with one state's changes. A problem that the filing has anyway is not repeated. */
  addFrom(state: string, diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const known = this.found.get(identityOf(diagnostic));
      if (known && (!known.states || known.states.includes(state))) continue;
      if (diagnostic.severity === "error") this.errors++;
      const states = [...(known?.states ?? []), state];
      const message = inStates(states, diagnostic.message);
      this.found.set(identityOf(diagnostic), { ...diagnostic, states, message });
    }
  }

  /** Grows with every error reported, so a step can tell whether it met one. */
  get errorCount(): number {
    return this.errors;
  }

  get all(): Diagnostic[] {
    return [...this.found.values()];
  }

  throwIfErrors(): void {
    if (this.errors > 0) throw new InputError(this.all);
  }
}
