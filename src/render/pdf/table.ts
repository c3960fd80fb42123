/** Sets a table: its title, header and rows, totals under a rule, and the notes under the part that they explain. */
import type { Content, TableCell } from "pdfmake/interfaces.js";
import type { Book } from "../../sheet/book.js";
import { SharedWork } from "../../sheet/shared.js";
import type { PrintedRow, PrintedTable } from "../document/elements.js";
import { digestOf } from "../document/table-digest.js";
import { cellType, detached, FOLD_GAP, folded, INDENT } from "../document/table-fit.js";
import { sectionsOf } from "../document/table-sections.js";
import { greatest, lineCount, sum, widthOf } from "../type/measure.js";
import { CAPTION, INK, type } from "../type/style.js";
import { abreast, type Block, between, heightOf, line, type Spacing, spaced, stacked, textBlock } from "./blocks.js";
import { continuing } from "./continuation.js";
import { noteBlocks } from "./notes.js";
import { plainRow } from "./plain-row.js";
import { styleOf } from "./style.js";
import { blank, Columns, headerRows, LEADING, type Row, spanning } from "./table-columns.js";
import { tableLayout } from "./table-layout.js";

/** A page neither starts nor ends with fewer rows of a table than this. */
const FEWEST_ROWS = 3;
/** In points: the most that is kept together within a table. */
const TALLEST_KEPT = 220;
/** The most rows in each of the pieces that stand side by side. */
const MOST_ROWS_FOLDED = 28;
const CAPTION_GAP = 3;

const RULED = { body: INK.hairline, heading: INK.hairline, subtotal: INK.rule, total: INK.accent };

function bodyRow(row: PrintedRow, at: Columns, air: number, ruled: boolean): Row {
  const { part, size } = at;
  const pad = row.style === "body" ? air : air + 0.8;
  const padding = [row.style === "heading" ? pad + 2.5 : pad, pad] as const;
  const heads =
    row.style === "heading"
      ? Math.max(
          0,
          part.columns.findIndex(({ index }) => row.cells[index]),
        )
      : -1;
  const texts = (heads < 0 ? part.columns : part.columns.slice(0, heads + 1)).map((column, i) => {
    const phrase = row.cells[column.index] ?? "";
    const style = i === heads ? type(size, "bold", INK.accent) : cellType(column, row, size);
    const indent = i === part.stubs - 1 ? row.indent * INDENT * size : 0;
    const width = i === heads ? at.across(i, part.columns.length - i) : (at.inner[i] as number);
    const plain = row.style === "body" && column.holds !== "note";
    return { phrase, style, indent, plain, lines: lineCount(phrase, style, width - indent) };
  });
  const [ink, weight] = [RULED[row.style], RULED[row.style] === INK.hairline ? 0.35 : 0.6];
  const corner = { x: -(at.lefts[0] as number), y: -padding[0] };
  const isPlain = ({ phrase, style, lines }: (typeof texts)[number]) =>
    typeof phrase === "string" && phrase === phrase.trim() && lines <= 1 && style.size === size;
  if (heads < 0 && texts.every(isPlain) && texts.some(({ lines }) => lines)) {
    const placed = texts.flatMap(({ phrase, style, indent }, i) =>
      phrase ? { text: phrase as string, x: at.startOf(phrase as string, i, style) + indent, style } : [],
    );
    const rule = ruled ? { ...corner, length: at.width, ink, weight } : undefined;
    const cells = () => spanning(plainRow({ texts: placed.map((each) => ({ ...each })), rule }), part.columns.length);
    return { cells, padding, height: size * LEADING + sum(padding) };
  }
  const cells = () =>
    texts.flatMap(({ phrase, style, indent, plain, lines }, i): TableCell[] => {
      let cell = (lines ? at.cell(phrase, i, lines, plain ? undefined : style) : blank()) as Content & object;
      if (indent || style.size < size)
        cell = { ...cell, margin: [indent, (size - style.size) * 0.93, 0, 0] } as typeof cell;
      if (i === 0 && ruled) {
        // One line for the row: a table's own borders are drawn column by column, at several times the cost.
        cell = { stack: [{ ...line(at.width, ink, weight), relativePosition: corner }, cell] };
      }
      return i === heads ? spanning(cell, part.columns.length - i) : [cell];
    });
  const tallest = greatest(
    texts.map(({ lines, style }) => lines * style.size),
    size,
  );
  return { cells, padding, height: tallest * LEADING + sum(padding) };
}

function bodyRows(rows: readonly PrintedRow[], at: Columns, air: number): Row[] {
  return rows.map((row, r) => {
    const next = rows[r + 1];
    const nearEdge = r < FEWEST_ROWS - 1 || r >= rows.length - FEWEST_ROWS;
    const isSum = next?.style === "total" || next?.style === "subtotal";
    const opens = row.style === "heading" || (rows[r - 1]?.style === "heading" && next?.style === "body");
    return { ...bodyRow(row, at, air, r > 0), keep: next && (nearEdge || isSum || opens) };
  });
}

/**
 * The rows, with an empty one before each group that is kept together. It is as tall as the group, and so turns the
 * page if the group would not fit; the next row then takes the room back. `after` is kept with the last group.
 */
