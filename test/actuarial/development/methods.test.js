import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal, warnings } from "../../support/filing.js";
import { RAA, TAYLOR_ASHE, XYZ } from "./published.js";
import { developed, laidOut, refused } from "./triangles.js";

const exposureOf = (first, columns) =>
  columns.exposure.map((_, i) => ({
    origin: first + i,
    ...Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[i]])),
  }));
function expectColumn(results, address, first, expected, within) {
  for (const [i, value] of expected.entries())
    expectNear(results, `development.t.${address.replace("*", first + i)}`, value, within);
}

describe('XYZ Insurer in Friedland, "Estimating Unpaid Claims Using Basic Techniques"', () => {
  const exposure = exposureOf(1998, {
    exposure: XYZ.premium,
    expected_ratio: [0.783, 0.783, 0.783, 0.783, 0.783, 0.783, 0.871, 0.783, 0.658, 0.638, 0.825],
    on_level_exposure: [19783, 30548, 42784, 46606, 55911, 60204, 80411, 97258, 68850, 49950, 47797],
    loss_adjustment: [0.67, 0.67, 0.67, 0.67, 0.67, 0.67, 0.67, 0.67, 0.75, 1, 1],
  });
  const selected = { select: { latest: 2 }, round: 3, least_to_ultimate: 1, exposure };

  // The book holds decimals that it does not print, so a row is within 1 and a total within 2.
  it("chapter 9, Exhibit II: Bornhuetter-Ferguson", async () => {
    const paid = await developed({ data: XYZ.paid, ...selected, tail: 1.01, method: "bornhuetter-ferguson" });
    expectColumn(
      paid,
      "ultimates[*].ultimate",
      1998,
      [15977, 25158, 37841, 40525, 49417, 50768, 82593, 94301, 71205, 45636, 41049],
      1,
    );
    const reported = await developed({ data: XYZ.reported, ...selected, method: "bornhuetter-ferguson" });
    expectNear(reported, "development.t.ultimate", 513207, 2);
  });

  it("chapter 10, Exhibit II: Cape Cod, with trend, tort reform and on-level premium", async () => {
    const results = await developed({
      data: XYZ.reported,
      ...selected,
      method: "cape-cod",
      cape_cod: { trend: "3.425%" },
    });
    expectNear(results, "development.t.cape_cod_ratio", 0.708, 0.0005);
    expectColumn(results, "methods[*].cape_cod", 2002, [48313, 45062, 74754, 77931, 58759, 43307, 39201], 1);
    expectNear(results, "development.t.ultimate", 504300, 2);
  });

  const counts = { closed_claims: XYZ.closed_claims, reported_claims: XYZ.reported_claims };
  const settlement_rate = {
    count_factors: [1.131, 1.035, 1.013, 1.005, 1.002, 1.001, 1, 1, 1, 1, 1],
    fill_blanks: true,
  };
  const case_adequacy = { trend: "5%", last_age: 84 };
  function expectRow(results, origin, firstAge, expected) {
    for (const [i, value] of expected.entries())
      expectNear(results, `development.t.triangle[${origin}].${firstAge + 12 * i}`, value, 1.5);
  }

  it("chapter 13: paid claims at the latest disposal ratios", async () => {
    const results = await developed({
      data: XYZ.paid,
      ...counts,
      adjust: { settlement_rate },
      select: { latest: 5 },
      tail: 1.01,
      round: 3,
    });
    expectRow(results, 1998, 12, [1658, 4830, 6659, 8760, 11401, 14476, 15439, 15705, 15742, 15769, 15822]);
    expectRow(results, 2005, 12, [4805, 19876, 29202, 40026]);
    for (const [i, factor] of [4.152, 1.432, 1.322, 1.269, 1.206, 1.053, 1.044, 1.005, 1.002, 1.003].entries()) {
      expectNear(results, `development.t.factors[${12 * (i + 1)}].selected`, factor);
    }
    expectNear(results, "development.t.ultimate", 485546, 2);
  });

  it("chapter 13: reported claims at the latest case adequacy, through 84 months, and with both adjustments", async () => {
    const data = { data: XYZ.reported, paid: XYZ.paid, ...counts };
    const adequacy = await developed({ ...data, adjust: { case_adequacy } });
    expectRow(adequacy, 1998, 48, [14600, 15094, 15513, 17104, 16366, 16163, 15835, 15822]);
    expectRow(adequacy, 2001, 12, [15789, 29146, 35224, 39380, 39748, 38452, 39706, 38798]);
    const both = await developed({ ...data, adjust: { case_adequacy, settlement_rate } });
    expectRow(both, 2001, 12, [15467, 27457, 34478, 38046, 38343, 38516, 39877, 38798]);
  });

  it("takes an ultimate count in place of the developed one", async () => {
    const results = await developed({
      data: XYZ.paid,
      ...counts,
      adjust: { settlement_rate: { ultimate_counts: { 2007: 1400, 2008: 1200 } } },
    });
    expectNear(results, "development.t.adjusted_closed_claims[2007].12", (1400 * 276) / 1200);
  });
});

