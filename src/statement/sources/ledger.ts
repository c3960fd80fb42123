/**
 * Reads a ledger by account. Where debits are positive, an amount changes sign if it is a premium, and again if it is
 * ceded: the statement has them all as positive.
 */
import { readRows, sumRows } from "../../data/rows/rows.js";
import type { ReadContext } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { sourceOf } from "../../filing/index.js";
import { added, groupBy } from "../../sheet/index.js";
import { ESSENTIAL } from "../forms/soundness.js";
import { ACCOUNTS, ENTRIES, type SourcesConfig } from "./keys.js";
import type { Sought } from "./listing.js";
import { businessOf, ofOneStatement, type Source, type SourceRow } from "./source.js";

const LEFT_OUT = "none";
/** A ledger's rows are added up, which would be wrong of a balance. */
const FLOWS = [
  "premiums_written",
  "paid_prior_years",
  "paid_current_year",
  "cost_containment",
  "commissions",
  "general_expenses",
  "taxes",
  "dividends",
  "write_ins",
];

/** Debits and credits are kept apart only to see whether the amounts carry their own signs. */
const SIDE = {
  kind: "text",
  optional: true,
  blank: true,
  headings: ["d/c", "debit/credit", "debit or credit"],
} as const;

/** A year's direct premiums, and its direct claims paid, are above zero unless the signs were misread. */
function checkSigns(rows: readonly SourceRow[], place: Place, report: Diagnostics["report"]): void {
  const direct = rows.filter(({ business }) => business === "direct");
  for (const [what, names] of Object.entries(ESSENTIAL)) {
    const total = added(direct.flatMap(({ amounts }) => names.flatMap((name) => amounts[name] ?? [])));
    if (total.lt(0)) report("ledger-negative", { what }, place);
  }
}

export async function readLedger(
  { data, accounts, signs }: NonNullable<SourcesConfig["ledger"]>,
  { classes, year, writeIns }: Omit<Sought, "amounts"> & { readonly writeIns: readonly string[] },
  context: ReadContext,
  report: Diagnostics["report"],
): Promise<Source | undefined> {
  const item = { kind: "keyword", choices: [...FLOWS, ...writeIns, LEFT_OUT] } as const;
  const chart = await readRows(sourceOf(accounts), { ...ACCOUNTS, item }, context);
  const read = await sumRows(sourceOf(data), { ...classes, ...ENTRIES, "dr/cr": SIDE }, context, ofOneStatement(year));
  if (!chart || !read) return undefined;
  const present: ReadonlySet<string> = read.present;
  const { description, place, unread } = read;

  const charted = groupBy(chart.rows, ({ values }) => values.account);
  for (const [account, [, again]] of charted) if (again) report("account-repeated", { account }, again.place);

  const rows: SourceRow[] = [];
  const used: { item: string; account: string }[] = [];
  for (const [account, entries] of groupBy(read.rows, ({ values }) => values.account)) {
    const line = charted.get(account)?.[0]?.values;
    if (!line) report("account-unknown", { account }, entries[0]?.place);
    if (!line || line.item === LEFT_OUT) continue;
    used.push(line);
    for (const { values, place, count } of entries) {
      const { form, state, amount } = values;
      if (form === undefined) {
        if (!amount.isZero()) report("ledger-no-form", { account }, place);
        continue;
      }
      const business = businessOf(
        { form, own: values.business, place },
        line.business,
        present.has("business"),
        report,
      );
      const isCredit = (line.item === "premiums_written") !== (business === "ceded");
      const reported = signs.value === "debits-positive" && isCredit ? amount.neg() : amount;
      const cells: Readonly<Record<string, unknown>> = values;
      const stated = Object.fromEntries(Object.entries(cells).filter(([name]) => name in classes && present.has(name)));
      rows.push({ form, business, state, stated, amounts: { [line.item]: reported }, place, count });
    }
  }
  checkSigns(rows, signs.place, report);
  const heading = read.headings.get("dr/cr");
  if (heading && read.rows.every(({ values }) => values.amount.gte(0))) report("ledger-unsigned", { heading }, place);
  const gives = Array.from(
    groupBy(used, ({ item }) => item),
    ([name, lines]) => {
      const names = listed(lines.map(({ account }) => account));
      return [name, `${description}, ${lines.length > 1 ? "accounts" : "account"} ${names}`] as const;
    },
  );
  const hasBusiness = present.has("business") || chart.present.has("business");
  return { rows, gives: new Map(gives), hasBusiness, hasState: present.has("state"), unread, description, place };
}
