/** What a state asks besides its loss ratios. The department has discretion over each, so a miss is a warning. */
import { listed } from "../../diagnostics/wording/entry.js";
import { holds } from "../../sheet/formulas/holds.js";
import { allOf, type Book, type Check, type Formula, RATIO, type Scalar, unlessUndefined } from "../../sheet/index.js";
import type { Projection } from "../pricing/projection.js";
import type { ClassRatios } from "../revision/by-class.js";
import { classWords } from "../revision/cells.js";
import { leastPassing, meets } from "../shortfalls.js";
import { type StateRow, TESTS } from "./requirements.js";
import type { Standard } from "./standard.js";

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

/** A rule that holds the loss ratio to date to the minimum too. No rate change can move it. */
export function checkActual(
  book: Book,
  { code, name, minimum: rule }: Standard,
  minimum: Scalar,
  past: Formula,
): Check {
  const ratio = book.figure(`standards.${code}.actual_loss_ratio`, `Loss ratio to date, for ${name}`, RATIO, past, {
    limit: leastPassing(minimum),
  });
  return book.check({
    id: `standards.${code}.actual`,
    title: `Loss ratio to date in ${name}`,
    holds: meets(ratio, minimum),
    otherwise: "warn",
    message: (held) =>
      `${ratio.text} to date ${held ? "meets" : "does not meet"} the ${minimum.text} that ${name} asks of actual experience (${rule?.citation}).`,
  });
}

/** A Medicare supplement plan has rates and a refund of its own, so one plan can fall short where the whole passes. */
export function checkPlans(
  book: Book,
  { code, name, minimum: rule }: Standard,
  minimum: Scalar,
  { plans, whose }: { plans: readonly ClassRatios[]; whose: string },
) {
  const tests = plans.flatMap(({ table, after }) =>
    table.rows.flatMap(({ key, classes }) =>
      (["future", "lifetime"] as const)
        .filter((id) => rule?.tests.includes(id))
        .map((id) => ({
          // A plan with no premium left has no future ratio.
          met: meets(unlessUndefined(after[id].at(key), minimum), minimum),
          words: `the ${TESTS[id].phrase} of ${classWords(classes)}`,
        })),
    ),
  );
  if (!tests.length) return undefined;
  const missed = tests.filter(({ met }) => !holds(met)).map(({ words }) => words);
  return book.check({
    id: `standards.${code}.plans`,
    title: `Each plan by itself in ${name}`,
    holds: allOf(...tests.map(({ met }) => met)),
    otherwise: "warn",
    message: (held) =>
      held
        ? `${whose} the change, every plan by itself meets the minimum of ${minimum.text} in ${name}.`
        : `${whose} the change, ${listed(missed)} ${missed.length > 1 ? "are" : "is"} below the minimum of ${minimum.text} in ${name}.`,
  });
}

/** Where the tests are on nationwide experience, whether the state's own, or the blend, would change the answer. */
export function checkBasis(book: Book, { key, label, requirements }: StateRow, basis: "state" | "blended") {
  const tests = requirements.flatMap(({ id, on, minimum }) => {
    const other = on?.[basis];
    return other ? [{ id, met: meets(other.ratio.times(other.relativity), minimum) }] : [];
  });
  if (!tests.length) return undefined;
  const missed = [...new Set(tests.filter(({ met }) => !holds(met)).map(({ id }) => `the ${TESTS[id].phrase}`))];
  const [title, supposing] =
    basis === "state"
      ? [`Own experience of ${label}`, `On the experience of ${label} alone`]
      : [`Credibility blend in ${label}`, `If the experience of ${label} were blended with the nation's`];
  return book.check({
    id: `standards.${key}.${basis}`,
    title,
    holds: allOf(...tests.map(({ met }) => met)),
    otherwise: "warn",
    message: (held) =>
      `${supposing}, ${held ? "no tested ratio" : listed(missed)} would be below ${!held && missed.length > 1 ? "their minimums" : "its minimum"}.`,
  });
}
