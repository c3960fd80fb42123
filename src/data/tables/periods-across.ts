/**
 * A table with its periods across the top, turned into a row for each period. Its figures may be named down the side
 * (`Earned premium`), in the headings (`Earned premium 2023`), or not at all where the table needs only one.
 */
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { groupBy } from "../../sheet/index.js";
import { LIMITS } from "../limits.js";
import type { Fields, TableOptions, Typed } from "../types.js";
import { isCalendarPeriod, parsePeriod } from "../values/date.js";
import { isSummed } from "../values/field.js";
import { isNumeric, parseYear } from "../values/number.js";
import { keysOf } from "./columns.js";
import { firstLines, type Header, headingKey, isDecoration, type Line, letteredColumn, oneRow } from "./header.js";
import { type Page, Records, type TableFile } from "./records.js";
import { isUnit } from "./scale.js";
import { totalsLabel } from "./totals-label.js";

/** A column of figures: its period, and what it holds if its heading says. */
interface Across {
  readonly at: number;
  readonly period: string;
  readonly item: string;
}

interface Layout {
  readonly page: Page;
  readonly top: Line;
  readonly above: readonly Line[];
  readonly across: readonly Across[];
  /** The column that names the figures, if one does. */
  readonly itemsAt: number | undefined;
  /** The heading for figures that nothing names. */
  readonly only: string;
}

/** Lines with such labels are different figures, and not classes to add up. */
const MEASURE = /prem|\bloss|claim|written|earned|incurred|paid|ratio\b|exposure|expense|reserve|count\b|^[EW]P$/i;

export const lineOf = ({ line, cell = "" }: Place) => line ?? Number(/\d+$/.exec(cell)?.[0] ?? 0);

class TurnedRecords extends Records {
  private row = -1;

  constructor(
    file: string,
    private readonly rows: readonly (readonly Typed[])[],
    /** The line of the periods. */
    private readonly top: number,
  ) {
    super(file);
    this.encoding = "utf-8";
  }

  place(column?: number): Place {
    const cells = this.rows[Math.max(0, this.row)] ?? [];
    const place = (cells[column ?? -1] ?? cells.at(-1))?.place ?? { file: this.file };
    if (column !== undefined) return place;
    const lines = cells.map((cell) => lineOf(cell.place)).filter((line) => line !== this.top);
    const [first, last] = [Math.min(...lines), Math.max(...lines)];
    return first < last ? { ...place, spans: [{ file: this.file, first, last }] } : place;
  }

  /** The header is the first row, whatever line its cells came from. */
  override skipThrough(): void {
    this.advance();
  }

  protected advance(): boolean {
    const cells = this.rows[++this.row];
    if (!cells) return false;
    this.line = lineOf(this.place(cells.length - 1));
    this.width = cells.length;
    this.bytes = Buffer.from(cells.map(({ text }) => text).join("\0"));
    let at = 0;
    for (const [column, { text }] of cells.entries()) {
      this.starts[column] = at;
      at += Buffer.byteLength(text);
      this.ends[column] = at++;
    }
    return true;
  }
}

/** `2023`, `Earned premium 2023` or `2023 Earned premium`. */
function acrossOf(text: string, at: number): Across[] {
  if (isCalendarPeriod(text) || (/^\D*\d{1,3}$/.test(text) && typeof parseYear(text) === "number"))
    return [{ at, period: text, item: "" }];
  const [, before = "", period, after = ""] =
    /^(.*?)[ _]*((?:[ACP]Y ?)?(?:19|20)\d\d)(?!\d)[ _]*(.*)$/.exec(text.slice(0, 200)) ?? [];
  // `2023A` and `2023 Actual` say no more than the year.
  if (period && !before && /^(?:a|actuals?)$/i.test(after)) return [{ at, period, item: "" }];
  return period && /\p{L}/u.test(before + after) ? [{ at, period, item: `${before} ${after}`.trim() }] : [];
}

/** A year over several columns, each with its figure's name under it, gives each a heading of both. */
function joined(upper: Line, lower: Line): Line {
  let over = "";
  const cells = lower.cells.map((cell, at) => {
    over = upper.cells[at] || over;
    return isCalendarPeriod(over) || isCalendarPeriod(cell) ? `${over} ${cell}`.trim() : cell;
  });
  return { line: lower.line, cells };
}

