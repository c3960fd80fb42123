/** Loss ratios by any columns of the data, with a mark on groups too thin to rely on. Margus, on drill-down. */
import { CUSTOMARY, squareRootCredibility } from "../../actuarial/credibility.js";
import { captionOf, inputOr } from "../../filing/index.js";
import {
  type Column,
  constant,
  type Formula,
  groupBy,
  number,
  one,
  percent,
  type Scalar,
  type SummaryRow,
  type Table,
  TEXT,
  when,
} from "../../sheet/index.js";
import type { Group } from "./records.js";
import type { ExperienceConfig } from "./schema.js";
import { declareSlices, type Expectation, type Slices, summed } from "./slices.js";
import { LABELS } from "./sources.js";
import type { ExperienceYears, Study } from "./years.js";

interface GroupRow {
  readonly key: string | number;
  readonly values: Group;
  readonly label?: string;
  readonly indent?: number;
}

interface Credibility {
  readonly standard: Scalar;
  readonly count: Column;
}

export interface DrillDown {
  readonly tables: readonly { readonly table: Table; readonly ratio: Column }[];
  readonly standard: Scalar | undefined;
}

const natural = new Intl.Collator("en", { numeric: true });

export function declareDrillDown(
  study: Study,
  totals: ExperienceYears,
  by: readonly string[],
  config: ExperienceConfig,
  expectation?: Expectation,
): DrillDown {
  const slices = declareSlices(study, totals, "group", by, expectation);
  const credibility = credibilityOf(study, slices, config.full_credibility);
  const groups = slices.table.rows.map(({ values }) => values);
  const table = (id: string, columns: readonly string[]) => {
    const names = columns.map((name) => name.replaceAll("_", " "));
    const key = ["group", captionOf(names.join(" / "))] as const;
    const options = {
      title: `Experience by ${names.join(", then ")}`,
      key,
      rows: rowsOf(groups, columns, []),
      total: "Total",
    };
    return groupTable(study.book.table<GroupRow>(id, options), columns, slices, credibility);
  };
  const nested = by.length > 1 ? [table("experience.groups", by)] : [];
  return {
    tables: [...by.map((name) => table(`experience.by.${name}`, [name])), ...nested],
    standard: credibility?.standard,
  };
}

/** A value's own slashes are doubled, so that no two groups share a key. */
const nestedKey = (values: readonly string[]): string => values.map((value) => value.replaceAll("/", "//")).join(" / ");

/** Groups in order, each level but the last under a heading and above a subtotal. */
function rowsOf(
  groups: readonly Group[],
  [column, ...inner]: readonly string[],
  path: readonly string[],
): (GroupRow | SummaryRow)[] {
  const byValue = [...groupBy(groups, (group) => String(group[column as string]))].sort(
    ([a], [b]) => natural.compare(a, b) || (a < b ? -1 : 1),
  );
  return byValue.flatMap(([value, members]): (GroupRow | SummaryRow)[] => {
    const indent = path.length;
    const key = inner.length || indent ? nestedKey([...path, value]) : value;
    if (!inner.length) return [{ key, label: value, indent, values: members[0] as Group }];
    const rows = rowsOf(members, inner, [...path, value]);
    const keys = rows.filter((row) => !("summary" in row)).map((row) => row.key);
    return [
      { key: `${key} (heading)`, label: value, indent, summary: "heading" },
      ...rows,
      { key, label: `${value}, all`, indent, summary: "subtotal", members: keys },
    ];
  });
}

function credibilityOf(
  { book, ledger }: Study,
  slices: Slices,
  given: ExperienceConfig["full_credibility"],
): Credibility | undefined {
  const measure = given
    ? "claims" in given
      ? "claims"
      : "policies"
    : ledger.has("claim_count")
      ? "claims"
      : "policies";
  const name = measure === "claims" ? "claim_count" : "policies";
  if (!ledger.has(name)) return undefined;
  const own = given && ("claims" in given ? given.claims : given.policies);
  const label = `${measure === "claims" ? "Claims" : "Policy-years"} for full credibility`;
  return {
    standard: inputOr(book, `experience.full_credibility.${measure}`, label, number(0), own, CUSTOMARY[measure].full),
    count: slices.table.amount(name, measure === "claims" ? LABELS.claim_count : "Policy-years", slices.sums.of(name)),
  };
}

function groupTable(
  table: Table<GroupRow>,
  columns: readonly string[],
  slices: Slices,
  credibility: Credibility | undefined,
) {
  const conditions = columns.map((name) => [slices.labels.get(name) as Column, keyValue(table, name)] as const);
  const amount = (column: Column) =>
    table.amount(column.id, column.label, summed(column, "the years", ...conditions), { group: column.options.group });
  const [earned, incurred] = [amount(slices.earned), amount(slices.incurred)];
  table.ratio("loss_ratio", "Loss ratio", incurred, earned);
  const [premium, claims] = [amount(slices.premiumValue), amount(slices.claimValue)];
  const [reserve, expected] = [slices.reserveValue, slices.expectedValue].map((column) => column && amount(column));
  const group = "With interest";
  const ratio = table.ratio("actual_loss_ratio", "Loss ratio", claims, premium, {
    group,
    name: "Loss ratio with interest",
  });
  if (reserve)
    table.ratio("adjusted_loss_ratio", "With reserves", claims.plus(reserve), premium, {
      group,
      name: "Loss ratio with reserves and interest",
    });
  if (expected) table.ratio("actual_to_expected", "Actual to expected", claims, expected, { group });
  if (credibility) {
    const count = amount(credibility.count);
    const everyRow = { total: "same", group: "Credibility" } as const;
    table.column("credibility", "Factor", squareRootCredibility(count, credibility.standard), {
      ...everyRow,
      format: percent(0),
      limit: one,
      name: "Credibility factor",
    });
    table.column("mark", "Mark", when(count.below(credibility.standard), constant("thin"), constant("full")), {
      ...everyRow,
      format: TEXT,
    });
  }
  return { table, ratio };
}

function keyValue(table: Table<GroupRow>, column: string): Formula {
  return table.byRow(({ values }) => constant(values[column]));
}
