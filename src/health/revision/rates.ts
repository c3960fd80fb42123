/** Current and proposed rates. After each step, a rate is the current one times its class's rate level, rounded half up to the cent. */
import { stateName } from "../../data/values/state.js";
import { captionOf, type Declaring } from "../../filing/index.js";
import { number, percent, round } from "../../sheet/index.js";
import { declareRatePages } from "../rate-pages/pages.js";
import type { ListedRates } from "../rate-pages/rate-file.js";
import { labelled, type Scale, wordsIn } from "../rate-pages/rates.js";
import type { Request } from "./request.js";
import type { RevisionConfig } from "./schema.js";

const PRICED_BY = ["increase", "phases", "effective", "rates"];

export function declareRates(rates: ListedRates, config: RevisionConfig, request: Request, context: Declaring): void {
  const { book, states, diagnostics } = context;
  const { keys } = rates;
  const byState = keys.includes("state") && states.length > 0;
  const rows = rates.rows.filter(({ classes }) => !byState || states.includes(String(classes.state)));
  const absent = byState ? states.filter((code) => !rows.some(({ classes }) => classes.state === code)) : [];
  if (absent.length) diagnostics.report("rates-empty", { names: absent.map(stateName) }, rates.place);
  if (!rows.length) return;

  const key = ["rate", keys.map(captionOf).join(" / ") || "Rate"] as const;
  const table = book.table("revision.rates", {
    title: "Current and proposed rates",
    sheet: "Rates",
    key,
    rows: labelled(rows, keys, wordsIn(config.rate_pages)),
  });
  table.notes.push(`Current rates are from ${rates.description}.`);
  const format = number(2);
  const current = table.input("current", "Current", ({ rate, place }) => ({ value: rate, place }), { format });
  const requested = table
    .byRow(({ classes }) => request.changeFor(classes))
    .worded("the change requested for the class");
  const change = table.column("change", "Requested change", requested, { format: percent(2) });
  const { dates } = request;
  const proposed = dates.map((effective, i): Scale => {
    const last = i === dates.length - 1;
    const [id, label] = [
      last ? "proposed" : `step_${i + 1}`,
      dates.length > 1 ? `Proposed, step ${i + 1}` : "Proposed",
    ];
    const { byClass } = request;
    const own = byClass?.steps?.[i];
    const level = own
      ? table.byRow(({ classes }) => byClass.cellOf(own.level)(classes)).worded("the class's rate level after the step")
      : request.levelAfter(i + 1, change);
    const column = table.column(id, label, round(current.times(level), 2), { format });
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
