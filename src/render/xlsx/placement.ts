/** Where each cell of the book has its home in the workbook, and how a formula there refers to the others. */

import { Figure, type Scalar } from "../../sheet/figure.js";
import { formula } from "../../sheet/formulas/formula.js";
import type { Cell, Series, Term } from "../../sheet/formulas/term.js";
import { once } from "../../sheet/once.js";
import { columnsFor, isWorking, shownTo } from "../../sheet/print/audience.js";
import { excelFormula, type References } from "../../sheet/print/excel.js";
import { fillsDown } from "../../sheet/print/filled-down.js";
import type { Grid } from "../../sheet/print/grid.js";
import type { Layout } from "../../sheet/print/layout.js";
import { inParts, LONGEST_FORMULA } from "../../sheet/print/parts.js";
import { span } from "../../sheet/rows.js";
import type { Table } from "../../sheet/table.js";
import { Arrangement, type Placed } from "./arrangement.js";
import { isShownInFull, partsSheet, type Sheet, sheetsOf } from "./contents.js";
import { a1, a1Range, definedNames, type Spot, sheetPrefix } from "./names.js";

export interface Location {
  readonly sheet: string;
  /** `C7`. */
  readonly cell: string;
  /** Its defined name, if it has one. */
  readonly name?: string;
}

interface Home {
  readonly sheet: Sheet;
  readonly prefix: string;
  /** How the series runs: down a column, along a row, or along a row with another's cells between its own. */
  readonly runs: "down" | "along" | "alternating";
  /** The first and last rows that hold data. */
  readonly extent: readonly [number, number];
  spot(row: number): Spot;
}

type Settling = Omit<Home, "sheet" | "prefix">;

export class Placement {
  readonly sheets: readonly Sheet[];
  readonly names: Map<Series, string>;
  private readonly parts: Figure[] = [];
  private readonly homes = new Map<Series, Home>();
  private readonly arrangements = new Map<Sheet, Arrangement>();
  private readonly references = new Map<Sheet | undefined, References>();

  private readonly audience: Layout["audience"];

  constructor(layout: Layout) {
    this.audience = layout.audience;
    const { inputs, figures, checks } = layout.book;
    const verdicts = [...checks.values()].map(({ verdict }) => verdict);
    this.names = definedNames<Scalar>([
      ...inputs.values(),
      ...shownTo(layout.audience, [...figures.values()]),
      ...verdicts,
    ]);
    this.sheets = sheetsOf(layout);
    for (const sheet of this.sheets) this.settleSheet(sheet);
  }

  /** Nothing for a blank cell, or for a heading of a table laid out across, which formulas hold as a constant. */
  locate({ series, row }: Cell): Location | undefined {
    const [home, name] = [this.homes.get(series), this.names.get(series)];
    if (!home || series.valueAt(row) === undefined) return undefined;
    return { sheet: home.sheet.name, cell: a1(home.spot(row)), ...(name && { name }) };
  }

  /** As it stands in the cell's home, without the leading `=`. Nothing for a constant. */
  formulaOf(cell: Cell): string | undefined {
    const { series, row } = cell;
    const term = series.valueAt(row) === undefined ? undefined : series.termAt(row);
    if (!term) return undefined;
    const references = this.referencesFrom(this.homes.get(series)?.sheet);
    const text = excelFormula(term, references);
    if (text.length <= LONGEST_FORMULA) return text;
    const divided = excelFormula(this.divide(cell, term), references);
    if (divided.length > LONGEST_FORMULA) throw new Error(`${series.addressAt(row)} is too long for Excel`);
    return divided;
  }

  /** The sheet that holds the parts of long formulas, if those asked for so far had any. */
  settleParts(): Sheet | undefined {
    if (!this.parts.length) return undefined;
    const sheet = partsSheet(this.parts);
    this.settleSheet(sheet);
    return sheet;
  }

  /** The formula of a cell where it is shown: its own at home, and a link to its home anywhere else. */
  formulaAt(cell: Cell, sheet: Sheet, spot: Spot): string | undefined {
    const isLink = this.homes.has(cell.series) && !this.isHome(cell, sheet, spot);
    return isLink ? this.referencesFrom(sheet).cell(cell) : this.formulaOf(cell);
  }

  isHome({ series, row }: Cell, sheet: Sheet, spot: Spot): boolean {
    const home = this.homes.get(series);
    const own = home?.sheet === sheet ? home.spot(row) : undefined;
    return own?.row === spot.row && own.column === spot.column;
  }

  /** Of three rows of a column: if the second's formula is the first's filled down, whether the third's surely is too. */
  fillsDown(first: Term, second: Term, third: Term): boolean {
    return fillsDown(first, second, third, this.referencesFrom(undefined));
  }

  /** Absolute references with their sheet, as a defined name or a chart needs. */
  rangesOf(series: Series, rows: readonly number[]): string[] {
    return this.referencesFrom(undefined).runs(series, rows);
  }

  /** All that a reference to any cell of the series rests on. */
  whereIs(series: Series): unknown {
    const home = this.homes.get(series);
    const rows = home?.runs === "down" ? [0] : span(0, series.size - 1);
    return [this.names.get(series), home && [home.prefix, home.runs, home.extent, rows.map(home.spot)]];
  }

