/** Where one class's indication is declared: its addresses, its captions, and the support that classes have in common. */

import { classCaption } from "../../actuarial/class-caption.js";
import type { ClassValues } from "../../actuarial/classes.js";
import { parseState, stateName } from "../../data/values/state.js";
import type { Declaring, Given } from "../../filing/index.js";
import type { CheckOptions } from "../../sheet/book.js";
import type { FigureOptions } from "../../sheet/figure.js";
import type { Block, Decimal, Facts, Figure, Format, Formula, Input, Operand, Scalar } from "../../sheet/index.js";
import { classAddress } from "../class-rows.js";
import { located } from "./keys.js";

type ClassCheck = Omit<CheckOptions, "id" | "holds"> & { readonly holds: Formula };

export interface Scope extends Declaring {
  /** `indication` where there is one indication, or `indication.class.IA / Collision`. */
  readonly id: string;
  /** `Iowa, Collision`. Empty where there is one indication. */
  readonly name: string;
  caption(label: string): string;
  /** By its name under `id`. Only the one indication of a filing has headlines. */
  figure(name: string, label: string, format: Format, value: Operand, options?: FigureOptions): Figure;
  /** Those that `figure` has declared, by name. */
  readonly figures: ReadonlyMap<string, Figure>;
  /** A check of a selection that classes may share, by its name under `id`. A class with no exhibits has none. */
  check(name: string, options: ClassCheck): void;
  /** Those that `check` has declared, by name. */
  readonly checks: ReadonlyMap<string, ClassCheck>;
  input(given: Pick<Given<Decimal>, "value" | "path" | "place">, label: string, format: Format): Input;
  /** An exhibit, unless this class serves only the countrywide experience. It gives the exhibit's id. */
  exhibit(page: Page): string | null;
  /** Declares what rests on one part of the filing, and on rows with these class values, once for all who use it. */
  shared<Value>(part: object, values: ClassValues, declare: (scope: Scope) => Value): Value;
}

export interface Page {
  /** After the scope's own id. */
  readonly suffix?: string;
  readonly title: string;
  readonly sheet: string;
  readonly basis: string;
  /** Under `exhibits/casualty/`. */
  readonly template: string;
  readonly facts: Facts;
  readonly blocks: Block[];
}

/** The class values that lead to a value of the filing: `Collision` for `indication.ulae.values.Collision`. */
const branchesTo = (path: string) => Array.from(path.matchAll(/\.values\.([^.]+)/g), ([, value]) => value as string);
const captioned = (name: string, label: string) => (name ? `${name}: ${label}` : label);

export const listed = (title: string, figures: readonly Scalar[] | undefined): Block[] =>
  figures?.length ? [{ title, figures }] : [];

/** Gives the scopes of one run of the calculation, which share their support. */
export function scopesIn(context: Declaring) {
  const { book } = context;
  const declared = new Map<string, unknown>();
  /** A state is called by its name, and in its own package needs no mention. */
  const wordsFor = (branch: string) => {
    const code = context.states.find((each) => each === parseState(branch));
    return code ? (context.states.length > 1 ? stateName(code) : "") : branch;
  };
  const nameOf = (path: string, values: ClassValues = {}) => {
    const words = [
      ...branchesTo(path),
      ...Object.entries(values).map(([key, value]) => classCaption({ [key]: value })),
    ];
    return [...new Set(words.map(wordsFor))].filter(Boolean).join(", ");
  };

  function scope(id: string, name: string, printed: boolean): Scope {
    const caption = (label: string) => captioned(name, label);
    const figures = new Map<string, Figure>();
    const checks = new Map<string, ClassCheck>();
    return {
      ...context,
      id,
      name,
      caption,
      figures,
      figure(address, label, format, value, options) {
        const figure = book.figure(`${id}.${address}`, caption(label), format, value, name ? undefined : options);
        figures.set(address, figure);
        return figure;
      },
      checks,
      check(address, options) {
        checks.set(address, options);
        if (printed) book.check({ ...options, id: `${id}.${address}`, title: caption(options.title) });
      },
      input: (given, label, format) => book.input(given.path, captioned(nameOf(given.path), label), format, given),
      exhibit({ suffix = "", title, sheet, basis, template, facts, blocks }) {
        if (!printed) return null;
        const wording = { template: `exhibits/casualty/${template}`, facts };
        const page = { title: caption(title), sheet: `${name} ${sheet}`.trim(), basis, wording, blocks };
        return book.exhibit({ id: id + suffix, ...page }).id;
      },
      shared<Value>(part: object, values: ClassValues, declare: (scope: Scope) => Value): Value {
        const { path } = located(part);
        const address = classAddress(path, values);

        if (!declared.has(address)) declared.set(address, declare(scope(address, nameOf(path, values), printed)));
        return declared.get(address) as Value;
      },
    };
  }
  return scope;
}
