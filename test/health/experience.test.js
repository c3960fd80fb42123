import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { documentText } from "../render/document-text.js";
import { computed, expectNear, numberAt, warnings } from "../support/filing.js";

const held = { interest: "10%", timing: { premiums: "start", claims: "end" } };
const sections = (data, more = {}, set = held) => ({
  assumptions: { held: set },
  experience: { assumptions: "held", period: "calendar-year", data, ...more },
});
const measured = (...args) => computed(sections(...args));
const TWO_YEARS = [
  { year: 2023, earned_premium: 1000, incurred_claims: 330, active_life_reserve: 220 },
  { year: 2024, earned_premium: 880, incurred_claims: 484, active_life_reserve: 363 },
];

describe("each definition of the loss ratio", () => {
  it.each([
    ["years[2024].loss_ratio", 484 / 880],
    ["years[2024].loss_ratio_with_reserves", (484 + 143) / 880],
    ["years[2024].loss_ratio_reserves_in_premium", 484 / (880 - 143)],
    ["years[2024].adjusted_loss_ratio", (440 + 330 - 220) / 880],
    ["years[2023].cumulative_loss_ratio", 0.3],
    ["years[total].loss_ratio", 814 / 1880],
    ["actual_loss_ratio", 700 / 1800],
    ["adjusted_loss_ratio", 1000 / 1800],
  ])("%s", async (name, expected) => {
    expectNear(await measured(TWO_YEARS), `experience.${name}`, expected);
  });

  it("has the ratios with reserves when there are none, and does not print them", async () => {
    const results = await measured(TWO_YEARS.map(({ active_life_reserve: _, ...row }) => row));
    expectNear(results, "experience.adjusted_loss_ratio", 700 / 1800);
    expectNear(results, "experience.years[2024].loss_ratio_with_reserves", 0.55);
    expectNear(results, "experience.years[2024].loss_ratio_reserves_in_premium", 0.55);
    const text = documentText(results, "exhibits");
    expect(text).toContain("55.0%");
    expect(text).not.toMatch(/reserve/i);
  }, 60_000);

  it("takes interest by calendar year", async () => {
    const set = { ...held, interest: { by_year: { 2023: "10%", 2024: "21%" } } };
    expectNear(await measured(TWO_YEARS, {}, set), "experience.actual_loss_ratio", (300 + 400 / 1.1) / 1800);
  });

  it("takes the margin out of opening and closing reserves", async () => {
    const results = await measured(TWO_YEARS, { reserve_multiple: "50%", opening: { active_life_reserve: 100 } });
    expectNear(results, "experience.adjusted_loss_ratio", (700 + 150 - 50) / 1800);
  });

  it("interpolates a mid-terminal reserve (Margus, equation 7)", async () => {
    const data = [
      {
        year: 2023,
        earned_premium: 1000,
        incurred_claims: 330,
        prior_terminal_reserve: 100,
        next_terminal_reserve: 300,
      },
    ];
    expectNear(await measured(data), "experience.years[2023].active_life_reserve", 200);
    expectNear(await measured(data, { mid_terminal: "25%" }), "experience.years[2023].active_life_reserve", 150);
  });
});

describe("cash and balances (Margus, equations 3, 5 and 6)", () => {
  const cash = [
    {
      year: 2023,
      collected_premium: 1000,
      due_premium: 55,
      advance_premium: 22,
      unearned_premium: 110,
      paid_claims: 220,
      claim_reserve: 330,
    },
  ];
  const opening = { due_premium: 40, unearned_premium: 90, claim_reserve: 200 };

  it("give earned premium and incurred claims", async () => {
    const results = await measured(cash, { opening });
    expectNear(results, "experience.years[2023].earned_premium", 1000 + 15 - 22 - 20);
    expectNear(results, "experience.years[2023].incurred_claims", 220 + 130);
    expectNear(results, "experience.actual_loss_ratio", 350 / 1.1 / 973);
  });

  it("are each adjusted for interest on request, leaving the reported amounts", async () => {
    const results = await measured(cash, { opening, accruals: "interest-adjusted" });
    expectNear(results, "experience.years[2023].earned_premium", 973);
    expectNear(results, "experience.actual_loss_ratio", (200 + 300 - 200) / (1000 + 10 - 20 - 10));
  });

  it("follow either claim method, and say which when both are possible", async () => {
    const both = [{ ...cash[0], initial_claim_reserve: 400 }];
    const unchosen = await measured(both);
    expect([unchosen.value("experience.years[2023].incurred_claims"), warnings(unchosen)]).toEqual([
      "550",
      ["experience-two-sources"],
    ]);
    const first = await measured(both, { claims_from: "initial_claim_reserve" });
    expect([first.value("experience.years[2023].incurred_claims"), warnings(first)]).toEqual(["400", []]);
  });
});

