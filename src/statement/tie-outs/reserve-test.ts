/**
 * Whether last year's claim reserves were enough. Part 3, line 3.3 is before interest, so a discounted reserve falls
 * short by its interest even when it was exactly right. With V the opening reserve and P the payments on it, at mid-year,
 *   interest = V × i − P × ((1 + i)^½ − 1),
 * and the reserves fell short where line 3.3 − interest is positive.
 */
import type { Given } from "../../filing/index.js";
import {
  type Block,
  type Book,
  type Column,
  constant,
  type Decimal,
  highest,
  one,
  percent,
} from "../../sheet/index.js";
import { CENTS, type DataSheet, sumOf } from "../forms/data-sheet.js";
import { HEADINGS, headingOf, productLabel } from "../forms/headings.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";
import { headingsWhere, quoted } from "./findings.js";
import { cents } from "./questions.js";

type Rates = Readonly<Record<string, Given<Decimal> | undefined>>;

/** Gives the blocks that show the allowance for interest, if the filing makes one. */
export function declareReserveTest(book: Book, data: DataSheet, schedule: ScheduleH, rates: Rates = {}): Block[] {
  const discounted = interestFromRates(book, data, rates);
  const interest = data.given.claim_reserve_interest ?? discounted?.interest;
  const after = interest && developmentAfter(book, data, schedule, interest);
  checkDevelopment(book, after ?? schedule.development, after !== undefined);
  return [...(after ? [{ table: after.table }] : []), ...(discounted ? [{ figures: discounted.inputs }] : [])];
}

function interestFromRates(book: Book, { table, given }: DataSheet, rates: Rates) {
  const inputs = new Map(
    table.rows.flatMap(({ product }) => {
      const [rate, label] = [rates[product], `Discount rate of claim reserves: ${productLabel(product)}`];
      return rate ? [[product, book.input(rate.path, label, percent(2), rate)] as const] : [];
    }),
  );
  if (inputs.size === 0) return undefined;
  const earned = table.byRow(({ product }) => {
    const rate = inputs.get(product);
    if (!rate) return 0;
    const toYearEnd = one.plus(rate).toThe(0.5);
    return given.claim_reserve_start.times(rate).minus(given.paid_prior_years.times(toYearEnd.minus(1)));
  });
  const interest = table.column("claim_reserve_interest", "Interest on claim reserves", earned, { format: CENTS });
  return { interest, inputs: [...inputs.values()] };
}

function developmentAfter(book: Book, data: DataSheet, { development }: ScheduleH, interest: Column): Column {
  const used = new Set(data.table.rows.map((row) => headingOf(data.layout, row)));
  const table = book.table("statement.reserve_test", {
    title: "Last year's claim reserves, after interest",
    key: ["heading", "Column of Schedule H"],
    rows: HEADINGS[data.layout].filter(({ key }) => used.has(key)).map(({ key, label }) => ({ key, label })),
    total: "Total",
  });
  const inColumn = sumOf(data, interest, "net", [data.heading, table.byRow(({ key }) => constant(key))]);
  const amount = { format: CENTS };
  const before = table.amount("development", "Development", development.worded("Schedule H, Part 3, line 3.3"), amount);
  const allowed = table.amount("interest", "Interest on the reserves", inColumn, { ...amount, note: false });
  return table.amount("after_interest", "Development after interest", before.minus(allowed), amount);
}

function checkDevelopment(book: Book, development: Column, afterInterest: boolean): void {
  const total = development.value("total");
  const direction = total?.gt(0) ? "adverse" : "favorable";
  const inTotal = total?.toDP(2).isZero() ? "nil" : `${direction} by ${quoted(total?.abs() ?? null)}`;
  const [basis, line] = afterInterest ? ["After", "line 3.3, less interest"] : ["Before", "line 3.3"];
  book.check({
    id: "statement.claim_reserve_development",
    title: "Development of last year's claim reserves",
    holds: cents(highest(development.all())).atMost(0),
    otherwise: "warn",
    message: (held) => {
      const finding = held
        ? "Last year's claim reserves fell short in no column of Schedule H"
        : `${basis} interest, last year's claim reserves fell short by ${headingsWhere(development, 1).join("; ")}`;
      return `${finding} (Part 3, ${line}). In total, development was ${inTotal}.`;
    },
  });
}
