/**
 * Each year's average level of rates or benefits, and its factor to the current level. Werner and Modlin, Basic
 * Ratemaking, chapters 5 and 6. One kind of change applies to the policies written from its date, and builds an index R.
 * The other reaches every policy in force on its date, and builds an index B. With Δ for the step in an index,
 *   average level = Σ ΔR(i) × ΔB(j) × the share of the year written from date i and earned from date j,
 *   factor = last R × last B / average level.
 */
import { exposureAtNewRates } from "../../actuarial/exposure.js";
import { DECEMBER } from "../../actuarial/periods.js";
import type { Place } from "../../diagnostics/place.js";
import { inYearsWhileInOrder } from "../../sheet/formulas/date-order.js";
import {
  addedUp,
  type Book,
  type Column,
  constant,
  DATE,
  type Decimal,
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
  type Table,
} from "../../sheet/index.js";

export interface Change {
  readonly values: { readonly effective: string; readonly change: Decimal };
  readonly place: Place;
}

export interface Levels {
  readonly id: string;
  readonly of: "rate" | "benefit";
  readonly caption: (label: string) => string;
  /** Each in order of date. */
  readonly atRenewal: readonly Change[];
  readonly inForce: readonly Change[];
  readonly source: string;
  readonly years: readonly number[];
  readonly byPolicyYear: boolean;
  readonly yearEnd: number;
  readonly months: Formula;
  readonly headline?: boolean;
  /** The worksheet for tables that no exhibit shows. */
  readonly part?: string | undefined;
}

const WORDS = {
  rate: { level: "Rate level", amounts: "premium", factor: "On-level factor" },
  benefit: { level: "Benefit level", amounts: "exposure", factor: "Benefit level factor" },
};
const SHARE = { format: percent(2), note: false } as const;

/** The first moment of a year, in years. */
export function startOfYear(year: Formula, yearEnd: number): Formula {
  return yearEnd === DECEMBER ? year : year.minus(constant(DECEMBER - yearEnd).over(12));
}

function indexOf(book: Book, levels: Levels, name: string, title: string, changes: readonly Change[]) {
  const rows = [
    { key: 0, label: "Initial", change: undefined },
    ...changes.map((change, i) => ({ key: i + 1, label: String(i + 1), change })),
  ];
  const key = ["level", WORDS[levels.of].level] as const;
  const table = book.table(`${levels.id}.${name}`, { title: levels.caption(title), key, rows, part: levels.part });
  table.notes.push(`Source: ${levels.source}.`);
  const effective = table.input(
    "effective",
    "Effective",
    ({ change }) => change && { value: serialOf(change.values.effective), place: change.place },
    { format: DATE },
  );
  const inWholeMonths = inYearsWhileInOrder(effective).worded(
    (name) => `${name(effective)} in years, by whole months and the elapsed share of its month`,
  );

  const change = table.input(
    "change",
    "Change",
    (row) => row.change && { value: row.change.values.change, place: row.change.place },
    { format: percent(1) },
  );
  const chained = later(() => index.previous().times(one.plus(change)));
  const index: Column = table.column(
    "index",
    "Cumulative index",
    table
      .byRow(({ key }) => (key ? chained : one))
      .worded((name) => `prior ${name(index)} × [1 + ${name(change)}], from 1`),
  );
  const time = table.column("time", "In years", inWholeMonths, {
    format: { kind: "plain", places: 4 },
    printed: false,
  });
  return { table, rows, time, index };
}

/** The share of a year that was written from one date and earned from another. An absent date sets no bound. */
function shareFrom(year: number, written: Formula | undefined, earned: Formula | undefined, levels: Levels): Formula {
  const term = levels.months.over(12);
  const [start, end] = [year, year + 1].map((each) => startOfYear(constant(each), levels.yearEnd)) as [
    Formula,
    Formula,
  ];
  const from = (date: Formula | undefined) => (date ? min(max(date, start), end) : start);
  const restOfYear = (date: Formula | undefined) => (date ? min(max(end.minus(date), 0), 1) : one);
  if (levels.byPolicyYear) {
    if (!earned) return restOfYear(written);
    // A policy written at w has (w + term − date) / term of its term after the date.
    return exposureAtNewRates(from(written).plus(term).minus(earned), end.plus(term).minus(earned), term);
  }
  return written ? exposureAtNewRates(from(earned).minus(written), end.minus(written), term) : restOfYear(earned);
}

