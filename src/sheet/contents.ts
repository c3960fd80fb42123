/** What a book holds, or one of its parts, each thing under the name that it was declared with. */
import type { Check, Document, Exhibit, HandoutPart } from "./exhibit.js";
import type { Figure, Input } from "./figure.js";
import type { Table } from "./table.js";

const NAMED = ["inputs", "figures", "tables", "exhibits", "checks"] as const;

export class Contents {
  readonly inputs = new Map<string, Input>();
  readonly figures = new Map<string, Figure>();
  readonly tables = new Map<string, Table>();
  readonly exhibits = new Map<string, Exhibit>();
  readonly checks = new Map<string, Check>();
  readonly documents: Document[] = [];
  readonly handout: HandoutPart[] = [];
  readonly advice: string[] = [];

  get isEmpty(): boolean {
    return NAMED.every((kind) => this[kind].size === 0);
  }

  /** Gives a function that returns the named things entered since this call. */
  mark(): () => Contents {
    const sizes = NAMED.map((kind) => this[kind].size);
    return () => {
      const added = new Contents();
      for (const [i, kind] of NAMED.entries()) copy([...this[kind]].slice(sizes[i]), added[kind]);
      return added;
    };
  }

  /** Takes in the named things of another, where it has none of that name. */
  adopt(other: Contents): void {
    for (const kind of NAMED) copy(other[kind], this[kind]);
  }
}

function copy(entries: Iterable<readonly [string, unknown]>, into: Map<string, unknown>): void {
  for (const [name, item] of entries) if (!into.has(name)) into.set(name, item);
}

/**
 * The calculation again with some other inputs, in the same book. Its code uses the usual names. The book enters its
 * figures, tables and checks under a prefix, prints none of its exhibits, and keeps one copy of each input that it
 * has in common with the whole.
 */
export class BookPart {
  readonly contents = new Contents();

  constructor(
    /** `by_state.WA`. */
    readonly prefix: string,
    /** `Washington`, before its captions. */
    readonly name: string,
    /** `WA`, before the names of its sheets. */
    readonly shortName: string,
    /** The address of an input that is the part's own, from its usual path. */
    readonly ownInput: (path: string) => string | undefined,
  ) {}

  addressOf(name: string): string {
    return name.startsWith(`${this.prefix}.`) ? name : `${this.prefix}.${name}`;
  }

  captionOf(caption: string): string {
    return caption.startsWith(`${this.name}: `) ? caption : `${this.name}: ${caption}`;
  }
}
