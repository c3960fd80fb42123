/** The effect on policyholders: each group in force takes its own change, or its class's proposed or indicated one. */

import { classCaption } from "../../actuarial/class-caption.js";
import type { ClassValues } from "../../actuarial/classes.js";
import { declareRateSummary, gatherRows } from "../../actuarial/rate-summary.js";
import { captionOf, type Declaring } from "../../filing/index.js";
import { abs, groupBy, percent, type Scalar } from "../../sheet/index.js";
import { within } from "../class-rows.js";
import type { IndicationConfig } from "./schema.js";
import type { Scope } from "./scope.js";
import { type ClassReading, checkSigns, given } from "./support-rows.js";
import { IN_FORCE_COLUMNS } from "./support-schema.js";

const CHANGE = percent(2);
/** Rates are rounded, so the groups' changes need not average to the class's exactly. */
const AVERAGE_GAP = 0.001;

export type InForceRows = NonNullable<Awaited<ReturnType<typeof readInForce>>>;

export async function readInForce({ in_force: source }: IndicationConfig, context: ClassReading) {
  const table = source && (await context.support(source, IN_FORCE_COLUMNS));
  if (!source || !table) return undefined;
  const { diagnostics } = context;
  const other = context.claims(source, table.values);
  if (other) diagnostics.report("class-amounts-shared", { names: [other, classCaption(context.cell)] }, table.place);
  checkSigns(table.rows, { policies: "amount", annual_premium: "amount" }, context);
  for (const { values, place } of table.rows) {
    const args = { percent: String(values.change?.times(100)) };
    if (values.change?.lte(-1)) diagnostics.report("rate-change-impossible", args, place);
    else if (values.change?.gte(1)) diagnostics.report("rate-change-large", args, place);
  }
  return table;
}

export type InForce = ReturnType<typeof declareInForce>;

export function declareInForce(read: InForceRows, overall: Scalar, scope: Scope) {
  const rows = read.rows.map((row, i) => ({ ...row, key: i + 1 }));
  const options = { title: scope.caption("Policies in force"), rows, total: "Total", detail: true };
  const table = scope.book.table(`${scope.id}.in_force`, { ...options, key: ["row", "Row"] });
  table.notes.push(`Source: ${read.description}.`);
  if (read.present.has("group")) table.label("group", "Group", ({ values }) => values.group);
  const policies = given(table, "policies", "Policies");
  const premium = given(table, "annual_premium", "Annual premium");
  const own = read.present.has("change") ? given(table, "change", "Own change", { format: CHANGE }) : undefined;
  const change = table.column("rate_change", "Change", own ? own.or(overall) : overall, { format: CHANGE });
  if (own) {
    const added = table.amount("premium_change", "Premium change", premium.times(change));
    const mean = scope.figure(
      "in_force_change",
      "Average change of the policies in force",
      CHANGE,
      added.total().over(premium.total()),
    );
    scope.book.check({
      id: `${scope.id}.in_force`,
      title: scope.caption("The policyholders' changes average to the overall change"),
      holds: abs(mean.minus(overall)).atMost(AVERAGE_GAP),
      otherwise: "warn",
      message: () =>
        scope.caption(
          `The changes of the policies in force average ${mean.text}, and the overall change is ${overall.text}.`,
        ),
    });
  }
  return { rows, policies, premium, change };
}

interface Part {
  readonly classes: ClassValues;
  readonly inForce: InForce | undefined;
  readonly proposed: Scalar | undefined;
}

/** Gives the facts of its exhibit. There is none unless every class has its policies. */
export function declareEffect(parts: readonly Part[], { book }: Declaring) {
  if (!parts.every(({ inForce }) => inForce)) return null;
  const rows = parts
    .flatMap(({ classes, inForce }) =>
      (inForce as InForce).rows.map(({ key, values }) => ({
        classes,
        group: values.group,
        source: inForce as InForce,
        sourceKey: key,
      })),
    )
    .map((row, i) => ({ ...row, key: i + 1 }));
  const gathered = gatherRows(book, "indication.summary", rows, {
    changeLabel: "Change",
    words: "the row of the policies in force",
  });
  // A policy with two coverages stands in the rows of both, so their sum is not a count of policyholders.
  const byCoverage = groupBy(parts, ({ classes }) => classCaption(within(["state"], classes))).size < parts.length;
  const counted = byCoverage ? "Policies, counted once in each class" : undefined;
  const summary = declareRateSummary(book, "indication.summary", gathered, counted);

  const breakdown = (
    name: string,
    of: (row: (typeof rows)[number]) => string | number | undefined,
    label = (key: string) => key,
  ) => {
    const groups = [...groupBy(rows, (row) => String(of(row) ?? "Other"))].map(([key, members]) => ({
      key,
      label: label(key),
      members: members.map((row) => row.key),
    }));
    const title = `Policies in force by ${name.replaceAll("_", " ")}`;
    return groups.length > 1 ? [summary.breakdown(`by.${name}`, title, ["group", captionOf(name)], groups)] : [];
  };
  const names = [...new Set(parts.flatMap(({ classes }) => Object.keys(classes)))];
  const tables = [
    ...names.flatMap((name) =>
      breakdown(
        name,
        (row) => row.classes[name],
        (key) => classCaption({ [name]: key }),
      ),
    ),
    ...breakdown("group", (row) => row.group),
    summary.distribution,
  ];
  const facts = { proposed: parts.some(({ proposed }) => proposed), byCoverage };
  book.exhibit({
    id: "indication.rate_summary",
    title: "Effect on policyholders",
    sheet: "Rate summary",
    basis: `The ${facts.proposed ? "proposed" : "indicated"} change, on a year's premium at current rates`,
    wording: { template: "exhibits/casualty/rate-summary", facts },
    blocks: [{ figures: Object.values(summary.figures) }, ...tables.map((each) => ({ table: each }))],
  });
  return facts;
}
