/** Puts strokes on the pages of a file. Texts and straight rules, which are nearly all, go in as operators. ISO 32000-1, 9.4. */
import type { CanvasLine } from "pdfmake/interfaces.js";
import { type FaceName, face } from "../type/fonts.js";
import { type Bookmarks, type EmbeddedFont, FAMILY, type PdfFile, Renderer } from "./library.js";
import type { Paper } from "./pages.js";
import type { Stroke, Text } from "./strokes.js";

/** Entered first in each font, so that most files have the same subset of it, which is then made once. */
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at));

const point = (value: number) => Math.round(value * 1000) / 1000;

const inks = new Map<string, string>();

/** `#1c232b` as three shares. */
function rgb(ink: string): string {
  let shares = inks.get(ink);
  if (!shares) {
    shares = [1, 3, 5].map((at) => point(Number.parseInt(ink.slice(at, at + 2), 16) / 255)).join(" ");
    inks.set(ink, shares);
  }
  return shares;
}

class Typeface {
  /** By code point. */
  private readonly codes: string[] = [];

  constructor(readonly font: EmbeddedFont) {
    for (const [at, code] of font.encode(ASCII)[0].entries()) this.codes[ASCII.charCodeAt(at)] = code;
  }

  encoded(text: string): string {
    let encoded = "";
    for (const character of text) {
      const at = character.codePointAt(0) as number;
      this.codes[at] ??= character === "\n" ? "" : this.font.encode(character)[0].join("");
      encoded += this.codes[at];
    }
    return encoded;
  }
}

export class Painter {
  private readonly renderer: Renderer;
  private readonly faces = new Map<FaceName, Typeface>();
  private readonly bookmarks = new Map<string | undefined, Bookmarks>();
  /** Not yet given to the file. */
  private operators = "";

  /** `pages` gives the page of each destination. */
  constructor(
    private readonly file: PdfFile,
    private readonly pages: ReadonlyMap<string, number>,
  ) {
    this.renderer = new Renderer(file);
  }

  page({ size }: Paper, strokes: readonly Stroke[]): void {
    this.file.addPage({ size: [size.width, size.height] });
    for (const stroke of strokes) this.paint(stroke);
    this.flush();
  }

  private paint(stroke: Stroke): void {
    if (stroke.kind === "text") this.text(stroke);
    else if (stroke.kind === "page-number") this.pageNumber(stroke.text, stroke.of);
    else if (stroke.kind === "vector" && stroke.vector.type === "line") this.rule(stroke.vector);
    else if (stroke.kind === "link") {
      const { x, y, width, height } = stroke.box;
      this.file.goTo(x, y, width, height, stroke.to);
    } else if (stroke.kind === "destination") this.destination(stroke);
    else if (stroke.kind === "lower") this.operators += `q 1 0 0 1 0 ${point(stroke.by)} cm\n`;
    else if (stroke.kind === "end") this.operators += "Q\n";
    else {
      this.flush();
      if (stroke.kind === "vector") this.renderer.renderVector(stroke.vector);
      else if (stroke.kind === "svg") this.renderer.renderSVG(stroke.picture);
      else this.renderer.renderImage(stroke.picture);
    }
  }

  /** pdfkit's pages run downwards, so the letters are turned over. */
  private text({ x, y, text, face: name, size, ink }: Text): void {
    if (!text) return;
    const typeface = this.faces.get(name) ?? this.open(name);
    const { font } = typeface;
    this.file.page.fonts[font.id] ??= font.ref();
    const place = `1 0 0 -1 ${point(x)} ${point(y)} Tm`;
    this.operators += `${rgb(ink)} rg BT /${font.id} ${point(size)} Tf ${place} <${typeface.encoded(text)}> Tj ET\n`;
  }

  private pageNumber(blank: Text, id: string): void {
    const text = String(this.pages.get(id) ?? "");
    const wider = face(blank.face).width(text) - face(blank.face).width(blank.text);
    this.text({ ...blank, text, x: blank.x - wider * blank.size });
  }

  private rule({ x1, y1, x2, y2, lineWidth = 1, lineColor = "#000000" }: CanvasLine): void {
    const path = `${point(x1)} ${point(y1)} m ${point(x2)} ${point(y2)} l`;
    this.operators += `${rgb(lineColor as string)} RG ${point(lineWidth)} w [] 0 d ${path} S\n`;
  }

  private destination({ id, x, y, bookmark }: Extract<Stroke, { kind: "destination" }>): void {
    this.file.addNamedDestination(id, "XYZ", x, y, null);
    const parent = this.bookmarks.get(bookmark?.parentId) ?? this.file.outline;
    if (bookmark) this.bookmarks.set(id, parent.addItem(bookmark.text, { expanded: bookmark.expanded }));
  }

  private open(name: FaceName): Typeface {
    const typeface = new Typeface(this.file.provideFont(FAMILY, name.startsWith("bold"), name.endsWith("italics")));
    this.faces.set(name, typeface);
    return typeface;
  }

  private flush(): void {
    if (this.operators) this.file.addContent(this.operators);
    this.operators = "";
  }
}
