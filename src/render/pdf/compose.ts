/** Composes a document's sections: which way each exhibit turns, where it starts, and how tightly it is set. */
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
  /** The exhibit that its later pages continue. */
  readonly name: string | undefined;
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

/** The loosest setting that takes the fewest pages and divides the fewest tables. */
function bestSetting(set: (squeeze: number) => Block[], paper: Paper): Block[] {
  const priced = (blocks: Block[], price: number) => {
    const { filled, divisions } = forecast(blocks, paper);
    return { blocks, cost: Math.ceil(filled) + divisions * PRICE_OF_DIVISION + price };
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

/** A part follows on the page before it only if the two fit there whole, and otherwise starts a page. */
export function compose(manuscript: Manuscript, logo: Block | undefined): PageRun[] {
  const { body, cover } = manuscript;
  const outline = outlineOf(body);
  const sections: PageRun[] = [];
  for (const [n, { elements: part, sideways }] of partsOf(manuscript).entries()) {
    const [first, ...rest] = part;
    const exhibit = part.find((element) => element.kind === "exhibit");
    const paper = sideways ? LANDSCAPE : PORTRAIT;
    const set = (squeeze: number): Block[] => {
      const setting = { width: paper.room.width, squeeze, size: 10 - Math.min(1, squeeze) / 2, outline };
      if (n > 0) return flow(part, setting);
      const titled = first?.kind === "heading";
      const title = titled ? [titleBlock(first, setting, cover)] : [];
      return [...letterheadBlocks(manuscript, logo, setting), ...title, ...flow(titled ? rest : part, setting)];
    };
    const [blocks, last] = [bestSetting(set, paper), sections.at(-1)];
    const shared = last?.paper === paper && !(cover && n === 1) ? [...last.blocks, ...blocks] : [];
    const shares = shared.length > 0 && forecast(shared, paper).filled <= FULLEST_SHARED;
    const name = exhibit && nameOf(exhibit);
    if (shares) sections.splice(-1, 1, { paper, blocks: shared, name });
    else if (blocks.length || n === 0) sections.push({ paper, blocks, name });
  }
  return sections;
}
