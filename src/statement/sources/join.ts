/** Joins a ledger and listings into the one table of policy forms: their amounts add up by form, business and state. */
import { placeOfRows } from "../../data/rows/rows.js";
import type { ReadContext } from "../../data/types.js";
import { isAbroad } from "../../data/values/state.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { whereIs } from "../../filing/index.js";
import { added, type Decimal, groupBy } from "../../sheet/index.js";
import { AMOUNT_COLUMNS, LABELS, summed } from "../forms/columns.js";
import type { Classification } from "../forms/headings.js";
import type { FormRow, FormRows } from "../forms/record.js";
import { classifier, type FormClass, type Inventory, inventoryOf, readInventory, tellingColumns } from "./inventory.js";
import { CLASS_COLUMNS, type SourcesConfig } from "./keys.js";
import { readLedger } from "./ledger.js";
import { readListing } from "./listing.js";
import { checkMismatches } from "./mismatches.js";
import type { Source } from "./source.js";

type Report = Diagnostics["report"];
/** Captions, by the name of their column. */
type WriteIns = Readonly<Record<string, string>>;

async function readSources(config: SourcesConfig, writeIns: WriteIns, context: ReadContext, report: Report) {
  const { data, forms, ledger, listings = {} } = config;
  const year = config.year.value;
  const amounts = { ...summed(writeIns, "amount"), ...AMOUNT_COLUMNS };
  // Without a list of forms, the main table gives each one's class.
  const main =
    data && !forms
      ? await readListing({ data }, { amounts, year, classes: CLASS_COLUMNS }, context, report)
      : undefined;
  const inventory = forms
    ? await readInventory(forms, context)
    : main && inventoryOf(main.rows.map(({ form, stated, place }) => ({ ...(stated as Classification), form, place })));

  const classes = inventory ? tellingColumns(inventory) : {};
  const sources = data && !forms ? [main] : [];
  if (ledger)
    sources.push(await readLedger(ledger, { classes, year, writeIns: Object.keys(writeIns) }, context, report));
  for (const listing of [...(data && forms ? [{ data }] : []), ...Object.values(listings)])
    sources.push(await readListing(listing, { amounts, classes, year }, context, report));
  return inventory && sources.every((source) => source !== undefined) ? { inventory, sources } : undefined;
}

/** A state's exhibit would lack all that a table of direct business does not divide by state. */
function isByState(sources: readonly Source[], report: Report): boolean {
  if (!sources.some(({ hasState }) => hasState)) return false;
  const undivided = sources.filter(
    ({ hasState, rows }) => !hasState && rows.some(({ business }) => business === "direct"),
  );
  const abroad = sources.some(({ rows }) => rows.some(({ state }) => isAbroad(state ?? "")));
  for (const { place } of undivided) report("listing-no-state", { abroad }, place);
  return undivided.length === 0;
}

function joined(sources: readonly Source[], inventory: Inventory, byState: boolean, report: Report): FormRow[] {
  const classify = classifier(inventory, report);
  const placed = sources
    .flatMap(({ rows }) => rows)
    .flatMap((row) => {
      const of = classify(row);
      // Business outside the United States has a line of its own, with or without the exhibits by state.
      const state = byState || isAbroad(row.state ?? "") ? row.state : undefined;
      return of ? { ...row, of, state } : [];
    });
  const alike = [...groupBy(placed, ({ of }): FormClass => of).values()].flatMap((rows) => [
    ...groupBy(rows, ({ business, state }) => `${business} ${state}`).values(),
  ]);
  return alike.map((rows) => {
    const [{ of, business, state, place }] = rows as [(typeof rows)[number]];
    const names = [...new Set(rows.flatMap(({ amounts }) => Object.keys(amounts)))];
    const giving = names.map((name) => [name, rows.filter(({ amounts }) => name in amounts)] as const);
    const sumOf = (values: (Decimal | undefined)[]) =>
      values.every((value) => value !== undefined) ? added(values) : undefined;
    return {
      ...of,
      business,
      state,
      amounts: Object.fromEntries(giving.map(([name, own]) => [name, sumOf(own.map(({ amounts }) => amounts[name]))])),
      places: Object.fromEntries(giving.map(([name, own]) => [name, placeOfRows(own)])),
      classifiedAt: of.place,
      place,
      count: rows.reduce((total, { count }) => total + count, 0),
    };
  });
}

function checkKeys(config: SourcesConfig, report: Report): boolean {
  const { path, place } = whereIs(config);
  if (config.data) return true;
  const hasAmounts = Boolean(config.ledger) || Object.keys(config.listings ?? {}).length > 0;
  if (!hasAmounts) report("missing-key", { key: "data", path }, place);
  else if (!config.forms)
    report("missing-key", { key: "forms", path, why: "It gives each form's market and product." }, place);
  return hasAmounts && Boolean(config.forms);
}

export async function readFormRows(
  config: SourcesConfig,
  writeIns: WriteIns,
  context: ReadContext,
  report: Report,
): Promise<FormRows | undefined> {
  const read = checkKeys(config, report) ? await readSources(config, writeIns, context, report) : undefined;
  if (!read) return undefined;
  const { inventory, sources } = read;
  const captions = Object.entries({ ...LABELS, ...writeIns });
  const origins = captions.flatMap(([name, caption]) => {
    const from = sources.flatMap(({ gives }) => gives.get(name) ?? []);
    return from.length > 0 ? { name, caption, from: from.join("; ") } : [];
  });
  const known = origins.map(({ name }) => name);
  const addUp = [config.add_up ?? []].flat();
  for (const { value: name, place } of addUp) {
    if (!known.includes(name)) report("add-up-unknown", { name, nearest: nearest(name, known) }, place);
  }
  if (sources.length > 1)
    checkMismatches(
      sources,
      addUp.map(({ value }) => value),
      report,
    );
  const byState = isByState(sources, report);
  const keys = [...(byState ? ["state"] : []), ...(sources.some(({ hasBusiness }) => hasBusiness) ? ["business"] : [])];
  return {
    rows: joined(sources, inventory, byState, report),
    present: new Set([...known, ...keys]),
    tables: sources,
    origins: sources.length > 1 || config.ledger ? origins : [],
    description: listed([...new Set(sources.map(({ description }) => description))]),
    place: (sources[0] as Source).place,
  };
}
