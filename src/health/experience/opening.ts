/** Reads the balances before the first year: for the whole block, or a row for each group. */
import { monthsOfYear } from "../../actuarial/periods.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Fields } from "../../data/types.js";
import { type Reading, sourceOf, whereIs } from "../../filing/index.js";
import { dimensionFields, type Opening, recordsOf, type Splits } from "./records.js";
import { BALANCES, type Balance, type ExperienceConfig, YEAR } from "./schema.js";

const NAMES = Object.keys(BALANCES) as Balance[];

export async function readOpening(
  config: NonNullable<ExperienceConfig["opening"]>,
  { by, classes }: Splits,
  firstYear: number | undefined,
  context: Reading,
): Promise<Opening | undefined> {
  const { diagnostics } = context;
  if (!Array.isArray(config) && !("file" in config)) {
    const { place } = whereIs(config);
    const nonZero = Object.values(config).some((balance) => !balance.value.isZero());
    if (by.length && nonZero) diagnostics.report("opening-by-group", { by }, place);
    return { scalars: config, place };
  }
  const balances = Object.fromEntries(
    NAMES.map((name) => [name, { ...BALANCES[name], nature: "opening", absentIsZero: true }]),
  );
  const dimensions = dimensionFields(config, { by, classes }, context);
  const fields = { year: { ...YEAR, optional: true }, ...dimensions, ...balances } as Fields;
  const read = await sumRows(sourceOf(config), fields, context);
  if (!read) return undefined;
  const records = recordsOf(read, Object.keys(dimensions), context);
  if (!records.amounts.length) diagnostics.report("experience-column", { columns: NAMES }, records.place);
  if (read.present.has("year") && firstYear !== undefined) {
    // Rows may be dated by the year that they close or by the one that they open, but all alike.
    const dated = records.rows.some(({ year }) => year === firstYear - 1) ? firstYear - 1 : firstYear;
    const stray = records.rows.find(({ year }) => year !== dated);
    if (stray) diagnostics.report("opening-year", { year: stray.year, firstYear }, stray.place);
  }
  return { ...records, rows: records.rows.map((row) => ({ ...row, year: 0, months: monthsOfYear(0) })) };
}
