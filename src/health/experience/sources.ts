/** Which columns give earned premium, incurred claims and the reserve. Margus, equations 3, 5, 6 and 7. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Given } from "../../filing/index.js";
import type { Records } from "./records.js";
import type { Amount, Balance, ExperienceConfig } from "./schema.js";

/** A flow, and the balances whose increase is added to it or taken from it. */
export interface Source {
  readonly flow: Amount;
  readonly balances: readonly { readonly name: Balance; readonly adds: boolean }[];
}

export interface Sources {
  readonly premium: Source;
  readonly claims: Source;
  readonly reserve: "closing" | "mid-terminal" | undefined;
  readonly atInterest: boolean;
}

export const LABELS: Readonly<Record<Amount, string>> = {
  earned_premium: "Earned premium",
  collected_premium: "Collected premium",
  incurred_claims: "Incurred claims",
  paid_claims: "Paid claims",
  initial_claim_reserve: "Initial claim reserves",
  due_premium: "Due and unpaid",
  advance_premium: "Paid in advance",
  unearned_premium: "Unearned",
  claim_reserve: "Claim reserve",
  active_life_reserve: "Active life reserve",
  prior_terminal_reserve: "Prior terminal reserve",
  next_terminal_reserve: "Next terminal reserve",
  expected_claims: "Expected claims",
  initial_premium: "Premium at original rates",
  exceptional_premium: "Exceptional increase premium",
  policies: "Policies",
  member_months: "Member months",
  claim_count: "Number of claims",
};

const ACCRUALS: Partial<Record<Amount, Source["balances"]>> = {
  collected_premium: [
    { name: "due_premium", adds: true },
    { name: "advance_premium", adds: false },
    { name: "unearned_premium", adds: false },
  ],
  paid_claims: [{ name: "claim_reserve", adds: true }],
};

export function sourcesOf(config: ExperienceConfig, records: Records, diagnostics: Diagnostics): Sources | undefined {
  const has = (name: Amount) => records.amounts.includes(name);
  const atInterest = config.accruals?.value === "interest-adjusted";

  /** Cash with no balance beside it is a last resort; cash with balances is needed to adjust them for interest. */
  const choose = (key: string, flows: readonly Amount[], chosen: Given<Amount> | undefined): Source | undefined => {
    const candidates = (chosen ? [chosen.value] : flows)
      .filter(has)
      .map((flow) => ({ flow, balances: (ACCRUALS[flow] ?? []).filter(({ name }) => has(name)) }));
    const whole = candidates.filter(({ flow, balances }) => !ACCRUALS[flow] || balances.length > 0);
    const source = (atInterest && whole.find(({ balances }) => balances.length > 0)) || whole[0] || candidates[0];
    const place = chosen?.place ?? records.place;
    if (!source) diagnostics.report("experience-column", { columns: chosen ? [chosen.value] : flows }, place);
    else if (whole.length > 1) {
      diagnostics.report(
        "experience-two-sources",
        { used: source.flow, columns: whole.map(({ flow }) => flow), key },
        place,
      );
    } else if (!whole.length) {
      const balances = (ACCRUALS[source.flow] ?? []).map(({ name }) => name);
      diagnostics.report("experience-cash-only", { flow: source.flow, balances }, place);
    }
    return source;
  };
  const premium = choose("premium_from", ["earned_premium", "collected_premium"], config.premium_from);
  const claims: Source | undefined = config.incurred_from
    ? { flow: "incurred_claims", balances: [] }
    : choose("claims_from", ["incurred_claims", "paid_claims", "initial_claim_reserve"], config.claims_from);
  if (config.incurred_from && config.claims_from) {
    const why = "Incurred claims come from the lag study or from the data. Keep one.";
    diagnostics.report("keys-conflict", { keys: ["incurred_from", "claims_from"], why }, config.claims_from.place);
  }

  const terminals = (["prior_terminal_reserve", "next_terminal_reserve"] as const).filter((name) => !has(name));
  if (terminals.length === 1 || (terminals.length && config.mid_terminal)) {
    diagnostics.report(
      "experience-column",
      { columns: terminals.slice(0, 1) },
      config.mid_terminal?.place ?? records.place,
    );
  } else if (!terminals.length && has("active_life_reserve")) {
    const why = "The reserve is either given or interpolated. Keep one kind of column.";
    diagnostics.report("keys-conflict", { keys: ["active_life_reserve", "terminal reserves"], why }, records.place);
  }
  const reserve = has("active_life_reserve") ? "closing" : terminals.length ? undefined : "mid-terminal";
  if (!reserve && config.reserve_multiple) {
    diagnostics.report("experience-column", { columns: ["active_life_reserve"] }, config.reserve_multiple.place);
  }
  if (!premium || !claims) return undefined;
  if (config.accruals && atInterest && !premium.balances.length && !claims.balances.length) {
    diagnostics.report("accruals-absent", {}, config.accruals.place);
  }
  return { premium, claims, reserve, atInterest };
}

export function accrualsOf({ premium, claims }: Sources): Balance[] {
  return [...premium.balances, ...claims.balances].map(({ name }) => name);
}

/** Every balance that a ratio depends on. */
export function balancesOf(sources: Sources): Balance[] {
  return [...accrualsOf(sources), ...(sources.reserve ? ["active_life_reserve" as const] : [])];
}

/** The columns of the data that hold those balances. */
export function balanceColumnsOf(sources: Sources): Amount[] {
  if (sources.reserve !== "mid-terminal") return balancesOf(sources);
  return [...accrualsOf(sources), "prior_terminal_reserve", "next_terminal_reserve"];
}
