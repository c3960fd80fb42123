/** Tries the tags that the actuary wrote in a narrative or a file of answers, without making a document's file. */
import { type Diagnostic, Diagnostics } from "../../diagnostics/diagnostics.js";
import { Layout } from "../../sheet/print/layout.js";
import type { Report } from "../report.js";
import { Assembly } from "./assembly.js";

/** A partial is passed over, since it may be in a folder of templates that only a build is given. */
export function faultsOfTags(reports: Iterable<Report>): readonly Diagnostic[] {
  const diagnostics = new Diagnostics();
  for (const report of reports) {
    const assembly = new Assembly(report, new Layout(report.book), { diagnostics });
    for (const document of report.book.documents.filter(({ word }) => word)) assembly.document(document);
  }
  return diagnostics.all.filter(({ code, place }) => place?.written && code !== "template-missing");
}
