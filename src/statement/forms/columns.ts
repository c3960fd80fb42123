/** The columns of the table of policy forms, from which every statement exhibit is summed. */
import type { Keywords, Nature } from "../../data/types.js";
import type { Columns } from "../../filing/index.js";
import { MARKET, RENEWABILITY } from "../../filing/keywords.js";

export const BUSINESS = ["direct", "assumed", "ceded"] as const;
export type Business = (typeof BUSINESS)[number];

export const PRODUCT = {
  choices: [
    "comprehensive",
    "medicare-supplement",
    "vision",
    "dental",
    "federal-employees",
    "medicare",
    "medicaid",
    "credit",
    "disability-income",
    "long-term-care",
    "accident-only",
    "specified-disease",
    "other",
  ],
  aliases: {
    "major medical": "comprehensive",
    medigap: "medicare-supplement",
    "med supp": "medicare-supplement",
    FEHBP: "federal-employees",
    DI: "disability-income",
    LTC: "long-term-care",
    "AD&D": "accident-only",
  },
} as const satisfies Keywords;
export type Product = (typeof PRODUCT.choices)[number];

/** Where the Policy Experience Exhibit divides a product further than Schedule H does. */
export const CATEGORIES = [
  "short-term",
  "long-term",
  "small-employer",
  "other-employer",
  "multiple-employer",
  "other-association",
  "other-comprehensive",
  "short-term-medical",
  "extended-short-term-medical",
  "other-medical",
  "limited-benefit",
  "student",
  "childrens-health",
  "part-d",
  "tricare",
  "stop-loss",
  "services-only",
  "services-contract",
] as const;
export type Category = (typeof CATEGORIES)[number];

/** Each is zero when its column is absent. */
export const AMOUNTS = {
  premiums_written: "Premiums written",
  unearned_premium_start: "Unearned premiums, January 1",
  unearned_premium_end: "Unearned premiums, December 31",
  advance_premium_start: "Advance premiums, January 1",
  advance_premium_end: "Advance premiums, December 31",
  rate_credits_start: "Reserve for rate credits, January 1",
  rate_credits_end: "Reserve for rate credits, December 31",
  additional_reserve_start: "Additional reserves, January 1",
  additional_reserve_end: "Additional reserves, December 31",
  contingent_benefit_reserve_start: "Reserve for future contingent benefits, January 1",
  contingent_benefit_reserve_end: "Reserve for future contingent benefits, December 31",
  paid_prior_years: "Paid on claims of prior years",
  paid_current_year: "Paid on claims of the current year",
  claim_reserve_start: "Claim reserves and liabilities, January 1",
  claim_reserve_end_prior_years: "Claim reserves and liabilities, December 31, for prior years",
  claim_reserve_end_current_year: "Claim reserves and liabilities, December 31, for the current year",
  cost_containment: "Cost containment expenses",
  commissions: "Commissions",
  general_expenses: "Other general insurance expenses",
  taxes: "Taxes, licenses and fees",
  dividends: "Dividends or refunds",
} as const;

/** Each is used only when its column is there. */
export const EXTRAS = {
  write_ins: "Deductions not itemized",
  fees_retained_by_agents: "Contract, membership and other fees retained by agents",
  premium_deficiency_reserve: "Premium deficiency reserve within additional reserves, December 31",
  cost_containment_unpaid_start: "Unpaid cost containment expenses, January 1",
  cost_containment_unpaid_end: "Unpaid cost containment expenses, December 31",
  valuation_basis_change: "Change in the valuation basis of contract reserves",
  claim_reserve_interest: "Interest for the year on the claim reserves of January 1",
  net_level_reserve_start: "Contract reserves on the net level basis, January 1",
  net_level_reserve_end: "Contract reserves on the net level basis, December 31",
  gaap_reserve_start: "Contract reserves on the GAAP basis, January 1",
  gaap_reserve_end: "Contract reserves on the GAAP basis, December 31",
} as const;

/** The exhibits calculate these. Where the data has them too, each row's is checked against the calculation. */
export const REPORTED = {
  premiums_earned: "Premiums earned, as reported",
  incurred_claims: "Incurred claims, as reported",
} as const;

export const COUNTS = {
  policies: "Policies or certificates, December 31",
  lives: "Covered lives, December 31",
  member_months: "Member months",
} as const;

export type Amount = keyof typeof AMOUNTS;
export type Extra = keyof typeof EXTRAS;
export type Count = keyof typeof COUNTS;

export const namesOf = <Name extends string>(labels: Readonly<Record<Name, unknown>>) => Object.keys(labels) as Name[];

/** A balance or a count stands at one end of the year, and rows for its months are not added. */
function natureOf(name: string): Nature {
  if (name.endsWith("_start")) return "opening";
  return /_end(_|$)|^(premium_deficiency_reserve|policies|lives)$/.test(name) ? "closing" : "adds";
}

export function summed(labels: Readonly<Record<string, string>>, kind: "amount" | "number"): Columns {
  const field = { kind, optional: true, absentIsZero: true, blank: kind === "number" };
  return Object.fromEntries(
    Object.entries(labels).map(([name, label]) => [
      name,
      { ...field, nature: natureOf(name), description: `${label}.` },
    ]),
  );
}

export const KEY_COLUMNS = {
  form: { kind: "text", description: "The policy form number, kept as text." },
  business: {
    kind: "keyword",
    choices: BUSINESS,
    optional: true,
    description: "direct, assumed or ceded. Ceded amounts are entered positive. Without the column, all is direct.",
  },
  market: { kind: "keyword", ...MARKET, description: "individual, group or credit." },
  product: { kind: "keyword", ...PRODUCT, description: `The product: ${PRODUCT.choices.join(", ")}.` },
  renewability: {
    kind: "keyword",
    ...RENEWABILITY,
    optional: true,
    blank: true,
    description: "The renewal clause. Group and credit business may leave it blank.",
  },
  category: {
    kind: "keyword",
    choices: CATEGORIES,
    optional: true,
    blank: true,
    description: "The line of the Policy Experience Exhibit, where it divides the product further.",
  },
  state: {
    kind: "state",
    abroad: true,
    optional: true,
    blank: true,
    description: "The state, or CAN or OT for business outside the United States. A blank is shown as not allocated.",
  },
} as const satisfies Columns;

export const AMOUNT_COLUMNS = {
  ...summed({ ...AMOUNTS, ...EXTRAS, ...REPORTED }, "amount"),
  ...summed(COUNTS, "number"),
};

export const COLUMNS = { ...AMOUNT_COLUMNS, ...KEY_COLUMNS };

export const LABELS: Readonly<Record<string, string>> = { ...AMOUNTS, ...EXTRAS, ...REPORTED, ...COUNTS };

/** Each opening balance, with the columns of the closing one. */
export const BALANCE_PAIRS = Object.keys(LABELS)
  .filter((name) => name.endsWith("_start"))
  .map((start) => ({
    start,
    ends: Object.keys(LABELS).filter((name) => name.startsWith(start.replace(/start$/, "end"))),
  }));

export const PREMIUM_RESERVES = {
  start: ["unearned_premium_start", "advance_premium_start", "rate_credits_start"],
  end: ["unearned_premium_end", "advance_premium_end", "rate_credits_end"],
} as const;

export const CONTRACT_RESERVES = {
  start: ["additional_reserve_start", "contingent_benefit_reserve_start"],
  end: ["additional_reserve_end", "contingent_benefit_reserve_end"],
} as const;

export const CLAIM_RESERVES = {
  start: ["claim_reserve_start"],
  end: ["claim_reserve_end_prior_years", "claim_reserve_end_current_year"],
} as const;
