/** How fast a long-term care increase may come. The commissioner decides, so going faster is a warning. */
import type { StateView } from "../../filing/index.js";
import {
  allOf,
  anyOf,
  type Book,
  type Check,
  type Column,
  dayOf,
  type Formula,
  later,
  max,
  monthOf,
  number,
  one,
  percent,
  product,
  sum,
  when,
  yearOf,
  zero,
} from "../../sheet/index.js";
import { inPoints } from "../long-term-care/terms.js";
import { CHANGE, type Path, type Request, type Step } from "../revision/request.js";
import type { Revision } from "../revision/section.js";
import { leastPassing, meets } from "../shortfalls.js";
import { rulesOf } from "./rule-book.js";
import type { Standard } from "./standard.js";

/** A date as the number YYYYMMDD, so that the same day of another year is a multiple of `A_YEAR` away. */
const stamp = (date: Formula): Formula => yearOf(date).times(A_YEAR).plus(monthOf(date).times(100)).plus(dayOf(date));
const A_YEAR = 10_000;

/** A row for each step of each path. The dates are live in the workbook. */
function stepsTable(book: Book, { code, name }: Standard, { paths }: Request) {
  const rows = paths.flatMap((path, run) =>
    path.steps.map((step, i) => ({
      key: `${run + 1}/${i + 1}`,
      label: `${path.label}, step ${i + 1}`,
      run,
      path,
      step,
    })),
  );
  const options = { title: `The pace of the increase in ${name}`, sheet: `${code} pace`, rows, detail: true };
  return book.table(`standards.${code}.steps`, { ...options, key: ["step", "Step"] });
}

type Steps = ReturnType<typeof stepsTable>;

/** The most that rates rise in any twelve months that end with a requested step. */
function mostInAYear(table: Steps, { history }: Revision): Formula {
  const rises = table.byRow(({ path, step: last }) => {
    const counts = ({ date }: Step) => allOf(date.atMost(last.date), stamp(last.date).minus(stamp(date)).below(A_YEAR));
    const all = [...(history?.steps ?? []), ...path.steps];
    const factors = all.map((step) => one.plus(step === last ? step.change : when(counts(step), step.change, 0)));
    return product(...factors).minus(1);
  });
  const rise = table.column("rise", "Rise in the twelve months to the step", rises, { format: percent(2) });
  return max(rise.all()).worded("the steps within any twelve months, compounded");
}

/** For a path, how many of its increases are a year or more apart. */
function yearlySteps(table: Steps): (path: Path) => Formula {
  const WHOLE = { format: number(0) };
  const date = table.column(
    "date",
    "Date, as YYYYMMDD",
    table.byRow(({ step }) => stamp(step.date)),
    WHOLE,
  );
  const isNew = allOf(
    table.byRow(({ step }) => step.change).above(0),
    later(() => date.minus(last.previous(0))).atLeast(A_YEAR),
  );
  const counted = table.column("counted", "An increase a year or more after the last", when(isNew, 1, 0), WHOLE);
  const last: Column = table.column(
    "last",
    "Date of the last such",
    later(() => when(counted.equals(1), date, last.previous(0))),
    WHOLE,
  );
  return (path) =>
    sum(
      counted.rows(
        table.rows.filter((row) => row.path === path).map(({ key }) => key),
        "of the class",
      ),
    );
}

/** How much earlier changes raised the rates in the years just before this one takes effect. */
function risenWithin(years: number, { history, request }: Revision): Formula {
  const start = stamp(request.dates[0] as Formula);
  const recent = ({ date, change }: Step) => one.plus(when(start.minus(stamp(date)).below(years * A_YEAR), change, 0));
  return history?.steps.length ? product(...history.steps.map(recent)).minus(1) : zero;
}

export function checkPace({ book, within }: StateView, standard: Standard, revision: Revision): Check | undefined {
  const { code, name, choices } = standard;
  const pace = rulesOf(code).long_term_care?.pace;
  if (!pace) return undefined;
  // A limit holds for every insured, so an increase by class is judged by the greatest.
  const { request } = revision;
  const { greatest: increase, paths } = request;
  const cited = (id: string, label: string, points: number) =>
    book.input(`standards.${code}.${id}`, `${label} (${name})`, CHANGE, { value: inPoints(points) }, pace.citation);
  const check = (title: string, kept: Formula, message: (held: boolean) => string) =>
    book.check({
      id: `standards.${code}.pace`,
      title: `${title} in ${name}`,
      holds: kept,
      otherwise: "warn",
      message: (held) => `${message(held)} (${pace.citation}).`,
    });
  if ("most_in_a_year" in pace) {
    const limit = cited("yearly_limit", "Limit on increases in twelve months", pace.most_in_a_year);
    const most = book.figure(
      `standards.${code}.most_in_a_year`,
      `Largest rise in twelve months, for ${name}`,
      percent(2),
      mostInAYear(stepsTable(book, standard, request), revision),
    );
    return check("Yearly limit on increases", meets(limit, most), (held) =>
      held
        ? `Rates in ${name} rise by at most ${most.text} in twelve months, within the limit of ${limit.text}`
        : `Rates in ${name} rise by more than ${limit.text} in twelve months, which needs the commissioner's consent. The greatest such rise is ${most.text}`,
    );
  }
  if ("new_business" in pace) {
    const given = choices.new_business_limit;
    if (!given) return undefined;
    const limit = within(() =>
      book.input(given.path, `Increase that reaches new business rates (${name})`, CHANGE, given),
    );
    return check(
      "Limit of new business rates",
      meets(limit, increase),
      (held) =>
        `Rates in ${name} ${held ? "stay within" : "exceed"} new business rates, which an increase of ${limit.text} would reach`,
    );
  }
  const large = cited("spread_from", "Increase that must be spread", pace.spread_from);
  const countOf = yearlySteps(stepsTable(book, standard, request));
  const isKept = allOf(
    ...paths.map((path) => anyOf(path.whole.below(leastPassing(large)), countOf(path).atLeast(pace.years))),
  );
  const isClear = risenWithin(pace.years, revision).below(leastPassing(large));
  return check(
    "Spreading of a large increase",
    allOf(isKept, anyOf(isClear, increase.atMost(0))),
    (held) =>
      `${name} spreads an increase of ${large.text} or more over at least ${pace.years} years, with no other increase in that time, and this filing ${held ? "keeps" : "does not keep"} to that`,
  );
}
