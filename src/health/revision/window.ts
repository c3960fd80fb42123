/** The lifetime on part of a page: five years before the effective date and three after, as COMAR 31.14.02.06 asks. */
import { type Column, groupBy, type SummaryRow, sum, type Table } from "../../sheet/index.js";
import { type Part, type Period, startsYear, yearOfDate } from "./timeline.js";
import { type Lifetime, WITH, WITHOUT, type Years } from "./years.js";

const YEARS_BEFORE = 5;
const YEARS_AFTER = 3;

export function declareWindow({ address, caption, timeline }: Lifetime, years: Years): Table {
  const turn = yearOfDate(timeline.effective);
  const lastShown = turn + YEARS_AFTER - (startsYear(timeline.effective) ? 1 : 0);
  const lineOf = ({ year, key }: Period) => (year < turn - YEARS_BEFORE ? "earlier" : year > lastShown ? "later" : key);
  const lines = (part: Part, label: string) => [
    ...[...groupBy(timeline.of(part), lineOf)].map(([key, periods]) => {
      const [first, last] = [periods[0], periods.at(-1)] as [Period, Period];
      return {
        key,
        periods,
        label: first === last ? (first.label ?? `${first.year}`) : `${first.year} to ${last.year}`,
      };
    }),
    { key: part, label, summary: "subtotal" } satisfies SummaryRow,
  ];
  const table = timeline.book.table<{ key: string | number; periods: Period[] }>(`${address}.window`, {
    title: caption("Years around the effective date, without interest"),
    key: ["year", "Year"],
    rows: [...lines("past", "Past"), ...lines("future", "Future")],
    total: "Lifetime",
  });
  const amount = (column: Column) => {
    const cells = table.range(column, ({ periods }) => periods.map(({ key }) => key), "for the years");
    return table.amount(column.id, column.label, sum(cells), { group: column.options.group });
  };
  const [premium, claims] = [amount(years.premium), amount(years.claims)];
  table.ratio("loss_ratio", "Loss ratio", claims, premium, { group: WITHOUT });
  const premiumAfter = amount(years.premiumAfter);
  const claimsAfter = years.claimsAfter === years.claims ? claims : amount(years.claimsAfter);
  table.ratio("loss_ratio_after", "Loss ratio", claimsAfter, premiumAfter, { group: WITH });
  return table;
}
