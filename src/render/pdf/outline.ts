/** A document's bookmarks, and the table of contents that links to them. */
import { type Element, type Heading, type PlacedExhibit, plainText } from "../document/elements.js";
import { INK, type } from "../type/style.js";
import { abreast, type Block, between, ruleBlock, type Spacing, spaced, stacked, textBlock } from "./blocks.js";

type Target = Heading | PlacedExhibit;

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
  /** The exhibits and the highest headings that follow `{{contents}}`. */
  readonly contents: readonly Target[];
}

const titleOf = (target: Target) => (target.kind === "exhibit" ? target.title : plainText(target.spans).trim());
export const nameOf = ({ label, title }: PlacedExhibit): string => `${label}. ${title}`;

const targetsIn = (elements: readonly Element[]) =>
  elements.filter((each) => each.kind === "heading" || each.kind === "exhibit").filter(titleOf);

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
  const entries = targetsIn(body.slice(body.findIndex(({ kind }) => kind === "contents") + 1));
  const top = Math.min(...entries.map((entry) => (entry.kind === "heading" ? entry.level : 1)));
  return { bookmarks, contents: entries.filter((entry) => entry.kind === "exhibit" || entry.level === top) };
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
      [PAGE_WIDTH, textBlock("0", type(9.5), PAGE_WIDTH, 1.2, { pageReference: id, alignment: "right" })],
    ]);
    const ruled = stacked([entry, spaced(ruleBlock(measure.width, INK.hairline, 0.35), air)]);
    return spaced(ruled, i ? air : 6, i === contents.length - 1 ? 10 : 0);
  });
}
