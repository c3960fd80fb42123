/** The Word files of a report, from the same manuscripts as its PDFs. */
import { Document, type ISectionOptions, Packer, Paragraph } from "docx";
import { strFromU8, unzipSync } from "fflate";
import type { Book } from "../../sheet/book.js";
import { Archive } from "../archive.js";
import type { Assembly, Manuscript } from "../document/assembly.js";
import { type DocumentPart, LETTER, partsOf } from "../document/parts.js";
import { Flow } from "./flow.js";
import { footerOf, headerOf, letterheadOf } from "./furniture.js";
import { Passages } from "./passages.js";
import { stylesOf } from "./styles.js";
import { runs, twips, writable } from "./text.js";

const [PROPERTIES, BODY] = ["docProps/core.xml", "word/document.xml"];

/** A section starts a page, so the prose after an exhibit stays in the exhibit's unless the page must turn. */
function runningOn(parts: readonly DocumentPart[]): DocumentPart[] {
  const joined: DocumentPart[] = [];
  for (const part of parts) {
    const [last, kind] = [joined.at(-1), part.elements[0]?.kind];
    if (last?.sideways !== part.sideways || kind === "exhibit" || kind === "page-break") joined.push(part);
    else joined.splice(-1, 1, { ...last, elements: [...last.elements, ...part.elements] });
  }
  return joined;
}

function sectionsOf(manuscript: Manuscript, flow: Flow): ISectionOptions[] {
  return runningOn(partsOf(manuscript)).map(({ elements, sideways }, n): ISectionOptions => {
    const side = sideways ? LETTER.sidewaysMargin : LETTER.uprightMargin;
    const width = (sideways ? LETTER.long : LETTER.short) - 2 * side;
    const title = n === 0 && elements[0]?.kind === "heading" ? elements[0] : undefined;
    const margin = {
      left: twips(side),
      right: twips(side),
      top: twips(60),
      bottom: twips(54),
      header: twips(28),
      footer: twips(28),
    };
    // The library turns the page itself, and takes its upright size.
    const size = {
      width: twips(LETTER.short),
      height: twips(LETTER.long),
      orientation: sideways ? "landscape" : "portrait",
    } as const;
    return {
      properties: { page: { size, margin }, titlePage: n === 0 },
      headers: { default: headerOf(manuscript, width) },
      footers: { default: footerOf(manuscript, width), ...(n === 0 && { first: footerOf(manuscript, width) }) },
      children: [
        ...(n === 0 ? letterheadOf(manuscript, flow, width) : []),
        ...(title ? [new Paragraph({ style: "Title", children: runs(title.spans) })] : []),
        ...flow.set(elements.slice(title ? 1 : 0), { width, depth: 0 }),
      ],
    };
  });
}

/** The library stamps the clock on the file and on each of its parts. The filing's date takes its place. */
const dated = (properties: string, date = "2000-01-01"): string =>
  properties.replace(/(<dcterms:(?:created|modified)[^>]*>)[^<]*/g, `$1${date}T12:00:00Z`);

function repacked(packed: Uint8Array, date: string | undefined, passages: Passages): Promise<Uint8Array> {
  const archive = new Archive();
  for (const [name, bytes] of Object.entries(unzipSync(packed, { filter: ({ name }) => !name.endsWith("/") }))) {
    if (name === BODY) archive.add(name, passages.filledIn(strFromU8(bytes)));
    else archive.open(name).end(name === PROPERTIES ? dated(strFromU8(bytes), date) : bytes);
  }
  return archive.close();
}

async function wordFile(manuscript: Manuscript, book: Book): Promise<Uint8Array> {
  const passages = new Passages(book);
  const flow = new Flow(manuscript.body.slice(1), passages);
  const sections = sectionsOf(manuscript, flow);
  const [title, subject, creator] = [manuscript.title, manuscript.subject, manuscript.author].map(writable);
  const document = new Document({
    ...{ title, subject, creator, sections },
    lastModifiedBy: "ratefile",
    styles: stylesOf(),
    numbering: { config: flow.numberings },
  });
  return repacked(await Packer.toBuffer(document), manuscript.date, passages);
}

/** By file name. */
export async function wordFiles(assembly: Assembly): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const document of assembly.report.book.documents.filter(({ word }) => word)) {
    files.set(
      document.file.replace(/\.pdf$/, ".docx"),
      await wordFile(assembly.document(document), assembly.report.book),
    );
  }
  return files;
}
