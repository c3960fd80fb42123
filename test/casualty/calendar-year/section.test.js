import { describe, expect, test } from "vitest";
import { codes, computed, expectNear, refusal } from "../../support/filing.js";

const YEARS = [
  { year: 2023, premium: 400, on_level: 0.8 },
  { year: 2024, premium: 900, on_level: 0.9 },
  { year: 2025, premium: 2000, on_level: 1 },
];
const loss = (origin, valuation, value) => ({ origin, valuation, value });
const LOSSES = [
  loss(2023, 2024, 1000),
  loss(2023, 2025, 1010),
  loss(2024, 2024, 300),
  loss(2024, 2025, 600),
  loss(2025, 2025, 700),
];
const filing = (changes) => ({
  calendar_year: { year: 2025, earned_premium: 1600, policy_years: YEARS, losses: LOSSES, ...changes },
});
const warned = (results) => results.toJSON().checks.flatMap(({ id, status }) => (status === "pass" ? [] : id));

// Development is 10, 300 and 700, on premium bases of 500, 1,000 and 2,000.
const BY_POLICY_YEAR = 10 / 500 + 300 / 1000 + 700 / 2000;

test("a premium and a factor that are repeated at each valuation count once", async () => {
  const rows = LOSSES.map(({ origin, valuation }) => {
    const { premium, on_level } = YEARS.find(({ year }) => year === origin);
    return [origin, valuation, premium, on_level].join();
  });
  const files = { "p.csv": `policy_year,valuation,premium,on_level\n${rows.join("\n")}` };
  const results = await computed(filing({ policy_years: { file: "p.csv" } }), files);
  expectNear(results, "calendar_year.by_policy_year", BY_POLICY_YEAR);
});

test.each([
  [900, ["policy-year-part-premium"]],
  [680, []],
])("a latest premium of half the year before's, with %i earned, draws %j", async (earned_premium, expected) => {
  const policy_years = [...YEARS.slice(0, 2), { ...YEARS[2], premium: 460 }];
  const { diagnostics } = (await computed(filing({ policy_years, earned_premium }))).toJSON();
  expect(diagnostics.map(({ code }) => code)).toEqual(expected);
});

test("the three ratios, and the blend", async () => {
  const results = await computed(filing({ on_level: 0.96, group_from: 1, blend: { policy_year_ratio: "70%" } }));
  expectNear(results, "calendar_year.standard", (0.96 * 1010) / 1600);
  expectNear(results, "calendar_year.by_policy_year", BY_POLICY_YEAR);
  expectNear(results, "calendar_year.ncci", 0.66);
  expectNear(results, "calendar_year.blend.ncci", 0.68);
  const weighted = await computed(filing({ blend: { policy_year_ratio: "70%", weight: "25%" } }));
  expectNear(weighted, "calendar_year.blend.standard", 0.25 * (1010 / 1600) + 0.75 * 0.7);
});

test("variances, from standard deviations in a file's unit", async () => {
  const csv = "year,premium,on_level,standard_deviation\n2023,0.4,0.8,0.01\n2024,0.9,0.9,0.03\n2025,2,1,0.02\n";
  const results = await computed(filing({ group_from: 1, policy_years: { file: "p.csv", unit: "thousands" } }), {
    "p.csv": csv,
  });
  expectNear(results, "calendar_year.variance.standard", 1400 / 1600 ** 2, 1e-15);
  expectNear(results, "calendar_year.variance.by_policy_year", 0.02 ** 2 + 0.03 ** 2 + 0.01 ** 2, 1e-15);
  expectNear(results, "calendar_year.variance.ncci", 0.01 ** 2 + 0.03 ** 2 + 0.01 ** 2, 1e-15);
});

test("a whole triangle, in any order, with dates, split rows and later years, gives the same ratio", async () => {
  const others = [
    loss(2023, 2023, 500),
    loss(2024, "2025-06-30", 450),
    loss(2025, 2026, 1400),
    loss(2026, 2026, 9),
    loss(2025, 2024, 0),
  ];
  const split = [loss(2025, "2025-12-31", 200), loss(2025, "2025 Q4", 500)];
  const losses = [...others, ...LOSSES.slice(0, -1), ...split].reverse();
  const results = await computed(
    filing({ losses, policy_years: [{ year: 2026, premium: 5, on_level: 1 }, ...YEARS].reverse() }),
  );
  expectNear(results, "calendar_year.by_policy_year", BY_POLICY_YEAR);
});

