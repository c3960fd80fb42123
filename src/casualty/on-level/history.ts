/** The keys of `on_level`, and each class's history of rate changes in order. */

import { classesOf, classList, groupByClass } from "../../actuarial/classes.js";
import { ascending, DECEMBER, fiscalYearEnd } from "../../actuarial/periods.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import {
  type Columns,
  type Config,
  decimal,
  keyword,
  list,
  mapping,
  type Reading,
  type RowsConfig,
  rows,
  text,
  whereIs,
  year,
} from "../../filing/index.js";
import { type Decimal, serialOf, ZERO } from "../../sheet/index.js";
import { agree, readClassRows } from "../class-rows.js";
import { EFFECTIVE_DATE } from "../headings.js";
import type { Change } from "./parallelogram.js";

const COLUMNS = {
  effective: { kind: "date", ...EFFECTIVE_DATE, description: "The date from which the change applies." },
  change: { kind: "number", headings: ["rate change"], description: "The overall rate change: 5% or 0.05." },
} as const satisfies Columns;

export const policyTerm = decimal("The policy term in months.", { min: 1, max: 120 });
export const experiencePeriod = keyword("How premium is grouped into years. By default, calendar-year.", {
  choices: ["calendar-year", "policy-year"],
  aliases: { calendar: "calendar-year", policy: "policy-year", "accident-year": "calendar-year" },
});

export const schema = mapping("Factors that bring past premium to the current rate level.", {
  policy_term_months: policyTerm.optional(),
  period: experiencePeriod.optional(),
  fiscal_year_end: fiscalYearEnd.optional(),
  years: list("The years to bring to the current level.", year("A year.")),
  by: classList("Columns of the changes, such as state or coverage, whose values each have a history of their own."),
  across: mapping("For changes that have a column for each coverage, in place of one column of changes.", {
    class: text("What the columns are. By default, coverage.").optional(),
    columns: list("Their headings. A blank cell is no change.", text("A heading.")),
  }).optional(),
  changes: rows("Rate changes for the policies written from each date.", COLUMNS).optional(),
  in_force_changes: rows("Rate changes that also reach the policies in force on each date.", COLUMNS).optional(),
});

/** More likely a factor, such as 0.95, than a change. */
const LARGE_CHANGE = 0.5;

/** The changes by date. Reports those that cannot be meant. */
export function inOrder<Each extends Change>(given: readonly Each[], diagnostics: Diagnostics): Each[] {
  const changes = [...given].sort((a, b) => serialOf(a.values.effective).cmp(serialOf(b.values.effective)));
  for (const [i, { values, place }] of changes.entries()) {
    const percent = values.change.times(100).toString();
    if (values.change.lte(-1)) diagnostics.report("rate-change-impossible", { percent }, place);
    if (values.change.gte(LARGE_CHANGE)) diagnostics.report("rate-change-large", { percent }, place);
    if (values.effective === changes[i - 1]?.values.effective) {
      diagnostics.report("period-repeated", { period: values.effective }, place);
    }
  }
  return changes;
}

const namesState = (given: RowsConfig | undefined) => Array.isArray(given) && given.some((row) => "state" in row);

type Across = NonNullable<Config<typeof schema>["across"]>;

/** A table with a column of changes for each value of a class, as a row for each change. */
async function readAcross(
  given: RowsConfig,
  across: Across,
  name: string,
  classes: readonly string[],
  context: Reading,
) {
  const taken = across.columns.find(({ value }) => value === "effective" || classes.includes(value));
  if (taken) return void context.diagnostics.report("class-name", { name: taken.value, fault: "taken" }, taken.place);
  const headings = [...new Set(across.columns.map(({ value }) => value))];
  const columns = Object.fromEntries(headings.map((heading) => [heading, { kind: "number", blank: true } as const]));
  const others = classes.filter((each) => each !== name);
  const table = await readClassRows(given, { ...columns, effective: COLUMNS.effective }, others, context, {
    required: others,
  });
  if (!table) return undefined;
  const rows = headings.flatMap((heading) =>
    groupByClass(table.rows, others, (row) => row.classes).flatMap(({ rows: own }) => {
      const changeIn = ({ values }: { values: object }) => (values as Record<string, Decimal | undefined>)[heading];
      const changed = own.filter(changeIn);
      // A class that never changed still has a history: one change of nothing.
      return (changed.length > 0 ? changed : own.slice(0, 1)).map((row) => ({
        ...row,
        values: { effective: row.values.effective, change: changeIn(row) ?? ZERO },
        classes: { ...row.classes, [name]: heading },
      }));
    }),
  );
  return { ...table, rows };
}

export async function readHistory(config: Config<typeof schema>, context: Reading) {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const years = config.years.map(({ value }) => value);
  for (const [i, { value, place }] of config.years.entries()) {
    if (years.indexOf(value) < i) diagnostics.report("period-repeated", { period: String(value) }, place);
    if (value < 1800) diagnostics.report("year-invalid", { text: String(value) }, place);
  }
  const main = config.changes ?? config.in_force_changes;
  if (!main) {
    const { path, place } = whereIs(config);
    return void diagnostics.report("missing-key", { key: "changes", path, why: "It is the rate history." }, place);
  }
  const listed = classesOf(config.by, Object.keys(COLUMNS), diagnostics);
  const { across } = config;
  const [acrossClass = "coverage"] = classesOf(across?.class && [across.class], Object.keys(COLUMNS), diagnostics);
  if (across && !listed.includes(acrossClass)) listed.push(acrossClass);
  const classes = namesState(main) && !listed.includes("state") ? ["state", ...listed] : listed;
  const read = (given: RowsConfig | undefined) =>
    given &&
    (across && given === main
      ? readAcross(given, across, acrossClass, classes, context)
      : readClassRows(given, COLUMNS, classes, context, { required: given === main ? classes : [] }));
  const [atRenewal, inForce] = [await read(config.changes), await read(config.in_force_changes)];
  const table = atRenewal ?? inForce;
  if (!table) return undefined;
  const chosen = !Array.isArray(main) && Object.keys(main.where ?? {}).some((name) => /^state$/i.test(name));
  if (!chosen && table.unread.some((heading) => /^state$/i.test(heading)))
    diagnostics.report("rate-history-states", {}, table.place);

  const parts = groupByClass(table.rows, classes, (row) => row.classes).map((group) => {
    const own = (all: typeof atRenewal) =>
      inOrder(all?.rows.filter((row) => agree(row.classes, group.classes)) ?? [], diagnostics);
    return { classes: group.classes, atRenewal: own(atRenewal), inForce: own(inForce) };
  });
  for (const row of inForce?.rows ?? []) {
    if (!parts.some((part) => agree(part.classes, row.classes))) diagnostics.report("class-row-unused", {}, row.place);
  }
  if (diagnostics.errorCount > errors) return undefined;
  return {
    config,
    classes,
    parts,
    years: ascending(years),
    period: config.period?.value ?? "calendar-year",
    yearEnd: config.fiscal_year_end?.value ?? DECEMBER,
    source: [...new Set([atRenewal, inForce].flatMap((each) => each?.description ?? []))].join(" and "),
  };
}
