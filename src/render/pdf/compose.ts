/** Composes a document's sections: which way each exhibit turns, where it starts, and how tightly it is set. */
import type { Book } from "../../sheet/book.js";
import type { Manuscript } from "../document/assembly.js";
import { nameOf } from "../document/contents.js";
import { type Heading, plainText } from "../document/elements.js";
import { LOGO } from "../document/logo.js";
import { partsOf } from "../document/parts.js";
import { lineCount, widthForLines } from "../type/measure.js";
import { INK, type } from "../type/style.js";
import { abreast, type Block, between, heightOf, ruleBlock, spaced, stacked, textBlock } from "./blocks.js";
import { flow, type Setting } from "./flow.js";
import { outlineOf } from "./outline.js";
import { forecast, LANDSCAPE, type Paper, PORTRAIT } from "./pages.js";

/** A run of pages that starts on a new one. */
export interface PageRun {
  readonly paper: Paper;
  readonly blocks: readonly Block[];
}

/** Each tighter setting, with what it costs the reader, in pages for each page so set. */
const SQUEEZES = [
  { squeeze: 0.5, price: 0.1 },
  { squeeze: 1, price: 0.3 },
  { squeeze: 1.5, price: 0.7 },
  { squeeze: 2, price: 0.9 },
];
const PRICE_OF_DIVISION = 0.8;
/** Setting tighter is tried only where a saving of this share of the height would help. */
const MOST_SAVED = 0.35;
const MOST_PAGES_SQUEEZED = 12;
/** Two sections share a page only with room to spare, as their heights are estimates. */
const FULLEST_SHARED = 0.98;
/** A page with less than this share used is nearly empty, and has a price in pages. */
const [NEARLY_EMPTY, PRICE_OF_EMPTINESS] = [0.44, 1];
/** An exhibit that is longer than the room left would rather start a page. */
const PRICE_OF_RUNNING_ON = 0.5;

function letterheadBlocks({ letterhead }: Manuscript, logo: Block | undefined, setting: Setting): Block[] {
  const gap = 18;
  const width = setting.width - (logo ? LOGO.width + gap : 0);
  const text = stacked(flow(letterhead, { ...setting, width, size: 9, squeeze: 1 }));
  if (text.height === 0 && !logo) return [];
  const top = abreast([[width, text], ...(logo ? [[LOGO.width, logo] as const] : [])], gap);
  return [spaced(stacked([top, spaced(ruleBlock(setting.width, INK.accent, 1.4), 5)]), 0, 14)];
}

/** A title of several lines is narrowed until they are about even. */
function titleBlock(title: Heading, setting: Setting, cover: boolean): Block {
  const size = cover ? between(setting, 25, 20) : between(setting, 19, 16);
  const style = type(plainText(title.spans).length > 110 ? size * 0.7 : size, "bold", INK.accent);
  const lines = lineCount(title.spans, style, setting.width);
  const width = Math.min(setting.width, widthForLines(title.spans, style, lines) + size);
  const more = { ...setting.outline.bookmarks.get(title), marginRight: setting.width - width };
  const text = textBlock(title.spans, style, width, 1.2, more);
  return { ...spaced(text, between(setting, cover ? 44 : 16, 10), 5), keep: true };
}

function costOf(blocks: readonly Block[], paper: Paper): number {
  const { divisions, shares } = forecast(blocks, paper);
  const nearlyEmpty = shares.filter((share) => share < NEARLY_EMPTY).length;
  return shares.length + divisions * PRICE_OF_DIVISION + nearlyEmpty * PRICE_OF_EMPTINESS;
}

/** The loosest setting that takes the fewest pages and divides the fewest tables. Nothing can fill a last page. */
function bestSetting(set: (squeeze: number) => Block[], paper: Paper, endsDocument: boolean): Block[] {
  const priced = (blocks: Block[], price: number) => {
    const { filled, divisions, shares } = forecast(blocks, paper);
    const stranded = endsDocument && shares.length > 1 && (shares.at(-1) as number) < NEARLY_EMPTY;
    return {
      blocks,
      cost: Math.ceil(filled) + divisions * PRICE_OF_DIVISION + (stranded ? PRICE_OF_EMPTINESS : 0) + price,
    };
  };
  let best = priced(set(0), 0);
  const fewest = Math.ceil((heightOf(best.blocks) / paper.room.height) * (1 - MOST_SAVED));
  for (const { squeeze, price } of SQUEEZES) {
    if (fewest > MOST_PAGES_SQUEEZED || fewest * (1 + price) >= best.cost) break;
    const tighter = priced(set(squeeze), fewest * price);
    if (tighter.cost < best.cost) best = tighter;
  }
  return best.blocks;
}

