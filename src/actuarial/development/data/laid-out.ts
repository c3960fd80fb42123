/** A triangle that is laid out as one: origins down and ages or valuations across, or the other way about. */
import { type Grid, readGrid } from "../../../data/grids/grid.js";
import { totalsLabel } from "../../../data/tables/totals-label.js";
import type { Field, FileRows, InlineRows, Period, ReadContext, Typed, ValueOf } from "../../../data/types.js";
import { parsePeriod } from "../../../data/values/date.js";
import { isBlank, parseField } from "../../../data/values/field.js";
import { isNumeric } from "../../../data/values/number.js";
import { type Diagnostics, Problem } from "../../../diagnostics/diagnostics.js";
import type { Place } from "../../../diagnostics/place.js";
import { added, type Decimal, span } from "../../../sheet/index.js";
import { lengthOf, startOf } from "../../periods.js";
import { otherKindOf, timingsOf } from "./headings.js";
import {
  classKeyOf,
  fieldOf,
  isDated,
  type Observation,
  type Observations,
  type Timing,
  type Wanted,
} from "./observation.js";

/** A grid with its origins down, whichever way the file has them. */
interface Matrix {
  readonly origins: readonly Typed[];
  readonly headings: readonly Typed[];
  /** The row and column of the grid. */
  at(origin: number, heading: number): readonly [row: number, column: number];
}

/** Schedule P's row for all earlier years, and a pivot table's for rows with no origin. */
const NO_ORIGIN = /\bprior\b|\bearlier\b|^\(blank\)$/i;

/** The rows of factors that a worksheet has under its triangle. */
const FACTORS = /\b(?:averages?|avg|weighted|wtd|selected|selection|factors?|[lc]dfs?|age.to.(?:age|ult\w*)|tail)\b/i;

function periodIn(text: string): Period | undefined {
  const period = parsePeriod(text);
  return period instanceof Problem ? undefined : period;
}

const holdsFigure = (cell: Typed | undefined) => Boolean(cell && isNumeric(cell.text) && /[1-9]/.test(cell.text));

/** Origins run across where ages run down, or where values stand only at rows later than their columns. */
function isTransposed({ header, rows }: Grid, yearEnd: number): boolean {
  const across = timingsOf(header.slice(1).map(({ text }) => text)).map((timing) => timing?.valuation);
  const down = timingsOf(rows.map(({ cells }) => cells[0]?.text ?? ""));
  if (!across.some(Boolean)) return false;
  if (down.some((timing) => timing?.age !== undefined) && !down.some((timing) => timing?.valuation)) return true;
  const before = (a: Period, b: Period) => startOf(a, yearEnd) + lengthOf(a) <= startOf(b, yearEnd);
  const pairs = rows.flatMap(({ cells }, row) =>
    across.flatMap((top, column) => {
      const side = down[row]?.valuation;
      return top && side && holdsFigure(cells[column + 1]) ? [{ top, side }] : [];
    }),
  );
  return pairs.some(({ top, side }) => before(top, side)) && !pairs.some(({ top, side }) => before(side, top));
}

function matrixOf(grid: Grid, transposed: boolean): Matrix {
  const [across, down] = [grid.header.slice(1), grid.rows.map(({ cells }) => cells[0] as Typed)];
  return transposed
    ? { origins: across, headings: down, at: (origin, heading) => [heading, origin + 1] }
    : { origins: down, headings: across, at: (origin, heading) => [origin, heading + 1] };
}

/** A pivot table names a class once, on its first row. */
function classesByRow({ rows }: Grid, { classes }: Wanted, diagnostics: Diagnostics): Record<string, string>[] {
  const above: Record<string, string> = {};
  return rows.map((row) => {
    for (const [name, { text, place }] of row.classes) {
      if (text === "" && name in above) continue;
      above[name] = String(parsed(text, name, classes[name] as Field, place, diagnostics) ?? "");
    }
    return { ...above };
  });
}

/** Where origins are only numbered, `Year 3` is a valuation if no origin has a value before its own year. */
function numberedValuations(matrix: Matrix, grid: Grid): (Timing | undefined)[] | undefined {
  const origins = matrix.origins.map(({ text }) => periodIn(text));
  const years = matrix.headings.map(({ text }) => (/\p{L}/u.test(text) ? periodIn(text) : undefined));
  if (origins.some((origin) => !origin || isDated(origin)) || !years.every(Boolean)) return undefined;
  const early = origins.some((origin, row) =>
    years.some(
      (year, at) => (year as Period).year < (origin as Period).year && holdsFigure(grid.rows[row]?.cells[at + 1]),
    ),
  );
  return early ? undefined : years.map((valuation) => ({ valuation }));
}

/** A total is that of the row's values, or in a cumulative triangle may be the last of them. */
function agrees(total: Decimal, values: readonly Decimal[]): boolean {
  const rounding = 10 ** -total.dp() * values.length;
  return [added(values), ...values.slice(-1)].some((sum) => sum.minus(total).abs().lte(rounding));
}

