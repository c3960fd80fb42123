/** An assumption set once it is read: interest, timing and a schedule for each rate that it gives. */

import { type Interest, interestRatesOf, type Timing } from "../../actuarial/interest.js";
import type { ReadContext } from "../../data/types.js";
import { parseYear } from "../../data/values/number.js";
import { Given, whereIs } from "../../filing/index.js";
import type { Located } from "../../filing/tree.js";
import { type Format, number, percent } from "../../sheet/index.js";
import { byNumber, readSchedule, type Schedule } from "./schedule.js";
import type { RatesConfig, SetConfig } from "./schema.js";
import { checkTypedInterest, checkTypedRates } from "./slips.js";

interface RateKind {
  readonly label: string;
  readonly format: Format;
  readonly probability?: boolean;
  /** How it is usually typed, where the other way is likely a slip. */
  readonly typed?: "percent" | "amount";
  /** What the exhibit says when a projection's set does not give it. */
  readonly absent?: string;
  readonly of: (config: SetConfig) => RatesConfig | undefined;
}

const kinds = {
  lapse: {
    label: "Lapse rate",
    format: percent(1),
    probability: true,
    typed: "percent",
    absent: "None",
    of: (set) => set.lapse,
  },
  mortality: {
    label: "Mortality rate",
    format: number(5),
    probability: true,
    absent: "None",
    of: (set) => set.mortality,
  },
  claim_cost: { label: "Claim cost per unit", format: number(2), typed: "amount", of: (set) => set.claim_cost },
  selection: { label: "Selection factor", format: percent(0), absent: "None (100%)", of: (set) => set.selection },
  death_benefit: {
    label: "Death benefit per unit",
    format: number(0),
    typed: "amount",
    of: (set) => set.death_benefit,
  },
  cash_value: { label: "Cash value per unit", format: number(2), typed: "amount", of: (set) => set.cash_value },
  per_policy: {
    label: "Expense per policy",
    format: number(2),
    typed: "amount",
    of: (set) => set.expenses?.per_policy,
  },
  of_premium: {
    label: "Expense share of premium",
    format: percent(1),
    typed: "percent",
    of: (set) => set.expenses?.of_premium,
  },
} satisfies Record<string, RateKind>;

export type RateName = keyof typeof kinds;
export const RATE_KINDS: Readonly<Record<RateName, RateKind>> = kinds;
export const RATE_NAMES = Object.keys(kinds) as RateName[];
export const BENEFIT_RATES: readonly RateName[] = ["claim_cost", "death_benefit", "cash_value"];

export interface AssumptionSet extends Located {
  readonly name: string;
  readonly source: string | undefined;
  /** A set that is only extended by others need not have one. */
  readonly interest: Interest | undefined;
  readonly timing: Timing;
  readonly decrements: "independent" | "additive";
  readonly rates: ReadonlyMap<RateName, Schedule>;
}

function interestOf(config: NonNullable<SetConfig["interest"]>): Interest {
  const { path, place } = whereIs(config);
  if (config instanceof Given) return { path, place, by: "level", rate: config };
  if (Array.isArray(config))
    return { path, place, by: "policy-year", rates: new Map(config.map((r, i) => [i + 1, r])) };
  return { path, place, by: "calendar-year", rates: byNumber(config.by_year, parseYear) };
}

/** Nothing if one of its tables cannot be read. */
export async function readSet(
  name: string,
  config: SetConfig,
  context: ReadContext,
): Promise<AssumptionSet | undefined> {
  const before = context.diagnostics.errorCount;
  const rates = new Map<RateName, Schedule>();
  for (const rateName of RATE_NAMES) {
    const given = RATE_KINDS[rateName].of(config);
    const schedule = given && (await readSchedule(given, context));
    if (schedule) rates.set(rateName, schedule);
    if (given) checkTypedRates(RATE_KINDS[rateName], given, context.diagnostics);
  }
  const interest = config.interest && interestOf(config.interest);
  if (interest) checkTypedInterest(interestRatesOf(interest), context.diagnostics);
  if (context.diagnostics.errorCount > before) return undefined;
  const { premiums, claims, half_year } = config.timing ?? {};
  return {
    ...whereIs(config),
    name,
    source: config.source?.value,
    interest,
    timing: {
      premiums: premiums?.value ?? "middle",
      claims: claims?.value ?? "middle",
      halfYear: half_year?.value ?? "compound",
    },
    decrements: config.decrements?.value ?? "independent",
    rates,
  };
}
