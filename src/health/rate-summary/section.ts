/** `rate_summary`: a revision's effect on the business in force, over all the states filed in, each at its own change. */
import { declareRateSummary, gatherRows, type RowGroup } from "../../actuarial/rate-summary.js";
import { type Config, captionOf, type Declaring, integer, mapping, section, whereIs } from "../../filing/index.js";
import {
  added,
  type Block,
  type Decimal,
  dollars,
  formatValue,
  groupBy,
  number,
  type Table,
  when,
} from "../../sheet/index.js";
import { cellsOf, isIn, valueLabel } from "../revision/cells.js";
import type { InForce, InForceRow } from "../revision/in-force.js";
import { revision } from "../revision/section.js";
import { declareStateChanges } from "./state-changes.js";

const schema = mapping("How the rate summary groups the business in force.", {
  issue_age_band: integer("The years of issue age in each band. 5 by default.", { min: 1 }),
});

const AGE_BAND = 5;
/** How far the stated average premium may be from that of the business in force, as a share of it. */
const AVERAGE_TOLERANCE = "0.05";

interface Row extends InForceRow {
  /** The business in force as its own state's filing has it, and its key there. */
  readonly source: InForce;
  readonly sourceKey: number;
}

function rowsOf(context: Declaring): Row[] {
  const { states, inState } = context;
  const general = context.resultOf(revision)?.inForce;
  const byState = states.length > 1 && (general?.classes.includes("state") ?? true);
  const taken = (source: InForce | undefined, code?: string) =>
    (source?.rows ?? [])
      .filter(({ state }) => !code || (state ?? code) === code)
      .map((row) => ({ ...row, source: source as InForce, state: code ?? row.state }));
  const rows = byState
    ? states.flatMap((code) => taken(inState(code).resultOf(revision)?.inForce, code))
    : taken(general);
  return rows.map((row, i) => ({
    ...row,
    classes: { ...row.classes, state: row.state },
    key: i + 1,
    sourceKey: row.key,
  }));
}

function groupsOf(rows: readonly Row[], name: string): RowGroup[] {
  return cellsOf(
    rows.map(({ classes }) => classes),
    [name],
  ).map((cell) => ({
    key: cell.key,
    label: valueLabel(name, cell.key),
    members: rows.filter(({ classes }) => isIn(classes, cell)).map(({ key }) => key),
  }));
}

function ageBands(rows: readonly Row[], band: number): RowGroup[] {
  const bands = groupBy(rows, ({ issueAge = 0 }) => issueAge - (issueAge % band));
  return [...bands]
    .sort(([a], [b]) => a - b)
    .map(([from, members]) => ({ key: `${from} to ${from + band - 1}`, members: members.map(({ key }) => key) }));
}

function declareEffect({ book }: Declaring, rows: readonly Row[], band: number) {
  const gathered = gatherRows(book, "revision.summary", rows, {
    changeLabel: "Requested change",
    words: "the row of the business in force, with its state's own change",
  });
  const summary = declareRateSummary(book, "revision.summary", gathered, "Policyholders");
  const { table, policies, change } = gathered;
  const changed = table.amount("affected", "Policies affected", when(change.equals(0), 0, policies));
  const label = "Policyholders affected";
  const affected = book.figure("revision.summary.policies_affected", label, number(0), changed.total());
  const { policies: all, ...others } = summary.figures;
  const classes = [...new Set(["state", ...rows.flatMap(({ source }) => source.classes)])];
  const divisions: [string, RowGroup[]][] = classes
    .filter((name) => rows.every((row) => row.classes[name] !== undefined))
    .map((name) => [name, groupsOf(rows, name)]);
  if (rows.every(({ issueAge }) => issueAge !== undefined)) divisions.push(["issue_age", ageBands(rows, band)]);
  const breakdowns: Table[] = divisions
    .filter(([, groups]) => groups.length > 1)
    .map(([name, groups]) =>
      summary.breakdown(
        `by.${name}`,
        `Business in force by ${name.replaceAll("_", " ")}`,
        ["group", captionOf(name)],
        groups,
      ),
    );
  return { ...summary, figures: { all, affected, ...others }, breakdowns };
}

/** The memorandum prints the stated average beside the business in force, and a premium band is chosen by it. */
function warnOfAverages(context: Declaring, rows: readonly Row[]): void {
  const views = context.states.map(context.inState);
  for (const { header, code, name } of views.length ? views : [{ ...context, code: undefined, name: undefined }]) {
    const given = header.form?.average_annual_premium;
    const own = rows.filter(({ state }) => !code || (state ?? (views.length === 1 && code)) === code);
    const policies = added(own.map((row) => row.policies));
    if (!given || policies.isZero()) continue;
    const average = added(own.map(({ premium }) => premium)).div(policies);
    if (given.value.minus(average).abs().lte(average.times(AVERAGE_TOLERANCE))) continue;
    const text = (value: Decimal) => formatValue(value, dollars(), "minus");
    context.diagnostics.report(
      "in-force-average",
      { name, given: text(given.value), inForce: text(average) },
      given.place,
    );
  }
}

export const rateSummary = section({
  key: "rate_summary",
  needs: [revision],
  acrossStates: true,
  schema,
  implied: ({ has }) => has("revision"),

  async read(config: Config<typeof schema> | undefined, { has, diagnostics }) {
    if (config && !has("revision")) diagnostics.report("summary-no-revision", {}, whereIs(config).place);
    return { band: config?.issue_age_band.value ?? AGE_BAND };
  },

  declare({ band }, context) {
    const { book, states, inState } = context;
    const revised = context.resultOf(revision);
    if (!revised) return;
    const rows = rowsOf(context);
    const effect = rows.length ? declareEffect(context, rows, band) : undefined;
    warnOfAverages(context, rows);
    const changes = revised.facts.statesDiffer ? declareStateChanges(context) : undefined;
    const statements = (states.length > 1 ? states.map(inState) : []).flatMap((state) => {
      const number = state.resultOf(revision)?.facts.lastFiling;
      return number ? [[state.name, number] as const] : [];
    });
    const tables = [...(effect ? [...effect.breakdowns, effect.distribution] : []), ...(changes ? [changes] : [])];
    const blocks: Block[] = [
      ...(statements.length ? [{ statements, title: "SERFF tracking number of the last rate filing" }] : []),
      ...(effect ? [{ figures: Object.values(effect.figures) }] : []),
      ...tables.map((table) => ({ table })),
    ];
    if (!blocks.length) return;
    book.exhibit({
      id: "revision.rate_summary",
      title: "Rate summary",
      sheet: "Rate summary",
      basis: "The whole change, on a year's premium at current rates; before any lapses",
      wording: { template: "exhibits/revision/rate-summary", facts: revised.facts },
      blocks,
    });
  },
});
