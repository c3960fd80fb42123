/** A type as pdfmake takes it. */
import type { Style } from "pdfmake/interfaces.js";
import { NATURAL_LEADING } from "../type/fonts.js";
import type { Type } from "../type/style.js";

/** `leading` is the height of a line, in ems. */
export const styleOf = ({ size, face, ink }: Type, leading = NATURAL_LEADING): Style => ({
  fontSize: size,
  bold: face.startsWith("bold"),
  italics: face.endsWith("italics"),
  color: ink,
  lineHeight: leading / NATURAL_LEADING,
});
