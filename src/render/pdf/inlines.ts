/** Styles and measures the words of a text for pdfmake, whose own way seeks twenty styles for each word. */
import type { Style } from "pdfmake/interfaces.js";
import { ASCENT, FACES, type FaceName, face, NATURAL_LEADING } from "../type/fonts.js";
import type { MeasuredFont, StyleStack } from "./library.js";

/** As pdfmake broke it from a text, with the style of its span. */
interface Word extends Pick<Style, "bold" | "italics" | "background"> {
  readonly text: string;
  readonly lineEnd?: boolean;
  readonly noNewLine?: boolean;
}

const FONTS = FACES.map(
  (name: FaceName): MeasuredFont => ({
    name,
    ascender: ASCENT * 1000,
    widthOfString: (text, size) => face(name).width(text) * size,
  }),
);

const [LEADING_SPACE, TRAILING_SPACE] = [/^\s+/, /\s+$/];

/** Only the styles that our nodes use. */
export function inlinesOf(words: readonly Word[], { styleOverrides }: StyleStack) {
  let [fontSize, lineHeight, leadingIndent] = [12, 1, 0];
  let [bold, italics, noWrap] = [false, false, false];
  let [color, alignment]: [Style["color"], Style["alignment"]] = ["#000000", "left"];
  for (const node of styleOverrides) {
    fontSize = node.fontSize ?? fontSize;
    lineHeight = node.lineHeight ?? lineHeight;
    leadingIndent = node.leadingIndent ?? leadingIndent;
    bold = node.bold ?? bold;
    italics = node.italics ?? italics;
    noWrap = node.noWrap ?? noWrap;
    color = node.color ?? color;
    alignment = node.alignment ?? alignment;
  }
  const { linkToDestination, pageOf, row } = styleOverrides.at(-1) ?? {};
  return words.map((word, at) => {
    const { text, lineEnd, noNewLine, background } = word;
    const font = FONTS[Number(word.bold ?? bold) + 2 * Number(word.italics ?? italics)] as MeasuredFont;
    const widthOf = (part: string | undefined) => (part ? font.widthOfString(part, fontSize) : 0);
    return {
      text,
      lineEnd,
      noNewLine,
      noWrap,
      alignment,
      font,
      fontSize,
      color,
      background,
      linkToDestination,
      pageOf,
      row,
      x: 0,
      width: widthOf(text),
      height: NATURAL_LEADING * fontSize * lineHeight,
      leadingCut: widthOf(LEADING_SPACE.exec(text)?.[0]) - (at ? 0 : leadingIndent),
      trailingCut: widthOf(TRAILING_SPACE.exec(text)?.[0]),
    };
  });
}
