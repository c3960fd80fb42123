/** Rows by month or quarter add up to a year's flows, but their closing balances do not add up to a year's balance. */
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { headingKey } from "../tables/header.js";
import type { Fields, ReadContext, RowSource, Rows } from "../types.js";
import { sumRows } from "./rows.js";

/** Not `issue_month` or `birth_date`, which split the policies and not the year. */
const PART_OF_YEAR =
  /^(calendar|accounting|reporting|fiscal)?(month|quarter|qtr|period)(end|ending)?$|^(valuation|asof|statement)date$|^asof$/;

/** Reads the files again, by that column, and only if they have one. */
export async function checkPartYears(
  source: RowSource,
  { unread }: Pick<Rows<Fields>, "unread">,
  balances: readonly string[],
  context: ReadContext,
): Promise<void> {
  const heading = unread.find((text) => PART_OF_YEAR.test(headingKey(text)));
  if (source.kind !== "file" || !heading || !balances.length) return;
  const fields: Fields = {
    year: { kind: "year" },
    [heading]: { kind: "text", blank: true },
    ...Object.fromEntries(balances.map((name) => [name, { kind: "amount" }])),
  };
  const columns = new Map([...(source.columns ?? [])].filter(([name]) => name in fields || source.where?.has(name)));
  // The first reading has reported whatever is wrong with the files.
  const read = await sumRows({ ...source, columns }, fields, { ...context, diagnostics: new Diagnostics() });
  for (const balance of balances) {
    const holding = read?.rows.filter(({ values }) => String(values[balance]) !== "0") ?? [];
    const again = holding.find((row, i) => holding.findIndex(({ values }) => values.year === row.values.year) < i);
    if (again) {
      context.diagnostics.report("balance-part-year", { balance, heading }, again.place);
      return;
    }
  }
}
