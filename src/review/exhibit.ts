/** The differences between two versions as a PDF, to go with an amended filing. */
import { parseDate } from "../data/values/date.js";
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { pathInWords } from "../filing/path-words.js";
import type { ResultsJson } from "../render/json.js";
import type { Report } from "../render/report.js";
import type { Results } from "../results.js";
import { Layout } from "../sheet/print/layout.js";
import { captionsIn, rowLabelsIn } from "./captions.js";
import { changesBook, type Moves, regulator } from "./changes.js";

export interface ComparedVersion {
  readonly json: ResultsJson;
  /** Only a filing can be computed again. */
  readonly results?: Results;
}

export interface Comparison {
  readonly older: ComparedVersion;
  readonly newer: ComparedVersion;
  readonly moves: Moves;
}

/** Stored results keep less of the header than a filing has. */
function frameOf({ json, results }: ComparedVersion): Omit<Report, "book" | "diagnostics"> {
  const { title, company: author, illustrative, overrides, inputs } = json;
  const blank = { subject: "", date: undefined, particulars: [], facts: {}, settings: {}, pathInWords };
  return results?.report ?? { ...blank, title, author, illustrative, overrides, inputs };
}

function factsOf({ json }: ComparedVersion) {
  const date = parseDate(json.settings.date ?? "");
  return { title: json.title, date: typeof date === "string" ? date : null };
}

export async function changesExhibit({ older, newer, moves }: Comparison, templates: string | undefined) {
  const { book, parts } = changesBook(
    moves,
    regulator({ input: captionsIn([older, newer]), row: rowLabelsIn([newer, older]) }),
  );
  const layout = new Layout(book);
  const report: Report = { ...frameOf(newer), book: layout.book, diagnostics: [] };
  const ids = Object.entries(parts).map(([name, tables]) => [name, tables.map(({ id }) => id)]);
  const facts = { ...Object.fromEntries(ids), old: factsOf(older), new: factsOf(newer) };
  const document = { file: "diff.pdf", title: "Changes from the earlier version", template: "diff", facts };
  const { renderDocument } = await import("../render/pdf/documents.js");
  const diagnostics = new Diagnostics();
  const bytes = await renderDocument(report, layout, document, { templates, diagnostics });
  diagnostics.throwIfErrors();
  return { bytes, diagnostics: diagnostics.all };
}
