/**
 * The effect of a rate change on the business in force, as the rate data of a SERFF filing states it:
 *   premium change = Σ premium × change,  average change = premium change / Σ premium,
 * with the least and the greatest change of any policy, and the policies by the size of their change.
 */
import {
  allOf,
  type Book,
  type Column,
  dollars,
  type Formula,
  highest,
  lowest,
  number,
  percent,
  type RowSpec,
  round,
  sum,
  type Table,
  undefinedValue,
  when,
} from "../sheet/index.js";

/** Groups of policies that each have one change. The table has a total row, and is given further columns here. */
export interface InForceRows<Row extends RowSpec = RowSpec> {
  readonly table: Table<Row>;
  readonly policies: Column;
  /** A year's premium at current rates, for the whole row. */
  readonly premium: Column;
  readonly change: Column;
}

/** Some of the rows, such as those of one plan or one state. */
export interface RowGroup extends RowSpec {
  readonly members: readonly (string | number)[];
}

const CHANGE = percent(2);

/** The bounds between the bands of change, in percent. */
const BOUNDS = [-10, -5, 0, 5, 10, 15, 20, 30, 50];

/** A row of one of several tables of business in force, such as a state's or a class's. */
interface GatheredRow extends RowSpec {
  readonly source: Omit<InForceRows, "table">;
  readonly sourceKey: string | number;
}

/** Those rows in one table, `id.rows`. `words` says in the column notes where they come from. */
export function gatherRows<Row extends GatheredRow>(
  book: Book,
  id: string,
  rows: readonly Row[],
  { changeLabel, words }: { readonly changeLabel: string; readonly words: string },
): InForceRows<Row> {
  const options = { title: "The change for each row in force", sheet: "Change by row", total: "Total", detail: true };
  const table = book.table(`${id}.rows`, { ...options, key: ["row", "Row"], rows });
  const copied = (name: keyof GatheredRow["source"]) =>
    table.byRow(({ source, sourceKey }) => source[name].at(sourceKey)).worded(words);
  return {
    table,
    policies: table.amount("policies", "Policies", copied("policies")),
    premium: table.amount("premium", "Annual premium", copied("premium")),
    change: table.column("change", changeLabel, copied("change"), { format: CHANGE }),
  };
}

/** The figures are `id.policies`, `id.written_premium` and so on. `counted` is the label of the first. */
export function declareRateSummary<Row extends RowSpec>(
  book: Book,
  id: string,
  rows: InForceRows<Row>,
  counted = "Policyholders affected",
) {
  const { table, policies, premium, change } = rows;
  const added = table.amount("premium_change", "Premium change", premium.times(change));
  const felt = table.column(
    "policy_change",
    "Change, if there are policies",
    when(policies.above(0), change, undefinedValue),
    {
      format: CHANGE,
    },
  );
  const written = book.figure(`${id}.written_premium`, "Written premium at current rates", dollars(), premium.total());
  const premiumChange = book.figure(`${id}.premium_change`, "Change in written premium", dollars(), added.total());
  const figures = {
    policies: book.figure(`${id}.policies`, counted, number(0), policies.total()),
    written,
    premiumChange,
    average: book.figure(`${id}.average_change`, "Average change", CHANGE, premiumChange.over(written)),
    least: book.figure(
      `${id}.minimum_change`,
      "Least change",
      CHANGE,
      lowest(felt.all()).worded("the least change of any policy"),
    ),
    greatest: book.figure(
      `${id}.maximum_change`,
      "Greatest change",
      CHANGE,
      highest(felt.all()).worded("the greatest change of any policy"),
    ),
  };

  /** The same summary for each group. */
  function breakdown<Group extends RowGroup>(
    name: string,
    title: string,
    key: readonly [string, string],
    groups: readonly Group[],
  ) {
    const by = book.table<Group>(`${id}.${name}`, { title, key, rows: groups, total: "Total" });
    const of = (column: Column) => by.range(column, ({ members }) => members, "in the group");
    const count = by.amount("policies", "Policies", sum(of(policies)));
    by.ratio("share", "Share of policies", count, count.total());
    const current = by.amount("written_premium", "Written premium", sum(of(premium)));
    const more = by.amount("premium_change", "Premium change", sum(of(added)));
    const each = { group: "Average premium", format: number(0) };
    by.ratio("average_premium", "Current", current, count, each);
    by.ratio("average_premium_after", "Proposed", current.plus(more), count, each);
    const changes = { group: "Change", format: CHANGE };
    by.ratio("average_change", "Average", more, current, changes);
    by.column("minimum_change", "Least", lowest(of(felt)).worded("the least change of any policy in the group"), {
      ...changes,
      total: figures.least,
    });
    by.column(
      "maximum_change",
      "Greatest",
      highest(of(felt)).worded("the greatest change of any policy in the group"),
      { ...changes, total: figures.greatest },
    );
    return by;
  }

  const distribution = declareDistribution(book, id, rows);
  return { figures, breakdown, distribution };
}

interface Band extends RowSpec {
  readonly label: string;
  holds(points: Formula): Formula;
}

const NO_CHANGE: Band = { key: "none", label: "No change", holds: (points) => points.equals(0) };

const BANDS = [...BOUNDS, undefined].flatMap((upTo, i): Band[] => {
  const over = BOUNDS[i - 1];
  const text = (bound: number) => `${bound}%`.replace("-", "−");
  const label =
    over === undefined
      ? `${text(upTo ?? 0)} or less`
      : `Over ${text(over)}${upTo === undefined ? "" : ` to ${upTo ? "" : "under "}${text(upTo)}`}`;
  const holds = (points: Formula) =>
    allOf(
      ...(over === undefined ? [] : [points.above(over)]),
      ...(upTo === undefined ? [] : [upTo ? points.atMost(upTo) : points.below(0)]),
    );
  return [{ key: upTo === undefined ? "over" : `to ${upTo}`, label, holds }, ...(upTo === 0 ? [NO_CHANGE] : [])];
});

function declareDistribution<Row extends RowSpec>(book: Book, id: string, rows: InForceRows<Row>): Table {
  const table = book.table(`${id}.distribution`, {
    title: "Policies by the size of their change",
    key: ["band", "Change"],
    rows: BANDS,
    total: "Total",
  });
  // Rounded, so that a change of exactly 5% is not put over 5% by the binary fractions of a spreadsheet.
  const points = rows.table.column("points", "Change in points", round(rows.change.times(100), 6));
  const inBand = (amounts: Column): Formula => {
    const totals = new Map(
      table.rows.map(({ key, label, holds }) => {
        const held = when(holds(points), amounts, 0);
        return [key, rows.table.amount(`${amounts.id} ${key}`, label, held, { group: amounts.label }).total()];
      }),
    );
    return table.byRow(({ key }) => totals.get(key) as Formula).worded("those whose change is in the band (workbook)");
  };
  const [policies, premium] = [table.amount("policies", "Policies", inBand(rows.policies)), inBand(rows.premium)];
  table.ratio("share", "Share of policies", policies, policies.total());
  const written = table.amount("written_premium", "Written premium", premium);
  table.ratio("premium_share", "Share of premium", written, written.total());
  return table;
}
