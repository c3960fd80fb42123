/**
 * What a gain and loss analysis starts from: each year's premiums, reserves, and expected and actual outgo. A valuation
 * system supplies these columns as data, and a scenario projects the same ones.
 */
import type { Column, Formula } from "../../sheet/index.js";
import type { Years } from "../pricing/years.js";

interface Movement {
  readonly label: string;
  /** The movements of one set are used together, so data has all of them or none. */
  readonly set: string;
  readonly panel: string;
  readonly description: string;
  /** It is held at a date, and has no total. */
  readonly balance?: true;
}

const under =
  (panel: string) =>
  (set: string, label: string, description: string, balance?: true): Movement => ({
    panel,
    set: `${panel}: ${set}`,
    label,
    description,
    balance,
  });
const policies = under("Premiums, reserves and claims");
const leaving = under("Reserves freed by lapses and deaths");
const life = under("Life benefits");
const open = under("Claims already open at the start of the year");
const expenses = under("Deferrable expenses");

const partYear = (what: string, exit: string) =>
  `With mid-year timing: the half year of ${what} that each extra ${exit} saves, valued at the start of the year.`;

export const MOVEMENTS = {
  earned_premium: policies("premiums", "Gross premium", "Gross premium earned in the year."),
  net_premium: policies("premiums", "Net premium", "The valuation net premium for benefits on the same policies."),
  reserve_start: policies("reserve", "Opening reserve", "The opening active life reserve.", true),
  reserve_end: policies("reserve", "Closing reserve", "The closing active life reserve.", true),
  expected_claims: policies("claims", "Expected claims", "The reserve basis's claim cost on the actual exposure."),
  new_claims: policies("claims", "Actual new claims", "The cost of the claims that began in the year."),

  expected_lapse_release: leaving("lapses", "Expected lapse release", "The closing reserve on the expected lapses."),
  lapse_release: leaving("lapses", "Actual lapse release", "The closing reserve on the policies that lapsed."),
  expected_death_release: leaving("deaths", "Expected death release", "The closing reserve on the expected deaths."),
  death_release: leaving("deaths", "Actual death release", "The closing reserve on the lives that died."),
  lapse_half_year: leaving(
    "half year",
    "Half year saved by extra lapses",
    partYear("claims less net premium", "lapse"),
  ),
  death_half_year: leaving(
    "half year",
    "Half year saved by extra deaths",
    partYear("claims less net premium", "death"),
  ),

  expected_death_benefits: life("deaths", "Expected death benefits", "Death benefits on the expected deaths."),
  death_benefits: life("deaths", "Actual death benefits", "Death benefits incurred."),
  expected_surrender_benefits: life("lapses", "Expected cash values", "Cash values on the expected lapses."),
  surrender_benefits: life("lapses", "Actual cash values", "Cash values paid."),

  prior_claim_reserve_start: open(
    "run-off",
    "Opening claim reserve",
    "The opening reserve on claims already open.",
    true,
  ),
  prior_claims_paid: open("run-off", "Claims paid", "The year's payments on those claims."),
  prior_claim_reserve_end: open("run-off", "Closing claim reserve", "The closing reserve on those claims.", true),

  expected_expenses: expenses("spending", "Expected expenses", "Expected deferrable expenses on the actual policies."),
  expenses: expenses("spending", "Actual expenses", "Deferrable expenses, paid at the start of the year."),
  expense_net_premium: expenses("deferral", "Expense net premium", "The net premium for deferrable expenses."),
  dac_start: expenses(
    "deferral",
    "Opening deferred costs",
    "Opening deferred acquisition costs. An asset is positive.",
    true,
  ),
  dac_end: expenses(
    "deferral",
    "Closing deferred costs",
    "Closing deferred acquisition costs. An asset is positive.",
    true,
  ),

  expected_lapse_write_off: expenses("lapses", "Expected lapse write-off", "The closing asset on the expected lapses."),
  lapse_write_off: expenses("lapses", "Actual lapse write-off", "The closing asset on the policies that lapsed."),
  expected_death_write_off: expenses("deaths", "Expected death write-off", "The closing asset on the expected deaths."),
  death_write_off: expenses("deaths", "Actual death write-off", "The closing asset on the lives that died."),
  lapse_expense_half_year: expenses(
    "half year",
    "Half year lost by extra lapses",
    "With mid-year premiums: the half year of expense net premium that each extra lapse forgoes, valued at the start of the year.",
  ),
  death_expense_half_year: expenses("half year", "Half year lost by extra deaths", "The same for each extra death."),
} satisfies Record<string, Movement>;

export type MovementName = keyof typeof MOVEMENTS;
export const MOVEMENT_NAMES = Object.keys(MOVEMENTS) as MovementName[];
export const ESSENTIAL = ["earned_premium", "net_premium", "reserve_start", "reserve_end"] as const;

export type Movements<Value = Column> = Partial<Record<MovementName, Value>> &
  Record<(typeof ESSENTIAL)[number], Value>;

/** Declares the movements that there are, in their panels. `declare` makes one column, or nothing. */
export function declareMovements(
  table: Years,
  declare: (name: MovementName, label: string, options: { total: "none" | "sum" }) => Column | undefined,
): Movements {
  const columns: Partial<Movements> = {};
  for (const name of MOVEMENT_NAMES) {
    const { panel, label, balance } = MOVEMENTS[name];
    table.panel(panel);
    columns[name] = declare(name, label, { total: balance ? "none" : "sum" });
  }
  return columns as Movements;
}

/** The first less the second, where there are both. */
export const excess = (first: Formula | undefined, second: Formula | undefined): Formula | undefined =>
  first && second && first.minus(second);
