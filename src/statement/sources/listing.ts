/** Reads a table that has a column for each of its amounts. */
import { sumRows } from "../../data/rows/rows.js";
import type { Fields, ReadContext } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type RowsConfig, sourceOf } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { AMOUNTS, type Business, KEY_COLUMNS, namesOf } from "../forms/columns.js";
import { businessOf, ofOneStatement, type Source } from "./source.js";

export interface Sought {
  readonly amounts: Fields;
  readonly classes: Fields;
  readonly year: number;
}

export async function readListing(
  { data, business: declared }: { readonly data: RowsConfig; readonly business?: { value: Business } | undefined },
  sought: Sought,
  context: ReadContext,
  report: Diagnostics["report"],
): Promise<Source | undefined> {
  const { form, business, state } = KEY_COLUMNS;
  const read = await sumRows(
    sourceOf(data),
    { ...sought.amounts, ...sought.classes, form, business, state },
    context,
    ofOneStatement(sought.year),
  );
  if (!read) return undefined;
  const { unread, description, place } = read;
  const present: ReadonlySet<string> = read.present;
  const among = (fields: Fields) => Object.keys(fields).filter((name) => present.has(name));
  const [amounts, classes] = [among(sought.amounts), among(sought.classes)];
  if (amounts.length === 0) return void report("statement-no-amounts", { amounts: namesOf(AMOUNTS) }, place);

  const rows = read.rows.map(({ values, place, count }) => {
    const cells: Readonly<Record<string, unknown>> = values;
    return {
      form: values.form,
      business: businessOf(
        { ...values, own: values.business, place },
        declared?.value,
        present.has("business"),
        report,
      ),
      state: values.state,
      stated: Object.fromEntries(classes.map((name) => [name, cells[name]])),
      amounts: Object.fromEntries(amounts.map((name) => [name, cells[name] as Decimal | undefined])),
      place,
      count,
    };
  });
  return {
    rows,
    gives: new Map(amounts.map((name) => [name, description])),
    hasBusiness: present.has("business") || declared !== undefined,
    hasState: present.has("state"),
    unread,
    description,
    place,
  };
}
