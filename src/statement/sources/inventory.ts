/** The class of each policy form, for the tables that give only its number. */
import { readRows } from "../../data/rows/rows.js";
import type { Fields, ReadContext } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Place } from "../../diagnostics/place.js";
import { type RowsConfig, sourceOf } from "../../filing/index.js";
import { groupBy } from "../../sheet/index.js";
import { namesOf } from "../forms/columns.js";
import type { Classification } from "../forms/headings.js";
import { CLASS_COLUMNS, INVENTORY } from "./keys.js";
import type { SourceRow } from "./source.js";

export interface FormClass extends Classification {
  readonly form: string;
  readonly place: Place;
}

/** A form has several classes where, say, it is sold to both individuals and groups. */
export type Inventory = ReadonlyMap<string, readonly FormClass[]>;

const NAMES = namesOf(CLASS_COLUMNS);

export function inventoryOf(classes: readonly FormClass[]): Inventory {
  const alike = groupBy(classes, (each) => JSON.stringify([each.form, ...NAMES.map((name) => each[name])]));
  return groupBy(
    Array.from(alike.values(), ([first]) => first as FormClass),
    ({ form }) => form,
  );
}

export async function readInventory(config: RowsConfig, context: ReadContext): Promise<Inventory | undefined> {
  const read = await readRows(sourceOf(config), INVENTORY, context);
  return read && inventoryOf(read.rows.map(({ values, place }) => ({ ...values, place })));
}

const differing = (classes: readonly FormClass[]) =>
  NAMES.filter((name) => classes.some((each) => each[name] !== classes[0]?.[name]));

/** Only these are read from the other tables, whose own "Product" is often in the company's words. */
export function tellingColumns(inventory: Inventory): Fields {
  const names = [...inventory.values()].flatMap(differing);
  return Object.fromEntries(names.map((name) => [name, { ...CLASS_COLUMNS[name], optional: true, blank: true }]));
}

/** Each form that cannot be placed is reported once. */
export function classifier(inventory: Inventory, report: Diagnostics["report"]) {
  const reported = new Set<string>();
  return ({ form, stated, place }: SourceRow): FormClass | undefined => {
    const classes = inventory.get(form) ?? [];
    const fits = (each: FormClass) =>
      namesOf(stated as Classification).every(
        (name) => stated[name] === each[name] || (stated[name] === undefined && classes.length === 1),
      );
    const [found, other] = classes.filter(fits);
    if (found && !other) return found;
    if (reported.has(form)) return undefined;
    reported.add(form);
    if (classes.length === 0) report("form-unlisted", { form, nearest: nearest(form, [...inventory.keys()]) }, place);
    else report("form-class-unclear", { form, columns: other ? differing(classes) : [] }, place);
    return undefined;
  };
}
