/**
 * The data sheet: the policy forms as they were given, with the column and line that each falls in. Every statement
 * cell is a sum over it. Premiums earned and incurred claims follow the glossary of Odell's discussion of Pharr.
 */
import { placeText } from "../../diagnostics/place.js";
import {
  AMOUNT,
  addedUp,
  type Book,
  type Column,
  type Format,
  type Formula,
  number,
  type Table,
  ZERO,
} from "../../sheet/index.js";
import {
  AMOUNTS,
  type Amount,
  type Business,
  CLAIM_RESERVES,
  CONTRACT_RESERVES,
  COUNTS,
  type Count,
  EXTRAS,
  type Extra,
  namesOf,
  PREMIUM_RESERVES,
  REPORTED,
} from "./columns.js";
import { claimHeadingOf, headingOf, type Layout } from "./headings.js";
import type { FormRecord } from "./record.js";
import { describeRecord, type Records } from "./records.js";

export const CENTS = number(2);
export const UNALLOCATED = "unallocated";

export interface WriteIn {
  readonly name: string;
  readonly caption: string;
}

export interface DataSheet {
  readonly table: Table<FormRecord>;
  readonly layout: Layout;
  /** Every amount is in whole dollars, and so must be any that is worked from them. */
  readonly whole: boolean;
  readonly business: Column;
  readonly market: Column;
  readonly heading: Column;
  /** The column of Schedule H, Part 5. */
  readonly claimHeading: Column;
  readonly line: Column;
  readonly state: Column | undefined;
  readonly given: Readonly<Record<Amount, Column> & Partial<Record<Extra | Count, Column>>>;
  readonly writeIns: readonly (WriteIn & { readonly column: Column })[];
  readonly premiumsEarned: Column;
  readonly incurredClaims: Column;
  /** Without any change of valuation basis, which is charged to surplus and not to operations. */
  readonly contractReserveIncrease: Column;
  /** The data's own premiums earned and incurred claims, each with the column that is calculated. */
  readonly reported: readonly { readonly reported: Column; readonly worked: Column }[];
}

type Amounts = Pick<DataSheet, "given" | "writeIns">;

export function declareDataSheet(
  book: Book,
  { rows, present }: Records,
  layout: Layout,
  writeIns: readonly WriteIn[],
): DataSheet {
  const names = { id: "statement.data", title: "Policy forms", sheet: "Data" };
  const classified = declareClassified(book, names, rows, layout, present.has("state"));
  const { table } = classified;
  table.label(
    "source",
    "Source",
    ({ place, count }) => `${placeText(place)}${count > 1 ? ` and ${count - 1} more` : ""}`,
    { working: true },
  );

  const input = (name: string, label: string, id = name) =>
    table.input(id, label, ({ amounts, places }) => ({ value: amounts[name] ?? ZERO, place: places[name] }), {
      format: name in COUNTS ? number(0) : CENTS,
    });
  const labels = Object.entries({ ...AMOUNTS, ...EXTRAS, ...COUNTS });
  const given = Object.fromEntries(
    labels.filter(([name]) => name in AMOUNTS || present.has(name)).map(([name, label]) => [name, input(name, label)]),
  ) as DataSheet["given"];
  const itemized = writeIns.map((each) => ({
    ...each,
    column: input(each.name, each.caption, `write_in_${each.name}`),
  }));
  const data = withWorkedAmounts(classified, { given, writeIns: itemized }, CENTS);
  const worked = { premiums_earned: data.premiumsEarned, incurred_claims: data.incurredClaims };
  const reported = namesOf(REPORTED)
    .filter((name) => present.has(name))
    .map((name) => ({ reported: input(name, REPORTED[name], `${name}_as_reported`), worked: worked[name] }));
  return { ...data, reported, whole: false };
}

