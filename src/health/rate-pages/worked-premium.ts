/**
 * One insured's premium, as the administration system must charge it:
 *   premium = Σ round(rate × units) + policy fee;  each payment = round(premium × modal factor), to the cent.
 */

import { evaluate } from "../../sheet/formulas/evaluate.js";
import { isNumber } from "../../sheet/formulas/term.js";
import {
  type Block,
  type Book,
  blank,
  dollars,
  type Formula,
  fitting,
  keyed,
  number,
  round,
} from "../../sheet/index.js";
import { classLabels, isInUnits, type Purchase, type RatePages, type Scale, unitOf } from "./rates.js";
import { MODE_NAMES, MODES, modeOf } from "./schema.js";

const CENTS = { format: dollars(2) };

function declarePremium(book: Book, pages: RatePages, bought: readonly Purchase[]) {
  const { id, keys, settings, fee, scales } = pages;
  const { column, label } = scales.at(-1) as Scale;
  const lines = bought.map((line, i) => {
    const unit = unitOf(pages, line.row.classes);
    const classes = classLabels(pages, keys, line.row.classes).join(", ") || "Policy";
    return { key: i + 1, label: unit ? `${classes}, per ${unit}` : classes, line: line as Purchase | undefined };
  });
  const table = book.table(`${id}.rate_pages.example`, {
    title: `Premium for one insured${scales.length > 1 ? `: ${label.toLowerCase()}` : ""}`,
    key: ["line", "Coverage"],
    rows: [...lines, ...(fee ? [{ key: lines.length + 1, label: "Policy fee", line: undefined }] : [])],
    total: "Total",
  });
  const ofLine = (of: (line: Purchase) => Formula) => table.byRow(({ line }) => (line ? of(line) : blank));
  const rates = ofLine(({ row }) => column.at(row.key));
  const inUnits = isInUnits(pages);
  const amountOf = (): Formula => {
    if (!inUnits) return rates;
    const rate = table.column("rate", "Rate", rates, { format: column.format, note: false });
    const shown = bought.map(({ units }) => evaluate(units.term({ row: 0 }))).filter(isNumber);
    const counts = ofLine(({ units }) => units);
    return rate.times(table.column("units", "Units", counts, { format: fitting(number(0), shown), note: false }));
  };
  const amount = round(amountOf(), 2);
  const charged = table.byRow(({ line }) => (line ? amount : (fee as Formula)));
  const words = charged.worded(
    `${inUnits ? "rate × units" : "the rate"}, to the nearest cent${fee ? "; the fee is added once" : ""}`,
  );
  const premium = table.amount("premium", `${modeOf(settings).label} premium`, words, CENTS);
  return { table, total: premium.total() };
}

function declareModes(book: Book, { id, settings }: RatePages, premium: Formula) {
  const factors = settings?.modal_factors ?? {};
  const modes = MODE_NAMES.filter((mode) => factors[mode]);
  if (!modes.length) return undefined;
  const rows = keyed(modes).map(({ key }) => ({ key, label: MODES[key].label }));
  const table = book.table(`${id}.rate_pages.modes`, { title: "Modal factors", key: ["mode", "Payment mode"], rows });
  const factor = table.input("factor", "Modal factor", ({ key }) => factors[key], { format: number(2) });
  const payment = round(premium.times(factor), 2).worded("the total premium above × the factor, to the nearest cent");
  table.column("payment", "Each payment for that insured", payment, CENTS);
  return table;
}

export function declareWorkedPremium(book: Book, pages: RatePages, bought: readonly Purchase[]): Block[] {
  const { table, total } = declarePremium(book, pages, bought);
  const modes = declareModes(book, pages, total);
  return modes ? [{ table }, { table: modes }] : [{ table }];
}
