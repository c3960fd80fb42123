/** Tells whether two tables will be set alike, so that packages can share the setting. */
import { digest } from "../../sheet/shared.js";
import type { PrintedTable } from "./elements.js";
import { detached, panelsOf } from "./table-fit.js";

const digests = new WeakMap<PrintedTable, { readonly panels: object; readonly text: string }>();

/** Of its words and of its measures, which may be those of the tables around it too. */
export function digestOf(table: PrintedTable): string {
  const [known, panels] = [digests.get(table), panelsOf(table)];
  if (known?.panels === panels) return known.text;
  const text = digest([detached(table), panels]);
  digests.set(table, { panels, text });
  return text;
}
