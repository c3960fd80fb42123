/** The tables that support a selection. Each is read once, and gives every class the rows that apply to it. */

import { classCaption } from "../../actuarial/class-caption.js";
import type { ClassValues } from "../../actuarial/classes.js";
import { gapsIn } from "../../actuarial/periods.js";
import type { Fields } from "../../data/types.js";
import type { Place } from "../../diagnostics/place.js";
import type { Reading, RowsConfig } from "../../filing/index.js";
import type { ColumnOptions, Decimal, RowSpec, Table } from "../../sheet/index.js";
import { agree, type ClassRow, type ClassRows, readClassRows, within } from "../class-rows.js";
import { located } from "./keys.js";

export interface Support<F extends Fields> extends ClassRows<F> {
  /** The class's values in the columns that the table has. */
  readonly values: ClassValues;
  /** The rows of every class. */
  readonly all: readonly ClassRow<F>[];
}

export interface ClassReading extends Reading {
  readonly cell: ClassValues;
  /** Nothing after an error. A table that is `sparse` need have no rows for a class. */
  support<const F extends Fields>(
    config: RowsConfig,
    fields: F,
    options?: { summed?: boolean; sparse?: boolean },
  ): Promise<Support<F> | undefined>;
  /** Says that an amount belongs to this class, and gives the name of another class that has already taken it. */
  claims(part: object, values?: ClassValues): string | undefined;
}

export function classReadings(
  context: Reading,
  names: readonly string[],
  cells: readonly ClassValues[],
  pooled = false,
) {
  const { diagnostics } = context;
  const tables = new Map<RowsConfig, unknown>();
  const owners = new Map<string, ClassValues>();

  async function whole<F extends Fields>(config: RowsConfig, fields: F, summed: boolean) {
    if (tables.has(config)) return tables.get(config) as ClassRows<F> | undefined;
    const table = await readClassRows(config, fields, names, context, { summed, pooled });
    tables.set(config, table);
    const divisions = names.filter((name) => name !== "state");
    const stray = table?.rows.find((row) => !cells.some((cell) => agree(within(divisions, row.classes), cell)));
    if (stray) diagnostics.report("class-row-unused", {}, stray.place);
    return table;
  }

  return (cell: ClassValues): ClassReading => ({
    ...context,
    cell,
    async support(config, fields, { summed = false, sparse = false } = {}) {
      const table = await whole(config, fields, summed);
      if (!table) return undefined;
      const rows = table.rows.filter((row) => agree(row.classes, cell));
      if (rows.length || sparse) return { ...table, rows, all: table.rows, values: within(table.classes, cell) };
      const args = { name: classCaption(cell), where: located(config).path };
      return void diagnostics.report("indication-class-missing", args, table.place);
    },
    claims(part, values = {}) {
      const key = `${located(part).path} ${classCaption(values)}`;
      const owner = owners.get(key) ?? cell;
      owners.set(key, owner);
      return owner === cell ? undefined : classCaption(owner);
    },
  });
}

type Dated = { readonly values: { readonly year: number }; readonly place: Place };

/** A history's rows, oldest first and keyed by year. A missing year would bias its average, and is reported. */
export function byYear<Each extends Dated>(
  table: { rows: readonly Each[]; place: Place },
  { diagnostics }: Reading,
): (Each & { key: number })[] {
  const rows = table.rows.map((row) => ({ ...row, key: row.values.year })).sort((a, b) => a.key - b.key);
  const missing = gapsIn(rows.map(({ key }) => key));
  if (missing.length) diagnostics.report("period-missing", { what: "year", missing }, table.place);
  return rows;
}

/** Reports amounts below zero, and zeros where the amount is to be divided by. */
export function checkSigns<Values extends object>(
  rows: readonly { readonly values: Values; readonly place: Place }[],
  columns: { readonly [Name in keyof Values]?: "divisor" | "amount" },
  { diagnostics }: Reading,
): void {
  for (const { values, place } of rows) {
    for (const [column, use] of Object.entries(columns)) {
      const value = values[column as keyof Values] as Decimal | undefined;
      if (use === "divisor" ? value?.lte(0) : value?.lt(0))
        diagnostics.report("support-sign", { column, value: String(value), orZero: use === "amount" }, place);
    }
  }
}

/** A column of the rows as they were read. */
export function given<Each extends RowSpec & { readonly values: object; readonly place: Place }>(
  table: Table<Each>,
  name: keyof Each["values"] & string,
  label: string,
  options?: ColumnOptions,
) {
  const entry = ({ values, place }: Each) => {
    const value = (values as Record<string, Decimal | undefined>)[name];
    return value && { value, place };
  };
  return table.input(name, label, entry, options);
}
