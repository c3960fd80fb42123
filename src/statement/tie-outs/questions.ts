/** The tests that are made of each row of the data. */
import { abs, addedUp, allOf, anyOf, type Column, type Formula, max, min, round } from "../../sheet/index.js";
import { AMOUNTS, CONTRACT_RESERVES, namesOf } from "../forms/columns.js";
import type { DataSheet } from "../forms/data-sheet.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";

export interface Question {
  readonly id: string;
  /** Names the test, and reads the same beside a pass or a warning. */
  readonly title: string;
  readonly finding: string;
  /** The message when no row is found. */
  readonly allClear: string;
  readonly remedy?: string;
  readonly test: Formula;
  /** Quoted for each row that is found. It is not zero where the test is true. */
  readonly amount: Formula;
  /** A line of Schedule H that must not be negative in any column either. */
  readonly net?: Column;
}

/** Amounts are tested to the cent, so that the workbook's binary fractions decide nothing. */
export const cents = (amount: Formula) => round(amount, 2);

/** The tolerance is asked for only when a question needs it, so that the workbook has no idle input. */
export function questionsOf(data: DataSheet, schedule: ScheduleH, tolerance: () => Formula): Question[] {
  const { premiumsEarned: earned, incurredClaims: claims, given } = data;
  const balances = namesOf(AMOUNTS).filter((name) => /_(start|end)/.test(name));
  const leastBalance = min(...balances.map((name) => given[name]));
  return [
    {
      id: "negative_premium",
      title: "Test for negative earned premium",
      finding: "Negative earned premium",
      allClear: "No form and no column of Schedule H has negative earned premium.",
      test: cents(earned).below(0),
      amount: earned,
      net: schedule.earned,
    },
    {
      id: "claims_without_premium",
      title: "Test for claims without premium",
      finding: "Claims without premium",
      allClear: "No form has incurred claims without earned premium.",
      test: allOf(cents(earned).equals(0), cents(abs(claims)).above(0)),
      amount: claims,
    },
    {
      id: "negative_reserve",
      title: "Test for negative reserves",
      finding: "Negative reserve",
      allClear: "No form has a negative reserve at either end of the year.",
      remedy: "Reserves are entered as positive amounts, ceded ones too.",
      test: leastBalance.below(0),
      amount: leastBalance,
    },
    ...unrestated(data),
    ...basisChangeWithoutReserves(data),
    ...data.reported.map(({ reported, worked }): Question => {
      const [difference, name] = [reported.minus(worked), worked.label.toLowerCase()];
      return {
        id: `reported_${worked.id}`,
        title: `${worked.label}: tie-out to the data's own column`,
        finding: `Reported less calculated ${name}`,
        allClear: `On every row, the ${name} that the data reports are those calculated from its cash and reserves.`,
        remedy: "The exhibits use the calculated amounts. Check the row's cash and reserves.",
        test: cents(abs(difference)).above(tolerance()),
        amount: difference,
      };
    }),
  ];
}

const contractReserves = (given: DataSheet["given"]) => (side: "start" | "end") =>
  addedUp(CONTRACT_RESERVES[side].map((name) => given[name]));

/** The change is taken off the increase in contract reserves, so one in claim reserves would go to the wrong line. */
function basisChangeWithoutReserves({ given }: DataSheet): Question[] {
  const [change, held] = [given.valuation_basis_change, contractReserves(given)];
  if (!change) return [];
  return [
    {
      id: "basis_change_without_reserves",
      title: "Test for a change in valuation basis with no contract reserves",
      finding: "Change in valuation basis with no contract reserves",
      allClear: "Every form with a change in valuation basis has contract reserves.",
      remedy: "The column is for contract reserves alone.",
      test: allOf(held("start").equals(0), held("end").equals(0), cents(abs(change)).above(0)),
      amount: change,
    },
  ];
}

/** A restated reserve replaces the statement's, so a zero there takes the whole balance out of the loss ratio. */
function unrestated({ given }: DataSheet): Question[] {
  const held = contractReserves(given);
  const tests = (["net_level", "gaap"] as const).flatMap((basis) =>
    (["start", "end"] as const).flatMap((side) => {
      const restated = given[`${basis}_reserve_${side}`];
      return restated ? allOf(held(side).above(0), restated.equals(0)) : [];
    }),
  );
  if (tests.length === 0) return [];
  return [
    {
      id: "reserve_not_restated",
      title: "Test for contract reserves that were not restated",
      finding: "Contract reserves with a restated reserve of zero",
      allClear: "Every form with contract reserves has reserves on each other basis given.",
      remedy: "Repeat the statement amount where the basis makes no difference.",
      test: anyOf(...tests),
      amount: max(held("start"), held("end")),
    },
  ];
}
