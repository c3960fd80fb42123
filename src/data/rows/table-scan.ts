/**
 * Reads the rows under one header into a tally. Every row goes through `take`; a row that it refuses, or that looks
 * unusual, is then told apart as a totals row, a note or an error.
 */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { LIMITS } from "../limits.js";
import { CellMemo } from "../tables/cell-memo.js";
import type { Column } from "../tables/columns.js";
import { NumberStyle } from "../tables/decimal-mark.js";
import type { Faults } from "../tables/faults.js";
import { type Header, isDecoration } from "../tables/header.js";
import { Notes, repeatsHeader } from "../tables/notes.js";
import type { Records } from "../tables/records.js";
import { RowShape } from "../tables/row-shape.js";
import { SplitNumbers } from "../tables/split-numbers.js";
import { Totals } from "../tables/totals.js";
import { TotalsLabels } from "../tables/totals-label.js";
import type { RowFilter } from "../tables/where.js";
import { Addend } from "../values/exact-sum.js";
import { isBlank, isSpreadsheetError, isSummed, parseField, type Value } from "../values/field.js";
import { type DecimalMark, isDash, isNumeric } from "../values/number.js";
import type { Key, Sorting } from "./sorting.js";
import { exactSum, type Feed, type Part, type Tally } from "./tally.js";

export class TableScan {
  private readonly records: Records;
  private readonly keyColumns: readonly Column[];
  private readonly figures: readonly (Column & Feed)[];
  /** The figures that a totals row must add up. Unless rows are being summed, a `number` may be a rate or a factor. */
  private readonly totalled: readonly (Column & Feed)[];
  private readonly dashable: readonly Column[];
  private readonly keys: CellMemo<Key>;
  private readonly style: NumberStyle;
  private readonly shape: RowShape;
  private readonly totals: Totals;
  private readonly labels: TotalsLabels;
  readonly notes: Notes;
  private readonly splits: SplitNumbers;
  private warnedOfBlank = false;
  /** Rows that are labelled like totals and were counted, until their sums show them to be subtotals after all. */
  private readonly doubtful: { readonly text: string; readonly line: number; readonly place: Place }[] = [];

  constructor(
    private readonly header: Header,
    private readonly columns: readonly Column[],
    private readonly filter: RowFilter,
    mark: DecimalMark | undefined,
    private readonly tally: Tally,
    private readonly sorting: Sorting,
    private readonly faults: Faults,
  ) {
    this.keyColumns = columns.filter(({ field }) => !isSummed(field));
    this.figures = columns
      .filter(({ field }) => isSummed(field))
      .map(({ name, field, at }) => ({ name, field, at, addend: new Addend(), slot: tally.summed.indexOf(name) }));
    this.dashable = columns.filter(({ field }) => field.marksDash);
    const sums = this.figures.filter(
      ({ field }) => field.nature !== "repeats" && (tally.summing || field.kind === "amount"),
    );
    const flows = sums.filter(({ field }) => (field.nature ?? "adds") === "adds");
    this.totalled = flows.length > 0 ? flows : sums;
    this.keys = new CellMemo([...this.keyColumns.map(({ at }) => at), ...sorting.followed]);
    this.splits = new SplitNumbers(
      header,
      this.figures.map(({ at }) => at),
      sorting.short,
      faults,
    );
    this.style = new NumberStyle(
      header,
      this.figures.map(({ at }) => at),
      mark,
    );
    this.shape = new RowShape(
      header,
      Math.max(0, ...columns.map(({ at, field }) => (field.blank ? 0 : at + 1))),
      faults,
    );
    this.totals = new Totals(
      this.totalled.map(({ name }) => name),
      this.totalled.map(({ addend }) => addend),
    );
    this.labels = new TotalsLabels(header, (column, text) => filter.asksFor(column, text));
    this.notes = new Notes(faults);
    this.records = header.page.open();
    this.records.skipThrough(header.lastLine);
    this.records.repeatMerged([...this.keyColumns.map(({ at }) => at), ...filter.columns, ...sorting.labelled]);
  }

  /** Reads up to this many rows. False when there are no more. */
  read(rows: number): boolean {
    const { records, shape, faults } = this;
    for (let row = 0; row < rows; row++) {
      if (!records.next()) return false;
      if (shape.isPlain(records) && !this.labels.anyIn(records) && this.take()) continue;
      this.examine();
      if (faults.hopeless) return false;
    }
    return true;
  }

