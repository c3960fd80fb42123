/**
 * Some copies of the Society of Actuaries' tables 3601 to 3604 list each ultimate rate under the issue age that leads
 * to it, and not under the attained age. Other copies do not, so the rates decide and the table's number does not.
 * With a select period of S years, the ultimate rates u are keyed by issue age if, for the median issue age x,
 *
 *   u(x) / q[x]+S-1 is one year's ordinary step, and u(x + S) / q[x]+S-1 is far more than that.
 */
import type { LifeRates } from "./lookup.js";

const ORDINARY_STEP = { least: 0.95, most: 1.3 };
const FAR_MORE = 1.5;
const FEWEST_AGES = 3;

function medianStep({ select, selectPeriod = 0, byAge }: LifeRates, shift: number): number | undefined {
  const steps = [...(select ?? [])].flatMap(([issueAge, rates]) => {
    const [before, after] = [rates.get(selectPeriod)?.value, byAge?.get(issueAge + shift)?.value];
    return before?.gt(0) && after ? after.div(before).toNumber() : [];
  });
  return steps.length < FEWEST_AGES ? undefined : steps.sort((a, b) => a - b)[steps.length >> 1];
}

/** How many times the last select rate the next one would be if read by attained age, where that reading is wrong. */
export function jumpAtUltimate(table: LifeRates): number | undefined {
  const [byIssueAge, byAttainedAge] = [medianStep(table, 0), medianStep(table, table.selectPeriod ?? 0)];
  if (byIssueAge === undefined || byAttainedAge === undefined) return undefined;
  const ordinary = byIssueAge >= ORDINARY_STEP.least && byIssueAge <= ORDINARY_STEP.most;
  return ordinary && byAttainedAge > FAR_MORE * byIssueAge ? byAttainedAge : undefined;
}

export function movedToAttainedAge(table: LifeRates): LifeRates {
  const { byAge = [], selectPeriod = 0 } = table;
  return { ...table, byAge: new Map([...byAge].map(([issueAge, rate]) => [issueAge + selectPeriod, rate])) };
}
