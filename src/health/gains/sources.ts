/**
 * The loss ratio and its sources. Margus, "The Lowly Loss Ratio", equations 2, 15, 16 and 20:
 *   loss ratio = net-to-gross − gains + unexplained.
 * The loss ratio comes from claims and balances alone, and each gain from its own movements, so the rest is a real test.
 */

import { increaseAtInterest } from "../../actuarial/interest.js";
import { addedUp, type Column, type Formula, zero } from "../../sheet/index.js";
import type { Ledger } from "./ledger.js";
import { excess, type Movements } from "./movements.js";

export const SOURCES = {
  incidence: { heading: "Incidence gain", label: "Claim incidence" },
  lapse: { heading: "Lapse gain", label: "Lapses" },
  mortality: { heading: "Mortality gain", label: "Mortality" },
  termination: { heading: "Termination gain", label: "Claim termination" },
} as const;
export type Source = keyof typeof SOURCES;

type Part = Formula | undefined;

/** The parts that there are, added; nothing if there is none. */
export function sumOfAny(...parts: Part[]): Formula | undefined {
  const present = parts.flatMap((part) => part ?? []);
  return present.length ? addedUp(present) : undefined;
}

/** Equation 2, by difference: the reserve on open claims less what they went on to cost. */
function terminationGain(year: Movements, { at }: Ledger): Part {
  const { prior_claim_reserve_start: opening, prior_claims_paid: paid, prior_claim_reserve_end: closing } = year;
  return opening && paid && closing && opening.minus(paid.times(at.claims)).minus(closing.times(at.discount));
}

/** `reported` are the sources to show, even at zero. */
export function declareSources(ledger: Ledger, year: Movements, reported: readonly Source[]) {
  const { at } = ledger;
  const netPremium = ledger.amount("net_premium", "Net premium", year.net_premium.times(at.premiums));

  // Each extra exit frees its reserve and is paid its benefit, so the amounts at risk are F − V and CV − V.
  const freed = (actual: Part, expected: Part) => excess(actual, expected)?.times(at.discount);
  const unpaid = (expected: Part, actual: Part) => excess(expected, actual)?.times(at.claims);
  const formulas: Record<Source, Part> = {
    incidence: unpaid(year.expected_claims, year.new_claims),
    lapse: sumOfAny(
      freed(year.lapse_release, year.expected_lapse_release),
      unpaid(year.expected_surrender_benefits, year.surrender_benefits),
      year.lapse_half_year,
    ),
    mortality: sumOfAny(
      freed(year.death_release, year.expected_death_release),
      unpaid(year.expected_death_benefits, year.death_benefits),
      year.death_half_year,
    ),
    termination: terminationGain(year, ledger),
  };
  const amounts = new Map<Source, Column>();
  for (const source of reported) {
    const value = formulas[source];
    if (value) amounts.set(source, ledger.amount(`${source}_gain`, SOURCES[source].heading, value));
  }

  // Equations 4 and 15. What open claims add to incurred claims is the negative of their gain.
  const incurred = sumOfAny(year.new_claims, year.death_benefits, year.surrender_benefits) as Formula;
  const increase = increaseAtInterest(year.reserve_start, year.reserve_end, at);
  const withReserves = incurred
    .times(at.claims)
    .plus(increase)
    .minus(amounts.get("termination") ?? 0);
  const cost = ledger.amount("claims_and_reserves", "Claims and reserve increase", withReserves);
  const rest = ledger.amount("unexplained", "Unexplained", cost.minus(netPremium).plus(addedUp(amounts.values())));

  const netToGross = ledger.share("net_to_gross", "Net to gross premium", netPremium);
  const gains = reported.map((source) => {
    const amount = amounts.get(source);
    const options = amount ? {} : { note: "The filing gives nothing to measure this by." };
    const share = ledger.share(`${source}_gain`, SOURCES[source].heading, amount ?? zero, options);
    return { source, share, measured: amount !== undefined };
  });
  const total = ledger.combination("total_gain", "All gains", addedUp(gains.map(({ share }) => share)));
  const unexplained = ledger.share("unexplained", "Unexplained", rest);
  const note = "It equals the net-to-gross ratio, less the gains, plus what is unexplained.";
  const lossRatio = ledger.share("loss_ratio", "Loss ratio", cost, { note });
  return { netToGross, gains, total, unexplained, lossRatio, rest, incurred };
}

export type Sources = ReturnType<typeof declareSources>;
