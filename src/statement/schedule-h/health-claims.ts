/** Schedule H, Part 5: health claims from direct to net. */
import type { Book, Column, Formula, Table } from "../../sheet/index.js";
import type { Business } from "../forms/columns.js";
import { CLAIM_RESERVES } from "../forms/columns.js";
import type { DataSheet } from "../forms/data-sheet.js";
import { CLAIM_HEADINGS, HEADINGS } from "../forms/headings.js";
import { AS_PRINTED, type Edition, ScheduleForm, SUBTOTAL, TOTAL } from "./schedule-form.js";

/** Incurred claims, and the claim reserves and liabilities at each end of the year. */
type Claims<Cell> = readonly [incurred: Cell, start: Cell, end: Cell];

const CLAIM_LINES = [
  ["incurred_claims", "Incurred claims"],
  ["claim_reserve_start", "Beginning claim reserves and liabilities"],
  ["claim_reserve_end", "Ending claim reserves and liabilities"],
  ["claims_paid", "Claims paid"],
] as const;

const WITH_CONTAINMENT = [
  ["incurred_with_cost_containment", "Incurred claims and cost containment expenses"],
  ["reserve_start_with_cost_containment", "Beginning reserves and liabilities"],
  ["reserve_end_with_cost_containment", "Ending reserves and liabilities"],
  ["paid_with_cost_containment", "Paid claims and cost containment expenses"],
] as const;

export function declareHealthClaims(book: Book, data: DataSheet, edition: Edition = AS_PRINTED): Table {
  const { layout } = data;
  const headings = [...(layout === "product" ? HEADINGS.product : CLAIM_HEADINGS), TOTAL];
  const form = new ScheduleForm(
    book,
    edition,
    { id: "part5", title: "Part 5. Health Claims" },
    headings,
    data,
    data.claimHeading,
  );
  const { given } = data;

  /** The earlier blank numbers its lines from 1 to 20, and the later one within each section. */
  function section(caption: string, prefix: string, values: Claims<Formula>, from: "forms" | "lines"): Claims<Column> {
    form.section(caption);
    const names = caption.startsWith("E") ? WITH_CONTAINMENT : CLAIM_LINES;
    const name = (i: 0 | 1 | 2 | 3) => {
      const number = layout === "product" ? `${caption.charAt(0)}${i + 1}` : String(form.table.columns.length + 1);
      return [number, `${prefix}_${names[i][0]}`, names[i][1]] as const;
    };
    const line = (i: 0 | 1 | 2) => form.line(...name(i), values[i], from === "forms" ? { note: false } : {});
    const [incurred, start, end] = [line(0), line(1), line(2)];
    form.line(...name(3), incurred.plus(start).minus(end), SUBTOTAL);
    return [incurred, start, end];
  }

  const fromForms = (caption: string, business: Business) => {
    const reserves = (side: "start" | "end") => form.sum(business, ...CLAIM_RESERVES[side].map((name) => given[name]));
    return section(
      caption,
      business,
      [form.sum(business, data.incurredClaims), reserves("start"), reserves("end")],
      "forms",
    );
  };
  const direct = fromForms("A. Direct", "direct");
  const assumed = fromForms("B. Assumed Reinsurance", "assumed");
  const ceded = fromForms("C. Ceded Reinsurance", "ceded");
  const netOf = (i: 0 | 1 | 2) => direct[i].plus(assumed[i]).minus(ceded[i]);
  const net = section("D. Net", "net", [netOf(0), netOf(1), netOf(2)], "lines");

  const plus = (line: Column, expense: Column | undefined, words: string) =>
    expense ? line.plus(form.sum("net", expense).worded(words)) : line;
  const withContainment: Claims<Formula> = [
    plus(net[0], given.cost_containment, "cost containment expenses"),
    plus(net[1], given.cost_containment_unpaid_start, "unpaid cost containment expenses"),
    plus(net[2], given.cost_containment_unpaid_end, "unpaid cost containment expenses"),
  ];
  section("E. Net Incurred Claims and Cost Containment Expenses", "net", withContainment, "lines");
  return form.table;
}
