import { describe, expect, it } from "vitest";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";
import { byState, FUTURE, messageOf, newForm, own, PAST, revised, rows, statusOf } from "../revision/filings.js";

const MEDICAL = { coverage: "medical-expense", renewability: "GR" };
const inState = (state, form, revision, more) =>
  revised(revision, { states: [state], standards: undefined, form: { ...MEDICAL, ...form }, ...more });

describe("a new form", () => {
  it("passes at the minimum, and just below it fails with the places to show that", async () => {
    const [at, below] = await Promise.all([60, 59.9996].map((cost) => computed(newForm(own("60%"), { cost }))));
    expect([at, below].map((results) => statusOf(results, "standards.OH.anticipated"))).toEqual(["pass", "fail"]);
    expect(messageOf(below, "standards.OH.anticipated")).toMatch(
      /^59\.9996% does not meet the minimum of 60\.0% in Ohio \(Own rule\)/,
    );
  });

  it("takes its premium band from the cells, and warns when a given premium differs", async () => {
    expectNear(await computed(newForm({ states: ["IA"], form: MEDICAL })), "standards.IA.minimum_loss_ratio", 0.5);
    const results = await computed(newForm({ states: ["IA"], form: { ...MEDICAL, average_annual_premium: 250 } }));
    expectNear(results, "standards.IA.minimum_loss_ratio", 0.55);
    expect(warnings(results)).toContain("average-premium-differs");
  });

  it("of Medicare supplement is warned of a low third year", async () => {
    const form = { coverage: "medicare-supplement" };
    const third = async (share) => {
      const results = await computed(
        newForm({ states: ["OH"], form }, { cost: 100, years: 4, selection: ["70%", "70%", share, "90%"] }),
      );
      return ["anticipated", "third_year"].map((test) => statusOf(results, `standards.OH.${test}`));
    };
    expect([await third("65%"), await third("64%")]).toEqual([
      ["pass", "pass"],
      ["pass", "warn"],
    ]);
  });
});

describe("a supplied standard", () => {
  it("replaces the built-in one and its adjustment, with a warning if it is lower", async () => {
    const supplied = (minimum) =>
      computed(newForm({ states: ["IA"], form: MEDICAL, standards: { Iowa: own(minimum).standards.OH } }));
    const [higher, lower] = await Promise.all(["57.25%", "40%"].map(supplied));
    expectNear(higher, "standards.IA.minimum_loss_ratio", 0.5725);
    expect([higher, lower].map((results) => warnings(results).includes("standard-lowered"))).toEqual([false, true]);
  });

  it("names the state where the filing names none, and otherwise must be one of them", async () => {
    const { standards } = own("70%");
    expect(statusOf(await computed(newForm({ standards })), "standards.OH.anticipated")).toBe("fail");
    const results = await computed(newForm({ states: ["IA"], form: MEDICAL, standards }));
    expect([results.status, warnings(results)]).toEqual(["warn", expect.arrayContaining(["standard-unused"])]);
  });

  it.each([
    ["missing-key", { OH: { minimum_loss_ratio: "50%" } }],
    ["missing-key", { OH: { citation: "A rule" } }],
    ["rate-too-large", { OH: { minimum_loss_ratio: 50, citation: "A rule" } }],
    ["state-unknown", { XX: { minimum_loss_ratio: "50%", citation: "A rule" } }],
    ["adjustment-absent", { MA: { premium_adjustment: true } }],
    ["blend-absent", { IA: { basis: "blended" } }],
  ])("is refused with %s", async (code, standards) => {
    expect(codes(await refusal(newForm({ form: MEDICAL, standards })))).toEqual([code]);
  });

  it("is refused with no rates to test", async () => {
    const { revision: _, ...study } = revised();
    expect(codes(await refusal(study))).toEqual(["rates-absent"]);
  });
});

