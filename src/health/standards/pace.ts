/** How fast a long-term care increase may come. The commissioner decides, so going faster is a warning. */
import type { StateView } from "../../filing/index.js";
import {
  allOf,
  anyOf,
  type Check,
  constant,
  dayOf,
  type Formula,
  max,
  min,
  monthOf,
  one,
  percent,
  product,
  when,
  yearOf,
  zero,
} from "../../sheet/index.js";
import { inPoints } from "../long-term-care/terms.js";
import { CHANGE, type Step } from "../revision/request.js";
import type { Revision } from "../revision/section.js";
import { leastPassing, meets } from "../shortfalls.js";
import { rulesOf } from "./rule-book.js";
import type { Standard } from "./standard.js";

/** A date as the number YYYYMMDD, so that the same day of another year is a multiple of `A_YEAR` away. */
const stamp = (date: Formula): Formula => yearOf(date).times(A_YEAR).plus(monthOf(date).times(100)).plus(dayOf(date));
const A_YEAR = 10_000;

/** The most that rates rise in any twelve months that end with a requested step. The dates are live in the workbook. */
function mostInAYear(steps: readonly Step[], { history }: Revision): Formula {
  const all = [...(history?.steps ?? []), ...steps];
  const upTo = (last: Step) => {
    const counts = ({ date }: Step) => allOf(date.atMost(last.date), stamp(last.date).minus(stamp(date)).below(A_YEAR));
    const factors = all.map((step) => one.plus(step === last ? step.change : when(counts(step), step.change, 0)));
    return product(...factors).minus(1);
  };
  return max(...steps.map(upTo)).worded("the steps within any twelve months, compounded");
}

/** As many steps as years, with the last in the last of those years or later. */
function isSpread(steps: readonly Step[], years: number): Formula {
  if (steps.length < years) return constant(false);
  const stamps = steps.map(({ date }) => stamp(date));
  return max(...stamps)
    .minus(min(...stamps))
    .atLeast((years - 1) * A_YEAR);
}

/** How much earlier changes raised the rates in the years just before this one takes effect. */
function risenWithin(years: number, { history, request }: Revision): Formula {
  const start = stamp((request.steps[0] as Step).date);
  const recent = ({ date, change }: Step) => one.plus(when(start.minus(stamp(date)).below(years * A_YEAR), change, 0));
  return history?.steps.length ? product(...history.steps.map(recent)).minus(1) : zero;
}

export function checkPace(
  { book, within }: StateView,
  { code, name, choices }: Standard,
  revision: Revision,
): Check | undefined {
  const pace = rulesOf(code).long_term_care?.pace;
  if (!pace) return undefined;
  // A limit holds for every insured, so an increase by class is judged by the greatest.
  const { greatest: increase, steps } = revision.request;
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
      mostInAYear(steps, revision),
    );
    return check("Yearly limit on increases", meets(limit, most), (held) =>
      held
        ? `Rates in ${name} rise by at most ${most.text} in twelve months, within the limit of ${limit.text}`
        : `Rates in ${name} rise by more than ${limit.text} in twelve months, which needs the commissioner's consent`,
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
  const isKept = anyOf(increase.below(large), isSpread(steps, pace.years));
  const isClear = risenWithin(pace.years, revision).below(leastPassing(large));
  return check(
    "Spreading of a large increase",
    allOf(isKept, anyOf(isClear, increase.atMost(0))),
    (held) =>
      `${name} spreads an increase of ${large.text} or more over at least ${pace.years} years, with no other increase in that time, and this filing ${held ? "keeps" : "does not keep"} to that`,
  );
}
