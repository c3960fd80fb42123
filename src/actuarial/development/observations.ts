/** The cells of a triangle as they were written: a row for each cell, or a row for each origin. */

import { readGrid, readHeader } from "../../data/grids/grid.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Field, FileRows, InlineRows, Period, RowSource, ValueOf } from "../../data/types.js";
import { parsePeriod } from "../../data/values/date.js";
import { parseField } from "../../data/values/field.js";
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Reading } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { MEASURES, TRIANGLE_COLUMNS, type TriangleMeasure } from "./schema.js";

export interface Observation {
  readonly origin: Period;
  readonly age?: number | undefined;
  readonly valuation?: Period | undefined;
  readonly measure: TriangleMeasure;
  /** Nothing for a blank. */
  readonly value: Decimal | undefined;
  readonly place: Place;
}

export interface Observations {
  readonly cells: readonly Observation[];
  readonly description: string;
}

const AGE_HEADING = /^(?:age ?)?(\d{1,3})(?:\.0+)?(?: ?(?:m|mo|mos|months?)\.?)?$/i;

/** A column of a triangle is headed by an age or by a valuation. */
function headingOf(text: string): Pick<Observation, "age" | "valuation"> | undefined {
  const [, age] = AGE_HEADING.exec(text.trim()) ?? [];
  if (age) return { age: Number(age) };
  const valuation = parsePeriod(text);
  return valuation instanceof Problem ? undefined : { valuation };
}

const LONG_FORM = /^(age|valuation|value)$/i;

function isLaidOut(headings: readonly string[]): boolean {
  return headings.some(headingOf) && !headings.some((heading) => LONG_FORM.test(heading.trim()));
}

/** `own` is the measure that the source's `value` holds, and `others` those to take from its other columns. */
export async function readObservations(
  source: RowSource,
  own: TriangleMeasure,
  others: readonly TriangleMeasure[],
  context: Reading,
): Promise<Observations | undefined> {
  const errors = context.diagnostics.errorCount;
  let read: Observations | undefined;
  if (source.kind === "inline") {
    const laidOut = isLaidOut(source.rows.flatMap(({ cells }) => [...cells.keys()]));
    read = laidOut ? inlineTriangle(source, own, context) : await longForm(source, own, others, context);
  } else {
    const header = source.columns?.size ? [] : await readHeader(source, context, ["origin", "value"]);
    if (!header) return undefined;
    const laidOut = isLaidOut(header.map(({ text }) => text));
    read = await (laidOut ? fileTriangle(source, own, context) : longForm(source, own, others, context));
  }
  return context.diagnostics.errorCount > errors ? undefined : read;
}

async function longForm(source: RowSource, own: TriangleMeasure, others: readonly TriangleMeasure[], context: Reading) {
  const named = (name: string) => source.kind === "inline" || Boolean(source.columns?.has(name));
  const unused: string[] = MEASURES.filter((name) => name !== "value" && !others.includes(name) && !named(name));
  // A file may hold both; the one that the filing maps is the one meant.
  if (named("age") !== named("valuation")) unused.push(named("age") ? "valuation" : "age");
  const wanted = Object.entries({ ...TRIANGLE_COLUMNS, value: fieldOf(own) }).filter(([key]) => !unused.includes(key));
  const table = await sumRows(source, Object.fromEntries(wanted) as typeof TRIANGLE_COLUMNS, context);
  if (!table) return undefined;
  const undated = table.rows.find(({ values }) => values.age === undefined && !values.valuation);
  if (undated) return void context.diagnostics.report("triangle-undated", {}, undated.place);
  const present = others.filter((measure) => table.present.has(measure));
  const cells = table.rows.flatMap(({ values, place }) => {
    const cell = { origin: values.origin, age: values.age, valuation: values.valuation, place };
    return [
      { ...cell, measure: own, value: values.value },
      ...present.map((measure) => ({ ...cell, measure, value: values[measure] })),
    ];
  });
  return { cells, description: table.description };
}

/** A file's `unit` scales money and leaves the adjustments' counts alone. */
function fieldOf(measure: TriangleMeasure) {
  return { kind: TRIANGLE_COLUMNS[measure].kind, blank: true } as const;
}

async function fileTriangle(source: FileRows, measure: TriangleMeasure, context: Reading) {
  const grid = await readGrid(source, context);
  if (!grid) return undefined;
  const headings = grid.header.map(({ text, place }, column) => {
    const heading = column > 0 ? headingOf(text) : undefined;
    if (column > 0 && !heading) context.diagnostics.report("triangle-heading", { text }, place);
    return heading;
  });
  const seen = new Set<string>();
  const cells = grid.rows.flatMap(({ cells, place }, row) => {
    const errors = context.diagnostics.errorCount;
    const origin = grid.cell(row, 0, { kind: "period" });
    if (!origin && context.diagnostics.errorCount === errors) {
      context.diagnostics.report("cell-blank", { name: "origin", text: "", summed: false }, place);
    }
    if (!origin || isRepeated(origin, seen, place, context)) return [];
    return headings.flatMap((heading, column) => {
      const value = heading && grid.cell(row, column, fieldOf(measure));
      return heading ? [{ origin, ...heading, measure, value, place: cells[column]?.place ?? place }] : [];
    });
  });
  return { cells, description: grid.description };
}

/** Two rows for one origin are more likely two triangles, one under the other, than parts to add. */
function isRepeated(origin: Period, seen: Set<string>, place: Place, { diagnostics }: Reading): boolean {
  const repeated = seen.has(origin.label);
  if (repeated) diagnostics.report("period-repeated", { period: origin.label }, place);
  seen.add(origin.label);
  return repeated;
}

function inlineTriangle({ rows }: InlineRows, measure: TriangleMeasure, context: Reading): Observations {
  const { diagnostics } = context;
  const parsed = <const F extends Field>(text: string, name: string, field: F, place: Place) => {
    const value = parseField(text, name, field);
    return value instanceof Problem ? void diagnostics.add(value.at(place)) : (value as ValueOf<F>);
  };
  const seen = new Set<string>();
  const cells = rows.flatMap((row) => {
    const typed = row.cells.get("origin");
    if (!typed) diagnostics.report("row-key-missing", { name: "origin" }, row.place);
    const origin = typed && parsed(typed.text, "origin", { kind: "period" }, typed.place);
    if (!origin || isRepeated(origin, seen, row.place, context)) return [];
    return [...row.cells].flatMap(([key, { text, place }]) => {
      const heading = headingOf(key);
      if (!heading && key !== "origin") diagnostics.report("triangle-heading", { text: key }, place);
      return heading ? [{ origin, ...heading, measure, value: parsed(text, key, fieldOf(measure), place), place }] : [];
    });
  });
  return { cells, description: "the filing" };
}
