/** Current and proposed rates. After each step, a rate is the current one times its class's rate level, rounded half up to the cent. */
import { type ClassValues, classKey } from "../../actuarial/classes.js";
import { readRows } from "../../data/rows/rows.js";
import type { Fields } from "../../data/types.js";
import { stateName } from "../../data/values/state.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { captionOf, type Declaring, type Reading, type RowsConfig, sourceOf } from "../../filing/index.js";
import { type Decimal, dateConstant, number, percent, round } from "../../sheet/index.js";
import { declareRatePages } from "../rate-pages/pages.js";
import type { Scale } from "../rate-pages/rates.js";
import { classesIn } from "./cells.js";
import type { Request } from "./request.js";
import { RATE_COLUMNS, type RevisionConfig } from "./schema.js";

export interface CurrentRate {
  readonly key: string;
  readonly classes: ClassValues;
  readonly rate: Decimal;
  readonly place: Place;
}

export type CurrentRates = NonNullable<Awaited<ReturnType<typeof readRates>>>;

const asName = (heading: string) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "_")
    .replace(/^_|_$/g, "");

/** Every column but the rate, in the file's order, under our name for it where the filing gives one. */
async function keyColumns(config: RowsConfig, context: Reading): Promise<string[]> {
  if (Array.isArray(config)) return [...new Set(config.flatMap(Object.keys))].filter((name) => name !== "rate");
  const source = sourceOf(config);
  const renamed = Object.entries(config.columns ?? {});
  const columns = new Map(renamed.filter(([name]) => name === "rate" || config.where?.[name]));
  // The second reading reports whatever is wrong with the file.
  const read = await readRows({ ...source, columns } as typeof source, RATE_COLUMNS, {
    ...context,
    diagnostics: new Diagnostics(),
  });
  const nameOf = (heading: string) =>
    renamed.find(([, { value }]) => asName(value) === asName(heading))?.[0] ?? asName(heading);
  return read ? read.unread.map(nameOf) : renamed.map(([name]) => name).filter((name) => name !== "rate");
}

/** `needed` are the classes that the change varies by. */
export async function readRates(config: RowsConfig, needed: readonly string[], context: Reading) {
  const { diagnostics } = context;
  const keys = [...new Set([...(await keyColumns(config, context)), ...needed])];
  const fields = {
    ...Object.fromEntries(keys.map((name) => [name, { kind: name === "state" ? "state" : "text" }])),
    ...RATE_COLUMNS,
  };
  const read = await readRows(sourceOf(config), fields as Fields, context);
  if (!read) return undefined;
  const rates = new Map<string, CurrentRate>();
  for (const { values, place } of read.rows) {
    const classes = classesIn(values, keys);
    const [key, rate] = [classKey(keys, classes) || "rate", values.rate as Decimal];
    const fault = rates.has(key) ? "repeated" : rate.lt(0) && "negative";
    if (fault) return void diagnostics.report("current-rate", { key, fault }, place);
    rates.set(key, { key, classes, rate, place });
  }
  return { keys, rows: [...rates.values()], description: read.description, place: read.place };
}

const PRICED_BY = ["increase", "phases", "effective", "rates"];

export function declareRates(rates: CurrentRates, config: RevisionConfig, request: Request, context: Declaring): void {
  const { book, states, diagnostics } = context;
  const { keys } = rates;
  const byState = keys.includes("state") && states.length > 0;
  const rows = rates.rows.filter(({ classes }) => !byState || states.includes(String(classes.state)));
  const absent = byState ? states.filter((code) => !rows.some(({ classes }) => classes.state === code)) : [];
  if (absent.length) diagnostics.report("rates-empty", { names: absent.map(stateName) }, rates.place);
  if (!rows.length) return;

  const key = ["rate", keys.map(captionOf).join(" / ") || "Rate"] as const;
  const table = book.table("revision.rates", { title: "Current and proposed rates", sheet: "Rates", key, rows });
  table.notes.push(`Current rates are from ${rates.description}.`);
  const format = number(2);
  const current = table.input("current", "Current", ({ rate, place }) => ({ value: rate, place }), { format });
  const requested = table
    .byRow(({ classes }) => request.changeFor(classes))
    .worded("the change requested for the class");
  const change = table.column("change", "Requested change", requested, { format: percent(2) });
  const dates = request.phasing ? request.steps.map(({ date }) => date) : [dateConstant(config.effective.value)];
  const proposed = dates.map((effective, i): Scale => {
    const last = i === dates.length - 1;
    const [id, label] = [
      last ? "proposed" : `step_${i + 1}`,
      dates.length > 1 ? `Proposed, step ${i + 1}` : "Proposed",
    ];
    const column = table.column(id, label, round(current.times(request.levelAfter(i + 1, change)), 2), { format });
    return { id, label: dates.length > 1 ? `Rates after step ${i + 1}` : "Proposed rates", column, effective };
  });

  // A state with rates or a change of its own has its own pages, in its package, and is left off these.
  const differs = (code: string) =>
    byState || PRICED_BY.some((name) => context.inState(code).changes(`revision.${name}`));
  const alike = states.length > 1 ? states.filter((code) => !differs(code)) : states;
  if (states.length && !alike.length) return;
  declareRatePages(context, {
    id: "revision",
    table,
    keys: keys.filter((name) => !byState || name !== "state"),
    scales: [{ id: "current", label: "Current rates", column: current }, ...proposed],
    settings: config.rate_pages,
    states: alike,
  });
}