  finish(): void {
    const { places } = this.tally;
    for (const { slot, addend } of this.figures) places[slot] = Math.max(places[slot] ?? 0, addend.places);
    this.splits.finish();
    this.notes.finish();
  }

  /** Holds the totals rows against the others, once the subtotals among those are known. */
  checkTotals(subtotals: readonly Part[]): void {
    const isOwn = ({ place }: Part) => place.file === this.records.file;
    const own = subtotals.filter(isOwn);
    const lines = new Set(own.map(({ firstLine }) => firstLine));
    const counted = this.doubtful.find(({ line }) => !lines.has(line));
    if (counted) this.faults.warn(Problem.of("total-as-data", { text: counted.text }), () => counted.place);
    const sumsOf = (parts: readonly Part[]) => this.totalled.map(({ slot }) => exactSum(parts, slot));
    const kept = () => sumsOf(this.tally.groups.flatMap(({ parts }) => parts.filter(isOwn)));
    this.totals.check(this.faults, own.length > 0 ? sumsOf(own) : undefined, kept);
  }

  /** Adds the row to its group. False, with nothing added, if one of its cells cannot be read. */
  private take(): boolean {
    const { records, figures } = this;
    const verdict = this.filter.verdict(records);
    if (verdict === "unknown") return false;
    if (verdict === "blank" && !this.warnedOfBlank) this.warnOfBlank();
    const kept = verdict === "keep";
    const key = kept ? (this.keys.get(records) ?? this.readKey()) : undefined;
    if (kept && key === undefined) return false;
    const { bytes, starts, ends, width } = records;
    for (let index = 0; index < figures.length; index++) {
      const figure = figures[index] as Column & Feed;
      const { at, addend } = figure;
      if (at < width && addend.scan(bytes, starts[at] as number, ends[at] as number, this.style.mark)) continue;
      const value = this.value(figure);
      if (value instanceof Problem && kept) return false;
      // What `where` leaves out is read only to check totals by, so a bad cell there is no error.
      if (value instanceof Problem && records.text(at) !== "") this.totals.unknown.add(this.totalled.indexOf(figure));
      addend.set(value instanceof Problem ? undefined : (value as Decimal | undefined));
    }
    if (key !== undefined) {
      const part = this.sorting.partFor(key, records, Math.abs(this.totalled[0]?.addend.units ?? 0));
      if (part === undefined) return false;
      part.add(figures, records);
      if (this.dashable.length > 0)
        part.dashes = this.dashable.filter(({ at }) => isDash(records.text(at))).map(({ name }) => name);
      this.sorting.sampleFor(key, records)?.add(figures, records);
      this.splits.check(records);
      this.notes.dataFollows();
    }
    this.totals.addRow();
    return true;
  }

  /** A pivot table names a group on its first row only, so `where` would drop the rest. Notes and totals are not meant. */
  private warnOfBlank(): void {
    const { records, filter } = this;
    const keys = this.keyColumns.filter(({ at }) => !filter.columns.includes(at));
    const isRow =
      (keys.length === 0 || keys.some(({ at }) => records.text(at) !== "")) &&
      this.figures.some(({ at }) => isNumeric(records.text(at)));
    if (!isRow) return;
    this.warnedOfBlank = true;
    this.faults.warn(Problem.of("where-blank", {}), () =>
      records.place(filter.columns.find((at) => records.text(at) === "")),
    );
  }

  private value({ name, field, at }: Column): Value | Problem {
    const { records, style, faults } = this;
    const text = records.text(at);
    const doubt = field.kind === "text" ? records.doubt(at) : undefined;
    if (doubt === "mismatch") return Problem.of("encoding-mismatch", { encoding: records.encoding ?? "utf-8" });
    if (doubt) faults.warn(Problem.of("encoding-assumed", { text }), () => records.place(at));
    return parseField(text, name, field, (number) =>
      style.read(number, (problem) => faults.warn(problem, () => records.place(at))),
    );
  }

  private readKey(): Key | undefined {
    const values: Record<string, Value> = {};
    for (const column of this.keyColumns) {
      const value = this.value(column);
      if (value instanceof Problem) return undefined;
      values[column.name] = value;
    }
    return this.keys.remember(this.records, { values });
  }

