/** A section of a filing: its schema, how its data is read, and the calculation that it declares. */
import type { ReadContext } from "../data/types.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Book } from "../sheet/book.js";
import type { Header } from "./header.js";
import type { Schema } from "./schema.js";
import type { Node } from "./tree.js";

export interface Reading extends ReadContext {
  /** Nothing if the header has a fault, which is already reported. */
  readonly header: Header | undefined;
  /** Whether the filing has this top-level key. */
  has(key: string): boolean;
  /** What a section among its `needs` read. Nothing if it is absent or has a fault. */
  dataOf<Data>(section: FilingSection<unknown, Data, unknown>): Data | undefined;
}

export interface Declaring {
  readonly book: Book;
  readonly diagnostics: Diagnostics;
  readonly header: Header;
  /** The states that these documents are for: all of the filing's, or the one of a state's package. */
  readonly states: readonly string[];
  has(key: string): boolean;
  /** What a section among its `needs` declared. Nothing if it is absent or has a fault. */
  resultOf<Result>(section: FilingSection<unknown, unknown, Result>): Result | undefined;
}

export interface FilingSection<Config = unknown, Data = unknown, Result = unknown> {
  readonly key: string;
  /** The sections whose data or results it reads. They run before it, and asking for any other throws. */
  readonly needs?: readonly FilingSection[];
  readonly schema: Schema<Config>;
  /** It runs even without its key, with `undefined` for its config. */
  implied?(context: Reading): boolean;
  /** Rewrites its part of the tree before the schema is applied. */
  prepare?(node: Node, context: Reading): Node | undefined;
  /** Reads files and reports every fault that it can. Gives nothing after an error. */
  read(config: Config, context: Reading): Promise<Data | undefined>;
  /** Runs only if the whole filing was read without error. It must not change `data`: it runs again for each state. */
  declare(data: Data, context: Declaring): Result | undefined;
}

export function section<Config, Data, Result>(
  definition: FilingSection<Config, Data, Result>,
): FilingSection<Config, Data, Result> {
  return definition;
}
