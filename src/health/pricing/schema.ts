/** `pricing`, as a filing writes it. */
import { byClass, classList } from "../../actuarial/classes.js";
import {
  type Columns,
  type Config,
  decimal,
  flag,
  integer,
  keyword,
  list,
  mapping,
  named,
  rate,
  rows,
  text,
} from "../../filing/index.js";
import { AMOUNT, rates } from "../assumptions/schema.js";
import { RATE_COLUMNS } from "../rate-pages/rate-file.js";
import { annualRatePagesSchema } from "../rate-pages/schema.js";

export const CELL_COLUMNS = {
  name: { kind: "text", optional: true, blank: true, description: "A caption for the cell." },
  issue_age: { kind: "integer", description: "The age at issue." },
  to_age: { kind: "integer", description: "The age at which cover ends." },
  policies: { kind: "number", description: "The number of policies issued." },
  premium: {
    kind: "amount",
    description: "The annual premium per policy, whatever its units. Not needed where rates are given or solved.",
  },
  units: { kind: "number", optional: true, description: "Units of benefit per policy. 1 by default." },
  premium_years: {
    kind: "integer",
    optional: true,
    blank: true,
    description: "The years that premiums are paid, if fewer than the years of cover.",
  },
} as const satisfies Columns;

export const PROJECTION_COLUMNS = {
  year: {
    kind: "year",
    headings: ["policy year", "duration"],
    description: "The policy year, from 1. Rows of one year add up.",
  },
  earned_premium: { kind: "amount", description: "The year's earned premium." },
  incurred_claims: { kind: "amount", description: "The year's incurred claims, without active life reserves." },
  commissions: { kind: "amount", optional: true, description: "Commissions, paid at the start of the year." },
  other_expenses: { kind: "amount", optional: true, description: "Other expenses, paid at the start of the year." },
  premium_tax: { kind: "amount", optional: true, description: "Premium tax, paid at the start of the year." },
} as const satisfies Columns;

const reserve = mapping("An active life reserve.", {
  assumptions: text("The name of the assumption set that the reserve is valued on."),
  method: keyword("The reserve method.", {
    choices: ["net-level", "preliminary-term"],
    aliases: { NLP: "net-level", FPT: "preliminary-term" },
  }),
  years: integer("The years of preliminary term.", { min: 1 }).optional(),
  floor: flag("Holds zero where the reserve would be negative.").optional(),
});

const solve = mapping("Level rates per unit, solved for a target.", {
  loss_ratio: rate("The anticipated loss ratio to meet.", { what: "A loss ratio", above: 0 }).optional(),
  profit_margin: rate("The present value of profit over that of premium.", {
    what: "A profit margin",
    above: -1,
    below: 1,
  }).optional(),
  state_minimum: flag("Lowers a state's rates to meet its minimum loss ratio, where they would not.").optional(),
  rate_by: byClass(
    "The columns whose cells share one rate. By default issue_age and every class.",
    list("The columns.", text("A class, or issue_age, to_age, premium_years or name.")),
  ).optional(),
  age_bands: list("Issue ages that share one rate.", text("A band, such as 18-29 or 60+.")).optional(),
});

export const schema = mapping("The projection of a closed block and its anticipated loss ratio.", {
  assumptions: text("The name of the assumption set."),
  cells: rows("Groups of policies issued at one age, for one term and premium.", CELL_COLUMNS).optional(),
  projection: rows("A projection from your own model, in place of cells.", PROJECTION_COLUMNS).optional(),
  by: classList("The classes among the columns of the cells or of the projection."),
  riders: list("The values of the class benefit that are riders.", text("A benefit.")).optional(),
  premium: rates("The annual premium rate per unit. It replaces the cells' premium.", AMOUNT),
  rates: rows("The rates to file with a projection from your own model.", RATE_COLUMNS).optional(),
  solve: solve.optional(),
  policy_fee: decimal("An annual amount added to the premium of each policy, but not of riders.", {
    min: 0,
  }).optional(),
  rate_pages: annualRatePagesSchema,
  reserves: named("Reserves to hold on the block, each under a name of your own.", reserve).optional(),
});

export type PricingConfig = Config<typeof schema>;
export type ReserveConfig = Config<typeof reserve>;
export type SolveConfig = Config<typeof solve>;
