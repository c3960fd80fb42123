/** US Letter paper, and what is kept together on it. pdfmake turns the pages. */
import type { Content } from "pdfmake/interfaces.js";
import { LETTER } from "../document/parts.js";
import { type Block, heightOf, spaceBetween } from "./blocks.js";
import { opening } from "./continuation.js";

export interface Paper {
  readonly size: { readonly width: number; readonly height: number };
  readonly margins: readonly [left: number, top: number, right: number, bottom: number];
  /** Between the margins. */
  readonly room: { readonly width: number; readonly height: number };
}

function paper(width: number, height: number, side: number): Paper {
  const [top, bottom] = [60, 48];
  return {
    size: { width, height },
    margins: [side, top, side, bottom],
    room: { width: width - 2 * side, height: height - top - bottom },
  };
}

export const PORTRAIT = paper(LETTER.short, LETTER.long, LETTER.uprightMargin);
export const LANDSCAPE = paper(LETTER.long, LETTER.short, LETTER.sidewaysMargin);

/** A block is moved whole to the next page if that leaves no more than this share of a page empty. */
const MOST_LEFT_EMPTY = 0.58;
/** In points: what an estimate of height may be out by. */
const DOUBT = 2;

/** The room that each block needs where it starts, with what it is kept with. None if the block before saw to it. */
function needsOf(blocks: readonly Block[], room: number): number[] {
  const needs: number[] = [];
  // Of the block after: what must stand on its first page, and what would rather.
  let [least, wished] = [0, 0];
  for (let i = blocks.length - 1; i >= 0; i--) {
    const [block, next] = [blocks[i] as Block, blocks[i + 1]];
    const { height, lead = height, repeated } = block;
    const above = next ? height + spaceBetween(block, next) : 0;
    if (block.keep && next && !next.startsPage && above + least <= room) {
      [least, wished] = [above + least, above + wished];
      needs[i + 1] = 0;
    } else [least, wished] = [lead, repeated !== undefined && height <= room ? height : 0];
    needs[i] = Math.min(room, Math.max(least, Math.min(wished, room * MOST_LEFT_EMPTY)));
  }
  return needs;
}

export interface Forecast {
  /** How many pages the blocks are expected to fill: 1.5 for a page and a half. */
  readonly filled: number;
  /** How often a table is divided. */
  readonly divisions: number;
  /** The share of each page that is used. */
  readonly shares: readonly number[];
}

export function forecast(blocks: readonly Block[], { room }: Paper): Forecast {
  const height = room.height - DOUBT;
  const shares: number[] = [];
  let [used, divisions] = [0, 0];
  needsOf(blocks, height).forEach((need, i) => {
    const block = blocks[i] as Block;
    used += spaceBetween(blocks[i - 1], block);
    if (i > 0 && (block.startsPage || used + need > height)) {
      shares.push(used / height);
      used = 0;
    }
    used += block.height;
    // About a row is lost at the foot of each page.
    const held = Math.max(height / 2, height - (block.repeated ?? 0) - 12);
    for (; used > height; used -= held) {
      shares.push(1);
      if (block.repeated) divisions++;
    }
  });
  return { filled: shares.length + used / height, divisions, shares: [...shares, used / height] };
}

/** pdfmake has no "keep with next". An empty, unbreakable node turns the page if it must, and then gives its room back. */
const roomFor = (need: number, marginTop: number): Content => ({
  stack: [{ canvas: [], marginTop: need }],
  unbreakable: true,
  margin: [0, marginTop, 0, -need],
});

export function contentOf(blocks: readonly Block[], { room }: Paper): Content[] {
  const needs = needsOf(blocks, room.height - DOUBT);
  const onePage = heightOf(blocks) < room.height * 0.9;
  return blocks.flatMap((block, i): Content[] => {
    const node = block.opens ? opening(block.node(), block.opens) : block.node();
    if (i === 0) return [node];
    if (block.startsPage) return [{ canvas: [], pageBreak: "before" }, node];
    const [space, need] = [spaceBetween(blocks[i - 1], block), needs[i] as number];
    return [need && !onePage ? roomFor(need, space) : { canvas: [], marginTop: space }, node];
  });
}
