/** `on_level`: factors that bring past premium to the current rate level, by the parallelogram method. */

import { exposureAtNewRates } from "../../actuarial/exposure.js";
import { DECEMBER, yearEndWords } from "../../actuarial/periods.js";
import { inputOr, section } from "../../filing/index.js";
import { inYearsWhileInOrder } from "../../sheet/formulas/date-order.js";
import {
  AMOUNT,
  type Chart,
  type Column,
  constant,
  DATE,
  type Formula,
  keyed,
  later,
  max,
  min,
  number,
  one,
  percent,
  serialOf,
  sumProduct,
} from "../../sheet/index.js";
import { readHistory, schema } from "./history.js";

/** The first moment of a year, in years. */
export function startOfYear(year: Formula, yearEnd: number): Formula {
  return yearEnd === DECEMBER ? year : year.minus(constant(DECEMBER - yearEnd).over(12));
}

export const onLevel = section({
  key: "on_level",
  schema,
  read: readHistory,

  declare({ config, changes, years, period, yearEnd, source }, { book, has }) {
    const given = config.policy_term_months;
    const months = inputOr(book, "on_level.policy_term_months", "Policy term in months", AMOUNT, given, 12);
    const rows = [
      { key: 0, label: "Initial", change: undefined },
      ...changes.map((change, i) => ({ key: i + 1, label: String(i + 1), change })),
    ];
    const levels = book.table("on_level.changes", { title: "Rate changes", key: ["level", "Rate level"], rows });
    levels.notes.push(`Source: ${source}.`);
    const effective = levels.input(
      "effective",
      "Effective",
      ({ change }) => change && { value: serialOf(change.values.effective), place: change.place },
      { format: DATE },
    );
    const inWholeMonths = inYearsWhileInOrder(effective).worded(
      (name) => `${name(effective)} in years, by whole months and the elapsed share of its month`,
    );
    const time = levels.column("time", "In years", inWholeMonths, { format: { kind: "plain", places: 4 } });
    const change = levels.input(
      "change",
      "Change",
      (row) => row.change && { value: row.change.values.change, place: row.change.place },
      { format: percent(1) },
    );
    const chained = later(() => index.previous().times(one.plus(change)));
    const index: Column = levels.column(
      "index",
      "Cumulative index",
      levels
        .byRow(({ key }) => (key ? chained : one))
        .worded((name) => `prior ${name(index)} × [1 + ${name(change)}], from 1`),
    );

    const byYear = (name: string, title: string, note: string) => {
      const table = book.table(`on_level.${name}`, { title, key: ["level", "Rate level"], rows, numbered: false });
      table.notes.push(note);
      return table;
    };
    const since = byYear(
      "shares_since",
      "Share of each year's premium written at this level or a later one",
      period === "policy-year"
        ? "The part of the year that falls after the date of the change."
        : "E(end of year − date) − E(start of year − date), where E(x) = [max(x, 0)² − max(x − term, 0)²] / (2 × term), all in years.",
    );
    const shares = byYear(
      "shares",
      "Share of each year's premium at each level",
      "The share written at the level or a later one, less the same for the next level.",
    );
    const options = { format: percent(2), note: false } as const;
    const term = months.over(12);
    const sharesOf = years.map((year) => {
      const start = startOfYear(constant(year), yearEnd).minus(time);
      const end = startOfYear(constant(year + 1), yearEnd).minus(time);
      const share = period === "policy-year" ? min(max(end, 0), 1) : exposureAtNewRates(start, end, term);
      const onward = since.column(
        String(year),
        String(year),
        since.byRow(({ key }) => (key ? share : one)),
        options,
      );
      return shares.column(String(year), String(year), onward.minus(onward.next()), options);
    });

    const last = index.last().worded((name) => `the last ${name(index)}`);
    const current = book.figure("on_level.current_rate_level", "Current rate level", number(4), last, {
      headline: !has("indication"),
    });
    const heading = period === "policy-year" ? "Policy year" : "Year";
    const table = book.table("on_level.years", {
      title: "On-level factors",
      key: ["year", heading],
      rows: keyed(years),
    });
    const weighted = table.byRow(({ key }) => sumProduct((sharesOf[years.indexOf(key)] as Column).all(), index.all()));
    const words = "the sum over the rate levels of the year's share × the cumulative index";
    const average = table.column("average_rate_level", "Average rate level", weighted.worded(words));
    const factor = table.column("factor", "On-level factor", current.over(average));
    const chart: Chart = {
      id: "on_level.factors",
      title: "On-level factor by year",
      kind: "line",
      categories: table.key,
      series: [{ column: factor }],
    };
    const premium = period === "policy-year" ? "Policy-year premium" : "Calendar-year earned premium";
    book.exhibit({
      id: "on_level",
      title: "Premium at the current rate level",
      sheet: "On-level",
      basis: [
        `${premium}${config.period ? "" : " (the default)"}`,
        `${months.text}-month policies${given ? "" : " (the default)"}, written evenly`,
        ...yearEndWords(yearEnd),
      ].join("; "),
      wording: { template: "exhibits/casualty/on-level" },
      blocks: [
        { figures: [months, current] },
        { table },
        { table: levels },
        { table: shares },
        { table: since },
        { chart },
      ],
    });
    book.handout.push({ rank: 5, template: "handout/on-level", charts: [chart] });
    return { months, factor };
  },
});
