/** A small form with classes, a rider and every kind of expense, and the same form for the reference model. */
import { added, inYear, valuesOf } from "./reference-model.js";

const COSTS = { M: (age) => 2 + (age - 40) * 0.5, F: (age) => 3 + (age - 40) * 0.25 };
const AGES = Array.from({ length: 12 }, (_, i) => 40 + i);

export const FILES = {
  "costs.csv": `sex,age,rate\n${["M", "F"].flatMap((sex) => AGES.map((age) => `${sex},${age},${COSTS[sex](age)}\n`)).join("")}`,
  "lapses.csv": "issue_age,duration,rate\n18-44,1,0.3\n18-44,2,0.1\n45+,1,0.2\n45+,2,0.05\n",
};

export const SET = {
  interest: "5%",
  lapse: { file: "lapses.csv" },
  mortality: { by: "sex", values: { M: 0.02, F: 0.01 } },
  claim_cost: { by: "benefit", values: { base: { file: "costs.csv", scale: "110%" }, rider: 9 } },
  selection: ["80%", "100%"],
  expenses: { commission: ["40%", "8%"], premium_tax: "2%", of_premium: "3%", per_policy: [15, 4] },
};

const cell = (benefit, sex, issue_age, policies, units) => ({ benefit, sex, issue_age, to_age: 52, policies, units });
export const CELLS = [
  cell("base", "M", 40, 100, 10),
  cell("base", "F", 40, 300, 20),
  { ...cell("base", "M", 46, 200, 15), premium_years: 4 },
  cell("base", "F", 46, 50, 10),
  cell("rider", "M", 40, 60, 1),
  cell("rider", "F", 46, 30, 2),
];

export const block = (pricing = {}, set = {}, more = {}) => ({
  assumptions: { priced: { ...SET, ...set } },
  pricing: { assumptions: "priced", cells: CELLS, by: ["benefit", "sex"], riders: ["rider"], ...pricing },
  ...more,
});

/** `rate` gives a cell's rate per unit in a policy year. */
export function reference(rate, { cells = CELLS, fee = 0, claimTrend = 0, ...changes } = {}) {
  const each = cells.map((one) => {
    const { benefit, sex, issue_age: age, to_age, policies, units, premium_years: payFor } = one;
    const base = benefit === "base";
    const cost = (year) => (base ? 1.1 * COSTS[sex](age + year - 1) : 9);
    return valuesOf(
      { policies, years: to_age - age, payFor },
      {
        interest: 0.05,
        lapse: (year) => inYear(age < 45 ? [0.3, 0.1] : [0.2, 0.05], year),
        death: () => (sex === "M" ? 0.02 : 0.01),
        claim: (year) => units * cost(year) * inYear([0.8, 1], year) * (1 + claimTrend) ** (year - 1),
        premium: (year) => units * rate(one, year) + (base ? fee : 0),
        perPolicy: (year) => (base ? inYear([15, 4], year) : 0),
        share: (year) => inYear([0.45, 0.13], year),
        ...changes,
      },
    );
  });
  return added(each);
}