it('Gluck, "Balancing Development and Trend in Loss Reserve Analysis", Tables 1 to 4', async () => {
  const paid = [491, 385, 949, 769, 944, 909, 1345, 1298, 1375, 2086, 2153, 2265, 2345, 1186];
  const config = {
    data: paid.map((value, i) => ({ origin: 1979 + i, valuation: 1992, value })),
    to_ultimate: [
      6.6569, 3.4906, 2.4865, 1.9171, 1.7053, 1.5531, 1.4175, 1.3239, 1.2624, 1.2122, 1.1769, 1.1538, 1.1312, 1.12,
    ],
    exposure: exposureOf(1979, {
      exposure: [914, 1203, 1264, 1372, 1422, 1502, 2090, 2338, 2456, 2617, 2774, 3021, 3067, 3428],
    }),
    method: "cape-cod",
  };
  expectNear(
    await developed({ ...config, cape_cod: { trend: "11%" } }),
    "development.t.cape_cod_ratio",
    1.9621,
    0.00005,
  );
  const decayed = await developed({ ...config, cape_cod: { trend: "11%", decay: 0.75 } });
  // The paper rounds its losses and factors.
  expectColumn(
    decayed,
    "cape_cod[*].ratio",
    1979,
    [1.9586, 1.9246, 1.9676, 1.929, 1.9019, 1.8644, 1.8397, 1.8246, 1.8511, 1.925, 1.9915, 2.0675, 2.1399, 2.1486],
    0.0005,
  );
  expectNear(decayed, "development.t.ultimate", 38208, 1);
  expect(warnings(decayed)).toEqual([]);
});

it('Mack, "Credible Claims Reserves: The Benktander Method" (2000), section 4', async () => {
  const results = await developed({
    data: laidOut([[55]]),
    completion: ["50%"],
    exposure: [{ origin: 2021, exposure: 100 }],
    expected_ratio: "90%",
    method: "benktander",
  });
  const row = ["chain_ladder", "expected", "bornhuetter_ferguson", "benktander"].map((id) =>
    numberAt(results, `development.t.methods[2021].${id}`),
  );
  expect(row).toEqual([110, 90, 100, 105]);
  expect(numberAt(results, "development.t.reserve")).toBe(50);
});

describe("Mack's standard errors", () => {
  it('are those of "Measuring the Variability of Chain Ladder Reserve Estimates" (1994), page 130', async () => {
    const results = await developed({ data: RAA, standard_error: {} });
    expectColumn(
      results,
      "errors[*].standard_error",
      1981,
      [0, 206, 623, 747, 1469, 2002, 2209, 5358, 6333, 24566],
      0.5,
    );
    expectNear(results, "development.t.variances[12].sigma_squared", 27883, 0.5);
    expectNear(results, "development.t.standard_error", 26909.01, 0.005);
  });

  it("agree with the R package ChainLadder under the log-linear rule", async () => {
    expectNear(
      await developed({ data: RAA, standard_error: { last_sigma: "log-linear" } }),
      "development.t.standard_error",
      26880.74,
      0.005,
    );
  });

  it("are the shares of the reserve in Mack (1993), Table 3, and grow with a tail", async () => {
    const results = await developed({ data: TAYLOR_ASHE, standard_error: {} });
    expectColumn(results, "errors[*].share", 2002, [0.8, 0.26, 0.19, 0.27, 0.29, 0.26, 0.22, 0.23, 0.29], 0.005);
    expectNear(results, "development.t.standard_error", 2447095, 0.5);
    expectNear(
      await developed({ data: TAYLOR_ASHE, standard_error: {}, tail: 1.1 }),
      "development.t.standard_error",
      2447095 * 1.1,
      1,
    );
  });

  it("are undefined, with a warning, where there are too few ratios", async () => {
    const results = await developed({ data: laidOut([[1, 2], [1]]), standard_error: {} });
    expect([results.value("development.t.standard_error"), ...warnings(results)]).toEqual([
      null,
      "standard-error-undefined",
    ]);
  });
});

