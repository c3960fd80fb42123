/** Costs per member month, and the latest months or quarters one by one. */
import { monthsIn, periodName } from "../../actuarial/periods.js";
import { blank, type Column, groupBy, number, RATIO, sum, type Table } from "../../sheet/index.js";
import { LABELS } from "./sources.js";
import type { Study } from "./study.js";

const MONTHS_SHOWN = 24;

/** Adds to a table that has premium and claims. */
export function perMemberMonth(table: Table, members: Column, earned: Column, incurred: Column): Column {
  const each = (id: string, label: string, amounts: Column) =>
    table.ratio(`${id}_per_member_month`, label, amounts, members, {
      format: number(2),
      group: "Per member month",
      name: `${label} per member month`,
    });
  each("premium", "Premium", earned);
  return each("claims", "Claims", incurred);
}

export type Recent = NonNullable<ReturnType<typeof declareRecent>>;

/** Nothing for yearly data, or where an amount rests on balances, which are seldom struck each month. */
export function declareRecent({ book, ledger, sources, covered }: Study) {
  const records = ledger.records.rows.filter(({ months }) => months.start >= covered.end - MONTHS_SHOWN);
  const lengths = [...new Set(records.map(({ months }) => monthsIn(months)))];
  const [length = 12] = lengths;
  const accrued = sources.premium.balances.length + sources.claims.balances.length > 0;
  if (accrued || lengths.length > 1 || length > 3) return undefined;
  const unit = length === 1 ? "month" : "quarter";
  const rows = [...groupBy(records, ({ months }) => months.start)]
    .sort(([a], [b]) => a - b)
    .map(([start, members]) => ({ key: periodName(start, length), records: members }));
  const table = book.table("experience.periods", {
    title: `The latest ${unit}s`,
    key: ["period", length === 1 ? "Month" : "Quarter"],
    rows,
    total: "Total",
  });
  const amount = (name: Parameters<typeof ledger.of>[0], label = LABELS[name], total: "sum" | "none" = "sum") =>
    table.amount(
      name,
      label,
      ledger.of(name, table, (row) => row.records),
      { total },
    );
  if (ledger.has("policies")) amount("policies", LABELS.policies, "none");
  const members = ledger.has("member_months") ? amount("member_months") : undefined;
  const earned = amount(sources.premium.flow, LABELS.earned_premium);
  const incurred = amount(sources.claims.flow, LABELS.incurred_claims);
  const group = "Loss ratio";
  const ratio = table.ratio("loss_ratio", `In the ${unit}`, incurred, earned, { group });
  const perYear = 12 / length;
  const trailing = table.byRow((row) => {
    const at = rows.indexOf(row as (typeof rows)[number]) + 1;
    const keys = rows.slice(Math.max(at - perYear, 0), at).map(({ key }) => key);
    const total = (column: Column) => sum(column.rows(keys, "over twelve months"));
    return at < perYear ? blank : total(incurred).over(total(earned));
  });
  const rolling = table.column("twelve_month_loss_ratio", "Last twelve months", trailing, { format: RATIO, group });
  if (members) perMemberMonth(table, members, earned, incurred);
  return { table, unit, ratio, rolling };
}
