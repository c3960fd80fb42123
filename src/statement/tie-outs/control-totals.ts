/** Control totals: amounts from the ledger or from other exhibits that the statement must agree with. */
import { stateName } from "../../data/values/state.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Config, decimal, keyword, mapping, named, state, text } from "../../filing/index.js";
import { MARKET } from "../../filing/keywords.js";
import { addedUp, type Book, type Column, type Formula, type Table, zero } from "../../sheet/index.js";
import {
  type Amount,
  BUSINESS,
  CLAIM_RESERVES,
  CONTRACT_RESERVES,
  COUNTS,
  type Count,
  namesOf,
  PREMIUM_RESERVES,
} from "../forms/columns.js";
import { CENTS, type Condition, type DataSheet, sumOf } from "../forms/data-sheet.js";
import { HEADINGS, type Layout } from "../forms/headings.js";
import type { Records } from "../forms/records.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";
import { declareTieOuts, type TieOut } from "./tie-out.js";

type DataColumn = Amount | Count | "premiums_earned" | "incurred_claims" | "contract_reserve_increase";

/** Each item's caption and the data columns that it adds up. One with no columns exists only in Schedule H. */
const ITEMS = {
  premiums_written: ["premiums written", "premiums_written"],
  premiums_earned: ["premiums earned", "premiums_earned"],
  incurred_claims: ["incurred claims", "incurred_claims"],
  claims_paid: ["claims paid", "paid_prior_years", "paid_current_year"],
  cost_containment: ["cost containment expenses", "cost_containment"],
  contract_reserve_increase: ["increase in contract reserves", "contract_reserve_increase"],
  commissions: ["commissions", "commissions"],
  general_expenses: ["general insurance expenses", "general_expenses"],
  taxes: ["taxes, licenses and fees", "taxes"],
  other_expenses: ["total other expenses", "commissions", "general_expenses", "taxes"],
  dividends: ["dividends or refunds", "dividends"],
  write_ins: ["write-ins for deductions"],
  gain_before_dividends: ["gain before dividends"],
  gain_after_dividends: ["gain after dividends"],
  unearned_premium: ["unearned premiums", "unearned_premium_end"],
  advance_premium: ["advance premiums", "advance_premium_end"],
  rate_credits: ["reserve for rate credits", "rate_credits_end"],
  premium_reserve_end: ["premium reserves", ...PREMIUM_RESERVES.end],
  additional_reserve: ["additional reserves", "additional_reserve_end"],
  contingent_benefit_reserve: ["reserve for future contingent benefits", "contingent_benefit_reserve_end"],
  contract_reserve_end: ["contract reserves", ...CONTRACT_RESERVES.end],
  claim_reserve_end: ["claim reserves and liabilities", ...CLAIM_RESERVES.end],
  premium_reserve_start: ["premium reserves at January 1", ...PREMIUM_RESERVES.start],
  contract_reserve_start: ["contract reserves at January 1", ...CONTRACT_RESERVES.start],
  claim_reserve_start: ["claim reserves at January 1", ...CLAIM_RESERVES.start],
  policies: ["policies", "policies"],
  lives: ["covered lives", "lives"],
  member_months: ["member months", "member_months"],
} as const satisfies Record<string, readonly [string, ...DataColumn[]]>;

const ALL_HEADINGS = [...new Set([...HEADINGS.renewability, ...HEADINGS.product].map(({ key }) => key))];

export const controlTotals = named(
  "Amounts that the statement must agree with, each under a name of your own.",
  mapping("A control total.", {
    item: keyword(
      "What it is a total of. A reserve is the one at December 31, unless its name ends in _start.",
      namesOf(ITEMS),
    ),
    amount: decimal("The amount, in dollars. A ceded amount is positive."),
    source: text("Where it comes from, such as the general ledger."),
    business: keyword("The business that it covers. By default net, or direct for a count.", [
      "net",
      ...BUSINESS,
    ]).optional(),
    column: keyword("The one column of Schedule H that it covers.", ALL_HEADINGS).optional(),
    market: keyword("The one market that it covers.", MARKET).optional(),
    state: state("The one state that it covers.").optional(),
    tolerance: decimal("The largest difference that passes. By default the section's, or 0 for a count.", {
      min: 0,
    }).optional(),
  }),
);
export type ControlTotals = Config<typeof controlTotals>;
type Control = ControlTotals[string];

