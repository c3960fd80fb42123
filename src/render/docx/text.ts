/** Word's units, and words as its runs. */
import { ImportedXmlComponent, type IRunOptions, TextRun, type XmlComponent } from "docx";
import { type Phrase, tidied } from "../type/phrase.js";

/** Lengths are given in points, and Word takes whole twentieths of one. */
export const twips = (points: number): number => Math.round(points * 20);
export const halfPoints = (size: number): number => Math.round(size * 2);
export const colour = (ink: string): string => ink.slice(1).toUpperCase();

/** Without the characters that XML cannot hold. */
export const writable = (text: string): string =>
  text.replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "");

export function runs(phrase: Phrase, more: IRunOptions = {}): TextRun[] {
  return tidied(typeof phrase === "string" ? [{ text: phrase }] : phrase).flatMap(({ text, bold, italic, gap }) => {
    const look = { ...more, ...(bold && { bold }), ...(italic && { italics: true }), ...(gap && { style: "Gap" }) };
    return writable(text)
      .split("\n")
      .map((line, i) => new TextRun({ ...look, text: line, ...(i > 0 && { break: 1 }) }));
  });
}

/** An element that the library has no class for. */
export function xml(
  name: string,
  attributes: Record<string, string | number> = {},
  ...children: (XmlComponent | string)[]
): XmlComponent {
  const element = new ImportedXmlComponent(name, attributes);
  for (const child of children) element.push(child);
  return element;
}
