import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codes, expectNear, numberAt, warnings } from "../../support/filing.js";
import { TAYLOR_ASHE } from "./published.js";
import { checkOf, developed, laidOut, refused, withRatios } from "./triangles.js";

const selected = (results, age = 12) => numberAt(results, `development.t.factors[${age}].selected`);

describe("Taylor and Ashe's triangle, as in Mack (1993), Table 1", () => {
  const data = TAYLOR_ASHE;

  it("gives his factors and reserves", async () => {
    const results = await developed({ data });
    for (const [i, factor] of [
      "3.49",
      "1.75",
      "1.46",
      "1.174",
      "1.104",
      "1.086",
      "1.054",
      "1.077",
      "1.018",
    ].entries()) {
      expectNear(
        results,
        `development.t.factors[${12 * (i + 1)}].selected`,
        Number(factor),
        5 * 10 ** (1 - factor.length),
      );
    }
    for (const [i, thousands] of [95, 470, 710, 985, 1419, 2178, 3920, 4279, 4626].entries()) {
      expectNear(results, `development.t.ultimates[${2002 + i}].reserve`, thousands * 1000, 500);
    }
    expectNear(results, "development.t.reserve", 18_681_000, 500);
  });
});

describe("averages", () => {
  // Ratios 1.1, 2.0, 1.2, 1.5 and 1.3, on unequal volumes.
  const data = withRatios([1.1, 2, 1.2, 1.5, 1.3], [100, 200, 300, 400, 500]);

  it.each([
    [{ average: "volume" }, 2120 / 1500],
    [{ average: "simple" }, 7.1 / 5],
    [{ average: "geometric" }, (1.1 * 2 * 1.2 * 1.5 * 1.3) ** 0.2],
    [{ average: "volume", latest: 2 }, 1250 / 900],
    [{ average: "simple", latest: 9 }, 7.1 / 5],
    [{ average: "simple", exclude_high_low: true }, 4 / 3],
    [{ average: "volume", exclude_high_low: true }, 1610 / 1200],
    [{ average: "geometric", exclude_high_low: true }, (1.2 * 1.5 * 1.3) ** (1 / 3)],
    [{ average: "simple", latest: 4, exclude_high_low: true }, 1.4],
    [{ average: "volume", latest: 3, exclude_high_low: true }, 1.3],
    [{ average: "simple", latest: 2, exclude_high_low: true }, 1.4],
    [{ average: "volume", latest: 2, exclude_high_low: true }, 1250 / 900],
    [{ average: "simple", exclude: [{ origin: 2012, age: 12 }] }, 5.1 / 4],
    [{ average: "simple", latest: 2, exclude: [{ valuation: 2016 }] }, 1.35],
    [{ factors: { 12: 1.25 } }, 1.25],
    [{ factors: ["latest"] }, 1.3],
    [[1.75], 1.75],
  ])("%j", async (select, factor) => {
    expect(selected(await developed({ data, select }))).toBeCloseTo(factor, 12);
  });

  it("stand side by side whichever is selected", async () => {
    const results = await developed({ data, select: [9] });
    const expected = { volume_3: 1610 / 1200, simple_3: 4 / 3, simple_5: 1.42, simple_trimmed: 4 / 3, latest: 1.3 };
    for (const [id, factor] of Object.entries(expected))
      expectNear(results, `development.t.averages[12].${id}`, factor);
  });

  it("drop one high and one low ratio when several are equal", async () => {
    const tied = withRatios([1.2, 1.2, 1.5, 1.5], [100, 200, 300, 400]);
    const results = await developed({ data: tied, select: { exclude_high_low: true } });
    expect(selected(results)).toBeCloseTo((240 + 450) / 500, 12);
  });

  it("round each factor, then the product", async () => {
    const results = await developed({
      data: laidOut([[10000, 11005, 12111], [10000, 11005], [1000]]),
      round: 3,
      tail: 1.002,
    });
    expect([selected(results, 12), selected(results, 24)]).toEqual([1.101, 1.1]);
    expect(results.value("development.t.ultimates[2023].ultimate")).toBe("1214");
  });
});

