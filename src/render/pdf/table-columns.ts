/** Where text goes in each column of a table, and the rows of captions and headings above them. */
import type { Content, TableCell } from "pdfmake/interfaces.js";
import type { Phrase } from "../document/elements.js";
import { GUTTER, HANG, HEADING_AIR, overhangOf, type Part, RAG, type Sized, spansAt } from "../document/table-fit.js";
import { hangingEnd } from "../document/table-sections.js";
import { greatest, lineCount, SLACK, sum, widthOf, wrapped } from "../type/measure.js";
import { INK, type Type, type } from "../type/style.js";
import { line, words } from "./blocks.js";
import { styleOf } from "./style.js";

export const LEADING = 1.2;

/** A row of a table, with its expected height. */
export interface Row {
  cells(): TableCell[];
  readonly height: number;
  readonly padding: readonly [top: number, bottom: number];
  /** The next row stays on the same page. */
  readonly keep?: boolean;
}

export const blank = (): Content => ({ stack: [] });

/** A cell over several columns, with the placeholders that pdfmake wants after it. */
export const spanning = (cell: Content & object, colSpan: number): TableCell[] => [
  { ...cell, colSpan },
  ...Array.from({ length: colSpan - 1 }, blank),
];

export class Columns {
  readonly width: number;
  /** For each column, the padding on either side and the width between. */
  readonly lefts: number[];
  readonly rights: number[];
  readonly inner: number[];
  private readonly starts: number[];

  constructor(
    readonly part: Part,
    readonly size: number,
  ) {
    const { columns, widths } = part;
    this.width = sum(widths);
    // Words that follow numbers stand further off from them.
    this.lefts = columns.map(({ holds, least }, i) => {
      const spare = columns[i - 1]?.holds === "numbers" && holds !== "numbers" ? (widths[i] ?? 0) / size - least : 0;
      return (GUTTER / 2 + Math.max(0, Math.min(1, spare))) * size;
    });
    this.rights = columns.map(({ holds }) => (GUTTER / 2 + (holds === "numbers" ? HANG : RAG)) * size);
    this.inner = widths.map((width, i) => width - (this.lefts[i] as number) - (this.rights[i] as number) + SLACK);
    const before = (i: number) => sum(widths.slice(0, i)) + i * SLACK;
    this.starts = this.lefts.map((left, i) => before(i) + left - (this.lefts[0] as number));
  }

  /** The room for text that runs over several columns. */
  across(first: number, count: number): number {
    const outer = sum(this.part.widths.slice(first, first + count));
    return outer - (this.lefts[first] as number) - (this.rights[first + count - 1] as number);
  }

  /** Numbers are set right, with a closing parenthesis or a mark hung beyond the last digit. */
  cell(phrase: Phrase, i: number, lines: number, style?: Type): Content & object {
    const cell = { ...words(phrase, lines), ...(style && styleOf(style, LEADING)) };
    if (this.part.columns[i]?.holds !== "numbers") return cell;
    const hang = typeof phrase === "string" && this.hangOf(phrase, i);
    return { ...cell, alignment: "right", ...(hang && { marginRight: -hang }) };
  }

  /** Where a cell's one line of text starts, from where the first column's may. */
  startOf(text: string, i: number, style: Type): number {
    const left = this.starts[i] as number;
    if (this.part.columns[i]?.holds !== "numbers") return left;
    return left + (this.inner[i] as number) + this.hangOf(text, i) - widthOf(text, style);
  }

  private hangOf(text: string, i: number): number {
    const hangs = hangingEnd(text);
    return hangs ? Math.min(widthOf(hangs, type(this.size)), this.rights[i] as number) : 0;
  }
}

function captionRow(at: Columns, level: number, levels: number, style: Type): Row {
  // A column with fewer captions than its neighbours has them next to its heading.
  const padded = at.part.columns.map((column, i) => {
    const groups = [...Array<string>(levels - column.groups.length).fill(""), ...column.groups];
    return { ...column, groups, i };
  });
  const hang = HANG * at.size;
  const captions = spansAt(padded, level).map((span) => {
    const [text, width] = [span[0]?.groups[level] ?? "", at.across(span[0]?.i ?? 0, span.length) + hang];
    return { text, width, count: span.length, lines: lineCount(text, style, width) };
  });
  const cells = () =>
    captions.flatMap(({ text, width, count, lines }) => {
      const caption: Content = { ...words(text, lines), ...styleOf(style, LEADING), alignment: "center" };
      const stack = text ? [caption, { ...line(width, INK.rule, 0.4), marginTop: 1.5 }] : [];
      const cell = { stack, marginRight: -hang, ...(text && { verticalAlignment: "bottom" }) };
      return spanning(cell, count);
    });
  const padding = [level ? 2.5 : 3, 0] as const;
  return {
    cells,
    padding,
    height: greatest(captions.map(({ lines }) => lines)) * at.size * LEADING + 1.5 + padding[0],
  };
}

/** The captions over groups of columns, outermost first, and then the headings with their numbers. */
export function headerRows(at: Columns): Row[] {
  const { columns } = at.part;
  const [style, small] = [type(at.size, "bold", INK.accent), type(at.size * 0.92, "normal", INK.quiet)];
  const levels = greatest(columns.map(({ groups }) => groups.length));
  // Only a word too long for its column reaches into the gutter. A heading of several wraps short of its neighbour.
  const broken = columns.map(({ heading, holds }, i) => {
    const room = (at.inner[i] as number) - (holds === "numbers" ? HEADING_AIR * at.size : 0);
    return heading.split("\n").flatMap((line) => wrapped(line, style, room));
  });
  const overhang = (i: number) => overhangOf(columns[i] as Sized) * at.size;
  const lines = broken.map((each, i) => lineCount(each.join("\n"), style, (at.inner[i] as number) + overhang(i)));
  const [most, numbered] = [greatest(lines), columns.some(({ number }) => number)];
  const cells = () =>
    columns.map(({ number = "" }, i): TableCell => {
      const stack = [
        at.cell(broken[i]?.join("\n") ?? "", i, lines[i] as number, style),
        ...(numbered ? [at.cell(number, i, 1, small)] : []),
      ];
      return { stack, verticalAlignment: "bottom", marginLeft: -overhang(i) };
    });
  const headings: Row = {
    cells,
    padding: [3, 2.5],
    height: (most * at.size + (numbered ? small.size : 0)) * LEADING + 5.5,
  };
  return [...Array.from({ length: levels }, (_, level) => captionRow(at, level, levels, style)), headings];
}