/** A run of pages, and how to set it on other paper. */
interface Settled extends PageRun {
  on(paper: Paper, squeeze: number): Block[];
}

/**
 * The two as one run, if the second fits whole on the first's page, or if that saves a nearly empty page. To that end
 * a run of one page may be set tighter, or turned sideways like its neighbour.
 */
function joined(upper: Settled, lower: Settled): Settled | undefined {
  const paper = upper.paper === lower.paper ? upper.paper : LANDSCAPE;
  const on = (other: Paper, squeeze: number) => [...upper.on(other, squeeze), ...lower.on(other, squeeze)];
  const asSet = upper.paper === lower.paper ? [...upper.blocks, ...lower.blocks] : undefined;
  if (asSet && forecast(asSet, paper).filled <= FULLEST_SHARED) return { paper, blocks: asSet, on };

  const [above, below] = [forecast(upper.blocks, upper.paper).shares, forecast(lower.blocks, lower.paper).shares];
  if (Math.min(above.at(-1) as number, below.at(-1) as number) >= NEARLY_EMPTY) return undefined;
  const turnsLongRun = (upper.paper !== paper && above.length > 1) || (lower.paper !== paper && below.length > 1);
  const mayReset = !turnsLongRun && below.length <= MOST_PAGES_SQUEEZED;
  const tried = (mayReset ? [{ squeeze: 0, price: 0 }, ...SQUEEZES.slice(0, 2)] : []).map(({ squeeze, price }) => {
    const blocks = [...(above.length > 1 ? upper.blocks : upper.on(paper, squeeze)), ...lower.on(paper, squeeze)];
    return { blocks, price };
  });
  const [best] = [...(asSet ? [{ blocks: asSet, price: 0 }] : []), ...tried]
    .map(({ blocks, price }) => ({ blocks, cost: costOf(blocks, paper) + price + PRICE_OF_RUNNING_ON }))
    .sort((a, b) => a.cost - b.cost);
  const apart = costOf(upper.blocks, upper.paper) + costOf(lower.blocks, lower.paper);
  return best && best.cost < apart ? { paper, blocks: best.blocks, on } : undefined;
}

export function compose(manuscript: Manuscript, logo: Block | undefined, book: Book): PageRun[] {
  const { body, cover } = manuscript;
  const outline = outlineOf(body);
  const parts = partsOf(manuscript);
  const runs: Settled[] = [];
  for (const [n, { elements, sideways }] of parts.entries()) {
    const [first, ...rest] = elements;
    const exhibit = elements.find((element) => element.kind === "exhibit");
    const opens = { exhibit: exhibit && nameOf(exhibit) };
    const on = ({ room }: Paper, squeeze: number): Block[] => {
      const setting = { width: room.width, squeeze, size: 10 - Math.min(1, squeeze) / 2, outline, book };
      const titled = n === 0 && first?.kind === "heading";
      const title = titled ? [titleBlock(first, setting, cover)] : [];
      const text = flow(titled ? rest : elements, setting).map((block, i) => (i ? block : { ...block, opens }));
      return [...(n === 0 ? letterheadBlocks(manuscript, logo, setting) : []), ...title, ...text];
    };
    const paper = sideways ? LANDSCAPE : PORTRAIT;
    const run = { paper, blocks: bestSetting((squeeze) => on(paper, squeeze), paper, n === parts.length - 1), on };
    if (run.blocks.length === 0 && n > 0) continue;
    const last = runs.at(-1);
    const staysApart = !last || (n === 1 && (cover || last.paper !== paper)) || first?.kind === "page-break";
    const both = staysApart ? undefined : joined(last, run);
    if (both) runs.splice(-1, 1, both);
    else runs.push(run);
  }
  return runs;
}
