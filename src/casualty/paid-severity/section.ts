/**
 * `paid_severity`: the average paid on claims closed in each calendar year. Rosenberg and Halpert, "Trend Factors":
 * claims that close early are small, so a jump in frequency or a change in settlement speed moves the average with no
 * change in cost. The change is therefore also measured at the prior year's mix of claims by age at closing.
 */

import { ascending } from "../../actuarial/periods.js";
import { firstFew } from "../../diagnostics/wording/development.js";
import { inputOr, section } from "../../filing/index.js";
import {
  abs,
  type Book,
  blank,
  type Chart,
  type Column,
  type Decimal,
  highest,
  keyed,
  lowest,
  max,
  number,
  one,
  percent,
  sum,
} from "../../sheet/index.js";
import { type Closings, readClosings, schema } from "./closings.js";

const USUAL_TOLERANCE = 0.02;
const CENTS = number(2);
const CHANGE = { format: percent(1) };

/** Three tables with a row for each calendar year and a column for each lag. */
function byLag(book: Book, cells: readonly Closings[], years: readonly number[], source: string) {
  const lags = ascending(cells.map(({ lag }) => lag));
  const found = new Map(cells.map((cell) => [`${cell.year} ${cell.lag}`, cell]));
  const layout = (name: string, title: string) =>
    book.table(`paid_severity.${name}`, { title, key: ["year", "Year closed"], rows: keyed(years), numbered: false });
  const options = { group: "Years after the accident year", note: false, total: "none" } as const;
  const given = (name: "closed_claims" | "paid", title: string) => {
    const table = layout(name, title);
    table.notes.push(`Source: ${source}.`);
    for (const lag of lags)
      table.input(String(lag), String(lag), ({ key }) => found.get(`${key} ${lag}`)?.[name], options);
    return table;
  };
  const [closed, paid] = [given("closed_claims", "Claims closed"), given("paid", "Amount paid")];
  const averages = layout("averages", "Average paid");
  const columns = lags.map((lag, i) => {
    const [count, amount] = [closed.columns[i], paid.columns[i]] as [Column, Column];
    const average = averages.column(String(lag), String(lag), amount.over(count), { ...options, format: CENTS });
    return { lag, count, amount, average };
  });
  return { columns, blocks: [{ table: closed }, { table: paid }, { table: averages }] };
}

export const paidSeverity = section({
  key: "paid_severity",
  schema,
  read: readClosings,

  declare(data, { book, diagnostics, has }) {
    const years = ascending(data.cells.map(({ year }) => year));
    const table = book.table("paid_severity.years", {
      title: "Average paid claim cost by calendar year",
      key: ["year", "Year closed"],
      rows: keyed(years),
    });
    const { columns, blocks } = byLag(book, data.cells, years, data.source);
    const across = (pick: "count" | "amount") =>
      sum(...columns.map((lag) => lag[pick])).worded("the sum over all ages");
    const closed = table.amount("closed_claims", "Claims closed", across("count"));
    const paid = table.amount("paid", "Amount paid", across("amount"));
    const average = table.column("average", "Average paid", paid.over(closed), { format: CENTS });
    const later = (formula: typeof blank) => table.byRow(({ key }) => (key === years[0] ? blank : formula));
    const change = table.column("change", "Change", later(average.over(average.previous()).minus(1)), CHANGE);
    // While the oldest origin is still closing claims, each year gains an age that the year before could not have had.
    const oldest = data.cells.reduce((first, { year, lag }) => Math.min(first, year - lag), Infinity);
    const filling = data.cells.some(({ year, lag }) => year - lag === oldest && year !== years[0]);
    const onSameAges = table.byRow(({ key }) => {
      const ages = columns.filter(({ lag }) => lag < key - oldest);
      if (key === years[0] || !ages.length) return blank;
      const [amounts, counts] = [ages.map(({ amount }) => amount), ages.map(({ count }) => count)];
      return sum(...amounts)
        .over(sum(...counts))
        .over(average.previous())
        .minus(1);
    });
    const withoutOldest = onSameAges.worded(
      (name) =>
        `as ${name(change)}, but without accident year ${oldest}, whose age the year before could not have in this data`,
    );
    const observed = filling
      ? table.column("same_ages_change", "Change on the same ages", withoutOldest, CHANGE)
      : change;
    const atPriorMix = table.byRow(({ key }) => {
      if (key === years[0]) return blank;
      const shared = columns.filter(({ average }) => average.value(key) && average.value(key - 1));
      const repriced = sum(...shared.map(({ count, average }) => count.at(key - 1).times(average.at(key))));
      return repriced.over(sum(...shared.map(({ amount }) => amount.at(key - 1)))).minus(1);
    });
    const repricing =
      "the prior year's closed claims at this year's average for each age, over what was paid on them, less 1, for the ages that both years have";
    const steady = table.column("constant_mix_change", "Change at constant mix", atPriorMix.worded(repricing), CHANGE);
    const effect = table.column(
      "mix_effect",
      "Effect of mix",
      one.plus(observed).over(one.plus(steady)).minus(1),
      CHANGE,
    );

    const empty = years.filter((year) => !average.value(year));
    if (empty.length) diagnostics.report("severity-no-claims", { years: empty }, data.place);
    const tested = years.filter((year) => effect.value(year));
    const label = "Effect of mix that draws a warning";
    const tolerance = inputOr(book, "paid_severity.tolerance", label, percent(1), data.tolerance, USUAL_TOLERANCE);
    const distorted = tested.filter((year) =>
      effect
        .value(year)
        ?.abs()
        .gt(tolerance.value as Decimal),
    );
    const quoted = (year: number) => `${year} (${observed.text(year)}, against ${steady.text(year)} at constant mix)`;
    const effects = effect.rows(tested, "");
    if (tested.length) {
      book.check({
        id: "paid_severity.mix",
        title: "Paid severity is not distorted by a shift in the mix of claims",
        holds: max(abs(highest(effects)), abs(lowest(effects))).atMost(tolerance),
        otherwise: "warn",
        message: (held) =>
          held
            ? `The mix of claims by age at closing moves no year's change by more than ${tolerance.text}.`
            : `A shift in the mix of claims by age at closing distorts the change in paid severity in ${firstFew(distorted.map(quoted))}. A trend fitted to the calendar-year averages would be misleading.`,
      });
    }
    const latest = book.figure("paid_severity.latest", `Average paid in ${years.at(-1)}`, CENTS, average.last(), {
      headline: !has("indication"),
    });
    const chart: Chart = {
      id: "paid_severity.changes",
      title: "Change in paid severity",
      kind: "line",
      categories: table.key,
      series: [
        { column: observed, label: "As observed" },
        { column: steady, label: "At constant mix" },
      ],
    };
    const charts = tested.length ? [chart] : [];
    book.exhibit({
      id: "paid_severity",
      title: "Calendar-year paid severity",
      sheet: "Paid severity",
      basis: "Claims closed in each calendar year, from all accident years",
      wording: { template: "exhibits/casualty/paid-severity", facts: { tested: tested.length > 0 } },
      blocks: [{ table }, { figures: [latest, tolerance] }, ...charts.map((each) => ({ chart: each })), ...blocks],
    });
    book.handout.push({ rank: 5, template: "handout/paid-severity", charts });
    return { tested: tested.length > 0 };
  },
});
