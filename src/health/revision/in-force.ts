/** The business in force in the states filed in, and the change that each of its rows will have. */
import { isFiledIn } from "../../actuarial/class-caption.js";
import type { ClassValues } from "../../actuarial/classes.js";
import { sumRows } from "../../data/rows/rows.js";
import type { Fields } from "../../data/types.js";
import { stateName } from "../../data/values/state.js";
import type { Place } from "../../diagnostics/place.js";
import { statesOf } from "../../filing/header.js";
import { captionOf, type Declaring, type Reading, type RowsConfig, sourceOf } from "../../filing/index.js";
import { type Decimal, type Formula, one, percent, sum } from "../../sheet/index.js";
import { type Cell, classesIn, isIn } from "./cells.js";
import type { History } from "./history.js";
import type { Request } from "./request.js";
import { IN_FORCE_COLUMNS } from "./schema.js";

export interface InForceRow {
  readonly key: number;
  readonly classes: ClassValues;
  readonly state: string | undefined;
  readonly issueAge: number | undefined;
  readonly policies: Decimal;
  readonly premium: Decimal;
  readonly place: Place;
}

export type InForceData = NonNullable<Awaited<ReturnType<typeof readInForce>>>;

/** It must have the classes that a change varies by, and may have the others. */
export async function readInForce(
  config: RowsConfig,
  { classes, needed }: { classes: readonly string[]; needed: readonly string[] },
  context: Reading,
) {
  const { diagnostics, header } = context;
  const field = (name: string) => ({ kind: name === "state" ? "state" : "text", optional: !needed.includes(name) });
  const fields = { ...IN_FORCE_COLUMNS, ...Object.fromEntries(classes.map((name) => [name, field(name)])) } as Fields;
  const read = await sumRows(sourceOf(config), fields, context);
  if (!read) return undefined;
  const names = [...new Set(["state", ...classes])].filter((name) => read.present.has(name));
  const all = read.rows.map(
    ({ values, place }, i): InForceRow => ({
      key: i + 1,
      classes: classesIn(values, names),
      state: values.state as string | undefined,
      issueAge: typeof values.issue_age === "number" ? values.issue_age : undefined,
      policies: values.policies as Decimal,
      premium: values.annual_premium as Decimal,
      place,
    }),
  );
  const negative = all.find(({ policies, premium }) => policies.lt(0) || premium.lt(0));
  if (negative) diagnostics.report("in-force-negative", {}, negative.place);
  const states = header ? statesOf(header) : [];
  if (states.length > 1 && !names.includes("state")) diagnostics.report("in-force-pooled", {}, read.place);
  return { rows: within(all, states), classes: names, description: read.description, place: read.place };
}

const within = (rows: readonly InForceRow[], states: readonly string[]) =>
  rows.filter(({ state }) => isFiledIn({ state }, states));

export type InForceInputs = NonNullable<ReturnType<typeof declareInForce>>;

/** Nothing where none of the rows is in these documents' states. */
export function declareInForce(data: InForceData, { book, states, diagnostics }: Declaring) {
  const rows = within(data.rows, states).map((row, i) => ({ ...row, key: i + 1 }));
  const absent = data.classes.includes("state")
    ? states.filter((code) => !rows.some(({ state }) => state === code))
    : [];
  if (absent.length) diagnostics.report("in-force-empty", { names: absent.map(stateName) }, data.place);
  if (!rows.length) return undefined;
  const title = "Business in force";
  const table = book.table("revision.in_force", {
    title,
    sheet: "In force",
    key: ["row", "Row"],
    rows,
    total: "Total",
  });
  for (const name of data.classes) table.label(`by_${name}`, captionOf(name), ({ classes }) => classes[name]);
  if (rows.some(({ issueAge }) => issueAge !== undefined))
    table.label("issue_age", "Issue age", ({ issueAge }) => issueAge);
  const policies = table.input("policies", "Policies", (row) => ({ value: row.policies, place: row.place }));
  const premium = table.input("annual_premium", "Annual premium", (row) => ({ value: row.premium, place: row.place }));
  table.notes.push(`From ${data.description}.`);
  const premiumOf = (cell: Cell): Formula =>
    sum(
      premium.rows(
        rows.filter(({ classes }) => isIn(classes, cell)).map(({ key }) => key),
        "in the class",
      ),
    );
  return { table, rows, classes: data.classes, policies, premium, premiumOf };
}

export type InForce = ReturnType<typeof withChanges>;

export function withChanges(inForce: InForceInputs, request: Request, history: History | undefined) {
  const { table } = inForce;
  const format = percent(2);
  const requested = table.byRow(({ classes }) => request.changeFor(classes)).worded("the change requested for the row");
  const change = table.column("change", "Requested change", requested, { format });
  const level =
    history && table.byRow(({ classes }) => history.levelsOf(classes).current).worded("the current rate level");
  const cumulative = table.column(
    "cumulative",
    "With the earlier changes",
    level ? level.times(one.plus(change)).minus(1) : change,
    { format },
  );
  const premiumAfter = table.amount(
    "premium_after",
    "Premium with the change",
    inForce.premium.times(one.plus(change)),
  );
  return { ...inForce, change, cumulative, premiumAfter };
}
