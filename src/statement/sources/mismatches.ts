/** What goes wrong between tables that are joined: an amount that is in two of them, or a form that one of them lacks. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { placeText } from "../../diagnostics/place.js";
import { groupBy } from "../../sheet/index.js";
import { BALANCE_PAIRS, CLAIM_RESERVES, COUNTS, LABELS, namesOf } from "../forms/columns.js";
import type { Source, SourceRow } from "./source.js";

/** A form with one of the first amounts should have a row, if only of zeros, for one of the second. */
interface Companions {
  readonly has: readonly string[];
  readonly needs: readonly string[];
  readonly directOnly?: boolean;
}

const COMPANIONS: readonly Companions[] = [
  ...BALANCE_PAIRS.flatMap(({ start, ends }) => [
    { has: [start], needs: ends },
    { has: ends, needs: [start] },
  ]),
  { has: ["paid_prior_years", "paid_current_year"], needs: [...CLAIM_RESERVES.start, ...CLAIM_RESERVES.end] },
  { has: ["premiums_written"], needs: namesOf(COUNTS), directOnly: true },
];

type Sourced = SourceRow & { readonly source: Source };

const holds = (row: SourceRow, name: string) => row.amounts[name]?.isZero() === false;

/** Tables that are kept by region have the same forms, in different states. */
const overlap = (a: Sourced, b: Sourced) => a.source !== b.source && (!a.state || !b.state || a.state === b.state);

export function checkMismatches(sources: readonly Source[], addUp: readonly string[], report: Diagnostics["report"]) {
  const rows = sources.flatMap((source) => source.rows.map((row) => ({ ...row, source })));
  const given = new Set(sources.flatMap(({ gives }) => [...gives.keys()]));
  const forms = [...groupBy(rows, ({ form, business }) => `${business} ${form}`).values()];
  for (const name of given) if (!addUp.includes(name)) checkOverlap(forms, name, report);

  for (const own of forms) {
    const lacking = COMPANIONS.flatMap(({ has, needs, directOnly }) => {
      const row = own.find((each) => has.some((name) => holds(each, name)));
      const sought = needs.find((name) => given.has(name));
      const isListed = own.some(({ amounts }) => needs.some((name) => name in amounts));
      return row && sought && !isListed && (!directOnly || row.business === "direct") ? { row, sought } : [];
    });
    if (!lacking[0]) continue;
    const { form, business, place } = lacking[0].row;
    const absent = lacking.map(({ sought }) => sought);
    report(
      "form-not-in-listing",
      { form, business, absent, captions: absent.map((name) => LABELS[name] ?? name) },
      place,
    );
  }
}

function checkOverlap(forms: readonly Sourced[][], name: string, report: Diagnostics["report"]): void {
  for (const own of forms) {
    const holding = own.filter((row) => holds(row, name));
    const first = holding.find((row) => holding.some((each) => overlap(row, each)));
    const other = first && holding.find((each) => overlap(first, each));
    if (!first || !other) continue;
    const found = { name, caption: LABELS[name] ?? name, form: first.form, where: placeText(first.place) };
    report("amount-in-two-tables", found, other.place);
    return;
  }
}
