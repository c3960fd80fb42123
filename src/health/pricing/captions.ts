/** The headings and formats of the projection's columns, kept apart from its equations. */
import { DISCOUNT } from "../../actuarial/interest.js";
import { AMOUNT, type Column, type ColumnOptions, number, type Operand, RATIO, type Table } from "../../sheet/index.js";
import type { Cohorts } from "./cohorts.js";

export const BENEFITS = {
  health_claims: "Health claims",
  death_benefits: "Death benefits",
  surrender_benefits: "Cash values paid",
} as const;
export type Benefit = keyof typeof BENEFITS;

type Caption = readonly [label: string, options?: ColumnOptions];

/** Declares a column by its id alone. */
export type Declare<Id extends string> = (id: Id, value: Operand, options?: ColumnOptions) => Column;

/** A scenario's columns stand beside those of others, under its name. */
export function captioned<Id extends string>(
  table: Table,
  captions: Readonly<Record<Id, Caption>>,
  scenario?: { readonly key: string; readonly label: string },
): Declare<Id> {
  return (id, value, options) => {
    const [label, own]: Caption = captions[id];
    if (!scenario) return table.column(id, label, value, { ...own, ...options });
    return table.column(`${scenario.key}_${id}`, own?.name ?? label, value, {
      format: own?.format,
      group: scenario.label,
    });
  };
}

const RATE = { format: number(6) };
const CENTS = { format: number(2) };
const MONEY = { format: AMOUNT, total: "sum" } as const;

export function cohortCaptions(footing: Cohorts["footing"]) {
  const per = { policy: "per policy", issued: "if all stay in force", unit: "per unit" }[footing];
  const [count, counted] = footing === "issued" ? ["Share in force", RATE] : ["Policies", CENTS];
  return {
    mortality: ["Mortality rate", RATE],
    lapse: ["Effective lapse rate", RATE],
    survival: ["Survival rate", RATE],
    average_share: ["Average share in force", RATE],
    claim_trend_rate: ["Claim trend", RATE],
    premium_trend_rate: ["Premium trend", RATE],
    claim_trend: ["Claim trend factor", RATE],
    premium_trend: ["Premium trend factor", RATE],
    claim_cost: [`Claim cost ${per}`],
    death_benefit: [`Death benefit ${per}`],
    cash_value: [`Cash value ${per}`],
    annual_premium: [`Annual premium ${per}`, CENTS],
    opening: [`${count} at start`, counted],
    closing: [`${count} at end`, counted],
    premium: ["Premium", CENTS],
    health_claims: [BENEFITS.health_claims, CENTS],
    death_benefits: [BENEFITS.death_benefits, CENTS],
    surrender_benefits: [BENEFITS.surrender_benefits, CENTS],
    claims: ["Incurred claims", CENTS],
  } as const satisfies Record<string, Caption>;
}

export type CohortColumn = keyof ReturnType<typeof cohortCaptions>;

export const TO_ISSUE = "Discount to issue";
const VALUE = { ...MONEY, group: "Present value" };

export const YEAR_CAPTIONS = {
  loss_ratio: ["Loss ratio", { format: RATIO, total: "same" }],
  discount: ["From year end", { format: DISCOUNT, group: TO_ISSUE, name: "Discount factor from the end of the year" }],
  premium_discount: ["Premium", { format: DISCOUNT, group: TO_ISSUE, name: "Discount factor for premiums" }],
  claim_discount: ["Claims", { format: DISCOUNT, group: TO_ISSUE, name: "Discount factor for claims" }],
  premium_value: ["Premium", { ...VALUE, name: "Present value of premiums" }],
  claim_value: ["Claims", { ...VALUE, name: "Present value of claims" }],
  cumulative_loss_ratio: ["Cumulative loss ratio", { format: RATIO }],
} as const satisfies Record<string, Caption>;

export type YearColumn = keyof typeof YEAR_CAPTIONS;
