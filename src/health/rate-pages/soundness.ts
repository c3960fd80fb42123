/** Whether the settings of the rate pages fit the rates, and which rates the worked premium takes. */
import { checkByClass, forClass, matching } from "../../actuarial/classes.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Declaring, whereIs } from "../../filing/index.js";
import { number, one } from "../../sheet/index.js";
import { isAge, type Purchase, type RatePages, type RateRow } from "./rates.js";
import { MODE_NAMES, MODES, type RatePagesConfig } from "./schema.js";

/** A year of modal payments, over a year's premium. Outside this a factor is likely for another mode, or mistyped. */
const LIKELY_LOADING = { from: "0.85", to: "1.2" };

export function checkSettings({ id, table, keys, settings }: RatePages, diagnostics: Diagnostics): void {
  const listedIn = id === "pricing" ? "the classes that the rates vary by" : "the key columns of the rates";
  const among = { declared: keys, listedIn, rows: table.rows.map(({ classes }) => classes) };
  if (settings?.unit) checkByClass(settings.unit, among, diagnostics);
  if (settings?.example?.units) checkByClass(settings.example.units, { ...among, rows: [] }, diagnostics);
  const shown = MODES[settings?.mode?.value ?? "annual"].payments;
  for (const mode of MODE_NAMES) {
    const factor = settings?.modal_factors?.[mode];
    const loading = factor?.value.times(MODES[mode].payments).div(shown);
    if (!factor || !loading || (loading.gte(LIKELY_LOADING.from) && loading.lte(LIKELY_LOADING.to))) continue;
    const found = { mode, text: factor.text, percent: loading.times(100).toFixed(0) };
    diagnostics.report("modal-factor-unlikely", found, factor.place);
  }
}

function rowsFor(pages: RatePages, { insured }: NonNullable<RatePagesConfig["example"]>, diagnostics: Diagnostics) {
  const { table, keys, riders = [] } = pages;
  const holds = (name: string, { classes }: RateRow) => {
    const [typed, own] = [insured[name]?.value, classes[name]];
    if (own === undefined || typed === undefined) return true;
    const value = isAge(name) && /^\d+$/.test(typed) ? Number(typed) : typed;
    return matching(name, value, [String(own)]) !== undefined;
  };
  const isRider = ({ classes }: RateRow) => riders.includes(String(classes.benefit));
  const rows = table.rows.filter((row) =>
    keys.every((name) => (name === "benefit" && isRider(row)) || holds(name, row)),
  );
  const bases = rows.filter((row) => !isRider(row));
  const open = keys.filter(
    (name) => new Set((name === "benefit" ? bases : rows).flatMap(({ classes }) => classes[name] ?? [])).size > 1,
  );
  const unsettled = open.filter((name) => !insured[name]);
  if (bases.length === 1 && !unsettled.length) return [...bases, ...rows.filter(isRider)];
  diagnostics.report("rate-example", { keys, unsettled: bases.length ? unsettled : [] }, whereIs(insured).place);
  return [];
}

/** Nothing if the settings name an insured who has no rate, which is reported. */
export function purchasesOf(pages: RatePages, { book, diagnostics }: Declaring): readonly Purchase[] {
  const { table, settings, typical } = pages;
  const example = settings?.example;
  if (!example) return typical ?? [{ row: table.rows[table.rows.length >> 1] as RateRow, units: one }];
  return rowsFor(pages, example, diagnostics).flatMap((row) => {
    const given = example.units && forClass(example.units, row.classes, diagnostics);
    const label = ["Units in the worked premium", row.classes.benefit].filter(Boolean).join(", ");
    return { row, units: given ? book.input(given.path, label, number(0), given) : one };
  });
}
