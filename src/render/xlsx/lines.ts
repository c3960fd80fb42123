/** The rows of a sheet: what each cell holds, how it looks, and how tall the row must be for its text. */

import type { Cell } from "../../sheet/formulas/term.js";
import type { Grid, GridColumn, GridRow } from "../../sheet/print/grid.js";
import { type Arrangement, captionsOf, headerShape, type Placed } from "./arrangement.js";
import { BOLD, type Columns, INDENT, isLettered, type Span, textOf } from "./columns.js";
import { type GridSection, INDEX } from "./contents.js";
import { Kept } from "./kept.js";
import { type Look, typeScale } from "./styles.js";
import { broken, lineCount } from "./text.js";

export interface Box {
  readonly span: Span;
  readonly content: Cell | string | undefined;
  readonly look: Look;
  /** A sign after the value, which a note explains. */
  readonly mark?: string | undefined;
  /** The sheet that it links to. */
  readonly link?: string | undefined;
}

export interface Line {
  /** In points. */
  readonly height: number;
  /** None for a row that is written by column. */
  boxes(): readonly Box[];
}

const LEADING = 12.75;
const TALLEST_ROW = 409;
export const ROW_HEIGHT = 13.5;

const gap = (height = ROW_HEIGHT): Line => ({ height, boxes: () => [] });

/** The room that a text takes, in points. */
function textHeight({ span, content, look }: Box, columns: Columns): number {
  const { width, height } = typeScale(look);
  const room = columns.width(span) - (look.indent ?? 0) * INDENT;
  const wraps = look.font === "header" || look.align !== "right";
  return (wraps ? lineCount(textOf(content), room, width) : 1) * height * LEADING;
}

const rowHeight = (text: number): number =>
  Math.min(TALLEST_ROW, Math.ceil((Math.max(LEADING, text) + ROW_HEIGHT - LEADING) * 4) / 4);

const heightOf = (boxes: readonly Box[], columns: Columns): number =>
  rowHeight(Math.max(...boxes.map((box) => textHeight(box, columns))));

function lineOf(boxes: readonly Box[], columns: Columns, extra = 0): Line {
  return { height: Math.min(TALLEST_ROW, heightOf(boxes, columns) + extra), boxes: () => boxes };
}

function alignment(grid: Grid, column: number): Pick<Look, "align" | "indent"> {
  if (grid.columns[column]?.holds === "numbers") return { align: "right" };
  return { align: "left", indent: column < grid.stubs ? 0 : 1 };
}

/** A panel's caption is at the top, and a group's just above its headings. Each starts again on a page across. */
function captionLine(grid: Grid, level: number, levels: number, columns: Columns): Line {
  const spans = columns.of(grid);
  const pathOf = (column: GridColumn) => {
    const unused = Array.from({ length: levels - captionsOf(column).length }, () => "");
    return [...(column.panel ? [column.panel] : []), ...unused, ...column.groups].slice(0, level + 1);
  };
  const boxes: Box[] = [];
  grid.columns.forEach((column, i) => {
    const [path, span, before] = [pathOf(column), spans[i] as Span, grid.columns[i - 1]];
    const continues = path.at(-1) && before && pathOf(before).join("\n") === path.join("\n");
    const joined = continues && !columns.bands.some(({ first }) => first === span.first) ? boxes.pop() : undefined;
    const look: Look = { font: "header", align: "center", rule: path.at(-1) ? "under" : undefined };
    boxes.push({
      span: { first: (joined?.span ?? span).first, last: span.last },
      content: path.at(-1) || undefined,
      look,
    });
  });
  return lineOf(boxes, columns, 1.5);
}

function headerLines(grid: Grid, columns: Columns): Line[] {
  const { captions, numbered, rows } = headerShape(grid);
  if (!rows) return [];
  const line = (field: "heading" | "number", rule: Look["rule"]) => {
    const boxes = columns.of(grid).map((span, i) => {
      const look: Look = { font: "header", ...alignment(grid, i), rule };
      const text = grid.columns[i]?.[field] ?? "";
      return {
        span,
        content: (look.align === "right" ? broken(text, columns.width(span), BOLD) : text) || undefined,
        look,
      };
    });
    return lineOf(boxes, columns, 1.5);
  };
  return [
    ...Array.from({ length: captions }, (_, level) => captionLine(grid, level, captions, columns)),
    ...(numbered ? [line("heading", undefined), line("number", "under")] : [line("heading", "under")]),
  ];
}