describe("a fitted tail", () => {
  const tailOf = async (tail, data = TAYLOR_ASHE) => numberAt(await developed({ data, tail }), "development.t.tail");
  it.each([
    ["exponential", 1.0294991710529175],
    ["inverse-power", 1.292430311543694],
    ["bondy", 1.0177247252195],
  ])("%s agrees with chainladder-python", async (curve, expected) => {
    expect(await tailOf({ curve })).toBeCloseTo(expected, 9);
  });

  it("passes over early ages and factors of 1, and runs for the periods given", async () => {
    const data = laidOut([[100, 900, 1260, 1260, 1386]]);
    expect(await tailOf({ curve: "exponential", from_age: 24, periods: 2 }, data)).toBeCloseTo(1.05 * 1.025, 12);
  });

  it("is undefined where the factors rise", async () => {
    const results = await developed({ data: laidOut([[100, 110, 150]]), tail: { curve: "exponential" } });
    expect([results.value("development.t.ultimate"), ...warnings(results)]).toEqual([null, "tail-undefined"]);
  });
});

const SMALL = laidOut([[100, 150, 165], [200, 300], [40]]);
const PREMIUM = exposureOf(2021, { exposure: [300, 400, 200] });

it("chains the selected factors to a factor that is given at one age", async () => {
  const results = await developed({ data: SMALL, to_ultimate: { 24: 1.4 }, tail: 1.05 });
  expectColumn(results, "ultimates[*].to_ultimate", 2021, [1.05, 1.4, 2.1], 1e-12);
});

describe("a selection", () => {
  const paid = { data: laidOut([[50, 100, 160], [80, 160], [30]]), exposure: PREMIUM, expected_ratio: "60%" };
  const selecting = (method) => ({
    development: { t: { data: SMALL, exposure: PREMIUM, expected_ratio: "50%", method }, paid },
  });

  it("is by year, across triangles, weighted or the actuary's own", async () => {
    const results = await computed(
      selecting({
        default: ["chain-ladder", "paid.chain-ladder"],
        2021: 170,
        2023: { "t.expected": "25%", "paid.bornhuetter-ferguson": "75%" },
      }),
    );
    expectColumn(
      results,
      "ultimates[*].ultimate",
      2021,
      [170, (330 + 256) / 2, 0.25 * 100 + 0.75 * (30 + 120 * (1 - 1 / 3.2))],
      1e-9,
    );
    expectNear(results, "development.paid.ultimate", 160 + 256 + 96);
  });

  it("takes three weights of 33.3% as thirds", async () => {
    const results = await computed(
      selecting({ default: { "chain-ladder": "33.3%", expected: "33.3%", "paid.expected": "33.3%" } }),
    );
    expectNear(results, "development.t.ultimates[2021].ultimate", (165 + 150 + 180) / 3);
  });

  it("names the method of each year", async () => {
    const results = await computed(selecting({ 2023: "expected" }));
    expectColumn(results, "ultimates[*].ultimate", 2021, [165, 330, 100], 1e-9);
    expect(results.value("development.t.selection[2023].method")).toBe("Expected losses");
  });

  it.each([
    [{ 2030: "expected" }, "origin-unknown"],
    [{ default: { expected: "50%", "cape-cod": "40%" } }, "method-weights"],
    [{ expected: "50%" }, "method-weights-place"],
    ["payd.chain-ladder", "unknown-name"],
  ])("refuses %j", async (method, code) => {
    expect(codes(await refusal(selecting(method)))).toEqual([code]);
  });

  it("refuses a triangle with other origins", async () => {
    const development = { t: { data: SMALL, method: "paid.chain-ladder" }, paid: { data: laidOut([[1, 2], [1]]) } };
    expect(codes(await refusal({ development }))).toEqual(["development-differs"]);
  });
});

