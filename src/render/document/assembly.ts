/** Puts each document of a report together from its templates. Nothing here knows of a page or a file format. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Document } from "../../sheet/exhibit.js";
import type { Layout } from "../../sheet/print/layout.js";
import type { Report } from "../report.js";
import { type Element, plainText, spansOf } from "./elements.js";
import { ALLOWANCES, type Allowance, commonNames, exhibitsNames, handoutNames } from "./frames.js";
import { type Logo, logoOf } from "./logo.js";
import { printedTable } from "./tables.js";
import { type Templates, templatesOf } from "./templates/index.js";
import { TemplateLibrary } from "./templates/library.js";
import { chartElement } from "./templates/placing.js";
import type { Names } from "./templates/scope.js";

export interface Manuscript {
  readonly title: string;
  /** The left and right of the running header. */
  readonly author: string;
  readonly subject: string;
  readonly date: string | undefined;
  /** It heads the first page, in place of the running header. */
  readonly letterhead: readonly Element[];
  readonly logo: Logo | undefined;
  /** Its first heading is the title. */
  readonly body: readonly Element[];
  /** The title is set large, as on a cover. */
  readonly cover: boolean;
  /** It is made of tables, and its pages turn sideways if they need it. In other documents only exhibits turn. */
  readonly tabular: boolean;
  readonly footer: string;
  /** `cut` says that the document's end is left off. */
  pageNumber(page: number | string, pages: number | string, cut?: boolean): string;
}

export interface AssemblyOptions {
  /** A folder whose files take the place of the built-in templates. */
  readonly templates?: string | undefined;
  /** Takes the faults of templates. If it then holds an error, the documents are unfit to be written. */
  readonly diagnostics: Diagnostics;
}

export class Assembly {
  readonly fill: Templates;
  readonly diagnostics: Diagnostics;
  readonly logo: Logo | undefined;
  private readonly library: TemplateLibrary;
  private readonly common: Names;
  private readonly documents = new Map<Document, Manuscript>();

  /** The layout says who reads the documents. */
  constructor(
    readonly report: Report,
    readonly layout: Layout,
    { templates, diagnostics }: AssemblyOptions,
  ) {
    this.diagnostics = diagnostics;
    this.library = new TemplateLibrary(templates, diagnostics);
    const file = this.library.logo();
    this.logo = file && logoOf(file, diagnostics);
    this.fill = templatesOf(report, layout, this.library, diagnostics);
    this.common = commonNames(report, layout);
  }

  exhibits(): Manuscript {
    const body = this.frame("exhibits", exhibitsNames(this.report, this.layout));
    return { ...this.manuscript(this.report.title, body), cover: true };
  }

  handout(most = ALLOWANCES[0] as Allowance): Manuscript {
    const names = handoutNames(this.report, this.layout, this.fill, most);
    return this.manuscript(this.report.title, this.frame("handout", names));
  }

  /** Put together once, for all the formats. */
  document(document: Document): Manuscript {
    const manuscript = this.documents.get(document) ?? this.written(document);
    this.documents.set(document, manuscript);
    return manuscript;
  }

  /** Once every document has been put together. */
  reportUnusedTemplates(): void {
    this.library.reportUnused();
  }

  /** The disclosures follow the title, which is the document's own unless its template opens with one. */
  private written({ template, facts, title, blocks = [] }: Document): Manuscript {
    const text = this.fill(template, facts);
    const titled = text[0]?.kind === "heading" && text[0].level === 1;
    const heading = titled ? text.splice(0, 1) : [{ kind: "heading", level: 1, spans: [{ text: title }] } as const];
    const placed = this.layout
      .partsOf(blocks)
      .map((part) => ("grid" in part ? printedTable(part.grid) : chartElement(part.chart, this.fill)));
    const body = [...heading, ...this.frame("parts/disclosures"), ...text, ...placed];
    return { ...this.manuscript(title, body), tabular: placed.length > 0 };
  }

  private frame(template: string, names?: Names): Element[] {
    return this.fill(template, { ...this.common, ...names });
  }

  private words(template: string, names: Names): string {
    return plainText(spansOf(this.fill(template, names))).trim();
  }

  private manuscript(title: string, body: readonly Element[]): Manuscript {
    const { author, subject, date, illustrative, overrides } = this.report;
    return {
      ...{ title, author, subject, date, body },
      letterhead: this.frame("letterhead"),
      logo: this.logo,
      cover: false,
      tabular: false,
      footer: this.words("parts/footer", { title, illustrative, overridden: overrides.length > 0 }),
      pageNumber: (page, pages, cut = false) => this.words("parts/page-number", { page, pages, cut }),
    };
  }
}
