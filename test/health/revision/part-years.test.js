import { expect, it } from "vitest";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";
import { months } from "./blocks.js";
import { revised, rows } from "./filings.js";

const PROJECTION = { through: 2028, persistency: "90%", trend: "10%" };
/** Through June 2026 by default, so the latest twelve months have premium of 1,200 and claims of 1,002. */
const projected = (revision = {}, more = {}) =>
  revised({ future: undefined, projection: PROJECTION, ...revision }, { past: months(30), ...more });
const supplied = (future) => revised({ future }, { past: months(30) });
const periodsOf = (results) =>
  results
    .toJSON()
    .tables["revision.years"].rows.map(({ year }) => String(year))
    .filter((key) => key.startsWith("2026"));

it("projects from the latest twelve months, from midpoint to midpoint", async () => {
  const results = await computed(projected());
  expectNear(results, "revision.years[2026-rest].earned_premium", 600 * 0.9 ** 0.75);
  expectNear(results, "revision.years[2026-rest].incurred_claims", 501 * 0.99 ** 0.75);
  expectNear(results, "revision.years[2028].incurred_claims", 1002 * 0.99 ** 2.5);
});

it("values each part at its own midpoint, at level or yearly interest", async () => {
  for (const interest of ["10%", { by_year: { 2024: "10%", 2025: "10%", 2026: "10%" } }]) {
    const results = await computed(projected({}, { interest, timing: { premiums: "start" } }));
    expectNear(
      results,
      "revision.past_premium",
      1200 * 1.1 ** 3 + 1200 * 1.1 ** 2 + 600 * 1.1 ** 0.75 + 600 * 0.9 ** 0.75 * 1.1 ** 0.25,
      1e-8,
    );
  }
});

it.each([
  ["2026-07-01", ["2026", "2026-rest"], 1],
  ["2026-11-01", ["2026", "2026-before", "2026-after"], 1 / 3],
])(
  "an effective date of %s, inside the year of the last experience, takes its share of the rest",
  async (effective, keys, share) => {
    const results = await computed(projected({ effective }));
    expect(periodsOf(results)).toEqual(keys);
    expectNear(results, `revision.years[${keys.at(-1)}].premium_after`, 600 * 0.9 ** 0.75 * share * 1.1);
  },
);

it("refuses an effective date within the months of the experience", async () => {
  expect(codes(await refusal(projected({ effective: "2026-06-30" })))).toEqual(["revision-early"]);
});

it("brings the latest twelve months to current rates by their own average level", async () => {
  const results = await computed(projected({ history: [{ date: "2026-04-01", change: "20%" }] }));
  expectNear(results, "revision.base.premium", (1200 * 1.2) / 1.05);
  expectNear(results, "revision.restated[2026].rate_level", 1.1);
});

it("moves the claim reserve over the latest twelve months, or says that it cannot", async () => {
  const paid = (reserve) =>
    months(30, (i) => ({ incurred_claims: undefined, paid_claims: 50, claim_reserve: reserve(i) }));
  expectNear(
    await computed(projected({}, { past: paid((i) => i * i) })),
    "revision.base.claims",
    600 + 29 ** 2 - 17 ** 2,
  );
  const atYearEnds = await computed(projected({}, { past: paid((i) => ({ 11: 100, 23: 140, 29: 150 })[i] ?? 0) }));
  expectNear(atYearEnds, "revision.base.claims", 310 + 640 / 2);
  expect(warnings(atYearEnds)).toContain("base-prorated");
});

it("scales less than a year of experience, and warns", async () => {
  const results = await computed(projected({}, { past: months(4) }));
  expectNear(results, "revision.base.premium", 1200);
  expectNear(results, "revision.years[2024-rest].earned_premium", 800 * 0.9 ** 0.5);
  expect(warnings(results)).toContain("base-short");
});

it("compounds a change in persistency from the middle of the latest twelve months", async () => {
  const results = await computed(projected({ increase: "0%" }));
  const weight = (years) => 1.01 ** years;
  const [premium, claims] = [
    [1200, 0.9],
    [1002, 0.99],
  ].map(([base, growth]) => [1.5, 2.5].reduce((total, years) => total + base * growth ** years * weight(years), 0));
  expectNear(results, "sensitivity.scenarios[persistency_up].future", claims / premium);
});

it("counts a state's policies at the last month", async () => {
  const results = await computed(projected({}, { past: months(30, (i) => ({ state: "OH", policies: 919 - i })) }));
  expectNear(results, "credibility.states[OH].credibility", 0.26);
});

it.each([
  [[], rows(2026, [590, 500], [1100, 1000])],
  [["future-rest-whole"], rows(2026, [1180, 1000], [1100, 1000])],
  [["future-rest-absent"], rows(2027, [1100, 1000])],
])("a supplied row for the last year stands for its rest: %j", async (expected, future) => {
  expect(warnings(await computed(supplied(future))).filter((code) => /^future-(rest|jump)/.test(code))).toEqual(
    expected,
  );
});