  /** How many parts of long formulas have been set apart so far. */
  get partCount(): number {
    return this.parts.length;
  }

  arrangementOf(sheet: Sheet): Arrangement {
    const arrangement = this.arrangements.get(sheet) ?? new Arrangement(sheet);
    this.arrangements.set(sheet, arrangement);
    return arrangement;
  }

  /** A part is named for the cell that it serves, so its name does not depend on which cells were asked for before. */
  private divide({ series, row }: Cell, term: Term): Term {
    const { sheet, spot } = this.homes.get(series) as Home;
    const [cell, first] = [a1(spot(row)), this.parts.length];
    return inParts(term, {
      length: (part) => excelFormula(part, this.referencesFrom(undefined)).length,
      setApart: (part) => {
        const name = `part_${this.sheets.indexOf(sheet) + 1}_${cell}_${this.parts.length - first + 1}`;
        const figure = new Figure(
          name,
          `${sheet.name}, ${cell}`,
          series.format,
          formula(() => part),
        );
        this.parts.push(figure);
        this.names.set(figure, name);
        return figure.term();
      },
    });
  }

  private settleSheet(sheet: Sheet): void {
    for (const [i, section] of sheet.sections.entries()) if ("grid" in section) this.settle(sheet, i, section.grid);
  }

  /** A label may have no cell. A working value has none either, and a formula would hold it as a pasted number. */
  private homeOf(series: Series): Home | undefined {
    const home = this.homes.get(series);
    if (!home && series.role !== "label" && isWorking(series))
      throw new Error(`A filed formula reads ${series.addressAt(0)}, which is a working value`);
    return home;
  }

  private referencesFrom(sheet: Sheet | undefined): References {
    const references = this.references.get(sheet) ?? this.newReferences(sheet);
    this.references.set(sheet, references);
    return references;
  }

  private newReferences(sheet: Sheet | undefined): References {
    const range = (home: Home, first: number, last: number, fixed: "" | "$" = sheet ? "" : "$") =>
      (home.sheet === sheet ? "" : home.prefix) + a1Range(home.spot(first), home.spot(last), fixed);
    return {
      cell: ({ series, row }) => {
        const home = this.homeOf(series);
        return (
          this.names.get(series) ??
          (home && (home.sheet === sheet ? "" : home.prefix) + a1(home.spot(row), sheet ? "" : "$"))
        );
      },
      runs: (series, rows) => {
        const home = this.homeOf(series);
        if (!home) return [];
        const follows = (i: number) => home.runs !== "alternating" && rows[i] === (rows[i - 1] ?? Number.NaN) + 1;
        const ranges: string[] = [];
        for (let start = 0, end = 1; start < rows.length; end++) {
          if (follows(end)) continue;
          ranges.push(range(home, rows[start] as number, rows[end - 1] as number));
          start = end;
        }
        return ranges;
      },
      whole: (series) => {
        const home = this.homeOf(series);
        return home && home.runs !== "alternating" ? range(home, ...home.extent, "$") : undefined;
      },
      isRow: (series) => this.homes.get(series)?.runs !== "down",
    };
  }

  /** A series has its home where it is first shown in full. No sheet is measured until a cell on it is asked for. */
  private settle(sheet: Sheet, section: number, grid: Grid): void {
    const prefix = sheetPrefix(sheet.name);
    const body = once(() => (this.arrangementOf(sheet).placed[section] as Placed).body);
    const columnOf = (column: number) => once(() => this.arrangementOf(sheet).columnOf(grid, column));
    const enter = (series: Series, home: Settling) => {
      if (!this.homes.has(series)) this.homes.set(series, { ...home, sheet, prefix });
    };
    const [first] = grid.tables;
    const extentOf = ({ index: { data } }: Table) => [data[0] ?? 0, data.at(-1) ?? 0] as const;
    if (!first) {
      grid.rows.forEach((_, row) => {
        for (const column of grid.columns.keys()) {
          const [cell, at] = [grid.cell(row, column), columnOf(column)];
          const spot = () => ({ row: body() + row, column: at() });
          if (typeof cell === "object") enter(cell.series, { runs: "down", extent: [0, 0], spot });
        }
      });
    } else if (!first.options.across) {
      [first.key, ...columnsFor(this.audience, first)].forEach((series, column) => {
        const at = columnOf(column);
        enter(series, { runs: "down", extent: extentOf(first), spot: (row) => ({ row: body() + row, column: at() }) });
      });
    } else {
      const lines = grid.rows.flatMap(({ style }, row) => (style === "heading" ? [] : [row]));
      const sides = grid.tables.length;
      grid.tables.forEach((table, side) => {
        const left = columnOf(grid.stubs + side);
        for (const series of isShownInFull(table, grid) ? columnsFor(this.audience, table) : []) {
          const line = lines[columnsFor(this.audience, first).findIndex(({ id }) => id === series.id)] as number;
          const position = (row: number) => first.index.get(table.index.spec(row).key);
          const spot = (row: number) => ({ row: body() + line, column: left() + sides * position(row) });
          enter(series, { runs: sides > 1 ? "alternating" : "along", extent: extentOf(table), spot });
        }
      });
    }
  }
}
