/** A picture as a group of Word's own shapes, so that it stays sharp and its words can be searched and edited. */
import { Paragraph, type ParagraphChild, type XmlComponent } from "docx";
import type { Box, Label, Pen, Picture, Point, Shape } from "../document/charts/marks.js";
import { widthOf } from "../type/measure.js";
import { colour, halfPoints, runs, twips, writable, xml } from "./text.js";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/main";
const GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
/** Arial's ascent and line, in ems. */
const [ASCENT, LINE] = [0.92, 1.25];
const ALIGNMENTS = { left: [0, "left"], centre: [0.5, "center"], right: [1, "right"] } as const;

const emu = (points: number) => Math.round(points * 12_700);
const extent = ({ width, height }: Pick<Box, "width" | "height">) => ({ cx: emu(width), cy: emu(height) });
const paint = (ink: string | undefined) =>
  ink ? xml("a:solidFill", {}, xml("a:srgbClr", { val: colour(ink) })) : xml("a:noFill");
const preset = (prst: string) => xml("a:prstGeom", { prst }, xml("a:avLst"));

function outline({ stroke, width = 0.5, dash }: Pen): XmlComponent {
  const share = (length: number) => Math.round((length / width) * 100_000);
  const dashes = dash ? [xml("a:custDash", {}, xml("a:ds", { d: share(dash.length), sp: share(dash.space) }))] : [];
  return xml("a:ln", { w: emu(width), cap: "flat" }, paint(stroke), ...dashes, xml("a:round"));
}

function properties(box: Box, geometry: XmlComponent, pen: Pen): XmlComponent {
  const place = xml("a:xfrm", {}, xml("a:off", { x: emu(box.x), y: emu(box.y) }), xml("a:ext", extent(box)));
  return xml("wps:spPr", {}, place, geometry, paint(pen.fill), outline(pen));
}

function pathProperties(points: readonly Point[], closed: boolean, pen: Pen): XmlComponent {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  // A path is scaled to its box, which so cannot be flat.
  const box = { x, y, width: Math.max(0.05, Math.max(...xs) - x), height: Math.max(0.05, Math.max(...ys) - y) };
  const steps = points.map(([px, py], i) =>
    xml(i ? "a:lnTo" : "a:moveTo", {}, xml("a:pt", { x: emu(px - x), y: emu(py - y) })),
  );
  const path = xml("a:path", { w: emu(box.width), h: emu(box.height) }, ...steps, ...(closed ? [xml("a:close")] : []));
  return properties(box, xml("a:custGeom", {}, xml("a:avLst"), xml("a:pathLst", {}, path)), pen);
}

function shapeParts(shape: Shape): XmlComponent[] {
  const drawn = (how: XmlComponent) => [xml("wps:cNvSpPr"), how, xml("wps:bodyPr")];
  if (shape.kind === "path") return drawn(pathProperties(shape.points, shape.closed, shape.pen));
  if (shape.kind === "rectangle") return drawn(properties(shape, preset("rect"), shape.pen));
  const { centre, radius } = shape;
  const box = { x: centre[0] - radius, y: centre[1] - radius, width: 2 * radius, height: 2 * radius };
  return drawn(properties(box, preset("ellipse"), shape.pen));
}

/** Its box has room to spare, as Word's face is not the one that was measured. */
function labelBox({ x, y, text, style, align }: Label): Box {
  const [length, depth] = [widthOf(text, style) * 1.12 + 3, style.size * LINE];
  const before = length * ALIGNMENTS[align][0];
  return { x: x - before, y: y - style.size * ASCENT, width: length, height: depth };
}

function labelParts(label: Label): XmlComponent[] {
  const { text, style, align } = label;
  const look = { size: halfPoints(style.size), color: colour(style.ink), bold: style.face === "bold" };
  const words = new Paragraph({ style: "ChartText", alignment: ALIGNMENTS[align][1], children: runs(text, look) });
  const insets = { lIns: 0, tIns: 0, rIns: 0, bIns: 0 };
  return [
    xml("wps:cNvSpPr", { txBox: 1 }),
    properties(labelBox(label), preset("rect"), {}),
    xml("wps:txbx", {}, xml("w:txbxContent", {}, words)),
    xml("wps:bodyPr", { vert: "horz", wrap: "square", ...insets, anchor: "t" }, xml("a:noAutofit")),
  ];
}

/** `nextId` gives numbers that no other drawing of the document has. */
export function drawingParagraph(
  picture: Picture,
  description: string,
  keepNext: boolean,
  nextId: () => number,
): Paragraph {
  const labels = picture.marks.filter((mark) => mark.kind === "label").filter(({ text }) => text);
  // A group is as large as its shapes, so an unseen frame holds them all.
  const boxes = [{ x: 0, y: 0, ...picture }, ...labels.map(labelBox)];
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const frame = { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
  const shapes: Shape[] = [
    { kind: "rectangle", ...frame, pen: {} },
    ...picture.marks.filter((mark) => mark.kind !== "label"),
  ];
  const members = [...shapes.map(shapeParts), ...labels.map(labelParts)].map((parts) => {
    const id = nextId();
    return xml("wps:wsp", {}, xml("wps:cNvPr", { id, name: `Mark ${id}` }), ...parts);
  });
  const place = xml(
    "a:xfrm",
    {},
    xml("a:off", { x: 0, y: 0 }),
    xml("a:ext", extent(frame)),
    xml("a:chOff", { x: emu(x), y: emu(y) }),
    xml("a:chExt", extent(frame)),
  );
  const group = xml("wpg:wgp", {}, xml("wpg:cNvGrpSpPr"), xml("wpg:grpSpPr", {}, place), ...members);
  const id = nextId();
  // LibreOffice loses the words of a group that is set in the line, so it is anchored to a line of its own height.
  const flags = { simplePos: 0, relativeHeight: id, behindDoc: 0, locked: 1, layoutInCell: 1, allowOverlap: 1 };
  const anchor = xml(
    "wp:anchor",
    { distT: 0, distB: 0, distL: 0, distR: 0, ...flags },
    xml("wp:simplePos", { x: 0, y: 0 }),
    xml("wp:positionH", { relativeFrom: "column" }, xml("wp:posOffset", {}, String(emu(x)))),
    xml("wp:positionV", { relativeFrom: "paragraph" }, xml("wp:posOffset", {}, "0")),
    xml("wp:extent", extent(frame)),
    xml("wp:wrapNone"),
    xml("wp:docPr", { id, name: `Chart ${id}`, descr: writable(description) }),
    xml("a:graphic", { "xmlns:a": DRAWING }, xml("a:graphicData", { uri: GROUP }, group)),
  );
  const choice = xml("mc:Choice", { Requires: "wpg" }, xml("w:drawing", {}, anchor));
  return new Paragraph({
    style: "Chart",
    keepNext,
    spacing: { line: twips(frame.height), lineRule: "atLeast" },
    children: [xml("w:r", {}, xml("mc:AlternateContent", {}, choice)) as ParagraphChild],
  });
}
