/** The exposure of each origin: premium, members or other units, with the ratios that go with it. */
import { sumRows } from "../../../data/rows/rows.js";
import { headingKey } from "../../../data/tables/header.js";
import type { Field, Row } from "../../../data/types.js";
import { type Reading, type RowsConfig, sourceOf } from "../../../filing/index.js";
import { added, type Entry, ONE, ZERO } from "../../../sheet/index.js";
import { classFields, classValuesOf, matching } from "../../classes.js";
import { commonStep, lengthOf, startOf } from "../../periods.js";
import { usualColumn } from "./long-form.js";
import { stateField, stateOf } from "./measures.js";
import { opened } from "./observations.js";
import { EXPOSURE_COLUMNS } from "./schema.js";
import type { Origin, Shape } from "./shape.js";

type Name = Exclude<keyof typeof EXPOSURE_COLUMNS, "origin">;

export interface Exposure {
  readonly source: string;
  has(name: Name): boolean;
  entry(name: Name, origin: Origin): Entry | undefined;
}

export type ExposureRows = NonNullable<Awaited<ReturnType<typeof readExposureRows>>>;
type ExposureRow = Row<typeof EXPOSURE_COLUMNS> & {
  readonly classes: Record<string, string>;
};

const OTHER_HEADINGS = {
  origin: ["month", "quarter", "year", "period"],
  exposure: ["member months", "members", "earned premium", "premium"],
};

export async function readExposureRows(config: RowsConfig, classes: readonly string[], context: Reading) {
  const from = await opened(sourceOf(config), context, ["origin", "exposure"]);
  if (!from) return undefined;
  const { source, columns } = from;
  const state = stateField(from);
  const fields: Record<string, Field> = {
    ...classFields(classes),
    ...(state && { state }),
    ...EXPOSURE_COLUMNS,
    origin: {
      ...EXPOSURE_COLUMNS.origin,
      headings: [usualColumn("origin", source, columns)?.text ?? [], OTHER_HEADINGS.origin].flat(),
    },
    exposure: { ...EXPOSURE_COLUMNS.exposure, headings: OTHER_HEADINGS.exposure },
  };
  const table = await sumRows(source, fields as typeof EXPOSURE_COLUMNS, context);
  if (!table) return undefined;
  const rows = table.rows.map((row): ExposureRow => {
    const values = classValuesOf([...classes, "state"], row.values);
    return { ...row, classes: { ...values, state: state ? stateOf(values.state) : "" } };
  });
  const names = ["state", source.kind === "file" && source.columns?.get("state")?.text, ...(state?.headings ?? [])];
  const keys = names.flatMap((name) => (name ? headingKey(name) : []));
  const pooled = source.kind === "file" && source.addOver?.some(({ text }) => keys.includes(headingKey(text)));
  return { ...table, rows, pooled, states: [...new Set(rows.flatMap(({ classes }) => classes.state || []))].sort() };
}

/** The rows of one class, added up by origin. */
export function exposureOf(
  table: ExposureRows,
  shape: Shape,
  values: Readonly<Record<string, string>>,
  { diagnostics }: Reading,
): Exposure {
  const { origins, length, yearEnd } = shape;
  const inClass = ({ classes }: ExposureRow) =>
    Object.entries(values).every(([name, value]) => matching(name, classes[name] ?? "", [value]));
  const rows = table.rows.filter(inClass);
  const startOfRow = (row: ExposureRow) => startOf(row.values.origin, yearEnd);
  const long = rows.find((row) => lengthOf(row.values.origin) > length);
  if (long) diagnostics.report("exposure-grain", { origin: long.values.origin.label }, long.place);
  const step = commonStep(table.rows.map(startOfRow)) || length;
  const part = Object.values(values).join(" / ");
  const named = ({ key }: Origin) => (part ? `${key} of ${part}` : key);

  const byOrigin = new Map(
    origins.map((origin) => {
      const within = rows.filter((row) => startOfRow(row) >= origin.start && startOfRow(row) < origin.start + length);
      const periods = new Set(within.map(startOfRow)).size;
      const covered = periods * Math.max(step, within[0] ? lengthOf(within[0].values.origin) : 0);
      if (periods && covered < length && !part)
        diagnostics.report("exposure-part", { origin: origin.key, months: covered }, within[0]?.place);
      return [origin.start, within];
    }),
  );
  const hasClaims = (origin: Origin) => !shape.entry("value", origin, origin.age)?.value.isZero();
  const lacking = origins.filter((origin) => !byOrigin.get(origin.start)?.length && (!part || hasClaims(origin)));
  if (lacking.length && !long) diagnostics.report("exposure-missing", { origins: lacking.map(named) }, table.place);

  const entry = (name: Name, origin: Origin): Entry | undefined => {
    const own = byOrigin.get(origin.start) ?? [];
    const [place, given] = [own[0]?.place ?? table.place, own.flatMap((row) => row.values[name] ?? [])];
    if (EXPOSURE_COLUMNS[name].kind === "amount") return { value: added(given), place };
    if (!own.length) return { value: name === "loss_adjustment" ? ONE : ZERO, place };
    return given[0] && { value: given[0], place };
  };
  for (const origin of origins) {
    const own = byOrigin.get(origin.start) ?? [];
    for (const column of ["expected_ratio", "loss_adjustment"] as const) {
      if (new Set(own.map((row) => String(row.values[column]))).size > 1)
        diagnostics.report("exposure-varies", { origin: named(origin), column }, own[0]?.place);
    }
    for (const name of ["on_level_exposure", "loss_adjustment"] as const) {
      const without = table.present.has(name) && own.find((row) => !row.values[name]);
      if (without) diagnostics.report("row-key-uneven", { name }, without.place);
    }
  }
  const barren = origins.filter((origin) => {
    const value = entry("exposure", origin)?.value;
    return !lacking.includes(origin) && (value?.lt(0) || (value?.isZero() && hasClaims(origin)));
  });
  if (barren.length) diagnostics.report("exposure-not-positive", { origins: barren.map(named) }, table.place);
  return { source: table.description, has: (name) => table.present.has(name), entry };
}