/** A second sheet with the rows and columns of the first, each amount of money restated in whole dollars. */
export function declareFormAmounts(book: Book, exact: DataSheet, restated: (given: Column) => Formula): DataSheet {
  const names = { id: "statement.whole_dollars", title: "Policy forms in whole dollars", sheet: "Whole dollars" };
  const classified = declareClassified(book, names, exact.table.rows, exact.layout, exact.state !== undefined);
  const copy = (column: Column) =>
    classified.table.column(column.id, column.label, column.id in COUNTS ? column : restated(column), {
      format: AMOUNT,
    });
  const given = Object.fromEntries(Object.entries(exact.given).map(([name, column]) => [name, copy(column)]));
  const writeIns = exact.writeIns.flatMap((each) =>
    each.column === exact.given.write_ins ? [] : { ...each, column: copy(each.column) },
  );
  return {
    ...withWorkedAmounts(classified, { given: given as DataSheet["given"], writeIns }, AMOUNT),
    reported: [],
    whole: true,
  };
}

/** The rows, with the labels that place each in the exhibits. */
function declareClassified(
  book: Book,
  { id, ...names }: Record<"id" | "title" | "sheet", string>,
  rows: readonly FormRecord[],
  layout: Layout,
  byState: boolean,
) {
  const table = book.table<FormRecord>(id, {
    ...names,
    // The key column stays in view as the sheet scrolls, so it says which row this is.
    key: ["row", "Row"],
    rows: rows.map((row) => ({ ...row, label: describeRecord(row) })),
    detail: true,
  });
  table.label("form", "Form", (row) => row.form);
  const business = table.label("business", "Business", (row) => row.business);
  const state = byState ? table.label("state", "State", (row) => row.state ?? UNALLOCATED) : undefined;
  const market = table.label("market", "Market", (row) => row.market);
  table.label("product", "Product", (row) => row.product);
  table.label("renewability", "Renewability", (row) => row.renewability);
  const heading = table.label("heading", "Schedule H column", (row) => headingOf(layout, row));
  const claimHeading = layout === "product" ? heading : table.label("claim_heading", "Part 5 column", claimHeadingOf);
  const line = table.label("line", "Policy experience line", (row) => row.line);
  return { table, layout, business, market, heading, claimHeading, line, state };
}

function withWorkedAmounts(
  classified: ReturnType<typeof declareClassified>,
  { given, writeIns }: Amounts,
  format: Format,
): Omit<DataSheet, "reported" | "whole"> {
  const derived = (id: string, label: string, value: Formula) => classified.table.column(id, label, value, { format });
  const increase = (balances: { start: readonly Amount[]; end: readonly Amount[] }) =>
    addedUp(balances.end.map((name) => given[name])).minus(addedUp(balances.start.map((name) => given[name])));
  const unitemized = given.write_ins
    ? [{ name: "not_itemized", caption: EXTRAS.write_ins, column: given.write_ins }]
    : [];
  return {
    ...classified,
    given,
    writeIns: [...writeIns, ...unitemized],
    premiumsEarned: derived(
      "premiums_earned",
      "Premiums earned",
      given.premiums_written.minus(increase(PREMIUM_RESERVES)),
    ),
    incurredClaims: derived(
      "incurred_claims",
      "Incurred claims",
      given.paid_prior_years.plus(given.paid_current_year).plus(increase(CLAIM_RESERVES)),
    ),
    contractReserveIncrease: derived(
      "contract_reserve_increase",
      "Increase in contract reserves",
      increase(CONTRACT_RESERVES).minus(given.valuation_basis_change ?? 0),
    ),
  };
}

export type Condition = readonly [Column, Formula | string];

/** The sum of a data column over one kind of business; `net` is direct plus assumed less ceded. */
export function sumOf(data: DataSheet, column: Column, business: Business | "net", ...where: Condition[]): Formula {
  const of = (kind: Business) => column.sumWhere(...where, [data.business, kind]);
  return business === "net" ? of("direct").plus(of("assumed")).minus(of("ceded")) : of(business);
}
