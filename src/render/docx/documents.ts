/** The Word files of a report, from the same manuscripts as its PDFs. */
import { Document, type ISectionOptions, Packer, Paragraph } from "docx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Assembly, Manuscript } from "../document/assembly.js";
import { type DocumentPart, LETTER, partsOf } from "../document/parts.js";
import { Flow } from "./flow.js";
import { footerOf, headerOf, letterheadOf } from "./furniture.js";
import { stylesOf } from "./styles.js";
import { runs, twips, writable } from "./text.js";

/** A zip file holds local time, so a date with no zone gives the same bytes everywhere. */
const ZIPPED = "2000-01-01T12:00:00";
const PROPERTIES = "docProps/core.xml";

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
function dated(bytes: Uint8Array, date = "2000-01-01"): Uint8Array {
  const parts = unzipSync(bytes, { filter: ({ name }) => !name.endsWith("/") });
  const properties = strFromU8(parts[PROPERTIES] as Uint8Array);
  parts[PROPERTIES] = strToU8(properties.replace(/(<dcterms:(?:created|modified)[^>]*>)[^<]*/g, `$1${date}T12:00:00Z`));
  return zipSync(Object.fromEntries(Object.entries(parts).sort(([a], [b]) => (a < b ? -1 : 1))), { mtime: ZIPPED });
}

export async function wordFile(manuscript: Manuscript): Promise<Uint8Array> {
  const flow = new Flow(manuscript.body.slice(1));
  const sections = sectionsOf(manuscript, flow);
  const [title, subject, creator] = [manuscript.title, manuscript.subject, manuscript.author].map(writable);
  const document = new Document({
    ...{ title, subject, creator, sections },
    lastModifiedBy: "ratefile",
    styles: stylesOf(),
    numbering: { config: flow.numberings },
  });
  return dated(await Packer.toBuffer(document), manuscript.date);
}

/** By file name. */
export async function wordFiles(assembly: Assembly): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const document of assembly.report.book.documents.filter(({ word }) => word)) {
    files.set(document.file.replace(/\.pdf$/, ".docx"), await wordFile(assembly.document(document)));
  }
  return files;
}
