/**
 * Unallocated loss adjustment expense. Werner and Modlin, Basic Ratemaking, chapter 6.
 *   factor = 1 + Σ paid unallocated expense / Σ paid losses and allocated expense
 */
import { Given, inputOr } from "../../filing/index.js";
import { number, one } from "../../sheet/index.js";
import type { Scope } from "./scope.js";
import { byYear, type ClassReading, checkSigns, given } from "./support-rows.js";
import { ULAE_COLUMNS, type UlaeConfig } from "./support-schema.js";

const LABEL = "Factor for unallocated adjustment expense";

export type UlaeHistory = Awaited<ReturnType<typeof readUlae>>;

export async function readUlae(config: UlaeConfig | undefined, context: ClassReading) {
  if (!config || config instanceof Given) return undefined;
  const history = await context.support(config.history, ULAE_COLUMNS, { summed: true });
  checkSigns(history?.rows ?? [], { losses: "divisor", expense: "amount" }, context);
  return history && { ...history, config, years: byYear(history, context) };
}

export function declareUlae(config: UlaeConfig | undefined, history: UlaeHistory, own: Scope) {
  if (config instanceof Given) return { factor: own.input(config, LABEL, number(3)), exhibit: null };
  if (!history) return { factor: inputOr(own.book, "indication.ulae", LABEL, number(3), undefined, 1), exhibit: null };
  return own.shared(history.config, history.values, (scope) => {
    const options = { title: scope.caption("Adjustment expense by year"), rows: history.years, total: "Total" };
    const table = scope.book.table(`${scope.id}.history`, { ...options, key: ["year", "Calendar year"] });
    table.notes.push(`Source: ${history.description}.`);
    const losses = given(table, "losses", "Paid losses and allocated expense");
    const ratio = table.ratio("ratio", "Ratio", given(table, "expense", "Paid unallocated expense"), losses);
    const { selected } = history.config;
    const value = selected
      ? scope.input(selected, `Selected ${LABEL.toLowerCase()}`, number(3))
      : one.plus(ratio.total());
    const factor = scope.figure("factor", LABEL, number(3), value);
    const exhibit = scope.exhibit({
      title: "Unallocated loss adjustment expense",
      sheet: "Adjustment expense",
      basis: "Calendar-year paid expense to paid losses",
      template: "adjustment-expense",
      facts: { factor: factor.address, ratio: `${table.id}[total].ratio`, selected: Boolean(selected) },
      blocks: [{ table }, { figures: [factor] }],
    });
    return { factor, exhibit };
  });
}
