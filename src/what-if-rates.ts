/**
 * Solved rates in a what-if. Solved again, they would meet their target whatever was supposed, so they stay as filed
 * unless the what-if changes how they are solved, or asks for that.
 */
import type { Diagnostics } from "./diagnostics/diagnostics.js";
import type { WhatIf } from "./filing/objections/letters.js";
import { childOf } from "./filing/tree.js";
import type { Version } from "./filing/version.js";
import { atHeldRates } from "./health/pricing/held-rates.js";
import { RATES_TABLE } from "./health/pricing/rate-table.js";
import type { BlockData, ModelData } from "./health/pricing/read.js";
import { pricing } from "./health/pricing/section.js";
import type { Report } from "./render/report.js";
import type { Column } from "./sheet/column.js";
import type { Facts } from "./sheet/exhibit.js";

export { RATES_TABLE };
export const AVERAGE_PREMIUM = "pricing.average_premium";

const MOST_RATES_PRINTED = 60;

function blockIn({ data }: Version): BlockData | undefined {
  const read = data.get(pricing) as BlockData | ModelData | undefined;
  return read && "cells" in read ? read : undefined;
}

const ratesIn = ({ book }: Report) => book.tables.get(RATES_TABLE)?.columns.find(({ id }) => id === "rate");

/** The what-if as it is to be calculated. Nothing if it has a fault. */
export function withItsRates(
  whatIf: WhatIf,
  filed: Report,
  code: string,
  diagnostics: Diagnostics,
): WhatIf | undefined {
  const { version, config } = whatIf;
  const [target, block] = [blockIn(version.base)?.target, blockIn(version)];
  const retargeted = childOf(childOf(version.changes, "pricing"), "solve") !== undefined;
  const asked = config.rates;
  if (asked && (!target || !block?.target || (retargeted && asked.value === "filed")))
    return void diagnostics.report("what-if-rates", { solves: target !== undefined }, asked.place);
  if (!target || !block?.target || retargeted || asked?.value === "solved") return whatIf;
  const held = atHeldRates(block, { target, solved: ratesIn(filed) as Column, code }, diagnostics);
  return held && { ...whatIf, version: { ...version, data: new Map(version.data).set(pricing, held) } };
}

/** Nothing unless the filed rates were solved. */
export function basisOfRates({ version }: WhatIf): "held" | "solved" | null {
  if (!blockIn(version.base)?.target) return null;
  const block = blockIn(version);
  return block?.target ? "solved" : block?.config.solve ? "held" : null;
}

/** The rates that differ from those filed, by their addresses. Nothing if none does. */
export function rateFacts(filed: Report, supposed: Report, prefix: string): Facts | null {
  const sides = [filed, supposed].map(ratesIn);
  const [before, after] = sides.map(
    (rates) => new Map(rates?.table.rows.map(({ key }) => [key, rates.value(key)?.toString()])),
  );
  const rows = new Map(sides.flatMap((rates) => rates?.table.rows.map((row) => [row.key, row] as const) ?? []));
  const moved = [...rows.values()].filter(({ key }) => before?.get(key) !== after?.get(key));
  if (!sides[1] || !moved.length) return null;
  const { label } = sides[1].table.key;
  const lines = moved.map(({ key, label }) => ({
    label: label ?? String(key),
    filed: before?.has(key) ? `${RATES_TABLE}[${key}].rate` : null,
    supposed: after?.has(key) ? `${prefix}.${RATES_TABLE}[${key}].rate` : null,
  }));
  return {
    heading: sides[0]?.table.key.label === label ? label : "Rate",
    lines: lines.length > MOST_RATES_PRINTED ? [] : lines,
  };
}
