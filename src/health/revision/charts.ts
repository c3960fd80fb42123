/** The revision's loss ratios by whole calendar year, in the year and to date. */
import { type Chart, type Column, dollars, groupBy, sum } from "../../sheet/index.js";
import { ratioChart } from "../ratio-chart.js";
import type { Timeline } from "./timeline.js";
import type { Values } from "./values.js";
import { WITH, WITHOUT, type Years } from "./years.js";

/** As a block runs off, its yearly ratios can reach thousands of percent. Its amounts are charted then, and not its ratios. */
const HIGHEST_CHARTED = 2.5;

export function declareCharts(
  { book, periods }: Timeline,
  years: Years,
  values: Values,
): Record<"yearly" | "cumulative", Chart> {
  const rows = [...groupBy(periods, ({ year }) => year)].map(([key, parts]) => ({
    key,
    parts: parts.map((part) => part.key),
  }));
  const table = book.table("revision.by_year", {
    title: "Loss ratios by calendar year",
    sheet: "Revision by year",
    key: ["year", "Year"],
    rows,
  });
  const inYear = (column: Column) => sum(table.range(column, ({ parts }) => parts, "in the year"));
  const yearly = (id: string, label: string, claims: Column, premium: Column) => ({
    column: table.ratio(id, label, inYear(claims), inYear(premium), { group: "In the year" }),
  });
  const cumulative = (id: string, label: string, claims: Column, premium: Column) => {
    const toDate = (name: string, heading: string, column: Column) =>
      sum(
        table.amount(`${name}_value${id}`, heading, inYear(column), { group: `Value ${label.toLowerCase()}` }).toDate(),
      );
    const [earned, incurred] = [toDate("premium", "Premium", premium), toDate("claims", "Claims", claims)];
    return {
      label,
      column: table.ratio(`cumulative_loss_ratio${id}`, "Cumulative loss ratio", incurred, earned, {
        limit: values.shortfalls.lifetime.limit,
        group: `Value ${label.toLowerCase()}`,
      }),
    };
  };
  const ratios = [
    yearly("loss_ratio", WITHOUT, years.claims, years.premium),
    yearly("loss_ratio_after", WITH, years.claimsAfter, years.premiumAfter),
  ];
  const amount = (id: string, label: string, column: Column) => ({ column: table.amount(id, label, inYear(column)) });
  const amounts = [
    amount("earned_premium", "Premium without the change", years.premium),
    amount("premium_after", "Premium with the change", years.premiumAfter),
    amount("claims_after", "Claims with the change", years.claimsAfter),
  ];
  const steep = ratios.some(({ column }) => rows.some(({ key }) => column.value(key)?.gt(HIGHEST_CHARTED)));
  const id = "revision.years";
  return {
    yearly: steep
      ? {
          id,
          title: "Premium and claims by calendar year",
          kind: "line",
          categories: table.key,
          series: amounts,
          format: dollars(),
        }
      : ratioChart(id, "Loss ratio by calendar year", table.key, ratios),
    cumulative: ratioChart("revision.cumulative", "Cumulative loss ratio, with interest", table.key, [
      cumulative("", WITHOUT, values.claims, values.premium),
      cumulative("_after", WITH, values.claimsAfter, values.premiumAfter),
    ]),
  };
}
