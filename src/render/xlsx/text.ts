/** Text in a workbook: how it is escaped, and how much room it takes in 10-point Arial. */

const NOT_AS_ITSELF = /_(?=x[0-9a-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const SUSPECT = /_x|[^ -~]/;

/** Excel writes a character that XML cannot hold as `_x0001_`, and so must escape text that looks like that. */
export function excelText(text: string): string {
  if (!SUSPECT.test(text)) return text;
  return text.replace(NOT_AS_ITSELF, (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function xmlText(text: string): string {
  return text.replace(/[&<>"]/g, (char) => ENTITIES[char] as string);
}

/** For a chart or a page header, which is one line of text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ");
}

/** A column's width is counted in digits. Each is about this many points. */
export const POINTS_PER_DIGIT = 5.6;

const WIDTHS: [characters: string, digits: number][] = [
  ["ijl'’|", 0.42],
  [" ftI.,:;!/\\[]", 0.5],
  ["r()-·", 0.6],
  ["ckszvxyJ", 0.9],
  ["ABEFKPSTVXYZ&+=<>×−≤≥", 1.2],
  ["CDGHNOQRUw", 1.35],
  ["mM%", 1.55],
  ["W@—…", 1.8],
];
const WIDTH_OF = new Map(WIDTHS.flatMap(([characters, digits]) => [...characters].map((char) => [char, digits])));
const FIRST_WIDE_CHARACTER = "\u2e80";
/** Excel's screen fonts run wider than their printed metrics. */
const SLACK = 1.08;

/** In digits. `scale` is the size of the type, with a tenth more for bold. */
export function textWidth(text: string, scale = 1): number {
  let width = 0;
  for (const char of text) width += WIDTH_OF.get(char) ?? (char >= FIRST_WIDE_CHARACTER ? 2 : 1);
  return width * scale * SLACK;
}

/** With line breaks of its own. A spreadsheet would fill the width, and run one heading into the next. */
export function broken(text: string, width: number, scale = 1): string {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && textWidth(longer, scale) <= width - 1) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.join("\n");
}

/** How many lines the text wraps to. */
export function lineCount(text: string, width: number, scale = 1): number {
  const room = Math.max(1, width - 1);
  if (!/[\r\n ]/.test(text) && textWidth(text, scale) <= room) return 1;
  let lines = 0;
  for (const paragraph of text.split(/\r\n|[\r\n]/)) {
    let used = 0;
    lines++;
    for (const word of paragraph.split(" ")) {
      const needed = textWidth(word, scale);
      if (used > 0 && used + needed > room) [lines, used] = [lines + 1, 0];
      const overflow = Math.max(0, Math.ceil(needed / room) - 1);
      lines += overflow;
      used += needed - overflow * room + textWidth(" ", scale);
    }
  }
  return lines;
}
