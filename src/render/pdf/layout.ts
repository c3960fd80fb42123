/** pdfmake lays out a run of pages. What it placed is taken down as strokes. */
import type { Content } from "pdfmake/interfaces.js";
import { type Continuation, continuationsIn, exhibitContinuedOn } from "./continuation.js";
import { inlinesOf } from "./inlines.js";
import { FAMILY, type Inline, type Item, LayoutBuilder, type Line, newFile, Renderer, SvgMeasure } from "./library.js";
import type { Paper } from "./pages.js";
import { rowStrokes } from "./plain-row.js";
import type { Stroke, Text } from "./strokes.js";

export interface LaidPage {
  readonly strokes: readonly Stroke[];
  /** The exhibit and the table that run on from the page before. */
  readonly exhibit: string | undefined;
  readonly table: Continuation | undefined;
}

class Builder extends LayoutBuilder {
  override tryLayoutDocument(...args: unknown[]): unknown {
    this.docMeasure.textInlines.measure = inlinesOf;
    return super.tryLayoutDocument(...args);
  }
}

const isAlike = (text: Text, { font, fontSize, color }: Inline) =>
  text.face === font.name && text.size === fontSize && text.ink === color;

/** Adjacent words of one style are one text, since no letters are kerned. */
function addLine(strokes: Stroke[], line: Line): void {
  const { x = 0, y = 0, inlines, id } = line;
  const [height, baseline] = [line.getHeight(), y + line.getAscenderHeight()];
  if (inlines[0]?.row) {
    strokes.push(...rowStrokes(inlines[0].row, x, y, baseline));
    return;
  }
  if (id) strokes.push({ kind: "destination", id, x, y, bookmark: line._outline });
  for (const { background: color, x: left, width } of inlines)
    if (color) strokes.push({ kind: "vector", vector: { type: "rect", x: x + left, y, w: width, h: height, color } });
  let last: Text | undefined;
  for (const inline of inlines) {
    if (last && isAlike(last, inline)) {
      last.text += inline.text;
      continue;
    }
    const { font, fontSize: size, color: ink, text, pageOf } = inline;
    last = { kind: "text", x: x + inline.x, y: baseline, text, face: font.name, size, ink };
    strokes.push(pageOf ? { kind: "page-number", text: last, of: pageOf } : last);
  }
  const [first, end] = [inlines[0], inlines.at(-1)];
  if (first?.linkToDestination && end) {
    const box = { x: x + first.x, y, width: end.x + end.width - first.x, height };
    strokes.push({ kind: "link", box, to: first.linkToDestination });
  }
}

function strokesOf(items: readonly Item[]): Stroke[] {
  const [strokes, renderer]: [Stroke[], Renderer] = [[], new Renderer(undefined)];
  for (const { type, item } of items) {
    if (type === "line") addLine(strokes, item);
    else if (type === "vector") strokes.push({ kind: type, vector: item });
    else if (type === "image" || type === "svg") strokes.push({ kind: type, picture: item });
    else {
      const by = renderer.getVerticalAlignmentOffset(item);
      if (by) strokes.push(type === "beginVerticalAlignment" ? { kind: "lower", by } : { kind: "end" });
    }
  }
  return strokes;
}

/** pdfmake alters the nodes. */
export function laidOut(nodes: Content[], { size, margins: [left, top, right, bottom] }: Paper): LaidPage[] {
  const builder = new Builder(size, { left, top, right, bottom }, new SvgMeasure());
  const images = { provideImage: (source: string) => newFile().provideImage(source) };
  const pages = builder.layoutDocument({ stack: nodes }, images, {}, { font: FAMILY });
  const tables = continuationsIn(nodes);
  return pages.map(({ items }, at) => ({
    strokes: strokesOf(items),
    exhibit: exhibitContinuedOn(at + 1, nodes),
    table: tables.get(at + 1),
  }));
}
