/** A document's bookmarks, and the table of contents that links to them. */
import { contentsOf, nameOf, type Target, targetsIn, titleOf } from "../document/contents.js";
import type { Element } from "../document/elements.js";
import { INK, type } from "../type/style.js";
import { abreast, type Block, between, ruleBlock, type Spacing, spaced, stacked, textBlock } from "./blocks.js";

/** The properties that make a pdfmake node a bookmark. */
interface Bookmark {
  readonly id: string;
  readonly outline: true;
  readonly outlineText: string;
  readonly outlineExpanded: true;
  readonly outlineParentId: string | undefined;
}

export interface Outline {
  readonly bookmarks: ReadonlyMap<Target, Bookmark>;
  readonly contents: readonly Target[];
}

export function outlineOf(body: readonly Element[]): Outline {
  const bookmarks = new Map<Target, Bookmark>();
  const open: { level: number; id: string }[] = [];
  const mark = (elements: readonly Element[], depth: number) => {
    for (const target of targetsIn(elements)) {
      const level = depth + (target.kind === "heading" ? target.level : 1);
      while ((open.at(-1)?.level ?? 0) >= level) open.pop();
      const [id, outlineText] = [
        `part-${bookmarks.size + 1}`,
        target.kind === "exhibit" ? nameOf(target) : titleOf(target),
      ];
      bookmarks.set(target, {
        id,
        outline: true,
        outlineText,
        outlineExpanded: true,
        outlineParentId: open.at(-1)?.id,
      });
      open.push({ level, id });
      if (target.kind === "exhibit") mark(target.body, level);
    }
  };
  mark(body, 0);
  return { bookmarks, contents: contentsOf(body) };
}

const LABEL_WIDTH = 62;
const PAGE_WIDTH = 34;

export function contentsBlocks({ bookmarks, contents }: Outline, measure: Spacing): Block[] {
  const left = contents.some(({ kind }) => kind === "exhibit") ? LABEL_WIDTH : 0;
  const width = measure.width - left - PAGE_WIDTH;
  const air = between(measure, 2.5, 0.8);
  return contents.map((target, i) => {
    const id = bookmarks.get(target)?.id;
    const label = target.kind === "exhibit" ? target.label : "";
    const entry = abreast([
      [left, textBlock(label, type(9.5, "bold", INK.accent), left, 1.2, { linkToDestination: id })],
      [width, textBlock(titleOf(target), type(9.5), width, 1.2, { linkToDestination: id })],
      [
        PAGE_WIDTH,
        textBlock("0", type(9.5), PAGE_WIDTH, 1.2, { pageOf: id, linkToDestination: id, alignment: "right" }),
      ],
    ]);
    const ruled = stacked([entry, spaced(ruleBlock(measure.width, INK.hairline, 0.35), air)]);
    return spaced(ruled, i ? air : 6, i === contents.length - 1 ? 10 : 0);
  });
}