describe("a revision", () => {
  it("with no average premium takes no reduction, and is refused where a band could raise the minimum", async () => {
    const results = await computed(inState("IA"));
    expectNear(results, "standards.IA.minimum_loss_ratio", 0.55);
    expect(warnings(results)).toContain("standard-caution");
    expect(codes(await refusal(inState("VA", { coverage: "accident" })))).toEqual(["standard-needs"]);
  });

  it("keeps the band of its current premium, and warns if the increase leaves it", async () => {
    const [within, leaving] = await Promise.all(
      [636, 637].map((premium) => computed(inState("AZ", { average_annual_premium: premium }))),
    );
    expectNear(leaving, "standards.AZ.minimum_loss_ratio", 0.5);
    expect([within, leaving].map((results) => warnings(results).includes("standard-caution"))).toEqual([false, true]);
  });

  it("in Washington is warned when an increase has no actual to expected", async () => {
    const cautioned = async (increase) =>
      warnings(await computed(inState("WA", { excepted_benefits: true }, { increase }))).includes("standard-caution");
    expect([await cautioned("10%"), await cautioned("-10%")]).toEqual([true, false]);
  });

  it("of young Medicare supplement is warned that its third year is not tested", async () => {
    const cautioned = async (past) =>
      warnings(await computed(inState("OH", { coverage: "medicare-supplement" }, {}, { past }))).includes(
        "standard-caution",
      );
    expect([await cautioned(PAST), await cautioned([{ ...PAST[0], year: 2023 }, ...PAST])]).toEqual([true, false]);
  });

  it("in several states allows the least of their largest increases", async () => {
    const results = await computed(inState("IA", { average_annual_premium: 900 }, {}, { states: ["IA", "SD"] }));
    expectNear(results, "standards.IA.max_increase", 1320 / 0.55 / 1420 - 1);
    expectNear(results, "standards.max_increase", (3120 / 0.65 - 4420) / 1420);
  });
});

describe("Florida", () => {
  const future = FUTURE.map((row) => ({ ...row, expected_claims: row.earned_premium * 0.8 }));
  const target = { target_loss_ratio: "65%" };

  it("tests future claims against those expected at the new rates, and the lifetime ratio against the target", async () => {
    const results = await computed(inState("FL", target, { future, increase: "20%" }));
    expectNear(results, "standards.summary[FL].actual_to_expected", 1320 / (1136 * 1.2));
    expectNear(results, "standards.FL.max_increase", 1320 / 1136 - 1);
    expect(
      ["actual_to_expected", "lifetime", "future"].map((test) => statusOf(results, `standards.FL.${test}`)),
    ).toEqual(["fail", "pass", undefined]);
  });

  it.each([
    ["1994-01-31", "1994-05-31", "future"],
    ["1994-02-01", "1994-05-31", "actual_to_expected"],
    ["1994-01-31", "1994-06-01", "actual_to_expected"],
  ])("holds a form approved on %s and last issued on %s to the %s test", async (approved, last_issued, test) => {
    expect(
      statusOf(await computed(inState("FL", { ...target, approved, last_issued }, { future })), `standards.FL.${test}`),
    ).toBe("pass");
  });

  it("warns that a supplied standard drops the test of actual to expected", async () => {
    const { diagnostics } = (
      await computed(inState("FL", {}, {}, { standards: { FL: own("60%").standards.OH } }))
    ).toJSON();
    expect(diagnostics.map(({ message }) => message)).toContainEqual(
      expect.stringContaining("69O-149.005 are not made"),
    );
  });

  it("needs the target and the expected claims", async () => {
    const needs = (await refusal(inState("FL"))).map(({ message }) => message);
    expect(needs).toEqual([
      expect.stringContaining("expected_claims"),
      expect.stringContaining("form.target_loss_ratio"),
    ]);
  });
});

