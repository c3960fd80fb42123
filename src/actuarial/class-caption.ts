/** A class as the documents name it. */
import { stateName } from "../data/values/state.js";
import type { ClassValues } from "./classes.js";

/**
 * `Iowa, Collision`, or `territory 3`. `states` are those that the documents are for: in one state's package, its name
 * is left out wherever another class is enough.
 */
export function classCaption(values: ClassValues, states: readonly string[] = []): string {
  const all = Object.entries(values);
  const implied = states.length === 1 && states[0] === values.state && all.length > 1;
  const words = ([name, value]: [string, unknown]) =>
    name === "state" ? stateName(String(value)) : `${/^\d/.test(String(value)) ? `${name} ` : ""}${value}`;
  return all
    .filter(([name]) => !implied || name !== "state")
    .map(words)
    .join(", ");
}

/**
 * Whether a class is in a state that the documents are for. With no state on either side, it is. The others serve only
 * the countrywide experience.
 */
export const isFiledIn = ({ state }: ClassValues, states: readonly string[]): boolean =>
  !state || !states.length || states.includes(String(state));
