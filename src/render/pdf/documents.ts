/** The PDFs of a report: its exhibits, its handout, and each document that its sections ask for. */
import type { Progress } from "../../data/types.js";
import type { Document } from "../../sheet/exhibit.js";
import type { Layout } from "../../sheet/print/layout.js";
import { Assembly, type AssemblyOptions, type Manuscript } from "../document/assembly.js";
import { ALLOWANCES, type Allowance } from "../document/frames.js";
import type { Report } from "../report.js";
import { sum } from "../type/measure.js";
import type { Block } from "./blocks.js";
import { compose, type PageRun } from "./compose.js";
import { furniture } from "./furniture.js";
import { logoBlock } from "./logo.js";
import { forecast } from "./pages.js";
import { type Printed, writePdf } from "./writer.js";

const HANDOUT_PAGES = 2;

interface Composed {
  readonly manuscript: Manuscript;
  readonly sections: readonly PageRun[];
}

const pagesOf = ({ sections }: Composed) =>
  sum(sections.map(({ blocks, paper }) => Math.ceil(forecast(blocks, paper).filled)));

class Press {
  /** Each character that the font lacks, with the first text that holds it. */
  private readonly missing = new Map<string, string>();

  private constructor(
    private readonly assembly: Assembly,
    private readonly logo: Block | undefined,
  ) {}

  static async open(assembly: Assembly): Promise<Press> {
    const { logo, diagnostics } = assembly;
    return new Press(assembly, logo && (await logoBlock(logo, diagnostics)));
  }

  async whole(manuscript: Manuscript): Promise<Uint8Array> {
    return (await this.print(this.composed(manuscript))).bytes;
  }

  /** The fullest handout that pdfmake sets on two pages. One that is expected to take more is not tried. */
  async handout(allowance = 0): Promise<Uint8Array> {
    const [most, briefer] = ALLOWANCES.slice(allowance) as [Allowance, Allowance?];
    const composed = this.handoutWithin(most);
    if (briefer && pagesOf(composed) > HANDOUT_PAGES) return this.handout(allowance + 1);
    const { bytes, cut } = await this.print(composed, HANDOUT_PAGES);
    if (cut && briefer) return this.handout(allowance + 1);
    if (cut) this.assembly.diagnostics.report("handout-cut", {});
    return bytes;
  }

  reportMissingCharacters(): void {
    const [text] = this.missing.values();
    const code = (character: string) => character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    const characters = [...this.missing.keys()].map((character) => `${character} (U+${code(character)})`);
    if (text !== undefined) this.assembly.diagnostics.report("glyph-missing", { characters, text });
  }

  /** The list of passing checks is not worth a second page. */
  private handoutWithin(most: Allowance): Composed {
    const full = this.composed(this.assembly.handout(most));
    const shorter = pagesOf(full) === 2 && most.passes > 0 ? this.handoutWithin({ ...most, passes: 0 }) : undefined;
    return shorter && pagesOf(shorter) === 1 ? shorter : full;
  }

  private composed(manuscript: Manuscript): Composed {
    return { manuscript, sections: compose(manuscript, this.logo, this.assembly.report.book) };
  }

  private print({ manuscript, sections }: Composed, mostPages?: number): Promise<Printed> {
    const { title, author, subject, date } = manuscript;
    return writePdf({
      ...{ title, author, subject, date, sections, mostPages },
      book: this.assembly.report.book,
      furniture: furniture(manuscript),
      onMissing: (character, text) => this.missing.set(character, this.missing.get(character) ?? text),
    });
  }
}

/** By file name. */
export async function pdfFiles(
  assembly: Assembly,
  onProgress?: (progress: Progress) => void,
): Promise<Map<string, Uint8Array>> {
  const press = await Press.open(assembly);
  const jobs = [
    { file: "exhibits.pdf", make: () => press.whole(assembly.exhibits()) },
    ...assembly.report.book.documents.map((each) => ({
      file: each.file,
      make: () => press.whole(assembly.document(each)),
    })),
    { file: "handout.pdf", make: () => press.handout() },
  ];
  const files = new Map<string, Uint8Array>();
  for (const { file, make } of jobs) {
    onProgress?.({ task: `Making ${file}`, done: files.size, total: jobs.length });
    files.set(file, await make());
  }
  press.reportMissingCharacters();
  return files;
}

/** A document that no section asks for, such as the comparison of two filings. */
export async function renderDocument(
  report: Report,
  layout: Layout,
  document: Document,
  options: AssemblyOptions,
): Promise<Uint8Array> {
  const assembly = new Assembly(report, layout, options);
  const press = await Press.open(assembly);
  const bytes = await press.whole(assembly.document(document));
  press.reportMissingCharacters();
  return bytes;
}
