/** Marks as the pdfmake nodes that draw them. */
import type { CanvasElement, Content } from "pdfmake/interfaces.js";
import type { Label, Mark, Point, Shape } from "../document/charts/marks.js";
import { ASCENT } from "../type/fonts.js";
import { widthOf } from "../type/measure.js";
import type { Stroke } from "./strokes.js";
import { styleOf } from "./style.js";

const SHARE_BEFORE = { left: 0, centre: 0.5, right: 1 };

function shapeNode(shape: Shape): CanvasElement {
  const { stroke, fill, width = 0.5, dash } = shape.pen;
  const ink = { lineColor: stroke, color: fill, lineWidth: width, dash };
  if (shape.kind === "rectangle")
    return { type: "rect", x: shape.x, y: shape.y, w: shape.width, h: shape.height, ...ink };
  if (shape.kind === "circle") {
    return { type: "ellipse", x: shape.centre[0], y: shape.centre[1], r1: shape.radius, r2: shape.radius, ...ink };
  }
  const points = shape.points.map(([x, y]) => ({ x, y }));
  return { type: "polyline", points, closePath: shape.closed, lineJoin: "round", ...ink };
}

const leadOf = ({ text, style, align }: Label) => widthOf(text, style) * SHARE_BEFORE[align];

function labelNode(label: Label): Content {
  const { x, y, text, style } = label;
  return {
    text,
    ...styleOf(style),
    noWrap: true,
    relativePosition: { x: x - leadOf(label), y: y - style.size * ASCENT },
  };
}

/** Only in SVG can pdfmake turn text. */
function turnedNode(labels: readonly Label[], height: number): Content {
  const texts = labels.map((label) => {
    const { x, y, text, style } = label;
    const words = text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    const place = `translate(${x} ${y + leadOf(label)}) rotate(-90)`;
    return `<text font-size="${style.size}" fill="${style.ink}" transform="${place}">${words}</text>`;
  });
  const width = Math.max(...labels.map(({ x, style }) => x + style.size));
  return { svg: `<svg width="${width}" height="${height}">${texts.join("")}</svg>`, relativePosition: { x: 0, y: 0 } };
}

/** The shapes, and the labels over them, in a box of that height. */
export function drawing(marks: readonly Mark[], height: number): Content {
  const labels = marks.filter((mark) => mark.kind === "label").filter(({ text }) => text);
  const shapes = marks.filter((mark) => mark.kind !== "label").map(shapeNode);
  const turned = labels.filter((label) => label.turned);
  return {
    stack: [
      { canvas: shapes, relativePosition: { x: 0, y: 0 } },
      ...labels.filter((label) => !label.turned).map(labelNode),
      ...(turned.length ? [turnedNode(turned, height)] : []),
      { canvas: [], marginTop: height },
    ],
  };
}

/** An upright label or a straight rule that needs no layout, as in a margin. `left` is where the marks start. */
export function strokeOf(mark: Mark, left: number): Stroke {
  if (mark.kind === "label") {
    const { x, y, text, style } = mark;
    return { kind: "text", x: left + x - leadOf(mark), y, text, ...style };
  }
  const [[x1, y1], [x2, y2]] = (mark as Extract<Shape, { kind: "path" }>).points as [Point, Point];
  const pen = { lineColor: mark.pen.stroke, lineWidth: mark.pen.width };
  return { kind: "vector", vector: { type: "line", x1: left + x1, y1, x2: left + x2, y2, ...pen } };
}
