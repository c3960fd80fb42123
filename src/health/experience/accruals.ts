/** From cash and balances to earned premium, incurred claims and the reserve. Margus, equations 3 and 5 to 7. */

import { type Factors, increaseAtInterest } from "../../actuarial/interest.js";
import { inputOr } from "../../filing/index.js";
import {
  type Book,
  type Column,
  type Formula,
  later,
  lift,
  type Operand,
  one,
  percent,
  type Scalar,
  type Table,
} from "../../sheet/index.js";
import type { Sums } from "./ledger.js";
import type { ExperienceConfig } from "./schema.js";
import { LABELS, type Source, type Sources } from "./sources.js";

export interface Accrued {
  readonly reported: Column;
  /** Its value at the start of the year. */
  valued(at: Factors): Formula;
}

/** Declares the cash and each opening and closing balance as columns, if there are balances. */
export function accrue(table: Table, sums: Sums, side: "premium" | "claims", sources: Sources): Accrued {
  const { flow, balances }: Source = sources[side];
  const timing = (at: Factors) => (side === "premium" ? at.premiums : at.claims);
  const cash = balances.length ? table.amount(flow, LABELS[flow], sums.of(flow)) : sums.of(flow);
  const moves = balances.map(({ name, adds }) => {
    const options = { group: LABELS[name], total: "none" } as const;
    const opening = table.amount(
      `${name}_start`,
      "Start",
      later(() => closing.previous(sums.opening(name))),
      { ...options, name: `${LABELS[name]}, at the start of the year` },
    );
    const closing: Column = table.amount(`${name}_end`, "End", sums.of(name), {
      ...options,
      name: `${LABELS[name]}, at the end of the year`,
    });
    return { opening, closing, adds };
  });
  const withIncreases = (start: Formula, increase: (opening: Column, closing: Column) => Formula) =>
    moves.reduce(
      (total, { opening, closing, adds }) =>
        adds ? total.plus(increase(opening, closing)) : total.minus(increase(opening, closing)),
      start,
    );

  const name = side === "premium" ? "earned_premium" : "incurred_claims";
  const reported = table.amount(
    name,
    LABELS[name],
    withIncreases(cash, (opening, closing) => closing.minus(opening)),
  );
  return {
    reported,
    valued: (at) =>
      sources.atInterest && moves.length
        ? withIncreases(cash.times(timing(at)), (opening, closing) => increaseAtInterest(opening, closing, at))
        : reported.times(timing(at)),
  };
}

export interface ReserveInputs {
  readonly elapsed: Scalar | undefined;
  readonly multiple: Scalar | undefined;
}

export function reserveInputs(
  book: Book,
  { mid_terminal, reserve_multiple }: ExperienceConfig,
  sources: Sources,
): ReserveInputs {
  const elapsed = () =>
    inputOr(book, "experience.mid_terminal", "Share of the policy year elapsed", percent(0), mid_terminal, "0.5");
  return {
    elapsed: sources.reserve === "mid-terminal" ? elapsed() : undefined,
    multiple: reserve_multiple && book.input(reserve_multiple.path, "Reserve multiple", percent(0), reserve_multiple),
  };
}

/** The closing active life reserve, and the one before it. */
export function activeLifeReserve(table: Table, sums: Sums, { elapsed, multiple }: ReserveInputs) {
  const balance = { total: "none" } as const;
  const given = (name: Parameters<Sums["of"]>[0], id: string = name, label = LABELS[name]) =>
    table.amount(id, label, sums.of(name), balance);
  const held = elapsed
    ? one
        .minus(elapsed)
        .times(given("prior_terminal_reserve"))
        .plus(elapsed.times(given("next_terminal_reserve")))
    : multiple
      ? given("active_life_reserve", "reported_reserve", "Reported reserve")
      : sums.of("active_life_reserve");
  const closing = table.amount("active_life_reserve", LABELS.active_life_reserve, held.times(multiple ?? 1), balance);
  const first = sums.opening("active_life_reserve");
  const beforeFirst: Operand = first === 0 ? 0 : lift(first).times(multiple ?? 1);
  return { closing, beforeFirst, opening: closing.previous(beforeFirst) };
}
