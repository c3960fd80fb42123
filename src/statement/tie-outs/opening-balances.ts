/**
 * This year's opening balances against last year's closing ones. A difference warns and does not fail, as a change of
 * valuation basis or a transfer of business makes a true one.
 */
import type { Book, Entry, Formula, Table } from "../../sheet/index.js";
import { namesOf } from "../forms/columns.js";
import { type DataSheet, sumOf } from "../forms/data-sheet.js";
import { HEADINGS } from "../forms/headings.js";
import { BALANCES, OTHER_BALANCES, type PriorYear } from "../forms/prior-year.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";
import { declareTieOuts, type TieOut } from "./tie-out.js";

export function declareOpeningBalances(
  book: Book,
  prior: PriorYear,
  tolerance: Formula,
  { data, schedule }: { data: DataSheet; schedule: ScheduleH },
): Table {
  const { layout } = data;
  const source = `${prior.year} statement`;
  const tieOut = (key: string, label: string, ours: Formula, theirs: Entry): TieOut => {
    return { key, label, source, ours, theirs, tolerance };
  };

  // A column is listed only where it differs. It is compared because such differences can cancel in the total.
  const net = namesOf(BALANCES).flatMap((balance) => {
    const opening = schedule.reserves[balance].start;
    return [...prior.closing[balance]].flatMap(([heading, theirs]) => {
      const column = HEADINGS[layout].find(({ key }) => key === heading);
      if (column && opening.value(heading)?.eq(theirs.value)) return [];
      const key = column ? `${balance}_reserve_${heading}` : `${balance}_reserve`;
      const label = `${BALANCES[balance]} at January 1${column ? `, ${column.label}` : ""}`;
      return tieOut(key, label, opening.at(heading), theirs);
    });
  });

  const { claim_reserve_start: claims, net_level_reserve_start: netLevel } = data.given;
  const ours = {
    direct_claim_reserve: sumOf(data, claims, "direct"),
    assumed_claim_reserve: sumOf(data, claims, "assumed"),
    ceded_claim_reserve: sumOf(data, claims, "ceded"),
    net_level_reserve: netLevel && sumOf(data, netLevel, "net"),
  };
  // With no reinsurance in either year, Part 5 would repeat the net amount.
  const reinsured =
    data.table.rows.some(({ business }) => business !== "direct") ||
    (["assumed", "ceded"] as const).some((business) => !prior.others.get(`${business}_claim_reserve`)?.value.isZero());
  const others = [...prior.others].flatMap(([key, theirs]) => {
    const opening = reinsured || key === "net_level_reserve" ? ours[key] : undefined;
    return opening ? tieOut(key, `${OTHER_BALANCES[key]} at January 1`, opening, theirs) : [];
  });

  return declareTieOuts(
    book,
    {
      id: "statement.opening",
      title: "Opening balances",
      headings: ["This year's opening", "Last year's closing"],
      showsSource: false,
      otherwise: "warn",
      remedy: "Correct the opening balances, or explain the change of basis or transfer.",
    },
    [...net, ...others],
  );
}
