/** Sets the elements of a document as Word's paragraphs and tables. */
import {
  BookmarkEnd,
  BookmarkStart,
  type ILevelsOptions,
  InternalHyperlink,
  type IParagraphOptions,
  Paragraph,
  SimpleField,
  Tab,
  type Table,
  TableCell,
  TableRow,
  TextRun,
} from "docx";
import type { Status } from "../../sheet/exhibit.js";
import { uprightPictureOf } from "../document/charts/chart.js";
import { contentsOf, nameOf, type Target, titleOf } from "../document/contents.js";
import {
  type Element,
  type Finding,
  type Phrase,
  type PlacedChart,
  type PrintedTable,
  plainText,
} from "../document/elements.js";
import { introducesNext } from "../document/keeping.js";
import { digestOf } from "../document/table-digest.js";
import { INK } from "../type/style.js";
import { drawingParagraph } from "./drawing.js";
import type { Passages } from "./passages.js";
import { DEEPEST_HEADING, line } from "./styles.js";
import { grid, TINT, tableEnd, tableParts } from "./table.js";
import { colour, runs, twips } from "./text.js";

export type Content = Paragraph | Table;

/** Where elements are set. */
export interface Setting {
  readonly width: number;
  /** How many lists stand around them. */
  readonly depth: number;
  /** Of their paragraphs. */
  readonly style?: string;
}

const LIST_STEP = 18;
const BADGE_WIDTH = 43;
const BADGES: Record<Status, string> = { fail: INK.alarm, warn: INK.caution, pass: INK.accent };

export class Flow {
  /** Each list has a numbering of its own, so that it counts by itself. */
  readonly numberings: { reference: string; levels: ILevelsOptions[] }[] = [];
  private readonly contents: readonly Target[];
  /** The level in the templates that becomes Heading 1. */
  private readonly highest: number;
  /** The logo has the first. */
  private lastId = 1;

  /** `body` is without its title. */
  constructor(
    body: readonly Element[],
    private readonly passages: Passages,
  ) {
    this.contents = body.some(({ kind }) => kind === "contents") ? contentsOf(body) : [];
    this.highest = Math.min(...body.map((element) => (element.kind === "heading" ? element.level : 2)));
  }

  set(elements: readonly Element[], setting: Setting, kept = false): Content[] {
    return elements.flatMap((element, i) => {
      const signed = elements.slice(i + 1).find(({ kind }) => kind !== "paragraph")?.kind === "signature";
      return this.one(element, setting, kept || signed || introducesNext(elements, i));
    });
  }

  private one(element: Element, setting: Setting, keepNext: boolean): Content[] {
    const { width, depth, style } = setting;
    switch (element.kind) {
      case "heading":
        return [this.heading(element, element.spans, element.level - this.highest + 1)];
      case "paragraph": {
        const indent = depth ? { left: twips(depth * LIST_STEP) } : undefined;
        return [new Paragraph({ style, indent, ...(keepNext && { keepNext }), children: runs(element.spans) })];
      }
      case "list":
        return this.list(element, setting, keepNext);
      case "notice":
        return this.notice(element.body, setting, keepNext);
      case "table":
        return this.table(element, width);
      case "chart":
        return this.chart(element, width);
      case "charts":
        return element.charts.flatMap((chart) => this.chart(chart, width));
      case "findings":
        return findings(element.findings, width);
      case "exhibit": {
        const basis = new Paragraph({ style: "Basis", children: runs(element.basis) });
        return [this.heading(element, nameOf(element), 1), basis, ...this.set(element.body, setting)];
      }
      case "signature":
        return signature(width);
      case "contents":
        return this.contents.map((target, i) => entry(target, i, width));
      case "rule":
        return [new Paragraph({ style: "TableEnd", border: { bottom: line(INK.rule, 0.5) } })];
      case "page-break":
        return [];
    }
  }

  private heading(target: Target, words: Phrase, level: number): Paragraph {
    const at = this.contents.indexOf(target);
    const children = at < 0 ? runs(words) : [new BookmarkStart(anchorOf(at), at), ...runs(words), new BookmarkEnd(at)];
    return new Paragraph({ style: `Heading${Math.max(1, Math.min(level, DEEPEST_HEADING))}`, children });
  }