export async function fileTriangle(
  source: FileRows,
  wanted: Wanted,
  context: ReadContext,
): Promise<Observations | undefined> {
  const { diagnostics } = context;
  const own = (headings: readonly string[]) => timingsOf(headings).map(Boolean);
  const grid = await readGrid(source, context, { classes: wanted.classes, own });
  if (!grid) return undefined;
  const transposed = isTransposed(grid, wanted.yearEnd);
  const matrix = matrixOf(grid, transposed);
  const classes = classesByRow(grid, wanted, diagnostics);
  const typedAt = (origin: number, heading: number) => {
    const [row, column] = matrix.at(origin, heading);
    return grid.rows[row]?.cells[column] as Typed;
  };
  const valueAt = (origin: number, heading: number) => grid.cell(...matrix.at(origin, heading), fieldOf(wanted.own));
  const texts = matrix.headings.map(({ text }) => text);
  const timings = (!transposed && numberedValuations(matrix, grid)) || timingsOf(texts);
  const kinds = texts.map((text, at) => (timings[at] ? undefined : otherKindOf(text)));
  for (const [at, { text, place }] of matrix.headings.entries()) {
    if (kinds[at] === "misfit") diagnostics.report("triangle-heading", { text }, place);
    if (kinds[at] === "unknown") diagnostics.report("triangle-column-unused", { text }, place);
  }
  const totalAt = texts.findLastIndex((text) => totalsLabel(text) === "certain");

  const cells = matrix.origins.flatMap(({ text, place }, row): Placed[] => {
    if (!transposed && FACTORS.test(text) && !/\d{4}/.test(text)) return [];
    const aside = transposed ? !periodIn(text) && otherKindOf(text) !== "misfit" : NO_ORIGIN.test(text);
    if (aside) {
      const lost = span(0, texts.length - 1).some((at) => holdsFigure(typedAt(row, at)));
      if (lost && (!transposed || otherKindOf(text) === "unknown"))
        diagnostics.report("triangle-column-unused", { text }, place);
      return [];
    }
    const origin = parsed(text, "origin", { kind: "period" }, place, diagnostics);
    if (!origin) return [];
    const found = timings.flatMap((timing, at) => {
      const cell = { origin, measure: wanted.own, classes: classes[matrix.at(row, at)[0]] ?? {} };
      return timing
        ? [
            {
              ...cell,
              ...timing,
              value: valueAt(row, at),
              place: typedAt(row, at).place,
              named: place,
              headed: matrix.headings[at] as Typed,
            },
          ]
        : [];
    });
    const total = totalAt >= 0 && isNumeric(typedAt(row, totalAt).text) ? valueAt(row, totalAt) : undefined;
    const values = found.flatMap(({ value }) => value ?? []);
    if (total && !agrees(total, values)) {
      const figures = { origin: origin.label, stated: String(total), sum: String(added(values)) };
      diagnostics.report("triangle-total-differs", figures, typedAt(row, totalAt).place);
    }
    return found;
  });
  reportRepeats(cells, diagnostics);
  return { cells, description: grid.description, originHeading: transposed ? "" : (grid.header[0]?.text ?? "") };
}

/** A cell with where its origin and its heading are written. */
type Placed = Observation & { readonly named: Place; readonly headed: Typed };

/** Two rows for one origin, or two columns for one age, are more likely two triangles than parts to add. */
function reportRepeats(cells: readonly Placed[], diagnostics: Diagnostics): void {
  const seen = new Map<string, Placed>();
  for (const cell of cells) {
    const key = `${classKeyOf(cell)} ${cell.origin.label} ${cell.age ?? cell.valuation?.label}`;
    const first = seen.get(key);
    if (!first) seen.set(key, cell);
    else if (first.named !== cell.named)
      diagnostics.report("period-repeated", { period: cell.origin.label }, cell.named);
    else
      diagnostics.report(
        "triangle-heading-repeated",
        { text: cell.headed.text, first: first.headed.text },
        cell.headed.place,
      );
  }
}

function parsed<const F extends Field>(text: string, name: string, field: F, place: Place, diagnostics: Diagnostics) {
  const value = parseField(text, name, field);
  return value instanceof Problem ? void diagnostics.add(value.at(place)) : (value as ValueOf<F>);
}

export function inlineTriangle({ rows }: InlineRows, wanted: Wanted, { diagnostics }: ReadContext): Observations {
  const named = ["origin", ...Object.keys(wanted.classes)];
  const keys = [...new Set(rows.flatMap(({ cells }) => [...cells.keys()]))].filter((key) => !named.includes(key));
  const timings = timingsOf(keys);
  const cells = rows.flatMap((row): Placed[] => {
    const field = <const F extends Field>(name: string, kind: F) => {
      const typed = row.cells.get(name);
      if (!typed) return void diagnostics.report("row-key-missing", { name }, row.place);
      return parsed(typed.text, name, kind, typed.place, diagnostics);
    };
    const origin = field("origin", { kind: "period" });
    const classes = Object.fromEntries(
      Object.entries(wanted.classes).map(([name, kind]) => [name, String(field(name, kind) ?? "")]),
    );
    if (!origin) return [];
    return keys.flatMap((key, at) => {
      const [{ text, place }, timing] = [row.cells.get(key) ?? { text: "", place: row.place }, timings[at]];
      if (!timing && row.cells.has(key) && key !== "state")
        diagnostics.report("triangle-heading", { text: key }, place);
      if (!timing) return [];
      const value = isBlank(text) ? undefined : parsed(text, key, fieldOf(wanted.own), place, diagnostics);
      return [
        {
          origin,
          classes,
          ...timing,
          measure: wanted.own,
          value,
          place,
          named: row.place,
          headed: { text: key, place },
        },
      ];
    });
  });
  reportRepeats(cells, diagnostics);
  return { cells, description: "the filing", originHeading: "" };
}
