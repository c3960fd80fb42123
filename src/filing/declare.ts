/** Runs each section of a loaded filing, in order, into one book. */
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { Book } from "../sheet/book.js";
import type { LoadedFiling } from "./load.js";
import { neededBy } from "./needs.js";
import type { Declaring, FilingSection } from "./section.js";

export function declareFiling(filing: LoadedFiling, states: readonly string[]) {
  const diagnostics = new Diagnostics();
  for (const diagnostic of filing.diagnostics) diagnostics.add(diagnostic);
  const results = new Map<FilingSection, unknown>();
  const context: Omit<Declaring, "resultOf"> = {
    book: new Book(),
    diagnostics,
    header: filing.header,
    states,
    has: (key) => filing.keys.has(key),
  };
  for (const [section, data] of filing.data) {
    results.set(section, section.declare(data, { ...context, resultOf: neededBy(section, results) }));
    diagnostics.throwIfErrors();
  }
  return { book: context.book, diagnostics: diagnostics.all };
}
