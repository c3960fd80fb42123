import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codes, computed, expectNear, refusal, warnings } from "../support/filing.js";

const history = (changes) => Object.entries(changes).map(([effective, change]) => ({ effective, change }));

describe("Werner and Modlin, Basic Ratemaking, chapter 5", () => {
  const changes = history({ "2011-01-01": "10%", "2010-07-01": "5%", "2012-04-01": "-1%" });

  it.each([
    [{ policy_term_months: 12 }, 2011, [0.125, 0.375, 0.5, 0], 1.0963, 1.0431],
    [{ policy_term_months: 6 }, 2011, [0, 0.25, 0.75, 0], 1.1288, 1.013],
    [{ period: "policy-year" }, 2012, [0, 0, 0.25, 0.75], 1.1464, 0.9975],
  ])("%j", async (config, year, shares, average, factor) => {
    const results = await computed({ on_level: { ...config, years: [year], changes } });
    for (const [level, share] of shares.entries()) expectNear(results, `on_level.shares[${level}].${year}`, share);
    // The book rounds each index to four places before it averages them, which is worth a unit in the last.
    expectNear(results, `on_level.years[${year}].average_rate_level`, average, 0.0001);
    expectNear(results, `on_level.years[${year}].factor`, factor, 0.00005);
  });
});

it("agrees with policies written one by one, for any term, date and year end", async () => {
  const between = (min, max) => fc.integer({ min, max });
  const property = fc.asyncProperty(
    between(1, 36),
    between(0, 47),
    between(1, 30),
    between(1, 12),
    async (term, month, day, yearEnd) => {
      const date = new Date(Date.UTC(2019, month, Math.min(day, 28)));
      const days = new Date(Date.UTC(2019, month + 1, 0)).getUTCDate();
      const changedAt = 2019 * 12 + month + (date.getUTCDate() - 1) / days;
      const start = 2020 * 12 + yearEnd;
      const step = 0.002;
      let earned = 0;
      for (let written = changedAt + step / 2; written < start + 12; written += step) {
        earned += (step * Math.max(0, Math.min(written + term, start + 12) - Math.max(written, start))) / term / 12;
      }
      const changes = history({ [date.toISOString().slice(0, 10)]: "50%" });
      const results = await computed({
        on_level: { policy_term_months: term, fiscal_year_end: yearEnd, years: [2021], changes },
      });
      expectNear(results, "on_level.years[2021].average_rate_level", 1 + earned / 2, 1e-6);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 40 });
});

it("warns of a change that seems to lack its percent sign", async () => {
  const results = await computed({ on_level: { years: [2021], changes: history({ "2021-01-01": 5 }) } });
  expect(warnings(results)).toEqual(["rate-change-large"]);
});

it("refuses a repeated year or date, and a change of -100% or less", async () => {
  const changes = [...history({ "2021-01-01": -5 }), ...history({ "1/1/2021": "2%" })];
  const found = await refusal({ on_level: { years: [2021, 2021], changes } });
  expect(codes(found)).toEqual(["period-repeated", "rate-change-impossible", "period-repeated"]);
});

it.each([
  ["calendar-year", 12],
  ["calendar-year", 6],
  ["policy-year", 12],
  ["policy-year", 18],
])(
  "with changes that reach policies in force, agrees with a count of %s policies of %i months",
  async (period, months) => {
    const changes = { "2023-10-01": 0.05, "2024-07-01": 0.1 };
    const inForce = { "2024-04-01": -0.08, "2025-01-01": 0.2 };
    const on_level = {
      period,
      policy_term_months: months,
      years: [2024],
      changes: history(changes),
      in_force_changes: history(inForce),
    };
    const levelAt = (dated, time) =>
      Object.entries(dated).reduce(
        (level, [date, change]) =>
          time >= +date.slice(0, 4) + (date.slice(5, 7) - 1) / 12 ? level * (1 + change) : level,
        1,
      );
    const steps = Array.from({ length: 240 }, (_, i) => (i + 0.5) / 240);
    let total = 0;
    for (const x of steps) {
      for (const y of steps) {
        const run = (y * months) / 12;
        const written = period === "policy-year" ? 2024 + x : 2024 + x - run;
        total += levelAt(changes, written) * levelAt(inForce, written + run);
      }
    }
    const results = await computed({ on_level });
    expectNear(results, "on_level.years[2024].average_rate_level", total / steps.length ** 2, 5e-4);
    expectNear(results, "on_level.current_rate_level", 1.05 * 1.1 * 0.92 * 1.2);
  },
);

it("keeps the states of a file apart when asked, and otherwise warns", async () => {
  const files = { "r.csv": "state,effective,change\nIA,2026-01-01,10%\nNE,2026-02-01,20%\n" };
  const on_level = { years: [2025], changes: { file: "r.csv" } };
  expectNear(
    await computed({ on_level: { ...on_level, by: ["state"] } }, files),
    "on_level.class.NE.years[2025].factor",
    1.2,
  );
  expect(codes((await computed({ on_level }, files)).toJSON().diagnostics)).toEqual(["rate-history-states"]);
});
