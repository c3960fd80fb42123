/** Sets a table in Word: its title, a header that repeats on each page, rows that do not divide, and its notes. */
import {
  type ITableBordersOptions,
  type ITableCellOptions,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableRow,
} from "docx";
import { type PrintedRow, type PrintedTable, plainText } from "../document/elements.js";
import { cellType, HANG, INDENT, type Part, RAG, spansAt } from "../document/table-fit.js";
import { hangingEnd, sectionsOf } from "../document/table-sections.js";
import { bound } from "../document/tables.js";
import { greatest, sum } from "../type/measure.js";
import { INK, type Type } from "../type/style.js";
import { line, TABLE_SIZE } from "./styles.js";
import { colour, halfPoints, runs, twips } from "./text.js";

/** How much wider Word's bold letters are than those that were measured. */
const WIDER = 1.05;
/** In ems, on each side of a cell. */
const PADDING = 0.2;
/** A table of no more rows is kept on one page. A longer one neither starts nor ends a page with fewer than three. */
const [MOST_ROWS_KEPT, FEWEST_ROWS] = [14, 3];
const RULES = {
  body: line(INK.hairline, 0.35),
  heading: line(INK.hairline, 0.35),
  subtotal: line(INK.rule, 0.6),
  total: line(INK.accent, 0.6),
};

export const TINT = { type: "clear", fill: colour(INK.tint) } as const;

/** Columns of fixed widths, in points, with no rules but those given. */
export function grid(
  rows: TableRow[],
  widths: readonly number[],
  padding: number,
  borders: ITableBordersOptions = {},
): Table {
  const columnWidths = widths.map(twips);
  return new Table({
    ...{ rows, columnWidths },
    width: { size: sum(columnWidths), type: "dxa" },
    layout: "fixed",
    margins: { left: twips(padding), right: twips(padding) },
    borders: { ...TableBorders.NONE, ...borders },
  });
}

/** Word joins two tables that have no paragraph between them. */
export const tableEnd = (keepNext = false) => new Paragraph({ style: "TableEnd", ...(keepNext && { keepNext }) });

/** Only what differs from the table's styles is set on the run. */
const look = ({ size, face, ink }: Type) => ({
  ...(size !== TABLE_SIZE && { size: halfPoints(size) }),
  ...(face === "bold" && { bold: true }),
  ...(ink !== INK.text && { color: colour(ink) }),
});

/** In ems: words that follow numbers stand further off from them. */
const leadOf = (columns: Part["columns"], i: number) => (columns[i - 1]?.holds === "numbers" ? RAG : 0);

function headerRows({ columns }: Part, size: number): TableRow[] {
  const sized = look({ size, face: "normal", ink: INK.text });
  const cell = (children: Paragraph[], more: Partial<ITableCellOptions>) =>
    new TableCell({ shading: TINT, verticalAlign: "bottom", ...more, children });
  const levels = greatest(columns.map(({ groups }) => groups.length));
  const padded = columns.map((column) => ({
    ...column,
    groups: [...Array<string>(levels - column.groups.length).fill(""), ...column.groups],
  }));
  const captions = Array.from({ length: levels }, (_, level) =>
    spansAt(padded, level).map((span) => {
      const text = span[0]?.groups[level] ?? "";
      const border = text ? { bottom: line(INK.rule, 0.4, 1) } : undefined;
      const caption = new Paragraph({
        style: "TableHeading",
        alignment: "center",
        indent: { left: twips(HANG * size), right: twips(HANG * size) },
        border,
        children: runs(text, sized),
      });
      return cell([caption], { columnSpan: span.length });
    }),
  );
  const numbered = columns.some(({ number }) => number);
  const headings = columns.map(({ heading, number = "", holds }, i) => {
    const alignment = holds === "numbers" ? "right" : "left";
    const indent = holds === "numbers" ? { right: twips(HANG * size) } : { left: twips(leadOf(columns, i) * size) };
    const under = numbered
      ? runs(number || "\u00a0", { ...sized, bold: false, color: colour(INK.quiet), break: 1 })
      : [];
    const words = new Paragraph({
      style: "TableHeading",
      alignment,
      indent,
      children: [...runs(heading, sized), ...under],
    });
    return cell([words], { borders: { bottom: line(INK.accent, 0.5) } });
  });
  return [...captions, headings].map((children) => new TableRow({ children, tableHeader: true, cantSplit: true }));
}

function bodyRow(row: PrintedRow, { columns, stubs }: Part, size: number, first: boolean, keepNext: boolean): TableRow {
  const borders = first ? undefined : { top: RULES[row.style] };
  const common = { style: "TableText", ...(keepNext && { keepNext }) };
  if (row.style === "heading") {
    const words = runs(row.cells.map(plainText).join(" ").trim(), look({ size, face: "bold", ink: INK.accent }));
    const cell = new TableCell({
      borders,
      columnSpan: columns.length,
      children: [new Paragraph({ ...common, children: words })],
    });
    return new TableRow({ cantSplit: true, children: [cell] });
  }
  const cells = columns.map((column, i) => {
    const phrase = row.cells[column.index] ?? "";
    const left = (i === stubs - 1 ? row.indent * INDENT : 0) + leadOf(columns, i);
    const setting =
      column.holds === "numbers"
        ? ({ alignment: "right", indent: { right: hangingEnd(plainText(phrase)) ? 0 : twips(HANG * size) } } as const)
        : left > 0 && { indent: { left: twips(left * size) } };
    const children = runs(phrase, look(cellType(column, row, size)));
    return new TableCell({ borders, children: [new Paragraph({ ...common, ...setting, children })] });
  });
  return new TableRow({ cantSplit: true, children: cells });
}

export function tableParts(table: PrintedTable, width: number): (Paragraph | Table)[] {
  const { size, sections } = sectionsOf(table, width / WIDER);
  return sections.flatMap(({ part, title, rows, notes }) => {
    const isKept = (r: number) => {
      if (r === rows.length - 1) return notes.length > 0;
      const nearEdge = r < FEWEST_ROWS - 1 || r >= rows.length - FEWEST_ROWS;
      return rows.length <= MOST_ROWS_KEPT || nearEdge || rows[r]?.style === "heading";
    };
    const body = rows.map((row, r) => bodyRow(row, part, size, r === 0, isKept(r)));
    const edge = table.list ? line(INK.rule, 0.5) : line(INK.accent, 0.9);
    const widths = part.widths.map((each) => each * WIDER);
    return [
      ...(title ? [new Paragraph({ style: "Caption", children: runs(title) })] : []),
      grid([...(table.list ? [] : headerRows(part, size)), ...body], widths, PADDING * size, {
        top: edge,
        bottom: edge,
      }),
      ...notes.map((note) => new Paragraph({ style: "Note", children: runs(bound(note)) })),
      tableEnd(),
    ];
  });
}