function keptTogether(rows: readonly Row[], columns: number, after: number): { rows: Row[]; lead: number } {
  const groups: Row[][] = [];
  rows.forEach((row, r) => {
    if (rows[r - 1]?.keep) groups.at(-1)?.push(row);
    else groups.push([row]);
  });
  const needOf = (g: number) =>
    Math.min(TALLEST_KEPT, sum(groups[g]?.map(({ height }) => height) ?? []) + (g === groups.length - 1 ? after : 0));
  const kept = groups.flatMap((group, g): Row[] => {
    const [first, ...rest] = group as [Row, ...Row[]];
    if (g === 0 || rest.length === 0) return group;
    const probe: Row = { cells: () => spanning({ stack: [] }, columns), height: 0, padding: [needOf(g), 0] };
    return [probe, { ...first, padding: [first.padding[0] - needOf(g), first.padding[1]] }, ...rest];
  });
  return { rows: kept, lead: needOf(0) };
}

interface Piece {
  readonly title: string;
  readonly list: boolean;
  readonly rows: readonly PrintedRow[];
  /** The height of the notes that follow it. */
  readonly after: number;
}

const titleBlock = (title: string, width: number) => textBlock(title, CAPTION, width, 1.3);

/** The title is the first of the header's rows, so that each page of the table has it. */
function grid({ title, list, rows, after }: Piece, at: Columns, measure: Spacing): Block {
  const count = at.part.columns.length;
  const caption = titleBlock(title, measure.width);
  const margin = [-(at.lefts[0] as number), 0, at.width - measure.width - (at.rights.at(-1) as number), 0];
  const titled: Row = {
    cells: () => spanning({ stack: [caption.node()], margin } as Content & object, count),
    padding: [0, CAPTION_GAP],
    height: caption.height + CAPTION_GAP,
  };
  const top = title ? 1 : 0;
  const head = [...(title ? [titled] : []), ...(list ? [] : headerRows(at))];
  const air = list ? between(measure, 2.6, 1.2) : between(measure, 1.9, 0.35);
  const body = keptTogether(bodyRows(rows, at, air), count, after + 1);
  const all = [...head, ...body.rows];
  const weight = list ? 0.5 : 0.9;
  const table = (cells: TableCell[][]): Content & object => ({
    table: { widths: [...at.inner], headerRows: head.length, dontBreakRows: true, body: cells },
    ...styleOf(type(at.size), LEADING),
    layout: tableLayout({
      ink: list ? INK.rule : INK.accent,
      across: [...all.map((_, r) => (r === top ? weight : r === head.length ? 0.5 : 0)), weight],
      down: [],
      fills: head.map((_, r) => (r >= top ? INK.tint : null)),
      paddings: all.map(({ padding }) => padding),
      lefts: at.lefts,
      rights: at.rights,
    }),
  });
  const hasRoom = title && widthOf(`${title}, continued`, CAPTION) <= measure.width;
  const node = () => {
    const cells = all.map((row) => row.cells());
    return continuing(table(cells), cells.slice(head.length).flat(), {
      titleEnd: hasRoom ? widthOf(title, CAPTION) : undefined,
    });
  };
  const repeated = sum(head.map(({ height }) => height)) + weight + (list ? 0 : 0.5);
  const height = repeated + sum(body.rows.map((row) => row.height)) + weight;
  return { node, height, lead: repeated + body.lead, repeated };
}

/** A long, narrow table in pieces side by side, so that it takes the width of the page and not its length. */
function foldedGrids(piece: Piece, at: Columns, folds: number, measure: Spacing): Block[] {
  const tiers = Math.ceil(piece.rows.length / folds / MOST_ROWS_FOLDED);
  const each = Math.ceil(piece.rows.length / folds / tiers);
  return Array.from({ length: tiers }, (_, tier) => {
    const slices = Array.from({ length: folds }, (_, i) => piece.rows.slice((tier * folds + i) * each).slice(0, each));
    const grids = slices
      .filter((rows) => rows.length)
      .map((rows) => [at.width, grid({ ...piece, title: "", rows, after: 0 }, at, measure)] as const);
    const title = titleBlock(tier && piece.title ? `${piece.title}, continued` : piece.title, measure.width);
    const whole = stacked([spaced(title, 0, title.height && CAPTION_GAP), abreast(grids, FOLD_GAP)]);
    return { ...whole, lead: whole.height + (tier === tiers - 1 ? Math.min(piece.after, TALLEST_KEPT) : 0) };
  });
}

function blocksOf(table: PrintedTable, measure: Spacing): Block[] {
  const { size, sections } = sectionsOf(table, measure.width, Math.max(0, measure.squeeze - 1));
  const space = between(measure, 14, 8);
  return sections.flatMap(({ part, title, rows, notes: texts }) => {
    const notes = noteBlocks(texts, measure, size);
    const after = notes.length ? heightOf(notes) + (notes[0]?.above ?? 0) : 0;
    const piece = { title, list: table.list, rows, after };
    const fold = folded(table, part, size, measure.width);
    const grids = fold
      ? foldedGrids(piece, new Columns(fold.part, size), fold.count, measure)
      : [grid(piece, new Columns(part, size), measure)];
    const last = grids.pop() as Block;
    return [...grids, { ...last, ...stacked([last, ...notes]) }].map((block) => spaced(block, space));
  });
}

const set = new SharedWork<Block[]>();

export function tableBlocks(table: PrintedTable, { width, squeeze }: Spacing, book: Book): Block[] {
  return set.of(
    book,
    () => [digestOf(table), width, squeeze],
    () => blocksOf(detached(table), { width, squeeze }),
  );
}
