import { describe, expect, it } from "vitest";
import { codes, computed, expectNear, refusal, warnings } from "../support/filing.js";

const POLICY_YEARS = { period: "policy-year" };
const sections = (data, more = {}, held = { interest: "0%", claim_cost: 50 }) => ({
  assumptions: { held },
  experience: { assumptions: "held", period: "calendar-year", data, ...more },
});
const measured = (...args) => computed(sections(...args));
const row = (year, more) => ({ year, earned_premium: 100, incurred_claims: 50, ...more });
const reserved = (year, more) => row(year, { active_life_reserve: 5, ...more });
const cohorts = (of) => [of(1, { issue_year: 2020 }), of(2, { issue_year: 2020 }), of(1, { issue_year: 2021 })];

describe("doubtful experience", () => {
  it.each([
    [[row(2020), row(2022)], {}, "years-missing"],
    [[row(1)], {}, "experience-period"],
    [[row(2020)], { period: "policy-year" }, "experience-period"],
    [[{ year: 2020, earned_premium: 100 }], {}, "experience-column"],
    [[row(2020, { issue_year: 2021 })], {}, "experience-before-issue"],
    [[row(2020, { issue_year: 19 })], {}, "experience-issue-year"],
    [[row(2020, { claim_count: -1 })], {}, "experience-count"],
    [[row(2020)], { by: "earned_premium" }, "experience-by"],
    [[row(2020)], { by: "Year" }, "experience-by"],
    [[reserved(2020)], { opening: [{ year: 2018, active_life_reserve: 1 }] }, "opening-year"],
    [[reserved(2020)], { opening: [2019, 2020].map((year) => ({ year, active_life_reserve: 1 })) }, "opening-year"],
    [[reserved(2020, { plan: "A" })], { by: "plan", opening: [{ plan: "A" }] }, "experience-column"],
    [[row(2020)], { reserve_multiple: "90%" }, "experience-column"],
    [
      [row(2020, { plan: "A", active_life_reserve: 5 })],
      { by: "plan", opening: { active_life_reserve: 1 } },
      "opening-by-group",
    ],
    [
      [row(2020, { plan: "A", active_life_reserve: 5 })],
      { by: "plan", opening: [{ plan: "B", active_life_reserve: 1 }] },
      "opening-group",
    ],
    [Array.from({ length: 2001 }, (_, plan) => row(2020, { plan })), { by: "plan" }, "experience-groups"],
  ])("is refused: case %#", async (data, more, code) => {
    expect(codes(await refusal(sections(data, more)))).toEqual([code]);
  });

  it.each([
    [["10%"], "interest-period"],
    [{ by_year: { 2023: "4%" } }, "interest-year-missing"],
  ])("is refused with interest %j", async (interest, code) => {
    expect(codes(await refusal(sections([row(2023), row(2024)], {}, { interest })))).toEqual([code]);
  });

  it.each([
    [[row(2020, { incurred_claims: 50_000 })], {}, ["loss-ratio-units"]],
    [[row(2020, { earned_premium: 100_000 })], {}, ["loss-ratio-units"]],
    [[row(2020), row(2021, { earned_premium: 1 })], {}, []],
    [[{ year: 2020, earned_premium: 100, paid_claims: 50 }], {}, ["experience-cash-only"]],
    [[row(2020)], { opening: { claim_reserve: 5 } }, ["opening-unused"]],
    [[row(2020, { expected_claims: "55%" })], {}, ["loss-ratio-units"]],
    [[{ year: 2020, earned_premium: 100, paid_claims: 50, claim_reserve: -9 }], {}, ["balance-negative"]],
    [[reserved(2020, { active_life_reserve: -9 })], {}, []],
    [[reserved(5)], POLICY_YEARS, ["opening-absent"]],
    [[reserved(5)], { ...POLICY_YEARS, opening: { active_life_reserve: 0 } }, []],
    [[reserved(1)], { ...POLICY_YEARS, opening: [{ year: 0, active_life_reserve: 0 }] }, []],
    [[reserved(2020, { issue_year: 2015 })], {}, ["opening-absent"]],
    [[reserved(2020, { issue_year: 2020 })], {}, []],
    [
      ["A", "B"].map((plan) => reserved(2020, { plan })),
      { by: "plan", opening: [{ plan: "A", active_life_reserve: 1 }] },
      ["opening-group-absent"],
    ],
    [[reserved(2020, { issue_year: 2020 }), reserved(2021, { issue_year: 2021 })], {}, ["balance-vanishes"]],
    [cohorts(reserved), POLICY_YEARS, ["experience-cohorts"]],
    [cohorts(row), POLICY_YEARS, []],
    [[row(2020)], { accruals: "interest-adjusted" }, ["accruals-absent"]],
    [[row(2020, { state: "Iwoa" })], { by: "state" }, ["experience-state"]],
    [
      [row(2020, { plan: "A", active_life_reserve: 5 }), row(2021, { plan: "B", active_life_reserve: 5 })],
      { by: "plan" },
      ["balance-vanishes"],
    ],
  ])("warns where it should: case %#", async (data, more, expected) => {
    expect(warnings(await measured(data, more))).toEqual(expected);
  });
});

it.each([2019, 2020])("opening rows may be dated %i", async (year) => {
  const results = await measured([reserved(2020, { plan: "A" })], {
    by: "plan",
    opening: [{ year, plan: "A", active_life_reserve: 2 }],
  });
  expectNear(results, "experience.by.plan[A].adjusted_loss_ratio", 0.53);
});

it.each([
  [[row(1), row(2), row(3)], POLICY_YEARS, {}, ["experience-unpriced"]],
  [[row(2020, { issue_year: 2018 })], {}, {}, ["experience-unpriced"]],
  [[row(2020, { issue_year: 2019 })], {}, {}, []],
  [[row(2020, { issue_year: 2019 })], {}, { premium_years: 1 }, ["experience-unpriced"]],
  [[row(2020, { issue_year: 2018, expected_claims: 40 })], {}, {}, []],
  [cohorts(row), POLICY_YEARS, {}, ["experience-cohorts"]],
])("experience that two years of pricing cannot follow warns: case %#", async (data, more, cell, expected) => {
  const cells = [{ issue_age: 40, to_age: 42, policies: 1, premium: 100, ...cell }];
  const results = await computed({ ...sections(data, more), pricing: { assumptions: "held", cells } });
  expect(warnings(results)).toEqual(expected);
});
