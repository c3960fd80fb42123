/** What is on a page once it is laid out, in a form that belongs to no file. */
import type { CanvasElement } from "pdfmake/interfaces.js";
import type { Box } from "../document/charts/marks.js";
import type { Type } from "../type/style.js";

export interface Bookmark {
  readonly parentId?: string;
  readonly text: string;
  readonly expanded: boolean;
}

/** It starts at a point of its baseline. */
export interface Text extends Type {
  readonly kind: "text";
  readonly x: number;
  readonly y: number;
  text: string;
}

/** In points from the page's top left corner. */
export type Stroke =
  | Text
  /** The number of the page that has a destination. It ends where the text does. */
  | { readonly kind: "page-number"; readonly text: Text; readonly of: string }
  | { readonly kind: "link"; readonly box: Box; readonly to: string }
  | {
      readonly kind: "destination";
      readonly id: string;
      readonly x: number;
      readonly y: number;
      readonly bookmark: Bookmark | undefined;
    }
  | { readonly kind: "vector"; readonly vector: CanvasElement }
  | { readonly kind: "image" | "svg"; readonly picture: object }
  /** Lowers all that follows, up to its end. */
  | { readonly kind: "lower"; readonly by: number }
  | { readonly kind: "end" };
