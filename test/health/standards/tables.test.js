/** Every built-in ratio and band edge, typed from the cited rules and not from the product's data. */
import { describe, expect, it } from "vitest";
import { codes, computed, numberAt, refusal, warnings } from "../../support/filing.js";
import { newForm, revised } from "../revision/filings.js";

const filing = (state, form, standards) =>
  newForm({
    states: [state],
    form: { renewability: "GR", average_annual_premium: 800, issue_ages: { from: 18, to: 64 }, ...form },
    ...(standards && { standards }),
    sensitivity: false,
    memorandum: false,
  });
const points = (results, state) => Math.round(numberAt(results, `standards.${state}.minimum_loss_ratio`) * 1e4) / 100;

/** The minimum in points, or the code of the refusal. */
const minimum = (state, form, standards) =>
  computed(filing(state, form, standards)).then(
    (results) => points(results, state),
    (error) => codes(error.diagnostics).join(),
  );

const NONE = "standard-absent";
const [MEDICAL, INDEMNITY, INCOME] = ["medical-expense", "hospital-indemnity", "disability-income"];
const OTHER = ["accident", "specified-disease", "critical-illness", "cancer", "other"];

describe("by renewal clause: OR, CR, GR, NC, NR", () => {
  const model = ["IA", "TN", "AZ"].flatMap((state) => [
    [state, [MEDICAL], [60, 55, 55, 50, NONE]],
    [state, [INDEMNITY, INCOME, ...OTHER], [60, 55, 50, 45, NONE]],
  ]);
  const all = (value) => Array(5).fill(value);
  it.each([
    ...model,
    ["UT", [MEDICAL, INDEMNITY, ...OTHER], [60, 55, 55, 50, 65]],
    ["UT", [INCOME], [60, 55, 50, 45, 65]],
    ["NY", [MEDICAL, INDEMNITY], [60, 55, 55, 50, 50]],
    ["NY", [INCOME, ...OTHER], [60, 55, 50, 50, 50]],
    ["NY", ["long-term-care"], [NONE, NONE, 60, NONE, NONE]],
    ["VA", [INDEMNITY], [NONE, NONE, 55, 50, NONE]],
    ["VA", [INCOME, ...OTHER], [60, 55, 50, 45, 60]],
    ["VA", [MEDICAL], all(NONE)],
    ["SD", [MEDICAL], [70, 65, 65, 60, NONE]],
    ["SD", [INDEMNITY, ...OTHER], [70, 65, 60, 55, NONE]],
    ["SD", [INCOME], [60, 55, 50, 45, NONE]],
    ["MA", [MEDICAL, INDEMNITY], [60, 55, 55, 50, NONE]],
    ["MA", [INCOME, "accident"], all(NONE)],
    ["NJ", [MEDICAL, INDEMNITY, INCOME, "other"], [55, 55, 55, 50, 55]],
    ["NJ", ["accident"], all(50)],
    ["NJ", ["specified-disease", "critical-illness", "cancer"], all(60)],
    ["DE", [MEDICAL], [65, 60, 60, 50, NONE]],
    ["DE", [INCOME], [60, 60, 55, 45, NONE]],
    ["NC", [MEDICAL], [NONE, 55, 55, 50, NONE]],
    ["NC", [INCOME], [NONE, 55, 50, 45, NONE]],
    ["PA", [MEDICAL, INCOME], all(50)],
    ["WA", [MEDICAL, INCOME, "long-term-care"], all(60)],
    ["CA", [MEDICAL], all(70)],
    ["CA", [INCOME], all(NONE)],
    ["FL", [MEDICAL], all(NONE)],
    ["OH", [MEDICAL], all(NONE)],
    ["OH", ["long-term-care"], all(60)],
    ["IA", ["medicare-supplement"], all(65)],
  ])("%s, %j", async (state, coverages, expected) => {
    for (const coverage of coverages) {
      const found = await Promise.all(
        ["OR", "CR", "GR", "NC", "NR"].map((renewability) => minimum(state, { coverage, renewability })),
      );
      expect(found, coverage).toEqual(expected);
    }
  });
});