export function lookOf(grid: Grid, column: number, { style, indent }: GridRow, linked: boolean): Look {
  const small = grid.columns[column]?.holds === "note";
  return {
    font: linked && column === 0 ? "link" : style !== "body" ? "strong" : small ? "small" : "body",
    ...alignment(grid, column),
    ...(column === grid.stubs - 1 && { indent }),
    rule: style === "subtotal" || style === "total" ? style : undefined,
  };
}

/** The body of a table of the book is written by column, all but its headings. */
export const isByColumn = ({ tables }: Grid): boolean => tables.length > 0;

const heights = new Kept<number[]>("heights");

function bodyLines({ grid, links }: GridSection, columns: Columns): Line[] {
  const spans = columns.of(grid);
  const label = grid.stubs - 1;
  const across = columns.isRepeatable(grid)
    ? columns.stubs - 1
    : Math.min(columns.text.last, (spans.at(-1) as Span).last);
  const shown = [...grid.columns.keys()].slice(isLettered(grid) ? 1 : 0);
  const words = shown.filter((column) => grid.columns[column]?.holds !== "numbers");
  const looks = new Map<string, Look[]>();
  const boxes = (row: number, chosen: readonly number[]): Box[] => {
    const shape = grid.rows[row] as GridRow;
    const key = shape.style + shape.indent;
    const own = looks.get(key) ?? grid.columns.map((_, column) => lookOf(grid, column, shape, links !== undefined));
    looks.set(key, own);
    return chosen.map((column) => {
      const letter = column === label && isLettered(grid) ? grid.cell(row, 0) : undefined;
      const content = letter ? `${textOf(letter)} ${textOf(grid.cell(row, column))}` : grid.cell(row, column);
      return {
        span: spans[column] as Span,
        content,
        look: own[column] as Look,
        mark: grid.mark?.(row, column),
        link: column ? undefined : links?.[row],
      };
    });
  };
  const texts = words.map((column) => {
    const measure = () => grid.rows.map((_, row) => textHeight(boxes(row, [column])[0] as Box, columns));
    return heights.of(grid, column, () => columns.width(spans[column] as Span), measure);
  });
  let last = gap();
  return grid.rows.map(({ style, indent }, row) => {
    if (style !== "heading") {
      let tallest = 0;
      for (const each of texts) tallest = Math.max(tallest, each[row] as number);
      const height = rowHeight(tallest) + (style === "total" ? 1.5 : 0);
      if (!isByColumn(grid)) return { height, boxes: () => boxes(row, shown) };
      if (last.height !== height) last = gap(height);
      return last;
    }
    const span = { first: (spans[label] as Span).first, last: across };
    return lineOf([{ span, content: grid.cell(row, label), look: { font: "strong", indent } }], columns);
  });
}

function sectionLines({ section, title, notes, top, end }: Placed, columns: Columns): Line[] {
  if ("chart" in section) return Array.from({ length: end - top }, () => gap());
  const text = (content: string, font: Look["font"], extra = 0, span = columns.text) =>
    lineOf([{ span, content, look: { font } }], columns, extra);
  const titled = columns.isRepeatable(section.grid) ? { first: 0, last: columns.stubs - 1 } : columns.text;
  return [
    ...(title ? [text(title, "section", 3, titled)] : []),
    ...headerLines(section.grid, columns),
    ...bodyLines(section, columns),
    ...(notes.length ? [gap(6), ...notes.map((note) => text(note, "small"))] : []),
  ];
}

/** Every row of the sheet, in order. The byline names the company and form. */
export function linesOf({ sheet, placed, columns }: Arrangement, byline: string): Line[] {
  const text = (content: string, font: Look["font"], link?: string) =>
    lineOf([{ span: columns.text, content, look: { font }, link }], columns, link ? 7.5 : 1.5);
  return [
    text(sheet.title, "title"),
    text(sheet.basis, "basis"),
    text(byline, sheet.kind === "index" ? "strong" : "small"),
    sheet.kind === "index" ? gap() : text(INDEX, "smallLink", INDEX),
    ...placed.flatMap((each, i) => [...(i ? [gap()] : []), ...sectionLines(each, columns)]),
  ];
}