function layoutOf(
  page: Page,
  lines: readonly Line[],
  isFigure: (text: string) => boolean,
  only: string | undefined,
): Layout | undefined {
  const layouts = lines.slice(0, LIMITS.titleRows).flatMap((line, index) =>
    [line, ...(index > 0 ? [joined(lines[index - 1] as Line, line)] : [])].flatMap((top) => {
      const all = top.cells.flatMap(acrossOf);
      const named = all.filter(({ item }) => isFigure(item));
      const bare = all.filter(({ item }) => item === "");
      const common = { page, top, above: lines.slice(0, index), only: only ?? "" };
      if (named.length > 0 && top.cells.filter(Boolean).length > 1)
        return [{ ...common, across: named, itemsAt: undefined }];
      const calendar = bare.every(({ period }) => isCalendarPeriod(period));
      const counted = bare.every(({ period }, at) => parseYear(period) === at + 1);
      const others = top.cells.filter(
        (cell, at) => isNumeric(cell) && !isUnit(cell) && !bare.some((column) => column.at === at),
      );
      if (top !== line || bare.length === 0 || others.length > 0 || !(calendar || (counted && bare.length > 1)))
        return [];
      const under = lines.slice(index + 1);
      const itemsAt = [...top.cells.keys()].find((at) =>
        under.some(({ cells }) => isFigure(cells[at] ?? "") && isNumeric(cells[bare[0]?.at ?? 0] ?? "")),
      );
      const years = bare.map(({ period }) => Number(period)).sort((a, b) => a - b);
      const consecutive = years.every((year, at) => at === 0 || !(year - (years[at - 1] as number) > 1));
      const nameless = only !== undefined && calendar && bare.length > 1 && consecutive;
      return itemsAt !== undefined || nameless ? [{ ...common, across: bare, itemsAt }] : [];
    }),
  );
  return layouts.find(({ across, itemsAt }) => itemsAt !== undefined || across[0]?.item) ?? layouts[0];
}

/** The lines that have figures, and the text of those that have none. */
function readLines({ page, top, across }: Layout, diagnostics: Diagnostics) {
  const records = page.open();
  records.skipThrough(top.line);
  const [lines, captions]: [Typed[][], string[]] = [[], []];
  while (records.next()) {
    const cells = records.texts();
    if (records.fault) diagnostics.report(records.fault, {}, records.place());
    else if (page.separator && records.filledFrom(top.cells.length))
      diagnostics.report(
        "row-long",
        { cells: cells.length, columns: top.cells.length, split: page.separator === "," },
        records.place(),
      );
    else if ((lines.length + 1) * top.cells.length > LIMITS.gridCells)
      diagnostics.report("grid-too-large", { limit: LIMITS.gridCells }, records.place());
    else if (top.cells.every((cell, at) => cell === (cells[at] ?? ""))) continue;
    else if (
      across.length > 1 &&
      across.every(({ at }) => isCalendarPeriod(cells[at] ?? "")) &&
      cells[0] === top.cells[0]
    )
      diagnostics.report("grid-stacked", {}, records.place());
    else {
      if (isDecoration(cells) || !across.some(({ at }) => cells[at])) captions.push(cells.filter(Boolean).join(" "));
      else lines.push(top.cells.map((_, at) => ({ text: cells[at] ?? "", place: records.place(at) })));
      continue;
    }
    break;
  }
  return { lines, captions };
}