  private list({ items, start }: Extract<Element, { kind: "list" }>, setting: Setting, keepNext: boolean): Content[] {
    const inner = { ...setting, depth: setting.depth + 1, style: "ListParagraph" };
    const reference = `ratefile-list-${this.numberings.length}`;
    const marker =
      start === undefined
        ? ({ format: "bullet", text: "•" } as const)
        : ({ format: "decimal", text: "%1.", start } as const);
    const indent = { left: twips(inner.depth * LIST_STEP), hanging: twips(LIST_STEP) };
    this.numberings.push({
      reference,
      levels: [{ level: 0, ...marker, alignment: "left", style: { paragraph: { indent } } }],
    });
    return items.flatMap((item, i) => {
      const words = item[0]?.kind === "paragraph" ? item[0].spans : undefined;
      // The library gives a numbered paragraph the style List Paragraph.
      const first = new Paragraph({
        numbering: { reference, level: 0 },
        ...(i === items.length - 1 && { spacing: { after: twips(7) }, ...(keepNext && { keepNext }) }),
        children: runs(words ?? ""),
      });
      return [first, ...this.set(item.slice(words ? 1 : 0), inner)];
    });
  }

  /** Set off by a tint and a bar. */
  private notice(body: readonly Element[], { width }: Setting, keepNext: boolean): Content[] {
    const inset = 10;
    const children = this.set(body, { width: width - 2 * inset, depth: 0, style: "ListParagraph" }, keepNext);
    if (children.length === 0) return [];
    const cell = new TableCell({ shading: TINT, margins: { top: twips(6), bottom: twips(2) }, children });
    return [
      grid([new TableRow({ children: [cell] })], [width], inset, { left: line(INK.accent, 2.5) }),
      tableEnd(keepNext),
    ];
  }

  /** A cell must end with a paragraph that the library can see, so the last stands outside the passage. */
  private table(table: PrintedTable, width: number): Content[] {
    const parts = this.passages.of(
      () => [digestOf(table), width],
      () => tableParts(table, width).slice(0, -1),
    );
    return [...parts, tableEnd()];
  }

  /** LibreOffice does not turn the words of a shape. */
  private chart({ chart, note }: PlacedChart, width: number): Content[] {
    const { picture, key } = uprightPictureOf(chart, width);
    const notes = [key, note].filter(plainText).map((words) => new Paragraph({ style: "Note", children: runs(words) }));
    let id = this.lastId;
    const drawn = this.passages.of(
      () => [picture, chart.title, notes.length, id],
      () => [drawingParagraph(picture, chart.title, notes.length > 0, () => ++id)],
    );
    // Each mark may take one, and so do the frame and the whole.
    this.lastId += picture.marks.length + 2;
    return [
      new Paragraph({ style: "Caption", children: runs(chart.title) }),
      ...drawn,
      ...(notes.length ? [...notes, tableEnd()] : []),
    ];
  }
}

const anchorOf = (position: number) => `_Part${position + 1}`;

/** Word fills in the page when it prints, or updates its fields. */
function entry(target: Target, position: number, width: number): Paragraph {
  const anchor = anchorOf(position);
  const link = new InternalHyperlink({
    anchor,
    children: runs(target.kind === "exhibit" ? nameOf(target) : titleOf(target)),
  });
  return new Paragraph({
    style: "TOC1",
    tabStops: [{ type: "right", position: twips(width), leader: "dot" }],
    children: [link, new TextRun({ children: [new Tab()] }), new SimpleField(`PAGEREF ${anchor} \\h`)],
  });
}

const cellOf = (...paragraphs: IParagraphOptions[]) => ({
  children: paragraphs.map((each) => new Paragraph({ style: "TableText", ...each })),
});

function findings(all: readonly Finding[], width: number): Content[] {
  if (all.length === 0) return [];
  const rows = all.map(({ status, title, message }) => {
    const badge = cellOf({ children: runs(status.toUpperCase(), { bold: true, color: colour(BADGES[status]) }) });
    const words = cellOf(...(title ? [{ children: runs(title, { bold: true }) }] : []), { children: runs(message) });
    return new TableRow({ cantSplit: true, children: [new TableCell(badge), new TableCell(words)] });
  });
  const rules = { top: line(INK.rule, 0.4), bottom: line(INK.rule, 0.4), insideHorizontal: line(INK.hairline, 0.4) };
  return [grid(rows, [BADGE_WIDTH, width - BADGE_WIDTH], 2, rules), tableEnd()];
}

function signature(width: number): Content[] {
  const cells = ["Signature", "", "Date"].map(
    (word) =>
      new TableCell({
        ...cellOf({ keepNext: true, children: runs(word, { color: colour(INK.quiet) }) }),
        borders: word ? { top: line(INK.text, 0.5) } : undefined,
      }),
  );
  const widths = [0.55, 0.07, 0.28].map((share) => share * width);
  return [
    new Paragraph({ keepNext: true, spacing: { before: twips(20) } }),
    grid([new TableRow({ cantSplit: true, children: cells })], widths, 0),
    tableEnd(true),
  ];
}
