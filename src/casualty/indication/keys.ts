/** Keys that need or exclude one another, which a schema alone cannot word well; and the keys as one class has them. */
import { type ClassValues, forClass, isSplit, type Split } from "../../actuarial/classes.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { Given, whereIs } from "../../filing/index.js";

const written = new WeakMap<object, object>();

/** Where a part of the filing stands, even one whose values have been chosen for a class. */
export const located = (part: object) => whereIs(written.get(part) ?? part);

const isMapping = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(value instanceof Given) && !Array.isArray(value);
const varies = (value: object): value is Split<unknown> => isSplit(value) && value.by instanceof Given;

/** The classes that any value under `part` varies by. */
export function variesBy(part: unknown): Given<string>[] {
  if (!isMapping(part)) return [];
  return [...(varies(part) ? [part.by] : []), ...Object.values(part).flatMap(variesBy)];
}

/** The value of a key that one class goes without. */
export const NONE = Symbol("none");

/** `part` with one class's value wherever it varies by class. A value that is missing is reported. */
export function settledFor<Part>(part: Part, classes: ClassValues, diagnostics: Diagnostics): Part {
  if (part instanceof Given && part.value === NONE) return undefined as Part;
  if (!isMapping(part)) return part;
  if (varies(part)) return settledFor(forClass(part, classes, diagnostics) as Part, classes, diagnostics);
  const entries = Object.entries(part).map(([key, value]) => [key, settledFor(value, classes, diagnostics)]);
  if (Object.values(part).every((value, i) => value === entries[i]?.[1])) return part;
  const settled = Object.fromEntries(entries);
  written.set(settled, written.get(part) ?? part);
  return settled;
}

/** `part` with only some of its keys. */
export function only<Part extends object>(part: Part, keys: readonly (keyof Part)[]): Part {
  const kept = Object.fromEntries(Object.entries(part).filter(([key]) => keys.includes(key as keyof Part))) as Part;
  written.set(kept, written.get(part) ?? part);
  return kept;
}

export function keysOf<Config extends object>(config: Config, diagnostics: Diagnostics) {
  type Key = keyof Config & string;
  const { path, place } = located(config);
  return {
    need(key: Key, why: string): void {
      if (!config[key]) diagnostics.report("missing-key", { key, path, why }, place);
    },
    /** Reports each of `others` that stands beside `key`. */
    exclude(key: Key, others: readonly Key[], why: string): void {
      for (const other of config[key] ? others : []) {
        const value = config[other] as object | undefined;
        if (value) diagnostics.report("keys-conflict", { keys: [key, other], why }, located(value).place);
      }
    },
    /** Reports each of `keys` that is given, though the method in use has no place for it. */
    refuse(keys: readonly Key[], method: string, instead: string): void {
      for (const key of keys) {
        const value = config[key] as object | undefined;
        if (value) diagnostics.report("indication-method-key", { key, method, instead }, located(value).place);
      }
    },
  };
}