describe("at the edges of the premium bands", () => {
  const IOWA = { 99.99: -10, 100: -5, 199.99: -5, 200: 0, 5000: 0 };
  const NO_BANDS = { 50: 0, 150: 0, 5000: 0 };
  it.each(
    [
      ["IA", INCOME, 50, IOWA],
      ["IA", MEDICAL, 55, IOWA],
      ["UT", INCOME, 50, IOWA],
      ["UT", MEDICAL, 55, IOWA],
      ["TN", MEDICAL, 55, NO_BANDS],
      ["TN", MEDICAL, 55, IOWA, true],
      ["IA", MEDICAL, 55, NO_BANDS, false],
      ["AZ", MEDICAL, 55, { 199.99: -10, 200: -5, 699.99: -5, 700: 0 }],
      ["NY", MEDICAL, 55, { 50: -5, 179.99: -5, 180: 0 }],
      ["NY", INCOME, 50, { 179.99: -5, 180: 0 }],
      ["NY", "long-term-care", 60, NO_BANDS],
      ["VA", INDEMNITY, 55, { ...IOWA, 999.99: 0, 1000: 5, 5000: 5 }],
      ["VA", INCOME, 50, { 99.99: 0, 999.99: 0, 1000: 5 }, false],
      ...[
        [MEDICAL, 65],
        [INCOME, 50],
        ["other", 60],
      ].map((row) => ["SD", ...row, { 149.99: -10, 150: -5, 249.99: -5, 250: 0 }]),
      ["MA", MEDICAL, 55, NO_BANDS],
      ["NJ", MEDICAL, 55, NO_BANDS],
      ["PA", MEDICAL, 50, NO_BANDS],
      ["WA", MEDICAL, 60, NO_BANDS],
      ["IA", "medicare-supplement", 65, NO_BANDS],
    ].map(([state, coverage, base, edges, asked]) => ({ state, coverage, base, edges, asked })),
  )("$state, $coverage, premium_adjustment $asked", async ({ state, coverage, base, edges, asked }) => {
    const standards = asked === undefined ? undefined : { [state]: { premium_adjustment: asked } };
    for (const [premium, adjustment] of Object.entries(edges)) {
      expect(await minimum(state, { coverage, average_annual_premium: premium }, standards), premium).toBe(
        base + adjustment,
      );
    }
  });
});

const PLAN = { excepted_benefits: false };
const CLAUSES = ["OR", "CR", "GR", "NC"];
const group = (group_size) => ({ market: "group", group_size });
const ages = (from, to) => ({ issue_ages: { from, to } });

it.each([
  ...Object.entries({ 9: 60, 10: 65, 24: 65, 25: 70, 49: 70, 50: 75, 99: 75, 100: 80 }).map(([size, ratio]) => [
    "WA",
    group(size),
    ratio,
  ]),
  ["WA", group(undefined), "standard-needs"],
  ["WA", { ...group(5), coverage: "specified-disease" }, 75],
  ["WA", { market: "group", coverage: "long-term-care" }, 70],
  ["NY", group(49), 60],
  ["NY", group(50), 65],
  ["NY", { type: "franchise" }, 60],
  ["NY", ages(65, 80), NONE],
  ["NY", ages(64, 80), 55],
  ["NJ", ages(65, 80), 65],
  ["NJ", ages(64, 80), 55],
  ["NJ", { coverage: "accident", type: "trip", renewability: "NR" }, 40],
  ["NJ", { renewability: "collectively-renewable" }, 60],
  ["NJ", { renewability: "other-accident-only" }, 50],
  ["NJ", { coverage: "specified-disease", market: "group", type: "association" }, 65],
  ["NJ", { coverage: "specified-disease", market: "group" }, 75],
  ["PA", { type: "industrial" }, 45],
  ["UT", { type: "short-term", renewability: "NR" }, 70],
  ["VA", { type: "short-term", renewability: "NR" }, 60],
  ["TX", { coverage: "medicare-supplement", market: "group" }, 75],
  ["IA", { renewability: "stated-reasons", coverage: INCOME }, 55],
  ["IA", { renewability: "collectively-renewable" }, NONE],
  ["IA", group(20), NONE],
  ["IA", { market: "credit" }, NONE],
  ["IA", { renewability: undefined }, "standard-needs"],
  ["IA", { coverage: undefined }, "standard-needs"],
  ["SD", { excepted_benefits: true }, 65],
  ["SD", PLAN, 80],
  ["SD", { ...PLAN, market: "group", large_group: false }, 80],
  ["SD", { ...PLAN, market: "group", large_group: true }, 85],
  ["SD", { ...PLAN, market: "group" }, "standard-needs"],
  ["WA", { excepted_benefits: true }, 60],
  ["WA", PLAN, 74],
  ["WA", { ...PLAN, ...group(9), grandfathered: true }, 60],
  ["WA", { ...group(5), coverage: "cancer", mass_marketed: true }, 60],
  ["WA", { coverage: INCOME, approved: "1983-09-01" }, 60],
  ["CA", { type: "short-term", term_months: 7 }, 70],
  ["CA", { coverage: INCOME, ...ages(65, 80) }, 60],
  ["CA", { coverage: INCOME, market: "group", ...ages(65, 80) }, 75],
  ["CA", { coverage: INCOME, ...ages(64, 80) }, NONE],
  ["NJ", { type: "trip", renewability: "NR", covers_sickness: false }, 40],
  ["NJ", { type: "trip", renewability: "NR", covers_sickness: true }, 55],
  ["NJ", { type: "trip", coverage: "accident" }, 50],
  ["MD", { coverage: "cancer" }, 60],
  ["MD", { coverage: "critical-illness", market: "group" }, 75],
  ["MD", { coverage: "specified-disease", market: "group", mass_marketed: true }, 60],
  ["MD", { coverage: "specified-disease", market: "group", mass_marketed: false }, 75],
  ["DE", group(24), 60],
  ["DE", group(25), NONE],
  ["ND", {}, 55],
  ["ND", { market: "group" }, 70],
  ["ND", { coverage: "dental" }, 75],
  ...[65, 60, 60, 55].map((ratio, i) => [
    "NM",
    { market: "group", excepted_benefits: true, renewability: CLAUSES[i] },
    ratio,
  ]),
  ...[65, 60, 55, 50].map((ratio, i) => ["NM", { market: "group", coverage: INCOME, renewability: CLAUSES[i] }, ratio]),
  ["NM", { coverage: INCOME }, NONE],
  ...[60, 55, 55, 50].map((ratio, i) => ["SC", { ...PLAN, renewability: CLAUSES[i] }, ratio]),
  ["WV", PLAN, 65],
  ["CT", { coverage: "short-term-care" }, 55],
  ["CT", { coverage: "short-term-care", market: "group" }, 60],
  ["IA", { coverage: "short-term-care" }, NONE],
  ["MN", PLAN, 65],
  ["MN", { ...PLAN, market: "group", large_group: false }, 82],
  ["NH", PLAN, 70],
  ["ME", PLAN, 65],
  ["AR", { type: "basic-benefit" }, 65],
  ["DC", PLAN, 80],
  ["DC", { ...PLAN, market: "group", large_group: false }, 80],
  ["DC", { ...PLAN, market: "group", large_group: true }, 85],
  ["DC", { excepted_benefits: true }, NONE],
  ["TX", { coverage: "medicare-supplement", market: "group", mass_marketed: true }, 65],
  ...["AZ", "IA", "NY", "SD", "TN", "VA", "DE", "NC", "MA", "NV", "NM"].map((state) => [
    state,
    { coverage: "dental" },
    NONE,
  ]),
  ["IA", { coverage: "vision" }, NONE],
  ["UT", { coverage: "dental" }, 55],
  ["PA", { coverage: "vision" }, 50],
  ["NJ", { coverage: "dental" }, 55],
])("%s with %j gives %s", async (state, form, expected) => {
  expect(await minimum(state, { coverage: MEDICAL, ...form })).toBe(expected);
});