const businessOf = ({ item, business }: Control) => business?.value ?? (item.value in COUNTS ? "direct" : "net");

export function checkControlTotals(
  controls: ControlTotals,
  layout: Layout,
  records: Records | undefined,
  diagnostics: Diagnostics,
): void {
  const columns = HEADINGS[layout].map(({ key }) => key);
  for (const control of Object.values(controls)) {
    const { item, column, market, state: where } = control;
    const business = businessOf(control);
    if (column && !columns.includes(column.value)) {
      diagnostics.report("control-column", { column: column.text, layout, columns }, column.place);
    }
    if (ITEMS[item.value].length === 1 && (business !== "net" || where || market)) {
      diagnostics.report(
        "control-scope",
        { item: item.value, scope: "net of reinsurance and for all markets and states" },
        item.place,
      );
    }
    if (item.value in COUNTS && business !== "direct") {
      diagnostics.report("control-scope", { item: item.value, scope: "for direct business" }, item.place);
    }
    for (const needed of [item.value in COUNTS ? item : undefined, where]) {
      const name = needed === where ? "state" : item.value;
      if (needed && records && !records.present.has(name))
        diagnostics.report("control-no-data", { name }, needed.place);
    }
  }
}

export function declareControlTotals(
  book: Book,
  controls: ControlTotals,
  tolerance: () => Formula,
  { data, schedule }: { data: DataSheet; schedule: ScheduleH },
): Table {
  const { layout } = data;
  const lines = [...schedule.part1.columns, ...schedule.part2.columns];
  const dataColumn = (name: string) => data.table.columns.find(({ id }) => id === name) as Column;

  const rows = Object.entries(controls).map(([key, control]): TieOut => {
    const { item, amount, source, column, market, state: where, tolerance: own } = control;
    const [caption, ...columns] = ITEMS[item.value];
    const business = businessOf(control);
    const conditions: Condition[] = [];
    if (column) conditions.push([data.heading, column.value]);
    if (market) conditions.push([data.market, market.value]);
    if (where && data.state) conditions.push([data.state, where.value]);
    const line = business === "net" && !where && !market ? lines.find(({ id }) => id === item.value) : undefined;
    const ours = line
      ? line.at(column?.value ?? "total")
      : addedUp(columns.map((name) => sumOf(data, dataColumn(name), business, ...conditions)));
    const scope = [
      HEADINGS[layout].find((each) => each.key === column?.value)?.label,
      market && `${market.value} market`,
      where && stateName(where.value),
    ];
    const label = [`${business.charAt(0).toUpperCase()}${business.slice(1)} ${caption}`, ...scope.filter(Boolean)].join(
      ", ",
    );
    // The section's tolerance is in dollars, and must not excuse a missing policy.
    const usual = item.value in COUNTS ? () => zero : tolerance;
    const allowed = own
      ? book.input(own.path, `Tolerance of the tie-out: ${label} (${source.value})`, CENTS, own)
      : usual();
    return {
      key,
      label,
      source: source.value,
      ours,
      theirs: amount,
      tolerance: allowed,
      isCount: item.value in COUNTS,
    };
  });
  return declareTieOuts(
    book,
    {
      id: "statement.control_totals",
      title: "Control totals",
      headings: ["Statement", "Control total"],
      showsSource: true,
      otherwise: "fail",
      remedy: "Correct the data or the control total, or set a tolerance if the control total is rounded.",
    },
    rows,
  );
}