describe("exposure", () => {
  const withFile = (csv, config = {}) => [{ data: SMALL, exposure: { file: "e.csv" }, ...config }, { "e.csv": csv }];
  it.each([
    [
      "repeated at each valuation",
      "Accident Year,Calendar Year,Earned Premium\n2021,2021,300\n2021,2022,300\n2022,2022,400\n2022,2023,400\n2023,2023,200\n",
    ],
    [
      "by half-year",
      "origin,exposure\n2020 H2,1\n2021 H1,150\n2021 H2,150\n2022 H1,100\n2022 H2,300\n2023 H1,100\n2023 H2,100\n",
    ],
    ["in parts", "origin,line,exposure\n2021,a,150\n2021,b,150\n2022,a,400\n2023,a,200\n"],
  ])("is read %s", async (_, csv) => {
    const results = await developed(...withFile(csv));
    expectColumn(results, "methods[*].exposure", 2021, [300, 400, 200], 0);
    expect(warnings(results)).toEqual([]);
  });

  it("may be added over states, where the filing confirms it", async () => {
    const csv = "origin,State,exposure\n2021,IA,300\n2022,IA,400\n2023,IA,150\n2023,NE,50\n";
    const [config, files] = withFile(csv);
    const results = await developed({ ...config, exposure: { ...config.exposure, add_over: "State" } }, files);
    expectColumn(results, "methods[*].exposure", 2021, [300, 400, 200], 0);
    expect(warnings(results)).toEqual([]);
  });

  it.each([
    ["origin,exposure\n2021 H1,1\n2021 H2,1\n2022 H1,1\n2022 H2,1\n2023 H1,1\n", {}, "exposure-part"],
    ["origin,state,exposure\n2021,IA,1\n2022,IA,1\n2023,IA,1\n2023,NE,1\n", {}, "exposure-states"],
    ["origin,exposure\n2021,300\n2022,400\n2023,200\n", { expected_ratio: 65 }, "expected-far"],
  ])("draws a warning for %j %j", async (csv, config, code) => {
    expect(warnings(await developed(...withFile(csv, config)))).toEqual([code]);
  });

  it.each([
    ["origin,exposure\n2021,1\n2023,1\n", "exposure-missing"],
    ["origin,exposure\n2021,1\n2022,0\n2023,1\n", "exposure-not-positive"],
    ["origin,exposure,expected_ratio\n2021 H1,1,0.5\n2021 H2,1,0.6\n2022 H1,1,0.5\n2023 H1,1,0.5\n", "exposure-varies"],
  ])("is refused as %j", async (csv, code) => {
    expect(codes(await refused(...withFile(csv)))).toContain(code);
  });
});

it.each([
  [{ method: "cape-cod" }, "exposure-needed"],
  [{ immature: { below: "50%" } }, "exposure-needed"],
  [{ method: "benktander", exposure: PREMIUM }, "expected-ratio-needed"],
  [{ to_ultimate: [2, 1.5] }, "ages-misfit"],
  [{ to_ultimate: { 18: 2 } }, "ages-misfit"],
  [{ to_ultimate: [2, 1.5, 1.1], tail: 1.1 }, "keys-conflict"],
  [{ to_ultimate: { 12: 2 }, select: { factors: { 12: 1.5 } } }, "keys-conflict"],
  [{ tail: { curve: "exponential", from_age: 24 } }, "tail-points"],
  [{ standard_error: {}, select: { latest: 3 } }, "standard-error-average"],
  [{ earlier_estimates: { 2023: 5 } }, "hindsight-valuation"],
])("refuses %j", async (config, code) => {
  expect(codes(await refused({ data: SMALL, ...config }))).toEqual([code]);
});

it("names the origins as the trade does, marks an excluded ratio, and speaks of no default", async () => {
  const text = documentText(
    await developed({ data: RAA, select: { exclude: [{ origin: 1982, age: 12 }] } }),
    "exhibits",
  );
  expect(text).toContain("Accident year");
  expect(text).toContain("Left out of the averages.");
  expect(text).not.toMatch(/\borigins?\b|default|select\./i);
  const policy = await developed({ data: { file: "t.csv" } }, { "t.csv": "Policy Year,12\n2024,5\n" });
  expect(documentText(policy, "exhibits")).toContain("Policy year");
});
