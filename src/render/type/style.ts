/** The inks and the type of every document. */
import type { FaceName } from "./fonts.js";

export const INK = {
  text: "#1c232b",
  quiet: "#4b5663",
  accent: "#173a5e",
  rule: "#8d98a5",
  hairline: "#dde2e8",
  tint: "#f1f4f8",
  alarm: "#9c1c1c",
  caution: "#8a5a00",
  highlight: "#fff1b8",
  paper: "#ffffff",
} as const;

export interface Type {
  readonly size: number;
  readonly face: FaceName;
  readonly ink: string;
}

export const type = (size: number, name: FaceName = "normal", ink: string = INK.text): Type => ({
  size,
  face: name,
  ink,
});

export const CAPTION = type(9.5, "bold", INK.accent);
export const NOTE = type(8);
