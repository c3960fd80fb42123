/** The rates as they are filed: rates.pdf, the same grids in the workbook, and rates.csv for loading into a system. */

import { stateName } from "../../data/values/state.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { captionOf, type Declaring } from "../../filing/index.js";
import { inWords } from "../../filing/keywords.js";
import { type Block, type Book, blank, DATE, Input, number, type Scalar, serialOf } from "../../sheet/index.js";
import { declareGrids } from "./grids.js";
import { isInUnits, isRider, type RatePages } from "./rates.js";
import { modeOf } from "./schema.js";
import { checkSettings, purchasesOf } from "./soundness.js";
import { declareWorkedPremium } from "./worked-premium.js";

const MOST_RATES_COMPARED = 60;

/** The date of each scale that has one. The settings' date is that of the last. */
function effectiveDates(book: Book, { id, scales, settings }: RatePages): Map<string, Scalar> {
  const given = settings?.effective;
  const dates = new Map<string, Scalar>();
  for (const scale of scales) {
    const label = scales.length > 1 ? `${scale.label}: effective date` : "Effective date";
    const own = scale.effective && book.figure(`${id}.rate_pages.${scale.id}.effective`, label, DATE, scale.effective);
    const typed = given && scale === scales.at(-1) && { value: serialOf(given.value), place: given.place };
    const date = own ?? (typed && book.input(given.path, label, DATE, typed));
    if (date) dates.set(scale.id, date);
  }
  return dates;
}

/** A row for each rate, with the states and dates that it applies to. */
function declareFile(book: Book, pages: RatePages, states: readonly string[], dates: ReadonlyMap<string, Scalar>) {
  const { id, keys, scales, fee } = pages;
  const { rows } = pages.table;
  const columns: string[] = [];
  const csv = { file: "rates.csv", columns };
  const options = { title: "Rates for loading", key: ["#", "Key"], rows, detail: true, working: true, csv } as const;
  const table = book.table(`${id}.rate_pages.file`, options);
  if (states.length && !keys.includes("state")) table.label("state", "State", () => states.join(" "));
  for (const name of keys) table.label(name, name, ({ classes }) => classes[name]);
  for (const { id: name, label, column } of scales) {
    table.column(name, label, column, { format: column.format });
    const date = dates.get(name);
    if (date) table.column(scales.length > 1 ? `${name}_effective` : "effective", date.label, date, { format: DATE });
  }
  if (fee) {
    const due = table.byRow((row) => (isRider(pages, row) ? blank : fee));
    table.column("policy_fee", "Policy fee", due, { format: number(2) });
  }
  columns.push(...table.columns.map((column) => column.id));
}

export function declareRatePages(context: Declaring, pages: RatePages): void {
  const { book, diagnostics } = context;
  const { id, settings, fee, states = context.states } = pages;
  const before = diagnostics.errorCount;
  checkSettings(pages, diagnostics);
  const bought = purchasesOf(pages, context);
  if (diagnostics.errorCount > before) return;

  const dates = effectiveDates(book, pages);
  if (!dates.size) diagnostics.report("rate-pages-gap", { path: `${id}.rate_pages.effective` });
  const grids = declareGrids(book, pages, dates).map((table): Block => ({ table }));
  const worked = declareWorkedPremium(book, pages, bought);
  declareFile(book, pages, states, dates);

  const coverage = context.header.form?.coverage;
  const apart = context.states.filter((state) => !states.includes(state));
  const facts = {
    states: listed(states.map(stateName)) || null,
    apart: listed(apart.map(stateName)) || null,
    dates: [...dates.values()].map(({ label, text }) => ({ label, date: text })),
    fee: fee?.address ?? null,
    period: modeOf(settings).label.toLowerCase(),
    coverage: coverage ? captionOf(inWords(coverage.value)) : null,
    level: pages.level ?? false,
    trended: pages.trended ?? false,
    inUnits: isInUnits(pages),
    modes: worked.length > 1,
    notes: settings?.notes?.map(({ value }) => value) ?? [],
  };
  const typed = bought.flatMap(({ units }) => (units instanceof Input ? [units] : []));
  const figures = [...dates.values(), ...(fee ? [fee] : []), ...new Set(typed)];
  // The pages give each scale by itself, and only here do they stand side by side.
  const compared =
    pages.scales.length > 1 && pages.table.rows.length <= MOST_RATES_COMPARED ? [{ table: pages.table }] : [];
  book.exhibit({
    id: `${id}.rate_pages`,
    title: "Rates and a worked premium",
    sheet: "Rate pages",
    basis: `${modeOf(settings).label} rates, before any modal factor`,
    wording: { template: "exhibits/rates/worked", facts },
    blocks: [...(figures.length ? [{ figures }] : []), ...compared, ...worked, ...grids],
  });
  const blocks = [...grids, ...worked];
  book.documents.push({ file: "rates.pdf", title: "Rate pages", template: "rates", facts, blocks });
}
