/** A section of a filing: its schema, how its data is read, and the calculation that it declares. */
import type { ReadContext } from "../data/types.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Book } from "../sheet/book.js";
import type { Header } from "./header.js";
import type { Given, Schema } from "./schema.js";
import type { Node } from "./tree.js";

export interface Reading extends ReadContext {
  /** Nothing if the header has a fault, which is already reported. */
  readonly header: Header | undefined;
  /** Whether the filing has this top-level key. */
  has(key: string): boolean;
  /** Whether this version of the filing is the one for a state. A state with changes of its own has its own version. */
  governs(code: string): boolean;
  /** The classes that any section divides the business by, and that the data must therefore keep apart. */
  readonly classes: readonly Given<string>[];
  /** What a section among its `needs` read. Nothing if it is absent or has a fault. */
  dataOf<Data>(section: FilingSection<unknown, Data, unknown>): Data | undefined;
  /** A costly part of the reading. A state's version takes it from the general one, if each of `from` is the same there. */
  step<Value>(name: string, from: readonly unknown[], read: (context: ReadContext) => Promise<Value>): Promise<Value>;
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
  /** Only while it runs again in a state's part of the book: its own general result, to reuse what the state leaves alone. */
  readonly general?: <Result>() => Result | undefined;
  /** The filing as it stands in one of `states`, with that state's changes. */
  inState(code: string): StateView;
}

/** Its header, results and diagnostics are the state's. Where the state has no changes, they are the general ones. */
export interface StateView extends Declaring {
  readonly code: string;
  readonly name: string;
  /** What the asking section read for this state. */
  data<Data>(): Data | undefined;
  /** Whether any of these sections (its needs, or itself) gives this state a result of its own. */
  differsIn(...sections: readonly FilingSection[]): boolean;
  /** Whether the state has a value of its own at a path of the filing, above it or under it. */
  changes(path: string): boolean;
  /** The address of the state's own figure, for a template: `by_state.WA.revision.increase`. */
  addressOf(address: string): string;
  /** Declares in the state's part of the book. A value of the state's header or data becomes an input only here. */
  within<Value>(declare: () => Value): Value;
}

export interface FilingSection<Config = unknown, Data = unknown, Result = unknown> {
  readonly key: string;
  /** The sections whose data or results it reads. They run before it, and asking for any other throws. */
  readonly needs?: readonly FilingSection[];
  /** It speaks of the whole filing's checks or warnings, and so runs after the sections that do not. */
  readonly concludes?: boolean;
  /**
   * It runs once for all the states, and takes each state's row from `inState`. Any other section knows nothing of a
   * state's changes: it is run again for each state whose changes reach it.
   */
  readonly acrossStates?: boolean;
  readonly schema: Schema<Config>;
  /** It runs even without its key, with `undefined` for its config. */
  implied?(context: Reading): boolean;
  /** The classes that it needs of other sections' data. They are known before any section reads. */
  classes?(config: Config): readonly Given<string>[];
  /** Whether it must run again for a state, with `states` as that one alone, even where the state has no changes. */
  differsFor?(data: Data, code: string): boolean;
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
