/** The names that a template can read. A name that is not there is an error; `null` is how a fact is absent. */
import { nearest } from "../../../diagnostics/nearest.js";
import { Markdown } from "../../../sheet/exhibit.js";
import { Insert } from "../elements.js";
import { type Argument, Fault } from "./call.js";

export type Names = Readonly<Record<string, Argument>>;

/** Where a context keeps what `this` is. No template can spell it. */
export const SELF = "[this]";

export function namesIn(value: unknown): Names {
  return typeof value === "object" && value !== null && !(value instanceof Insert || value instanceof Markdown)
    ? (value as Names)
    : {};
}

/** The context inside a block. It holds the names of the enclosing blocks too, so `filing` can be read anywhere. */
export function contextOf(value: Argument, outer: Names = {}, aliases: Names = {}): Names {
  return { ...outer, ...(Array.isArray(value) ? {} : namesIn(value)), ...aliases, [SELF]: value };
}

/** Finds the part of a path at which Handlebars came to nothing, and the names that were there. */
export function unknownName(name: string, parts: readonly string[], context: unknown): Fault {
  let holder = namesIn(context);
  const missing = parts.find((part) => {
    if (!Object.hasOwn(holder, part)) return true;
    holder = namesIn(holder[part]);
    return false;
  });
  const known = Array.isArray(holder) ? [] : Object.keys(holder).filter((key) => key !== SELF && key !== "_parent");
  return new Fault("template-name", { name, near: nearest(missing ?? name, known), known });
}
