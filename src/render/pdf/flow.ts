/** Sets the elements of a filled template as blocks: headings, paragraphs, lists and notices, with what stands among them. */
import type { Content } from "pdfmake/interfaces.js";
import type { Book } from "../../sheet/book.js";
import { label, rule } from "../document/charts/marks.js";
import type { Element, Heading, PlacedExhibit } from "../document/elements.js";
import { introducesNext } from "../document/keeping.js";
import { widthOf } from "../type/measure.js";
import { INK, type } from "../type/style.js";
import { abreast, type Block, between, ruleBlock, type Spacing, spaced, stacked, textBlock } from "./blocks.js";
import { chartBlock, chartsAbreast } from "./chart.js";
import { drawing } from "./drawing.js";
import { findingBlocks } from "./findings.js";
import { contentsBlocks, type Outline } from "./outline.js";
import { tableBlocks } from "./table.js";
import { tableLayout } from "./table-layout.js";

export interface Setting extends Spacing {
  /** The size of running text. */
  readonly size: number;
  readonly outline: Outline;
  readonly book: Book;
}

const HEADINGS = [
  { style: type(15, "bold", INK.accent), above: 24, below: 7 },
  { style: type(12, "bold", INK.accent), above: 17, below: 5 },
  { style: type(10, "bold"), above: 12, below: 3 },
  { style: type(9.5, "bolditalics"), above: 10, below: 2 },
] as const;

const bodyLeading = (setting: Setting) => between(setting, 1.42, 1.28);

function heading(element: Heading, setting: Setting): Block {
  const { style, above, below } = HEADINGS[element.level - 1] ?? HEADINGS[3];
  const text = textBlock(element.spans, style, setting.width, 1.25, setting.outline.bookmarks.get(element));
  return { ...spaced(text, between(setting, above, above * 0.65), below), keep: true };
}

/** The markers are set as text: those of pdfmake's lists are read back after the first line of their items. */
function list({ items, start }: Extract<Element, { kind: "list" }>, setting: Setting): Block[] {
  const style = type(setting.size);
  const hang = start === undefined ? 14 : widthOf(`${start + items.length}.`, style) + 9;
  return items.map((item, i) => {
    const marker = start === undefined ? "•" : `${start + i}.`;
    const blocks = flow(item, { ...setting, width: setting.width - hang });
    const whole = abreast([
      [hang, textBlock(marker, style, hang, bodyLeading(setting), { alignment: "right", marginRight: 6 })],
      [setting.width - hang, stacked(blocks)],
    ]);
    return { ...spaced(whole, i ? 2.5 : 4, i === items.length - 1 ? 7 : 2.5), lead: blocks[0]?.lead };
  });
}

/** Set off by a tint and a bar. */
function notice(body: readonly Element[], setting: Setting): Block[] {
  const [bar, inset, top, bottom] = [2.5, 10, 7, 5];
  const width = setting.width - bar - 2 * inset;
  const inner = stacked(flow(body, { ...setting, width }));
  const node = (): Content => ({
    table: { widths: [width], body: [[inner.node()]] },
    layout: tableLayout({
      ...{ ink: INK.accent, across: [], down: [bar], fills: [INK.tint] },
      ...{ paddings: [[top, bottom]], lefts: [inset], rights: [inset] },
    }),
  });
  const height = inner.height + top + bottom;
  const block = { node, height, lead: Math.min(height, 60), repeated: 0 };
  return inner.height ? [spaced(block, between(setting, 10, 6))] : [];
}

function signature({ width }: Setting): Block {
  const [y, style] = [36, type(8, "normal", INK.quiet)];
  const line = (word: string, from: number, to: number) => [
    rule(from * width, to * width, y, INK.text),
    label(word, from * width, y + 11, style),
  ];
  const node = () => drawing([...line("Signature", 0, 0.55), ...line("Date", 0.62, 0.9)], y + 14);
  return { node, height: y + 14, above: 6, below: 8 };
}

export function exhibitBlocks(exhibit: PlacedExhibit, setting: Setting): Block[] {
  const { width, outline } = setting;
  const head = stacked([
    textBlock(exhibit.label, type(9, "bold", INK.quiet), width, 1.3, outline.bookmarks.get(exhibit)),
    textBlock(exhibit.title, HEADINGS[0].style, width, 1.25),
    spaced(textBlock(exhibit.basis, type(8.5, "italics", INK.quiet), width, 1.35), 1.5),
    spaced(ruleBlock(width, INK.accent, 0.9), between(setting, 4, 2)),
  ]);
  // The words that open an exhibit stay with its first table or chart. A paragraph is one block.
  const opening = exhibit.body.findIndex(({ kind }) => kind !== "paragraph");
  const body = flow(exhibit.body, { ...setting, size: between(setting, 9.5, 9) }).map((block, i) =>
    i < opening ? { ...block, keep: true } : block,
  );
  return [{ ...spaced(head, 30, between(setting, 10, 6)), keep: true }, ...body];
}

function blocksOf(element: Element, setting: Setting): Block[] {
  switch (element.kind) {
    case "heading":
      return [heading(element, setting)];
    case "paragraph": {
      const text = textBlock(element.spans, type(setting.size), setting.width, bodyLeading(setting));
      return [spaced(text, between(setting, 6.5, 4))];
    }
    case "list":
      return list(element, setting);
    case "notice":
      return notice(element.body, setting);
    case "table":
      return tableBlocks(element, setting, setting.book);
    case "chart":
      return [chartBlock(element, setting)];
    case "charts":
      return [chartsAbreast(element.charts, setting)];
    case "findings":
      return findingBlocks(element.findings, setting);
    case "exhibit":
      return exhibitBlocks(element, setting);
    case "signature":
      return [signature(setting)];
    case "contents":
      return contentsBlocks(setting.outline, setting);
    case "rule":
      return [spaced(ruleBlock(setting.width, INK.rule, 0.5), 9)];
    case "page-break":
      return [];
  }
}

const MOST_KEPT_WITH_SIGNATURE = 8;

/** Whether a signature follows soon, under the same heading. */
function isSigned(elements: readonly Element[], i: number): boolean {
  const following = elements.slice(i + 1, i + 1 + MOST_KEPT_WITH_SIGNATURE);
  return following.find(({ kind }) => kind !== "paragraph")?.kind === "signature";
}

/** Words stay with what they introduce, and a signature with what it signs and the line under it. */
export function flow(elements: readonly Element[], setting: Setting): Block[] {
  return elements.flatMap((element, i) => {
    const next = elements[i + 1]?.kind;
    const kept =
      introducesNext(elements, i) || isSigned(elements, i) || (element.kind === "signature" && next === "paragraph");
    return blocksOf(element, setting).map((block, n, all) => ({
      ...block,
      above: n === 0 && elements[i - 1]?.kind === "heading" && element.kind !== "heading" ? 0 : block.above,
      keep: block.keep || (kept && n === all.length - 1),
      startsPage: block.startsPage || (n === 0 && elements[i - 1]?.kind === "page-break"),
    }));
  });
}
