/** A triangle with a row for each cell. */
import { sumRows } from "../../../data/rows/rows.js";
import { headingKey } from "../../../data/tables/header.js";
import type { Field, ReadContext, RowSource } from "../../../data/types.js";
import { isCalendarPeriod } from "../../../data/values/date.js";
import { groupBy } from "../../../sheet/index.js";
import { classValuesOf } from "../../classes.js";
import { unitIn } from "./headings.js";
import { fieldOf, type Observation, type Observations, type Wanted } from "./observation.js";
import { MEASURES, TRIANGLE_COLUMNS } from "./schema.js";

/** A heading of the source, with the first cells under it. */
export interface SourceColumn {
  readonly text: string;
  readonly sample: readonly string[];
}

const PERIOD = "(?:year|yr|quarter|qtr|month|mo|date|period)";
/** The trade's headings, as `headingKey` gives them. One is taken only where the source has no second candidate. */
const USUAL_HEADINGS = {
  origin: new RegExp(
    `^(?:(?:accident|incurred|incurral|service|policy|report|underwriting|loss|origin)${PERIOD}|ay|dateofservice)$`,
  ),
  valuation: new RegExp(
    `^(?:(?:paid|payment|calendar|valuation|evaluation|development)${PERIOD}|development|asof(?:date)?)$`,
  ),
  age: /^(?:(?:development|dev|claim)?(?:lag|age)(?:in)?(?:months?|quarters?|years?)?|duration|maturity|monthsofdevelopment)$/,
  value: /^(?:values|amount|paidamount|amountpaid)$/,
};

export type KeyColumn = keyof typeof USUAL_HEADINGS;

/** The column that the filing maps to a name, or that has the name. */
export function namedColumn(
  name: string,
  source: RowSource,
  columns: readonly SourceColumn[],
): SourceColumn | undefined {
  const heading = (source.kind === "file" && source.columns?.get(name)?.text) || name;
  return columns.find(({ text }) => headingKey(text) === headingKey(heading));
}

export function usualColumn(
  name: KeyColumn,
  source: RowSource,
  columns: readonly SourceColumn[],
): SourceColumn | undefined {
  if (source.kind === "inline" || source.columns?.has(name)) return undefined;
  const taken = [...(source.columns?.values() ?? [])].map(({ text }) => headingKey(text));
  const found = columns.filter(
    ({ text }) => USUAL_HEADINGS[name].test(headingKey(text)) && !taken.includes(headingKey(text)),
  );
  return found.length === 1 ? found[0] : undefined;
}

function keyColumns(source: RowSource, columns: readonly SourceColumn[]) {
  const named = (name: KeyColumn) => namedColumn(name, source, columns);
  const usual = (name: KeyColumn) => usualColumn(name, source, columns);
  const timed = named("age") ?? named("valuation");
  const valuation = timed ? named("valuation") : usual("valuation");
  return {
    origin: named("origin") ?? usual("origin"),
    value: named("value") ?? usual("value"),
    valuation,
    age: timed || valuation ? named("age") : usual("age"),
  };
}

const holdsAges = (column: SourceColumn | undefined) => /^\d{1,3}(?:\.0+)?$/.test(column?.sample[0] ?? "");
const holdsPeriods = (column: SourceColumn | undefined) => isCalendarPeriod(column?.sample[0] ?? "");

export async function longForm(
  source: RowSource,
  columns: readonly SourceColumn[],
  { own, others, classes }: Wanted,
  context: ReadContext,
): Promise<Observations | undefined> {
  const named = (name: string) => source.kind === "inline" || Boolean(source.columns?.has(name));
  const unused: string[] = MEASURES.filter((name) => name !== "value" && !others.includes(name) && !named(name));
  // A file may hold both; the one that the filing maps is the one meant.
  if (named("age") !== named("valuation")) unused.push(named("age") ? "valuation" : "age");

  const found = keyColumns(source, columns);
  const agesAsValuations = holdsAges(found.valuation) && holdsPeriods(found.origin);
  const fields: Record<string, Field> = { ...classes, ...TRIANGLE_COLUMNS, value: fieldOf(own) };
  if (agesAsValuations) fields.valuation = TRIANGLE_COLUMNS.age;
  if (holdsPeriods(found.age)) fields.age = TRIANGLE_COLUMNS.valuation;
  for (const [name, column] of Object.entries(found)) {
    if (column) fields[name] = { ...(fields[name] as Field), headings: [column.text] };
  }
  for (const name of unused) delete fields[name];
  const table = await sumRows(source, fields as typeof TRIANGLE_COLUMNS, context);
  if (!table) return undefined;

  const ageHeading = (agesAsValuations ? found.valuation : found.age)?.text ?? "";
  // Under `age` a number is months, as the manual says, whatever the file calls its column.
  const unit = agesAsValuations || !namedColumn("age", source, columns) ? (unitIn(ageHeading) ?? "lag") : undefined;
  const present = others.filter((measure) => table.present.has(measure));
  const cells = table.rows.flatMap(({ values, place, count }): Observation[] => {
    const timings = [values.age, values.valuation];
    const cell = {
      origin: values.origin,
      age: timings.find((timing) => typeof timing === "number"),
      valuation: timings.find((timing) => typeof timing === "object"),
      unit,
      classes: classValuesOf(Object.keys(classes), values),
      place,
      rows: count,
    };
    return [
      { ...cell, measure: own, value: values.value },
      ...present.map((measure) => ({ ...cell, measure, value: values[measure] })),
    ];
  });
  const undated = cells.find(({ age, valuation }) => age === undefined && !valuation);
  if (undated) return void context.diagnostics.report("triangle-undated", {}, undated.place);
  if (agesAsValuations && areShortYears(cells))
    return void context.diagnostics.report("valuation-short-year", {}, cells[0]?.place);
  return { cells, description: table.description, originHeading: found.origin?.text ?? "" };
}

/** `22`, `23` for 2022 and 2023: each origin starts at its own year. */
function areShortYears(cells: readonly Observation[]): boolean {
  return [...groupBy(cells, ({ origin }) => origin.year)].every(
    ([year, own]) => own.reduce((least, { age = 0 }) => Math.min(least, age), Number.POSITIVE_INFINITY) === year % 100,
  );
}
