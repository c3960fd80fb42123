/** The book arranged for reading: numbered exhibits, and the tables and figures that no exhibit shows. */
import type { Book } from "../book.js";
import type { Audience, Block, Chart, Exhibit } from "../exhibit.js";
import type { Scalar } from "../figure.js";
import type { Series } from "../formulas/term.js";
import type { Table } from "../table.js";
import { blocksFor, shownTo } from "./audience.js";
import { figuresGrid, type Grid, statementsGrid, tableGrid } from "./grid.js";
import type { Surroundings } from "./notes.js";

export type Part = { readonly grid: Grid } | { readonly chart: Chart };

export interface NumberedExhibit {
  readonly exhibit: Exhibit;
  readonly number: number;
  readonly parts: readonly Part[];
}

/** A title that numbers its table already. */
const OWN_NUMBER = /^Part \d+(?=\. )/;
/** What an exhibit is of, such as a class, where its title starts with that. */
const PREFIX = /^.+?: /;

export class Layout {
  readonly exhibits: readonly NumberedExhibit[];
  /** Tables in no exhibit. The workbook gives each a sheet. */
  readonly working: readonly Grid[];
  /** Derived figures in no exhibit. */
  readonly otherFigures: readonly Scalar[];
  readonly headlines: readonly Scalar[];
  private readonly names = new Map<Table, string>();
  private readonly homes = new Map<Table, { number: number; printed: boolean }>();

  constructor(
    readonly book: Book,
    readonly audience: Audience = "filed",
  ) {
    const declared = [...book.exhibits.values()];
    const last = audience === "working" ? declared.filter(({ working }) => working) : [];
    const exhibits = [...declared.filter(({ working }) => !working), ...last].map((exhibit) => ({
      ...exhibit,
      blocks: blocksFor(audience, exhibit.blocks),
    }));
    exhibits.forEach(({ blocks }, i) => {
      for (const block of blocks) if ("table" in block) this.settle(block, i + 1);
      this.nameTables(blocks, i + 1);
    });
    this.exhibits = exhibits.map((exhibit, i) => {
      const surroundings = this.surroundings(i + 1, figuresOf(exhibit));
      return {
        exhibit,
        number: i + 1,
        parts: exhibit.blocks.map((block) =>
          named(partOf(block, surroundings, PREFIX.exec(exhibit.title)?.[0]), surroundings),
        ),
      };
    });
    const listed = new Set(exhibits.flatMap(figuresOf));
    this.otherFigures = shownTo(audience, [...book.figures.values()]).filter((figure) => !listed.has(figure));
    this.headlines = shownTo(audience, book.headlines);
    this.working = [...book.tables.values()]
      .filter((table) => !this.homes.has(table) && (audience === "working" || !table.options.working))
      .map((table) => tableGrid({ table, print: false }, this.surroundings()));
  }

  /** For a list or table that stands outside the exhibits, in a memorandum or on the workbook's own sheets. */
  surroundings(exhibit?: number, figures: readonly Series[] = []): Surroundings {
    const letters = new Map(figures.map((figure, i) => [figure, `(${letter(i)})`]));
    return {
      audience: this.audience,
      nameOf: (table) => this.names.get(table),
      letterOf: (series) => letters.get(series),
      whereIs: (table) => {
        const home = this.homes.get(table);
        if (!home?.printed) return "workbook";
        return home.number === exhibit ? undefined : `Exhibit ${home.number}`;
      },
    };
  }

  /** Blocks that stand in a document of their own, where every table is printed. */
  partsOf(blocks: readonly Block[]): Part[] {
    const shown = blocksFor(this.audience, blocks);
    const surroundings = this.surroundings(undefined, figuresOf({ blocks: shown }));
    return shown
      .map((block) => partOf(block, surroundings))
      .map((part) => ("grid" in part ? { grid: { ...part.grid, print: true } } : part));
  }

  /** Where an exhibit prints several tables, "col. 1" needs to say of which. */
  private nameTables(blocks: readonly Block[], number: number): void {
    const printed = blocks.filter((block) => "table" in block).filter(({ table }) => this.homes.get(table)?.printed);
    if (printed.length < 2) return;
    const isFiled = (block: Block) => blocksFor("filed", [block]).length > 0;
    [...printed.filter(isFiled), ...printed.filter((block) => !isFiled(block))].forEach(({ table, beside }, i) => {
      const part = OWN_NUMBER.exec(table.options.title)?.[0];
      const name = part ? `Exhibit ${number}, ${part}` : `Table ${number}${letter(i).toUpperCase()}`;
      for (const each of beside ? [table, beside.table] : [table]) this.names.set(each, name);
    });
  }

  private settle({ table, beside, print = true }: Extract<Block, { table: Table }>, number: number): void {
    for (const each of beside ? [table, beside.table] : [table]) {
      if (this.homes.has(each)) throw new Error(`${each.id} stands in two exhibits`);
      this.homes.set(each, { number, printed: print && !each.options.detail });
    }
  }
}

function figuresOf({ blocks }: Pick<Exhibit, "blocks">): Scalar[] {
  return [...new Set(blocks.flatMap((block) => ("figures" in block ? block.figures : [])))];
}

function partOf(block: Block, surroundings: Surroundings, prefix?: string): Part {
  if ("chart" in block) return block;
  if ("table" in block) return { grid: tableGrid(block, surroundings) };
  if ("figures" in block) return { grid: figuresGrid(block.title, block.figures, surroundings, prefix) };
  return { grid: statementsGrid(block.title, block.statements) };
}

function named(part: Part, surroundings: Surroundings): Part {
  const name = "grid" in part && part.grid.tables[0] && surroundings.nameOf(part.grid.tables[0]);
  return name && !OWN_NUMBER.test(part.grid.title ?? "")
    ? { grid: { ...part.grid, title: `${name}. ${part.grid.title}` } }
    : part;
}

/** a to z, then aa, bb and so on. */
function letter(position: number): string {
  return String.fromCharCode(97 + (position % 26)).repeat(1 + Math.floor(position / 26));
}
