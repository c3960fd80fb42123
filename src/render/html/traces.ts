/** The cells that a page can trace: those that it prints, and then what they rest on, nearest first. */

import type { Book } from "../../sheet/book.js";
import { cellsIn } from "../../sheet/book.js";
import { Column } from "../../sheet/column.js";
import type { Cell, Series } from "../../sheet/formulas/term.js";
import { isWorking } from "../../sheet/print/audience.js";
import { Layout } from "../../sheet/print/layout.js";
import { fullLabel } from "../../sheet/print/notes.js";
import { operands } from "../../sheet/print/worked.js";
import { Tracer } from "../trace.js";
import type { CellData, PageData, SeriesData } from "./data.js";

/** A longer range is given by its first and last cells. */
const MOST_OF_A_RANGE = 120;
const MOST_OF_A_RANGE_OF_DETAIL = 4;
/** The most cells in the tables of a book that counts as small. */
const SMALL = 30_000;
/** How many cells a page traces besides those that it prints. The first page of a small book has them all. */
const MOST_UNPRINTED = {
  first: { small: Number.POSITIVE_INFINITY, large: 3000 },
  state: { small: 1500, large: 300 },
};

interface Home {
  readonly book: Book;
  /** Before the addresses of a what-if. */
  readonly prefix: string;
  readonly workbook: string;
  tracer?: Tracer;
}

interface Known {
  readonly id: number;
  readonly home: Home;
  /** The position of each of its cells among the page's, by row. */
  readonly rows: Map<number, number>;
}

function holds({ tables, figures, inputs }: Book, series: Series): boolean {
  if (series instanceof Column) return tables.get(series.table.id) === series.table;
  return (figures.get(series.addressAt(0)) ?? inputs.get(series.addressAt(0))) === series;
}

function rowName({ series, row }: Cell): string | undefined {
  if (!(series instanceof Column)) return undefined;
  const { index, key, options } = series.table;
  const spec = index.spec(row);
  if (options.across) return [spec.group, spec.label ?? spec.key].filter((part) => part !== undefined).join(", ");
  const name = String(spec.label ?? spec.key);
  return /^\d+$/.test(name) ? `${key.label} ${name}`.trim() : name;
}

export class Traces {
  private readonly cells: Cell[] = [];
  private readonly known = new Map<Series, Known>();
  private readonly own: Home;
  private readonly beside: readonly Home[];

  /** `layout` is the page's, and `filed` the workbook's. */
  constructor(
    private readonly layout: Layout,
    filed: Layout,
  ) {
    const { book } = layout;
    this.own = { book, prefix: "", workbook: "workbook.xlsx", tracer: new Tracer(filed) };
    this.beside = [...book.beside].map(([prefix, other]) => ({
      book: other,
      prefix: `${prefix}.`,
      workbook: `${prefix.replace(/[_.]/g, "-")}.xlsx`,
    }));
  }

  /** Enters the cell, if it is new. */
  idOf({ series, row }: Cell): number {
    let known = this.known.get(series);
    if (!known) {
      const home = this.beside.find(({ book }) => holds(book, series)) ?? this.own;
      known = { id: this.known.size, home, rows: new Map() };
      this.known.set(series, known);
    }
    const id = known.rows.get(row) ?? this.cells.push({ series, row }) - 1;
    known.rows.set(row, id);
    return id;
  }

  /**
   * Once the page is written. Every printed cell is opened, and others while there is room. After that,
   * one cell of each column is, so that the method can still be followed to its inputs.
   */
  data(page: keyof typeof MOST_UNPRINTED): Omit<PageData, "options"> {
    const size = cellsIn(this.layout.book) <= SMALL ? "small" : "large";
    const most = MOST_UNPRINTED[page][size];
    const mostOf = (series: Series) =>
      (size === "large" || page === "state") && series instanceof Column && series.table.options.detail
        ? MOST_OF_A_RANGE_OF_DETAIL
        : MOST_OF_A_RANGE;
    const printed = this.cells.length;
    const opened = new Set<Series>();
    const cells: CellData[] = [];
    // The list grows as its cells are opened.
    for (const cell of this.cells) {
      const hasRoom = this.cells.length < printed + most;
      const opens = hasRoom || cells.length < printed || !opened.has(cell.series);
      const data = this.describe(cell, opens, hasRoom || cells.length < printed ? mostOf : undefined);
      if (data.formula) opened.add(cell.series);
      cells.push(data);
    }
    return { series: [...this.known].map(([series, { home }]) => this.seriesData(series, home)), cells };
  }

  private describe(cell: Cell, opens: boolean, mostOf?: (series: Series) => number): CellData {
    const { id, home } = this.known.get(cell.series) as Known;
    const written = cell.series.termAt(cell.row);
    const term = opens ? written : undefined;
    home.tracer ??= new Tracer(new Layout(home.book));
    const { address, shown, value, formula, numbers, workbook, source } = home.tracer.stepOf(cell, term);
    const reads =
      term &&
      operands(term, mostOf).flatMap((read) => (read.folded ? [this.idOf(read), -read.folded] : this.idOf(read)));
    return {
      series: id,
      row: rowName(cell),
      address: home.prefix + address,
      shown,
      value,
      formula,
      numbers,
      cell: workbook && `${workbook.sheet}!${workbook.cell}`,
      excel: workbook?.formula,
      source: source?.text,
      excerpt: source?.spans ? undefined : cell.series.placeAt(cell.row)?.excerpt?.trim(),
      stated: source?.stated,
      reads,
      closed: written && !opens ? true : undefined,
    };
  }

  private seriesData(series: Series, home: Home): SeriesData {
    const table = series instanceof Column ? series.table : undefined;
    const { nameOf, whereIs } = this.layout.surroundings();
    const where = table && (nameOf(table) ?? whereIs(table));
    return {
      label: fullLabel(series),
      table: table && (where === "workbook" ? table.options.title : `${where}. ${table.options.title}`),
      workbook: isWorking(series) ? undefined : home.workbook,
      role: series.role,
    };
  }
}
