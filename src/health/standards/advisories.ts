/** What a state asks besides its loss ratios. The department has discretion over each, so a miss is a warning. */
import { listed } from "../../diagnostics/wording/entry.js";
import {
  allOf,
  anyOf,
  type Book,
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
  RATIO,
  type Scalar,
  when,
  yearOf,
} from "../../sheet/index.js";
import type { Projection } from "../pricing/projection.js";
import { CHANGE, type Step } from "../revision/request.js";
import type { Revision } from "../revision/section.js";
import { holds, leastPassing, meets } from "../shortfalls.js";
import { inPoints, type Standard } from "./standard.js";
import { PACES } from "./states.js";
import { type StateRow, TESTS } from "./verdicts.js";

export const THIRD_YEAR = 3;

/** Medicare supplement: COMAR 31.10.06.11. */
export function checkThirdYear(
  book: Book,
  { code, name }: Standard,
  minimum: Scalar,
  { years, lossRatio }: Projection,
): Check | undefined {
  if (years.index.find(THIRD_YEAR) === undefined) return undefined;
  const label = `Third-year loss ratio, for ${name}`;
  const ratio = book.figure(`standards.${code}.third_year_loss_ratio`, label, RATIO, lossRatio.at(THIRD_YEAR), {
    limit: leastPassing(minimum),
  });
  return book.check({
    id: `standards.${code}.third_year`,
    title: `Third-year loss ratio in ${name}`,
    holds: meets(ratio, minimum),
    otherwise: "warn",
    message: (held) =>
      `${ratio.text} ${held ? "meets" : "does not meet"} the ${minimum.text} that policies in force under three years must show in ${name}.`,
  });
}

/** Where the tests are on nationwide experience, whether the state's own would change the answer. */
export function checkBlend(book: Book, { key, label, requirements }: StateRow, relativity: Formula): Check {
  const blended = requirements.map(({ ratio, minimum }) => meets(ratio.times(relativity), minimum));
  const missed = requirements
    .filter((_, i) => !holds(blended[i] as Formula))
    .map(({ id }) => `the ${TESTS[id].phrase}`);
  return book.check({
    id: `standards.${key}.blended`,
    title: `Credibility blend in ${label}`,
    holds: allOf(...blended),
    otherwise: "warn",
    message: (held) =>
      `If the experience of ${label} were blended with the nation's, ${held ? "no tested ratio" : listed(missed)} would be below ${!held && missed.length > 1 ? "their minimums" : "its minimum"}.`,
  });
}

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

export function checkPace(book: Book, { code, name }: Standard, revision: Revision): Check | undefined {
  const pace = PACES[code];
  if (!pace) return undefined;
  const { increase, steps } = revision.request;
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
  if ("mostInAYear" in pace) {
    const limit = cited("yearly_limit", "Limit on increases in twelve months", pace.mostInAYear);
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
  const large = cited("spread_from", "Increase that must be spread", pace.spreadFrom);
  return check(
    "Spreading of a large increase",
    anyOf(increase.below(large), isSpread(steps, pace.years)),
    (held) =>
      `${name} spreads an increase of ${large.text} or more over at least ${pace.years} years, and this filing ${held ? "keeps" : "does not keep"} to that`,
  );
}
