/**
 * A table's row in which no cell wraps. Its columns are already measured, so pdfmake gets it as one line of text and
 * settles only how far down the page it stands. That is several times as quick as a node for each cell.
 */
import type { Content } from "pdfmake/interfaces.js";
import type { Type } from "../type/style.js";
import type { Stroke } from "./strokes.js";

/** From the start of the line, and from its top. */
export interface PlainRow {
  readonly texts: readonly { readonly text: string; readonly x: number; readonly style: Type }[];
  readonly rule:
    | { readonly x: number; readonly y: number; readonly length: number; readonly ink: string; readonly weight: number }
    | undefined;
}

export const plainRow = (row: PlainRow): Content & object => ({ text: "-", noWrap: true, row }) as Content & object;

export function rowStrokes({ texts, rule }: PlainRow, x: number, top: number, baseline: number): Stroke[] {
  const strokes = texts.map(
    ({ text, x: left, style: { size, face, ink } }): Stroke => ({
      kind: "text",
      x: x + left,
      y: baseline,
      text,
      size,
      face,
      ink,
    }),
  );
  if (!rule) return strokes;
  const [x1, y1] = [x + rule.x, top + rule.y];
  const vector = {
    type: "line",
    x1,
    y1,
    x2: x1 + rule.length,
    y2: y1,
    lineColor: rule.ink,
    lineWidth: rule.weight,
  } as const;
  return [{ kind: "vector", vector }, ...strokes];
}
