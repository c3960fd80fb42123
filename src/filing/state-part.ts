/** A state with changes of its own, and its part of the book for all the states. */
import { stateName } from "../data/values/state.js";
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { BookPart } from "../sheet/contents.js";
import { BY_STATE } from "./by-state.js";
import type { Header } from "./header.js";
import { changesIn } from "./merge.js";
import type { MapNode } from "./tree.js";

const isWithin = (path: string, outer: string) => `${path}.`.startsWith(`${outer}.`);

export class StatePart {
  readonly name: string;
  readonly part: BookPart;
  readonly diagnostics = new Diagnostics();
  readonly changed: ReturnType<typeof changesIn>;

  constructor(
    readonly code: string,
    changes: MapNode | undefined,
  ) {
    this.name = stateName(code);
    this.changed = changes ? changesIn(changes) : [];
    const prefix = `${BY_STATE}.${code}`;
    this.part = new BookPart(prefix, this.name, code, (path) => {
      if (this.changed.some(({ node }) => node.path === path)) return path;
      return this.changed.some((change) => isWithin(path, change.path)) ? `${prefix}.${path}` : undefined;
    });
  }

  /** Whether it has a value of its own at this path, above it or under it. */
  changes(path: string): boolean {
    return this.changed.some((change) => isWithin(path, change.path) || isWithin(change.path, path));
  }

  /** Its part is declared as a filing for this state alone. Unlike its package, that withholds nothing. */
  alone(header: Header): Header {
    return { ...header, states: [header.states ?? []].flat().filter(({ value }) => value === this.code) };
  }
}
