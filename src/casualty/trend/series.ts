/** A series to fit a trend to: its keys, and its points in order, evenly spaced and without gaps. */

import { classCaption } from "../../actuarial/class-caption.js";
import { type ClassValues, classesOf, classList, groupByClass } from "../../actuarial/classes.js";
import { commonStep, gapsIn, lengthOf, periodName, startOf } from "../../actuarial/periods.js";
import type { Period, Row, Rows } from "../../data/types.js";
import {
  type Columns,
  type Config,
  captionOf,
  either,
  integer,
  list,
  mapping,
  type Reading,
  rows,
  sourceOf,
  text,
} from "../../filing/index.js";
import { Decimal, type Entry } from "../../sheet/index.js";
import { readClassRows } from "../class-rows.js";

const COLUMNS = {
  period: {
    kind: "period",
    headings: ["quarter", "year ending quarter", "year ending"],
    description: "A year, quarter, month or date, or a number that counts the periods.",
  },
  value: { kind: "number", description: "A frequency, severity or average premium; with per, the amount to divide." },
  per: { kind: "number", optional: true, description: "What the value is divided by: claims or exposures." },
} as const satisfies Columns;

const points = integer("How many of the latest points to fit.", { min: 2 });

export const seriesSchema = mapping("A series and the exponential curves fitted to it.", {
  title: text("What the series is, for its exhibit. By default, its name.").optional(),
  data: rows("A row for each period.", COLUMNS),
  by: classList("Columns of the data, such as coverage, whose values each have a series of their own."),
  per_year: integer("Points in a year, where the periods are only numbered. By default, 1.", {
    min: 1,
    max: 12,
  }).optional(),
  points: either("The fits to make. By default, one to all the points.", list("Several.", points), points).optional(),
});

type Point = Row<typeof COLUMNS>;

export interface Series {
  readonly name: string;
  readonly config: Config<typeof seriesSchema>;
  /** Its value in each class of `by`. */
  readonly classes: ClassValues;
  readonly points: readonly Point[];
  readonly perYear: Entry;
  readonly perYearSource: string | undefined;
  readonly fits: readonly number[];
  readonly description: string;
  /** The file's own headings for the two parts of a quotient. */
  readonly headings: { readonly value: string; readonly per: string };
}

const LAST_COUNT = 1000;
const YEAR = /(^|[^a-z])(year|yr|[ac]y)$/i;
const WITHIN_YEAR = /quarter|qtr|month/i;

/** Where each period stands, the step between two, and the points a year that they imply. */
function spacingOf(periods: readonly Period[]) {
  const [first] = periods as [Period];
  if (periods.some(({ grain, year }) => grain !== first.grain || year < LAST_COUNT !== first.year < LAST_COUNT)) return;
  if (first.year < LAST_COUNT) return { at: ({ year }: Period) => year, step: 1, name: String, implied: undefined };
  const at = (period: Period) => startOf(period);
  const step = lengthOf(first) > 1 ? lengthOf(first) : commonStep(periods.map(at)) || 1;
  const name = (start: number) => periodName(start, lengthOf(first));
  return 12 % step === 0 ? { at, step, name, implied: 12 / step } : undefined;
}

/** The series under one name: one for each class, or the only one. */
export async function readSeries(name: string, config: Config<typeof seriesSchema>, context: Reading) {
  const names = classesOf(config.by, Object.keys(COLUMNS), context.diagnostics);
  const table = await readClassRows(config.data, COLUMNS, names, context, { required: names });
  if (!table) return undefined;
  const parts = groupByClass(table.rows, names, (row) => row.classes).map(({ classes, rows }) =>
    seriesOf({ name, config, classes }, { ...table, rows }, context),
  );
  const heading = table.headings.get("period") ?? "";
  if (WITHIN_YEAR.test(heading) && parts.some((part) => part?.perYearSource === "default"))
    context.diagnostics.report("trend-numbered", { heading }, table.place);
  return parts.every((part) => part !== undefined) ? { names, parts } : undefined;
}

export type NamedSeries = NonNullable<Awaited<ReturnType<typeof readSeries>>>;

function seriesOf(
  own: Pick<Series, "name" | "config" | "classes">,
  table: Rows<typeof COLUMNS>,
  { diagnostics }: Reading,
): Series | undefined {
  const { config } = own;
  const source = sourceOf(config.data);
  const spacing = spacingOf(table.rows.map(({ values }) => values.period));
  if (!spacing) return void diagnostics.report("trend-periods", { implied: undefined }, table.place);
  const { implied } = spacing;
  if (implied && config.per_year && config.per_year.value !== implied) {
    diagnostics.report("trend-periods", { implied }, config.per_year.place);
  }
  const at = ({ values }: Point) => spacing.at(values.period);
  const points = [...table.rows].sort((a, b) => at(a) - at(b));
  const repeated = points.filter((point, i) => i > 0 && at(point) === at(points[i - 1] as Point));
  const [again] = repeated;
  if (again && table.unread.length && repeated.length * 2 >= points.length) {
    const year = implied ? undefined : table.unread.find((heading) => YEAR.test(heading));
    if (year) return void diagnostics.report("trend-year-apart", { heading: year }, again.place);
    const args = { period: again.values.period.label, headings: table.unread };
    return void diagnostics.report("trend-several-series", args, again.place);
  }
  for (const { values, place } of repeated)
    diagnostics.report("period-repeated", { period: values.period.label }, place);
  const missing = gapsIn(points.map(at), spacing.step).map((gap) => spacing.name(gap));
  const name = classCaption(own.classes);
  if (missing.length && name) diagnostics.report("class-year-missing", { name, missing }, table.place);
  else if (missing.length) diagnostics.report("period-missing", { what: "period", missing }, table.place);

  const wanted = config.points ? [config.points].flat() : [{ value: Math.max(points.length, 2), place: table.place }];
  for (const { value, place } of wanted) {
    if (value > points.length)
      diagnostics.report("trend-points", { points: value, available: points.length, name }, place);
  }
  const fits = [...new Set(wanted.map(({ value }) => value))];
  for (const { values, place } of points.slice(-Math.max(...fits))) {
    const positive = values.value.gt(0) && (!table.present.has("per") || values.per?.gt(0));
    if (!positive) diagnostics.report("trend-not-positive", { period: values.period.label }, place);
  }
  const perYear = { value: new Decimal(config.per_year?.value ?? implied ?? 1), place: config.per_year?.place };
  const perYearSource = config.per_year ? undefined : implied ? "from the periods" : "default";
  const heading = (column: string) => (source.kind === "file" ? source.columns?.get(column)?.text : undefined);
  const headings = { value: captionOf(heading("value") ?? "Amount"), per: captionOf(heading("per") ?? "Divided by") };
  return { ...own, points, perYear, perYearSource, fits, description: table.description, headings };
}
