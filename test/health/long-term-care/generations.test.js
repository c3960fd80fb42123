/** Every figure and date is typed from the cited rules, and not from the product's data. */
import { describe, expect, it } from "vitest";
import { compute, load, render } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { computed, example, expectNear, numberAt, warnings } from "../../support/filing.js";
import { disagreements, hasLibreOffice, recalculate, withInputsOf } from "../../support/libreoffice.js";
import { FUTURE, messageOf, PAST, statusOf } from "../revision/filings.js";
import { CLAIMS, cautionsIn, FUTURE_PREMIUM, issued, on, PREMIUM, testsIn } from "./blocks.js";

const MINIMUM = ["future", "lifetime"];
const REQUIRED = (0.58 * 0.8 + 0.85 * 0.2) * PREMIUM;
const largest = (claims, required, share) => (claims - required) / (share * FUTURE_PREMIUM);
const expected = (amounts) => (row) => row.year < 2026 && { expected_claims: amounts[row.year - 2024] };

describe("the minimum for older policies", () => {
  const MODEL = /NAIC Model 641/;
  it.each([
    ["CT", 60, 65, /38a-5(01|28)\(b\)/],
    ["NC", 60, 75, /12 \.1013/],
    ["SD", 60, 65, /20:06:21:05/],
    ["WI", 65, 75, /3\.455\(5\)/],
    ["WA", 60, 70, /284-83-230/],
    ...Object.entries({
      FL: /157\.022/,
      GA: /120-2-16/,
      HI: /10H-226/,
      ID: /18\.04\.11/,
      LA: /XIII\.1935/,
      MD: /31\.14\.02\.05/,
      MN: /62S\.26/,
      NE: /46-017/,
      NV: /687B\.121/,
      NH: /3601\.18/,
      ND: /45-06-05-08/,
      OK: /10-5-47/,
      OR: /052-0666/,
      TX: /3\.3831/,
    }).map(([state, citation]) => [state, 60, 60, citation]),
    ["MI", 60, 60, /500\.3927/, MODEL],
    ["MT", 60, 60, /6\.6\.3112/, MODEL],
    ["UT", 60, 60, /\(Utah Admin. Code R590-148-22/, MODEL],
  ])("in %s is %d, and %d for groups", async (state, individual, group, citation, forGroups) => {
    for (const [market, points, cited] of [
      ["individual", individual, citation],
      ["group", group, forGroups ?? citation],
    ]) {
      const results = await computed(issued(state, on("1999-01-01"), { form: { market } }));
      expectNear(results, `standards.${state}.minimum_loss_ratio`, points / 100);
      expect(messageOf(results, `standards.${state}.lifetime`)).toMatch(cited);
    }
  });

  it.each([
    ["SD", 0.6],
    ["WI", 0.65],
  ])("in %s counts groups sold by mail as individual", async (state, minimum) => {
    const results = await computed(issued(state, on("1999-01-01"), { form: { market: "group", mass_marketed: true } }));
    expectNear(results, `standards.${state}.minimum_loss_ratio`, minimum);
  });
});

describe("the issue dates", () => {
  it.each([
    ["MD", "2002-09-30", "2002-10-01"],
    ["NC", "2003-01-31", "2003-02-01"],
    ["WI", "2001-12-31", "2002-01-01"],
    ["HI", "2007-12-31", "2008-01-01"],
    ["MI", "2007-05-31", "2007-06-01"],
    ["OR", "2006-02-28", "2006-03-01"],
    ["TX", "2002-06-30", "2002-07-01"],
    ["VA", "2003-09-30", "2003-10-01", ["two_part"]],
  ])("in %s change the rule between %s and %s", async (state, before, from, older = MINIMUM) => {
    const made = async (dates) => await computed(issued(state, dates));
    const [early, late, both] = [await made(on(before)), await made(on(from)), await made([before, from])];
    expect([early, late, both].map(testsIn)).toEqual([older, ["rate_stability"], [...older, "rate_stability"]]);
    expectNear(late, `standards.${state}.max_increase`, largest(CLAIMS, REQUIRED, 0.85));
    expect(/enactment/.test(cautionsIn(late))).toBe(state !== "MD");
    expect(documentText(both, "exhibits")).toContain("tested under each");
  });

  it("outrank revision.test, and a form with no last issue is still sold", async () => {
    const asked = (test, dates) => computed(issued("MD", dates, { revision: { test } }));
    expect(testsIn(await asked("rate-stability", on("1999-01-01")))).toEqual(MINIMUM);
    expect(testsIn(await asked("loss-ratio", on("2005-01-01")))).toEqual(["rate_stability"]);
    expect(cautionsIn(await asked(undefined, ["2005-01-01"]))).toContain("31.14.02.06-1");
  });

  it("are asked for where they are missing, and revision.test then chooses", async () => {
    for (const [state, test, made] of [
      ["MD", undefined, MINIMUM],
      ["MD", "rate-stability", ["rate_stability"]],
      ["VA", undefined, MINIMUM],
      ["CA", undefined, MINIMUM],
    ]) {
      const results = await computed(issued(state, [], { revision: { test } }));
      expect([testsIn(results), cautionsIn(results)]).toEqual([made, expect.stringContaining("form.first_issued")]);
    }
  });

  it.each([
    ["2002-09-30", false],
    ["2002-10-01", true],
  ])("with only a last issue, of %s, are asked for: %s", async (last, asked) => {
    expect(cautionsIn(await computed(issued("MD", [undefined, last]))).includes("form.first_issued")).toBe(asked);
  });

  it("are not used where they are the wrong way round", async () => {
    const results = await computed(issued("MD", ["2005-01-01", "1999-01-01"]));
    expect([testsIn(results), warnings(results)]).toEqual([
      MINIMUM,
      expect.arrayContaining(["issue-dates-order", "standard-caution"]),
    ]);
  });

  it("cannot choose where the state's date is not built in, so revision.test is asked for", async () => {
    const cautions = async (test) => cautionsIn(await computed(issued("SD", on("2010-01-01"), { revision: { test } })));
    expect([await cautions(undefined), await cautions("loss-ratio")]).toEqual([
      expect.stringContaining("revision.test"),
      "",
    ]);
  });

  it("do not displace Connecticut's minimum", async () => {
    const results = await computed(issued("CT", on("2010-01-01"), { revision: { test: "rate-stability" } }));
    expect(testsIn(results)).toEqual([...MINIMUM, "rate_stability"]);
  });

  it("leave the minimum, with a warning, where the data cannot give the governing test", async () => {
    const bare = (history) =>
      computed(issued("MD", on("2005-01-01"), { past: PAST, revision: { future: FUTURE, history } }));
    const unknown = await bare(undefined);
    expect([testsIn(unknown), cautionsIn(unknown)]).toEqual([MINIMUM, expect.stringContaining("initial_premium")]);
    expectNear(await bare("none"), "standards.MD.max_increase", largest(CLAIMS, 0.58 * PREMIUM, 0.85));
  });
});

describe("Maryland from September 2017", () => {
  const allowed = async (dates, options) =>
    numberAt(await computed(issued("MD", dates, options)), "standards.MD.max_increase");

  it.each([
    ["2017-08-31", "2017-08-31", CLAIMS],
    ["2017-09-01", "2017-09-01", CLAIMS - 200],
    ["2017-08-31", "2017-09-01", CLAIMS - 200],
  ])("counts claims on issues from %s to %s as %d", async (first, last, claims) => {
    expect(await allowed([first, last], { columns: expected([400, 500]) })).toBeCloseTo(
      largest(claims, REQUIRED, 0.85),
      12,
    );
  });

  it("takes the lesser of the two totals, not of each year", async () => {
    expect(await allowed(on("2018-01-01"), { columns: expected([100, 1100]) })).toBeCloseTo(
      largest(CLAIMS, REQUIRED, 0.85),
      12,
    );
  });

  it("takes the estimated year's expected claims from the projection, where it has them", async () => {
    const columns = (row) => ({ expected_claims: Math.max(0, row.incurred_claims - 50) });
    expect(await allowed(on("2018-01-01"), { columns })).toBeCloseTo(largest(CLAIMS - 150, REQUIRED, 0.85), 12);
  });

  it("keeps a flat 58%, fails what the model passes, and discloses its wording on reserves", async () => {
    const revision = { test: "rate-stability", original_loss_ratio: "60%" };
    const results = await computed(
      issued("MD", on("2018-01-01"), { revision, columns: expected([400, 500]), sensitivity: true }),
    );
    expectNear(results, "standards.MD.max_increase", largest(CLAIMS - 200, REQUIRED, 0.85));
    expectNear(
      results,
      "sensitivity.scenarios[claims_up].max_increase",
      largest(CLAIMS - 200 + 132 + 70, REQUIRED, 0.85),
    );
    expect(["revision", "standards.MD"].map((at) => statusOf(results, `${at}.rate_stability`))).toEqual([
      "pass",
      "fail",
    ]);
    expect(documentText(results, "exhibits")).toContain("includes them in historic expected claims");
  });

  it("is named where no dates are given, and a state's test asks for the valuation rate", async () => {
    const revision = { test: "rate-stability", valuation_interest: undefined };
    expect(cautionsIn(await computed(issued("MD", [], { revision })))).toMatch(/06-1.*not made.*valuation_interest/s);
  });

  it("is no plain pass without expected claims", async () => {
    expect(cautionsIn(await computed(issued("MD", on("2018-01-01"))))).toContain("Add expected_claims");
  });
});

it("says where Maryland's 58/85 test is missed only at the original loss ratio that the filing elects", async () => {
  const made = (test, original_loss_ratio) =>
    computed(issued("MD", on("2010-01-01"), { revision: { test, original_loss_ratio } }));
  const [elected, flat] = [await made("rate-stability", "70%"), await made(undefined, "70%")];
  expect([elected, flat].map((results) => statusOf(results, "standards.MD.rate_stability"))).toEqual(["fail", "pass"]);
  expect(cautionsIn(elected)).toContain("asks for 58%");
  expect(cautionsIn(await made("rate-stability", "60%"))).toBe("");
});

it("the exhibit of a state's own policies says whose they are, and does not misstate the rule", async () => {
  const results = compute(await load(example("long-term-care-increase")));
  const exhibits = documentText(results, "exhibits", { state: "MD" });
  expect(exhibits).toContain("for the policies in Maryland alone");
  expect(exhibits).not.toContain("31.14.02.06 requires lifetime claims of at least the greater");
});

describe("older policies", () => {
  it.each([
    ["individual", "55%", 0.6, 0.8],
    ["individual", "64%", 0.64, 0.8],
    ["group", "55%", 0.6, 0.75],
  ])(
    "in Virginia, %s and priced at %s, need %d of current premium and %d of the increase",
    async (market, original_loss_ratio, base, share) => {
      const results = await computed(
        issued("VA", on("1999-01-01"), { form: { market }, revision: { original_loss_ratio } }),
      );
      expectNear(results, "standards.VA.max_increase", largest(CLAIMS, base * PREMIUM, share));
      expect(cautionsIn(results)).toBe("");
      expect(documentText(results, "exhibits")).toContain("Past premium is taken as it was earned");
    },
  );

  it("in Virginia are warned of a missing original ratio or valuation rate", async () => {
    const cautions = cautionsIn(
      await computed(issued("VA", on("1999-01-01"), { revision: { valuation_interest: undefined } })),
    );
    expect(cautions).toMatch(/original_loss_ratio.*valuation_interest/s);
  });

  it.each([
    ["2009-12-31", 0.88],
    ["2010-01-01", 0.8],
  ])("in California count an increase of %s in the base, or not", async (date, base) => {
    const results = await computed(
      issued("CA", on("1999-01-01"), { revision: { history: [{ date, change: "10%" }] } }),
    );
    expectNear(results, "standards.CA.max_increase", largest(CLAIMS, (0.6 * base + 0.7 * (1 - base)) * PREMIUM, 0.7));
    expect(cautionsIn(results)).toContain("highest_filed_loss_ratio");
  });

  it("in California must keep the highest lifetime ratio filed", async () => {
    const revision = { history: "none", test: "loss-ratio" };
    const results = await computed(
      issued("CA", on("1999-01-01"), { revision, own: { highest_filed_loss_ratio: "69%" }, sensitivity: true }),
    );
    expectNear(results, "standards.CA.max_increase", (CLAIMS / 0.69 - PREMIUM) / FUTURE_PREMIUM);
    expectNear(results, "sensitivity.scenarios[filed].margin", CLAIMS / 4562 - 0.69);
    expect([statusOf(results, "standards.CA.highest_filed"), cautionsIn(results)]).toEqual(["fail", ""]);
  });
});

it("Florida adds its general tests, and its limit of new business rates", async () => {
  expect(cautionsIn(await computed(issued("FL", on("1999-01-01"))))).toMatch(
    /new_business_limit.*expected_claims.*target_loss_ratio/s,
  );
  const made = (new_business_limit) =>
    computed(
      issued("FL", on("1999-01-01"), {
        form: { target_loss_ratio: "69%" },
        own: { new_business_limit },
        columns: (row) => row.year > 2025 && { expected_claims: row.incurred_claims * 0.9 },
      }),
    );
  const [within, above] = [await made("10%"), await made("9.99%")];
  expect(["actual_to_expected", "filed_target", "pace"].map((id) => statusOf(within, `standards.FL.${id}`))).toEqual([
    "pass",
    "fail",
    "pass",
  ]);
  expect([statusOf(above, "standards.FL.pace"), cautionsIn(within)]).toEqual(["warn", ""]);
});

describe("a test of the user's own", () => {
  const TEST = { citation: "Own rule", base_share: "62%", increase_share: "90%" };
  const OWN = (0.62 * 0.8 + 0.9 * 0.2) * PREMIUM;

  it("replaces the model, and clears its warning", async () => {
    const results = await computed(issued("OH", on("2010-01-01"), { own: { long_term_care: TEST } }));
    expectNear(results, "standards.OH.max_increase", largest(CLAIMS, OWN, 0.9));
    expect([testsIn(results), cautionsIn(results)]).toEqual([["rate_stability"], ""]);
  });

  it("has each of the built-in terms", async () => {
    const long_term_care = { ...TEST, base_rates: "current", past_claims: "lesser", or_original: true };
    const options = {
      own: { long_term_care },
      revision: { original_loss_ratio: "63%" },
      columns: expected([400, 500]),
    };
    expectNear(
      await computed(issued("OH", on("2010-01-01"), options)),
      "standards.OH.max_increase",
      largest(CLAIMS - 200, 0.63 * PREMIUM, 0.9),
    );
  });

  it("leaves the built-in rule on the dates that it does not reach", async () => {
    const own = { long_term_care: { ...TEST, issued_from: "2000-01-01" } };
    const made = async (dates) => testsIn(await computed(issued("OH", dates, { own })));
    expect([
      await made(on("1999-12-31")),
      await made(["1999-12-31", "2000-01-01"]),
      await made(on("2000-01-01")),
    ]).toEqual([MINIMUM, [...MINIMUM, "rate_stability"], ["rate_stability"]]);
  });

  const STABILITY = { citation: "Own rule", base_share: "58%", increase_share: "85%" };
  const VIRGINIA = { citation: "Own rule", base_share: "60%", increase_share: "80%", or_original: true };
  const CALIFORNIA = { citation: "Own rule", base_share: "60%", increase_share: "70%" };
  it.each([
    ["MD", "2010-01-01", STABILITY, false],
    ["MD", "2010-01-01", { ...STABILITY, base_share: "57.9%" }, true],
    ["MD", "2010-01-01", { ...STABILITY, increase_share: "84.9%" }, true],
    ["MD", "2010-01-01", { ...STABILITY, exceptional_share: "69.9%" }, true],
    ["MD", "2010-01-01", { ...STABILITY, base_rates: "current" }, true],
    ["MD", "2018-01-01", STABILITY, true],
    ["MD", "2018-01-01", { ...STABILITY, past_claims: "lesser" }, false],
    ["VA", "1999-01-01", { ...VIRGINIA, base_rates: "current" }, false],
    ["VA", "1999-01-01", { ...VIRGINIA, or_original: false }, true],
    ["CA", "1999-01-01", { ...CALIFORNIA, base_rates: "2009-12-31" }, false],
    ["CA", "1999-01-01", { ...CALIFORNIA, base_rates: "2010-01-01" }, true],
    ["TX", "2010-01-01", { ...STABILITY, base_share: "50%" }, false],
  ])("in %s, on issues of %s, with %j, is said to ask less than the state's: %s", async (state, date, test, less) => {
    const results = await computed(issued(state, on(date), { own: { long_term_care: test } }));
    expect(cautionsIn(results).includes("asks less")).toBe(less);
  });

  it.each([
    ["2009-12-31", false],
    ["2010-01-01", true],
  ])("for issues before 2010, on a block last issued on %s, leaves the model's test: %s", async (last, left) => {
    const own = { long_term_care: { ...TEST, issued_before: "2010-01-01" } };
    expect(cautionsIn(await computed(issued("TX", ["2005-01-01", last], { own }))).includes("enactment")).toBe(left);
  });

  it("replaces only the generation whose policies it reaches", async () => {
    const made = (state, issued_from) =>
      computed(issued(state, ["2000-01-01", "2018-01-01"], { own: { long_term_care: { ...TEST, issued_from } } }));
    const texas = await made("TX", "2002-07-01");
    expect([testsIn(texas), cautionsIn(texas)]).toEqual([[...MINIMUM, "rate_stability"], ""]);
    expect(cautionsIn(await made("TX", "2002-07-02"))).toContain("enactment");
    expect(messageOf(await made("MD", "2017-09-01"), "standards.MD.rate_stability")).toContain(
      "under COMAR 31.14.02.06 and Own rule",
    );
  });

  it("does not displace a minimum that may govern, or California's floor", async () => {
    const made = (state, dates, test) =>
      computed(
        issued(state, dates, { form: { market: "group" }, own: { long_term_care: STABILITY }, revision: { test } }),
      );
    const undated = await made("WI", []);
    expect([statusOf(undated, "standards.WI.lifetime"), cautionsIn(undated)]).toEqual([
      "fail",
      expect.stringContaining("form.first_issued"),
    ]);
    expectNear(await made("SD", on("1999-01-01"), "loss-ratio"), "standards.SD.minimum_loss_ratio", 0.65);
    expect(testsIn(await made("GA", on("2010-01-01")))).toEqual(["rate_stability"]);
    const california = await computed(issued("CA", on("1999-01-01"), { own: { long_term_care: TEST } }));
    expect(cautionsIn(california)).toContain("highest_filed_loss_ratio");
  });

  it("may share a block with the chart's minimum for older policies", async () => {
    const chart = `- { state: OH, coverage: long-term-care, issued_before: 2008-01-01, minimum_loss_ratio: 61%, citation: Old }
- { state: OH, issued_from: 2008-01-01, base_share: 62%, increase_share: 90%, citation: New }\n`;
    const sections = issued("OH", ["2005-01-01", "2010-01-01"], { standards_chart: { file: "chart.yaml" } });
    const results = await computed(sections, { "chart.yaml": chart });
    expect([testsIn(results), cautionsIn(results)]).toEqual([[...MINIMUM, "rate_stability"], ""]);
    const gapped = await computed(sections, { "chart.yaml": chart.replace("from: 2008", "from: 2009") });
    expect(cautionsIn(gapped)).toContain("only some of the dates");
  });

  it("may come from the chart", async () => {
    const files = { "chart.csv": "state,citation,base_share,increase_share\nOH,Own rule,62%,90%\n" };
    const results = await computed(issued("OH", on("2010-01-01"), { standards_chart: { file: "chart.csv" } }), files);
    expectNear(results, "standards.OH.max_increase", largest(CLAIMS, OWN, 0.9));
  });
});

const everywhere = (date, past, increase, more) =>
  issued(["CA", "MD", "VA", "TX", "NC"], ["1999-01-01", "2018-01-01"], {
    revision: { increase, history: [{ date, change: "10%" }], original_loss_ratio: "61%", valuation_interest: "3%" },
    columns: expected(past),
    sensitivity: true,
    ...more,
  });

it("each state's row is what its own package gives, with changes of its own too", async () => {
  const by_state = { MD: { revision: { shock_lapse: "5%" } }, TX: { revision: { increase: "4%" } } };
  const all = await computed(everywhere("2009-01-01", [400, 500], "10%", { by_state, memorandum: true }));
  for (const state of ["CA", "MD", "VA", "TX", "NC"]) {
    const changes = by_state[state] && { by_state: { [state]: by_state[state] } };
    const alone = await computed(everywhere("2009-01-01", [400, 500], "10%", { states: [state], ...changes }));
    expectNear(all, `standards.${state}.margin`, numberAt(alone, `standards.${state}.margin`));
  }
  expect(documentText(all, "memorandum")).toContain("14VAC5-200-150");
});

it.skipIf(!hasLibreOffice)(
  "the workbook follows a date, the expected claims and the increase",
  { timeout: 300_000 },
  async () => {
    const workbook = async (...terms) => {
      const in_force = [{ state: "MD", issue_age: 70, policies: 10, annual_premium: 900 }];
      const sections = everywhere(...terms);
      const results = await computed({ ...sections, revision: { ...sections.revision, in_force } });
      return (await render(results, { only: ["xlsx"] })).files.get("workbook.xlsx");
    };
    const [filed, fresh] = [
      await workbook("2009-01-01", [400, 500], "10%"),
      await workbook("2011-01-01", [900, 500], "22%"),
    ];
    const [changed] = await recalculate([withInputsOf(filed, fresh)]);
    // The rate summary's bands are laid out around the filed change.
    expect(disagreements(changed, fresh).filter((cell) => !/Rate summary|Change by row/.test(cell))).toEqual([]);
  },
);