describe("the credibility blend", () => {
  // Iowa's loss ratio is 70% and the nation's 55%.
  const blended = (more, past = byState) => inState("IA", { average_annual_premium: 900 }, {}, { past, ...more });

  it.each([
    [undefined, 0.5],
    [{ none: 1250 }, 0],
    [{ full: 1250 }, 1],
    [{ full: 5000, none: 0, years: 2 }, 0.53],
    [{ method: "square-root", full: 5000 }, 0.5],
    [{ measure: "claims" }, Math.sqrt(250 / 1082)],
    [{ measure: "claims", method: "linear", none: 200, full: 1000 }, 0.0625],
  ])("%j gives a credibility of %d", async (credibility, z) => {
    const results = await computed(blended({ credibility }));
    expectNear(results, "credibility.states[IA].credibility", z);
    expectNear(results, "credibility.states[IA].blended_loss_ratio", z * 0.7 + (1 - z) * 0.55);
    expectNear(results, "credibility.years.IA[2025].earned_premium", 300);
  });

  it("is tested only on request", async () => {
    const [nationwide, asked] = await Promise.all(
      [{}, { standards: { IA: { basis: "blended" } } }].map((more) => computed(blended(more))),
    );
    expectNear(nationwide, "standards.summary[IA].lifetime", 3120 / 4562);
    expectNear(asked, "standards.summary[IA].lifetime", (3120 / 4562) * (0.625 / 0.55));
  });

  it("warns where the blend misses a standard that the nation meets", async () => {
    const results = await computed(blended(own("65%")));
    expect(["lifetime", "blended"].map((test) => statusOf(results, `standards.OH.${test}`))).toEqual(["pass", "warn"]);
  });

  it("leaves a state with no rows at the nation's ratio, and makes no blend without counts", async () => {
    const empty = await computed(blended({ states: ["UT"] }));
    expectNear(empty, "credibility.states[UT].relativity", 1);
    expect(warnings(empty)).toContain("credibility-empty");
    const uncounted = await computed(
      blended(
        {},
        byState.map(({ policies: _, claim_count: __, ...row }) => row),
      ),
    );
    expectNear(uncounted, "credibility.states[IA].state_loss_ratio", 0.7);
    expect([uncounted.value("credibility.states[IA].credibility"), warnings(uncounted)]).toEqual([
      undefined,
      expect.arrayContaining(["credibility-count"]),
    ]);
  });

  it.each([
    ["credibility-thresholds", blended({ credibility: { full: 400 } })],
    ["credibility-thresholds", blended({ credibility: { method: "square-root", none: 100 } })],
    ["credibility-state", revised({}, { credibility: { full: 3000 } })],
  ])("is refused with %s", async (code, filing) => {
    expect(codes(await refusal(filing))).toEqual([code]);
  });
});

describe("a state with a projection of its own", () => {
  // With the 10%, Iowa's future ratio is 50% and the nation's 80%. Iowa's credibility is a half.
  const future = [
    ...rows(
      2026,
      ...[
        [100, 55],
        [100, 55],
        [1, 0.55],
      ].map((year) => [...year, { state: "IA" }]),
    ),
    ...rows(
      2026,
      ...[
        [300, 297],
        [300, 297],
        [3, 2.97],
      ].map((year) => [...year, { state: "OH" }]),
    ),
  ];
  const on = (basis, more) =>
    inState(
      "IA",
      { average_annual_premium: 900 },
      { future, ...more },
      { past: byState, standards: basis && { IA: { basis } } },
    );

  it.each([
    [undefined, 0.8, "pass"],
    ["state", 0.5, "fail"],
    ["blended", 0.65, "pass"],
  ])("is tested on the basis %s, with the others beside it", async (basis, ratio, status) => {
    const results = await computed(on(basis));
    expectNear(results, "standards.summary[IA].future", ratio);
    for (const [column, value] of Object.entries({ state: 0.5, nationwide: 0.8, blended: 0.65 }))
      expectNear(results, `standards.bases[IA / future].${column}`, value);
    expect([statusOf(results, "standards.IA.future"), statusOf(results, "standards.IA.state")]).toEqual([
      status,
      basis ? undefined : "warn",
    ]);
    const increase = results.value("standards.IA.max_increase");
    expectNear(await computed(on(basis, { increase })), "standards.IA.margin", 0);
  });

  it("has the long-term care test made on its own rows", async () => {
    const layered = (all) => all.map((row) => ({ ...row, initial_premium: row.earned_premium }));
    const more = { past: layered(byState), standards: { IA: { basis: "state" } } };
    const revision = { future: layered(future), test: "rate-stability", original_loss_ratio: "60%" };
    const results = await computed(inState("IA", { coverage: "long-term-care" }, revision, more));
    const ratio = (420 + 110.55) / (0.6 * 801 + 0.85 * 10.1);
    expectNear(results, "standards.summary[IA].rate_stability", ratio);
    expectNear(results, "sensitivity.scenarios[filed].margin", ratio - 1);
  });

  it("cannot be asked for without its rows", async () => {
    expect(codes(await refusal(on("state", { future: FUTURE })))).toEqual(["basis-absent"]);
  });
});