describe("zero, blank and not yet observed", () => {
  it("count a zero in a volume average, and leave its ratio out of a simple one", async () => {
    const data = laidOut([[0, 50], [100, 150], [10]]);
    const results = await developed({ data });
    expect(results.value("development.t.link_ratios[2021].12")).toBeNull();
    expect(selected(results)).toBe(2);
    expectNear(results, "development.t.averages[12].simple", 1.5);
  });

  it("leave a blank out of every average", async () => {
    const results = await developed({ data: laidOut([[null, 50], [100, 150], [10]]) });
    expect(results.value("development.t.link_ratios[2021].12")).toBeUndefined();
    expect(selected(results)).toBe(1.5);
  });

  it("give no ultimate where no factor exists, until the actuary supplies one", async () => {
    const data = laidOut([[0, 0], [10]]);
    const results = await developed({ data });
    expect(results.value("development.t.ultimate")).toBeNull();
    expect(warnings(results)).toEqual(["factor-undefined"]);
    expect((await developed({ data, select: [1.5] })).value("development.t.ultimate")).toBe("15");
  });

  it("warn of a factor that reverses the sign", async () => {
    expect(warnings(await developed({ data: laidOut([[10, -5], [10]]) }))).toEqual([
      "factor-not-positive",
      "latest-not-positive",
    ]);
  });

  it("develop a lone diagonal by the actuary's factors", async () => {
    const results = await developed({
      data: laidOut([[null, null, 90], [null, 80], [50]]),
      select: [2, 1.5],
      tail: 1.1,
    });
    expectNear(results, "development.t.ultimate", 1.1 * (90 + 120 + 150));
  });
});

describe("a trend in the link ratios (Rosenberg and Halpert)", () => {
  const falling = withRatios([1.8, 1.7, 1.6, 1.5]);
  const id = "development.t.ratio_trend";

  it("warns of an average, and offers the latest and the projected ratio", async () => {
    const check = checkOf(await developed({ data: falling }), id);
    expect(check.status).toBe("warn");
    expect(check.message).toContain("selected 1.6500, latest 1.500, projected 1.400");
  });

  it.each([
    ["a curved fall", [2.4, 1.5, 1.45, 1.44], "warn"],
    ["a rise with one step back", [1.2, 1.3, 1.29, 1.45, 1.5, 1.62], "warn"],
    ["scatter", [1.5, 1.7, 1.45, 1.65, 1.55], "pass"],
    ["a drift too small to matter", [1.004, 1.003, 1.002, 1.001], "pass"],
    ["equal ratios", [1.5, 1.5, 1.5, 1.5], "pass"],
  ])("%s", async (_, ratios, status) => {
    expect(checkOf(await developed({ data: withRatios(ratios) }), id).status).toBe(status);
  });

  it.each([
    [{ factors: { 12: "projected" } }, 1.4],
    [{ factors: { 12: "latest" } }, 1.5],
    [{ latest: 1 }, 1.5],
  ])("has nothing to say of %j", async (select, factor) => {
    const results = await developed({ data: falling, select });
    expect(selected(results)).toBeCloseTo(factor, 12);
    expect(checkOf(results, id)).toBeUndefined();
  });
});

it.each([
  [[1.5], "factors-count"],
  [{ factors: { 36: 1.1 } }, "factor-age"],
  [{ factors: { 12: 0 } }, "out-of-range"],
  [{ exclude: [{ origin: 2023 }] }, "exclusion-unmatched"],
  [{ exclude: [{ reason: "odd" }] }, "exclusion-empty"],
])("refuses the selection %j", async (select, code) => {
  expect(codes(await refused({ data: laidOut([[1, 2, 3], [1, 2], [1]]), select }))).toEqual([code]);
});

it("gives the same ultimate from increments in any order as from their totals", async () => {
  const increments = fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 10, maxLength: 10 });
  const order = fc.shuffledSubarray([...Array(10).keys()], { minLength: 10 });
  const property = fc.asyncProperty(increments, order, async (amounts, positions) => {
    const rows = [amounts.slice(0, 4), amounts.slice(4, 7), amounts.slice(7, 9), amounts.slice(9)];
    const long = rows.flatMap((row, i) =>
      row.map((value, k) => ({ origin: 2021 + i, valuation: 2021 + i + k, value })),
    );
    const totals = rows.map((row) => row.map((_, k) => row.slice(0, k + 1).reduce((a, b) => a + b)));
    const one = await developed({ data: positions.map((at) => long[at]), incremental: true });
    const other = await developed({ data: laidOut(totals) });
    expect(numberAt(one, "development.t.ultimate")).toBe(numberAt(other, "development.t.ultimate"));
  });
  await fc.assert(property, { seed: 6, numRuns: 20 });
});

it.each([
  [
    "increments that are not declared",
    [[100, 50, 20], [110, 60], [120]],
    "factor-low",
    "from 12 months to ultimate is 0.2095",
  ],
  ["a ratio from a negative value", [[100, 150], [-90, 20], [5]], "value-negative", "for 2022 at 12 months"],
  ["a latest value of zero", [[100, 150], [0]], "latest-not-positive", "for 2022."],
  ["a negative latest value", [[100, 150], [-5]], "latest-not-positive", "for 2022."],
])("warns of %s", async (_, values, code, words) => {
  const { diagnostics } = (await developed({ data: laidOut(values) })).toJSON();
  expect(codes(diagnostics)).toEqual([code]);
  expect(diagnostics[0].message).toContain(words);
});
