/** A block of two plans in two states, whose amounts are the same every year. */
import { revised } from "./filings.js";

const CELLS = [
  ["IA", "F", 100, 100],
  ["IA", "G", 100, 80],
  ["OH", "F", 300, 220],
  ["OH", "G", 500, 340],
];

export const planRows = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) =>
    CELLS.map(([state, plan, earned_premium, incurred_claims]) => ({
      year: first + i,
      state,
      plan,
      earned_premium,
      incurred_claims,
    })),
  ).flat();

/** 20% on plan F and 5% on plan G, filed in Ohio. */
export const byPlan = (revision = {}, more = {}) =>
  revised(
    {
      by: ["plan"],
      increase: { by: "plan", values: { F: "20%", G: "5%" } },
      future: planRows(2026, 2028),
      ...revision,
    },
    { past: planRows(2024, 2025), ...more },
  );

export const IN_FORCE = [
  { state: "OH", plan: "F", policies: 30, annual_premium: 800 },
  { state: "OH", plan: "G", policies: 10, annual_premium: 200 },
  { state: "IA", plan: "F", policies: 5, annual_premium: 100 },
  { state: "IA", plan: "G", policies: 5, annual_premium: 100 },
];

export const RATES = [
  { plan: "F", age: 65, rate: "100.05" },
  { plan: "G", age: 65, rate: "100.10" },
];

/** From January 2024: premium of 100 a month, and claims of 60 that rise by 1 a month. */
export const months = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, i) => ({
    month: `${2024 + Math.floor(i / 12)}-${(i % 12) + 1}`,
    earned_premium: 100,
    incurred_claims: 60 + i,
    ...more(i),
  }));

export const HISTORIES = {
  by: "state",
  values: {
    Ohio: [
      { date: "2024-07-01", change: "20%" },
      { date: "2025-07-01", change: "10%" },
    ],
    IA: [{ date: "2025-10-01", change: "40%" }],
  },
};
