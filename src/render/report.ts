/** What the renderers are given. They know tables, figures, charts and checks, and nothing about insurance. */
import type { InputFile } from "../data/files.js";
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { Book } from "../sheet/book.js";
import type { Facts } from "../sheet/exhibit.js";

export interface Report {
  readonly book: Book;
  readonly title: string;
  /** Who the documents are from: the left of the running header. */
  readonly author: string;
  /** What they are about, for the right of the running header: `Form H-200 · Iowa`. May be empty. */
  readonly subject: string;
  /** ISO text, from the filing. Never the clock's. */
  readonly date: string | undefined;
  /** Labelled lines for the cover and the workbook's index. */
  readonly particulars: readonly (readonly [label: string, text: string])[];
  /** Every page and sheet says so when the data is only an example. */
  readonly illustrative: boolean;
  /** What every template can read, as `filing`: the header, the actuary and the narrative. */
  readonly facts: Facts;
  /** What to call a path of the filing that no input is named for. */
  readonly pathInWords: (path: string) => string;
  /** Values set on the command line, which every document discloses. */
  readonly overrides: readonly { readonly path: string; readonly value: string }[];
  /** Where the actuary says that values came from, by their paths. */
  readonly sources?: readonly { readonly path: string; readonly source: string }[];
  /** Every scalar of the filing as it was typed, by its path. */
  readonly settings: Readonly<Record<string, string>>;
  readonly inputs: readonly InputFile[];
  readonly diagnostics: readonly Diagnostic[];
}