const amount = fc.integer({ min: 1000, max: 9_000_000 }).map((cents) => cents / 100);
const ledgerRow = fc.record({
  collected_premium: amount.map((a) => a + 500_000),
  unearned_premium: amount,
  paid_claims: amount,
  claim_reserve: amount,
  active_life_reserve: amount,
});
const GROUPS = [
  ["IA", "1"],
  ["IA", "2"],
  ["NY", "1"],
  ["Utah", "3"],
];
const ledger = fc
  .array(ledgerRow, { minLength: 12, maxLength: 12 })
  .map((rows) =>
    rows.map((row, i) => ({ year: 2020 + (i % 3), state: GROUPS[i % 4][0], class: GROUPS[i % 4][1], ...row })),
  );
const accruals = fc.constantFrom("as-reported", "interest-adjusted");
const RUNS = { seed: 2007, numRuns: 25 };

describe("for any ledger", () => {
  it("only the reserves at the two ends matter (Margus, equation 11)", () =>
    fc.assert(
      fc.asyncProperty(ledger, amount, async (rows, other) => {
        const moved = rows.map((row) =>
          row.year < 2022 ? { ...row, active_life_reserve: other, claim_reserve: other, unearned_premium: other } : row,
        );
        const [before, after] = await Promise.all(
          [rows, moved].map((data) => measured(data, { by: "class", accruals: "interest-adjusted" })),
        );
        expectNear(after, "experience.adjusted_loss_ratio", numberAt(before, "experience.adjusted_loss_ratio"));
        expect(after.value("experience.years[2021].adjusted_loss_ratio")).not.toBe(
          before.value("experience.years[2021].adjusted_loss_ratio"),
        );
      }),
      RUNS,
    ));

  it("groups add up to the total, each is as it would be alone, and row order changes nothing", () =>
    fc.assert(
      fc.asyncProperty(ledger, accruals, amount, async (rows, basis, balance) => {
        const opening = [{ state: "IA", class: "2", claim_reserve: balance, active_life_reserve: balance }];
        const results = await measured(rows.toReversed(), { by: ["state", "class"], accruals: basis, opening });
        const ungrouped = await measured(rows, { by: "class", accruals: basis, opening });
        const iowa = await measured(
          rows.filter(({ state }) => state === "IA"),
          { by: "class", accruals: basis, opening },
        );
        for (const ratio of ["actual_loss_ratio", "adjusted_loss_ratio"]) {
          for (const table of ["by.state", "by.class", "groups"]) {
            expectNear(results, `experience.${table}[total].${ratio}`, numberAt(ungrouped, `experience.${ratio}`));
          }
          for (const table of ["by.state", "groups"]) {
            expectNear(results, `experience.${table}[IA].${ratio}`, numberAt(iowa, `experience.${ratio}`));
          }
        }
        expect(results.toJSON().tables["experience.by.state"].rows.map(({ group }) => group)).toEqual([
          "IA",
          "NY",
          "UT",
        ]);
      }),
      RUNS,
    ));
});

describe("a drill-down", () => {
  const data = [
    { year: 2023, plan: "0008", earned_premium: 1000, incurred_claims: 600, expected_claims: 500, claim_count: 1082 },
    { year: 2023, plan: "8", earned_premium: 100, incurred_claims: 40, expected_claims: 50, claim_count: 100 },
  ];

  it("shows actual to expected, and marks a thin group", async () => {
    const results = await measured(data, { by: "plan" });
    expectNear(results, "experience.by.plan[0008].actual_to_expected", 1.2);
    expectNear(results, "experience.by.plan[8].credibility", Math.sqrt(100 / 1082));
    expect(["0008", "8"].map((plan) => results.value(`experience.by.plan[${plan}].mark`))).toEqual(["full", "thin"]);
    const lenient = await measured(data, { by: "plan", full_credibility: { claims: 100 } });
    expect(lenient.value("experience.by.plan[8].mark")).toBe("full");
  });

  it("adds up split extracts exactly", async () => {
    const extract = `year,plan,earned_premium,incurred_claims\n${"2023,A,0.10,0.07\n".repeat(1000)}`;
    const results = await computed(sections({ file: ["a.csv", "b.csv"] }, { by: "plan" }), {
      "a.csv": extract,
      "b.csv": `${extract}2023,B,0.01,0\n`,
    });
    expect(
      ["earned_premium", "incurred_claims"].map((name) => results.value(`experience.years[2023].${name}`)),
    ).toEqual(["200.01", "140"]);
  });
});

