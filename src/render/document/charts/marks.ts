/** What a chart draws, in points from its top left corner. */
import type { Type } from "../../type/style.js";

export type Point = readonly [x: number, y: number];

export interface Pen {
  readonly stroke?: string;
  readonly fill?: string;
  /** Half a point by default. */
  readonly width?: number;
  readonly dash?: { readonly length: number; readonly space: number } | undefined;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Shape = { readonly pen: Pen } & (
  | { readonly kind: "path"; readonly points: readonly Point[]; readonly closed: boolean }
  | ({ readonly kind: "rectangle" } & Box)
  | { readonly kind: "circle"; readonly centre: Point; readonly radius: number }
);

/** One line of text that starts at a point of its baseline, is centred on it or ends there. */
export interface Label {
  readonly kind: "label";
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly style: Type;
  readonly align: "left" | "centre" | "right";
  /** Turned about that point, to be read upwards. */
  readonly turned?: boolean;
}

export type Mark = Shape | Label;

/** Labels stand over shapes, whatever their order. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export function label(words: string, x: number, y: number, style: Type, align: Label["align"] = "left"): Label {
  return { kind: "label", x, y, text: words.replaceAll("\n", " "), style, align };
}

export const path = (points: readonly Point[], pen: Pen, closed = false): Mark => ({
  kind: "path",
  points,
  closed,
  pen,
});

export const segment = (x1: number, y1: number, x2: number, y2: number, pen: Pen): Mark =>
  path(
    [
      [x1, y1],
      [x2, y2],
    ],
    pen,
  );

export const rule = (from: number, to: number, y: number, stroke: string, width = 0.5): Mark =>
  segment(from, y, to, y, { stroke, width });

export const rectangle = (box: Box, pen: Pen): Mark => ({ kind: "rectangle", ...box, pen });

export const circle = (centre: Point, radius: number, pen: Pen): Mark => ({ kind: "circle", centre, radius, pen });

function lowered(mark: Mark, by: number): Mark {
  if (mark.kind === "path") return { ...mark, points: mark.points.map(([x, y]) => [x, y + by]) };
  if (mark.kind === "circle") return { ...mark, centre: [mark.centre[0], mark.centre[1] + by] };
  return { ...mark, y: mark.y + by };
}

/** Pictures one under another. */
export function piled(pictures: readonly Picture[]): Picture {
  return pictures.reduce((upper, lower) => ({
    width: Math.max(upper.width, lower.width),
    height: upper.height + lower.height,
    marks: [...upper.marks, ...lower.marks.map((mark) => lowered(mark, upper.height))],
  }));
}
