/** The files of one report. The PDF, Word and Excel libraries are loaded only when they are needed. */
import type { Progress } from "../data/types.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { Layout } from "../sheet/print/layout.js";
import { csvFiles } from "./csv.js";
import type { Standing } from "./html/standing.js";
import { jsonText, resultsJson } from "./json.js";
import type { Report } from "./report.js";

export const OUTPUT_KINDS = ["pdf", "docx", "xlsx", "csv", "html", "json"] as const;
export type OutputKind = (typeof OUTPUT_KINDS)[number];

export interface RenderOptions {
  /** All by default. */
  readonly only?: readonly OutputKind[];
  /** A folder whose templates take the place of the built-in ones, file by file. */
  readonly templates?: string;
  readonly onProgress?: (progress: Progress) => void;
}

export async function filesOf(
  report: Report,
  options: RenderOptions,
  diagnostics: Diagnostics,
  standing: Standing = {},
): Promise<Map<string, Uint8Array>> {
  const { only = OUTPUT_KINDS } = options;
  const files = new Map<string, Uint8Array>();
  const layout = new Layout(report.book);
  const inWord = only.includes("docx") && report.book.documents.some(({ word }) => word);
  if (only.includes("pdf") || inWord || only.includes("html")) {
    const { Assembly } = await import("./document/assembly.js");
    const assembly = new Assembly(report, layout, { templates: options.templates, diagnostics });
    const pdfs = only.includes("pdf")
      ? await (await import("./pdf/documents.js")).pdfFiles(assembly, options.onProgress)
      : [];
    const words = inWord ? await (await import("./docx/documents.js")).wordFiles(assembly) : [];
    for (const [name, bytes] of [...pdfs, ...words]) files.set(name, bytes);
    if (only.includes("html")) {
      const { reviewPage } = await import("./html/page.js");
      files.set("review.html", reviewPage(assembly, standing, options.templates));
    }
    assembly.reportUnusedTemplates();
    diagnostics.throwIfErrors();
  }
  if (only.includes("xlsx")) {
    const { renderWorkbook } = await import("./xlsx/workbook.js");
    files.set("workbook.xlsx", await renderWorkbook(report, layout, options));
  }
  if (only.includes("csv")) for (const [name, bytes] of csvFiles(report.book)) files.set(name, bytes);
  if (only.includes("json")) files.set("results.json", new TextEncoder().encode(jsonText(resultsJson(report))));
  return files;
}
