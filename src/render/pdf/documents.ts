/** The PDFs of a report: its exhibits, its handout, and each document that its sections ask for. */
import type { Progress } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Document } from "../../sheet/exhibit.js";
import type { Layout } from "../../sheet/print/layout.js";
import type { Report } from "../report.js";
import type { Element } from "../templates/elements.js";
import { type Templates, templatesOf } from "../templates/index.js";
import { TemplateLibrary } from "../templates/library.js";
import { chartElement } from "../templates/placing.js";
import type { Names } from "../templates/scope.js";
import { printedTable } from "../templates/tables.js";
import type { Block } from "./blocks.js";
import { compose, type PageRun } from "./compose.js";
import { ALLOWANCES, type Allowance, commonNames, exhibitsNames, handoutNames } from "./frames.js";
import { furniture } from "./furniture.js";
import { logoBlock } from "./logo.js";
import { sum } from "./measure.js";
import { forecast } from "./pages.js";
import { type Printed, writePdf } from "./writer.js";

export interface DocumentOptions {
  /** A folder whose files take the place of the built-in templates. */
  readonly templates?: string | undefined;
  /** Takes the faults of templates. If it then holds an error, the documents are unfit to be written. */
  readonly diagnostics: Diagnostics;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

const HANDOUT_PAGES = 2;

class Press {
  private readonly fill: Templates;
  private readonly common: Names;
  /** Each character that the font lacks, with the first text that holds it. */
  private readonly missing = new Map<string, string>();

  private constructor(
    private readonly report: Report,
    private readonly layout: Layout,
    readonly library: TemplateLibrary,
    private readonly diagnostics: Diagnostics,
    private readonly logo: Block | undefined,
  ) {
    this.fill = templatesOf(report, layout, library, diagnostics);
    this.common = commonNames(report);
  }

  static async open(report: Report, layout: Layout, { templates, diagnostics }: DocumentOptions): Promise<Press> {
    const library = new TemplateLibrary(templates, diagnostics);
    const logo = library.logo();
    return new Press(report, layout, library, diagnostics, logo && (await logoBlock(logo, diagnostics)));
  }

  async exhibits(): Promise<Uint8Array> {
    const body = this.frame("exhibits", exhibitsNames(this.report, this.layout));
    return (await this.print(this.report.title, this.sections(body, true))).bytes;
  }

  /** The fullest handout that pdfmake sets on two pages. One that is expected to take more is not tried. */
  async handout(allowance = 0): Promise<Uint8Array> {
    const [most, briefer] = ALLOWANCES.slice(allowance) as [Allowance, Allowance?];
    const { sections, expected } = this.handoutWithin(most);
    if (briefer && expected > HANDOUT_PAGES) return this.handout(allowance + 1);
    const { bytes, cut } = await this.print(this.report.title, sections, HANDOUT_PAGES);
    if (cut && briefer) return this.handout(allowance + 1);
    if (cut) this.diagnostics.report("handout-cut", {});
    return bytes;
  }

  /** The disclosures follow the title, which is the document's own unless its template opens with one. */
  async document({ template, facts, title, blocks = [] }: Document): Promise<Uint8Array> {
    const placed = this.layout
      .partsOf(blocks)
      .map((part) => ("grid" in part ? printedTable(part.grid) : chartElement(part.chart, this.fill)));
    const body = [...this.fill(template, facts), ...placed];
    const titled = body[0]?.kind === "heading" && body[0].level === 1;
    const heading = titled ? body.splice(0, 1) : [{ kind: "heading", level: 1, spans: [{ text: title }] } as const];
    return (await this.print(title, this.sections([...heading, ...this.frame("parts/disclosures"), ...body]))).bytes;
  }

  reportMissingCharacters(): void {
    const [text] = this.missing.values();
    const code = (character: string) => character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    const characters = [...this.missing.keys()].map((character) => `${character} (U+${code(character)})`);
    if (text !== undefined) this.diagnostics.report("glyph-missing", { characters, text });
  }

  /** The list of passing checks is not worth a second page. */
  private handoutWithin(most: Allowance): { sections: PageRun[]; expected: number } {
    const sections = this.sections(this.frame("handout", handoutNames(this.report, this.fill, most)));
    const expected = sum(sections.map(({ blocks, paper }) => Math.ceil(forecast(blocks, paper).filled)));
    const shorter = expected === 2 && most.passes > 0 ? this.handoutWithin({ ...most, passes: 0 }) : undefined;
    return shorter?.expected === 1 ? shorter : { sections, expected };
  }

  private frame(template: string, names?: Names): Element[] {
    return this.fill(template, { ...this.common, ...names });
  }

  private sections(body: readonly Element[], cover = false): PageRun[] {
    return compose({ letterhead: this.frame("letterhead"), logo: this.logo, body, cover });
  }

  private print(title: string, sections: readonly PageRun[], mostPages?: number): Promise<Printed> {
    const { author, subject, date } = this.report;
    return writePdf({
      title,
      author,
      subject,
      date,
      sections,
      mostPages,
      furniture: furniture(this.report, this.fill, title),
      onMissing: (character, text) => this.missing.set(character, this.missing.get(character) ?? text),
    });
  }
}

/** By file name. */
export async function renderDocuments(
  report: Report,
  layout: Layout,
  options: DocumentOptions,
): Promise<Map<string, Uint8Array>> {
  const press = await Press.open(report, layout, options);
  const jobs = [
    { file: "exhibits.pdf", make: () => press.exhibits() },
    ...report.book.documents.map((document) => ({ file: document.file, make: () => press.document(document) })),
    { file: "handout.pdf", make: () => press.handout() },
  ];
  const files = new Map<string, Uint8Array>();
  for (const { file, make } of jobs) {
    options.onProgress?.({ task: `Making ${file}`, done: files.size, total: jobs.length });
    files.set(file, await make());
  }
  press.reportMissingCharacters();
  press.library.reportUnused();
  return files;
}

export async function renderDocument(
  report: Report,
  layout: Layout,
  document: Document,
  options: DocumentOptions,
): Promise<Uint8Array> {
  const press = await Press.open(report, layout, options);
  const bytes = await press.document(document);
  press.reportMissingCharacters();
  return bytes;
}
