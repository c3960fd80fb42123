/** Hands composed sections to pdfmake, which lays out the pages and writes the PDF. It may open no file or address. */
import pdfmake from "pdfmake";
import type { Content, TDocumentDefinitions } from "pdfmake/interfaces.js";
import { face, REPLACEMENT, settable } from "../type/fonts.js";
import type { PageRun } from "./compose.js";
import { type Continuation, continuationsIn, exhibitContinuedOn } from "./continuation.js";
import type { Furniture } from "./furniture.js";
import { contentOf } from "./pages.js";

export interface Publication {
  readonly title: string;
  readonly author: string;
  readonly subject: string;
  readonly date: string | undefined;
  readonly sections: readonly PageRun[];
  readonly furniture: Furniture;
  /** Later pages are left off. */
  readonly mostPages?: number | undefined;
  onMissing(character: string, text: string): void;
}

export interface Printed {
  readonly bytes: Uint8Array;
  readonly cut: boolean;
}

/** pdfmake's settings are the whole process's, and a program that uses this library may have its own. */
export async function pdfOf(definition: TDocumentDefinitions & { maxPagesNumber?: number }): Promise<Uint8Array> {
  const faces = ["normal", "bold", "italics", "bolditalics"] as const;
  const own: typeof pdfmake = Object.create(pdfmake);
  own.setFonts({ Roboto: Object.fromEntries(faces.map((name) => [name, face(name).forWriting])) });
  own.setUrlAccessPolicy(() => false);
  own.setLocalAccessPolicy(() => false);
  return new Uint8Array(await own.createPdf(definition).getBuffer());
}

/** Puts every text of a node, and of those within it, into characters that the font has. pdfmake would print a box. */
function legible<Node>(node: Node, onMissing: Publication["onMissing"]): Node {
  const mended = (text: string) =>
    settable(text).replace(/[^\n -~]/gu, (character) => {
      if (face("normal").has(character)) return character;
      onMissing(character, text);
      return REPLACEMENT;
    });
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const each = value as Record<string, unknown>;
    if (Array.isArray(value)) value.forEach(visit);
    else if (typeof each.text === "string") each.text = mended(each.text);
    else if (typeof each.svg === "string") each.svg = each.svg.replace(/(?<=>)[^<>]+(?=<\/(text|tspan)>)/g, mended);
    else visit(each.text ?? each.stack ?? each.columns ?? each.table ?? each.body);
  };
  visit(node);
  return node;
}

export async function writePdf(publication: Publication): Promise<Printed> {
  const { title, author, subject, date, sections, furniture, mostPages = Infinity, onMissing } = publication;
  let cut = false;
  const content = sections.map((section): Content => {
    const { paper, blocks } = section;
    const nodes = legible(contentOf(blocks, paper), onMissing);
    let tables: ReadonlyMap<number, Continuation> | undefined;
    return {
      section: nodes,
      pageOrientation: paper.orientation,
      pageMargins: [...paper.margins],
      // pdfmake asks for the headers once every page is laid out.
      header: (page) => {
        const continued = exhibitContinuedOn(page, nodes);
        tables ??= continuationsIn(nodes);
        return page > 1 ? legible(furniture.header(paper, continued, tables.get(page)), onMissing) : null;
      },
      footer: (page, pages) => {
        cut = pages > mostPages;
        return legible(furniture.footer(paper, page, Math.min(pages, mostPages), cut), onMissing);
      },
    };
  });
  const bytes = await pdfOf({
    content,
    pageSize: "LETTER",
    version: "1.7",
    language: "en-US",
    displayTitle: true,
    info: { title, author, subject, creator: "ratefile", creationDate: new Date(`${date ?? "2000-01-01"}T12:00:00Z`) },
    maxPagesNumber: mostPages,
  });
  return { bytes, cut };
}
