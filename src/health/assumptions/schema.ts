/** Named sets of assumptions, as a filing writes them. */
import { byClass } from "../../actuarial/classes.js";
import { timing } from "../../actuarial/timing-input.js";
import { parseInteger, parseYear } from "../../data/values/number.js";
import {
  type Config,
  decimal,
  either,
  filePath,
  integer,
  interestRate,
  keyedBy,
  keyword,
  list,
  mapping,
  named,
  type RateBounds,
  rate,
  tableOptions,
  text,
} from "../../filing/index.js";

const scale = decimal("Multiplies every rate, such as 80%.", { min: 0 }).optional();

/** The four ways to give a rate. `bounds` hold for numbers typed in the filing; a table's are checked once scaled. */
function schedule(description: string, bounds: RateBounds) {
  const typed = (what: string) => rate(what, bounds);
  const unscaled = (what: string) => decimal(what, { min: 0 });
  return either(
    description,
    typed("The same in every year."),
    list("By policy year. The last value continues.", typed("One year's value.")),
    mapping("By attained age.", {
      by_age: keyedBy("A value for each attained age.", unscaled("One age's value."), parseInteger),
      scale,
    }),
    mapping("From a CSV, xlsx or XTbML file.", {
      file: filePath("The file, relative to the YAML file that names it."),
      table: integer("Which XTbML sub-table, counting from 1.", { min: 1 }).optional(),
      scale,
      override: keyedBy(
        "Corrections to the table, before its scale: by age, by policy year, or as issue age/policy year. The exhibits disclose them.",
        unscaled("The value to use."),
      ).optional(),
      ...tableOptions,
    }),
  );
}

export type RatesConfig = Config<ReturnType<typeof schedule>>;

/** A rate in any of those ways, for all of the business or by class. */
export function rates(description: string, bounds: RateBounds) {
  return byClass<RatesConfig>(description, schedule(description, bounds)).optional();
}

export const AMOUNT = { min: 0, slipFrom: Number.POSITIVE_INFINITY };
const EXPENSE = { what: "An expense rate", min: 0, slipFrom: 3 };
const TREND = { what: "A trend", above: -1 };
const probability = (what: string) => ({ what, min: 0, max: 1, slipFrom: 1.000001 });

const assumptionSet = mapping("One set of assumptions.", {
  extends: either(
    "Another set, whose keys this one takes unless it gives its own.",
    text("The name of a set in this file."),
    mapping("A set in another file.", {
      file: filePath("A YAML file of assumption sets."),
      set: text("The name of the set."),
    }),
  ).optional(),
  source: text("Where the assumptions come from, for the exhibit.").optional(),
  interest: either(
    "The annual effective interest rate.",
    interestRate("The same in every year."),
    list("By policy year. The last value continues.", interestRate("One year's rate.")),
    mapping("For calendar-year experience.", {
      by_year: keyedBy("A rate for each calendar year.", interestRate("One year's rate."), parseYear),
    }),
  ).optional(),
  timing,
  decrements: keyword("Independent (the default): the effective lapse rate is w(1 − q). Additive: it is w.", [
    "independent",
    "additive",
  ]).optional(),
  lapse: rates("Annual lapse rates. None by default.", probability("A lapse rate")),
  mortality: rates("Annual mortality rates. None by default.", probability("A mortality rate")),
  claim_cost: rates("The claim cost for a year, per unit.", AMOUNT),
  selection: rates("Multiplies the claim cost. 100% by default.", { what: "A selection factor", min: 0, slipFrom: 10 }),
  claim_factor: rates("Multiplies the claim cost too, as for a tier, an area or a margin. 100% by default.", {
    what: "A claim factor",
    min: 0,
    slipFrom: 10,
  }),
  death_benefit: rates("The amount paid on a death, per unit. It is timed like claims.", AMOUNT),
  cash_value: rates("The amount paid on a lapse, per unit. It is timed like claims.", AMOUNT),
  expenses: mapping("Deferrable expenses, paid at the start of the year.", {
    per_policy: rates("An amount per policy in force.", AMOUNT),
    commission: rates("Commissions, as a share of the premium.", EXPENSE),
    premium_tax: rates("Premium tax, as a share of the premium.", { ...EXPENSE, slipFrom: 1 }),
    of_premium: rates("Any other share of the premium.", EXPENSE),
  }).optional(),
  trend: mapping("Yearly growth after the first policy year. A year's rate is the rise into the next year.", {
    claims: rates("In the claim cost. None by default.", TREND),
    premiums: rates("In the premium rates, apart from any policy fee. None by default.", TREND),
  }).optional(),
});

export type SetConfig = Config<typeof assumptionSet>;

export const schema = named(
  'Named sets of assumptions. "file: path" brings in the sets of a shared file.',
  assumptionSet,
).meta({
  description: 'Named sets of assumptions. "file: path" brings in the sets of a shared file.',
  properties: { file: { description: "A YAML file of assumption sets.", type: "string" } },
});
