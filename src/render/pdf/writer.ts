/** Writes composed runs of pages as a PDF. A run that another package has too is laid out once. */
import type { Book } from "../../sheet/book.js";
import { SharedWork } from "../../sheet/shared.js";
import { face, REPLACEMENT, settable } from "../type/fonts.js";
import type { PageRun } from "./compose.js";
import { strokeOf } from "./drawing.js";
import type { Furniture } from "./furniture.js";
import { type LaidPage, laidOut } from "./layout.js";
import { bytesOf, newFile } from "./library.js";
import { contentOf } from "./pages.js";
import { Painter } from "./painter.js";
import type { PlainRow } from "./plain-row.js";

export interface Publication {
  readonly book: Book;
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

const UNUSUAL = /[^\n -~]/gu;

/** Puts every text of a node, and of those within it, into characters that the font has. pdfmake would print a box. */
function legible<Node>(node: Node, onMissing: Publication["onMissing"]): Node {
  const mended = (text: string) =>
    settable(text).replace(UNUSUAL, (character) => {
      if (face("normal").has(character)) return character;
      onMissing(character, text);
      return REPLACEMENT;
    });
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const each = value as Record<string, unknown>;
    if (Array.isArray(value)) value.forEach(visit);
    else if (each.row) visit((each.row as PlainRow).texts);
    else if (typeof each.text === "string") each.text = mended(each.text);
    else if (typeof each.svg === "string") each.svg = each.svg.replace(/(?<=>)[^<>]+(?=<\/(text|tspan)>)/g, mended);
    else visit(each.text ?? each.stack ?? each.columns ?? each.table ?? each.body);
  };
  visit(node);
  return node;
}

const runs = new SharedWork<LaidPage[]>();

export async function writePdf(publication: Publication): Promise<Printed> {
  const { book, title, author, subject, date, sections, furniture, mostPages = Infinity, onMissing } = publication;
  const all = sections.flatMap(({ paper, blocks }) => {
    const nodes = legible(contentOf(blocks, paper), onMissing);
    const pages = runs.of(
      book,
      () => [paper, nodes],
      () => laidOut(nodes, paper),
    );
    return pages.map((page) => ({ ...page, paper }));
  });
  const [pages, cut] = [all.slice(0, mostPages), all.length > mostPages];
  const destinations = all.flatMap(({ strokes }, at) =>
    strokes.filter((stroke) => stroke.kind === "destination").map(({ id }) => [id, at + 1] as const),
  );
  const named = Object.entries({ Title: title, Author: author, Subject: subject }).filter(([, text]) => text);
  const made = {
    Producer: "pdfmake",
    Creator: "ratefile",
    CreationDate: new Date(`${date ?? "2000-01-01"}T12:00:00Z`),
  };
  const info = { ...made, ...Object.fromEntries(named) };
  const file = newFile({ pdfVersion: "1.7", lang: "en-US", displayTitle: true, info });
  const painter = new Painter(file, new Map(destinations));
  for (const [at, { paper, strokes, exhibit, table }] of pages.entries()) {
    const header = at > 0 ? furniture.header(paper, exhibit, table) : [];
    const footer = furniture.footer(paper, at + 1, pages.length, cut);
    const margins = legible([...header, ...footer], onMissing).map((mark) => strokeOf(mark, paper.margins[0]));
    painter.page(paper, [...strokes, ...margins]);
  }
  return { bytes: await bytesOf(file), cut };
}