function turn(
  layout: Layout,
  heading: string,
  isFigure: (text: string) => boolean,
  file: string,
  diagnostics: Diagnostics,
): Header {
  const { page, top, across, itemsAt, only } = layout;
  const preview = page.preview();
  preview.skipThrough(top.line);
  const topCell = (at: number, text: string): Typed => ({ text, place: preview.place(at) });
  const { lines, captions } = readLines(layout, diagnostics);
  const first = across[0]?.at ?? 0;
  const hasFigures = (at: number) => lines.some((cells) => isNumeric(cells[at]?.text ?? ""));
  // A line's number, left of its name, is no class.
  const isClass = (at: number) =>
    (at < first || !hasFigures(at)) &&
    !(itemsAt !== undefined && /^(line|row|no\.?|#|notes?|sources?|units?|)$/i.test(top.cells[at] ?? ""));
  const classes = [...top.cells.keys()].filter(
    (at) => at !== itemsAt && !across.some((column) => column.at === at) && isClass(at),
  );
  const total = across[0]?.item ? -1 : top.cells.findIndex((cell, at) => at > first && totalsLabel(cell) === "certain");
  const periods = groupBy(
    [...across, ...(total < 0 ? [] : [{ at: total, period: "Total", item: "" }])],
    ({ period }) => period,
  );

  const items = new Map<string, Typed>();
  /** The lines of one class. A figure's name that comes again starts another block of the same class. */
  const blocks: Typed[][][] = [];
  const open = new Map<string, Typed[][]>();
  const itemOf = (cells: readonly Typed[], column: Across) =>
    itemsAt === undefined ? topCell(column.at, column.item || only) : (cells[itemsAt] as Typed);
  let above: readonly Typed[] = [];
  for (const line of lines) {
    // Down a list of figures' names, a class is written on its first line only.
    const cells = line.map((cell, at) =>
      itemsAt !== undefined && classes.includes(at) && !cell.text && at < first ? (above[at] ?? cell) : cell,
    );
    above = cells;
    const id = classes
      .filter((at) => at < first)
      .map((at) => cells[at]?.text)
      .join("\0");
    const name = headingKey(cells[itemsAt ?? -1]?.text ?? "");
    const label = cells[itemsAt ?? -1];
    if (label && !isFigure(label.text)) {
      // It is kept as an empty column, so that a line with a misspelled name can be pointed out.
      if (name && !items.has(name) && items.size < LIMITS.titleRows) items.set(name, label);
      continue;
    }
    const block = open.get(id);
    if (block && itemsAt !== undefined && !block.some((other) => headingKey(other[itemsAt]?.text ?? "") === name))
      block.push(cells);
    else open.set(id, blocks[blocks.push([cells]) - 1] as Typed[][]);
    for (const column of across) {
      const item = itemOf(cells, column);
      if (!items.has(headingKey(item.text))) items.set(headingKey(item.text), item);
    }
  }
  const rows = blocks.flatMap((block) =>
    [...periods].flatMap(([period, columns]) => {
      const cells = block[0] as Typed[];
      const given = block.flatMap((line) =>
        columns.map((column) => [headingKey(itemOf(line, column).text), line[column.at] as Typed] as const),
      );
      const at = (columns[0] as Across).at;
      const figures = new Map(given);
      if (figures.size < given.length) diagnostics.report("period-repeated", { period }, topCell(at, "").place);
      // A pivot table leaves a cell empty where a class has no business.
      if (given.every(([, { text }]) => text === "") && blocks.length > 1) return [];
      const blank = { text: "", place: (cells[at] as Typed).place };
      return [
        [
          ...classes.map((column) => cells[column] as Typed),
          topCell(at, period),
          ...[...items.keys()].map((key) => figures.get(key) ?? blank),
        ],
      ];
    }),
  );
  const head = [...classes.map((at) => topCell(at, top.cells[at] ?? "")), topCell(first, heading), ...items.values()];
  const records = () => new TurnedRecords(file, [head, ...rows], top.line);
  const texts = head.map(({ text }) => text);
  return {
    page: { ...page, preview: records, open: records },
    headings: oneRow(texts),
    cells: texts,
    line: top.line,
    lastLine: top.line,
    captions: [
      ...layout.above.map(({ cells }) => cells.filter(Boolean).join(" ")),
      top.cells[itemsAt ?? 0] ?? "",
      ...captions,
    ],
  };
}

/** The header of the turned table. Nothing if the file has a column for its periods, or is not laid out this way. */
export function turnedHeader(
  file: TableFile,
  fields: Fields,
  options: TableOptions,
  diagnostics: Diagnostics,
): Header | undefined {
  const entries = Object.entries(fields);
  const times = entries.filter(([name, { kind }]) => (kind === "year" || kind === "period") && name !== "issue_year");
  const figures = entries.filter(([, field]) => isSummed(field));
  const headingOf = (name: string) => options.columns?.get(name)?.text ?? name;
  const figureKeys = new Set(figures.flatMap(([name, field]) => keysOf(name, field, options)));
  const isFigure = (text: string) => text !== "" && figureKeys.has(headingKey(text));
  const pages = times.length > 0 ? file.pages.map((page) => ({ page, lines: firstLines(page) })) : [];
  // In the corner, `Year` may name the periods beside it and not a column under it.
  const isHeaded = ([name, field]: (typeof entries)[number]) =>
    pages.some(({ page, lines }) => {
      const keys = keysOf(name, field, options);
      const heads = ({ cells }: Line, index: number) =>
        cells.some(
          (cell, at) =>
            cell &&
            keys.includes(headingKey(cell)) &&
            lines
              .slice(index + 1, index + 6)
              .some((under) => /\d/.test(under.cells[at] ?? "") && !isFigure(under.cells[at] ?? "")),
        );
      return lines.some(heads) || letteredColumn(options.columns?.get(name)?.text, page) !== undefined;
    });
  const required = times.filter(([, { optional }]) => !optional);
  const lacking = required.length > 0 ? required.filter((time) => !isHeaded(time)) : times.some(isHeaded) ? [] : times;
  if (lacking.length === 0 || (required.length > 0 && lacking.length > 1)) return undefined;

  const needed = figures.filter(([, { optional }]) => !optional);
  const only = needed.length === 1 && needed[0] ? headingOf(needed[0][0]) : undefined;
  const layouts = pages.flatMap(({ page, lines }) => layoutOf(page, lines, isFigure, only) ?? []);
  const [layout] = layouts;
  if (!layout || (layouts.length > 1 && layout.page.sheet !== undefined)) return undefined;
  const lines =
    pages.find(({ page }) => page === layout.page)?.lines.filter(({ line }) => line > layout.top.line) ?? [];
  const nameless = layout.itemsAt === undefined && !layout.across[0]?.item && !options.where;
  const named =
    nameless && lines.flatMap(({ cells }) => (cells.some(isNumeric) ? cells : [])).find((cell) => MEASURE.test(cell));
  if (named) diagnostics.report("across-unnamed", { name: needed[0]?.[0] ?? "", text: named }, { file: file.name });
  const period = parsePeriod(layout.across[0]?.period ?? "");
  const grain = period instanceof Problem ? "year" : period.grain;
  const [name] =
    lacking.find(([name]) => name === (grain === "date" ? "month" : grain)) ?? (lacking[0] as (typeof entries)[number]);
  return turn(layout, headingOf(name), isFigure, file.name, diagnostics);
}
