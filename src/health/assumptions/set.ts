/** An assumption set once it is read: its interest and timing, and the rates that it gives. */

import { type ByClass, leavesOf } from "../../actuarial/classes.js";
import { type Interest, interestRatesOf, type Timing } from "../../actuarial/interest.js";
import type { ReadContext } from "../../data/types.js";
import { parseYear } from "../../data/values/number.js";
import { Given, whereIs } from "../../filing/index.js";
import type { Located } from "../../filing/tree.js";
import { type Format, number, percent } from "../../sheet/index.js";
import { type Lives, Rates } from "./rates.js";
import { byNumber } from "./schedule.js";
import type { RatesConfig, SetConfig } from "./schema.js";
import { checkTypedInterest, checkTypedRates } from "./slips.js";

export interface RateKind {
  readonly label: string;
  readonly format: Format;
  readonly probability?: boolean;
  /** It may be negative, down to −100%. */
  readonly signed?: boolean;
  /** Every rate of its table is filed, whether or not a projection uses it. */
  readonly filed?: boolean;
  /** How it is usually typed, where the other way is likely a slip. */
  readonly typed?: "percent" | "amount";
  /** What the exhibit says when a projection's set does not give it. */
  readonly absent?: string;
}

interface SetRate extends RateKind {
  readonly of: (config: SetConfig) => ByClass<RatesConfig> | undefined;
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
  claim_factor: { label: "Claim factor", format: number(3), of: (set) => set.claim_factor },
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
  commission: { label: "Commission rate", format: percent(1), typed: "percent", of: (set) => set.expenses?.commission },
  premium_tax: {
    label: "Premium tax rate",
    format: percent(1),
    typed: "percent",
    of: (set) => set.expenses?.premium_tax,
  },
  of_premium: {
    label: "Expense share of premium",
    format: percent(1),
    typed: "percent",
    of: (set) => set.expenses?.of_premium,
  },
  claim_trend: { label: "Claim trend", format: percent(1), signed: true, of: (set) => set.trend?.claims },
  premium_trend: { label: "Premium trend", format: percent(1), signed: true, of: (set) => set.trend?.premiums },
} satisfies Record<string, SetRate>;

export type RateName = keyof typeof kinds;
export const RATE_KINDS: Readonly<Record<RateName, SetRate>> = kinds;
export const RATE_NAMES = Object.keys(kinds) as RateName[];
export const BENEFIT_RATES: readonly RateName[] = ["claim_cost", "death_benefit", "cash_value"];
export const PREMIUM_EXPENSES = ["commission", "premium_tax", "of_premium"] as const;
export const EXPENSE_RATES = ["per_policy", ...PREMIUM_EXPENSES] as const;

export interface AssumptionSet extends Located {
  readonly name: string;
  readonly source: string | undefined;
  /** A set that is only extended by others need not have one. */
  readonly interest: Interest | undefined;
  readonly timing: Timing;
  readonly decrements: "independent" | "additive";
  /** As the filing gives them. Their files are read by a projection, which knows the classes to look them up by. */
  readonly rates: ReadonlyMap<RateName, ByClass<RatesConfig>>;
}

/** A set with its rates read for the lives of a projection. */
export interface RatedSet {
  readonly set: AssumptionSet;
  readonly rates: ReadonlyMap<RateName, Rates>;
  readonly lives: Lives;
}

function interestOf(config: NonNullable<SetConfig["interest"]>): Interest {
  const { path, place } = whereIs(config);
  if (config instanceof Given) return { path, place, by: "level", rate: config };
  if (Array.isArray(config))
    return { path, place, by: "policy-year", rates: new Map(config.map((r, i) => [i + 1, r])) };
  return { path, place, by: "calendar-year", rates: byNumber(config.by_year, parseYear) };
}

export function readSet(name: string, config: SetConfig, { diagnostics }: ReadContext): AssumptionSet {
  const rates = new Map<RateName, ByClass<RatesConfig>>();
  for (const rateName of RATE_NAMES) {
    const given = RATE_KINDS[rateName].of(config);
    if (!given) continue;
    rates.set(rateName, given);
    for (const { value } of leavesOf(given)) checkTypedRates(RATE_KINDS[rateName], value, diagnostics);
  }
  const interest = config.interest && interestOf(config.interest);
  if (interest) checkTypedInterest(interestRatesOf(interest), diagnostics);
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

/** Nothing if one of its rates cannot be read for these lives. */
export async function withRates(set: AssumptionSet, lives: Lives, context: ReadContext): Promise<RatedSet | undefined> {
  const rates = new Map<RateName, Rates>();
  for (const [name, given] of set.rates) {
    const read = await Rates.read(given, lives, context);
    if (read) rates.set(name, read);
  }
  return rates.size === set.rates.size ? { set, rates, lives } : undefined;
}
