/** A picture's marks as SVG. */
import type { Label, Pen, Picture, Shape } from "../document/charts/marks.js";
import { attribute, type Content, html, type Markup } from "./markup.js";

const ANCHORS = { left: undefined, centre: "middle", right: "end" } as const;

const short = (length: number): number => Math.round(length * 100) / 100;

const penOf = ({ stroke, fill, width = 0.5, dash }: Pen): Content => [
  attribute("fill", fill ?? "none"),
  attribute("stroke", stroke),
  attribute("stroke-width", stroke && width),
  attribute("stroke-dasharray", dash && `${dash.length} ${dash.space}`),
];

function shapeOf(shape: Shape): Markup {
  const pen = penOf(shape.pen);
  if (shape.kind === "circle") {
    const [x, y] = shape.centre;
    return html`<circle cx="${short(x)}" cy="${short(y)}" r="${short(shape.radius)}"${pen}/>`;
  }
  if (shape.kind === "rectangle") {
    const { x, y, width, height } = shape;
    return html`<path d="M${short(x)} ${short(y)}h${short(width)}v${short(height)}h${short(-width)}z"${pen}/>`;
  }
  const points = shape.points.map((point) => point.map(short).join(" ")).join("L");
  return html`<path d="M${points}${shape.closed && "z"}"${pen}/>`;
}

function labelOf({ x, y, text, style, align, turned }: Label): Markup {
  const attributes = [
    attribute("font-weight", style.face.startsWith("bold") && 600),
    attribute("text-anchor", ANCHORS[align]),
    attribute("transform", turned && `rotate(-90 ${short(x)} ${short(y)})`),
  ];
  return html`<text x="${short(x)}" y="${short(y)}" font-size="${style.size}" fill="${style.ink}"${attributes}>${text}</text>`;
}

export function svgOf({ width, height, marks }: Picture, title: string): Markup {
  const shapes = marks.filter((mark) => mark.kind !== "label").map(shapeOf);
  const labels = marks.filter((mark) => mark.kind === "label").map(labelOf);
  return html`<svg viewBox="0 0 ${short(width)} ${short(height)}" role="img" aria-label="${title}">${shapes}${labels}</svg>`;
}
