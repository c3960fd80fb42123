/** A document is a run of blocks: pdfmake nodes, each with its expected height and what it must be kept with. */
import type { Content, ContentCanvas, ContentText } from "pdfmake/interfaces.js";
import { lineCount, sum } from "../type/measure.js";
import { type Phrase, plainText, type Span, tidied } from "../type/phrase.js";
import { INK, type Type } from "../type/style.js";
import { styleOf } from "./style.js";

export interface Block {
  /** A new node each time, as pdfmake alters what it is given. */
  node(): Content;
  /** An estimate. It decides what is kept together and how tightly a page is set, and never places anything. */
  readonly height: number;
  /** How much of it must stand on the page where it starts. All of it by default. */
  readonly lead?: number;
  /** The height of what is printed again on each page that it runs onto. */
  readonly repeated?: number;
  /** The space above it and below it. Of two spaces that meet, the larger is left. */
  readonly above?: number;
  readonly below?: number;
  /** The next block starts on the page where this one ends. */
  readonly keep?: boolean;
  readonly startsPage?: boolean;
  /** It is the first block of a part of the document. An exhibit is named on the pages that it runs on to. */
  readonly opens?: { readonly exhibit: string | undefined };
}

/** The room that blocks are set in. */
export interface Spacing {
  readonly width: number;
  /** From 0, the usual spacing, to 1, the tightest that still reads well. Beyond 1, tables take smaller type. */
  readonly squeeze: number;
}

export const between = ({ squeeze }: Spacing, usual: number, tightest: number): number =>
  usual + (tightest - usual) * Math.min(1, squeeze);

export const spaceBetween = (upper: Block | undefined, lower: Block): number =>
  upper ? Math.max(upper.below ?? 0, lower.above ?? 0) : 0;

export const heightOf = (blocks: readonly Block[]): number =>
  sum(blocks.map((block, i) => block.height + spaceBetween(blocks[i - 1], block)));

export const spaced = (block: Block, above: number, below = above): Block => ({ ...block, above, below });

/** Several blocks as one. */
export function stacked(blocks: readonly Block[]): Block {
  // pdfmake seeks each style of each word through every node above it, so a needless level is dear.
  if (blocks.length === 1) return { node: (blocks[0] as Block).node, height: heightOf(blocks) };
  const node = () => ({
    stack: blocks.map((block, i) => {
      const marginTop = spaceBetween(blocks[i - 1], block);
      return marginTop ? { stack: [block.node()], marginTop } : block.node();
    }),
  });
  return { node, height: heightOf(blocks) };
}

const inline = ({ text, bold, italic, gap }: Span): ContentText => ({
  text,
  ...(bold && { bold }),
  ...((italic || gap) && { italics: true }),
  ...(gap && { background: INK.highlight }),
});

/** Text that is known to take one line is given to pdfmake as one word, which is much the cheapest. */
export function words(phrase: Phrase, lines: number): Pick<ContentText, "text" | "noWrap"> {
  const noWrap = lines <= 1;
  return { text: typeof phrase === "string" ? phrase : tidied(phrase).map(inline), noWrap };
}

/** A paragraph of no more lines than this is not divided between pages. */
const MOST_LINES_KEPT = 5;

export function textBlock(phrase: Phrase, type: Type, width: number, leading: number, more?: object): Block {
  const lines = lineCount(phrase, type, width);
  const step = type.size * leading;
  return {
    node: () => (plainText(phrase) ? { ...words(phrase, lines), ...styleOf(type, leading), ...more } : nothing()),
    height: lines * step,
    lead: (lines > MOST_LINES_KEPT ? 3 : lines) * step,
  };
}

export const nothing = (): ContentCanvas => ({ canvas: [] });

export const line = (length: number, lineColor: string, lineWidth: number): ContentCanvas => ({
  canvas: [{ type: "line", x1: 0, y1: 0, x2: length, y2: 0, lineColor, lineWidth }],
});

export const ruleBlock = (length: number, ink: string, weight: number): Block => ({
  node: () => line(length, ink, weight),
  height: 0,
});

/** Blocks side by side, each in its width. */
export function abreast(cells: readonly (readonly [width: number, block: Block])[], columnGap = 0): Block {
  return {
    node: () => ({ columns: cells.map(([width, block]) => ({ width, stack: [block.node()] })), columnGap }),
    height: Math.max(...cells.map(([, block]) => block.height)),
  };
}
