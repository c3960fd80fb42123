/** One line in every case of both models: its named results, and the checks on them. */
import { listed } from "../../diagnostics/wording/entry.js";
import { abs, allOf, type Book, type Column, type Figure, isDefined, unlessUndefined } from "../../sheet/index.js";
import { type CalendarModel, declareCalendar } from "./calendar.js";
import { CASES, type Case, modelOf } from "./cases.js";
import { changesSignTwice, declareIrr, type IrrModel } from "./irr.js";
import { type Line, RETURN } from "./line.js";
import { paysInFull } from "./payout.js";
import { SOLVED, type Solution } from "./solution.js";

export interface Outcome {
  readonly case: Case;
  readonly solution: Solution;
  readonly combined: Figure;
  readonly provision: Figure;
  /** At the given combined ratio, if there is one; after tax, if there is a tax rate. */
  readonly return: Figure | undefined;
}

export interface Study {
  readonly line: Line;
  readonly irr: IrrModel;
  readonly calendar: CalendarModel;
  readonly outcomes: readonly Outcome[];
}

/** Evans's traditional view, and the one that he sets against it. */
const HEADLINES: Readonly<Record<string, string>> = {
  released_nominal: "IRR with surplus released",
  held_nominal: "IRR with surplus held",
};

export function declareStudy(book: Book, line: Line, headline: boolean): Study {
  const [irr, calendar] = [declareIrr(book, line), declareCalendar(book, line)];
  const outcomes = CASES.map((each): Outcome => {
    const model = modelOf(each);
    const { solution } = model === "irr" ? irr : calendar;
    const figure = (id: string, label: string, column: Column, format = SOLVED, marked = false) =>
      book.figure(
        `${line.id}.${model}.${each.key}.${id}`,
        `${line.caption}: ${label}, ${HEADLINES[each.key] ?? each.label}`,
        format,
        column.at(each.key),
        { headline: marked },
      );
    const inYear = model === "calendar" ? calendar.atGiven : undefined;
    if (inYear && line.tax) figure("return_before_tax", "return before tax", inYear.beforeTax, RETURN);
    return {
      case: each,
      solution,
      combined: figure(
        "combined_ratio",
        "target combined ratio",
        solution.combined,
        SOLVED,
        headline && each.key in HEADLINES,
      ),
      provision: figure("profit_provision", "profit provision", solution.provision),
      return: inYear
        ? figure("return", "return at the given ratio", inYear.return, RETURN)
        : irr.atGiven?.cases.find((at) => at.case === each)?.return,
    };
  });
  const study = { line, irr, calendar, outcomes };
  declareChecks(book, study);
  return study;
}

const labelsOf = (items: readonly { readonly case: Case }[]) => items.map((item) => item.case.label);

/** The cases, by label, that lack a result, and why. */
export function gapsOf({ irr, outcomes }: Study) {
  const unsolved = outcomes.filter(({ combined }) => combined.value === null);
  const lossesCost = ({ solution, case: { key } }: Outcome) => solution.cost.value(key)?.gt(0);
  return {
    unreachable: labelsOf(unsolved.filter(lossesCost)),
    unbounded: labelsOf(unsolved.filter((outcome) => !lossesCost(outcome))),
    noReturn: labelsOf(outcomes.filter((outcome) => outcome.return?.value === null)),
    severalReturns: labelsOf(irr.atGiven?.cases.filter(({ released }) => changesSignTwice(released)) ?? []),
    severalAtTarget: labelsOf(irr.atTarget.filter(({ released }) => changesSignTwice(released))),
  };
}

const PROOF_TOLERANCE = 1e-6;

function declareChecks(book: Book, study: Study): void {
  const { line, irr, calendar, outcomes } = study;
  const { id, caption, pattern, target, wanted, given } = line;
  const gaps = gapsOf(study);
  book.check({
    id: `${id}.payout`,
    title: `${caption}: the payout adds up to 100%`,
    holds: paysInFull(pattern.paid.total()),
    otherwise: "fail",
    message: () => `The shares paid add up to ${pattern.paid.text("total")}.`,
  });
  const reasons = [
    [gaps.unreachable, "the return falls short even with no losses"],
    [gaps.unbounded, "reserves earn more than the losses cost, so the target sets no ceiling on losses"],
  ] as const;
  book.check({
    id: `${id}.solved`,
    title: `${caption}: a combined ratio gives the target return in every case`,
    holds: allOf(...outcomes.map(({ combined }) => isDefined(combined))),
    otherwise: "warn",
    message: (held) =>
      held
        ? `Every case has a combined ratio that returns ${wanted.text}.`
        : reasons.flatMap(([cases, why]) => (cases.length ? `In ${listed(cases)}, ${why}.` : [])).join(" "),
  });
  const misses = [
    ...irr.atTarget.map(({ value }) => value.total()),
    ...calendar.table.rows.map(({ key }) => calendar.atTarget.beforeTax.at(key).minus(target)),
  ];
  if (outcomes.some(({ combined }) => combined.value)) {
    book.check({
      id: `${id}.proof`,
      title: `${caption}: the cash flows at each solved ratio earn the target return`,
      holds: allOf(...misses.map((miss) => abs(unlessUndefined(miss, 0)).atMost(PROOF_TOLERANCE))),
      otherwise: "fail",
      message: (held) => `Built up line by line, the solved cases ${held ? "" : "do not all "}return ${wanted.text}.`,
    });
  }
  if (given) {
    book.check({
      id: `${id}.return`,
      title: `${caption}: a return exists at the given combined ratio`,
      holds: allOf(...outcomes.flatMap((outcome) => (outcome.return ? isDefined(outcome.return) : []))),
      otherwise: "warn",
      message: (held) =>
        held
          ? `Every case has a return at a combined ratio of ${given.text}.`
          : `At a combined ratio of ${given.text}, no return exists in ${listed(gaps.noReturn)}.`,
    });
  }
  const several = [...new Set([...gaps.severalAtTarget, ...gaps.severalReturns])].sort();
  if (several.length) {
    book.check({
      id: `${id}.one_return`,
      title: `${caption}: the releases change sign once, so their return is unique`,
      holds: line.interest.atLeast(0),
      otherwise: "warn",
      message: () => `In ${listed(several)} the owners pay in again after a release, so more than one rate may fit.`,
    });
  }
}