test("without factors, premiums of one year add up and the default is disclosed", async () => {
  const policyYears = [2023, 2024, 2025, 2025].map((year) => ({ year, premium: 1000 }));
  const results = await computed(filing({ policy_years: policyYears }));
  expectNear(results, "calendar_year.by_policy_year", 0.66);
  expect(results.report.book.inputs.get("calendar_year.on_level").source).toBe("default");
});

describe("warnings", () => {
  test("none for a steady, mature book", async () => expect(warned(await computed(filing()))).toEqual([]));

  test("premium that moves both ways", async () => {
    const results = await computed(filing({ policy_years: YEARS.with(1, { ...YEARS[1], premium: 300 }) }));
    expect(warned(results)).toEqual(["calendar_year.steady_growth"]);
  });

  test("an oldest year that still develops, or a single year", async () => {
    expect(warned(await computed(filing({ losses: LOSSES.with(1, loss(2023, 2025, 1011)) })))).toEqual([
      "calendar_year.mature",
    ]);
    const single = await computed(filing({ policy_years: YEARS.slice(2), losses: LOSSES.slice(4) }));
    expectNear(single, "calendar_year.ncci", 0.35);
    expect(warned(single)).toEqual(["calendar_year.mature"]);
  });
});

describe("bad input", () => {
  test.each([
    ["a year without premium", { policy_years: YEARS.toSpliced(1, 1) }, ["policy-year-missing"], "policy year 2024"],
    ["losses older than any premium", { policy_years: YEARS.slice(1) }, ["policy-year-missing"], "policy year 2023"],
    [
      "a missing opening value",
      { losses: LOSSES.slice(1) },
      ["policy-year-unvalued"],
      "end of 2024 for policy year 2023",
    ],
    [
      "a blank closing value",
      { losses: LOSSES.with(3, loss(2024, 2025, null)) },
      ["policy-year-unvalued"],
      "end of 2025",
    ],
    ["a year too late", { year: 2026 }, ["policy-year-missing", "policy-year-unvalued"], "policy year 2026"],
    [
      "a factor for some years only",
      { policy_years: YEARS.with(0, { year: 2023, premium: 400 }) },
      ["policy-year-uneven"],
      "2023 has no on_level",
    ],
    [
      "a variance for some years only",
      { policy_years: YEARS.with(1, { ...YEARS[1], variance: 4 }) },
      ["policy-year-uneven", "policy-year-uneven"],
      "2023 has no variance",
    ],
    ["two factors", { policy_years: [...YEARS, YEARS[0]] }, ["policy-year-repeated"], "2023"],
    ["no premium", { policy_years: YEARS.with(0, { ...YEARS[0], premium: 0 }) }, ["policy-year-sign"], "above zero"],
    [
      "a negative variance",
      { policy_years: YEARS.map((row) => ({ ...row, variance: row.year - 2024 })) },
      ["policy-year-sign"],
      "-1",
    ],
    [
      "both measures",
      { policy_years: YEARS.map((row) => ({ ...row, variance: 1, standard_deviation: 1 })) },
      ["keys-conflict"],
      "one",
    ],
    ["losses before their year", { losses: [...LOSSES, loss(2025, 2024, 5)] }, ["policy-year-unborn"], "swapped"],
    [
      "a two-digit year",
      { policy_years: [...YEARS, { ...YEARS[0], year: 22 }] },
      ["policy-year-remote"],
      "four digits",
    ],
  ])("%s", async (_, changes, expected, words) => {
    const found = await refusal(filing(changes));
    expect(codes(found)).toEqual(expected);
    expect(found[0].message).toContain(words);
    expect(found[0].place.line).toBeGreaterThan(0);
  });

  test("a variance in a file of thousands is refused, since the unit would have to be squared", async () => {
    const csv = "year,premium,variance\n2023,1,1\n2024,1,1\n2025,1,1\n";
    const found = await refusal(filing({ policy_years: { file: "p.csv", unit: "thousands" } }), { "p.csv": csv });
    expect(codes(found)).toEqual(["keys-conflict"]);
  });
});
