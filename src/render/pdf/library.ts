/**
 * pdfmake, taken apart so that a page which is laid out once can be written in several files. This rests on its inner
 * classes, so its version is pinned. It may open no file or address.
 */
import type { CanvasElement, Content, Style } from "pdfmake/interfaces.js";
import layoutBuilder from "pdfmake/js/LayoutBuilder.js";
import pdfDocument from "pdfmake/js/PDFDocument.js";
import renderer from "pdfmake/js/Renderer.js";
import svgMeasure from "pdfmake/js/SVGMeasure.js";
import { FACES, type FaceName, face } from "../type/fonts.js";
import type { PlainRow } from "./plain-row.js";
import type { Bookmark } from "./strokes.js";

/** Node gives a module's exports whole, and a bundler may give their default. */
const classIn = <Class>(part: unknown): Class => ((part as { default?: Class }).default ?? part) as Class;

/** What pdfmake's layout asks of a font. Heights are in thousandths of an em. */
export interface MeasuredFont {
  readonly name: FaceName;
  readonly ascender: number;
  widthOfString(text: string, size: number): number;
}

/** A word, or a line that is not to be broken. */
export interface Inline {
  text: string;
  x: number;
  width: number;
  readonly height: number;
  readonly font: MeasuredFont;
  readonly fontSize: number;
  readonly color: string;
  readonly background: string | undefined;
  readonly linkToDestination: string | undefined;
  /** It stands for the number of the page that has this destination. */
  readonly pageOf: string | undefined;
  /** It stands for a whole row. */
  readonly row: PlainRow | undefined;
}

export interface Line {
  readonly x?: number;
  readonly y?: number;
  readonly inlines: readonly Inline[];
  readonly id?: string;
  readonly _outline?: Bookmark;
  getHeight(): number;
  getAscenderHeight(): number;
}

export type Item =
  | { readonly type: "line"; readonly item: Line }
  | { readonly type: "vector"; readonly item: CanvasElement }
  | { readonly type: "image" | "svg" | "beginVerticalAlignment" | "endVerticalAlignment"; readonly item: object };

/** The nodes that hold the one being measured, outermost first. */
export interface StyleStack {
  readonly styleOverrides: readonly (Style & Partial<Pick<Inline, "linkToDestination" | "pageOf" | "row">>)[];
}

interface LayoutBuilder {
  readonly docMeasure: { readonly textInlines: { measure(words: readonly object[], styles: StyleStack): unknown[] } };
  layoutDocument(content: Content, images: Pick<PdfFile, "provideImage">, styles: object, defaults: Style): Page[];
  tryLayoutDocument(...args: unknown[]): unknown;
}

export interface Page {
  readonly items: readonly Item[];
}

export interface EmbeddedFont {
  readonly id: string;
  /** Enters the text's glyphs in the file's subset of the font, and gives their codes. */
  encode(text: string): [codes: string[], positions: unknown];
  ref(): unknown;
}

export interface Bookmarks {
  addItem(title: string, options: { expanded: boolean }): Bookmarks;
}

/** pdfkit's document, as pdfmake extends it. */
export interface PdfFile extends NodeJS.ReadableStream {
  readonly page: { readonly fonts: Record<string, unknown> };
  readonly outline: Bookmarks;
  provideFont(family: string, bold: boolean, italics: boolean): EmbeddedFont;
  provideImage(source: string): unknown;
  addPage(options: { size: [number, number] }): void;
  addContent(operators: string): void;
  addNamedDestination(name: string, kind: "XYZ", x: number, y: number, zoom: null): void;
  goTo(x: number, y: number, width: number, height: number, name: string): void;
  save(): void;
  translate(x: number, y: number): void;
  restore(): void;
  end(): void;
}

export interface Renderer {
  renderVector(vector: CanvasElement): void;
  renderImage(image: object): void;
  renderSVG(svg: object): void;
  getVerticalAlignmentOffset(item: object): number | null;
}

type Size = Record<"width" | "height", number>;
type Margins = Record<"left" | "top" | "right" | "bottom", number>;

export const LayoutBuilder = classIn<new (size: Size, margins: Margins, svg: unknown) => LayoutBuilder>(layoutBuilder);
export const SvgMeasure = classIn<new () => unknown>(svgMeasure);
export const Renderer = classIn<new (file: PdfFile | undefined) => Renderer>(renderer);
const PdfDocument = classIn<new (fonts: object, ...rest: unknown[]) => PdfFile>(pdfDocument);

export const FAMILY = "Roboto";

/** `options` are pdfkit's. */
export function newFile(options: object = {}): PdfFile {
  const faces = Object.fromEntries(FACES.map((name) => [name, face(name).forWriting]));
  const [images, patterns, attachments, mayOpen] = [{}, {}, {}, () => false];
  const settings = { ...options, autoFirstPage: false, font: null };
  return new PdfDocument({ [FAMILY]: faces }, images, patterns, attachments, settings, null, mayOpen);
}

export function bytesOf(file: PdfFile): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    file.on("data", (chunk: Uint8Array) => chunks.push(chunk));
    file.on("end", () => resolve(new Uint8Array(Buffer.concat(chunks))));
    file.on("error", reject);
    file.end();
  });
}
