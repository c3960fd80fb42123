/** Where a page stands among those of its filing. */
import type { Book } from "../../sheet/book.js";

export interface Standing {
  /** The states that have pages in folders under this one. */
  readonly packages?: readonly { readonly code: string; readonly name: string }[];
  /** The one state that it is for, if the filing was narrowed to one. */
  readonly state?: string | undefined;
  /** For a page in a state's folder: the book of the page above it, which is for all the states. */
  readonly above?: Book;
}