  private examine(): void {
    const { records, shape, faults } = this;
    const cells = records.texts();
    if (!records.fault && isDecoration(cells)) return;
    if (repeatsHeader(this.header, cells)) {
      faults.warn(Problem.of("header-repeated", {}), () => records.place());
      return;
    }
    const misfit = shape.isPlain(records) ? undefined : shape.problem(records, cells);
    if ((!misfit || misfit.code === "row-short") && this.isTotalsRow(cells)) {
      // "All amounts in thousands" has the label of a total, and no figures.
      if (!cells.some(isNumeric)) this.notes.remember(cells, records.place());
      return;
    }
    if (!misfit && this.take()) return;
    const couldBeKey = (at: number) => this.keyColumns.some((column) => column.at === at && this.isSound(column));
    if (this.notes.accept(cells, records.place(), couldBeKey)) return;

    if (misfit?.code === "row-too-large") faults.stop(misfit, records.place());
    else if (misfit) faults.add(misfit, records.place(0));
    else this.reportCells();
  }

  /** Says why `take` refused the row. If every cell is sound, it was because the tally is full. */
  private reportCells(): void {
    const { records, faults, columns } = this;
    const filtered = this.filter.columns.filter(
      (at) => isSpreadsheetError(records.text(at)) && !columns.some((column) => column.at === at),
    );
    const unsound = [
      ...columns,
      ...filtered.map((at): Column => ({ name: "where", field: { kind: "text" }, at })),
    ].filter((column) => !this.isSound(column));
    for (const column of unsound) faults.add(this.value(column) as Problem, records.place(column.at));
    if (unsound.length === 0)
      faults.stop(Problem.of("table-too-long", { limit: LIMITS.rows, summing: this.tally.summing }), records.place());
  }

  private isSound(column: Column): boolean {
    return !(this.value(column) instanceof Problem);
  }

  /** Records the row if it is a total: by its label, or, where that leaves doubt, because its figures are the sums. */
  private isTotalsRow(cells: readonly string[]): boolean {
    const { records, totals, keyColumns } = this;
    const labels = cells.map((cell, at) =>
      this.figures.some((figure) => figure.at === at) ? undefined : this.labels.of(at, cell),
    );
    const at = labels.includes("certain") ? labels.indexOf("certain") : labels.indexOf("likely");
    const unlabelled = keyColumns.length > 0 && keyColumns.every((column) => isBlank(cells[column.at] ?? ""));
    const isNull = (column: Column) => cells[column.at] && isBlank(cells[column.at] ?? "") && !this.isSound(column);
    if (at < 0 && !unlabelled && !keyColumns.some(isNull)) return false;

    const stated = this.totalled.map((figure) =>
      this.isSound(figure) ? (this.value(figure) as Decimal | undefined) : undefined,
    );
    const unsound = keyColumns.filter((column) => !this.isSound(column));
    const text = cells[at] ?? "";
    // A likely label settles the matter when it stands where a key should, or when it is all the key there is.
    const settled =
      labels[at] === "certain" ||
      unsound.some((column) => column.at === at) ||
      (at >= 0 && unsound.length > 0 && keyColumns.every((column) => column.at === at || !cells[column.at]));
    if (!settled && !totals.explains(stated, /total:?$/i.test(text) ? 1 : 2)) {
      if (at >= 0 && unsound.length === 0) {
        this.labels.markOrdinary(at, text);
        if (this.filter.verdict(records) === "keep" && this.doubtful.length < LIMITS.errorsPerFile)
          this.doubtful.push({ text, line: records.line, place: records.place(at) });
      }
      // What a query's ROLLUP or CUBE leaves in a key is a fault only if such rows do not add up to the table.
      const nulled = unsound.find((column) => cells[column.at] && isBlank(cells[column.at] ?? ""));
      const bare = cells.every((cell, at) => !cell || this.figures.some((figure) => figure.at === at)) && unsound[0];
      const key = nulled ?? bare;
      if (!key || !stated.some(Boolean) || this.filter.verdict(records) === "leave") return false;
      const kind = cells.map((cell) => (isBlank(cell) ? " " : "x")).join("");
      totals.suspect({ stated, kind, place: records.place(key.at) }, this.value(key) as Problem);
      return true;
    }
    const kind = cells
      .map((cell, column) => (labels[column] ? "t" : cell ? "x" : " "))
      .join("")
      .trimEnd();
    totals.record({ stated, kind, place: records.place(Math.max(0, at)) });
    return true;
  }
}