export function declareLevels(book: Book, levels: Levels) {
  const { id, years, caption, byPolicyYear } = levels;
  const words = WORDS[levels.of];
  const kind = levels.of === "rate" ? "Rate changes" : "Benefit changes for policies written from a date";
  const renewal = indexOf(book, levels, "changes", kind, levels.atRenewal);
  const inForce = levels.inForce.length
    ? indexOf(book, levels, "in_force_changes", "Changes that reach the policies in force", levels.inForce)
    : undefined;

  /** The tables of shares for the part of each year that is earned from a date, and the level that they weigh to. */
  const sharesFrom = (suffix: string, part: string, earned?: Formula) => {
    const byYear = (name: string, title: string, note: string) => {
      const options = { title: caption(title), rows: renewal.rows, numbered: false, part: levels.part };
      const table = book.table(`${id}.${name}${suffix}`, { ...options, key: ["level", words.level] });
      table.notes.push(note);
      return table;
    };
    const curve = "where E(x) = [max(x, 0)² − max(x − term, 0)²] / (2 × term), all in years.";
    const [whole, partly] = byPolicyYear
      ? [
          "The part of the year that falls after the date of the change.",
          `E(end of year + term − b) − E(w + term − b), with b the date of the change in force and w the level's date, held within the year, and ${curve}`,
        ]
      : [
          `E(end of year − date) − E(start of year − date), ${curve}`,
          `E(end of year − date) − E(b − date), with b the date of the change in force, held within the year, and ${curve}`,
        ];
    const amounts = `Share of each year's ${words.amounts}${part}`;
    const since = byYear("shares_since", `${amounts} written at this level or a later one`, earned ? partly : whole);
    const shares = byYear(
      "shares",
      `${amounts} at each level`,
      "The share written at the level or a later one, less the same for the next level.",
    );
    const columns = years.map((year) => {
      const share = since.byRow(({ key }) => shareFrom(year, key ? renewal.time : undefined, earned, levels));
      const onward = since.column(String(year), String(year), share, SHARE);
      return shares.column(String(year), String(year), onward.minus(onward.next()), SHARE);
    });
    const level = (year: number) => sumProduct((columns[years.indexOf(year)] as Column).all(), renewal.index.all());
    return { shares, since, level };
  };
  const whole = sharesFrom("", "");

  const last = (index: Column) => index.last().worded((name) => `the last ${name(index)}`);
  const now = inForce ? last(renewal.index).times(last(inForce.index)) : last(renewal.index);
  const level = words.level.toLowerCase();
  const current = book.figure(`${id}.current_${levels.of}_level`, caption(`Current ${level}`), number(4), now, {
    headline: levels.headline ?? false,
  });
  const table = book.table(`${id}.years`, {
    title: caption(`${words.factor}s`),
    key: ["year", byPolicyYear ? "Policy year" : "Year"],
    rows: keyed(years),
    part: levels.part,
  });
  const weighed = (of: (year: number) => Formula, share: string) =>
    table.byRow(({ key }) => of(key)).worded(`the sum over the ${level}s of ${share} × the cumulative index`);
  const written = weighed(whole.level, "the year's share");
  const steps: Formula[] = [];
  const after: Table[] = [];
  const working: Table[] = [whole.since];
  if (inForce) {
    steps.push(levels.atRenewal.length ? table.column("written_level", "Level as written", written) : one);
    for (const { key } of inForce.rows.slice(1)) {
      const date = inForce.time.at(key);
      const part = levels.atRenewal.length ? sharesFrom(`_${key}`, ` earned after change ${key},`, date) : undefined;
      const share = part
        ? weighed(part.level, `the share earned after change ${key}`)
        : table
            .byRow((year) => shareFrom(year.key, undefined, date, levels))
            .worded(`the share of the year's ${words.amounts} that is earned from the date of change ${key}`);
      const reached = table.column(`reached_${key}`, `Reached by change ${key}`, share);
      const step = inForce.index.at(key).minus(inForce.index.at(key - 1));
      steps.push(reached.times(step.worded(`the step in the index at change ${key}`)));
      after.push(...(part ? [part.shares] : []));
      working.push(...(part ? [part.since] : []));
    }
  }
  const average = table.column(`average_${levels.of}_level`, `Average ${level}`, inForce ? addedUp(steps) : written);
  const factor = table.column("factor", words.factor, current.over(average));
  const ofRenewals = (tables: readonly Table[]) => (levels.atRenewal.length ? tables : []);
  const tables = [
    table,
    ...ofRenewals([renewal.table]),
    ...(inForce ? [inForce.table] : []),
    ...ofRenewals([whole.shares, ...after, ...working]),
  ];
  return { current, table, factor, tables };
}
