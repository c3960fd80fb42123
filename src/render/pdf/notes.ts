/** The notes under a table. Short notes stand in columns, to leave the page to the figures. */
import { bound } from "../document/tables.js";
import { greatest, lineCount, sum, widthOf } from "../type/measure.js";
import { NOTE, type } from "../type/style.js";
import { abreast, type Block, between, heightOf, type Spacing, spaced, stacked, textBlock } from "./blocks.js";

const SMALLEST = 7.5;
const COLUMN_GAP = 16;
const NARROWEST_COLUMN = 150;
/** Notes in columns cannot be divided between pages, so a long run of them is set in one. */
const TALLEST_COLUMNS = 170;
/** More columns are worth having only if they save this share of the height. */
const LEAST_SAVED = 0.2;

/** As even in height as they can be, in order. */
function dealt(notes: readonly Block[], count: number): Block[] {
  const columns: Block[][] = [[]];
  const share = sum(notes.map(({ height }) => height)) / count;
  let done = 0;
  for (const note of notes) {
    if (done + note.height / 2 > share * columns.length + 1 && columns.length < count) columns.push([]);
    columns.at(-1)?.push(note);
    done += note.height;
  }
  return columns.map(stacked);
}

export function noteBlocks(notes: readonly string[], measure: Spacing, tableSize: number): Block[] {
  const style = type(Math.min(NOTE.size, Math.max(SMALLEST, tableSize)));
  const parted = notes
    .map(bound)
    .map((note) => /^(\([^) ]{1,5}\)|Line \S{1,4}(?= =)):? (.*)$/s.exec(note) ?? [note, "", note]);
  const widthOfNumber = (number: string) => widthOf(`${number} `, style);
  const hangOf = (lines: boolean) =>
    greatest(parted.map(([, number = ""]) => (number.startsWith("Line") === lines ? widthOfNumber(number) : 0)));
  const [lineHang, columnHang] = [hangOf(true), hangOf(false)];
  const leading = between(measure, 1.3, 1.18);
  const set = (width: number) =>
    parted.map(([, number = "", text = ""]) => {
      if (!number) return textBlock(text, style, width, leading);
      const hang = number.startsWith("Line") ? lineHang : columnHang;
      const leadingIndent = hang - widthOfNumber(number);
      const whole = `${number} ${text}`;
      if (lineCount(whole, style, width - leadingIndent) === 1) {
        return textBlock(whole, style, width, leading, { leadingIndent });
      }
      return abreast([
        [hang, textBlock(number, style, hang, leading, { leadingIndent })],
        [width - hang, textBlock(text, style, width - hang, leading)],
      ]);
    });
  let best = set(measure.width);
  const most = Math.min(notes.length / 2, (measure.width + COLUMN_GAP) / (NARROWEST_COLUMN + COLUMN_GAP));
  for (let count = 2; count <= most; count++) {
    const width = (measure.width + COLUMN_GAP) / count - COLUMN_GAP;
    const columns = abreast(
      dealt(set(width), count).map((column) => [width, column]),
      COLUMN_GAP,
    );
    if (columns.height <= Math.min(TALLEST_COLUMNS, heightOf(best) * (1 - LEAST_SAVED))) best = [columns];
  }
  return best.map((block, i) => spaced(block, i ? 0 : 5, 0));
}