it.each([
  [undefined, 60],
  ["industrial", 50],
])("Pennsylvania holds a revision of type %s to %i, and warns of what is not built in", async (type, expected) => {
  const results = await computed(
    revised({}, { states: ["PA"], standards: undefined, form: { coverage: MEDICAL, type } }),
  );
  expect([points(results, "PA"), warnings(results)]).toEqual([expected, expect.arrayContaining(["standard-caution"])]);
});

it.each([
  ["MA", {}, /adjustment .* is not built in/],
  ["NJ", { coverage: "specified-disease" }, /paid benefits/],
  ["NJ", ages(18, 65), /65 and over/],
  ["NY", group(80), /published summary/],
  ["OH", { coverage: "long-term-care" }, /enactment .* not built in/],
  ["UT", { coverage: "long-term-care", market: "group" }, /enactment .* not built in/],
  ["SD", {}, /Give form.excepted_benefits/],
  ["WA", {}, /Give form.excepted_benefits/],
  ["WA", PLAN, /standards.WA.premium_tax/],
  ["NJ", { type: "trip", renewability: "NR" }, /Give form.covers_sickness/],
  ["NJ", { issue_ages: undefined }, /Give form.issue_ages/],
  ["CA", {}, /second criterion/],
  ["NY", { coverage: "critical-illness" }, /own standard for specified disease/],
  ["NY", { coverage: "long-term-care", ...ages(40, 65) }, /52.45\(c\)/],
  ["NY", { renewability: "all-other" }, /at most a year/],
  ["NY", { renewability: "NR", term_months: 13 }, /at most a year/],
  ["NY", { renewability: "NR" }, /Give form.term_months/],
  ["MD", { coverage: "long-term-care" }, /asks? of a new form/],
])("%s with %j warns of what is not applied", async (state, form, words) => {
  const { diagnostics } = (await computed(filing(state, { coverage: MEDICAL, ...form }))).toJSON();
  expect(diagnostics.filter(({ code }) => code === "standard-caution")).toMatchObject([
    { message: expect.stringMatching(words) },
  ]);
});

it("a state that is not built in is shown how to supply its standard", async () => {
  const [{ message, place }] = await refusal(filing("OH", { coverage: MEDICAL }));
  expect([message, place.line]).toEqual([expect.stringContaining("standards: { OH: { minimum_loss_ratio:"), 6]);
});

it.each([
  ["SD", { excepted_benefits: true }],
  ["SD", PLAN],
  ["WA", { excepted_benefits: true }],
  ["NJ", { type: "trip", renewability: "NR", covers_sickness: false }],
  ["NY", { renewability: "NR", term_months: 12 }],
  ["NY", { coverage: "long-term-care", ...ages(40, 64) }],
  ["MD", { coverage: "cancer" }],
])("%s with %j has nothing to warn of", async (state, form) => {
  expect(warnings(await computed(filing(state, { coverage: MEDICAL, ...form })))).not.toContain("standard-caution");
});
