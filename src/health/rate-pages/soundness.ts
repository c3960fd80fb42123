/** Whether the settings of the rate pages fit the rates, and which rates the worked premium takes. */

import { checkByClass, forClass, matching } from "../../actuarial/classes.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { type Declaring, whereIs } from "../../filing/index.js";
import { number, one } from "../../sheet/index.js";
import { isAge, isRider, type Purchase, type RatePages, type RateRow } from "./rates.js";
import { MODE_NAMES, MODES, modeOf, type RatePagesConfig } from "./schema.js";

/** A year of modal payments, over a year's premium. Outside this a factor is likely for another mode, or mistyped. */
const LIKELY_LOADING = { from: "0.85", to: "1.2" };

export function checkSettings({ id, table, keys, classes, settings }: RatePages, diagnostics: Diagnostics): void {
  const known = classes && [...new Set([...classes, ...keys])];
  for (const [name, given] of [settings?.labels, settings?.example?.insured].flatMap((of) =>
    Object.entries(of ?? {}),
  )) {
    if (!known || known.includes(name) || isAge(name)) continue;
    diagnostics.report(
      "rate-pages-class-unknown",
      { name, known, nearest: nearest(name, known) },
      whereIs(given).place,
    );
  }
  const listedIn = id === "pricing" ? "the classes that the rates vary by" : "the key columns of the rates";
  const among = { declared: keys, listedIn, rows: table.rows.map(({ classes }) => classes) };
  if (settings?.unit) checkByClass(settings.unit, among, diagnostics);
  if (settings?.example?.units) checkByClass(settings.example.units, { ...among, rows: [] }, diagnostics);
  const shown = modeOf(settings).payments;
  for (const mode of MODE_NAMES) {
    const factor = settings?.modal_factors?.[mode];
    const loading = factor?.value.times(MODES[mode].payments).div(shown);
    if (!factor || !loading || (loading.gte(LIKELY_LOADING.from) && loading.lte(LIKELY_LOADING.to))) continue;
    const found = { mode, text: factor.text, percent: loading.times(100).toFixed(0) };
    diagnostics.report("modal-factor-unlikely", found, factor.place);
  }
}

function rowsFor(pages: RatePages, { insured }: NonNullable<RatePagesConfig["example"]>, diagnostics: Diagnostics) {
  const { table, keys } = pages;
  const holds = (name: string, { classes }: RateRow) => {
    const [typed, own] = [insured[name]?.value, classes[name]];
    if (own === undefined || typed === undefined) return true;
    const value = isAge(name) && /^\d+$/.test(typed) ? Number(typed) : typed;
    return matching(name, value, [String(own)]) !== undefined;
  };
  const rows = table.rows.filter((row) =>
    keys.every((name) => (name === "benefit" && isRider(pages, row)) || holds(name, row)),
  );
  const bases = rows.filter((row) => !isRider(pages, row));
  const open = keys.filter(
    (name) => new Set((name === "benefit" ? bases : rows).flatMap(({ classes }) => classes[name] ?? [])).size > 1,
  );
  const unsettled = open.filter((name) => !insured[name]);
  if (bases.length === 1 && !unsettled.length) return [...bases, ...rows.filter((row) => isRider(pages, row))];
  diagnostics.report("rate-example", { keys, unsettled: bases.length ? unsettled : [] }, whereIs(insured).place);
  return [];
}

/** Nothing if the settings name an insured who has no rate, which is reported. */
export function purchasesOf(pages: RatePages, { book, diagnostics }: Declaring): readonly Purchase[] {
  const { table, settings, typical } = pages;
  const example = settings?.example;
  const bases = table.rows.filter((row) => !isRider(pages, row));
  if (!example) return typical ?? [{ row: (bases[bases.length >> 1] ?? table.rows[0]) as RateRow, units: one }];
  return rowsFor(pages, example, diagnostics).flatMap((row) => {
    const given = example.units && forClass(example.units, row.classes, diagnostics);
    const label = ["Units in the worked premium", row.classes.benefit].filter(Boolean).join(", ");
    return { row, units: given ? book.input(given.path, label, number(0), given) : one };
  });
}