describe("against the pricing", () => {
  const priced = { ...held, lapse: "20%", claim_cost: [33, 66, 99] };
  const pricing = { assumptions: "priced", cells: [{ issue_age: 40, to_age: 43, policies: 10, premium: 100 }] };
  const against = (data, more = {}, set = held) =>
    computed({ ...sections(data, { period: "policy-year", ...more }), assumptions: { priced, held: set }, pricing });
  const asPriced = (times) => [
    { year: 1, earned_premium: 1000 * times, incurred_claims: 330 * times },
    { year: 2, earned_premium: 800 * times, incurred_claims: 528 * times },
  ];

  it("experience as priced, on a block of any size, gives 100% and the anticipated ratio", async () => {
    const results = await against(asPriced(3));
    expectNear(results, "experience.years[2].actual_to_expected", 1);
    expectNear(results, "experience.composite_loss_ratio", numberAt(results, "pricing.anticipated_loss_ratio"));
    expect(results.value("check:experience.basis")).toBe("pass");
  });

  it("joins an actual past to a scaled future (Paquin)", async () => {
    const results = await against([{ year: 1, earned_premium: 500, incurred_claims: 220 }]);
    expectNear(results, "experience.years[1].actual_to_expected", 0.4 / 0.3);
    const [claims, premium] = [200 + 0.5 * (480 / 1.1 + 576 / 1.21), 500 + 0.5 * (800 / 1.1 + 640 / 1.21)];
    expectNear(results, "experience.composite_loss_ratio", claims / premium);
  });

  it("compares like years when the experience starts late", async () => {
    expectNear(await against(asPriced(1).slice(1)), "experience.years[2].actual_to_expected", 1);
  });

  it.each([[{ ...held, interest: "9%" }], [{ ...held, interest: ["10%", "9%"] }], [{ interest: "10%" }]])(
    "warns of another basis: %j",
    async (set) => {
      const results = await against(asPriced(1), {}, set);
      expect([results.value("check:experience.basis"), results.status]).toEqual(["warn", "warn"]);
      expect(results.report.book.exhibits.get("experience.years").wording.facts.otherBasis).toBe(true);
    },
  );

  it("gives actual to expected by calendar year and by duration from the issue year", async () => {
    const data = [
      { year: 2023, issue_year: 2023, earned_premium: 100, incurred_claims: 33 },
      { year: 2024, issue_year: 2023, earned_premium: 100, incurred_claims: 99 },
      { year: 2024, issue_year: 2024, earned_premium: 200, incurred_claims: 33 },
    ];
    const results = await against(data, { period: "calendar-year" });
    expectNear(results, "experience.years[2024].expected_claims", 66 + 66);
    expectNear(results, "experience.durations[1].actual_to_expected", 66 / 99);
    expectNear(results, "experience.durations[2].actual_to_expected", 1.5);
    expect(results.toJSON().tables["experience.durations"].rows).toHaveLength(2);
    expectNear(results, "experience.expected_loss_ratio", (30 + 120 / 1.1) / (100 + 300 / 1.1));
    expectNear(results, "experience.actual_to_expected", 1);
  });

  it("gives loss ratios by duration with nothing to expect", async () => {
    const rows = [2020, 2023].map((issue_year, i) => ({ ...TWO_YEARS[i], issue_year, active_life_reserve: 0 }));
    const results = await measured(rows);
    expectNear(results, "experience.durations[4].loss_ratio", 0.33);
    expectNear(results, "experience.durations[2].loss_ratio", 0.55);
  });

  it("scales a paid-up block's future by its last premium", async () => {
    const results = await computed({
      ...sections([asPriced(3)[0], { ...asPriced(3)[1], earned_premium: 0 }], { period: "policy-year" }),
      assumptions: { priced, held },
      pricing: { ...pricing, cells: [{ ...pricing.cells[0], premium_years: 1 }] },
    });
    expectNear(results, "experience.future_scale", 3);
    expectNear(results, "experience.composite_loss_ratio", numberAt(results, "pricing.anticipated_loss_ratio"));
  });
});

describe("the names of groups", () => {
  it("stay apart when they hold a slash", async () => {
    const rows = ["x / y", "x"].map((plan, i) => ({ ...TWO_YEARS[i], year: 2023, plan, class: "y" }));
    const results = await measured(rows, { by: ["plan", "class"] });
    expectNear(results, "experience.groups[x / y].loss_ratio", 0.55);
    expectNear(results, "experience.groups[x // y].loss_ratio", 0.33);
    expectNear(results, "experience.by.plan[x / y].loss_ratio", 0.33);
  });

  it("are state codes, however the column is spelt", async () => {
    const files = { "e.csv": "Year,State,Earned Premium,Incurred Claims\n2023,IA,100,20\n2023,Iowa,100,60\n" };
    const results = await computed(sections({ file: "e.csv" }, { by: "State" }), files);
    expectNear(results, "experience.by.state[IA].loss_ratio", 0.4);
  });
});
