/** The totals of the Policy Experience Exhibit, and their agreement with Schedule H. */
import { AMOUNT, type Book, dollars, type Formula, RATIO, type SummaryRow } from "../../sheet/index.js";
import type { Business } from "../forms/columns.js";
import { CENTS, type DataSheet, sumOf } from "../forms/data-sheet.js";
import type { FormExperience } from "../policy-experience/by-form.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";

const BUSINESS_LABELS = { direct: "Direct", assumed: "Assumed", ceded: "Ceded", net: "Net" } as const;

/** The exhibit adds up forms, and Schedule H works from each column's reserves: two roads to the same totals. */
export function declareAgreement(book: Book, data: DataSheet, forms: FormExperience, schedule: ScheduleH) {
  const measures = [
    [data.premiumsEarned, forms.earned, schedule.earned],
    [data.incurredClaims, forms.claims, schedule.claims],
    [data.contractReserveIncrease, forms.increase, schedule.contractIncrease],
  ] as const;

  const totalsOf = (business: Business | "net") => {
    const caption = BUSINESS_LABELS[business];
    const figure = ([column, byForm]: (typeof measures)[number]) => {
      const line = { direct: "direct", net: "total", assumed: undefined, ceded: undefined }[business];
      const value = line ? byForm.at(line) : sumOf(data, column, business);
      const label = `${caption} ${column.label.toLowerCase()}`;
      return book.figure(`policy_experience.${business}.${column.id}`, label, dollars(), value, {
        headline: business === "net" && column !== data.contractReserveIncrease,
      });
    };
    const amounts = [figure(measures[0]), figure(measures[1]), figure(measures[2])] as const;
    const [earned, claims, increase] = amounts;
    const lossRatio = book.figure(
      `policy_experience.${business}.loss_ratio`,
      `${caption} loss ratio, with the increase in contract reserves`,
      RATIO,
      claims.plus(increase).over(earned),
      { headline: business === "direct" || business === "net" },
    );
    return { amounts, lossRatio };
  };
  const totals = {
    net: totalsOf("net"),
    direct: totalsOf("direct"),
    assumed: totalsOf("assumed"),
    ceded: totalsOf("ceded"),
  };

  const rows: (SummaryRow | { key: string; label: string })[] = [
    { key: "direct", label: "Total direct business" },
    { key: "assumed", label: "Plus reinsurance assumed" },
    { key: "ceded", label: "Less reinsurance ceded" },
    { key: "net", label: "Total of the exhibit by form" },
    { key: "schedule_h", label: "Schedule H, Part 1, lines 2, 3 and 6" },
    { key: "difference", label: "Difference", summary: "total" },
  ];
  const table = book.table("policy_experience.agreement", {
    title: "The Policy Experience Exhibit against Schedule H",
    key: ["line", ""],
    rows,
  });
  for (const [i, [column, byForm, inSchedule]] of measures.entries()) {
    const amount = (key: string) =>
      key === "schedule_h" ? inSchedule.total() : (totals[key as keyof typeof totals].amounts[i] as Formula);
    table.column(
      column.id,
      column.label,
      table.byRow(({ key }) => amount(key)),
      { format: data.whole ? AMOUNT : CENTS, note: false, total: byForm.total().minus(inSchedule.total()) },
    );
  }
  return { table, totals };
}
