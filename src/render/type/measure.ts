/** How much room text needs. These measures choose widths and sizes; the writer of each format breaks the lines. */

import { face, settable } from "./fonts.js";
import { type Phrase, plainText } from "./phrase.js";
import type { Type } from "./style.js";

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const greatest = (values: readonly number[], least = 0): number =>
  values.reduce((a, b) => Math.max(a, b), least);

/** Allows for binary rounding, where a column is exactly as wide as its text. */
export const SLACK = 0.01;

export const widthOf = (text: string, { size, face: name }: Type): number => face(name).width(settable(text)) * size;

/** The width of each word, with the spaces after it, for each line that the phrase is typed in. */
function wordWidths(phrase: Phrase, base: Type): number[][] {
  const lines: number[][] = [[]];
  let joined = false;
  for (const { text, bold } of typeof phrase === "string" ? [{ text: phrase, bold: false }] : phrase) {
    const style: Type = bold ? { ...base, face: "bold" } : base;
    for (const word of text.match(/\n|[^ \n]+ *| +/g) ?? []) {
      const line = lines.at(-1) as number[];
      if (word === "\n") lines.push([]);
      else line.push((joined ? (line.pop() ?? 0) : 0) + widthOf(word, style));
      joined = !/[ \n]$/.test(word);
    }
  }
  return lines;
}

export function naturalWidth(phrase: Phrase, base: Type): number {
  if (typeof phrase === "string" && !phrase.includes("\n")) return widthOf(phrase, base);
  return greatest(wordWidths(phrase, base).map(sum));
}

export const longestWord = (phrase: Phrase, base: Type): number => greatest(wordWidths(phrase, base).flat());

/** Counts breaks at spaces only. A writer may also break after a hyphen, and so may take fewer lines. */
export function lineCount(phrase: Phrase, base: Type, width: number): number {
  if (plainText(phrase) === "") return 0;
  if (typeof phrase === "string" && !phrase.includes("\n") && widthOf(phrase, base) <= width + SLACK) return 1;
  const space = widthOf(" ", base);
  let count = 0;
  for (const words of wordWidths(phrase, base)) {
    let used = 0;
    words.forEach((word, i) => {
      if (used > 0 && used + word - (i < words.length - 1 ? space : 0) > width + SLACK) [count, used] = [count + 1, 0];
      const overrun = Math.max(0, Math.ceil((word - SLACK) / width) - 1);
      [count, used] = [count + overrun, used + word - overrun * width];
    });
    count++;
  }
  return count;
}

/** The lines of plain text in that width, broken at spaces. */
export function wrapped(text: string, base: Type, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \n]+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(longer, base) <= width + SLACK) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines;
}

/** The least width, near enough, at which the text takes no more than so many lines. */
export function widthForLines(phrase: Phrase, base: Type, most: number): number {
  const whole = naturalWidth(phrase, base);
  let width = Math.max(longestWord(phrase, base), whole / most);
  while (width < whole && lineCount(phrase, base, width) > most) width *= 1.06;
  return Math.min(width, whole);
}

/** The text on one line, cut short with an ellipsis if it must be: after a word, unless that loses half of it. */
export function shortened(text: string, base: Type, width: number): string {
  const flat = text.replace(/\s+/g, " ");
  if (widthOf(flat, base) <= width + SLACK) return flat;
  let [kept, used] = ["", widthOf("…", base)];
  for (const character of flat) {
    used += widthOf(character, base);
    if (used > width) break;
    kept += character;
  }
  const space = kept.lastIndexOf(" ");
  return `${space > kept.length / 2 ? kept.slice(0, space) : kept}…`;
}
