/** A block on other assumptions that keeps the rates once solved for it. They become inputs, as given rates are. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { Given, whereIs } from "../../filing/index.js";
import type { Column, Decimal } from "../../sheet/index.js";
import { Rates } from "../assumptions/rates.js";
import type { Schedule } from "../assumptions/schedule.js";
import type { BlockData } from "./read.js";
import { rateGroups, type Target } from "./target.js";

/** `solved` are the rates that were solved for `target` in the state `code`. Nothing if a cell has none among them. */
export function atHeldRates(
  block: BlockData,
  { target, solved, code }: { readonly target: Target; readonly solved: Column; readonly code: string },
  diagnostics: Diagnostics,
): BlockData | undefined {
  const cells = block.cells.filter(({ classes }) => (classes.state ?? code) === code);
  const groups = rateGroups(cells, target);
  const known = new Set(solved.table.rows.map(({ key }) => key));
  const lacking = groups.filter(({ key }) => !known.has(key));
  if (lacking.length) {
    const keys = lacking.map(({ key }) => key);
    return void diagnostics.report("held-rate-missing", { keys }, lacking[0]?.rows[0]?.place);
  }
  const { path, place } = whereIs(target.config);
  const schedules = groups.flatMap(({ key, classes, rows }) => {
    const rate = solved.value(key) as Decimal;
    const level = Object.assign(new Given(rate, rate.toString()), { path, place });
    const schedule: Schedule = { path, place, level, classes: classes as Schedule["classes"] };
    return rows.map((cell) => [cell.classes, schedule] as const);
  });
  return { ...block, cells, target: undefined, premium: Rates.assigned(schedules, target.rateBy) };
}
